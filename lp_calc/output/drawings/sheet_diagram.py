"""The low speed diagram of a crossing's sheet: level names, and both points dimensioned."""

from collections.abc import Callable, Iterable, Iterator
from math import ceil

from lp_calc.engine.crossing.approach import Approach
from lp_calc.output.drawings import symbols
from lp_calc.output.drawings.speed_diagram import Diagram, DiagramMark
from lp_calc.output.writers.sheet_pages.measuring import width
from lp_calc.output.writers.svg import FONT_SIZE, LINE_PITCH, Canvas, Point, spread, text_width
from lp_calc.texts import Language, msg

_WIDTH, _MARGIN, _PLOT_HEIGHT = 712, 6, 26  # as wide as the sheet, so that its text has 8 pt
_DIMENSION_PITCH, _BETWEEN_NAMES = 16, 4
_DIMENSIONED = ("required", "strike_in")
_LEGEND_PITCH, _SAMPLE, _BETWEEN_ENTRIES = 19, 21, 12
# In the order of the legend. A mark of another kind is a stroke, which its label explains.
_EXPLAINED = (
    *("profile", "allowed", "required", "strike_in", "signal", "switch"),
    *("detector", "balise", "marker", "buffer_stop"),
)


def sheet_diagram(approach: Approach, language: Language, short: Callable[[str], str]) -> str:
    """`short` gives a name as it is printed."""
    run = approach.run
    lp = msg("diagram.required-length", lp=run.lp, km=run.path.chainage_at(run.strike_in))
    dimensions = [(run.strike_in, lp)]
    if point := run.installed:
        actual = msg("diagram.actual-length", length=point.length, km=run.installed_km)
        dimensions.append((point.strike_in.at, actual))
    diagram = _LowDiagram(approach, run, language, None, short)
    diagram.canvas = Canvas(lp.text(language))  # the usual title has the annex's number
    top = _DIMENSION_PITCH * len(dimensions) + 17
    diagram.frame(_WIDTH, _MARGIN, top, top + _PLOT_HEIGHT, top + _PLOT_HEIGHT)
    diagram.shade_approach()
    diagram.profiles(unit=" km/h")
    for row, (start, label) in enumerate(sorted(dimensions, key=lambda each: each[0]), start=1):
        diagram.dimension(start, _DIMENSION_PITCH * row, label)
    return diagram.svg()


def sheet_legend(approaches: Iterable[Approach], language: Language) -> str:
    """Of the symbols that the diagrams of these approaches have."""
    drawn = {kind for each in approaches for kind in _kinds(each, language)}
    canvas = Canvas(msg("heading.legend").text(language))
    x, y = 0.0, _LEGEND_PITCH - 6
    for kind in (each for each in _EXPLAINED if each in drawn):
        label = msg(f"sheet-legend.{kind}").text(language)
        if x + _SAMPLE + width(label, FONT_SIZE) > _WIDTH:
            x, y = 0, y + _LEGEND_PITCH
        _sample(canvas, kind, x, y)
        canvas.text((x + _SAMPLE, y), label, "start")
        x += _SAMPLE + width(label, FONT_SIZE) + _BETWEEN_ENTRIES
    return canvas.svg(_WIDTH, y + 8)


def _kinds(approach: Approach, language: Language) -> Iterator[str]:
    diagram = Diagram(approach, approach.run, language, None, str)
    yield from diagram.lines
    point = approach.run.installed
    is_hidden = point is not None and point.strike_in.at == approach.run.strike_in
    yield from (m.kind for m in diagram.marks if not (is_hidden and m.kind == "required"))


def _sample(canvas: Canvas, kind: str, x: float, y: float) -> None:
    ends = (x, y), (x + _SAMPLE - 4, y)
    if kind == "profile":
        canvas.line(*ends, width=2.6)
    elif kind == "allowed":
        canvas.line(*ends, width=1.2, dash="6 3")
    elif kind == "switch":
        canvas.box((x, y - 2), (ends[1][0], y + 2), fill="#777")
    else:  # these two stand above the track
        symbols.draw(canvas, kind, (x + 5, y + 7 * (kind in ("signal", "marker"))), 1)


class _LowDiagram(Diagram):
    def labels(self, feet: list[Point]) -> float:
        """In as few rows as hold them, taking turns."""
        knee = max(y for _, y in feet) + 3
        named = [
            (foot, self.label(mark), mark.kind == "crossing")
            for mark, foot in zip(self.marks, feet, strict=True)
            if mark.kind not in _DIMENSIONED
        ]
        widths = [text_width(label) + _BETWEEN_NAMES for _, label, _ in named]
        count = ceil(sum(widths) / self.width)
        while any(sum(widths[row::count]) > self.width for row in range(count)):
            count += 1
        for row in range(count):
            own, y = named[row::count], knee + 12 + row * LINE_PITCH
            places = spread([foot[0] for foot, *_ in own], 0, self.width, widths[row::count])
            for (foot, label, bold), x in zip(own, places, strict=True):
                self.canvas.line(foot, (foot[0], knee), (x, y - 7), width=0.5)
                self.canvas.text((x, y), label, bold=bold)
        return knee + 6 + count * LINE_PITCH

    def label(self, mark: DiagramMark) -> str:
        """The sheet lists the kilometres of switches below, and has the crossing's above."""
        if mark.kind not in ("switch", "crossing"):
            return super().label(mark)
        name = self.name(mark)
        return name if mark.speed is None else f"{name} ({self.text(mark.speed)})"
