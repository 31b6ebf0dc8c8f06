"""`lpcalc init form` and `--form`."""

import openpyxl

import lp_calc
from tests.output.office_form.forms import DESIGN, column, form, opened
from tests.support import ROOT, run


def test_shipped_form_is_filled_and_never_overwritten(write, tmp_path):
    design, file, out = write("a.yaml", DESIGN), tmp_path / "form.xlsx", tmp_path / "out.xlsx"
    assert run("init", "form", file).status == 0
    before = file.read_bytes()
    outcome = run(design, "--form", file, "--xlsx", out, "--track", "2")
    book = openpyxl.load_workbook(out)
    assert (outcome.status, "warning" in outcome.err, book.sheetnames) == (0, False, ["P1"])
    assert column(book["P1"], "F")[17:19] == [600, 600]  # below 4 proposed points
    assert book["P1"]["K7"].value == "=MAX(F18:F19)"
    assert "[overwrites-input]" in run(design, "--form", file, "--xlsx", file).err
    assert "[file-exists]" in run("init", "form", file).err
    assert file.read_bytes() == before


def test_shipped_form_follows_the_language(tmp_path):
    for language, *titles in (("en", "Crossing", "# Fields"), ("cs", "Přejezd", "# Pole")):
        run("init", "form", tmp_path / f"{language}.xlsx", "--lang", language)
        assert openpyxl.load_workbook(tmp_path / f"{language}.xlsx").sheetnames == titles


def test_warning_of_the_form_is_shown(write, tmp_path):
    file = write("form.xlsx", form({"A1": "{{lp_m}}", "A2": "=A1"}))
    outcome = run(write("a.yaml", DESIGN), "--form", file, "--xlsx", tmp_path / "out.xlsx")
    assert "form.xlsx[Form]:A2: warning [form-first-approach]" in outcome.err


def test_from_python(write):
    result = lp_calc.calculate(write("a.yaml", DESIGN))
    filled = lp_calc.fill_form(result, write("form.xlsx", form({"A1": "{{direction}}"})), "cs")
    assert column(opened(filled)["P2"], "A") == ["rostoucí", "klesající"]


def test_shipped_form_says_that_it_is_filtered_and_what_depends_on_the_ssp(tmp_path):
    file, out = tmp_path / "form.xlsx", tmp_path / "out.xlsx"
    run("init", "form", file)
    design = ROOT / "tests" / "faults" / "rules" / "ssp-note-hidden.yaml"
    run(design, "--form", file, "--xlsx", out, "--direction", "rising")
    said = " ".join(str(cell) for row in openpyxl.load_workbook(out).active.values for cell in row)
    assert "Only part of the table" in said
    assert "Lp depends on the SSP" in said


def test_terms_of_a_stated_time_leave_their_cell_empty(write):
    result = lp_calc.calculate(write("a.yaml", DESIGN))
    filled = lp_calc.fill_form(result, write("form.xlsx", form({"A1": "{{time_terms}}"})))
    assert not opened(filled)["P2"]["A1"].value
