"""How wide a sheet's columns are, and how many lines a text takes in them.

A width counts digits of Arial at 10 points. A4 landscape has room for `_UNSCALED`, so a
sheet as wide as `_PAGE` prints its 9 points at more than 8.
"""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from lp_calc.output.writers.document import Column, Formula, Table
from lp_calc.texts import Language

NUMBERS = (int, Fraction)  # compared with a cell's type, which leaves out bool
PADDING = 1.0
INDENT = 1.8

_PAGE, _UNSCALED = 150, 141
_NARROWEST, _WIDEST, _UNBROKEN = 5.0, 50.0, 14.0
_PAGE_POINTS = 490
_LABEL = 24
_HEADING_LINES = 5.5  # or the frozen headings grow too tall
_BOLD = 1.07
# Arial at 9 points, roughly. Any other letter is as wide as a digit.
_DIGIT = 0.9
_LETTERS = {
    **dict.fromkeys("iíjlIÍ|'", 0.42),
    **dict.fromkeys(" ftrř.,:;/-[]()", 0.5),
    **dict.fromkeys("ABCČDĎEGHKNOPQRŘSŠUÚVXYwť", 1.17),
    **dict.fromkeys("mMW%—→", 1.45),
}
_WORD = re.compile(r"\S+ *")


class _Need(NamedTuple):
    least: float  # for each number, short text and word of the heading
    most: float  # for each cell on one line


def heading_of(column: Column, language: Language) -> str:
    """An English heading carries the Czech term too: the office's own form will have that."""
    terms = dict.fromkeys((column.term.text(language), column.term.text("cs")))
    return "\n".join(filter(None, (*terms, column.symbol_and_unit)))


def column_widths(tables: Sequence[Table], language: Language) -> list[float]:
    """Long texts share what the rest leaves of the page."""
    needs = [_Need(_NARROWEST, _NARROWEST)] * max([4, *(len(each.columns) for each in tables)])
    for table in tables:
        for index, column in enumerate(table.columns):
            need = _need(column, [row[index] for row in table.rows], language)
            needs[index] = _Need(*map(max, need, needs[index]))
    least, most = map(sum, zip(*needs, strict=True))
    if most <= _PAGE:
        return [round(each.most * _PAGE / most, 1) for each in needs]
    share = max(_PAGE - least, 0) / (most - least or 1)
    return [round(each.least + share * (each.most - each.least), 1) for each in needs]


def page_height(widths: Sequence[float]) -> float:
    """In the sheet's own points, and rather too low."""
    return _PAGE_POINTS * sum(widths) / _UNSCALED


def field_spans(widths: Sequence[float]) -> list[int]:
    """The columns that a label, its value, and a second such pair take. The last has a checksum."""
    edges, cuts = [0, *accumulate(widths)], [0]
    for spared, wanted in ((3, _LABEL), (2, sum(widths) / 5), (1, _LABEL)):
        end, choices = edges[cuts[-1]] + wanted, range(cuts[-1] + 1, len(edges) - spared)
        cuts.append(min((abs(edges[each] - end), each) for each in choices)[1])
    return [right - left for left, right in pairwise([*cuts, len(widths)])]


def _need(column: Column, cells: list[Any], language: Language) -> _Need:
    numbers = [cell for cell in cells if type(cell) in NUMBERS]
    others = {cell for cell in cells if type(cell) not in (*NUMBERS, Formula)}
    # The digits of the largest whole part, and room for the decimals.
    largest = max([abs(each.numerator) // each.denominator for each in numbers], default=0)
    decimals = ".000" * (column.kind == "number" and any(each.denominator > 1 for each in numbers))
    texts = [column.text(cell, language) for cell in others]
    heading = heading_of(column, language)
    margin = PADDING + INDENT * (column.kind == "text")
    whole = _widest(texts) + margin
    least = max(
        _widest(heading.split()) + PADDING,
        _width(heading) / _HEADING_LINES,
        _widest([column.text(largest, language) + decimals]) + margin,
        min(whole, _UNBROKEN),
    )
    return _Need(least, max(least, min(whole, _WIDEST)))


def _widest(texts: Iterable[str]) -> float:
    return _BOLD * max(map(_width, texts), default=0)


@lru_cache(maxsize=8192)
def _width(text: str) -> float:
    return sum([_LETTERS.get(letter, _DIGIT) for letter in text])


@lru_cache(maxsize=8192)
def line_count(content: str, room: float) -> int:
    """A word that is wider than the room is broken."""
    count, room = 0, max(room / _BOLD, _DIGIT) + 0.1  # widths are rounded
    for line in content.split("\n"):
        count, used = count + 1, 0.0
        for word in _WORD.findall(line):
            width = _width(word.rstrip())
            if used and used + width > room:
                count, used = count + 1, 0.0
            more, used = divmod(used + width, room)
            count, used = count + int(more), used + _width(word) - width
    return count
