"""What changed between two revisions of a design."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Exact, in_km
from lp_calc.core.results import Extensible
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.changed_inputs import InputChange, changed_inputs
from lp_calc.engine.crossing.changed_settings import (
    PointChange,
    SignalChange,
    changed_settings,
    newly_unprotected,
)
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.crossing.unprotected import UnprotectedStart
from lp_calc.engine.model.rules import Rule


class _Figures(NamedTuple):
    lp_m: int
    strike_in_km: Exact
    approach_time_s: Exact
    actual_m: Exact | None
    delay_s: int | None
    signal_delays: tuple[tuple[str, int], ...]
    outermost: bool
    start_delays: tuple[tuple[str, int], ...]
    longest_warning_s: int | None
    depends_on_ssp: bool


class Figures(Extensible, _Figures):
    delays_depend_on_ssp: bool = False


class Change(NamedTuple):
    crossing: str
    track: str | None
    direction: str
    routes: tuple[str, ...]
    calling_on: str | None
    old: Figures | None
    new: Figures | None

    @property
    def lp_gain(self) -> int | None:
        return self.new.lp_m - self.old.lp_m if self.old and self.new else None

    @property
    def is_longer(self) -> bool:
        return (self.lp_gain or 0) > 0

    @property
    def relaxed(self) -> bool:
        """The approach has gone, or its Lp or a tn is shorter, or its point is nearer."""
        old, new = self.old, self.new
        if old is None or new is None:
            return new is None
        tn = dict(new.signal_delays)
        return (
            new.lp_m < old.lp_m
            or any(tn.get(signal, 0) < delay for signal, delay in old.signal_delays)
            or (new.actual_m or 0) < (old.actual_m or 0)
        )


@dataclass(frozen=True)
class Revision:
    old: Result
    new: Result
    governing: tuple[Change, ...]  # for a crossing, track and direction as a whole
    approaches: tuple[Change, ...]
    routes_added: tuple[str, ...]
    routes_removed: tuple[str, ...]
    inputs: tuple[InputChange, ...] = ()
    settings: tuple[PointChange | SignalChange, ...] = ()
    newly_unprotected: tuple[tuple[str, tuple[UnprotectedStart, ...]], ...] = ()  # by crossing

    @property
    def has_changes(self) -> bool:
        """In the results. A changed input need not change any."""
        routes = self.routes_added, self.routes_removed
        return any(
            (self.settings, self.governing, self.approaches, self.newly_unprotected, *routes)
        )

    @property
    def relaxed(self) -> bool:
        changes = (*self.settings, *self.governing, *self.approaches)
        return bool(self.newly_unprotected) or any(each.relaxed for each in changes)

    @property
    def must_change(self) -> bool:
        """Whether something that was built to the old settings no longer gives tL."""
        return any(each.must_change for each in self.settings)

    @property
    def unconfirmed(self) -> tuple[Rule, ...]:
        return tuple(dict.fromkeys((*self.old.unconfirmed, *self.new.unconfirmed)))


def compare(old: Result, new: Result, old_routes: list[str], new_routes: list[str]) -> Revision:
    before, after = _grouped(old), _grouped(new)
    governing: list[Change] = []
    approaches: list[Change] = []
    for key in {**after, **before}:
        longest = [
            next((_figures(each, each.run) for each in side[key] if each.governing), None)
            for side in (before, after)
        ]
        if _differ(*longest):
            governing.append(Change(*key, (), None, *longest))
        rows = {run: each for each in (*before[key], *after[key]) for run in each.runs}
        for was, now in _pairs(_runs(before[key]), _runs(after[key])):
            figures = [_figures(rows[run], run) if run else None for run in (was, now)]
            run = now or was
            if run and _differ(*figures):
                approaches.append(Change(*key, run.routes, _calling_on(run), *figures))
    return Revision(
        old,
        new,
        tuple(governing),
        tuple(dict.fromkeys(approaches)),
        _missing_from(old_routes, new_routes),
        _missing_from(new_routes, old_routes),
        tuple(changed_inputs(old.design.inputs, new.design.inputs)),
        tuple(changed_settings(old.settings, new.settings)),
        tuple(newly_unprotected(old.settings, new.settings)),
    )


def _differ(old: Figures | None, new: Figures | None) -> bool:
    return old != new or bool(old and new and vars(old) != vars(new))


def _missing_from(names: list[str], others: list[str]) -> tuple[str, ...]:
    known = set(names)
    return tuple(name for name in others if name not in known)


def _grouped(result: Result) -> dict[tuple[str, str | None, str], list[Approach]]:
    groups: dict[tuple[str, str | None, str], list[Approach]] = defaultdict(list)
    for approach in result.approaches:
        groups[approach.crossing, approach.track, approach.direction].append(approach)
    return groups


def _runs(approaches: list[Approach]) -> dict[tuple[str | None, tuple[str, ...]], Run]:
    """The run with the longest Lp for each calling-on signal and chain of routes."""
    runs = sorted((run for each in approaches for run in each.runs), key=lambda run: -run.lp)
    chains: dict[tuple[str | None, tuple[str, ...]], Run] = {}
    for run in runs:
        chains.setdefault((_calling_on(run), run.routes), run)
    return chains


def _pairs(
    old: dict[tuple[str | None, tuple[str, ...]], Run],
    new: dict[tuple[str | None, tuple[str, ...]], Run],
) -> Iterator[tuple[Run | None, Run | None]]:
    """A changed Lp reaches over more routes or fewer, so chains match by their common end."""
    pairs: list[tuple[Run | None, Run | None]] = []
    for own, other in ((new, old), (old, new)):
        for (signal, routes), run in own.items():
            ends = ((signal, routes[cut:]) for cut in range(len(routes) + 1))
            if match := next((other[end] for end in ends if end in other), None):
                pairs.append((match, run) if own is new else (run, match))
    matched = {run for pair in pairs for run in pair}
    yield from pairs
    yield from ((None, run) for run in new.values() if run not in matched)
    yield from ((run, None) for run in old.values() if run not in matched)


def _calling_on(run: Run) -> str | None:
    return run.calling_on.name if run.calling_on else None


def _figures(approach: Approach, run: Run) -> Figures:
    return Figures(
        lp_m=run.lp,
        strike_in_km=in_km(run.path.chainage_at(run.strike_in)),
        approach_time_s=run.time.seconds,
        actual_m=approach.actual_m,
        delay_s=approach.delay_s,
        signal_delays=tuple((each.signal.name, each.delay) for each in run.signal_delays),
        outermost=approach.outermost,
        start_delays=tuple((each.signal, each.delay_s) for each in run.start_delays),
        longest_warning_s=approach.longest_warning_s,
        depends_on_ssp=approach.depends_on_ssp,
    ).having(delays_depend_on_ssp=run.delays_depend_on_ssp)
