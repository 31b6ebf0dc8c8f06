"""The row of every piece and node. A row is a line of text, and lanes are four rows apart."""

from collections import defaultdict
from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from lp_calc.engine.model.station import Station
from lp_calc.output.drawings.track_plan.axis import Axis
from lp_calc.output.drawings.track_plan.network import Edge, Vertex
from lp_calc.output.drawings.track_plan.order import CrossSection, slices_of
from lp_calc.output.drawings.track_plan.orientation import pieces_of

_LANE = 4
_LONGEST_DIAGONAL = 200  # metres

PlanPart: TypeAlias = Edge | Vertex


class Lanes(NamedTuple):
    nodes: list[Vertex]  # from left to right
    rows: dict[PlanPart, int]
    neighbours: dict[Edge, set[Edge]]  # for each diagonal, what is ever next to it


def lanes_of(station: Station) -> Lanes:
    slices = _with_fewest_bridges(station)
    neighbours: dict[Edge, set[Edge]] = {
        piece: set() for each in slices for piece in each.node.right if _is_diagonal(piece)
    }
    for each in slices:
        for pair in pairwise(each.after):
            for a, b in (pair, pair[::-1]):
                if a in neighbours:
                    neighbours[a].add(b)
    rows = _rows(slices, set(neighbours))
    return Lanes([each.node for each in slices], rows, neighbours)


def _with_fewest_bridges(station: Station) -> list[CrossSection]:
    """Folds up the limbs that cause bridges, for as long as any are left to try."""
    folded: set[int] = set()
    attempts = []
    while True:
        axis = Axis(pieces_of(station), folded)
        attempts.append(slices_of(axis.nodes))
        bridges = [each.node for each in attempts[-1] if each.node.kind == "bridge"]
        in_the_way = {limb for node in bridges for limb in _to_fold(node, axis, folded)}
        if not in_the_way:
            return min(attempts, key=len)
        folded |= in_the_way


def _to_fold(bridge: Vertex, axis: Axis, folded: set[int]) -> list[int]:
    """The limb that gives way, the lesser piece's first.

    A line that runs right through does so only to another limb: no track passes round its end.
    """
    lesser, greater = (
        [limb for node in _real_ends(bridge, way) for limb in axis.limbs_at(node)] for way in (1, 0)
    )
    limbs = (limb for limb in lesser + greater if limb not in folded)
    return [limb for limb in limbs if (lesser and greater) or not axis.runs_through(limb)][:1]


def _real_ends(bridge: Vertex, way: int) -> Iterator[Vertex]:
    """The nodes between which one of a bridge's pieces ran before any bridge cut it."""
    for heading in (-1, 1):
        node, index = bridge, way
        while node.kind == "bridge":
            piece = (node.right if heading > 0 else node.left)[index]
            node = piece.beyond(node)
            index = (node.left if heading > 0 else node.right).index(piece)
        yield node


def _is_diagonal(piece: Edge) -> bool:
    """Whether it only leads from one lane to another, and so needs none of its own."""
    ends = (piece.left, piece.right)
    if any(node.is_level and piece in (*node.left[:1], *node.right[:1]) for node in ends):
        return False
    if piece.track.is_crossover or all(node.kind == "bridge" for node in ends):
        return True
    is_part = piece.length < piece.track.end - piece.track.start
    crosses = any(node.is_crossed for node in ends)
    return crosses and is_part and piece.length <= _LONGEST_DIAGONAL


def _rows(slices: list[CrossSection], diagonals: set[Edge]) -> dict[PlanPart, int]:
    """Keeps the order of every slice, with all tracks as near to the main line as they can be."""
    run: dict[PlanPart, PlanPart] = {}  # what lies in one lane goes by its first part
    for node, _, _ in slices:
        run[node] = run[node.left[0]] if node.is_level and node.left else node
        for index, piece in enumerate(node.right):
            run[piece] = run[node] if node.is_level and index == 0 else piece
    above: dict[PlanPart, dict[PlanPart, int]] = {part: {} for part in run.values()}
    for node, *sides in slices:
        for pieces, own in zip(sides, (node.left, node.right), strict=True):
            parts: list[PlanPart] = list(pieces)
            if own and not node.is_level:
                parts.insert(min(map(pieces.index, own)) + 1, node)
            for a, b in pairwise(parts):
                above[run[b]].setdefault(run[a], 1)
            for a, b in pairwise(piece for piece in pieces if piece not in diagonals):
                above[run[b]][run[a]] = _LANE
    pieces_in_lanes = (part for part in run if isinstance(part, Edge) and part not in diagonals)
    main = min(pieces_in_lanes, key=lambda piece: (piece.line, -piece.length))
    between = {part for part in above if part in diagonals or _is_between_lanes(part)}
    rows = _packed(above, run[main], between)
    return {part: rows[first] for part, first in run.items()}


def _is_between_lanes(part: PlanPart) -> bool:
    return isinstance(part, Vertex) and not part.is_level


def _packed(
    above: dict[PlanPart, dict[PlanPart, int]], main: PlanPart, between: set[PlanPart]
) -> dict[PlanPart, int]:
    """`above[b][a]` is the least number of rows by which `a` lies above `b`."""
    downwards = list(TopologicalSorter(above).static_order())
    below: dict[PlanPart, dict[PlanPart, int]] = defaultdict(dict)
    rows: dict[PlanPart, int] = {}

    def highest(part: PlanPart) -> int:
        return max((rows[other] + gap for other, gap in above[part].items()), default=0)

    def lowest(part: PlanPart) -> int:
        return min(rows[other] - gap for other, gap in below[part].items())

    under_main = {main}
    for part in downwards:
        rows[part] = highest(part)
        for other, gap in above[part].items():
            below[other][part] = gap
            if other in under_main:
                under_main.add(part)
    for part in reversed(downwards):
        if part not in under_main and below[part]:
            rows[part] = lowest(part)
    for part in (*downwards, *reversed(downwards)):
        if part in between and above[part] and below[part]:
            rows[part] = (highest(part) + lowest(part)) // 2
    return rows
