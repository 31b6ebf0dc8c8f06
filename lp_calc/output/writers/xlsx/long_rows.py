"""The rows of a long table, written as XML and put into the file that XlsxWriter has made.

A line's profiles and their check have hundreds of thousands of cells. XlsxWriter takes several
times as long over each, and holds them all in memory.
"""

import io
from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter.utility import xl_col_to_name

from lp_calc.reading.parsing.xlsx.markup import escaped

_LONGEST_CELL = 32_767  # characters
_QUICK = 2  # of zlib's nine levels


class LongRows:
    """Stands in for a worksheet, with the same methods. `set_row` ends a row."""

    def __init__(self, worksheet: Any, columns: int) -> None:
        self.part = f"xl/worksheets/sheet{worksheet.index + 1}.xml"
        self.xml = io.BytesIO()
        self.following = b""  # how the row after these begins
        self._starts = [f'<c r="{xl_col_to_name(index)}' for index in range(columns)]
        self._cells: list[str] = []
        # XlsxWriter has no public way to a format's number.
        self._style = cache(lambda style: f'" s="{style._get_xf_index()}"')

    def write_number(self, row: int, column: int, value: float, style: Any) -> None:
        self._add(row, column, style, f"><v>{value:.16G}</v></c>")

    def write_formula(self, row: int, column: int, formula: str, style: Any, value: str) -> None:
        self._add(row, column, style, f"><f>{escape(formula[1:], False)}</f><v>{value}</v></c>")

    def write_string(self, row: int, column: int, text: str, style: Any) -> None:
        self._add(row, column, style, _string(text))

    def write_blank(self, row: int, column: int, _: None, style: Any) -> None:
        self._add(row, column, style, "/>")

    def set_row(self, row: int, height: float) -> None:
        cells, self._cells = "".join(self._cells), []
        self.xml.write(f'<row r="{row + 1}" ht="{height}" customHeight="1">{cells}</row>'.encode())
        self.following = b'<row r="%d"' % (row + 2)

    def _add(self, row: int, column: int, style: Any, rest: str) -> None:
        self._cells.append(f"{self._starts[column]}{row + 1}{self._style(style)}{rest}")


@lru_cache(maxsize=4096)
def _string(text: str) -> str:
    content = escape(escaped(text[:_LONGEST_CELL]), False)
    return f' t="inlineStr"><is><t xml:space="preserve">{content}</t></is></c>'


def with_long_rows(workbook: bytes, tables: Sequence[LongRows]) -> bytes:
    """The workbook must have the row that follows each table's long rows."""
    stream = io.BytesIO()
    with (
        ZipFile(io.BytesIO(workbook)) as source,
        ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=_QUICK) as archive,
    ):
        for name in source.namelist():
            rest = source.read(name)
            with archive.open(name, "w") as part:
                for rows in (each for each in tables if each.part == name):
                    at = rest.index(rows.following)
                    part.write(rest[:at])
                    part.write(rows.xml.getbuffer())
                    rest = rest[at:]
                part.write(rest)
    return stream.getvalue()
