"""LibreOffice opens filled forms, one of which it has saved itself, and calculates them."""

import math
import re
import shutil
import subprocess
from fractions import Fraction

import openpyxl
import pytest

import lp_calc
from lp_calc.output.office_form.starter import starter_form
from tests.output.office_form.forms import (
    DESIGN,
    EVERYTHING,
    column,
    fill,
    form,
    parts_of,
    with_everything,
)
from tests.support import DATA, ROOT

OFFICE = shutil.which("soffice")
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not OFFICE, reason="LibreOffice (soffice) is not installed"),
    pytest.mark.filterwarnings("ignore:.*extension is not supported"),
]
# 1297 m before P2's near edge, where 1200 m are needed.
INSTALLED = DESIGN + "  - {strike_in: P2, track: 1, at: 11.2, direction: rising}\n"
WITH_OWN = DESIGN.replace("approach_time: 36", "approach_time: 36, own: {a: '=1+1', b: 2.25}")


def saved_again(folder, kind="xlsx", **contents):
    files = [folder / f"{name}.xlsx" for name in contents]
    for file, content in zip(files, contents.values(), strict=True):
        file.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [OFFICE, profile, "--headless", "--convert-to", kind, "--outdir", folder / "out"]
    subprocess.run([*command, *files], check=True, capture_output=True, timeout=300)
    return {file.stem: folder / "out" / f"{file.stem}.{kind}" for file in files}


@pytest.fixture(scope="module")
def calculated(tmp_path_factory):
    folder, original = (
        tmp_path_factory.mktemp("office"),
        form(**EVERYTHING, prepare=with_everything),
    )
    resaved = saved_again(folder, form=original)["form"].read_bytes()
    filled = {
        "original": fill(original),
        "resaved": fill(resaved),
        "starter": fill(starter_form("cs"), INSTALLED, "cs"),
        "example": lp_calc.fill_form(
            lp_calc.calculate(DATA / "office-design.xlsx"), DATA / "office-form.xlsx", "cs"
        ),
        "own": fill(form({"A1": "{{own.a}}", "B1": "{{own.b}}", "C1": "=B1*2"}), WITH_OWN),
    }
    assert [each.warnings for each in filled.values()] == [()] * len(filled)
    return saved_again(folder, **{name: each.content for name, each in filled.items()})


@pytest.mark.parametrize("name", ["original", "resaved"])
def test_formulas_give_the_right_values(calculated, name):
    book = openpyxl.load_workbook(calculated[name], data_only=True)
    assert column(book["P1"], "C")[3:9] == [1010, 1010, 610, 610, 3240, 3200]
    assert column(book["P2"], "C")[3:7] == [1210, 1210, 2420, 2400]
    assert (book["P1"]["A9"].value, book["P2"]["A7"].value) == (2000, 2400)
    assert column(book["Summary"], "B") == [10, 5600, 1000, "Dolany"]
    parts = parts_of(calculated[name].read_bytes())
    drawings = [data for name, data in parts.items() if name.startswith("xl/drawings/drawing")]
    assert [each.count(b"<xdr:pic>") for each in drawings] == [2, 2]


def test_shipped_form(calculated):
    sheet = openpyxl.load_workbook(calculated["starter"], data_only=True)["P2"]
    values = [sheet[cell].value for cell in ("A1", "D3", "D5", "K6", "K7", "D27")]
    assert values == ["Tabulka přejezdu: P2", "Trať A & B", 12.5, 36, 1200, "=1+1"]
    rows = [[cell for cell in row[:12] if cell not in (None, " ")] for row in sheet.values]
    # The point's timer is the 97 m to spare at 120 km/h. The falling point is 1200 m off the edge.
    assert rows[10:12] == [
        ["spouštěcí místo", "1", "rostoucí", 11.2, 1200, 1297, 2],
        ["navržené místo", "1", "klesající", 13.703, 1200, 1200, 0],
    ]
    assert [row[4:7] for row in rows[15:17]] == [[1200, 11.297, 1200], [1200, 13.703, 1297]]


@pytest.mark.parametrize(
    ("name", "own", "speed", "width", "rising", "falling"),
    [
        # The road lies from km 7.997 to 8.003, and the points at 6.700 and 9.250.
        ("P1", ["PZS 3SBI", 10], 40, 6, 1297, 1247),
        # Both points are proposed at Lp, which is 42 s at 120 km/h.
        ("P2", ["PZS 3ZBI", 12.5], 30, 8, 1400, 1400),
    ],
)
def test_example_is_a_complete_table(calculated, name, own, speed, width, rising, falling):
    sheet = openpyxl.load_workbook(calculated["example"], data_only=True)[name]
    assert [sheet[cell].value for cell in ("D7", "K8", "D8", "K3", "K4", "K5")] == [
        *own,
        *("Vymyšlená dráha", "DSP", "PS 11-01-31", "B"),
    ]
    rows = [row for row in sheet.values if isinstance(row[0], int)]
    assert {row[2] for row in rows} == {"rostoucí", "klesající"}
    for row in rows:
        before, after = (rising, falling) if row[2] == "rostoucí" else (falling, rising)
        times = [Fraction("3.6") * metres / speed for metres in (before, width + 300, after)]
        assert row[7:11] == pytest.approx((after, *map(float, times)))
        assert row[11] == math.ceil(sum(times) + Fraction(own[1]))


def test_own_text_is_not_calculated_and_an_own_number_is(calculated):
    sheet = openpyxl.load_workbook(calculated["own"], data_only=True)["P2"]
    assert list(sheet.values) == [("=1+1", 2.25, 4.5)]


def test_shipped_form_prints_with_no_stray_page(tmp_path):
    file = tmp_path / "starter.xlsx"
    file.write_bytes(starter_form("cs"))
    designs = {
        "line": DATA / "line.xlsx",
        "crowded": ROOT / "tests/faults/hand-in/crowded-sheet.xlsx",
    }
    filled = {
        name: lp_calc.fill_form(lp_calc.calculate(design), file, "cs").content
        for name, design in designs.items()
    }
    printed = saved_again(tmp_path, "pdf", **filled)
    pages = [len(re.findall(rb"/Type ?/Page\b", each.read_bytes())) for each in printed.values()]
    assert pages == [6, 3 + 1]  # P910 has some 140 rows
