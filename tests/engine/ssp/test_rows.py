"""Where a table's rows apply."""

import pytest

from tests.engine.ssp.support import LINE, messages, over_a_change, ranges, said, verdict
from tests.support import CASES, crossing, listed


def test_falling_kilometres_with_rows_in_either_order(check):
    file = CASES / "open-line-falling.yaml"
    assert check("12,100 / 10.303,60", file=file)["agrees"]
    assert check("10,60 / 10.303,100", file=file)["agrees"]
    assert ranges(check("11,60", file=file)) == [("ssp-slower", 10.711, 10.303, 100, 60)]


def test_route_with_no_ssp_is_never_a_pass(check):
    file = CASES / "calling-on-far.yaml"
    report = check("L-L1,7,160 / L1x,7,160", file=file, header="route,km,speed")
    assert [(each["route"], each["code"], each["from_km"]) for each in report["findings"]] == [
        ("L1", "ssp-uncovered", 11.2)
    ]
    assert messages(report["warnings"]) == [
        "No approach runs over these routes of the SSP (1), so they were not checked: L1x. "
        "That is in order if none of them leads to the design's crossings. "
        'Did you mean "L1"?'
    ]
    assert report["warnings"][0]["line"] == 3
    assert check("L-L1,7,160 / *,11,160", file=file, header="route,km,speed")["agrees"]


def test_later_route_replaces_the_earlier_from_its_own_start(check):
    report = check(
        "L1,11.1,170 / L1,11.2,160 / L-L1,7,160",
        file=CASES / "calling-on-far.yaml",
        header="route,km,speed",
    )
    assert [(each["route"], each["from_km"], each["to_km"]) for each in report["findings"]] == [
        ("L-L1", 11.1, 11.2)
    ]


def test_routes_own_faster_rows_count_although_the_next_route_replaces_them(check):
    rows = "L-L1,7,160 / L-L1,10.5,170 / L-L1,10.6,160 / L1,7,160"
    report = check(rows, file=CASES / "calling-on-far.yaml", header="route,km,speed")
    assert ranges(report) == [("ssp-faster", 10.5, 10.6, 160, 170)]


@pytest.mark.parametrize("label", ["L - L3", "l–l3", "X > L-L3"])
def test_rows_that_seem_meant_for_a_route_are_never_passed_over(check, label):
    report = check(f"*,7,160 / *,10.3,60 / *,10.36,160 / {label},7,160", header="route,km,speed")
    [finding] = report["findings"]
    assert (report["agrees"], finding["code"], finding["line"], report["warnings"]) == (
        False,
        "ssp-unchecked",
        5,
        [],
    )
    assert f'"{label}"' in finding["message"]


def test_last_row_holds_onward_through_a_change_of_kilometrage(check, write):
    items = "line_speed: 120, at: 5", "km_change: 9.5, continues_as: 0", crossing(0.5, 30)
    file = write("route.yaml", listed("route", items))
    assert check("5,120", file=file)["agrees"]
    assert ranges(check("0.2,120", file=file)) == [
        ("ssp-uncovered", 9.0, 9.5, 120, None),
        ("ssp-uncovered", 0.0, 0.2, 120, None),
    ]


@pytest.mark.parametrize("continues_as", [20, 9.5005, 1])
def test_routes_rows_reach_back_over_a_change_if_no_kilometre_repeats(check, write, continues_as):
    file = over_a_change(write, continues_as, f"signal: A, at: {continues_as + 0.1}, kind: block")
    rows = f"A,5,9.5,120 / A,{continues_as},{continues_as + 1},120"
    assert check(rows, file=file, header="route,from,to,speed")["agrees"]


@pytest.mark.parametrize("continues_as", [9.4, 4.6])
def test_routes_rows_do_not_reach_back_if_a_kilometre_repeats(check, write, continues_as):
    file = over_a_change(write, continues_as, f"signal: A, at: {continues_as}, kind: block")
    report = check("A,4,11,120", file=file, header="route,from,to,speed")
    assert ranges(report) == [("ssp-uncovered", 9, 9.5, 120, None)]


def test_last_row_of_a_numbered_section_holds_onward(check, write):
    assert check("5,120,1", file=over_a_change(write, 9.4), header="km,speed,km section")["agrees"]


def test_routes_rows_end_with_its_kilometrage_if_a_kilometre_repeats(check, write):
    items = (
        "line_speed: 120, at: 5",
        "signal: A, at: 8, kind: block",
        "km_change: 9.5, continues_as: 9.4",
        "signal: B, at: 9.4, kind: block",
        crossing(9.9, 30),
    )
    report = check(
        "A-B,4,11,120 / B,9.6,11,120",
        file=write("a.yaml", listed("route", items)),
        header="route,from,to,speed",
    )
    assert ranges(report) == [("ssp-uncovered", 9.4, 9.6, 120, None)]


@pytest.mark.parametrize(
    ("start", "change", "direction", "at"), [(5, 9.5, "falling", 4.497), (9.5, 5, "rising", 10.003)]
)
def test_kilometrages_that_only_touch_repeat_nothing(check, write, start, change, direction, at):
    items = (
        f"line_speed: 120, at: {start}",
        f"km_change: {change}, continues_as: {start}, direction: {direction}",
        f"signal: A, at: {start}, kind: block",
        f"crossing: P1, at: {at}, width: 6, approach_time: 30",
    )
    assert check(
        "A,4,11,120", file=write("a.yaml", listed("route", items)), header="route,from,to,speed"
    )["agrees"]


# The approach is km 9.000 to 9.500, and after the jump km 9.400 to 9.900.
REPEATING = (
    "line_speed: 120, at: 5",
    "km_change: 9.5, continues_as: 9.4",
    "signal: A, at: 9.4, kind: block",
    crossing(9.9, 30),
)
SECTIONS = "route,from,to,speed,km section / *,5,9.5,120,1 / "


def test_faster_row_counts_outside_its_routes_kilometrage():
    assert verdict(REPEATING, f"{SECTIONS}A,9.4,10,120, / A,9.1,9.2,130,") == [
        ("faster", 9.1, 9.2, 130)
    ]
    assert verdict(REPEATING, f"{SECTIONS}A,9.5,9.3,130, / A,9.5,10,120,") == [
        ("faster", 9.3, 9.4, 130),
        ("faster", 9.4, 9.5, 130),
    ]


def test_faster_row_counts_past_its_routes_kilometrage():
    items = (REPEATING[0], "signal: Z, at: 6, kind: block", *REPEATING[1:])
    rows = "route,from,to,speed / A,9.4,10,120 / Z-A,6,9.45,120 / Z-A,9.45,9.6,130"
    assert verdict(items, rows) == [("faster", 9.45, 9.5, 130), ("faster", 9.5, 9.6, 130)]


def test_section_that_does_not_exist_hides_nothing():
    rows = f"{SECTIONS}A,9.4,10,120,1 / "
    assert verdict(REPEATING, f"{rows}A,9.6,9.7,130,2") == [("ssp-no-section", 4)]
    assert said(REPEATING, f"{rows}A,9.6,9.7,130,2").startswith("A has no such km section. Its")
    assert "count from 1 to 1." in said(REPEATING, f"{rows}A,9.6,9.7,130,2")
    assert verdict(REPEATING, f"{rows}*,9.6,9.7,130,3") == [("faster", 9.6, 9.7, 130)]
    assert verdict(REPEATING, f"{SECTIONS}*,9.4,10,120,3") == [("uncovered", 9.4, 9.9, None)]


def test_section_for_all_routes_needs_a_path_that_begins_with_its_track():
    rows = "from,to,speed,km section / 5,15,120,1"
    assert verdict(LINE, rows) == [("ssp-section-needs-route", 2)]
    assert verdict((LINE[0], LINE[-1]), rows) == []
    from_signal = "line_speed: 120, at: 5", "signal: A, at: 5, kind: block", crossing(9.9, 30)
    assert verdict(from_signal, rows) == []


def test_last_row_of_a_table_typed_against_the_direction_of_travel():
    rows = "km,speed / 11,120 / 9.5,130"
    assert verdict(LINE, rows) == [("faster", 9.2, 9.5, 130)]
