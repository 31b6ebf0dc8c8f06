"""Rows of text, whichever kind of file they came from."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from string import ascii_uppercase
from typing import Literal, NamedTuple

from lp_calc.core.notices import InputError, Notice, Where, notice
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.yaml_tree import Scalar

DASHES = ("-", "–", "—")  # what people put in a cell that they leave empty

_FORMULA_GUARD = re.compile("^'(?=[-=+@'])")
_NO_MARK = re.compile(r"#[A-ZÁ-Ž_/0]+[!?]|#N/A|#NENÍ_K_DISPOZICI")  # a spreadsheet's error values
_HASH_NUMBER = r"# ?[0-9]+\w?\.?"
_NO_MARK_OF_A_ROW = re.compile(f"{_HASH_NUMBER}|###+")  # the second is a value too wide to be shown


@dataclass
class TableRow:
    """`faults` says, by column, why a cell cannot be used. Such a cell's text is never blank.

    `fractions` are the columns in which a spreadsheet holds a number with decimals, not text.
    `merged` gives, for each column that a merged cell covers sideways, that cell's first column.
    `shown` has a number as its format shows it, where that adds letters or zeros: P0801 for 801.
    `read` and `aside` are its part of the file's account of cells. Copies of a row share them.
    """

    cells: list[str]
    where: Where
    faults: dict[int, Notice] = field(default_factory=dict)
    fractions: set[int] = field(default_factory=set)
    merged: dict[int, int] = field(default_factory=dict)
    hidden: bool = False
    struck_out: bool = False
    shown: dict[int, str] = field(default_factory=dict)
    read: set[int] = field(default_factory=set)
    aside: set[int] = field(default_factory=set)

    def where_of(self, column: int) -> Where:
        return self.where.at(self.where.line, letters(column))

    def cell(self, column: int) -> Scalar:
        """A cell whose value is needed. It counts as read from now on."""
        self.read.add(column)
        if column in self.merged:
            self.read.add(self.merged[column])
        if column in self.faults:
            raise InputError(self.faults[column])
        return Scalar(self.cells[column], self.where_of(column))

    def set_aside(self, *columns: int) -> None:
        """These cells, or else all of them, are known to change nothing."""
        self.aside.update(columns or range(len(self.cells)))

    def open_columns(self) -> list[int]:
        """Those of the filled cells that are neither read nor set aside."""
        filled = (i for i, cell in enumerate(self.cells) if cell and cell not in DASHES)
        unused = (index for index in filled if index not in self.read and index not in self.aside)
        return [index for index in unused if not is_users_own(self.cells[index])]

    def is_users_own(self, but: Collection[int] = ()) -> bool:
        """Whether it begins with `#`, apart from these columns."""
        first = next((c for i, c in enumerate(self.cells) if c and i not in but), "")
        return is_users_own(first) and not _NO_MARK_OF_A_ROW.fullmatch(first)

    @property
    def has_hash_number(self) -> bool:
        """`#5` may be a row's number, or the number 5 that is marked as the user's own."""
        return bool(re.fullmatch(_HASH_NUMBER, next(filter(None, self.cells), "")))

    @property
    def has_label(self) -> bool:
        """Whether it begins as the lines of a title block do: `Vypracoval:`."""
        return next(filter(None, self.cells), "").endswith(":")


class SheetNote(NamedTuple):
    """A note on a cell, a text box, or the words that a cell's number format adds to it."""

    text: str
    where: Where
    kind: Literal["note", "box", "format"]


@dataclass
class Sheet:
    """The rows that hold anything, all of one length. A CSV file is a sheet with no name."""

    where: Where
    rows: list[TableRow]
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    cut: bool = False  # it has values past the limits, which are not in `rows`
    warnings: tuple[Notice, ...] = ()  # about the sheet as a whole
    notes: list[SheetNote] = field(default_factory=list)
    margins: str = ""  # what is printed in its header and footer
    splits_at_commas: bool = False  # so a decimal comma pushes the rest of its row sideways

    @property
    def name(self) -> str:
        return self.where.sheet


def is_users_own(name: str) -> bool:
    """`#` marks what is never read. `#REF!` is a heading or a value that was lost."""
    return name.lstrip().startswith("#") and not _NO_MARK.match(name)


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
