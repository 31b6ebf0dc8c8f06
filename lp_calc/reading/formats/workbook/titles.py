"""Which of our sheets a title names: as we do, or as an office would ("Tabulka výhybek Borek")."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from lp_calc.reading.formats.workbook.columns import (
    SheetPlan,
    entry,
    office_words,
    spellings,
)
from lp_calc.reading.parsing.text import plain

_TABLE_WORDS = "tabulka|tab|seznam|prehled|soupis|table_of|list_of"
_STATION_WORDS = "zst|stanice|dopravna|vyhybna|odbocka|station"
_TABLE_OF = re.compile(f"^([0-9]+_)*(({_TABLE_WORDS})_)?")
_TABLE = re.compile("_(table|list)(?=_|$)")
_STATION = re.compile(f"^({_STATION_WORDS})_")


class OfficeTitle(NamedTuple):
    plan: SheetPlan
    place: str | None  # that all its rows belong to


@cache
def own_titles(plan: SheetPlan) -> set[str]:
    return spellings(plan.title, plan.key, entry("key", plan.key))


def any_titles(plan: SheetPlan) -> set[str]:
    return own_titles(plan) | office_words(f"also-tab.{plan.key}")


def title_words(plan: SheetPlan) -> set[str]:
    """What the title above a table may say, beside the design's own names."""
    return any_titles(plan) | {
        *_TABLE_WORDS.split("|"),
        *_STATION_WORDS.split("|"),
        "table",
        "c",
        "no",
        "v_km",
        "km",
        "list",
    }


def office_title(
    title: str, plans: Iterable[SheetPlan], places: Iterable[str]
) -> OfficeTitle | None:
    """Any further word may mean that the table is an old one, so none but a place's is taken."""
    words = _TABLE.sub("", _TABLE_OF.sub("", plain(title)))
    for plan in plans:
        for name in any_titles(plan):
            if words == name:
                return OfficeTitle(plan, None)
            rest = _TABLE_OF.sub("", words.removesuffix(f"_{name}")), words.removeprefix(f"{name}_")
            if place := next((p for r in rest if r != words and (p := place_named(r, places))), ""):
                return OfficeTitle(plan, place)
    return None


def place_named(text: str, places: Iterable[str]) -> str | None:
    """`ŽST Borek` is the place Borek."""
    name = bare_name(text)
    return next((each for each in places if bare_name(each) == name), None)


def bare_name(place: str) -> str:
    return _STATION.sub("", plain(place))
