"""Which of our columns a typed heading is, or nearly is. A misspelt one must not vanish."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import NamedTuple

from lp_calc.core.notices import InputError, Log, notice
from lp_calc.reading.formats.kinds import SPEED
from lp_calc.reading.formats.speed_columns import role_of
from lp_calc.reading.formats.workbook.columns import (
    LINE_SPEED,
    REMARKS,
    STATION_ITEMS,
    KeyColumn,
    Keys,
    SheetPlan,
    entry,
    office_words,
    spellings,
)
from lp_calc.reading.parsing.headings import TITLE_ROWS
from lp_calc.reading.parsing.rows import DASHES, Sheet, is_users_own
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.units import unit_name

_NEAR = 0.75  # of difflib's ratio: one slip in four letters
_SHORTEST_NEAR = 4  # letters; every short word is near some other
_UNIT = re.compile(r"(.*?)(?: ?[\[(] ?([^\[\]()]+?) ?[\])]|,?(?: v| in)? (\S+))")
_PADDING = re.compile("^((km|poloha|position|kilometricka|staniceni)_)+|_(c|cislo|no)$")
_ENDS = ("od", "do", "from", "to", "at")  # headings of ours, and also prepositions
_SPEED_UNITS = ("km/h", "m/s")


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
        name = [each for each in plan.columns if each.keys == (plan.key,) and not each.kind.unit]
        any_item = {
            word: each for each in name for word in office_words("also.name", "also.number")
        }
        self._by_rank = self._own, self._others, any_item, self._last_resort
        self._all = self._last_resort | any_item | self._others | self._own
        self._remarks = _names(REMARKS) | office_words("also.remark", f"remarks.{plan.key}")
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

    def find(self, table: TextTable) -> tuple[dict[Keys, Found], dict[int, Found], list[int]]:
        """Our columns; each further column for a key, with the one that is read; all the others."""
        header = table.header
        found: dict[Keys, Found] = {}
        rivals: dict[int, Found] = {}
        ranks: dict[Keys, int] = {}
        left = [index for index, cell in enumerate(header.cells) if cell]
        left = [index for index in left if not self.is_remark(header.cells[index])]
        # A table pasted over a wider one leaves empty columns, whose headings must not count.
        used = [index for index in left if filled_cells(table, index)]
        if self._plan.key not in ("switch", "track"):  # whose names are often 1, 2, 3
            used.sort(key=lambda index: _counts_rows(table, index))
        for indices in (used, [index for index in left if index not in used]):
            for rank, names in enumerate(self._by_rank):
                for index in filter(left.__contains__, indices):
                    column, unit = self._exact(header.cells[index], names) or (None, "")
                    if column is None or self._gives_hands(table, index):
                        continue
                    if column.keys not in found or indices is not used:
                        found.setdefault(column.keys, Found(column, index, unit))
                        ranks.setdefault(column.keys, rank)
                        table.know(index)
                        left.remove(index)
                    elif not rank:
                        where = table.where_of_heading(index)
                        facts = {"heading": header.cells[index], "key": column.term}
                        raise InputError(notice("error.heading-twice", where, **facts))
                    elif _counts_rows(table, index):
                        continue
                    elif rank == ranks[column.keys] or names is self._others:
                        rivals.setdefault(index, found[column.keys])
        return found, rivals, left

    def is_remark(self, heading: str) -> bool:
        return _split(heading)[0] in self._remarks

    def is_named_in(self, column: KeyColumn, heading: str) -> bool:
        names = self._names[column.keys] | (
            _other_names(column) if column.kind.unit == "s" else set()
        )
        return any(f"_{name}_" in f"_{_split(heading)[0]}_" for name in names if name not in _ENDS)

    def names_item(self, sheet: Sheet) -> bool:
        """Whether a heading on it is that of the item's name, in words that fit no other item."""
        names = self._own | self._others
        cells = (cell for row in sheet.rows[:TITLE_ROWS] for cell in row.cells if cell)
        found = (self._exact(cell, names) for cell in cells if not cell[0].isdigit())
        return any(each[0].keys == (self._plan.key,) for each in found if each)

    def take_misspelt(
        self, table: TextTable, found: dict[Keys, Found], others: list[int], log: Log
    ) -> None:
        """A column that rows need is an error if misspelt. Read as meant, it causes no other."""
        for index in others:
            heading = table.header.cells[index]
            column = None if self.is_harmless(table, index, found) else self.nearly(heading, found)
            if column and (column.required or self._lacks_all(column, found)):
                where = table.where_of_heading(index)
                log.add("error.near-heading", where, heading=heading[:80], key=column.term)
                found[column.keys] = Found(column, index, _split(heading)[1])
                table.know(index)

    def nearly(self, heading: str, found: dict[Keys, Found]) -> KeyColumn | None:
        """The column that is not there, and that `heading` may be meant for."""
        name, unit = _split(heading)
        missing = [c for c in self._plan.columns if c.keys not in found and c is not REMARKS]
        near = max(missing, key=lambda each: likeness(name, self._names[each.keys]), default=None)
        if near and (likeness(name, self._names[near.keys]) or name in self._names[near.keys]):
            return near
        is_speed = unit_name(unit) in _SPEED_UNITS or role_of(heading) == "speed"
        for column in (each for each in missing if each.required):
            is_needed_speed = is_speed and column.kind.unit == SPEED.unit
            if is_needed_speed or holds(name, self._names[column.keys]):
                return column
        return None

    def is_harmless(self, table: TextTable, index: int, found: dict[Keys, Found]) -> bool:
        name, unit = _split(table.header.cells[index])
        harmless = self._harmless | office_words(*(f"harmless-beside.{k[-1]}" for k in found))
        name = name.removesuffix("_degrees")
        if _counts_rows(table, index):
            return True
        is_usual = name in harmless or _PADDING.sub("", name) in harmless
        return (is_usual and unit_name(unit) not in _SPEED_UNITS) or self._gives_hands(table, index)

    def _lacks_all(self, column: KeyColumn, found: dict[Keys, Found]) -> bool:
        """Whether a row needs this column or another, and the sheet has neither."""
        shape, there = STATION_ITEMS.get(self._plan.key), {keys[0] for keys in found}
        choices = shape.one_of if shape else ()
        return any(column.key in keys and there.isdisjoint(keys) for keys in choices)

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


@cache
def headings_of(plan: SheetPlan) -> Headings:
    return Headings(plan)


def filled_cells(table: TextTable, index: int) -> list[str]:
    return [cell for row in table.rows if (cell := row.cells[index]) and cell not in DASHES]


def _counts_rows(table: TextTable, index: int) -> bool:
    if plain(table.header.cells[index]) not in office_words("also.number"):
        return False
    cells = [cell.rstrip(".") for cell in filled_cells(table, index) if cell[0].isdigit()]
    return bool(cells) and cells == [str(number) for number in range(1, len(cells) + 1)]


@lru_cache(maxsize=1024)
def _split(heading: str) -> tuple[str, str]:
    """A heading's words, and its unit as typed."""
    # `plain` drops signs, and a slope in per cent or degrees must not pass for one in per mille.
    heading = re.sub(r"(?<=\w)(?=[%‰]$)", " ", heading).replace("°", "degrees")
    # A heading over several columns brings its unit before each one's own word.
    heading = re.sub(r"^([^\[]*)(\[[^\]]*\])( [^\[]+)$", r"\1\3 \2", heading[:200])
    heading = re.sub(r"(?i) (v metrech|in metres)$", " [m]", heading)
    match = _UNIT.fullmatch(heading)
    unit = (match[2] or match[3]) if match else ""
    return (plain(match[1]), unit) if match and unit_name(unit) else (plain(heading), "")


def _names(column: KeyColumn) -> set[str]:
    names = spellings(column.term, entry("key", column.key), column.key)
    groups = spellings(*column.keys[:-1], *(entry("key", key) for key in column.keys[:-1]))
    return names | {f"{group}_{name}" for group in groups for name in names}


def _other_names(column: KeyColumn) -> frozenset[str]:
    """What offices call a column."""
    return office_words(f"also.{column.key}", f"also.{column.owner}.{column.key}")
