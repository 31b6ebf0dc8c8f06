"""The strike-in points to install, each with the approaches that it starts and their delays."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, Position, in_km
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
    approaches: tuple[Approach, ...]  # those that meet it first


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


class _Pass(NamedTuple):
    """A run over a proposed point."""

    approach: Approach
    run: Run
    at: Position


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
    passing: dict[tuple[str, Spot], list[_Pass]] = defaultdict(list)
    for approach in proposed.approaches:
        for run in approach.runs:
            for met in run.points:
                for spot in spots_at(*Arrival.on(run.path, met.at)):
                    passing[approach.crossing, spot].append(_Pass(approach, run, met.at))
    timers: dict[Hashable, int | None] = {
        (settings.crossing, each.track, each.km, each.direction, each.km_side): each.delay_s
        for settings in proposed.settings
        for each in settings.points
    }
    served = [(option, _served(passing[road.name, option.spot])) for road, option in chosen]
    points = [
        _point(option, passes, present.design, timers)
        for option, passes in sorted(served, key=lambda each: each[1][0].approach.number)
        if any(matches(each.approach, filters) for each in passes)
    ]
    faults = [each for each in present.findings if each.code in _ABOUT_INSTALLED_POINTS]
    return Proposal(
        result=shown,
        reach_m=reach,
        points=tuple(points),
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


def _served(passes: list[_Pass]) -> list[_Pass]:
    """Those that meet it first. With none, it is there for trains that start past another."""
    first = [each for each in passes if each.at == each.run.trigger and each.run.needs_point]
    return first or [each for each in passes if each.at <= each.run.strike_in] or passes


def _point(
    option: Option, passes: list[_Pass], design: Design, timers: Mapping[Hashable, int | None]
) -> ProposedPoint:
    _, tightest, at = min(passes, key=lambda each: each.run.strike_in - each.at)
    required = Arrival.at_required_point(tightest)
    spot, path, location = option.spot, tightest.path, design.layout.locate(option.spot)
    moved = required.at - at
    place = location.track, in_km(location.chainage), location.direction, location.km_side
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
        smallest_delay_s=timers.get((tightest.crossing.name, *place)) or 0,
        approaches=tuple(dict.fromkeys(p.approach for p in passes if p.at == p.run.trigger)),
    )
