"""Jumps and branch lines' own kilometres. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from fractions import Fraction

import pytest

from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    facts,
    placed,
    refused,
    road,
    switch,
    warned,
)
from tests.support import (
    codes,
    errors_of,
    station,
)


@pytest.mark.parametrize(
    ("branch", "joint", "at", "direction"),
    [("from: 0, to: 3", 0, 0.203, "rising"), ("from: 37", 40, 39.797, "falling")],
)
def test_branch_line_with_its_own_kilometrage(branch, joint, at, direction):
    result = station(
        MAIN,
        f"track: B, {branch}, line_speed: 72",
        "switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 36, to_track: B, "
        f"continues_as: {joint}",
        crossing(at, 30, "[B]"),
    )
    [onto] = [each for each in result.approaches if each.direction == direction]
    assert (onto.lp_m, onto.strike_in_km) == (550, Fraction("9.65"))


def test_jump_in_the_kilometrage():
    result = station(
        MAIN,
        "km_change: 10, continues_as: 10.2, track: 1",
        crossing(10.303, 30),
        crossing(9.897, 30, name="P2"),
    )
    assert [float(each.strike_in_km) for each in result.approaches] == [9.5, 10.906, 9.294, 10.7]


@pytest.mark.parametrize(("side", "rising_km"), [("before", 9.3), ("after", 9.5)])
def test_kilometres_that_stand_twice(side, rising_km):
    jump = "km_change: 10, continues_as: 9.8, track: 1"
    result = station(MAIN, jump, f"{crossing(9.903, 30)}, km_side: {side}")
    assert float(result.approaches[0].strike_in_km) == rising_km


def test_jump_that_a_neighbouring_track_lacks_is_pointed_out():
    def warned(tracks, *items):
        jump = f"km_change: 10.3, continues_as: 10.4, tracks: {tracks}"
        result = station(*items, jump, crossing(12, 20))
        lacking = [each for each in result.warnings if each.code == "jump-on-one-track"]
        return [each.message.text().split()[1] for each in lacking]

    assert [warned(tracks, *LOOP) for tracks in ("[1]", "[3]", "[1, 3]")] == [["3"], ["1"], []]
    double = MAIN, SECOND, *crossover("V1", "V2", (1, 2), 9.1, 9.3)
    assert [warned(tracks, *double) for tracks in ("[2]", "[1, 2]")] == [["1"], []]


def test_kilometrage_that_begins_anew():
    track = (
        "track: 1, from: 100, to: 4, line_speed: 72",
        "km_change: 103, continues_as: 0, track: 1",
    )
    result = station(*track, crossing(0.103, 30))
    assert [float(each.strike_in_km) for each in result.approaches] == [102.5, 0.706]


def test_range_that_runs_off_its_track_is_pointed_out():
    result = station(MAIN, "line_speed: 36, track: 1, from: 8, to: 85", crossing(10, 30))
    assert codes(result.warnings) == ["range-off-track"]


def test_tracks_joined_end_to_end_with_opposite_kilometrage():
    result = station(
        MAIN,
        "track: X, from: 20, to: 30, line_speed: 36",
        "km_change: 15, track: 1, to_track: X, continues_as: 30",
        crossing(29.897, 30, "[X]"),
    )
    assert {a.direction: float(a.strike_in_km) for a in result.approaches} == {
        "falling": 14.6,
        "rising": 29.594,
    }


def test_jumps_follow_each_other_where_the_kilometres_begin_anew():
    track = design(
        "track: 1, from: 100, to: 4, line_speed: 72",
        "km_change: 2, continues_as: 2.5, track: 1",
        "km_change: 103, continues_as: 0, track: 1",
    ).layout.tracks["1"]
    assert (track.end - track.start, track.chainage_at(track.start + 5100)) == (6500, 2600)


def test_jumps_on_a_branch_follow_its_kilometres_from_the_switch():
    track = design(
        MAIN,
        "track: 3, to: 14, line_speed: 72",
        switch("V1", 1, 10, 10.05, 3),
        "km_change: 12, continues_as: 12.2, tracks: [1, 3]",
        "km_change: 11, continues_as: 11.1, tracks: [3, 1]",
    ).layout.tracks["3"]
    assert [run.at for run in track.kilometrage] == [10000, 11000, 11900]


def test_jump_inside_another_jump_is_an_error():
    kms = (9, 9.5), (9.5, 9.6), (8, 8.1)
    jumps = [f"km_change: {a}, continues_as: {b}, track: 1" for a, b in kms]
    assert refused(MAIN, *jumps[:2]) == refused(MAIN, *jumps) == [(5, "km-skipped", 9500, "1")]


@pytest.mark.parametrize("km", [5, 14.9, 15])
def test_jump_at_a_tracks_end_is_an_error(km):
    [error] = refused(MAIN, f"km_change: {km}, continues_as: {km + 0.1:.1f}, track: 1")
    assert error[:3] == (3, "track-extent", "1")


def test_jump_on_an_unknown_track_gives_one_error():
    jump = "km_change: 9, continues_as: 19, tracks: [1, 7]"
    assert refused(MAIN, jump, road(20)) == [(4, "unknown-name", "track", "7")]


def test_ends_may_be_typed_in_either_order():
    track = design("track: 1, from: 15, to: 5, line_speed: 72").layout.tracks["1"]
    assert (track.start, track.end) == (5000, 15000)
    assert refused("track: 1, from: 5, to: 5, line_speed: 72") == [
        (3, "track-extent", "1", 5000, 5000)
    ]
    assert refused("track: 1, from: 5, line_speed: 72") == [(3, "open-track", "1", "to")]
    assert refused("track: 1, to: 5, line_speed: 72") == [(3, "open-track", "1", "from")]


def test_kilometre_at_a_jump_and_its_side():
    jump = "km_change: 10, continues_as: 9.5, track: 1"
    track = design(MAIN, jump).layout.tracks["1"]
    assert [track.typed_km(at) for at in (9499, 9500, 10000, 10500, 10501)] == [
        (9499, None),
        (9500, "before"),
        (9500, "after"),
        (10000, "after"),
        (10001, None),
    ]
    skip = "km_change: 10, continues_as: 10.5, track: 1"
    for km in (10, 10.5):
        assert placed("M", MAIN, skip, f"marker: M, track: 1, at: {km}") == {"1": [10.5]}


def test_kilometre_that_stands_twice_needs_no_side_where_the_track_has_it_once():
    items = (
        "track: 1, from: 9.7, to: 15, line_speed: 72",
        "km_change: 10, continues_as: 9.5, track: 1",
    )
    assert design(*items, "marker: M, track: 1, at: 9.6").layout.tracks["1"].fixtures[0].at == 10100


@pytest.mark.parametrize(
    ("other", "lacks"),
    [
        ("from: 5, to: 15", True),
        ("from: 5, to: 10.1", True),
        ("from: 10.1, to: 15", True),
        ("from: 5, to: 10", False),
        ("from: 10.2, to: 15", False),
    ],
)
def test_unjoined_track_that_lacks_a_jump_is_pointed_out(other, lacks):
    items = (
        MAIN,
        f"track: 2, {other}, line_speed: 72",
        "km_change: 10, continues_as: 10.2, track: 1",
    )
    assert warned(*items) == [(5, "jump-on-one-track", "2")] * lacks


def test_equal_jumps_of_two_tracks_may_be_two_items():
    jumps = [f"km_change: 10, continues_as: 9.5, track: {track}" for track in (1, 2)]
    assert warned(MAIN, SECOND, *jumps, road(9.8, "[1, 2]", ", km_side: after")) == []


def test_branch_with_its_own_kilometres_needs_no_jump():
    branch = "track: B, from: 8, to: 19, line_speed: 72"
    own = switch("V1", 1, 7, 7.05, "to_track: B, continues_as: 8")
    assert warned(MAIN, branch, own, "km_change: 10, continues_as: 10.2, track: 1") == []


@pytest.mark.parametrize(
    ("ends", "more", "fouling", "expected"),
    [
        ("from: 37", "", 10.05, (37000, 40000)),
        ("to: 43", "", 9.95, (40000, 43000)),
        ("from: 37, to: 40", "", 10.05, (37000, 40000)),
        ("from: 37", ", direction: falling", 10.05, (37000, 40000)),
    ],
)
def test_branch_runs_towards_its_stated_end(ends, more, fouling, expected):
    own = switch("V1", 1, 10, fouling, f"to_track: B, continues_as: 40{more}")
    track = design(MAIN, f"track: B, {ends}, line_speed: 72", own).layout.tracks["B"]
    assert (track.start, track.end) == expected


def test_loop_with_no_stated_end_runs_the_switchs_way_unless_told():
    def loop(first, last):
        ends = (
            switch("V1", 1, 10, 10.05, f"to_track: 3, continues_as: {first}"),
            switch("V2", 1, 11, 10.95, f"to_track: 3, continues_as: {last}"),
        )
        return design(MAIN, "track: 3, line_speed: 72", *ends).layout.tracks["3"].joined

    assert loop(40, 41) == {-1: "V1", 1: "V2"}
    assert loop("41, direction: falling", 40) == {1: "V1", -1: "V2"}


@pytest.mark.parametrize(
    ("km", "other", "at_fault"), [(14, 20, ("1", 14000)), (15, 21, ("X", 21000))]
)
def test_tracks_are_joined_only_at_their_ends(km, other, at_fault):
    join = f"km_change: {km}, track: 1, to_track: X, continues_as: {other}"
    [error] = errors_of(design, MAIN, "track: X, from: 20, to: 30, line_speed: 72", join)
    assert facts([error]) == [(5, "branch-misses", *at_fault)]
    assert error.text().endswith("by a crossover.")


def test_end_is_joined_once():
    tracks = [f"track: {name}, from: 20, to: 30, line_speed: 72" for name in "XY"]
    joins = [f"km_change: 15, track: 1, to_track: {name}, continues_as: 20" for name in "XY"]
    assert refused(MAIN, *tracks, *joins) == [(7, "branch-misses", "1", 15000)]


def test_jump_may_lie_at_the_kilometre_with_which_an_earlier_one_continues():
    jumps = (f"km_change: {a}, continues_as: {b}, track: 1" for a, b in ((5, 6), (7, 2), (10, 5)))
    track = design("track: 1, from: 8, to: 9, line_speed: 72", *jumps).layout.tracks["1"]
    # 8 to 10, 5 to 7, 2 to 5, and 6 to 9.
    assert [run.at - track.start for run in track.kilometrage] == [0, 2000, 4000, 7000]
    assert len(set(track.stretches)) == 4


def test_kilometres_may_be_negative():
    items = (
        "track: 1, from: -2, to: 9, line_speed: 72",
        "km_change: -0.5, continues_as: 5, track: 1",
    )
    track = design(*items).layout.tracks["1"]
    assert (track.chainage_at(track.start), track.end - track.start) == (-2000, 1500 + 4000)


def test_branch_whose_joint_is_at_a_jump_has_the_kilometres_of_its_side():
    line = MAIN, "km_change: 10, continues_as: 10.2, track: 1", "track: B, from: 0, line_speed: 72"
    for more, on_branch in (("", 9.9), (", continues_as: 4", 3.9)):
        items = *line, switch("V1", 1, 10, 9.95, f"to_track: B{more}"), road(9.9, "[1, B]")
        assert placed("P1", *items) == {"1": [9.9], "B": [on_branch]}
        assert design(*items).layout.tracks["B"].end == round(on_branch * 1000) + 100


@pytest.mark.parametrize(("km", "lacking"), [(10, []), (12, [(5, "2"), (6, "1")])])
def test_track_with_another_jump_lacks_this_one_unless_both_are_at_one_kilometre(km, lacking):
    jumps = (
        "km_change: 10, continues_as: 10.02, track: 1",
        f"km_change: {km}, continues_as: {km + 0.01}, track: 2",
    )
    assert warned(MAIN, SECOND, *jumps) == [(n, "jump-on-one-track", name) for n, name in lacking]
