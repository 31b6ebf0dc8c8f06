"""The table in a CSV file or on a workbook's sheet: its headings, and the rows under them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from lp_calc.core.notices import InputError, Log, Notice, Where, first_few, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing.csv_text import read_csv
from lp_calc.reading.parsing.headings import TITLE_ROWS, IsHeader, find_header, has_values
from lp_calc.reading.parsing.rows import Sheet, TableRow, is_users_own, letters, tidy, too_large
from lp_calc.reading.parsing.text import is_workbook, plain
from lp_calc.texts import Message, msg

IsRemark: TypeAlias = Callable[[str], bool]  # of a heading

_MOST_NAMED = 20
_MOST_GONE = 3  # columns, from a row that numbers them
# What was left out, or counts though it may no longer hold.
_UNSETTLED = {
    "manual-calculation": "finding.manual-calculation",
    "rows-above-headings": "finding.rows-above-headings",
    "struck-out-rows": "finding.struck-out-rows",
    "unheaded-cells": "finding.unheaded-cells",
}


class TextTable(NamedTuple):
    header: TableRow  # the rows of headings, joined
    rows: list[TableRow]  # as long as the header, each with something under a heading
    warnings: tuple[Notice, ...] = ()
    sheets: tuple[Sheet, ...] = ()  # all of its file's, where it is the file's one table
    title: tuple[TableRow, ...] = ()  # the rows above the headings, but for the user's own
    heading_rows: tuple[TableRow, ...] = ()
    body: tuple[TableRow, ...] = ()  # `rows`, and the others among them that are not set aside
    below: tuple[TableRow, ...] = ()  # a second table, with other headings
    own_columns: Mapping[int, str] = {}  # the headings that begin with #
    own_rows: tuple[TableRow, ...] = ()

    @property
    def other_sheets(self) -> tuple[Sheet, ...]:
        return tuple(each for each in self.sheets if each.name != self.sheet)

    @property
    def passed_over(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.other_sheets)

    @property
    def sheet(self) -> str:
        return self.header.where.sheet

    def know(self, *columns: int) -> None:
        """These headings are understood. The cells under them count as read only when they are."""
        self.header.read.update(columns)

    def set_aside(self, *columns: int) -> None:
        """These columns are known to be harmless, whatever they hold in a row that is read."""
        self.header.aside.update(columns)

    def where_of_heading(self, column: int) -> Where:
        filled = (row for row in self.heading_rows if row.cells[column])
        return next(filled, self.header).where_of(column)


def read_table(
    source: Source, is_header: IsHeader, headings: Message, is_remark: IsRemark = lambda _: False
) -> TextTable:
    """The file's one table whose headings are `is_header`; `headings` says what was looked for."""
    if is_workbook(source):
        from lp_calc.reading.parsing.xlsx.workbook import read_sheets

        sheets = [each for each in read_sheets(source) if not is_users_own(each.name)]
    else:
        sheets = [read_csv(source, is_header)]
    tables = [
        table for s in sheets if not s.hidden and (table := table_on(s, is_header, is_remark))
    ]
    if not tables:
        for sheet in sheets:
            if sheet.hidden and find_header([tidy(row) for row in sheet.rows], is_header):
                raise InputError(notice("error.hidden-table", sheet.where, headings=headings))
            if sheet.cut:
                raise too_large(sheet.where)
            _refuse_partly_struck_out(sheet.rows[:TITLE_ROWS])
        raise InputError(notice("error.no-header", Where(source.file, 1), headings=headings))
    table, *others = [each for each in tables if each.rows] or tables[:1]
    if others:
        raise InputError(notice("error.several-tables", others[0].header.where))
    if not table.rows:
        raise InputError(notice("error.empty-table", table.header.where))
    return table._replace(sheets=tuple(sheets))


def as_finding(warning: Notice) -> Notice | None:
    """A table's warning as a check reports it, if a check cannot pass over what it names."""
    key = _UNSETTLED.get(warning.code)
    return replace(warning, message=warning.message._replace(key=key)) if key else None


def table_on(
    sheet: Sheet, is_header: IsHeader, is_remark: IsRemark = lambda _: False
) -> TextTable | None:
    """A `#` under a heading that `is_remark` marks only that remark, not its row."""
    rows = [tidy(row) for row in sheet.rows]
    found = find_header(rows, is_header)
    if found is None:
        return None
    if sheet.cut:
        raise too_large(sheet.where)
    header, taken = found
    heading_rows = rows[taken.start : taken.stop]
    _refuse_partly_struck_out(heading_rows)
    own = {index: heading for index, heading in enumerate(header.cells) if is_users_own(heading)}
    header = replace(header, cells=["" if i in own else c for i, c in enumerate(header.cells)])
    remarks = {index for index, heading in enumerate(header.cells) if is_remark(heading)}
    own_rows: list[TableRow] = []
    lines: list[TableRow] = []
    for row in rows[taken.stop :]:
        is_alone = sum(map(bool, row.cells)) == 1
        is_own = row.is_users_own(but=() if is_alone else {*own, *remarks})
        (own_rows if is_own else lines).append(row)
    body, below = _up_to_the_next_table(lines, [header, *heading_rows], is_header)
    headed = [index for index, heading in enumerate(header.cells) if heading]
    for row in (*body, *below):
        # A caption that is merged across the table is not its first column's own.
        across = {first for column, first in row.merged.items() if column in headed}
        row.aside.update(own.keys() - across)
    body = [_merged_sideways(row, headed) for row in body]
    numbering = _numbering(body, headed)
    items = [r for r in body if r.cells != numbering and any(r.cells[i] for i in headed)]
    log = Log()
    log.warnings += sheet.warnings
    if sheet.splits_at_commas:
        _check_split_numbers(header, items, log)
    log.raise_errors()
    _name_the_doubtful(sheet, header, items, log)
    if struck_out := [row.where.line for row in heading_rows if row.struck_out]:
        log.add("warning.struck-out-rows", header.where, rows=struck_out)
    return TextTable(
        header,
        items,
        tuple(log.warnings),
        title=tuple(row for row in rows[: taken.start] if not row.is_users_own()),
        heading_rows=tuple(heading_rows),
        body=tuple(body),
        below=tuple(below),
        own_columns=own,
        own_rows=tuple(own_rows),
    )


def _refuse_partly_struck_out(rows: list[TableRow]) -> None:
    """A corrected heading could pass for the one that it was, or for none."""
    for row in rows:
        for index, fault in row.faults.items():
            if fault.code == "partly-struck-out" and not is_users_own(row.cells[index]):
                raise InputError(fault)


def _up_to_the_next_table(
    rows: list[TableRow], headings: list[TableRow], is_header: IsHeader
) -> tuple[list[TableRow], list[TableRow]]:
    """A table that runs over pages repeats its headings. Other headings begin another table."""
    body = []
    for index, row in enumerate(rows):
        if any(row.cells == each.cells for each in headings):
            continue
        if has_values(row) or not is_header(row.cells):
            body.append(row)
            continue
        for column, cell in enumerate(row.cells):
            if plain(cell) in {plain(each.cells[column]) for each in headings}:
                row.set_aside(column)
        if any(headings[0].cells[column] for column in row.open_columns()):
            row.aside.clear()
            return body, rows[index:]
        body.append(
            replace(row, cells=["" if i in row.aside else c for i, c in enumerate(row.cells)])
        )
    return body, []


def _numbering(body: list[TableRow], headed: list[int]) -> list[str] | None:
    """The cells of a first row that numbers the columns. Only 1, 2, 3, … is sure to be that."""
    if len(body) < 2:
        return None
    first = body[0].cells
    marks = {i: cell.strip("()[].-– ").lower() for i, cell in enumerate(first) if cell}
    if not all(re.fullmatch("[0-9]{1,2}|[a-z]", each) for each in marks.values()):
        return None
    numbers = [int(each, 10) if each.isdigit() else int(each, 36) - 9 for each in marks.values()]
    covers = (
        len(numbers) > max(1, len(headed) / 2) and len({*map(str.isdigit, marks.values())}) == 1
    )
    if covers and numbers == list(range(1, len(numbers) + 1)):
        for row in body:
            if row.cells == first:
                row.set_aside()
        return first
    # Columns may have been deleted or moved since they were numbered.
    is_like = len(set(numbers)) == len(numbers) > 3 and max(numbers) <= len(numbers) + _MOST_GONE
    return first if covers and is_like else None


def _check_split_numbers(header: TableRow, rows: list[TableRow], log: Log) -> None:
    """Where commas separate the cells, `20,5` is two, and the last cell gets past the headings."""
    for row in rows:
        past = [index for index in row.open_columns() if not header.cells[index]]
        if past and re.search("(^|,)-?[0-9]+,[0-9]", ",".join(row.cells)):
            text, hint = row.cells[past[0]][:40], msg("hint.split-by-comma")
            log.add("error.cell-without-heading", row.where, text=text, hint=hint)


def _name_the_doubtful(sheet: Sheet, header: TableRow, body: list[TableRow], log: Log) -> None:
    """What is hidden or struck out may no longer hold, but only its author knows."""
    for key, rows in (
        ("warning.hidden-rows", [row.where for row in body if row.hidden]),
        ("warning.struck-out-rows", [row.where for row in body if row.struck_out]),
    ):
        if rows:
            log.add(key, rows[0], rows=_some([each.line for each in rows]))
    hidden = (index for index in sorted(sheet.hidden_columns) if header.cells[index])
    marked = [row.where for row in body if row.has_hash_number]
    if 0 < len(marked) < len(body):
        log.add("warning.hash-before-number", marked[0], rows=_some([each.line for each in marked]))
    columns = [index for index in hidden if any(row.cells[index] for row in body)]
    if columns:
        names = _some([letters(index) for index in columns])
        log.add("warning.hidden-columns", header.where_of(columns[0]), columns=names)


def _merged_sideways(row: TableRow, headed: list[int]) -> TableRow:
    """One cell over two columns holds for both. One that is all of its row is a caption."""
    if not row.merged:
        return row
    if sum(map(bool, row.cells)) < 2:
        return replace(row, merged={})
    cells, faults, fractions = list(row.cells), dict(row.faults), set(row.fractions)
    merged = {each: first for each, first in row.merged.items() if {each, first} <= {*headed}}
    for column, first in merged.items():
        cells[column] = cells[first]
        faults |= {column: faults[first]} if first in faults else {}
        fractions |= {column} if first in fractions else set()
    return replace(row, cells=cells, faults=faults, fractions=fractions, merged=merged)


def _some(names: Sequence[object]) -> list[object]:
    return first_few(names, _MOST_NAMED)
