"""How far back routes are chained. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

from fractions import Fraction

import pytest

import lp_calc
from lp_calc.engine.station.chains import legs_before_in
from lp_calc.engine.station.routes import Routes
from tests.sketches import LOOP, MAIN, SECOND, STUB, crossing, design, facts, rising, signal, switch
from tests.support import errors_of, station

BLOCKS = [MAIN, *(signal(f"A{at}", 1, at, "block") for at in (6, 7, 8, 9, 10))]


def chained(*items):
    """The paths that pass a signal, each as its signals."""
    seen = []
    lp_calc.calculate(design(*items), progress=lambda paths: seen.extend(paths) or paths)
    signals = ([leg.signal.name for leg in path.legs if leg.signal] for path, _ in seen)
    return [" ".join(each) for each in signals if each]


@pytest.mark.parametrize(
    ("time", "signals"), [(4.9, "A10"), (4.95, "A9 A10"), (54.9, "A9 A10"), (54.95, "A8 A9 A10")]
)
def test_chain_ends_at_the_first_signal_that_leaves_2_m_for_rounding(time, signals):
    # The edge is 100 m, or 5 s, past A10.
    assert chained(*BLOCKS, crossing(10.103, time)) == [signals]


def test_every_way_through_two_stations_is_an_approach():
    earlier = (
        "track: 5, line_speed: 54",
        switch("V5", 1, 9.1, 9.15, 5, speed=54),
        switch("V6", 1, 9.7, 9.65, 5, speed=54),
        signal("K", 1, 9, "entry"),
        signal("K1", 1, 9.6),
        signal("K5", 5, 9.6),
    )
    # From km 9.7 to the edge takes 55 s over track 1 and 85 s over track 3.
    assert rising(station(*LOOP, *earlier, crossing(10.803, 100))) == {
        ("1", ("K-K1", "K1-L", "L-L1", "L1-S")): 1100 + 45 * 20,
        ("1", ("K-K5", "K5-L", "L-L1", "L1-S")): 1100 + 600 + 5 * 20,
        ("1", ("K-K1", "K1-L", "L-L3", "L3-S")): 1100 + 15 * 20,
        ("1", ("K-K5", "K5-L", "L-L3", "L3-S")): 1100 + 15 * 15,
    }


def test_chain_ends_at_a_signal_to_which_every_route_is_excluded():
    result = station(*BLOCKS, "route: A8-A9, excluded: closed", crossing(10.103, 60))
    run = result.approaches[0].run
    stop = run.track_end.buffer_stop
    assert (run.routes, run.lp) == (("A9-A10", "A10-(1 to)"), 1100)
    assert (stop.name, run.path.chainage_at(stop.at)) == ("A9", 9000)


def test_train_that_stands_at_one_crossing_does_not_reach_another():
    closed = (f"route: {name}, excluded: closed" for name in ("(2 from)-(2 to)", "(2 to)-(2 from)"))
    errors = errors_of(station, *STUB, SECOND, *closed, crossing(7, 20, "[2]", "P2"))
    assert [each[1:] for each in facts(errors)] == [("crossing-unreached", "P2")]


def test_signal_at_an_open_end_does_not_limit_the_approach():
    errors = errors_of(station, MAIN, signal("A", 1, 5), crossing(5.103, 20))
    assert [each[:2] for each in facts(errors)] == [(5, "path-too-short")]


#  A ── 3 ──╲                 V2's joint is at L1. V8, km 11.5 to 11.55, is passed at 36 km/h.
#  B ── 1 ── V2 L1 ── V8 ── P1
def before_a_throat(speed, options=""):
    return [
        MAIN,
        "track: 3, from: 5, line_speed: 72",
        "track: 8, to: 11.6, line_speed: 72, train_routes: false",
        switch("V2", 1, 11, 10.95, 3, speed),
        switch("V8", 1, 11.5, 11.55, "to_track: 8, straight_speed: 36"),
        signal("A", 3, 10, "entry", more=options),
        signal("B", 1, 10, "entry", more=options),
        signal("L1", 1, 11),
        "balise: B3, track: 3, at: 10.9",
        "balise: B1, track: 1, at: 10.9",
        crossing(11.653, 20),
    ]


def lengths(*items):
    found = (each for each in station(*items).approaches if each.direction == "rising")
    return [(each.run.calling_on and each.run.calling_on.name, each.lp_m) for each in found]


def test_each_speed_from_before_the_signal_has_its_approach():
    # The last 150 m take 10 s. The other 10 s are at the speed with which the train passed L1.
    assert lengths(*before_a_throat(36)) == [(None, 150 + 200), (None, 150 + 100)]


def test_calling_on_before_the_signal_has_its_approach_where_it_lowers_that_speed():
    items = before_a_throat(72, ", calling_on: true")
    items += "track: 9, to: 15, line_speed: 72", switch("V9", 1, 12, 12.05, 9, 72)
    assert lengths(*items, "route: L1-(1 to), signal_speed: 54") == [
        (None, 150 + 200),
        ("A", 150 + 150),
        ("B", 150 + 150),
    ]


@pytest.mark.parametrize("options", ["", ", calling_on: true"])
def test_one_route_stands_for_all_that_reach_the_signal_at_one_speed(options):
    assert chained(*before_a_throat(72, options)) == ["A L1"]


@pytest.mark.parametrize(
    ("at", "signals"), [(10.05, "A10"), (10, "A10"), (9.999, "A9 A10"), (7.5, "A7 A8 A9 A10")]
)
def test_chain_goes_back_to_an_installed_point_and_no_further(at, signals):
    point = f"strike_in: P1, track: 1, at: {at}, direction: rising"
    assert chained(*BLOCKS, crossing(10.503, 20), point) == [signals]


@pytest.mark.parametrize("other", [7.2, 7.7, 8.5])
def test_other_crossing_does_not_hide_an_installed_point(other):
    items = *BLOCKS, crossing(other, 20, name="P2"), "strike_in: P1, track: 1, at: 7.5"
    assert station(*items, crossing(10.503, 20)).approaches[0].actual_m == 10500 - 7500


def test_installed_point_with_no_direction_serves_falling_kilometres_too():
    blocks = (signal(f"B{at}", 1, at, "block", "falling") for at in (11, 12, 13))
    result = station(MAIN, *blocks, crossing(9.997, 20), "strike_in: P1, track: 1, at: 12.5")
    assert [each.actual_m for each in result.approaches] == [None, 12500 - 10000]


def test_chain_is_not_followed_past_a_signal_over_20_km_from_the_crossing():
    def line(first):
        blocks = (signal(f"A{at}", 1, at, "block") for at in (first, 15, 25))
        track = "track: 1, from: 0, to: 40, line_speed: 72"
        return track, "strike_in: P1, track: 1, at: 9", *blocks, crossing(30, 20)

    assert station(*line(10)).approaches[0].actual_m == 29997 - 9000
    assert facts(errors_of(station, *line(9.999))) == [(4, "strike-in-too-far", "P1", 20)]


# 3 km round, with the road's edge at km 2.
RING = [
    "track: 1, from: 0, to: 3, line_speed: 72",
    "km_change: 3, track: 1, to_track: 1, continues_as: 0",
    *(signal(name, 1, at, "block") for name, at in zip("ABC", (0.5, 1.5, 2.5), strict=True)),
]


@pytest.mark.parametrize("time", [1, 20])
@pytest.mark.parametrize(
    ("at", "signals", "actual"),
    [(1.55, "B", 450), (1, "A B", 1000), (2.7, "C A B", 2300), (2.2, "B C A B", 2800)],
)
def test_ring_is_followed_back_to_its_installed_point_once(at, signals, actual, time):
    items = *RING, crossing(2.003, time), f"strike_in: P1, track: 1, at: {at}, direction: rising"
    assert chained(*items) == [signals]
    assert station(*items).approaches[0].actual_m == actual


def test_strike_in_point_moved_past_a_signal_by_rounding_is_on_each_route_before_it():
    items = *LOOP[:5], signal("X", 1, 10.7004), crossing(10.803, 4.975)
    # 99.5 m become 100 m, which is 0.4 m before X.
    [row] = [each for each in station(*items).approaches if each.direction == "rising"]
    assert (row.strike_in_km, row.route_chains) == (
        Fraction("10.7"),
        (("L-X", "X-(1 to)"), ("L-X/V1", "X-(1 to)")),
    )


def test_no_leg_leads_to_the_line_before_the_first_signal():
    routes = Routes(design(*BLOCKS).layout)
    legs = {each.name: routes.own_leg(each) for each in routes.all()}
    legs_before = legs_before_in(routes)
    [line] = legs_before(legs["A6-A7"])
    assert (line.name, line.end, legs_before(line)) == ("(1 from)-A6", legs["A6-A7"].start, [])
