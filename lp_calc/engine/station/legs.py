"""Turns a way through the layout into a leg, the same as a route file describes."""

from collections.abc import Iterator
from dataclasses import replace

from lp_calc.core.exact import Length, Position
from lp_calc.core.intervals import united
from lp_calc.engine.model.path import (
    Crossing,
    Kilometrage,
    Landmark,
    Leg,
    LineSpeed,
    OnTrack,
    Signal,
    StrikeIn,
    Switch,
    real_changes,
)
from lp_calc.engine.model.station import ONE_PASS, Fixture
from lp_calc.engine.station.points import StrikeIns
from lp_calc.engine.station.station_tracks import StationTracks
from lp_calc.engine.station.ways import Segment, Way


def is_boundary(fixture: Fixture, sense: int) -> bool:
    """The opposite entry signal ends a route onto the line, as a stated boundary does."""
    if isinstance(fixture.detail, Signal):
        return fixture.detail.kind == "entry" and fixture.sense == -sense
    return fixture.kind == "boundary" and fixture.sense in (None, sense)


def is_back_to_back(fixture: Fixture, signal: Signal | None, distance: Length) -> bool:
    """An entry signal level with the route's own is that of the station which the train leaves."""
    return fixture.kind == "signal" and not distance and bool(signal and signal.kind == "entry")


def _in_another_station(fixture: Fixture, signal: Signal, opposite_exits: int) -> bool:
    """A file may hold only the signals that face a crossing, and so lack a station's own entry.

    A route passes at most one opposite exit signal of its station, and from an exit signal none.
    """
    if fixture.place and signal.place:
        return fixture.place != signal.place
    return fixture.kind == "signal" and opposite_exits > (signal.kind != "exit")


def leg_of(
    way: Way,
    name: str,
    start: Position,
    signal: Signal | None,
    next_signal: Signal | None,
    points: StrikeIns,
    station_tracks: StationTracks,
) -> Leg:
    end = start + way.length
    landmarks: list[Landmark] = []
    crossings: list[Crossing] = []
    switches: list[Switch] = []
    opposing: list[Signal] = []
    opposite_exits = 0
    for offset, segment in way.measured():
        for distance, passage in segment.passages:
            at = start + offset + distance
            ends = at - passage.before, at + passage.after
            divides = station_tracks.is_divided_by(segment.track, passage.name)
            switches.append(
                Switch(passage.name, passage.kind, *ends, passage.speed, passage.diverging, divides)
            )
        for distance, fixture in segment.fixtures:
            at, detail = start + offset + distance, fixture.detail
            if at == end and way.signal:
                continue  # it belongs to the next leg
            if isinstance(detail, Signal) and fixture.sense == -segment.sense:
                opposing.append(detail._replace(at=at))
            if is_back_to_back(fixture, signal, at - start):
                continue
            if is_boundary(fixture, segment.sense):
                if not (signal and _in_another_station(fixture, signal, opposite_exits)):
                    landmarks.append(
                        Landmark("boundary", fixture.name, at, fixture.kind == "signal")
                    )
            elif fixture.sense == -segment.sense:
                if isinstance(detail, Signal) and detail.kind == "exit" and at > start:
                    opposite_exits += 1
            elif isinstance(detail, Crossing):
                # Where the way changes track under the road, both tracks carry the crossing.
                if not any(c.name == detail.name and at - c.at < ONE_PASS for c in crossings):
                    crossings.append(replace(detail, at=at))
            elif fixture.kind in ("balise", "marker", "detector") or (
                fixture.kind == "buffer_stop" and at == start
            ):
                landmarks.append(Landmark(fixture.kind, fixture.name, at))
    return Leg(
        name=name,
        start=start,
        end=end,
        signal=signal._replace(at=start) if signal else None,
        next_signal=next_signal._replace(at=end) if next_signal else None,
        line_speeds=_line_speeds(way, start),
        kilometrage=real_changes(
            run
            for offset, segment in way.measured()
            if segment.length
            for run in _kilometrage(segment, start + offset)
        ),
        switches=tuple(sorted(switches, key=lambda switch: (switch.start, switch.name))),
        landmarks=tuple(landmarks),
        crossings=tuple(crossings),
        strike_ins=_strike_ins(way, start, points),
        tracks=tuple(OnTrack(start + d, s.track.name, s.start, s.sense) for d, s in way.measured()),
        opposing=tuple(opposing),
        station_tracks=_station_tracks(way, start, station_tracks),
    )


def _station_tracks(
    way: Way, start: Position, tracks: StationTracks
) -> tuple[tuple[Position, Position], ...]:
    """One that runs on over a join of two tracks is one."""
    parts = (
        (start + offset + near, start + offset + far)
        for offset, segment in way.measured()
        for near, far in tracks.on(segment)
    )
    return tuple(united(parts))


def _strike_ins(way: Way, start: Position, points: StrikeIns) -> tuple[StrikeIn, ...]:
    """Each once, though a way that changes track at a point meets it on both."""
    met = (
        point._replace(at=start + offset + distance)
        for offset, segment in way.measured()
        for distance, point in points.on(segment)
        if not (way.signal and offset + distance == way.length)  # the next leg's
    )
    return tuple(dict.fromkeys(met))


def _line_speeds(way: Way, start: Position) -> tuple[LineSpeed, ...]:
    boards: list[LineSpeed] = []
    for offset, segment in way.measured():
        is_first, is_last = segment is way.segments[0], segment is way.segments[-1]
        for extent in segment.track.line_speeds_touching(segment.start, segment.end, segment.sense):
            near, far = sorted((segment.distance_to(extent.start), segment.distance_to(extent.end)))
            on_segment = max(near, 0) < min(far, segment.length)
            directly_before = is_first and near < 0
            directly_after = is_last and far > segment.length
            if on_segment or directly_before or directly_after:
                at = start + offset + (near if is_first else max(near, 0))
                if not boards or boards[-1].speed != extent.value:
                    boards.append(LineSpeed(at, extent.value))
    return tuple(boards)


def _kilometrage(segment: Segment, start: Position) -> Iterator[Kilometrage]:
    track, sense = segment.track, segment.sense
    jumps = [run.at for run in track.kilometrage[1:][::sense]]
    for at in [segment.start, *(j for j in jumps if 0 < segment.distance_to(j) < segment.length)]:
        yield Kilometrage(start + segment.distance_to(at), track.chainage_at(at, sense), sense)
