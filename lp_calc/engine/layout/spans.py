"""Things that lie along a track, found by place. A long line must not be searched whole."""

from collections import defaultdict
from typing import Generic, TypeVar

from lp_calc.core.exact import Position

T = TypeVar("T")
_STEP = 4  # the finest grid, in metres, and the factor to each coarser one


class Spans(Generic[T]):
    """Things of like length share a grid of that size, so a bucket holds few however dense."""

    def __init__(self) -> None:
        self.all: list[T] = []
        self._grids: dict[int, dict[int, list[tuple[Position, Position, int]]]] = {}

    def add(self, start: Position, end: Position, thing: T) -> None:
        size = _STEP
        while size < end - start:
            size *= _STEP
        grid = self._grids.setdefault(size, defaultdict(list))
        for bucket in range(start // size, end // size + 1):
            grid[bucket].append((start, end, len(self.all)))
        self.all.append(thing)

    def touching(self, start: Position, end: Position) -> list[T]:
        """Those that share a point with `start` to `end`, in the order in which they came."""
        indices: set[int] = set()
        for size, grid in self._grids.items():
            buckets = range(start // size, end // size + 1)
            for bucket in buckets if len(buckets) < len(grid) else grid:
                found = grid.get(bucket, ())
                indices.update(i for low, high, i in found if low <= end and start <= high)
        return [self.all[index] for index in sorted(indices)]
