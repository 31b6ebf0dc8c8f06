"""A station's routes with their names and options, found only when they are asked for."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeAlias

from lp_calc.core.exact import Position
from lp_calc.core.names import end_name, natural_order
from lp_calc.core.notices import Log, Where, suggestion
from lp_calc.engine.model.path import Leg, Signal, StrikeIn
from lp_calc.engine.model.station import Spot, Station
from lp_calc.engine.station.legs import is_back_to_back, is_boundary, leg_of
from lp_calc.engine.station.points import StrikeIns
from lp_calc.engine.station.station_tracks import StationTracks
from lp_calc.engine.station.ways import Walker, Way, origins_of

Origin: TypeAlias = Signal | Spot  # a main signal, or the end of a track where trains come from


@dataclass(frozen=True, eq=False)
class Route:
    name: str
    way: Way
    signal: Signal | None  # with this route's options; None for the line up to the first signal
    excluded: str | None
    former_name: str  # files written for 1.1.0 may use it: see `_end_and_variant`


class Routes:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.strike_ins = StrikeIns(station)
        self._station_tracks = StationTracks(station)
        self.walker = Walker(station)
        self._options = {each.name: each for each in station.options if each.kind == "route"}
        self.starting_at = cache(self._starting_at)
        self.leading_to = cache(self._leading_to)
        self.leg = cache(self._leg)
        self._origins = cache(self._all_origins)
        self._signal_spots = {spot for spot, _ in station.signals.values()}

    def all(self) -> list[Route]:
        return [route for origin in self._origins().values() for route in self.starting_at(origin)]

    def named(self, name: str, where: Where, log: Log) -> Route | None:
        """The route of that name, or an error in the log."""
        if not (route := self._find(name)):
            hint = suggestion(name, [each.name for each in self._near(name)] or self._origins())
            log.add("error.unknown-route", where, name=name, hint=hint)
        return route

    def check_options(self, log: Log) -> list[Route]:
        """The routes that have options. An option that names no found route is an error."""
        named = (self.named(each.name, each.where, log) for each in self._options.values())
        routes = sorted(filter(None, named), key=lambda route: natural_order(route.name))
        for route in routes:
            if (
                route.former_name != route.name
                and {route.name, route.former_name} <= self._options.keys()
            ):
                first, second = (
                    self._options[name].where for name in (route.former_name, route.name)
                )
                log.add("error.repeated-name", second, name=route.name, line=first.cited)
        for route in (each for each in routes if each.signal is None):
            options = self._options[route.name]
            for key in sorted(options.values.keys() - {"route", "excluded"}):
                log.add("warning.route-without-signal", options.where, key=key, route=route.name)
        return routes

    def over(self, spot: Spot) -> Iterator[Route]:
        """The routes in use from every origin that reaches `spot`. Not all of them pass it."""
        return (route for route in self.ever_over(spot) if route.excluded is None)

    def ever_over(self, spot: Spot) -> Iterator[Route]:
        """As `over`, with the excluded routes: a train can reach their tracks by shunting."""
        return self._from_origins(spot, False)

    def is_used(self, signal: Signal) -> bool:
        return any(route.excluded is None for route in self.starting_at(signal))

    def is_cut_off(self, signal: str) -> bool:
        """Whether routes lead to the signal, but all are excluded: trains only start there."""
        return bool(self._ending_at(signal)) and not self.leading_to(signal)

    def own_leg(self, route: Route) -> Leg:
        """The route's leg, at a position that other paths are likely to share."""
        first = route.way.segments[0]
        return self.leg(route, first.sense * first.start)

    def _find(self, name: str) -> Route | None:
        near = self._near(name)
        found = [r for r in near if r.name == name] or [r for r in near if r.former_name == name]
        return found[0] if found else None

    def _near(self, name: str) -> list[Route]:
        """A name begins with its origin's, so only those are searched."""
        origins = self._origins()
        starts = [name[:cut] for cut, letter in enumerate(name) if letter == "-"]
        return [r for start in starts if start in origins for r in self.starting_at(origins[start])]

    def _with_present_names(self, point: StrikeIn) -> StrikeIn:
        names = (route.name if (route := self._find(name)) else name for name in point.routes)
        return point._replace(routes=tuple(names))

    def _leading_to(self, signal: str) -> list[Route]:
        return [route for route in self._ending_at(signal) if route.excluded is None]

    def _ending_at(self, signal: str) -> list[Route]:
        spot, end = self.station.signals[signal]
        return [route for route in self._from_origins(spot, True) if route.way.signal is end]

    def _from_origins(self, spot: Spot, skip_here: bool) -> Iterator[Route]:
        origins = origins_of(self.station, spot, skip_here=skip_here)
        for origin in sorted(origins, key=self._origin_name):
            yield from self.starting_at(origin)

    def _leg(self, route: Route, start: Position) -> Leg:
        following = route.way.signal
        if following and route.signal and route.signal.calling_on:
            # Clause 2.1 needs the next route's speed. Where none is chosen, take the fastest.
            onward = [each for each in self.starting_at(following) if each.excluded is None]
            speeds = [each.signal.signal_speed for each in onward if each.signal]
            stated = [speed for speed in speeds if speed is not None]
            if speeds:
                fastest = max(stated) if len(stated) == len(speeds) else None
                following = following._replace(signal_speed=fastest)
        leg = leg_of(
            route.way,
            route.name,
            start,
            route.signal,
            following,
            self.strike_ins,
            self._station_tracks,
        )
        if any(point.routes for point in leg.strike_ins):
            return replace(leg, strike_ins=tuple(map(self._with_present_names, leg.strike_ins)))
        return leg

    def _all_origins(self) -> dict[str, Origin]:
        origins: dict[str, Origin] = {name: s for name, (_, s) in self.station.signals.items()}
        for track in self.station.train_tracks.values():
            for sense in track.free_ends:
                spot = Spot(track.name, track.end_towards(sense), -sense)
                origins[self._origin_name(spot)] = spot
        return dict(sorted(origins.items(), key=lambda pair: natural_order(pair[0])))

    def _origin_name(self, origin: Origin) -> str:
        return origin.name if isinstance(origin, Signal) else self._end_name(origin.reversed)

    def _end_name(self, spot: Spot) -> str:
        """A track's end goes by its buffer stop, or as `(1 from)` or `(1 to)`."""
        track = self.station.train_tracks[spot.track]
        for index in track.fixtures_ahead(spot.at, spot.sense):
            if track.fixtures[index].kind == "buffer_stop":
                return track.fixtures[index].name
        return end_name(track.name, spot.sense)

    def _starting_at(self, origin: Origin) -> list[Route]:
        signal = origin if isinstance(origin, Signal) else None
        spot = self.station.signals[origin.name][0] if isinstance(origin, Signal) else origin
        if signal is None and spot in self._signal_spots:
            return []  # a signal stands at the very end of the track, and the routes are its own
        ways = [way for way in self.walker.ways_from(spot) if way.length > 0]
        named = former = self._names(origin, ways, signal)
        if spot.reversed in self._signal_spots:
            former = self._names(origin, ways, None)
        routes = (self._with_options(way, signal, *named[way], former[way][0]) for way in ways)
        return sorted(routes, key=lambda route: natural_order(route.name))

    def _names(
        self, origin: Origin, ways: list[Way], signal: Signal | None
    ) -> dict[Way, tuple[str, bool]]:
        """Each way's name, and whether it is a variant."""
        by_ends: dict[str, list[tuple[Way, bool]]] = defaultdict(list)
        for way in ways:
            end, variant = self._end_and_variant(way, signal)
            by_ends[f"{self._origin_name(origin)}-{end}"].append((way, variant))
        named = {}
        for ends, group in by_ends.items():
            basic = _basic_way(group)
            names = self.station.names.of_ways(ends, [way.turnoffs for way, _ in group])
            for (way, variant), name in zip(group, names, strict=True):
                named[way] = ends if way is basic else name, variant
        return named

    def _end_and_variant(self, way: Way, signal: Signal | None) -> tuple[str, bool]:
        """Where the route ends, and whether up to there it returns to a track that it left.

        A loop that turns the train round is no return. Without its `signal`, a route ends at an
        entry signal that stands back to back with it, which gives its former name.
        """
        tracks = []
        for offset, segment in way.measured():
            tracks.append((segment.track.name, segment.sense))
            for distance, fixture in segment.fixtures:
                at_next_signal = (
                    way.signal and segment is way.segments[-1] and distance == segment.length
                )
                if is_boundary(fixture, segment.sense) and not (
                    at_next_signal or is_back_to_back(fixture, signal, offset + distance)
                ):
                    return fixture.name, len(set(tracks)) < len(tracks)
        end = way.signal.name if way.signal else self._end_name(way.end)
        return end, len(set(tracks)) < len(tracks)

    def _with_options(
        self, way: Way, signal: Signal | None, name: str, variant: bool, former_name: str
    ) -> Route:
        options = self._options.get(name) or self._options.get(former_name)
        stated = dict(options.values) if options else {}
        stated.pop("route", None)
        excluded = stated.pop("excluded", None)
        if signal:
            where = options.where if options else signal.where
            stated.setdefault("variant", signal.variant if signal.variant_stated else variant)
            signal = signal._replace(where=where, **stated)
        return Route(name, way, signal, excluded, former_name)


def _basic_way(group: list[tuple[Way, bool]]) -> Way | None:
    """The way that goes by its two ends alone: no variant, and with the fewest turnoffs."""
    plain = sorted((way for way, variant in group if not variant), key=lambda w: len(w.turnoffs))
    if not plain or (len(plain) > 1 and len(plain[0].turnoffs) == len(plain[1].turnoffs)):
        return None
    return plain[0]
