"""Jumps and branch lines' own kilometres. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from fractions import Fraction

import pytest

from tests.sketches import LOOP, MAIN, SECOND, crossing, crossover
from tests.support import (
    codes,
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
