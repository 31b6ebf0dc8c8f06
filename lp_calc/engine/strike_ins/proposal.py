"""The strike-in points to install, each with the approaches that it starts and their delays."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, in_km
from lp_calc.core.notices import Notice, in_file_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.outermost import Arrival, legs_before_on, spots_at
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.selection import matches, select, with_full_names
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import Crossing, Path, Spot
from lp_calc.engine.station.chains import legs_before_in
from lp_calc.engine.station.routes import Routes
from lp_calc.engine.strike_ins.choosing import choose
from lp_calc.engine.strike_ins.installing import with_points
from lp_calc.engine.strike_ins.review import InstalledPoint, review
from lp_calc.engine.strike_ins.siting import Option, Siting

_ABOUT_INSTALLED_POINTS = ("strike-in-too-near", "no-strike-in", "one-direction", "accept-unused")


class ProposedPoint(NamedTuple):
    """Its track, direction and km are the point's own, as its `strike_in` item states them."""

    crossing: str
    track: str | None
    direction: str
    km: Exact
    km_side: str | None
    required_track: str | None
    required_km: Exact  # of the approach with the least to spare
    moved_m: Length
    detector: str | None
    clear_of: str | None  # the switch that holds it further out than required
    smallest_delay_s: int
    approaches: tuple[Approach, ...]


@dataclass(frozen=True)
class Proposal:
    result: Result  # of the design with these points in place of its own
    reach_m: Length
    points: tuple[ProposedPoint, ...]
    installed: tuple[InstalledPoint, ...]
    findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]

    @property
    def settings(self) -> tuple[Settings, ...]:
        """With the proposed points."""
        return self.result.settings


def propose(
    present: Result,
    reach: Length,
    filters: Mapping[str, str],
    calculate: Callable[[Design], Result],
) -> Proposal:
    """The points are chosen for the whole design. A filter only leaves some of them unlisted."""
    chosen = list(_chosen(present, reach))
    proposed = calculate(with_points(present.design, [(c, option.spot) for c, option in chosen]))
    shown = select(proposed, **filters)
    filters = with_full_names(filters, present.design)
    started: dict[tuple[str, Spot], list[Approach]] = defaultdict(list)
    for approach in proposed.approaches:
        for spot in spots_at(*Arrival.on(approach.run.path, approach.run.trigger)):
            started[approach.crossing, spot].append(approach)
    points = [
        _point(option, started[crossing.name, option.spot], present.design)
        for crossing, option in chosen
        if any(matches(a, filters) for a in started[crossing.name, option.spot])
    ]
    faults = [each for each in present.findings if each.code in _ABOUT_INSTALLED_POINTS]
    return Proposal(
        result=shown,
        reach_m=reach,
        points=tuple(sorted(points, key=lambda point: point.approaches[0].number)),
        installed=tuple(
            point
            for point in review(present.approaches)
            if any(matches(each, filters) for each in point.approaches)
        ),
        findings=(*faults, *proposed.findings),
        warnings=in_file_order(_warnings(present, proposed)),
    )


def _warnings(present: Result, proposed: Result) -> Iterator[Notice]:
    """Those about the present points, or what is accepted of them, are the present design's."""
    yield from (each for each in present.warnings if each.code in _ABOUT_INSTALLED_POINTS)
    yield from (each for each in proposed.warnings if each.code not in _ABOUT_INSTALLED_POINTS)


def _chosen(result: Result, reach: Length) -> Iterator[tuple[Crossing, Option]]:
    layout = result.design.layout
    if isinstance(layout, Path):
        legs_before, tracks = legs_before_on(layout), {}
    else:
        legs_before, tracks = legs_before_in(Routes(layout)), dict(layout.tracks)
    by_crossing: dict[str, list[Run]] = defaultdict(list)
    for approach in result.approaches:
        by_crossing[approach.crossing] += approach.runs
    for name, runs in by_crossing.items():
        for option in choose(runs, Siting(name, reach, legs_before, tracks)):
            yield runs[0].crossing, option


def _point(option: Option, approaches: list[Approach], design: Design) -> ProposedPoint:
    tightest = min((each.run for each in approaches), key=lambda run: run.strike_in - run.trigger)
    required = Arrival.at_required_point(tightest)
    spot, path, location = option.spot, tightest.path, design.layout.locate(option.spot)
    moved = required.at - tightest.trigger
    return ProposedPoint(
        crossing=tightest.crossing.name,
        track=location.track,
        direction=location.direction,
        km=in_km(location.chainage),
        km_side=location.km_side,
        required_track=(spots_at(*required)[-1] if moved else spot).track or None,
        required_km=in_km(path.chainage_at(required.at) if moved else location.chainage),
        moved_m=moved,
        detector=option.detector,
        clear_of=option.switch,
        smallest_delay_s=min(each.smallest_delay_s or 0 for each in approaches),
        approaches=tuple(approaches),
    )
