"""Switches, slips, crossovers and diamonds. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

from tests.sketches import LOOP, MAIN, SECOND, crossing, crossover, rising, route_names, signal
from tests.support import (
    errors_of,
    speeds,
    station,
)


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


def slip(curves):
    #  A ── 3 ──╲
    #  B ── 1 ── V5 ── 1 ── C
    #             ╲── 4 ── D
    return [
        MAIN,
        "track: 3, from: 5, line_speed: 72",
        "track: 4, to: 15, line_speed: 72",
        "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: 3, "
        f"to_track: 4, curves: {curves}",
        *(
            signal(name, track, at)
            for name, track, at in (("A", 3, 10), ("B", 1, 10), ("C", 1, 11), ("D", 4, 11))
        ),
    ]


@pytest.mark.parametrize(
    ("curves", "curved"), [("both", {"A-C", "B-D"}), ("from", {"A-C"}), ("to", {"B-D"})]
)
def test_double_and_single_slips(curves, curved):
    result = station(*slip(curves), crossing(10.503, 28, "[1, 4]"))
    # 28 s are 560 m, or 460 m with 100 m at half the speed.
    found = {routes[-1]: lp for (_, routes), lp in rising(result).items()}
    assert found == {"A-D": 560, "B-C": 560, **dict.fromkeys(curved, 460)}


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


def test_layout_errors_come_together_with_their_lines():
    errors = errors_of(
        station,
        *LOOP,
        signal("X", 7, 10),
        signal("Y", 1, 10.12),
        signal("Z", 3, 12),
        signal("L", 1, 9),
        "line_speed: 50, track: 1, from: 6, to: 7",
        "line_speed: 60, track: 1, from: 6.9, to: 8",
        crossing(10.803, 20),
    )
    assert [(each.where.line, each.code) for each in errors] == [
        (11, "unknown-name"),
        (12, "signal-in-switch"),
        (13, "off-track"),
        (14, "repeated-name"),
        (16, "overlapping-ranges"),
    ]
