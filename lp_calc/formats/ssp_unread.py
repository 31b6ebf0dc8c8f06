"""What an SSP's file holds beside its table, and whether that may be a speed."""

import re
from collections.abc import Iterator, Sequence

from lp_calc.core.notices import Log, notice
from lp_calc.formats.speed_columns import Columns, is_header, names_a_speed, role_of
from lp_calc.model.ssp import Doubt, Row
from lp_calc.parsing.headings import find_header
from lp_calc.parsing.numbers import is_number
from lp_calc.parsing.rows import Sheet, TableRow, tidy
from lp_calc.parsing.tables import TextTable, as_finding

# A multiple of 5 that is no part of a name, a kilometre or a length: "NS160", but not "P160".
_LIKE_A_SPEED = re.compile(
    r"(?i)(?:(?<![\w.,])|(?<=\bv)|(?<=\bvk)|(?<=\bns)|(?<=[^0-9][.,]))"
    r"([1-3]?[0-9][05])(?![0-9]|[.,][0-9]| ?mm?\b)"
)


def doubts_of(table: TextTable, columns: Columns, rows: list[Row], log: Log) -> Iterator[Doubt]:
    """What cannot hold a speed is at most a warning in `log`."""
    yield from _of_cells(table, rows, log)
    yield from _of_columns(table, columns, rows, log)
    for sheet in table.other_sheets:
        if not sheet.hidden:
            if _may_hold_speeds(sheet):
                yield Doubt(notice("finding.ssp-unread-sheet", sheet.where, name=sheet.name))
        elif find_header([tidy(row) for row in sheet.rows], is_header):
            log.add("warning.ssp-hidden-sheet", sheet.where, name=sheet.name)


def _of_cells(table: TextTable, rows: list[Row], log: Log) -> Iterator[Doubt]:
    for warning in table.warnings:
        finding = as_finding(warning)
        is_words = warning.code == "unheaded-cells" and not re.search("[0-9=]", table.unheaded)
        if finding is None or is_words:
            log.warnings.append(warning)
        elif warning.code == "struck-out-rows":
            yield Doubt(finding, warning, _in([row for row in table.rows if row.struck_out], rows))
        else:
            yield Doubt(finding)


def _of_columns(table: TextTable, columns: Columns, rows: list[Row], log: Log) -> Iterator[Doubt]:
    speeds = {row.where: row.speed for row in rows}
    numbers = {table.header.where_of(index): index for index in range(len(table.header.cells))}
    for heading, where, doubt in columns.unread:
        number, is_figure = numbers[where], role_of(heading) == "figure"
        lines = [
            line
            for line in table.rows
            if names_a_speed(text := line.cells[number])
            or (number in line.faults and doubt == "speeds")
            or (not is_figure and any(v > speeds[line.where] for v in _speeds_in(text)))
        ]
        if lines:
            finding = notice("finding.unread-speeds", where, heading=heading[:80])
            warning = notice("warning.unread-speeds", where, heading=heading[:80])
            yield Doubt(finding, warning, _in(lines, rows))
        elif doubt:
            log.add("warning.unread-column", where, heading=heading[:80])


def _in(lines: Sequence[TableRow], rows: list[Row]) -> tuple[Row, ...]:
    places = {line.where for line in lines}
    return tuple(row for row in rows if row.where in places)


def _speeds_in(text: str) -> list[int]:
    return [int(figure) for figure in _LIKE_A_SPEED.findall(text)]


def _may_hold_speeds(sheet: Sheet) -> bool:
    """A speed in words, or a figure like one with another number that could be its kilometre."""
    cells = [cell.strip() for row in sheet.rows for cell in row.cells if cell]
    numbers = [cell for cell in cells if is_number(cell)]
    has_pair = len(numbers) > 1 and any(map(_speeds_in, numbers))
    return sheet.cut or has_pair or any(map(names_a_speed, cells))
