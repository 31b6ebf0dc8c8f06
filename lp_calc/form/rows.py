"""Where each row of a form's sheet goes when some of them are repeated.

form          filled, for two approaches
1 heading     1 heading
2 {{track}}   2 ┐ the block 2:3,
3 {{lp_m}}    3 ┘ copy 0
4 total       4 ┐ copy 1
              5 ┘
              6 total
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.parsing.xlsx.addresses import LAST_ROW


class Merged(NamedTuple):
    top: int
    bottom: int
    is_repeated: bool  # it holds a field of an approach


@dataclass(frozen=True)
class Rows:
    blocks: tuple[range, ...]
    count: int  # of the copies of each block

    def block_of(self, row: int) -> range | None:
        return next((block for block in self.blocks if row in block), None)

    def copies(self, row: int) -> range:
        return range(self.count if self.block_of(row) else 1)

    def at(self, row: int, copy: int = 0) -> int:
        above = sum(len(block) for block in self.blocks if block.stop <= row)
        return row + above * (self.count - 1) + copy * len(self.block_of(row) or ())

    def last(self, row: int) -> int:
        """A range that ran to the sheet's end still does."""
        return min(self.at(row, self.count - 1), LAST_ROW)

    def cuts_a_block(self, top: int, bottom: int) -> bool:
        return any(top in block[1:] or bottom in block[:-1] for block in self.blocks)

    def spans(self, top: int, bottom: int) -> list[tuple[int, int]]:
        """The first and last row of each run that the rows from `top` to `bottom` become."""
        spans = []
        for block in dict.fromkeys(filter(None, map(self.block_of, (top, bottom)))):
            first, last = max(top, block[0]), min(bottom, block[-1])
            if last - first + 1 < len(block):
                spans += [(self.at(first, k), self.at(last, k)) for k in range(self.count)]
                top, bottom = (last + 1, bottom) if first == top else (top, first - 1)
        if top <= bottom:
            spans.append((min(self.at(top), LAST_ROW), self.last(bottom)))
        return sorted(spans)

    def merged(self, top: int, bottom: int) -> list[tuple[int, int]]:
        """A merged cell is repeated with its block, or else grows beside it."""
        block = self.block_of(top)
        if block and bottom in block:
            return [(self.at(top, k), self.at(bottom, k)) for k in range(self.count)]
        ends_inside = self.cuts_a_block(0, bottom)
        return [(self.at(top), self.at(bottom) if ends_inside else self.last(bottom))]


def blocks_of(rows: Iterable[int], merges: Iterable[Merged]) -> tuple[range, ...]:
    """Neighbouring rows are repeated together, with those that a merged cell ties to them."""
    repeated = set(rows)
    for top, bottom, is_repeated in sorted(merges):
        if top in repeated and (is_repeated or top - 1 in repeated):
            repeated.update(range(top, bottom + 1))
    starts = sorted(row for row in repeated if row - 1 not in repeated)
    ends = sorted(row for row in repeated if row + 1 not in repeated)
    return tuple(range(start, end + 1) for start, end in zip(starts, ends, strict=True))
