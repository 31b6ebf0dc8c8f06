"""Rows of text, whichever kind of file they came from."""

import re
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from lp_calc.core.notices import InputError, Notice, Where, notice
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.yaml_tree import Scalar

DASHES = ("-", "–", "—")  # what people put in a cell that they leave empty

_FORMULA_GUARD = re.compile("^'(?=[-=+@'])")


@dataclass
class TableRow:
    """`faults` says, by column, why a cell cannot be used. Such a cell's text is never blank.

    `fractions` are the columns in which a spreadsheet holds a number with decimals, not text.
    `merged` gives, for each column that a merged cell covers sideways, that cell's first column.
    `shown` has a number as its format shows it, where that adds letters or zeros: P0801 for 801.
    """

    cells: list[str]
    where: Where
    faults: dict[int, Notice] = field(default_factory=dict)
    fractions: set[int] = field(default_factory=set)
    merged: dict[int, int] = field(default_factory=dict)
    hidden: bool = False
    struck_out: bool = False
    shown: dict[int, str] = field(default_factory=dict)

    def where_of(self, column: int) -> Where:
        return self.where.at(self.where.line, letters(column))

    def cell(self, column: int) -> Scalar:
        """A cell whose value is needed."""
        if column in self.faults:
            raise InputError(self.faults[column])
        return Scalar(self.cells[column], self.where_of(column))


@dataclass
class Sheet:
    """The rows that hold anything, all of one length. A CSV file is a sheet with no name."""

    where: Where
    rows: list[TableRow]
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    cut: bool = False  # it has values past the limits, which are not in `rows`
    warnings: tuple[Notice, ...] = ()  # about the sheet as a whole

    @property
    def name(self) -> str:
        return self.where.sheet


def tidy(row: TableRow) -> TableRow:
    """Each cell on one line, and without the apostrophe that keeps text from being a formula."""
    cells = [_FORMULA_GUARD.sub("", " ".join(cell.split())) if cell else "" for cell in row.cells]
    return replace(row, cells=cells)


def guarded(text: str) -> str:
    """Text that `tidy` gives back as it is."""
    return f"'{text}" if _FORMULA_GUARD.match(text) else text


def letters(column: int) -> str:
    """A spreadsheet's name for a column that is counted from 0."""
    before, last = divmod(column, len(ascii_uppercase))
    return (letters(before - 1) if before else "") + ascii_uppercase[last]


def too_large(where: Where) -> InputError:
    facts = {"rows": limits.TABLE_ROWS, "columns": limits.TABLE_COLUMNS}
    return InputError(notice("error.table-too-large", where, **facts))
