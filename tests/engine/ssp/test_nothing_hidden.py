"""Data that is easily lost on its way to an approach. In LINE that is km 9.200 to 10.200."""

import pytest

from tests.engine.ssp.support import LINE, LOOP, checked, item, sends, signal, verdict
from tests.support import codes, crossing
from tests.telegrams import balise, element, infill, packet

FASTER = [("faster", 9.5, 9.6, 130)]
RANGES = "route,from,to,speed / "
# B-C runs over two sections of kilometrage, and every later route over the second alone.
JUMP = *LINE, "km_change: 8.5, continues_as: 8.4, track: 1"


@pytest.mark.parametrize("label", ["C-D", "C-(3 to)"])
def test_each_route_of_one_row_is_checked(label):
    items = (
        *LINE,
        "track: 3, to: 12, line_speed: 120",
        "switch: V1, track: 1, joint: 10.5, fouling: 10.55, speed: 120, to_track: 3",
    )
    rows = f"{RANGES}*,5,15,120 / {label},9.5,9.6,130"
    rising = checked(items, rows).result.approaches[0]
    assert rising.route_choices == (("C-(3 to)", "C-D"),)
    assert verdict(items, rows) == FASTER


def test_misplaced_rows_are_found_after_a_neighbours_that_are_in_order():
    rows = f"{RANGES}*,5,15,120 / D-E,9,12,120 / C-D,19,21,130"
    assert verdict(LINE, rows) == [("ssp-misplaced", 4)]


def test_later_routes_telegram_reaches_back_on_falling_kilometres_too():
    items = LINE[0], *(signal(*each) for each in (("Y", 12), ("Z", 9))), LINE[-1]
    items = tuple(each.replace("rising", "falling") for each in items)
    for_all = sends(5, (0, 120)), sends(15, (0, 120), way="falling")
    later = sends(11, (0, 130), (100, 120), more="route: Z-(1 from)", way="falling")
    assert verdict(items, [*for_all, later]) == [("faster", 11, 10.9, 130)]


def test_routes_telegram_covers_nothing_before_it_for_a_train_that_missed_its_group():
    # The approach begins at km 8.700, before C. Trains from track 3 have passed no group.
    items = *(each for each in LOOP if "crossing" not in each), crossing(9.7, 30, ", track: 1")
    on_1 = [sends(7, (0, 120), more=f"track: 1{more}") for more in ("", ", route: C-(1 to)")]
    assert verdict(items, on_1) == [("uncovered", 8.7, 9, None)]


def test_rows_for_one_way_into_an_earlier_route_fill_no_gap_but_count_if_faster():
    rows = f"{RANGES}C-D,9,10,120 / A-B > B-C,8,12,120"
    assert verdict(LINE, rows) == [("uncovered", 10, 10.2, None)]
    rows = "route,km,speed / *,5,120 / A-B > B-C,8,130 / C-D,9.3,120"
    assert verdict(LINE, rows) == [("faster", 9.2, 9.3, 130)]


@pytest.mark.parametrize(("label", "section"), [("A-B > B-C", 2), ("D-E", 1)])
def test_neighbours_sections_count_from_its_own_first(label, section):
    rows = f"route,from,to,speed,km section / C-D,9,11,120,1 / {label},9.5,9.6,130,{section}"
    assert verdict(JUMP, rows) == FASTER


def test_last_row_for_a_section_that_the_path_lacks_still_counts():
    items = "line_speed: 120, at: 5", "signal: A, at: 5, kind: block", crossing(10.2, 30)
    rows = "route,km,speed,km section / A,5,120, / *,9.5,130,2"
    assert verdict(items, rows) == [("faster", 9.5, 10.2, 130)]


@pytest.mark.parametrize("km", [20, 9.5005])
def test_last_row_begins_in_the_section_that_has_its_kilometre(km):
    change = f"km_change: 9.5, continues_as: {km}"
    items = "line_speed: 120, at: 5", change, crossing(km + 0.5, 30)
    assert verdict(items, f"km,speed / {km},120") == [("uncovered", 9, 9.5, None)]


def test_unplaced_row_for_one_way_into_a_route_is_named():
    rows = f"{RANGES}*,5,15,120 / B-C > C-D,9,10,120 / B-C > C-D,20,21,130"
    assert verdict(LINE, rows) == [("ssp-row-unplaced", 4)]


def test_difference_from_end_to_end_of_the_approach_has_no_part_outside_it():
    assert codes(checked(LINE, f"{RANGES}*,5,15,120 / C-D,9.2,10.2,130").warnings) == []


@pytest.mark.parametrize("km", [6.001, 6.199])
def test_skipped_kilometre_is_not_taken_for_one_past_another_tracks_end(km):
    items = (
        *LINE,
        "km_change: 6, continues_as: 6.2, track: 1",
        "track: 2, from: 7, to: 8, line_speed: 40",
    )
    assert verdict(items, [sends(km, (0, 120))]) == [("ssp-group-off-track", 3)]


def test_after_is_the_last_place_of_a_kilometre_that_comes_three_times():
    jumps = "km_change: 6.5, continues_as: 6", "km_change: 6.6, continues_as: 6.1"
    items = "line_speed: 120, at: 5", *jumps, crossing(10.2, 30)
    hump = sends(6.2, (0, 120), (3300, 130), (3400, 120), more="km_side: after")
    assert verdict(items, [hump]) == FASTER


def test_tracks_of_both_groups_are_named_within_the_telegrams_place():
    items = (
        LINE[0],
        f"place: Aš, items: [{', '.join(f'{{{each}}}' for each in LOOP[1:4])}]",
        LINE[-1],
    )
    profile = packet(element(0, 120), element(2000, 130), element(100, 120))
    keys = "place: Aš, track: 3, infill_group: {at: 7.5, track: 3}"
    for_all = sends(5, (0, 120)), sends(15, (0, 120), way="falling")
    assert verdict(items, [*for_all, item(balise(infill(), profile), 7, keys)]) == FASTER


def test_early_telegram_counts_on_negative_kilometres():
    signals = (signal(name, at) for name, at in (("A", -8), ("B", -7), ("C", -6), ("D", -5)))
    items = "track: 1, from: -10, to: 0, line_speed: 120", *signals, crossing(-3, 30, ", track: 1")
    for_all = sends(0, (0, 120), way="falling"), sends(-9, (0, 120), (5500, 130), (5600, 120))
    assert verdict(items, for_all) == [("faster", -3.5, -3.4, 130)]
