"""Crossovers. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

from tests.sketches import (
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    refused,
    rising,
    signal,
    switch,
    warned,
)
from tests.support import errors_of, speeds, station


def test_crossover_has_the_higher_line_speed_of_its_tracks():
    result = station(
        MAIN,
        "track: 2, from: 5, to: 15, line_speed: 36",
        "line_speed: 54, track: 1, from: 10.2, to: 10.5, direction: rising",
        *crossover("V1", "V2", (2, 1), 10.1, 10.3, speed=100),
        crossing(10.403, 40),
    )
    [over] = [each for each in result.approaches if each.routes and each.direction == "rising"]
    assert speeds(over) == [(9.883, 10.1, 36), (10.1, 10.2, 72), (10.2, 10.4, 54)]
    assert [each.lp_m for each in result.approaches if each.direction == "falling"] == [800]


def test_scissors_crossover_with_a_speed_on_its_diamond():
    result = station(
        MAIN,
        SECOND,
        *crossover("V1", "V4", (1, 2), 10.1, 10.3, speed=72),
        *crossover("V2", "V3", (2, 1), 10.1, 10.3, speed=72),
        "diamond: K1, tracks: [V4-V1, V2-V3], fouling_1: 10.18, fouling_2: 10.22, speed: 36",
        signal("1L", 1, 10),
        signal("2L", 2, 10),
        crossing(10.503, 24),
    )
    assert rising(result) == {("1", ("1L-(1 to)",)): 480, ("1", ("2L-(1 to)",)): 440}


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (switch("V2", 2, 10.3, 10.35, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 1, 10.3, 10.25, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 2, 10.1, 10.05, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 2, 10, 9.95, "to_switch: V1"), "crossover-facing"),
    ],
)
def test_two_switches_that_make_no_crossover(second, expected):
    first = switch("V1", 1, 10.1, 10.15, "to_switch: V2")
    assert refused(MAIN, SECOND, first, second) == [(line, expected, "V1", "V2") for line in (5, 6)]


def test_crossover_needs_a_switch_that_leads_back():
    def first(other):
        return switch("V1", 1, 10.1, 10.15, f"to_switch: {other}")

    assert refused(MAIN, first("V1")) == [(4, "one-way-crossover", "V1", "V1")]
    assert refused(MAIN, first("V7")) == [(4, "unknown-name", "switch", "V7")]
    onto_track = "track: V1, from: 5, line_speed: 72", switch("V2", 2, 10.3, 10.25, "V1")
    assert refused(MAIN, SECOND, first("V2"), *onto_track) == [(5, "one-way-crossover", "V1", "V2")]


@pytest.mark.parametrize(
    ("jump", "tracks", "joint", "sides"),
    [
        ("10.2, continues_as: 10.21", "[1]", 10.3, ("before", "before")),
        ("10.2, continues_as: 10.21", "[2]", 10.3, ("before", "before")),
        ("10.2, continues_as: 9.9", "[1, 2]", 10.0, ("before", "after")),
        ("10.7, continues_as: 10", "[1, 2]", 10.3, ("before", "after")),
    ],
)
def test_crossover_cannot_span_a_jump(jump, tracks, joint, sides):
    ends = [
        f"{each}, km_side: {side}"
        for each, side in zip(crossover("V1", "V2", (1, 2), 10.1, joint), sides, strict=True)
    ]
    errors = refused(MAIN, SECOND, f"km_change: {jump}, tracks: {tracks}", *ends)
    assert errors[0] == (6, "jump-in-crossover", "V1", "V2")


@pytest.mark.parametrize(
    ("end", "expected"), [(10.4, []), (10.401, [(5, "long-crossover", 301, "V9", "V10")])]
)
def test_crossover_of_over_300_m_is_pointed_out(end, expected):
    assert warned(MAIN, SECOND, *crossover("V10", "V9", (1, 2), 10.1, end)) == expected


def test_track_cannot_take_a_crossovers_name():
    taken = "track: V1-V2, from: 1, to: 2, line_speed: 72"
    errors = refused(MAIN, SECOND, taken, *crossover("V1", "V2", (1, 2), 10.1, 10.3))
    assert errors[0] == (6, "repeated-name", "V1-V2", 5)


@pytest.mark.parametrize("key", ["continues_as: 3", "direction: rising"])
def test_key_without_effect_is_pointed_out(key):
    first, second = crossover("V1", "V2", (1, 2), 10.1, 10.3)
    assert warned(MAIN, SECOND, f"{first}, {key}", second) == [
        (5, "key-unused", key.partition(":")[0], "V1")
    ]


def test_unknown_switch_is_refused_with_the_nearest_name():
    first, second = crossover("V11", "V12", (1, 2), 10.1, 10.3)
    errors = errors_of(design, MAIN, SECOND, first.replace("V12", "V122"), second)
    assert errors[0].text().endswith('Did you mean "V12"?')


def test_crossover_runs_from_one_joint_to_the_other():
    track = design(MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.3)).layout.tracks["V1-V2"]
    assert (track.start, track.end, track.joined) == (10100, 10300, {-1: "V1", 1: "V2"})


@pytest.mark.parametrize(("km", "onward"), [(10, 10.1), (10.3, 10.4), (10.31, 10.4)])
def test_jump_may_lie_at_a_crossovers_joint_or_beyond(km, onward):
    jump = f"km_change: {km}, continues_as: {onward}, tracks: [1, 2]"
    found = design(MAIN, SECOND, jump, *crossover("V1", "V2", (1, 2), 10.1, 10.3))
    track = found.layout.tracks["V1-V2"]
    assert (track.end - track.start, found.warnings) == (200, ())


def test_crossover_cannot_lead_from_a_branch_before_a_jump_to_its_line_after_it():
    first, second = crossover("V10", "V9", (3, 1), 9.6, 9.8)
    items = (
        MAIN,
        "km_change: 10, continues_as: 9.5, track: 1",
        "track: 3, to: 9.9, line_speed: 72",
        switch("V1", 1, 9.4, 9.45, 3),
    )
    assert refused(*items, first, f"{second}, km_side: after") == [
        (7, "jump-in-crossover", "V9", "V10")
    ]


def test_crossover_is_not_said_to_lack_a_jump():
    items = MAIN, SECOND, "track: 4, from: 5, to: 15, line_speed: 72"
    jump = "km_change: 10.2, continues_as: 10.21, track: 4"
    lacking = warned(*items, jump, *crossover("V1", "V2", (1, 2), 10.1, 10.3))
    assert lacking == [(6, "jump-on-one-track", track) for track in "12"]


def test_fouling_point_beyond_the_other_joint_is_pointed_out():
    # Each switch is 60 m long.
    assert warned(MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.16)) == []
    assert warned(MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.159)) == [
        (5, "fouling-past-joint", "V1", "V2"),
        (6, "fouling-past-joint", "V2", "V1"),
    ]
