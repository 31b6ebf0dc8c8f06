"""The facts of a signal in a station file, at the edges of what counts."""

import pytest

import lp_calc
from tests.release.stations import LINE, OPPOSING, SIDING, met, row_of
from tests.support import codes, errors_of, listed, texts

MERGE = (
    "track: 4, from: 9.5, line_speed: 80",
    "switch: V2, track: 1, joint: 10.070, fouling: 10.020, speed: 80, to_track: 4",
)


@pytest.mark.parametrize(("end", "speed"), [("10.075", 20), ("10.064", 10), ("10.039", 0)])
def test_open_end_of_a_track_must_lie_outside_the_overlap(station, end, speed):
    # 75 m for 20 km/h and 50 m for 10, of which the advance can supply 10.
    track = LINE[0].replace("to: 15", f"to: {end}")
    assert row_of(station(track, *LINE[1:])).release_speed_kmh == speed


@pytest.mark.parametrize(
    "item",
    [
        "balise: B1, track: 1, at: 10.030",
        "shunting_signal: Se1, track: 1, at: 10.030, direction: rising",
    ],
)
def test_only_a_buffer_stop_closes_a_track(station, item):
    track = LINE[0].replace("to: 15", "to: 10.030")
    assert met(station(track, *LINE[1:], item)) == [("track_end", "1", 30)]


def test_buffer_stop_behind_the_train_is_not_met(station):
    items = (
        "track: 1, from: 10, to: 10.150, line_speed: 100",
        "buffer_stop: Z1, track: 1, at: 10",
        LINE[2],
    )
    assert met(station(*items)) == [("track_end", "1", 150)]


def test_fouling_point_at_the_signal_itself(station):
    switch = MERGE[1].replace("10.020", "10.000")
    assert met(station(*LINE, MERGE[0], switch)) == [("fouling", "V2", 0)]


def test_things_at_one_kilometre_are_all_met(station):
    table = station(*LINE, *SIDING, "derailer: Vk1, track: 1, at: 10.020")
    assert met(table)[:2] == [("derailer", "Vk1", 20), ("facing_switch", "V1", 20)]


@pytest.mark.parametrize("route", ["L-Lc", "(1 from)-L"])
def test_excluded_route_hides_no_other_from_the_switch(station, route):
    row = row_of(station(*LINE, *MERGE, f"route: {route}, excluded: not set"))
    assert (row.fouling.name, row.fouling.route_speed) == ("V2", 80)


def test_switch_that_no_train_route_uses_endangers_nothing(station):
    items = (
        "track: 3, to: 10.500, line_speed: 40, train_routes: false",
        SIDING[1],
        "track: 5, from: 10, line_speed: 40, train_routes: false",
        "switch: V3, track: 3, joint: 10.120, fouling: 10.080, speed: 40, to_track: 5",
    )
    row = row_of(station(*LINE, *items, infrastructure="new"))
    fouling = row.facts.behind[-1]
    assert (fouling.name, fouling.route_speed, row.release_speed_kmh) == ("V3", 0, 20)


@pytest.mark.parametrize("other", ["falling", "rising"])
def test_excluded_and_endangered_routes_each_keep_their_own_speed(station, other):
    slowed = f"line_speed: 40, track: 4, from: 9.5, to: 10.070, direction: {other}"
    routes = {"rising": "(4 from)-(1 to)", "falling": "(1 to)-(4 from)"}
    also = f"line_speed: 40, track: 1, from: 10.070, to: 11, direction: {other}"
    excluded = f"exclusion: 4K, signal: Lc, routes: ['{routes[other]}']"
    behind = row_of(station(*LINE, *MERGE, slowed, also, excluded)).facts.behind
    assert {each.excluded: each.route_speed for each in behind} == {None: 80, "4K": 40}


def test_supervised_location_may_lie_at_200_m(station):
    row = row_of(station(*LINE, "derailer: Vk1, track: 1, at: 10.200"))
    assert (row.supervised.name, row.supervised_m) == ("Vk1", 200)


@pytest.mark.parametrize("rule", ["listed_distance", "supervised_location_most"])
def test_overrun_is_followed_as_far_as_an_overlay_asks(write, rule):
    items = (*LINE, "derailer: Vk1, track: 1, at: 10.300")
    file = write("a.yaml", listed("station", items, "infrastructure: existing\n"))
    overlay = write("b.yaml", f"format: 1\nrules: {{{rule}: {{value: 300, source: test}}}}")
    assert met(lp_calc.release_speeds(file)) == []
    assert met(lp_calc.release_speeds(file, overlay)) == [("derailer", "Vk1", 300)]


def test_routes_from_the_line_end_at_an_entry_signal_which_has_no_track(station):
    beyond = "signal: X, track: 1, at: 7, direction: falling, kind: exit"
    row = row_of(station(*LINE, beyond, "release: L, partly_without_etcs: true"), "L")
    assert (row.release_speed_kmh, row.facts.track_length) == (20, None)


@pytest.mark.parametrize(
    ("kind", "items", "onward"),
    [
        ("exit", [], (100, True)),
        ("exit", ["buffer_stop: Z1, track: 1, at: 15"], (40, False)),
        ("route", ["buffer_stop: Z1, track: 1, at: 15"], (100, True)),
        ("route", ["route: Lc-(1 to), excluded: x"], (40, False)),
        ("exit", ["route: Lc-(1 to), excluded: x", "route: Lc-(3 to), excluded: x"], (0, False)),
    ],
)
def test_onward_speed_is_of_the_routes_that_a_train_can_take(station, kind, items, onward):
    """No train departs into a dead end, but from a route signal it may arrive in one."""
    signal = LINE[2].replace("kind: route", f"kind: {kind}")
    facts = row_of(station(*LINE[:2], signal, *SIDING, *items)).facts
    assert (facts.onward_speed, facts.onward_at_line_speed) == onward


def test_switch_at_the_line_speed_leaves_the_onward_speed_a_line_speed(station):
    branch = (each.replace("speed: 40", "speed: 100") for each in SIDING)
    facts = row_of(station(*LINE, *branch, "route: Lc-(1 to), excluded: x")).facts
    assert (facts.onward_speed, facts.onward_at_line_speed) == (100, True)


def test_signals_side_by_side_are_in_the_order_of_their_names(station):
    items = (
        "track: 2, from: 5, to: 15, line_speed: 100",
        "signal: L10, track: 1, at: 11, direction: rising, kind: exit",
        "signal: L2, track: 2, at: 11, direction: rising, kind: exit",
    )
    assert [row.signal for row in station(*LINE, *items).signals] == ["L", "Lc", "L2", "L10"]


def test_finding_stands_at_the_line_that_states_the_speed(station):
    [finding] = station(*LINE, OPPOSING, "release: Lc, release_speed: 20").findings
    assert (finding.code, finding.where.line) == ("release-speed-too-high", 8)


def test_options_of_a_route_that_does_not_exist(station):
    assert codes(errors_of(station, *LINE, "route: L-X, excluded: x")) == ["unknown-route"]


def test_exclusion_of_nothing(station):
    [error] = texts(errors_of(station, *LINE, "exclusion: 1K, signal: Lc"))
    assert 'exclusion lacks the key "routes". Add it, with the routes that cannot be' in error
