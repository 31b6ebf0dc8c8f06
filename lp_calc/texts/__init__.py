"""Every text that a designer reads. The texts themselves are in en.toml and cs.toml."""

import os
import re
import tomllib
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cache
from string import Formatter
from typing import Literal, NamedTuple, TypeAlias

Language: TypeAlias = Literal["en", "cs"]
LANGUAGES: tuple[Language, ...] = ("en", "cs")

# A track's open end, alone or in a route's name: `(1 from)-L`. Both spellings may be typed.
_TRACK_END = r"((?:^|-|[>|] )\(.+? )(from|to)\)"
_CZECH_ENDS = {"from": "začátek", "to": "konec"}

# The tests set it, to see each message's key and arguments as the program makes it.
observer: Callable[[str, Iterable[str]], None] | None = None


@cache
def catalogue(language: Language) -> Mapping[str, str]:
    """Each text by its key. Both languages have the same keys."""
    with open(os.path.join(os.path.dirname(__file__), f"{language}.toml"), "rb") as file:
        return tomllib.load(file)


def has_text(key: str) -> bool:
    return key in catalogue("en")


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
    return list(Formatter().parse(catalogue(language)[key]))


def msg(key: str, /, **arguments: object) -> Message:
    if observer:
        observer(key, arguments)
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
