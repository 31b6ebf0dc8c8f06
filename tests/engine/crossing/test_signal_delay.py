"""The signal delay tn, also from rest and from a buffer stop, against arithmetic done here."""

from fractions import Fraction

import pytest

from tests.support import crossing, route, texts

LINE = "line_speed: 120, at: 5"  # 33⅓ m/s


def signal_delays(*items):
    [approach] = route(*items).approaches
    return [(each.signal.name, each.delay) for each in approach.run.signal_delays]


@pytest.mark.parametrize(
    ("at", "expected"),
    [
        (8.9, []),
        (9, []),
        (9.001, [("A", 1)]),
        (9.5, [("A", 15)]),
        (9.501, [("A", 16)]),
        (10.003, [("A", 30)]),
    ],
)
def test_signal_delay_is_rounded_up(at, expected):
    assert signal_delays(LINE, f"signal: A, at: {at}, kind: block", crossing(10, 30)) == expected


def test_no_signal_delay_past_the_crossing():
    assert (
        signal_delays(
            LINE, crossing(10, 30), "signal: A, at: 10.1, kind: block", "marker: M, at: 11"
        )
        == []
    )


@pytest.mark.parametrize(
    ("items", "delay"),
    [
        # 72 km/h are 20 m/s, reached at 1 m/s² after 20 s and 200 m.
        (["signal: A, at: 9.95, kind: block"], 50),  # √(2 × 50) = 10 s, exactly
        (["signal: A, at: 9.94, kind: block"], 50),  # √120 = 10.95 s
        (["signal: A, at: 9.8, kind: block"], 40),
        (["signal: A, at: 9.6, kind: block"], 30),  # 20 s, and 200 m in 10 s
        (["signal: A, at: 9.601, kind: block"], 31),
        (["signal: A, at: 8.801, kind: block"], 0),
        # 10 m/s after 10 s and 50 m; 22 m at that; then as if unhindered from 72 m (12 s) to 200 m.
        (
            [
                "line_speed: 36, at: 9.8",
                "signal: A, at: 9.8, kind: block",
                "line_speed: 72, at: 9.872",
            ],
            40,
        ),
        (
            [
                "line_speed: 36, at: 9.8",
                "signal: A, at: 9.8, kind: block",
                "line_speed: 72, at: 9.928",
            ],
            39,
        ),
        # Still accelerating at the board 128 m on (16 s); then 72 m at 10 m/s.
        (["signal: A, at: 9.8, kind: block", "line_speed: 36, at: 9.928"], 37),
        # A board that the train reaches at exactly its old speed changes nothing.
        (
            [
                "line_speed: 36, at: 9.8",
                "signal: A, at: 9.8, kind: block",
                "line_speed: 72, at: 9.85",
            ],
            40,
        ),
    ],
)
def test_signal_delay_from_rest(items, delay):
    at = crossing(10, 60, ", start_acceleration: 1")
    assert signal_delays("line_speed: 72, at: 5", *items, at) == [("A", delay)]


def test_time_from_rest_is_never_overestimated():
    #  √120 s to reach the board, then from √(2 × 60) on: the roots are irrational.
    result = route(
        "line_speed: 36, at: 5",
        "signal: A, at: 9.85, kind: block",
        "line_speed: 160, at: 9.91",
        crossing(10, 60, ", start_acceleration: 1"),
    )
    time = result.approaches[0].run.signal_delays[0].from_rest.value
    # 10 s, 10 m at 10 m/s, then √300 − √120. Its square is 420 − 2 √36000.
    rest = time - 11
    assert ((420 - rest**2) / 2) ** 2 > 36000
    assert float(rest) == pytest.approx(300**0.5 - 120**0.5, abs=1e-10)


def test_approach_limited_by_a_buffer_stop():
    result = route(
        "line_speed: 36, at: 9.7",
        "buffer_stop: Z1, at: 9.7",
        "signal: A, at: 9.9, kind: exit",
        crossing(10, 40),
    )
    [approach] = result.approaches
    assert (approach.lp_m, approach.unsimplified_lp_m, approach.strike_in_km) == (
        300,
        300,
        Fraction("9.7"),
    )
    assert approach.run.track_end.uncovered == 10
    assert result.findings == ()
    assert result.warnings == ()
    assert texts(result.notes) == [
        "input.yaml:6: note [track-end]: The track that ends at Z1 is shorter than the approach "
        "to P1. No strike-in point is built at its end. A train from that track gets the rest of "
        "tL from the signal delay: A 30 s."
    ]


def test_signal_at_the_buffer_stop_itself_is_delayed():
    items = "line_speed: 36, at: 9.7", "buffer_stop: Z1, at: 9.7", "signal: A, at: 9.7, kind: exit"
    assert signal_delays(*items, crossing(10, 30.5)) == [("A", 1)]


@pytest.mark.parametrize(("time", "lp", "km"), [(20, 200, 9.8), (30, 300, 9.7), (31, 300, 9.7)])
def test_buffer_stop_with_no_signal_to_delay(time, lp, km):
    result = route("line_speed: 36, at: 9.7", "buffer_stop: Z1, at: 9.7", crossing(10, time))
    assert (result.approaches[0].lp_m, result.findings) == (lp, ())
    [warning] = texts(result.warnings)
    assert warning.startswith("input.yaml:5: warning [unprotected-start]")
    assert f"km {km:.3f} to 10.000, towards rising km" in warning


def from_rest(*items):
    result = route("line_speed: 36, at: 5", *items, crossing(10, 90, ", start_acceleration: 0.5"))
    return result.approaches[0].run.signal_delays[0].from_rest.value


def test_time_from_rest_in_four_phases():
    # At 0.5 m/s², s metres take 2 √s seconds. 10 m/s after 100 m: 20 s. 44 m at that: 4.4 s.
    # From 144 m to 20 m/s at 400 m: 40 − 24 s. 100 m at that: 5 s.
    assert from_rest("signal: A, at: 9.5, kind: block", "line_speed: 72, at: 9.644") == Fraction(
        "45.4"
    )


def test_each_root_is_rounded_towards_the_longer_delay():
    step = Fraction(1, 10**12)
    time = from_rest("signal: A, at: 9.95, kind: block")  # √200
    assert time**2 < 200 < (time + step) ** 2
    # 20 s, 50 m at 10 m/s, and from 150 m to 400 m: 40 − √600.
    root = 65 - from_rest("signal: A, at: 9.6, kind: block", "line_speed: 72, at: 9.75")
    assert (root - step) ** 2 < 600 < root**2
