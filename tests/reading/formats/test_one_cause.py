"""One cause gives one error, at the cell that is to be filled."""

import pytest

import lp_calc
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    SWITCHES,
    TRACKS,
    calculated,
    station_book,
    with_cell,
    with_column,
)
from tests.reading.parsing.sheets import workbook
from tests.support import errors_of

POINTS = [["pro přejezd", "kolej", "poloha"], ["P1", 1, 8], ["P1", 1, 13.5]]


def without(rows, column):
    return [row[:column] + row[column + 1 :] for row in rows]


def only_error(**sheets):
    [error] = errors_of(calculated, station_book(**{"strike_in": POINTS, **sheets}))
    return error


@pytest.mark.parametrize(
    ("sheet", "rows", "code", "place", "heading"),
    [
        ("Přejezdy", with_cell(CROSSINGS, 1, 3, None), "one-of", "D2", "přibližovací doba"),
        ("Přejezdy", with_cell(CROSSINGS, 1, 0, None), "no-value", "A2", "přejezd"),
        ("Přejezdy", without(CROSSINGS, 3), "missing-column", 1, "přibližovací doba"),
        ("Přejezdy", without(CROSSINGS, 0), "missing-column", 1, "přejezd"),
        ("Výhybky", with_cell(SWITCHES, 1, 5, None), "one-of", "F2", "na kolej"),
        ("Výhybky", without(SWITCHES, 5), "missing-column", 1, "na kolej"),
        (
            "Výhybky",
            with_column(without(SWITCHES, 5), "k výhybce"),
            "missing-column",
            1,
            "na kolej",
        ),
        ("Výhybky", without(SWITCHES, 4), "missing-column", 1, "rychlost"),
        ("Koleje", with_cell(TRACKS, 1, 1, None), "no-speed", "B2", "traťová rychlost"),
        ("Koleje", with_cell(TRACKS, 1, 3, None), "open-track", "D2", "do"),
        ("Koleje", with_cell(TRACKS, 1, 0, None), "no-value", "A2", "kolej"),
    ],
)
def test_empty_cell_or_missing_column(sheet, rows, code, place, heading):
    error = only_error(**{sheet: rows})
    assert (error.code, error.where.sheet, error.where.cell or error.where.line) == (
        code,
        sheet,
        place,
    )
    assert heading in error.wording("cs")


def test_place_that_is_not_listed():
    switches = with_column(SWITCHES, "dopravna", "Lhota", "Lhota")
    assert only_error(Výhybky=switches, Dopravny=[["dopravna"], ["Borek"]]).code == "unknown-name"


def test_empty_sheet_of_balise_groups():
    signals = [
        ["návěstidlo", "kolej", "poloha", "druh", "směr", "přivolávací návěst"],
        ["L", 1, 10, "vjezdové", "rostoucí", "ano"],
        ["L1", 1, 11, "odjezdové", "rostoucí", "ano"],
        ["L3", 3, 11, "odjezdové", "rostoucí", "ano"],
    ]
    said = only_error(Návěstidla=signals).wording("cs")
    assert [each in said for each in ("L-L1, L-L3", "„Balízové skupiny“")] == [True, True]


def test_rule_without_its_source_is_an_error_at_that_cell(write):
    rows = [["pravidlo", "hodnota", "váš zdroj"], ["tr", 2]]
    [error] = errors_of(lp_calc.load_rules, write("a.xlsx", workbook(rows)))
    assert error.where.cell == "C2"
