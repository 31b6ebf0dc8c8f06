"""The table of release speeds in each output."""

import openpyxl

from tests.support import DATA, run


def test_form_of_2023(tmp_path):
    outcome = run(
        "release-speeds",
        DATA / "release-speeds.yaml",
        "--xlsx",
        tmp_path / "a.xlsx",
        "--lang",
        "cs",
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert (outcome.status, book.sheetnames) == (
        0,
        ["Směr Borek (lichý)", "Směr Hradiště (sudý)", "Vysvětlivky"],
    )
    rows = [list(row) for sheet in book for row in sheet.iter_rows(values_only=True)]
    assert ["L3", 15, 50, "ano", "67 (V8)", 160, "-", "-", 67, "Nám V8", "-"] in rows
    assert ["S1", 20, "160 (T)", "-", "> 130 (V3)", 100, "-", "-", 180, "Nám V3", "spád"] in rows
    assert ["S3", 20, 50, "-", "-", "-", "-", "-", 60, "Nám V5", "Odvr. 1K, 1)"] in rows
    assert any("Místo ohrožení" in row and "Dohlížené místo (SvL)" in row for row in rows)
