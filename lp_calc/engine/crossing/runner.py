"""Runs trains along paths, under one rule set."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import cache

from lp_calc.core.notices import InputError, Log
from lp_calc.engine.crossing.approach_time import ApproachTime, approach_time
from lp_calc.engine.crossing.run import Run, run_to, with_proposed
from lp_calc.engine.model.path import Crossing, Leg, Path, StrikeIn
from lp_calc.engine.model.rules import RuleReader, RuleSet
from lp_calc.engine.profile.pieces import speed_changes
from lp_calc.engine.profile.profiler import Profiler


class Runner:
    """Faults go to `log`, and it goes on to find more."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rules = RuleReader(rule_set)
        self.log = Log()
        self.profiler = Profiler(self.rules, self.log)
        self._approach_time = cache(lambda timing: approach_time(timing, self.rules))
        self._known: dict[Hashable, Run] = {}

    def approach_time(self, crossing: Crossing) -> ApproachTime:
        return self._approach_time(crossing.timing)

    def runs(
        self, paths: Iterable[tuple[Path, Crossing]], proposed: tuple[StrikeIn, ...] = ()
    ) -> list[Run]:
        runs: list[Run] = []
        for path, crossing in paths:
            try:
                runs += self._runs(path, crossing, proposed)
            except InputError as error:
                self.log.errors += error.errors
        return runs

    def _runs(
        self, path: Path, crossing: Crossing, proposed: tuple[StrikeIn, ...]
    ) -> Iterator[Run]:
        """The ordinary run, and one for each calling-on signal.

        Clause 1.8: no run is added for trains without ETCS.
        """
        ordinary = self._run(path, crossing, None, proposed)
        yield ordinary
        for leg in path.legs:
            if not (leg.signal and leg.signal.calling_on and leg.start < crossing.edge):
                continue
            # Clause 2 reaches no further than the next route's place A.
            if leg.end >= ordinary.legs[0].leg.start:
                called = self._run(path, crossing, leg, proposed)
                differs = speed_changes(called.pieces) != speed_changes(ordinary.pieces)
                yield called if differs else replace(called, is_row=False)

    def _run(
        self, path: Path, crossing: Crossing, called: Leg | None, proposed: tuple[StrikeIn, ...]
    ) -> Run:
        """Most paths past the proposed points have been run already, for the crossing table."""
        key = path.legs, crossing.name, crossing.at, called
        if key not in self._known:
            profiles, time = self.profiler.along(path, called), self.approach_time(crossing)
            self._known[key] = run_to(
                crossing, path, profiles, time, called.signal if called else None
            )
        return with_proposed(self._known[key], proposed) if proposed else self._known[key]
