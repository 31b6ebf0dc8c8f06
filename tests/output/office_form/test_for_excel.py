"""A filled form holds nothing that Excel would have to repair."""

import re
from pathlib import Path

import pytest

from lp_calc.output.office_form.formulas import shifted
from lp_calc.reading.parsing.xlsx.addresses import Address
from tests.output.office_form.forms import (
    DESIGN,
    ITEMS,
    column,
    fill,
    form,
    opened,
    parts_of,
    patched,
    with_array,
    with_table,
)
from tests.support import codes, errors_of, listed, texts

FAULTS = Path(__file__).parent / "faults"
BOOK, LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
SHEET, SHEET_LINKS = "xl/worksheets/sheet1.xml", "xl/worksheets/_rels/sheet1.xml.rels"


def table_columns(sheet):
    [table] = sheet.tables.values()
    return table.tableColumns


def link(part, kind, target):
    added = f'<Relationship Id="{kind}" Type="http://a/{kind}" Target="/xl/{target}"/>'
    return part, "</Relationships>", f"{added}</Relationships>"


def test_filled_form_calculates_automatically():
    book = opened(fill((FAULTS / "form-manual.xlsx").read_bytes()))
    assert (book.calculation.calcMode, book.calculation.fullCalcOnLoad) == (None, True)


def test_heading_and_column_name_agree():
    for sheet in opened(fill((FAULTS / "form-table-header.xlsx").read_bytes())):
        names = [each.name for each in table_columns(sheet)]
        assert names == [cell.value for cell in sheet[1]] == ["Kolej", f"Lp {sheet.title}"]


def test_headings_are_texts_that_differ():
    typed = "p1", "{{crossing}}", "{{approach_time_s}}", "{{checker}}"
    sheet = opened(fill(with_table(*({"header": each} for each in typed))))["P1"]
    names = [each.name for each in table_columns(sheet)]
    assert names == [cell.value for cell in sheet[1]] == ["p1", "P12", "30", "2"]


def test_total_and_its_label_agree():
    labels = {"total_string": "Of {{crossing}}"}, {"total_string": "{{approach_time_s}}"}
    sheet = opened(fill(with_table(*labels, total=True)))["P2"]
    labels = [each.totalsRowLabel for each in table_columns(sheet)]
    assert labels == [cell.value for cell in sheet[4]] == ["Of P2", "36"]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (with_table({"header": "{{track}}"}), "form-table-row"),
        (with_table({}, cells={"C3": "{{track}}"}, total=True), "form-table-row"),
        (
            with_table(
                {"header": "Lp {{crossing}}"}, cells={"A4": "=MAX(Table1[Lp {{crossing}}])"}
            ),
            "form-heading-in-formula",
        ),
    ],
    ids=["headings", "totals", "formula"],
)
def test_table_that_cannot_be_filled(content, code):
    assert codes(errors_of(fill, content)) == [code]


@pytest.mark.parametrize(
    ("area", "areas"),
    [("C2:D2", ["C2:D2", "C4:D4"]), ("C2:C3", ["C2:C3", "C4:C5"]), ("C1:C4", ["C1:C6"])],
)
def test_array_formula_is_repeated_or_grows(area, areas):
    values = column(opened(fill(with_array(area)))["P2"], "C")
    assert [each.ref for each in values if hasattr(each, "ref")] == areas


@pytest.mark.parametrize("area", ["C3:C4", "C1:C2"])
def test_array_formula_partly_in_repeated_rows(area):
    assert codes(errors_of(fill, with_array(area))) == ["form-array"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "ranges"),
    [
        ("SUM(F!A1,F!B1,{1,2})", 254),
        ("SUM(F!A1,F!B1,1,2)", 2),
        ("+".join(["SUM(F!A1,F!B1)"] * 3), 6),
    ],
)
def test_formula_over_127_crossings_stays_within_excels_limits(typed, ranges):
    """255 arguments, and 8192 characters."""
    road = "crossing: P{0}, track: 1, at: {1}, width: 6, approach_time: 9"
    design = listed("station", [ITEMS[0], *(road.format(n, 2 + n / 8) for n in range(127))])
    filled = fill(form(F={"A1": "{{lp_m}}"}, All={"A1": f"={typed}"}), design)
    formula = opened(filled)["All"]["A1"].value
    assert formula.count("!") == ranges
    assert set(codes(filled.warnings)) == (set() if ranges == 254 else {"form-first-crossing"})


@pytest.mark.parametrize("field", ["{{lp_m}}", "{{name}}"])
def test_slicer_goes_with_all_that_belongs_to_it(field):
    def prepare(book, sheet):
        sheet.insert_textbox("C3", "kept")
        book.define_name("Slicer_Lp", "=#N/A")

    listing = '<extLst><ext uri="u"><slicers><slicer r:id="{}"/></slicers></ext></extLst>'
    frame = '<xdr:twoCellAnchor><sle:slicer xmlns:sle="s" name="Lp"/></xdr:twoCellAnchor>'
    content = patched(
        form({"A1": field}, prepare=prepare),
        link(SHEET_LINKS, "slicer", "slicer.xml"),
        link(LINKS, "slicerCache", "cache.xml"),
        (SHEET, "</worksheet>", listing.format("slicer") + "</worksheet>"),
        (BOOK, "</workbook>", listing.format("slicerCache") + "</workbook>"),
        ("xl/drawings/drawing1.xml", "</xdr:wsDr>", f"{frame}</xdr:wsDr>"),
        **{"xl/slicer.xml": b"<slicers/>", "xl/cache.xml": b'<slicerCache name="Slicer_Lp"/>'},
    )
    filled = fill(content)
    everything = b"".join(parts_of(filled.content).values())
    assert (re.search(b"(?i)slicer|definedName", everything), b">kept<" in everything) == (
        None,
        True,
    )
    assert ["a slicer" in each for each in texts(filled.warnings)] == [True]


@pytest.mark.parametrize("id_", ["", "xlMacrosheet"])
def test_sheet_of_macros_is_left_out(id_):
    def prepare(book, sheet):
        sheet.print_area("A1:B1")
        book.define_name("Start", "=Macro!$A$1")

    tab = f'<sheet name="Macro" sheetId="9" state="veryHidden" r:id="{id_}"/>'
    content = patched(
        form({"A1": "{{lp_m}}"}, prepare=prepare),
        (BOOK, "<sheets>", f"<sheets>{tab}"),
        (BOOK, 'localSheetId="0"', 'localSheetId="1"'),
        *([link(LINKS, id_, "macro.xml")] if id_ else []),
        **{"xl/macro.xml": b"<macrosheet/>"},
    )
    filled = fill(content, DESIGN)
    book = opened(filled)
    assert (book.sheetnames, book["P2"].print_area) == (["P1", "P2"], "'P2'!$A$1:$B$2")
    assert (book.defined_names["Start"].value, codes(filled.warnings)) == (
        "#REF!",
        ["form-not-kept"],
    )


def test_formula_that_was_filled_down_and_across():
    typed = """A1+$A1+A$1+SUM(z1:B2,C:$C,3:$3)+'A1'!A1+LOG10("A1")+T[A1]"""
    moved = """B3+$A3+B$1+SUM(AA3:C4,D:$C,5:$3)+'A1'!B3+LOG10("A1")+T[A1]"""
    assert shifted(typed, Address.of("E5"), Address.of("F7")) == moved
