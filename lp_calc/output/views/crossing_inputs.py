"""Finds the typed items that one crossing's figures rest on.

The last signal and the last range of speed before the approach count too. A mistyped kilometre may
have moved one out of it, and the item would then be missing just where it is wrong.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, cast

from lp_calc.core.exact import Chainage, Position
from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.inputs import FILE, KM, Input
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.station import Station, Track
from lp_calc.output.views.in_print import LineOrder

_SWITCHES = ("switch", "slip", "diamond")
_ALONG_TRACK = ("line_speed", "km_change")  # they have no name, and are found by their kilometres
_OF_ANOTHER_KILOMETRAGE = ("continues_as", "from_continues_as")


class _Reach(NamedTuple):
    """The part of a leg that bears on an approach."""

    leg: Leg
    start: Position
    end: Position


class _TrackReach(NamedTuple):
    """A reach on one track's own axis, and where its leg entered that track."""

    entered: Position
    start: Position
    end: Position


class CrossingInputs:
    def __init__(self, design: Design) -> None:
        self._inputs, self._layout = design.inputs, design.layout
        self._order = LineOrder(design.layout) if isinstance(design.layout, Station) else None
        self._named: dict[tuple[str, str | None], list[int]] = defaultdict(list)
        self._along: dict[str, list[tuple[Position, Position, int]]] = defaultdict(list)
        self._far_reaching: list[int] = []
        for index, item in enumerate(design.inputs):
            self._named["switch" if item.kind in _SWITCHES else item.kind, item.name].append(index)
            if item.kind == "route" and (item.get("excluded") or item.get("signal_speed")):
                self._far_reaching.append(index)
            if item.kind in _ALONG_TRACK and design.layout.tracks:
                for name in item.tracks:
                    ends = _positions(item, design.layout.tracks[name])
                    self._along[name].append((min(ends), max(ends), index))

    def of(self, settings: Settings, approaches: Sequence[Approach]) -> list[Input]:
        """In the order of the track."""
        runs = [*(run for each in approaches for run in each.runs), *proposed_runs(settings)]
        reaches = _widest(reach for run in runs for reach in _reaches(run))
        names = {("crossing", settings.crossing), ("strike_in", settings.crossing)}
        names.update(("signal", each.signal) for each in settings.signals)
        names.update(name for reach in reaches for name in _names(reach))
        if settings.proposed:  # a point is proposed on a detector, where one is near
            names.update(name for reach in reaches for name in _detectors(reach))
        found = {index for name in names for index in self._named.get(name, ())}
        found.update(i for i in self._named[FILE, None] if self._inputs[i].get("odd_direction"))
        if isinstance(self._layout, Path):
            found.update(self._along_path(self._layout, reaches))
            return [self._inputs[index] for index in sorted(found)]
        for track, spans in _spans(reaches).items():
            found.update(self._along_track(track, spans))
        found.update(self._routes_at([name for kind, name in names if kind == "signal"]))
        return sorted((self._inputs[index] for index in sorted(found)), key=self._place_in_list)

    def _along_path(self, path: Path, reaches: Sequence[_Reach]) -> Iterator[int]:
        """A route file's line speeds and changes of kilometrage."""
        start, end = min(each.start for each in reaches), max(each.end for each in reaches)
        boards = sorted({board.at for each in reaches for board in each.leg.line_speeds})
        first = max((at for at in boards if at <= start), default=start)
        places = {
            "line_speed": [at for at in boards if first <= at <= end],
            "km_change": [run.at for run in path.kilometrage[1:] if first <= run.at <= end],
        }
        for kind, positions in places.items():
            kms = {
                path.chainage_at(at, arriving=side) for at in positions for side in (True, False)
            }
            yield from (i for i in self._named[kind, None] if _kms(self._inputs[i])[0] in kms)

    def _along_track(self, track: str, spans: set[_TrackReach]) -> Iterator[int]:
        yield from self._named.get(("track", track), ())
        least, most = (bound(at for span in spans for at in span) for bound in (min, max))
        near = [(a, b, index) for a, b, index in self._along[track] if a <= most and least <= b]
        for entered, start, end in spans:
            low, high = sorted((start, end))
            yield from (index for a, b, index in near if a <= high and low <= b)
            before = [(low - b, index) for _, b, index in near if entered <= b < low]
            before += [(a - high, index) for a, _, index in near if high < a <= entered]
            yield from (index for _, index in sorted(before)[:1])

    def _routes_at(self, signals: Sequence[str]) -> Iterator[int]:
        """Routes that no approach runs over, and whose options count all the same.

        An excluded one might have been an approach, and clause 2.1 takes the next one's speed.
        """
        for index in self._far_reaching:
            route = f"-{self._inputs[index].name}/"
            if any(f"-{name}-" in route or f"-{name}/" in route for name in signals):
                yield index

    def _place_in_list(self, item: Input) -> tuple[object, ...]:
        """The file's own keys and the tracks come first, and the routes' options last."""
        if item.kind in (FILE, "track", "route"):
            return 2 if item.kind == "route" else 0, item.place or "", natural_order(item.name)
        track = cast(Station, self._layout).tracks[item.tracks[0]]
        order = cast(LineOrder, self._order)
        return 1, min(order.key(track.name, at) for at in _positions(item, track))


def proposed_runs(settings: Settings) -> Iterator[Run]:
    """The trains that meet a proposed point before their Lp begins. No approach has that part."""
    routes = (route for point in settings.proposed for route in point.by_route)
    runs = (each.run for route in routes for each in route.timings if each.run)
    return (run for run in runs if run.trigger < run.strike_in)


def _reaches(run: Run) -> Iterator[_Reach]:
    """Back from the road, as far as a train is followed.

    A throat counts whole once it is entered, since its restrictions are chosen from A to B.
    """
    crossing = run.crossing
    start = min(run.start, crossing.edge - (run.unsimplified_lp or 0))
    for profile in reversed(run.profiles):
        leg, throat = profile.leg, profile.throat
        if leg.end <= start and not run.calling_on:
            break
        if leg.start > crossing.at or (leg.end <= start and not profile.calling_on):
            continue
        if leg.signal and leg.signal.calling_on:
            yield _Reach(leg, leg.start, leg.end)
        if throat and start < throat.b.at:
            end = throat.route_end.at if throat.a.at < crossing.at else throat.a.at
            yield _Reach(leg, leg.start, end)
            if start < throat.a.at:  # up to A, the speed before the signal holds
                start = min(start, leg.start - 1)
        if start < leg.end:
            yield _Reach(leg, max(leg.start, start), min(leg.end, crossing.at))


def _widest(reaches: Iterable[_Reach]) -> list[_Reach]:
    """One for each leg."""
    widest: dict[Leg, _Reach] = {}
    for leg, start, end in reaches:
        known = widest.setdefault(leg, _Reach(leg, start, end))
        if start < known.start or known.end < end:
            widest[leg] = _Reach(leg, min(start, known.start), max(end, known.end))
    return list(widest.values())


def _spans(reaches: Iterable[_Reach]) -> dict[str, set[_TrackReach]]:
    spans = defaultdict(set)
    for reach in reaches:
        for on, leaves in reach.leg.on_tracks:
            ends = max(on.at, reach.start), min(leaves, reach.end)
            if ends[0] <= ends[1]:
                start, end = (on.axis + on.sense * (at - on.at) for at in ends)
                spans[on.track].add(_TrackReach(on.axis, start, end))
    return spans


def _names(reach: _Reach) -> Iterator[tuple[str, str]]:
    leg, start, end = reach
    yield "route", leg.name
    if leg.signal:
        yield "signal", leg.signal.name
    if leg.next_signal and leg.next_signal.at <= end:
        yield "signal", leg.next_signal.name
    yield from (("switch", s.name) for s in leg.switches if s.start <= end and start <= s.end)
    called = ("balise", "marker") if leg.signal and leg.signal.calling_on else ()
    for mark in map(leg.first, ("buffer_stop", "boundary", *called)):
        if mark and start <= mark.at <= end:
            yield mark.kind, mark.name
            if mark.kind == "boundary":  # it may be the opposite entry signal
                yield "signal", mark.name


def _detectors(reach: _Reach) -> Iterator[tuple[str, str]]:
    marks = (each for each in reach.leg.landmarks if each.kind == "detector")
    return ((each.kind, each.name) for each in marks if reach.start <= each.at <= reach.end)


def _kms(item: Input) -> list[Chainage]:
    own = (v for v in item.values if v.unit == KM and v.key not in _OF_ANOTHER_KILOMETRAGE)
    return [cast(Chainage, each.value) for each in own]


def _positions(item: Input, track: Track) -> list[Position]:
    """Where its kilometres lie on the track. One that the track has twice gives both places."""
    runs = track.kilometrage
    ends = [*(run.at for run in runs[1:]), track.end]
    return [
        at
        for km in _kms(item)
        for run, end in zip(runs, ends, strict=True)
        if run.at <= (at := run.position_of(km)) <= end
    ] or [track.start, track.end]
