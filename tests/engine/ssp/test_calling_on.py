"""A calling-on approach can be longer than the ordinary one, and the SSP must agree that far."""

import lp_calc
from tests.engine.ssp.support import checked, design, signal, verdict
from tests.support import crossing

# Ordinary: 40 km/h from V1 to V5, so Lp is 697 m. On a calling-on aspect the 1000 m from L take
# 45.18 s: 120 m at 40, 780 at 100, 50 at 40 and 50 at 100 km/h. 14.82 s more are 412 m.
ROUTE = (
    "line_speed: 100, at: 7",
    "signal: L, at: 10, kind: entry, calling_on: true",
    "switch: V1, joint: 10.05, fouling: 10.1, speed: 40",
    "balise: B3, at: 10.12",
    "switch: V5, fouling: 10.9, joint: 10.95, speed: 40",
    crossing(11, 60),
    "signal: L3, at: 11.1, kind: exit",
)
THROAT = "10.05,40 / 10.95,100"


def test_agreeing():
    assert [each.lp_m for each in design(*ROUTE).approaches] == [697, 1412]
    assert verdict(ROUTE, f"km,speed / 7,100 / {THROAT}") == []


def test_faster_before_the_signal():
    # 14.82 s at 140 km/h are 576.3 m.
    ssp = f"km,speed / 7,140 / 10,100 / {THROAT}"
    assert verdict(ROUTE, ssp) == [("faster", 9.588, 10, 140)]
    missing = checked(ROUTE, ssp).disagreements[0].shortfall
    assert (missing.lp, missing.metres) == (1577, 165)


def test_uncovered_before_the_signal():
    assert verdict(ROUTE, f"km,speed / 9.6,100 / {THROAT}") == [("uncovered", 9.588, 9.6, None)]


def test_caps_hold_under_a_faster_ssp():
    (found,) = checked(ROUTE, f"km,speed / 7,100 / 10,140 / {THROAT}").disagreements
    assert (found.kind, found.length, found.shortfall.metres) == ("faster", 50, 0)


def test_route_that_only_the_calling_on_approach_runs_over_is_exported():
    station = (
        "track: 1, from: 7, to: 14, line_speed: 100",
        "track: 3, line_speed: 100",
        "switch: V1, track: 1, joint: 10.05, fouling: 10.1, speed: 40, to_track: 3",
        "switch: V5, track: 1, joint: 10.95, fouling: 10.9, speed: 40, to_track: 3",
        signal("A", 9),
        signal("L", 10, more="kind: entry, calling_on: true"),
        signal("L1", 11.1, more="kind: exit"),
        "balise: B1, track: 1, at: 10.12",
        "balise: B3, track: 3, at: 10.12",
        "route: L-L1, excluded: closed",
        crossing(11, 60, ", track: 1"),
    )
    assert "A-L" in {row.route for row in lp_calc.required_ssp(design(*station)).rows}
