"""An SSP as a table: `km` and a speed, or `from` and `to`, for one route or for many."""

import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Km
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.core.source import Source
from lp_calc.formats.kinds import DIRECTION, KM, SPEED
from lp_calc.messages import msg
from lp_calc.model.path import SIGNS
from lp_calc.model.ssp import ALL_ROUTES, Row, Ssp
from lp_calc.parsing.numbers import is_number
from lp_calc.parsing.rows import TableRow
from lp_calc.parsing.tables import TextTable, read_table
from lp_calc.parsing.values import NAME, keyword
from lp_calc.parsing.yaml_tree import Scalar

_SPEED_WORDS = (
    "speed|rychlost|ssp|v|v[0-9]+|vk|v_static|v_diff|cd[0-9]+|ns|basic|zakladni|"
    "passenger|osobni|freight|nakladni|tilting|naklapeci"
)
# Each role's headings, in lower case and without accents or units.
_ROLES = {
    "from": "(km_)?(from|od|start|begin|zacatek)(_km)?",
    "to": "(km_)?(to|do|end|konec)(_km)?",
    "km": "km|(km_)?(position|poloha|at)(_km)?|staniceni|kilomet(er|re|r|raz|rage|ricka_poloha)",
    "route": "route(_name)?|((vlakova|jizdni)_)?cesta|vc|trasa",
    "direction": "direction|smer",
    "section": "km_section|usek_kilometraze",
    "remark": "notes?|comments?|remarks?|poznamk[ay]|pozn|popis|no|id|cislo|length|delka",
    "speed": f"(?:[^_]+_){{0,6}}({_SPEED_WORDS})(?:_[^_]+){{0,6}}",
}
_UNIT = re.compile(r"[\[(] ?([^\])]*?) ?[\])]|[ _,](km[/_]?h(?:od)?|m/s|m)$", re.IGNORECASE)
_UNITS = {"km": "km", "m": "m", "m/s": "m/s", **dict.fromkeys(("kmh", "kmhod"), "km/h")}


class _Column(NamedTuple):
    place: int
    heading: str
    role: str | None
    unit: str | None


def read_ssp_table(source: Source) -> Ssp:
    log = Log()
    table = read_table(source, _is_header, msg("expected.ssp-headings"))
    columns = _usable_columns(table, log)
    log.raise_errors()
    groups: dict[tuple[str, int | None, int | None], list[Row]] = defaultdict(list)
    for line in table.rows:
        try:
            route, row = _row(line, columns, log)
            groups[route, row.sign, row.section].append(row)
        except InputError as error:
            log.errors += error.errors
    by_route: dict[str, list[Row]] = defaultdict(list)
    for (route, *_), rows in groups.items():
        ranged = any(column.role == "to" for column in columns)
        by_route[route] += rows if ranged else _each_to_the_next(rows, log)
    if not log.errors:
        for rows in by_route.values():
            _check_overlaps(rows, log)
    log.raise_errors()
    return Ssp(source, dict(by_route), tuple(log.warnings))


def _column(index: int, heading: str) -> _Column:
    unit, name = None, re.sub(r"(?i)^č\.?$", "číslo", heading[:200])
    for match in _UNIT.finditer(name):
        typed = (match[1] or match[2] or "").lower()
        if known := _UNITS.get(typed) or _UNITS.get(re.sub("[/_ .]", "", typed)):
            unit, name = known, name.replace(match[0], "")
    name = keyword(re.sub(r"[^\w]", " ", name)) or unit or ""
    # A heading may say it twice, in English and in Czech.
    roles = (r for r, word in _ROLES.items() if re.fullmatch(f"({word})(_({word}))?", name))
    role = next(roles, None)
    is_speed = unit in ("km/h", "m/s") or (role is None and name == "km_h")
    return _Column(index, heading, "speed" if is_speed else role, unit)


def _is_header(cells: list[str]) -> bool:
    roles = {_column(0, cell).role for cell in cells}
    return "speed" in roles and not roles.isdisjoint(("km", "from"))


def _usable_columns(table: TextTable, log: Log) -> list[_Column]:
    columns: list[_Column] = []
    for index, heading in enumerate(table.header.cells):
        column = _column(index, heading)
        column = column._replace(role="km") if column.role == "from" else column
        cells = [row.cells[index] for row in table.rows]
        if column.role == "remark" or (not any(cells) and column.role not in ("km", "speed")):
            continue
        if column.role is None:
            # Numbers under an unknown heading may be a train category's speeds.
            code = "error.unknown-column" if any(map(is_number, cells)) else "warning.unread-column"
            log.add(code, table.header.where, heading=heading[:80])
        elif column.role != "speed" and any(each.role == column.role for each in columns):
            log.add("error.repeated-column", table.header.where, heading=heading[:80])
        else:
            columns.append(column)
    return columns


def _row(line: TableRow, columns: list[_Column], log: Log) -> tuple[str, Row]:
    by_role = {column.role: column for column in columns}

    def cell(role: str) -> Scalar:
        return Scalar(line.cells[by_role[role].place], line.where)

    def km(role: str) -> Km:
        column = by_role[role]
        text = KM.text(cell(role), column.heading)
        return KM.from_text(text, line.where, column.heading, log, column.unit)

    start = km("km")
    end = km("to") if "to" in by_role else None
    if start == end:
        raise InputError(notice("error.empty-range", line.where))
    speeds = [
        SPEED.from_text(line.cells[column.place], line.where, column.heading, log, column.unit)
        for column in columns
        if column.role == "speed" and line.cells[column.place] not in ("", "-", "–")
    ]
    if not speeds:
        raise SPEED.wrong(Scalar("", line.where), by_role["speed"].heading)
    route, sign, section = ALL_ROUTES, None, None
    if "route" in by_role:
        if not cell("route").text:
            raise InputError(notice("error.route-left-blank", line.where))
        route = NAME.read(cell("route"), "route", log)
    if "direction" in by_role and cell("direction").text:
        sign = SIGNS[DIRECTION.read(cell("direction"), by_role["direction"].heading, log)]
    if "section" in by_role and (text := cell("section").text):
        if not re.fullmatch("[1-9][0-9]?", text):
            key = by_role["section"].heading
            raise InputError(notice("error.not-a-number", line.where, key=key, text=text[:40]))
        section = int(text)
    return route, Row(start, end, max(speeds), line.where, sign, section)


def _each_to_the_next(rows: list[Row], log: Log) -> list[Row]:
    onward = None if len(rows) == 1 else 1 if rows[-1].start > rows[0].start else -1
    for row, following in pairwise(rows):
        if (following.start - row.start) * (onward or 1) <= 0:
            facts = {"km": following.start, "previous_km": row.start}
            log.add("error.rows-out-of-order", following.where, **facts)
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
                    log.add("error.rows-overlap", max(first, second), line=min(first, second).line)
