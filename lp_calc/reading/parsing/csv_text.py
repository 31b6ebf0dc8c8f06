"""A CSV file as a sheet of text. Its separator is the one that gives the expected headings."""

import csv
from collections.abc import Iterator
from itertools import islice

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.headings import MOST_ROWS, TITLE_ROWS, IsHeader, find_header
from lp_calc.reading.parsing.rows import Sheet, TableRow, tidy, too_large
from lp_calc.reading.parsing.text import decoded
from lp_calc.texts import msg

_SEPARATORS = ";\t,|"
_CELL_LINES = 100  # the most that the quoted cells of one row may run over


def read_csv(source: Source, is_header: IsHeader) -> Sheet:
    where = Where(source.file)
    lines = decoded(source).rstrip(f"{_SEPARATORS} \n").split("\n")
    if len(lines) > limits.TABLE_ROWS:
        raise too_large(where)
    readings = []
    for separator in _SEPARATORS:
        top = _even(list(islice(_rows(lines, separator, where), TITLE_ROWS + MOST_ROWS)))
        if found := find_header([tidy(row) for row in top], is_header):
            header, _ = found
            readings.append((header.where.line, -sum(map(bool, header.cells)), separator))
    if not readings:
        return Sheet(where, [])
    first, _, separator = min(readings)
    rows = list(_rows(lines, separator, where))
    if unclosed := [row.faults[0] for row in rows if row.faults and row.where.line >= first]:
        raise InputError(*unclosed)
    cut = any(any(row.cells[limits.TABLE_COLUMNS :]) for row in rows)
    return Sheet(where, _even(rows), cut=cut, splits_at_commas=separator == ",")


def _rows(lines: list[str], separator: str, file: Where) -> Iterator[TableRow]:
    """The rows that hold anything. A quote that is never closed spoils only its own line."""
    first = 1
    while first <= len(lines):
        where = file.at(first)
        cells, taken = _record(lines[first - 1 : first - 1 + _CELL_LINES], separator)
        if cells is None:
            fault = notice("error.bad-table", where, cause=msg("damage.quote"))
            yield TableRow([lines[first - 1]], where, {0: fault})
        elif any(map(str.strip, cells)):
            yield TableRow(cells, where)
        first += taken


def _record(lines: list[str], separator: str) -> tuple[list[str] | None, int]:
    """The cells that begin on the first line, and how many lines they take."""
    # The reader goes on to the added line only while a quote is open.
    text = (f"{line}\n" for line in [*lines, ""])
    reader = csv.reader(text, delimiter=separator, skipinitialspace=separator != "\t")
    try:
        cells = next(reader)
    except csv.Error:
        return None, 1
    # Two stray quotes would make the rows between them one cell.
    inner = [line for cell in cells for line in cell.split("\n")[1:]]
    holds_rows = any(line.count(separator) >= len(cells) - 1 > 0 for line in inner)
    return (None, 1) if holds_rows or reader.line_num > len(lines) else (cells, reader.line_num)


def _even(rows: list[TableRow]) -> list[TableRow]:
    width = min(max((len(row.cells) for row in rows), default=0), limits.TABLE_COLUMNS)
    for row in rows:
        row.cells = [*row.cells, *[""] * width][:width]
    return rows
