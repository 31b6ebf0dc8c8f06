"""Replays the events and says from which one the first route may be unlocked.

Where the letter is silent, the route stays locked.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from lp_calc.core.notices import Notice, in_file_order, notice
from lp_calc.reversal.conditions import (
    SignalPosition,
    State,
    first_phase,
    place_of_signal,
    second_phase,
)
from lp_calc.reversal.contradictions import contradictions
from lp_calc.reversal.move import Event, Move
from lp_calc.reversal.passing import sections_left
from lp_calc.reversal.times import times_in_doubt, times_left_out
from lp_calc.reversal.unstated import worst_cases
from lp_calc.texts import Message, msg


class Moment(NamedTuple):
    """The state after an event. `phase` is how many of the two phases are complete."""

    number: int
    event: Event
    phase: int
    missing: tuple[str, ...]  # the conditions that the next phase lacks
    first_phase_at: int | None
    permitted_from: int | None
    loss_of_shunt: bool


@dataclass(frozen=True)
class ReversalCheck:
    move: Move
    place: SignalPosition
    timeline: tuple[Moment, ...]
    outcome: Moment  # at the first unlocking, or with none after the last event
    findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]
    log_in_doubt: bool = False  # so nothing is permitted, whatever the events say

    @property
    def permitted_from(self) -> int | None:
        return self.outcome.permitted_from


def check(move: Move) -> ReversalCheck:
    timeline = replay(move)
    unlockings = _unlockings(move, timeline)
    findings = tuple(_too_early(each, move) for each in unlockings if each.permitted_from is None)
    warnings = tuple(
        notice("warning.loss-of-shunt", each.event.where, name=each.event.name, number=each.number)
        for each in timeline
        if each.loss_of_shunt
    )
    outcome = (unlockings or timeline[-1:])[0]
    permitted = _permitted(move, timeline)
    assumed = (
        finding
        for finding, worst in worst_cases(move)
        if permitted - _permitted(worst, replay(worst))
    )
    doubts = in_file_order(
        (*move.findings, *contradictions(move), *times_in_doubt(move.events), *assumed)
    )
    if doubts:
        timeline = [each._replace(permitted_from=None) for each in timeline]
    return ReversalCheck(
        move,
        place_of_signal(move),
        tuple(timeline),
        timeline[outcome.number - 1],
        (*findings, *doubts),
        (*move.warnings, *warnings, *times_left_out(move.events)),
        bool(doubts),
    )


def _unlockings(move: Move, timeline: list[Moment]) -> list[Moment]:
    moments = zip(timeline, sections_left(move), strict=True)
    return [moment for moment, left in moments if needs_permission(moment.event, move, left)]


def _permitted(move: Move, timeline: list[Moment]) -> set[int]:
    """The unlockings that are permitted, or with none the last event if it is."""
    judged = _unlockings(move, timeline) or timeline[-1:]
    return {moment.number for moment in judged if moment.permitted_from}


def replay(move: Move) -> list[Moment]:
    place = place_of_signal(move)
    state = State(frozenset(move.occupied), entered=bool(move.entered_at_first))
    momentary = losses_of_shunt(move)
    first_at: int | None = None
    second_at: int | None = None
    timeline = []
    for number, event in enumerate(move.events, start=1):
        # Doubt about a section matters, and is reported, only once phase 1 has held.
        was_lost = event.kind == "occupied" and event.name in state.doubtful and bool(first_at)
        doubtful = frozenset(name for name, spell in momentary if number in spell)
        state = replace(_after(state, event, move), doubtful=doubtful)
        if starts_over(event, move):
            first_at = second_at = None
        elif event.kind == "occupied" and any(s.name == event.name for s in move.to_be_cleared):
            second_at = None
        if not (state.second_route_set or second_at):
            first_at = None
        conditions = second_phase(move, state) if first_at else first_phase(move, place, state)
        if all(conditions.values()):
            if first_at:
                second_at = second_at or number
            else:
                first_at, conditions = number, second_phase(move, state)
        missing = () if second_at else tuple(key for key, holds in conditions.items() if not holds)
        phase = bool(first_at) + bool(second_at)
        timeline.append(Moment(number, event, phase, missing, first_at, second_at, was_lost))
    return timeline


def starts_over(event: Event, move: Move) -> bool:
    """After a fault, a cancelled second route or a new first route, both phases are due again."""
    is_first = event.name == move.first_route
    return event.kind in ("fault", "route_cancelled") or (event.kind == "route_set" and is_first)


def needs_permission(event: Event, move: Move, left: frozenset[str]) -> bool:
    """Of the first route, only what the move has `left` behind the signal releases without it."""
    return event.kind == "unlocked" and event.name in move.locked - (move.released_behind & left)


def losses_of_shunt(move: Move) -> list[tuple[str, range]]:
    """Each section of phase 2 that only seemed clear, with the events for which it did.

    A section that is occupied again before the move has left was never really cleared. The move
    has left when the section behind the signal clears after the aspect and the unlocking.
    """
    watched = {section.name for section in move.to_be_cleared}
    numbered = list(enumerate(move.events, start=1))
    unlockings = [n for n, event in numbered if needs_permission(event, move, move.released_behind)]
    cleared: dict[str, int] = {}
    spells = []
    aspect_ended_at = 0
    for number, event in numbered:
        if (event.kind, event.name) == ("aspect_ended", move.signal):
            aspect_ended_at = number
        unlocked = not unlockings or any(aspect_ended_at < each < number for each in unlockings)
        left = (event.kind, event.name) == ("cleared", move.behind) and aspect_ended_at and unlocked
        if left or (event.kind, event.name) == ("route_set", move.first_route):
            cleared.clear()
        elif event.kind == "cleared" and event.name in watched:
            cleared.setdefault(event.name, number)
        elif event.kind == "occupied" and event.name in cleared:
            spells.append((event.name, range(cleared.pop(event.name), number)))
    return spells


def conditions_text(keys: tuple[str, ...]) -> tuple[Message, ...]:
    return tuple(msg(f"condition.{key}") for key in keys)


def _too_early(moment: Moment, move: Move) -> Notice:
    event = moment.event
    return notice(
        "finding.unlocked-too-early",
        event.where,
        name=event.name,
        number=moment.number,
        missing=conditions_text(moment.missing),
        hint=msg("reversal.not-left") if event.name in move.released_behind else "",
    )


def _after(state: State, event: Event, move: Move) -> State:
    match event.kind:
        case "occupied":
            entered = state.entered or move.enters(event.name, state.occupied)
            return replace(state, occupied=state.occupied | {event.name}, entered=entered)
        case "cleared":
            return replace(state, occupied=state.occupied - {event.name})
        case "route_set" if event.name == move.first_route:
            return State(state.occupied, entered=False, faults=state.faults)
        case "route_set":
            return replace(state, second_route_set=True, aspect_ended=False)
        case "route_cancelled":
            return replace(state, second_route_set=False)
        case "unlocked" if event.name in {move.second_route, move.behind} - move.locked:
            return replace(state, second_route_set=False)
        case "unlocked" if event.name == move.behind:
            # The first route's lock goes once, so another unlocking is the second route's.
            still_set = state.second_route_set and not state.behind_unlocked
            return replace(state, second_route_set=still_set, behind_unlocked=True)
        case "aspect_ended" if event.name == move.signal:
            return replace(state, aspect_ended=True)
        case "fault":
            return replace(state, faults=state.faults | {event.name})
        case "fault_cleared":
            return replace(state, faults=state.faults - {event.name})
    return state
