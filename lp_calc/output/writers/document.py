"""What an output says, apart from its form and its language."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Chainage, Exact
from lp_calc.core.notices import Notice
from lp_calc.core.steps import Step
from lp_calc.texts import Language, Message, has_text, msg, number, render

# Slow to compile, and seldom needed.
_UNPRINTABLE = "[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"
_REMEMBERED = 4096  # texts: neighbouring approaches repeat most of them


class Ref(NamedTuple):
    """A cell of a named table, wherever the workbook puts it."""

    table: str
    row: int
    column: str
    relative: bool = False  # `row` is then added to the formula's own row in its table


class Formula(NamedTuple):
    """A live workbook formula. `{0}`, `{1}`… stand for `refs`; users' text never goes in here."""

    text: str
    refs: tuple[Ref | tuple[Ref, Ref] | Message, ...]


class KmCell(NamedTuple):
    """For a field, which has no column to say that its number is one."""

    metres: Chainage


class Wording(NamedTuple):
    """A notice that is shown without its place and code."""

    notice: Notice


class Worked(NamedTuple):
    """A step that is shown on one line, without its meaning."""

    step: Step


class Series(NamedTuple):
    """A list whose entries hold commas of their own."""

    entries: tuple[Message | Worked, ...]


class Lines(NamedTuple):
    """Each begins a line of its cell, where a sheet to sign prints it."""

    lines: tuple[Message | Series | Worked, ...]


Cell: TypeAlias = (
    Message | Formula | KmCell | Worked | Series | Lines | str | Exact | tuple[object, ...] | None
)


class Column(NamedTuple):
    key: str  # its heading is `column.<key>` in the catalogue
    kind: Literal["text", "number", "km", "seconds"] = "text"  # a km is given in metres
    unit: str = ""
    symbol: str = ""
    groups: tuple[Message, ...] = ()  # the headings above its own, from the top

    @property
    def term(self) -> Message:
        return msg(f"column.{self.key}")

    @property
    def symbol_and_unit(self) -> str:
        return f"{self.symbol} [{self.unit}]".strip() if self.unit else self.symbol

    def heading(self, language: Language) -> str:
        return f"{self.term.text(language)} {self.symbol_and_unit}".strip()

    def short_heading(self, language: Language) -> str:
        """A symbol or a short form stands for the full term, where that would not fit."""
        if has_text(f"short.{self.key}"):
            name = msg(f"short.{self.key}").text(language)
        else:
            name = self.symbol or self.term.text(language)
        return f"{name} [{self.unit}]" if self.unit else name

    def text(self, cell: Cell, language: Language) -> str:
        if type(cell) is int or type(cell) is Fraction:  # a Fraction itself is slow to look up
            return _figure(cell.numerator, cell.denominator, self.kind, language)
        return text(cell, language, "km" if self.kind == "km" else "")


class HeadingCell(NamedTuple):
    content: Column | Message
    column: int
    width: int
    height: int


class Table(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    marked: frozenset[int] = frozenset()  # the rows that stand out
    name: str = ""
    hooks: Sequence[Mapping[str, str]] = ()  # each row's attributes, by which it lights the plan
    short_headings: bool = False  # in the report, where the full ones have no room

    @property
    def heading_depth(self) -> int:
        return max(len(column.groups) for column in self.columns) + 1

    def heading_rows(self) -> list[list["HeadingCell"]]:
        """Group headings span their columns, and a column's own heading reaches the last row."""
        depth = self.heading_depth
        rows: list[list[HeadingCell]] = [[] for _ in range(depth)]
        for index, column in enumerate(self.columns):
            for level, group in enumerate(column.groups):
                if (
                    index
                    and self.columns[index - 1].groups[: level + 1] == column.groups[: level + 1]
                ):
                    rows[level][-1] = rows[level][-1]._replace(width=rows[level][-1].width + 1)
                else:
                    rows[level].append(HeadingCell(group, index, 1, 1))
            level = len(column.groups)
            rows[level].append(HeadingCell(column, index, 1, depth - level))
        return rows

    def keeping(self, keys: Sequence[str]) -> "Table":
        kept = [index for index, column in enumerate(self.columns) if column.key in keys]
        rows = [[row[index] for index in kept] for row in self.rows]
        return self._replace(columns=[self.columns[index] for index in kept], rows=rows)

    def without_empty_columns(self) -> "Table":
        """A table with no rows keeps its headings."""
        return self.keeping(
            [
                column.key
                for index, column in enumerate(self.columns)
                if not self.rows or any(row[index] not in (None, "", ()) for row in self.rows)
            ]
        )


class Heading(NamedTuple):
    text: Message | str
    level: int = 1


class Paragraph(NamedTuple):
    text: Message | Notice | Wording | Worked | str
    style: Literal["plain", "note", "alert", "screen"] = "plain"  # "screen" is not printed


class Fields(NamedTuple):
    pairs: Sequence[tuple[Message, Cell]]
    style: Literal["title", "signatures"] = "title"


class Figure(NamedTuple):
    svg: Callable[[Language], str]
    is_legend: bool = False  # it stays on the page of what it follows


class Group(NamedTuple):
    """For the report alone: blocks that flow through two `columns`, or are `stacked` as one.

    Those that are `kept` stay on one page.
    """

    style: Literal["columns", "stacked", "kept"]
    blocks: Iterable["Block"]


class SignedSheet(NamedTuple):
    """For the report alone: upright pages, each of which has the heading and says whose it is."""

    heading: Message
    title: Sequence[Fields]  # on the first page
    running_title: Sequence[Fields]  # on the others
    body: Sequence["Block"]


Block: TypeAlias = Heading | Paragraph | Fields | Table | Step | Figure | Group | SignedSheet
Progress: TypeAlias = Callable[[Sequence[Any]], Iterable[Any]]  # yields the items as it reports


class OutputSheet(NamedTuple):
    title: Message | str
    blocks: Sequence[Block]
    frozen: str = ""  # the table whose headings stay in view and repeat on each page


def printable(raw: str) -> str:
    """File names and quoted input can hold what a terminal would obey or XML would refuse."""
    return raw if raw.isprintable() else re.sub(_UNPRINTABLE, "\ufffd", raw)


@lru_cache(maxsize=_REMEMBERED, typed=True)
def text(value: object, language: Language, style: str = "") -> str:
    if isinstance(value, Notice):
        return printable(value.text(language))
    if isinstance(value, Wording):
        return printable(value.notice.wording(language))
    if isinstance(value, Worked):
        return " ".join([value.step.symbol, *step_lines(value.step, language)])
    if isinstance(value, Series):
        return "; ".join(text(each, language) for each in value.entries)
    if isinstance(value, Lines):
        return "\n".join(text(each, language) for each in value.lines)
    if isinstance(value, KmCell):
        return render(value.metres, language, "km")
    return "" if value is None else printable(render(value, language, style))


@lru_cache(maxsize=_REMEMBERED)
def _figure(numerator: int, denominator: int, kind: str, language: Language) -> str:
    value = Fraction(numerator, denominator)
    return number(value, language, least=3) if kind == "seconds" else render(value, language, kind)


def step_lines(step: Step, language: Language) -> list[str]:
    """The right-hand sides of `symbol = formula = numbers = value`, each with its sign."""
    value = step.term.value
    numbers = "".join([_token(token, language) for token in step.term.tokens])
    # A value just off a whole number must not be printed as that number and then be rounded.
    most = 6 if step.unit == "km" else 3
    while (
        value.denominator > 1 and most < 15 and number(value, "en", most=most).lstrip("-").isdigit()
    ):
        most += 3
    sign = "=" if (value * 10**most).denominator == 1 and "√" not in numbers else "≈"
    least = 3 if step.unit == "km" else 0
    result = f"{sign} {number(value, language, least, most)} {step.unit}"
    if step.rounded is not None and step.rounded != value:
        rounded = number(step.rounded, language, least)
        result += f" → {rounded} {step.unit}"
        result += f" ({text(step.rounding, language)})" if step.rounding else ""
    formula = _formula(step.formula, language)
    return [*([f"= {formula}"] if formula else []), f"= {numbers}", result]


def symbol(key: str) -> Message | str:
    """Of a term or a rule value. Most are the same in both languages."""
    return msg(f"symbol.{key}") if has_text(f"symbol.{key}") else key


@lru_cache
def _formula(formula: str, language: Language) -> str:
    worded = " ".join(render(symbol(word), language) for word in formula.split())
    return worded.replace(".", ",") if language == "cs" else worded


def _token(token: Exact | str, language: Language) -> str:
    if isinstance(token, (str, int)):
        return str(token)
    if (token * 10**9).denominator > 1:
        return f"({token.numerator} / {token.denominator})"
    return number(token, language, most=9)
