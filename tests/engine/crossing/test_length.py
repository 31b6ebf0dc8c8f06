"""Lp and the required strike-in point, against arithmetic done here."""

from fractions import Fraction

import pytest

import lp_calc
from tests.engine.crossing.layouts import loop_station, rising, road
from tests.support import codes, crossing, errors_of, route, speeds, station, texts

LINE = "line_speed: 120, at: 5"  # 33⅓ m/s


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
        f"{seconds} s of tL uncovered. Describe the track further back, or add its `buffer_stop`."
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


def test_one_speed_with_one_cause_is_one_piece_across_a_signal():
    [approach] = route(LINE, "signal: A, at: 9.5, kind: block", crossing(10, 30)).approaches
    assert [piece.length for piece in approach.profile] == [1000]


def test_errors_of_the_calculation_carry_the_warnings_of_the_design():
    with pytest.raises(lp_calc.InputError) as raised:
        route(LINE, crossing(10, 400))
    assert codes((*raised.value.warnings, *raised.value.errors)) == ["unusual", "path-too-short"]


def test_each_crossing_with_too_short_a_path_is_reported():
    errors = errors_of(route, LINE, crossing(5.1, 30), crossing(5.2, 30, name="P2"))
    assert [(each.code, each.where.line) for each in errors] == [
        ("path-too-short", 4),
        ("path-too-short", 5),
    ]


@pytest.mark.parametrize(
    ("time", "track", "km"),
    [(20, "1", "11.1"), (50, "3", "10.8"), (100, "3", "10.3"), (101, "1", "10.28")],
)
def test_strike_in_point_names_the_track_that_it_lies_on(time, track, km):
    # The last 400 m take 20 s, and the 800 m of track 3 take 80 s.
    [approach] = rising(station(*loop_station(), "route: L1-S, excluded: x", road(11.5, time)))
    assert (approach.strike_in_track, approach.strike_in_km) == (track, Fraction(km))
