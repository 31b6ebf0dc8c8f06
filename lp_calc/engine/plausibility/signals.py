"""Signals that the rest of their station contradicts.

A file may hold only the signals that face its crossings, so mere absence is never odd.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import TypeAlias

from lp_calc.core.exact import Length, apart
from lp_calc.core.names import natural_order
from lp_calc.core.notices import Notice, first_few, notice
from lp_calc.engine.model.path import DIRECTIONS, Signal
from lp_calc.engine.model.station import Spot, Station
from lp_calc.engine.plausibility.walks import Straight, is_stop, walk
from lp_calc.texts import Message, msg

Walks: TypeAlias = Mapping[Signal, list[Straight]]  # from each main signal
WaysOut: TypeAlias = Mapping[Spot, list[Signal]]  # the exit signals that lead to each

_INNER = ("exit", "route")
_ABREAST = 1000  # metres between the exit signals of one station, at most
_NAMED = 4  # signals in one message


def ways_out(walks: Walks) -> WaysOut:
    """Where departures leave their station, or else meet the next signal or the file's end."""
    exits: dict[Spot, list[Signal]] = defaultdict(list)
    for signal, straights in walks.items():
        if signal.kind == "exit":
            for end in dict.fromkeys(straight.end for straight in straights if _leaves(straight)):
                exits[end].append(signal)
    return dict(exits)


def missing_exits(station: Station, walks: Walks, out: WaysOut) -> Iterator[Notice]:
    """A train gets out past no signal, though on another way it passes one."""
    origins = [
        (straights, _is_entry(s)) for s, straights in walks.items() if s.kind in ("entry", "route")
    ]
    origins += [(walk(station, spot), False) for spot in _buffer_stops(station)]
    found: dict[Spot, Notice] = {}
    for straights, from_entry in origins:
        for straight, others in _unsignalled(station, straights, out, from_entry):
            # A track that runs through serves other stations too, so the item is a signal.
            through = any(_is_entry(each.detail) for each in straight.track.fixtures)
            warning = notice(
                "warning.no-exit-signal",
                (others[0] if through else straight.track).where,
                track=straight.track.name,
                direction=_direction(straight.end),
                others=_names(others),
            )
            found.setdefault(straight.end, warning)
    return iter(found.values())


def _unsignalled(
    station: Station, straights: list[Straight], out: WaysOut, from_entry: bool
) -> Iterator[tuple[Straight, list[Signal]]]:
    """The straights that lack a signal, each with the signals that other ways have."""
    signalled = {
        straight.ahead: straight.reach for straight in straights if _is_inner(straight.ahead)
    }

    def crosses_station(straight: Straight) -> bool:
        """A route signal may be the last before a line, unless a station track lies between."""
        opposed = any(isinstance(each.detail, Signal) for each in straight.passed)
        return bool(straight.edge) and (from_entry or opposed)

    def escapes(some: list[Straight]) -> list[Straight]:
        free = (straight for straight in some if not _is_inner(straight.ahead))
        return [
            straight
            for straight in free
            if straight.end in out or (signalled and crosses_station(straight))
        ]

    if not (leaving := escapes(straights)):
        return
    others = [each for each in signalled if each] or out[leaving[0].end]
    # A station's exit signals stand roughly abreast, so look for the lost one level with them.
    level = min(signalled.values(), default=0)
    there = (straight for straight in straights if straight.distance <= level < straight.reach)
    abreast = [
        straight
        for straight in there
        if escapes(walk(station, _spot_at(straight, level), leaving=True))
    ]
    for straight in abreast or leaving:
        yield straight, others


def missing_entries(station: Station, walks: Walks, out: WaysOut) -> Iterator[Notice]:
    """Departures reach the line past no opposite entry signal, and one is to be expected."""
    if not any(map(_is_entry, walks)):
        return
    for end, exits in out.items():
        # The exit signal of the same track is the nearest thing to the lost one.
        signal = min(exits, key=lambda each: station.signals[each.name][0].track != end.track)
        straight = next(straight for straight in walks[signal] if straight.end == end)
        edges = [each.reach for each in walks[signal] if each.edge]
        if straight.edge or _is_inner(straight.ahead) or _stands_inside(straight.ahead, walks):
            continue
        if edges:  # a track that ends short of the entry signals is a siding
            bounded = any(each.kind == "boundary" for each in straight.passed)
            expected = (bool(straight.ahead) or straight.reach > min(edges)) and not bounded
        else:
            expected = any(
                _is_inner(each.ahead) for each in walk(station, end.reversed, leaving=True)
            )
        if expected:
            yield notice(
                "warning.no-entry-signal",
                signal.where,
                signal=signal.name,
                track=end.track,
                direction=_direction(end.reversed),
            )


def unguarded_exits(station: Station, walks: Walks) -> Iterator[Notice]:
    """A train from the line meets an exit signal first, though one abreast has its entry signal."""
    guarded = {
        straight.ahead: straight
        for s in walks
        if _is_entry(s)
        for straight in walks[s]
        if _is_inner(straight.ahead)
    }
    for signal in (each for each in walks if each.kind == "exit" and each not in guarded):
        spot = station.signals[signal.name][0]
        abreast = [
            straight.reach
            for straight in guarded.values()
            if straight.end.sense == spot.sense and apart(straight.end.at, spot.at) <= _ABREAST
        ]
        for straight in walk(station, spot.reversed, leaving=True) if abreast else ():
            # A track that ends short of the entry signals is a siding.
            from_line = _is_entry(straight.ahead) or (
                straight.ends_open and straight.reach > min(abreast)
            )
            if from_line and not any(
                each.kind in ("signal", "boundary") for each in straight.passed
            ):
                facts = {"signal": signal.name, "track": straight.track.name}
                yield notice("warning.exit-from-line", signal.where, **facts)
                break


def exits_in_a_row(out: WaysOut, station: Station) -> Iterator[Notice]:
    for spot, signal in station.signals.values():
        if signal.kind == "exit" and spot in out:
            before = _names(out[spot])
            yield notice("warning.exit-after-exit", signal.where, signal=signal.name, before=before)


def _stands_inside(signal: Signal | None, walks: Walks) -> bool:
    """The line's first block signal may stand a little short of the opposite entry signal."""
    return (
        signal is not None
        and not _is_entry(signal)
        and any(straight.edge for straight in walks[signal])
    )


def _leaves(straight: Straight) -> bool:
    return bool(straight.edge or straight.ahead or straight.ends_open)


def _buffer_stops(station: Station) -> Iterator[Spot]:
    for track in station.train_tracks.values():
        for sense in track.free_ends:
            spot = Spot(track.name, track.end_towards(sense), -sense)
            if any(is_stop(each, spot) for each in track.fixtures):
                yield spot


def _spot_at(straight: Straight, distance: Length) -> Spot:
    return straight.start._replace(
        at=straight.start.at + straight.start.sense * (distance - straight.distance)
    )


def _is_entry(thing: object) -> bool:
    return isinstance(thing, Signal) and thing.kind == "entry"


def _is_inner(signal: Signal | None) -> bool:
    return signal is not None and signal.kind in _INNER


def _direction(spot: Spot) -> Message:
    return msg(f"direction.{DIRECTIONS[spot.sense]}")


def _names(signals: list[Signal]) -> list[object]:
    return first_few(sorted((each.name for each in signals), key=natural_order), _NAMED)
