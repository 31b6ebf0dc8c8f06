"""Clauses 1.1 and 1.2: the places A and B between which a route is restricted."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Position, Speed
from lp_calc.messages import Message, msg
from lp_calc.model.path import Leg, Switch
from lp_calc.profile.allowed import restricts


class Place(NamedTuple):
    at: Position
    cause: Message


class Throat(NamedTuple):
    restricting: tuple[Switch, ...]
    route_end: Place
    a: Place
    b: Place


def find_throat(leg: Leg) -> Throat | None:
    """None where no switch restricts a route: its allowed speeds then stand."""
    if leg.signal is None:
        return None
    boundary = leg.first("boundary")
    limit = boundary.at if boundary else leg.end
    restricting = tuple(
        switch
        for switch in leg.switches
        if leg.start <= switch.start < limit and restricts(switch, leg)
    )
    if not restricting:
        return None
    end = route_end(leg, restricting)
    return Throat(
        restricting, end, place_a(leg, restricting, end.at), place_b(leg, restricting, end.at)
    )


def route_end(leg: Leg, restricting: tuple[Switch, ...]) -> Place:
    if leg.next_signal and leg.within_station:
        return Place(leg.end, msg("place.signal", name=leg.next_signal.name))
    if boundary := leg.first("boundary"):
        return Place(boundary.at, msg("place.boundary", name=boundary.name))
    # With no boundary, the restriction must not spread along the open line.
    return _end_of_last(restricting, leg.end)


def place_a(leg: Leg, restricting: tuple[Switch, ...], end: Position) -> Place:
    """Clause 1.1: the first restricting switch's start, or an earlier drop in line speed."""
    first = min(restricting, key=lambda switch: switch.start)
    drops = [
        Place(at, msg("place.drop", before=before, after=after))
        for at, before, after in _line_speed_changes(leg, end)
        if after < before
    ]
    start = Place(first.start, msg("place.switch-start", name=first.name))
    return min([start, *drops], key=lambda place: place.at)


def place_b(leg: Leg, restricting: tuple[Switch, ...], end: Position) -> Place:
    """Clause 1.2: the last restricting switch's end, or a later rise in line speed."""
    rises = [
        Place(at, msg("place.rise", before=before, after=after))
        for at, before, after in _line_speed_changes(leg, end)
        if after > before
    ]
    return max([_end_of_last(restricting, end), *rises], key=lambda place: place.at)


def _end_of_last(restricting: tuple[Switch, ...], limit: Position) -> Place:
    last = max(restricting, key=lambda switch: switch.end)
    return Place(min(last.end, limit), msg("place.switch-end", name=last.name))


def _line_speed_changes(leg: Leg, end: Position) -> Iterator[tuple[Position, Speed, Speed]]:
    for before, after in pairwise(leg.line_speeds):
        if leg.start <= after.at < end:
            yield after.at, before.speed, after.speed
