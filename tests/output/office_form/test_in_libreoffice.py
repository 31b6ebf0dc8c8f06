"""LibreOffice opens filled forms, one of which it has saved itself, and calculates them."""

import shutil
import subprocess

import openpyxl
import pytest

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

OFFICE = shutil.which("soffice")
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not OFFICE, reason="LibreOffice (soffice) is not installed"),
    pytest.mark.filterwarnings("ignore:.*extension is not supported"),
]
# 1297 m before P2's near edge, where 1200 m are needed.
INSTALLED = DESIGN + "  - {strike_in: P2, track: 1, at: 11.2, direction: rising}\n"


def saved_again(folder, **contents):
    files = [folder / f"{name}.xlsx" for name in contents]
    for file, content in zip(files, contents.values(), strict=True):
        file.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [OFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *files], check=True, capture_output=True, timeout=300)
    return {file.stem: folder / "out" / file.name for file in files}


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
    }
    assert [each.warnings for each in filled.values()] == [(), (), ()]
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
    values = [sheet[cell].value for cell in ("A1", "C3", "K3", "K4", "K5", "D23")]
    assert values == ["Tabulka přejezdu: P2", "Trať A & B", 12.5, 36, 2, "=1+1"]
    # The point's timer is the 97 m to spare at 120 km/h. The falling point is 1200 m off the edge.
    assert [cell.value for cell in sheet[9] if cell.value is not None] == [
        *("1", "rostoucí", 11.2, 2),
        *("1", "klesající", 13.703),
    ]
    assert [cell.value for cell in sheet[15][5:16]] == [
        *(1200, 11.297, "1", 11.2, 1297, 97, 2, 2, None, None),
        "rozhodující",
    ]
    assert (sheet["F17"].value, sheet["K17"].value) == (1200, 97)
