"""One sheet's XML as rows of text, with what is wrong with each cell."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lp_calc.core.notices import Notice, Where, notice
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.rows import Sheet, SheetNote, TableRow, letters, too_large
from lp_calc.reading.parsing.text import visible
from lp_calc.reading.parsing.xlsx.addresses import Area, numbered
from lp_calc.reading.parsing.xlsx.markup import is_set, is_unset, joined, runs_of, unescaped
from lp_calc.reading.parsing.xlsx.number_formats import NumberFormat, number_format

# A sum of typed decimals is off by less than the noise, and nobody types more decimals than these.
_DECIMALS, _NOISE = 6, 1e-9


class Stored(NamedTuple):
    """How far the stored values of formulas can be trusted."""

    by_no_spreadsheet: bool
    is_manual: bool
    is_stale: bool  # the workbook was saved without being calculated


class RichText(NamedTuple):
    """A cell's text, whose parts may each have a font of their own."""

    text: str
    strikes: frozenset[bool | None]  # whether each part is struck out; None if as its cell is
    is_partly_raised: bool


class SharedParts(NamedTuple):
    """What all sheets share."""

    strings: list[RichText]
    formats: list[NumberFormat]  # by style
    struck_out: set[int]  # styles
    epoch: datetime
    stored: Stored


class _Value(NamedTuple):
    text: str
    fault: str = ""  # the key of its error
    is_fraction: bool = False
    shown: str = ""  # what its number format makes of it
    is_struck_out: bool | None = None  # None if as its cell's style says
    words: str = ""  # that its number format adds


_Grid = dict[int, dict[int, _Value]]  # by row and by column, both counted from 1


def read_sheet(xml: Element, where: Where, book: SharedParts) -> Sheet:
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
        is_struck_out = value.is_struck_out
        if is_struck_out or (is_struck_out is None and int(cell.get("s", 0)) in book.struck_out):
            struck_out.add(line)
        if value.fault in ("error.uncalculated", "error.stale-formula"):
            spreading += [(each.attrib["ref"], True) for each in cell.iterfind("f[@t='array']")]
    merged = _spread(grid, spreading, where)
    width = max((max(values) for values in grid.values()), default=0)
    rows = [_row(grid[line], width, where.at(line)) for line in sorted(grid)]
    for each in rows:
        each.merged = merged.get(each.where.line, {})
        each.hidden, each.struck_out = each.where.line in hidden, each.where.line in struck_out
    notes = [
        SheetNote(value.words, where.at(line, letters(column - 1)), "format")
        for line, values in grid.items()
        for column, value in values.items()
        if value.words
    ]
    columns, warnings = _hidden_columns(xml, width), _doubts(xml, where, book.stored)
    return Sheet(where, rows, hidden_columns=columns, cut=cut, warnings=warnings, notes=notes)


def _doubts(xml: Element, where: Where, stored: Stored) -> tuple[Notice, ...]:
    """Excel calculates a manual workbook as it saves, but another program need not."""
    if stored.is_manual and not stored.is_stale and xml.find("sheetData/row/c/f") is not None:
        return (notice("warning.manual-calculation", where),)
    return ()


def string_of(element: Element) -> RichText:
    runs = [run for run in element.iterfind("r") if run.findtext("t", "").strip()]
    strikes = {_is_struck_out(run.find("rPr")) for run in runs}
    if element.findtext("t", "").strip():
        strikes.add(None)
    raised = [run.find("rPr/vertAlign[@val='superscript']") is not None for run in runs]
    return RichText(unescaped(joined(runs_of(element))), frozenset(strikes), any(raised))


def _is_struck_out(font: Element | None) -> bool | None:
    if font is None:
        return None
    return any(not is_unset(each, "val") for each in font.iterfind("strike"))


def _cells(xml: Element) -> Iterator[tuple[int, int, Element, Element]]:
    for _, row, cells in numbered(xml):
        yield from ((*address, row, cell) for address, cell in cells if len(cell))


def _value(cell: Element, book: SharedParts) -> _Value:
    kind, stored, formula = cell.get("t", "n"), cell.findtext("v"), cell.findtext("f")
    style = int(cell.get("s", 0))
    shape = book.formats[style] if style < len(book.formats) else number_format("")
    if (inline := cell.find("is")) is not None:
        return _rich_text(string_of(inline), shape, style in book.struck_out)
    if formula is not None:
        # Empty text is a result. A program that does not calculate stores nothing, or a 0.
        is_missing = stored is None or (not stored.strip() and kind != "str")
        if is_missing or (book.stored.by_no_spreadsheet and stored == "0"):
            return _Value(f"={formula}", "error.uncalculated")
        if book.stored.is_stale:
            return _Value(f"={formula}", "error.stale-formula")
    if kind == "e":
        return _Value(stored or "#N/A", "error.error-value")
    if not stored or not stored.strip():
        return _Value("")
    match kind:
        case "s":
            return _rich_text(book.strings[int(stored)], shape, style in book.struck_out)
        case "b":
            return _Value("true" if stored in ("1", "true") else "false")
        case "d":
            return _Value(stored.replace("T", " ").removesuffix(" 00:00:00"), "error.became-date")
        case "n":
            return _number(float(stored), shape, book.epoch)
    return _text(unescaped(stored), shape)


def _rich_text(string: RichText, shape: NumberFormat, is_cell_struck_out: bool) -> _Value:
    """Read as plain text, a corrected `10,480 250` or a footnote's mark would be more digits."""
    strikes = {is_cell_struck_out if each is None else each for each in string.strikes}
    fault = "error.superscript" if string.is_partly_raised else ""
    fault = "error.partly-struck-out" if len(strikes) > 1 else fault
    return _text(string.text, shape)._replace(fault=fault, is_struck_out=strikes == {True})


def _text(text: str, shape: NumberFormat) -> _Value:
    text = visible(text)
    return _Value(text, shown=shape.shown_text(text))


def _number(number: float, shape: NumberFormat, epoch: datetime) -> _Value:
    if shape.is_date:
        return _Value(_date(number, epoch), "error.became-date")
    if shape.is_percentage:
        return _Value(f"{_decimal(number * 100)} %")
    text = _decimal(number)
    return _Value(text, is_fraction="." in text, shown=shape.shown_number(text), words=shape.words)


def _decimal(number: float) -> str:
    """Excel holds 10.3 in binary and shows 15 digits. After 2056.3 − 2020.3 even those are off."""
    short = round(number, _DECIMALS) + 0.0  # the sum has no negative zero
    return f"{short if abs(number - short) < _NOISE else number:.15g}"


def _date(days: float, epoch: datetime) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return "###"  # as a spreadsheet shows a number that is no date
    return str(moment.time() if 0 <= days < 1 else moment).removesuffix(" 00:00:00")


def _spread(grid: _Grid, ranges: list[tuple[str, bool]], where: Where) -> dict[int, dict[int, int]]:
    """A cell that is merged downwards holds in each of its rows, as it does to the eye.

    An array formula with no stored value leaves its whole range without one. Returns what is
    merged sideways, by row: only the headings tell whether that covers a column of its own.
    """
    sideways: dict[int, dict[int, int]] = {}
    budget = limits.TABLE_ROWS * limits.TABLE_COLUMNS
    for address, is_array in ranges:
        area = Area.of(address)
        top, left = area.first
        value = grid.get(top, {}).get(left)
        if value is None:
            continue
        columns = range(left, min(area.columns.stop, limits.TABLE_COLUMNS + 1))
        lines = range(top, min(area.rows.stop, limits.TABLE_ROWS + 1))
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
    for number, (text, fault, is_fraction, shown, *_) in values.items():
        row.cells[number - 1] = text
        if fault:
            at = row.where_of(number - 1)
            has_no_value = fault in ("error.uncalculated", "error.stale-formula")
            quoted = {} if has_no_value else {"text": text[:40]}
            row.faults[number - 1] = notice(fault, at, cell=at.cell, **quoted)
        if shown and shown != text:
            row.shown[number - 1] = " ".join(shown.split())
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
