"""Clause 2: the caps on the allowed speed of a train that passes a calling-on signal."""

from typing import NamedTuple

from lp_calc.core.exact import Length, Position, Speed
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.model.path import Landmark, Leg, Signal
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.profile.pieces import Piece
from lp_calc.texts import Message, msg


class CallingOn(NamedTuple):
    caps: tuple[Piece, ...]
    remarks: tuple[Message, ...]
    warnings: tuple[Notice, ...] = ()


def calling_on(
    leg: Leg, signal: Signal, balise: Landmark, following: Signal | None, rules: RuleReader
) -> CallingOn:
    """Clause 2: the calling-on speed up to the balise group, then clause 2.1 or 2.2."""
    cause = msg("cause.calling-on", signal=signal.name, balise=balise.name)
    to_balise = Piece(leg.start, balise.at, rules["calling_on_speed"], "2", cause)
    if following and leg.within_station:
        rest = within_station(balise, following, rules)
    else:
        rest = onto_line(leg, balise, signal, rules)
    return rest._replace(caps=(to_balise, *rest.caps))


def at_block_signal(signal: Signal) -> CallingOn:
    """SŽ D1, article 138 (16): here the aspect orders no running on sight, so it caps nothing."""
    warning = notice("warning.calling-on-at-block", signal.where, signal=signal.name)
    return CallingOn((), (warning.message,), (warning,))


def within_station(balise: Landmark, following: Signal, rules: RuleReader) -> CallingOn:
    """Clause 2.1: from the balise group, the following route's speed; far from it, less."""
    speed, distance = rules["on_sight_station_speed"], rules["on_sight_distance"]
    on_sight = _on_sight(balise, following.name, following.at, speed, distance, "2.1")
    if following.signal_speed is None:
        remark = msg("remark.no-signal-speed", signal=following.name)
        return on_sight._replace(remarks=(*on_sight.remarks, remark))
    cause = msg("cause.signal-speed", signal=following.name)
    signalled = Piece(balise.at, following.at, following.signal_speed, "2.1", cause)
    return on_sight._replace(caps=(signalled, *on_sight.caps))


def onto_line(leg: Leg, balise: Landmark, signal: Signal, rules: RuleReader) -> CallingOn:
    """Clause 2.2: from the balise group, the line speed; far from the location marker, less."""
    block = leg.next_signal if leg.next_signal and leg.next_signal.kind == "block" else None
    marker = leg.first("marker") or block
    if marker is None:
        warning = notice("warning.no-marker", signal.where, route=leg.name)
        return CallingOn((), (warning.message,), (warning,))
    speed, distance = rules["on_sight_line_speed"], rules["on_sight_distance"]
    return _on_sight(balise, marker.name, marker.at, speed, distance, "2.2")


def _on_sight(
    balise: Landmark, name: str, at: Position, speed: Speed, distance: Length, clause: str
) -> CallingOn:
    gap = at - balise.at
    facts = {"clause": clause, "balise": balise.name, "name": name, "gap": gap, "limit": distance}
    if gap <= distance:
        return CallingOn((), (msg("remark.balise-near", **facts),))
    cause = msg("cause.on-sight", name=name, distance=distance)
    cap = Piece(balise.at, at - distance, speed, clause, cause)
    return CallingOn((cap,), (msg("remark.balise-far", **facts),))
