"""Switches and turning loops. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

import lp_calc
from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    design,
    facts,
    passages,
    refused,
    rising,
    route_names,
    signal,
    switch,
    switches_of,
    warned,
)
from tests.support import errors_of, station


def test_speed_on_the_straight_leg():
    items = [
        item.replace("to_track: 3", "to_track: 3, straight_speed: 36") if "V2" in item else item
        for item in LOOP
    ]
    assert rising(station(*items, crossing(10.803, 20)))["1", ("L-L1", "L1-S")] == 350


def test_ladder_of_switches_with_joint_against_joint():
    names = route_names(
        MAIN,
        "track: 3, to: 12, line_speed: 36",
        "track: 5, to: 12, line_speed: 36",
        "track: 2, from: 6, line_speed: 36",
        "switch: V0, track: 1, joint: 10.1, fouling: 10.05, speed: 36, to_track: 2",
        "switch: V1, track: 1, joint: 10.1, fouling: 10.15, speed: 36, to_track: 3",
        "switch: V2, track: 3, joint: 10.13, fouling: 10.18, speed: 36, to_track: 5",
        signal("A", 2, 10),
        *(signal(f"L{track}", track, 11) for track in (1, 3, 5)),
    )
    assert [name for name in names if name[0] == "A"] == ["A-L1", "A-L3", "A-L5"]


TURNING = "track: 1, from: 5, to: 11, line_speed: 72"


def test_turning_loop_is_run_either_way_round_and_is_no_variant():
    items = (
        TURNING,
        switch("V1", 1, 10, 10.05, "to_track: 1, continues_as: 11"),
        signal("L", 1, 9.9, "entry"),
        signal("S", 1, 9, direction="falling"),
    )
    routes = switches_of(*items)
    assert [routes[name] for name in routes if name[0] == "L"] == [
        [("V1", "facing", 100, 50, None), ("V1", "trailing", 1050, 50, 36)],
        [("V1", "facing", 100, 50, 36), ("V1", "trailing", 1050, 50, None)],
    ]
    assert not any(each.profile.leg.signal.variant for each in lp_calc.routes(design(*items)))
    assert warned(*items) == []


def test_turning_loop_needs_the_kilometre_of_its_return():
    assert refused(TURNING, switch("V1", 1, 10, 10.05, 1)) == [(4, "loop-without-km", "V1")]


@pytest.mark.parametrize(
    ("fouling", "code"),
    [
        (10, "switch-length"),
        (10.009, "unusual-switch"),
        (10.01, None),
        (10.25, None),
        (10.251, "unusual-switch"),
        (11, "unusual-switch"),
        (11.001, "switch-length"),
    ],
)
def test_switch_of_an_unlikely_length(fouling, code):
    items = MAIN, "track: 3, to: 15, line_speed: 72", switch("V1", 1, 10, fouling, 3)
    quoted = "V1", round(fouling * 1000) - 10000, ("joint", "fouling")
    if code == "switch-length":
        assert refused(*items) == [(5, code, *quoted)]
    else:
        assert warned(*items) == ([(5, code, 10, 250, *quoted)] if code else [])


def test_switch_must_lie_wholly_on_its_track():
    items = MAIN, "track: 3, to: 16, line_speed: 72", switch("V1", 1, 14.99, 15.04, 3)
    assert refused(*items) == [(5, "off-track", 15040, "1", 5000, 15000)]


def test_tracks_know_their_parts_inside_switches():
    tracks = design(*LOOP).layout.tracks
    assert tracks["1"].bodies == tracks["3"].bodies == ((10100, 10150, "V1"), (10650, 10700, "V2"))


def test_branch_must_meet_its_track_at_an_end():
    items = MAIN, SECOND, switch("V1", 1, 10, 10.05, 2)
    [error] = errors_of(design, *items)
    assert facts([error]) == [(5, "branch-misses", "2", 10000)]
    assert error.text().endswith("by a crossover.")


def test_two_switches_that_lead_onto_one_end_are_both_named():
    swapped = switch("V1", 1, 10.15, 10.1, 3)
    [error] = errors_of(design, *LOOP[:2], swapped, LOOP[3])
    assert facts([error]) == [(6, "branch-misses", "3", 10700)]
    assert error.text().endswith("of V1 or V2 swapped?")


def test_switch_may_lie_on_a_track_whose_upper_end_is_another_switch():
    items = (
        MAIN,
        "track: 3, from: 5, line_speed: 72",
        "track: 5, from: 5, line_speed: 72",
        switch("V3", 3, 9.9, 9.85, 5),
        switch("V1", 1, 10, 9.95, 3),
        signal("A", 5, 9),
    )
    assert switches_of(*items)["A-(1 to)"] == [
        ("V3", "trailing", 850, 50, 36),
        ("V1", "trailing", 950, 50, 36),
    ]


def test_ways_through_a_switch_know_their_legs():
    toe, straight, branch = ("1", 10100, -1), ("1", 10100, 1), ("3", 10100, 1)
    assert passages("V1", *LOOP) == {
        (toe, straight): False,
        (straight, toe): False,
        (toe, branch): True,
        (branch, toe): True,
    }
