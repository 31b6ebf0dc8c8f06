"""What was unread, unplaced or in doubt: a finding, unless it provably touches no approach."""

import re
from collections.abc import Iterator

from lp_calc.core.notices import Notice, notice, suggestion
from lp_calc.engine.model.ssp import AFTER, ALL_ROUTES, Doubt, SspRow, Telegram
from lp_calc.engine.ssp.placing import Placer


def unsettled(placer: Placer) -> Iterator[Notice]:
    """To be asked once every approach has been placed."""
    for label, entries in placer.ssp.by_route.items():
        if stated := [e for e in entries if isinstance(e, SspRow) or not e.stands_in]:
            yield from _of_label(placer, label, stated)
    yield from _unknown_tracks(placer)
    yield from _off_their_tracks(placer)
    yield from _groups_outside(placer)
    for doubt in placer.ssp.doubts:
        if not doubt.about or any(_touches(placer, doubt, each) for each in doubt.about):
            yield doubt.finding
        elif doubt.warning:
            yield doubt.warning


def _touches(placer: Placer, doubt: Doubt, entry: SspRow | Telegram) -> bool:
    if isinstance(entry, SspRow):
        return placer.approaches.may_meet(entry)
    return entry in (placer.on_approaches if doubt.is_placed else placer.receptions.received)


def _of_label(placer: Placer, label: str, entries: list[SspRow | Telegram]) -> Iterator[Notice]:
    where = entries[0].where
    if label != ALL_ROUTES and label not in placer.on_paths:
        names = sorted(name for name in placer.on_paths if name and AFTER not in name)
        if _seems_meant(placer, label, names, entries):
            yield notice("finding.ssp-unchecked", where, name=label, hint=suggestion(label, names))
        elif label not in placer.laid:
            hint = suggestion(label, names)
            yield notice("warning.ssp-unused-route", where, name=label, hint=hint)
    elif label != ALL_ROUTES and label not in placer.laid:
        yield notice("finding.ssp-misplaced", where, name=label)
    else:
        yield from _unplaced(placer, label, entries)


def _seems_meant(
    placer: Placer, label: str, names: list[str], entries: list[SspRow | Telegram]
) -> bool:
    """A name that the design lacks could be any route's: misspelt, or with a remark added."""
    *before, name = (part.strip() for part in label.split(">"))
    known = placer.network.route_names
    if name in names:
        return True
    if {*before, name} <= known:
        return False
    if any(map(placer.approaches.may_be_exceeded_by, entries)):
        return True
    in_station = placer.network.layout.kind == "station"
    stands_in = in_station and ALL_ROUTES in placer.ssp.by_route and bool(placer.without_own)
    return name not in known and (stands_in or _letters(name) in map(_letters, names))


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, re.sub(r" \([^ ()]*\)$", "", name).casefold()))


def _unplaced(placer: Placer, label: str, entries: list[SspRow | Telegram]) -> Iterator[Notice]:
    """A route's own data contradicts itself if it is for another direction, or lies elsewhere."""
    approaches, rows = placer.approaches, placer.rows
    is_on_approach = label.rpartition(AFTER)[2] in approaches.routes
    for each in entries:
        if isinstance(each, Telegram) and each not in placer.receptions.received:
            key = "finding.ssp-unused-telegram" if is_on_approach else "warning.ssp-unused-telegram"
            yield notice(key, each.where)
    has_gap = rows.leave_a_gap(label)
    for row in rows.unplaced(label) if label != ALL_ROUTES else ():
        if is_on_approach and (has_gap or approaches.may_be_exceeded_by(row._replace(sign=None))):
            yield notice("finding.ssp-row-unplaced", row.where, name=label)
        elif has_gap:
            yield notice("warning.ssp-row-unplaced", row.where, name=label)


def _unknown_tracks(placer: Placer) -> Iterator[Notice]:
    by_track: dict[str | None, list[SspRow]] = {}
    for label in placer.ssp.by_route:
        for row in filter(placer.rows.is_on_unknown_track, placer.ssp.rows(label)):
            by_track.setdefault(row.track, []).append(row)
    for name, rows in by_track.items():
        if faster := next(filter(placer.approaches.may_be_exceeded_by, rows), None):
            yield notice("finding.ssp-unknown-track", faster.where, name=name)
        else:
            yield notice("warning.ssp-unknown-track", rows[0].where, name=name)


def _off_their_tracks(placer: Placer) -> Iterator[Notice]:
    """Such a row may be meant for the way to its track, over the other tracks of the throat."""
    for row in (row for label in placer.ssp.by_route for row in placer.ssp.rows(label)):
        if any(map(placer.approaches.may_be_exceeded_by, placer.rows.off_its_track(row))):
            yield notice("finding.ssp-off-track", row.where, name=row.track)


def _groups_outside(placer: Placer) -> Iterator[Notice]:
    """A jump out there would move every change of speed. One speed from the group on has none."""
    for telegram, km in placer.receptions.outside.items():
        has_changes = any(each.distance for packet in telegram.packets for each in packet.elements)
        if has_changes and telegram in placer.on_approaches:
            yield notice("finding.ssp-group-outside", telegram.where, km=km)
        elif not telegram.stands_in:
            yield notice("warning.ssp-group-outside", telegram.where, km=km)
