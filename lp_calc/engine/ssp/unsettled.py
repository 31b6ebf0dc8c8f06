"""What was unread, unplaced or in doubt: a finding, unless it provably touches no approach."""

from collections.abc import Iterator, Sequence

from lp_calc.core.notices import Notice, Where, first_few, notice, suggestion
from lp_calc.engine.model.path import Path
from lp_calc.engine.model.ssp import AFTER, ALL_ROUTES, Doubt, SspRow, Telegram
from lp_calc.engine.ssp.other_routes import route_of
from lp_calc.engine.ssp.placing import Placer
from lp_calc.texts import Message, msg


def unsettled(placer: Placer) -> Iterator[Notice]:
    """To be asked once every approach has been placed."""
    unused: dict[str, Where] = {}
    for label, entries in placer.ssp.by_route.items():
        if stated := [e for e in entries if isinstance(e, SspRow) or not e.stands_in]:
            yield from _of_label(placer, label, stated, unused)
    yield from _unused_routes(placer, unused)
    if tracks := placer.rows.assumed_tracks:
        what = msg("ssp.taken-tracks", tracks=tracks)
        yield notice("warning.ssp-assumed", Where(placer.ssp.source.file), what=what)
    yield from _unknown_tracks(placer)
    yield from _off_their_tracks(placer)
    yield from _groups_outside(placer)
    yield from _parity_on_turned_tracks(placer)
    for doubt in placer.ssp.doubts:
        if not doubt.about or any(_touches(placer, doubt, each) for each in doubt.about):
            yield doubt.finding
        elif doubt.warning:
            yield doubt.warning


def assumptions(placer: Placer) -> Iterator[Notice]:
    """What an absent key or a blank cell was taken for. It matters only if the SSP then agrees."""
    ssp = placer.ssp
    for warning, rows in ssp.assumptions:
        if any(map(placer.approaches.may_meet, rows)):
            yield warning
    if len(ssp.by_route) > 1:  # in a list that names no route at all, none was forgotten
        for telegram in ssp.telegrams(ALL_ROUTES):
            if (
                not telegram.route_is_stated
                and telegram in placer.for_all_routes & placer.on_approaches
            ):
                yield notice("warning.ssp-assumed", telegram.where, what=msg("ssp.taken-for-all"))


def _touches(placer: Placer, doubt: Doubt, entry: SspRow | Telegram) -> bool:
    if isinstance(entry, SspRow):
        return placer.approaches.may_meet(entry)
    return entry in (placer.on_approaches if doubt.is_placed else placer.receptions.received)


def rows_passed_over(placer: Placer) -> int:
    """Those of other places, and of routes or tracks that the design lacks."""
    ssp, rows = placer.ssp, placer.rows
    return len(
        {
            row.where
            for label in ssp.by_route
            for row in ssp.rows(label)
            if row.place in ssp.other_places
            or label in placer.others.labels
            or rows.is_on_unknown_track(row)
            or (row.track and rows.assumed_tracks)
            if not rows.is_placed(row)
        }
    )


def _route_names(placer: Placer) -> list[str]:
    return sorted(name for name in placer.on_paths if name and AFTER not in name)


def _of_label(
    placer: Placer, label: str, entries: list[SspRow | Telegram], unused: dict[str, Where]
) -> Iterator[Notice]:
    where = entries[0].where
    if label != ALL_ROUTES and label not in placer.on_paths:
        if _seems_meant(placer, label, entries):
            hint = suggestion(label, _route_names(placer))
            yield notice("finding.ssp-unchecked", where, name=label, hint=hint)
        elif _is_faster_to_our_road(placer, label):
            yield notice("warning.ssp-assumed", where, what=msg("ssp.route-left-out", name=label))
        elif label not in placer.laid:
            unused[label] = where
    elif label != ALL_ROUTES and label not in placer.laid:
        yield notice("finding.ssp-misplaced", where, name=label)
    else:
        yield from _unplaced(placer, label, entries)


def _seems_meant(placer: Placer, label: str, entries: Sequence[SspRow | Telegram]) -> bool:
    """A name that the design lacks could be any route's: misspelt, or with a remark added."""
    *before, name = (part.strip() for part in label.split(">"))
    network, approaches, names = placer.network, placer.approaches, _route_names(placer)
    in_station, known = network.layout.kind == "station", network.route_names
    # A route file has one of a station's routes, whose export has the others at the same km.
    is_sibling = not in_station and "-" in (before or [name])[0]
    if name in names:
        return not (is_sibling and (name in placer.with_own or name not in approaches.routes))
    if {*before, name} <= known:
        return False
    if label in placer.others.labels:
        if placer.others.resembles_ours(label, names):
            return True
        entries = placer.others.rows(label) or entries
    settled = set(placer.with_own) if is_sibling else set()
    open_lines = {leg.name for leg in network.open_lines}
    if label in placer.rows.for_open_line:
        settled |= open_lines
    if any(approaches.may_be_exceeded_by(each, settled) for each in entries):
        return True
    # Rows for all routes stand in where a route has none, and this may be what it lacks.
    may_stand_in = in_station and name not in known and ALL_ROUTES in placer.ssp.by_route
    served = placer.with_own | open_lines
    return may_stand_in and any(approaches.may_meet(each, served) for each in entries)


def _is_faster_to_our_road(placer: Placer, label: str) -> bool:
    """From a signal of a route file, with the road before the two routes can part."""
    layout, approaches = placer.network.layout, placer.approaches
    shared = {
        leg.name
        for leg in (layout.legs if isinstance(layout, Path) else ())
        if leg.signal and route_of(label).startswith(f"{leg.signal.name}-")
        for crossing in leg.crossings
        if not any(each.kind != "trailing" and each.start < crossing.at for each in leg.switches)
    }
    rows = placer.others.rows(label) if shared else []
    return any(approaches.may_be_exceeded_by(row, approaches.routes - shared) for row in rows)


def _unused_routes(placer: Placer, unused: dict[str, Where]) -> Iterator[Notice]:
    """One warning for them all. It also names those that were laid on the open line by their km."""
    by_name = {label for leg in placer.network.open_lines for label in placer.others.named_for(leg)}
    taken = [
        label for label in placer.others.labels if label in placer.rows.for_open_line - by_name
    ]
    hint: Message | str = msg("ssp.taken-for-line", names=first_few(taken, 8)) if taken else ""
    if len(unused) == 1 and not taken:
        hint = suggestion(next(iter(unused)), _route_names(placer))
    if unused:
        facts = {"count": len(unused), "names": first_few(list(unused), 8), "hint": hint}
        yield notice("warning.ssp-unused-route", next(iter(unused.values())), **facts)
    elif taken:
        yield notice("warning.ssp-assumed", placer.ssp.rows(taken[0])[0].where, what=hint)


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
    harmless = {}
    for name, rows in by_track.items():
        if faster := next(filter(placer.approaches.may_be_exceeded_by, rows), None):
            yield notice("finding.ssp-unknown-track", faster.where, name=name)
        elif own := [row for row in rows if row.place not in placer.ssp.other_places]:
            harmless[name] = own[0].where
    if harmless:
        names = first_few(list(harmless), 12)
        yield notice("warning.ssp-unknown-track", next(iter(harmless.values())), names=names)


def _off_their_tracks(placer: Placer) -> Iterator[Notice]:
    """Such a row may be meant for the way to its track, over the other tracks of the throat."""
    for row in (row for label in placer.ssp.by_route for row in placer.ssp.rows(label)):
        if any(map(placer.approaches.may_be_exceeded_by, placer.rows.off_its_track(row))):
            yield notice("finding.ssp-off-track", row.where, name=row.track)


def _parity_on_turned_tracks(placer: Placer) -> Iterator[Notice]:
    """There, odd and even can mean either way, so each direction may have got the other's rows."""
    ssp, approaches = placer.ssp, placer.approaches
    for track in sorted(placer.network.layout.turned_tracks):
        elsewhere = approaches.routes - approaches.routes_by_track[track]
        rows = (row for label in ssp.by_route for row in ssp.rows(label) if row.has_parity)
        for row in (each for each in rows if each.track in (None, track)):
            if approaches.may_meet(row._replace(sign=None), elsewhere):
                yield notice("finding.parity-on-turned-track", row.where, track=track)
                break


def _groups_outside(placer: Placer) -> Iterator[Notice]:
    """A jump out there would move every change of speed. One speed from the group on has none."""
    for telegram, km in placer.receptions.outside.items():
        has_changes = any(each.distance for packet in telegram.packets for each in packet.elements)
        if has_changes and telegram in placer.on_approaches:
            yield notice("finding.ssp-group-outside", telegram.where, km=km)
        elif not telegram.stands_in:
            yield notice("warning.ssp-group-outside", telegram.where, km=km)
