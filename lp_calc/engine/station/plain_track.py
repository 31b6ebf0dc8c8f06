"""The layout cut at its switches. One that leads only to a shunting siding is no cut."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from lp_calc.core.exact import Length, Position
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.station import Fixture, Link, Spot, Station, Track
from lp_calc.engine.station.ways import Segment


class TrackPart(NamedTuple):
    """On the track's own axis."""

    track: str
    low: Position
    high: Position


class Switches(NamedTuple):
    """Those of one track at which train routes part or meet."""

    names: set[str]
    joints: list[Position]
    clear: list[TrackPart]  # what lies outside them


@dataclass(frozen=True, eq=False)
class PlainTrack:
    """From a spot to the next switch's joint or a free end, over any joins end to end."""

    segments: tuple[Segment, ...]
    onward: tuple[Spot, ...]

    @cached_property
    def length(self) -> Length:
        return sum(segment.length for segment in self.segments)

    @cached_property
    def limits(self) -> list[tuple[Length, Fixture, bool]]:
        """Its main signals and boundaries: the distance to each, and whether it is faced."""
        found: list[tuple[Length, Fixture, bool]] = []
        offset: Length = 0
        for segment in self.segments:
            found += [
                (offset + distance, each, each.sense == segment.sense)
                for distance, each in segment.fixtures
                if isinstance(each.detail, Signal) or each.kind == "boundary"
            ]
            offset += segment.length
        return found


class PlainTracks:
    def __init__(self, station: Station) -> None:
        self._tracks = station.train_tracks
        self.switches: Callable[[Track], Switches] = cache(_switches)
        self.from_spot = cache(self._from_spot)

    def clear_parts(self, plain: PlainTrack, reach: Length) -> list[TrackPart]:
        """Its first `reach` metres, less what lies inside a switch or on a crossover."""
        parts = []
        for segment in plain.segments:
            end = segment.start + segment.sense * max(min(reach, segment.length), 0)
            if not segment.track.is_crossover:
                parts += within(self.switches(segment.track).clear, *sorted((segment.start, end)))
            reach -= segment.length
        return parts

    def onward(self, spot: Spot) -> list[Spot]:
        """Where a train that reaches a joint or a track's end can go on."""
        onward = [each for link in self._links_at(spot) for each in self._past(link)]
        if spot.at != self._tracks[spot.track].end_towards(spot.sense):
            onward.append(spot)
        return list(dict.fromkeys(onward))

    def _from_spot(self, spot: Spot) -> PlainTrack:
        segments: list[Segment] = []
        while True:
            track = self._tracks[spot.track]
            joint = _next_joint(self.switches(track).joints, spot, past=not segments)
            end = track.end_towards(spot.sense) if joint is None else joint
            segments.append(Segment(track, spot.sense, spot.at, end))
            onward = self.onward(spot._replace(at=end))
            is_circle = any(each.track is track for each in segments[:-1])
            if joint is not None or not onward or is_circle:
                return PlainTrack(tuple(segments), tuple(onward))
            spot = onward[0]

    def _links_at(self, spot: Spot) -> Iterator[Link]:
        for link in self._tracks[spot.track].links_from(spot.at, spot.sense):
            if link.source.at != spot.at:
                return
            yield link

    def _past(self, link: Link) -> Iterator[Spot]:
        """Another switch may begin at the very joint of this one."""
        yield link.target
        for other in self._links_at(link.target):
            if other.passage and link.passage and other.passage.name != link.passage.name:
                yield other.target


def within(parts: list[TrackPart], low: Position, high: Position) -> list[TrackPart]:
    """`parts` lie on one track, in the order of its axis, and do not overlap."""
    first = bisect_right(parts, low, key=lambda part: part.high)
    last = bisect_left(parts, high, key=lambda part: part.low)
    clipped = (TrackPart(p.track, max(p.low, low), min(p.high, high)) for p in parts[first:last])
    return [part for part in clipped if part.low < part.high]


def _switches(track: Track) -> Switches:
    links = [(link.passage, link.source.at) for each in track.links.values() for link in each]
    names = {passage.name for passage, _ in links if passage}
    clear, low = [], track.start
    for start, end, name in track.bodies:
        if name in names:
            clear.append(TrackPart(track.name, low, start))
            low = max(low, end)
    clear.append(TrackPart(track.name, low, track.end))
    joints = sorted({at for passage, at in links if passage})
    return Switches(names, joints, [part for part in clear if part.low < part.high])


def _next_joint(joints: list[Position], spot: Spot, *, past: bool) -> Position | None:
    """With `past`, one at the spot itself lies behind."""
    if spot.sense > 0:
        index = (bisect_right if past else bisect_left)(joints, spot.at)
    else:
        index = (bisect_left if past else bisect_right)(joints, spot.at) - 1
    return joints[index] if 0 <= index < len(joints) else None
