"""The message catalogue: every text that a designer reads, in English and Czech.

The other modules of this package hold the entries, one module for each room. The key of an error,
a finding or a warning ends in its stable code. In a template
`{name}` prints a number, a text, a list or another message, and `{name:km}` a kilometre.
"""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from importlib import import_module
from string import Formatter
from typing import Literal, NamedTuple, TypeAlias

Language: TypeAlias = Literal["en", "cs"]
LANGUAGES: tuple[Language, ...] = ("en", "cs")

# A track's open end, alone or in a route's name: `(1 from)-L`. Both spellings may be typed.
_TRACK_END = r"((?:^|-|[>|] )\(.+? )(from|to)\)"
_CZECH_ENDS = {"from": "začátek", "to": "konec"}
_EVERY_RUN = ("labels", "derivation", "report", "settings")


class Catalogue(Mapping[str, tuple[str, str]]):
    """Imports one module after another until a key is found: all of them would slow every start."""

    def __init__(self) -> None:
        files = sorted(os.listdir(__path__[0]))  # pkgutil is slow to import
        modules = [file[:-3] for file in files if file[0].isalpha() and file.endswith(".py")]
        self._unread = sorted(modules, key=lambda module: module not in _EVERY_RUN)
        self._entries: dict[str, tuple[str, str]] = {}

    def _read_until(self, key: object = None) -> dict[str, tuple[str, str]]:
        while self._unread and key not in self._entries:
            entries = import_module(f"{__name__}.{self._unread[0]}").ENTRIES
            # Within one module, ruff finds a repeated key.
            if repeated := self._entries.keys() & entries.keys():
                raise KeyError(f"{self._unread[0]}.py repeats {sorted(repeated)}")
            self._entries |= entries
            del self._unread[0]
        return self._entries

    def __getitem__(self, key: str) -> tuple[str, str]:
        return self._read_until(key)[key]

    def __contains__(self, key: object) -> bool:
        return key in self._read_until(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._read_until())

    def __len__(self) -> int:
        return len(self._read_until())


CATALOGUE = Catalogue()
checking = False  # the tests turn it on: a spare argument must not stop a designer's run


class Message(NamedTuple):
    """A text whose language is not chosen yet."""

    key: str
    arguments: tuple[tuple[str, object], ...] = ()

    def text(self, language: Language = "en") -> str:
        arguments = dict(self.arguments)
        parts = [
            literal + (render(arguments[name], language, style or "") if name else "")
            for literal, name, style, _ in _template(self.key, language)
        ]
        return "".join(parts).rstrip()


@cache
def _template(key: str, language: Language) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(CATALOGUE[key][LANGUAGES.index(language)]))


def fields_of(key: str, language: Language = "en") -> set[tuple[str, str | None]]:
    return {(name, style) for _, name, style, _ in _template(key, language) if name}


def misfits(key: str, given: Iterable[str]) -> list[str]:
    """The arguments that are missing or spare. A notice may name its `crossing` without a field."""
    fields = {name for name, _ in fields_of(key)}
    tags = {"crossing"} - fields if key.startswith(("finding.", "warning.")) else set()
    return sorted(fields.symmetric_difference(given) - tags)


def msg(key: str, /, **arguments: object) -> Message:
    if checking and (wrong := misfits(key, arguments)):
        raise TypeError(f"{key} lacks, or has no field for, {wrong}")
    for name, value in arguments.items():
        if isinstance(value, list):
            arguments[name] = tuple(value)  # a message must be hashable
    return Message(key, tuple(arguments.items()))


def render(value: object, language: Language, style: str = "") -> str:
    if isinstance(value, str):
        if language == "cs" and (" from)" in value or " to)" in value):
            return re.sub(_TRACK_END, lambda end: f"{end[1]}{_CZECH_ENDS[end[2]]})", value)
        return value
    if isinstance(value, Message):
        return value.text(language)
    if isinstance(value, bool):
        return msg("word.yes" if value else "word.no").text(language)
    if isinstance(value, int | Fraction):
        if style == "km":
            return number(Fraction(value, 1000), language, least=3, most=9)
        return number(value, language)
    if isinstance(value, tuple):
        # A comma between Czech numbers would read as a decimal comma.
        numeric = language == "cs" and any(isinstance(each, Fraction) for each in value)
        return ("; " if numeric else ", ").join(render(each, language, style) for each in value)
    return str(value)


def number(value: int | Fraction, language: Language, least: int = 0, most: int = 3) -> str:
    """`value` with as many decimals as it needs, from `least` to `most`."""
    if not least and value.denominator == 1:
        return str(value)
    scaled, remainder = divmod(abs(value.numerator) * 10**most, value.denominator)
    scaled += 2 * remainder >= value.denominator
    whole, fraction = divmod(scaled, 10**most)
    decimals = f"{fraction:0{most}}".rstrip("0").ljust(least, "0")
    sign = "-" if value.numerator < 0 and scaled else ""
    return f"{sign}{whole}{',' if language == 'cs' else '.'}{decimals}".rstrip(",.")
