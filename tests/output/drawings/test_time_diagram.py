"""Time over distance."""

import re
from xml.etree.ElementTree import fromstring

import pytest

from lp_calc.output.drawings.time_diagram import time_diagram
from tests.support import crossing, route

SLOWEST = ", slowest_speed: 36, train_length: 94, warning_limit: 200"


def drawn(*items):
    svg = time_diagram(route(*items).approaches, "en")
    return svg, [each.text for each in fromstring(svg).iterfind(".//{*}text")]


def courses(svg, metres, seconds):
    """Each train's points as (metres before the edge, seconds), scaled by the fastest's ends."""
    lines = re.findall(r'<polyline points="([^"]*)" stroke-width="2"', svg)[::2]  # less the legend
    trains = [[tuple(map(float, point.split(","))) for point in line.split()] for line in lines]
    (left, bottom), (right, top) = trains[0][0], trains[0][-1]

    def scaled(x, y):
        share = (y - bottom) / (top - bottom)
        return metres * (right - x) / (right - left), seconds[0] + share * (seconds[1] - seconds[0])

    return [[value for point in train for value in scaled(*point)] for train in trains]


def test_both_trains_from_an_installed_point():
    # 1000 m at 40 m/s and 200 m at 20 m/s take 35 s, so tzv is 5 s. The slowest train takes
    # 120 s at 10 m/s, and 10 s more over 6 m of road and its own 94 m.
    svg, labels = drawn(
        "line_speed: 144, at: 5",
        "strike_in: P1, at: 8.8",
        "line_speed: 72, at: 9.8",
        crossing(10, 30, SLOWEST),
    )
    fastest, slowest = courses(svg, 1200, (-5, 30))
    assert fastest == pytest.approx([1200, -5, 200, 20, 0, 30], abs=0.8)
    assert slowest[:2] + slowest[-4:] == pytest.approx([1200, -5, 0, 115, -100, 125], abs=0.8)
    assert {
        "fastest train (no. 1, from km 8.800): 30 s of warning",
        "slowest train (no. 1, from km 8.800), 94 m long",
        "warning starts",
        "tL = 30 s",
        "clear: 125 s",
        "limit: 200 s",
    } <= set(labels)


def test_with_no_slowest_train_and_no_installed_point():
    svg, labels = drawn("line_speed: 144, at: 5", crossing(10, 30))
    assert len(courses(svg, 1200, (0, 30))) == 1
    assert "fastest train (no. 1, from km 8.800): 30 s of warning" in labels


@pytest.mark.parametrize(("km", "seconds"), [("9.000", 25), ("10.001", 0)])
def test_point_that_is_too_near(km, seconds):
    _, labels = drawn("line_speed: 144, at: 5", f"strike_in: P1, at: {km}", crossing(10, 30))
    assert f"fastest train (no. 1, from km {km}): {seconds} s of warning" in labels
