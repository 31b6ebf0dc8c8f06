"""Cell references such as `B7` and `B7:D9`. Rows and columns are counted from 1."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lp_calc.reading.parsing.rows import letters

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]+)")


class Address(NamedTuple):
    row: int
    column: int

    @classmethod
    def of(cls, reference: str) -> "Address":
        if not (found := _CELL.fullmatch(reference)):
            raise ValueError(f"{reference} is no cell")
        return cls(int(found[2]), column_number(found[1]))

    @property
    def letters(self) -> str:
        return letters(self.column - 1)

    def __str__(self) -> str:
        return f"{self.letters}{self.row}"


class Area(NamedTuple):
    rows: range
    columns: range

    @classmethod
    def of(cls, reference: str) -> "Area":
        """Of a cell, a range, or whole rows or columns."""
        rows = [int(each) for each in re.findall("[0-9]+", reference)] or [1, LAST_ROW]
        named = re.findall("[A-Za-z]+", reference)
        columns = [column_number(each) for each in named] or [1, LAST_COLUMN]
        return cls(range(rows[0], rows[-1] + 1), range(columns[0], columns[-1] + 1))

    @property
    def first(self) -> Address:
        return Address(self.rows.start, self.columns.start)


def column_number(name: str) -> int:
    number = 0
    for letter in name.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def numbered(sheet: Element) -> Iterator[tuple[int, Element, list[tuple[Address, Element]]]]:
    """Each row with its cells. One that states no address follows the one before it."""
    line = 0
    for row in sheet.iterfind("sheetData/row"):
        line, column, cells = int(row.get("r", line + 1)), 0, []
        for cell in row.iterfind("c"):
            stated = cell.get("r")
            line, column = address = Address.of(stated) if stated else Address(line, column + 1)
            cells.append((address, cell))
        yield line, row, cells
