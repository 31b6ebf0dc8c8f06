"""A small SVG canvas in black and white. ElementTree escapes the users' text."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, tostring

from lp_calc.writing.document import printable

FONT_SIZE = 11
LINE_PITCH = 14  # the least distance between two lines of text
_LONGEST_NAME = 24

Point = tuple[float, float]


def text_width(content: str) -> float:
    """An estimate from above, for a sans-serif font."""
    ems = (
        1.02 if letter in "MWmw@%—" or ord(letter) > 0x2000 else 0.8 if letter.isupper() else 0.6
        for letter in content
    )
    return FONT_SIZE * sum(ems)


def shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def spread(wanted: list[float], low: float, high: float) -> list[float]:
    """Places as near to the ascending `wanted` as they can be while a line of text apart."""
    clusters: list[tuple[float, int]] = []  # the sum of its members' wishes for its start; size
    for place in wanted:
        wishes, size = place, 1
        while (
            clusters
            and clusters[-1][0] / clusters[-1][1] + clusters[-1][1] * LINE_PITCH > wishes / size
        ):
            earlier, count = clusters.pop()
            wishes, size = earlier + wishes - size * count * LINE_PITCH, size + count
        clusters.append((wishes, size))
    places = [wishes / size + i * LINE_PITCH for wishes, size in clusters for i in range(size)]
    last = len(places) - 1
    return [
        min(max(place, low + i * LINE_PITCH), high - (last - i) * LINE_PITCH)
        for i, place in enumerate(places)
    ]


class Canvas:
    def __init__(self, title: str) -> None:
        self._root = Element("svg", {"xmlns": "http://www.w3.org/2000/svg", "role": "img"})
        SubElement(self._root, "title").text = printable(title)
        SubElement(self._root, "rect", width="100%", height="100%", fill="#fff")
        self._shapes = SubElement(self._root, "g", fill="none", stroke="#000")
        # Text comes last and has a white rim, so that no line runs through it.
        rim = {"stroke": "#fff", "stroke-width": "3", "paint-order": "stroke"}
        font = {"font-family": "Arial, 'Liberation Sans', sans-serif", "font-size": str(FONT_SIZE)}
        self._texts = SubElement(self._root, "g", {**font, **rim})

    def line(self, *points: Point, width: float = 1, dash: str = "", grey: bool = False) -> None:
        line = SubElement(self._shapes, "polyline", points=_points(points))
        options = {"stroke-width": f"{width:g}" * (width != 1), "stroke-dasharray": dash}
        line.attrib.update({key: value for key, value in options.items() if value})
        if grey:
            line.set("stroke", "#999")

    def polygon(self, *points: Point, fill: str = "#000", outline: bool = True) -> None:
        shape = SubElement(self._shapes, "polygon", points=_points(points), fill=fill)
        if not outline:
            shape.set("stroke", "none")

    def box(self, a: Point, b: Point, fill: str = "#000", outline: bool = True) -> None:
        self.polygon(a, (b[0], a[1]), b, (a[0], b[1]), fill=fill, outline=outline)

    def circle(self, centre: Point, radius: float, fill: str = "#fff") -> None:
        x, y = centre
        SubElement(self._shapes, "circle", cx=f"{x:.1f}", cy=f"{y:.1f}", r=f"{radius:g}", fill=fill)

    def arrow(self, tip: Point, heading: int, size: float = 4, fill: str = "#000") -> None:
        x, y = tip
        back = x - heading * 2 * size
        self.polygon(tip, (back, y - size), (back, y + size), fill=fill)

    def text(
        self,
        at: Point,
        content: str,
        anchor: str = "middle",
        *,
        up: bool = False,
        bold: bool = False,
    ) -> None:
        """`at` is the middle of the text's height. Text that reads `up` is turned about it."""
        x, y = at
        label = SubElement(self._texts, "text", x=f"{x:.1f}", y=f"{y + FONT_SIZE * 0.35:.1f}")
        label.text = printable(content)
        label.set("text-anchor", anchor)
        if up:
            label.set("transform", f"rotate(-90 {x:.1f} {y:.1f})")
        if bold:
            label.set("font-weight", "bold")

    def svg(self, width: float, height: float) -> str:
        self._root.set("viewBox", f"0 0 {width:.0f} {height:.0f}")
        return tostring(self._root, encoding="unicode")


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
