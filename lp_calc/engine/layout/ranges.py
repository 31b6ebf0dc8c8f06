"""What lies along tracks: line speeds, gradients and platforms."""

from collections.abc import Iterator
from itertools import pairwise

from lp_calc.core.exact import Position, Speed
from lp_calc.core.notices import InputError, Log, Notice, notice
from lp_calc.engine.layout.across import Carrier
from lp_calc.engine.layout.drafts import Draft, Drafts
from lp_calc.engine.layout.items import RangeItem
from lp_calc.engine.model.station import Extent, uncovered
from lp_calc.texts import msg


def lay_range(item: RangeItem, tracks: list[Draft], carrier: Carrier) -> None:
    ends = [carrier.range_end(typed, tracks) for typed in item.ends]
    for track, *positions in zip(tracks, *ends, strict=True):
        start, end = sorted(positions)
        if start == end or not track.overlaps(start, end):
            for at, typed in zip(positions, item.ends, strict=True):
                track.checked(at, typed.where)
            raise InputError(notice("error.empty-range", item.where))
        # The item's direction is in the kilometrage of its ends, which a branch may run against.
        turned = (positions[1] > positions[0]) != (ends[1][0] > ends[0][0])
        _add(item, track, _extent(item, start, end, -1 if turned else 1))


def _extent(item: RangeItem, start: Position, end: Position, sense: int) -> Extent:
    value = item.value * sense if item.kind == "gradient" else item.value
    return Extent(start, end, value, item.sense * sense if item.sense else None)


def _add(item: RangeItem, track: Draft, extent: Extent) -> None:
    others = track.ranges[item.kind]
    for other, where in others.touching(extent.start, extent.end):
        same_way = None in (extent.sense, other.sense) or extent.sense == other.sense
        if same_way and _overlap(extent, other) and item.kind != "platform":
            facts = {"key": item.kind, "track": track.name, "line": where.cited}
            raise InputError(notice("error.overlapping-ranges", item.where, **facts))
    others.add(extent.start, extent.end, (extent, item.where))


def _overlap(a: Extent, b: Extent) -> bool:
    return a.start < b.end and b.start < a.end


def extents(track: Draft, kind: str) -> tuple[Extent, ...]:
    return tuple(extent for extent, _ in track.ranges[kind].all)


def check_covered(track: Draft, log: Log) -> None:
    """A track with no speed of its own needs a range everywhere, in both directions."""
    if track.speed or track.parents:
        return
    stated = extents(track, "line_speed")
    rising, falling = (uncovered(stated, track.ends[-1], track.ends[1], each) for each in (1, -1))
    for gap in dict.fromkeys(rising + falling):
        only = "rising" if gap not in falling else "falling" if gap not in rising else None
        log.add(
            "error.no-speed",
            track.empty_cells.get("line_speed", track.where),
            track=track.name,
            start=track.chainage_at(gap[0]),
            end=track.chainage_at(gap[1], -1),
            direction=msg("hint.one-direction", direction=msg(f"direction.{only}")) if only else "",
        )


def idle_speeds(track: Draft) -> Iterator[Notice]:
    """A typed speed that holds nowhere, and a higher one that seems to lack its other direction."""
    ranges, stated = track.ranges["line_speed"], extents(track, "line_speed")
    if not (track.speed and stated):
        return
    is_used = any(uncovered(stated, track.ends[-1], track.ends[1], sense) for sense in (1, -1))
    if not is_used and all(each.value != track.speed for each in stated):
        yield notice("warning.track-speed-unused", track.where, track=track.name, speed=track.speed)
    for sense in (1, -1):
        for extent, where in ranges.all:
            if extent.sense != sense or extent.value <= track.speed:
                continue
            beside = (other for other, _ in ranges.touching(extent.start, extent.end))
            if not any(other.sense != sense and _overlap(extent, other) for other in beside):
                facts = {"track": track.name, "speed": extent.value, "other": track.speed}
                yield notice("warning.speed-one-way", where, **facts)
                break


def line_speeds(track: Draft, drafts: Drafts) -> dict[int, tuple[Extent, ...]]:
    """By sense, extents that cover the track."""
    start, end = track.ends[-1], track.ends[1]
    changes = _changes(track, start, end)
    for level in track.parents:
        parent = drafts[level.there.track]
        on_parent = _changes(parent, level.across(start), level.across(end))
        changes |= set(map(level.reversed.across, on_parent))
    cuts = [start, *sorted(at for at in changes if start < at < end), end]
    return {
        sense: tuple(Extent(a, b, _speed_from(track, a, sense, drafts)) for a, b in pairwise(cuts))
        for sense in (1, -1)
    }


def _changes(track: Draft, start: Position, end: Position) -> set[Position]:
    stated = track.ranges["line_speed"].touching(start, end)
    return {at for extent, _ in stated for at in (extent.start, extent.end)}


def _speed_from(track: Draft, at: Position, sense: int, drafts: Drafts) -> Speed:
    """A crossover has the higher speed of the two tracks beside it."""
    for extent, _ in track.ranges["line_speed"].touching(at, at):
        if extent.start <= at < extent.end and extent.sense in (None, sense):
            return extent.value
    beside = (
        _speed_from(drafts[level.there.track], level.across(at), sense, drafts)
        for level in track.parents
    )
    return max(beside, default=track.speed or 0)  # `check_covered` has refused a gap
