"""Tables as people keep them."""

import re
from datetime import date, time

import pytest
from openpyxl.styles import Font

from lp_calc.core.source import Source
from lp_calc.reading.parsing.account import leftovers
from lp_calc.reading.parsing.tables import read_table
from lp_calc.texts import msg
from tests.reading.parsing.sheets import TABLE, hide, repacked, workbook
from tests.support import ROOT, codes, errors_of, texts

FAULTS = ROOT / "tests" / "faults" / "files"


def is_header(cells):
    return any(cell.startswith(("km", "od")) for cell in cells) and any(
        cell.startswith(("speed", "rychlost")) for cell in cells
    )


def read(content):
    content = content.encode() if isinstance(content, str) else content
    return read_table(Source("a", content), is_header, msg("expected.text"))


def cells(table):
    return [table.header.cells, *(row.cells for row in table.rows)]


@pytest.mark.parametrize(
    ("name", "headings", "first", "passed_over"),
    [
        ("hidden-old-sheet.xlsx", ["km", "speed"], ["20", "160"], ("old",)),
        ("formula-othersheet.xlsx", ["km", "speed"], ["20", "160"], ("Notes",)),
        ("styled-256.xlsx", ["km", "speed"], ["20", "160"], ()),
        ("strict.xlsx", ["km", "speed"], ["20", "160"], ()),
        ("two-row-head.xlsx", ["km", "rychlost V", "rychlost V130"], ["20", "160", ""], ()),
        ("wrapped-head.csv", ["od [km]", "do [km]", "rychlost [km/h]"], ["20", "23.25", "160"], ()),
        (
            "units-row.csv",
            ["km [km]", "rychlost [km/h]", "rychlost NS [km/h]"],
            ["20,000", "1,60E+02", "160"],
            (),
        ),
    ],
)
def test_kept_table(name, headings, first, passed_over):
    table = read((FAULTS / name).read_bytes())
    assert cells(table)[:2] == [headings, first]
    assert (len(table.rows), table.passed_over, table.warnings) == (5, passed_over, ())


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ((FAULTS / "plain.xls").read_bytes(), "(.xls)"),
        ((FAULTS / "plain.ods").read_bytes(), "(.ods)"),
        (
            b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"),
            "a password",
        ),
        (b"PK\x03\x04 xl/workbook.bin", "(.xlsb)"),
        (workbook(TABLE)[:900], "(the file is damaged, or is no workbook)"),
    ],
    ids=range(5),
)
def test_other_format_is_named(content, said):
    assert said in errors_of(read, content)[0].text()


@pytest.mark.parametrize(
    ("top", "headings"),
    [
        ("km;rychlost;\n;V;V130", ["km", "rychlost V", "rychlost V130"]),
        ("km;rychlost;rychlost\n;V;V130", ["km", "rychlost V", "rychlost V130"]),
        ("km;;rychlost\nod;do;", ["km od", "km do", "rychlost"]),
        ("km;;\nod;do;rychlost", ["od", "do", "rychlost"]),
        ("km;rychlost;x\nm;km/h;–", ["km [m]", "rychlost [km/h]", "x"]),
        ("km;rychlost;x\nkm;(km/h);[-]", ["km", "rychlost (km/h)", "x"]),
        (
            "Title;;\n\nkm;rychlost;\n;V;V130\n[m];[km/h];[km/h]",
            ["km [m]", "rychlost V [km/h]", "rychlost V130 [km/h]"],
        ),
        ('"Title\nkm;rychlost;x', ["km", "rychlost", "x"]),
    ],
)
def test_headings_on_several_rows(top, headings):
    assert cells(read(f"{top}\n1;2;3\n")) == [headings, ["1", "2", "3"]]


def test_headings_repeated_on_the_next_page():
    top = "km;rychlost\n[km];[km/h]\n"
    assert cells(read(f"{top}1;9\n{top}3;4\n"))[1:] == [["1", "9"], ["3", "4"]]


@pytest.mark.parametrize("row", ["L-L3;;", "L-L3;far;fast", "m;1;2"])
def test_row_of_data_is_not_taken_for_headings(row):
    assert cells(read(f"route;km;speed\n{row}\nL;1;2"))[1] == row.split(";")


def test_lines_are_counted_through_a_cell_with_line_breaks():
    table = read('km,speed,note\n1,2,"a\nb"\n\n3,4,\n')
    assert [(row.where.line, row.cells[2]) for row in table.rows] == [(2, "a b"), (5, "")]


@pytest.mark.parametrize("rest", ["3,4,b\n", '3,4,b"\n5,6,c\n'])
def test_stray_quote_swallows_no_row(rest):
    [error] = errors_of(read, f'km,speed,note\n1,2,"a\n{rest}')
    assert error.text().startswith("a:2: error [bad-table]: The file cannot be read (a quote")


def with_cell(xml):
    content = workbook([["km", "speed", "V130"], [7, 160, 1]])
    return repacked(content, lambda sheet: re.sub(rb'<c r="C2".*?</c>', xml.encode(), sheet))


@pytest.mark.parametrize(
    "xml",
    [
        '<c r="C2"><f>B2</f></c>',
        '<c r="C2" t="str"><f>B2</f></c>',
        "<c t='n' r='C2' >\n <f>B2</f>\n <v> </v>\n</c>",
        '<c><f t="shared" si="0"/><v/></c>',
        '<c r="C2"><f>B2</f><v>0</v></c>',
        '<c r="C2" t="inlineStr"><f>B2</f></c>',
        '<x:c xmlns:x="urn:x" r="C2"><x:f>B2</x:f></x:c>',
    ],
)
def test_formula_with_no_stored_value_is_an_error_where_it_is_used(xml):
    [row] = read(with_cell(xml)).rows
    assert (row.cell(1).text, row.cells[2][0]) == ("160", "=")
    assert texts(errors_of(row.cell, 2))[0].startswith(
        "a[Sheet1]:C2: error [uncalculated]: Cell C2"
    )


@pytest.mark.parametrize(
    ("xml", "text"),
    [
        ('<c r="C2"><f>B2</f><v>160</v></c>', "160"),
        ('<c r="C2" t="str"><f>""</f><v></v></c>', ""),
        ('<c r="C2" t="str"><v>_xD83D__xDE86_ _xD800_</v></c>', "🚆 \ufffd"),
        ('<c r="C2" t="b"><v>1</v></c>', "true"),
        ('<c r="C2"><v>1.6E+2</v></c>', "160"),
        ('<c r="C2"><v>10.299999999999999</v></c>', "10.3"),
        ('<c r="C2" t="inlineStr"><is><r><t>1</t></r><r><t>60_x000D_</t></r></is></c>', "160"),
    ],
)
def test_stored_value(xml, text):
    assert read(with_cell(xml)).rows[0].cell(2).text == text


def test_array_formula_with_no_stored_value_spoils_its_whole_range():
    content = repacked(
        workbook([["x", "km", "speed"], ["=A", 7], [None, 8]]),
        lambda xml: xml.replace(b"<f>", b'<f t="array" ref="A2:C3">'),
    )
    assert codes(errors_of(read(content).rows[1].cell, 2)) == ["uncalculated"]


@pytest.mark.parametrize(
    ("value", "text", "code"),
    [
        ("#DIV/0!", "#DIV/0!", "error-value"),
        (date(2026, 10, 1), "2026-10-01", "became-date"),
        (time(1, 9), "01:09:00", "became-date"),
    ],
)
def test_what_a_spreadsheet_made_of_a_value_is_said(value, text, code):
    [row] = read(workbook([["km", "speed"], [value, 160]])).rows
    [error] = errors_of(row.cell, 0)
    assert (row.cells[0], error.code, text in error.text("cs")) == (text, code, True)


def test_percentage_is_read_as_it_is_shown():
    def change(sheet):
        sheet["B2"].number_format = "0.0%"

    assert cells(read(workbook([["km", "speed"], [7, 0.012]], change=change)))[1] == ["7", "1.2 %"]


def test_formatting_and_other_sheets_reach_past_the_limits():
    def change(sheet):
        sheet["XFD1048576"].font = Font(bold=True)
        sheet.parent["Sheet1"]["XFD90000"] = "far"

    table = read(workbook([], TABLE, change=change))
    assert (table.sheet, table.passed_over, len(table.rows)) == ("Sheet2", ("Sheet1",), 1)


def test_sheet_with_headings_alone_is_passed_over():
    assert read(workbook(TABLE[:1], TABLE)).sheet == "Sheet2"


def test_hidden_sheet_is_never_read():
    [error] = errors_of(read, workbook([["cover"]], TABLE, change=hide))
    assert (str(error.where), error.code) == ("a[Sheet2]", "hidden-table")


def test_hidden_rows_and_columns_count_and_are_named():
    def change(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.column_dimensions["B"].hidden = True

    table = read(workbook([*TABLE, [8, 100]], change=change))
    assert cells(table)[2] == ["8", "100"]
    assert [text.partition(". ")[0] for text in texts(table.warnings)] == [
        "a[Sheet1]:3: warning [hidden-rows]: Hidden rows count like any other: 3",
        "a[Sheet1]:B1: warning [hidden-columns]: Hidden columns count like any other: B",
    ]


def test_struck_out_row_counts_and_is_named():
    def change(sheet):
        sheet["B2"].font, sheet["B3"].font = Font(strike=False), Font(strike=True)

    table = read(workbook([*TABLE, [8, 100]], change=change))
    assert len(table.rows) == 2
    assert [(each.code, each.where.line) for each in table.warnings] == [("struck-out-rows", 3)]


WORDS = ["od", "speed", "note"]


@pytest.mark.parametrize(
    ("above", "below", "warned"),
    [
        (["L-L1", "yes"], [["L-L3", "no"]], True),
        (["L-L1", "yes"], [["L-L3", "yes", "rare"]], True),
        (["L1", 10.2, "B"], [["L3", 10.3, 1]], True),
        (["Project:", "Borek"], [["L-L3", "no"]], False),
        (["Project", "Borek"], [[7, 160]], False),
        (["Routes of Borek"], [["L-L3"]], False),
    ],
)
def test_row_of_words_above_the_headings(above, below, warned):
    table = read(workbook([above, WORDS, *below]))
    assert next(leftovers(table.sheets, [table])).part == ("above" if warned else "title")


def test_cell_merged_sideways_holds_under_each_heading_unless_it_is_a_caption():
    def merge(sheet):
        sheet.merge_cells("B2:D2")
        sheet.merge_cells("A3:C3")

    table = read(workbook([["km", "speed", "V130"], [7, 160], ["Borek"]], change=merge))
    assert cells(table)[1:] == [["7", "160", "160"], ["Borek", "", ""]]


def test_note_beside_the_first_row_of_words_makes_no_heading_of_it():
    table = read(workbook([WORDS, ["L-L1", "yes", "rare", "ask"], ["L-L3", "no"]]))
    assert (len(table.rows), table.header.cells) == (2, [*WORDS, ""])
