"""A station's tracks while its file is being read: their axes, ends and line speeds."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf
from typing import NamedTuple

from lp_calc.core.exact import Km, Length, Position, Speed
from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.layout.spans import Spans
from lp_calc.model.path import Kilometrage
from lp_calc.model.station import Extent, Fixture, Link, Spot, Track
from lp_calc.parsing.records import Record


class Body(NamedTuple):
    """The stretch of one track that lies within a switch: `length` on from `root`."""

    switch: str
    root: Spot
    length: Length
    other_legs: tuple[Spot, ...]  # where the same stretch begins on the switch's other tracks
    root_is_inside: bool = False  # as on a branch, or at a slip's middle

    def encloses(self, at: Position) -> bool:
        distance = (at - self.root.at) * self.root.sense
        return 0 < distance < self.length or (distance == 0 and self.root_is_inside)


@dataclass
class Draft:
    name: str
    where: Where
    speed: Speed
    kilometrage: list[Kilometrage] = field(default_factory=lambda: [Kilometrage(0, 0, 1)])
    ends: dict[int, Position] = field(default_factory=dict)  # by the sense that leads there
    joined: dict[int, str | None] = field(default_factory=dict)
    fixtures: list[Fixture] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    bodies: Spans[Body] = field(default_factory=Spans)
    extents: dict[str, Spans[tuple[Extent, Where]]] = field(
        default_factory=lambda: defaultdict(Spans)
    )
    parents: tuple["Draft", ...] = ()  # the two tracks of a crossover
    beside: Spans["Draft"] = field(default_factory=Spans)  # its branches, by kilometre
    peers: dict[str, "Draft"] = field(default_factory=dict)  # other tracks in its kilometrage

    def positions(self, km: Km) -> list[Position]:
        """Where `km` lies on the axis: nowhere if a jump skips it, twice if one repeats it."""
        bounds = [-inf, *(run.at for run in self.kilometrage[1:]), inf]
        found = [run.position_of(km) for run in self.kilometrage]
        return sorted({at for i, at in enumerate(found) if bounds[i] <= at <= bounds[i + 1]})

    def position(self, record: Record, key: str, km: Km | None = None) -> Position:
        km = record[key] if km is None else km
        found = self.positions(km)
        if not found:
            raise InputError(notice("error.km-skipped", record.where, km=km, track=self.name))
        on_track = [at for at in found if self.ends.get(-1, at) <= at <= self.ends.get(1, at)]
        found = on_track or found
        if len(found) > 1 and "km_side" not in record:
            raise InputError(notice("error.km-twice", record.where, km=km, track=self.name))
        return found[-1 if record.get("km_side") == "after" else 0]

    def holds(self, at: Position) -> bool:
        return self.ends[-1] <= at <= self.ends[1]

    def runs_through(self, km: Km) -> bool:
        """Whether the track passes `km` with no jump there."""
        jumps = [run.at for run in self.kilometrage[1:]]
        inside = [at for at in self.positions(km) if self.ends[-1] < at < self.ends[1]]
        return bool(inside) and not any(at in jumps for at in inside)

    def on_track(self, record: Record, key: str, km: Km | None = None) -> Position:
        at = self.position(record, key, km)
        if not self.holds(at):
            raise InputError(
                notice(
                    "error.off-track",
                    record.place_of(key),
                    km=self.km_at(at),
                    track=self.name,
                    start=self.km_at(self.ends[-1]),
                    end=self.km_at(self.ends[1]),
                )
            )
        return at

    def km_at(self, at: Position) -> Km:
        later = [run for run in self.kilometrage[1:] if run.at <= at]
        return (later or self.kilometrage[:1])[-1].km_at(at)

    def add_body(self, body: Body) -> None:
        start, end = sorted((body.root.at, body.root.at + body.root.sense * body.length))
        self.bodies.add(start, end, body)

    def add_extent(self, record: Record, extent: Extent) -> None:
        others = self.extents[record.kind]
        for other, where in others.touching(*extent[:2]) if record.kind != "platform" else ():
            same_way = None in (extent.sense, other.sense) or extent.sense == other.sense
            if same_way and extent.start < other.end and other.start < extent.end:
                facts = {"key": record.kind, "track": self.name, "line": where.line}
                raise InputError(notice("error.overlapping-ranges", record.where, **facts))
        others.add(extent.start, extent.end, (extent, record.where))

    def speed_at(self, km: Km, sense: int) -> Speed:
        """The line speed from `km` up. A crossover asks by kilometre, having its own axis."""
        return self._speed_from(self.positions(km)[-1], sense)

    def _speed_from(self, at: Position, sense: int) -> Speed:
        for extent, _ in self.extents["line_speed"].touching(at, at):
            if extent.start <= at < extent.end and extent.sense in (None, sense):
                return extent.value
        if self.parents:
            return max(parent.speed_at(self.km_at(at), sense) for parent in self.parents)
        return self.speed

    def _speed_cuts(self, start: Position, end: Position) -> set[Position]:
        overrides = self.extents["line_speed"].touching(start, end)
        cuts = {at for extent, _ in overrides for at in (extent.start, extent.end)}
        for parent in self.parents:
            low, high = parent.positions(start)[0], parent.positions(end)[-1]
            cuts |= {parent.km_at(at) for at in parent._speed_cuts(low, high)}
        return cuts

    def _extents(self, kind: str) -> tuple[Extent, ...]:
        return tuple(extent for extent, _ in self.extents[kind].all)

    def finished(self) -> Track:
        start, end = self.ends[-1], self.ends[1]
        cuts = [start, *sorted(at for at in self._speed_cuts(start, end) if start < at < end), end]
        return Track(
            name=self.name,
            where=self.where,
            start=start,
            end=end,
            kilometrage=(Kilometrage(start, self.km_at(start), 1), *self.kilometrage[1:]),
            line_speeds={
                sense: tuple(Extent(a, b, self._speed_from(a, sense)) for a, b in pairwise(cuts))
                for sense in (1, -1)
            },
            fixtures=tuple(sorted(self.fixtures, key=lambda each: (each.at, each.kind, each.name))),
            links={sense: self._links(sense) for sense in (1, -1)},
            joined=self.joined,
            is_crossover=bool(self.parents),
            gradients=self._extents("gradient"),
            platforms=self._extents("platform"),
        )

    def _links(self, sense: int) -> tuple[Link, ...]:
        links = (link for link in self.links if link.source.sense == sense)
        return tuple(sorted(links, key=lambda link: (sense * link.source.at, link.target)))


class Drafts(dict[str, Draft]):
    """The tracks by name. An item on a track that could not be read is passed over in silence."""

    def __init__(self, log: Log) -> None:
        super().__init__()
        self.log = log
        self.unusable: set[str] = set()

    def named(self, record: Record, key: str, name: str | None = None) -> Draft:
        name = record[key] if name is None else name
        # A crossover is named after its switches, in either order.
        for candidate in (name, "-".join(reversed(name.split("-")))):
            if candidate in self.unusable:
                raise InputError
            if candidate in self and (candidate == name or self[candidate].parents):
                return self[candidate]
        if self.unusable and "-" in name:
            raise InputError  # perhaps a crossover between switches that could not be read
        hint = suggestion(name, self)
        where = record.place_of(key)
        raise InputError(notice("error.unknown-name", where, key="track", name=name, hint=hint))

    def all_named(self, record: Record) -> list[Draft]:
        if "track" in record:
            return [self.named(record, "track")]
        names = dict.fromkeys(record["tracks"])
        return [self.named(record, "tracks", name) for name in names]

    @contextmanager
    def reporting(self, *spoilt: str | None) -> Iterator[None]:
        """Logs an item's error and goes on. `spoilt` names the tracks that depend on the item."""
        try:
            yield
        except InputError as error:
            self.log.errors += error.errors
            self.unusable.update(name for name in spoilt if name)
