"""Tracks while the layout is being built. Here a kilometre becomes a position."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Position, Speed
from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.engine.layout.items import Named, TypedKm
from lp_calc.engine.layout.spans import Spans
from lp_calc.engine.model.path import Kilometrage
from lp_calc.engine.model.station import Extent, Fixture, Link, Spot


class Level(NamedTuple):
    """Two tracks side by side: `here` is level with `there`, and both head the same way."""

    here: Spot
    there: Spot

    @property
    def sense(self) -> int:
        return self.here.sense * self.there.sense

    @property
    def reversed(self) -> "Level":
        return Level(self.there, self.here)

    def across(self, at: Position) -> Position:
        return self.there.at + self.sense * (at - self.here.at)


class Join(NamedTuple):
    """One track leads onto another, which has its `own` kilometres or goes on with the same."""

    level: Level
    own: bool
    where: Where


class Body(NamedTuple):
    """The part of one track that lies inside a switch, slip or diamond, with its other legs."""

    start: Position
    end: Position
    switch: str
    legs: tuple[Level, ...]


@dataclass(eq=False)
class Draft:
    name: str
    where: Where
    place: str | None
    speed: Speed | None
    train_routes: bool = True
    empty_cells: dict[str, Where] = field(default_factory=dict)  # in a workbook, by key
    kilometrage: list[Kilometrage] = field(default_factory=lambda: [Kilometrage(0, 0, 1)])
    ends: dict[int, Position] = field(default_factory=dict)  # by the sense that leads there
    joined: dict[int, str | None] = field(default_factory=dict)  # as in Track
    beyond: dict[int, Level] = field(default_factory=dict)  # what lies past a joined end
    parents: tuple[Level, ...] = ()  # the two tracks of a crossover
    crossovers: Spans[Level] = field(default_factory=Spans)  # those that it is a parent of
    bodies: Spans[Body] = field(default_factory=Spans)
    fixtures: list[Fixture] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    ranges: dict[str, Spans[tuple[Extent, Where]]] = field(
        default_factory=lambda: defaultdict(Spans)
    )

    def section_at(self, at: Position, sense: int = 1) -> int:
        """The number of jumps below `at`. At a jump, the section that lies ahead in `sense`."""
        find = bisect_right if sense > 0 else bisect_left
        return find(self.kilometrage, at, lo=1, key=lambda run: run.at) - 1

    def chainage_at(self, at: Position, sense: int = 1) -> Chainage:
        return self.kilometrage[self.section_at(at, sense)].chainage_at(at)

    def in_section(self, section: int, km: Chainage) -> Position | None:
        """The first and the last section run on past the track's ends."""
        at = self.kilometrage[section].position_of(km)
        return at if self.section_at(at, -1) <= section <= self.section_at(at) else None

    def positions(self, km: Chainage) -> list[Position]:
        """Where `km` lies: nowhere if a jump skips it, twice if one repeats it on the track."""
        each = (self.in_section(section, km) for section in range(len(self.kilometrage)))
        found = sorted({at for at in each if at is not None})
        return [at for at in found if self.holds(at)] or found

    def position(self, typed: TypedKm) -> Position:
        found = self.positions(typed.chainage)
        if not found:
            raise InputError(
                notice("error.km-skipped", typed.where, km=typed.chainage, track=self.name)
            )
        if len(found) > 1 and typed.side is None:
            raise InputError(
                notice("error.km-twice", typed.where, km=typed.chainage, track=self.name)
            )
        return found[-1 if typed.side == "after" else 0]

    def holds(self, at: Position) -> bool:
        """An end that is not known yet sets no limit."""
        return self.ends.get(-1, at) <= at <= self.ends.get(1, at)

    def overlaps(self, start: Position, end: Position) -> bool:
        return start < self.ends[1] and self.ends[-1] < end

    def checked(self, at: Position, where: Where) -> Position:
        if not self.holds(at):
            start, end = (self.chainage_at(self.ends[sense]) for sense in (-1, 1))
            facts = {"km": self.chainage_at(at), "track": self.name, "start": start, "end": end}
            raise InputError(notice("error.off-track", where, hint="", **facts))
        return at

    def on_track(self, typed: TypedKm) -> Position:
        return self.checked(self.position(typed), typed.where)

    def add_body(self, switch: str, ends: Iterable[Position], legs: Iterable[Level]) -> None:
        start, end = sorted(ends)
        self.bodies.add(start, end, Body(start, end, switch, tuple(legs)))


class Drafts(dict[str, Draft]):
    """The tracks by name. An item on a `spoilt` one is passed over: the cause has its own error."""

    def __init__(self, log: Log, spoilt: Iterable[str]) -> None:
        super().__init__()
        self.log = log
        self.spoilt = set(spoilt)

    def find(self, track: Named) -> Draft | None:
        name, where = track
        if name not in self and name not in self.spoilt:
            hint = suggestion(name, self)
            self.log.add("error.unknown-name", where, key="track", name=name, hint=hint)
        return None if name in self.spoilt else self.get(name)

    def find_all(self, tracks: Iterable[Named]) -> list[Draft]:
        """Each once, or none if any cannot be used."""
        found = dict.fromkeys([self.find(track) for track in tracks])
        return [] if None in found else [track for track in found if track]

    def usable(self) -> list[Draft]:
        return [track for name, track in self.items() if name not in self.spoilt]

    @contextmanager
    def reporting(self, *dependent: str) -> Iterator[None]:
        """Logs an item's error and goes on, without the tracks that depend on the item."""
        try:
            yield
        except InputError as error:
            self.log.errors += error.errors
            self.spoilt.update(dependent)
