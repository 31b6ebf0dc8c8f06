"""A design's tables of speeds: several columns, and points of change."""

import sys

import pytest

from tests.reading.formats.design_sheets import (
    SWITCHES,
    TRACKS,
    calculated,
    items_of,
    logged,
    said,
    station_book,
    with_column,
)
from tests.support import errors_of

POINTS = ["kolej", "km", "V", "směr"]
ODD_FALLS = [["údaj", "hodnota"], ["lichý směr", "klesající"]]


def ranges(*rows, **sheets):
    """Track 1 runs from km 7 to 14, and track 3 between its switches at 10.3 and 11.1."""
    items = items_of(station_book(Rychlosti=rows, **sheets), "line_speed")
    keys = ("track", "from", "to", "line_speed", "direction")
    return [" ".join(str(each[key]) for key in keys if key in each) for each in items]


def errors(*rows, **sheets):
    found = errors_of(calculated, station_book(Rychlosti=rows, **sheets))
    return [(each.code, each.where.cell or each.where.line) for each in found]


def test_highest_speed_counts_and_a_note_names_the_columns():
    rows = [["kolej", "od", "do", "V", "Vk [m/s]"], [1, 7, 9, 100, 30], [1, 9, 10, 90, "–"]]
    assert ranges(*rows) == ["1 7 9 30 m/s", "1 9 10 90"]
    assert [each.wording("en") for each in logged(Rychlosti=rows).notes] == [
        'The sheet "Rychlosti" was read as "Line speeds".',
        'On the sheet "Rychlosti" the highest speed in each row counts, of the columns V, '
        "Vk [m/s].",
    ]
    assert logged(**{"Traťové rychlosti": [row[:4] for row in rows]}).notes == []


def test_headings_in_two_rows():
    top, below = ["Kolej", "Staničení", None, "Rychlost [km/h]"], [None, "od", "do", "V", "V130"]
    assert ranges(top, below, [1, 7, 9, 100, 110]) == ["1 7 9 110"]


def test_track_has_the_highest_speed_of_its_row_or_none():
    rows = [["kolej", "V", "V130", "osobní nástupiště"], [1, 100, 110, "ano"], [3, "–"]]
    assert items_of(station_book(Koleje=rows), "track") == [
        {"track": "1", "line_speed": "110"},
        {"track": "3"},
    ]
    [error] = errors_of(calculated, station_book(Koleje=with_column(TRACKS, "Vk", "+20")))
    assert (error.code, error.where.cell) == ("wrong-shape", "E2")


def test_each_point_of_change_holds_to_its_own_tracks_next():
    rows = [1, 7, 100], ["1; 3", 10.5, 60], [3, 10.8, 50], [1, 12, 120]
    assert ranges(POINTS, *rows) == [
        "1 7 10.5 100",
        "1 10.5 12 60",
        "1 12 14 120",
        "3 10.5 10.8 60",
        "3 10.8 11.1 50",
    ]


def test_points_of_change_hold_in_their_direction():
    rows = [1, 13, 90, "lichý"], [1, 8, 100, "sudý"], [1, 9, 80, "klesající"], [3, 11, 40, "lichý"]
    assert ranges(POINTS, *rows, General=ODD_FALLS) == [
        "1 13 9 90 odd",
        "1 9 7 80 falling",
        "1 8 14 100 even",
        "3 11 10.3 40 odd",
    ]


def test_both_ways_and_a_closing_row():
    assert ranges(POINTS, [1, 8, 100, "oba"], [1, 14, 100, "–"]) == ["1 8 14 100"]


def test_track_that_runs_through_is_one_track_in_every_place():
    rows = [["stanice", "koleje", "km", "V"], ["Borek", 1, 8, 100], [None, 1, 9, 90]]
    assert sorted(ranges(*rows)) == ["1 8 9 100", "1 9 14 90"]


def test_branch_of_a_place_ends_at_its_switch_in_its_own_kilometres():
    tracks = with_column(TRACKS, "dopravna", None, "Borek")
    switches = with_column(SWITCHES, "dopravna", "Borek", "Borek")
    sheets = {"Koleje": tracks, "Výhybky": with_column(switches, "pokračuje jako", 0, 0.8)}
    assert ranges(POINTS, ["Borek 3", 0.2, 40], **sheets) == ["Borek 3 0.2 0.8 40"]


def test_points_of_change_give_the_lp_of_their_speeds():
    # The road's edge is at km 12.000. 1000 m at 50 m/s take 20 s, and 20 s at 20 m/s are 400 m.
    book = station_book(Rychlosti=[POINTS, [1, 7, 72], [1, 11, 180], [1, 13, 72]])
    assert calculated(book).approaches[0].lp_m == 1400


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([POINTS, [1, 9, 80], [1, 8, 90]], ("speeds-against-direction", 2)),
        ([POINTS, [1, 8, 80, "falling"], [1, 9, 90, "falling"]], ("speeds-against-direction", 2)),
        ([POINTS, [1, 8, 80], [1, 10, 90], [1, 9, 90]], ("rows-out-of-order", 4)),
        ([POINTS, [1, 8, 80, "sudý"]], ("no-odd-direction", "D2")),
        ([POINTS, [None, 8, 80]], ("no-value", "A2")),
        ([POINTS, [1, None, 80]], ("no-value", "B2")),
        ([POINTS, [7, 8, 80]], ("speed-without-end", 2)),
        ([POINTS, [3, 11.1, 80]], ("speed-without-end", 2)),
        ([POINTS, [1, 95, 80]], ("off-track", "B2")),
        ([["km", "V"], [8, 80]], ("missing-column", 1)),
        ([["kolej", "V"], [1, 80]], ("missing-column", 1)),
        ([["kolej", "km"], [1, 8]], ("missing-column", 1)),
        # A forgotten end must not spread a low speed over the rest of the track.
        ([["kolej", "od", "do", "V"], [1, 8, None, 40]], ("no-value", "C2")),
    ],
)
def test_error(rows, expected):
    assert errors(*rows) == [expected]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("tilt", 135, ["unread-cells"]),
        ("převýšení [mm]", 120, []),
        ("délka [m]", 300, ["not-read"]),  # the speed may end there
        ("# Vk", 160, []),
        ("objekt", "most", ["not-read"]),
        ("poznámka", "pro NS 160 km/h", ["speed-in-remark"]),
        ("poznámka", "do km 12,350 dříve 100 km/h", []),
        ("poznámka", "oblouk 300 m", []),
    ],
)
def test_column_that_may_hold_a_speed_is_never_dropped(heading, cell, expected):
    found = said(Rychlosti=[["kolej", "km", "V", heading], [1, 8, 100, cell]])
    assert [each.split()[1] for each in found] == expected


def test_length_cannot_matter_beside_both_ends():
    log = logged(Rychlosti=[["kolej", "od", "do", "délka [m]", "V"], [1, 8, 8.3, 300, 100]])
    assert log.findings + log.warnings == []


def steps_to_calculate(count):
    """The lines of Python that run for so many points of change, all within one approach."""
    kms = (f"{11 + index / count:.3f}" for index in range(count))
    rows = [[1, km, 100 + index % 2 * 20, 105] for index, km in enumerate(kms)]
    book = station_book(Rychlosti=[["kolej", "km", "V", "Vk"], *rows])
    steps = 0

    def count_line(*_):
        nonlocal steps
        steps += 1
        return count_line

    before = sys.gettrace()
    sys.settrace(count_line)
    try:
        calculated(book)
    finally:
        sys.settrace(before)
    return steps


@pytest.mark.slow
def test_work_grows_no_faster_than_the_table():
    steps_to_calculate(50)  # imports and caches
    small, medium, large = map(steps_to_calculate, (50, 100, 500))
    assert (large - medium) / 400 < 1.1 * (medium - small) / 50


RANGE, ROW = ["kolej", "od", "do", "V", "poznámka"], [1, 7, 9, 100]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([RANGE, [*ROW, "NS160"]], "finding speed-in-remark E2"),
        ([RANGE, [*ROW, "NS +20"]], "finding speed-in-remark E2"),
        ([RANGE, [*ROW, "jen sudý směr"]], "finding direction-in-remark E2"),
        ([RANGE, [*ROW, "jen 2. TK"]], "finding track-in-remark E2"),
        ([RANGE, [*ROW, "nástupiště u koleje č. 1, oba směry"]], None),
        ([RANGE, [*ROW, "oblouk R=350"]], None),
        ([[RANGE[4], *RANGE[:4]], ["# dříve 160 km/h", *ROW]], None),
        ([RANGE, ROW, [None] * 4 + ["NS 160 km/h"]], "finding speed-in-title E3"),
        ([RANGE, ROW, [None, None, None, 160]], "finding speed-in-title D3"),
        ([RANGE, ROW, ["Celkem", None, None, 2000]], "warning not-read A3"),
        ([RANGE, ROW, ["Zpracoval:", "Novák", "dne", "1.6.2026"]], "warning not-read A3"),
        ([RANGE[:4], [*ROW, 160]], "finding speed-in-title E2"),
        ([RANGE[:4], [*ROW, 60]], "warning unheaded-cells E2"),
        ([["Pro NS platí 160 km/h"], RANGE, ROW], "finding speed-in-title A1"),
        ([["Rychlost 160"], RANGE, ROW], "finding speed-in-title A1"),
        ([["Rychlost do 100 km/h"], RANGE, ROW, [1, 9, 10, 80]], "warning not-read A1"),
        ([["Tabulka rychlostí, 6/2026"], RANGE, ROW], None),
        (
            [["kolej", "km", "V sudý směr"], [1, 7, 100], [1, 9, 108]],
            "finding direction-in-heading C1",
        ),
        ([["Směr lichý"], RANGE, ROW], "finding direction-in-heading A1"),
        ([RANGE, ["Traťová kolej č. 2"], ROW], "finding track-in-text A2"),
        ([["Traťové rychlosti 140"], RANGE, ROW], "finding speed-in-title A1"),
        ([["Traťová rychlost", 140], RANGE, ROW], "finding speed-in-title A1"),
        ([RANGE, ROW, [1, 9, 10, 80], ["max.", None, None, 100]], "warning not-read A4"),
        ([RANGE, [*ROW, "silnice II/150, R 300, D 130"]], None),
        ([RANGE, ROW, ["V130 – pro nedostatek převýšení 130 mm"]], "warning not-read A3"),
        ([[*RANGE[:4], "převýšení [mm]"], [*ROW, "100 (pro V=140)"]], "finding unread-cells E1"),
        ([RANGE, [*ROW, "NS o 20 km/h více"]], "finding speed-in-remark E2"),
        ([RANGE, ROW, [1, 9, 10, 20, "pomalá jízda 20 km/h"]], None),
        ([["Sudoměřice"], RANGE, ROW], "warning not-read A1"),
        ([[*RANGE[:4], "V provozu od"], [*ROW, 1995]], "warning not-read E1"),
        ([[*RANGE[:4], "rychlost jednotek 680"], [*ROW, 100]], "warning not-read E1"),
        ([RANGE, ROW, ["kolej", "V", "od", "do"], [1, 160, 9, 10]], "finding second-table A3"),
        ([[*RANGE[:4], "směr"], [*ROW, "rostoucí"], [1, 9, 10, 80, "–"]], None),
        ([[*RANGE[:4], "směr"], [1, 9, 10, 80], [*ROW, "rostoucí"]], None),
    ],
)
def test_text_at_a_table_of_speeds(rows, expected):
    assert said(Rychlosti=rows) == ([expected] if expected else [])
    assert any(each.startswith("1 7 ") and " 100" in each for each in ranges(*rows))


@pytest.mark.parametrize(("remark", "warned"), [("NS 160 km/h", True), ("užitečná 350", False)])
def test_remark_on_a_track(remark, warned):
    tracks = with_column(TRACKS, "poznámka", remark)
    assert said(Koleje=tracks) == ["warning speed-in-remark E2"] * warned


@pytest.mark.parametrize(
    ("heading", "code"), [(["V", "ΔV NS"], "wrong-shape"), (["rychlost Nex"], "no-basic-speed")]
)
def test_increment_or_freight_speed_is_no_line_speed(heading, code):
    rows = [*RANGE[:3], *heading], [1, 7, 9, *[20] * len(heading)]
    assert code in [each[0] for each in errors(*rows)]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["kolej", "begin", "konec km", "V"], [1, 7, 9, 100]], "1 7 9 100"),
        ([["kolej", "begin [m]", "konec km", "V"], [1, 7000, 9, 100]], "1 7000 m 9 100"),
        ([["kolej", "od", "do", "rychlost [m/s]"], [1, 7, 9, 30]], "1 7 9 30 m/s"),
    ],
)
def test_design_takes_the_headings_and_units_of_an_ssp(rows, expected):
    assert ranges(*rows) == [expected]


def test_last_speed_runs_to_the_end_of_its_own_places_track():
    tracks = [["dopravna", "kolej", "od", "do"], ["Borek", 5, 1, 2], ["Lhota", 5, 3, 4]]
    rows = ["dopravna", "kolej", "km", "V"], ["Borek", 5, 1, 40], ["Lhota", 5, 3, 50]
    places = [["dopravna"], ["Borek"], ["Lhota"]]
    assert ranges(*rows, Koleje=tracks, Dopravny=places) == ["5 1 2 40", "5 3 4 50"]
