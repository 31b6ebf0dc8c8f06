"""What is odd along one track: a hole in its speeds, or two roads in one place."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from lp_calc.core.exact import Position
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.model.path import Crossing

if TYPE_CHECKING:  # a route file needs no station
    from lp_calc.engine.model.station import Track


def speed_gaps(track: "Track") -> Iterator[Notice]:
    """The track's own speed between two faster ranges looks like a lost row.

    A station between two unlike speeds does not: that is where a line's speed changes.
    """
    for sense in (1, -1):
        ranges = [pair for pair in track.stated_speeds if pair[0].sense != -sense]
        for (before, _), (after, where) in pairwise(ranges):
            slower = track.speed is not None and track.speed < min(before.value, after.value)
            if not (slower and before.end < after.start):
                continue
            if before.value == after.value or not _has_switch(track, before.end, after.start):
                yield notice(
                    "warning.speed-gap",
                    where,
                    track=track.name,
                    speed=track.speed,
                    start=track.chainage_at(before.end),
                    end=track.chainage_at(after.start, -1),
                )


def _has_switch(track: "Track", start: Position, end: Position) -> bool:
    link = next(track.links_from(start, 1), None)
    back = next(track.links_from(end, -1), None)
    return bool((link and link.source.at < end) or (back and start < back.source.at))


def overlapping_roads(crossings: Iterable[Crossing]) -> Iterator[Notice]:
    """`crossings` are those of one track or one path."""
    furthest: Crossing | None = None
    for crossing in sorted(crossings, key=lambda each: each.edge):
        if furthest and crossing.edge < _far_edge(furthest):
            first, second = sorted((furthest, crossing), key=lambda each: each.where)
            yield notice(
                "warning.crossings-overlap", second.where, name=second.name, other=first.name
            )
        furthest = max(furthest or crossing, crossing, key=_far_edge)


def _far_edge(crossing: Crossing) -> Position:
    return crossing.edge + crossing.width
