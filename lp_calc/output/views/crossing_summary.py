"""The short form of the crossing table, which the terminal shows."""

from collections.abc import Iterator, Sequence

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views import table_notes as notes
from lp_calc.output.views.in_print import ShortNames, along_the_line
from lp_calc.output.views.route_lists import whole_lists
from lp_calc.output.views.settings import in_line_order, settings_blocks
from lp_calc.output.writers.document import Block, Heading, Paragraph, Table
from lp_calc.output.writers.sections import findings_line, unconfirmed_line
from lp_calc.texts import msg

_COLUMNS = table.required_columns(
    table.GOVERNING, table.OUTERMOST, table.STRIKE_IN_TRACK, table.REMARKS
)


def summary(result: Result, *, everything: bool) -> Iterator[Block]:
    return ShortNames(result.design).blocks(_summary(result, everything))


def _summary(result: Result, everything: bool) -> Iterator[Block]:
    in_order = along_the_line(result.design, result.approaches)
    shown = [each for each in in_order if everything or table.is_principal(each)]
    mixed = not all(each.governing for each in shown)
    required = table.crossing_table(shown, _COLUMNS).without_empty_columns()
    yield Heading(result.design.name)
    yield from settings_blocks(in_line_order(result), in_full=everything)
    if shown:
        yield Heading(msg("heading.approaches"), 2)
        yield _signed(required, shown) if mixed else required
    elif not result.settings:
        yield Paragraph(msg("note.no-crossings"))
    if warned := table.with_warning_figures(shown):
        warning = table.warning_table(warned)._replace(marked=frozenset())
        yield _signed(warning, warned) if mixed else warning
    if mixed:
        yield Paragraph(msg("note.governing"))
    if any(each.outermost and not each.governing for each in shown):
        yield Paragraph(msg("note.outermost"))
    yield from _strike_in_tracks(shown)
    yield from notes.by_rows(shown, lambda each: each.strike_in_note)
    yield from whole_lists(shown)
    if len(shown) < len(result.approaches):
        yield Paragraph(msg("note.principal-only", shown=len(shown), all=len(result.approaches)))
    yield from notes.row_notes(shown)
    yield from unseen_notes(result, shown)
    yield from notes.exclusions(result)
    yield from findings_line(result.findings)
    yield from unconfirmed_line(result.unconfirmed, "lpcalc rules")
    yield Paragraph(msg("note.basis", rules=result.rule_set.name), "note")


def unseen_notes(result: Result, shown: Sequence[Approach]) -> Iterator[Block]:
    """What the other rows hold that bears on the design."""
    seen = set(shown)
    yield from notes.unseen_ssp_note(result, seen)
    for name, approaches in table.by_crossing(result.approaches).items():
        # Of equal ones, a row that is shown.
        slowest = max(approaches, key=lambda each: (each.longest_warning_s or 0, each in seen))
        if slowest.longest_warning_s and slowest not in seen:
            facts = {"number": slowest.number, "seconds": slowest.longest_warning_s}
            yield Paragraph(msg("note.unseen-warning", name=name, **facts))


def _strike_in_tracks(shown: Sequence[Approach]) -> Iterator[Block]:
    """The table has no room for this column, and its km would be read on the crossing's track."""
    rows: dict[str, list[int]] = {}
    for each in shown:
        if (track := each.strike_in_track) and track != each.track:
            rows.setdefault(track, []).append(each.number)
    if labels := [msg("label.rows-on-track", rows=rows[track], track=track) for track in rows]:
        yield Paragraph(msg("note.strike-in-tracks", rows=labels))


def _signed(rows: Table, approaches: Sequence[Approach]) -> Table:
    """A sign before the number, since bold type is lost when the output is saved."""
    signs = ("*" if each.governing else "+" if each.outermost else "" for each in approaches)
    pairs = zip(signs, rows.rows, strict=True)
    return rows._replace(rows=[[f"{sign}{row[0]}", *row[1:]] for sign, row in pairs])
