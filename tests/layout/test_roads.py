"""The tracks that a road meets. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from fractions import Fraction

from tests.sketches import LOOP, MAIN, SECOND, crossing, crossover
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
    assert codes(station(*LOOP, crossing(10.4, 20)).warnings) == ["unlisted-track"]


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
