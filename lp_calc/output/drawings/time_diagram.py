"""Time over distance for one crossing and direction: what the trains cost the road.

Time counts from the start of the warning, so a train whose warning is delayed begins below zero.
"""

from collections.abc import Iterator, Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Seconds, ratio
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.profile.pieces import Profile, clip
from lp_calc.output.writers.svg import COLUMN_WIDTH, LINE_PITCH, Canvas, Point, spread
from lp_calc.texts import Language, Message, msg

_LEFT, _RIGHT, _PLOT_HEIGHT = 40, 380, 90
_MOST_TICKS = 5


class _Train(NamedTuple):
    label: Message
    dash: str
    course: list[tuple[Length, Seconds]]  # the distance past the near edge, and the time


def time_diagram(approaches: Sequence[Approach], language: Language) -> str:
    fastest = min(approaches, key=_least_warning_first)
    slowest = max(approaches, key=lambda each: each.longest_warning_s or 0)
    trains = [_fastest_train(fastest), *_slowest_train(slowest)]
    levels: list[tuple[Seconds, Message]] = [
        (0, msg("diagram.warning-starts")),
        (fastest.approach_time_s, msg("diagram.approach-time", time=fastest.approach_time_s)),
    ]
    if longest := slowest.longest_warning_s:
        levels.append((longest, msg("diagram.crossing-clear", time=longest)))
        if limit := slowest.run.crossing.warning_limit:
            levels.append((limit, msg("diagram.warning-limit", time=limit)))
    title = msg("heading.time-diagram", direction=msg(f"direction.{fastest.direction}"))
    return _Plot(title, trains, sorted(levels, key=lambda level: -level[0]), language).drawn()


def _least_warning_first(approach: Approach) -> tuple[bool, Seconds, int]:
    """From a track's end the signal's delay makes up the time, which the diagram cannot show."""
    run = approach.run
    missing = run.installed.missing_time if run.installed else 0
    return run.track_end is not None, -missing, -run.lp


def _fastest_train(approach: Approach) -> _Train:
    run = approach.run
    pieces = clip(run.pieces, run.trigger, run.crossing.edge)
    course = _course(pieces, approach.smallest_delay_s or 0)
    warning = ratio(floor(course[-1][1] * 100), 100)
    km = _trigger_km(run)
    return _Train(msg("diagram.fastest", number=approach.number, km=km, time=warning), "", course)


def _slowest_train(approach: Approach) -> Iterator[_Train]:
    if train := approach.slowest_train:
        run = approach.run
        course = _course(train.pieces, train.delay)
        course.append((run.crossing.width + train.length, course[-1][1] + train.clearing))
        facts = {"km": _trigger_km(run), "length": train.length}
        yield _Train(msg("diagram.slowest", number=approach.number, **facts), "6 3", course)


def _trigger_km(run: Run) -> Chainage:
    return run.path.chainage_at(run.strike_in) if run.installed_km is None else run.installed_km


def _course(pieces: Profile, delay: Seconds) -> list[tuple[Length, Seconds]]:
    course = [(-sum(piece.length for piece in pieces), -delay)]
    for piece in pieces:
        distance, time = course[-1]
        course.append((distance + piece.length, time + piece.time))
    return course


def _ticks(low: float, high: float) -> range:
    """Round values from `low` to `high`."""
    least = max((high - low) / _MOST_TICKS, 1)
    unit = 10 ** floor(log10(least))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least)
    return range(ceil(low / step) * step, floor(high) + 1, step)


class _Plot:
    def __init__(
        self,
        title: Message,
        trains: list[_Train],
        levels: list[tuple[Seconds, Message]],
        language: Language,
    ) -> None:
        self.canvas = Canvas(title.text(language))
        self.trains, self.levels, self.language = trains, levels, language
        distances = [float(distance) for train in trains for distance, _ in train.course]
        times = [float(time) for train in trains for _, time in train.course]
        self.furthest, self.last = min(*distances, -1), max(distances)
        self.earliest, self.latest = min(times), max(*times, float(levels[0][0]))
        self.top = LINE_PITCH * len(trains) + 22
        self.floor = self.top + _PLOT_HEIGHT

    def point(self, distance: Length | float, time: Seconds | float) -> Point:
        across = (distance - self.furthest) / (self.last - self.furthest)
        up = (time - self.earliest) / (self.latest - self.earliest)
        return _LEFT + across * (_RIGHT - _LEFT), self.floor - up * _PLOT_HEIGHT

    def drawn(self) -> str:
        canvas = self.canvas
        self._axes()
        self._levels()
        for index, train in enumerate(self.trains):
            points = [self.point(*each) for each in train.course]
            canvas.line(*points, width=2, dash=train.dash)
            for end in (points[0], points[-1]):
                canvas.circle(end, 2.2, fill="#000")
            y = 8 + LINE_PITCH * index
            canvas.line((2, y), (26, y), width=2, dash=train.dash)
            canvas.text((31, y), train.label.text(self.language), "start")
        return canvas.svg(COLUMN_WIDTH, self.floor + 36)

    def _axes(self) -> None:
        canvas, edge = self.canvas, self.point(0, 0)[0]
        canvas.line((_LEFT, self.top - 4), (_LEFT, self.floor), (_RIGHT, self.floor))
        canvas.line((edge, self.top - 4), (edge, self.floor), width=0.6)
        canvas.text((_LEFT + 5, self.top - 9), "t [s]", "start")
        for time in _ticks(self.earliest, self.latest):
            y = self.point(0, time)[1]
            canvas.line((_LEFT - 3, y), (_LEFT, y))
            canvas.text((_LEFT - 6, y), str(time), "end")
        for distance in _ticks(self.furthest, self.last):
            if distance <= 0:
                x = self.point(distance, 0)[0]
                canvas.line((x, self.floor), (x, self.floor + 3))
                canvas.text((x, self.floor + 12), str(-distance))
        label = msg("diagram.distance").text(self.language)
        canvas.text(((_LEFT + _RIGHT) / 2, self.floor + 27), label)

    def _levels(self) -> None:
        heights = [self.point(0, time)[1] for time, _ in self.levels]
        places = spread(heights, self.top, self.floor - 3)
        for (_, label), y, place in zip(self.levels, heights, places, strict=True):
            self.canvas.line(
                (_LEFT, y), (_RIGHT + 3, y), (_RIGHT + 10, place), width=0.6, grey=True
            )
            self.canvas.text((_RIGHT + 13, place), label.text(self.language), "start")
