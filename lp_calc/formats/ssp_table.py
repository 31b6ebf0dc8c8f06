"""An SSP as a table: `km` and a speed, or `from` and `to`, for one route or for many."""

import re
from collections import defaultdict
from itertools import pairwise

from lp_calc.core.exact import Exact, Speed
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.core.source import Source
from lp_calc.formats.kinds import DIRECTION, KM, SPEED
from lp_calc.formats.ssp_columns import Column, Columns, columns_of, is_header
from lp_calc.messages import msg
from lp_calc.model.path import SIGNS
from lp_calc.model.ssp import ALL_ROUTES, Reading, Row, Ssp
from lp_calc.parsing.rows import TableRow
from lp_calc.parsing.tables import read_table
from lp_calc.parsing.values import NAME, Quantity

_NO_SPEED = ("", "-", "–", "—")


def read_ssp_table(source: Source) -> Ssp:
    log = Log()
    table = read_table(source, is_header, msg("expected.ssp-headings"))
    log.warnings += table.warnings
    columns = columns_of(table, log)
    log.raise_errors()
    series: dict[tuple[str, str | None, int | None, int | None], list[Row]] = defaultdict(list)
    for line in table.rows:
        try:
            route, row = _row(line, columns, log)
            series[route, row.place, row.sign, row.section].append(row)
        except InputError as error:
            log.errors += error.errors
    by_route: dict[str, list[Row]] = defaultdict(list)
    for (route, *_), rows in series.items():
        by_route[route] += rows if "to" in columns.by_role else _each_to_the_next(rows, log)
    if not log.errors:
        for rows in by_route.values():
            for place in {row.place for row in rows}:
                _check_overlaps([row for row in rows if row.place == place], log)
    log.raise_errors()
    reading = Reading(
        rows=len(table.rows),
        sheet=table.sheet,
        speed_columns=tuple(column.heading for column in columns.speeds),
        columns_passed_over=tuple(columns.passed_over),
        sheets_passed_over=table.passed_over,
    )
    return Ssp(source, dict(by_route), tuple(log.warnings), reading)


def _row(line: TableRow, columns: Columns, log: Log) -> tuple[str, Row]:
    by_role = columns.by_role
    cells = {role: line.cell(column.number) for role, column in by_role.items()}
    filled = {role: cell for role, cell in cells.items() if cell.text}

    start = _number(KM, line, by_role["km"], log)
    end = _number(KM, line, by_role["to"], log) if "to" in by_role else None
    if start == end:
        raise InputError(notice("error.empty-range", line.where))
    speed = _highest_speed(line, columns, log)
    route, place, sign, section = ALL_ROUTES, None, None, None
    if "route" in cells:
        if "route" not in filled:
            raise InputError(notice("error.route-left-blank", cells["route"].where))
        route = NAME.read(cells["route"], "route", log)
    if "place" in filled and route != ALL_ROUTES:
        place = NAME.read(filled["place"], "place", log)
    if "direction" in filled:
        sign = SIGNS[DIRECTION.read(filled["direction"], by_role["direction"].heading, log)]
    if cell := filled.get("section"):
        if not re.fullmatch("[1-9][0-9]?", cell.text):
            key = by_role["section"].heading
            raise InputError(notice("error.not-a-number", cell.where, key=key, text=cell.text[:40]))
        section = int(cell.text)
    return route, Row(start, end, speed, line.where, sign, section, place=place)


def _highest_speed(line: TableRow, columns: Columns, log: Log) -> Speed:
    stated = [column for column in columns.speeds if line.cell(column.number).text not in _NO_SPEED]
    for column in columns.needed:
        if column not in stated:
            where = line.where_of(column.number)
            raise InputError(notice("error.no-basic-speed", where, heading=column.heading[:80]))
    for column in stated:
        if (added := line.cell(column.number)).text.startswith("+"):
            facts = {"key": column.heading, "expected": msg("expected.whole-speed")}
            raise InputError(notice("error.wrong-shape", added.where, **facts))
    return max(_number(SPEED, line, column, log) for column in stated)


def _number(kind: Quantity, line: TableRow, column: Column, log: Log) -> Exact:
    cell = line.cell(column.number)
    text = kind.text(cell, column.heading)
    return kind.from_text(text, cell.where, column.heading, log, column.unit)


def _each_to_the_next(rows: list[Row], log: Log) -> list[Row]:
    onward = None if len(rows) == 1 else 1 if rows[-1].start > rows[0].start else -1
    for row, following in pairwise(rows):
        if (following.start - row.start) * (onward or 1) <= 0:
            facts = {"km": following.start, "previous_km": row.start}
            log.add("error.rows-out-of-order", following.where, **facts)
    if onward and rows[0].sign == -onward and len({row.speed for row in rows}) > 1:
        log.add("warning.ssp-against-direction", rows[0].where)
    ranged = [row._replace(end=following.start) for row, following in pairwise(rows)]
    return [*ranged, rows[-1]._replace(onward=onward)]


def _check_overlaps(rows: list[Row], log: Log) -> None:
    """Two speeds for one place would leave it to chance which one is checked."""
    for sign in (1, -1):
        for section in {row.section for row in rows}:
            ranges = sorted(
                (min(row.start, row.end), max(row.start, row.end), row.where)
                for row in rows
                if row.end is not None
                and row.sign in (None, sign)
                and row.section in (None, section)
            )
            for (_, end, first), (start, _, second) in pairwise(ranges):
                if start < end:
                    log.add("error.rows-overlap", max(first, second), line=min(first, second).cited)
