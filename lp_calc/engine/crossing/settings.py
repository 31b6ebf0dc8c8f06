"""What gets built at a crossing: each point's place and timer, and how long each signal waits.

Each fixed setting is the worst case over every train, and each setting by route that over the
route's trains. So no one row of the crossing table holds it.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from lp_calc.core.exact import Exact, Length, Seconds, in_km
from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.outermost import Arrival, spots_at
from lp_calc.engine.crossing.points import Point, point_of
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.starts import StandingTrain
from lp_calc.engine.crossing.timings import Timing, timing_beyond_road, timings_of
from lp_calc.engine.crossing.unprotected import UnprotectedStart, unprotected_starts
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import SIGNS, Crossing, Location, Spot, StrikeIn


@dataclass(frozen=True)
class RouteSetting:
    """A point's timer, or a signal's tn or start delay, for one chain of routes to the road."""

    routes: tuple[str, ...]  # none on the open line, and for a signal beyond the road
    calling_on_signal: str | None
    delay_s: int | None
    tn_s: int | None
    start_delay_s: int | None
    timing: Timing = field(compare=False, repr=False)  # the one that governs
    timings: tuple[Timing, ...] = field(compare=False, repr=False)

    @property
    def calling_on(self) -> bool:
        return self.calling_on_signal is not None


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
    routes: tuple[str, ...] = ()  # it is active for these, or with none for all
    by_route: tuple[RouteSetting, ...] = ()
    lp_m: int | None = None  # this and `actual_m` are of its train with the least to spare
    actual_m: Length | None = None
    proposed: bool = False

    @property
    def timing(self) -> Timing | None:
        return _strictest(each.timing for each in self.by_route) if self.by_route else None


@dataclass(frozen=True)
class SignalSetting(Located):
    """How long a signal waits, or else how soon after it the warning must start."""

    signal: str
    tn_s: int | None
    start_delay_s: int | None
    beyond_road: bool
    by_route: tuple[RouteSetting, ...] = ()
    from_rest: bool = False  # its tn is too short for a train that is still rolling

    @property
    def timing(self) -> Timing:
        return _strictest(each.timing for each in self.by_route)


@dataclass(frozen=True)
class Settings:
    """All that is built and set for one crossing."""

    crossing: str
    place: str | None
    approach_time_s: Seconds
    points: tuple[PointSetting, ...]  # the installed ones
    signals: tuple[SignalSetting, ...]
    required: tuple[PointSetting, ...]  # the outermost, for each direction with none installed
    proposed: tuple[PointSetting, ...] = ()  # for those directions; `signals` counts on them
    unprotected: tuple[UnprotectedStart, ...] = ()
    start_acceleration: Exact | None = None


def settings_of(
    design: Design,
    crossing: Crossing,
    approach_time: Seconds,
    rows: Sequence[Approach],
    runs: Sequence[Run],
    standing: Iterable[StandingTrain],
) -> Settings:
    """`runs` meet the proposed points as well as the installed ones."""
    of_points: dict[Point, list[Timing]] = defaultdict(list)
    of_signals: dict[str, list[Timing]] = defaultdict(list)
    for timing in (
        *(t for run in runs for t in timings_of(run)),
        *map(timing_beyond_road, standing),
    ):
        if timing.point:
            of_points[point_of(timing.point)].append(timing)
        elif timing.signal:
            of_signals[timing.signal].append(timing)
    points = _in_order(_points(runs, of_points))
    signals = (_signal(design, crossing, name, each) for name, each in of_signals.items())
    return Settings(
        crossing=crossing.name,
        place=crossing.place,
        approach_time_s=approach_time,
        points=tuple(each for each in points if not each.proposed),
        signals=tuple(
            sorted(signals, key=lambda s: (-SIGNS[s.direction], natural_order(s.signal)))
        ),
        required=_in_order(_required(design, rows)),
        proposed=tuple(each for each in points if each.proposed),
        unprotected=unprotected_starts(design, runs),
        start_acceleration=crossing.start_acceleration,
    )


def _points(runs: Sequence[Run], timings: dict[Point, list[Timing]]) -> Iterator[PointSetting]:
    met: dict[Spot | Point, list[tuple[StrikeIn, Run]]] = defaultdict(list)
    for run in runs:
        for item in run.points:
            met[item.spot or point_of(item)].append((item, run))
    for passes in met.values():
        # Two items at one spot are one point, shown as the first is typed.
        first, first_run = min(passes, key=lambda each: each[0].where)
        own = timings.get(point_of(first), [])
        lengths = [(t.run.lp, t.run.crossing.edge - t.start) for t in own if t.run]
        lp, actual = max(lengths, key=lambda each: each[0] - each[1], default=(None, None))
        yield PointSetting(
            *_fields(first_run.location_of(first)),
            delay_s=_strictest(own).seconds if own else None,
            distance_m=min(run.crossing.edge - item.at for item, run in passes),
            routes=_active_for({item.routes for item, _ in passes}),
            by_route=_by_route(own),
            lp_m=lp,
            actual_m=actual,
            proposed=first.proposed,
        )


def _active_for(stated: Collection[tuple[str, ...]]) -> tuple[str, ...]:
    names = {name for routes in stated for name in routes} if all(stated) else ()
    return tuple(sorted(names, key=natural_order))


def _signal(design: Design, crossing: Crossing, name: str, timings: list[Timing]) -> SignalSetting:
    beyond = [each for each in timings if each.kind == "beyond_road"]
    strictest = _strictest([*beyond, *timings])
    _, tn, start_delay = _times(strictest)
    return SignalSetting(
        *_fields(design.layout.locate(design.layout.signal_spot(name))),
        signal=name,
        tn_s=tn,
        start_delay_s=start_delay,
        beyond_road=bool(beyond),
        by_route=_by_route(beyond[:1] or timings),  # no route needs more than all of tL
        from_rest=strictest.kind == "tn" and crossing.start_acceleration is not None,
    )


def _by_route(timings: Iterable[Timing]) -> tuple[RouteSetting, ...]:
    groups: dict[tuple[tuple[str, ...], str | None], list[Timing]] = defaultdict(list)
    for timing in timings:
        calling_on = timing.calling_on
        groups[timing.routes, calling_on.name if calling_on else None].append(timing)
    names = sorted({name for routes, _ in groups for name in routes}, key=natural_order)
    rank = {name: index for index, name in enumerate(names)}.__getitem__
    return tuple(
        RouteSetting(
            *key, *_times(strictest := _strictest(groups[key])), strictest, tuple(groups[key])
        )
        for key in sorted(groups, key=lambda key: (key[1] or "", *map(rank, key[0])))
    )


def _strictest(timings: Iterable[Timing]) -> Timing:
    return max(timings, key=lambda each: each.strictness)


def _times(timing: Timing) -> tuple[int | None, int | None, int | None]:
    """As a timer, a tn and a start delay."""
    if timing.kind == "timer":
        return timing.seconds, None, None
    if timing.kind == "start_delay":
        return None, None, timing.seconds
    return None, timing.seconds, None


def _required(design: Design, rows: Sequence[Approach]) -> Iterator[PointSetting]:
    equipped = {row.direction for row in rows if row.run.installed}
    distances: dict[Spot, list[Length]] = defaultdict(list)
    for row in (each for each in rows if each.outermost and each.direction not in equipped):
        for run in (each for each in row.runs if each.needs_point):
            arrival = Arrival.at_required_point(run)
            distances[spots_at(*arrival)[-1]].append(run.crossing.edge - arrival.at)
    for spot, each in distances.items():
        yield PointSetting(*_fields(design.layout.locate(spot)), 0, min(each))


def _fields(location: Location) -> tuple[str | None, Exact, str, str | None]:
    return location.track, in_km(location.chainage), location.direction, location.km_side


def _in_order(points: Iterable[PointSetting]) -> tuple[PointSetting, ...]:
    """Each track's in the order of travel."""

    def key(point: PointSetting) -> tuple[object, ...]:
        sign = SIGNS[point.direction]
        return -sign, natural_order(point.track), sign * point.km, point.km_side or ""

    return tuple(sorted(points, key=key))
