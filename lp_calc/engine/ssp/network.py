"""The legs behind and ahead of a path. An SSP that is sent for one of them can reach the path."""

from collections.abc import Callable
from functools import cache, cached_property
from math import inf

from lp_calc.core.exact import Length
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.model.station import Station
from lp_calc.engine.profile.pieces import speed_changes
from lp_calc.engine.profile.profiler import Profiler
from lp_calc.engine.station.routes import Routes

REACH = 30_000  # metres from its route within which rows, or a later route's telegram, count
MOST_LEGS = 20_000  # in one walk; a leg counts once for each distance at which it is met


class Network:
    """Each leg is given at the position that it has for a train on the leg asked about."""

    def __init__(self, result: Result) -> None:
        self.layout = result.design.layout
        self._where = Where(result.design.source.file)
        self._profiler = Profiler(RuleReader(result.rule_set), Log())
        self.before = cache(self._before)
        self.after = cache(self._after)
        self._legs: tuple[Leg, ...] = ()
        self._routes = None
        self._horizon: Length | float = inf
        if isinstance(self.layout, Station):
            self._routes = Routes(self.layout)
            # Only on a ring can a train run further than over every track both ways.
            self._horizon = 2 * sum(t.end - t.start for t in self.layout.tracks.values())
        else:
            self._legs = self.layout.legs

    @cached_property
    def route_names(self) -> set[str]:
        return {each.name for each in self._legs} | {*self.present_names.values()}

    @cached_property
    def present_names(self) -> dict[str, str]:
        """Each of a station's routes by its name, and by any that release 1.1.0 gave it."""
        routes = list(self._routes.all()) if self._routes else []
        return {each.former_name: each.name for each in routes} | {r.name: r.name for r in routes}

    @cached_property
    def open_lines(self) -> list[Leg]:
        """The legs by which trains come into the design, up to their first signal."""
        if self._routes is None:
            return [leg for leg in self._legs if leg.signal is None]
        routes = (each for each in self._routes.all() if not each.signal and each.excluded is None)
        return list(map(self._routes.own_leg, routes))

    def has_other_way_to(self, leg: Leg) -> bool:
        """Whether another route of the design ends at the same signal."""
        signal = leg.next_signal
        return bool(self._routes and signal and len(self._routes.leading_to(signal.name)) > 1)

    def ways_in(self, run: Run) -> list[Path]:
        """A station's run stands for every route that leads to it at the same speed."""
        if self._routes is None:
            return [run.path]
        first = run.legs[0]
        index = run.profiles.index(first)
        own = [leg.name for leg in run.path.legs[:index][-1:]]
        alike = [
            Path((leg, *run.path.legs[index:]))
            for leg in self.before(first.leg)
            if leg.name in own
            or speed_changes(self._profiler.along(Path((leg, first.leg)))[1].pieces)
            == speed_changes(first.pieces)
        ]
        return alike or [run.path]

    def behind(
        self, leg: Leg, stop: Callable[[Leg], object] | None = None, reach: Length | float = inf
    ) -> list[Leg]:
        """The legs from which a train can come. The walk ends with any for which `stop` holds."""
        limit = leg.start - min(reach, self._horizon)
        return self._walk(leg, self.before, lambda each: each.start > limit, stop)

    def ahead(self, leg: Leg, stop: Callable[[Leg], object] | None = None) -> list[Leg]:
        limit = leg.end + min(REACH, self._horizon)
        return self._walk(leg, self.after, lambda each: each.end < limit, stop)

    def too_many_ways(self) -> InputError:
        return InputError(notice("error.ssp-too-many-ways", self._where, limit=MOST_LEGS))

    def _walk(
        self,
        start: Leg,
        step: Callable[[Leg], list[Leg]],
        is_near: Callable[[Leg], bool],
        stop: Callable[[Leg], object] | None,
    ) -> list[Leg]:
        found: dict[Leg, None] = {}
        pending = list(step(start))
        while pending:
            leg = pending.pop()
            if leg not in found:
                found[leg] = None
                if is_near(leg) and not (stop and stop(leg)):
                    pending += step(leg)
            if len(found) > MOST_LEGS:
                raise self.too_many_ways()
        return list(found)

    def _before(self, leg: Leg) -> list[Leg]:
        if self._routes is None or leg.signal is None:
            return [each for each in self._legs if each.end == leg.start]
        routes = self._routes.leading_to(leg.signal.name)
        return [self._routes.leg(route, leg.start - route.way.length) for route in routes]

    def _after(self, leg: Leg) -> list[Leg]:
        if self._routes is None or leg.next_signal is None:
            return [each for each in self._legs if each.start == leg.end]
        _, signal = self._routes.station.signals[leg.next_signal.name]
        routes = self._routes.starting_at(signal)
        return [self._routes.leg(route, leg.end) for route in routes if route.excluded is None]
