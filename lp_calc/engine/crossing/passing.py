"""A train's way past a crossing, as an office's own formulas need it. None is the standard's.

    point                 road                  opposite point
      ▷────────────────────┤╳├──────────────────────◁
      │◀───── point_m ────▶│ │◀──── opposite_m ────▶│

The points are those of the settings: installed, or else proposed.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, Position, Seconds, Speed
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.profile.pieces import running_time


class Passing(NamedTuple):
    """A value is None where there is no such point, or the crossing states no slowest train."""

    point_m: Length | None
    opposite_km: Exact | None
    opposite_m: Length | None  # to the furthest, where the track leads to several
    opposite_nearest_m: Length | None
    fastest_to_road_s: Seconds | None
    slowest_to_road_s: Seconds | None
    slowest_over_road_s: Seconds | None
    slowest_to_opposite_s: Seconds | None


class _Detected(NamedTuple):
    """A train, and the point that starts its warning."""

    run: Run
    at: Position
    km: Exact

    @property
    def length(self) -> Length:
        return max(self.run.crossing.edge - self.at, 0)

    def time(self, most: Speed | None = None) -> Seconds:
        """Between the point and the road's edge."""
        pieces = (p._replace(speed=min(p.speed, most or p.speed)) for p in self.run.pieces)
        return running_time(pieces, self.at, self.run.crossing.edge)


def passings(settings: Settings, approaches: Sequence[Approach]) -> Iterator[Passing]:
    """One for each of the crossing's `approaches`."""
    trains = [
        _Detected(timing.run, timing.start, point.km)
        for point in (*settings.points, *settings.proposed)
        for route in point.by_route
        for timing in route.timings
        if timing.run
    ]
    for approach in approaches:
        on_track = [each for each in trains if each.run.crossing.track == approach.track]
        own = [each for each in on_track if _belongs(each.run, approach)]
        # A leaving train takes an opposite one's way backwards, but not its calling-on aspect.
        opposite = [
            each
            for each in on_track
            if each.run.direction != approach.direction and not each.run.calling_on
        ]
        yield _passing(approach, own, opposite)


def _belongs(run: Run, approach: Approach) -> bool:
    """A proposed point lies further out than Lp, so its train may have taken further routes."""
    if approach.run.installed:
        return run in approach.runs
    start = run.crossing.edge - (approach.run.crossing.edge - approach.run.start)
    routes = tuple(p.leg.name for p in run.legs if p.leg.is_route and start < p.leg.end)
    signal = run.calling_on.name if run.calling_on else None
    is_alike = (run.direction, signal) == (approach.direction, approach.calling_on_signal)
    return is_alike and routes in approach.route_chains


def _passing(approach: Approach, own: list[_Detected], opposite: list[_Detected]) -> Passing:
    slowest, train = approach.run.crossing.slowest_speed, approach.slowest_train
    furthest = max(opposite, key=lambda each: each.length, default=None)

    def longest_time(trains: list[_Detected]) -> Seconds | None:
        return max((each.time(slowest) for each in trains), default=None) if slowest else None

    return Passing(
        point_m=max((each.length for each in own), default=None),
        opposite_km=furthest.km if furthest else None,
        opposite_m=furthest.length if furthest else None,
        opposite_nearest_m=min((each.length for each in opposite), default=None),
        fastest_to_road_s=min((each.time() for each in own), default=None),
        slowest_to_road_s=longest_time(own),
        slowest_over_road_s=train.clearing if train else None,
        slowest_to_opposite_s=longest_time(opposite),
    )
