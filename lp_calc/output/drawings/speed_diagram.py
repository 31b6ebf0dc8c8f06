"""An approach's diagram: speed over kilometrage, with what stands along the track below it.

The names stand upright in one row and are spread apart, so none can cover another.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Position, Speed
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.profile.pieces import Profile, by_speed, clip, speed_changes
from lp_calc.engine.ssp.differences import Difference
from lp_calc.output.drawings import symbols
from lp_calc.output.writers.svg import (
    COLUMN_WIDTH,
    LINE_PITCH,
    Canvas,
    Point,
    shortened,
    spread,
    text_width,
)
from lp_calc.texts import Language, Message, msg, render

_WIDTH, _LEFT, _RIGHT = 1030, 52, 14
_LEGEND, _TOP, _PLOT_HEIGHT, _LOW_PLOT = 10, 62, 130, 56
_LINES = {"profile": (2.6, ""), "allowed": (1.2, "6 3"), "ssp": (3.2, "1.5 3.5")}
_SHADES = {"faster": "#a6a6a6", "differs": "#e0e0e0"}


class DiagramMark(NamedTuple):
    kind: str
    name: Message | str
    start: Position
    end: Position
    speed: Speed | None = None  # a switch's


def speed_diagram(
    approach: Approach,
    run: Run,
    language: Language,
    ssp: Profile | None = None,
    differences: Sequence[Difference] = (),
    *,
    in_column: bool = False,
    short: Callable[[str], str] = str,
) -> str:
    """As wide as the page, or `in_column` if its names have room there. `short` prints a name."""
    diagram = Diagram(approach, run, language, ssp, short)
    needed = _LEFT + _RIGHT + LINE_PITCH * len(diagram.marks)
    wide = not in_column or needed > COLUMN_WIDTH
    floor = _TOP + max(_PLOT_HEIGHT if wide else _LOW_PLOT, LINE_PITCH * (len(diagram.speeds) + 1))
    diagram.frame(max(_WIDTH, needed) if wide else COLUMN_WIDTH, _LEFT, _TOP, floor, floor + 22)
    for each in differences:
        diagram.shade(each)
    diagram.axes()
    diagram.profiles()
    diagram.legend(bool(differences))
    lp = msg("diagram.dimension", lp=run.lp, time=run.time.seconds)
    diagram.dimension(run.strike_in, _TOP - 24, lp)
    return diagram.svg("wide" * wide)


class Diagram:
    def __init__(
        self,
        approach: Approach,
        run: Run,
        language: Language,
        ssp: Profile | None,
        short: Callable[[str], str],
    ) -> None:
        self.run, self.short = run, short
        self.text = partial(render, language=language)
        self.canvas = Canvas(self.text(msg("diagram.title", number=approach.number)))
        crossing = run.crossing
        margin = max((crossing.at - run.start) // 25, crossing.width)
        # Switches past the crossing bear on the choice of restrictions, so B is in view.
        throats = [profile.throat.b.at for profile in run.legs if profile.throat]
        self.start, self.end = run.start - margin, max([crossing.at, *throats]) + margin
        lines = {
            "allowed": tuple(piece for each in run.profiles for piece in each.allowed),
            "profile": tuple(piece for each in run.profiles for piece in each.pieces),
            **({} if ssp is None else {"ssp": ssp}),
        }
        self.lines = {name: clip(line, self.start, self.end) for name, line in lines.items()}
        if speed_changes(self.lines["allowed"]) == speed_changes(self.lines["profile"]):
            del self.lines["allowed"]  # the profile would hide it
        self.marks = sorted(self._marks(), key=lambda mark: mark.start + mark.end)
        self.speeds = sorted({p.speed for line in self.lines.values() for p in line}, reverse=True)

    def frame(self, width: int, left: int, top: int, floor: int, rail: int) -> None:
        """The highest speed is drawn at `top`, and 0 at `floor`."""
        self.width, self.left, self.top, self.floor, self.rail = width, left, top, floor, rail
        self._origin = float(self.start)
        self._scale = (width - left - _RIGHT) / float(self.end - self.start)

    def x(self, at: Position) -> float:
        return min(self.left + max(float(at) - self._origin, 0) * self._scale, self.width - _RIGHT)

    def y(self, speed: Speed) -> float:
        return self.floor - float(speed) / float(self.speeds[0]) * (self.floor - self.top)

    def profiles(self, unit: str = "") -> None:
        for name, line in self.lines.items():
            width, dash = _LINES[name]
            for points in self._steps(line):
                self.canvas.line(*points, width=width, dash=dash)
        # Parted at the edge, where a dimension ends.
        sides = pairwise((self.start, self.run.crossing.edge, self.end))
        for piece in (p for side in sides for p in by_speed(clip(self.lines["profile"], *side))):
            speed, start, end = self.text(piece.speed), self.x(piece.start), self.x(piece.end)
            fitting = (each for each in (speed + unit, speed) if text_width(each) + 4 < end - start)
            if label := next(fitting, None):
                self.canvas.text(((start + end) / 2, self.y(piece.speed) - 9), label, bold=True)

    def svg(self, style: str = "") -> str:
        return self.canvas.svg(self.width, self.labels(self._track()), style)

    def _marks(self) -> Iterator[DiagramMark]:
        run = self.run
        marks = [DiagramMark("required", msg("diagram.required"), run.strike_in, run.strike_in)]
        if run.installed:
            at = run.installed.strike_in.at
            marks.append(DiagramMark("strike_in", msg("diagram.installed"), at, at))
        for leg in run.path.legs:
            if leg.signal:
                marks.append(DiagramMark("signal", leg.signal.name, leg.start, leg.start))
            marks += [DiagramMark("switch", s.name, s.start, s.end, s.speed) for s in leg.switches]
            marks += [DiagramMark(each.kind, each.name, each.at, each.at) for each in leg.landmarks]
            marks += [
                DiagramMark("crossing", each.name, each.at, each.at) for each in leg.crossings
            ]
        if last := run.path.legs[-1].next_signal:
            marks.append(DiagramMark("signal", last.name, last.at, last.at))
        for change in run.path.kilometrage[1:]:
            old = msg("diagram.km-change", km=run.path.chainage_at(change.at, arriving=True))
            marks.append(DiagramMark("km_change", old, change.at, change.at))
        return (m for m in dict.fromkeys(marks) if m.end >= self.start and m.start <= self.end)

    def shade_approach(self) -> None:
        """The area below the speeds that give Lp."""
        pieces = clip(self.lines["profile"], self.run.strike_in, self.run.crossing.edge)
        for points in self._steps(pieces):
            feet = (points[-1][0], self.floor), (points[0][0], self.floor)
            self.canvas.polygon(*points, *feet, fill="#eee", outline=False)

    def _steps(self, line: Profile) -> list[list[Point]]:
        """One run of points for each stretch with no gap."""
        runs: list[list[Point]] = []
        for index, piece in enumerate(line):
            if index == 0 or line[index - 1].end != piece.start:
                runs.append([])
            runs[-1] += [(self.x(at), self.y(piece.speed)) for at in (piece.start, piece.end)]
        return runs

    def shade(self, difference: Difference) -> None:
        left, right = self.x(difference.start), self.x(difference.end)
        grey = _SHADES["faster" if difference.kind == "faster" else "differs"]
        # A difference of one metre must still be seen.
        corners = (left, _TOP), (max(right, left + 3), self.floor)
        self.canvas.box(*corners, fill=grey, outline=False)

    def axes(self) -> None:
        canvas, right = self.canvas, self.width - _RIGHT
        canvas.line((_LEFT, _TOP - 8), (_LEFT, self.floor), (right, self.floor))
        canvas.text((_LEFT - 8, _TOP - 18), "km/h", "end")
        places = spread([self.y(speed) for speed in self.speeds], _TOP, self.floor)
        for speed, place in zip(self.speeds, places, strict=True):
            y = self.y(speed)
            canvas.line((_LEFT - 8, place), (_LEFT, y), (right, y), width=0.4, grey=True)
            canvas.text((_LEFT - 11, place), self.text(speed), "end")

    def legend(self, shaded: bool) -> None:
        x: float = _LEFT
        entries = [*self.lines, *(_SHADES if shaded else ())]
        for name in entries:
            if name in _LINES:
                width, dash = _LINES[name]
                self.canvas.line((x, _LEGEND), (x + 28, _LEGEND), width=width, dash=dash)
            else:
                self.canvas.box(
                    (x, _LEGEND - 5), (x + 28, _LEGEND + 5), _SHADES[name], outline=False
                )
            label = self.text(msg(f"diagram.{name}"))
            self.canvas.text((x + 33, _LEGEND), label, "start")
            x += 40 + text_width(label)

    def dimension(self, start: Position, y: float, length: Message) -> None:
        """From `start` to the crossing's near edge."""
        left, right = self.x(start), self.x(self.run.crossing.edge)
        self.canvas.line((left, y), (right, y))
        for x, heading in ((left, -1), (right, 1)):
            self.canvas.arrow((x, y), heading, size=3)
            self.canvas.line((x, y - 5), (x, self.rail), width=0.6)
        label = self.text(length)
        half = text_width(label) / 2
        middle = min(max((left + right) / 2, self.left + half), self.width - half)
        self.canvas.text((middle, y - 8), label, bold=True)

    def _track(self) -> list[Point]:
        """Draws the track and its symbols, and returns where each mark's leader begins."""
        self.canvas.line((self.left, self.rail), (self.width - _RIGHT, self.rail), width=1.6)
        self.canvas.arrow((self.width - 2, self.rail), 1)
        lane_ends: list[float] = []
        feet: list[Point] = []
        for mark in self.marks:
            left, right = self.x(mark.start), self.x(mark.end)
            if mark.kind == "switch":
                lane = next((i for i, end in enumerate(lane_ends) if end < left), len(lane_ends))
                lane_ends[lane : lane + 1] = [right + 1]
                top = self.rail + 4 + 7 * lane
                self.canvas.box((left, top), (right, top + 4), fill="#777")
                feet.append(((left + right) / 2, top + 4))
            else:
                symbols.draw(self.canvas, mark.kind, (left, self.rail), 1)
                feet.append((left, self.rail))
        return feet

    def labels(self, feet: list[Point]) -> float:
        """Writes the names, and returns the height of the drawing."""
        knee = max(y for _, y in feet) + 8
        places = spread([x for x, _ in feet], LINE_PITCH, self.width - LINE_PITCH / 2)
        longest = 0.0
        for mark, foot, x in zip(self.marks, feet, places, strict=True):
            label = self.label(mark)
            self.canvas.line(foot, (foot[0], knee), (x, knee + 14), width=0.5)
            bold = mark.kind in ("crossing", "required")
            self.canvas.text((x, knee + 17), label, "end", up=True, bold=bold)
            longest = max(longest, text_width(label))
        return knee + 20 + longest

    def name(self, mark: DiagramMark) -> str:
        return shortened(self.short(self.text(mark.name)))

    def label(self, mark: DiagramMark) -> str:
        name = self.name(mark)
        if mark.kind == "strike_in":  # at a seam it has two kilometres, and is shown as typed
            return f"{name} {self.text(self.run.installed_km, style='km')}"
        if mark.kind == "switch" and name[:1].isdigit():  # `5 25,010` reads as one number
            name = self.text(msg("label.switch", name=name))
        kms = self.run.path.chainage_range(mark.start, mark.end)[: 1 + (mark.start < mark.end)]
        return f"{name} {'–'.join(self.text(km, style='km') for km in kms)}"
