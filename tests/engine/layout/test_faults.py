"""Layouts that release 1.0.0 got wrong. Every crossing has a tL of 40 s."""

import pytest

import lp_calc
from tests.sketches import facts
from tests.support import ROOT, run

FAULTS = ROOT / "tests" / "faults" / "layout"


def result(name):
    return lp_calc.calculate(FAULTS / f"{name}.yaml")


def lengths(name, track, direction):
    approaches = result(name).approaches
    return [a.lp_m for a in approaches if (a.track, a.direction) == (track, direction)]


@pytest.mark.parametrize(
    ("name", "track", "direction", "expected"),
    [
        ("road-in-ladder", "5", "falling", [1099]),  # 52 m of V3 at 80 km/h, the rest at 100
        ("road-over-fouling-point", "B", "falling", [1112]),  # 40 s at 100 km/h
        ("diamond-own-km", "B", "rising", [1112]),
        ("one-km-two-lines", "B", "rising", [1203]),
        ("one-km-two-lines", "B", "falling", [889]),  # 40 s at 80 km/h
        # 250 m, then (40 − 4.32 − 3.9) s at 120 km/h.
        ("crossover-repeated-km", "2", "rising", [1334, 1310]),
        # Straight round the loop V1 is passed at 80 km/h. The other way, its 50 m cost 50 m.
        ("second-pass", "T", "falling", [889, 839]),
        ("turning-loop", "T", "falling", [889, 839]),
        ("signal-option", "1", "rising", [1778, 1202]),
        # 70 m of a curve at 40 km/h take 6.3 s, and the other 33.7 s are at 100 km/h.
        ("slip-of-through-tracks", "1", "rising", [1112, 1007]),
        ("slip-of-through-tracks", "2", "rising", [1112, 1007]),
        # 262 m at 80 km/h take 11.79 s, the curve 6.3 s, and the other 21.91 s are at 100 km/h.
        # From track 3, 297 m take 13.365 s and the other 26.635 s are at 50 km/h.
        ("slip-to-own-km", "B", "rising", [941, 667]),
    ],
)
def test_length(name, track, direction, expected):
    assert lengths(name, track, direction) == expected


def test_diamond_is_met_where_the_branch_crosses_the_other_track():
    [route] = [
        r for r in lp_calc.routes(lp_calc.load(FAULTS / "diamond-own-km.yaml")) if r.name == "1L-BS"
    ]
    leg = route.profile.leg
    assert [(s.name, s.start - leg.start, s.end - leg.start) for s in leg.switches] == [
        ("V1", 300, 365),
        ("K1", 370, 450),
    ]


def test_parallel_tracks_are_pointed_out():
    assert facts(result("parallel-track").design.warnings) == [
        (8, "unlisted-track", "P1", "2"),
        (9, "unlisted-track", "P2", "1"),
        (9, "unlisted-track", "P2", "2"),
    ]


def test_long_crossover_is_pointed_out():
    assert facts(result("long-crossover").warnings)[0] == (5, "long-crossover", 880, "V1", "V2")


def test_siding_has_no_train_routes():
    outcome = run("routes", FAULTS / "siding.yaml", "--json")
    assert [each["name"] for each in outcome.json["routes"]] == ["L1-S", "S-(1 from)"]
    assert run(FAULTS / "siding.yaml")[::2] == (0, "")
