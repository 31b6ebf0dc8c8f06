"""Where the points go. In `loop_station` the last 400 m to the road take 20 s."""

from fractions import Fraction

import pytest

import lp_calc
from tests.engine.crossing.layouts import (
    FAULTS,
    loop_station,
    places,
    point,
    road,
    signal,
    turning_loop,
)
from tests.support import codes, station


def detector(track, at, name="D1"):
    return f"detector: {name}, track: {track}, at: {at}"


def proposed(*items, reach=300):
    return lp_calc.propose_strike_ins(station(*items), reach, direction="rising").points


def test_each_converging_line_gets_its_point():
    result = lp_calc.calculate(FAULTS / "two-lines-converge.yaml")
    points = lp_calc.propose_strike_ins(result).points
    assert [(p.crossing, p.track, p.direction, float(p.km), p.moved_m) for p in points] == [
        ("P1", "1", "rising", 8.863, 0),
        ("P1", "B", "rising", 9.053, 0),
        ("P1", "1", "falling", 11.537, 0),
    ]


@pytest.mark.parametrize(
    ("time", "expected"),
    [
        (20, [("1", 11.1, 11.1, None)]),  # V2's joint is clear of it
        (20.05, [("1", 11.04, 11.099, "V2"), ("3", 11.04, 11.099, "V2")]),
        (26, [("1", 10.98, 10.98, None), ("3", 11.04, 11.04, None)]),
        (50, [("1", 10.5, 10.5, None), ("3", 10.8, 10.8, None)]),
        (57, [("1", 10.36, 10.36, None), ("3", 10.73, 10.73, None)]),
        # At V1's joint, track 1's point serves the trains into track 3 as well.
        (57.05, [("1", 10.3, 10.359, "V1")]),
        (60, [("1", 10.3, 10.3, None)]),
        (100, [("1", 9.5, 9.5, None)]),
    ],
)
def test_points_move_out_until_they_are_clear_of_the_switches(time, expected):
    assert places(proposed(*loop_station(), road(11.5, time))) == expected


def test_point_on_a_branch_moves_onto_the_switchs_own_track():
    only_3 = *loop_station(), "route: L1-S, excluded: not set"
    [moved] = proposed(*only_3, road(11.5, 97))
    assert (moved.track, moved.km, moved.required_track, moved.required_km, moved.moved_m) == (
        "1",
        Fraction("10.3"),
        "3",
        Fraction("10.33"),
        30,
    )
    [exact] = proposed(*only_3, road(11.5, 100))
    assert (exact.track, exact.required_track, exact.clear_of) == ("1", "1", None)


def test_point_moves_on_through_overlapping_switches_and_becomes_one_on_each_leg():
    third = (
        "track: 5, from: 5, line_speed: 72",
        "switch: V3, track: 1, joint: 11.05, fouling: 11.01, speed: 72, to_track: 5",
    )
    assert set(places(proposed(*loop_station(72), *third, road(11.5, 21)))) == {
        ("1", 11.01, 11.08, "V3"),
        ("5", 11.01, 11.08, "V3"),
        ("3", 11.04, 11.08, "V2"),
    }


def test_point_is_clear_of_a_switch_whose_joint_its_trains_never_reach():
    # V9's fouling point lies before V1's joint, where the trains into track 3 turn off.
    other = (
        "track: B, from: 5, line_speed: 72",
        "switch: V9, track: 1, joint: 10.33, fouling: 10.27, speed: 72, to_track: B",
        "route: L1-S, excluded: not set",
    )
    assert places(proposed(*loop_station(), *other, road(11.5, 100.5))) == [
        ("1", 10.27, 10.29, "V9")
    ]


@pytest.mark.parametrize(
    ("at", "reach", "km", "name"),
    [
        (9.501, 300, 9.5, None),  # too near
        (9.5, 300, 9.5, "D1"),
        (9.2, 300, 9.2, "D1"),
        (9.199, 300, 9.5, None),
        (9.199, 301, 9.199, "D1"),
        (9.5, 0, 9.5, "D1"),
    ],
)
def test_detector_is_taken_within_reach(at, reach, km, name):
    points = proposed(*loop_station(), road(11.5, 100), detector(1, at), reach=reach)
    assert places(points) == [("1", km, 9.5, name)]


def test_default_reach_is_300_m():
    def km(at):
        result = station(*loop_station(), road(11.5, 100), detector(1, at))
        return float(lp_calc.propose_strike_ins(result).points[0].km)

    assert (km(9.2), km(9.199)) == (9.2, 9.5)


def test_first_detector_is_taken_even_behind_a_signal_and_no_balise_is():
    items = detector(1, 9.9), detector(1, 9.85, "D2"), "balise: B1, track: 1, at: 10.05"
    [found] = proposed(*loop_station(), road(11.5, 70), *items)
    assert places([found]) == [("1", 9.9, 10.1, "D1")]
    # 1600 m at 20 m/s. Track 3: 800 m at 20 m/s and 800 m at 10 m/s.
    assert [(a.routes[-1], a.delay_s) for a in found.approaches] == [("L1-S", 10), ("L3-S", 50)]
    assert (found.smallest_delay_s, found.moved_m) == (10, 200)


def test_detector_on_one_leg_of_a_merge_gives_the_other_leg_its_own_point():
    assert places(proposed(*loop_station(), road(11.5, 15), detector(1, 10.95))) == [
        ("1", 10.95, 11.2, "D1"),
        ("3", 11.04, 11.2, "V2"),
    ]
    both = detector(1, 10.95), detector(3, 11.02, "D3")
    assert places(proposed(*loop_station(), road(11.5, 15), *both)) == [
        ("1", 10.95, 11.2, "D1"),
        ("3", 11.02, 11.2, "D3"),
    ]


def test_detector_out_of_reach_is_named_where_a_switch_puts_the_point_on_it():
    points = proposed(*loop_station(), road(11.5, 58), detector(1, 10.3), reach=10)
    assert places(points) == [("1", 10.3, 10.34, "D1")]


def test_shorter_approachs_detector_can_serve_the_longer_one():
    # Track 1 requires km 10.5, with no detector on its own trains' way but the one before V1.
    points = proposed(*loop_station(), road(11.5, 50), detector(1, 10.25))
    assert places(points) == [("1", 10.25, 10.5, "D1")]


def test_approach_from_a_buffer_stop_needs_no_point():
    result = station(
        "track: 1, from: 9.7, to: 16, line_speed: 72",
        "buffer_stop: Z1, track: 1, at: 9.7",
        signal("A", 1, 9.9),
        "crossing: P1, track: 1, at: 10, width: 5, approach_time: 40",
    )
    proposal = lp_calc.propose_strike_ins(result, direction="rising")
    assert proposal.points == ()
    assert (proposal.findings, codes(proposal.result.notes)) == ((), ["track-end"])


def test_second_pass_of_a_loop_gets_points_of_its_own():
    points = lp_calc.propose_strike_ins(station(*turning_loop(1), detector(1, 3.8)), 3000).points
    assert {(p.track, p.direction, float(p.km)) for p in points} == {
        ("1", "rising", 3.097),
        ("1", "falling", 4.703),
        ("U", "falling", 4.703),
    }


def test_installed_points_do_not_change_the_proposal():
    items = *loop_station(), road(11.5, 50)
    assert places(proposed(*items, point(1, 9), point(3, 10.9))) == places(proposed(*items))


def test_each_crossing_has_its_own_points():
    other = "crossing: P2, track: 1, at: 11.603, width: 6, approach_time: 105"
    points = proposed(*loop_station(), road(11.5, 100), other)
    assert [(p.crossing, float(p.km), len(p.approaches)) for p in points] == [
        ("P1", 9.5, 2),
        ("P2", 9.5, 2),
    ]


def test_point_at_a_trailing_joint_is_on_the_switchs_own_track():
    # Track 5 joins track 3, itself a branch. Only its own trains go on.
    items = (
        "track: 5, from: 5, line_speed: 36",
        "switch: V5, track: 3, joint: 10.8, fouling: 10.75, speed: 36, to_track: 5",
        "route: L1-S, excluded: not set",
        "route: L-L3, excluded: not set",
    )
    assert places(proposed(*loop_station(), *items, road(11.5, 50))) == [("3", 10.8, 10.8, None)]


def test_point_at_the_joint_of_a_branch_with_its_own_kilometrage():
    [found] = proposed(
        "track: 1, from: 5, to: 16, line_speed: 72",
        "track: B, from: 0, to: 3, line_speed: 72",
        "switch: V1, track: 1, joint: 9, fouling: 9.05, speed: 72, to_track: B, continues_as: 0",
        "crossing: P1, track: B, at: 0.803, width: 6, approach_time: 40",
    )
    assert places([found]) == [("1", 9, 9, None)]


def test_detector_at_the_required_point_comes_before_one_further_out():
    points = proposed(*loop_station(), road(11.5, 100), detector(1, 9.5), detector(1, 9.4, "D2"))
    assert places(points) == [("1", 9.5, 9.5, "D1")]


def test_leg_without_a_detector_is_cleared_of_its_switches_behind_a_signal_too():
    items = (
        "track: 5, from: 5, line_speed: 72",
        "switch: V3, track: 1, joint: 11.05, fouling: 11.01, speed: 72, to_track: 5",
        signal("A", 1, 11.15, "route"),
        detector(3, 11),
    )
    assert set(places(proposed(*loop_station(), *items, road(11.5, 15)))) == {
        ("3", 11, 11.2, "D1"),
        ("1", 11.01, 11.2, "V3"),
        ("5", 11.01, 11.2, "V3"),
    }


def test_outermost_approachs_detector_comes_before_a_joint_that_would_do():
    # Track 3's own required point, km 10.331, is too far from the detector.
    points = proposed(*loop_station(70), road(11.5, 59.5), detector(1, 10.02))
    assert places(points) == [("1", 10.02, 10.31, "D1")]


def test_switch_does_not_hold_a_point_that_is_required_where_it_is():
    assert places(proposed(*loop_station(70), road(11.5, 60))) == [("1", 10.3, 10.3, None)]


def test_detector_is_left_out_where_a_point_for_other_trains_is_far_enough():
    # From L1 trains go on along track 1 and require km 11.24. From L3 they go to B.
    items = (
        "track: B, to: 16, line_speed: 72",
        "switch: V5, track: 1, joint: 11.3, fouling: 11.35, speed: 72, to_track: B",
        "line_speed: 36, track: 1, from: 11.4, to: 12",
        "crossing: P1, tracks: [1, B], at: 11.503, width: 6, approach_time: 18",
        "route: L1-(B to), excluded: not set",
        "route: L3-S, excluded: not set",
        detector(1, 10.95),
    )
    assert places(proposed(*loop_station(), *items)) == [("1", 11.14, 11.14, None)]


def test_design_with_the_proposed_points_can_be_reviewed_in_its_turn():
    first = lp_calc.propose_strike_ins(station(*loop_station(), road(11.5, 100), detector(1, 9.3)))
    again = lp_calc.propose_strike_ins(first.result, 0, direction="rising")
    assert [(e.where.line, e.track, float(e.km), e.verdict) for e in again.installed] == [
        (11, "1", 9.3, "needed")
    ]
    assert [(float(p.km), p.smallest_delay_s) for p in again.points] == [(9.5, 0)]


def test_point_at_a_joint_is_on_the_switchs_own_track_whatever_the_tracks_are_called():
    found = proposed(
        "track: B, from: 5, to: 16, line_speed: 72",
        "track: A, to: 12, line_speed: 72",
        "switch: V1, track: B, joint: 9, fouling: 9.05, speed: 72, to_track: A",
        "crossing: P1, track: A, at: 9.803, width: 6, approach_time: 40",
    )
    assert places(found) == [("B", 9, 9, None)]


def test_required_point_is_that_of_the_approach_with_the_least_to_spare():
    # Track 3 is 400 m longer, so its 2000 m end at km 9.9, and those of track 1 at km 9.5.
    longer = "km_change: 10.8, continues_as: 10.4, track: 3"
    [found] = proposed(*loop_station(72), longer, road(11.5, 100), detector(1, 9.4))
    assert (*places([found]), found.moved_m) == (("1", 9.4, 9.5, "D1"), 100)


def test_facing_switch_at_the_required_point_is_not_taken_for_the_merge():
    items = (
        "track: B, to: 16, line_speed: 72",
        "switch: V5, track: 1, joint: 11.2, fouling: 11.25, speed: 72, to_track: B",
        "crossing: P1, tracks: [1, B], at: 11.503, width: 6, approach_time: 15",
        detector(1, 10.95),
    )
    assert places(proposed(*loop_station(), *items)) == [
        ("1", 10.95, 11.2, "D1"),
        ("3", 11.04, 11.2, "V2"),
    ]
