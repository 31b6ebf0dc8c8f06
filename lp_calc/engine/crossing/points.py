"""The strike-in points: which one each train meets first, and so each one's timer.

──a────L1├──b────╂──    A through train meets a first. One that starts at L1 meets b.
"""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Position
from lp_calc.engine.crossing.delays import warning_delay
from lp_calc.engine.crossing.run import Run, needed_length
from lp_calc.engine.model.path import UNNAMED_TRACK, StrikeIn
from lp_calc.engine.profile.pieces import running_time

# A crossing and a position on the rails, under whichever track and kilometre a train sees it.
Point: TypeAlias = tuple[str, str, Position]


class Train(NamedTuple):
    """A run, or the part of it from a place where a train starts."""

    run: Run
    points: tuple[StrikeIn, ...]  # in the order in which it meets them
    needs: Literal["any", "first", "none"]  # of those that are far enough out


def point_of(item: StrikeIn) -> Point:
    track, at, _ = item.spot or (UNNAMED_TRACK, item.at, 1)
    return item.crossing, track, at


def is_far_enough(item: StrikeIn, run: Run) -> bool:
    edge = run.crossing.edge
    return edge - item.at >= needed_length(run.path, edge, run.lp)


def trains(runs: Iterable[Run]) -> Iterator[Train]:
    """Those that meet a point.

    A train that starts at a signal has that signal's delay to fall back on, so a point that is
    too near for it is not its point.
    """
    for run in (each for each in runs if each.installed):
        far_enough = [each for each in run.points if is_far_enough(each, run)]
        if run.needs_point or far_enough:
            yield Train(run, run.points, "any" if run.needs_point else "none")
        for signal in (each for each in run.signals if each.begins_runs):
            if ahead := tuple(each for each in far_enough if signal.at <= each.at):
                yield Train(run, ahead, "first" if run.needs_point else "none")
        for start, end in run.unsignalled:
            ahead = tuple(each for each in run.points if start <= each.at)
            for index in range(len(ahead)):
                if index == 0 or ahead[index - 1].at < end:
                    yield Train(run, ahead[index:], "none" if run.track_end else "first")


def first_points(run: Run) -> Iterable[StrikeIn]:
    """Those that one of its trains meets first."""
    if run.needs_point and len(run.points) == 1:
        return run.points
    return dict.fromkeys(train.points[0] for train in trains([run]))


def timers(trains: Iterable[Train]) -> dict[Point, int]:
    """Each point's smallest tzv among the trains that meet it first."""
    smallest: dict[Point, int] = {}
    for run, points, _ in trains:
        if points:
            point, delay = point_of(points[0]), delay_from(points[0], run)
            smallest[point] = min(delay, smallest.get(point, delay))
    return smallest


def delay_from(item: StrikeIn, run: Run) -> int:
    if run.installed and run.installed.strike_in is item:
        return run.installed.delay
    return warning_delay(running_time(run.pieces, item.at, run.crossing.edge), run.time.seconds)
