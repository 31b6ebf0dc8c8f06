"""What a train meets when it overruns a signal, whichever way the switches lie."""

from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from lp_calc.core.exact import Length, Speed, ratio
from lp_calc.engine.model.path import Crossing, Signal
from lp_calc.engine.model.station import Fixture, Options, Passage, Spot
from lp_calc.engine.station.ways import Segment, Walker, Way
from lp_calc.release.facts import Obstacle

# A fouling point lies up to a switch's length before its joint, and a road's edge before its axis.
_LOOK_FURTHER = 250


class RouteOverSwitch(NamedTuple):
    """A train route over a switch."""

    route: str
    ports: tuple[Spot, Spot]
    speed: Speed
    tracks: frozenset[str]  # that it leads from or to


class Overrun:
    def __init__(
        self, walker: Walker, uses: Mapping[str, list[RouteOverSwitch]], options: list[Options]
    ) -> None:
        self._walker = walker
        self._uses = uses
        self._flank = {each.name: each for each in options if each.kind == "flank_protection"}
        exclusions = [each for each in options if each.kind == "exclusion"]
        self._excluded = {
            route: each.name for each in exclusions for route in each.values.get("routes", ())
        }
        self._opposing = {each.values.get("opposing_signal"): each.name for each in exclusions}

    def obstacles(self, spot: Spot, reach: Length) -> tuple[Obstacle, ...]:
        ways = self._walker.ways_from(spot, reach + _LOOK_FURTHER)
        forks = _forks(ways)
        found = {
            obstacle: None
            for way in ways
            for obstacle in self._along(way, forks)
            if obstacle.distance <= reach
        }
        return tuple(sorted(found, key=_nearest_first))

    def _along(self, way: Way, forks: set[tuple[str, Spot]]) -> Iterator[Obstacle]:
        """A flank switch that leads elsewhere protects the routes of the tracks that it names.

        One that names none is taken to divert every overrun, so only fouling points are kept.
        """
        flanks: list[Options] = []
        is_diverted = False
        for offset, segment in way.measured():
            events: list[tuple[Length, Passage | Fixture]] = [
                *segment.fixtures,
                *segment.passages,
            ]
            for distance, met in sorted(events, key=lambda event: event[0]):
                at = offset + distance
                if isinstance(met, Fixture):
                    if not is_diverted:
                        yield from self._fixture(met, segment, at)
                    continue
                # A slip's blades are not typed. They lie no nearer than its fouling point.
                begins = max(at - met.before, 0)
                if met.kind != "facing":
                    yield from self._foulings(met, begins, flanks)
                if not is_diverted and (met.name, met.ports[0]) in forks:
                    flank = self._flank.get(met.name)
                    if flank is None:
                        yield Obstacle("facing_switch", met.name, begins)
                        continue
                    position = flank.values["position"]
                    yield Obstacle("flank_switch", met.name, begins, held=position)
                    if position == ("straight" if met.diverging else "branch"):
                        flanks.append(flank)
                        is_diverted = "protects" not in flank.values
        last = way.segments[-1]
        ends_here = last.end == last.track.end_towards(last.sense)
        buffered = any(f.kind == "buffer_stop" and f.at == last.end for _, f in last.fixtures)
        if ends_here and not buffered and not is_diverted:
            yield Obstacle("track_end", last.track.name, way.length)

    def _foulings(
        self, passage: Passage, distance: Length, flanks: list[Options]
    ) -> Iterator[Obstacle]:
        """Routes that share our way into the switch were met earlier, or conflict anyway."""
        fastest: dict[tuple[str | None, str | None], Speed] = {}
        for use in self._uses.get(passage.name, ()):
            if passage.ports[0] not in use.ports:
                averted = _protection(use, flanks), self._excluded.get(use.route)
                fastest[averted] = max(use.speed, fastest.get(averted, 0))
        for (flank, excluded), speed in (fastest or {(None, None): 0}).items():
            yield Obstacle("fouling", passage.name, distance, speed, flank, excluded)

    def _fixture(self, fixture: Fixture, segment: Segment, at: Length) -> Iterator[Obstacle]:
        detail, opposes = fixture.detail, fixture.sense == -segment.sense
        is_ahead = fixture.at == segment.track.end_towards(segment.sense)
        if isinstance(detail, Crossing):
            yield Obstacle("crossing", fixture.name, max(ratio(2 * at - detail.width, 2), 0))
        elif isinstance(detail, Signal) and opposes:
            excluded = self._opposing.get(fixture.name)
            yield Obstacle("opposing_signal", fixture.name, at, excluded=excluded)
        elif fixture.kind == "derailer" or (fixture.kind == "shunting_signal" and opposes):
            yield Obstacle(fixture.kind, fixture.name, at)
        elif fixture.kind == "buffer_stop" and is_ahead:
            speed = detail if isinstance(detail, int | Fraction) else None
            yield Obstacle("buffer_stop", fixture.name, at, dynamic_speed=speed)


def _protection(use: RouteOverSwitch, flanks: list[Options]) -> str | None:
    """What the table's note names, if one of the flank switches protects the route."""
    for flank in flanks:
        if "protects" not in flank.values or use.tracks & flank.values["tracks"]:
            return str(flank.values.get("protects", flank.name))
    return None


def _forks(ways: list[Way]) -> set[tuple[str, Spot]]:
    """Each switch or slip that the train can leave in two ways, with the leg that it enters by."""
    passages = {(p.name, *p.ports) for w in ways for s in w.segments for _, p in s.passages}
    exits = Counter((name, entry) for name, entry, _ in passages)
    return {fork for fork, count in exits.items() if count > 1}


def _nearest_first(obstacle: Obstacle) -> tuple[object, ...]:
    """A slip's fouling point comes before its blades, which are only taken to lie there."""
    return obstacle.distance, obstacle.kind == "facing_switch", obstacle.kind, obstacle.name
