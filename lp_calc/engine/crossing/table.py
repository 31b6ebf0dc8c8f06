"""The crossing table: every approach, and which ones govern."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from math import inf

from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, Notice, Where, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.outermost import LegsBefore, outermost
from lp_calc.engine.crossing.points import Point, point_of, timers, trains
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.rules import Rule, RuleSet
from lp_calc.engine.profile.pieces import speed_changes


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
    notes: tuple[Notice, ...] = ()  # the design's, and the calculation's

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


def rows_of(runs: Sequence[Run], legs_before: LegsBefore) -> tuple[Approach, ...]:
    delays = timers(trains(runs))
    groups: dict[tuple[str, str | None, str], dict[Hashable, list[Run]]] = defaultdict(dict)
    for run in (each for each in runs if each.is_row):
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
                    smallest_delay_s=delays.get(point)
                    if (point := _strike_in_point(row[0]))
                    else None,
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
