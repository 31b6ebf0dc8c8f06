"""Whatever the order of the events, nothing is unlocked unnoticed that the letter keeps locked."""

import random
from itertools import pairwise

import pytest

from lp_calc.core.notices import Where
from lp_calc.reversal.check import check
from lp_calc.reversal.move import DetectionSection, Event, Move

SECTIONS = "ABCDE"
NOISE = [
    *((kind, name) for kind in ("occupied", "cleared", "unlocked") for name in SECTIONS),
    *((kind, name) for kind in ("fault", "fault_cleared", "route_set") for name in ["R1"]),
    ("route_set", "R2"),
    ("route_cancelled", "R2"),
    ("aspect_ended", "Se"),
    ("unlocked", "R1"),
]


def faultless(stop):
    """The move runs to section `stop`, releasing what it leaves, and reverses."""
    behind, in_front = SECTIONS[stop - 1 : stop + 1]
    events = [("occupied", "A")]
    for left, entered in pairwise(SECTIONS[: stop + 1]):
        events += [("occupied", entered), ("cleared", left), ("unlocked", left)]
    events += [("route_set", "R2"), ("occupied", behind), ("aspect_ended", "Se")]
    return [*events, ("cleared", in_front), ("unlocked", "R1")]


def disturbed(events, chance):
    for _ in range(chance.randrange(1, 5)):
        taken = events.pop(chance.randrange(len(events))) if chance.random() < 0.6 else None
        if not taken or chance.random() < 0.8:
            events.insert(chance.randrange(len(events) + 1), taken or chance.choice(NOISE))
    return chance.sample(events, len(events)) if chance.random() < 0.1 else events


def checked(events, stop, is_shunting):
    happened = tuple(Event(*each, Where("log", n)) for n, each in enumerate(events, start=1))
    sections, in_front, behind = (
        tuple(DetectionSection(name, Where("move")) for name in SECTIONS),
        SECTIONS[stop],
        SECTIONS[stop - 1],
    )
    routes = "R1", is_shunting, sections, (), "Se", in_front, behind, "R2"
    return check(Move("", *routes, (), happened, Where("move"), occupied_is_stated=True))


def latest(events, name, *kinds):
    return next((kind for kind, each in events[::-1] if each == name and kind in kinds), None)


def is_occupied(events, name):
    return latest(events, name, "occupied", "cleared") == "occupied"


def both_phases_have_held(events, stop, is_shunting):
    """The letter, read straight: some moment of phase 1, and a later one of phase 2."""
    behind, in_front = SECTIONS[stop - 1 : stop + 1]
    moments = [events[:count] for count in range(1, len(events) + 1)]
    first = [
        len(so_far)
        for so_far in moments
        if latest(so_far, "R2", "route_set", "route_cancelled") == "route_set"
        and is_occupied(so_far, in_front)
        and not is_occupied(so_far, behind)
        and latest(so_far, "R1", "fault", "fault_cleared") != "fault"
    ]
    return any(
        is_occupied(so_far, behind)
        and not any(is_occupied(so_far, s) for s in SECTIONS[stop : -1 if is_shunting else None])
        and ("aspect_ended", "Se") in so_far[first[0] :]
        for so_far in (moments[first[0] :] if first else [])
    )


@pytest.mark.slow
@pytest.mark.parametrize("is_shunting", [False, True])
@pytest.mark.parametrize("stop", [1, 2, 3])
def test_every_unlocking_is_permitted_or_ordinary_or_a_finding(stop, is_shunting):
    assert checked(faultless(stop), stop, is_shunting).findings == ()
    chance, seen = random.Random(stop), set()
    for _ in range(250):
        events = disturbed(faultless(stop), chance)
        findings = checked(events, stop, is_shunting).findings
        found = {each.where.line for each in findings if each.code == "unlocked-too-early"}
        unlockings = {n: name for n, (kind, name) in enumerate(events, 1) if kind == "unlocked"}
        assert found <= unlockings.keys(), events
        for number, name in unlockings.items():
            before = events[:number]
            has_left = ("occupied", name) in before and not is_occupied(before, name)
            if number in found:
                seen.add("finding")
            elif has_left and name in SECTIONS[:stop]:
                seen.add("ordinary")
            else:
                assert both_phases_have_held(before, stop, is_shunting), (number, events)
                seen.add("permitted")
    assert seen == {"finding", "ordinary", "permitted"}
