"""The workbook: a sheet for each crossing, the profiles, and a check by live formulas."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lp_calc.core.notices import Notice
from lp_calc.crossing.approach import Approach
from lp_calc.crossing.approach_time import ApproachTime
from lp_calc.crossing.table import Result
from lp_calc.messages import Message, msg
from lp_calc.views.check_sheet import PROFILES, check_sheet
from lp_calc.views.crossing_table import (
    CROSSING,
    NUMBER,
    by_crossing,
    closing_notes,
    for_one_crossing,
    pieces_table,
)
from lp_calc.writing.document import Block, Cell, Column, Heading, Paragraph, Sheet, Table
from lp_calc.writing.sections import notices_section, title_block, unconfirmed_section

_MOST_REPEATED = 12
_TERM_UNITS = {"dp": "m", "ds": "m", "dT": "m", "Vs": "km/h"}  # the others are in seconds


def crossing_workbook(result: Result) -> list[Sheet]:
    sheets, notices = [], _notes_by_crossing(result)
    # Each sheet can be handed in alone, so it repeats what concerns them all, unless that is long.
    apart = len(notices[None]) + len(result.excluded) > _MOST_REPEATED
    for name, approaches in by_crossing(result).items():
        own = [*notices[name], *([] if apart else notices[None])]
        noted = replace(
            result,
            findings=tuple(each for each in own if each.severity == "finding"),
            warnings=tuple(each for each in own if each.severity == "warning"),
            excluded=() if apart else result.excluded,
        )
        table = for_one_crossing(approaches)
        blocks = [*_crossing_head(approaches, result), table, *_notes(noted)]
        pointer = [Paragraph(msg("note.notes-apart"))] if apart else []
        sheets.append(Sheet(name, [*blocks, *pointer], frozen=table.name))
    if apart:
        sheets.append(Sheet(msg("sheet.notes"), list(_notes(result))))
    return [*sheets, _profiles_sheet(result), check_sheet(result)]


def crossing_place(approaches: Sequence[Approach]) -> tuple[object, ...]:
    """Its kilometre; a skew crossing has several."""
    return tuple(sorted({each.run.path.km_at(each.run.crossing.at) for each in approaches}))


def _crossing_head(approaches: Sequence[Approach], result: Result) -> Iterator[Block]:
    run = approaches[0].run
    yield Heading(msg("heading.crossing-table", name=run.crossing.name))
    first: list[tuple[Message, Cell]] = [
        (msg("field.name"), result.design.name),
        (msg("field.crossing"), run.crossing.name),
        (msg("field.km"), msg("label.km", km=crossing_place(approaches))),
        (msg("field.approach-time"), run.time.seconds),
    ]
    yield title_block(first, result.rule_set, result.design.source)
    if run.time.by_user:
        yield _time_terms(run.time)


def _time_terms(time: ApproachTime) -> Table:
    symbols = [symbol for symbol, _ in time.by_user[0].terms]
    columns = [Column(each, "number", _TERM_UNITS.get(each, "s"), each) for each in symbols]
    return Table(
        [Column("user"), *columns],
        [[msg(f"user.{each.user}"), *(value for _, value in each.terms)] for each in time.by_user],
        frozenset(i for i, each in enumerate(time.by_user) if each.seconds == time.seconds),
    )


def _notes(result: Result) -> Iterator[Block]:
    yield from notices_section(result.findings, result.warnings)
    yield from unconfirmed_section(result.unconfirmed)
    yield from closing_notes(result)


def _notes_by_crossing(result: Result) -> dict[object, list[Notice]]:
    groups = defaultdict(list)
    for each in (*result.findings, *result.warnings):
        groups[each.crossing].append(each)
    return groups


def _profiles_sheet(result: Result) -> Sheet:
    tables = [(approach, pieces_table(approach)) for approach in result.approaches]
    rows = [[each.number, each.crossing, *row] for each, table in tables for row in table.rows]
    profiles = Table([NUMBER, CROSSING, *tables[0][1].columns], rows, name=PROFILES)
    return Sheet(msg("sheet.profiles"), [Heading(msg("heading.profiles")), profiles], PROFILES)
