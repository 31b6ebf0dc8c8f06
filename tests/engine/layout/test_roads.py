"""The tracks that a road meets. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from fractions import Fraction

import pytest

from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    placed,
    refused,
    road,
    switch,
    warned,
)
from tests.support import (
    codes,
    station,
)


def test_skew_crossing_has_a_position_for_each_track():
    result = station(MAIN, SECOND, crossing("{1: 10.003, 2: 10.013}", 30, "[1, 2]"))
    assert [float(a.strike_in_km) for a in result.approaches] == [9.4, 10.606, 9.41, 10.616]


def test_crossing_between_the_joints_is_on_the_crossover_too():
    items = MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.3)
    result = station(*items, crossing("{1: 10.2, 2: 10.21}", 30, "[1, 2]"))
    over = [each for each in result.approaches if each.track == "V1-V2"]
    # The edges are the outer ones of both tracks, and 60 m of switch cost 60 m.
    assert [(a.direction, a.lp_m, float(a.strike_in_km)) for a in over] == [
        ("rising", 540, 9.657),
        ("falling", 540, 10.753),
    ]
    assert {a.track for a in station(*items, crossing(10.2, 30, "[V1-V2]")).approaches} == {"V1-V2"}


def test_branch_beside_a_crossing():
    assert {a.track for a in station(*LOOP, crossing(10.12, 20)).approaches} == {"1", "3"}
    assert codes(station(*LOOP, crossing(10.4, 20)).design.warnings) == ["unlisted-track"]


def test_crossing_inside_a_switch_is_on_both_legs_whichever_is_listed():
    assert {a.track for a in station(*LOOP, crossing(10.12, 20, "[3]")).approaches} == {"1", "3"}
    result = station(
        MAIN,
        "track: B, from: 37, line_speed: 72",
        "switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 36, to_track: B, continues_as: 40",
        crossing(10.03, 30),
    )
    # From the branch the edge is at km 39.967, after 17 m of the switch.
    [from_branch] = [a for a in result.approaches if (a.track, a.direction) == ("B", "rising")]
    assert (from_branch.lp_m, from_branch.strike_in_km) == (583, Fraction("39.384"))


#  ── 1 ── V1 ────────      V1 is km 10.000 to 10.065, and V3 km 10.045 to 10.110.
#           ╲── V3 ─── 3
#                ╲──── 5
LADDER = [
    MAIN,
    "track: 3, to: 15, line_speed: 72",
    "track: 5, to: 15, line_speed: 72",
    switch("V1", 1, 10, 10.065, 3),
    switch("V3", 3, 10.045, 10.11, 5),
]


@pytest.mark.parametrize(
    ("at", "listed", "met"),
    [
        (10.055, "[1]", "135"),
        (10.055, "[5]", "135"),
        (10.067, "[1]", "135"),  # the edge is 1 m inside V1
        (10.068, "[1]", "1"),
        (10.068, "[5]", "35"),
        (10.044, "[1]", "13"),  # the axis is before V3, so trains for 5 pass it on 3
        (10.044, "[5]", "13"),
        (9.998, "[3]", "1"),
        (10, "[1]", "13"),
    ],
)
def test_road_lies_on_every_leg_that_it_overlaps(at, listed, met):
    assert placed("P1", *LADDER, road(at, listed)) == {track: [at] for track in met}


@pytest.mark.parametrize(
    ("at", "unlisted"), [(9.997, ""), (9.998, ""), (10.042, ""), (10.067, ""), (10.068, "35")]
)
def test_only_a_track_that_the_road_does_not_meet_is_pointed_out(at, unlisted):
    assert warned(*LADDER, road(at)) == [(8, "unlisted-track", "P1", each) for each in unlisted]


def test_road_that_ends_before_a_listed_branch_begins_is_an_error():
    assert refused(*LADDER, road(9.997, "[1, 3]")) == [(8, "off-track", 9997, "3", 10000, 15000)]
    assert refused(*LADDER, road(9.997, "[3, 1]")) == [(8, "off-track", 9997, "3", 10000, 15000)]
    assert refused(MAIN, road(15.001)) == [(4, "off-track", 15001, "1", 5000, 15000)]


def test_not_on_says_that_the_road_misses_a_track():
    assert warned(*LADDER, road(11, more=", not_on: [3]")) == [(8, "unlisted-track", "P1", "5")]
    assert warned(*LADDER, road(11, "[1, 5]", ", not_on: 3")) == []
    assert refused(*LADDER, road(11, more=", not_on: [7]")) == [(8, "unknown-name", "track", "7")]


@pytest.mark.parametrize(("at", "listed"), [(10.055, "[1]"), (11, "[1, 5]")])
def test_not_on_cannot_take_the_road_off_a_track_that_it_meets(at, listed):
    errors = refused(*LADDER, road(at, listed, ", not_on: [5]"))
    assert errors == [(8, "road-not-missed", "P1", "5")]


# V1 is km 10.100 to 10.160 in track 1, and V2 km 10.240 to 10.300 in track 2.
DOUBLE = [MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.3)]


@pytest.mark.parametrize(
    ("at", "more", "met"),
    [
        (10.2, "", ["1", "V1-V2"]),
        (10.2, ", not_on: [V2-V1]", ["1"]),
        (10.238, "", ["1", "2", "V1-V2"]),
        (10.302, "", ["1", "2"]),
        (10.303, "", ["1"]),
        (10.097, "", ["1"]),
    ],
)
def test_road_spreads_over_a_crossover(at, more, met):
    assert placed("P1", *DOUBLE, road(at, more=more)) == {track: [at] for track in met}


def test_crossover_is_not_pointed_out_apart_from_its_tracks():
    third = "track: 4, from: 5, to: 15, line_speed: 72"
    assert [each[3] for each in warned(*DOUBLE, third, road(10.2, "[4]"))] == ["1", "2"]


def test_skew_road_is_kept_on_a_crossover_that_only_one_of_its_positions_lies_on():
    #  Level with track 1 the road is 2 m inside the crossover, and level with track 2 it is
    #  4 m past its end. Trains over the crossover must still meet it.
    items = *DOUBLE, road("{1: 10.102, 2: 10.096}", "[1, 2]", width=10)
    [fixture] = [f for f in design(*items).layout.tracks["V1-V2"].fixtures if f.name == "P1"]
    assert (fixture.at, fixture.detail.width) == (10100, 18)
    items = *DOUBLE, road("{1: 10.304, 2: 10.298}", "[1, 2]", width=10)
    [fixture] = [f for f in design(*items).layout.tracks["V1-V2"].fixtures if f.name == "P1"]
    assert (fixture.at, fixture.detail.width) == (10300, 18)


def test_listed_tracks_keep_their_own_positions_inside_one_switch():
    assert placed("P1", *LADDER, road("{1: 10.02, 3: 10.03}", "[1, 3]")) == {
        "1": [10.02],
        "3": [10.03],
    }


def test_way_that_changes_track_under_a_skew_road_passes_it_once():
    result = station(*LADDER, road("{1: 9.999, 3: 10.002}", "[1, 3]"))
    found = [(a.track, a.direction, a.route_chains) for a in result.approaches]
    assert [each for each in found if each[0] == "3"] == [
        ("3", "falling", (("(3 to)-(1 from)",),)),
        ("3", "falling", (("(5 to)-(1 from)",),)),
    ]


@pytest.mark.parametrize(
    ("far", "expected"), [(11.1, []), (11.101, [(5, "unusual-skew", 11000, 11101)])]
)
def test_positions_too_far_apart_for_a_skew_road_are_pointed_out(far, expected):
    assert warned(MAIN, SECOND, road(f"{{1: {far}, 2: 11}}", "[1, 2]")) == expected


@pytest.mark.parametrize("at", ["{1: 11}", "{1: 11, 2: 11, 3: 11}"])
def test_positions_by_track_are_for_the_listed_tracks(at):
    assert refused(MAIN, SECOND, road(at, "[1, 2]")) == [(5, "skew-tracks", ("1", "2"))]


def test_crossover_cannot_have_two_positions_under_its_two_names():
    errors = refused(*DOUBLE, road("{V1-V2: 10.2, V2-V1: 10.21}", "[V1-V2]"))
    assert errors == [(7, "skew-tracks", ("V1-V2",))]


@pytest.mark.parametrize("past", [0, 1])
def test_road_spreads_over_the_join_of_two_tracks(past):
    #  ── 1 ──┤├── X ── V1 ──      The road's edge reaches 1 m past V1's fouling point.
    #  ── B ───────────╱
    items = (
        MAIN,
        "track: X, from: 20, to: 30, line_speed: 72",
        "track: B, from: 15, line_speed: 72",
        "km_change: 15, track: 1, to_track: X, continues_as: 20",
        switch("V1", "X", 20.05, (20000 + past) / 1000, "B"),
    )
    over, up_to = (14998 + past) / 1000, (14997 + past) / 1000
    assert placed("P1", *items, road(over)) == {"1": [over], "B": [(19998 + past) / 1000]}
    assert placed("P1", *items, road(up_to)) == {"1": [up_to]}


def test_road_at_the_throat_of_a_turning_loop_is_passed_twice_on_one_track():
    loop = (
        "track: 1, from: 5, to: 11, line_speed: 72",
        switch("V1", 1, 10, 10.05, "to_track: 1, continues_as: 11"),
    )
    assert placed("P1", *loop, road(10.03)) == {"1": [10.03, 10.97]}
    assert placed("P1", *loop, road(10.97)) == {"1": [10.03, 10.97]}


def test_road_lies_on_every_leg_of_a_slip_and_of_a_diamond():
    slip = "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: {}"
    ends = MAIN, "track: 3, from: 5, line_speed: 72", "track: 4, to: 15, line_speed: 72"
    ends += (slip.format("3, to_track: 4"),)
    assert placed("P1", *ends, road(10.098)) == {"1": [10.098], "3": [10.098]}
    assert placed("P1", *ends, road(10.202, "[4]")) == {"1": [10.202], "4": [10.202]}
    assert placed("P1", *ends, road(10.149, "[4]")) == {"1": [10.149], "3": [10.149]}
    diamond = "diamond: K1, tracks: [1, 2], fouling_1: 10.1, fouling_2: 10.2"
    for across in (slip.format("2, to_track: 2"), diamond):
        for at, listed in ((10.098, "[1]"), (10.202, "[1]"), (10.098, "[2]"), (10.202, "[2]")):
            assert placed("P1", MAIN, SECOND, across, road(at, listed)) == {"1": [at], "2": [at]}
        assert placed("P1", MAIN, SECOND, across, road(10.097)) == {"1": [10.097]}
        assert placed("P1", MAIN, SECOND, across, road(10.203, "[2]")) == {"2": [10.203]}


def test_listed_branch_may_begin_under_the_road():
    assert placed("P1", *LADDER, road(9.998, "[1, 3]")) == {"1": [9.998]}


def test_skew_is_checked_past_a_jump_too():
    items = MAIN, SECOND, "km_change: 8, continues_as: 9, tracks: [1, 2]"
    assert warned(*items, road("{1: 11.2, 2: 11}", "[1, 2]")) == [(6, "unusual-skew", 11000, 11200)]


@pytest.mark.parametrize(("track", "at"), [("1", 10.17), ("2", 10.23)])
def test_road_spreads_onto_a_crossover_whose_tracks_have_had_different_jumps(track, at):
    items = (
        MAIN,
        "km_change: 8, continues_as: 9, track: 1",
        "track: 2, from: 9.5, to: 15, line_speed: 72",
        *DOUBLE[2:],
    )
    assert placed("P1", *items, road(at, f"[{track}]")) == {track: [at], "V1-V2": [at]}


@pytest.mark.parametrize(("end", "passes"), [(10.21, [10.03, 10.18]), (10.209, [10.03])])
def test_loop_of_150_m_is_the_shortest_that_passes_a_road_twice(end, passes):
    loop = (
        f"track: 1, from: 5, to: {end}, line_speed: 72",
        switch("V1", 1, 10, 10.05, f"to_track: 1, continues_as: {end}"),
    )
    assert placed("P1", *loop, road(10.03)) == {"1": passes}
