"""The account of a file's cells. Each is read, or set aside, or left over and reported.

A cell counts as read once `TableRow.cell` has given its value, and a heading once its reader has
called `TextTable.know`. Nothing here searches for dangerous text: what no reader took is left over.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from lp_calc.core.notices import Notice, Where, first_few, notice
from lp_calc.reading.parsing.headings import TITLE_ROWS
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import DASHES, Sheet, TableRow, is_users_own, letters, tidy
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.yaml_tree import Scalar
from lp_calc.texts import Message, msg

LeftoverKind: TypeAlias = Literal[
    "sheet",  # on which no table was read
    "table",  # a second one, below the first
    "title",  # a row above the headings
    "rows",  # several titles, captions or footers, one below the other
    "above",  # the rows above the headings that look like those below
    "column",  # with its heading, which is the first cell
    "heading",  # not known as a whole, though the values under it were read
    "row",  # a caption or a footer
    "unheaded",  # the cells of one column that has no heading
    "cell",  # under a known heading, in a row that was read
    "note",
    "box",
    "format",  # words in a cell's number format
    "margin",  # the printed header and footer, which only a reader that judges them reports
]

_WARNINGS = {"above": "warning.rows-above-headings", "unheaded": "warning.unheaded-cells"}
_AUTHOR = re.compile(r"^\w+\.?( \w+\.?){0,2}: ")  # with which Excel begins a note
_QUOTED, _MOST_NAMED = 160, 20  # characters, and places


class Leftover(NamedTuple):
    """Text that was not understood, and that one change of the file would settle."""

    part: LeftoverKind
    cells: tuple[Scalar, ...]
    sheet: Sheet
    table: TextTable | None = None
    column: int | None = None

    @property
    def where(self) -> Where:
        return self.cells[0].where if self.cells else self.sheet.where

    @property
    def text(self) -> str:
        return " | ".join(cell.text for cell in self.cells)

    @property
    def warning(self) -> Notice:
        return self.notice(_WARNINGS.get(self.part, "warning.not-read"))

    def notice(self, key: str, /, **facts: object) -> Notice:
        """Under any key whose text has the fields `part`, which quotes it, and `cure`."""
        facts.setdefault("cure", msg(f"cure.{self.part}"))
        return notice(key, self.where, part=self.quoted, **facts)

    def is_plain_title(self, names: Iterable[str]) -> bool:
        """Whether it holds only `names`, numbers and dates. A later page may repeat a title."""
        has_figures = len(self.cells) > 1 and any(is_number(cell.text) for cell in self.cells)
        if self.part not in ("title", "row") or has_figures:
            return False
        words = rest = "_".join(["", *(plain(cell.text) for cell in self.cells), ""])
        for name in sorted(filter(None, map(plain, names)), key=len, reverse=True):
            rest = re.sub(f"(?<=_){re.escape(name)}(?=_)", "", rest)
        return bool(re.fullmatch("[0-9_]*", rest)) and (self.part == "title" or rest != words)

    @property
    def quoted(self) -> Message:
        text = self.cells[0].text if self.part == "column" else self.text
        facts: dict[str, object] = {"text": text[:_QUOTED] + "…" * (len(text) > _QUOTED)}
        if self.part == "column" and len(self.cells) > 1:
            return msg("part.filled-column", value=self.cells[1].text[:_QUOTED], **facts)
        if self.part == "sheet":
            facts["name"] = self.sheet.name
        elif self.part in ("rows", "above", "unheaded"):
            by_row = self.part != "unheaded" or not self.sheet.name
            places = (cell.where.line if by_row else cell.where.cell for cell in self.cells)
            facts["places"] = first_few(list(dict.fromkeys(places)), _MOST_NAMED)
        if self.part == "unheaded":
            facts["column"] = letters(self.column or 0)
        return msg(f"part.{self.part}", **facts)


def leftovers(sheets: Iterable[Sheet], tables: Iterable[TextTable]) -> Iterator[Leftover]:
    """To be called once the `tables` on these sheets have been read."""
    by_name = {table.sheet: table for table in tables}
    for sheet in sheets:
        if is_users_own(sheet.name):
            continue
        notes = [each for each in sheet.notes if not is_users_own(_AUTHOR.sub("", each.text))]
        if table := by_name.get(sheet.name):
            yield from _beside(table, sheet)
            own = _own_places(sheet, table) if notes else set()
            for note in notes:
                if note.kind == "box" or own.isdisjoint((note.where.line, note.where.column)):
                    yield Leftover(note.kind, (Scalar(note.text, note.where),), sheet, table)
            continue
        cells = _open(row for row in map(tidy, sheet.rows) if not row.is_users_own())
        cells += tuple(Scalar(each.text, each.where) for each in notes)
        if cells or sheet.cut:
            yield Leftover("sheet", cells, sheet)


def joined_rows(parts: Iterable[Leftover]) -> list[Leftover]:
    """The lines of a title block or of a legend are one cause."""
    joined: list[Leftover] = []
    for left in parts:
        if joined and left.part in ("title", "row") and joined[-1].part in (left.part, "rows"):
            last = joined[-1].cells[-1].where
            if (left.where.sheet, left.where.line) == (last.sheet, last.line + 1):
                joined[-1] = joined[-1]._replace(part="rows", cells=joined[-1].cells + left.cells)
                continue
        joined.append(left)
    return joined


def _beside(table: TextTable, sheet: Sheet) -> Iterator[Leftover]:
    def left(
        part: LeftoverKind, cells: Sequence[Scalar], column: int | None = None
    ) -> list[Leftover]:
        return [Leftover(part, tuple(cells), sheet, table, column)] if cells else []

    header = table.header
    for row in table.title[-1:]:  # a heading may be merged upwards, beside one over a group
        row.read.update(
            i for i, cell in enumerate(row.cells) if cell == table.heading_rows[0].cells[i]
        )
    above = _like_rows(table)
    yield from left("above", _open(above))
    for row in table.title:
        yield from left("title", () if row in above else _open([row]))
    by_column: dict[int, list[Scalar]] = defaultdict(list)
    for before, row in pairwise((header, *table.body)):
        columns = row.open_columns()
        if not row.read and any(header.cells[i] or i in table.own_columns for i in columns):
            # A caption may begin in a harmless column. Rows may be numbered ahead of their use.
            if not all(i in header.aside and _counts_on(before, row, i) for i in columns):
                yield from left("row", _open([row]))
            continue
        for index in columns:
            if index not in header.aside:
                by_column[index].append(Scalar(row.cells[index], row.where_of(index)))
    for index, heading in enumerate(header.cells):
        cells, head = by_column[index], Scalar(heading, table.where_of_heading(index))
        if not heading or heading in DASHES:
            yield from left("unheaded", cells, index)
        elif index in header.read or index in header.aside:
            yield from (each for cell in cells for each in left("cell", [cell], index))
        elif not cells and any(index in row.read for row in table.body):
            yield from left("heading", [head], index)
        else:
            yield from left("column", [head, *cells], index)
    yield from left("table", _open(table.below))


def _counts_on(before: TableRow, row: TableRow, column: int) -> bool:
    numbers = [re.fullmatch(r"([0-9]{1,5})\.?", each.cells[column]) for each in (before, row)]
    last, own = (int(each[1]) if each else 0 for each in numbers)
    return own == last + 1


def _open(rows: Iterable[TableRow]) -> tuple[Scalar, ...]:
    return tuple(Scalar(row.cells[i], row.where_of(i)) for row in rows for i in row.open_columns())


def _own_places(sheet: Sheet, table: TextTable) -> set[int | str]:
    """The lines and the columns' letters on which a note is the user's own too."""
    headings = {row.where.line for row in table.heading_rows}
    lines = {row.where.line for row in sheet.rows if row.is_users_own()} - headings
    return {*lines, *map(letters, table.own_columns)}


def _like_rows(table: TextTable) -> list[TableRow]:
    """Sorting can move the headings in among the rows, and those above would pass for a title."""

    def pattern(row: TableRow) -> dict[int, bool]:
        headed = (i for i, cell in enumerate(row.cells) if cell and table.header.cells[i])
        return {index: is_number(row.cells[index]) for index in headed}

    def is_like(row: TableRow, other: TableRow) -> bool:
        own, usual = pattern(row), pattern(other)
        numbers = [index for index in own if own[index] and usual.get(index)]
        same_word = any(row.cells[i] == other.cells[i] for i in own if not own[i])
        return len(own) > 1 and (own == usual or same_word or len(numbers) > (len(own) < 3))

    rows = (row for row in table.title if not row.has_label)
    return [row for row in rows if any(is_like(row, other) for other in table.rows[:TITLE_ROWS])]
