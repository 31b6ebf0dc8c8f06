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
    COLUMNS,
    CROSSING,
    LONGEST_WARNING,
    NUMBER,
    START_DELAYS,
    STRIKE_IN_TRACK,
    by_crossing,
    crossing_place,
    crossing_table,
    pieces_table,
)
from lp_calc.views.route_lists import whole_lists
from lp_calc.views.table_notes import closing_notes, row_notes, unseen_ssp_note
from lp_calc.writing.document import (
    Block,
    Cell,
    Column,
    Heading,
    Kilometre,
    Paragraph,
    Sheet,
    Table,
)
from lp_calc.writing.sections import notices_section, title_block, unconfirmed_section

_IF_USED = (STRIKE_IN_TRACK, START_DELAYS, LONGEST_WARNING)  # each makes the print smaller
_MOST_REPEATED = 12
_TERM_UNITS = {"dp": "m", "ds": "m", "dT": "m", "Vs": "km/h"}  # the others are in seconds


def crossing_workbook(result: Result) -> list[Sheet]:
    result.require_crossing()
    sheets, notices = [], _notes_by_crossing(result)
    # Each sheet can be handed in alone, so it repeats what concerns them all, unless that is long.
    apart = len(notices[None]) + len(result.excluded) > _MOST_REPEATED
    used = crossing_table(result.approaches, _IF_USED).without_empty_columns().columns
    columns = [each for each in COLUMNS if each in used or each not in (CROSSING, *_IF_USED)]
    left_out = list(unseen_ssp_note(result, set(result.approaches)))
    for name, approaches in by_crossing(result.approaches).items():
        own = [*notices[name], *([] if apart else notices[None])]
        noted = replace(
            result,
            findings=tuple(each for each in own if each.severity == "finding"),
            warnings=tuple(each for each in own if each.severity == "warning"),
            excluded=() if apart else result.excluded,
        )
        blocks = [*_crossing(approaches, columns, result), *left_out, *_notes(noted)]
        pointer = [Paragraph(msg("note.notes-apart"))] if apart else []
        sheets.append(Sheet(name, [*blocks, *pointer], frozen=f"crossing {name}"))
    if apart:
        sheets.append(Sheet(msg("sheet.notes"), list(_notes(result))))
    return [*sheets, _profiles_sheet(result), check_sheet(result)]


def _crossing(
    approaches: Sequence[Approach], columns: Sequence[Column], result: Result
) -> Iterator[Block]:
    """The title block stands below the table, as on a drawing, so that little is frozen."""
    name, time, design = approaches[0].crossing, approaches[0].run.time, result.design
    yield Heading(msg("heading.crossing-table", name=name))
    yield crossing_table(approaches, columns)._replace(name=f"crossing {name}")
    places = crossing_place(approaches)
    key = "field.km" if len(places) == 1 else "field.km-on-tracks"
    first: list[tuple[Message, Cell]] = [
        (msg("field.name"), design.name),
        (msg("field.crossing"), name),
        *((msg(key, tracks=tracks), Kilometre(km)) for km, tracks in places.items()),
        (msg("field.approach-time"), time.seconds),
    ]
    yield title_block(first, result.rule_set, design.source, design=design)
    if time.by_user:
        yield _time_terms(time)
    yield from whole_lists(approaches)
    yield from row_notes(approaches)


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
