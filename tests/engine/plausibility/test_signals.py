"""Signals that the rest of their station contradicts."""

import pytest

from tests.engine.plausibility.stations import RAILS, SOUND, odd, without
from tests.sketches import MAIN, SECOND, crossover, signal, switch

EXIT, ENTRY, IN_A_ROW = "no-exit-signal", "no-entry-signal", "exit-after-exit"


@pytest.mark.parametrize(
    "absent",
    [
        (),
        ("S1", "S3"),
        ("S1", "S3", "S"),
        ("S1", "S3", "L"),
        ("L1", "L3", "S1", "S3"),
        ("L", "S"),
        tuple(without(SOUND, *RAILS)),
    ],
)
def test_a_file_may_hold_only_the_signals_that_it_needs(absent):
    assert odd(without(SOUND, *absent)) == []


def test_loop_without_its_exit_signal():
    assert odd(without(SOUND, "L3")) == [("3", EXIT, "3", "rising", "L1")]
    assert odd(without(SOUND, "S3")) == [("3", EXIT, "3", "falling", "S1")]


def test_through_track_is_reported_at_a_signal_of_that_station():
    assert odd(without(SOUND, "L1")) == [("L3", EXIT, "1", "rising", "L3")]


def test_way_out_needs_no_opposite_entry_signal_to_show_it():
    assert odd(without(SOUND, "L3", "S", "S1", "S3")) == [("3", EXIT, "3", "rising", "L1")]
    block = {"B": signal("B", 1, 12, "block")}
    assert odd(without(SOUND, "L3", "S", "S1", "S3") | block) == [("3", EXIT, "3", "rising", "L1")]


def loops(*numbers):
    """Further loops, each branching from the one before."""
    items = {}
    for index, number in enumerate(numbers):
        parent, step = (3, *numbers)[index], index * 0.02
        items[f"{number}"] = f"track: {number}, line_speed: 36"
        items[f"A{number}"] = switch(f"A{number}", parent, *km(10.21 + step, 0.015), number)
        items[f"B{number}"] = switch(f"B{number}", parent, *km(10.59 - step, -0.015), number)
    return items


def km(start, length):
    return f"{start:.3f}", f"{start + length:.3f}"


def test_each_track_that_lacks_one_is_named_so_that_accepting_one_hides_no_other():
    items = without(SOUND, "L3", "S1", "S3") | {"L1": signal("L1", 1, 10.4)} | loops(5, 7)
    assert [each[:3] for each in odd(items)] == [(t, EXIT, t) for t in ("3", "5", "7")]


def test_signal_is_looked_for_level_with_the_nearest_other_and_only_the_first_few_are_named():
    tracks = (5, 7, 9, 11, 13)
    items = without(SOUND, "L3", "S1", "S3") | loops(*tracks)
    items |= {f"L{t}": signal(f"L{t}", t, 10.4) for t in (3, *tracks) if t != 9}
    assert odd(items) == [("9", EXIT, "9", "rising", "L1, L3, L5, L7, …")]


def test_route_signal_serves_as_well_as_an_exit_signal():
    items = SOUND | {"L3": signal("Lc3", 3, 10.6, "route"), "L1": signal("L1", 1, 10.8)}
    assert odd(items) == []


def test_exit_signal_lost_behind_a_route_signal():
    items = without(SOUND, "L3") | {"Lc3": signal("Lc3", 3, 10.4, "route")}
    assert odd(items) == [("3", EXIT, "3", "rising", "L1")]


#  ── L ── V1 ── 1 ── L1 ── S ──
#           └─── B ──────── BS ──
FORK = {
    **without(SOUND, "3", "V1", "V2", "L3", "S1", "S3"),
    "B": "track: B, to: 15, line_speed: 36",
    "V1": switch("V1", 1, 10.1, 10.15, "B"),
    "BS": signal("BS", "B", 11, "entry", "falling"),
}


def test_way_that_never_rejoins_leaves_the_station_at_its_own_entry_signal():
    assert odd(FORK) == [("L1", EXIT, "B", "rising", "L1")]
    assert odd(FORK | {"BS": signal("BS", "B", 10.3, "entry", "falling")}) == [
        ("L1", EXIT, "B", "rising", "L1")
    ]
    assert odd(without(FORK, "BS")) == []  # it may be a siding


def test_route_signal_may_be_the_last_before_a_line_that_has_no_exit_signal():
    items = FORK | {"L": signal("L", 1, 9, "entry"), "Lc1": signal("Lc1", 1, 10, "route")}
    assert odd(items) == []
    assert odd(items | {"D": "detector: D, track: B, at: 10.5"}) == []
    opposite = {"X": signal("X", "B", 10.2, "route", "falling")}
    assert odd(items | opposite) == [("L1", EXIT, "B", "rising", "L1")]


#        Z5 ├── 5 ── L5 ─┐
#  ── L ── … ── V2 ───── V5 ── S ──
BAY = {
    **SOUND,
    "5": "track: 5, from: 10.3, line_speed: 36",
    "V5": switch("V5", 1, 10.8, 10.75, 5),
    "Z5": "buffer_stop: Z5, track: 5, at: 10.3",
}


def test_dead_end_that_trains_leave_past_no_signal():
    assert odd(BAY) == [("5", EXIT, "5", "rising", "L1, L3")]
    assert odd(BAY | {"L5": signal("L5", 5, 10.7)}) == []
    assert odd(BAY | {"L5": signal("L5", 5, 10.3)}) == []
    assert odd(BAY | {"5": BAY["5"] + ", train_routes: false"}) == []
    assert odd(without(BAY, "Z5")) == []  # the file may just stop there


def test_buffer_stop_at_one_end_says_nothing_of_the_other():
    stop = {"Z": "buffer_stop: Z, track: 1, at: 15"}
    assert odd(without(SOUND, "L", "L3", "S1", "S3") | stop) == []


def test_signal_on_a_shunting_track_is_left_to_its_own_warning():
    items = BAY | {"5": BAY["5"] + ", train_routes: false", "L5": signal("L5", 5, 10.7)}
    assert [each[1] for each in odd(items)] == ["signal-without-routes"]


def test_entry_signal_left_out():
    assert odd(without(SOUND, "S")) == [("L1", ENTRY, "L1", "1", "falling")]
    assert odd(without(SOUND, "L")) == [("S1", ENTRY, "S1", "1", "rising")]


def test_it_is_reported_at_the_exit_signal_of_the_same_track():
    items = {"L3": SOUND["L3"]} | without(SOUND, "S")
    assert odd(items) == [("L1", ENTRY, "L1", "1", "falling")]


@pytest.mark.parametrize("kind", ["entry", "block"])
def test_next_signal_of_the_line_does_not_stand_in_for_it(kind):
    items = without(SOUND, "S") | {"N": signal("N", 1, 13, kind)}
    assert odd(items) == [("L1", ENTRY, "L1", "1", "falling")]
    back = {"M": signal("M", 1, 13, "block", "falling")}
    assert odd(items | back) == [("L1", ENTRY, "L1", "1", "falling")]


def test_entry_signal_back_to_back_with_the_next_stations_counts():
    for name in ("A", "Z"):  # fixtures at one place are ordered by name
        assert odd(SOUND | {name: signal(name, 1, 11, "entry")}) == []


def test_block_signal_may_stand_short_of_the_entry_signal():
    assert odd(SOUND | {"B": signal("B", 1, 10.995, "block")}) == []


def test_entry_signal_of_a_junction_further_on_does_not_count():
    junction = {"A": signal("A", 1, 13, "entry"), "B": signal("B", 1, 14, "entry", "falling")}
    assert odd(without(SOUND, "S") | junction) == [("L1", ENTRY, "L1", "1", "falling")]


def test_terminus_needs_no_entry_signal_at_its_buffer_stop():
    assert odd(without(SOUND, "S") | {"Z": "buffer_stop: Z, track: 1, at: 15"}) == []


def test_all_signals_turned_round():
    turned = {
        name: item.replace("rising", "up").replace("falling", "rising").replace("up", "falling")
        for name, item in SOUND.items()
    }
    assert [each[:2] for each in odd(turned)] == [("L1", ENTRY), ("S1", ENTRY)]


def branch(end):
    """A track that leaves the far throat, and ends open."""
    rails = {"B": f"track: B, to: {end}, line_speed: 36", "V3": switch("V3", 1, 10.8, 10.85, "B")}
    return without(SOUND, "S1", "S3") | rails


def test_line_without_an_entry_signal_beside_one_that_has():
    assert odd(branch(11.001)) == [("L1", ENTRY, "L1", "B", "falling")]
    assert odd(branch(11)) == []  # a siding
    assert odd(branch(15) | {"H": "boundary: H, track: B, at: 11"}) == []
    assert odd(branch(15) | {"D": "detector: D, track: B, at: 11"}) != []


def test_siding_is_one_that_ends_short_of_the_nearest_entry_signal():
    far = {
        "C": "track: C, to: 15, line_speed: 36",
        "V4": switch("V4", 1, 10.9, 10.95, "C"),
        "CS": signal("CS", "C", 12, "entry", "falling"),
    }
    assert odd(branch(11.5) | far) == [("L1", ENTRY, "L1", "B", "falling")]


def test_double_track_with_one_entry_signal_lost():
    first, second = crossover("V3", "V4", (1, 2), 10.75, 10.9)
    items = SOUND | {"2": SECOND, "V3": first, "V4": second}
    assert odd(items) == [("L1", ENTRY, "L1", "2", "falling")]
    turned = {"2S": signal("2S", 2, 11, "entry", "rising")}
    assert odd(items | turned) == [("L1", ENTRY, "L1", "2", "falling")]


def test_two_exit_signals_in_a_row():
    items = SOUND | {"X": signal("X", 1, 10.8)}
    assert odd(items) == [("X", IN_A_ROW, "X", "L1, L3")]
    assert odd(SOUND | {"X": signal("X", 1, 10.8, "route")}) == []


def test_way_that_passes_only_the_second_of_them_has_its_signal():
    items = without(SOUND, "L3") | {"X": signal("X", 1, 10.8)}
    assert odd(items) == [("X", IN_A_ROW, "X", "L1")]


def test_exit_signal_of_the_next_station_is_not_in_a_row():
    assert odd(SOUND | {"X": signal("X", 1, 13)}) == []


# A double track whose file has no exit signals for the falling direction.
DOUBLE = {
    "1": MAIN,
    "2": SECOND,
    "1L": signal("1L", 1, 10, "entry"),
    "L1": signal("L1", 1, 10.6),
    "L2": signal("L2", 2, 10.6),
}
FROM_LINE = [("L2", "exit-from-line", "L2", "2")]


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, FROM_LINE),
        ({"2L": signal("2L", 2, 10, "entry")}, []),
        ({"2L": signal("2L", 2, 10, "entry", "falling")}, FROM_LINE),
        ({"H": "boundary: H, track: 2, at: 10"}, []),
        ({"Lc": signal("Lc2", 2, 10, "route")}, []),
        ({"Z": "buffer_stop: Z, track: 2, at: 5"}, []),
        ({"2": "track: 2, from: 10, to: 15, line_speed: 72"}, []),
        ({"2": "track: 2, from: 9.999, to: 15, line_speed: 72"}, FROM_LINE),
        ({"L2": signal("L2", 2, 11.6)}, FROM_LINE),
        ({"L2": signal("L2", 2, 11.601)}, []),
        ({"L2": signal("L2", 2, 10.6, direction="falling")}, []),
        ({"L2": signal("L2", 2, 10.6, "block")}, []),
    ],
)
def test_exit_signal_that_is_reached_from_the_line(more, expected):
    assert odd(DOUBLE | more, "exit-from-line") == expected
