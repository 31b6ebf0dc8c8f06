"""A notice about a pasted table leads to its cell, and names what is to be mended."""

import pytest

from tests.reading.formats.design_sheets import (
    SWITCHES,
    calculated,
    logged,
    station_book,
    with_column,
)
from tests.support import errors_of

SPEEDS = "Traťové rychlosti"
RANGE = ["kolej", "od", "do", "V", "poznámka"]
POINTS = ["kolej", "km", "V", "směr"]


def told(notice):
    where = notice.where
    return where.file, where.sheet, where.cell or where.line, notice.wording("en")


@pytest.mark.parametrize(
    ("sheet", "rows", "place", "words"),
    [
        (SPEEDS, [["Rychlost 160 km/h"], RANGE, [1, 7, 9, 100]], "A1", "may lack"),
        (SPEEDS, [["NS až 120"], RANGE, [1, 7, 9, 140], [1, 9, 10, 80]], "A1", "may lack"),
        (SPEEDS, [["Směr lichý"], RANGE, [1, 7, 9, 100]], "A1", 'title "Směr lichý"'),
        (SPEEDS, [[*RANGE[:4], "Vk"], [1, 7, 9, 100, 120]], 1, "columns V, Vk"),
        ("Výhybky", with_column(SWITCHES, "limit", 80, 45), "G1", 'the column "limit"'),
        ("TTP", [[None, "a"]], "B1", 'the sheet "TTP", with "a"'),
    ],
)
def test_warning_or_finding(sheet, rows, place, words):
    log = logged(**{sheet: rows})
    [(*where, text)] = map(told, (*log.findings, *log.warnings, *log.notes))
    assert where == ["a.xlsx", sheet, place]
    assert words in text


@pytest.mark.parametrize(
    ("rows", "place", "words"),
    [
        ([["kolej", "od", "do"], [1, 7, 9]], 1, 'the column "line speed"'),
        ([[*RANGE[:4], "ΔV NS"], [1, 7, 9, 100, 20]], "E1", '"ΔV NS" must be the whole speed'),
        ([POINTS, [1, 7, 100, "lichý"]], "D2", 'on the sheet "General"'),
        ([POINTS, [1, 9, 100], [1, 7, 80]], 2, "of track 1 must run towards rising"),
        ([POINTS, [9, 7, 100]], 2, "the end of track 9,"),
        ([["x"], [1]], 0, "It needs line speed"),
    ],
)
def test_error(rows, place, words):
    *where, text = told(errors_of(calculated, station_book(**{SPEEDS: rows}))[0])
    assert where == ["a.xlsx", SPEEDS, place]
    assert words in text
