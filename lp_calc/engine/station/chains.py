"""Chains routes back from each crossing, as far as tL or an installed strike-in point reaches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from heapq import heappop, heappush
from itertools import count
from math import inf

from lp_calc.core.exact import METRES_PER_KM, Length, Position, Seconds
from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.crossing.outermost import FURTHEST_STRIKE_IN, LegsBefore
from lp_calc.engine.crossing.run import active_strike_ins, positions_of
from lp_calc.engine.crossing.runner import Runner
from lp_calc.engine.crossing.starts import StandingTrain, roads_before_signal
from lp_calc.engine.model.path import Crossing, Landmark, Leg, Path, Signal
from lp_calc.engine.model.station import Spot, Station
from lp_calc.engine.profile.pieces import running_time
from lp_calc.engine.station.routes import Route, Routes

MOST_PATHS = 20_000  # to one crossing
_ROUNDING = 2  # metres that rounding can add: one for Lp, one for the strike-in kilometre


def legs_before_in(routes: Routes) -> LegsBefore:
    def legs_before(leg: Leg) -> list[Leg]:
        leading = routes.leading_to(leg.signal.name) if leg.signal else []
        return [routes.leg(route, leg.start - route.way.length) for route in leading]

    return cache(legs_before)


class Chains:
    def __init__(self, station: Station, runner: Runner) -> None:
        self._routes = Routes(station)
        self._train_tracks = station.train_tracks
        self._approach_time = runner.approach_time
        self._profiler = runner.profiler
        self._log = runner.log
        self._crossings: dict[str, list[tuple[str, Crossing]]] = defaultdict(list)
        self._strike_ins = self._routes.strike_ins.by_crossing
        for track in station.tracks.values():
            for fixture in track.fixtures:
                if isinstance(fixture.detail, Crossing):
                    self._crossings[fixture.name].append((track.name, fixture.detail))
        # For each crossing: its paths, and the signals that they were not followed back past.
        self._found: dict[str, list[tuple[Path, Crossing]]] = {}
        self._stopped_at: dict[str, set[str]] = defaultdict(set)
        self.legs_before = legs_before_in(self._routes)
        self._contexts = cache(self._distinct_legs_before)
        self._routes_near = cache(self._routes_towards)
        self._least_time = cache(self._time_over)

    def excluded(self) -> tuple[tuple[str, str], ...]:
        """Checks every route that the file names, and returns the excluded ones with reasons."""
        with_options = self._routes.check_options(self._log)
        for route in with_options:
            if route.excluded is None:  # a wrong pin shows when the route is profiled
                self._profiler.ordinary(self._routes.own_leg(route), None)
        for points in self._strike_ins.values():
            for _, point in points:
                for name in point.routes:
                    self._routes.named(name, point.where, self._log)
        return tuple((route.name, route.excluded) for route in with_options if route.excluded)

    @cached_property
    def standing(self) -> list[StandingTrain]:
        """A signal needs a route in use from it, but none to it."""
        return [
            StandingTrain(crossing, signal, self._approach_time(crossing).seconds)
            for name in sorted(self._crossings, key=natural_order)
            for route in self._routes_near(name)
            if (signal := route.way.signal)
            for crossing in roads_before_signal(self._routes.own_leg(route))
            if crossing.name == name and self._routes.is_used(signal)
        ]

    def paths(self) -> list[tuple[Path, Crossing]]:
        found = []
        for name in sorted(self._crossings, key=natural_order):
            paths = self._found[name] = list(
                self._paths_to(name, self._signals_past_strike_ins(name))
            )
            if not (paths or any(each.crossing.name == name for each in self.standing)):
                self._report_unreached(name)
            self._check_strike_ins(name, paths)
            found += paths
        if not (found or self.standing or self._log.errors):
            self._log.add("warning.no-approach")
        return found

    def _report_unreached(self, name: str) -> None:
        _, crossing = self._crossings[name][0]
        if any(track in self._train_tracks for track, _ in self._crossings[name]):
            self._log.add("error.crossing-unreached", crossing.where, name=name)
        else:
            self._log.add("warning.crossing-without-routes", crossing.where, name=name)

    def _check_strike_ins(self, name: str, paths: list[tuple[Path, Crossing]]) -> None:
        met = {point.where for each in paths for point in active_strike_ins(*each, -inf)}
        unmet = [each for each in self._strike_ins.get(name, ()) if each[1].where not in met]
        too_far = {point.where for spot, point in unmet if self._is_out_of_reach(name, spot)}
        for _, point in unmet:
            if point.track not in self._train_tracks:
                self._log.add("error.strike-in-without-routes", point.where, track=point.track)
            elif point.where in too_far:
                facts = {"name": name, "limit": FURTHEST_STRIKE_IN // METRES_PER_KM}
                self._log.add("error.strike-in-too-far", point.where, **facts)
            else:
                self._log.add("error.strike-in-past-crossing", point.where, name=name)

    def _is_out_of_reach(self, crossing: str, spot: Spot) -> bool:
        """Whether trains do run from the spot to the road, but by no way within the limit."""
        order = count()
        pending: list[tuple[Length, int, Route, Position]] = [
            (0, next(order), route, at)
            for route in self._routes.over(spot)
            for at in positions_of(spot, self._routes.own_leg(route))
        ]
        lengths: list[Length] = []
        passed: dict[str, Length] = {}
        while pending:
            distance, _, route, start = heappop(pending)
            leg, signal = self._routes.own_leg(route), route.way.signal
            roads = (each for each in leg.crossings if each.name == crossing and each.at >= start)
            lengths += [distance + each.at - start for each in roads]
            # Routes are taken by their starts, so a signal may yet be reached by a shorter one.
            distance += leg.end - start
            if signal and distance < passed.get(signal.name, inf):
                passed[signal.name] = distance
                for onward in self._routes.starting_at(signal):
                    if onward.excluded is None:
                        begins = self._routes.own_leg(onward).start
                        heappush(pending, (distance, next(order), onward, begins))
        return min(lengths, default=0) > FURTHEST_STRIKE_IN

    def _routes_towards(self, crossing: str) -> dict[Route, None]:
        return {
            route: None
            for track, each in sorted(self._crossings[crossing], key=lambda pair: pair[0])
            for sense in (1, -1)
            for route in self._routes.ever_over(Spot(track, each.at, sense))
        }

    def paths_to(self, name: str, proposed: Sequence[Spot]) -> list[tuple[Path, Crossing]]:
        """As `paths` found them, unless a proposed point lies further back."""
        behind_strike_in = self._signals_past_strike_ins(name, proposed)
        if behind_strike_in.isdisjoint(self._stopped_at[name]):
            return self._found[name]
        return list(self._paths_to(name, behind_strike_in))

    def _paths_to(self, name: str, behind_strike_in: set[str]) -> Iterator[tuple[Path, Crossing]]:
        found = 0
        for route in (each for each in self._routes_near(name) if each.excluded is None):
            leg = self._routes.own_leg(route)
            for crossing in (each for each in leg.crossings if each.name == name):
                for legs in self._chains(leg, crossing, behind_strike_in):
                    found += 1
                    if found > MOST_PATHS:
                        facts = {"name": name, "limit": MOST_PATHS}
                        raise InputError(notice("error.too-many-paths", crossing.where, **facts))
                    yield Path(legs), crossing

    def _chains(
        self, own: Leg, crossing: Crossing, behind_strike_in: set[str]
    ) -> Iterator[tuple[Leg, ...]]:
        """No profile is faster than the allowed speeds, so those say how far back is enough."""
        time = self._approach_time(crossing).seconds
        pending: list[tuple[tuple[Leg, ...], Seconds]] = [((own,), time)]
        while pending:
            legs, left = pending.pop()
            first = legs[0]
            whole, spared = self._least_time(first, min(first.end, crossing.edge))
            if first.signal is None:
                yield legs
                continue
            wanted = left > spared or (
                first.signal.name in behind_strike_in
                and crossing.at - first.start <= FURTHEST_STRIKE_IN
                and not (left <= 0 and _passes(first, crossing.name))  # a whole loop back
            )
            if not wanted:
                self._stopped_at[crossing.name].add(first.signal.name)
            if wanted and self.legs_before(first):
                left -= whole
                pending += [((leg, *legs), left) for leg in reversed(self.legs_before(first))]
            elif wanted and self._routes.is_cut_off(first.signal.name):
                # No train arrives, so the approach is limited here as at a track's end.
                stop = Landmark("buffer_stop", first.signal.name, first.start)
                yield replace(first, landmarks=(stop, *first.landmarks)), *legs[1:]
            elif self._contexts(first):
                yield from ((leg, *legs) for leg in self._contexts(first))
            else:
                yield legs

    def _time_over(self, leg: Leg, end: Position) -> tuple[Seconds, Seconds]:
        """The time at the allowed speeds: over it all, and leaving room for the rounding."""
        allowed = self._profiler.allowed(leg)
        whole = running_time(allowed, leg.start, end)
        return whole, running_time(allowed, leg.start + _ROUNDING, end)

    def _distinct_legs_before(self, leg: Leg) -> list[Leg]:
        """Clause 1.1 keeps the speed from before the signal: one leg for each such speed."""
        if self._profiler.throat(leg) is None:
            return []
        by_speed: dict[object, Leg] = {}
        for before in self.legs_before(leg):
            speed = self._profiler.ordinary(before, None).end_speed
            called = None
            if before.signal and before.signal.calling_on:
                called_speed = self._profiler.called_on(before, before.signal, leg).end_speed
                called = (before.signal.name, called_speed) if called_speed != speed else None
            by_speed.setdefault((speed, called), before)
        return list(by_speed.values())

    def _signals_past_strike_ins(self, crossing: str, proposed: Sequence[Spot] = ()) -> set[str]:
        """The signals that a train can meet between a strike-in point and its crossing."""
        distances: dict[str, Length] = {}
        pending: list[tuple[Signal | None, Length]] = [
            (route.way.signal, 0)
            for spot in (*(spot for spot, _ in self._strike_ins.get(crossing, ())), *proposed)
            for route in self._routes.over(spot)
            for at in positions_of(spot, self._routes.own_leg(route))
            if not _passes(self._routes.own_leg(route), crossing, at)
        ]
        while pending:
            signal, distance = pending.pop()
            if signal and distance < distances.get(signal.name, FURTHEST_STRIKE_IN):
                distances[signal.name] = distance
                pending += [
                    (route.way.signal, distance + route.way.length)
                    for route in self._routes.starting_at(signal)
                    if not _passes(self._routes.own_leg(route), crossing)
                ]
        return set(distances)


def _passes(leg: Leg, crossing: str, start: Position | float = -inf) -> bool:
    return any(each.name == crossing and each.at >= start for each in leg.crossings)
