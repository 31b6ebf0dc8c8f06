"""The verdicts on installed points. Track 1 requires km 10.5, and track 3 km 10.8."""

import pytest

import lp_calc
from tests.engine.crossing.layouts import loop_station, point, road
from tests.sketches import LOOP
from tests.sketches import crossing as sketched_crossing
from tests.support import codes, crossing, route, station


def reviewed(*points, **filters):
    return lp_calc.propose_strike_ins(station(*loop_station(), road(11.5, 50), *points), **filters)


@pytest.mark.parametrize(
    ("points", "verdicts"),
    [
        ([(1, 10.5), (3, 10.8)], ["needed", "needed"]),
        ([(1, 10.501), (3, 10.8)], ["too_near", "needed"]),
        ([(1, 10.5), (1, 10.5), (3, 10.8)], ["needed", "needless", "needed"]),
        # Either the outer point or the two inner ones could go. Those start no warning.
        ([(1, 10.2), (1, 10.5), (3, 10.8)], ["needed", "needless", "needless"]),
        ([(1, 10.5), (3, 10.8), (1, 11.2)], ["needed", "needed", "needless"]),
        ([(1, 10.5), (1, 11.2)], ["needed", "too_near"]),
    ],
)
def test_verdicts(points, verdicts):
    installed = reviewed(*(point(*each) for each in points)).installed
    assert [each.verdict for each in installed] == verdicts
    assert all(each.missing_m == 0 for each in installed if each.verdict != "too_near")
    assert [(e.crossing, int(e.track), float(e.km)) for e in installed] == [
        ("P1", *each) for each in points
    ]


def test_outer_point_is_needless_where_one_that_other_trains_need_serves_its_own():
    points = point(1, 10.4), point(1, 11.15)
    result = station(*loop_station(), road(11.5, 15), *points)
    installed = lp_calc.propose_strike_ins(result).installed
    assert [(each.where.line, each.verdict, each.missing_m) for each in installed] == [
        (12, "needless", 0),
        (13, "needed", 0),
    ]


def test_point_too_near_lacks_most_for_its_longest_approach():
    proposal = reviewed(point(1, 11.2))
    [installed] = proposal.installed
    assert (installed.missing_m, len(installed.approaches)) == (700, 2)
    assert codes(proposal.findings) == ["strike-in-too-near"]


def test_approach_that_meets_no_point_is_a_finding():
    assert codes(reviewed(point(1, 10.5)).findings) == ["no-strike-in"]


def test_point_for_some_routes_does_not_stand_in_for_the_others():
    points = point(1, 10.2, more=", routes: [L-L1]"), point(3, 10.8)
    assert [each.verdict for each in reviewed(*points).installed] == ["needed", "needed"]


def test_filter_lists_the_points_that_its_approaches_pass():
    proposal = reviewed(point(1, 10.5), point(3, 10.8), point(1, 13, "falling"), route="L3-S")
    assert [each.track for each in (*proposal.points, *proposal.installed)] == ["3", "3"]


@pytest.mark.parametrize(("at", "verdict"), [(9.2, "needed"), (9.201, "too_near")])
def test_route_file(at, verdict):
    result = route("line_speed: 72, at: 5", f"strike_in: P1, at: {at}", crossing(10, 40))
    assert [each.verdict for each in lp_calc.propose_strike_ins(result).installed] == [verdict]


def test_advice_points_to_no_place_inside_a_switch():
    # Lp begins at km 10.120, within V1, which reaches from km 10.100 to 10.150.
    items = *LOOP, sketched_crossing(10.923, 40), point(1, 10.5)
    assert "Move it to km 10.100 on track 1 or" in station(*items).findings[0].text()
