"""A hole in a track's speeds, and two roads in one place."""

import pytest

from tests.engine.plausibility.stations import RAILS, odd
from tests.sketches import MAIN, SECOND, switch
from tests.support import route

GAP, ONE_WAY, OVERLAP = "speed-gap", "speed-one-way", "crossings-overlap"


def speed(value, start, end, more=""):
    return f"line_speed: {value}, track: 1, from: {start}, to: {end}{more}"


@pytest.mark.parametrize(
    ("before", "after", "warned"),
    [(73, 73, True), (73, 90, True), (72, 90, False), (90, 72, False)],
)
def test_gap_is_odd_only_between_two_faster_ranges(before, after, warned):
    items = {"1": MAIN, "b": speed(after, 9, 15), "a": speed(before, 6, 8)}
    assert odd(items) == ([("b", GAP, "1", "72", "8000", "9000")] if warned else [])


def test_ranges_that_touch_or_a_range_of_the_tracks_own_speed_leave_no_gap():
    assert odd({"1": MAIN, "a": speed(90, 6, 8), "b": speed(90, 8, 15)}) == []
    assert odd({"1": MAIN, "a": speed(90, 5, 8), "b": speed(72, 8, 9), "c": speed(90, 9, 15)}) == []


@pytest.mark.parametrize("direction", ["rising", "falling"])
def test_gap_in_one_direction(direction):
    items = {"1": MAIN, "a": speed(90, 5, 8), "c": speed(90, 9, 15)}
    items["b"] = speed(90, 8, 9, f", direction: {direction}")
    assert odd(items) == [("c", GAP, "1", "72", "8000", "9000"), ("b", ONE_WAY, "1", "90", "72")]


def test_gap_between_ranges_of_one_direction():
    items = {"1": MAIN, "a": speed(90, 5, 8, ", direction: rising"), "b": speed(90, 9, 15)}
    assert odd(items) == [("a", ONE_WAY, "1", "90", "72"), ("b", GAP, "1", "72", "8000", "9000")]


def test_gap_from_one_jump_to_another_has_its_own_kilometres():
    items = {
        "1": MAIN,
        "j": "km_change: 8, continues_as: 8.1, track: 1",
        "k": "km_change: 9, continues_as: 9.1, track: 1",
        "a": speed(90, 5, 8),
        "b": speed(90, 9.1, 15),
    }
    assert odd(items) == [("b", GAP, "1", "72", "8100", "9000")]


@pytest.mark.parametrize(
    ("start", "end", "after", "warned"),
    [
        (9, 12, 100, False),
        (9, 10.101, 100, False),
        (10.699, 12, 100, False),
        (9, 10.1, 100, True),
        (10.7, 12, 100, True),
        (10.2, 10.6, 100, True),
        (9, 12, 90, True),
    ],
)
def test_station_explains_a_gap_between_unlike_speeds(start, end, after, warned):
    # The joints are at km 10.100 and 10.700.
    assert bool(odd(RAILS | {"a": speed(90, 5, start), "b": speed(after, end, 15)})) == warned


def test_one_switch_is_enough_whichever_way_it_faces():
    for end, fouling in (("to: 12", 10.05), ("from: 8", 9.95)):
        rails = {
            "1": MAIN,
            "B": f"track: B, {end}, line_speed: 36",
            "V": switch("V", 1, 10, fouling, "B"),
        }
        assert odd(rails | {"a": speed(90, 5, 9), "b": speed(100, 11, 15)}) == []


def road(name, at, width=6, track=1):
    missed = f"not_on: {3 - track}"
    return (
        f"crossing: {name}, track: {track}, {missed}, at: {at}, width: {width}, approach_time: 30"
    )


def roads(*items):
    named = {item.split(",")[0].split()[1]: item for item in items}
    return odd({"1": MAIN, "2": SECOND, **named})


def test_roads_may_touch_but_not_overlap():
    assert roads(road("A", 10), road("B", 10.006)) == []
    assert roads(road("A", 10), road("B", 10.005)) == [("B", OVERLAP, "B", "A")]
    assert roads(road("A", 10), road("B", 10, track=2)) == []


def test_the_later_row_is_blamed():
    assert roads(road("B", 10.005), road("A", 10)) == [("A", OVERLAP, "A", "B")]


def test_wide_road_overlaps_each_narrow_one_within_it():
    found = roads(road("F", 9), road("W", 10, 40), road("A", 9.99), road("B", 10.01))
    assert found == [("A", OVERLAP, "A", "W"), ("B", OVERLAP, "B", "W")]


def test_roads_of_a_route_file():
    items = (f"crossing: {name}, at: 10, width: 6, approach_time: 30" for name in "AB")
    [warning] = route("line_speed: 72, at: 5", *items).warnings
    assert (warning.code, warning.where.line) == (OVERLAP, 5)
