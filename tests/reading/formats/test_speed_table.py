"""The one reader of tables of speeds."""

import pytest

from lp_calc.core.notices import Log
from lp_calc.core.source import Source
from lp_calc.reading.formats.speed_columns import (
    SpeedColumn,
    columns_of,
    is_header,
    names_a_speed,
    role_of,
)
from lp_calc.reading.formats.speed_table import each_to_the_next, rows_of, runs_against
from lp_calc.reading.parsing.tables import read_table
from lp_calc.texts import msg
from tests.reading.parsing.sheets import workbook


def table_of(*lines):
    """Each line is a row's cells, or a text with | between them."""
    rows = [
        [c or None for c in each.split("|")] if isinstance(each, str) else each for each in lines
    ]
    return read_table(Source("a.xlsx", workbook(S=rows)), is_header, msg("key.speed"))


def read(*lines):
    log, table = Log(), table_of(*lines)
    rows = rows_of(table, columns_of(table, log), log)
    assert not log.errors
    return rows


def said(notices):
    return [
        (each.code, each.where.cell or each.where.line, dict(each.message.arguments))
        for each in notices
    ]


def errors(*lines):
    log, table = Log(), table_of(*lines)
    columns = columns_of(table, log)
    if not log.errors:
        rows_of(table, columns, log)
    return said(log.errors)


def ranged(*lines):
    log = Log()
    return each_to_the_next(read("km|V", *lines), log), said(log.errors)


HEADINGS = {
    "km": "km; Od km; km od; začátek [m]; staničení; Kilometrická poloha; from / od; [km]",
    "to": "do; km do; konec; To (km); do km",
    "route": "route; Vlaková cesta; VC",
    "place": "dopravna; station",
    "track": "kolej; Koleje; č. koleje; kolej č.; traťová kolej; v koleji; track no.",
    "direction": "směr; Směr jízdy; direction",
    "section": "km section; úsek kilometráže",
    "remark": "pozn.; důvod omezení; Notes",
    "figure": "Č.; poř. č.; délka [m]; poloměr; převýšení [mm]; převýšení mm",
    "speed": "V; V130; V 150; Vk; I=130; I130 [mm]; naklápěcí; NS; traťová rychlost; "
    "rychlostník 3; x [km/h]; x, km/hod; x (m/s); x [KM / H]; km/h; Vmax",
    None: "objekt; # V130; #km; x [mph]; I [mm]; []",
}


@pytest.mark.parametrize("role", HEADINGS)
def test_headings(role):
    headings = HEADINGS[role].split("; ")
    assert {each: role_of(each) for each in headings} == dict.fromkeys(headings, role)


def test_header_has_a_kilometre_and_a_speed():
    rows = (["km", "V"], ["od", "x", "Vk"], ["do", "V"], ["km", "kolej"], ["km", "# V"])
    assert [is_header(row) for row in rows] == [True, True, False, False, False]


def test_highest_speed_counts_and_its_column_is_known():
    rows = read("km|V|V130|naklápěcí", "5|100|110|140", "6|100|120|–", "7|90|80|", "8|70|70|70")
    assert [(row.speed, row.fastest.heading, row.where.line) for row in rows] == [
        (140, "naklápěcí", 2),
        (120, "V130", 3),
        (90, "V", 4),
        (70, "V", 5),
    ]


def test_units_of_the_headings():
    [row] = read("od [m]|do|V [m/s]|Vk", "5250|6,5|30|100")
    assert (row.start, row.end, row.speed) == (5250, 6500, 108)


def test_what_a_row_is_for():
    header = "km|V|kolej|cesta|dopravna|úsek kilometráže"
    rows = read(header, "5|80|1; 2,a;|L-L1|Borek|12", "5|80|1, 2|*|-|1", "5|80|–|||")
    assert [(r.tracks, r.route, r.place, r.section, r.end, r.onward) for r in rows] == [
        (("1", "2,a"), "L-L1", "Borek", 12, None, None),
        (("1", "2"), "*", None, 1, None, None),
        ((), None, None, None, None, None),
    ]


@pytest.mark.parametrize(
    ("typed", "direction", "signs"),
    [
        ("rostoucí", "rising", (1, 1)),
        ("Klesající", "falling", (-1, -1)),
        ("lichý", "odd", (1, -1)),
        ("SUDÝ", "even", (-1, 1)),
        ("even", "even", (-1, 1)),
        ("oba směry", None, (None, None)),
        ("–", None, (None, None)),
    ],
)
def test_direction(typed, direction, signs):
    [row] = read("km|V|směr", f"5|80|{typed}")
    assert (row.direction, (row.sign(1), row.sign(-1))) == (direction, signs)
    assert row.needs_odd_direction == (signs[0] != signs[1])


LONG = "rychlost nákladní " + "x" * 90 + " [km/h]"


@pytest.mark.parametrize(
    ("lines", "code", "place", "facts"),
    [
        (["km|V130|V", "5|120|120", "6|120|"], "no-basic-speed", "C3", {"heading": "V"}),
        (["km|V|Vk", "5|-|120"], "no-basic-speed", "B2", {"heading": "V"}),
        (["km|Vk|V", "5|120|"], "no-basic-speed", "C2", {"heading": "V"}),
        (["km|nákladní|NS|Vk", "5|80||90"], "no-basic-speed", "C2", {"heading": "NS"}),
        ([f"km|{LONG}|V P", "5|80|80"], "no-basic-speed", "B1", {"heading": LONG[:80]}),
        (["km|V|od", "5|80|"], "repeated-column", "C1", {"heading": "od"}),
        (["od|do|V", "5|5,0|80"], "empty-range", 2, {}),
        (
            ["km|V|Vk", "5|80|+20"],
            "wrong-shape",
            "C2",
            {"key": "Vk", "expected": msg("expected.whole-speed")},
        ),
        (["km|V", "5|x"], "not-a-number", "B2", {"key": "V", "text": "x"}),
        (
            ["od|do|V", "5||80", "6|7|80"],
            "no-value",
            "B2",
            {"key": "do", "expected": msg("expected.position")},
        ),
        (["km|V|km section", "5|80|0"], "not-a-number", "C2", {"key": "km section", "text": "0"}),
        (
            ["km|V|km section", f"5|80|{'1' * 50}"],
            "not-a-number",
            "C2",
            {"key": "km section", "text": "1" * 40},
        ),
        (["km|V|kolej", [5, 80, 1.2]], "became-number", "C2", {"cell": "C2", "text": "1.2"}),
    ],
)
def test_error(lines, code, place, facts):
    assert errors(*lines) == [(code, place, facts)]


def test_every_bad_row_is_reported_under_its_key():
    long = "x" * 500
    found = errors("km|V|směr|kolej|cesta", "5|80|tam", f"5|80||{long}", f"5|80|||{long}")
    assert [(code, cell, facts["key"]) for code, cell, facts in found] == [
        ("bad-choice", "C2", "směr"),
        ("bad-name", "D3", msg("key.track")),
        ("bad-name", "E4", msg("key.route")),
    ]


def test_unusual_speed_is_warned_of():
    log, table = Log(), table_of("km|V", "5|3")
    rows_of(table, columns_of(table, log), log)
    assert [each[:2] for each in said(log.warnings)] == [("unusual", "B2")]


def test_categories_may_be_blank_and_so_may_a_basic_column_that_is_never_used():
    assert read("km|V130|Vk|naklápěcí", "5|120||–")[0].speed == 120
    assert read("km|rychlost|V", "5||120")[0].speed == 120


def test_text_that_names_a_speed():
    named = ["160km/h", "80 KM/H", "100 / 120", "Vk=140", "V130: 125", "rychlost 60"]
    others = ["most v 10,500", "v 50 m", "výhybka 15", "V 12", "km 120"]
    assert [each for each in named + others if names_a_speed(each)] == named


def test_empty_columns_and_the_users_own_are_not_even_named():
    table = table_of("# Vk|objekt|do|km|V|Vk", "200|||5|80|")
    columns = columns_of(table, Log())
    assert (list(columns.by_role), columns.unread) == (["km"], ())
    assert [each.heading for each in columns.speeds] == ["V", "Vk"]


def test_callers_own_columns_go_first_and_a_role_that_it_lacks_is_unread():
    log, table = Log(), table_of("km|Vk|odkud|limit|cesta|směr", "1|90|5000|80|L-L1|sudý")
    known = [SpeedColumn(2, "odkud", "km", "m"), SpeedColumn(3, "limit", "speed", None)]
    columns = columns_of(table, log, ("km", "direction"), known)
    [row] = rows_of(table, columns, log)
    assert (row.start, row.speed, row.route, row.direction) == (5000, 90, None, "even")
    assert [each.heading for each in columns.speeds] == ["Vk", "limit"]
    assert [each.heading for each in columns.unread] == ["km", "cesta"]
    assert not log.errors


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["5|80"], [(5000, None, 80, None)]),
        (
            ["5|80", "5,001|90", "7|60"],
            [(5000, 5001, 80, None), (5001, 7000, 90, None), (7000, None, 60, 1)],
        ),
        (["7|80", "5|90"], [(7000, 5000, 80, None), (5000, None, 90, -1)]),
    ],
)
def test_point_of_change_holds_to_the_next(lines, expected):
    rows, found = ranged(*lines)
    assert ([(r.start, r.end, r.speed, r.onward) for r in rows], found) == (expected, [])


@pytest.mark.parametrize(
    ("kms", "line", "km", "previous_km"),
    [((5, 7, 6, 8), 4, 6000, 7000), ((5, 5), 3, 5000, 5000), ((5, 6, 5), 3, 6000, 5000)],
)
def test_points_of_change_out_of_order(kms, line, km, previous_km):
    _, found = ranged(*(f"{each}|80" for each in kms))
    assert found == [("rows-out-of-order", line, {"km": km, "previous_km": previous_km})]


def test_rows_against_their_direction_matter_only_if_their_speeds_differ():
    differing, alike = ranged("5|80", "6|90", "7|90")[0], ranged("5|80", "6|80")[0]
    assert [runs_against(differing, sign) for sign in (1, -1, None)] == [False, True, False]
    assert runs_against(ranged("6|80", "5|90")[0], 1)
    assert not runs_against(alike, -1)
