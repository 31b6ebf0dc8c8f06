"""What gets built at a crossing: each point's place and timer, and how long each signal waits.

Each setting is the worst case over every train, so no one row of the crossing table holds it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, Seconds, in_km
from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.outermost import Arrival, spots_at
from lp_calc.engine.crossing.points import Point, point_of
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import (
    SIGNS,
    Crossing,
    Location,
    Signal,
    Spot,
    StrikeIn,
)


class StandingTrain(NamedTuple):
    """It stands on a station track short of a road, and starts when the signal beyond clears."""

    crossing: Crossing
    signal: Signal
    approach_time: Seconds
    from_track_end: str | None  # the route, if the station track reaches back to its buffer stop

    @property
    def delay(self) -> int:
        """tn is all of tL, since the train may stand at the road's edge."""
        return ceil(self.approach_time)


@dataclass(frozen=True)
class Located:
    """Where a setting's item stands, as it is typed."""

    track: str | None
    km: Exact
    direction: str
    km_side: str | None


@dataclass(frozen=True)
class PointSetting(Located):
    """A strike-in point, and its timer."""

    delay_s: int | None  # None if no train meets it first
    distance_m: Length  # from the road's edge, by the shortest way


@dataclass(frozen=True)
class SignalSetting(Located):
    """How long a signal waits, and how soon after it the warning must start."""

    signal: str
    tn_s: int | None
    start_delay_s: int | None
    beyond_road: bool


@dataclass(frozen=True)
class Settings:
    """All that is built and set for one crossing."""

    crossing: str
    place: str | None
    approach_time_s: Seconds
    points: tuple[PointSetting, ...]
    signals: tuple[SignalSetting, ...]
    required: tuple[PointSetting, ...]  # the outermost, for each direction with none installed


def settings_of(
    design: Design,
    approaches: Iterable[Approach],
    standing: Iterable[StandingTrain],
    timers: Mapping[Point, int],
) -> Iterator[Settings]:
    rows: dict[str, list[Approach]] = defaultdict(list)
    waiting: dict[str, list[StandingTrain]] = defaultdict(list)
    crossings: dict[str, tuple[Crossing, Seconds]] = {}
    for approach in approaches:
        rows[approach.crossing].append(approach)
        crossings.setdefault(approach.crossing, (approach.run.crossing, approach.approach_time_s))
    for train in standing:
        waiting[train.crossing.name].append(train)
        crossings.setdefault(train.crossing.name, (train.crossing, train.approach_time))
    for name, (crossing, time) in crossings.items():
        yield Settings(
            crossing=name,
            place=crossing.place,
            approach_time_s=time,
            points=_in_order(_installed(rows[name], timers)),
            signals=_signals(design, rows[name], waiting[name]),
            required=_in_order(_required(design, rows[name])),
        )


def _installed(rows: Sequence[Approach], timers: Mapping[Point, int]) -> Iterator[PointSetting]:
    typed: dict[Spot | Point, tuple[StrikeIn, Location]] = {}
    distances: dict[Spot | Point, list[Length]] = defaultdict(list)
    for run in (run for row in rows for run in row.runs):
        for item in run.points:
            spot = item.spot or point_of(item)
            distances[spot].append(run.crossing.edge - item.at)
            # Two items at one spot are one point, shown as the first is typed.
            if spot not in typed or item.where < typed[spot][0].where:
                typed[spot] = item, run.location_of(item)
    for spot, (item, location) in typed.items():
        yield PointSetting(*_fields(location), timers.get(point_of(item)), min(distances[spot]))


def _required(design: Design, rows: Sequence[Approach]) -> Iterator[PointSetting]:
    equipped = {row.direction for row in rows if row.run.installed}
    distances: dict[Spot, list[Length]] = defaultdict(list)
    for row in (each for each in rows if each.outermost and each.direction not in equipped):
        # No train passes a point at a buffer stop: there the signal's tn does its work.
        for run in (each for each in row.runs if not each.track_end):
            arrival = Arrival.at_required_point(run)
            distances[spots_at(*arrival)[-1]].append(run.crossing.edge - arrival.at)
    for spot, each in distances.items():
        yield PointSetting(*_fields(design.layout.locate(spot)), 0, min(each))


def _signals(
    design: Design, rows: Sequence[Approach], standing: Sequence[StandingTrain]
) -> tuple[SignalSetting, ...]:
    tn: dict[str, list[int]] = defaultdict(list)
    starts: dict[str, list[int]] = defaultdict(list)
    for run in (row.run for row in rows):
        for delay in run.signal_delays:
            tn[delay.signal.name].append(delay.delay)
        for start in run.start_delays:
            starts[start.signal].append(start.delay_s)
    for train in standing:
        tn[train.signal.name].append(train.delay)
    beyond = {train.signal.name for train in standing}
    found = (
        SignalSetting(
            *_fields(design.layout.locate(design.layout.signal_spot(name))),
            signal=name,
            tn_s=max(tn[name], default=None),
            start_delay_s=min(starts[name], default=None),
            beyond_road=name in beyond,
        )
        for name in {*tn, *starts}
    )
    return tuple(sorted(found, key=lambda s: (-SIGNS[s.direction], natural_order(s.signal))))


def _fields(location: Location) -> tuple[str | None, Exact, str, str | None]:
    return location.track, in_km(location.chainage), location.direction, location.km_side


def _in_order(points: Iterable[PointSetting]) -> tuple[PointSetting, ...]:
    """Each track's in the order of travel."""

    def key(point: PointSetting) -> tuple[object, ...]:
        sign = SIGNS[point.direction]
        return -sign, natural_order(point.track), sign * point.km, point.km_side or ""

    return tuple(sorted(points, key=key))
