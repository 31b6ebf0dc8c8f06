"""Spaces the columns, and shares them out among the places' plans and their strips."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import Exact
from lp_calc.output.drawings.track_plan.labels import PlanColumn
from lp_calc.output.drawings.track_plan.lanes import Lanes
from lp_calc.output.drawings.track_plan.marks import Mark

WIDEST = 1250
_STEP = 4  # the least distance between two columns
_AT_CUT = 10  # of bare rail, where a strip ends


class Window(NamedTuple):
    """What one strip shows: its columns, and where it is cut off."""

    columns: range
    left: float
    right: float


class PlanColumns:
    def __init__(self, lanes: Lanes, marks: list[Mark], places: Sequence[str]) -> None:
        at_x: dict[Exact, list[Mark]] = defaultdict(list)
        for mark in marks:
            at_x[mark.x].append(mark)
        self._xs = sorted(at_x)
        spans = self._by_place([at_x[x] for x in self._xs], places)
        headings: dict[int, str | None] = {}
        for place, span in spans.items():
            headings |= {index: None if index in headings else place for index in span}
        self.all = [PlanColumn(at_x[x], lanes, headings[i]) for i, x in enumerate(self._xs)]
        self.centres, edges = self._spaced(cuts=())
        parts = {place: list(self._strips(part)) for place, part in spans.items()}
        cuts = {end for strips in parts.values() for s in strips for end in (s.start, s.stop)}
        self.centres, edges = self._spaced(cuts)
        self.windows = {
            place: [Window(strip, edges[strip.start], edges[strip.stop]) for strip in strips]
            for place, strips in parts.items()
        }

    def across(self, x: Exact) -> float:
        """How far across the whole plan a place on its axis lies."""
        index = bisect_left(self._xs, x)
        if self._xs[index] == x:
            return self.centres[index]
        (a, b), (left, right) = self._xs[index - 1 : index + 1], self.centres[index - 1 : index + 1]
        return left + (right - left) * float(x - a) / float(b - a)

    def _spaced(self, cuts: Collection[int]) -> tuple[list[float], dict[int, float]]:
        """Each column as far left as the room in its rows allows. Nothing reaches over a cut."""
        centres: list[float] = []
        edges: dict[int, float] = {0: 0}
        ends: dict[int | None, float] = {}
        start: float = 0
        for index, column in enumerate(self.all, start=1):
            clear = (ends.get(row, start) + left for row, (left, _) in column.room.items())
            centres.append(ceil(max(centres[-1] + _STEP if centres else 0, *clear)))
            ends.update((row, centres[-1] + right) for row, (_, right) in column.room.items())
            if index in cuts:
                edges[index] = ceil(max(ends.values())) + _AT_CUT
                start, ends = edges[index] + _AT_CUT, {}
        return centres, edges

    def _by_place(
        self, columns: list[list[Mark]], places: Sequence[str]
    ) -> dict[str | None, range]:
        """Together they show everything: neighbours meet in the longest gap between them."""
        own: dict[str | None, list[int]] = defaultdict(list)
        for index, marks in enumerate(columns):
            for mark in marks:
                own[mark.place].append(index)
        spans = {place: [own[place][0], own[place][-1] + 1] for place in places if place in own}
        if not spans:
            return {None: range(len(columns))}
        furthest, *others = sorted(spans.values())
        furthest[0] = 0
        for span in others:
            if furthest[1] < span[0]:
                furthest[1] = span[0] = max(range(furthest[1], span[0] + 1), key=self._gap_before)
            furthest = max(span, furthest, key=lambda each: each[1])
        furthest[1] = len(columns)
        return {place: range(*span) for place, span in spans.items()}

    def _gap_before(self, index: int) -> Exact:
        return self._xs[index] - self._xs[index - 1]

    def _strips(self, part: range) -> Iterator[range]:
        """Of about equal width, each cut in the longest gap near by, so rarely within a throat."""
        centres, cuts = self.centres, [part.start]
        while (width := centres[part[-1]] - centres[cuts[-1]]) > WIDEST:
            share = width / ceil(width / WIDEST)
            first, last = (
                bisect_left(centres, centres[cuts[-1]] + reach, cuts[-1] + 1, part[-1])
                for reach in (max(0.7 * share, width - WIDEST * (ceil(width / WIDEST) - 1)), WIDEST)
            )
            last = min(last, bisect_left(centres, centres[cuts[-1]] + 1.3 * share))
            cuts.append(max(range(first, max(first, last) + 1), key=self._gap_before))
        return (range(start, stop) for start, stop in pairwise([*cuts, part.stop]))
