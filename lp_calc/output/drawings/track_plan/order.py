"""The order of the pieces from top to bottom, such that they cross only where they must.

For each two pieces that lie side by side there is one question: is the first above the second?
A piece that passes a node is on the same side of all the node's pieces, which ties the questions
together. A sweep from left to right then settles those still open by the tracks' numbers.
"""

from collections.abc import Hashable
from itertools import combinations, groupby
from typing import NamedTuple

from lp_calc.core.exact import Exact, ratio
from lp_calc.core.names import natural_order
from lp_calc.output.drawings.track_plan.network import Edge, Vertex, crossing_of
from lp_calc.output.drawings.track_plan.parity import YES, Questions


class CrossSection(NamedTuple):
    """The pieces from top to bottom, just before and just after a node."""

    node: Vertex
    before: tuple[Edge, ...]
    after: tuple[Edge, ...]


class _Above:
    """The questions. The rest of a piece beyond a bridge shares those of the piece."""

    def __init__(self, nodes: list[Vertex]) -> None:
        self._questions = Questions()
        pieces = (piece for node in nodes for piece in node.right)
        self.numbers = {piece: number for number, piece in enumerate(pieces)}

    def _question(self, a: Edge, b: Edge) -> tuple[Hashable, bool]:
        first, second = self.numbers[a], self.numbers[b]
        return ((first, second), False) if first < second else ((second, first), True)

    def tie(self, a: tuple[Edge, Edge], b: tuple[Edge, Edge]) -> None:
        (first, first_reversed), (second, second_reversed) = self._question(*a), self._question(*b)
        self._questions.tie(first, second, differ=first_reversed != second_reversed)

    def leader(self, a: Edge, b: Edge) -> tuple[Hashable, bool]:
        question, is_reversed = self._question(a, b)
        leader, differs = self._questions.leader(question)
        return leader, differs != is_reversed

    def answer(self, a: Edge, b: Edge, *, if_open: bool) -> bool:
        question, is_reversed = self._question(a, b)
        return self._questions.answer(question, if_open=if_open != is_reversed) != is_reversed


def slices_of(nodes: list[Vertex]) -> list[CrossSection]:
    """A slice at each node from left to right, and at each bridge that had to be added."""
    nodes = sorted(nodes, key=lambda node: (node.x, len(node.left) - len(node.right)))
    sweep = _Sweep(_tied_questions(nodes))
    for x, group in groupby(nodes, key=lambda node: node.x):
        sweep.pass_nodes(x, list(group))
    return sweep.slices


def _tied_questions(nodes: list[Vertex]) -> _Above:
    above = _Above(nodes)
    passing: dict[Edge, None] = {}
    meetings = []
    for node in nodes:
        for piece in node.left:
            del passing[piece]
        first, *others = node.pieces
        for other in others:
            ties = [((first, each), (other, each)) for each in passing]
            if other in node.left:
                meetings += ties
            else:
                for tie in ties:
                    above.tie(*tie)
        if node.is_crossed:
            for (a, a_on), (b, b_on) in combinations(zip(node.left, node.right, strict=True), 2):
                above.tie((a, b), (b_on, a_on))
        passing.update(dict.fromkeys(node.right))
    # Only a meeting can contradict the other ties. It then gets a bridge.
    for tie in meetings:
        above.tie(*tie)
    for piece in above.numbers:
        left, right = piece.left.right[0], piece.right.left[0]
        if piece.track.is_crossover and piece not in (left, right):  # a diagonal, not a hump
            above.tie((left, piece), (piece, right))
    return above


class _Sweep:
    def __init__(self, above: _Above) -> None:
        self._above = above
        self._order: list[Edge] = []
        self._x: Exact = 0
        self.slices: list[CrossSection] = []

    def pass_nodes(self, x: Exact, nodes: list[Vertex]) -> None:
        for node in nodes:
            for index in range(1, len(node.left)):
                self._bring_together(node, index)
        for node in nodes:
            if node.left:
                start = min(map(self._order.index, node.left))
            else:
                start = self._place_for(node.right[0])
            self._pass(node, start)
        self._x = x

    def _pass(self, node: Vertex, start: int) -> None:
        before, end = tuple(self._order), start + len(node.left)
        if node.is_crossed:
            onward = [node.right[node.left.index(piece)] for piece in before[start:end]][::-1]
        elif len(node.right) == 2:
            straight, branch = node.right
            wish = self._wish_for(branch, straight, start)
            is_above = self._above.answer(branch, straight, if_open=wish)
            onward = [branch, straight] if is_above else [straight, branch]
        else:
            onward = node.right
        self._order[start:end] = onward
        self.slices.append(CrossSection(node, before, tuple(self._order)))

    def _wish_for(self, branch: Edge, straight: Edge, place: int) -> bool:
        """Whether a branch would rather lie above: by its number, or else towards the outside."""
        main = next((i for i, piece in enumerate(self._order) if piece.line == 0), place)
        own, other = _offset(branch), _offset(straight)
        if own is None or other is None or own == other:
            return 2 * place + 1 < len(self._order)
        if main != place and own * other > 0:  # on whichever side these numbers have come to lie
            return (abs(own) > abs(other)) == (place < main)
        return own < other

    def _bring_together(self, node: Vertex, index: int) -> None:
        """Leads the node's piece `index` over whatever lies between it and the earlier ones."""
        while True:
            place = self._order.index(node.left[index])
            step = 1 if self._order.index(node.left[0]) > place else -1
            if self._order[place + step] in node.left[:index]:
                return
            self._x = ratio(self._x + node.x, 2)
            bridge, rests = crossing_of(
                "bridge", self._x, node.left[index], self._order[place + step]
            )
            self._above.numbers.update({rest: self._above.numbers[p] for p, rest in rests.items()})
            self._pass(bridge, min(place, place + step))

    def _place_for(self, piece: Edge) -> int:
        """Where a piece begins that comes from no other: as the ties demand, or else outermost."""
        order = self._order
        leaders = [self._above.leader(piece, other) for other in order]
        own, others = _offset(piece), [_offset(other) for other in order]

        def faults(place: int) -> tuple[int, int, int, int]:
            answers: dict[Hashable, bool] = {YES: True}
            wanted = [
                (leader, (i >= place) != differs) for i, (leader, differs) in enumerate(leaders)
            ]
            broken = sum(answers.setdefault(leader, each) != each for leader, each in wanted)
            unusual = sum(
                (own < other) == (i < place)
                for i, other in enumerate(others)
                if own is not None and other is not None and own != other
            )
            return broken, unusual, min(place, len(order) - place), -place

        place = min(range(len(order) + 1), key=faults)
        for index, other in enumerate(order):
            self._above.answer(piece, other, if_open=index >= place)
        return place


def _offset(piece: Edge) -> int | None:
    """Czech stations number the odd tracks outwards to one side and the even to the other.

    It is the last number in the name that counts, and for a crossover the track that it leads to.
    """
    track = piece.right.left[0].track if piece.track.is_crossover else piece.track
    numbers = [int(part) for length, part in natural_order(track.name) if length]
    if track.is_crossover or not numbers:
        return None
    return -numbers[-1] if numbers[-1] % 2 else numbers[-1]
