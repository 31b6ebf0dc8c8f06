"""Starts and settings where one slip in the code would hide a train. 72 km/h are 20 m/s."""

from fractions import Fraction

import pytest

import lp_calc
from lp_calc.engine.crossing.shortfalls import shortfalls
from tests.engine.crossing.layouts import turning_loop
from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    STUB,
    crossing,
    crossover,
    place,
    point,
    signal,
    switch,
)
from tests.support import codes, route, station
from tests.support import crossing as route_crossing

TRACKS = LOOP[:4]  # clear of V1 and V2 from km 10.150 to 10.650
ROAD = crossing(10.803, 60)


def places(result):
    found = (each for each in result.settings[0].unprotected if each.direction == "rising")
    return [(each.track, float(each.from_km), float(each.to_km)) for each in found]


def unprotected(*items):
    return places(station(*items))


def signals_beyond_road(*items):
    return {s.signal: s.tn_s for s in station(*items).settings[0].signals if s.beyond_road}


@pytest.mark.parametrize("more", ["", ", start_acceleration: 0.5"])
def test_timer_lacks_a_part_of_a_second_for_a_train_that_passes_at_speed(more):
    # The timer is 10 s, so the 1000 m from the point must take 50 s.
    [found] = station(MAIN, crossing(11.003, 40) + more, point(10)).settings
    late = shortfalls(found, lambda run: tuple(p._replace(speed=73) for p in run.pieces))
    installed = [each.missing_s for each in late if not each.setting.proposed]
    assert installed == [50 - Fraction(3600, 73)]


def test_exit_signal_of_another_place_holds_no_train_of_this_one():
    borek = place("Borek", [signal("S1", 1, 10.2, direction="falling")])
    found = unprotected(*TRACKS, borek, place("Lhota", [signal("L1", 1, 14)]), ROAD)
    assert found == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]


def test_point_that_is_too_near_serves_no_train_that_starts_before_it():
    # Lp is 1200 m, and the second point lies 300 m from the road.
    assert unprotected(*TRACKS, ROAD, point(9), point(10.5))[0] == ("1", 10.15, 10.65)


def test_stretch_is_that_of_the_fastest_way_to_the_road():
    # Straight on, Lp is 1000 m, and only the first point serves. Over the crossover, both do.
    onward = SECOND, *crossover("A", "B", (1, 2), 10.8, 11)
    items = *TRACKS, *onward, crossing(11.403, 50, "[1, 2]"), point(10.4), point(10.45)
    assert unprotected(*items)[0] == ("1", 10.4, 10.65)


def test_track_from_a_buffer_stop_goes_on_past_a_route_signal():
    items = MAIN, "buffer_stop: Z, track: 1, at: 5", signal("Lc", 1, 5.2, "route")
    assert unprotected(*items, crossing(9, 40), point(5.1)) == [("1", 5.2, 7)]


def test_loop_of_five_kilometres():
    switches = switch("V1", 1, 6, 6.05, 3), switch("V2", 1, 11, 10.95, 3)
    found = unprotected(*TRACKS[:2], *switches, crossing(11.103, 40), point(5.5))
    assert found == [("1", 6.05, 10.95), ("3", 6.05, 10.95)]


@pytest.mark.parametrize("ends", ["from: 9, to: 10.5", "from: 5.5, to: 10.5"])
def test_short_track_between_two_crossovers_is_a_loop(ends):
    # Between two line tracks, these 200 m would be only a throat.
    pair = *crossover("A", "B", (1, 2), 10, 10.1), *crossover("C", "D", (2, 1), 10.3, 10.4)
    items = MAIN, f"track: 2, {ends}, line_speed: 72", *pair
    found = unprotected(*items, crossing(10.803, 45))
    assert found == [("1", 10.06, 10.34), ("2", 10.1, 10.3)]


def test_part_of_a_loop_that_is_half_as_long_as_the_other():
    # V5 leaves 150 m and 300 m of track 3.
    branch = "track: 5, to: 10.5, line_speed: 36", switch("V5", 3, 10.3, 10.35, 5)
    found = unprotected(*TRACKS, *branch, ROAD)
    assert found == [("1", 10.15, 10.65), ("3", 10.15, 10.3), ("3", 10.35, 10.65)]


def test_loop_that_begins_at_the_joint_of_another_switch():
    #  1 ── A ─────────── V2 ── P1     B and C share their joint,
    #  2 ──── B C ─────  ╱             and track 2 leads away.
    #  3         ╲──────╯
    switches = switch("C", 2, 10.1, 10.15, 3), switch("V2", 1, 10.7, 10.65, 3)
    items = MAIN, SECOND, TRACKS[1], *crossover("A", "B", (1, 2), 10, 10.1), *switches
    assert unprotected(*items, ROAD) == [("1", 10.06, 10.65), ("3", 10.15, 10.65)]


@pytest.mark.parametrize("boundary", [[], ["boundary: H, at: 12.15"]])
def test_loop_of_two_kilometres_in_a_route_file(boundary):
    result = route(
        "line_speed: 72, at: 5",
        "strike_in: P1, at: 9",
        "signal: L, at: 10, kind: entry",
        "switch: V1, joint: 10.1, fouling: 10.15, speed: 36",
        *boundary,
        "switch: V2, fouling: 12.15, joint: 12.2, speed: 36",
        route_crossing(12.3, 40),
    )
    assert places(result) == [(None, 10.15, 12.15)]


@pytest.mark.parametrize("opposing_km", [10.2, 8.6])
@pytest.mark.parametrize("between", [[], ["detector: D, track: 1, at: 10.4"]])
def test_train_that_turns_off_between_two_exit_signals(opposing_km, between):
    #  5 ────────╮     ╭──── P1 ── 6
    #  1 ── S1 ── V5 ── V6 ── L1 ──
    items = (
        MAIN,
        "track: 5, from: 5, line_speed: 36",
        "track: 6, to: 15, line_speed: 36",
        signal("S1", 1, opposing_km, direction="falling"),
        switch("V5", 1, 10.3, 10.25, 5),
        switch("V6", 1, 10.5, 10.55, 6),
        signal("L1", 1, 10.6),
        crossing(10.803, 60, "[6]") + ", not_on: [1]",
    )
    points = point(8), point(8, 5)
    assert unprotected(*items, *between, *points) == [("1", opposing_km, 10.5)]


def test_point_for_all_routes_stays_so_beside_an_item_for_one():
    items = *LOOP, crossing(12.003, 40), point(10.7, 3), point(10.7) + ", routes: [L1-S]"
    assert [each.routes for each in station(*items).settings[0].points] == [()]


@pytest.mark.parametrize(
    "start",
    [
        ["track: 1, from: 10.2, to: 15, line_speed: 72", "buffer_stop: Z, track: 1, at: 10.2"],
        [MAIN, "buffer_stop: Z, track: 1, at: 5", signal("L1", 1, 10.2)],
    ],
)
def test_train_that_starts_just_where_lp_begins_needs_a_point(start):
    [found] = station(*start, crossing(11.003, 40)).settings
    assert [float(each.km) for each in found.required if each.direction == "rising"] == [10.2]


def test_balise_does_not_end_the_track_of_an_exit_signal():
    result = route(
        "line_speed: 72, at: 5",
        "signal: L, at: 10, kind: entry",
        route_crossing(10.4, 30),
        "balise: B, at: 10.5",
        "signal: L1, at: 10.6, kind: exit",
    )
    assert [(s.signal, s.tn_s) for s in result.settings[0].signals if s.beyond_road] == [("L1", 30)]


@pytest.mark.parametrize(
    "end", ["boundary: H, track: 1, at: 11", signal("S", 1, 11, "entry", "falling")]
)
def test_exit_signal_of_the_next_station_holds_no_train_of_this_one(end):
    opposing = (signal(f"S{track}", track, 10.2, direction="falling") for track in (1, 3))
    items = *TRACKS, *opposing, end, signal("L9", 1, 14), ROAD
    assert unprotected(*items) == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]
    assert signals_beyond_road(*items).keys() <= {"S1", "S3"}


@pytest.mark.parametrize(
    "between",
    [
        [signal("L0", 1, 6), signal("S", 1, 11, "entry", "falling")],
        [signal("S9", 1, 13.5, direction="falling")],
    ],
    ids=["an entry signal that ends no route", "the next station's other exit signal"],
)
def test_next_station_with_no_entry_signal_holds_no_train_of_this_one(between):
    opposing = (signal(f"S{track}", track, 10.2, direction="falling") for track in (1, 3))
    found = unprotected(*TRACKS, *opposing, *between, signal("L9", 1, 14), ROAD)
    assert found == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]


def test_exit_signal_past_a_boundary_holds_no_train_from_the_buffer_stop():
    result = route(
        "line_speed: 72, at: 5",
        "buffer_stop: Z, at: 5",
        "boundary: H, at: 5.3",
        "signal: L1, at: 5.9, kind: exit",
        route_crossing(6, 60),
    )
    assert places(result) == [(None, 5, 5.3)]


@pytest.mark.parametrize("in_a_place", [False, True])
@pytest.mark.parametrize(("km", "is_back_to_back"), [(10.2, False), (8.5, False), (8.5, True)])
def test_signal_holds_a_train_from_the_opposing_exit_over_a_switch(in_a_place, km, is_back_to_back):
    #  1 ── S1 ── V5 ── P1 ── V6 ── L1 ──    Trains on track 1 start on L1, from anywhere past S1.
    #  5 ────────╯      6 ────╯
    tracks = MAIN, "track: 5, from: 5, line_speed: 36", "track: 6, from: 10.45, line_speed: 36"
    switches = switch("V5", 1, 10.3, 10.25, 5), switch("V6", 1, 10.55, 10.5, 6)
    signals = [signal("S1", 1, km, direction="falling"), signal("L1", 1, 10.6)]
    signals += [signal("Lc", 1, km, "route")] * is_back_to_back
    signals = [place("Borek", signals)] if in_a_place else signals
    [found] = station(*tracks, *switches, *signals, crossing(10.403, 30)).settings
    held = {each.signal.split()[-1]: each.tn_s for each in found.signals if each.beyond_road}
    assert held["L1"] == 30
    assert [each for each in found.unprotected if each.direction == "rising"] == []


def test_signal_holds_a_train_from_a_buffer_stop_over_a_switch():
    branch = "track: 7, to: 15, line_speed: 36", switch("V7", 5, 10.2, 10.25, 7)
    assert signals_beyond_road(*STUB, *branch) == {"L5": 30}


def test_each_point_that_a_starting_train_can_meet_first_has_its_timer():
    # 3000 m, 1800 m, 1600 m and 1200 m to the road, less tL. No train starts past km 10.650.
    points = map(point, (9, 10.2, 10.4, 10.8, 10.9))
    [found] = station(*TRACKS, crossing(12.003, 40), *points).settings
    assert [each.delay_s for each in found.points] == [110, 50, 40, 20, None]


def test_point_at_the_very_start_of_a_station_track_has_its_timer():
    [found] = station(*TRACKS, crossing(12.003, 40), point(9), point(10.15)).settings
    assert [each.delay_s for each in found.points] == [110, 52]  # 1850 m take 92.5 s


def test_fast_train_sets_the_timer_though_every_point_is_too_near_for_it():
    # From km 9.900 it takes 55 s. The train over track 3 takes 85 s, and would allow 25 s.
    result = station(*LOOP, crossing(11.003, 60), point(9.9), point(9.95))
    assert result.settings[0].points[0].delay_s == 0
    assert {each.smallest_delay_s for each in result.approaches if each.actual_m} == {0}


@pytest.mark.parametrize(("fast", "slow"), [(1, 2), (2, 1)])
def test_point_shows_the_train_with_the_least_to_spare(fast, slow):
    #  fast ── ▷ ── A ── 1500 m to the road, at 72 km/h
    #  slow ─────────╲ B ── 1600 m, at 69 km/h, for an Lp of 1150 m
    tracks = (f"track: {n}, from: 5, to: 15, line_speed: {v}" for n, v in ((fast, 72), (slow, 69)))
    items = *tracks, *crossover("A", "B", (fast, slow), 10, 10.1, 69)
    road = crossing(f"{{{fast}: 11.003, {slow}: 11.103}}", 60, "[1, 2]")
    [found] = station(*items, road, point(9.5, fast), point(9.5, slow)).settings
    assert [(p.lp_m, p.actual_m) for p in found.points if p.track == str(fast)] == [(1200, 1500)]


def test_point_before_a_turning_loop_hides_none_on_the_loop():
    result = station(*turning_loop(1), point(3), point(4.2), point(4.2, "U"))
    assert {each.actual_m for each in result.approaches if each.direction == "falling"} == {1897}


def test_setting_by_route_holds_for_a_train_that_was_called_on_further_back():
    # Called on at L, a train keeps 72 km/h up to L1, where the throat would have held it to 36.
    result = route(
        "line_speed: 72, at: 5",
        "signal: L, at: 10, kind: entry, calling_on: true",
        "balise: B, at: 10.02",
        "switch: V1, joint: 10.1, fouling: 10.15, speed: 36",
        "signal: L1, at: 10.3, kind: exit",
        "switch: V2, fouling: 10.5, joint: 10.55, speed: 72",
        route_crossing(10.6, 60),
    )
    [signal_l1] = [each for each in result.settings[0].signals if each.signal == "L1"]
    assert [(each.calling_on, each.tn_s) for each in signal_l1.by_route] == [(False, 45)]


def test_first_point_past_a_platform_is_needed_though_a_later_one_would_serve():
    # Trains from track 5 need km 10.900. Those that start on the loop meet km 10.800 first.
    fifth = "track: 5, from: 5, line_speed: 72", switch("V5", 1, 10.89, 10.84, 5, speed=72)
    result = station(*TRACKS, *fifth, crossing(12.003, 40), *map(point, (9, 10.8, 10.9)))
    verdicts = [each.verdict for each in lp_calc.propose_strike_ins(result).installed]
    assert verdicts == ["needless", "needed", "needed"]


@pytest.mark.parametrize(("end", "km"), [([], 7), (["boundary: H, track: 4, at: 6"], 6)])
def test_track_from_a_buffer_stop_goes_on_over_joins(end, km):
    items = (
        "track: 1, from: 5, to: 5.3, line_speed: 72",
        "track: 2, from: 5.3, to: 5.5, line_speed: 72",
        "track: 4, from: 5.5, to: 15, line_speed: 72",
        "km_change: 5.3, track: 1, to_track: 2, continues_as: 5.3",
        "km_change: 5.5, track: 2, to_track: 4, continues_as: 5.5",
        "buffer_stop: Z, track: 1, at: 5",
    )
    found = unprotected(*items, *end, crossing(9, 40, "[4]"), point(5.1))
    assert found == [("1", 5.1, 5.3), ("2", 5.3, 5.5), ("4", 5.5, km)]


def test_track_from_a_buffer_stop_ends_at_a_boundary_before_a_join():
    items = (
        "track: 1, from: 5, to: 5.3, line_speed: 72",
        "track: 2, from: 5.3, to: 15, line_speed: 72",
        "km_change: 5.3, track: 1, to_track: 2, continues_as: 5.3",
        "buffer_stop: Z, track: 1, at: 5",
        "boundary: H, track: 1, at: 5.2",
    )
    assert unprotected(*items, crossing(9, 40, "[2]"), point(5.1)) == [("1", 5.1, 5.2)]


@pytest.mark.parametrize(("length", "is_warned_of"), [(0.3015, True), (0.302, False)])
def test_lp_that_reaches_back_just_to_the_first_pass(length, is_warned_of):
    # From the road's axis round the loop to its edge, the train runs 800 m or 801 m.
    assert ("passes-twice" in codes(station(*turning_loop(length)).warnings)) == is_warned_of


def test_required_point_has_no_time_to_spare():
    [found] = station(MAIN, crossing(11.003, 40)).settings
    assert [(each.distance_m, each.delay_s) for each in found.required] == [(800, 0)] * 2


def test_loop_a_kilometre_past_an_exit_signal_is_not_its_throat():
    branch = "track: 7, to: 9.5, line_speed: 36", switch("V7", 1, 9.2, 9.25, 7)
    found = unprotected(*TRACKS, signal("L9", 1, 9.1), *branch, ROAD)
    assert found == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]
