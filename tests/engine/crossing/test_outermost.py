"""Which approaches' required points no train may miss."""

import pytest

import lp_calc
from tests.engine.crossing.layouts import (
    FAULTS,
    loop_station,
    point,
    rising,
    road,
    signal,
    turning_loop,
)
from tests.support import codes, crossing, route, station, texts


def rows(approaches):
    return [(a.routes[-1] if a.routes else "", a.lp_m, a.outermost) for a in approaches]


def test_each_of_two_converging_lines_has_an_outermost_approach():
    data = lp_calc.to_dict(lp_calc.calculate(FAULTS / "two-lines-converge.yaml"))
    # Line B: 197 m at 120 km/h are 5.91 s, and 34.09 s at 100 km/h are 946.9 m.
    assert [(a["lp_m"], a["governing"], a["outermost"]) for a in data["approaches"]] == [
        (1334, True, True),
        (1144, False, True),
        (1334, True, True),
    ]


@pytest.mark.parametrize(
    ("time", "lps", "outermost"),
    [
        (50, (1000, 700), True),  # the longer approach begins beside track 3
        (59.95, (1199, 800), True),  # a metre past V1's joint
        (60, (1200, 800), False),  # at the joint, which every train passes
        (100, (2000, 1200), False),  # before L, two signals further back than its own
    ],
)
def test_slower_track_is_outermost_until_the_longer_approach_reaches_its_switch(
    time, lps, outermost
):
    # The last 400 m take 20 s. Before them track 3 is run at 10 m/s.
    approaches = rising(station(*loop_station(), road(11.5, time)))
    assert rows(approaches) == [("L1-S", lps[0], True), ("L3-S", lps[1], outermost)]


def test_trains_that_can_only_start_at_a_signal_have_passed_nothing():
    result = station(*loop_station(), road(11.5, 65), "route: L-L3, excluded: not set")
    assert [each.outermost for each in rising(result)] == [True, True]


def test_point_on_one_of_two_lines_does_not_serve_the_other():
    #  B joins at km 9.8, at 36 km/h. Line 1's point at km 9.5 is passed by no train from B.
    branch = (
        "track: B, from: 5, line_speed: 36",
        "switch: V0, track: 1, joint: 9.8, fouling: 9.74, speed: 36, to_track: B",
    )
    approaches = rising(station(*loop_station(), *branch, road(11.5, 100)))
    assert rows(approaches) == [("L1-S", 2000, True), ("L1-S", 1850, True), ("L3-S", 1200, False)]


def test_every_route_into_a_track_must_pass_the_longer_approachs_point():
    # Track 3 is entered from line 1 and, unless that route is excluded, from B.
    items = (
        "track: 1, from: 5, to: 16, line_speed: 72",
        "track: B, from: 5, line_speed: 36",
        "track: 3, line_speed: 54",
        "switch: V1, track: 1, joint: 10.3, fouling: 10.36, speed: 54, to_track: 3",
        "switch: V2, track: 1, joint: 11.1, fouling: 11.04, speed: 54, to_track: 3",
        "switch: V3, track: 3, joint: 10.5, fouling: 10.44, speed: 36, to_track: B",
        signal("BL", "B", 10, "entry"),
        signal("L", 1, 10, "entry"),
        signal("L1", 1, 11),
        signal("L3", 3, 11),
        "route: BL-L3, excluded: not set",
    )
    served = rising(station(*items, road(11.5, 60)))
    assert rows(served) == [("L1-(1 to)", 1200, True), ("L3-(1 to)", 1000, False)]
    with_branch = rising(station(*items[:-1], road(11.5, 60)))
    assert [(a.lp_m, a.outermost) for a in with_branch] == [(1200, True), (1000, True)]


def test_another_crossings_point_and_one_for_the_other_direction_do_not_count():
    longer = "crossing: P2, track: 1, at: 11.6, width: 6, approach_time: 150"
    result = station(*loop_station(), road(11.5, 50), longer)
    assert [each.outermost for each in result.approaches if each.crossing == "P1"] == [True] * 3


def test_calling_on_approach_of_a_route_file():
    def flags(balise):
        result = route(
            "line_speed: 160, at: 5",
            "signal: L, at: 10, kind: entry, calling_on: true",
            f"balise: B1, at: {balise}",
            "signal: L1, at: 10.5, kind: exit",
            crossing(11, 45),
        )
        return [(each.lp_m, each.outermost) for each in result.approaches]

    assert flags(10.1) == [(2000, True), (1700, False)]
    assert flags(10.45) == [(2000, True), (913, False)]  # its point lies past L


def test_equally_long_approaches_are_both_outermost():
    approaches = rising(station(*loop_station(72), road(11.5, 100)))
    assert rows(approaches) == [("L1-S", 2000, True), ("L3-S", 2000, True)]


LOOP_SIGNALS = signal("L", 1, 3.7, "entry"), signal("A", 1, 4.1), signal("B", "U", 4.1)


@pytest.mark.parametrize(
    "signals",
    [(), LOOP_SIGNALS, (signal("A", 1, 3.9, "block"),)],
    ids=["one route", "several routes", "a signal on the road's axis"],
)
def test_point_before_the_first_pass_does_not_start_the_warning_for_the_second(signals):
    slower = "line_speed: 36, tracks: [1, U], from: 4.05, to: 5"
    result = station(*turning_loop(1, *signals), slower, point(1, 3))
    # Back from the loop: 147 m in 7.35 s, and 32.65 s at 10 m/s.
    assert {(a.direction, a.lp_m, a.outermost, a.actual_m) for a in result.approaches} == {
        ("rising", 800, True, 897),
        ("falling", 474, True, None),
    }


@pytest.mark.parametrize(
    "signals", [(), LOOP_SIGNALS, (LOOP_SIGNALS[0], signal("A", 1, 4.9, "block"))]
)
def test_points_within_the_loop_start_it(signals):
    # Each is passed on the way out: 800 m to the turn, and 1097 m back to the edge.
    points = point(1, 3), point(1, 4.2), point("U", 4.2)
    result = station(*turning_loop(1, *signals), *points)
    assert {(a.direction, a.actual_m, a.delay_s) for a in result.approaches} == {
        ("rising", 897, 4),
        ("falling", 1897, 54),
    }
    # The track behind an exit signal is a station track, with no signal for the other direction.
    assert (result.findings, {*codes(result.warnings)} - {"unprotected-start"}) == ((), set())


def test_loop_shorter_than_lp_keeps_the_warning_on():
    result = station(*turning_loop(0.2), point(1, 3))
    # From km 3 to the turn 1200 m, and back to the edge 297 m.
    assert {(a.direction, a.actual_m) for a in result.approaches} == {
        ("rising", 897),
        ("falling", 1497),
    }
    assert set(codes(result.warnings)) == {"passes-twice"}
    assert texts(result.warnings)[0].startswith(
        "input.yaml:7: warning [passes-twice]: P1, track 1,"
    )
    assert result.warnings[0].crossing == "P1"


@pytest.mark.parametrize("name", ["A", "Z"])
def test_one_way_in_that_passes_a_point_does_not_speak_for_the_other(name):
    # Track 3 is run at 2 m/s, so its point lies past L3. Trains from B reach it over no other.
    branch = (
        "track: B, from: 5, line_speed: 36",
        "switch: V3, track: 3, joint: 10.5, fouling: 10.44, speed: 36, to_track: B",
        signal(name, "B", 10, "entry"),
    )
    for items, outermost in (((), False), (branch, True)):
        approaches = rising(station(*loop_station(7.2), *items, road(11.5, 60)))
        assert rows(approaches) == [("L1-S", 1200, True), ("L3-S", 480, outermost)]
