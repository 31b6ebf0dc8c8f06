"""Errors, findings and warnings: each has a stable code and, where it has one, a place."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.messages import Language, Message, msg


class Where(NamedTuple):
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Notice:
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
        return f"{place}{severity} [{self.code}]: {self.message.text(language)}"


def notice(key: str, where: Where | None = None, /, **arguments: object) -> Notice:
    return Notice(msg(key, **arguments), where)


def in_file_order(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(sorted(dict.fromkeys(notices), key=lambda each: each.where or Where("")))


class InputError(Exception):
    """The input cannot be used. `errors` holds all that was found wrong with it."""

    def __init__(self, *errors: Notice) -> None:
        self.errors = in_file_order(errors)
        super().__init__(*self.errors)

    def __str__(self) -> str:
        return "\n".join(error.text() for error in self.errors)


class Log:
    """Collects notices, so that one run reports them all."""

    def __init__(self) -> None:
        self.errors: list[Notice] = []
        self.warnings: list[Notice] = []

    def add(self, key: str, where: Where | None = None, /, **arguments: object) -> None:
        added = notice(key, where, **arguments)
        (self.errors if added.severity == "error" else self.warnings).append(added)

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError(*self.errors)


def suggestion(typed: str, known: Iterable[str]) -> Message | str:
    """The end of an error message: the nearest known name, or else some of the known ones."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    for nearest in get_close_matches(typed.lower(), by_lower_case, n=1):
        return msg("hint.did-you-mean", name=by_lower_case[nearest])
    names = list(by_lower_case.values())
    shown = [*names[:16], "…"] if len(names) > 16 else names
    return msg("hint.known", names=shown) if names else ""
