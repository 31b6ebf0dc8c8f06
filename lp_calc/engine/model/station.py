"""A station's layout: tracks, the links between them, and what stands on them.

Each track has an axis of its own, in metres. It equals the track's kilometrage up to the first
jump, and runs on unbroken. A `sense` is 1 along the axis and -1 against it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal, NamedTuple

from lp_calc.core.exact import Chainage, Exact, Length, Position, Speed
from lp_calc.core.names import natural_order
from lp_calc.core.notices import Where
from lp_calc.engine.model.names import Names
from lp_calc.engine.model.path import DIRECTIONS, Crossing, Kilometrage, Location, Signal, StrikeIn
from lp_calc.engine.model.path import Spot as Spot

# A road's positions nearer than this, in metres, are one pass, since no loop is so short.
ONE_PASS = 150


class Passage(NamedTuple):
    """One way through a switch, slip or diamond, measured from its joint or its middle."""

    name: str
    kind: Literal["facing", "trailing", "slip"]
    before: Length
    after: Length
    speed: Speed | None
    diverging: bool
    ports: tuple[Spot, Spot]  # the legs by which the train enters and leaves, each heading out


@dataclass(frozen=True, eq=False)
class Link:
    """Where a train can change track: at a switch, or where two tracks join end to end."""

    source: Spot
    target: Spot
    passage: Passage | None


class Fixture(NamedTuple):
    """Something that stands at one place on a track. With no `sense` it serves both ways."""

    kind: str
    name: str
    at: Position
    sense: int | None
    detail: Signal | Crossing | StrikeIn | Passage | Speed | None = None  # Speed: a buffer's
    place: str | None = None

    @property
    def order(self) -> tuple[Position, str, str]:
        return self.at, self.kind, self.name


class Extent(NamedTuple):
    """Something along a track: a line speed, a gradient, a platform."""

    start: Position
    end: Position
    value: Exact
    sense: int | None = None


def uncovered(
    extents: Iterable[Extent], start: Position, end: Position, sense: int
) -> list[tuple[Position, Position]]:
    """The parts from `start` to `end` where none of `extents` holds for a train in `sense`."""
    held = sorted((each.start, each.end) for each in extents if each.sense != -sense)
    lows, highs = [start, *(high for _, high in held)], [*(low for low, _ in held), end]
    return [(low, high) for low, high in zip(lows, highs, strict=True) if low < high]


@dataclass(frozen=True, eq=False)
class Track:
    name: str
    where: Where
    start: Position
    end: Position
    kilometrage: tuple[Kilometrage, ...]
    line_speeds: Mapping[int, tuple[Extent, ...]]  # by sense; the extents cover the track
    fixtures: tuple[Fixture, ...]  # in the order of the axis
    links: Mapping[int, tuple[Link, ...]]  # by sense, in the order of travel
    joined: Mapping[int, str | None]  # by sense, the switch at that end; None for another track
    is_crossover: bool = False
    gradients: tuple[Extent, ...] = ()  # ‰, rising along the axis
    platforms: tuple[Extent, ...] = ()
    bodies: tuple[tuple[Position, Position, str], ...] = ()  # its parts inside switches
    # For each run of `kilometrage`. Equal kilometres lie side by side only where these are equal.
    stretches: tuple[Hashable, ...] = ()
    train_routes: bool = True
    place: str | None = None
    speed: Speed | None = None  # its own, which holds outside `stated_speeds`
    stated_speeds: tuple[tuple[Extent, Where], ...] = ()  # in the order of the axis

    @cached_property
    def longest_body(self) -> Length:
        return max((end - start for start, end, _ in self.bodies), default=0)

    @property
    def free_ends(self) -> list[int]:
        """The senses in which the track ends with no link onward."""
        return [sense for sense in (-1, 1) if sense not in self.joined]

    def end_towards(self, sense: int) -> Position:
        return self.end if sense > 0 else self.start

    def chainage_at(self, at: Position, sense: int = 1) -> Chainage:
        """The kilometre that a train heading in `sense` has just ahead of it."""
        find = bisect_right if sense > 0 else bisect_left
        index = find(self.kilometrage, at, key=lambda run: run.at)
        return self.kilometrage[max(index - 1, 0)].chainage_at(at)

    def typed_km(self, at: Position) -> tuple[Chainage, str | None]:
        """The kilometre and the `km_side` with which an item at `at` is typed."""
        km, ends = self.chainage_at(at), [*(run.at for run in self.kilometrage[1:]), self.end]
        places = {
            run.position_of(km)
            for run, end in zip(self.kilometrage, ends, strict=True)
            if run.at <= run.position_of(km) <= end
        }
        return km, None if len(places) < 2 else "before" if at == min(places) else "after"

    def line_speeds_touching(self, a: Position, b: Position, sense: int) -> tuple[Extent, ...]:
        """From `a` to `b` and directly beside them, in the order of travel."""
        extents = self.line_speeds[sense]
        first = bisect_left(extents, min(a, b), key=lambda extent: extent.end)
        last = bisect_right(extents, max(a, b), key=lambda extent: extent.start)
        return extents[first:last][::sense]

    def links_from(self, at: Position, sense: int) -> Iterator[Link]:
        """The links from `at` on, in the order of travel."""
        links = self.links[sense]
        first = bisect_left(links, sense * at, key=lambda link: sense * link.source.at)
        return (links[index] for index in range(first, len(links)))

    def fixtures_ahead(self, at: Position, sense: int) -> range:
        """The indices of the fixtures from `at` on, in the order of travel."""
        if sense > 0:
            return range(bisect_left(self.fixtures, at, key=_place), len(self.fixtures))
        return range(bisect_right(self.fixtures, at, key=_place) - 1, -1, -1)


def _place(fixture: Fixture) -> Position:
    return fixture.at


class Options(NamedTuple):
    """What the designer states about a route or a signal that the program has to find."""

    kind: str
    name: str
    where: Where
    values: Mapping[str, Any]


@dataclass(frozen=True)
class Station:
    tracks: Mapping[str, Track]
    signals: Mapping[str, tuple[Spot, Signal]]
    options: tuple[Options, ...]
    train_tracks: Mapping[str, Track]  # as train routes see them: with no links to the rest
    names: Names
    turned_tracks: frozenset[str] = frozenset()  # their kilometres run against the main line's

    kind: ClassVar[str] = "station"

    def locate(self, spot: Spot) -> Location:
        chainage, side = self.tracks[spot.track].typed_km(spot.at)
        return Location(spot.track, chainage, DIRECTIONS[spot.sense], side)

    def signal_spot(self, name: str) -> Spot:
        return self.signals[name][0]

    def crossings(self) -> Iterator[tuple[Crossing, Chainage]]:
        """Each crossing once for each track for train routes that it lies on."""
        for track in self.train_tracks.values():
            for each in track.fixtures:
                if isinstance(each.detail, Crossing):
                    yield each.detail, track.chainage_at(each.at)

    @property
    def places(self) -> tuple[str, ...]:
        return tuple(self.names.places)

    @property
    def shunting_tracks(self) -> tuple[str, ...]:
        names = (name for name, track in self.tracks.items() if not track.train_routes)
        return tuple(sorted(names, key=natural_order))
