"""A design's workbook as people fill it, and paste into it."""

from datetime import date, time

import pytest

from tests.reading.formats.design_sheets import (
    CROSSINGS,
    PATH,
    SWITCHES,
    TRACKS,
    calculated,
    figures,
    station_book,
    with_cell,
    with_column,
)
from tests.reading.parsing.sheets import hide, workbook
from tests.support import codes, errors_of, run, station

CLEAN = figures(
    station(
        "track: 1, line_speed: 108, from: 7, to: 14",
        "track: 3, line_speed: 54",
        "switch: V1, joint: 10.3, fouling: 10.36, track: 1, speed: 54, to_track: 3",
        "switch: V2, joint: 11.1, fouling: 11.04, track: 1, speed: 54, to_track: 3",
        "crossing: P1, at: 12.003, width: 6, approach_time: 40, track: 1",
    )
)
BODY = SWITCHES[1:]


def errors(**sheets):
    return errors_of(calculated, station_book(**sheets))


def places(notices):
    return [(each.code, each.where.sheet, each.where.cell) for each in notices]


def test_workbook_gives_the_result_of_its_yaml():
    result = calculated(station_book())
    # 108 km/h is 30 m/s, for 40 s.
    assert (figures(result), result.approaches[0].lp_m) == (CLEAN, 1200)


@pytest.mark.parametrize(
    "rows",
    [
        [row[::-1] for row in SWITCHES],
        [["Výhybky"], [None, "1. 6. 2026"], [], *([None, *row] for row in SWITCHES)],
        [SWITCHES[0], BODY[0], [], SWITCHES[0], BODY[1]],
        [["switch", "Joint", "FOULING", "track", "speed", "to_track"], *BODY],
        [
            ["Číslo", "Km styku", "Námezník km", "Kolej č.", "Rychlost\nv odbočce", "na kolej"],
            *BODY,
        ],
        [
            ["výhybka", "styk [m]", "námezník (km)", "kolej", "rychlost, m/s", "na kolej"],
            ["V1", 10300, "10,360", "1", 15, "3"],
            ["V2", "km 11,100", "11 040 m", " 1 ", "54 km/h", 3.0],
        ],
        [SWITCHES[0], [None, "km", "[km]", None, "km/h"], *BODY],
        [
            ["výhybka", "poloha", None, "kolej", "rychlost", "na kolej"],
            [None, "styk", "námezník"],
            *BODY,
        ],
        with_column(with_column(SWITCHES, "k výhybce", "–", "-"), "poznámka", "=A1", "nová"),
    ],
    ids=range(9),
)
def test_pasted_table(rows):
    assert figures(calculated(station_book(Výhybky=rows))) == CLEAN


def test_two_sheets_of_one_kind_both_count():
    book = station_book(Výhybky=SWITCHES[:2], SWITCHES=[SWITCHES[0], BODY[1]])
    assert figures(calculated(book)) == CLEAN


def test_second_table_with_more_columns_does_not_make_a_title_of_the_first():
    second = with_column(with_cell(CROSSINGS, 1, 0, "P2"), "poznámka")
    result = calculated(station_book(Přejezdy=[*CROSSINGS, [], *second]))
    assert {each.crossing for each in result.approaches} == {"P1", "P2"}


def test_empty_cell_for_one_track_or_several_is_named():
    found = errors(Přejezdy=with_cell(CROSSINGS, 1, 4, None))
    assert places(found) == [("no-value", "Přejezdy", "E2")]


@pytest.mark.parametrize(
    ("column", "heading", "meant"),
    [(4, "rychlost km/hodina", "rychlost"), (4, "V130", "rychlost"), (5, "na koley", "na kolej")],
)
def test_heading_that_nearly_matches_a_needed_one_is_an_error(column, heading, meant):
    [error] = errors(Výhybky=with_cell(SWITCHES, 0, column, heading))
    assert f"Záhlaví „{heading}“ se podobá záhlaví „{meant}“" in error.text("cs")


def test_misspelt_needed_heading_causes_no_second_error():
    assert codes(errors(Výhybky=with_cell(SWITCHES, 0, 4, "rychlsot"))) == ["near-heading"]


@pytest.mark.parametrize("title", ["Přejezdy (2)", "Přejezdy Borek", "Prejzdy"])
def test_sheet_that_nearly_matches_is_an_error_where_ours_has_no_rows(title):
    found = errors(Přejezdy=CROSSINGS[:1], **{title: CROSSINGS})
    assert places(found) == [("near-sheet", title, None)]


def test_hidden_row_and_hidden_sheet_count_with_a_warning():
    def change(sheet):
        sheet.row_dimensions[2].hidden = True
        hide(sheet)

    result = calculated(station_book(change))
    assert (figures(result)[0], codes(result.warnings)) == (
        CLEAN[0],
        ["hidden-sheet", "hidden-rows"],
    )


@pytest.mark.parametrize(
    ("column", "value", "code"),
    [
        (0, date(2026, 2, 1), "became-date"),
        (0, time(1, 9), "became-date"),
        (0, 1.1, "became-number"),
        (1, date(2026, 3, 10), "became-date"),
        (4, "=E3", "uncalculated"),
        (4, "#REF!", "error-value"),
        (4, None, "no-value"),
        (4, "–", "not-a-number"),
    ],
)
def test_cell_that_cannot_be_used_gives_one_error(column, value, code):
    found = errors(Výhybky=with_cell(SWITCHES, 1, column, value))
    assert places(found) == [(code, "Výhybky", f"{'ABCDE'[column]}2")]


def test_errors_of_all_sheets_come_in_one_run_in_the_workbooks_words():
    found = errors(
        Výhybky=with_cell(SWITCHES, 2, 4, "rychle"),
        Přejezdy=with_cell(CROSSINGS, 1, 3, None),
        Návěstidla=[
            ["návěstidlo", "km", "druh", "kolej", "směr"],
            ["L", 10, "vjezdve", 1, None],
            ["L", 9, "block", 7, "rising"],
        ],
    )
    said = [each.text("cs").removeprefix("a.xlsx") for each in found]
    assert [each.partition(". ")[0] for each in said] == [
        "[Návěstidla]:C2: chyba [bad-choice]: „vjezdve“ není přípustná hodnota údaje „druh“",
        "[Návěstidla]:E2: chyba [no-value]: „směr“ nemá hodnotu",
        "[Návěstidla]:A3: chyba [repeated-name]: Název „L“ je již použit na řádku 2 listu "
        "„Návěstidla“",
        said[3].partition(". ")[0],
        "[Přejezdy]:D2: chyba [one-of]: U položky „přejezd“ zadejte právě jeden z těchto údajů: "
        "přibližovací doba, komunikace (délka pásma, uživatelé, závory).",
        "[Výhybky]:E3: chyba [not-a-number]: „rychlost“: „rychle“ není číslo",
    ]
    assert places(found)[3] == ("unknown-name", "Návěstidla", "D3")
    assert said[0].endswith("Má to být „vjezdové“?")
    assert said[1].endswith("jedna z hodnot rostoucí, klesající, lichý, sudý.")


def test_advice_names_the_column():
    crossing = with_cell(CROSSINGS, 1, 1, 10.7)
    [warning] = calculated(station_book(Přejezdy=crossing)).warnings
    assert "`mimo koleje`" in warning.text("cs")


def test_sheet_without_headings_hides_no_error_and_causes_none():
    found = errors(Koleje=[["1", "2"]], Přejezdy=with_cell(CROSSINGS, 1, 2, -6))
    assert places(found) == [("no-header", "Koleje", None), ("not-positive", "Přejezdy", "C2")]


@pytest.mark.parametrize(
    ("tracks", "at"),
    [
        ("1; 3", "1: 10,703; 3: 10,713"),
        ("1,3", "1: 10,703, 3: 10,713"),
        ("[1, 3]", "{1: 10.703, 3: 10.713}"),
        ('"1"; „3“;', "1:km 10,703;3:10713 m"),
    ],
)
def test_list_and_position_by_track(tracks, at):
    crossing = with_cell(with_cell(CROSSINGS, 1, 1, at), 1, 4, tracks)
    approaches = figures(calculated(station_book(Přejezdy=crossing)))[0]
    # Up to V1 at 30 m/s. Track 3 takes 410 m at 15 m/s, and 12.67 s remain for 380 m.
    assert {(a["track"], a["lp_m"]) for a in approaches if a["direction"] == "rising"} == {
        ("1", 1200),
        ("3", 790),
    }


def test_list_that_a_decimal_comma_made_a_number():
    assert codes(errors(Přejezdy=with_cell(CROSSINGS, 1, 4, 1.3))) == ["became-number"]


def in_places(*names):
    return {
        "Koleje": with_column(TRACKS, "dopravna", None, "Borek"),
        "Výhybky": with_column(SWITCHES, "stanice", *names),
    }


def test_place_column_groups_the_items():
    book = station_book(**in_places("Borek", "Borek"))
    assert set(calculated(book).design.layout.tracks) == {"1", "Borek 3"}


def test_place_that_the_sheet_of_places_lacks_is_an_error():
    [error] = errors(**in_places("Borek", "Borke"), Dopravny=[["dopravna"], ["Borek"]])
    assert (error.where.cell, error.text().endswith('Did you mean "Borek"?')) == ("G3", True)


def test_general_sheet():
    rows = [["údaj", "hodnota"], ["Název", "Borek"], ["author", "Projekce"], ["stavba", None]]
    design = calculated(station_book(General=rows)).design
    assert (design.name, design.author, design.project) == ("Borek", "Projekce", None)
    found = errors(General=[*rows, ["formát", 2], ["infrastrukura", "nová"]])
    assert places(found) == [("unknown-format", "General", "B5"), ("bad-choice", "General", "A6")]


def test_routes_sheet_keeps_the_order_of_its_rows():
    assert calculated(workbook(Path=PATH)).approaches[0].lp_m == 1200
    found = errors_of(calculated, workbook(Path=[PATH[0], PATH[2], PATH[1]]))
    assert places(found) == [("no-first-speed", "Path", "B2")]


def test_limits_hold():
    def change(sheet):
        sheet["A20001"] = "P2"

    assert codes(errors_of(calculated, station_book(change))) == ["table-too-large"]


def test_json_names_sheet_and_cell(write):
    file = write("a.xlsx", station_book(Přejezdy=with_cell(CROSSINGS, 1, 3, 14)))
    [warning] = run(file, "--json").json["warnings"]
    assert (warning["sheet"], warning["cell"], warning["line"]) == ("Přejezdy", "D2", 2)
