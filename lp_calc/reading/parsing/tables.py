"""The table in a CSV file or on a workbook's sheet: its headings, and the rows under them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lp_calc.core.notices import InputError, Log, Notice, Where, first_few, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing.csv_text import read_csv
from lp_calc.reading.parsing.headings import TITLE_ROWS, IsHeader, find_header, is_users_own
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import Sheet, TableRow, letters, tidy, too_large
from lp_calc.reading.parsing.text import is_workbook
from lp_calc.texts import Message, msg

_MOST_NAMED = 20
# What was left out, or counts though it may no longer hold.
_UNSETTLED = {
    "manual-calculation": "finding.manual-calculation",
    "rows-above-headings": "finding.rows-above-headings",
    "struck-out-rows": "finding.struck-out-rows",
    "unheaded-cells": "finding.unheaded-cells",
}


class TextTable(NamedTuple):
    header: TableRow
    rows: list[TableRow]  # as long as the header, none of them empty
    warnings: tuple[Notice, ...] = ()
    unheaded: str = ""  # all the text under no heading
    other_sheets: tuple[Sheet, ...] = ()  # those that hold anything
    title: tuple[TableRow, ...] = ()  # the rows above the headings, but for the user's own

    @property
    def passed_over(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.other_sheets)

    @property
    def sheet(self) -> str:
        return self.header.where.sheet


def read_table(source: Source, is_header: IsHeader, headings: Message) -> TextTable:
    """The file's one table whose headings are `is_header`; `headings` says what was looked for."""
    if is_workbook(source):
        from lp_calc.reading.parsing.xlsx.workbook import read_sheets

        sheets = [each for each in read_sheets(source) if not is_users_own(each.name)]
    else:
        sheets = [read_csv(source, is_header)]
    tables = [table for s in sheets if not s.hidden and (table := table_on(s, is_header))]
    if not tables:
        for sheet in sheets:
            if sheet.hidden and find_header([tidy(row) for row in sheet.rows], is_header):
                raise InputError(notice("error.hidden-table", sheet.where, headings=headings))
            if sheet.cut:
                raise too_large(sheet.where)
        raise InputError(notice("error.no-header", Where(source.file, 1), headings=headings))
    table, *others = [each for each in tables if each.rows] or tables[:1]
    if others:
        raise InputError(notice("error.several-tables", others[0].header.where))
    if not table.rows:
        raise InputError(notice("error.empty-table", table.header.where))
    return table._replace(other_sheets=tuple(s for s in sheets if s.name != table.sheet))


def as_finding(warning: Notice) -> Notice | None:
    """A table's warning as a check reports it, if a check cannot pass over what it names."""
    key = _UNSETTLED.get(warning.code)
    return replace(warning, message=warning.message._replace(key=key)) if key else None


def table_on(sheet: Sheet, is_header: IsHeader) -> TextTable | None:
    rows = [tidy(row) for row in sheet.rows]
    found = find_header(rows, is_header)
    if found is None:
        return None
    if sheet.cut:
        raise too_large(sheet.where)
    header, taken = found
    # A table that runs over pages repeats its headings.
    repeated = [rows[index].cells for index in taken]
    body = [row for row in rows[taken.stop :] if row.cells not in repeated]
    if own := [index for index, heading in enumerate(header.cells) if is_users_own(heading)]:
        header, *body = (_without(own, row) for row in (header, *body))
    log = Log()
    log.warnings += sheet.warnings
    unheaded = _check_unheaded(header, body, log)
    log.raise_errors()
    headed = [index for index, heading in enumerate(header.cells) if heading]
    body = [_merged_sideways(row, headed) for row in body if any(row.cells[i] for i in headed)]
    _name_the_doubtful(sheet, header, body, log)
    _check_title(rows[: taken.start], headed, body, log)
    title = tuple(row for row in rows[: taken.start] if not is_users_own("".join(row.cells)))
    return TextTable(header, body, tuple(log.warnings), unheaded, title=title)


def _without(columns: list[int], row: TableRow) -> TableRow:
    cells = ["" if index in columns else cell for index, cell in enumerate(row.cells)]
    faults = {index: fault for index, fault in row.faults.items() if index not in columns}
    return replace(row, cells=cells, faults=faults)


def _name_the_doubtful(sheet: Sheet, header: TableRow, body: list[TableRow], log: Log) -> None:
    """What is hidden or struck out may no longer hold, but only its author knows."""
    for key, rows in (
        ("warning.hidden-rows", [row.where for row in body if row.hidden]),
        ("warning.struck-out-rows", [row.where for row in body if row.struck_out]),
    ):
        if rows:
            log.add(key, rows[0], rows=_some([each.line for each in rows]))
    columns = [i for i in sorted(sheet.hidden_columns) if any(row.cells[i] for row in body)]
    if columns:
        names = _some([letters(index) for index in columns])
        log.add("warning.hidden-columns", header.where_of(columns[0]), columns=names)


def _merged_sideways(row: TableRow, headed: list[int]) -> TableRow:
    """One cell over two columns holds for both. One that is all of its row is a caption."""
    if not row.merged or sum(map(bool, row.cells)) < 2:
        return row
    cells, faults, fractions = list(row.cells), dict(row.faults), set(row.fractions)
    for column, first in row.merged.items():
        if column in headed and first in headed:
            cells[column] = cells[first]
            faults |= {column: faults[first]} if first in faults else {}
            fractions |= {column} if first in fractions else set()
    return replace(row, cells=cells, faults=faults, fractions=fractions)


class _Pattern(NamedTuple):
    """Which of a row's columns are filled, and which of those with numbers."""

    cells: list[str]
    filled: set[int]
    numbers: set[int]

    @classmethod
    def of(cls, row: TableRow) -> "_Pattern":
        filled = {index for index, cell in enumerate(row.cells) if cell}
        return cls(row.cells, filled, {index for index in filled if is_number(row.cells[index])})

    def is_like(self, other: "_Pattern") -> bool:
        # A title block has labels and words where the table has its numbers.
        shared = self.numbers & other.numbers
        same_kinds = self.numbers == other.numbers or (bool(shared) and len(self.filled) > 2)
        same_shape = self.filled == other.filled and same_kinds
        same_word = any(self.cells[i] == other.cells[i] for i in self.filled - self.numbers)
        return same_shape or same_word or len(shared) > 1


def _check_title(above: list[TableRow], headed: list[int], body: list[TableRow], log: Log) -> None:
    """Sorting can move the headings in among the rows, and those above would pass for a title."""
    usual = [_Pattern.of(row) for row in body[:TITLE_ROWS]]
    alike = []
    for row in above:
        pattern, is_label = _Pattern.of(row), any(cell.endswith(":") for cell in row.cells)
        may_be_data = len(pattern.filled.intersection(headed)) > 1 and not is_label
        if may_be_data and (not usual or any(map(pattern.is_like, usual))):
            alike.append(row.where)
    if alike:
        log.add("warning.rows-above-headings", alike[0], rows=_some([each.line for each in alike]))


def _some(names: Sequence[object]) -> list[object]:
    return first_few(names, _MOST_NAMED)


def _check_unheaded(header: TableRow, body: list[TableRow], log: Log) -> str:
    """A number may be a speed. In CSV any cell may have been pushed there by a split number."""
    unheaded = [index for index, heading in enumerate(header.cells) if not heading]
    hint = msg("hint.add-heading" if header.where.sheet else "hint.split-by-comma")
    remarks = []
    for row in body:
        for index in unheaded:
            text, where = row.cells[index], row.where_of(index)
            if text and (not where.sheet or (is_number(text) and index not in row.faults)):
                log.add("error.cell-without-heading", where, text=text[:40], hint=hint)
            elif text:
                remarks.append(where)
    if remarks:
        log.add("warning.unheaded-cells", remarks[0], cells=_some([each.cell for each in remarks]))
    return " ".join(row.cells[index] for row in body for index in unheaded if row.cells[index])
