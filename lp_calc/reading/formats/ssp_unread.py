"""What an SSP's file holds beside its table, and whether that may be a speed."""

import re
from collections.abc import Iterator, Sequence

from lp_calc.core.exact import Speed
from lp_calc.core.notices import Log, notice
from lp_calc.engine.model.ssp import Doubt, SspRow
from lp_calc.reading.formats.speed_columns import (
    SpeedColumns,
    faster_texts,
    is_header,
    may_be_faster,
    names_a_speed,
    role_of,
)
from lp_calc.reading.parsing.headings import find_header
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import Sheet, TableRow, tidy
from lp_calc.reading.parsing.tables import TextTable, as_finding

_KILOMETRE = re.compile(r"(?i)\bkm\.? ?[0-9]")


def doubts_of(
    table: TextTable, columns: SpeedColumns, rows: list[SspRow], log: Log
) -> Iterator[Doubt]:
    """What cannot hold a speed is at most a warning in `log`."""
    yield from _of_cells(table, rows, log)
    yield from _of_columns(table, columns, rows, log)
    for title in faster_texts(table.title, {row.speed for row in rows}):
        yield Doubt(notice("finding.speed-in-title", title.where))
    for sheet in table.other_sheets:
        if not sheet.hidden:
            if _may_hold_speeds(sheet, min(row.speed for row in rows)):
                yield Doubt(notice("finding.ssp-unread-sheet", sheet.where, name=sheet.name))
        elif find_header([tidy(row) for row in sheet.rows], is_header):
            log.add("warning.ssp-hidden-sheet", sheet.where, name=sheet.name)


def _of_cells(table: TextTable, rows: list[SspRow], log: Log) -> Iterator[Doubt]:
    for warning in table.warnings:
        finding = as_finding(warning)
        is_words = warning.code == "unheaded-cells" and not re.search("[0-9=]", table.unheaded)
        if finding is None or is_words:
            log.warnings.append(warning)
        elif warning.code == "struck-out-rows":
            yield Doubt(finding, warning, _in([row for row in table.rows if row.struck_out], rows))
        else:
            yield Doubt(finding)


def _of_columns(
    table: TextTable, columns: SpeedColumns, rows: list[SspRow], log: Log
) -> Iterator[Doubt]:
    speeds = {row.where: row.speed for row in rows}
    numbers = {table.header.where_of(index): index for index in range(len(table.header.cells))}
    for heading, where, doubt in columns.unread:
        number, is_figure = numbers[where], role_of(heading) == "figure"
        lines = [
            line
            for line in table.rows
            if (number in line.faults and doubt == "speeds")
            or _is_faster(line.cells[number], speeds[line.where], is_figure)
        ]
        # A remark that names a kilometre may reach past its own row.
        for text in {line.cells[number] for line in table.rows}:
            if _KILOMETRE.search(text) and names_a_speed(text):
                slower = {speed for speed in set(speeds.values()) if may_be_faster(text, speed)}
                lines += (line for line in table.rows if speeds[line.where] in slower)
        if lines:
            finding = notice("finding.unread-speeds", where, heading=heading[:80])
            warning = notice("warning.unread-speeds", where, heading=heading[:80])
            yield Doubt(finding, warning, _in(lines, rows))
        elif doubt and (doubt != "speeds" or role_of(heading) != "remark"):
            log.add("warning.unread-column", where, heading=heading[:80])


def _in(lines: Sequence[TableRow], rows: list[SspRow]) -> tuple[SspRow, ...]:
    places = {line.where for line in lines}
    return tuple(row for row in rows if row.where in places)


def _is_faster(text: str, speed: Speed, is_figure: bool) -> bool:
    """Under a heading such as "radius" a bare number is no speed."""
    return may_be_faster(text, speed) and (names_a_speed(text) or not is_figure)


def _may_hold_speeds(sheet: Sheet, slowest: Speed) -> bool:
    """A speed in words, or a figure like a higher one with a speed's heading or a kilometre."""
    cells = [cell.strip() for row in sheet.rows for cell in row.cells if cell]
    numbers = [cell for cell in cells if is_number(cell)]
    has_figure = any(may_be_faster(each, slowest) for each in numbers)
    has_context = len(numbers) > 1 or "speed" in map(role_of, cells)
    return sheet.cut or (has_figure and has_context) or any(map(names_a_speed, cells))
