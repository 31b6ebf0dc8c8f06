"""Page breaks that keep a short block in one piece, and with its heading."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class Start(NamedTuple):
    """Of a block."""

    row: int
    height: float  # of the rows above it
    is_heading: bool


def page_breaks(starts: Sequence[Start], end: float, page: float, repeated: float = 0) -> list[int]:
    """A block longer than half a page is left to the spreadsheet to break.

    `repeated` is the height of the headings on each page after the first.
    """
    groups = [each for before, each in pairwise(starts) if not before.is_heading]
    breaks, page_top, page = [], repeated, page - repeated
    for first, following in pairwise([*groups, Start(0, end, False)]):
        page_top += page * max((first.height - page_top) // page, 0)
        if following.height - page_top > page and following.height - first.height <= page / 2:
            breaks.append(first.row)
            page_top = first.height
    return breaks
