"""Ways through the layout: which tracks and switches a train can take from a spot."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile

from lp_calc.core.exact import Length, Position
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.station import Fixture, Link, Passage, Spot, Station, Track

MOST_WAYS = 2000  # from one signal; a large junction has some dozens


@dataclass(frozen=True, eq=False)
class Segment:
    """A run along one track, and the link by which the train leaves it."""

    track: Track
    sense: int
    start: Position
    end: Position
    link: Link | None = None

    @cached_property
    def length(self) -> Length:
        return self.distance_to(self.end)

    def distance_to(self, at: Position) -> Length:
        return (at - self.start) * self.sense

    @cached_property
    def fixtures(self) -> list[tuple[Length, Fixture]]:
        """What stands on the segment, both its ends included, with the distance to it."""
        return [each for each in self._everything if each[1].kind != "switch"]

    @cached_property
    def passages(self) -> list[tuple[Length, Passage]]:
        """The switches that the train runs through, with the distance to each joint or middle."""
        passages = [
            (distance, passage)
            for distance, fixture in self._everything
            if isinstance(passage := fixture.detail, Passage)
            and fixture.sense in (None, self.sense)
            # A switch at either end is run through straight only if it lies inwards.
            and not (distance == 0 and passage.before)
            and not (distance == self.length and passage.after)
        ]
        if self.link and self.link.passage:
            passages.append((self.length, self.link.passage))
        return passages

    @cached_property
    def _everything(self) -> list[tuple[Length, Fixture]]:
        fixtures = self.track.fixtures
        ahead = (fixtures[index] for index in self.track.fixtures_ahead(self.start, self.sense))
        measured = ((self.distance_to(fixture.at), fixture) for fixture in ahead)
        return list(takewhile(lambda each: each[0] <= self.length, measured))


@dataclass(frozen=True, eq=False)
class Way:
    segments: tuple[Segment, ...]
    signal: Signal | None  # where it ends; None at the end of a track or of the reach

    @cached_property
    def length(self) -> Length:
        return sum(segment.length for segment in self.segments)

    @property
    def end(self) -> Spot:
        last = self.segments[-1]
        return Spot(last.track.name, last.end, last.sense)

    @property
    def turnoffs(self) -> tuple[str, ...]:
        """The switches at which it turns off where it could go straight on."""
        passages = (segment.link.passage for segment in self.segments if segment.link)
        return tuple(p.name for p in passages if p and p.diverging and p.kind != "trailing")

    def measured(self) -> Iterator[tuple[Length, Segment]]:
        """Each segment, with the distance from the way's start to its own."""
        distance: Length = 0
        for segment in self.segments:
            yield distance, segment
            distance += segment.length


class Walker:
    """Finds ways. They share their segments, so what stands on each is worked out once."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self._onward = cache(self._segments_from)

    def ways_from(self, spot: Spot, reach: Length | None = None) -> list[Way]:
        """Every way to the next main signal or, given a `reach`, an overrun of that length.

        An overrun passes signals, and may lead onto a track that has no train routes.
        """
        ways: list[Way] = []
        pending: list[tuple[Segment, ...]] = [()]
        while pending:
            before = pending.pop()
            left = None if reach is None else reach - sum(segment.length for segment in before)
            arrival = before[-1].link if before else None
            signal, segments = self._onward(arrival.target if arrival else spot, arrival, left)
            for segment in segments:
                if segment.link is None:
                    ways.append(Way((*before, segment), signal))
                elif all(each.link is not segment.link for each in before):  # else a loop
                    pending.append((*before, segment))
            if len(ways) + len(pending) > MOST_WAYS:
                start = self._station.tracks[spot.track]
                facts = {"track": start.name, "km": start.chainage_at(spot.at), "limit": MOST_WAYS}
                raise InputError(notice("error.too-many-ways", start.where, **facts))
        return ways

    def _segments_from(
        self, here: Spot, arrival: Link | None, left: Length | None
    ) -> tuple[Signal | None, list[Segment]]:
        """One segment to each link ahead, and one straight on with the signal that ends it."""
        tracks = self._station.train_tracks if left is None else self._station.tracks
        if here.track not in tracks:
            return None, []
        track, sense = tracks[here.track], here.sense
        signal, end = None, track.end_towards(sense)
        if left is not None:
            end = here.at + sense * min(left, (end - here.at) * sense)
        elif signal := _signal_ahead(track, here, sense, skip_here=arrival is None):
            end = signal.at
        stops_short = signal is not None or end != track.end_towards(sense)
        segments = [
            Segment(track, sense, here.at, link.source.at, link)
            for link in _links_ahead(track, here, end, arrival, stops_short)
        ]
        if stops_short or sense in track.free_ends:
            segments.append(Segment(track, sense, here.at, end))
        return signal, segments


def origins_of(station: Station, spot: Spot, *, skip_here: bool) -> list[Signal | Spot]:
    """The signals and track ends from which a train reaches `spot` with no signal between.

    Each link is followed once, so a ladder costs its length and not its number of ways.
    """
    origins: dict[Signal | Spot, None] = {}
    followed: set[Link] = set()
    pending: list[tuple[Spot, Link | None]] = [(spot.reversed, None)]
    while pending and spot.track in station.train_tracks:
        here, arrival = pending.pop()
        track = station.train_tracks[here.track]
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
        if not (link.passage and link.passage.name == just_passed and link.source.at == spot.at):
            yield link
