"""Rows, columns and sheets that one slip in the code would lose from a design."""

import io

import openpyxl
import pytest

from lp_calc.core.notices import Log
from lp_calc.core.source import Source
from lp_calc.output.design_files.starters import starter_workbook
from lp_calc.reading.formats.design_file import design_tree
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    calculated,
    items_of,
    logged,
    said,
    station_book,
    with_column,
)
from tests.reading.parsing.sheets import saved
from tests.sketches import MAIN, SECOND, design
from tests.support import codes, errors_of

SPEEDS = [["kolej", "od", "do", "V"], [1, 7, 9, 100], [1, 9, 10, 120]]
PLACES = [["dopravna"], ["Borek"], ["Lhota"]]


def speeds(**sheets):
    items = items_of(station_book(**sheets), "line_speed")
    return [each["line_speed"] for each in items]


def test_each_places_table_of_speeds_is_read():
    sheets = {"Rychlosti Borek": SPEEDS[:2], "Rychlosti Lhota": SPEEDS[::2]}
    assert speeds(Dopravny=PLACES, **sheets) == ["100", "120"]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Traťové rychlosti": with_column(SPEEDS[:2], "dopravna", "Borek"), "Rychlosti": SPEEDS},
        {"Rychlosti Borek": [["zatím", "nic"]]},
    ],
    ids=["ours has its rows", "it has none of our headings"],
)
def test_sheet_that_is_passed_over_hides_no_later_table(sheets):
    assert speeds(Dopravny=PLACES, **sheets, **{"Rychlosti Lhota": SPEEDS[::2]})[-1] == "120"


@pytest.mark.parametrize(
    ("heading", "cells", "expected"),
    [
        ("rychlost po úpravě", (160, None), ["160", "120"]),
        ("rok zvýšení rychlosti", (2027, 2028), ["100", "120"]),
        ("V oblouku", (300, 250), ["100", "120"]),
    ],
)
def test_column_whose_heading_is_known_in_part(heading, cells, expected):
    assert speeds(Rychlosti=with_column(SPEEDS, heading, *cells)) == expected


def test_error_value_among_a_categorys_speeds_is_not_taken_for_a_word():
    book = station_book(Rychlosti=with_column(SPEEDS, "Vk", "#REF!", "–"))
    assert codes(errors_of(calculated, book)) == ["error-value"]


@pytest.mark.parametrize(
    ("row", "severity"),
    [
        (["nejvýše:", None, None, 120], "warning"),
        (["nejvýše:", None, None, 160], "finding"),
        ([None, None, None, 110], "finding"),  # alone, it may be meant for the slower row
    ],
)
def test_figure_below_the_speeds(row, severity):
    assert [each.split()[0] for each in said(Rychlosti=[*SPEEDS, row])] == [severity]


def test_direction_under_a_harmless_heading_of_the_speeds_is_a_finding():
    assert said(Rychlosti=with_column(SPEEDS, "správce", "OŘ Brno", "OŘ Brno")) == []
    [found] = said(Rychlosti=with_column(SPEEDS, "správce", "OŘ Brno", "jen lichý směr"))
    assert found.startswith("finding direction")


@pytest.mark.parametrize(
    ("remark", "expected"), [("koleje 1 a 2", []), ("kolej 1", ["track-in-remark"])]
)
def test_remark_must_name_all_the_tracks_of_its_speed(remark, expected):
    speed = f"line_speed: 50, tracks: [1, 2], from: 7, to: 8, remark: {remark}"
    assert codes(design(MAIN, SECOND, speed).findings) == expected


def test_place_that_is_typed_once_for_the_signals_below_it_is_warned_of():
    rows = [
        ["dopravna", "návěstidlo", "kolej", "poloha", "druh", "směr"],
        ["Borek", "L", 1, 10, "vjezdové", "rostoucí"],
        [None, "L1", 1, 11, "odjezdové", "rostoucí"],
        ["Borek", "L3", 3, 11, "odjezdové", "rostoucí"],
    ]
    [warning] = logged(Návěstidla=rows).warnings
    assert (warning.code, warning.where.cell, "A3" in warning.wording("en")) == (
        "empty-below",
        "A3",
        True,
    )


@pytest.mark.parametrize(("number", "expected"), [("1.", []), (7, ["warning not-read F1"])])
def test_column_of_numbers_is_harmless_only_if_it_counts_the_rows(number, expected):
    assert said(Přejezdy=with_column(CROSSINGS, "číslo", number)) == expected


def test_shunting_signals_on_both_sheets_are_read():
    main = [
        ["návěstidlo", "kolej", "poloha", "druh", "směr"],
        ["Se1", 1, 9, "seřaďovací", "rostoucí"],
    ]
    own = [["shunting signal", "track", "at", "direction"], ["Se2", 1, 9.5, "rising"]]
    book = station_book(Návěstidla=main, **{"Shunting signals": own})
    assert {each["shunting_signal"] for each in items_of(book, "shunting_signal")} == {"Se1", "Se2"}


@pytest.mark.parametrize("stated", ["track: 1", "approach_time: 30"])
def test_crossing_needs_both_its_track_and_its_time(stated):
    assert codes(errors_of(design, MAIN, f"crossing: P1, at: 9, width: 6, {stated}")) == ["one-of"]


def test_line_of_a_title_block_hides_no_setting_below_it():
    rows = [["údaj", "hodnota"], ["archivní číslo", "A 12"], ["název", "Borek"]]
    assert calculated(station_book(General=rows)).design.name == "Borek"


def test_direction_left_empty_in_the_starter_may_still_mean_as_above():
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("station", "en")))
    sheet = book["Line speeds"]
    for row, cells in ((4, ["Borek", 100, 1, 7, 9, "rising"]), (5, [None, 120, 1, 9, 10])):
        for column, value in enumerate(cells, start=1):
            sheet.cell(row, column, value)
    log = Log()
    design_tree(Source("a.xlsx", saved(book)), log)
    # The starter's note explains an empty place, but not an empty direction.
    assert [(each.code, each.where.cell) for each in log.warnings] == [("empty-below", "F5")]
