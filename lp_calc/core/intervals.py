"""Intervals on one axis, as pairs of their lower and upper end."""

from collections.abc import Iterable

from lp_calc.core.exact import Position


def united(intervals: Iterable[tuple[Position, Position]]) -> list[tuple[Position, Position]]:
    """In order, with those that overlap or touch made into one."""
    found: list[tuple[Position, Position]] = []
    for start, end in sorted(intervals):
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found
