"""Unread text that one slip in the code would pass over, or would not raise to a finding."""

import pytest

import lp_calc
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    SWITCHES,
    TRACKS,
    items_of,
    logged,
    said,
    station_book,
    with_cell,
    with_column,
)
from tests.reading.parsing.sheets import workbook
from tests.support import codes, errors_of

GENERAL = [["údaj", "hodnota"], ["název", "Borek"]]


def test_title_that_is_understood_hides_nothing_below_it():
    rows = [["Borek"], *with_column(CROSSINGS, "barva", "modrá")]
    assert said(General=GENERAL, Přejezdy=rows) == ["warning not-read F2"]


def test_number_alone_below_a_table_is_no_title():
    assert said(Přejezdy=[*CROSSINGS, [None, 12.5]]) == ["warning not-read B3"]


@pytest.mark.parametrize("second", [[row[::-1] for row in CROSSINGS], [SWITCHES[0][:4]]])
def test_second_table_is_a_finding(second):
    assert said(Přejezdy=[*CROSSINGS, [], *second]) == ["finding second-table A4"]


def test_one_speed_in_an_unread_column_is_a_finding():
    rows = with_column(SWITCHES, "nová hodnota", "80 km/h")
    assert said(Výhybky=rows) == ["finding unread-cells G1"]


def test_direction_in_the_title_of_the_tracks_is_a_finding():
    assert said(Koleje=[["Jen lichý směr"], *TRACKS]) == ["finding direction-in-heading A1"]


def test_track_in_the_heading_of_the_tracks_speeds_is_a_finding():
    rows = with_cell(TRACKS, 0, 1, "traťová rychlost (kolej 2)")
    assert said(Koleje=rows) == ["finding track-in-text B1"]


def test_sheet_with_a_known_title_needs_only_one_known_heading():
    sheet = {"Návěstidla nová": [["poloha", "kdo"], [10, "Novák"]]}
    assert said(**sheet) == ["finding unread-sheet A1"]


@pytest.mark.parametrize(("km", "severity"), [(12.003, "warning"), (12.5, "finding")])
def test_item_of_the_same_name_at_another_place_is_lost(km, severity):
    [found] = said(**{"Přejezdy nové": with_cell(CROSSINGS, 1, 1, km)})
    assert found.startswith(severity)


def test_title_of_the_table_hides_nothing_below_it():
    assert said(
        Přejezdy=[["Tabulka č. 4 – Přejezdy"], *with_column(CROSSINGS, "barva", "modrá")]
    ) == ["warning not-read F2"]


def test_printed_header_of_the_speeds_hides_no_other_finding():
    def change(sheet):
        sheet.oddHeader.center.text = "Strana &P"

    switches = with_column(SWITCHES, "nová hodnota", "80 km/h")
    speeds = [["kolej", "od", "do", "V"], [1, 7, 9, 100]]
    assert said(change=change, Výhybky=switches, Rychlosti=speeds) == ["finding unread-cells G1"]


@pytest.mark.parametrize(
    "before",
    [
        [["Druhá skupina", "sever"]],
        [[], ["Další"]],
        [[], ["P3", 13.5, 6, 40, 1], ["Druhá skupina", "sever"]],
    ],
)
def test_half_filled_item_below_a_caption_is_an_error(before):
    rows = [*CROSSINGS, *before, ["P2", 13]]
    assert "no-value" in codes(errors_of(said, Přejezdy=rows))


def test_item_with_three_values_below_a_legend_is_an_error():
    rows = [*CROSSINGS, [], ["revize", "datum"], ["P2", 13, 6]]
    assert "no-value" in codes(errors_of(said, Přejezdy=rows))


def test_item_with_a_long_name_and_one_figure_is_read():
    tracks = items_of(station_book(Koleje=[*TRACKS, ["vlečka", 40]]), "track")
    assert [each["track"] for each in tracks] == ["1", "3", "vlečka"]


def test_half_filled_item_below_a_first_caption_is_an_error():
    rows = [CROSSINGS[0], ["První skupina", "jih"], ["P2", 13], CROSSINGS[1]]
    assert "no-value" in codes(errors_of(said, Přejezdy=rows))


def test_users_own_sheet_hides_none_after_it():
    sheets = {"# moje": [["cokoli"]], "Přejezdy": with_column(CROSSINGS, "barva", "modrá")}
    assert said(**sheets) == ["warning not-read F1"]


def test_users_own_sheet_hides_none_of_the_rules_after_it(write):
    rules = [["rule", "value", "source", "new"], ["tu", 12, "ours", 14]]
    file = write("rules.xlsx", workbook(**{"# mine": [["anything"]], "Rules": rules}))
    assert codes(lp_calc.load_rules(file).warnings) == ["rules-column"]


def test_lines_of_a_title_block_hide_nothing_below_them():
    rows = [["Stavba: obchvat"], ["Stupeň: DÚR"], *with_column(CROSSINGS, "barva", "modrá")]
    assert said(Přejezdy=rows) == ["warning not-read A1", "warning not-read F3"]


def test_figure_beside_the_designs_name_over_the_speeds_is_a_finding():
    speeds = [["kolej", "od", "do", "V"], [1, 7, 9, 100]]
    assert said(General=GENERAL, Rychlosti=[["Borek"], *speeds]) == []
    [found] = said(General=GENERAL, Rychlosti=[["Borek 160"], *speeds])
    assert found.startswith("finding")


def test_cells_with_no_heading_are_named_with_their_column():
    rows = with_column([*CROSSINGS, ["P2", 13, 6, 40, 1]], None, "modrá", "bílá")
    [warning] = logged(Přejezdy=rows).warnings
    assert '"modrá | bílá" in column F (F2, F3)' in warning.text()
