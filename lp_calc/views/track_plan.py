"""The schematic track plan, drawn from the station file so that a typing error shows.

It is not to scale. Every place that holds something gets a column, as wide as its labels need,
and a long line continues in further strips.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import groupby, pairwise
from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import Km, Position
from lp_calc.crossing.table import Result
from lp_calc.messages import Language, msg, render
from lp_calc.model.station import Passage, Station, Track
from lp_calc.views import symbols
from lp_calc.views.track_lanes import lay_out
from lp_calc.writing.document import Figure
from lp_calc.writing.svg import LINE_PITCH, Canvas, Point, shortened, spread, text_width

_WIDEST, _NARROWEST, _LANE, _TOP = 1250, 900, 52, 34
_ABOVE, _ON_RAIL, _BELOW = -22, 0, 14  # the rows of labels, from their track
_SYMBOLS = ("signal", "shunting_signal", "crossing", "strike_in", "buffer_stop", "derailer")


class _Thing(NamedTuple):
    at: Position
    lane: float  # halfway between two for what lies on a crossover
    kind: str
    label: str = ""
    heading: int = 1
    km: Km | None = None

    @property
    def row(self) -> tuple[int, int]:
        if self.kind == "name":
            return int(self.lane), _ON_RAIL
        above = self.kind in ("signal", "shunting_signal", "crossing")
        return (ceil(self.lane), _ABOVE) if above else (int(self.lane // 1), _BELOW)


def track_plan(station: Station, result: Result) -> Iterator[Figure]:
    plan = _Plan(station, result)
    for index in range(len(plan.edges) - 1):
        yield Figure(partial(plan.strip, index))


class _Plan:
    def __init__(self, station: Station, result: Result) -> None:
        self._tracks = station.tracks
        self._frames, self._lanes = lay_out(station)
        # Each switch's joint or middle, its lane, and how far away its fouling point is.
        self._switches = {
            each.name: (
                self._frames[name].common(each.at),
                lane,
                max(passage.before, passage.after),
            )
            for name, lane in self._lanes.items()
            for each in station.tracks[name].fixtures
            if isinstance(passage := each.detail, Passage)
        }
        rails = [self._rail(track) for track in station.tracks.values()]
        things = {_Thing(at, lane, "bend") for rail in rails for at, lane in rail}
        things.update(self._fixtures(), self._required_strike_ins(result))
        ordered = sorted(things, key=lambda thing: thing[:5])
        self._x = _columns(ordered)
        total = max(self._x.values())
        count = ceil(total / _WIDEST)
        self.edges = [total * index / count for index in range(count + 1)]
        self._things: dict[int, list[_Thing]] = defaultdict(list)
        for thing in ordered:
            self._things[self._strip_of(self._x[thing.at])].append(thing)
        self._rails: dict[int, list[tuple[Point, Point]]] = defaultdict(list)
        for rail in rails:
            for a, b in pairwise((self._x[at], lane) for at, lane in rail):
                a, b = sorted((a, b))
                for index in range(self._strip_of(a[0]), self._strip_of(b[0]) + 1):
                    self._rails[index].append(_within(a, b, *self.edges[index : index + 2]))

    def strip(self, index: int, language: Language) -> str:
        things, rails = self._things[index], self._rails[index]
        left, right = self.edges[index : index + 2]
        margin = max([20, *(text_width(thing.label) / 2 + 4 for thing in things)])
        scale = max(_NARROWEST / (right - left), 1)
        lanes = [lane for rail in rails for _, lane in rail]
        top, bottom = min(lanes) // 1, ceil(max(lanes))

        def point(x: float, lane: float) -> Point:
            return margin + (x - left) * scale, _TOP + (lane - top) * _LANE

        canvas = Canvas(msg("heading.track-plan").text(language))
        width, foot = point(right, 0)[0] + margin, point(0, bottom)[1] + 28
        kms = sorted({(point(self._x[t.at], 0)[0], t.km) for t in things if t.km is not None})
        for (x, km), place in zip(kms, spread([x for x, _ in kms], 8, width - 8), strict=True):
            canvas.line(
                (x, _TOP - 10), (x, foot - 5), (place, foot), width=0.4, dash="1 3", grey=True
            )
            canvas.text((place, foot + 2), render(km, language, "km"), "end", up=True)
        for a, b in rails:
            canvas.line(point(*a), point(*b), width=1.8)
        for thing in things:
            x, y = point(self._x[thing.at], thing.lane)
            if thing.kind == "switch":
                canvas.circle((x, y), 2.4, fill="#000")
            elif thing.kind == "name":
                half = text_width(thing.label) / 2 + 2
                canvas.box((x - half, y - 7), (x + half, y + 7), fill="#fff")
            elif thing.kind != "bend":
                symbols.draw(canvas, thing.kind, (x, y), thing.heading)
            if thing.label:
                lane, offset = thing.row
                bold = thing.kind in ("name", "crossing", "required")
                canvas.text((x, point(0, lane)[1] + offset), thing.label, bold=bold)
        return canvas.svg(width, foot + 56)

    def _strip_of(self, x: float) -> int:
        return min(bisect_right(self.edges, x), len(self.edges) - 1) - 1

    def _common(self, track: Track, at: Position) -> Position:
        return self._frames[track.name].common(at)

    def _rail(self, track: Track) -> list[tuple[Position, float]]:
        """A branch leaves its switch's lane at the joint and is in its own at the fouling point."""
        ends = []
        for sense in (-1, 1):
            end, lane = track.end_towards(sense), self._lanes.get(track.name, 0)
            points: list[tuple[Position, float]] = [(self._common(track, end), lane)]
            if switch := track.joined.get(sense):
                at, switch_lane, length = self._switches[switch]
                inwards = min(length, (track.end - track.start) // 2)
                bend = (
                    []
                    if track.is_crossover
                    else [(self._common(track, end - sense * inwards), lane)]
                )
                points = [(at, switch_lane), *bend]
            elif sense in track.joined:
                other = track.links[sense][-1].target
                if track.name < other.track:
                    at = self._common(self._tracks[other.track], other.at)
                    points.insert(0, (at, self._lanes.get(other.track, lane)))
            ends.append(points)
        return [*ends[0], *reversed(ends[1])]

    def _thing(self, track: Track, at: Position, kind: str, name: str, sense: int = 1) -> _Thing:
        if track.is_crossover:
            lane = sum(lane for _, lane in self._rail(track)) / 2
        else:
            lane = self._lanes[track.name]
        heading = sense * self._frames[track.name].sense
        km = None if kind == "name" else track.km_at(at)
        return _Thing(self._common(track, at), lane, kind, shortened(name), heading, km)

    def _fixtures(self) -> Iterator[_Thing]:
        crossed = {
            f.name
            for name in self._lanes
            for f in self._tracks[name].fixtures
            if f.kind == "crossing"
        }
        for track in self._tracks.values():
            for each in track.fixtures:
                inwards = 1 if each.at == track.start else -1
                sense = inwards if each.kind == "buffer_stop" else each.sense or 1
                if each.kind == "switch":
                    yield self._thing(track, each.at, "switch", each.name)
                elif each.kind in _SYMBOLS and not (track.is_crossover and each.name in crossed):
                    yield self._thing(track, each.at, each.kind, each.name, sense)
            if not track.is_crossover:
                yield from self._track_marks(track)

    def _track_marks(self, track: Track) -> Iterator[_Thing]:
        for run in track.kilometrage[1:]:
            yield self._thing(track, run.at, "km_change", "km")
        for sense in track.free_ends:
            yield self._thing(track, track.end_towards(sense), "bend", "")
        # The name stands in the middle of the track's emptiest stretch.
        places = sorted({track.start, track.end, *(each.at for each in track.fixtures)})
        start, end = max(pairwise(places), key=lambda gap: gap[1] - gap[0])
        yield self._thing(track, (start + end) // 2, "name", track.name)

    def _required_strike_ins(self, result: Result) -> Iterator[_Thing]:
        for run in (each.run for each in result.approaches if each.governing):
            tracks = [on for profile in run.legs for on in profile.leg.tracks]
            on = [tracks[0], *(each for each in tracks if each.at <= run.strike_in)][-1]
            at = on.axis + on.sense * (run.strike_in - on.at)
            yield self._thing(self._tracks[on.track], at, "required", run.crossing.name, on.sense)


def _columns(things: list[_Thing]) -> dict[Position, float]:
    """Each column as far left as it can be without two labels of one row touching."""
    columns: dict[Position, float] = {}
    row_ends: dict[tuple[int, int], float] = {}
    x: float = -LINE_PITCH
    for at, group in groupby(things, key=lambda thing: thing.at):
        halves = [(t.row, max(text_width(t.label) / 2 + 3, 13)) for t in group if t.label]
        clear = [row_ends[row] + half for row, half in halves if row in row_ends]
        x = columns[at] = max([x + (LINE_PITCH if halves else 22), *clear]) if columns else 0
        row_ends.update((row, x + half) for row, half in sorted(halves))
    return columns


def _within(a: Point, b: Point, left: float, right: float) -> tuple[Point, Point]:
    def at(x: float) -> Point:
        return x, a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0])

    return at(left) if a[0] < left else a, at(right) if b[0] > right else b
