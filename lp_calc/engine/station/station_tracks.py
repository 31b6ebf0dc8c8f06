"""The station tracks, on which a train can start anywhere and in either direction.

Such a track leads up to an exit or route signal, ends at a buffer stop, or is a passing loop or
the track beside one.
"""

from collections import defaultdict
from collections.abc import Iterator

from lp_calc.core.exact import Length, Position, apart
from lp_calc.core.intervals import united
from lp_calc.engine.crossing.starts import LONGEST_STATION_TRACK
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.station import Spot, Station, Track
from lp_calc.engine.station.loops import loop_tracks
from lp_calc.engine.station.plain_track import PlainTracks, TrackPart, within
from lp_calc.engine.station.ways import Segment


class StationTracks:
    def __init__(self, station: Station) -> None:
        self._station, self._plain = station, PlainTracks(station)
        found: dict[str, list[tuple[Position, Position]]] = defaultdict(list)
        for track, low, high in (*self._behind_signals(), *self._stubs(), *self._loops()):
            found[track].append((low, high))
        self._parts = {
            track: [TrackPart(track, *ends) for ends in united(found[track])]
            for track in station.tracks
        }

    def on(self, segment: Segment) -> Iterator[tuple[Length, Length]]:
        """Where a train along the segment is on one, as distances from the segment's start."""
        parts = within(self._parts[segment.track.name], *sorted((segment.start, segment.end)))
        for part in parts[:: segment.sense]:
            near, far = sorted(map(segment.distance_to, (part.low, part.high)))
            yield near, far

    def is_divided_by(self, track: Track, switch: str) -> bool:
        return switch in self._plain.switches(self._station.train_tracks[track.name]).names

    def _behind_signals(self) -> Iterator[TrackPart]:
        for spot, signal in self._station.signals.values():
            if signal.begins_runs and (track := self._station.train_tracks.get(spot.track)):
                if (opposing := _opposing_exit(track, spot.reversed)) is None:
                    yield from self._up_to_a_switch(spot.reversed)
                else:
                    yield TrackPart(track.name, *sorted((spot.at, opposing)))

    def _stubs(self) -> Iterator[TrackPart]:
        for track in self._station.train_tracks.values():
            for sense in track.free_ends:
                end = track.end_towards(sense)
                at_end = (track.fixtures[index] for index in track.fixtures_ahead(end, sense))
                if any(each.kind == "buffer_stop" for each in at_end):
                    yield from self._up_to_a_switch(Spot(track.name, end, -sense))

    def _loops(self) -> Iterator[TrackPart]:
        for each in set(loop_tracks(self._station, self._plain)):
            yield from self._plain.clear_parts(each, each.length)

    def _up_to_a_switch(self, spot: Spot) -> list[TrackPart]:
        """Or up to an exit signal, or to where the station ends."""
        plain = self._plain.from_spot(spot)
        ends = (
            distance
            for distance, limit, faced in plain.limits
            if distance and not _only_divides(limit.detail, faced)
        )
        return self._plain.clear_parts(plain, min([LONGEST_STATION_TRACK, *ends]))


def _opposing_exit(track: Track, back: Spot) -> Position | None:
    """The next one on the same track. Any switches before it lie within the station track."""
    for index in track.fixtures_ahead(back.at, back.sense):
        each = track.fixtures[index]
        if apart(each.at, back.at) > LONGEST_STATION_TRACK:
            break
        if each.at != back.at and (isinstance(each.detail, Signal) or each.kind == "boundary"):
            faced = each.sense == back.sense
            if faced and isinstance(each.detail, Signal) and each.detail.kind == "exit":
                return each.at
            if not (faced and _only_divides(each.detail, faced)):
                break
    return None


def _only_divides(limit: object, faced: bool) -> bool:
    """Whether the station track goes on past a signal or boundary."""
    return isinstance(limit, Signal) and (
        limit.kind == "route" or (limit.kind == "exit" and not faced)
    )
