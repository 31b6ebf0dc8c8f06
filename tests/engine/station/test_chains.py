"""Routes chained back from a crossing. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from itertools import permutations

import pytest

import lp_calc
from lp_calc.engine.crossing.findings import route_label
from lp_calc.engine.station import chains
from tests.sketches import LOOP, MAIN, crossing, facts, rising, signal, switch
from tests.support import (
    CASES,
    calculate,
    codes,
    errors_of,
    speeds,
    station,
    texts,
)
from tools.generated_stations import line_of_stations


def test_routes_are_chained_back_as_far_as_tl_reaches():
    assert rising(station(*LOOP, crossing(10.803, 20))) == {
        ("1", ("L-L1", "L1-S")): 400,
        ("1", ("L-L3", "L3-S")): 250,  # 100 m in 5 s, then 15 s at 10 m/s
    }
    assert rising(station(*LOOP, crossing(11.203, 20))) == {("1", ("L1-S", "L3-S")): 400}


def test_track_that_ends_at_a_buffer_stop():
    result = station(
        MAIN,
        "track: 5, from: 10.4, line_speed: 36",
        "buffer_stop: Z5, track: 5, at: 10.4",
        "switch: V2, track: 1, joint: 10.7, fouling: 10.65, speed: 36, to_track: 5",
        signal("L5", 5, 10.6),
        crossing(10.803, 50),
    )
    [limited] = [each for each in result.approaches if each.run.track_end]
    assert (limited.lp_m, limited.run.signal_delays[0].delay) == (400, 35)  # 50 − 10 − 5
    assert "ends at Z5" in texts(result.notes)[0]


def test_open_end_is_an_error_and_not_a_short_lp():
    assert codes(errors_of(station, MAIN, crossing(5.503, 40))) == ["path-too-short"]


def test_strike_in_point_that_is_never_active_is_an_error():
    point = "strike_in: P1, track: 1, at: 10.75, direction: rising, routes: [L-L1]"
    errors = errors_of(station, *LOOP, crossing(10.803, 20), point)
    assert facts(errors) == [(12, "strike-in-past-crossing", "P1")]


def test_crossing_that_no_route_reaches_is_an_error():
    items = MAIN, "track: 2, from: 5, to: 15, line_speed: 72, train_routes: false"
    items += tuple(
        f"route: (1 {a})-(1 {b}), excluded: closed" for a, b in permutations(("from", "to"))
    )
    with pytest.raises(lp_calc.InputError) as raised:
        station(*items, crossing(10, 20, "[2, 1]"))
    assert facts((*raised.value.errors, *raised.value.warnings)) == [
        (7, "crossing-unreached", "P1")
    ]


def test_station_with_no_crossing_is_pointed_out():
    result = station(*LOOP)
    assert (result.approaches, codes(result.warnings)) == ((), ["no-approach"])


def test_crossings_are_in_the_order_of_the_numbers_in_their_names():
    result = station(MAIN, crossing(9, 20, name="P10"), crossing(10, 20, name="P9"))
    assert [each.crossing for each in result.approaches] == ["P9", "P9", "P10", "P10"]


def test_road_over_both_legs_of_a_turning_loop_is_approached_on_each():
    result = station(
        "track: 1, from: 5, to: 11, line_speed: 72",
        switch("V1", 1, 10, 10.05, "to_track: 1, continues_as: 11", speed=72),
        crossing(10.03, 20),
    )
    # The axis is at km 10.030 and 10.970, and each Lp is 400 m from an edge.
    assert {float(each.strike_in_km) for each in result.approaches} == {9.627, 10.433, 10.567}


def test_several_stations_along_a_line_are_alike():
    result = calculate(line_of_stations(3))
    by_station = [
        [a.lp_m for a in result.approaches if a.crossing.startswith(f"S{i}")] for i in range(3)
    ]
    assert max(by_station[1]) == 5334  # 120 s at 160 km/h
    assert by_station[0] == by_station[1] == by_station[2]


def test_calling_on_takes_the_speed_of_the_route_that_follows():
    items = [
        item + ", calling_on: true" if item.startswith("signal: L,") else item for item in LOOP
    ]
    items += [
        "balise: B1, track: 1, at: 10.2",
        "balise: B3, track: 3, at: 10.2",
        "route: L1-S, signal_speed: 54",
    ]
    for at, time in ((10.803, 30), (10.503, 20)):  # past L1, and before it
        result = station(*items, crossing(at, time))
        [called] = [a for a in result.approaches if a.calling_on and "L-L1" in a.routes]
        assert 54 in [speed for _, _, speed in speeds(called)]


def test_strike_in_points_for_their_routes():
    points = (
        "strike_in: P1, track: 1, at: 9.9, direction: rising, routes: [L-L1]",
        "strike_in: P1, track: 1, at: 10.3, direction: rising",
        "strike_in: P1, track: 3, at: 10.5, direction: rising",
    )
    result = station(*LOOP, crossing(10.803, 20), *points)
    found = [(a.actual_m, a.delay_s, a.smallest_delay_s) for a in result.approaches]
    assert found == [(900, 25, 25), (300, 5, 5), (None, None, None)]
    assert result.findings == ()


def test_approach_that_meets_no_strike_in_point_is_a_finding():
    result = station(
        *LOOP, crossing(10.803, 20), "strike_in: P1, track: 1, at: 10.3, direction: rising"
    )
    [finding] = texts(result.findings)
    assert finding.startswith(
        "input.yaml:11: finding [no-strike-in]: P1, track 1, rising km, L-L3 > L3-S:"
    )


def test_chain_reaches_an_installed_point_far_beyond_tl():
    blocks = [signal(f"A{at}", 1, at, "block") for at in (7, 8, 9)]
    result = station(*LOOP, *blocks, crossing(11.203, 20), "strike_in: P1, track: 1, at: 6.2")
    # 5000 m at 20 m/s; through track 3, 600 m of them take twice as long.
    assert [(a.delay_s, a.smallest_delay_s) for a in result.approaches[:2]] == [
        (230, 230),
        (260, 230),
    ]


def test_too_many_chains_are_refused(monkeypatch):
    items = *LOOP, crossing(10.803, 20)  # two chains from L, and two from S
    monkeypatch.setattr(chains, "MOST_PATHS", 4)
    assert len(station(*items).approaches) == 3
    monkeypatch.setattr(chains, "MOST_PATHS", 3)
    assert facts(errors_of(station, *items)) == [(11, "too-many-paths", "P1", 3)]


def test_progress_is_handed_every_path():
    seen = []
    lp_calc.calculate(CASES / "station.yaml", progress=lambda paths: seen.extend(paths) or paths)
    assert {crossing.name for _, crossing in seen} == {"P101", "P102"}


#  A ── 1 ──── V2 ── L1 ── P1        V2 joins track 3 to track 1, and ends at km 10.3.
#  B ── 3 ────╱
def two_ways_in(options="", other_speed=72):
    return [
        MAIN,
        f"track: 3, from: 5, line_speed: {other_speed}",
        "switch: V2, track: 1, joint: 10.3, fouling: 10.25, speed: 72, to_track: 3",
        signal("A", 1, 10, "entry", more=options),
        signal("B", 3, 10, "entry", more=options),
        signal("L1", 1, 11),
    ]


@pytest.mark.parametrize(
    ("time", "rows"),
    [(40, ["A-L1 | B-L1 > L1-(1 to)"]), (40.05, ["A-L1 > L1-(1 to)", "B-L1 > L1-(1 to)"])],
)
def test_routes_share_a_row_only_if_they_differ_outside_lp(time, rows):
    result = station(*two_ways_in(), crossing(11.103, time))
    assert [route_label(a).text() for a in result.approaches if a.direction == "rising"] == rows


def test_each_calling_on_signal_has_its_own_row():
    items = (
        *two_ways_in(", calling_on: true"),
        "balise: B1, track: 1, at: 10.9",
        crossing(11.103, 20),
    )
    assert [route_label(a).text() for a in station(*items).approaches if a.calling_on] == [
        "A-L1 > L1-(1 to), calling-on at A",
        "B-L1 > L1-(1 to), calling-on at B",
    ]


def test_shared_row_has_the_longest_unsimplified_length():
    # L1 lays 36 km/h over 550 m. Unsimplified, 650 m up to it take 37.5 s and 700 m up to V2 35 s.
    # The 7.5 s that remain are 150 m at 72 km/h, or from B 50 m at 72 and 200 m at 144.
    exits = (
        "track: 8, to: 12, line_speed: 36",
        "track: 9, to: 12, line_speed: 36",
        "switch: V8, track: 1, joint: 11, fouling: 11.05, speed: 36, straight_speed: 36, "
        "to_track: 8",
        "switch: V9, track: 1, joint: 11.5, fouling: 11.55, speed: 36, straight_speed: 36, "
        "to_track: 9",
    )
    [shared, *_] = station(*two_ways_in(other_speed=144), *exits, crossing(11.653, 80)).approaches
    assert (len(shared.route_chains), shared.lp_m, shared.unsimplified_lp_m) == (2, 1050, 1600)


def test_calling_on_takes_the_speed_of_the_very_route_that_follows():
    items = (
        *two_ways_in(", calling_on: true"),
        "balise: B1, track: 1, at: 10.6",
        "track: 8, to: 13, line_speed: 72",
        "switch: V8, track: 1, joint: 11.05, fouling: 11.1, speed: 72, to_track: 8",
        "route: L1-(8 to), signal_speed: 54",
        crossing(11.203, 40, "[1, 8]"),
    )
    # 200 m take 10 s, and 400 m 20 s or at 54 km/h 26⅔ s. The rest is at 40 km/h.
    assert {a.track: a.lp_m for a in station(*items).approaches if a.calling_on} == {
        "1": 712,
        "8": 638,
    }


@pytest.mark.parametrize(("loop_speed", "delay"), [(36, 40), (144, 55)])
def test_track_end_note_gives_each_signals_longest_delay(loop_speed, delay):
    items = (
        "track: 1, from: 9.9, to: 15, line_speed: 72",
        "buffer_stop: Z1, track: 1, at: 9.9",
        *(item.replace(": 36", f": {loop_speed}") for item in LOOP[1:4]),
        signal("L", 1, 10),
        crossing(10.803, 80),
    )
    # From L, 800 m take 40 s straight and 70 s or 25 s through track 3.
    [warning] = [each for each in texts(station(*items).notes) if "track-end" in each]
    assert warning.endswith(f"L {delay} s.")
