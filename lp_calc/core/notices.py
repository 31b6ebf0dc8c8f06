"""Errors, findings and warnings: each has a stable code and, where it has one, a place."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.texts import Language, Message, has_text, msg, render

_KEYS = {"key", "keys", "owner"}  # the arguments of a message that hold our files' keys
_QUOTED_KEY = "`([a-z_0-9]+)(?:: ([a-z_]+))?`"  # as a message's own text has them: `km_side: after`


class Where(NamedTuple):
    """A place in a file. Users' programs unpack it as a pair, so it takes no further field."""

    file: str
    line: int = 0

    @property
    def sheet(self) -> str:
        return ""

    @property
    def column(self) -> str:
        return ""

    def at(self, line: int, column: str = "") -> "Where":
        """Another place in the same file or sheet."""
        return (
            InSheet(self.file, line, self.sheet, column) if self.sheet else Where(self.file, line)
        )

    def __str__(self) -> str:
        file = f"{self.file}[{self.sheet}]" if self.sheet else self.file
        return f"{file}:{self.column}{self.line}" if self.line else file

    @property
    def cell(self) -> str | None:
        return f"{self.column}{self.line}" if self.column else None

    @property
    def cited(self) -> Message | int:
        """What follows the word "line" in a message that points here from somewhere else."""
        return (
            msg("where.row-of-sheet", row=self.line, sheet=self.sheet) if self.sheet else self.line
        )


class InSheet(Where):
    """A place in a workbook: the line is the sheet's row, and the column its letters."""

    sheet: str = ""
    column: str = ""

    def __new__(cls, file: str, line: int = 0, sheet: str = "", column: str = "") -> "InSheet":
        place = super().__new__(cls, file, line)
        place.sheet, place.column = sheet, column
        return place

    def __eq__(self, other: object) -> bool:
        elsewhere = isinstance(other, Where) and _in_order(other) != _in_order(self)
        return not elsewhere and super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = Where.__hash__


def _in_order(where: Where) -> tuple[str, str, int, int, str]:
    return where.file, where.sheet, where.line, len(where.column), where.column


@dataclass(frozen=True)
class Notice:
    """An error, a finding, a warning or a note."""

    message: Message
    where: Where | None = None

    @property
    def severity(self) -> str:
        return self.message.key.partition(".")[0]

    @property
    def code(self) -> str:
        return self.message.key.partition(".")[2]

    @property
    def crossing(self) -> object:
        """The crossing that it is about, if it is about just one."""
        return dict(self.message.arguments).get("crossing")

    def text(self, language: Language = "en") -> str:
        place = f"{self.where}: " if self.where else ""
        severity = msg(f"severity.{self.severity}").text(language)
        return f"{place}{severity} [{self.code}]: {self.wording(language)}"

    def wording(self, language: Language) -> str:
        """The text without its place and code. A workbook's keys are its headings."""
        text = self.message.text(language)
        if self.where and self.where.sheet:
            return re.sub(_QUOTED_KEY, lambda key: _as_heading(key, language), text)
        return text


def notice(key: str, where: Where | None = None, /, **arguments: object) -> Notice:
    if where and where.sheet:
        arguments |= {name: _heading(arguments[name]) for name in _KEYS & arguments.keys()}
    return Notice(msg(key, **arguments), where)


def _heading(key: object) -> object:
    """Whoever fills a workbook knows a key by the heading of its column."""
    if isinstance(key, list | tuple) and not isinstance(key, Message):
        return tuple(map(_heading, key))
    return msg(f"key.{key}") if has_text(f"key.{key}") else key


def _as_heading(quoted: re.Match[str], language: Language) -> str:
    key, word = quoted.groups()
    value = msg(f"value.{word}") if has_text(f"value.{word}") else word
    return "`{}`".format(
        ": ".join(render(each, language) for each in (_heading(key), value) if each)
    )


def in_file_order(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    once = dict.fromkeys(notices)
    return tuple(sorted(once, key=lambda each: _in_order(each.where or Where(""))))


class InputError(Exception):
    """The input cannot be used. `errors` holds all that was found wrong with it.

    `warnings` holds what was remarked on the way, which often explains an error.
    """

    def __init__(self, *errors: Notice, warnings: Iterable[Notice] = ()) -> None:
        self.errors = in_file_order(errors)
        self.warnings = in_file_order(warnings)
        super().__init__(*self.errors)

    def __str__(self) -> str:
        return "\n".join(error.text() for error in self.errors)


class Log:
    """Collects notices, so that one run reports them all."""

    def __init__(self) -> None:
        self.errors: list[Notice] = []
        self.findings: list[Notice] = []
        self.warnings: list[Notice] = []
        self.notes: list[Notice] = []  # how the input was read, where nothing is in doubt

    def add(self, key: str, where: Where | None = None, /, **arguments: object) -> None:
        added = notice(key, where, **arguments)
        lists = {"error": self.errors, "finding": self.findings, "note": self.notes}
        lists.get(added.severity, self.warnings).append(added)

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError(*self.errors, warnings=(*self.warnings, *self.findings))


def suggestion(typed: str, known: Iterable[str]) -> Message | str:
    """The end of an error message: the nearest known name, or else some of the known ones."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    for nearest in get_close_matches(typed.lower(), by_lower_case, n=1):
        return msg("hint.did-you-mean", name=by_lower_case[nearest])
    names = list(by_lower_case.values())
    return msg("hint.known", names=first_few(names, 16)) if names else ""


def first_few(names: Sequence[object], most: int) -> list[object]:
    """As many as a message can name."""
    return [*names[:most], "…"] if len(names) > most else list(names)
