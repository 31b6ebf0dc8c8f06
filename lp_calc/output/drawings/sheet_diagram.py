"""The low speed diagram of a crossing's sheet: level names, and both points dimensioned."""

from collections.abc import Callable
from math import ceil

from lp_calc.engine.crossing.approach import Approach
from lp_calc.output.drawings.speed_diagram import Diagram, DiagramMark
from lp_calc.output.writers.svg import LINE_PITCH, Point, spread, text_width
from lp_calc.texts import Language, msg

_WIDTH, _MARGIN, _PLOT_HEIGHT = 780, 6, 32
_DIMENSION_PITCH, _BETWEEN_NAMES = 16, 4
_DIMENSIONED = ("required", "strike_in")


def sheet_diagram(approach: Approach, language: Language, short: Callable[[str], str]) -> str:
    """`short` gives a name as it is printed."""
    run = approach.run
    lp = msg("diagram.required-length", lp=run.lp, km=run.path.chainage_at(run.strike_in))
    dimensions = [(run.strike_in, lp)]
    if point := run.installed:
        actual = msg("diagram.actual-length", length=point.length, km=run.installed_km)
        dimensions.append((point.strike_in.at, actual))
    diagram = _LowDiagram(approach, run, language, None, short)
    top = _DIMENSION_PITCH * len(dimensions) + 17
    diagram.frame(_WIDTH, _MARGIN, top, top + _PLOT_HEIGHT, top + _PLOT_HEIGHT)
    diagram.shade_approach()
    diagram.profiles(unit=" km/h")
    for row, (start, label) in enumerate(sorted(dimensions, key=lambda each: each[0]), start=1):
        diagram.dimension(start, _DIMENSION_PITCH * row, label)
    return diagram.svg()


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
