"""A small SVG canvas in black and white. Users' text is escaped."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from html import escape
from itertools import accumulate, pairwise

from lp_calc.output.writers.document import printable

FONT_SIZE = 11
LINE_PITCH = 14  # the least distance between two lines of text
COLUMN_WIDTH = 500  # of one of the report's two columns
_LONGEST_NAME = 24

Point = tuple[float, float]


@lru_cache(maxsize=4096)
def text_width(content: str) -> float:
    """An estimate from above, for a sans-serif font."""
    ems = (
        1.02 if letter in "MWmw@%—" or ord(letter) > 0x2000 else 0.8 if letter.isupper() else 0.6
        for letter in content
    )
    return FONT_SIZE * sum(ems)


def shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def spread(
    wanted: list[float], low: float, high: float, widths: list[float] | None = None
) -> list[float]:
    """Places as near to the ascending `wanted` as they can be while a line of text apart.

    With `widths` they are the middles of texts, which lie side by side from `low` to `high`.
    """
    if widths:
        low, high = low + widths[0] / 2, high - widths[-1] / 2
    sizes = widths or [LINE_PITCH] * len(wanted)
    offsets = list(accumulate(((a + b) / 2 for a, b in pairwise(sizes)), initial=0.0))
    clusters: list[tuple[float, int]] = []  # the sum of its members' wishes for the start; size
    for place, offset in zip(wanted, offsets, strict=False):
        wishes, size = place - offset, 1
        while clusters and clusters[-1][0] / clusters[-1][1] > wishes / size:
            earlier, count = clusters.pop()
            wishes, size = wishes + earlier, size + count
        clusters.append((wishes, size))
    starts = [wishes / size for wishes, size in clusters for _ in range(size)]
    return [
        min(max(start, low), high - offsets[-1]) + offset
        for start, offset in zip(starts, offsets, strict=False)
    ]


class Canvas:
    def __init__(self, title: str) -> None:
        self._title = title
        self._shapes: list[str] = []
        self._texts: list[str] = []

    @contextmanager
    def group(self, attributes: Mapping[str, str]) -> Iterator[None]:
        """What is drawn within stands in a `<g>` with these attributes; its texts in another."""
        written = attributes_text(attributes)
        first_text = len(self._texts)
        self._shapes.append(f"<g{written}>")
        yield
        self._shapes.append("</g>")
        if len(self._texts) > first_text:
            self._texts[first_text:] = [f"<g{written}>", *self._texts[first_text:], "</g>"]

    def line(self, *points: Point, width: float = 1, dash: str = "", grey: bool = False) -> None:
        options = f' stroke-width="{width:g}"' if width != 1 else ""
        options += f' stroke-dasharray="{dash}"' if dash else ""
        options += ' stroke="#999"' if grey else ""
        self._shapes.append(f'<polyline points="{_points(points)}"{options}/>')

    def polygon(self, *points: Point, fill: str = "#000", outline: bool = True) -> None:
        stroke = "" if outline else ' stroke="none"'
        self._shapes.append(f'<polygon points="{_points(points)}" fill="{fill}"{stroke}/>')

    def box(self, a: Point, b: Point, fill: str = "#000", outline: bool = True) -> None:
        self.polygon(a, (b[0], a[1]), b, (a[0], b[1]), fill=fill, outline=outline)

    def circle(self, centre: Point, radius: float, fill: str = "#fff") -> None:
        x, y = centre
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:g}" fill="{fill}"/>')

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
        options = f'x="{x:.1f}" y="{y + FONT_SIZE * 0.35:.1f}" text-anchor="{anchor}"'
        options += f' transform="rotate(-90 {x:.1f} {y:.1f})"' if up else ""
        options += ' font-weight="bold"' if bold else ""
        self._texts.append(f"<text {options}>{escape(printable(content))}</text>")

    def svg(self, width: float, height: float, style: str = "") -> str:
        """`style` is a class for the report's style sheet."""
        styled = f' class="{style}"' if style else ""
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img"{styled}'
            f' viewBox="0 0 {width:.0f} {height:.0f}">'
            f"<title>{escape(printable(self._title))}</title>"
            '<rect width="100%" height="100%" fill="#fff"/>'
            f'<g fill="none" stroke="#000">{"".join(self._shapes)}</g>'
            # Text comes last and has a white rim, so that no line runs through it.
            f'<g font-family="Arial, Liberation Sans, sans-serif" font-size="{FONT_SIZE}"'
            f' stroke="#fff" stroke-width="3" paint-order="stroke">{"".join(self._texts)}</g></svg>'
        )


def attributes_text(attributes: Mapping[str, str]) -> str:
    return "".join(f' {key}="{escape(printable(value))}"' for key, value in attributes.items())


def _points(points: Iterable[Point]) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in points])
