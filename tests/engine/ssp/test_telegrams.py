"""Where a telegram applies."""

import pytest

from tests.engine.ssp.support import agreeing, messages, over_a_change, ranges, sends, telegrams
from tests.support import CASES, DATA
from tests.telegrams import balise, element, hexed, packet, radio


@pytest.mark.parametrize(
    "item",
    [
        f"packet: {hexed(agreeing())}, at: 9, orientation: rising, system_version: 2, route: L-L3",
        f"balise: {hexed(balise(packet(element(0, 30)), agreeing(0)))}, at: 9, orientation: "
        "falling",
        f"radio: {hexed(radio(agreeing(2), shift=-200))}, at: 9.2, orientation: rising, "
        "system_version: 1",
    ],
)
def test_telegrams_that_agree(write, item):
    assert telegrams(write, item)["agrees"]


def test_telegram_for_the_other_direction_covers_nothing(write):
    report = telegrams(write, f"balise: {hexed(balise(agreeing()))}, at: 9, orientation: falling")
    assert {each["code"] for each in report["findings"]} == {"ssp-uncovered"}


def test_category_speed_above_the_basic_speed_is_caught(write):
    data = hexed(balise(agreeing(categories=[(0, 9, 80)])))
    assert ranges(telegrams(write, f"balise: {data}, at: 9, orientation: rising")) == [
        ("ssp-faster", 10.3, 10.36, 60, 80)
    ]


def test_newer_telegram_replaces_the_older_from_its_start_onward(write):
    older = f"balise: {hexed(balise(packet(element(0, 160))))}, at: 9, orientation: rising"
    newer = hexed(balise(packet(element(100, 60), element(60, 160), element(500, None)), group=8))
    report = telegrams(write, older, f"balise: {newer}, at: 10.2, orientation: rising")
    assert ranges(report) == [("ssp-uncovered", 10.86, 10.9, 160, None)]


def test_speed_of_zero_in_a_telegram_does_not_hide_a_faster_one(write):
    data = hexed(
        balise(packet(element(0, 160), element(1200, 0), element(100, 100), element(60, 160)))
    )
    assert (
        telegrams(write, f"balise: {data}, at: 9, orientation: rising")["findings"][0]["missing_m"]
        == 64
    )


def test_telegram_distances_run_along_the_path(write):
    # The approach to P4714 is 90 km/h up to km 28.700, which is 180 m past the jump at km 29.000.
    data = hexed(balise(packet(element(0, 120), element(1350, 90), element(830, 120))))
    assert telegrams(
        write, f"balise: {data}, at: 31, orientation: falling", file=DATA / "open-line.yaml"
    )["agrees"]


def test_telegram_for_both_directions(write):
    assert telegrams(write, f"balise: {hexed(balise(agreeing(2)))}, at: 9, orientation: falling")[
        "agrees"
    ]


def test_speed_after_the_end_of_a_profile_is_unknown(write):
    data = hexed(balise(packet(element(0, 160), element(1300, None))))
    report = telegrams(write, f"balise: {data}, at: 9, orientation: rising")
    assert {(each["code"], each["ssp_speed_kmh"]) for each in report["findings"]} == {
        ("ssp-uncovered", None)
    }
    assert messages(report["findings"])[0].endswith("assumes 160, 60 km/h. Approaches: no. 1.")


def test_telegram_that_begins_past_the_path_changes_nothing(write):
    late = (
        f"balise: {hexed(balise(packet(element(5000, 30)), group=8))}, at: 9.1, orientation: rising"
    )
    report = telegrams(
        write, f"balise: {hexed(balise(agreeing()))}, at: 9, orientation: rising", late
    )
    assert (report["agrees"], report["warnings"]) == (True, [])


def test_reference_is_placed_in_the_kilometrage_that_holds_it(write):
    item = f"balise: {hexed(balise(packet(element(0, 120))))}, at: 20.2, orientation: rising"
    report = telegrams(write, item, file=over_a_change(write, 20))
    assert [(each["from_km"], each["to_km"]) for each in report["findings"]] == [
        (9, 9.5),
        (20, 20.2),
    ]


def test_telegram_for_all_routes_between_two_routes_own_counts(write):
    level = f"balise: {hexed(balise(packet(element(0, 160))))}, orientation: rising"
    items = (
        sends(8, (0, 160), more="route: L-L1"),
        sends(10.5, (0, 170), (100, 160)),
        f"{level}, at: 11.2, route: L1",
    )
    report = telegrams(write, *items, file=CASES / "calling-on-far.yaml")
    assert ranges(report) == [("ssp-faster", 10.5, 10.6, 160, 170)]
