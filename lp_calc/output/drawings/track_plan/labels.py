"""One column of the plan: a row for each of its labels, and the room that it all takes."""

from collections.abc import Iterator
from typing import NamedTuple

from lp_calc.core.exact import Chainage
from lp_calc.output.drawings.track_plan.lanes import Lanes
from lp_calc.output.drawings.track_plan.marks import Mark
from lp_calc.output.drawings.track_plan.network import Vertex
from lp_calc.output.writers.svg import LINE_PITCH, shortened, text_width

_SYMBOL, _NODE, _GAP = 13, 5, 3  # the room on either side of them, and of a text
_FOOT = None  # the row of the kilometres
_SIGNALS = ("signal", "shunting_signal")


class Label(NamedTuple):
    text: str
    row: int
    side: int  # of its column: -1, 1, or 0 for across it
    bold: bool


class PlanColumn:
    def __init__(self, marks: list[Mark], lanes: Lanes, place: str | None) -> None:
        """`place` is the heading under which it stands, if there is just one."""
        self.marks, self.place = marks, place
        self._rows = lanes.rows
        self.room: dict[int | None, tuple[float, float]] = {}  # by row, to the left and right
        self.labels: dict[int, Label] = {}
        self.kms: dict[Chainage, int] = {}  # each with the highest row that it is for
        for mark in sorted(marks, key=lambda mark: self._rows[mark.on]):
            self._make_room_for_symbol(mark)
            for km in mark.kms:
                self.kms.setdefault(km, self._rows[mark.on])
        half = len(self.kms) * LINE_PITCH / 2
        self._take(_FOOT, half, half)
        roads = set()
        for mark in sorted(
            marks, key=lambda mark: (mark.kind not in _SIGNALS, self._rows[mark.on])
        ):
            if mark.label and not (mark.kind == "crossing" and mark.label in roads):
                self._add_label(mark)
            if mark.kind == "name":
                self._add_label(Mark("speed", f"{mark.speeds} km/h", mark.on, mark.x))
            if mark.kind == "crossing":
                roads.add(mark.label)

    def _take(self, row: int | None, left: float, right: float) -> None:
        taken = self.room.get(row, (0, 0))
        self.room[row] = max(left, taken[0]), max(right, taken[1])

    def _make_room_for_symbol(self, mark: Mark) -> None:
        row = self._rows[mark.on]
        if isinstance(node := mark.on, Vertex):
            reach = _SYMBOL if node.kind == "bridge" else _NODE
            self._take(row, reach, reach)
            for heading, pieces in ((-1, node.left), (1, node.right)):
                for piece in pieces:
                    width = slope_width(node, self._rows[piece] - row) + _NODE
                    top, bottom = sorted((row, self._rows[piece]))
                    for each in range(top, bottom + 1):
                        self._take(each, *(0, width)[::heading])
        elif mark.kind == "crossing":
            for each in (row - 1, row, row + 1):
                self._take(each, _NODE, _NODE)
        elif mark.kind in _SIGNALS and mark.heading:
            self._take(row, _GAP, _GAP)
            self._take(row + mark.heading, *(_GAP, _SYMBOL + _GAP)[:: mark.heading])
        else:
            reach = _SYMBOL + 1 if mark.kind in ("required", "strike_in") else _NODE
            self._take(row, reach, reach)

    def _add_label(self, mark: Mark) -> None:
        """In the first free spot. Where there is none, it joins the label in the first spot."""
        spots = list(self._spots(mark))
        row, side = next((spot for spot in spots if spot[0] not in self.labels), spots[0])
        bold = mark.kind in ("name", "crossing", "required", "unprotected")
        text = fitted(mark.label, mark.place, self.place)
        if isinstance(mark.on, Vertex) and mark.speeds:
            text += f" {mark.speeds}"
        label = Label(text, row, side, bold)
        if first := self.labels.get(row):
            names = dict.fromkeys((*first.text.split(", "), label.text))
            label = first._replace(text=", ".join(names), bold=first.bold or bold)
        self.labels[row] = label
        width = text_width(label.text) * (1.05 if label.bold else 1)
        if label.side:
            self._take(row, *(0, width + 2 * _GAP)[:: label.side])
        else:
            self._take(row, width / 2 + _GAP, width / 2 + _GAP)

    def _spots(self, mark: Mark) -> Iterator[tuple[int, int]]:
        """Rows and sides, the best first."""
        row = self._rows[mark.on]
        if mark.kind == "name":
            yield row, 0
        elif mark.kind == "crossing":
            yield row - 2, 0
        elif mark.kind in _SIGNALS and mark.heading:
            yield row + mark.heading, -mark.heading  # behind its mast
        elif isinstance(node := mark.on, Vertex):
            for step in (-1, 1):
                if (side := self._clear_side(node, step)) == 0:
                    yield row + step, side
            yield from ((row + step, self._clear_side(node, step)) for step in (-1, 1))
        else:
            down = mark.heading or 1
            rows = (row + down, row - down, row + 2 * down, row - 2 * down)
            yield from ((each, 0) for each in sorted(rows, key=lambda each: each in self.room))

    def _clear_side(self, node: Vertex, step: int) -> int:
        """Away from a piece that leaves the node upwards (`step` -1) or downwards."""
        left, right = (
            any((self._rows[piece] - self._rows[node]) * step > 0 for piece in pieces)
            for pieces in (node.left, node.right)
        )
        return left - right


def slope_width(node: Vertex, rows: int) -> int:
    """How far from `node` the piece has come into its own row."""
    return min(7 * abs(rows), 49) if node.kind != "turn" else 28


def fitted(name: str, place: str | None, heading: str | None) -> str:
    """Without its place under that heading. Else a long one loses the end of its place's name."""
    if place and place == heading:
        return shortened(name.removeprefix(f"{place} "))
    if place and name.startswith(f"{place} ") and shortened(name) != name:
        own = name.removeprefix(place)
        kept = max(len(shortened(name)) - len(own) - 1, 3)
        return shortened(f"{place[:kept]}…{own}")
    return shortened(name)
