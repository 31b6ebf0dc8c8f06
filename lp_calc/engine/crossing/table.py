"""The crossing table: every approach, which ones govern, and what is wrong with the design."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf

from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, Log, Notice, Where, in_file_order, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.approach_time import ApproachTime, approach_time
from lp_calc.engine.crossing.findings import findings, warnings
from lp_calc.engine.crossing.outermost import LegsBefore, outermost
from lp_calc.engine.crossing.points import Point, point_of, timers, trains
from lp_calc.engine.crossing.run import Run, run_to
from lp_calc.engine.crossing.settings import Settings, StandingTrain, settings_of
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import SIGNS, Crossing, Path
from lp_calc.engine.model.rules import Rule, RuleReader, RuleSet
from lp_calc.engine.profile.pieces import speed_changes
from lp_calc.engine.profile.profiler import Profiler


@dataclass(frozen=True)
class Result:
    """A calculated design."""

    design: Design
    rule_set: RuleSet
    approaches: tuple[Approach, ...]
    findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]
    unconfirmed: tuple[Rule, ...]
    excluded: tuple[tuple[str, str], ...] = ()  # route and reason
    selection: tuple[str, ...] = ()  # the filters that left other approaches out
    left_out: tuple[Approach, ...] = ()  # those approaches
    settings: tuple[Settings, ...] = ()  # over all trains, whichever approaches are left out
    accepted: tuple[Notice, ...] = ()  # the warnings that the designer has looked at

    def require_crossing(self) -> None:
        """A station may have none: it may be half typed, or be kept for its release speeds."""
        if not self.approaches:
            raise InputError(notice("error.no-crossing", Where(self.design.source.file)))

    @property
    def depending_on_ssp(self) -> tuple[Approach, ...]:
        """Clause 1.7 concerns the whole design, so no filter hides an approach here."""
        return tuple(each for each in self._every_row if each.depends_on_ssp)

    @property
    def delays_depending_on_ssp(self) -> tuple[Approach, ...]:
        """The further rows, whose Lp holds without the SSP but whose delays do not."""
        rows = (each for each in self._every_row if not each.depends_on_ssp)
        return tuple(each for each in rows if each.delays_depend_on_ssp)

    @property
    def _every_row(self) -> list[Approach]:
        return sorted((*self.approaches, *self.left_out), key=lambda each: each.number)


class Calculation:
    """One design under one rule set. A route file and a station differ only in their paths."""

    def __init__(self, design: Design, rule_set: RuleSet) -> None:
        self._design = design
        self._rule_set = rule_set
        self._rules = RuleReader(rule_set)
        self.log = Log()
        self.profiler = Profiler(self._rules, self.log)
        self._approach_time = cache(lambda timing: approach_time(timing, self._rules))

    def approach_time(self, crossing: Crossing) -> ApproachTime:
        return self._approach_time(crossing.timing)

    def result(
        self,
        paths: Iterable[tuple[Path, Crossing]],
        legs_before: LegsBefore,
        excluded: tuple[tuple[str, str], ...] = (),
        standing: Sequence[StandingTrain] = (),
    ) -> Result:
        runs: list[Run] = []
        for path, crossing in paths:
            try:
                runs += self._runs(path, crossing)
            except InputError as error:
                self.log.errors += error.errors
        self.log.raise_errors()
        delays = timers(trains(runs))
        approaches = _rows(runs, legs_before, delays)
        found = [
            *self._rule_set.warnings,
            *self._design.warnings,
            *self.log.warnings,
            *warnings(approaches, standing, self._rules),
        ]
        return Result(
            design=self._design,
            rule_set=self._rule_set,
            approaches=approaches,
            findings=(*self._design.findings, *dict.fromkeys(findings(approaches, standing))),
            warnings=in_file_order(found),
            unconfirmed=self._rules.unconfirmed,
            excluded=excluded,
            settings=tuple(settings_of(self._design, approaches, standing, delays)),
        )

    def _runs(self, path: Path, crossing: Crossing) -> Iterator[Run]:
        """The ordinary run, and one for each calling-on signal that changes it.

        Clause 1.8: no run is added for trains without ETCS.
        """
        time = self.approach_time(crossing)
        ordinary = run_to(crossing, path, self.profiler.along(path), time)
        yield ordinary
        for leg in path.legs:
            if not (leg.signal and leg.signal.calling_on and leg.start < crossing.edge):
                continue
            # Clause 2 reaches no further than the next route's place A.
            if leg.end >= ordinary.legs[0].leg.start:
                called = run_to(crossing, path, self.profiler.along(path, leg), time, leg.signal)
                if speed_changes(called.pieces) != speed_changes(ordinary.pieces):
                    yield called


def _rows(
    runs: list[Run], legs_before: LegsBefore, delays: dict[Point, int]
) -> tuple[Approach, ...]:
    groups: dict[tuple[str, str | None, str], dict[Hashable, list[Run]]] = defaultdict(dict)
    for run in runs:
        group = groups[run.crossing.name, run.crossing.track, run.direction]
        group.setdefault(_within_approach(run), []).append(run)
    crossings = {name: index for index, name in enumerate(dict.fromkeys(g[0] for g in groups))}
    outer = outermost((row for group in groups.values() for row in group.values()), legs_before)
    approaches: list[Approach] = []
    for key in sorted(groups, key=lambda g: (crossings[g[0]], natural_order(g[1]), -SIGNS[g[2]])):
        rows = [sorted(row, key=_longest_unsimplified_first) for row in groups[key].values()]
        rows.sort(key=lambda row: (row[0].calling_on is not None, -row[0].lp, row[0].routes))
        longest = max(row[0].lp for row in rows)
        for row in rows:
            approaches.append(
                Approach(
                    number=len(approaches) + 1,
                    runs=tuple(row),
                    governing=row[0].lp == longest,
                    smallest_delay_s=delays[point] if (point := _strike_in_point(row[0])) else None,
                    outermost=row[0] in outer,
                )
            )
    return tuple(approaches)


def _within_approach(run: Run) -> Hashable:
    """Equal for runs that differ only outside the approach."""
    start, edge = run.start, run.crossing.edge
    speeds = [(edge - at, speed) for at, speed in speed_changes(run.pieces)]
    switches = [
        (switch.name, switch.diverging)
        for profile in run.legs
        for switch in profile.leg.switches
        if start < switch.end and switch.start < edge
    ]
    calling_on = run.calling_on.name if run.calling_on else None
    return run.lp, calling_on, tuple(speeds), tuple(switches), _strike_in_point(run)


def _strike_in_point(run: Run) -> Point | None:
    return point_of(run.installed.strike_in) if run.installed else None


def _longest_unsimplified_first(run: Run) -> tuple[float, tuple[str, ...]]:
    return -(inf if run.unsimplified_lp is None else run.unsimplified_lp), run.routes
