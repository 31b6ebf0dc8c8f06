"""Puts the nodes along the plan's one axis, by distance along the rails from the main line."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from heapq import heappop, heappush
from itertools import count, pairwise

from lp_calc.core.exact import Exact, ratio
from lp_calc.output.drawings.track_plan.network import OFF_ROUND, Edge, Vertex, crossing_of

_FOLDED = Fraction(1, 10**6)  # the scale at which a limb passes no other node


class Axis:
    """A *limb* hangs on one piece alone, as a branch line or a siding does.

    Its length says nothing about what lies beside it, so one that is in the way can be folded up
    next to its switch. It goes by the index of that piece.
    """

    def __init__(self, pieces: list[Edge], folded: Collection[int]) -> None:
        self._pieces = pieces
        self._index = {piece: index for index, piece in enumerate(pieces)}
        self._reached_by: dict[Vertex, Edge | None] = {}
        for piece in pieces:
            if piece.left not in self._reached_by:
                self._measure_from(piece, folded)
        self._ends = Counter(n.pieces[0].line for n in self._reached_by if n.kind == "end")
        self._limbs = dict(self._limbs_of_nodes())
        self.nodes = _left_to_right(list(self._reached_by))
        self.nodes += _scissors(pieces)

    def limbs_at(self, node: Vertex) -> tuple[int, ...]:
        """The limbs that hold a node, from the smallest to the largest."""
        return self._limbs.get(node, ())

    def runs_through(self, limb: int) -> bool:
        return self._ends[self._pieces[limb].line] == 2

    def _measure_from(self, first: Edge, folded: Collection[int]) -> None:
        """Follows the most important lines first, so that theirs are the true distances."""
        order = count()
        queue: list[tuple[int, int, Vertex, Edge | None, Exact, Exact]]
        queue = [(0, next(order), first.left, None, first.left_at * first.sense, 1)]
        while queue:
            _, _, node, by, x, scale = heappop(queue)
            if node in self._reached_by:
                continue
            self._reached_by[node], node.x = by, x
            for heading, pieces in ((-1, node.left), (1, node.right)):
                for piece in pieces:
                    onward = scale * _FOLDED if self._index[piece] in folded else scale
                    there = x + heading * onward * piece.length
                    beyond = piece.beyond(node)
                    heappush(queue, (piece.line, next(order), beyond, piece, there, onward))

    def _limbs_of_nodes(self) -> Iterator[tuple[Vertex, tuple[int, ...]]]:
        # A bit for each piece that closes a circuit. It cancels out where its two ends meet.
        circuits: dict[Vertex, int] = defaultdict(int)
        closing = set(self._pieces).difference(self._reached_by.values())
        for bit, piece in enumerate(closing):
            circuits[piece.left] ^= 1 << bit
            circuits[piece.right] ^= 1 << bit
        for node, by in reversed(self._reached_by.items()):
            if by:
                circuits[by.beyond(node)] ^= circuits[node]
        limbs: dict[Vertex, tuple[int, ...]] = {}
        for node, by in self._reached_by.items():
            held = limbs[by.beyond(node)] if by else ()
            is_limb = by and by.line and not circuits[node]
            if by and is_limb and not (held and self._pieces[held[0]].line == by.line):
                held = (self._index[by], *held)
            limbs[node] = held
            yield node, held


def _left_to_right(nodes: list[Vertex]) -> list[Vertex]:
    """Where two ways differ in length, or a piece has none, moves nodes on until all run right."""
    while True:
        sorter = TopologicalSorter({node: [piece.left for piece in node.left] for node in nodes})
        try:
            ordered = list(sorter.static_order())
            break
        except CycleError as error:
            ring = (p for a, b in pairwise(error.args[1]) for p in a.right if p.right is b)
            nodes += _lead_back(min(ring, key=lambda piece: piece.right.x - piece.left.x))
    for node in ordered:
        for piece in node.left:
            if node.x <= piece.left.x:
                node.x = piece.left.x + 1
    return ordered


def _lead_back(piece: Edge) -> list[Vertex]:
    """Closes a ring: the piece turns, runs back to the left, and turns again."""
    step = ratio(piece.right_at - piece.left_at, 3) + OFF_ROUND
    first, second = Vertex("turn", x=piece.left.x + 1), Vertex("turn", x=piece.right.x - 1)
    last = replace(piece, left=second, left_at=piece.right_at - step)
    piece.right.left[piece.right.left.index(piece)] = last
    piece.right, piece.right_at = first, piece.left_at + step
    back = replace(piece, left=second, left_at=last.left_at, sense=-piece.sense)
    first.left, second.right = [piece, back], [last, back]
    return [first, second]


def _scissors(pieces: list[Edge]) -> list[Vertex]:
    """Opposite crossovers that overlap cross each other, whether or not a diamond is stated."""
    between: dict[frozenset[int], list[Edge]] = defaultdict(list)
    for piece in pieces:
        if piece.track.is_crossover and piece.left.is_level and piece.right.is_level:
            between[frozenset(_lines_joined(piece))].append(piece)
    pairs: list[tuple[Edge, Edge]] = []
    for lines, crossovers in between.items():
        crossovers.sort(key=lambda piece: piece.left.x)
        for a, b in pairwise(crossovers if len(lines) == 2 else ()):
            opposite = _lines_joined(a) != _lines_joined(b)
            if opposite and b.left.x < a.right.x and not (pairs and a in pairs[-1]):
                pairs.append((a, b))
    middles = [ratio(b.left.x + min(a.right.x, b.right.x), 2) for a, b in pairs]
    return [crossing_of("scissors", x, *pair)[0] for x, pair in zip(middles, pairs, strict=True)]


def _lines_joined(crossover: Edge) -> tuple[int, int]:
    return crossover.left.right[0].line, crossover.right.left[0].line
