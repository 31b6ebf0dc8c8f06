"""How much room text takes in Arial, or in Liberation Sans, which has the same widths."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from math import ceil
from typing import NamedTuple
from unicodedata import normalize

FONT = 32 / 3  # 8 pt, in pixels

# In hundredths of the font's size, rounded up. Any other letter is taken to be a square.
_EMS = {
    23: "ijl'",
    28: " \xa0,.:;/!|[]ftI·",
    34: 'r()-„“"',
    50: "cksvxyzJ",
    56: "0123456789abdeghnopquL–_?#",
    62: "FTZ=+−×≈<>√",
    67: "ABEKPSVXY",
    73: "CDHNRUw",
    78: "GOQ",
    84: "mM",
}
_WIDTHS = {letter: ems / 100 for ems, letters in _EMS.items() for letter in letters}
_BOLD = 1.11
_LEAST_COLUMN = 60  # pixels: a longer word breaks, sooner than crowd out the other columns


@cache
def _letter_width(letter: str) -> float:
    return _WIDTHS.get(normalize("NFD", letter)[0], 1.02) + 0.1 * (letter in "ďťľíĺ")


@lru_cache(maxsize=8192)
def width(content: str, size: float = FONT, bold: bool = False) -> float:
    return sum(map(_letter_width, content)) * size * (_BOLD if bold else 1)


def words(content: str) -> list[str]:
    """A no-break space joins two into one."""
    return re.findall("[^ \n]+", content)


def line_count(content: str, room: float, size: float = FONT, bold: bool = False) -> int:
    if "\n" in content:
        return sum(line_count(line, room, size, bold) for line in content.split("\n"))
    if width(content, size, bold) <= room:
        return 1
    widths = (width(word, size, bold) for word in words(content))
    return lines_filled(widths, room, gap=width(" ", size))


def lines_filled(widths: Iterable[float], room: float, gap: float = 0) -> int:
    """Something wider than a line begins a new one, and runs on."""
    count, used = 0, room + 1
    for each in widths:
        if used + gap + each <= room:
            used += gap + each
        else:
            lines = ceil(each / (room - FONT)) if each > room else 1
            count, used = count + lines, each - (lines - 1) * (room - FONT)
    return max(count, 1)


class Demand(NamedTuple):
    """The widths that a column's texts ask for."""

    least: float  # its longest word
    usual: float
    most: float  # at which nothing wraps


def column_widths(demands: Sequence[Demand], room: float) -> list[float]:
    """In proportion to their usual widths, as far as each one's limits allow."""
    if sum(each.least for each in demands) > room:
        demands = [each._replace(least=min(each.least, _LEAST_COLUMN)) for each in demands]

    def scaled(factor: float) -> list[float]:
        return [min(most, max(least, usual * factor)) for least, usual, most in demands]

    factors = (8 * 0.98**step for step in range(300))
    widths = next((each for each in map(scaled, factors) if sum(each) <= room), scaled(0))
    return [each * room / sum(widths) for each in widths]
