"""The ways onward from a spot, and the origins from which trains reach one."""

import pytest

from lp_calc.engine.model.station import Spot
from lp_calc.engine.station import ways
from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    design,
    facts,
    ladder,
    rising,
    route_names,
    signal,
    switch,
)
from tests.support import errors_of, station


def ends(items, spot, reach=None):
    walker = ways.Walker(design(*items).layout)
    return sorted((way.end, way.length) for way in walker.ways_from(spot, reach))


def origins(items, spot):
    found = ways.origins_of(design(*items).layout, spot, skip_here=False)
    return {getattr(each, "name", each) for each in found}


def test_overrun_passes_signals_and_leads_onto_shunting_tracks():
    items = [item + ", train_routes: false" * item.startswith("track: 3") for item in LOOP]
    assert ends(items, Spot("1", 9900, 1), 750) == [
        (Spot("1", 10650, 1), 750),
        (Spot("3", 10650, 1), 750),
    ]


def test_overrun_that_ends_at_a_joint_does_not_turn_off():
    assert ends(LOOP, Spot("1", 10000, 1), 100) == [(Spot("1", 10100, 1), 100)]


def test_segment_holds_what_stands_at_both_its_ends_apart_from_its_switches():
    walker = ways.Walker(design(*LOOP).layout)
    [[segment]] = [w.segments for w in walker.ways_from(Spot("1", 10000, 1)) if not w.turnoffs]
    assert [(at, each.name) for at, each in segment.fixtures] == [(0, "L"), (600, "L1")]
    assert [(at, each.name) for at, each in segment.passages] == [(100, "V1")]


AT_JOINTS = [*LOOP[:4], signal("A", 1, 10.1), signal("L3", 3, 10.6), signal("B", 1, 10.7)]


def test_switch_whose_joint_is_at_a_signal_belongs_to_the_route_on_its_side():
    assert [name for name in route_names(*AT_JOINTS) if name[0] != "("] == [
        "A-B",
        "A-L3",
        "B-(1 to)",
        "L3-B",
    ]


def test_chain_leads_back_to_a_signal_at_a_joint():
    # 100 m take 5 s. The other 55 s are 1100 m over track 1, and 550 m over track 3.
    assert rising(station(*AT_JOINTS, crossing(10.803, 60))) == {
        ("1", ("A-B", "B-(1 to)")): 1200,
        ("1", ("A-L3", "L3-B", "B-(1 to)")): 650,
    }


def test_signal_at_a_joint_hides_what_lies_behind_it():
    assert origins(AT_JOINTS, Spot("1", 11000, 1)) == {"B"}


def test_road_whose_axis_is_at_a_signal_is_reached():
    found = rising(station(MAIN, signal("A", 1, 10), crossing(10, 20)))
    assert found == {("1", ("A-(1 to)",)): 400}


def test_signal_at_the_join_of_two_tracks_ends_one_route_and_begins_the_next():
    items = (
        MAIN,
        "track: X, from: 15, to: 20, line_speed: 72",
        "km_change: 15, track: 1, to_track: X, continues_as: 15",
        signal("A", 1, 14),
        signal("B", 1, 15),
    )
    assert route_names(*items) == ["A-B", "B-(X to)"]


def test_signals_at_a_tracks_very_ends():
    branch = "track: 3, to: 12, line_speed: 72", switch("V1", 1, 10, 10.05, 3)
    items = MAIN, *branch, signal("A", 1, 5), signal("B", 1, 15), signal("C", 3, 11.999)
    assert route_names(*items) == ["(3 to)-(1 from)", "A-B", "A-C", "C-(3 to)"]


def test_origins_behind_a_long_ladder_are_found_without_trying_each_way():
    found = origins([MAIN, SECOND, *ladder(40, 6.1)], Spot("1", 14000, 1))
    assert found == {Spot("1", 5000, 1), Spot("2", 5000, 1)}


def test_single_slip_gives_no_origin_that_its_curve_does_not_lead_from():
    slip = "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: 2"
    items = MAIN, SECOND, f"{slip}, to_track: 2, curves: from"
    assert origins(items, Spot("1", 11000, 1)) == {Spot("1", 5000, 1), Spot("2", 5000, 1)}
    assert origins(items, Spot("2", 11000, 1)) == {Spot("2", 5000, 1)}


@pytest.mark.parametrize("loops", [1, 2])
def test_more_ways_than_the_limit_are_refused(loops, monkeypatch):
    items = LOOP[:4]
    if loops == 2:
        items += ["track: 5, line_speed: 36", switch("V5", 1, 11, 11.05, 5)]
        items += [switch("V6", 1, 12, 11.95, 5)]
    spot, count = Spot("1", 9000, 1), 2**loops
    monkeypatch.setattr(ways, "MOST_WAYS", count)
    assert ends(items, spot) == [(Spot("1", 15000, 1), 6000)] * count
    monkeypatch.setattr(ways, "MOST_WAYS", count - 1)
    assert facts(errors_of(ends, items, spot)) == [(3, "too-many-ways", "1", 9000, count - 1)]
