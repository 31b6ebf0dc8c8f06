"""A design's result, step by step: its runs, the crossing table, the points it lacks, the settings.

A route file and a station differ only in their paths.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Protocol, TypeVar

from lp_calc.core.exact import Length
from lp_calc.core.notices import InputError, in_file_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import findings, track_ends, unprotected, warnings
from lp_calc.engine.crossing.outermost import LegsBefore, legs_before_on
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.runner import Runner
from lp_calc.engine.crossing.settings import Settings, settings_of
from lp_calc.engine.crossing.starts import StandingTrain, roads_before_signal
from lp_calc.engine.crossing.table import Result, rows_of
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import Crossing, Location, Path, Spot, StrikeIn
from lp_calc.engine.model.rules import RuleSet
from lp_calc.engine.strike_ins.choosing import DETECTOR_REACH, choose
from lp_calc.engine.strike_ins.siting import Siting
from lp_calc.engine.strike_ins.too_near import too_near

T = TypeVar("T")


class Paths(Protocol):
    """What the calculation asks of a layout."""

    legs_before: LegsBefore

    @property
    def standing(self) -> list[StandingTrain]: ...

    def excluded(self) -> tuple[tuple[str, str], ...]: ...

    def paths(self) -> list[tuple[Path, Crossing]]: ...

    def paths_to(self, name: str, proposed: Sequence[Spot]) -> list[tuple[Path, Crossing]]: ...


class OnePath:
    """A route file's."""

    def __init__(self, path: Path, runner: Runner) -> None:
        self._path, self._runner = path, runner
        self.legs_before = legs_before_on(path)

    @property
    def standing(self) -> list[StandingTrain]:
        return [
            StandingTrain(road, leg.next_signal, self._runner.approach_time(road).seconds)
            for leg in self._path.legs
            for road in roads_before_signal(leg)
            if leg.next_signal
        ]

    def excluded(self) -> tuple[tuple[str, str], ...]:
        return ()

    def paths(self) -> list[tuple[Path, Crossing]]:
        return [(self._path, each) for leg in self._path.legs for each in leg.crossings]

    def paths_to(self, name: str, proposed: Sequence[Spot]) -> list[tuple[Path, Crossing]]:
        return [(path, crossing) for path, crossing in self.paths() if crossing.name == name]


class Calculation:
    """One design under one rule set."""

    def __init__(self, design: Design, rule_set: RuleSet) -> None:
        self._design, self._rule_set = design, rule_set
        self._runner = Runner(rule_set)
        self._paths: Paths
        if isinstance(design.layout, Path):
            self._paths = OnePath(design.layout, self._runner)
        else:
            from lp_calc.engine.station.chains import Chains  # a route file starts without it

            self._paths = Chains(design.layout, self._runner)

    def result(self, progress: Callable[[Sequence[Any]], Iterable[Any]]) -> Result:
        design, log = self._design, self._runner.log
        excluded = self._paths.excluded()
        runs = self._runner.runs(progress(self._paths.paths()))
        log.raise_errors()
        approaches, standing = rows_of(runs, self._paths.legs_before), self._paths.standing
        settings = dict(self._settings(approaches, runs, standing))
        faults = [*too_near(approaches, self._places_for), *findings(approaches)]
        found = [
            *self._rule_set.warnings,
            *design.warnings,
            *log.warnings,
            *warnings(approaches, self._runner.rules),
            *(n for road, each in settings.items() for n in unprotected(road, each.unprotected)),
        ]
        return Result(
            design=design,
            rule_set=self._rule_set,
            approaches=approaches,
            findings=(*design.findings, *dict.fromkeys(faults)),
            warnings=in_file_order(found),
            unconfirmed=self._runner.rules.unconfirmed,
            excluded=excluded,
            settings=tuple(settings.values()),
            notes=(*design.notes, *track_ends(approaches, standing)),
        )

    def _settings(
        self, approaches: Sequence[Approach], runs: Sequence[Run], standing: Sequence[StandingTrain]
    ) -> Iterator[tuple[Crossing, Settings]]:
        rows = _by_crossing(approaches, lambda each: each.run.crossing)
        passing = _by_crossing(runs, lambda each: each.crossing)
        waiting = _by_crossing(standing, lambda each: each.crossing)
        for name in {**rows, **waiting}:
            road = (passing[name] or waiting[name])[0].crossing
            time = self._runner.approach_time(road).seconds
            complete = self._with_proposed_points(road, passing[name])
            yield road, settings_of(self._design, road, time, rows[name], complete, waiting[name])

    def _with_proposed_points(self, road: Crossing, runs: list[Run]) -> list[Run]:
        """The runs to one crossing, once each direction with no point has been given its own."""
        equipped = {run.direction for run in runs if run.installed}
        lacking = [run for run in runs if run.direction not in equipped and run.is_row]
        try:
            spots = self._spots_for(lacking, DETECTOR_REACH)
            paths = self._paths.paths_to(road.name, list(spots)) if spots else None
        except InputError:  # a limit on the number of ways
            self._runner.log.add("warning.no-proposal", road.where, crossing=road.name)
            return runs
        if paths is None:
            return runs
        points = [
            StrikeIn(road.name, spot.at, road.where, spot.track, (), location, spot, proposed=True)
            for spot, location in spots.items()
        ]
        # A route that only these paths reach may be at fault. It then keeps its allowed speeds.
        return self._runner.runs(paths, tuple(points))

    def _places_for(self, runs: list[Run]) -> list[Location]:
        return list(self._spots_for(runs, 0).values())

    def _spots_for(self, runs: list[Run], reach: Length) -> Mapping[Spot, Location]:
        if not runs:
            return {}
        layout = self._design.layout
        siting = Siting(runs[0].crossing.name, reach, self._paths.legs_before, layout.tracks)
        return {each.spot: layout.locate(each.spot) for each in choose(runs, siting)}


def _by_crossing(things: Iterable[T], road: Callable[[T], Crossing]) -> dict[str, list[T]]:
    groups: dict[str, list[T]] = defaultdict(list)
    for each in things:
        groups[road(each).name].append(each)
    return groups
