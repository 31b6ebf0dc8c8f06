"""The ordinary release: section by section, behind the tail of the move."""

from collections.abc import Iterator

from lp_calc.reversal.move import Move


def sections_left(move: Move) -> Iterator[frozenset[str]]:
    """After each event, the sections that the move has entered and left, and that are sound.

    A section is left when it clears with the next one occupied and the one before it clear.
    Any other clearing may be a loss of shunt, or the move backing out.
    """
    names = [section.name for section in move.sections]
    occupied, entered = set(move.occupied), set(move.entered_at_first)
    left: set[str] = set()
    faults: set[str] = set()
    for event in move.events:
        name = event.name
        match event.kind:
            case "occupied":
                occupied.add(name)
                entered.add(name)
                left.discard(name)
            case "cleared":
                if name in entered and name in names[:-1]:
                    index = names.index(name)
                    if names[index + 1] in occupied and occupied.isdisjoint(names[:index][-1:]):
                        left.add(name)
                occupied.discard(name)
                entered.discard(name)
            case "route_set" if name == move.first_route:
                entered.clear()
                left.clear()
            case "fault":
                faults.add(name)
            case "fault_cleared":
                faults.discard(name)
        yield frozenset(() if move.first_route in faults else left - faults)
