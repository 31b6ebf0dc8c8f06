"""Clauses 1.1 and 1.2: the places A and B between which a route is restricted."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Length, Position, Speed
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.model.path import Landmark, Leg, Signal, Switch
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.profile.allowed import restricts
from lp_calc.texts import Message, msg


class Bound(NamedTuple):
    at: Position
    cause: Message


class Throat(NamedTuple):
    restricting: tuple[Switch, ...]
    route_end: Bound
    a: Bound
    b: Bound


class Adjacent(NamedTuple):
    """The restricting switches that clause 1 is about, and why any others are left out."""

    switches: tuple[Switch, ...]
    boundary: Landmark | None = None
    remarks: tuple[Message, ...] = ()
    warnings: tuple[Notice, ...] = ()


def is_block(signal: Signal) -> bool:
    return signal.kind in ("block", "block_post")


def adjacent_switches(leg: Leg, rules: RuleReader) -> Adjacent:
    """Clause 1 covers the switches adjacent to the main signal, and none on the open line."""
    signal = leg.signal
    restricting = tuple(s for s in leg.switches if leg.start <= s.start and restricts(s, leg))
    if signal is None or not restricting:
        return Adjacent(())
    boundary, remarks = route_boundary(leg, rules)
    limit = boundary.at if boundary else leg.end
    restricting = tuple(switch for switch in restricting if switch.start < limit)
    if not restricting:
        return Adjacent((), boundary)
    if is_block(signal) and signal.restrictions in (None, "allowed"):
        return Adjacent((), boundary, (msg("remark.block-signal", signal=signal.name),))
    if boundary or leg.within_station:
        return Adjacent(restricting, boundary)
    gap = rules["throat_gap"]
    end = before_first_gap(leg, gap)
    beyond = [switch.name for switch in restricting if switch.start > end]
    if not beyond:
        return Adjacent(restricting, None, remarks)
    warning = notice(
        "warning.switch-beyond-throat", signal.where, signal=signal.name, switches=beyond, gap=gap
    )
    near = tuple(switch for switch in restricting if switch.start <= end)
    return Adjacent(near, None, (*remarks, warning.message), (warning,))


def route_boundary(leg: Leg, rules: RuleReader) -> tuple[Landmark | None, tuple[Message, ...]]:
    """The first that holds. An opposite entry signal past open line is some other station's."""
    remarks: tuple[Message, ...] = ()
    for each in (each for each in leg.landmarks if each.kind == "boundary"):
        if not (each.guessed and rules.is_exceeded("throat_gap", partial(_has_gap, leg, each.at))):
            return each, ()
        remarks += (msg("remark.entry-too-far", signal=each.name, gap=rules["throat_gap"]),)
    return None, remarks


def _has_gap(leg: Leg, before: Position, gap: Length) -> bool:
    return before - before_first_gap(leg, gap) > gap


def joins_two_stations(leg: Leg, throat: Throat | None, rules: RuleReader) -> bool:
    """By its signals' kinds it stays in one station, yet it crosses open line.

    Where no places tell, that counts only if a restriction spans it: a station track can be long.
    A route file's author has listed all that the train meets.
    """
    places = {signal.place for signal in (leg.signal, leg.next_signal) if signal and signal.place}
    end = leg.end if len(places) == 2 else leg.start
    if throat and leg.tracks and not places:
        end = throat.b.at
    return leg.within_station and rules.is_exceeded("throat_gap", partial(_has_gap, leg, end))


def before_first_gap(leg: Leg, gap: Length) -> Position:
    """Where the first stretch longer than `gap` with no switch begins, from the signal on."""
    end = leg.start
    for switch in leg.switches:
        if switch.start - end > gap:
            break
        end = max(end, switch.end)
    return end


def find_throat(leg: Leg, adjacent: Adjacent) -> Throat | None:
    """None where no adjacent switch restricts a route: its allowed speeds then stand."""
    if not (restricting := adjacent.switches):
        return None
    end = route_end(leg, restricting, adjacent.boundary)
    return Throat(
        restricting, end, place_a(leg, restricting, end.at), place_b(leg, restricting, end.at)
    )


def route_end(leg: Leg, restricting: tuple[Switch, ...], boundary: Landmark | None) -> Bound:
    if leg.next_signal and leg.within_station:
        return Bound(leg.end, msg("place.signal", name=leg.next_signal.name))
    if boundary:
        return Bound(boundary.at, msg("place.boundary", name=boundary.name))
    # With no boundary, the restriction must not spread along the open line.
    return _end_of_last(restricting, leg.end)


def place_a(leg: Leg, restricting: tuple[Switch, ...], end: Position) -> Bound:
    """Clause 1.1: the first restricting switch's start, or an earlier drop in line speed."""
    first = min(restricting, key=lambda switch: switch.start)
    drops = [
        Bound(at, msg("place.drop", before=before, after=after))
        for at, before, after in _line_speed_changes(leg, end)
        if after < before
    ]
    start = Bound(first.start, msg("place.switch-start", name=first.name))
    return min([start, *drops], key=lambda place: place.at)


def place_b(leg: Leg, restricting: tuple[Switch, ...], end: Position) -> Bound:
    """Clause 1.2: the last restricting switch's end, or a later rise in line speed."""
    rises = [
        Bound(at, msg("place.rise", before=before, after=after))
        for at, before, after in _line_speed_changes(leg, end)
        if after > before
    ]
    return max([_end_of_last(restricting, end), *rises], key=lambda place: place.at)


def _end_of_last(restricting: tuple[Switch, ...], limit: Position) -> Bound:
    last = max(restricting, key=lambda switch: switch.end)
    return Bound(min(last.end, limit), msg("place.switch-end", name=last.name))


def _line_speed_changes(leg: Leg, end: Position) -> Iterator[tuple[Position, Speed, Speed]]:
    for before, after in pairwise(leg.line_speeds):
        if leg.start <= after.at < end:
            yield after.at, before.speed, after.speed
