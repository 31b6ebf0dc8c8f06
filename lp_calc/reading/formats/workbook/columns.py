"""The sheets and columns of a design's workbook, derived from the shapes of the YAML files.

A new key of an item gets its column by itself. Its heading is
`key.<key>` in the catalogue and its note `about.<key>`; `key.<item>.<key>` goes before that.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeAlias

from lp_calc.reading.formats.kinds import TRAVEL
from lp_calc.reading.formats.route_file import ROUTE_FILE
from lp_calc.reading.formats.station_items import STATION_FILE
from lp_calc.reading.formats.workbook.office_words import OFFICE_WORDS
from lp_calc.reading.parsing.records import ListOf, OneOfShapes, Shape
from lp_calc.reading.parsing.text import keyword, plain
from lp_calc.reading.parsing.values import NAME, REMARK, Choice, Kind, Text
from lp_calc.texts import LANGUAGES, Language, Message, has_text, msg, render

# A key, after the keys of the mappings that it is nested in: ("road", "users").
Keys: TypeAlias = tuple[str, ...]

PLACE, MEMBERS = "place", "items"  # the item that groups others, and the key that holds them
LINE_SPEED = "line_speed"
OWN = "own"  # the key of the values in columns and rows that begin with #


@dataclass(frozen=True)
class KeyColumn:
    keys: Keys
    kind: Kind
    owner: str  # the key of its sheet
    required: bool = False
    plural: str | None = None  # the key that stands for it where its cell lists several names

    @property
    def key(self) -> str:
        return self.keys[-1]

    @property
    def term(self) -> Message | str:
        return entry("key", self.owner, self.key)

    @property
    def note(self) -> Message | str:
        return entry("about", self.owner, self.plural or self.key)

    @cached_property
    def words(self) -> dict[str, Message | str]:
        """Each keyword that it takes, and how a cell spells that."""
        if isinstance(self.kind, Choice):
            words = list(self.kind.meanings.values())
        else:
            words = [f["const"] for f in self._forms() if isinstance(f.get("const"), str)]
        group = "key" if self is ITEM else "value"
        return {word: entry(group, self.key, word) for word in words}

    @cached_property
    def meanings(self) -> dict[str, str]:
        """The keyword that each spelling means, in either language or as YAML takes it."""
        return {
            **(self.kind.meanings if isinstance(self.kind, Choice) else {}),
            **{keyword(render(s, each)): w for w, s in self.words.items() for each in LANGUAGES},
        }

    def meaning(self, text: str) -> str | None:
        """The keyword that a cell spells, be it in an office's words."""
        if not self.words or "?" in text:
            return None
        others = (w for w in self.words if plain(text) in office_words(f"also.{self.key}.{w}"))
        return self.meanings.get(keyword(text)) or next(others, None)

    @cached_property
    def takes_list(self) -> bool:
        return bool(self.plural) or any(form.get("type") == "array" for form in self._forms())

    @cached_property
    def takes_mapping(self) -> bool:
        return any(form.get("type") == "object" for form in self._forms())

    @property
    def could_mean_as_above(self) -> bool:
        """Whether an office might fill it once for all the rows below, and we would not refuse."""
        return not self.required and (self.key == PLACE or self.kind is TRAVEL)

    def heading(self, language: Language) -> str:
        term = render(self.term, language)
        return f"{term} [{self.kind.unit}]" if self.kind.unit else term

    def _forms(self) -> Iterator[dict[str, Any]]:
        schemas = [self.kind.schema()]
        for schema in schemas:
            schemas += schema.get("anyOf", ())
            yield schema


class SheetPlan(NamedTuple):
    key: str
    columns: tuple[KeyColumn, ...]

    def column(self, key: str) -> KeyColumn:
        return next(each for each in self.columns if each.keys == (key,))

    @property
    def title(self) -> Message | str:
        return entry("tab", self.key)

    @property
    def note(self) -> Message | str:
        return entry("about-tab", self.key)


def entry(group: str, *names: str) -> Message | str:
    """The catalogue's most specific entry for the last of `names`, or else that name itself."""
    keys = (".".join((group, *names[start:])) for start in range(len(names)))
    return next((msg(key) for key in keys if has_text(key)), names[-1])


def spellings(*terms: Message | str) -> set[str]:
    return {plain(render(term, language)) for term in terms for language in LANGUAGES}


@cache
def office_words(*keys: str) -> frozenset[str]:
    """What offices call a thing, by the lists of those `keys` that exist."""
    texts = (text for key in keys for text in OFFICE_WORDS.get(key, ()))
    return frozenset(plain(word) for text in texts for word in text.split(","))


def item_shapes(file: Shape, key: str) -> dict[str, Shape]:
    listed = file.fields[key]
    assert isinstance(listed, ListOf) and isinstance(listed.member, OneOfShapes)
    return listed.member.shapes


def columns_of(shape: Shape, owner: str, outer: Keys = ()) -> Iterator[KeyColumn]:
    for key, kind in shape.fields.items():
        if key in (REMARKS.key, OWN):
            continue
        if isinstance(kind, Shape):
            yield from columns_of(kind, owner, (*outer, key))
        elif not (isinstance(kind, ListOf) and isinstance(kind.member, OneOfShapes)):
            plural = f"{key}s" if (key, f"{key}s") in shape.one_of else None
            required = not outer and (key in shape.required or bool(plural))
            yield KeyColumn((*outer, key), kind, owner, required, plural)


def own_column(kind: str) -> Keys:
    """On a route's sheet all names share one column. A speed or a kilometre has its own."""
    return _NAME.keys if isinstance(ROUTE_ITEMS[kind].fields[kind], Text) else (kind,)


def _station_sheet(kind: str, shape: Shape) -> SheetPlan:
    place = [KeyColumn((PLACE,), NAME, kind)] if kind != PLACE else []
    return SheetPlan(kind, (*place, *columns_of(shape, kind), REMARKS))


def _path_sheet() -> SheetPlan:
    """One sheet for all of a route's items, since their order is part of the design."""
    columns: dict[Keys, KeyColumn] = {}
    for kind, shape in ROUTE_ITEMS.items():
        for column in columns_of(shape, _NAME.owner):
            if column.keys != (kind,) or own_column(kind) == (kind,):
                columns.setdefault(column.keys, column)
    needed_first = sorted(columns.values(), key=lambda column: not column.required)
    optional = (replace(column, required=False) for column in needed_first)
    return SheetPlan(_NAME.owner, (ITEM, _NAME, *optional, REMARKS))


STATION_ITEMS = item_shapes(STATION_FILE, "station")
ROUTE_ITEMS = item_shapes(ROUTE_FILE, "route")

REMARKS = KeyColumn(("remark",), REMARK, "")  # the last column of every sheet
ITEM = KeyColumn(("item",), Choice(*ROUTE_ITEMS), "path", required=True)
_NAME = KeyColumn(("name",), NAME, "path")
SETTING = KeyColumn(("setting",), NAME, "general", required=True)
VALUE = KeyColumn(("value",), REMARK, "general", required=True)

GENERAL = SheetPlan("general", (SETTING, VALUE, REMARKS))
PATH = _path_sheet()
STATION_SHEETS = {
    kind: _station_sheet(kind, STATION_ITEMS[kind]) for kind in (PLACE, *STATION_ITEMS)
}
GUIDE = SheetPlan("guide", ())
