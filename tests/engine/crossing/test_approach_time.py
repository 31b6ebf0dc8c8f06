"""tL from the road's data, against arithmetic done here."""

from fractions import Fraction

import pytest

import lp_calc
from tests.support import crossing, route

LINE = "line_speed: 120, at: 5"  # 33⅓ m/s


def with_road(road):
    return route(LINE, f"crossing: P1, at: 10.003, width: 6, road: {{{road}}}")


@pytest.mark.parametrize(
    ("road", "time"),
    [
        ("zone_length: 13, users: vehicles, barriers: none", "35.2"),  # 3.6 × 35 / 5 + 10
        ("zone_length: 13, users: vehicles, barriers: half", "45.2"),
        ("zone_length: 13, users: vehicles, barriers: full, extra_time: 2.5", "47.7"),
        ("zone_length: 13, users: pedestrians, barriers: none", "29.2"),  # 3.6 × 16 / 3 + 10
        ("zone_length: 13, users: both, barriers: none", "35.2"),
        (
            "zone_length: 47, users: both, barriers: none",
            "70",
        ),  # pedestrians 60 s, vehicles 49.68 s
        (
            "zone_length: 13, users: vehicles, barriers: full, tu: 12, tr: 0, ds_vehicles: 27",
            "49.8",
        ),
        (
            "zone_length: 13, users: vehicles, barriers: none, tu: 4, vs_vehicles: 6, tb1: 7, "
            "tb2: 1",
            "34",
        ),
    ],
)
def test_approach_time_from_the_road(road, time):
    assert with_road(road).approaches[0].approach_time_s == Fraction(time)


def test_every_term_of_the_approach_time_is_recorded():
    result = with_road("zone_length: 13, users: both, barriers: half, extra_time: 2")
    constant = {"dp": 13, "tr": 1, "tb1": 6, "tb2": 3, "tu": 10, "extra": 2}
    assert lp_calc.to_dict(result)["approaches"][0]["time_terms"] == {
        "vehicles": {**constant, "ds": 22, "dT": 35, "Vs": 5, "tv": 25.2, "tL": 47.2},
        "pedestrians": {**constant, "ds": 3, "dT": 16, "Vs": 3, "tv": 19.2, "tL": 41.2},
    }
    steps = result.approaches[0].run.time.by_user[0].steps
    assert [(s.symbol, s.meaning.text(), s.formula, s.term.value, s.unit) for s in steps] == [
        ("dT", "Length to be cleared", "dp + ds", 35, "m"),
        ("tv", "Clearing time", "3.6 × dT / Vs", Fraction("25.2"), "s"),
        ("tL", "Approach time", "tr + tv + tb1 + tb2 + tu + extra", Fraction("47.2"), "s"),
    ]


def test_only_the_unconfirmed_values_that_were_used_are_listed():
    result = with_road("zone_length: 13, users: pedestrians, barriers: none, tb2: 3")
    assert [r.key for r in result.unconfirmed] == ["ds_pedestrians", "vs_pedestrians", "tr", "tb1"]
    assert route(LINE, crossing(10, 30)).unconfirmed == ()
