"""Finds a table's headings, which may take several rows, and joins them into one."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import TypeAlias

from lp_calc.reading.parsing.rows import TableRow, is_users_own
from lp_calc.reading.parsing.units import unit_name

IsHeader: TypeAlias = Callable[[list[str]], bool]

TITLE_ROWS = 50  # how far down the headings are looked for
MOST_ROWS = 3  # a group's heading, the column's own, and its unit

_BRACKETED = re.compile(r"\[[^\]]*\]|\([^)]*\)")
_NUMBER = re.compile(r"(?i)(km\.? ?)?[-+−–]? ?[0-9]")


def find_header(rows: list[TableRow], is_header: IsHeader) -> tuple[TableRow, range] | None:
    """The joined headings, and which of `rows` they take."""
    for first, row in enumerate(rows[:TITLE_ROWS]):
        cells, end = row.cells, first + 1 if is_header(row.cells) else None
        joined = cells
        for last, below in enumerate(rows[first + 1 : first + MOST_ROWS], start=first + 1):
            if not _continues(rows[last - 1 : last + TITLE_ROWS], is_header, is_complete=bool(end)):
                break
            joined = _joined(joined, below.cells)
            if is_header(joined):
                cells, end = joined, last + 1
        if end:
            return TableRow(cells, row.where), range(first, end)
    return None


def has_values(row: TableRow) -> bool:
    """Whether it holds a number or a formula, as no row of headings does. A unit may be raised."""
    is_faulty = any(fault.code != "superscript" for fault in row.faults.values())
    return is_faulty or any(_NUMBER.match(cell) for cell in row.cells)


def _continues(rows: list[TableRow], is_header: IsHeader, *, is_complete: bool) -> bool:
    """Whether the second row is more of the headings. A row of data must never pass for that."""
    above, row, further = rows[0].cells, rows[1], rows[2:]
    if has_values(row):
        return False
    pairs = list(zip(above, row.cells, strict=True))
    if all(_is_unit(cell) for upper, cell in pairs if cell not in ("", "-", "–", upper)):
        return True
    if any(cell == upper for upper, cell in pairs if cell):  # merged downwards
        return True
    if not is_complete:
        return not is_header(row.cells)  # else what stands above it is a title
    if further and not any(_NUMBER.match(cell) for each in further for cell in each.cells):
        return False  # in a table of words, a first row with a note beside it looks the same
    # One heading over several columns, each of which is named below it.
    return any(
        first and second and left and right in ("", left)
        for (left, first), (right, second) in pairwise(pairs)
    )


def _joined(above: list[str], below: list[str]) -> list[str]:
    joined, group = [], ""
    for upper, cell in zip(above, below, strict=True):
        group = (upper or group) if cell else ""
        if cell in ("", "-", "–", "[-]", "[–]", upper) or upper.endswith(f" {cell}"):
            joined.append(upper)
        elif is_users_own(cell):
            joined.append(cell)
        elif group and _is_unit(cell) and not _BRACKETED.fullmatch(cell):
            joined.append(f"{group} [{cell}]")
        else:
            joined.append(f"{group} {cell}".lstrip())
    return joined


def _is_unit(cell: str) -> bool:
    return bool(unit_name(cell) or re.fullmatch(r"\[.*\]", cell) or unit_name(cell.strip("()")))
