"""Events that cannot follow those before them: the log has lost one, or begins wrongly."""

from collections.abc import Iterator

from lp_calc.core.notices import Notice, notice
from lp_calc.reversal.move import Move
from lp_calc.texts import msg

# Each event that ends a state, with the event that begins it.
_BEGUN_BY = {"cleared": "occupied", "fault_cleared": "fault", "route_cancelled": "route_set"}


def contradictions(move: Move) -> Iterator[Notice]:
    second_route = ("route_set", move.second_route)
    holding = {("occupied", name) for name in move.occupied}
    is_spent = False  # the second route may end with no cancelling, and so be set again
    was_set = False
    for number, event in enumerate(move.events, start=1):
        state = (_BEGUN_BY.get(event.kind, event.kind), event.name)
        facts = {"number": number, "event": msg(f"event.{event.kind}", name=event.name)}
        if event.kind in _BEGUN_BY:
            if state not in holding:
                lost = msg(f"event.{state[0]}", name=event.name)
                yield notice("finding.log-contradicts", event.where, lost=lost, **facts)
            holding.discard(state)
        elif event.kind in ("occupied", "fault") or state == second_route:
            if state in holding and not (state == second_route and is_spent):
                [ending] = (end for end, start in _BEGUN_BY.items() if start == event.kind)
                lost = msg(f"event.{ending}", name=event.name)
                yield notice("finding.log-contradicts", event.where, lost=lost, **facts)
            holding.add(state)
        if event.name in (move.signal, move.second_route):
            is_spent = event.kind in ("aspect_ended", "unlocked")
            was_set |= second_route in holding
            if is_spent and not was_set:
                lost = msg("event.route_set", name=move.second_route)
                yield notice("finding.log-contradicts", event.where, lost=lost, **facts)
