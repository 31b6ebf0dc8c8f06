"""Whose rows they are. A name that is taken for the wrong route's could hide a higher speed."""

import pytest

from lp_calc.engine.model.ssp import ALL_ROUTES
from tests.engine.ssp.support import LINE, PLACES, checked, placer, said, verdict
from tests.support import crossing

#  5 ── L 8 ── L1 9 ── P1 10    Lp is 800 m, from km 9.200.
ROUTE = (
    "line_speed: 72, at: 5",
    "signal: L, at: 8, kind: entry, route: L-L1",
    "signal: L1, at: 9, kind: exit, route: L1-S",
    crossing(10, 40),
)


def labels(items, table):
    return list(placer(items, table).ssp.by_route)


@pytest.mark.parametrize("place", ["Borek", "Nová Ves"])
def test_design_with_no_places_has_the_routes_of_the_place_at_its_kilometres(place):
    rows = f"{place} C-{place} D,9,11,160"
    assert verdict(LINE, f"route,from,to,speed / {rows}") == [("faster", 9.2, 10.2, 160)]


def test_route_of_the_same_name_at_other_kilometres_is_another_places():
    assert labels(LINE, "route,from,to,speed / Lhota C-Lhota D,20,22,120") == ["Lhota C-Lhota D"]


@pytest.mark.parametrize(
    ("km", "label"),
    [(6.999, "Lhota C-Lhota D"), (7, "C-D"), (14, "C-D"), (14.001, "Lhota C-Lhota D")],
)
def test_place_is_the_designs_from_its_first_signal_to_its_last(km, label):
    assert labels(LINE, f"place,route,km,speed / Lhota,C-D,{km},120") == [label]


def test_another_places_route_keeps_the_place_at_which_it_ends():
    found = labels(PLACES, "place,route,km,speed / Lhota,L1-Aš L,2,120")
    assert found == ["Lhota L1-Aš L"]


def test_open_line_of_a_route_file_is_any_route_that_ends_at_its_first_signal():
    rows = "K-L > L-L1,8,72 / K-M > L-L1,8,72"
    assert labels(ROUTE, f"route,km,speed / {rows}") == [" > L-L1", "K-M > L-L1"]


def test_route_file_written_from_a_line_has_its_routes_within_their_place():
    items = *ROUTE[:2], "signal: L1, at: 9, kind: exit, route: Borek L1-Borek S", ROUTE[-1]
    assert labels(items, "place,route,km,speed / Borek,L1-S,9,72") == ["Borek L1-Borek S"]


def test_another_places_track_may_be_the_line_track_of_a_route_file():
    [row] = placer(ROUTE, "place,track,km,speed / Lhota,1,2,120").ssp.rows(ALL_ROUTES)
    assert row.track == "1"


def test_neighbours_route_is_laid_on_the_open_line_of_a_route_file():
    items = (
        "line_speed: 72, at: 5",
        "signal: L, at: 9.5, kind: entry, route: L-L1",
        crossing(10, 40),
    )
    table = "route,from,to,speed,direction / K-M,5,9.5,72,rising / L-L1,9.5,11,72,rising"
    assert checked(items, table).agrees
    assert "K-M" in said(items, table)
    assert [leg.signal for leg in placer(items, table).network.open_lines] == [None]


def test_faster_rows_of_an_unknown_name_on_the_open_line_are_a_finding():
    items = "line_speed: 72, at: 5", crossing(10, 40)
    assert verdict(items, "route,from,to,speed / *,5,11,72 / vjezd,9,10,90") == [
        ("ssp-unchecked", 3)
    ]


def test_faster_sibling_route_is_named_if_it_turns_off_only_at_the_road():
    switch = "switch: V2, joint: 10.003, fouling: 10.05, speed: 72"
    text = said((*ROUTE, switch), "route,from,to,speed / L1-S,9,11,72 / L1-X,9,11,90")
    assert "L1-X leads over the same crossing at a higher speed" in text


def test_tracks_that_were_taken_or_passed_over_are_named():
    assert "checked: vlečka." in said(LINE, "track,km,speed / 1,5,120 / vlečka,5,100")
    text = said(ROUTE, "track,from,to,speed / 1,5,11,72 / 3,2,3,40")
    assert "The rows of track 1 were taken" in text
