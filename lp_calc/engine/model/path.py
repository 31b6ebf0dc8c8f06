"""A path: what one train meets, at positions along its way. Kilometres only label them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, ClassVar, Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Chainage, Exact, Length, Position, Seconds, Speed, ratio
from lp_calc.core.notices import Where
from lp_calc.engine.model.names import Names

if TYPE_CHECKING:
    from lp_calc.engine.model.station import Track

SIGNAL_KINDS = ("entry", "route", "exit", "block", "block_post")
SIGNS = {"rising": 1, "falling": -1}
DIRECTIONS = {sign: direction for direction, sign in SIGNS.items()}
UNNAMED_TRACK = ""  # a route file's path counts as one track

# The designer's choice of restrictions: their speeds in the order of travel, or no simplifying.
Pin: TypeAlias = tuple[Speed, ...] | Literal["allowed"]


class Kilometrage(NamedTuple):
    """From the position `at`, which is `km`, kilometres rise (`sign` 1) or fall (-1)."""

    at: Position
    chainage: Chainage
    sign: int

    def chainage_at(self, position: Position) -> Chainage:
        return self.chainage + self.sign * (position - self.at)

    def position_of(self, km: Chainage) -> Position:
        return self.at + self.sign * (km - self.chainage)


def real_changes(runs: Iterable[Kilometrage]) -> tuple[Kilometrage, ...]:
    """The first kilometrage, and each later one that does not simply continue it."""
    kept: list[Kilometrage] = []
    for run in runs:
        if not kept or kept[-1].sign != run.sign or kept[-1].chainage_at(run.at) != run.chainage:
            kept.append(run)
    return tuple(kept)


class Spot(NamedTuple):
    """A place on a track, and the way a train there is heading."""

    track: str
    at: Position
    sense: int

    @property
    def reversed(self) -> "Spot":
        return Spot(self.track, self.at, -self.sense)


class Location(NamedTuple):
    """A spot as it is typed."""

    track: str | None
    chainage: Chainage
    direction: str
    km_side: str | None = None


class OnTrack(NamedTuple):
    """From the position `at`, the path runs on a station's `track`, from `axis` in `sense`."""

    at: Position
    track: str
    axis: Position
    sense: int


class LineSpeed(NamedTuple):
    at: Position
    speed: Speed


class Signal(NamedTuple):
    """A main signal, with the options of the route that begins at it."""

    name: str
    at: Position
    kind: str
    where: Where
    calling_on: bool = False
    signal_speed: Speed | None = None
    variant: bool = False
    regular_use: bool = False
    restrictions: Pin | None = None
    place: str | None = None
    variant_stated: bool = False  # else a station's routes tell by their shape

    @property
    def begins_runs(self) -> bool:
        """A train can begin its run here, having passed no strike-in point."""
        return self.kind in ("exit", "route")


class Switch(NamedTuple):
    """A switch from its start to its end, as the letter defines them for this direction."""

    name: str
    kind: Literal["facing", "trailing", "slip"]
    start: Position
    end: Position
    speed: Speed | None
    diverging: bool = False  # known in a station only
    divides: bool = True  # False where no other train route parts or joins, as at a siding


class Landmark(NamedTuple):
    kind: str  # boundary, balise, marker, detector or buffer_stop
    name: str
    at: Position
    guessed: bool = False  # a boundary that is only a station's opposite entry signal


class Road(NamedTuple):
    """What tL is derived from. `overrides` replace rule values, by their symbols."""

    zone_length: Length
    users: str
    barriers: str
    extra_time: Seconds = 0
    overrides: tuple[tuple[str, Exact], ...] = ()


@dataclass(frozen=True)
class Crossing:
    """A level crossing, with `at` on the axis of its road."""

    name: str
    at: Position
    width: Length
    timing: Seconds | Road
    where: Where
    start_acceleration: Exact | None = None  # m/s²
    track: str | None = None
    slowest_speed: Speed | None = None
    train_length: Length | None = None
    warning_limit: Seconds | None = None
    place: str | None = None

    @cached_property
    def edge(self) -> Position:
        """The edge that the train meets first."""
        return ratio(2 * self.at - self.width, 2)


class StrikeIn(NamedTuple):
    """Where the warning of `crossing` is really started: for `routes`, or with none for all."""

    crossing: str
    at: Position
    where: Where
    track: str | None = None
    routes: tuple[str, ...] = ()
    # On a station's leg. Where two tracks meet, its spot is always on the same one of them.
    location: Location | None = None
    spot: Spot | None = None
    proposed: bool = False


@dataclass(frozen=True, eq=False)
class Leg:
    """A path from one main signal to the next: a route, and any open line that follows it.

    The first leg of a path may have no signal. A station's paths share their legs, and legs
    compare by identity, so each one's profile is worked out once.
    """

    name: str
    start: Position
    end: Position
    signal: Signal | None
    next_signal: Signal | None
    line_speeds: tuple[LineSpeed, ...]  # with those directly before and after the leg
    kilometrage: tuple[Kilometrage, ...]
    switches: tuple[Switch, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    strike_ins: tuple[StrikeIn, ...] = ()
    # Only a station's legs have these.
    tracks: tuple[OnTrack, ...] = ()
    opposing: tuple[Signal, ...] = ()  # the main signals for the other direction
    station_tracks: tuple[tuple[Position, Position], ...] = ()

    def first(self, kind: str) -> Landmark | None:
        return next((each for each in self.landmarks if each.kind == kind), None)

    @cached_property
    def on_tracks(self) -> tuple[tuple[OnTrack, Position], ...]:
        """Each track, with the position at which the leg leaves it."""
        tracks = self.tracks or (OnTrack(self.start, UNNAMED_TRACK, self.start, 1),)
        return tuple(zip(tracks, [*(each.at for each in tracks[1:]), self.end], strict=True))

    @cached_property
    def is_route(self) -> bool:
        """False for plain line that leads up to the first signal."""
        return self.signal is not None or any(switch.diverging for switch in self.switches)

    @property
    def within_station(self) -> bool:
        return (
            self.signal is not None
            and self.signal.kind in ("entry", "route")
            and self.next_signal is not None
            and self.next_signal.kind in ("route", "exit")
            and self.first("boundary") is None
        )


@dataclass(frozen=True, eq=False)
class Path:
    """One train's legs, in the order of travel.

    A route file's layout is a path, so a path also answers what a `Station` does.
    """

    legs: tuple[Leg, ...]

    kind: ClassVar[str] = "route"
    names: ClassVar[Names] = Names()  # empty: a route file's names stand as they are typed
    places: ClassVar[tuple[str, ...]] = ()
    tracks: ClassVar[Mapping[str, "Track"]] = MappingProxyType({})
    shunting_tracks: ClassVar[tuple[str, ...]] = ()
    turned_tracks: ClassVar[frozenset[str]] = frozenset()

    def locate(self, spot: Spot) -> Location:
        return self.location(spot.at)

    def signal_spot(self, name: str) -> Spot:
        signals = (each for leg in self.legs for each in (leg.signal, leg.next_signal) if each)
        return Spot(UNNAMED_TRACK, next(each.at for each in signals if each.name == name), 1)

    def crossings(self) -> Iterator[tuple[Crossing, Chainage]]:
        return ((each, self.chainage_at(each.at)) for leg in self.legs for each in leg.crossings)

    @property
    def start(self) -> Position:
        return self.legs[0].start

    @property
    def end(self) -> Position:
        return self.legs[-1].end

    @property
    def buffer_stop(self) -> Landmark | None:
        """Where there is one, the path begins at it."""
        return self.legs[0].first("buffer_stop")

    @cached_property
    def kilometrage(self) -> tuple[Kilometrage, ...]:
        return real_changes(run for leg in self.legs for run in leg.kilometrage)

    def kilometrage_at(self, position: Position, *, arriving: bool = False) -> Kilometrage:
        """A change has two kilometres: the old one for a train `arriving`, else the new one."""
        found = self.kilometrage[0]
        for run in self.kilometrage[1:]:
            if run.at < position or (run.at == position and not arriving):
                found = run
        return found

    def chainage_at(self, position: Position, *, arriving: bool = False) -> Chainage:
        return self.kilometrage_at(position, arriving=arriving).chainage_at(position)

    def location(self, position: Position) -> Location:
        kilometrage = self.kilometrage_at(position)
        return Location(None, kilometrage.chainage_at(position), DIRECTIONS[kilometrage.sign])

    def chainage_range(self, start: Position, end: Position) -> tuple[Chainage, Chainage]:
        return self.chainage_at(start), self.chainage_at(end, arriving=True)

    def unbroken(self, start: Position, end: Position) -> Iterator[tuple[Position, Position]]:
        """The stretch from `start` to `end`, cut at each change of kilometrage."""
        cuts = [run.at for run in self.kilometrage[1:] if start < run.at < end]
        return zip([start, *cuts], [*cuts, end], strict=True)
