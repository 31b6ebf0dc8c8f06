"""A notice about a pasted table leads to its cell, and names what is to be mended."""

import pytest

from tests.reading.formats.design_sheets import (
    SWITCHES,
    TRACKS,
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
        ("Koleje", with_column(TRACKS, "poznámka", "NS 160 km/h"), 2, "than the 108 km/h"),
        (SPEEDS, [RANGE, [1, 7, 9, 100, "NS160"]], 2, "than the 100 km/h"),
        (SPEEDS, [RANGE, [1, 7, 9, 100, "NS +20"]], 2, "than the 100 km/h"),
        (SPEEDS, [["Rychlost 160 km/h"], RANGE, [1, 7, 9, 100]], 1, "may lack"),
        (SPEEDS, [["NS až 120"], RANGE, [1, 7, 9, 140], [1, 9, 10, 80]], 1, "may lack"),
        (SPEEDS, [["Směr lichý"], RANGE, [1, 7, 9, 100]], 2, "count for both"),
        (SPEEDS, [["Směr lichý"], POINTS[:3], [1, 7, 100]], 2, "read as rising"),
        (SPEEDS, [[*RANGE[:4], "Vk"], [1, 7, 9, 100, 120]], 1, "columns V, Vk"),
        ("Výhybky", with_column(SWITCHES, "limit", 80, 45), "G1", '"limit" was not read'),
        ("TTP", [["a"]], 0, "may hold speeds"),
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


@pytest.mark.parametrize(
    ("rows", "is_named"),
    [
        ([["staničení", "popis"], ["viz", "výkres"]], True),
        ([["V130", "popis"], ["viz", "výkres"]], True),
        ([["Zde nejvýše po 2 letech a poté vždy také asi 120 km/h"]], True),
        ([["šířka", "závory", "přejezd"]], True),
        ([["šířka", "závory"]], False),
        ([[7, 9]], True),
        ([[7, "a"], [7, 9]], False),
    ],
)
def test_unread_sheet_is_named_if_it_may_matter(rows, is_named):
    log = logged(List1=rows)
    named = [(each.where.file, 'the sheet "List1"' in each.wording("en")) for each in log.warnings]
    assert (named, log.findings) == ([("a.xlsx", True)] * is_named, [])
