"""Faults in a route's name or options show in the listing as in the calculation."""

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design
from tests.sketches import LOOP, crossing, design, facts
from tests.support import DATA, codes, errors_of, flat, listed, run

# No approach reaches back to L.
STATION = [*LOOP, crossing(13, 20)]
EITHER = pytest.mark.parametrize("command", [lp_calc.routes, lp_calc.calculate])


@EITHER
@pytest.mark.parametrize(("name", "nearest"), [("L-L33", "L-L3"), ("L33", "L3")])
def test_unknown_route_is_refused_with_the_nearest_name(command, name, nearest):
    [error] = errors_of(command, design(*STATION, f"route: {name}"))
    assert facts([error]) == [(12, "unknown-route", name)]
    assert error.text().endswith(f'Did you mean "{nearest}"?')


def test_unknown_route_of_a_strike_in_point_is_refused():
    point = "strike_in: P1, track: 1, at: 10.8, routes: [L1-S, L2-S]"
    errors = errors_of(lp_calc.calculate, design(*STATION, point))
    assert facts(errors) == [(12, "unknown-route", "L2-S")]


@EITHER
def test_wrong_pin_is_refused_unless_its_route_is_excluded(command):
    pinned = "route: L-L1, restrictions: [50]"
    assert [each.where.line for each in errors_of(command, design(*STATION, pinned))] == [12]
    assert command(design(*STATION, f"{pinned}, excluded: closed"))


def test_listing_carries_the_warnings_of_its_routes():
    items = [item.replace("speed: 36, to", "speed: 18, to") for item in LOOP]
    routes = lp_calc.routes(design(*items, "route: L-L3, restrictions: allowed"))
    assert codes(routes[0].warnings) == ["departure"]


def test_route_file_lists_its_routes():
    items = (
        "line_speed: 72, at: 9",
        "signal: L, at: 10, kind: entry",
        "signal: L1, at: 11, kind: exit",
        "crossing: P1, at: 11.2, width: 6, approach_time: 20",
    )
    routes = lp_calc.routes(read_design(Source("input.yaml", listed("route", items).encode())))
    assert [each.profile.leg.signal.name for each in routes] == ["L", "L1"]


def test_listing_gives_the_speed_of_each_switch_that_has_one():
    assert "L-L2 V1, V2(60) 60 km/h" in flat(run("routes", DATA / "station.yaml").out)
