"""A station's strike-in points, under every track on which a train can meet them.

1 ─────●──────    A point at a joint is one position on the rails, whichever track it is typed on,
B       ╲─────    so the trains of both meet it.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator

from lp_calc.core.exact import Length
from lp_calc.engine.model.path import DIRECTIONS, Location, Spot, StrikeIn
from lp_calc.engine.model.station import Station, Track
from lp_calc.engine.station.ways import Segment


class StrikeIns:
    def __init__(self, station: Station) -> None:
        self.by_crossing: dict[str, list[tuple[Spot, StrikeIn]]] = defaultdict(list)
        self._along: dict[tuple[str, int], list[StrikeIn]] = defaultdict(list)
        for track in station.tracks.values():
            for fixture in track.fixtures:
                if isinstance(fixture.detail, StrikeIn):
                    for sense in (fixture.sense,) if fixture.sense else (1, -1):
                        self._add(fixture.detail, track, sense)
        for points in self._along.values():
            points.sort(key=lambda each: each.at)

    def on(self, segment: Segment) -> Iterator[tuple[Length, StrikeIn]]:
        """Those that its trains meet, both ends included, with the distance to each."""
        if points := self._along.get((segment.track.name, segment.sense)):
            low, high = sorted((segment.start, segment.end))
            first = bisect_left(points, low, key=lambda each: each.at)
            last = bisect_right(points, high, key=lambda each: each.at)
            yield from (
                (segment.distance_to(p.at), p) for p in points[first:last][:: segment.sense]
            )

    def _add(self, typed: StrikeIn, track: Track, sense: int) -> None:
        own = Spot(track.name, typed.at, sense)
        beyond, at_switch = _past_the_end(track, own)
        km, side = track.typed_km(typed.at)
        point = typed._replace(
            location=Location(track.name, km, DIRECTIONS[sense], side),
            spot=min(beyond if at_switch else [own, *beyond], default=own),
        )
        for spot in (own, *beyond):
            self.by_crossing[point.crossing].append((spot, point))
            self._along[spot.track, spot.sense].append(point._replace(at=spot.at))


def _past_the_end(track: Track, spot: Spot) -> tuple[list[Spot], bool]:
    """At a track's end: the same spot on the tracks that it joins, and whether at a switch."""
    for end, switch in track.joined.items():
        if track.end_towards(end) == spot.at:
            targets = (link.target for link in track.links_from(spot.at, end))
            return [each if end == spot.sense else each.reversed for each in targets], bool(switch)
    return [], False
