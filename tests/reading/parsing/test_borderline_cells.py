"""Cells and rows that one slip in the code would misread, or take out of their table."""

import re

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from lp_calc.core.source import Source
from lp_calc.reading.parsing.tables import read_table
from lp_calc.texts import msg
from tests.reading.parsing.sheets import repacked, workbook
from tests.support import codes, errors_of

HEAD = ["km", "speed"]


def read(content):
    is_header, is_remark = set(HEAD).issubset, "remark".__eq__
    return read_table(Source("a.xlsx", content), is_header, msg("expected.text"), is_remark)


def corrected(kept, struck_out):
    return CellRichText(kept, TextBlock(InlineFont(strike=True), struck_out))


def test_truth_values():
    assert read(workbook([HEAD, [True, False]])).rows[0].cells == ["true", "false"]


def test_date_that_is_stored_as_text():
    stored = b't="d"><v>2026-10-01T00:00:00</v>'
    content = repacked(workbook([HEAD, [7, 160]]), lambda x: x.replace(b't="n"><v>7</v>', stored))
    [row] = read(content).rows
    assert (row.cells[0], codes(errors_of(row.cell, 0))) == ("2026-10-01", ["became-date"])


def test_row_with_no_height_is_hidden():
    content = repacked(workbook([HEAD, [7, 160]]), lambda x: x.replace(b'r="2"', b'r="2" ht="0"'))
    assert codes(read(content).warnings) == ["hidden-rows"]


@pytest.mark.parametrize(
    ("stored", "calculation", "code"),
    [(b"<v />", b"", "uncalculated"), (b"<v>7</v>", b'calcCompleted="0" ', "stale-formula")],
)
def test_array_formula_spoils_its_own_row_and_undoes_no_merge(stored, calculation, code):
    def change(xml):
        formula = b'<f t="array" ref="A2:B2">A</f>' + stored
        xml = re.sub(b"<f>A</f><v ?(/>|></v>)", formula, xml)
        return xml.replace(b"<calcPr ", b"<calcPr " + calculation)

    rows = [HEAD, ["=A"], [8, 100], [9]]
    content = workbook(rows, change=lambda sheet: sheet.merge_cells("B3:B4"))
    first, _, last = read(repacked(content, change, ".xml")).rows
    assert (codes(errors_of(first.cell, 1)), last.cells) == ([code], ["9", "100"])


def test_heading_that_is_partly_struck_out_is_an_error_unless_it_is_the_users_own():
    content = workbook([[*HEAD, corrected("V", "k")], [7, 160, 180]])
    assert codes(errors_of(read, content)) == ["partly-struck-out"]
    assert read(workbook([[*HEAD, corrected("# V", "k")], [7, 160, 180]])).warnings == ()


def test_heading_that_is_struck_out_is_warned_of():
    def change(sheet):
        sheet["B1"].font = Font(strike=True)

    assert codes(read(workbook([HEAD, [7, 160]], change=change)).warnings) == ["struck-out-rows"]


def test_own_remark_beside_one_value_takes_no_row_out():
    table = read(workbook([["remark", *HEAD], ["# alone"], ["# the end", 9]]))
    assert [row.cells[1] for row in table.rows] == ["9"]
    assert [row.cells[0] for row in table.own_rows] == ["# alone"]


@pytest.mark.parametrize(
    ("more", "first", "is_a_row"),
    [
        ([], [1, 2], False),
        (["a", "b"], [1, 2], True),  # it numbers only half of the columns
        (["a"], [1, "b", 3], True),
        (["a"], [1, 2, 5], True),
    ],
)
def test_first_row_of_small_numbers(more, first, is_a_row):
    assert len(read(workbook([[*HEAD, *more], first, [7, 160]])).rows) == 1 + is_a_row


def test_cell_that_is_merged_sideways_is_in_both_columns_what_it_is_in_one():
    def change(sheet):
        sheet.merge_cells("B2:C2")
        sheet.merge_cells("B3:C3")

    rows = [[*HEAD, "a"], ["=A", corrected("16", "0")], [7.5, 1.5]]
    spoilt, fraction = read(workbook(rows, change=change)).rows
    assert (spoilt.faults.keys(), spoilt.fractions) == ({0, 1, 2}, set())
    assert fraction.fractions == {0, 1, 2}
