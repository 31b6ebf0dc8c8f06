"""What survives in a filled form, and what is refused."""

import io
import re

import openpyxl
import pytest

from lp_calc.output.office_form import filling
from lp_calc.output.office_form.rows import RowMap
from tests.output.office_form.forms import (
    DESIGN,
    EVERYTHING,
    column,
    fill,
    form,
    logo,
    opened,
    parts_of,
    patched,
    with_everything,
)
from tests.support import codes, errors_of, texts

SHEET, LINKS = "xl/worksheets/sheet1.xml", "xl/worksheets/_rels/sheet1.xml.rels"
ROW = {"A1": "{{lp_m}}", "A2": "end"}

# openpyxl, which reads the result, has no model of a data bar.
pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")


@pytest.fixture(scope="module")
def filled():
    return fill(form(**EVERYTHING, prepare=with_everything))


@pytest.fixture(scope="module")
def sheet(filled):
    """The copy for P2, on which row 4 has become 4:5."""
    return opened(filled)["P2"]


def parts_like(filled, start):
    return [
        data.decode() for name, data in parts_of(filled.content).items() if re.match(start, name)
    ]


def test_styles_heights_and_merged_cells(filled, sheet):
    looks = [(c.value, c.font.b, c.number_format, c.border.top.style) for c in sheet["B"][3:5]]
    assert (looks, filled.warnings) == ([(1200, True, "0.0", "thin")] * 2, ())
    assert [sheet.row_dimensions[row].height for row in (4, 5, 6)] == [33, 33, 45]
    assert int(sheet.column_dimensions["B"].width) == 23
    assert sorted(map(str, sheet.merged_cells)) == ["A1:C1", "A7:B7"]


def test_print_set_up(sheet):
    assert (sheet.page_setup.orientation, sheet.page_setup.paperSize) == ("landscape", 8)
    assert (sheet.print_area, sheet.print_title_rows) == ("'P2'!$A$1:$F$21", "$3:$3")
    assert ([each.id for each in sheet.row_breaks.brk], sheet.freeze_panes) == ([2, 6], "A4")


def test_header_is_filled_as_text(filled):
    assert "&amp;R&amp;8 Trať A &amp;&amp; B<" in parts_like(filled, SHEET)[0]


def test_rules_links_and_notes(filled, sheet):
    rules = {str(each.sqref): each.rules[0].formula for each in sheet.conditional_formatting}
    assert rules == {"B4:B5": ["AND($B4=MAX($B$4:$B$5),B4>C$1)"], "C4:C5": []}
    assert "<xm:sqref>C4:C7</xm:sqref>" in parts_like(filled, SHEET)[0]
    lists = {str(each.sqref): each.formula1 for each in sheet.data_validations.dataValidation}
    assert lists == {"D4:D5": "$A$8:$A$9", "D7": '"yes,no"'}
    assert (sheet["C8"].hyperlink.location, sheet["B6"].comment.text) == ("'P2'!B6", "the longest")
    rows = re.findall("<x:Row>(.*?)<", "".join(parts_like(filled, r"xl/drawings/vml")))
    assert sorted(rows) == ["5", "7"]


def test_each_crossing_has_its_own_names(filled, sheet):
    assert {name: each.attr_text for name, each in sheet.defined_names.items()} == {
        "Lengths": "'P2'!$B$4:$B$5",
        "Longest": "'P2'!$B$6",
    }
    assert opened(filled).defined_names["Margin"].attr_text == "Summary!$B$1"


def test_pictures_text_boxes_and_charts(filled):
    pictures = [data for name, data in parts_of(filled.content).items() if "media" in name]
    assert (len(pictures), logo() in pictures) == (3, True)
    drawings = parts_like(filled, r"xl/drawings/drawing")
    tops = [sorted(map(int, re.findall(r"<xdr:from>.*?row>(\d+)", each))) for each in drawings]
    assert tops == [[0, 9, 11, 14], [0, 7, 9, 12]]  # counted from 0; in the form 0, 6, 8, 11
    assert ["Drawn for P2" in each for each in drawings] == [False, True]
    charts = "".join(parts_like(filled, r"xl/charts/chart"))
    assert re.findall("<c:f>(.*?)<", charts) == ["'P1'!$B$4:$B$7", "'P2'!$B$4:$B$5"]
    links = "".join(parts_like(filled, "xl/drawings/_rels"))
    assert links.count("../media/") == 6


def test_one_tab_is_selected_and_the_active_one_stays():
    book = opened(fill(form(Form=ROW, Last={}, prepare=lambda _, a, b: b.activate())))
    assert book.active.title == "Last"
    assert [each.sheet_view.tabSelected for each in opened(fill(form(ROW)))] == [True, None]


def test_merged_cells_repeat_or_grow():
    cells = {"A1:A2": "side", "B2:C2": "{{lp_m}}", "D2:D3": 7, "E2:E3": "{{crossing}}"}
    sheet = opened(fill(form(cells)))["P2"]
    assert sorted(map(str, sheet.merged_cells)) == ["A1:A3", "B2:C2", "B3:C3", "D2:D4", "E2:E4"]
    assert parts_like(fill(form(cells)), SHEET)[0].count("<v>7</v>") == 1


def test_merged_cell_grows_to_hold_its_text():
    design = DESIGN.replace("Dolany", "word " * 50)
    heights = opened(fill(form({"A1:C1": "{{name}}", "A2:C2": "{{format}}"}), design)).active
    # Three columns hold 25 letters, so five words: 10 lines of 11 points.
    assert [heights.row_dimensions[row].height for row in (1, 2)] == [145, None]


@pytest.mark.parametrize(("hidden", "height"), [(False, 145), (True, None)])
def test_single_cell_grows_too_unless_it_is_hidden(hidden, height):
    def prepare(book, sheet):
        sheet.set_column("A:A", 25, None, {"hidden": hidden})
        sheet.set_column("C:C", 3)  # too narrow for the field, but not for its number
        for cell, field in {"A1": "{{name}}", "C1": "{{format}}"}.items():
            sheet.write(cell, field, book.add_format({"text_wrap": True}))

    filled = fill(
        form({"B1": "{{format}}"}, prepare=prepare), DESIGN.replace("Dolany", "word " * 50)
    )
    assert opened(filled).active.row_dimensions[1].height == height


@pytest.mark.parametrize(
    ("top", "bottom", "spans"),
    [
        (2, 3, [(2, 5)]),
        (3, 3, [(3, 3), (5, 5)]),
        (1, 2, [(1, 1), (2, 2), (4, 4)]),
        (3, 5, [(3, 3), (5, 5), (6, 7)]),
    ],
)
def test_rule_on_one_of_two_repeated_rows_skips_the_other(top, bottom, spans):
    assert RowMap({range(2, 4): frozenset("a")}, {"a": 2}).spans(top, bottom) == spans


def test_form_written_by_other_programs():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["{{lp_m}}"])
    book.active.append(["end"])
    book.template = True
    book.save(stream)
    plain = parts_of(form(ROW))[SHEET].decode()
    prefixed = re.sub(r"<(/?)(?=\w)", r"<\1x:", plain).replace("xmlns=", "xmlns:x=")
    for content in (
        stream.getvalue(),
        patched(form(ROW), (SHEET, plain, prefixed)),
        patched(form(ROW), (SHEET, plain, re.sub(r' r="\w+"', "", plain))),
    ):
        filled = fill(content)
        assert column(opened(filled)["P2"], "A") == [1200, 1200, "end"]
        assert b"sheet.main+xml" in parts_of(filled.content)["[Content_Types].xml"]


def test_what_cannot_be_kept_is_named():
    link = '<Relationship Id="x" Type="http://a/{}" Target="/xl/thing.xml"/></Relationships>'
    content = patched(
        form(ROW, prepare=lambda _, sheet: sheet.insert_textbox("C3", "box")),
        (LINKS, "</Relationships>", link.format("oleObject")),
        (SHEET, "</worksheet>", '<oleObjects><oleObject r:id="x"/></oleObjects></worksheet>'),
        ("xl/_rels/workbook.xml.rels", "</Relationships>", link.format("vbaProject")),
        ("xl/drawings/drawing1.xml", "twoCellAnchor", "absoluteAnchor"),
        **{"xl/thing.xml": b"<a/>"},
    )
    filled = fill(content)
    assert [each[:80] for each in texts(filled.warnings)] == [
        "form.xlsx: warning [form-not-kept]: Not kept in the filled form: macros.",
        "form.xlsx[Form]: warning [form-not-kept]: Not kept in the filled form: an embedd",
        "form.xlsx[Form]: warning [form-fixed-drawing]: A picture or shape is tied to no ",
    ]
    assert not re.search(b"oleObject|thing", b"".join(parts_of(filled.content).values()))


def test_pivot_table_is_not_refreshed():
    link = '<Relationship Id="x" Type="http://a/pivotCacheDefinition" Target="cache.xml"/>'
    change = ("xl/_rels/workbook.xml.rels", "</Relationships>", f"{link}</Relationships>")
    content = patched(form(ROW), change, **{"xl/cache.xml": b"<a/>"})
    assert codes(fill(content).warnings) == ["form-pivot-table"]


@pytest.mark.slow
def test_formatting_down_to_the_last_row():
    filled = fill(form(ROW, prepare=lambda _, sheet: sheet.set_row(1048575, 20)))
    assert max(opened(filled)["P1"].row_dimensions, default=0) <= 5


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "bad-table"),
        (form(ROW)[:-200], "bad-table"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "workbook-format"),
        (
            patched(form(ROW), (SHEET, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet')),
            "bad-table",
        ),
        (patched(form(ROW), padding=b" " * 10_000_001), "file-too-large"),
        (form({"A1": "{lp_m}"}), "form-no-fields"),
        (form({**ROW, "A1048575": "x"}), "form-too-large"),
    ],
    ids=range(7),
)
def test_form_that_cannot_be_used(content, code):
    assert codes(errors_of(fill, content)) == [code]


def test_size_is_checked_before_the_copies_are_made(monkeypatch):
    monkeypatch.setattr(filling, "MOST_BYTES", 1000)
    assert codes(errors_of(fill, form(ROW))) == ["form-too-large"]


@pytest.mark.parametrize(
    ("kind", "named"),
    [
        ("pivotTable", "a pivot table"),
        ("threadedComment", "the threads of comments, of which plain notes remain"),
        ("ctrlProp", "buttons and other controls"),
    ],
)
def test_what_a_repeated_sheet_loses_is_named(kind, named):
    link = f'<Relationship Id="x" Type="http://a/{kind}" Target="/xl/thing.xml"/></Relationships>'
    content = patched(
        form(ROW, prepare=lambda _, sheet: sheet.insert_textbox("C3", "box")),
        (LINKS, "</Relationships>", link),
        **{"xl/thing.xml": b"<a/>"},
    )
    assert texts(fill(content).warnings) == [
        f"form.xlsx[Form]: warning [form-not-kept]: Not kept in the filled form: {named}."
    ]


@pytest.mark.parametrize(("height", "down", "pages"), [(100, 1, None), (400, 1, 2), (400, 0, 0)])
def test_sheet_for_one_page_gets_more_only_if_it_outgrows_it(height, down, pages):
    # P1 has four rows, and a page holds 760 points.
    def prepare(_, sheet):
        sheet.set_row(0, height)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, down)

    sheet = opened(fill(form({"A1": "{{lp_m}}"}, prepare=prepare)))["P1"]
    assert sheet.page_setup.fitToHeight == pages
