"""Ways through the layout: which tracks and switches a train can take from a spot."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Length, Position
from lp_calc.core.notices import InputError, notice
from lp_calc.model.path import Signal
from lp_calc.model.station import Fixture, Link, Passage, Spot, Station, Track

MOST_WAYS = 2000  # from one signal; a large junction has some dozens


class Stretch(NamedTuple):
    """A run along one track, and the link by which the train leaves it."""

    track: Track
    sense: int
    start: Position
    end: Position
    link: Link | None = None

    @property
    def length(self) -> Length:
        return (self.end - self.start) * self.sense

    def distance_to(self, at: Position) -> Length:
        return (at - self.start) * self.sense

    def fixtures(self) -> Iterator[tuple[Length, Fixture]]:
        """What stands on the stretch, both its ends included, with the distance to it."""
        for index in self.track.fixtures_ahead(self.start, self.sense):
            fixture = self.track.fixtures[index]
            distance = self.distance_to(fixture.at)
            if distance > self.length:
                return
            yield distance, fixture

    def passages(self) -> Iterator[tuple[Length, Passage]]:
        """The switches that the train runs through, with the distance to each joint or middle."""
        for distance, fixture in self.fixtures():
            passage = fixture.detail
            if isinstance(passage, Passage) and fixture.sense in (None, self.sense):
                # A switch at either end is run through straight only if it lies inwards.
                outside = (distance == 0 and passage.before) or (
                    distance == self.length and passage.after
                )
                if not outside:
                    yield distance, passage
        if self.link and self.link.passage:
            yield self.length, self.link.passage


@dataclass(frozen=True, eq=False)
class Way:
    stretches: tuple[Stretch, ...]
    signal: Signal | None  # where it ends; None at the end of a track or of the reach

    @property
    def length(self) -> Length:
        return sum(stretch.length for stretch in self.stretches)

    @property
    def end(self) -> Spot:
        last = self.stretches[-1]
        return Spot(last.track.name, last.end, last.sense)

    @property
    def turnoffs(self) -> tuple[str, ...]:
        """The switches at which it turns off where it could go straight on."""
        passages = (stretch.link.passage for stretch in self.stretches if stretch.link)
        return tuple(p.name for p in passages if p and p.diverging and p.kind != "trailing")

    def measured(self) -> Iterator[tuple[Length, Stretch]]:
        """Each stretch, with the distance from the way's start to its own."""
        distance: Length = 0
        for stretch in self.stretches:
            yield distance, stretch
            distance += stretch.length


def ways_from(station: Station, spot: Spot, reach: Length | None = None) -> list[Way]:
    """Every way to the next main signal or, given a `reach`, that far whatever stands there."""
    ways: list[Way] = []
    pending: list[tuple[Spot, tuple[Stretch, ...]]] = [(spot, ())]
    while pending:
        here, before = pending.pop()
        track = station.tracks[here.track]
        signal = None
        if reach is None:
            signal = _signal_ahead(track, here, here.sense, skip_here=not before)
            end = signal.at if signal else track.end_towards(here.sense)
        else:
            left = reach - sum(stretch.length for stretch in before)
            to_end = (track.end_towards(here.sense) - here.at) * here.sense
            end = here.at + here.sense * min(left, to_end)
        goes_on = signal is not None or end != track.end_towards(here.sense)
        links = _links_ahead(track, here, end, before[-1].link if before else None, goes_on)
        if goes_on or here.sense in track.free_ends:
            ways.append(Way((*before, Stretch(track, here.sense, here.at, end)), signal))
        for link in links:
            if all(stretch.link is not link for stretch in before):  # else it is a loop
                stretch = Stretch(track, here.sense, here.at, link.source.at, link)
                pending.append((link.target, (*before, stretch)))
        if len(ways) + len(pending) > MOST_WAYS:
            start = station.tracks[spot.track]
            facts = {"track": start.name, "km": start.km_at(spot.at), "limit": MOST_WAYS}
            raise InputError(notice("error.too-many-ways", start.where, **facts))
    return ways


def origins_of(station: Station, spot: Spot, *, skip_here: bool) -> list[Signal | Spot]:
    """The signals and track ends from which a train reaches `spot` with no signal between.

    Each link is followed once, so a ladder costs its length and not its number of ways.
    """
    origins: dict[Signal | Spot, None] = {}
    followed: set[Link] = set()
    pending: list[tuple[Spot, Link | None]] = [(spot.reversed, None)]
    while pending:
        here, arrival = pending.pop()
        track = station.tracks[here.track]
        signal = _signal_ahead(track, here, -here.sense, skip_here=skip_here and not arrival)
        end = signal.at if signal else track.end_towards(here.sense)
        if signal:
            origins[signal] = None
        elif here.sense in track.free_ends:
            origins[Spot(track.name, end, -here.sense)] = None
        for link in _links_ahead(track, here, end, arrival, stops_short=signal is not None):
            if link not in followed:
                followed.add(link)
                pending.append((link.target, link))
    return list(origins)


def _signal_ahead(track: Track, spot: Spot, facing: int, *, skip_here: bool) -> Signal | None:
    for index in track.fixtures_ahead(spot.at, spot.sense):
        fixture = track.fixtures[index]
        skipped = skip_here and fixture.at == spot.at
        if isinstance(fixture.detail, Signal) and fixture.sense == facing and not skipped:
            return fixture.detail
    return None


def _links_ahead(
    track: Track, spot: Spot, end: Position, arrival: Link | None, stops_short: bool
) -> Iterator[Link]:
    """The links from `spot` to `end`. One at a signal belongs to what follows the signal."""
    links, sense = track.links[spot.sense], spot.sense
    first = bisect_left(links, sense * spot.at, key=lambda link: sense * link.source.at)
    just_passed = arrival.passage.name if arrival and arrival.passage else None
    for index in range(first, len(links)):
        link = links[index]
        if sense * link.source.at > sense * end or (stops_short and link.source.at == end):
            return
        # A slip's two curves are not a way from one end of its diagonal to the other.
        if link.passage is None or link.passage.name != just_passed:
            yield link
