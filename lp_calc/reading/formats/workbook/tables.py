"""The table on one of a design's sheets: its columns, and its rows."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from lp_calc.core.exact import Speed
from lp_calc.core.notices import InputError, Log, first_few, notice
from lp_calc.reading.formats import speed_columns
from lp_calc.reading.formats.speed_table import highest_speed
from lp_calc.reading.formats.speed_text import subject_of
from lp_calc.reading.formats.workbook.cells import is_blank
from lp_calc.reading.formats.workbook.columns import (
    LINE_SPEED,
    PLACE,
    Keys,
    SheetPlan,
)
from lp_calc.reading.formats.workbook.footers import items_among
from lp_calc.reading.formats.workbook.guide import is_explanation
from lp_calc.reading.formats.workbook.headings import Found, filled_cells, headings_of
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.formats.workbook.titles import place_named
from lp_calc.reading.parsing.headings import TITLE_ROWS
from lp_calc.reading.parsing.rows import Sheet, tidy
from lp_calc.reading.parsing.tables import TextTable, table_on
from lp_calc.reading.parsing.yaml_tree import Scalar

# The keys that the reader of speeds reads, and its names for them.
_ROLES = {LINE_SPEED: "speed", "from": "km", "to": "to", "direction": "direction"}


@dataclass
class ItemTable:
    plan: SheetPlan
    text: TextTable
    rows: list[ItemRow]
    found: dict[Keys, Found]
    rivals: dict[int, Found]  # each further column for a key, and the one that is read
    speeds: speed_columns.SpeedColumns | None  # on a sheet of line speeds or of tracks

    @cached_property
    def speeds_by_line(self) -> dict[int, Speed]:
        speeds = {}
        for row in self.rows if self.speeds else ():
            assert self.speeds
            with suppress(InputError, ValueError):  # a track may have none
                speeds[row.row.where.line], _ = highest_speed(row.row, self.speeds, Log())
        return speeds


def most_headings(sheet: Sheet, plan: SheetPlan) -> int:
    count = headings_of(plan).count
    return max((count(tidy(row).cells) for row in sheet.rows[:TITLE_ROWS]), default=0)


def table_of(
    sheet: Sheet,
    plan: SheetPlan,
    log: Log,
    places: Sequence[str] = (),
    place: str | None = None,
    is_referred_to: Callable[[str], bool] = lambda name: False,
) -> ItemTable:
    """A row that names no place is in `place`, or in the one of `places` that heads it.

    A name alone in its row is an item only if it `is_referred_to`.
    """
    headings = headings_of(plan)
    needed = [column.term for column in plan.columns if column.required]
    # A title may hold one of our headings too. A row that holds all that are needed is none.
    enough = min(most_headings(sheet, plan) or 1, max(len(needed), 2))
    text = table_on(sheet, lambda cells: headings.count(cells) >= enough, headings.is_remark)
    if text is None:
        raise InputError(notice("error.no-header", sheet.where, headings=needed))
    log.warnings += text.warnings
    found, rivals, others = headings.find(text)
    speeds, categories = None, []
    if headings.takes_speeds:
        speeds = _speed_columns(text, plan, found, others, rivals, log)
        categories = [each.number for each in speeds.speeds]
        others = [i for i in others if i not in categories and i not in text.header.read]
    headings.take_misspelt(text, found, others, log)
    harmless = [i for i in others if i not in rivals and headings.is_harmless(text, i, found)]
    remarks = [i for i, heading in enumerate(text.header.cells) if headings.is_remark(heading)]
    text.know(*remarks)
    lines = [ItemRow(line, text, found, remarks) for line in text.rows]
    items = set(items_among(lines, text.own_rows, plan, categories, is_referred_to))
    rows, unplaced = [], []
    for row in lines:
        line = row.row
        caption, *more = set(filter(None, line.cells))
        if not more and plan.key != PLACE and (named := place_named(caption, places)):
            place = named
            line.read.update(line.open_columns())
        elif row in items:
            row.take_blanks()
            is_placed = place is None or (PLACE,) in row.filled
            rows.append(row if is_placed else row.given(place=Scalar(str(place), line.where)))
            unplaced += [row] * (place is None)
    _set_aside(harmless, plan, text, rows)
    _check_as_above(sheet, text, found, {"direction": rows, PLACE: unplaced}, log)
    return ItemTable(plan, text, rows, found, rivals, speeds)


def _set_aside(harmless: list[int], plan: SheetPlan, text: TextTable, rows: list[ItemRow]) -> None:
    """A cell that names a speed, or a speed's direction, is not harmless under any heading."""

    def matters(cell: str) -> bool:
        if plan.key == LINE_SPEED and subject_of(cell, None) == "direction":
            return True
        return plan.key != "crossing" and speed_columns.names_a_speed(cell)

    for index in harmless:
        if not any(matters(row.row.cells[index]) for row in rows):
            text.set_aside(index)


def _check_as_above(
    sheet: Sheet,
    text: TextTable,
    found: dict[Keys, Found],
    rows: dict[str, list[ItemRow]],
    log: Log,
) -> None:
    """An office writes a direction or a station once, for all the rows below it."""
    noted = {note.where for note in sheet.notes if is_explanation(note.text)}
    for column, index, _ in (found[key,] for key in rows if (key,) in found):
        # A starter's note on the heading says what a row with no place means.
        is_explained = column.key == PLACE and text.where_of_heading(index) in noted
        if is_explained or not column.could_mean_as_above:
            continue
        above, empty = "", []
        for line in (row.row for row in rows[column.key]):
            above = line.cells[index] or above
            if not line.cells[index] and not is_blank(above):
                empty.append((line.where_of(index), above))
        if empty:
            where, above = empty[0]
            cells = first_few([each.cell for each, _ in empty], 20)
            log.add("warning.empty-below", where, key=column.term, text=above[:80], cells=cells)


def _speed_columns(
    text: TextTable,
    plan: SheetPlan,
    found: dict[Keys, Found],
    others: list[int],
    rivals: dict[int, Found],
    log: Log,
) -> speed_columns.SpeedColumns:
    """What the reader of speeds finds beyond our own headings is added to `found`."""
    roles = _ROLES if plan.key == LINE_SPEED else {LINE_SPEED: "speed"}
    known = [
        speed_columns.SpeedColumn(
            index, text.header.cells[index], roles.get(column.key), unit or None
        )
        for column, index, unit in found.values()
    ]
    for index in others:  # words under "osobní" are no category's speeds
        cells = filled_cells(text, index)
        has_figures = any(map(str.isdigit, "".join(cells)))
        is_words = cells and not has_figures and not any(index in r.faults for r in text.rows)
        if is_words and speed_columns.role_of(text.header.cells[index]) == "speed":
            known.append(speed_columns.SpeedColumn(index, "", None, None))
    columns = speed_columns.columns_of(text, log, roles.values(), known)
    for column in plan.columns:
        if read := columns.by_role.get(roles.get(column.key, "")):
            found.setdefault(column.keys, Found(column, read.number, read.unit or ""))
    for each in columns.speeds:
        rivals.pop(each.number, None)
        speed = Found(plan.column(LINE_SPEED), each.number, each.unit or "")
        found.setdefault((LINE_SPEED,), speed)
    return columns
