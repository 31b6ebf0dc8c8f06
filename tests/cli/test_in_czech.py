"""Whoever works in Czech, with a Czech workbook, meets its words and not the YAML files' keys."""

import re

import openpyxl
import pytest

from lp_calc.cli import SUBCOMMANDS
from tests.output.office_form.forms import form
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    SWITCHES,
    station_book,
    with_cell,
    with_column,
)
from tests.support import DATA, flat, run

SIGNALS = [["návěstidlo", "kolej", "poloha", "druh", "směr"], ["L", 1, 10, "vjezdové", "rostoucí"]]


def in_czech(*arguments):
    return run(*arguments, "--lang", "cs")


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Návěstidla": with_column(SIGNALS, "přivolávací návěst", "ano")}, "„Balízové skupiny“"),
        ({"Návěstidla": with_column(SIGNALS, "omezení rychlosti", "70")}, "`omezení rychlosti`"),
        ({"Návěstidla": with_column(SIGNALS, "omezení rychlosti", "1; 2; 3")}, "`omezení rych"),
        ({"Přejezdy": with_column(CROSSINGS, "mez doby výstrahy", 60)}, "`nejnižší rychlost`"),
        ({"Přejezdy": with_cell(CROSSINGS, 1, 1, 7.1)}, "`zarážedlo`"),
        ({"Návěstidla": with_cell(SIGNALS, 1, 3, "vjezdov")}, "Má to být „vjezdové“?"),
        ({"Návěstidla": with_cell(SIGNALS, 1, 3, "vložené")}, "odjezdové, autoblok, hradlo."),
        ({"Výhybky": with_cell(SWITCHES, 1, 4, "6O")}, "„rychlost“: „6O“ není číslo."),
        ({"Výhybky": with_cell(SWITCHES, 1, 4, "60 l")}, "nelze převést na km/h"),
    ],
)
def test_message_speaks_of_the_workbooks_headings(write, sheets, said):
    assert said in in_czech(write("a.xlsx", station_book(**sheets))).err


def test_report_workbook_and_form_word_a_warning_as_the_terminal_does(write, tmp_path):
    design = write("a.xlsx", station_book(Přejezdy=with_column(CROSSINGS, "nejnižší rychlost", 20)))
    page, table, filled = (tmp_path / name for name in ("a.html", "table.xlsx", "filled.xlsx"))
    said = "U přejezdu P1 chybí údaj `délka vlaku`;"
    assert said in in_czech(design, "--html", page, "--xlsx", table).err
    assert f">{said}" in page.read_text("utf-8")
    own = write("form.xlsx", form({"A1": "{{warnings}}"}))
    in_czech(design, "--form", own, "--xlsx", filled)
    for file in (table, filled):
        cells = openpyxl.load_workbook(file).worksheets[0]["A"]
        assert any(str(cell.value).startswith(said) for cell in cells)


def test_rule_values_have_the_names_of_their_columns():
    assert "ds vozidla = 22 m, ds chodci = 3 m" in flat(in_czech(DATA / "route.yaml").out)
    assert "ds_vehicles = 22 m, ds_pedestrians = 3 m" in flat(run(DATA / "route.yaml").out)


@pytest.mark.parametrize("word", ["klesající", "Klesajici", "falling"])
def test_direction_is_taken_and_shown_in_czech(write, word):
    out = in_czech(write("a.xlsx", station_book()), "--crossing", "P1", "--direction", word).out
    assert "jen část tabulky: přejezd P1, směr klesající." in out
    assert "rostoucí" not in out.partition("Jízdy")[2]  # the settings stay whole


def test_init_takes_a_czech_kind(tmp_path):
    assert in_czech("init", "stanice", tmp_path / "a.yaml").status == 0
    assert "\nstation:\n" in (tmp_path / "a.yaml").read_text("utf-8")


@pytest.mark.parametrize("command", SUBCOMMANDS)
def test_help_has_no_english_placeholder(command):
    words = set(re.findall(r"\w+", in_czech(command, "--help").out))
    assert "VOLBY" in words
    assert not words & {"OPTIONS", "FILE", "OUT", "FORM", "NAME", "METRES", "NUMBER", "OLD", "NEW"}


def test_list_of_commands_has_whole_sentences():
    assert "init Vytvoří výchozí soubor cesty nebo stanice convert" in flat(in_czech("--help").out)
