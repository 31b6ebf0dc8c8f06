"""Workbooks as Excel and other programs save them."""

import re
from pathlib import Path

import pytest

from lp_calc.core.source import Source
from lp_calc.reading.parsing.xlsx.addresses import Address, Area
from lp_calc.reading.parsing.xlsx.workbook import read_sheets
from tests.output.office_form.forms import patched
from tests.reading.parsing.sheets import repacked, workbook
from tests.support import codes, errors_of, run

FAULTS = Path(__file__).parent / "faults"
BOOK, LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
# Its formula refers to a cell under "remark" on General, which would be reported as unread.
STALE = repacked(
    (FAULTS / "manual-stale.xlsx").read_bytes(),
    lambda xml: re.sub(b">(remark|pozn.{1,6}mka)<", b"># mine<", xml),
    ".xml",
)


def first_row(content):
    return read_sheets(Source("a.xlsx", content))[0].rows[0]


def lengths(outcome):
    return {(each["crossing"], each["lp_m"]) for each in outcome.json["approaches"]}


def test_cell_that_holds_only_a_space_hides_none_after_it():
    [sheet] = read_sheets(Source("a.xlsx", workbook([["km", " ", "speed"], [7, None, 160]])))
    assert [row.cells for row in sheet.rows] == [["km", "", "speed"], ["7", "", "160"]]


@pytest.mark.parametrize(
    ("strike", "codes_of_faults"), [("", ["partly-struck-out"]), (' val="0"', [])]
)
def test_plain_text_before_a_part_with_a_font_of_its_own(strike, codes_of_faults):
    part = f"</t><r><rPr><strike{strike}/></rPr><t>0</t></r>".encode()
    content = repacked(workbook([["16"]]), lambda xml: xml.replace(b"</t>", part), ".xml")
    assert codes(first_row(content).faults.values()) == codes_of_faults


@pytest.mark.parametrize(
    ("fault", "name"), [("float-noise", "P1"), ("part-names", "P1"), ("shown-name", "P0801")]
)
def test_36_seconds_at_100_kmh_are_1000_m(fault, name):
    outcome = run(FAULTS / f"{fault}.xlsx", "--json")
    assert (outcome.status, outcome.err, lengths(outcome)) == (0, "", {(name, 1000)})


@pytest.mark.parametrize(
    ("calculation", "status", "said"),
    [
        ('calcMode="manual" calcOnSave="0"', 2, "B2: error [stale-formula]"),
        ('calcCompleted="false"', 2, "B2: error [stale-formula]"),
        ('calcMode="manual"', 0, "warning [manual-calculation]"),
        ('calcOnSave="0"', 0, ""),
    ],
)
def test_formula_that_may_be_out_of_date(write, calculation, status, said):
    content = patched(STALE, (BOOK, 'calcMode="manual" calcOnSave="0"', calculation))
    outcome = run(write("a.xlsx", content))
    assert (outcome.status, said in outcome.err) == (status, True)
    assert len(outcome.err.splitlines()) == bool(said)


def test_manual_workbook_without_formulas_is_sound(write):
    content = repacked(STALE, lambda xml: xml.replace(b"<f>General!C2</f>", b""), ".xml")
    assert run(write("a.xlsx", content))[::2] == (0, "")


@pytest.mark.parametrize(
    ("stored", "read"),
    [
        (2056.3 - 2020.3, "36"),
        ((456.789 - 456.783) * 1000, "6"),
        (0.3 - 0.1 - 0.2, "0"),
        (10.0031, "10.0031"),
        (36.00000001, "36.00000001"),
        (100 / 3, "33.3333333333333"),
    ],
)
def test_only_binary_noise_is_taken_off_a_number(stored, read):
    assert first_row(workbook([[stored]])).cells == [read]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (801, '"P"0000', "P0801"),
        (12345, r"\P0000", "P12345"),
        (801, "P#", "P801"),
        (7, "[Red]000;-0", "007"),
        (5052, r"00\/00", "50/52"),
        (3, 'General"a"', "3a"),
        ("801", '"P"@', "P801"),
        (1, "0.00", None),
        (1200, "#,##0", None),
        (1, "0_ ;[Red]-0 ", None),
        (1, "@", None),
        ("L1", "0;0;0", None),
    ],
)
def test_name_that_a_number_format_makes(value, code, shown):
    row = first_row(workbook([[value]], change=lambda s: setattr(s["A1"], "number_format", code)))
    assert (row.cells, row.shown.get(0), row.faults) == ([str(value)], shown, {})


@pytest.mark.parametrize(
    ("code", "is_date"),
    [("d.m.", True), ("[h]", True), ("[$-405]mmm", True), ('0 "km/h"', False), (r"0\ \m", False)],
)
def test_date_formats(code, is_date):
    row = first_row(workbook([[60]], change=lambda s: setattr(s["A1"], "number_format", code)))
    assert codes(row.faults.values()) == ["became-date"] * is_date


def test_link_with_an_escaped_name():
    assert first_row(patched(workbook([[7]]), (LINKS, "sheet1.xml", "SHEET%31.xml"))).cells == ["7"]


def test_hidden_macro_module_is_no_damage():
    def with_tab(state):
        link = 'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"'
        tab = f'<sheet {link} name="Module1" sheetId="9" state="{state}" r:id=""/>'
        return patched(workbook([[7]]), (BOOK, "<sheets>", f"<sheets>{tab}"))

    assert first_row(with_tab("veryHidden")).cells == ["7"]
    assert codes(errors_of(first_row, with_tab("visible"))) == ["bad-table"]


def test_addresses():
    assert (Address.of("$AB$12"), str(Address(1, 16384))) == ((12, 28), "XFD1")
    assert Area.of("B2:C4") == (range(2, 5), range(2, 4))
    assert (len(Area.of("B:B").rows), len(Area.of("3:3").columns)) == (2**20, 2**14)
