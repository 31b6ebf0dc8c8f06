"""Where each row of a form's sheet goes when some of them are repeated.

form          filled, for two approaches
1 heading     1 heading
2 {{track}}   2 ┐ the block 2:3,
3 {{lp_m}}    3 ┘ copy 0
4 total       4 ┐ copy 1
              5 ┘
              6 total
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from lp_calc.reading.parsing.xlsx.addresses import LAST_ROW

# Rows that are repeated together, each with the lists whose fields they hold.
Blocks: TypeAlias = Mapping[range, frozenset[str]]


class Merged(NamedTuple):
    top: int
    bottom: int
    is_repeated: bool  # it holds a field of a list


@dataclass(frozen=True)
class RowMap:
    blocks: Blocks
    lengths: Mapping[str, int]  # of the lists

    def block_of(self, row: int) -> range | None:
        return next((block for block in self.blocks if row in block), None)

    def lists_of(self, row: int) -> frozenset[str]:
        return self.blocks.get(self.block_of(row) or range(0), frozenset())

    def copies(self, row: int) -> range:
        """As many as its longest list has members. An empty list still has its row."""
        return range(max([1, *(self.lengths[each] for each in self.lists_of(row))]))

    def at(self, row: int, copy: int = 0) -> int:
        added = sum(len(b) * self.copies(b.start)[-1] for b in self.blocks if b.stop <= row)
        return row + added + copy * len(self.block_of(row) or ())

    def last(self, row: int) -> int:
        """A range that ran to the sheet's end still does."""
        return min(self.at(row, self.copies(row)[-1]), LAST_ROW)

    def cuts_a_block(self, top: int, bottom: int) -> bool:
        copied = (block for block in self.blocks if self.copies(block.start)[1:])
        return any(top in block[1:] or bottom in block[:-1] for block in copied)

    def spans(self, top: int, bottom: int) -> list[tuple[int, int]]:
        """The first and last row of each run that the rows from `top` to `bottom` become."""
        spans = []
        for block in dict.fromkeys(filter(None, map(self.block_of, (top, bottom)))):
            first, last = max(top, block[0]), min(bottom, block[-1])
            if last - first + 1 < len(block):
                spans += [(self.at(first, k), self.at(last, k)) for k in self.copies(first)]
                top, bottom = (last + 1, bottom) if first == top else (top, first - 1)
        if top <= bottom:
            spans.append((min(self.at(top), LAST_ROW), self.last(bottom)))
        return sorted(spans)

    def merged(self, top: int, bottom: int) -> list[tuple[int, int]]:
        """A merged cell is repeated with its block, or else grows beside it."""
        block = self.block_of(top)
        if block and bottom in block:
            return [(self.at(top, k), self.at(bottom, k)) for k in self.copies(top)]
        ends_inside = self.cuts_a_block(0, bottom)
        return [(self.at(top), self.at(bottom) if ends_inside else self.last(bottom))]


def blocks_of(rows: Mapping[int, set[str]], merges: Iterable[Merged]) -> Blocks:
    """Neighbouring rows of one list are repeated together, with those that a merged cell ties."""
    lists, tied = dict(rows), set()
    for top, bottom, is_repeated in sorted(merges):
        if top in lists and (is_repeated or top - 1 in lists):
            for row in range(top + 1, bottom + 1):
                lists.setdefault(row, lists[top])
                tied.add(row)
    blocks: dict[range, frozenset[str]] = {}
    for row in sorted(lists):
        above, start, own = next(reversed(blocks), range(0)), row, frozenset(lists[row])
        if row - 1 in above and (row in tied or own & blocks[above]):
            start, own = above.start, own | blocks.pop(above)
        blocks[range(start, row + 1)] = own
    return blocks
