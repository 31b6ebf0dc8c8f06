"""The changes between two revisions. A longer Lp comes first, and stands out."""

from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.crossing.revisions import Change, Figures, Revision
from lp_calc.messages import Message, msg
from lp_calc.views import crossing_table as table
from lp_calc.writing.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.writing.sections import unconfirmed_line

_FIGURES = (table.LP, table.STRIKE_IN, table.APPROACH_TIME, table.ACTUAL, table.DELAY)
_COLUMNS = (
    table.CROSSING,
    table.TRACK,
    table.DIRECTION,
    table.ROUTES,
    Column("change"),
    *(column._replace(kind="text") for column in _FIGURES),
    table.SIGNAL_DELAYS,
    Column("other-changes"),
)


def summary(revision: Revision) -> Iterator[Block]:
    old, new = revision.old.design.source.name, revision.new.design.source.name
    yield Heading(msg("heading.revision", old=old, new=new))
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
    if revision.routes_added:
        yield Paragraph(msg("note.routes-added", routes=revision.routes_added))
    if revision.routes_removed:
        yield Paragraph(msg("note.routes-removed", routes=revision.routes_removed))
    if not revision.has_changes:
        yield Paragraph(msg("note.no-changes"))
    yield from unconfirmed_line(revision.unconfirmed)


def revision_data(revision: Revision) -> dict[str, Any]:
    return {
        "format": 1,
        "governing": [_change_data(change) for change in revision.governing],
        "approaches": [_change_data(change) for change in revision.approaches],
        "routes_added": revision.routes_added,
        "routes_removed": revision.routes_removed,
        "unconfirmed": revision.unconfirmed,
    }


def _change_data(change: Change) -> dict[str, Any]:
    def figures(each: Figures | None) -> dict[str, Any] | None:
        if each is None:
            return None
        delays = {
            key: [{"signal": signal, "delay_s": delay} for signal, delay in getattr(each, key)]
            for key in ("signal_delays", "start_delays")
        }
        return {**each._asdict(), **delays}

    sides = {"old": figures(change.old), "new": figures(change.new)}
    return {**change._asdict(), **sides, "lp_change_m": change.lp_gain, "longer": change.is_longer}


def _changes(changes: Sequence[Change]) -> Table:
    ordered = sorted(changes, key=lambda change: not change.is_longer)
    longer = frozenset(index for index, change in enumerate(ordered) if change.is_longer)
    return Table(_COLUMNS, [_row(change) for change in ordered], longer).without_empty_columns()


def _row(change: Change) -> list[Cell]:
    routes: Cell = " > ".join(change.routes)
    if change.calling_on:
        routes = msg("label.calling-on", routes=routes, signal=change.calling_on)
    place = [change.crossing, change.track, msg(f"direction.{change.direction}"), routes]
    old, new = change.old, change.new
    if old is None or new is None:
        only = [cell for each in (old, new) if each for cell in _cells(each)]
        return [*place, msg("change.new" if new else "change.gone"), *only, None, None]
    gain = change.lp_gain or 0
    verdict = msg("change.longer" if gain > 0 else "change.shorter", metres=abs(gain))
    pairs = [_from_to(*pair) for pair in zip(_cells(old), _cells(new), strict=True)]
    delays = _by_signal("change.signal", old.signal_delays, new.signal_delays)
    return [*place, verdict if gain else None, *pairs, delays, tuple(_other_changes(old, new))]


def _other_changes(old: Figures, new: Figures) -> Iterator[Message]:
    """These share a column: the terminal has no room for one each."""
    if old.outermost != new.outermost:
        yield msg("change.now-outermost" if new.outermost else "change.no-longer-outermost")
    if old.depends_on_ssp != new.depends_on_ssp:
        now = new.depends_on_ssp
        yield msg("change.now-depends-on-ssp" if now else "change.no-longer-depends-on-ssp")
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
    return msg("change.from-to", old="–" if old is None else old, new="–" if new is None else new)
