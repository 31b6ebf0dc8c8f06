"""The changes between two revisions. The inputs come first, then the settings, then each Lp."""

from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.changed_settings import PointChange, SignalChange, changed_routes
from lp_calc.engine.crossing.findings import stretch_labels
from lp_calc.engine.crossing.revisions import Change, Figures, Revision
from lp_calc.engine.crossing.settings import PointSetting, SignalSetting
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views import settings
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.revision_inputs import input_data, inputs_table
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.output.writers.sections import notices_section, title_block, unconfirmed_line
from lp_calc.texts import Message, msg

_FIGURES = (table.LP, table.STRIKE_IN, table.APPROACH_TIME, table.ACTUAL, table.DELAY)
_COLUMNS = (
    Column("changed-approach"),
    Column("change"),
    *(column._replace(kind="text") for column in _FIGURES),
    table.SIGNAL_DELAYS,
    Column("other-changes"),
)
_SETTING_COLUMNS = (
    table.CROSSING,
    settings.ITEM,
    *(column._replace(kind="text") for column in (*settings.PLACE, *settings.TIMES)),
    table.REMARKS,
    Column("change"),
)


def summary(revision: Revision) -> Iterator[Block]:
    return ShortNames(revision.new.design).blocks(_summary(revision))


def report(revision: Revision) -> Iterator[Block]:
    """To be printed and signed."""
    old, new = revision.old, revision.new
    heading, *changes = summary(revision)
    yield heading
    named = [(msg("field.name"), new.design.name)]
    yield title_block(named, new.rule_set, old.design.source, new.design.source, design=new.design)
    yield from changes
    yield from notices_section(new.findings, new.warnings)


def _summary(revision: Revision) -> Iterator[Block]:
    old, new = revision.old.design.source.name, revision.new.design.source.name
    yield Heading(msg("heading.revision", old=old, new=new))
    if revision.inputs:
        yield Heading(msg("heading.input-changes"), 2)
        yield inputs_table(revision.inputs)
    if revision.settings:
        yield Heading(msg("heading.setting-changes"), 2)
        yield _settings(revision.settings)
    for crossing, starts in revision.newly_unprotected:
        for place in stretch_labels(starts):
            yield Paragraph(msg("note.newly-unprotected", crossing=crossing, place=place), "alert")
    # With one approach to each crossing, the governing rows would only say it twice.
    repeated = [c._replace(routes=()) for c in revision.approaches] == list(revision.governing)
    for key, changes in (
        ("heading.governing-changes", () if repeated else revision.governing),
        ("heading.approach-changes", revision.approaches),
    ):
        if changes:
            yield Heading(msg(key), 2)
            yield _changes(changes)
    # A new route can lengthen the governing Lp, although no approach that was there has changed.
    counts = (sum(c.is_longer for c in each) for each in (revision.approaches, revision.governing))
    if longer := max(counts):
        yield Paragraph(msg("note.longer", count=longer), "alert")
    if revision.must_change:
        yield Paragraph(msg("note.must-change"), "alert")
    if revision.relaxed:
        yield Paragraph(msg("note.relaxed"), "alert")
    if revision.routes_added:
        yield Paragraph(msg("note.routes-added", routes=revision.routes_added))
    if revision.routes_removed:
        yield Paragraph(msg("note.routes-removed", routes=revision.routes_removed))
    if not revision.has_changes:
        yield Paragraph(msg("note.no-changes"))
    if revision.new.design.layout.kind == "station":
        yield Paragraph(msg("note.release-not-compared"), "note")
    yield from unconfirmed_line(revision.unconfirmed)


def revision_data(revision: Revision) -> dict[str, Any]:
    return {
        "format": 1,
        "inputs": [input_data(change) for change in revision.inputs],
        "settings": [_setting_data(change) for change in revision.settings],
        "relaxed": revision.relaxed,
        "governing": [_change_data(change) for change in revision.governing],
        "approaches": [_change_data(change) for change in revision.approaches],
        "routes_added": revision.routes_added,
        "routes_removed": revision.routes_removed,
        "unconfirmed": revision.unconfirmed,
        "must_change": revision.must_change,
        "newly_unprotected": [
            {"crossing": crossing, **settings.unprotected_data(each)}
            for crossing, starts in revision.newly_unprotected
            for each in starts
        ],
    }


def _change_data(change: Change) -> dict[str, Any]:
    def figures(each: Figures | None) -> dict[str, Any] | None:
        if each is None:
            return None
        delays = {
            key: [{"signal": signal, "delay_s": delay} for signal, delay in getattr(each, key)]
            for key in ("signal_delays", "start_delays")
        }
        return {**each._asdict(), **vars(each), **delays}

    sides = {"old": figures(change.old), "new": figures(change.new)}
    verdicts = {
        "lp_change_m": change.lp_gain,
        "longer": change.is_longer,
        "relaxed": change.relaxed,
    }
    return {**change._asdict(), **sides, **verdicts}


def _setting_data(change: PointChange | SignalChange) -> dict[str, Any]:
    old, new = (settings.setting_data(each) if each else None for each in (change.old, change.new))
    kind = "signal"
    if isinstance(change, PointChange):
        kind = "required_point" if change.required else "point"
    return {
        "crossing": change.crossing,
        "kind": kind,
        "old": old,
        "new": new,
        "relaxed": change.relaxed,
        "must_change": change.must_change,
    }


def _settings(changes: Sequence[PointChange | SignalChange]) -> Table:
    rows = [row for change in changes for row in _setting_rows(change)]
    marks = {*_verdicts(relaxed=True, must_change=True)}
    marked = frozenset(i for i, (_, verdicts) in enumerate(rows) if marks.intersection(verdicts))
    cells = [[*cells, verdicts] for cells, verdicts in rows]
    return Table(_SETTING_COLUMNS, cells, marked).without_empty_columns()


def _setting_rows(
    change: PointChange | SignalChange,
) -> list[tuple[list[Cell], tuple[Message, ...]]]:
    """Where only single routes have changed, the marks stand on their rows alone."""
    sides = [_setting_cells(each) for each in (change.old, change.new) if each]
    of_routes = list(_route_rows(change))
    verdicts = _verdicts(relaxed=change.relaxed, must_change=change.must_change)
    if len(sides) == 1:
        verdicts += (msg("change.added" if change.new else "change.removed"),)
    elif sides[0] == sides[1]:
        shown = {each for _, own in of_routes for each in own}
        verdicts = tuple(each for each in verdicts if each not in shown)
    return [([change.crossing, *_compared(sides[0], sides[-1])], verdicts), *of_routes]


def _verdicts(*, relaxed: bool, must_change: bool) -> tuple[Message, ...]:
    marks = ((msg("change.relaxed"), relaxed), (msg("change.must-change"), must_change))
    return tuple(mark for mark, holds in marks if holds)


def _setting_cells(setting: PointSetting | SignalSetting) -> list[Cell]:
    track, direction, km = settings.place_of(setting)
    place = [track, direction, msg("label.km", km=km)]
    remarks = tuple(settings.conditions_of(setting))
    return [settings.item_label(setting), *place, *settings.times_of(setting), remarks]


def _route_rows(
    change: PointChange | SignalChange,
) -> Iterator[tuple[list[Cell], tuple[Message, ...]]]:
    """Where a setting is the same for all its routes, its own row says it all."""
    sides = (each for each in (change.old, change.new) if each)
    if any(len(settings.shared_rows(each.by_route)) > 1 for each in sides):
        for old, new in changed_routes(change.old, change.new):
            times = _compared(settings.times_of(old), settings.times_of(new))
            routes = msg("setting.by-route", routes=settings.wording_of(new))
            relaxed = new.timing.strictness < old.timing.strictness
            cells: list[Cell] = [None, routes, *[None] * len(settings.PLACE), *times, None]
            yield cells, _verdicts(relaxed=relaxed, must_change=not relaxed)


def _compared(old: list[Cell], new: list[Cell]) -> list[Cell]:
    return [_from_to(was, now) or now for was, now in zip(old, new, strict=True)]


def _changes(changes: Sequence[Change]) -> Table:
    ordered = sorted(changes, key=lambda change: (not change.is_longer, not change.relaxed))
    marked = frozenset(i for i, each in enumerate(ordered) if each.is_longer or each.relaxed)
    return Table(_COLUMNS, [_row(change) for change in ordered], marked).without_empty_columns()


def _row(change: Change) -> list[Cell]:
    old, new, approach = change.old, change.new, _approach(change)
    verdicts = [msg("change.relaxed")] if change.relaxed else []
    if old is None or new is None:
        [only] = filter(None, (old, new))
        verdicts.append(msg("change.new" if new else "change.gone"))
        tn = tuple(msg("change.signal", signal=s, change=delay) for s, delay in only.signal_delays)
        return [approach, tuple(verdicts), *_cells(only), tn, None]
    if gain := change.lp_gain:
        verdicts.append(msg("change.longer" if gain > 0 else "change.shorter", metres=abs(gain)))
    pairs = [_from_to(*pair) for pair in zip(_cells(old), _cells(new), strict=True)]
    delays = _by_signal("change.signal", old.signal_delays, new.signal_delays)
    return [approach, tuple(verdicts), *pairs, delays, tuple(_other_changes(old, new))]


def _approach(change: Change) -> tuple[Message | str, ...]:
    """In one column: the terminal has no room for four."""
    routes: Message | str = " > ".join(change.routes)
    if change.calling_on:
        routes = msg("label.calling-on", routes=routes, signal=change.calling_on)
    crossing: Message | str = change.crossing
    if change.track:
        crossing = msg("changed.on-tracks", kind=crossing, tracks=change.track)
    return crossing, msg(f"direction.{change.direction}"), *([routes] if routes else [])


def _other_changes(old: Figures, new: Figures) -> Iterator[Message]:
    """These share a column: the terminal has no room for one each."""
    if old.outermost != new.outermost:
        yield msg("change.now-outermost" if new.outermost else "change.no-longer-outermost")
    if old.depends_on_ssp != new.depends_on_ssp:
        now = new.depends_on_ssp
        yield msg("change.now-depends-on-ssp" if now else "change.no-longer-depends-on-ssp")
    if old.delays_depend_on_ssp != new.delays_depend_on_ssp:
        now = new.delays_depend_on_ssp
        yield msg(
            "change.delays-now-depend-on-ssp" if now else "change.delays-no-longer-depend-on-ssp"
        )
    yield from _by_signal("change.start-delay", old.start_delays, new.start_delays)
    if changed := _from_to(old.longest_warning_s, new.longest_warning_s):
        yield msg("change.longest-warning", change=changed)


def _by_signal(
    key: str, old: Sequence[tuple[str, int]], new: Sequence[tuple[str, int]]
) -> tuple[Message, ...]:
    before, after = dict(old), dict(new)
    return tuple(
        msg(key, signal=signal, change=changed)
        for signal in {**before, **after}
        if (changed := _from_to(before.get(signal), after.get(signal)))
    )


def _cells(figures: Figures) -> list[Cell]:
    km = msg("label.km", km=figures.strike_in_km * METRES_PER_KM)
    return [figures.lp_m, km, figures.approach_time_s, figures.actual_m, figures.delay_s]


def _from_to(old: Cell, new: Cell) -> Message | None:
    if old == new:
        return None
    return msg(
        "change.from-to",
        old="–" if old in (None, ()) else old,
        new="–" if new in (None, ()) else new,
    )
