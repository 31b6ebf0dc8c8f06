"""Which of our columns a typed heading is, or nearly is. A misspelt one must not vanish."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import NamedTuple

from lp_calc.core.notices import Log
from lp_calc.reading.formats.kinds import SPEED
from lp_calc.reading.formats.speed_columns import names_a_speed, role_of
from lp_calc.reading.formats.workbook.columns import (
    LINE_SPEED,
    REMARKS,
    KeyColumn,
    Keys,
    SheetPlan,
    entry,
    office_words,
    plain,
    spellings,
)
from lp_calc.reading.parsing.headings import is_users_own
from lp_calc.reading.parsing.rows import DASHES
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.units import unit_name

_NEAR = 0.75  # of difflib's ratio: one slip in four letters
_SHORTEST_NEAR = 4  # letters; every short word is near some other
_UNIT = re.compile(r"(.*?)(?: ?[\[(] ?([^\[\]()]+?) ?[\])]|,?(?: v| in)? (\S+))")
_PADDING = re.compile("^((km|poloha|position|kilometricka|staniceni)_)+|_(c|cislo|no)$")
_SPEED_UNITS = ("km/h", "m/s")
_SPEED = re.compile("(^|_)(speed|rychl[a-z]*)(_|$)|^v(_?([0-9]+|k|max))?$")


class Found(NamedTuple):
    column: KeyColumn
    place: int  # in the row
    unit: str


def likeness(typed: str, names: Iterable[str]) -> float:
    """How nearly `typed` is one of `names`, if it is near at all; else 0."""
    ratios = (SequenceMatcher(None, typed, n).ratio() for n in names if len(n) >= _SHORTEST_NEAR)
    return max((ratio for ratio in ratios if ratio >= _NEAR), default=0)


def holds(typed: str, names: Iterable[str]) -> bool:
    """Whether one of `names` is among the words of `typed`."""
    return any(f"_{name}_" in f"_{typed}_" for name in names if len(name) >= _SHORTEST_NEAR)


class Headings:
    """A sheet's headings, in both languages."""

    def __init__(self, plan: SheetPlan) -> None:
        self._plan = plan
        self._names = {column.keys: _names(column) for column in plan.columns}
        self._own = {name: each for each in plan.columns for name in self._names[each.keys]}
        self._others = {name: each for each in plan.columns for name in _other_names(each)}
        self._last_resort = {
            name: each
            for each in plan.columns
            for name in office_words(f"else.{plan.key}.{each.key}")
        }
        self._all = self._last_resort | self._others | self._own
        self._harmless = office_words("harmless", f"harmless.{plan.key}")
        self.takes_speeds = plan.key in (LINE_SPEED, "track")  # in as many columns as it likes

    def count(self, cells: list[str]) -> int:
        """How many of our columns `cells` would head."""
        found = set()
        for cell in filter(None, cells):
            if cell[0].isdigit():  # most cells are numbers, and no heading of ours begins with one
                continue
            if exact := self._exact(cell, self._all):
                found.add(exact[0].keys)
            elif self.takes_speeds and role_of(cell) == "speed":
                found.add((LINE_SPEED,))
        return len(found)

    def find(self, table: TextTable, log: Log) -> tuple[dict[Keys, Found], list[int]]:
        """Our columns, and the places of the others."""
        header = table.header
        found: dict[Keys, Found] = {}
        left = [
            index
            for index, cell in enumerate(header.cells)
            if cell and not self._gives_hands(table, index)
        ]
        # A table pasted over a wider one leaves empty columns, whose headings must not count.
        used = [index for index in left if filled_cells(table, index)]
        for indices in (used, [index for index in left if index not in used]):
            for rank, names in enumerate((self._own, self._others, self._last_resort)):
                for index in filter(left.__contains__, indices):
                    column, unit = self._exact(header.cells[index], names) or (None, "")
                    if column is None or (column.keys in found and rank):
                        continue
                    left.remove(index)
                    if column.keys in found and column is not REMARKS and indices is used:
                        heading, where = header.cells[index], header.where_of(index)
                        log.add("error.heading-twice", where, heading=heading, key=column.term)
                    found.setdefault(column.keys, Found(column, index, unit))
        return found, left

    def doubtful(
        self, table: TextTable, found: dict[Keys, Found], others: list[int], log: Log
    ) -> list[int]:
        """Those of the `others` that may matter. One that is nearly ours is added to `found`."""
        doubtful = []
        for index in others:
            heading, cells = table.header.cells[index], filled_cells(table, index)
            name, unit = _split(heading)
            if self._cannot_matter(name, unit, found):
                doubtful += [index] * any(map(names_a_speed, cells))
            elif column := self._nearest(heading, found):
                where = table.header.where_of(index)
                log.add("error.near-heading", where, heading=heading[:80], key=column.term)
                # Read as what it was meant to be, it causes no further error.
                found.setdefault(column.keys, Found(column, index, unit))
            elif cells:
                doubtful.append(index)
        return doubtful

    def _cannot_matter(self, name: str, unit: str, found: dict[Keys, Found]) -> bool:
        harmless = self._harmless | office_words(*(f"harmless-beside.{k[-1]}" for k in found))
        name = name.removesuffix("_degrees")
        is_usual = name in harmless or _PADDING.sub("", name) in harmless
        return is_usual and unit_name(unit) not in _SPEED_UNITS

    def _gives_hands(self, table: TextTable, index: int) -> bool:
        """A switch's `direction` is about kilometres, but an office's is left or right."""
        hands = office_words(f"hands.{self._plan.key}")
        cells = filled_cells(table, index) if hands else []
        is_direction = plain(table.header.cells[index]) in spellings(entry("key", "direction"))
        return is_direction and bool(cells) and hands.issuperset(map(plain, cells))

    def _exact(self, heading: str, names: dict[str, KeyColumn]) -> tuple[KeyColumn, str] | None:
        name, unit = _split(heading)
        column = names.get(name) or names.get(_PADDING.sub("", name))
        if column is None or is_users_own(heading) or (unit and not column.kind.unit):
            return None
        return column, unit

    def _nearest(self, heading: str, found: dict[Keys, Found]) -> KeyColumn | None:
        name, unit = _split(heading)
        columns = [each for each in self._plan.columns if each is not REMARKS]
        columns.sort(key=lambda each: each.keys in found)
        nearest = max(columns, key=lambda each: likeness(name, self._names[each.keys]))
        if likeness(name, self._names[nearest.keys]) or name in self._own:
            return self._own.get(name, nearest)
        is_speed = unit_name(unit) in _SPEED_UNITS or _SPEED.search(name)
        for column in columns:
            is_missed = column.keys not in found and (column.required or column.kind.unit)
            if is_missed and holds(name, self._names[column.keys]):
                return column
        return next((each for each in columns if is_speed and each.kind.unit == SPEED.unit), None)


@cache
def headings_of(plan: SheetPlan) -> Headings:
    return Headings(plan)


def filled_cells(table: TextTable, index: int) -> list[str]:
    return [cell for row in table.rows if (cell := row.cells[index]) and cell not in DASHES]


@lru_cache(maxsize=1024)
def _split(heading: str) -> tuple[str, str]:
    """A heading's words, and its unit as typed."""
    # `plain` drops signs, and a slope in per cent or degrees must not pass for one in per mille.
    heading = re.sub(r"(?<=\w)(?=[%‰]$)", " ", heading).replace("°", "degrees")
    # A heading over several columns brings its unit before each one's own word.
    heading = re.sub(r"^([^\[]*)(\[[^\]]*\])( [^\[]+)$", r"\1\3 \2", heading[:200])
    match = _UNIT.fullmatch(heading)
    unit = (match[2] or match[3]) if match else ""
    return (plain(match[1]), unit) if match and unit_name(unit) else (plain(heading), "")


def _names(column: KeyColumn) -> set[str]:
    names = spellings(column.term, entry("key", column.key), column.key)
    groups = spellings(*column.keys[:-1], *(entry("key", key) for key in column.keys[:-1]))
    return names | {f"{group}_{name}" for group in groups for name in names}


def _other_names(column: KeyColumn) -> frozenset[str]:
    """What offices call a column. Beside our own heading, such a one is the office's own."""
    names_item = column.keys == (column.owner,) and not column.kind.unit
    return office_words(f"also.{column.key}", *["also.name"] * names_item)
