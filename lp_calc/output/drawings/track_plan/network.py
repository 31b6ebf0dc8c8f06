"""The layout as the plan sees it: nodes, and pieces of track that run from left to right."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, TypeAlias

from lp_calc.core.exact import Exact, Length, Position, apart, ratio
from lp_calc.engine.model.station import Track

VertexKind: TypeAlias = Literal[
    "switch", "slip", "diamond", "scissors", "bridge", "join", "end", "turn"
]

OFF_ROUND = Fraction(1, 7)  # metres by which a turn avoids whatever stands at a round position


@dataclass(eq=False)
class Vertex:
    """`left[i]` runs straight on into `right[i]`. A switch's branch is the odd one out."""

    kind: VertexKind
    name: str = ""
    x: Exact = 0  # metres along the plan's one axis
    left: list["Edge"] = field(default_factory=list, repr=False)
    right: list["Edge"] = field(default_factory=list, repr=False)
    curves: list[tuple[int, int]] = field(default_factory=list)  # a slip's, as (left, right)

    @property
    def pieces(self) -> list["Edge"]:
        return self.left + self.right

    @property
    def is_crossed(self) -> bool:
        """Whether the pieces leave it in the opposite order to that in which they came."""
        return len(self.left) == len(self.right) > 1

    @property
    def is_level(self) -> bool:
        """Whether it lies in the lane of its first piece. Otherwise it lies between lanes."""
        return self.kind != "turn" and not (self.is_crossed and self.left[0].track.is_crossover)


@dataclass(eq=False)
class Edge:
    track: Track
    line: int  # pieces that run straight on into each other are a line; the main one is 0
    left: Vertex
    right: Vertex
    left_at: Position  # on the track's own axis
    right_at: Position
    sense: int  # of that axis, towards the right

    @property
    def length(self) -> Length:
        return apart(self.left_at, self.right_at)

    @property
    def ends(self) -> tuple[Position, Position]:
        return (self.left_at, self.right_at) if self.sense > 0 else (self.right_at, self.left_at)

    @property
    def precedence(self) -> tuple[bool, int]:
        """Where two pieces cross, the lower value keeps its lane."""
        return self.track.is_crossover, self.line

    def beyond(self, node: Vertex) -> Vertex:
        return self.right if node is self.left else self.left

    def x_of(self, at: Position) -> Exact:
        width, length = self.right.x - self.left.x, self.length
        distance = min(max((at - self.left_at) * self.sense, 0), length)
        if width == length or not length:
            return self.left.x + distance
        return self.left.x + ratio(distance * width, length)

    def position_at(self, x: Exact) -> Position:
        width = self.right.x - self.left.x
        share = min(max(ratio(x - self.left.x, width), 0), 1) if width else 0
        return self.left_at + share * (self.right_at - self.left_at)

    def cut(self, node: Vertex) -> "Edge":
        """Ends this piece at `node`, and returns the rest of it."""
        share = ratio(node.x - self.left.x, self.right.x - self.left.x)
        at = self.left_at + share * (self.right_at - self.left_at)
        rest = replace(self, left=node, left_at=at)
        self.right.left[self.right.left.index(self)] = rest
        self.right, self.right_at = node, at
        node.left.append(self)
        node.right.append(rest)
        return rest


def crossing_of(kind: VertexKind, x: Exact, a: Edge, b: Edge) -> tuple[Vertex, dict[Edge, Edge]]:
    """A new node at which two pieces cross, and for each of them the rest beyond it."""
    node = Vertex(kind, x=x)
    return node, {each: each.cut(node) for each in sorted((a, b), key=lambda p: p.precedence)}


class Tracks:
    """Finds the pieces of a track by its own axis."""

    def __init__(self, nodes: list[Vertex]) -> None:
        self.pieces: dict[str, list[Edge]] = defaultdict(list)
        for piece in sorted((p for node in nodes for p in node.right), key=lambda p: p.ends):
            self.pieces[piece.track.name].append(piece)

    def piece_at(self, track: str, at: Position, sense: int = 1) -> Edge:
        """The piece that a train there, heading in `sense`, has ahead of it."""
        pieces = self.pieces[track]
        find = bisect_right if sense > 0 else bisect_left
        return pieces[max(find(pieces, at, key=lambda piece: piece.ends[0]) - 1, 0)]

    def between(self, track: str, start: Position, end: Position) -> list[Edge]:
        """In the order in which a train from `start` to `end` meets them."""
        pieces = self.pieces[track]
        first = bisect_right(pieces, min(start, end), key=lambda piece: piece.ends[1])
        last = bisect_left(pieces, max(start, end), key=lambda piece: piece.ends[0])
        return pieces[first:last][:: 1 if start < end else -1]
