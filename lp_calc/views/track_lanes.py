"""Where each track lies in the schematic plan: along one common axis, and in which lane."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from lp_calc.core.exact import Position
from lp_calc.core.names import natural_order
from lp_calc.model.station import Link, Station

# How a track is reached. The earlier ones choose their lanes first, and so lie nearer.
_IN_LINE, _CROSSOVER, _BRANCH, _ACROSS_SLIP = range(4)


class Frame(NamedTuple):
    """A track's axis within the common one. A branch line's kilometres may run against it."""

    offset: Position
    sense: int

    def common(self, at: Position) -> Position:
        return self.offset + self.sense * at


def lay_out(station: Station) -> tuple[dict[str, Frame], dict[str, int]]:
    """Frames for all tracks, and lanes for all but crossovers, which run between lanes."""
    frames: dict[str, Frame] = {}
    lanes: dict[str, int] = {}
    taken: dict[int, list[tuple[Position, Position]]] = {}
    tracks = [track for track in station.tracks.values() if not track.is_crossover]
    for root in sorted(tracks, key=lambda t: (t.start - t.end, natural_order(t.name))):
        beside = max(taken, default=-1) + 1
        queue = [(_IN_LINE, natural_order(root.name), root.name, Frame(0, 1), beside)]
        while queue:
            reached, _, name, frame, lane = heappop(queue)
            if frames.setdefault(name, frame) is not frame:
                continue
            track = station.tracks[name]
            if not track.is_crossover:
                start, end = sorted((frame.common(track.start), frame.common(track.end)))
                lane = lanes[name] = next(
                    each
                    for each in _lanes_near(lane, name, reached == _IN_LINE)
                    if all(end <= a or b <= start for a, b in taken.get(each, ()))
                )
                taken.setdefault(lane, []).append((start, end))
            for link in (*track.links[1], *track.links[-1]):
                target = link.target
                sense = frame.sense * link.source.sense * target.sense
                onward = Frame(frame.common(link.source.at) - sense * target.at, sense)
                rank = _rank(link, station)
                heappush(queue, (rank, natural_order(target.track), target.track, onward, lane))
    return frames, lanes


def _rank(link: Link, station: Station) -> int:
    if link.passage is None:
        return _IN_LINE
    if not link.passage.diverging:
        return _ACROSS_SLIP
    ends = (station.tracks[spot.track] for spot in (link.source, link.target))
    return _CROSSOVER if any(track.is_crossover for track in ends) else _BRANCH


def _lanes_near(lane: int, name: str, in_line: bool) -> Iterator[int]:
    """Czech stations number the odd tracks to one side of track 1 and the even to the other."""
    if in_line:
        yield lane
    numbers = [int(part) for length, part in natural_order(name) if length]
    for distance in count(1):
        if numbers and numbers[-1] > 2:
            yield lane + (-distance if numbers[-1] % 2 else distance)
        else:
            yield from (lane + distance, lane - distance)
