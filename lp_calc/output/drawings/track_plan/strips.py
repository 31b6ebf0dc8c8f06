"""Draws one strip of the plan."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from math import hypot

from lp_calc.output.drawings import symbols
from lp_calc.output.drawings.track_plan.columns import PlanColumns, Window
from lp_calc.output.drawings.track_plan.labels import PlanColumn, fitted
from lp_calc.output.drawings.track_plan.lanes import Lanes
from lp_calc.output.drawings.track_plan.marks import Mark, Travel
from lp_calc.output.drawings.track_plan.network import Edge, Vertex
from lp_calc.output.drawings.track_plan.rails import Rails, height_at, within
from lp_calc.output.drawings.track_plan.speeds import in_language, line_speed
from lp_calc.output.writers.svg import LINE_PITCH, Canvas, Point, text_width
from lp_calc.texts import Language, msg, render

_NARROWEST, _MARGIN, _RAIL = 1050, 8, 1.8
_DOTS = {"switch": (2.6, "#000"), "slip": (2.6, "#000"), "diamond": (3, "#fff")}
_ANCHORS = {-1: "end", 0: "middle", 1: "start"}


class Strips:
    def __init__(
        self, lanes: Lanes, columns: PlanColumns, rails: Rails, hatched: list[Travel]
    ) -> None:
        self._lanes, self._columns, self._rails = lanes, columns, rails
        self._hatched = [line for each in hatched if (line := sorted(rails.points([each])))]
        windows = [window for each in columns.windows.values() for window in each]
        self._edges = sorted({edge for window in windows for edge in (window.left, window.right)})
        self._pieces: dict[int, list[Edge]] = defaultdict(list)  # by the edge to their left
        for piece, line in rails.lines.items():
            for index in self._between_edges(line[0][0], line[-1][0]):
                self._pieces[index].append(piece)

    def svg(self, window: Window, language: Language) -> str:
        parts = self._between_edges(window.left, window.right)
        pieces = dict.fromkeys(piece for index in parts for piece in self._pieces[index])
        lines = {p: within(self._rails.lines[p], window.left, window.right) for p in pieces}
        columns = [(self._columns.centres[i], self._columns.all[i]) for i in window.columns]
        hatched = [
            within(line, window.left, window.right)
            for line in self._hatched
            if line[0][0] < window.right and window.left < line[-1][0]
        ]
        return _Strip(window, columns, lines, self._lanes, self._rails).svg(hatched, language)

    def _between_edges(self, left: float, right: float) -> range:
        return range(bisect_right(self._edges, left) - 1, bisect_left(self._edges, right))


class _Strip:
    def __init__(
        self,
        window: Window,
        columns: list[tuple[float, PlanColumn]],
        lines: dict[Edge, list[Point]],
        lanes: Lanes,
        rails: Rails,
    ) -> None:
        self._window, self._columns, self._lines = window, columns, lines
        self._rows, self._rails = lanes.rows, rails
        # A track whose name is in another strip is named again in the margin, with its speed.
        named = {mark.label for _, each in columns for mark in each.marks if mark.kind == "name"}
        self._margins: dict[int, dict[float, tuple[str, str]]] = {-1: {}, 1: {}}
        for side, end, edge in ((-1, 0, window.left), (1, -1, window.right)):
            column = columns[end][1]
            for piece, line in lines.items():
                track = piece.track
                if line[end][0] == edge and track.name not in named and not track.is_crossover:
                    name = fitted(track.name, track.place, column.place)
                    speed = line_speed(piece, piece.position_at(column.marks[0].x), side)
                    self._margins[side][line[end][1]] = name, f"{speed} km/h"
                    named.add(track.name)
        self._left, self._right = (
            _MARGIN + max((_box_width(text) for pair in names.values() for text in pair), default=0)
            for names in self._margins.values()
        )
        room = _NARROWEST - self._left - self._right
        self._scale = max(room / (window.right - window.left), 1)
        heights = [y for line in lines.values() for _, y in line]
        heights += [row * LINE_PITCH for _, each in columns for row in each.room if row is not None]
        heights += [y + LINE_PITCH for names in self._margins.values() for y in names]
        self._top = min(heights) - LINE_PITCH
        self._foot = max(heights) + LINE_PITCH - self._top

    def svg(self, hatched: list[list[Point]], language: Language) -> str:
        canvas = Canvas(msg("heading.track-plan").text(language))
        longest = max(self._draw_kms(canvas, x, column, language) for x, column in self._columns)
        with canvas.group(self._light()):
            pass
        for line in hatched:
            with canvas.group({"data-unprotected": ""}):
                canvas.line(
                    *(self._placed(*point) for point in line), width=10, dash="1.5 2.5", grey=True
                )
        for piece, line in self._lines.items():
            dash = "" if piece.track.train_routes else "6 3"
            with canvas.group({"data-track": piece.track.name}):
                canvas.line(*(self._placed(*point) for point in line), width=_RAIL, dash=dash)
        for side, edge in ((-1, self._window.left), (1, self._window.right)):
            for height, (name, speed) in self._margins[side].items():
                x, y = self._placed(edge, height)
                middle = x + side * _box_width(name) / 2, y
                _draw_box(canvas, middle, name)
                canvas.text(middle, name, bold=True)
                below = x + side * 2, y + LINE_PITCH
                canvas.text(below, in_language(speed, language), _ANCHORS[side])
        for x, column in self._columns:
            self._draw_column(canvas, x, column, language)
        width = self._placed(self._window.right, 0)[0] + self._right
        return canvas.svg(width, self._foot + longest + _MARGIN)

    def _placed(self, x: float, y: float) -> Point:
        return self._left + (x - self._window.left) * self._scale, y - self._top

    def _draw_kms(self, canvas: Canvas, x: float, column: PlanColumn, language: Language) -> float:
        """Returns the length of the longest."""
        texts = [render(km, language, "km") for km in column.kms]
        for index, (text, row) in enumerate(zip(texts, column.kms.values(), strict=True)):
            start = self._placed(x, row * LINE_PITCH)
            end = start[0] + (index - (len(texts) - 1) / 2) * LINE_PITCH, self._foot
            canvas.line(start, (start[0], self._foot - 6), end, width=0.4, dash="1 3", grey=True)
            canvas.text((end[0], self._foot + 2), text, "end", up=True)
        return max(map(text_width, texts), default=0)

    def _light(self) -> dict[str, str]:
        """For the group into which the report's script draws an approach's way."""
        x, y = self._placed(0, 0)
        return {
            "data-light": "",
            "data-from": f"{self._window.left:.0f}",
            "data-to": f"{self._window.right:.0f}",
            "transform": f"matrix({self._scale:.9g} 0 0 1 {x:.1f} {y:.1f})",
        }

    def _draw_column(
        self, canvas: Canvas, x: float, column: PlanColumn, language: Language
    ) -> None:
        roads: dict[str, list[Point]] = defaultdict(list)
        for mark in column.marks:
            if mark.kind == "crossing":
                roads[mark.label].append(self._spot(mark, x))
        for spots in roads.values():
            if len(spots) > 1:
                canvas.line(min(spots), max(spots), width=3, grey=True)
        for mark in sorted(column.marks, key=lambda mark: mark.kind != "crossing"):
            at = self._spot(mark, x)
            if isinstance(mark.on, Vertex):
                self._draw_node(canvas, mark.on, at)
            elif mark.kind == "name":
                _draw_box(canvas, at, fitted(mark.label, mark.place, column.place))
            elif mark.kind == "strike_in" and not mark.heading:
                for heading in (-1, 1):
                    symbols.draw(canvas, mark.kind, at, heading)
            else:
                # As on the ground, a signal stands to the right of the trains that it is for.
                heading = mark.heading or 1
                symbols.draw(canvas, mark.kind, at, heading, below=heading > 0)
        for text, row, side, bold in column.labels.values():
            across, down = self._placed(x, row * LINE_PITCH)
            canvas.text(
                (across + 3 * side, down), in_language(text, language), _ANCHORS[side], bold=bold
            )

    def _spot(self, mark: Mark, x: float) -> Point:
        if isinstance(mark.on, Vertex):
            return self._placed(*self._rails.point(mark.on))
        return self._placed(x, height_at(self._rails.lines[mark.on], x))

    def _draw_node(self, canvas: Canvas, node: Vertex, at: Point) -> None:
        if node.kind in _DOTS:
            with canvas.group({f"data-{node.kind}": node.name}):
                canvas.circle(at, *_DOTS[node.kind])
                for left, right in node.curves:
                    ways = (
                        self._way_out(node, node.left[left]),
                        self._way_out(node, node.right[right]),
                    )
                    canvas.line(*((at[0] + 13 * x, at[1] + 13 * y) for x, y in ways), width=1.2)
        elif node.kind == "join":
            symbols.draw(canvas, "km_change", at, 1)
        elif node.kind == "bridge":
            self._draw_bridge(canvas, node, at)

    def _way_out(self, node: Vertex, piece: Edge) -> Point:
        """The direction in which a piece leaves its node, as a step of length 1."""
        line = self._rails.lines[piece][:: 1 if node is piece.left else -1]
        (x, y), (next_x, next_y) = (self._placed(*point) for point in line[:2])
        length = hypot(next_x - x, next_y - y)
        return (next_x - x) / length, (next_y - y) / length

    def _draw_bridge(self, canvas: Canvas, node: Vertex, at: Point) -> None:
        """The first piece is drawn as passing over the other: the file does not say which does."""
        along, down = self._way_out(node, node.right[0])

        def point(ahead: float, aside: float) -> Point:
            return at[0] + ahead * along - aside * down, at[1] + ahead * down + aside * along

        deck = [point(-9, -5), point(9, -5), point(9, 5), point(-9, 5)]
        with canvas.group({"data-bridge": ""}):
            canvas.polygon(*deck, fill="#fff", outline=False)
        canvas.line(point(-9.5, 0), point(9.5, 0), width=_RAIL)
        for side in (-1, 1):
            canvas.line(*(point(a, b * side) for a, b in ((-13, 9), (-9, 5), (9, 5), (13, 9))))


def _box_width(name: str) -> float:
    return text_width(name) + 4


def _draw_box(canvas: Canvas, middle: Point, name: str) -> None:
    (x, y), half = middle, _box_width(name) / 2
    canvas.box((x - half, y - 7), (x + half, y + 7), fill="#fff")
