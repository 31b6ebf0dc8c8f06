"""The columns of an SSP table."""

from html import unescape

import openpyxl
import pytest

from tests.engine.ssp.support import LINE, ONE_SWITCH, ranges, verdict
from tests.support import run


def test_highest_category_counts(check):
    rows = "7,160,,120 / 10.3,60,65,- / 10.36,160,160,100"
    assert ranges(check(rows, header="km,V,Vk [km/h],freight")) == [
        ("ssp-faster", 10.3, 10.36, 60, 65)
    ]


def test_direction_column(check):
    rows = "rising,7,160 / rising,10.3,60 / rising,10.36,160 / falling,12,80"
    assert check(rows, header="direction,km,speed")["agrees"]


def test_merged_cells_hold_in_each_of_their_rows(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Č.", "km", "V", "Vk"], [1, 7, 160, 160], [2, 10.3, 60], [3, 10.36, 160]):
        book.active.append(row)
    book.active.merge_cells("D2:D3")
    book.save(tmp_path / "ssp.xlsx")
    report = run("check-ssp", ONE_SWITCH, tmp_path / "ssp.xlsx", "--json").json
    assert ranges(report) == [("ssp-faster", 10.3, 10.36, 60, 160)]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("km,V130,V / 5,120,120 / 9.5,120,", 3),
        ("km,V,Vk / 5,120,120 / 9.5,-,120", 3),
        ("km,rychlost,rychlost NS / 5,,120", 2),
        ("km,nákladní,osobní / 5,100,120 / 9.5,120,", 3),
        ("km,rychlost nákladní / 5,120", 1),
    ],
)
def test_no_category_stands_in_for_the_basic_speed(rows, line):
    assert verdict(LINE, rows) == [("no-basic-speed", line)]


def test_speed_that_is_added_to_another_is_refused():
    assert verdict(LINE, "km,V,Vk / 5,120,+20") == [("wrong-shape", 2)]


def test_categories_may_be_blank():
    assert verdict(LINE, "km,V130,Vk,naklápěcí / 5,120,,–") == []
    assert verdict(LINE, "km,rychlost,V / 5,,120") == []


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        ("tilt,130", "unknown-column"),
        ("tilt,130 km/h", "unknown-column"),
        ("tilt,130/140", "unknown-column"),
        ("poznámka,NS 130 km/h", "unread-speeds"),
        ("objekt,most", "unread-column"),
    ],
)
def test_column_that_may_hold_speeds_is_never_passed_over_in_silence(column, expected):
    heading, cell = column.split(",")
    line = 2 if heading == "poznámka" else 1
    assert verdict(LINE, f"km,speed,{heading} / 5,120,{cell}") == [(expected, line)]


def test_every_output_says_what_was_read(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "SSP"
    for row in (["km", "V", "Vk", "note"], [7, 160, 160, "a"], [10.3, 60], [10.36, 160]):
        book.active.append(row)
    book.create_sheet("Cover").append(["Project"])
    book.save(ssp := tmp_path / "ssp.xlsx")
    html, xlsx = tmp_path / "out.html", tmp_path / "out.xlsx"
    printed = run("check-ssp", ONE_SWITCH, ssp, "--html", html, "--xlsx", xlsx).out
    cells = openpyxl.load_workbook(xlsx).active.iter_rows(values_only=True)
    for text in (printed, unescape(html.read_text("utf-8")), str([*cells])):
        assert 'Sheet read: "SSP".' in text
        assert 'Rows read: 3. Columns taken as speeds: "V", "Vk".' in text
        assert 'Columns passed over: "note".' in text
        assert 'Sheets passed over: "Cover".' in text
    assert run("check-ssp", ONE_SWITCH, ssp, "--json").json["read"] == {
        "rows": 3,
        "telegrams": 0,
        "sheet": "SSP",
        "speed_columns": ["V", "Vk"],
        "columns_passed_over": ["note"],
        "sheets_passed_over": ["Cover"],
        "rows_passed_over": 0,
    }
