"""The sheets of an XLSX file as rows of text."""

import io
import re
import warnings
import zipfile
from typing import Any

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.parsing import limits
from lp_calc.parsing.rows import TableRow, too_large

_CELL = re.compile(rb"""<(?:\w+:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Za-z]{0,3})([0-9]{1,9})""")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_UNCALCULATED = re.compile(
    rb"""\br="([A-Z]+[0-9]+)"[^<>]{0,200}><f[^<>]{0,200}(?:/>|>[^<]{0,8192}</f>)"""
    rb"""(?:<v ?/>|<v></v>)?</c>"""
)


def sheets(source: Source) -> list[list[TableRow]]:
    try:
        _check_parts(source)
        import pandas

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on styles, which we do not read
            with pandas.ExcelFile(io.BytesIO(source.content), engine="openpyxl") as file:
                frames = pandas.read_excel(file, None, header=None, dtype=object, na_filter=False)
                # A read-only sheet tells nothing of its merged cells but where its XML is.
                book: Any = file.book
                paths = {sheet.title: sheet._worksheet_path for sheet in book.worksheets}
        with zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            return [
                _rows(
                    frame.to_numpy().tolist(), archive.read(paths[name]), f"{source.file}[{name}]"
                )
                for name, frame in frames.items()
            ]
    except InputError:
        raise
    except Exception as error:  # a damaged archive can raise nearly anything
        cause = f"{type(error).__name__}: {error}"[:200]
        raise InputError(notice("error.bad-table", Where(source.file), cause=cause)) from None


def _rows(values: list[list[object]], xml: bytes, sheet: str) -> list[TableRow]:
    """A cell that is merged downwards holds in each of its rows, as it does to the eye."""
    cells = [[_text(value) for value in row] for row in values]
    budget = limits.TABLE_ROWS * limits.TABLE_COLUMNS
    for letters, first, last in _MERGED.findall(xml):
        column, rows = _column_number(letters) - 1, cells[int(first) - 1 : int(last)]
        if (budget := budget - len(rows)) < 0:
            raise ValueError("merged ranges overlap")
        for row in rows[1:]:
            row[column : column + 1] = rows[0][column : column + 1]
    return [TableRow(row, Where(sheet, line)) for line, row in enumerate(cells, start=1)]


def _check_parts(source: Source) -> None:
    """Looks at the XML first: pandas would unpack anything, and fill up to the furthest cell."""
    with zipfile.ZipFile(io.BytesIO(source.content)) as archive:
        parts = archive.infolist()
        limit = limits.WORKBOOK_UNPACKED_BYTES
        if sum(part.file_size for part in parts) > limit:
            raise InputError(notice("error.file-too-large", Where(source.file), limit=limit))
        rows = 0
        for part in parts:
            xml = archive.read(part)
            if b"<!DOCTYPE" in xml or b"<!ENTITY" in xml:
                raise InputError(notice("error.bad-table", Where(source.file), cause="DOCTYPE"))
            cells = _CELL.findall(xml) if b"sheetData" in xml else []
            rows += max((int(row) for _, row in cells), default=0)
            columns = max(map(_column_number, {letters for letters, _ in cells}), default=0)
            if rows > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS:
                raise too_large(source)
            # Such a cell would read as empty, and an empty speed is one that does not count.
            for match in _UNCALCULATED.finditer(xml):
                if b't="str"' not in match[0]:
                    cell = match[1].decode()
                    raise InputError(notice("error.uncalculated", Where(source.file), cell=cell))


def _column_number(letters: bytes) -> int:
    return sum((code - 64) * 26**place for place, code in enumerate(reversed(letters.upper())))


def _text(cell: object) -> str:
    # Excel holds 10.3 in binary and shows 15 digits; those are what the user typed.
    # An error value comes as NaN, and must stay something that is no number.
    return f"{cell:.15g}".replace("nan", "#N/A") if isinstance(cell, float) else str(cell)
