"""The table on one of a design's sheets: its columns, and its rows."""

from collections.abc import Sequence
from typing import NamedTuple

from lp_calc.core.notices import InputError, Log, notice
from lp_calc.reading.formats import speed_columns
from lp_calc.reading.formats.workbook.cells import is_blank
from lp_calc.reading.formats.workbook.columns import LINE_SPEED, PLACE, REMARKS, Keys, SheetPlan
from lp_calc.reading.formats.workbook.headings import Found, filled_cells, headings_of
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.formats.workbook.titles import place_named
from lp_calc.reading.parsing.headings import TITLE_ROWS
from lp_calc.reading.parsing.rows import Sheet, tidy
from lp_calc.reading.parsing.tables import TextTable, table_on
from lp_calc.reading.parsing.yaml_tree import Scalar

# The keys that the reader of speeds reads, and its names for them.
_ROLES = {LINE_SPEED: "speed", "from": "km", "to": "to", "direction": "direction"}


class ItemTable(NamedTuple):
    text: TextTable
    rows: list[ItemRow]
    found: dict[Keys, Found]
    foreign: list[int]  # the columns that are not read, and may matter
    speeds: speed_columns.SpeedColumns | None  # on a sheet of line speeds or of tracks


def most_headings(sheet: Sheet, plan: SheetPlan) -> int:
    count = headings_of(plan).count
    return max((count(tidy(row).cells) for row in sheet.rows[:TITLE_ROWS]), default=0)


def table_of(
    sheet: Sheet, plan: SheetPlan, log: Log, places: Sequence[str] = (), place: str | None = None
) -> ItemTable:
    """A row that names no place is in `place`, or in the one of `places` that heads it."""
    headings = headings_of(plan)
    needed = [column.term for column in plan.columns if column.required]
    # A title may hold one of our headings too. A row that holds all that are needed is none.
    enough = min(most_headings(sheet, plan) or 1, max(len(needed), 2))
    text = table_on(sheet, lambda cells: headings.count(cells) >= enough)
    if text is None:
        raise InputError(notice("error.no-header", sheet.where, headings=needed))
    log.warnings += text.warnings
    found, foreign = headings.find(text, log)
    speeds = None
    if headings.takes_speeds:
        speeds = _speed_columns(text, plan, found, foreign, log)
        read = {each.number for each in (*speeds.speeds, *speeds.by_role.values())}
        foreign = [index for index in foreign if index not in read]
    foreign = headings.doubtful(text, found, foreign, log)
    categories = [each.number for each in speeds.speeds] if speeds else []
    rows = []
    for line in text.rows:
        caption, *others = {cell for cell in line.cells if cell}
        if not others and plan.key != PLACE and (named := place_named(caption, places)):
            place = named
            continue
        row = ItemRow(line, text, found, [e.place for e in found.values() if e.column is REMARKS])
        if row.filled or not all(is_blank(line.cells[index]) for index in categories):
            is_placed = place is None or (PLACE,) in row.filled
            rows.append(row if is_placed else row.given(place=Scalar(str(place), line.where)))
    return ItemTable(text, rows, found, foreign, speeds)


def _speed_columns(
    text: TextTable, plan: SheetPlan, found: dict[Keys, Found], foreign: list[int], log: Log
) -> speed_columns.SpeedColumns:
    """What the reader of speeds finds beyond our own headings is added to `found`."""
    roles = _ROLES if plan.key == LINE_SPEED else {LINE_SPEED: "speed"}
    known = [
        speed_columns.SpeedColumn(
            index, text.header.cells[index], roles.get(column.key), unit or None
        )
        for column, index, unit in found.values()
    ]
    for index in foreign:  # words under "osobní nástupiště" are no category's speeds
        cells = filled_cells(text, index)
        if (
            cells
            and not any(map(str.isdigit, "".join(cells)))
            and not any(index in row.faults for row in text.rows)
        ):
            known.append(speed_columns.SpeedColumn(index, "", None, None))
    columns = speed_columns.columns_of(text, log, roles.values(), known)
    for column in plan.columns:
        if read := columns.by_role.get(roles.get(column.key, "")):
            found.setdefault(column.keys, Found(column, read.number, read.unit or ""))
    return columns
