"""A design as it was typed, item by item: what a checker ticks off, and what `diff` compares."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

from lp_calc.core.exact import Exact
from lp_calc.core.notices import Where
from lp_calc.core.results import Extensible
from lp_calc.texts import Message, has_text, msg

FILE = "file"  # the kind of the one input that holds the file's own keys
KM, WORD = "km", "word"  # in place of a unit: a `Chainage`, which is in metres; one of our keywords

Single: TypeAlias = Exact | str | bool


class Value(NamedTuple):
    """One key of an item. Other items are named in full, and lichý is `rising` or `falling`."""

    key: str
    value: Single | tuple[Single, ...]
    unit: str  # KM, WORD, a unit such as "km/h", or "" for names, text and flags
    where: Where
    track: str | None = None  # where the key has a value for each track

    @property
    def shown(self) -> Message | str:
        """The value with its unit, to be printed in either language."""
        if self.unit == KM:
            return msg("input.km", km=self.value)
        if self.unit == WORD:
            return _term("value", self.key, str(self.value))
        return msg("input.value", value=self.value, unit=self.unit)


class _ReleasedInput(NamedTuple):
    kind: str  # the item's first key, or FILE
    name: str | None  # in full; None where the first key holds a number, which is then a value
    place: str | None
    where: Where
    values: tuple[Value, ...]


class Input(Extensible, _ReleasedInput):
    """An item, or the file's own keys. Nothing is calculated from `remark` or `own`."""

    remark: str = ""
    own: Mapping[str, Exact | str] = MappingProxyType({})  # by name as typed, without the #

    def get(self, key: str) -> Value | None:
        return next((each for each in self.values if each.key == key), None)

    @property
    def tracks(self) -> tuple[str, ...]:
        """Those that it is typed on."""
        if self.kind == "track":
            return (str(self.name),)
        return self.names("track") or self.names("tracks")

    def names(self, key: str) -> tuple[str, ...]:
        """What a key holds that takes one name or several."""
        typed = self.get(key)
        names = typed.value if typed else ()
        return tuple(map(str, names if isinstance(names, tuple) else (names,)))

    def heading(self, key: str) -> Message | str:
        """What a workbook calls one of its keys, or its kind."""
        return _term("key", self.kind, key)


def _term(group: str, owner: str, name: str) -> Message | str:
    keys = f"{group}.{owner}.{name}", f"{group}.{name}"
    return next((msg(key) for key in keys if has_text(key)), name)
