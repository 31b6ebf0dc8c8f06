"""A workbook's user is told what to type in a cell, never in YAML."""

import openpyxl
import pytest

import lp_calc
from tests.sketches import MAIN, SECOND, road, signal, switch
from tests.support import errors_of, listed

BRANCH = (
    "track: B, to: 5, line_speed: 36",
    switch("V", 1, 10, 10.05, "to_track: B, continues_as: 0"),
)


@pytest.fixture
def said(write, tmp_path):
    def error_after(items, typed=None, retyped=None):
        book = tmp_path / "a.xlsx"
        lp_calc.convert(write("a.yaml", listed("station", items)), book)
        sheets = openpyxl.load_workbook(book)
        for cell in (cell for sheet in sheets for row in sheet for cell in row):
            if typed and cell.value == typed:
                cell.value = retyped
        sheets.save(book)
        return errors_of(lp_calc.load, book)[0].wording("en")

    return error_after


def test_a_value_for_each_track(said):
    assert "as `1: …; B: …`." in said([MAIN, *BRANCH, road(9, "[1, B]")])


def test_restrictions(said):
    items = MAIN, signal("L", 1, 9, more=", restrictions: 55")
    assert said(items, "55", ";").endswith("several with semicolons between them.")


def test_a_track_given_twice(said):
    items = MAIN, SECOND, road("{1: 9, 2: 9}", "[1, 2]")
    assert said(items, "1: 9; 2: 9", "1: 9; 1: 9").endswith("Remove one.")


def test_the_odd_direction(said):
    assert said([MAIN, signal("L", 1, 9, direction="odd")]).endswith('on the sheet "General".')
