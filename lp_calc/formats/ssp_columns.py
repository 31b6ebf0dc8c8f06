"""What each column of an SSP table holds, by its heading."""

import re
from typing import NamedTuple

from lp_calc.core.notices import Log
from lp_calc.parsing.numbers import is_number
from lp_calc.parsing.tables import TextTable
from lp_calc.parsing.values import keyword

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
    "place": "place|misto|dopravna|stanice|station",
    "direction": "direction|smer",
    "section": "km_section|usek_kilometraze",
    "remark": "notes?|comments?|remarks?|poznamk[ay]|pozn|popis|no|id|cislo|length|delka",
    "speed": f"(?:[^_]+_){{0,6}}({_SPEED_WORDS})(?:_[^_]+){{0,6}}",
}
# A speed whose heading says no more than this is the basic one; any other is a category's.
_BASIC = re.compile(
    "(?:(?:speed|rychlost|ssp|v|static|staticka|basic|zakladni|max|km_h|v_ssp|etcs)(?:_|$))+"
)
# ETCS calls its freight categories P and G, and any category's speed V_DIFF.
_FREIGHT = re.compile("freight|nakl(?!ap)|_(?:f?[pg]|diff)(?:_|$)")
_SPEED_IN_TEXT = re.compile(r"[0-9] ?km/h|^[0-9]{2,3}(?: ?/ ?[0-9]{2,3})+$", re.IGNORECASE)
_UNIT = re.compile(r"[\[(] ?([^\])]*?) ?[\])]|[ _,](km[/_]?h(?:od)?|m/s|m)$", re.IGNORECASE)
_UNITS = {"km": "km", "m": "m", "m/s": "m/s", **dict.fromkeys(("kmh", "kmhod"), "km/h")}


class Column(NamedTuple):
    number: int
    heading: str
    role: str | None
    unit: str | None
    words: str


class Columns(NamedTuple):
    by_role: dict[str, Column]  # all but the speeds
    speeds: list[Column]
    needed: list[Column]  # the speeds that every row must state
    passed_over: list[str]


def _column(index: int, heading: str) -> Column:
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
    return Column(index, heading, "speed" if is_speed else role, unit, name)


def is_header(cells: list[str]) -> bool:
    roles = {_column(0, cell).role for cell in cells}
    return "speed" in roles and not roles.isdisjoint(("km", "from"))


def columns_of(table: TextTable, log: Log) -> Columns:
    by_role: dict[str, Column] = {}
    speeds: list[Column] = []
    passed_over = []
    for index, heading in enumerate(table.header.cells):
        column, where = _column(index, heading), table.header.where_of(index)
        role = "km" if column.role == "from" else column.role
        is_empty = not any(row.cells[index] for row in table.rows)
        if role == "speed":
            speeds.append(column)
        elif role is None or role == "remark" or (is_empty and role != "km"):
            if heading and not is_empty:
                passed_over.append(heading)
                _check_unread(column, table, log)
        elif by_role.setdefault(role, column) is not column:
            log.add("error.repeated-column", where, heading=heading[:80])
    if all(_FREIGHT.search(column.words) for column in speeds):
        where = table.header.where_of(speeds[0].number)
        log.add("error.no-basic-speed", where, heading=speeds[0].heading[:80])
    return Columns(by_role, speeds, _needed(speeds, table), passed_over)


def _needed(speeds: list[Column], table: TextTable) -> list[Column]:
    """Else a slower category's speed could stand in for a basic one that was left blank."""
    basic = [column for column in speeds if _BASIC.fullmatch(column.words)]
    others = [column for column in speeds if not _FREIGHT.search(column.words)]
    used = [column for column in basic if any(row.cells[column.number] for row in table.rows)]
    return used or basic or others[:1]


def _check_unread(column: Column, table: TextTable, log: Log) -> None:
    """Numbers under an unknown heading may be a train category's speeds."""
    index, heading = column.number, column.heading[:80]
    cells, where = [row.cells[index] for row in table.rows], table.header.where_of(index)
    names_speeds = any(_SPEED_IN_TEXT.search(cell) for cell in cells)
    may_hide_numbers = any(index in row.faults for row in table.rows)
    if column.role is None and any(map(is_number, cells)):
        log.add("error.unknown-column", where, heading=heading)
    elif names_speeds or (column.role is None and may_hide_numbers):
        log.add("warning.unread-speeds", where, heading=heading)
    elif column.role is None:
        log.add("warning.unread-column", where, heading=heading)
