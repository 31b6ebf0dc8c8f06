"""Tells a table's items from its captions and footers, which are left unread and so reported."""

import re
from collections.abc import Callable, Iterator

from lp_calc.reading.formats.workbook.cells import is_blank
from lp_calc.reading.formats.workbook.columns import GENERAL, LINE_SPEED, PLACE, SheetPlan
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.parsing.rows import TableRow
from lp_calc.reading.parsing.values import Choice

_FIGURE = re.compile(r"(?i)(km\.? ?)?[-+−–\[{]? ?[0-9]")
_SHORT_NAME = re.compile(r"\S{1,3}|\S*[0-9]\S*")
_CELLS_PER_MISFIT = 4  # a row with more bad values than that is no item with a typing error


def items_among(
    rows: list[ItemRow],
    own_rows: tuple[TableRow, ...],
    plan: SheetPlan,
    speeds: list[int],
    is_referred_to: Callable[[str], bool],
) -> Iterator[ItemRow]:
    """`speeds` are the columns of speeds. A name alone is an item only if it `is_referred_to`.

    After a gap, a row of several words begins a legend or a list of revisions. From there on it
    takes more to be an item.
    """
    by_line = {row.row.where.line: row for row in rows}
    last, is_apart, is_past_end = None, False, False
    for line in sorted([*(row.row for row in rows), *own_rows], key=lambda each: each.where.line):
        number, row = line.where.line, by_line.get(line.where.line)
        is_apart = is_apart or (last is not None and number > last + 1)
        last = number
        if row and _is_item(row, plan, speeds, is_referred_to, enough=3 if is_past_end else 2):
            is_apart = False
            yield row
        elif is_apart and len(set(filter(None, line.cells))) > 1:
            is_past_end = True


def _is_item(
    row: ItemRow,
    plan: SheetPlan,
    speeds: list[int],
    is_referred_to: Callable[[str], bool],
    enough: int,
) -> bool:
    """Whether `enough` cells look like values, or it has all it needs. Its errors come later."""
    cells = row.row.cells
    columns = {row.found[keys].place: row.found[keys].column for keys in row.filled}
    columns |= {i: plan.column(LINE_SPEED) for i in speeds if not is_blank(cells[i])}
    if plan is GENERAL or not columns:
        return bool(columns)
    if row.row.has_label:
        return False
    if len(columns) == 1:
        [(index, column)] = columns.items()
        return column.key == plan.key and (plan.key == PLACE or is_referred_to(cells[index]))
    likely = misfits = 0
    for index, column in columns.items():
        text = cells[index]
        if column.kind.unit or isinstance(column.kind, Choice):
            fits = bool(index in row.row.faults or _FIGURE.match(text) or column.meaning(text))
            likely, misfits = likely + fits, misfits + (not fits)
        else:
            likely += bool(_SHORT_NAME.fullmatch(text))
    is_whole = all(column.keys in row.filled for column in plan.columns if column.required)
    return likely >= enough or (is_whole and misfits <= len(columns) // _CELLS_PER_MISFIT)
