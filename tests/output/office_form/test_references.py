"""Formulas follow their cells. Row 4 is repeated: to 4:7 on P1, and to 4:5 on P2."""

import pytest

from tests.output.office_form.forms import DESIGN, column, fill, form, opened, patched
from tests.support import codes

ROW = {"B4": "{{lp_m}}"}
SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize(
    ("typed", "moved", "warning"),
    [
        ("SUM(B4:B4)+B5+$B$3", "SUM(B4:B7)+B8+$B$3", None),
        ("MAX(B4)-MIN(0, $B$4 )", "MAX(B4:B7)-MIN(0, $B$4:$B$7 )", None),
        ("SUM(B3:B4,B4:C5,B:B,4:4,5:$6)", "SUM(B3:B7,B4:C8,B:B,4:7,8:$9)", None),
        ("SUM(B4:B1048576)", "SUM(B4:B1048576)", None),
        ('LOG10(B5)&"B5 ""B5"""&1E5', 'LOG10(B8)&"B5 ""B5"""&1E5', None),
        ("Form!B5+'Form'!B6+Other!B5+[1]Form!B5", "'P1'!B8+'P1'!B9+Other!B5+[1]Form!B5", None),
        ("SUM(Form!B4:Form!B5)", "SUM('P1'!B4:B8)", None),
        ("Rate_B5+Table[[#All],[B5]]", "Rate_B5+Table[[#All],[B5]]", None),
        ("SUM(ROUND(B4,0))", "SUM(ROUND(B4,0))", "form-first-approach"),
        ("SUM(ABS(1),B4)", "SUM(ABS(1),B4:B7)", None),
        ("max(b4)+Form!#REF!+#REF!", "max(B4:B7)+'P1'!#REF!+#REF!", None),
        ("SUM(B5:INDEX(B:B,9))", "SUM(B8:INDEX(B:B,9))", None),
        ("SUM(B5:#REF!)", "SUM(B5:#REF!)", "form-unfollowed"),
        ("SUM(B4*2)", "SUM(B4*2)", "form-first-approach"),
        ('INDIRECT("B5")', 'INDIRECT("B5")', "form-unfollowed"),
        ("SUM(Form:Other!B5)", "SUM('P1:Other'!B5)", "form-unfollowed"),
        ('"{{lp_m}}"', '"{{lp_m}}"', "form-field-in-formula"),
    ],
)
def test_formula_below_the_repeated_row(typed, moved, warning):
    filled = fill(form(Form={**ROW, "A9": f"={typed}"}, Other={}))
    assert opened(filled)["P1"]["A12"].value == f"={moved}"
    assert [(each.code, each.where.cell) for each in filled.warnings] == [(warning, "A9")] * bool(
        warning
    )


@pytest.mark.parametrize(
    ("typed", "first", "second"),
    [
        ("B4*A1+$B5", "B4*A1+$B6", "B5*A1+$B6"),
        ("SUM(A4:B4)+MAX(B4)", "SUM(A4:B4)+MAX(B4)", "SUM(A5:B5)+MAX(B5)"),
        ("SUM(B$4:B4)", "SUM(B$4:B4)", "SUM(B$4:B5)"),
        ("MAX(B$4:B$4)+MAX(B$4)", "MAX(B$4:B$5)+MAX(B$4:B$5)", "MAX(B$4:B$5)+MAX(B$4:B$5)"),
        ("N(C3)+C$3", "N(C3)+C$3", "N(C4)+C$3"),
        ("Other!B4", "Other!B4", "Other!B4"),
    ],
)
def test_formula_in_the_repeated_row(typed, first, second):
    filled = fill(form(Form={**ROW, "C4": f"={typed}"}, Other={}))
    assert (column(opened(filled)["P2"], "C")[3:], filled.warnings) == (
        [f"={first}", f"={second}"],
        (),
    )


@pytest.mark.parametrize(
    ("typed", "moved", "warnings"),
    [
        ("MAX(Form!B4:B4,1)", "MAX('P1'!B4:B7,'P2'!B4:B5,1)", []),
        ("SUM(Form!B5)+A9", "SUM('P1'!B8,'P2'!B6)+A9", []),
        ("MAX(Total)", "MAX('P1'!$B$8,'P2'!$B$6)", []),
        ("Form!B5", "'P1'!B8", ["form-first-crossing"]),
        ("COUNTIF(Form!B4:B4,1)", "COUNTIF('P1'!B4:B7,1)", ["form-first-crossing"]),
        ("MAX(Twice)", "MAX(Twice)", ["form-first-crossing"]),
    ],
)
def test_formula_on_a_sheet_that_is_not_repeated(typed, moved, warnings):
    def names(book, *_):
        book.define_name("Total", "=Form!$B$5")
        book.define_name("Twice", "=2*Total")

    filled = fill(form(Form=ROW, Other={"A1": f"={typed}"}, prepare=names))
    assert (opened(filled)["Other"]["A1"].value, codes(filled.warnings)) == (f"={moved}", warnings)


def test_one_crossing_leaves_no_doubt():
    design = DESIGN[: DESIGN.index("  - {crossing: P2")]
    filled = fill(form(Form=ROW, Other={"A1": "=Form!B5"}), design)
    assert (opened(filled)["Other"]["A1"].value, filled.warnings) == ("='P1'!B8", ())


def test_two_repeated_sheets_refer_to_the_same_crossing():
    sheets = {"It's": ROW, "Back": {"A1": "{{crossing}}", "A2": "='It''s'!B5"}}
    assert opened(fill(form(**sheets)))["P2 Back"]["A2"].value == "='P2 It_s'!B6"


def test_formulas_that_excel_stores_once_and_arrays():
    def array(_, sheet):
        sheet.write_array_formula("E5", "{=SUM(B4:B4*2)}")

    content = patched(
        form({**ROW, "C4": "=B4*2", "D4": "=0"}, prepare=array),
        (SHEET, "<f>B4*2</f>", '<f t="shared" ref="C4:D4" si="0">B4*2</f>'),
        (SHEET, "<f>0</f>", '<f t="shared" si="0"/>'),
    )
    sheet = opened(fill(content))["P2"]
    assert (sheet["C5"].value, sheet["D5"].value) == ("=B5*2", "=C5*2")
    assert (sheet["E6"].value.ref, sheet["E6"].value.text) == ("E6", "=SUM(B4:B5*2)")


def test_neighbouring_rows_are_repeated_together():
    cells = {"A1:A3": "{{number}}", "B1": "{{lp_m}}", "B2": "{{direction}}", "B3": "=B1"}
    filled = fill(form({**cells, "B4": "=SUM(B1:B1)", "B6": "{{lp_m}}", "B7": "=SUM(B6)"}))
    sheet = opened(filled)["P2"]
    assert column(sheet, "B") == [
        *(1200, "rising", "=B1", 1200, "falling", "=B4", "=SUM(B1:B4)", None),
        *(1200, 1200, "=SUM(B9:B10)"),
    ]
    assert sorted(map(str, sheet.merged_cells)) == ["A1:A3", "A4:A6"]
    assert [(each.code, each.where.cell) for each in filled.warnings] == [("form-other-rows", "B4")]


def test_table_grows_and_each_copy_has_its_own_name():
    def table(_, sheet):
        sheet.add_table("B3:B4", {"name": "Rows", "columns": [{"header": "Lp"}]})

    book = opened(fill(form({**ROW, "B6": "=MAX(Rows[Lp])"}, prepare=table)))
    tables = [(t.name, t.id, t.ref) for sheet in book for t in sheet.tables.values()]
    assert tables == [("Rows", 1, "B3:B7"), ("Rows__2", 2, "B3:B5")]
    assert book["P2"]["B7"].value == "=MAX(Rows__2[Lp])"


@pytest.mark.parametrize(
    ("typed", "second", "warnings"),
    [
        ("B7-B4", "B9-B5", []),
        ("SUM(A4:B4)+MAX(B4)", "SUM(A5:B5)+MAX(B5)", []),
        ("MAX(B4:B4)", "MAX(B4:B5)", []),
        ("Other!B2", "'P2 Other'!B3", []),
        ("B$4", "B$4", ["form-first-approach"]),
        ("B$7", "B$8", ["form-first-approach"]),
    ],
)
def test_formula_in_a_second_repeated_table_reads_its_own_approach(typed, second, warnings):
    sheets = {"Form": {**ROW, "B7": "{{actual_m}}", "C7": f"={typed}"}, "Other": {"B2": "{{lp_m}}"}}
    filled = fill(form(**sheets))
    [sheet] = [each for each in opened(filled) if "P2" in each.title and "Other" not in each.title]
    assert (sheet["C9"].value, codes(filled.warnings)) == (f"={second}", warnings)
