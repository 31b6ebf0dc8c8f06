"""One sheet's XML as rows of text, with what is wrong with each cell."""

import re
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape

from lp_calc.core.notices import Where, notice
from lp_calc.parsing import limits
from lp_calc.parsing.rows import Sheet, TableRow, too_large

_LITERALS = re.compile(r'"[^"]*"|\\.')  # in a number format


class Book(NamedTuple):
    """What all sheets share. A stale book was written by a program that does not calculate."""

    strings: list[str]
    formats: list[str]  # by style
    struck_out: set[int]  # styles
    epoch: datetime
    is_stale: bool


class _Value(NamedTuple):
    text: str
    fault: str = ""  # the key of its error
    is_fraction: bool = False


_Grid = dict[int, dict[int, _Value]]  # by row and by column, both counted from 1


def read_sheet(xml: Element, where: Where, book: Book) -> Sheet:
    """Only values count towards the limits: formatting often reaches the sheet's last cell."""
    grid: _Grid = {}
    hidden, struck_out, cut = set(), set(), False
    spreading = [(each.attrib["ref"], False) for each in xml.iterfind("mergeCells/mergeCell")]
    for line, column, row, cell in _cells(xml):
        value = _value(cell, book)
        if not value.text.strip():
            continue
        if line > limits.TABLE_ROWS or column > limits.TABLE_COLUMNS:
            cut = True
            continue
        grid.setdefault(line, {})[column] = value
        if is_set(row, "hidden") or float(row.get("ht", 1)) == 0:
            hidden.add(line)
        if int(cell.get("s", 0)) in book.struck_out:
            struck_out.add(line)
        if value.fault == "error.uncalculated":
            spreading += [(each.attrib["ref"], True) for each in cell.iterfind("f[@t='array']")]
    merged = _spread(grid, spreading, where)
    width = max((max(values) for values in grid.values()), default=0)
    rows = [_row(grid[line], width, where.at(line)) for line in sorted(grid)]
    for each in rows:
        each.merged = merged.get(each.where.line, {})
        each.hidden, each.struck_out = each.where.line in hidden, each.where.line in struck_out
    return Sheet(where, rows, hidden_columns=_hidden_columns(xml, width), cut=cut)


def is_set(element: Element, attribute: str) -> bool:
    return element.get(attribute) in ("1", "true")


def string_of(element: Element) -> str:
    """Text in one run or in several, without its phonetic guides."""
    runs = [*element.iterfind("t"), *element.iterfind("r/t")]
    return unescape("".join(run.text or "" for run in runs))


def _cells(xml: Element) -> Iterator[tuple[int, int, Element, Element]]:
    """A row or a cell that states no address follows the one before it."""
    line = 0
    for row in xml.iterfind("sheetData/row"):
        line, column = int(row.get("r", line + 1)), 0
        for cell in row.iterfind("c"):
            address = cell.get("r")
            line, column = coordinate_to_tuple(address) if address else (line, column + 1)
            if len(cell):
                yield line, column, row, cell


def _value(cell: Element, book: Book) -> _Value:
    kind, stored, formula = cell.get("t", "n"), cell.findtext("v"), cell.findtext("f")
    if (inline := cell.find("is")) is not None:
        return _Value(string_of(inline))
    if formula is not None:
        # Empty text is a result. A program that does not calculate stores nothing, or a 0.
        is_missing = stored is None or (not stored.strip() and kind != "str")
        if is_missing or (book.is_stale and stored == "0"):
            return _Value(f"={formula}", "error.uncalculated")
    if kind == "e":
        return _Value(stored or "#N/A", "error.error-value")
    if not stored or not stored.strip():
        return _Value("")
    match kind:
        case "s":
            return _Value(book.strings[int(stored)])
        case "b":
            return _Value("true" if stored in ("1", "true") else "false")
        case "d":
            return _Value(stored.replace("T", " ").removesuffix(" 00:00:00"), "error.became-date")
        case "n":
            style = int(cell.get("s", 0))
            code = book.formats[style] if style < len(book.formats) else ""
            return _number(float(stored), code, book.epoch)
    return _Value(unescape(stored))


def _number(number: float, code: str, epoch: datetime) -> _Value:
    # Excel holds 10.3 in binary and shows 15 digits; those are what the user typed.
    text = f"{number:.15g}"
    if is_date_format(code):
        try:
            text = str(from_excel(number, epoch)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            text = "###"  # as a spreadsheet shows a number that is no date
        return _Value(text, "error.became-date")
    if "%" in _LITERALS.sub("", code):
        return _Value(f"{number * 100:.15g} %")
    return _Value(text, is_fraction="." in text)


def _spread(grid: _Grid, ranges: list[tuple[str, bool]], where: Where) -> dict[int, dict[int, int]]:
    """A cell that is merged downwards holds in each of its rows, as it does to the eye.

    An array formula with no stored value leaves its whole range without one. Returns what is
    merged sideways, by row: only the headings tell whether that covers a column of its own.
    """
    sideways: dict[int, dict[int, int]] = {}
    budget = limits.TABLE_ROWS * limits.TABLE_COLUMNS
    for address, is_array in ranges:
        left, top, right, bottom = (each or 1 for each in range_boundaries(address))
        value = grid.get(top, {}).get(left)
        if value is None:
            continue
        columns = range(left, min(right, limits.TABLE_COLUMNS) + 1)
        lines = range(top, min(bottom, limits.TABLE_ROWS) + 1)
        if (budget := budget - len(lines) * len(columns)) < 0:
            raise too_large(where)
        # A row with nothing of its own only makes the one above it taller.
        for line in filter(grid.__contains__, lines):
            grid[line].update(dict.fromkeys(columns if is_array else [left], value))
            if not is_array:
                sideways.setdefault(line, {}).update({each - 1: left - 1 for each in columns[1:]})
    return sideways


def _row(values: dict[int, _Value], width: int, where: Where) -> TableRow:
    row = TableRow([""] * width, where)
    for number, (text, fault, is_fraction) in values.items():
        row.cells[number - 1] = text
        if fault:
            at = row.where_of(number - 1)
            row.faults[number - 1] = notice(fault, at, cell=at.cell, text=text[:40])
        if is_fraction:
            row.fractions.add(number - 1)
    return row


def _hidden_columns(xml: Element, width: int) -> frozenset[int]:
    return frozenset(
        column
        for each in xml.iterfind("cols/col")
        if is_set(each, "hidden") or float(each.get("width", 1)) == 0
        for column in range(int(each.attrib["min"]) - 1, min(int(each.attrib["max"]), width))
    )
