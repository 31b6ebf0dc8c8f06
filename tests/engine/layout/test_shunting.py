"""Tracks with no train routes. 72 km/h are 20 m/s."""

import pytest

from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    facts,
    route_names,
    signal,
    switch,
    warned,
)
from tests.support import codes, errors_of, station

SHUNTING = ", train_routes: false"


def test_no_route_runs_over_a_shunting_track():
    items = [item + SHUNTING * item.startswith("track: 3") for item in LOOP if "L3" not in item]
    assert route_names(*items) == ["L-L1", "L1-S", "S-L"]
    assert design(*items).layout.shunting_tracks == ("3",)
    result = station(*items, crossing(10.4, 20, "[1, 3]"))
    assert ({each.track for each in result.approaches}, result.findings) == ({"1"}, ())
    assert {each.track for each in result.settings[0].unprotected} == {"1"}


SIDING = [MAIN, f"track: 3, to: 12, line_speed: 36{SHUNTING}", switch("V1", 1, 10, 10.05, 3)]


def test_crossing_on_shunting_tracks_alone_is_pointed_out_and_the_others_are_calculated():
    own = crossing(11, 20, "[3]", "P2") + ", not_on: [1]"
    result = station(*SIDING, own, crossing(13, 20))
    assert facts(result.warnings) == [(6, "crossing-without-routes", "P2")]
    assert [(each.crossing, each.lp_m) for each in result.approaches] == [("P1", 400)] * 2
    assert codes(station(*SIDING, own).warnings) == ["no-approach", "crossing-without-routes"]


@pytest.mark.parametrize("track", ["3", "V2-V3"])
def test_strike_in_point_on_a_shunting_track_is_refused_for_that_reason(track):
    items = *SIDING, *crossover("V2", "V3", (3, 1), 11, 11.2), crossing(13, 20)
    errors = errors_of(station, *items, f"strike_in: P1, track: {track}, at: 11.1")
    assert facts(errors) == [(9, "strike-in-without-routes", track)]


def test_crossover_to_a_shunting_track_has_no_routes():
    items = MAIN, SECOND + SHUNTING, *crossover("V1", "V2", (1, 2), 10.1, 10.3), signal("A", 1, 10)
    assert route_names(*items) == ["A-(1 to)"]
    assert list(design(*items).layout.train_tracks) == ["1"]


def test_track_that_goes_on_for_shunting_only_ends_there_for_trains():
    items = (
        "track: 1, from: 9.9, to: 15, line_speed: 72",
        f"track: X, from: 5, to: 9.9, line_speed: 72{SHUNTING}",
        "km_change: 9.9, track: X, to_track: 1, continues_as: 9.9",
        signal("L", 1, 10),
        signal("S", 1, 11, direction="falling"),
    )
    assert route_names(*items) == ["L-(1 to)", "S-(1 from)"]
    result = station(*items, crossing(10.203, 30))
    # The 200 m from L take 10 s, so its delay is the other 20 s.
    [limited, other] = result.approaches
    assert (limited.lp_m, limited.run.signal_delays[0].delay, other.lp_m) == (300, 20, 600)
    assert codes(result.notes) == ["track-end"]


def test_branch_of_a_shunting_track_ends_at_its_switch_for_trains():
    items = (
        MAIN + SHUNTING,
        "track: 3, to: 15, line_speed: 72",
        "track: 5, to: 15, line_speed: 72",
        switch("V1", 1, 10, 10.05, 3),
        switch("V3", 3, 10.2, 10.25, 5),
        signal("S", 5, 11, direction="falling"),
    )
    assert route_names(*items) == ["(3 from)-(5 to)", "S-(3 from)"]


def test_trains_cross_a_shunting_track_over_its_slip():
    items = (
        MAIN + SHUNTING,
        "track: 3, from: 5, line_speed: 72",
        "track: 4, to: 15, line_speed: 72",
        "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: 3, "
        "to_track: 4",
        signal("A", 3, 10),
    )
    assert route_names(*items) == ["A-(4 to)"]
    assert [each.lp_m for each in station(*items, crossing(10.3, 30, "[4]")).approaches] == [
        600,
        600,
    ]


def test_main_signal_on_a_shunting_track_is_pointed_out():
    items = [item + SHUNTING * item.startswith("track: 3") for item in LOOP]
    assert warned(*items) == [(9, "signal-without-routes", "L3", "3")]
    assert "L3-S" not in route_names(*items)
    assert facts(station(*items, crossing(10.803, 20)).warnings) == warned(*items)
