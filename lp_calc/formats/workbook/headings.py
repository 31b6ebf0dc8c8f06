"""Which of our columns a typed heading is, or nearly is. A misspelt one must not vanish."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from lp_calc.core.notices import Log
from lp_calc.formats.kinds import SPEED
from lp_calc.formats.workbook.columns import REMARKS, Column, Keys, SheetPlan, entry
from lp_calc.messages import CATALOGUE, LANGUAGES, Message, render
from lp_calc.parsing.rows import TableRow
from lp_calc.parsing.text import keyword
from lp_calc.parsing.units import unit_name

_NEAR = 0.75  # of difflib's ratio: one slip in four letters
_SHORTEST_NEAR = 4  # letters; every short word is near some other
_UNIT = re.compile(r"(.*?)(?: ?[\[(] ?([^\[\]()]+?) ?[\])]|,?(?: v| in)? (\S+))")
_PADDING = re.compile("^((km|poloha|position)_)+|_(c|cislo|no)$")
_SPEED = re.compile("(^|_)(speed|rychl[a-z]*)(_|$)|^v(_?([0-9]+|k|max))?$")


class Found(NamedTuple):
    column: Column
    place: int  # in the row
    unit: str


def spellings(*terms: Message | str) -> set[str]:
    return {plain(render(term, language)) for term in terms for language in LANGUAGES}


def plain(text: str) -> str:
    return keyword(re.sub(r"[\W_]+", " ", text[:200]))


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

    def count(self, cells: list[str]) -> int:
        """How many of our columns `cells` would head."""
        names = self._others | self._own
        found = (self._exact(cell, names) for cell in cells if cell)
        return len({each[0].keys for each in found if each})

    def find(self, header: TableRow, log: Log) -> tuple[dict[Keys, Found], list[int]]:
        """Our columns, and the places of the office's own."""
        found: dict[Keys, Found] = {}
        left = [index for index, cell in enumerate(header.cells) if cell]
        for names in (self._own, self._others):
            for index in list(left):
                column, unit = self._exact(header.cells[index], names) or (None, "")
                if column is None or (column.keys in found and names is self._others):
                    continue
                left.remove(index)
                if column.keys in found and column is not REMARKS:
                    facts = {"heading": header.cells[index], "key": column.term}
                    log.add("error.heading-twice", header.where_of(index), **facts)
                found.setdefault(column.keys, Found(column, index, unit))
        for index in list(left):
            if column := self._nearest(header.cells[index], found):
                left.remove(index)
                facts = {"heading": header.cells[index][:80], "key": column.term}
                log.add("error.near-heading", header.where_of(index), **facts)
                # Read as what it was meant to be, it causes no further error.
                found.setdefault(column.keys, Found(column, index, _split(header.cells[index])[1]))
        return found, left

    def _exact(self, heading: str, names: dict[str, Column]) -> tuple[Column, str] | None:
        name, unit = _split(heading)
        if column := names.get(name) or names.get(_PADDING.sub("", name)):
            return (column, unit) if column.kind.unit or not unit else None
        return None

    def _nearest(self, heading: str, found: dict[Keys, Found]) -> Column | None:
        name, unit = _split(heading)
        columns = [each for each in self._plan.columns if each is not REMARKS]
        columns.sort(key=lambda each: each.keys in found)
        nearest = max(columns, key=lambda each: likeness(name, self._names[each.keys]))
        if likeness(name, self._names[nearest.keys]) or name in self._own:
            return self._own.get(name, nearest)
        is_speed = unit_name(unit) in ("km/h", "m/s") or _SPEED.search(name)
        for column in columns:
            is_missed = column.keys not in found and (column.required or column.kind.unit)
            if is_missed and holds(name, self._names[column.keys]):
                return column
        return next((each for each in columns if is_speed and each.kind.unit == SPEED.unit), None)


@lru_cache(maxsize=1024)
def _split(heading: str) -> tuple[str, str]:
    """A heading's words, and its unit as typed."""
    # `plain` drops signs, and a slope in per cent or degrees must not pass for one in per mille.
    heading = re.sub(r"(?<=\w)(?=[%‰]$)", " ", heading).replace("°", "degrees")
    match = _UNIT.fullmatch(heading[:200])
    unit = (match[2] or match[3]) if match else ""
    return (plain(match[1]), unit) if match and unit_name(unit) else (plain(heading), "")


def _names(column: Column) -> set[str]:
    names = spellings(column.term, entry("key", column.key), column.key)
    groups = spellings(*column.keys[:-1], *(entry("key", key) for key in column.keys[:-1]))
    return names | {f"{group}_{name}" for group in groups for name in names}


def _other_names(column: Column) -> set[str]:
    """What offices call a column. Beside our own heading, such a one is the office's own."""
    names_item = column.keys == (column.owner,) and not column.kind.unit
    texts = (CATALOGUE.get(f"also.{key}", ()) for key in [column.key, *["name"] * names_item])
    return {plain(name) for pair in texts for text in pair for name in text.split(",")}
