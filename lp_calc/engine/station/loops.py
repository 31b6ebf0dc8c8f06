"""Passing loops and the tracks beside them, found from the rails alone.

──V1──V2────── 1 ──────V3──V4──    Two ways part at a switch and meet again. The long plain
    ╲   ╲───── 2 ─────╱   ╱        tracks on them are station tracks, and the short ones
     ╲──────── 3 ────────╱         belong to the throats.
"""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import combinations, count

from lp_calc.core.exact import Length
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.station import Spot, Station
from lp_calc.engine.station.plain_track import PlainTrack, PlainTracks

_LONGEST_LOOP = 5000  # metres from switch to switch; two ways that part for longer are lines
# Metres of plain track. With less between them, two crossovers are only a throat.
_SHORTEST_LOOP, _SHORTEST_BETWEEN_LINES = 100, 400
_LONGEST_THROAT = 1000  # metres past an exit signal

# How each spot is first reached: the distance, and the plain tracks on the way.
_Reached = dict[Spot, tuple[Length, tuple[PlainTrack, ...]]]


def loop_tracks(station: Station, plain: PlainTracks) -> Iterator[PlainTrack]:
    """Those that have exit signals both ways are left out: the signals say where they end."""
    throats = _past_exit_signals(station, plain)

    def clear_length(each: PlainTrack) -> Length:
        return sum(part.high - part.low for part in plain.clear_parts(each, each.length))

    for legs in _partings(station, plain):
        for one, other in combinations([_reached(leg, plain) for leg in legs], 2):
            for each in _side_by_side(one, other, clear_length):
                ways_out = {faced for _, limit, faced in each.limits if _is_exit(limit.detail)}
                if len(ways_out) < 2 and (each.limits or _extent(each) not in throats):
                    yield each


def _partings(station: Station, plain: PlainTracks) -> Iterator[list[Spot]]:
    """The spots at which the ways from each facing switch or slip begin."""
    for track in station.train_tracks.values():
        for links in track.links.values():
            for source in dict.fromkeys(link.source for link in links if link.passage):
                legs = plain.onward(source)
                if len(legs) > 1:
                    yield legs


def _reached(start: Spot, plain: PlainTracks) -> _Reached:
    """By the shortest way, and never out of the station."""
    reached: _Reached = {}
    order = count()
    pending: list[tuple[Length, int, Spot, tuple[PlainTrack, ...]]] = [(0, next(order), start, ())]
    while pending:
        distance, _, spot, way = heappop(pending)
        if spot not in reached:
            reached[spot] = distance, way
            ahead = plain.from_spot(spot)
            if distance + ahead.length <= _LONGEST_LOOP and _is_in_station(ahead):
                for onward in ahead.onward:
                    heappush(pending, (distance + ahead.length, next(order), onward, (*way, ahead)))
    return reached


def _side_by_side(
    one: _Reached, other: _Reached, clear_length: Callable[[PlainTrack], Length]
) -> Iterator[PlainTrack]:
    """On each way up to where the two meet: its longest plain track, and any half as long."""
    common = (spot for spot in one if spot in other)
    meeting = min(common, key=lambda spot: one[spot][0] + other[spot][0], default=None)
    if meeting is None:
        return
    ways = one[meeting][1], other[meeting][1]
    if {*map(_extent, ways[0])} & {*map(_extent, ways[1])}:
        return  # a turning loop, run round both ways
    lengths = [{each: clear_length(each) for each in way} for way in ways]
    longest = [max(each.values(), default=0) for each in lengths]
    if min(longest) > _least_length([*ways[0], *ways[1]]):
        for on_way, most in zip(lengths, longest, strict=True):
            yield from (each for each, length in on_way.items() if 2 * length >= most)


def _least_length(ways: list[PlainTrack]) -> Length:
    tracks = {segment.track for each in ways for segment in each.segments}
    if not any(track.is_crossover for track in tracks):
        return 0
    runs_on = (track.is_crossover or track.end - track.start > _LONGEST_LOOP for track in tracks)
    return _SHORTEST_BETWEEN_LINES if all(runs_on) else _SHORTEST_LOOP


def _past_exit_signals(station: Station, plain: PlainTracks) -> set[frozenset[object]]:
    """The plain tracks of the throats that exit signals lead into."""
    found = set()
    for spot, signal in station.signals.values():
        if _is_exit(signal) and spot.track in station.train_tracks:
            first = plain.from_spot(spot)
            pending, seen = [(onward, first.length) for onward in first.onward], set()
            for here, distance in pending:
                ahead = plain.from_spot(here)
                if here not in seen and distance < _LONGEST_THROAT and not ahead.limits:
                    seen.add(here)
                    found.add(_extent(ahead))
                    pending += [(onward, distance + ahead.length) for onward in ahead.onward]
    return found


def _extent(plain: PlainTrack) -> frozenset[object]:
    """The same in both directions."""
    return frozenset((s.track.name, at) for s in plain.segments for at in (s.start, s.end))


def _is_in_station(plain: PlainTrack) -> bool:
    details = (limit.detail for _, limit, _ in plain.limits)
    return all(isinstance(each, Signal) and each.begins_runs for each in details)


def _is_exit(thing: object) -> bool:
    return isinstance(thing, Signal) and thing.kind == "exit"
