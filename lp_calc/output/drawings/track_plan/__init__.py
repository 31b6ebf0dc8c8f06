"""The schematic track plan, drawn from the station file so that a typing error shows.

    orientation ─▶ axis ─▶ order ─▶ lanes ─▶ marks ─▶ columns ─▶ rails ─▶ strips

It is not to scale. Lines cross only at a slip, a diamond or a scissors, or else under a bridge.
"""

from collections.abc import Iterable, Iterator
from functools import partial

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.station import Station
from lp_calc.output.drawings.track_plan.columns import PlanColumns
from lp_calc.output.drawings.track_plan.lanes import lanes_of
from lp_calc.output.drawings.track_plan.legend import legend
from lp_calc.output.drawings.track_plan.marks import marks_of, travels_of, unprotected_travels
from lp_calc.output.drawings.track_plan.network import Tracks
from lp_calc.output.drawings.track_plan.rails import Rails
from lp_calc.output.drawings.track_plan.strips import Strips
from lp_calc.output.writers.document import Block, Figure, Heading, Paragraph


class TrackPlan:
    """The blocks of the plan: each place's strips under its name, and the legend."""

    def __init__(self, station: Station, result: Result) -> None:
        lanes = lanes_of(station)
        tracks = Tracks(lanes.nodes)
        marks = marks_of(station, result, lanes, tracks)
        self._columns = PlanColumns(lanes, marks, station.places)
        self._rails = Rails(lanes, tracks, self._columns)
        self._strips = Strips(lanes, self._columns, self._rails, unprotected_travels(result))
        self._legend = legend(station, marks)

    def __iter__(self) -> Iterator[Block]:
        for place, windows in self._columns.windows.items():
            if place:
                yield Heading(place, 3)
            yield from (Figure(partial(self._strips.svg, window)) for window in windows)
        yield Paragraph(self._legend, "note")

    def way(self, approach: Approach) -> str:
        """SVG path data from the required strike-in point to the crossing, for every strip."""
        return self._rails.path(travels_of(approach.run))

    def hooks(self, approaches: Iterable[Approach]) -> list[dict[str, str]]:
        """For the rows of a table, by which the report's script lights their ways."""
        return [{"data-way": self.way(each)} for each in approaches]


def track_plan(station: Station, result: Result) -> TrackPlan:
    return TrackPlan(station, result)
