"""What the file leaves unsaid, each with the move as it would be at the worst."""

from collections.abc import Iterator
from dataclasses import replace

from lp_calc.core.notices import Notice, notice
from lp_calc.reversal.move import CONTROLLED, Move


def worst_cases(move: Move) -> Iterator[tuple[Notice, Move]]:
    unstated = [s for s in move.sections if any(getattr(s, key) is None for key in CONTROLLED)]
    if unstated:
        keys = [key for key in CONTROLLED if any(getattr(s, key) is None for s in unstated)]
        sections = tuple(replace(s, switches=True) if s in unstated else s for s in move.sections)
        facts = {"sections": [each.name for each in unstated], "keys": keys}
        finding = notice("finding.section-unstated", unstated[0].where, **facts)
        yield finding, replace(move, sections=sections)
    if unstated := [section for section in move.lead if section.switches is None]:
        lead = tuple(replace(s, switches=True) if s in unstated else s for s in move.lead)
        facts = {"sections": [each.name for each in unstated], "keys": ["switches"]}
        finding = notice("finding.section-unstated", unstated[0].where, **facts)
        yield finding, replace(move, lead=lead)
    if not move.occupied_is_stated:
        # A section's first event tells what it was before.
        seen = {event.name for event in move.events if event.kind in ("occupied", "cleared")}
        unseen = tuple(each.name for each in move.to_be_cleared if each.name not in seen)
        finding = notice("finding.occupied-unstated", move.where, sections=unseen)
        yield finding, replace(move, occupied=unseen)
