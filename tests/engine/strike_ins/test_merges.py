"""A point that moves out over a merge stops at that merge, not at an earlier fork."""

import pytest

import lp_calc
from tests.sketches import MAIN, signal, switch
from tests.support import crossing, station


@pytest.mark.parametrize(("fork", "merge"), [("V1", "V9"), ("V9", "V1")])
def test_leg_with_no_detector_gets_its_point_at_the_fouling_point(fork, merge):
    # Lp is 800 m, from km 10.800: 100 m past the merge, and 200 m past the detector.
    result = station(
        MAIN,
        "track: 3, line_speed: 72",
        switch(fork, 1, 10.1, 10.15, 3, 72),
        switch(merge, 1, 10.7, 10.65, 3, 72),
        signal("L1", 1, 10.5),
        signal("L3", 3, 10.5),
        "detector: PB1, track: 1, at: 10.6",
        crossing(11.6, 40, ", track: 1"),
    )
    points = lp_calc.propose_strike_ins(result, direction="rising").points
    assert {(each.track, each.km * 1000) for each in points} == {("1", 10600), ("3", 10650)}
