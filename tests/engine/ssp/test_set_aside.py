"""Data that is in force nowhere is named, even if what remains agrees."""

import pytest

from tests.engine.ssp.support import item, said, sends, verdict
from tests.support import crossing
from tests.telegrams import balise, element, packet, radio

PLAIN = "line_speed: 120, at: 7", crossing(11.2, 40)
# From km 10.200 the route runs on a branch, whose kilometres fall from 25.000.
BRANCH = (
    "line_speed: 100, at: 8",
    "signal: L1, at: 10, kind: exit",
    "km_change: 10.2, continues_as: 25, direction: falling",
    "line_speed: 60, at: 25",
    "boundary: BS, at: 24.8",
    "crossing: P1, at: 24.397, width: 6, approach_time: 50",
)
FOR_ALL = "route,direction,from,to,speed / *,,8,10.2,100 / *,,25,24,60 / L1-BS,,10,10.2,100"


def test_warning_cites_the_alternative():
    assert "line 4" in said(PLAIN, [sends(8, (0, 160)), sends(8, (0, 120))])


@pytest.mark.parametrize("row", ["L1-BS,rising,25,24,100", "L1-BS,,10.2,11.2,100"])
def test_routes_row_that_finds_no_place(row):
    assert verdict(BRANCH, f"{FOR_ALL} / {row}") == [("ssp-row-unplaced", 5)]
    assert "L1-BS" in said(BRANCH, f"{FOR_ALL} / {row}")


def test_row_beyond_a_route_whose_own_rows_cover_it():
    assert verdict(BRANCH, f"{FOR_ALL} / L1-BS,,25,24,60 / L1-BS,,24,23,100") == []


@pytest.mark.parametrize(
    ("first", "at", "warned"),
    [
        (513 * 2**14 + 7, 8.5, True),
        (513 * 2**14 + 7, 8, False),
        (513 * 2**14 + 8, 8.5, False),
        (7, 8.5, False),
    ],
)
@pytest.mark.parametrize("second", ["balise", "radio"])
def test_one_group_at_two_kilometres(first, second, at, warned):
    profile = packet(element(0, 120))
    data = {"balise": balise(profile), "radio": radio(profile, lrbg=513 * 2**14 + 7, time=1)}[
        second
    ]
    listed = [
        item(radio(profile, lrbg=first), 8, container="radio"),
        item(data, at, container=second),
    ]
    assert verdict(PLAIN, listed) == [("ssp-group-twice", 4)] * warned
    assert ("line 3" in said(PLAIN, listed)) == warned


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("14,rising,100 / 7,rising,120", ("ssp-against-direction", 2)),
        ("7,rising,120 / 14,rising,100", None),
        ("14,rising,120 / 7,rising,120", None),
    ],
)
def test_rows_sorted_against_their_direction(rows, expected):
    found = [each for each in verdict(PLAIN, f"km,direction,speed / {rows}") if len(each) == 2]
    assert found == [expected] * bool(expected)


@pytest.mark.parametrize("heading", ["V P", "V G", "V_DIFF", "rychlost FP"])
def test_no_freight_category_stands_in_for_a_blank_speed(heading):
    assert verdict(PLAIN, f"km,{heading},V130 / 7,120, / 12,120,120") == [("no-basic-speed", 2)]
