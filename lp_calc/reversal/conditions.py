"""The letter's conditions, one function for each."""

from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.reversal.move import Move
from lp_calc.texts import Message, msg


class SignalPosition(NamedTuple):
    clause: str | None  # aa, ab or ac; None where the signal's place does not qualify
    reason: Message


@dataclass(frozen=True)
class State:
    occupied: frozenset[str]
    entered: bool  # the move has reached the first route
    doubtful: frozenset[str] = frozenset()  # clear, but only by a loss of shunt
    faults: frozenset[str] = frozenset()
    second_route_set: bool = False
    aspect_ended: bool = False
    behind_unlocked: bool = False  # the section behind the signal, from the first route


def place_of_signal(move: Move) -> SignalPosition:
    """Phase 1 a): aa inside the first route, ab level with its start, ac further back."""
    names = [section.name for section in move.sections]
    if move.in_front in names[1:]:
        return SignalPosition("aa", msg("reversal.inside"))
    if move.in_front == names[0]:
        return SignalPosition("ab", msg("reversal.level"))
    if not move.lead:
        return SignalPosition(None, msg("reversal.past-the-end"))
    return place_before_route(move)


def place_before_route(move: Move) -> SignalPosition:
    """Phase 1 ac): across switchless sections of the throat, or across a station track."""
    places = {section.place for section in move.lead}
    if any(section.switches for section in move.lead) or places not in (
        {"throat"},
        {"station_track"},
    ):
        return SignalPosition(None, msg("reversal.lead-unfit"))
    if all(s.detection == "axle_counter" for s in move.to_be_cleared if s in move.sections):
        return SignalPosition("ac", msg("reversal.axle-counters"))
    controlled = [s.name for s in move.sections if s.switches or s.derailers or s.crossing]
    if controlled:
        return SignalPosition(None, msg("reversal.needs-axle-counters", sections=controlled))
    return SignalPosition("ac", msg("reversal.nothing-controlled"))


def first_phase(move: Move, place: SignalPosition, state: State) -> dict[str, bool]:
    """Phase 1: conditions a) to d), which must hold together."""
    return {
        "1a": place.clause is not None and state.second_route_set and not state.aspect_ended,
        "1b": move.in_front in state.occupied,
        "1c": move.behind not in state.occupied,
        "1d": state.entered and not state.faults,
    }


def second_phase(move: Move, state: State) -> dict[str, bool]:
    """Phase 2: its three conditions, which must hold together after phase 1."""
    return {
        "2a": (state.occupied | state.doubtful).isdisjoint(s.name for s in move.to_be_cleared),
        "2b": move.behind in state.occupied,
        "2c": state.aspect_ended,
    }
