"""tL, Lp, the strike-in point and the delays, each against arithmetic done here."""

from fractions import Fraction

import pytest

import lp_calc
from tests.support import codes, crossing, errors_of, route, speeds, texts

LINE = "line_speed: 120, at: 5"  # 33⅓ m/s


def with_road(road):
    return route(LINE, f"crossing: P1, at: 10.003, width: 6, road: {{{road}}}")


@pytest.mark.parametrize(
    ("road", "time"),
    [
        ("zone_length: 13, users: vehicles, barriers: none", "35.2"),  # 3.6 × 35 / 5 + 10
        ("zone_length: 13, users: vehicles, barriers: half", "45.2"),
        ("zone_length: 13, users: vehicles, barriers: full, extra_time: 2.5", "47.7"),
        ("zone_length: 13, users: pedestrians, barriers: none", "29.2"),  # 3.6 × 16 / 3 + 10
        ("zone_length: 13, users: both, barriers: none", "35.2"),
        (
            "zone_length: 47, users: both, barriers: none",
            "70",
        ),  # pedestrians 60 s, vehicles 49.68 s
        (
            "zone_length: 13, users: vehicles, barriers: full, tu: 12, tr: 0, ds_vehicles: 27",
            "49.8",
        ),
        (
            "zone_length: 13, users: vehicles, barriers: none, tu: 4, vs_vehicles: 6, tb1: 7, "
            "tb2: 1",
            "34",
        ),
    ],
)
def test_approach_time_from_the_road(road, time):
    assert with_road(road).approaches[0].approach_time_s == Fraction(time)


def test_every_term_of_the_approach_time_is_recorded():
    result = with_road("zone_length: 13, users: both, barriers: half, extra_time: 2")
    constant = {"dp": 13, "tr": 1, "tb1": 6, "tb2": 3, "tu": 10, "extra": 2}
    assert lp_calc.to_dict(result)["approaches"][0]["time_terms"] == {
        "vehicles": {**constant, "ds": 22, "dT": 35, "Vs": 5, "tv": 25.2, "tL": 47.2},
        "pedestrians": {**constant, "ds": 3, "dT": 16, "Vs": 3, "tv": 19.2, "tL": 41.2},
    }
    steps = result.approaches[0].run.time.by_user[0].steps
    assert [(s.symbol, s.meaning.text(), s.formula, s.term.value, s.unit) for s in steps] == [
        ("dT", "Length to be cleared", "dp + ds", 35, "m"),
        ("tv", "Clearing time", "3.6 × dT / Vs", Fraction("25.2"), "s"),
        ("tL", "Approach time", "tr + tv + tb1 + tb2 + tu + extra", Fraction("47.2"), "s"),
    ]


def test_only_the_unconfirmed_values_that_were_used_are_listed():
    result = with_road("zone_length: 13, users: pedestrians, barriers: none, tb2: 3")
    assert [r.key for r in result.unconfirmed] == ["ds_pedestrians", "vs_pedestrians", "tr", "tb1"]
    assert route(LINE, crossing(10, 30)).unconfirmed == ()


@pytest.mark.parametrize(
    ("time", "lp"), [("30", 1000), ("30.000001", 1001), ("29.97", 999), ("29.971", 1000)]
)
def test_lp_is_rounded_up_once(time, lp):
    assert route(LINE, crossing(10, time)).approaches[0].lp_m == lp


def test_strike_in_point_is_rounded_away_from_the_crossing():
    at = "crossing: P1, at: 10, width: 5, approach_time: 30"
    rising, falling = route(LINE, at), route("line_speed: 120, at: 15", at)
    assert rising.approaches[0].strike_in_km == Fraction("8.997")  # from 8.9975
    assert falling.approaches[0].strike_in_km == Fraction("11.003")  # from 11.0025
    assert [each.approaches[0].direction for each in (rising, falling)] == ["rising", "falling"]


def test_path_that_is_just_long_enough():
    assert speeds(route("line_speed: 120, at: 9", crossing(10, 30)).approaches[0]) == [(9, 10, 120)]
    # 999.5 m are needed and described. Only the rounding reaches further.
    [approach] = route("line_speed: 120, at: 9.0005", crossing(10, 29.985)).approaches
    assert (approach.lp_m, speeds(approach)) == (1000, [(9, 10, 120)])


@pytest.mark.parametrize(
    ("start", "seconds"), [("9.001", "0.03"), ("9.5001", "15.01"), ("10.002", "30")]
)
def test_path_that_runs_out_is_an_error_with_the_seconds_uncovered(start, seconds):
    assert texts(errors_of(route, f"line_speed: 120, at: {start}", crossing(10, 30))) == [
        f"input.yaml:4: error [path-too-short]: The path to P1 begins at km {start}, which leaves "
        f"{seconds} s of tL uncovered. Describe the track further back, or add its buffer_stop."
    ]


def test_unsimplified_length_is_never_guessed_past_the_path():
    result = route(
        "line_speed: 160, at: 9",
        "signal: L, at: 10, kind: entry",
        "switch: V1, joint: 10.1, fouling: 10.14, speed: 50",
        "switch: V2, joint: 10.54, fouling: 10.58, speed: 50",
        crossing(11, 60),
    )
    [approach] = result.approaches
    assert (approach.lp_m, approach.unsimplified_lp_m, approach.depends_on_ssp) == (
        1611,
        None,
        True,
    )
    assert texts(result.warnings)[0].startswith(
        "input.yaml:7: warning [unsimplified-unknown]: At the unsimplified speeds, the approach "
        "to P1 would begin before km 9.000,"
    )


@pytest.mark.parametrize(
    ("change", "at", "direction"),
    [
        ("continues_as: 9.7", 10.203, "rising"),
        ("continues_as: 9.4", 9.903, "rising"),
        ("continues_as: 3, direction: falling", 2.497, "falling"),
    ],
)
def test_lp_runs_through_a_change_of_kilometrage(change, at, direction):
    result = route(
        LINE, f"km_change: 9.5, {change}", f"crossing: P1, at: {at}, width: 6, approach_time: 30"
    )
    [approach] = result.approaches
    assert (approach.lp_m, approach.strike_in_km, approach.direction) == (1000, 9, direction)
    assert [piece.length for piece in approach.profile] == [500, 500]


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
    ("at", "metres", "seconds"), [(9.001, 1, 0.03), (9.2501, 250.1, 7.51), (10.003, 1000, 30)]
)
def test_strike_in_point_too_near_is_a_finding(at, metres, seconds):
    result = route(LINE, f"strike_in: P1, at: {at}", crossing(10, 30))
    assert result.approaches[0].delay_s == 0
    assert result.findings[0].crossing == "P1"
    assert texts(result.findings) == [
        "input.yaml:4: finding [strike-in-too-near]: P1, rising km, open line: the strike-in point "
        f"is too near, by {metres} m and {seconds} s. Move it to km 9.000 or further out."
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
    assert texts(result.warnings) == [
        "input.yaml:6: warning [track-end]: An approach to P1 is limited by the track's end at Z1. "
        "The rest of tL must come from the signal delay: A 30 s."
    ]


def test_signal_at_the_buffer_stop_itself_is_delayed():
    items = "line_speed: 36, at: 9.7", "buffer_stop: Z1, at: 9.7", "signal: A, at: 9.7, kind: exit"
    assert signal_delays(*items, crossing(10, 30.5)) == [("A", 1)]


@pytest.mark.parametrize(
    ("time", "lp", "findings"), [(20, 200, []), (30, 300, []), (31, 300, ["no-signal-to-delay"])]
)
def test_buffer_stop_with_no_signal_to_delay(time, lp, findings):
    result = route("line_speed: 36, at: 9.7", "buffer_stop: Z1, at: 9.7", crossing(10, time))
    assert (result.approaches[0].lp_m, codes(result.findings), result.warnings) == (
        lp,
        findings,
        (),
    )
    assert all(
        text.startswith("input.yaml:5: finding") and "P1, rising km" in text
        for text in texts(result.findings)
    )


def test_strike_in_point_is_rounded_in_its_own_kilometrage():
    # Lp reaches 500.5 m back from the change, to km 8.9995.
    result = route(LINE, "km_change: 9.5, continues_as: 9.7005", crossing(10.2, 30))
    assert result.approaches[0].strike_in_km == Fraction("8.999")


def test_direction_is_that_of_the_arriving_train():
    items = (
        "km_change: 10.003, continues_as: 3, direction: falling",
        "crossing: P1, at: 3, width: 6, approach_time: 30",
    )
    assert route(LINE, *items).approaches[0].direction == "rising"


def test_routes_are_those_that_the_approach_runs_over():
    signals = [
        f"signal: {name}, at: {at}, kind: block" for name, at in (("A", 8), ("B", 9), ("C", 10.003))
    ]
    assert route(LINE, *signals, crossing(10, 30)).approaches[0].routes == ("B-C", "C")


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


def test_one_speed_with_one_cause_is_one_piece_across_a_signal():
    [approach] = route(LINE, "signal: A, at: 9.5, kind: block", crossing(10, 30)).approaches
    assert [piece.length for piece in approach.profile] == [1000]


def test_errors_of_the_calculation_carry_the_warnings_of_the_design():
    with pytest.raises(lp_calc.InputError) as raised:
        route(LINE, crossing(10, 400))
    assert codes((*raised.value.warnings, *raised.value.errors)) == ["unusual", "path-too-short"]
