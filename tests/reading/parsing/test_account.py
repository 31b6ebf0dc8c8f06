"""Each filled cell, note and text box is read, or set aside, or left over."""

import io

import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from lp_calc.core.source import Source
from lp_calc.reading.parsing.account import leftovers
from lp_calc.reading.parsing.tables import read_table
from lp_calc.texts import msg
from tests.output.office_form.forms import patched
from tests.reading.parsing.sheets import workbook
from tests.support import codes, errors_of

HEAD, ROW = ["no", "km", "speed"], [1, 7, 160]


def table_of(content):
    content = content.encode() if isinstance(content, str) else content
    return read_table(Source("a", content), {"km", "speed"}.issubset, msg("expected.text"))


def left_in(content):
    """After a reader that takes `km` and `speed` from rows with both, and sets `no` aside."""
    table = table_of(content)
    columns = [table.header.cells.index(each) for each in ("km", "speed")]
    table.know(*columns)
    table.set_aside(*(i for i, heading in enumerate(table.header.cells) if heading == "no"))
    for row in table.rows:
        if all(row.cells[index] for index in columns):
            [row.cell(index) for index in columns]
    return list(leftovers(table.sheets, [table]))


def told(content):
    found = left_in(content)
    assert all(each.cells[0].text in each.warning.text("cs") for each in found)
    return [(each.part, each.where.cell or each.where.line, each.text) for each in found]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["Lichý směr"], HEAD, ROW], ("title", "A1", "Lichý směr")),
        ([[2, 8, 100], HEAD, ROW], ("above", "A1", "2 | 8 | 100")),
        ([HEAD, [None, 7, 160], [2]], ("row", "A3", "2")),  # it follows no row 1
        ([[*HEAD, "x"], [*ROW, "y"]], ("column", "D1", "x | y")),
        ([[*HEAD, "x"], ROW], ("column", "D1", "x")),
        ([HEAD, [*ROW, 130], [*ROW, "y"]], ("unheaded", "D2", "130 | y")),
        ([HEAD, ["Lichý směr"], ROW], ("row", "A2", "Lichý směr")),
        ([HEAD, ROW, [None, 8]], ("row", "B3", "8")),
        ([HEAD, ROW, ["speed", "km"], [80, 9]], ("table", "A3", "speed | km | 80 | 9")),
        ([HEAD, ROW, [*HEAD, "x"], ROW], ("unheaded", "D3", "x")),
        ([[*HEAD, "# a"], [1, 2, 4, 5], ROW], ("row", "A2", "1 | 2 | 4")),
    ],
)
def test_what_no_reader_took_is_left_over(rows, expected):
    assert told(workbook(rows)) == [expected]


@pytest.mark.parametrize(
    "rows",
    [
        [["# title", "x"], HEAD, ROW],
        [HEAD, ["# old", 8, 100], ROW],
        [[*HEAD, "# mine"], [*ROW, "x"], [None, None, None, "y"]],
        [HEAD, ROW, HEAD],
        [HEAD, [1, 2, 3], ROW, HEAD, [1, 2, 3]],
        [HEAD, ["(a)", "(b)", "(c)"], ROW],
        [HEAD, [*ROW, "–"]],
    ],
)
def test_what_is_set_aside(rows):
    content = workbook(rows, **{"# old": [["x"]]})
    assert (told(content), [row.cells[1] for row in table_of(content).rows]) == ([], ["7"])


@pytest.mark.parametrize("mark", ["#1", "# 12.", "###", "#REF!"])
def test_number_or_error_value_sets_no_row_aside(mark):
    assert len(table_of(workbook([HEAD, ROW, [mark, 8, 100]])).rows) == 2


def test_rows_that_are_numbered_ahead_of_their_use():
    assert told(workbook([HEAD, ROW, [2], [3]])) == []


def test_other_sheet():
    assert told(workbook([[None, "a"], ["b"]], [HEAD, ROW])) == [("sheet", "B1", "a | b")]


def test_csv():
    assert told("x\nkm;speed\n7;160;y\n") == [("title", 1, "x"), ("unheaded", 3, "y")]


def test_caption_that_is_merged_over_an_own_column_is_not_its_own():
    rows = [["#", "km", "speed"], ["Lichý směr"], ROW]
    content = workbook(rows, change=lambda sheet: sheet.merge_cells("A2:C2"))
    assert told(content) == [("row", "A2", "Lichý směr")]


def test_notes_on_cells():
    def change(sheet):
        for cell, text in (("C2", "Jan:\nonly up"), ("B2", "Jan:\n# seen"), ("D2", "mine")):
            sheet[cell].comment = Comment(text, "Jan")

    assert told(workbook([[*HEAD, "# a"], ROW], change=change)) == [("note", "C2", "only up")]


def test_thread_of_comments_is_read_in_place_of_its_note_for_older_versions():
    def change(sheet):
        sheet["C2"].comment = Comment("[Threaded comment] Your version of Excel…", "tc")

    kind = "http://schemas.microsoft.com/office/2017/10/relationships/threadedComment"
    link = f'<Relationship Id="t" Type="{kind}" Target="/xl/thread.xml"/></Relationships>'
    comments = "".join(
        f'<threadedComment ref="C2"><text>{text}</text></threadedComment>'
        for text in ("Only up?", "Yes.")
    )
    content = patched(
        workbook([HEAD, ROW], change=change),
        ("xl/worksheets/_rels/sheet1.xml.rels", "</Relationships>", link),
        **{"xl/thread.xml": f"<ThreadedComments>{comments}</ThreadedComments>"},
    )
    assert told(content) == [("note", "C2", "Only up? Yes.")]


def test_text_boxes():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, ROW)
        sheet.write(4, 0, "# a box floats over a row, and is no part of it")
        sheet.insert_textbox("E5", "only\nup")
        book.add_worksheet().insert_textbox("B2", "alone")
    assert told(stream.getvalue()) == [("box", "E5", "only up"), ("sheet", "B2", "alone")]


@pytest.mark.parametrize(
    ("title", "is_plain"),
    [
        (["Speeds – Nová Ves, 1. 6. 2026"], True),
        (["speeds", "NOVA VES"], True),
        (["Old speeds"], False),
        (["Nová"], False),
        ([None, None, None, 1, 2], False),
    ],
)
def test_plain_title(title, is_plain):
    [left] = left_in(workbook([title, HEAD, ROW]))
    assert left.is_plain_title(["Speeds", "Nová Ves"]) == is_plain


def with_runs(*runs, font=None):
    def change(sheet):
        sheet["B2"] = CellRichText(*runs)
        sheet["B2"].font = font or Font()

    return table_of(workbook([HEAD, ROW], change=change))


@pytest.mark.parametrize(
    ("runs", "font", "code"),
    [
        (["10,", TextBlock(InlineFont(strike=True), "480"), " 250"], None, "partly-struck-out"),
        (["10", TextBlock(InlineFont(), "5")], Font(strike=True), "partly-struck-out"),
        (["10", TextBlock(InlineFont(vertAlign="superscript"), "1")], None, "superscript"),
    ],
)
def test_value_that_is_partly_struck_out_or_raised(runs, font, code):
    [error] = errors_of(with_runs(*runs, font=font).rows[0].cell, 1)
    assert (error.code, error.where.cell) == (code, "B2")


def test_value_whose_parts_are_all_struck_out_counts_with_a_warning():
    table = with_runs(*(TextBlock(InlineFont(strike=True, b=b), "1") for b in (True, False)))
    assert (table.rows[0].cell(1).text, codes(table.warnings)) == ("11", ["struck-out-rows"])


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_invisible_characters_are_dropped(kind):
    rows = [["k\u200bm", "spe\xaded"], ["\u202d10,000\u202c", "160"]]
    content = workbook(rows) if kind == "xlsx" else "\n".join(map(";".join, rows))
    assert table_of(content).rows[0].cells == ["10,000", "160"]
