"""The names of routes, and data that finds no place."""

import pytest

from tests.engine.ssp.support import LINE, LOOP, PLACES, said, sends, signal, verdict

FASTER = [("faster", 9.6, 10.2, 130)]
FOR_ALL = "route,km,speed,place / *,5,120, / "


@pytest.mark.parametrize(
    ("label", "place"),
    [
        ("Brod L-Brod L1", ""),
        ("Brod L-L1", ""),
        ("L-L1", "Brod"),
        ("Aš L1-L > L-L1", "Brod"),
        ("L1-B", ""),
    ],
)
def test_route_of_a_place_in_each_spelling(label, place):
    assert verdict(PLACES, f"{FOR_ALL}{label},9.6,130,{place}") == FASTER
    keys = f"route: {label}" + (f", place: {place}" if place else "")
    assert verdict(PLACES, [sends(5, (0, 120)), sends(9.6, (0, 130), more=keys)]) == FASTER


def test_name_that_fits_several_places_is_never_guessed():
    rows = f"{FOR_ALL}L-L1,5,120,"
    assert verdict(PLACES, rows) == [("ssp-route-in-doubt", 3)]
    assert said(PLACES, rows).startswith(
        '"L-L1" fits routes in several places: Aš L-Aš L1, Brod L-Brod L1.'
    )


def test_one_name_in_two_places_is_two_routes():
    rows = "route,from,to,speed,dopravna / L-L1,7,8,50,Aš / L-L1,7,11,120,Brod / *,5,15,120,Aš"
    assert verdict(PLACES, rows) == []


def test_unknown_place():
    rows = f"{FOR_ALL}L-L1,5,120,Bord"
    assert said(PLACES, rows).endswith('Did you mean "Brod L-Brod L1"?')
    assert verdict(PLACES, rows) == verdict(LINE, rows) == [("ssp-unchecked", 3)]


def test_name_that_the_station_lacks_is_no_pass_while_rows_for_all_stand_in():
    rows = "route,km,speed / Q-R,9,130 / "
    assert verdict(LINE, f"{rows}*,5,120") == [("ssp-unchecked", 2)]
    assert verdict(PLACES, f"{rows}*,5,120") == [("ssp-unchecked", 2)]
    assert verdict(LINE, f"{rows}*,5,120 / C-D,9,120") == [("ssp-unchecked", 2)]
    rows = "route,km,speed / Q-R,9,120 / "
    assert verdict(LINE, f"{rows}*,5,120") == [("ssp-unchecked", 2)]
    assert verdict(LINE, f"{rows}*,5,120 / C-D,9,120") == [("ssp-unused-route", 2)]
    assert verdict(LINE, f"{rows}B-C,5,120")[1:] == [("ssp-unused-route", 2)]
    assert said(LINE, "route,km,speed / *,5,120 / C-DD,5,120").endswith('Did you mean "C-D"?')


def test_known_route_away_from_the_approaches_is_a_warning():
    assert verdict(LINE, "route,km,speed / *,5,120 / D-E,11,130") == [("ssp-unused-route", 3)]


def test_way_in_that_does_not_exist_is_no_pass():
    assert verdict(LINE, "route,km,speed / C-D,9,120 / A-B > C-D,9,130") == [("ssp-unchecked", 3)]
    assert verdict(LINE, "route,km,speed / C-D,9,120 / A-B>C-D,9,130") == [("ssp-unchecked", 3)]


@pytest.mark.parametrize(
    "ssp",
    [
        "route,from,to,speed / *,5,15,120 / C-D,19,21,130",
        "route,km,speed,direction / *,5,120, / C-D,9,130,falling",
        [sends(9, (0, 130), more="route: C-D", way="falling"), sends(5, (0, 120))],
    ],
)
def test_routes_data_that_misses_its_route_is_no_pass(ssp):
    assert verdict(LINE, ssp) == [("ssp-misplaced", 3)]
    assert said(LINE, ssp).startswith('The SSP for "C-D" could not be checked: none of it')


@pytest.mark.parametrize("more", ["", "route: C-(1 to)"])
def test_telegram_that_no_train_gets_is_named(more):
    items = [sends(5, (0, 120), more=more), sends(9, (0, 130), more=more, way="falling")]
    assert verdict(LOOP, items) == [("ssp-unused-telegram", 4)]


def test_route_goes_by_its_name_of_release_1_1_too():
    # S stands back to back with 2L, so the route 2L-2L1 was called 2L-S.
    items = (
        LINE[0],
        signal("2L", 9, more="kind: entry"),
        "signal: S, track: 1, at: 9, direction: falling, kind: entry",
        signal("2L1", 11, more="kind: exit"),
        LINE[-1],
    )
    for name in ("2L-2L1", "2L-S"):
        assert verdict(items, f"route,from,to,speed / *,5,15,120 / {name},9.6,10.2,130") == FASTER
