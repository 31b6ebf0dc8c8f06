"""The Czech guide, held to the program: its example's figures, and the names that it cites."""

import re
from io import BytesIO

import pytest
from openpyxl import load_workbook

import lp_calc
from lp_calc.output.design_files.starters import starter_workbook
from lp_calc.output.office_form.starter import starter_form
from lp_calc.texts import catalogue
from tests.support import ROOT, codes, flat, run
from tools.guide_pictures import cells_of, enter, example_station

GUIDE = (ROOT / "docs" / "navod.md").read_text("utf-8")


def table(beginning):
    return re.search(rf"^{re.escape(beginning)}.*\n(\|.*\n)+", GUIDE, re.MULTILINE)[0]


def says(words):
    return words in flat(GUIDE)


def cited(pattern):
    found = set(re.findall(pattern, flat(GUIDE)))
    assert found
    return found


@pytest.fixture
def lhota():
    return example_station()


@pytest.fixture
def saved(lhota, tmp_path):
    def file():
        lhota.save(tmp_path / "lhota.xlsx")
        return tmp_path / "lhota.xlsx"

    return file


@pytest.fixture
def figures(saved):
    def of_a_sound_design():
        result = lp_calc.to_dict(lp_calc.calculate(saved()))
        assert result["findings"] == result["warnings"] == []
        return result

    return of_a_sound_design


def test_station_has_the_settings_that_the_guide_explains(figures):
    (settings,) = figures()["settings"]
    assert [(each["km"], each["lp_m"], each["delay_s"]) for each in settings["proposed"]] == [
        (11.242, 1000, 3),
        (11.594, 748, 0),
        (11.622, 720, 0),
        (13.348, 1000, 0),
    ]
    assert says("na počítací bod v km 11,242 a výstrahu lze proto odložit o 3 s")
    assert says("Lp 748 m a 720 m")
    delays = {each["signal"]: each["tn_s"] for each in settings["signals"]}
    assert delays == {name: int(tn) for name, tn in cited(r"na (L\d) za (\d+) s")}


def test_worked_formulas_stand_on_the_sheet(saved, tmp_path):
    run(saved(), "--html", tmp_path / "list.html", "--no-annex", "--lang", "cs")
    sheet = flat(re.sub("<.*?>", "", (tmp_path / "list.html").read_text("utf-8")))
    formulas = re.findall(r"^    ((?:Lp|tzv|tn) = .*)", GUIDE, re.MULTILINE)
    assert len(formulas) == 3
    assert [each for each in formulas if each not in sheet] == []


@pytest.mark.slow
def test_one_point_before_the_station_has_a_timer_for_each_route(lhota, figures):
    points = """| pro přejezd | kolej | poloha [km] | směr |
        |---|---|---|---|
        | P1234 | 1 | 10,500 | rostoucí |
        | P1234 | 1 | 13,348 | klesající |"""
    enter(lhota, "Spouštěcí místa", points)
    point, _ = figures()["settings"][0]["points"]
    _, *rows = cells_of(table("| Platí pro"))
    assert says("jediné v km 10,500")
    assert [each["delay_s"] for each in point["by_route"]] == [int(tzv) for _, tzv in rows]


def test_pasted_table_of_speeds_is_read_whole(lhota, figures):
    del lhota["Traťové rychlosti"]
    sheet = lhota.create_sheet("Traťové rychlosti")
    for row in cells_of(table("| Kolej | od km")):
        sheet.append(row)
    assert figures()["approaches"][-1]["lp_m"] == 1150
    assert says("prodloužila na 1150 m")


def test_derived_approach_time(lhota, figures):
    road = """| přejezd | kolej | poloha [km] | šířka [m] | délka pásma [m] | uživatelé | závory |
        |---|---|---|---|---|---|---|
        | P1234 | 1 | 12,345 | 6 | 12 | vozidla | poloviční |"""
    enter(lhota, "Přejezdy", road)
    assert figures()["approaches"][0]["approach_time_s"] == 44.48
    assert says("dlouhé 12 m, vozidla a poloviční závory tak vyjde tL 44,48 s")


def test_ssp_is_too_fast_on_the_loop(saved, write):
    ssp = write("ssp.csv", "\n".join(map(";".join, cells_of(table("| kolej | od | do")))))
    check = lp_calc.check_ssp(lp_calc.calculate(saved()), ssp)
    assert codes(check.findings) == ["ssp-faster"]
    assert re.search(r"776 m.* 56 m", flat(check.findings[0].text()))
    assert says("776 m, tedy o 56 m více")


def test_italics_are_sheets_of_the_starter(lhota):
    assert cited(r"(?<!\*)\*([^* ][^*]*)\*(?!\*)") <= set(lhota.sheetnames)


def test_quoted_words_are_the_programs_own():
    """Headings, the values of their lists, and a few words of the results."""
    words = set(catalogue("cs").values())
    for kind in ("station", "rules"):
        for sheet in load_workbook(BytesIO(starter_workbook(kind, "cs"))):
            words.update(str(cell) for row in sheet.values for cell in row)
            for choices in sheet.data_validations.dataValidation:
                words.update((choices.formula1 or "").strip('"').split(","))
    of_offices = {"km ZV", "cesta"}
    assert cited("„(.+?)“") - {each.split(" [")[0] for each in words} <= of_offices


def test_codes_are_those_of_messages():
    known = {key.partition(".")[2] for key in catalogue("cs")}
    assert cited("`([a-z-]+)`") <= known


def test_fields_are_those_that_the_starter_form_lists():
    listed = {row[0] for row in load_workbook(BytesIO(starter_form("cs"))).worksheets[-1].values}
    assert cited(r"\{\{.+?\}\}") <= {each.replace("?", "") for each in listed if each}
