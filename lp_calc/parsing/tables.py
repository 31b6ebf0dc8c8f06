"""CSV and XLSX files as rows of text with their line numbers, whatever Excel made of them."""

import io
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.messages import Message
from lp_calc.parsing import limits
from lp_calc.parsing.rows import TableRow, too_large
from lp_calc.parsing.text import decoded

_SEPARATORS = ";\t,|"
_TITLE_LINES = 50  # how far down the headings are looked for
_FORMULA_GUARD = re.compile("^'(?=[-=+@'])")


class TextTable(NamedTuple):
    header: TableRow
    rows: list[TableRow]  # as long as the header, none of them empty


def is_workbook(source: Source) -> bool:
    return source.content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_table(
    source: Source, is_header: Callable[[list[str]], bool], headings: Message
) -> TextTable:
    """The table under the first row that `is_header`; `headings` says what was looked for."""
    if is_workbook(source):
        from lp_calc.parsing.workbooks import sheets

        candidates = sheets(source)
    else:
        candidates = _csv(source, is_header)
    tables = [table for rows in candidates if (table := _under_header(rows, is_header))]
    if not tables:
        raise InputError(notice("error.no-header", Where(source.file, 1), headings=headings))
    if len(tables) > 1:
        raise InputError(notice("error.several-tables", tables[1].header.where))
    if not tables[0].rows:
        raise InputError(notice("error.empty-table", tables[0].header.where))
    return tables[0]


def _under_header(rows: list[TableRow], is_header: Callable[[list[str]], bool]) -> TextTable | None:
    rows = [TableRow([_cleaned(cell) for cell in row.cells], row.where) for row in rows]
    filled = [row for row in rows if any(row.cells)]
    index = next((i for i, row in enumerate(filled[:_TITLE_LINES]) if is_header(row.cells)), None)
    if index is None:
        return None
    header = filled[index]
    # A table that runs over pages repeats its headings.
    body = [row for row in filled[index + 1 :] if row.cells != header.cells]
    unheaded = [
        notice("error.cell-without-heading", row.where, text=cell[:40])
        for row in body
        for heading, cell in zip(header.cells, row.cells, strict=True)
        if cell and not heading
    ]
    if unheaded:
        raise InputError(*unheaded)
    return TextTable(header, body)


def _cleaned(cell: str) -> str:
    return _FORMULA_GUARD.sub("", " ".join(cell.split()))


def _csv(source: Source, is_header: Callable[[list[str]], bool]) -> list[list[TableRow]]:
    import pandas

    text = decoded(source)
    lines = text.split("\n")
    found = next(_headers(lines, is_header), None)
    if found is None:
        return []
    first, separator = found
    width = max(line.count(separator) for line in lines[first:]) + 1
    if len(lines) > limits.TABLE_ROWS or width > limits.TABLE_COLUMNS:
        raise too_large(source)
    try:
        frame = pandas.read_csv(
            io.StringIO("\n".join(lines[first:])),
            sep=separator,
            header=None,
            names=range(width),
            index_col=False,
            dtype=str,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=separator != "\t",
        )
    except pandas.errors.ParserError as error:
        unclosed = next((i for i, line in enumerate(lines) if line.count('"') % 2), first)
        where = Where(source.file, unclosed + 1)
        raise InputError(notice("error.bad-table", where, cause=str(error).strip())) from None
    rows, line = [], first + 1
    for cells in frame.to_numpy().tolist():
        rows.append(TableRow(cells, Where(source.file, line)))
        line += 1 + sum(cell.count("\n") for cell in cells)
    return [rows]


def _headers(lines: list[str], is_header: Callable[[list[str]], bool]) -> Iterator[tuple[int, str]]:
    """The separator is the one that makes a line into the headings that are looked for."""
    for index, line in enumerate(lines[:_TITLE_LINES]):
        for separator in sorted(_SEPARATORS, key=lambda each: each not in line):
            cells = line[:10_000].split(separator)[: limits.TABLE_COLUMNS]
            if is_header([_cleaned(cell).strip('"') for cell in cells]):
                yield index, separator
