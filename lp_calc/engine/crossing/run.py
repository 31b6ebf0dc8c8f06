"""One train's run to one crossing: Lp, the strike-in point and the delays."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import ceil, floor, inf
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Position, Seconds, up_to_hundredths
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.crossing.approach_time import ApproachTime
from lp_calc.engine.crossing.delays import (
    Installed,
    SignalDelay,
    StartDelay,
    installed,
    signal_delay,
    start_delay,
    warning_delay,
)
from lp_calc.engine.crossing.starts import earliest_start, starts_on
from lp_calc.engine.model.path import (
    DIRECTIONS,
    Crossing,
    Landmark,
    Leg,
    Location,
    Path,
    Signal,
    Spot,
    StrikeIn,
)
from lp_calc.engine.profile.pieces import Piece, Profile, clip, length_covered, running_time
from lp_calc.engine.profile.profiler import LegProfile


class TrackEnd(NamedTuple):
    """A buffer stop that ends an approach before tL is covered."""

    buffer_stop: Landmark
    uncovered: Seconds


@dataclass(frozen=True, eq=False)
class Run:
    """One train on one path to one crossing."""

    crossing: Crossing
    path: Path
    profiles: tuple[LegProfile, ...]
    calling_on: Signal | None
    time: ApproachTime
    exact_lp: Length
    lp: int
    strike_in: Position
    unsimplified_lp: int | None  # None where the path is too short to tell
    track_end: TrackEnd | None
    points: tuple[StrikeIn, ...]  # the crossing's that it meets and that are for its routes
    installed: Installed | None  # the first of them
    pieces: Profile  # from the further strike-in point, required or installed, to the edge
    needs_point: bool = True  # False if all its trains start past the required point
    is_row: bool = True  # False for a calling-on run that is no different from the ordinary one

    @property
    def start(self) -> Position:
        return self.pieces[0].start

    @property
    def trigger(self) -> Position:
        """Where the train is detected: at the installed point, or else at the required one."""
        return self.installed.strike_in.at if self.installed else self.strike_in

    def location_of(self, point: StrikeIn) -> Location:
        return point.location or self.path.location(point.at)

    @property
    def installed_km(self) -> Chainage | None:
        """As it is typed, although the train may see it in a branch's kilometrage."""
        return self.location_of(self.installed.strike_in).chainage if self.installed else None

    @cached_property
    def legs(self) -> tuple[LegProfile, ...]:
        """The legs that the approach runs over, the crossing's own included."""
        start, end = self.start, self.crossing.at
        return tuple(p for p in self.profiles if start < p.leg.end and p.leg.start <= end)

    @cached_property
    def routes(self) -> tuple[str, ...]:
        return tuple(profile.leg.name for profile in self.legs if profile.leg.is_route)

    @cached_property
    def unsignalled(self) -> tuple[tuple[Position, Position], ...]:
        """The stretches short of the road where a train can start with no signal to hold it."""
        edge = self.crossing.edge
        stretches = (each for leg in self.path.legs for each in starts_on(leg).unsignalled)
        return tuple((start, min(end, edge)) for start, end in stretches if start < edge)

    @cached_property
    def signal_delays(self) -> tuple[SignalDelay, ...]:
        """For the signals inside Lp. From a track's end, every signal must make up for it."""
        return tuple(
            signal_delay(signal, self.pieces, self.crossing, self.time.seconds)
            for signal in self.signals
            if self.track_end or self.strike_in < signal.at
        )

    @cached_property
    def start_delays(self) -> tuple[StartDelay, ...]:
        if self.installed is None:
            return ()
        return tuple(
            start_delay(signal, self.pieces, self.crossing.edge, self.time.seconds)
            for signal in self.signals
            if self.trigger < signal.at <= self.strike_in
        )

    @property
    def delays_depend_on_ssp(self) -> bool:
        """Clause 1.7: a throat beyond Lp, or on the way from a track's end, can set a delay."""
        if not (self.installed or self.track_end):
            return False
        unsimplified = up_to_edge((profile.unsimplified for profile in self.legs), self.crossing)
        return replace(self, pieces=tuple(unsimplified))._delays() != self._delays()

    def _delays(self) -> list[int]:
        time = running_time(self.pieces, self.trigger, self.crossing.edge)
        return [
            warning_delay(time, self.time.seconds) if self.installed else 0,
            *(each.delay_s for each in self.start_delays),
            *(each.delay for each in self.signal_delays),
        ]

    @property
    def signals(self) -> list[Signal]:
        return [
            leg.signal for leg in self.path.legs if leg.signal and leg.start <= self.crossing.at
        ]

    @cached_property
    def direction(self) -> str:
        return DIRECTIONS[self.path.kilometrage_at(self.crossing.at, arriving=True).sign]


def up_to_edge(profiles: Iterable[Profile], crossing: Crossing) -> list[Piece]:
    pieces: list[Piece] = []
    for profile in profiles:
        if profile[-1].end <= crossing.edge:
            pieces += profile
        else:
            pieces += clip(profile, profile[0].start, crossing.edge)
    return pieces


def approach_length(pieces: list[Piece], path: Path, time: Seconds) -> Length | None:
    """The distance covered in tL, or less from a buffer stop. None if the path is too short."""
    length = length_covered(pieces, time)
    if length is None and pieces and path.buffer_stop:
        return pieces[-1].end - path.start
    return length


def strike_in_position(path: Path, edge: Position, lp: int) -> Position:
    """Lp before the edge, moved away from the crossing to a whole metre of the kilometrage."""
    kilometrage = path.kilometrage_at(edge - lp)
    km = kilometrage.chainage_at(edge - lp)
    return kilometrage.position_of(floor(km) if kilometrage.sign > 0 else ceil(km))


def run_to(
    crossing: Crossing,
    path: Path,
    profiles: tuple[LegProfile, ...],
    time: ApproachTime,
    calling_on: Signal | None = None,
) -> Run:
    edge = crossing.edge
    pieces = up_to_edge((profile.pieces for profile in profiles), crossing)
    exact_lp = approach_length(pieces, path, time.seconds)
    if exact_lp is None:
        raise InputError(
            notice(
                "error.path-too-short",
                crossing.where,
                crossing=crossing.name,
                km=path.chainage_at(path.start),
                seconds=up_to_hundredths(time.seconds - running_time(pieces, path.start, edge)),
            )
        )
    lp = ceil(exact_lp)
    strike_in = strike_in_position(path, edge, lp)
    track_end = None
    if strike_in <= path.start:
        if buffer_stop := path.buffer_stop:
            strike_in = path.start
            uncovered = time.seconds - running_time(pieces, path.start, edge)
            track_end = TrackEnd(buffer_stop, uncovered) if uncovered > 0 else None
        else:  # tL is covered: only the rounding reaches past the start
            pieces[0] = pieces[0].between(strike_in, pieces[0].end)
    points = tuple(active_strike_ins(path, crossing, strike_in))
    within = clip(pieces, min(strike_in, points[0].at) if points else strike_in, edge)
    unsimplified = approach_length(
        up_to_edge((profile.unsimplified for profile in profiles), crossing), path, time.seconds
    )
    earliest = earliest_start(path)
    run = Run(
        crossing=crossing,
        path=path,
        profiles=profiles,
        calling_on=calling_on,
        time=time,
        exact_lp=exact_lp,
        lp=lp,
        strike_in=strike_in,
        unsimplified_lp=None if unsimplified is None else ceil(unsimplified),
        track_end=track_end,
        points=points,
        installed=None,
        pieces=within,
        needs_point=not track_end and (earliest is None or earliest <= strike_in),
    )
    return _meeting(run, points, within) if points else run


def with_proposed(run: Run, proposed: tuple[StrikeIn, ...]) -> Run:
    """The same run, past these points as well as the installed ones."""
    points = tuple(active_strike_ins(run.path, run.crossing, run.strike_in, proposed))
    if not points:
        return run
    pieces = run.pieces
    if points[0].at < run.start:
        whole = up_to_edge((profile.pieces for profile in run.profiles), run.crossing)
        pieces = clip(whole, points[0].at, run.crossing.edge)
    return _meeting(run, points, pieces)


def _meeting(run: Run, points: tuple[StrikeIn, ...], pieces: Profile) -> Run:
    edge = run.crossing.edge
    needed = needed_length(run.path, edge, run.lp) if run.needs_point else 0
    first = installed(points[0], pieces, edge, needed, run.time.seconds)
    return replace(run, points=points, installed=first, pieces=pieces)


def needed_length(path: Path, edge: Position, lp: int) -> Length:
    """Lp, but for its rounding where that reaches past the track's end."""
    return min(lp, edge - path.start)


def last_pass(legs: Iterable[Leg], crossing: str, before: Position | float) -> Position | float:
    """Where a train on a loop last went over the same road. That ends the warning before it."""
    passes = (each.at for leg in legs for each in leg.crossings if each.name == crossing)
    return max((at for at in passes if at < before), default=-inf)


def positions_of(spot: Spot, leg: Leg) -> Iterator[Position]:
    """Where the leg passes the spot: nowhere, once, or on a loop again."""
    for each, end in leg.on_tracks:
        if each.track == spot.track and each.sense == spot.sense:
            at = each.at + each.sense * (spot.at - each.axis)
            if each.at <= at <= end:
                yield at


def active_strike_ins(
    path: Path, crossing: Crossing, required: Position | float, proposed: tuple[StrikeIn, ...] = ()
) -> Iterator[StrikeIn]:
    """The crossing's points that a train on this path meets, and that are for its routes."""
    for index, leg in enumerate(path.legs):
        for point in _points_on(leg, proposed) if proposed else leg.strike_ins:
            if point.crossing != crossing.name or point.at > crossing.at:
                continue
            if point.at < last_pass(path.legs, crossing.name, required):
                continue
            if not point.routes or any(each.name in point.routes for each in path.legs[index:]):
                yield point


@lru_cache(maxsize=1024)  # neighbouring paths share their legs
def _points_on(leg: Leg, proposed: tuple[StrikeIn, ...]) -> list[StrikeIn]:
    """A proposed point is in no leg yet, and is found by its spot."""
    met = (
        point._replace(at=at)
        for point in proposed
        if point.spot
        for at in positions_of(point.spot, leg)
        if at < leg.end
    )
    return sorted([*leg.strike_ins, *met], key=lambda point: point.at)
