"""Crossovers. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

from tests.sketches import (
    MAIN,
    SECOND,
    crossing,
    crossover,
    refused,
    rising,
    signal,
    switch,
    warned,
)
from tests.support import speeds, station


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
