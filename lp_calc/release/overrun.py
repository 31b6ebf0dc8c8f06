"""What a train meets when it overruns a signal, whichever way the switches lie."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from lp_calc.core.exact import Length, Speed, ratio
from lp_calc.model.path import Crossing, Signal
from lp_calc.model.station import Fixture, Options, Passage, Spot
from lp_calc.release.facts import Obstacle
from lp_calc.station.ways import Stretch, Walker, Way

# A fouling point lies up to a switch's length before its joint, and a road's edge before its axis.
_LOOK_FURTHER = 250


class Use(NamedTuple):
    """A train route over a switch."""

    route: str
    ports: tuple[Spot, Spot]
    speed: Speed


class Overrun:
    def __init__(
        self, walker: Walker, uses: Mapping[str, list[Use]], options: list[Options]
    ) -> None:
        self._walker = walker
        self._uses = uses
        self._flank = {each.name: each for each in options if each.kind == "flank_protection"}
        self._excluded = {
            route: each.name
            for each in options
            if each.kind == "exclusion"
            for route in each.values["routes"]
        }

    def obstacles(self, spot: Spot, reach: Length) -> list[Obstacle]:
        found = {
            obstacle: None
            for way in self._walker.ways_from(spot, reach + _LOOK_FURTHER)
            for obstacle in self._along(way)
            if obstacle.distance <= reach
        }
        return sorted(found, key=lambda each: (each.distance, each.kind, each.name))

    def _along(self, way: Way) -> Iterator[Obstacle]:
        """Past a flank switch that leads elsewhere, only fouling points are kept, as averted."""
        protected: str | None = None
        for offset, stretch in way.measured():
            events: list[tuple[Length, Passage | Fixture]] = [
                *stretch.fixtures,
                *stretch.passages,
            ]
            for distance, met in sorted(events, key=lambda event: event[0]):
                at = offset + distance
                if isinstance(met, Fixture):
                    if protected is None:
                        yield from self._fixture(met, stretch, at)
                    continue
                if met.kind != "facing":
                    foulings = self._foulings(met, max(at - met.before, 0))
                    yield from (replace(each, flank_protection=protected) for each in foulings)
                if met.kind != "trailing" and protected is None:
                    flank = self._flank.get(met.name)
                    position = flank.values["position"] if flank else None
                    if flank:
                        yield Obstacle("flank_switch", met.name, at - met.before, held=position)
                    elif met.kind == "facing":
                        yield Obstacle("facing_switch", met.name, at)
                    if flank and position == ("straight" if met.diverging else "branch"):
                        protected = flank.values.get("protects", flank.name)
        last = way.stretches[-1]
        ends_here = last.end == last.track.end_towards(last.sense)
        buffered = any(f.kind == "buffer_stop" and f.at == last.end for _, f in last.fixtures)
        if ends_here and not buffered and protected is None:
            yield Obstacle("track_end", last.track.name, way.length)

    def _foulings(self, passage: Passage, distance: Length) -> Iterator[Obstacle]:
        """Routes that share our way into the switch were met earlier, or conflict anyway."""
        fastest: dict[str | None, Speed] = {}
        for use in self._uses.get(passage.name, ()):
            if passage.ports[0] not in use.ports:
                excluded = self._excluded.get(use.route)
                fastest[excluded] = max(use.speed, fastest.get(excluded, 0))
        for excluded, speed in (fastest or {None: 0}).items():
            yield Obstacle("fouling", passage.name, distance, speed, excluded=excluded)

    def _fixture(self, fixture: Fixture, stretch: Stretch, at: Length) -> Iterator[Obstacle]:
        detail, opposes = fixture.detail, fixture.sense == -stretch.sense
        is_ahead = fixture.at == stretch.track.end_towards(stretch.sense)
        if isinstance(detail, Crossing):
            yield Obstacle("crossing", fixture.name, max(ratio(2 * at - detail.width, 2), 0))
        elif isinstance(detail, Signal) and opposes:
            yield Obstacle("opposing_signal", fixture.name, at)
        elif fixture.kind == "derailer" or (fixture.kind == "shunting_signal" and opposes):
            yield Obstacle(fixture.kind, fixture.name, at)
        elif fixture.kind == "buffer_stop" and is_ahead:
            speed = detail if isinstance(detail, int | Fraction) else None
            yield Obstacle("buffer_stop", fixture.name, at, dynamic_speed=speed)
