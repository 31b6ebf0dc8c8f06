"""What offices put around their tables is named once, with advice that works."""

import pytest

import lp_calc
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    SWITCHES,
    calculated,
    figures,
    said,
    station_book,
    with_column,
)
from tests.reading.parsing.sheets import workbook
from tests.support import codes, errors_of

SPEEDS = [["kolej", "od", "do", "V"], [1, 7, 9, 100]]
GENERAL = [["údaj", "hodnota", "poznámka"], ["stavba", "Zvýšení rychlosti na 160 km/h"]]
REVISIONS = [["revize", "datum", "popis", "zpracoval"], ["00", "12.3.2024", "První", "Novák"]]


def cells(result):
    return [(each.code, each.where.cell) for each in (*result.findings, *result.warnings)]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["Tabulka č. 4 – Přejezdy P1"], *CROSSINGS], []),
        ([["Stavba:", GENERAL[1][1]], *CROSSINGS], []),
        ([["Projekce a.s."], ["Praha"], ["výkres"], *CROSSINGS], ["warning not-read A1"]),
        ([*CROSSINGS, [], *REVISIONS], ["warning not-read A4"]),
        ([*CROSSINGS, [], ["# revize", "datum"], REVISIONS[1]], ["warning not-read A5"]),
        (
            [*CROSSINGS, [], ["Další"], *SWITCHES[:1]],
            ["finding second-table A5", "warning not-read A4"],
        ),
        (with_column(CROSSINGS, "Nová poloha [km]", 12.1), ["finding two-columns F1"]),
        (with_column(CROSSINGS, "tL po změně [s]", 48), ["finding two-columns F1"]),
        (with_column(CROSSINGS, "šířka chodníku [m]", 2), ["warning not-read F1"]),
        (with_column(CROSSINGS, None, "# moje"), []),
    ],
)
def test_around_the_crossings(rows, expected):
    assert said(General=GENERAL, Přejezdy=rows) == expected
    assert (
        figures(calculated(station_book(Přejezdy=rows)))[0]
        == figures(calculated(station_book()))[0]
    )


def test_item_with_an_empty_cell_is_still_an_error_below_a_legend():
    rows = [*CROSSINGS, [], REVISIONS[0], ["P2", 13, None, 40, 1]]
    assert codes(errors_of(calculated, station_book(Přejezdy=rows))) == ["no-value"]


def test_name_of_the_project_may_hold_a_speed():
    assert said(General=GENERAL, Rychlosti=[[GENERAL[1][1]], *SPEEDS]) == []


@pytest.mark.parametrize(("first", "expected"), [("#1", []), (1, ["hash-before-number"])])
def test_hash_before_the_numbers_of_only_some_rows(first, expected):
    rows = [[number, *row] for number, row in zip(("poř. č.", first, "#2"), SWITCHES, strict=True)]
    assert codes(calculated(station_book(Výhybky=rows)).warnings) == expected


def test_remark_that_no_output_prints_is_named(write):
    general = [GENERAL[0], ["název", "Borek", "na odbočce opačně"], ["revize", 1, "# moje"]]
    assert said(General=general) == ["warning not-read C2"]
    rules = [["pravidlo", "význam", "hodnota", "poznámka"], ["tu", "u nás 12 s", 10, "viz ČSN"]]
    warnings = lp_calc.load_rules(write("a.xlsx", workbook(rules))).warnings
    assert [each.where.cell for each in warnings] == ["B2", "D2"]


def test_footer_below_the_rules(write):
    rules = [["pravidlo", "hodnota", "váš zdroj"], ["tu", 12, "ČSN"], ["Celkem", 12]]
    loaded = lp_calc.load_rules(write("a.xlsx", workbook(rules)))
    assert (loaded.rules["tu"].value, [each.where.cell for each in loaded.warnings]) == (12, ["A3"])


def test_remark_on_a_switch():
    rows = with_column(SWITCHES, "poznámka", "nově 80 km/h", "1:9-300")
    assert said(Výhybky=rows) == ["warning speed-in-remark G2"]


@pytest.mark.parametrize(
    ("header", "number_format", "expected"),
    [
        ("Strana &P z &N", '0" km/h"', []),
        ("&B&140Jen lichý směr", "0", [("direction-in-heading", None)]),
        (None, '0" (Vk 140)"', [("speed-in-title", "D2")]),
    ],
)
def test_text_outside_the_cells_of_a_table_of_speeds(header, number_format, expected):
    def change(sheet):
        sheet.oddHeader.center.text, sheet["D2"].number_format = header, number_format

    assert cells(calculated(station_book(change, Rychlosti=SPEEDS))) == expected


@pytest.mark.parametrize(
    ("group", "expected"), [("Úsek", []), ("Oblast", ["B1"]), ("# Oblast", [])]
)
def test_heading_over_a_group_of_columns(group, expected):
    def change(sheet):
        for area in ("A1:A2", "B1:C1", "D1:D2"):
            sheet.merge_cells(area)

    rows = [["kolej", group, None, "V"], [None, "od", "do"], SPEEDS[1]]
    result = calculated(station_book(change, Rychlosti=rows))
    assert [cell for _, cell in cells(result)] == expected


def test_two_tables_side_by_side_give_one_error():
    found = errors_of(calculated, station_book(Výhybky=[row * 2 for row in SWITCHES]))
    assert codes(found) == ["heading-twice"]
