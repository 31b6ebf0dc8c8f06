"""What a field becomes, and which fields there are."""

import re

import pytest

import lp_calc
from lp_calc.output.office_form.field_names import TIME_TERMS, field_groups
from lp_calc.output.office_form.fields import as_text
from lp_calc.output.office_form.values import values_of
from tests.output.office_form.forms import DESIGN, column, fill, form, opened, parts_of, result_of
from tests.support import DATA, codes, errors_of, texts

ROAD = DESIGN.replace("approach_time: 30", "road: {zone_length: 14, users: both, barriers: half}")


def first_row(*contents, **options):
    cells = {f"{letter}1": each for letter, each in zip("ABCDEFGH", contents, strict=False)}
    return [cell.value for cell in opened(fill(form(cells), **options)).worksheets[0][1]]


def test_row_for_each_approach_and_sheet_for_each_crossing():
    cells = {"A1": "{{crossing}}: {{approach_time_s}} s", "A2": "{{lp_m}}", "A3": "end"}
    filled = fill(form(Cover={"A1": "{{name}}"}, Form=cells, Legend={"A1": "text"}))
    book = opened(filled)
    assert (book.sheetnames, filled.warnings) == (["Cover", "P1", "P2", "Legend"], ())
    assert column(book["Cover"], "A") == ["Dolany"]
    assert column(book["P1"], "A") == ["P1: 30 s", 1000, 1000, 600, 600, "end"]
    assert column(book["P2"], "A") == ["P2: 36 s", 1200, 1200, "end"]
    assert not any(b"{{" in part for part in parts_of(filled.content).values())


def test_field_alone_keeps_its_type():
    fields = ("lp_m", "strike_in_km", "governing", "track", "delay_s", "crossing_km", "calling_on")
    row = first_row(
        *(f" {{{{ {name} }}}}" if name == "lp_m" else f"{{{{{name}}}}}" for name in fields)
    )
    expected = [1000, 3.997, True, "1", None, 5, False]
    assert [(each, type(each)) for each in row] == [(each, type(each)) for each in expected]


@pytest.mark.parametrize(
    ("language", "expected"),
    [("en", "km 3.997 to 5.000, rising, yes, ."), ("cs", "km 3,997 to 5,000, rostoucí, ano, .")],
)
def test_fields_in_a_text(language, expected):
    content = "km {{strike_in_km}} to {{crossing_km}}, {{direction}}, {{governing}}, {{delay_s}}."
    assert first_row(content, language=language) == [expected]


def test_lists_notices_and_rule_values():
    design = ROAD.replace(" not_on: [2],", "")
    warnings, unconfirmed, length = first_row(
        "{{warnings}}", "{{unconfirmed}}", "{{time_terms.vehicles.dp}}", design=design
    )
    assert warnings == "\n".join(each.message.text() for each in result_of(design).warnings) != ""
    assert ("; tr = 1 s; " in unconfirmed, length) == (True, 14)
    delays = [{"signal": "L", "delay_s": 5}, {"signal": "L1", "delay_s": 0}]
    assert as_text("signal_delays", delays, "en") == "L: 5; L1: 0"
    assert as_text("route_chains", [["A", "B"], ["C"]], "en") == "A, B; C"
    assert as_text("profile", [{"to_km": 5, "speed": 9}], "cs") == "(to_km = 5,000, speed = 9)"


@pytest.mark.parametrize("name", ["=1+1", "<b>&amp;", "{{lp_m}}", "007", "TRUE"])
def test_users_text_stays_text(name):
    design = DESIGN.replace("Dolany", f"'{name}'")
    cell = opened(fill(form({"A1": "{{name}}"}), design)).active["A1"]
    assert (cell.value, cell.data_type) == (name, "s")


def test_text_that_looks_like_excels_own_escape():
    filled = fill(form({"A1": "{{name}}"}), DESIGN.replace("Dolany", "a_x0041_b"))
    assert b">a_x005F_x0041_b<" in parts_of(filled.content)["xl/worksheets/sheet1.xml"]


def test_field_that_is_typed_in_two_fonts():
    def rich(book, sheet):
        sheet.write_rich_string("A1", "Lp ", book.add_format({"bold": 1}), "{{lp", "_m}} m")

    filled = fill(form({}, prepare=rich))
    assert opened(filled)["P2"]["A2"].value == "Lp 1200 m"
    assert re.search(rb"<b />.{0,150}?>1200</t>", b"".join(parts_of(filled.content).values()))


def test_sheets_get_titles_that_excel_accepts():
    design = DESIGN.replace("P1", "'a/b'").replace("P2", "Notes")
    cells = {"A1": "{{lp_m}}"}
    assert opened(fill(form(T=cells, Notes={}), design)).sheetnames == ["a_b", "Notes (2)", "Notes"]
    several = form(**{"Front": cells, "km {{crossing_km}}": {}})
    assert opened(fill(several)).sheetnames == ["P1 Front", "P2 Front", "km 5.000", "km 12.500"]


def test_every_wrong_field_is_named_with_its_cell():
    def header(book, sheet):
        sheet.set_header("{{track}}")

    cells = {"B3": "{{lp}} m", "C4": "{{autor}}", "D5": "{{lp_m}", "E6": "{{1+1}}"}
    errors = texts(errors_of(fill, form(cells, prepare=header)))
    assert [re.sub(r" is not a field.*braces\.", "", each)[:86] for each in errors] == [
        'form.xlsx[Form]: error [form-field-outside-cells]: "track" differs for each approach, ',
        'form.xlsx[Form]:B3: error [form-unknown-field]: "lp" Did you mean "lp_m"?',
        'form.xlsx[Form]:C4: error [form-unknown-field]: "autor" Did you mean "author"?',
        'form.xlsx[Form]:D5: error [form-unknown-field]: "{{lp_m}" Did you mean "lp_m"?',
        'form.xlsx[Form]:E6: error [form-unknown-field]: "1+1" Possible: format, name, rules, b',
    ]


def test_text_too_long_for_excel_is_cut_with_a_warning():
    design = DESIGN.replace("Dolany", "x" * 300)
    filled = fill(
        form({"A1": "{{name}}" * 110}, prepare=lambda _, s: s.set_header("&C{{name}}")), design
    )
    sheet = opened(filled).active
    assert (len(sheet["A1"].value), codes(filled.warnings)) == (32767, ["form-text-cut"] * 2)


def test_fields_are_the_keys_of_the_json_result():
    result = result_of(ROAD)
    data, names = lp_calc.to_dict(result), set(values_of(result).names)
    [approach, *_] = data.pop("approaches")
    assert names >= {*data, *approach} - {"settings"}
    terms = {(user, term) for user, terms in approach["time_terms"].items() for term in terms}
    assert terms == set(TIME_TERMS.values())


def test_every_field_has_a_value_and_a_meaning():
    fields = values_of(lp_calc.calculate(DATA / "station.yaml"))
    described = {name: each for group in field_groups() for name, each in group.meanings.items()}
    assert described.keys() == {*fields.design, *fields.crossings[0].values, *fields.lists}
    assert all(each.text("cs") != each.text("en") for each in described.values())
