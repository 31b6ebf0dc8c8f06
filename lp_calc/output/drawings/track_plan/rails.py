"""The line that each piece is drawn as, in the coordinates of the whole plan."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from math import cos, pi, sin

from lp_calc.output.drawings.track_plan.columns import PlanColumns
from lp_calc.output.drawings.track_plan.labels import slope_width
from lp_calc.output.drawings.track_plan.lanes import Lanes
from lp_calc.output.drawings.track_plan.marks import Travel
from lp_calc.output.drawings.track_plan.network import Edge, Tracks, Vertex
from lp_calc.output.writers.svg import LINE_PITCH, Point

_QUARTER = [(1 - cos(step * pi / 12), sin(step * pi / 12)) for step in range(7)]
_CLEARANCE = 2


class Rails:
    def __init__(self, lanes: Lanes, tracks: Tracks, columns: PlanColumns) -> None:
        self._rows, self._tracks, self._columns = lanes.rows, tracks, columns
        self.lines = {
            piece: _plain(
                [*self._slope(node, piece, 1), *self._slope(piece.right, piece, -1)[::-1]]
            )
            for node in lanes.nodes
            for piece in node.right
        }
        for piece, neighbours in lanes.neighbours.items():
            chord = [self.lines[piece][0], self.lines[piece][-1]]
            is_slanted = chord[0][1] != chord[1][1]
            if is_slanted and all(self._stays_clear(chord, piece, other) for other in neighbours):
                self.lines[piece] = chord
        self._along = cache(self._points_along)

    def point(self, node: Vertex) -> Point:
        return self._columns.across(node.x), self._rows[node] * LINE_PITCH

    def points(self, travels: Iterable[Travel]) -> list[Point]:
        return _plain([point for travel in travels for point in self._along(travel)])

    def path(self, travels: Iterable[Travel]) -> str:
        points = self.points(travels)
        return "M" + " ".join(f"{x:.0f} {y:.0f}" for x, y in points) if points else ""

    def _slope(self, node: Vertex, piece: Edge, heading: int) -> list[Point]:
        """From the node into the piece's own row."""
        x, y = self.point(node)
        rows = self._rows[piece] - self._rows[node]
        width, height = heading * slope_width(node, rows), rows * LINE_PITCH
        shape = _QUARTER if node.kind == "turn" else [(0, 0), (1, 1)]
        return [(x + across * width, y + down * height) for across, down in shape]

    def _stays_clear(self, chord: list[Point], piece: Edge, other: Edge) -> bool:
        """Whether the straight line would keep to the piece's side of a neighbour."""
        line, side = self.lines[other], 1 if self._rows[piece] > self._rows[other] else -1
        left, right = max(chord[0][0], line[0][0]), min(chord[-1][0], line[-1][0])
        shared = {chord[0], chord[-1]} & {line[0], line[-1]}
        return all(
            (height_at(chord, x) - y) * side >= _CLEARANCE or (x, y) in shared
            for x, y in (within(line, left, right) if left <= right else ())
        )

    def _points_along(self, travel: Travel) -> list[Point]:
        points = []
        for piece in self._tracks.between(travel.track, travel.start, travel.end):
            ends = (self._columns.across(piece.x_of(at)) for at in (travel.start, travel.end))
            points += within(self.lines[piece], *sorted(ends))[:: travel.sense * piece.sense]
        return points


def height_at(line: list[Point], x: float) -> float:
    index = min(max(bisect_left(line, x, key=_x), 1), len(line) - 1)
    (left, start), (right, end) = line[index - 1 : index + 1]
    return end if x >= right else start + (end - start) * (x - left) / (right - left)


def within(line: list[Point], left: float, right: float) -> list[Point]:
    left, right = max(left, line[0][0]), min(right, line[-1][0])
    inner = line[bisect_right(line, left, key=_x) : bisect_left(line, right, key=_x)]
    return [(left, height_at(line, left)), *inner, (right, height_at(line, right))]


def _x(point: Point) -> float:
    return point[0]


def _plain(points: list[Point]) -> list[Point]:
    """Without the points that repeat, or that lie within a level line."""
    kept = points[:1]
    for before, point in pairwise(points):
        if len(kept) > 1 and kept[-2][1] == kept[-1][1] == point[1]:
            kept[-1] = point
        elif point != before:
            kept.append(point)
    return kept
