"""Where a train can start. The settings, the findings and the proposal all ask `starts_on`.

──V1──┤S1──▓▓▓▓▓▓▓▓──L1├──V2──    On a station track with an exit or route signal ahead, it
    ╲──────▒▒▒▒▒▒▒▒──────╱        starts when that clears. On any other, nothing holds it.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

from lp_calc.core.exact import Length, Position, Seconds
from lp_calc.engine.model.path import Crossing, Leg, Path, Signal

# Metres. Where no signal or switch ends a station track sooner, the open line begins here.
LONGEST_STATION_TRACK = 2000
_SHORTEST_TRAIN_TRACK = 100  # metres; less than that past a route signal is its overlap
_LONGEST_IN_A_THROAT = 300  # metres between two of its switches, in a route file


class Starts(NamedTuple):
    """The places of one leg from which a train can set off along it."""

    held_from: Position | None  # from here to the leg's end, it starts on the signal there
    unsignalled: tuple[tuple[Position, Position], ...]


class StandingTrain(NamedTuple):
    """It stands on a station track short of a road, and starts when the signal beyond clears."""

    crossing: Crossing
    signal: Signal
    approach_time: Seconds


@lru_cache(maxsize=1024)  # neighbouring paths share their legs
def starts_on(leg: Leg) -> Starts:
    tracks = [(start, end) for start, end in _past_own_track(leg) if start < end]
    held_from = _start_of_signals_track(leg)
    if held_from is None:
        return Starts(None, tuple(tracks))
    # A signal holds the trains of its whole track, which can reach past the opposing one.
    held_from = min([held_from, *(start for start, end in tracks if held_from < end)])
    return Starts(held_from, tuple((start, end) for start, end in tracks if start < held_from))


def roads_before_signal(leg: Leg) -> list[Crossing]:
    """Those that a train runs over when it starts on the signal at the leg's end."""
    held_from = starts_on(leg).held_from if leg.crossings else None
    return [each for each in leg.crossings if held_from is not None and held_from < each.edge]


def last_unsignalled(legs: Iterable[Leg], before: Position) -> Position | float:
    """The end of the last station track with no signal. A point further out misses its trains."""
    ends = (end for leg in legs for _, end in starts_on(leg).unsignalled)
    return max((at for at in ends if at <= before), default=-inf)


def earliest_start(path: Path) -> Position | None:
    """No train comes out of a buffer stop. None where trains run onto the path from further off."""
    first = path.legs[0]
    if not path.buffer_stop:
        return None
    is_held = first.signal is None and starts_on(first).held_from == first.start
    return first.end if is_held else first.start


def _start_of_signals_track(leg: Leg) -> Position | None:
    """At the opposing exit signal or a buffer stop, or else past the last switch."""
    signal = leg.next_signal
    if not (signal and signal.begins_runs):
        return None
    edges = [each.at for each in leg.landmarks if each.kind == "boundary"]
    edges += [each.at for each in leg.opposing if each.kind == "entry" or _apart(each, signal)]
    entered = max([leg.start, *edges])
    opposing = [each for each in leg.opposing if each.begins_runs and entered <= each.at]
    opposing = [each for each in opposing if not _apart(each, signal)]
    stop = [leg.start] if leg.first("buffer_stop") and entered == leg.start else []
    if ends := [each.at for each in opposing if each.kind == "exit"][-1:] or stop:
        # A signal with no switch before it only divides the station track.
        throat_end = _past_switches(leg, ends[0])
        return min([*ends, *(at for at in (*stop, *(s.at for s in opposing)) if at >= throat_end)])
    return min([max(_past_switches(leg, leg.end), entered), *(each.at for each in opposing)])


def _apart(one: Signal, other: Signal) -> bool:
    return bool(one.place and other.place and one.place != other.place)


def _past_switches(leg: Leg, before: Position) -> Position:
    ends = (each.end for each in leg.switches if each.divides and each.start < before)
    return max(ends, default=leg.start)


def _past_own_track(leg: Leg) -> Iterator[tuple[Position, Position]]:
    """Its station tracks, less the one whose trains start behind the leg's own signal."""
    for start, end in leg.station_tracks if leg.tracks else _tracks_of_route_file(leg):
        if start == leg.start and leg.signal and _holds_its_track(leg.signal, leg, end - start):
            # Past an opposing signal, the track is that signal's.
            start = min([end, *(each.at for each in leg.opposing if each.begins_runs)])
        yield start, end


def _holds_its_track(signal: Signal, leg: Leg, beyond: Length) -> bool:
    """A route signal does not, if it leaves room for a train and no other signal follows."""
    return signal.kind == "exit" or (
        signal.kind == "route" and (leg.within_station or beyond <= _SHORTEST_TRAIN_TRACK)
    )


def _tracks_of_route_file(leg: Leg) -> Iterator[tuple[Position, Position]]:
    """A route file shows no other track, and no signal for the other direction."""
    if leg.first("buffer_stop"):
        ends = [each.start for each in leg.switches]
        ends += [each.at for each in leg.landmarks if each.kind == "boundary"]
        yield leg.start, min([leg.end, leg.start + LONGEST_STATION_TRACK, *ends])
    if leg.signal and leg.signal.kind == "entry" and not leg.within_station:
        # From a facing switch to a trailing one, the train is on a loop or beside one.
        left = leg.first("boundary")
        for first, second in pairwise(leg.switches):
            is_loop = first.kind != "trailing" and second.kind != "facing"
            is_long = _LONGEST_IN_A_THROAT < second.start - first.end <= LONGEST_STATION_TRACK
            if is_loop and is_long and not (left and left.at < second.start):
                yield first.end, second.start
