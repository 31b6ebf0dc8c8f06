"""An installed strike-in point and its delay tzv, against arithmetic done here."""

from fractions import Fraction

import pytest

from tests.support import codes, crossing, route, speeds, station, texts

LINE = "line_speed: 120, at: 5"  # 33⅓ m/s


def test_several_crossings_each_with_its_own_strike_in_point():
    result = route(
        LINE,
        "strike_in: P1, at: 8.8",
        "strike_in: P2, at: 8.9",
        crossing(10, 30),
        crossing(10.5, 45, name="P2"),
    )
    assert [(a.number, a.crossing, a.lp_m, a.actual_m, a.governing) for a in result.approaches] == [
        (1, "P1", 1000, 1200, True),
        (2, "P2", 1500, 1600, True),
    ]
    assert [a.smallest_delay_s for a in result.approaches] == [6, 3]


@pytest.mark.parametrize(("at", "delay"), [(9, 0), (8.967, 0), (8.966, 1), (8.8, 6), (8.801, 5)])
def test_warning_delay_is_rounded_down(at, delay):
    result = route(LINE, f"strike_in: P1, at: {at}", crossing(10, 30))
    [approach] = result.approaches
    assert (approach.delay_s, approach.actual_m, result.findings) == (
        delay,
        round(10000 - 1000 * at),
        (),
    )
    assert (approach.run.installed.missing_length, approach.run.installed.missing_time) == (0, 0)
    assert speeds(approach) == [(at, 10, 120)]
    assert approach.run.installed.time == approach.actual_m * Fraction(3, 100)


@pytest.mark.parametrize(
    ("at", "metres", "seconds", "speed"),
    # 999 m in 30 s are 119.88 km/h, and 749 m are 89.88 km/h.
    [(9.001, 1, 0.03, 119), (9.2501, 250.1, 7.51, 89), (10.003, 1000, 30, 0)],
)
def test_strike_in_point_too_near_is_a_finding(at, metres, seconds, speed):
    result = route(LINE, f"strike_in: P1, at: {at}", crossing(10, 30))
    assert result.approaches[0].delay_s == 0
    assert result.findings[0].crossing == "P1"
    assert texts(result.findings) == [
        "input.yaml:4: finding [strike-in-too-near]: P1, rising km, open line: the strike-in point "
        f"is too near, by {metres} m and {seconds} s. Move it to km 9.000 or further out. "
        f"Where it stands, it allows at most {speed} km/h from there to the road."
    ]


def test_approaches_from_one_point_share_the_smallest_delay():
    # 1200 m at 120 are 36 s. Calling-on runs 100 m of them at 40: 6 s more.
    result = route(
        LINE,
        "strike_in: P1, at: 8.8",
        "signal: L, at: 9.5, kind: entry, calling_on: true",
        "balise: B1, at: 9.6",
        crossing(10, 30),
        "signal: L1, at: 10.1, kind: exit",
    )
    assert [(a.delay_s, a.smallest_delay_s) for a in result.approaches] == [(6, 6), (12, 6)]


def test_point_too_near_on_falling_kilometres_of_a_station():
    result = station(
        "track: 1, from: 5, to: 16, line_speed: 120",
        "crossing: P1, track: 1, at: 9.997, width: 6, approach_time: 30",
        "strike_in: P1, track: 1, at: 10.999, direction: falling",
    )
    assert codes(result.findings) == ["strike-in-too-near"]
    assert result.approaches[1].run.installed.missing_length == 1


def test_point_at_the_buffer_stop_is_not_too_near_by_the_rounding_of_lp():
    items = "line_speed: 36, at: 9.7005", "buffer_stop: Z1, at: 9.7005", "strike_in: P1, at: 9.7005"
    result = route(*items, crossing(10, 29.95))
    assert (result.approaches[0].lp_m, result.findings) == (300, ())
