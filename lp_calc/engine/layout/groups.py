"""Disjoint groups that grow by uniting."""

from typing import Generic, TypeVar

T = TypeVar("T", bound=tuple[object, ...])


class DisjointSets(Generic[T]):
    """`groups[member]` is the least member of its group, whatever the order of uniting."""

    def __init__(self) -> None:
        self._lesser: dict[T, T] = {}

    def __getitem__(self, member: T) -> T:
        least = member
        while least in self._lesser:
            least = self._lesser[least]
        if least != member:
            self._lesser[member] = least
        return least

    def unite(self, a: T, b: T) -> bool:
        """Whether they were apart."""
        low, high = sorted((self[a], self[b]))
        if low != high:
            self._lesser[high] = low
        return low != high
