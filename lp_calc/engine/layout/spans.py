"""Things that lie along a track, found by place. A long line must not be searched whole."""

from collections import defaultdict
from typing import Generic, TypeVar

from lp_calc.core.exact import Position

T = TypeVar("T")
_BUCKET = 1000  # metres


class Spans(Generic[T]):
    def __init__(self) -> None:
        self.all: list[T] = []
        self._buckets: dict[int, list[tuple[Position, Position, int]]] = defaultdict(list)

    def add(self, start: Position, end: Position, thing: T) -> None:
        for bucket in range(start // _BUCKET, end // _BUCKET + 1):
            self._buckets[bucket].append((start, end, len(self.all)))
        self.all.append(thing)

    def touching(self, start: Position, end: Position) -> list[T]:
        """Those that share a point with `start` to `end`, in the order in which they came."""
        indices = {
            index
            for bucket in range(start // _BUCKET, end // _BUCKET + 1)
            for low, high, index in self._buckets.get(bucket, ())
            if low <= end and start <= high
        }
        return [self.all[index] for index in sorted(indices)]
