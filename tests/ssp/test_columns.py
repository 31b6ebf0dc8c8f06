"""The columns of an SSP table."""

import openpyxl

from tests.ssp.support import ONE_SWITCH, ranges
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
