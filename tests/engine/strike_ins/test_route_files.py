"""The point of a route file, which describes one path."""

from fractions import Fraction

import pytest

import lp_calc
from tests.engine.crossing.layouts import places
from tests.support import codes, crossing, route

LINE = "line_speed: 72, at: 5"


def in_route(*items):
    [found] = lp_calc.propose_strike_ins(route(*items)).points
    return found.track, found.direction, *places([found])[0][1:], found.km_side


@pytest.mark.parametrize(
    ("items", "km", "held_by"),
    [
        ([], 9.2, None),
        (["strike_in: P1, at: 8"], 9.2, None),
        (["detector: D1, at: 8.9", "signal: A, at: 9.1, kind: block"], 8.9, "D1"),
        (["switch: V1, joint: 9.15, fouling: 9.21"], 9.15, "V1"),
        (["switch: V1, joint: 9.15, fouling: 9.21", "signal: A, at: 9.18, kind: exit"], 9.15, "V1"),
        (["signal: A, at: 9.2, kind: block"], 9.2, None),
    ],
)
def test_route_file(items, km, held_by):
    assert in_route(LINE, *items, crossing(10, 40)) == (None, "rising", km, 9.2, held_by, None)


def test_switch_across_a_signal_leads_on_to_the_one_before_it():
    result = route(
        LINE,
        "switch: V0, joint: 9.1, fouling: 9.16",
        "switch: V1, joint: 9.15, fouling: 9.21",
        "signal: A, at: 9.18, kind: exit",
        crossing(10, 40),
    )
    assert places(lp_calc.propose_strike_ins(result, 0).points) == [(None, 9.1, 9.2, "V0")]


def test_route_file_gives_the_point_in_its_own_kilometrage():
    change = "km_change: 9.5, continues_as: 3, direction: falling"
    at = "crossing: P1, at: 2.497, width: 6, approach_time: 40"
    assert in_route(LINE, change, at) == (None, "rising", 9.2, 9.2, None, None)


def test_point_never_lies_before_the_start_of_the_path():
    # tL is covered from km 9.0005, and only the rounding reaches to km 9.000.
    result = route("line_speed: 120, at: 9.0005", crossing(10, 29.985))
    proposal = lp_calc.propose_strike_ins(result)
    assert (proposal.points[0].km, proposal.findings) == (Fraction("9.0005"), ())


def test_proposal_is_calculated_under_the_same_rules(write):
    overlay = write("rules.yaml", "format: 1\nrules:\n  tu: {value: 20, source: test}")
    at = "crossing: P1, at: 10.003, width: 6, road: {zone_length: 13, users: both, barriers: half}"
    [found] = lp_calc.propose_strike_ins(route(LINE, at, rules=lp_calc.load_rules(overlay))).points
    assert (found.km, found.smallest_delay_s) == (Fraction("8.896"), 0)  # tL is 55.2 s


def test_warning_limit_is_checked_with_the_proposed_points():
    keys = ", slowest_speed: 36, train_length: 94, warning_limit: 95"
    result = route(LINE, "detector: D1, at: 9", crossing(10, 40, keys))
    assert result.findings == ()
    assert codes(lp_calc.propose_strike_ins(result).findings) == ["warning-too-long"]


def test_proposed_point_is_reviewed_at_its_crossings_line():
    first = lp_calc.propose_strike_ins(route(LINE, crossing(10, 40)))
    [installed] = lp_calc.propose_strike_ins(first.result).installed
    assert (installed.where.line, float(installed.km), installed.verdict) == (4, 9.2, "needed")
