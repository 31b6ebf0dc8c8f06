"""What is unread or in doubt is a finding if it may touch an approach, and else a warning.

The approach of LINE and of LOOP is km 9.200 to 10.200, at 120 km/h.
"""

import pytest
from openpyxl import load_workbook
from openpyxl.styles import Font

from lp_calc.core.source import Source
from lp_calc.engine.ssp.check import check
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.engine.ssp.support import (
    LINE,
    LOOP,
    SIDINGS,
    checked,
    design,
    item,
    said,
    sends,
    verdict,
)
from tests.reading.parsing.sheets import workbook
from tests.support import ROOT, codes, crossing, errors_of, listed, run
from tests.telegrams import balise, element, other_packet, packet, radio

FAULTS = ROOT / "tests" / "engine" / "ssp" / "faults"
ROUTE = "line_speed: 120, at: 5", "signal: A, at: 8, kind: block", crossing(10.2, 30)
LEVEL = packet(element(0, 120))
RANGES = "route,from,to,speed / *,5,15,120 / "


def told(found):
    """`!` marks a finding."""
    own = [
        n
        for n in (*found.findings, *found.warnings)
        if n.code.startswith("ssp-") or "ssp." in (n.where or [""])[0]
    ]
    return " ".join(
        n.code + "!" * (n.severity == "finding") for n in own if n.code != "ssp-outside"
    )


def of_workbook(*sheets, **options):
    return told(check(design(*LINE), read_ssp(Source("ssp.xlsx", workbook(*sheets, **options))), 0))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *(
            (text, "unread-speeds!")
            for text in (
                "121 km/h",
                "125",
                "max.160",
                "NS160",
                "v160",
                "Vk160",
                "Vmax160",
                "V_160",
                "NS +40",
            )
        ),
        *(
            (text, "")
            for text in (
                "120",
                "P160",
                "km 9,160",
                "160,5",
                "160 m",
                "150mm",
                "1600",
                "161",
                "120 km/h",
                "R=350",
                "D = 150",
                "+40 m",
                "9+40",
            )
        ),
    ],
)
def test_remark_that_names_a_speed(text, expected):
    found = told(checked(LINE, f"km;speed;note / 5;120;{text}"))
    assert found.replace("unread-column", "") == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("5,120,160 / 9.2,120,", "unread-speeds"),
        ("5,120,160 / 9.201,120,", "unread-speeds!"),
        ("5,120, / 10.2,120,160", "unread-speeds"),
        ("5,120, / 10.199,120,160", "unread-speeds!"),
        ("5,120, / 10.2,120,160 / 11,120,", "unread-speeds"),
        ("11,120, / 9.2,120,160", "unread-speeds"),
        ("11,120, / 9.201,120,160", "unread-speeds!"),
    ],
)
def test_remark_counts_only_where_its_row_meets_an_approach(rows, expected):
    assert told(checked(LINE, f"km,speed,note / {rows}")) == expected
    assert 'column "note"' in said(LINE, f"km,speed,note / {rows}")


def test_last_row_may_reach_an_approach_over_a_jump():
    items = "line_speed: 120, at: 20", "km_change: 21, continues_as: 5", crossing(10.2, 30)
    assert told(checked(items, "km,speed,note / 20,120,160")) == "unread-speeds!"


@pytest.mark.parametrize("heading", ["#NS", "délka"])
def test_column_that_cannot_matter(heading):
    assert told(checked(LINE, f"km,speed,{heading} / 5,120,160")) == ""


TABLE = [["km", "speed"], [5, 120], [11, 120]]


@pytest.mark.parametrize(
    ("name", "rows", "expected"),
    [
        ("NS", [["NS"], [9, 160]], "ssp-unread-sheet!"),
        ("NS", [["pro NS 160 km/h"]], "ssp-unread-sheet!"),
        ("#NS", [["km", "speed"], [9, 160]], ""),
        ("Cover", [["Stupeň", 10]], "not-read"),
        ("Cover", [["Revize", 2], ["Rok", 2026]], "not-read"),
    ],
)
def test_other_sheet(name, rows, expected):
    assert of_workbook(TABLE, **{name: rows}) == expected


@pytest.mark.parametrize(
    ("rows", "expected"), [(TABLE, "ssp-hidden-sheet"), ([[9, 160]], "not-read")]
)
def test_hidden_sheet(rows, expected):
    def hide(sheet):
        sheet.sheet_state = "hidden"

    assert of_workbook(TABLE, rows, change=hide) == expected


@pytest.mark.parametrize(
    ("cell", "expected"), [("B2", "struck-out-rows!"), ("B3", "struck-out-rows")]
)
def test_struck_out_row(cell, expected):
    def strike(sheet):
        sheet[cell].font = Font(strike=True)

    assert of_workbook(TABLE, change=strike) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([*TABLE, [None, None, "NS 160"]], "unheaded-cells!"),
        ([*TABLE, [None, None, "konec"]], "unheaded-cells!"),
        ([[9, 160], *TABLE], "rows-above-headings!"),
        ([[*TABLE[0], "note"], [5, 120, "#REF!"]], ""),
        ([[*TABLE[0], "tilt"], [5, 120, "#REF!"]], "unread-column!"),
    ],
)
def test_cells_beside_the_table(rows, expected):
    assert of_workbook(rows) == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("X-Y,9,9.201,125", "ssp-unchecked!"),
        ("X-Y,9,9.2,125", "ssp-unused-route"),
        ("X-Y,11,10.199,125", "ssp-unchecked!"),
        ("X-Y,10.2,11,125", "ssp-unused-route"),
        ("X-Y,9,11,120", "ssp-unused-route"),
        ("A (VCP),9,11,100", "ssp-unchecked!"),
    ],
)
def test_route_that_the_design_lacks(row, expected):
    assert told(checked(ROUTE, RANGES + row)) == expected


@pytest.mark.parametrize(
    ("speed", "expected"), [(125, "ssp-unchecked!"), (120, "ssp-unused-route")]
)
def test_telegram_for_a_route_that_the_design_lacks(speed, expected):
    items = [
        sends(5, (0, 120), more='route: "*"'),
        sends(9, (0, speed), (50, None), more="route: X-Y"),
    ]
    assert told(checked(ROUTE, items)) == expected


def test_known_route_after_one_that_the_design_lacks():
    assert told(checked(LINE, f"{RANGES}X-Y > D-E,9,12,130")) == "ssp-unchecked!"
    assert told(checked(LINE, f"{RANGES}X-Y > D-E,11,12,130")) == "ssp-unused-route"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("C-D,,9,11,120 / C-D,falling,11.1,11.2,130", ""),
        ("C-D,rising,9,11,120 / C-D,falling,9,11,120", ""),
        ("C-D,rising,9,11,120 / C-D,falling,9,11,130", "ssp-row-unplaced!"),
        ("C-D,,9,10,120 / C-D,,20,21,100", "ssp-row-unplaced!"),
        ("B-C,,8,8.5,120 / B-C,,20,21,100", "ssp-row-unplaced"),
    ],
)
def test_routes_row_that_finds_no_place(rows, expected):
    assert (
        told(checked(LINE, f"route,direction,from,to,speed / *,both,5,15,120 / {rows}")) == expected
    )


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("rising,14,100 / rising,11,120", "ssp-against-direction!"),
        ("rising,5,120 / falling,7,100 / falling,14,160", "ssp-against-direction"),
        ("rising,8,120 / rising,7,120", ""),
    ],
)
def test_rows_against_their_direction(rows, expected):
    assert told(checked(LINE, f"direction,km,speed / {rows}")) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("1,5,120 / 3,6.5,60", ""),
        ("*,5,120 / 3,6.5,160", ""),
        ("1;3,5,120", ""),
        ("3,5,120", "ssp-uncovered!"),
        ("1,5,120 / 1,9.5,130 / 3,7,60", "ssp-faster!"),
        ("1,5,120 / 9,5,120", "ssp-unknown-track"),
        ("1,5,120 / 9,5,100 / 9,10,125", "ssp-unknown-track!"),
    ],
)
def test_row_holds_on_its_track(rows, expected):
    assert told(checked(LOOP, f"track,km,speed / {rows}")) == expected


def test_tracks_row_holds_for_every_route_over_it():
    items = *(each for each in LOOP if "crossing" not in each), crossing(8.7, 30, ", track: 1")
    rows = "track,from,to,speed / 1,5,15,120 / 3,5,7.8,120 / 3,7.8,15,130"
    assert [(d.route, d.from_km, d.to_km) for d in checked(items, rows).disagreements] == [
        ("L3-B", 7800, 8000)
    ]


def test_route_file_that_names_no_track_gets_the_fastest():
    assert told(checked(ROUTE, "track,km,speed / 2,5,120")) == ""
    found = verdict(ROUTE, "track,km,speed / 2,5,120 / 1,5,130")
    assert found == [("faster", 9.2, 10.2, 130), ("ssp-assumed", 0)]


def test_track_is_named_within_its_place():
    rows = "place,track,km,speed / ,1,5,120 / ,1,15,120 / "
    assert verdict(SIDINGS, f"{rows}Aš,3,6,40 / ,Brod 3,13,40") == []
    assert said(SIDINGS, f"{rows},3,6,40").startswith(
        '"3" fits tracks in several places: Aš 3, Brod 3.'
    )
    assert verdict((*SIDINGS[:2], SIDINGS[-1]), f"{rows},3,6,40") == []


def test_blank_track_is_allowed_only_beside_a_route():
    assert verdict(LINE, "route,track,km,speed / *,1,5,120 / C-D,,9,120") == []
    assert verdict(LINE, "route,track,km,speed / C-D,1,9,120 / *,,5,120") == [
        ("track-left-blank", 3)
    ]


def test_odd_and_even_go_by_the_designs_odd_direction():
    rows = "směr,km,rychlost / lichý,5,120 / sudý,5,130"
    assert told(checked(LINE, rows, "rising")) == ""
    assert told(checked(LINE, rows, "falling")) == "ssp-faster!"
    assert codes(errors_of(checked, LINE, rows)) == ["no-odd-direction"]


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ([item(balise(other_packet(41)), 10.199)], "ssp-conditional!"),
        ([item(balise(other_packet(41)), 10.2)], ""),
        ([item(balise(other_packet(41, direction=0)), 9)], ""),
        ([item(balise(other_packet(46)), 7), sends(9.2, (0, 120))], ""),
        ([item(balise(other_packet(46)), 7), sends(9.201, (0, 120))], "ssp-conditional!"),
        ([item(balise(other_packet(46)), 11, "route: D-E")], ""),
        ([item(radio(other_packet(41)), 7, container="radio")], "ssp-conditional!"),
        ([item(balise(total=1), 7)], "ssp-group-incomplete!"),
        ([item(balise(total=1), 11)], "ssp-group-incomplete"),
        ([item(balise(LEVEL, total=1), 7)], "ssp-group-incomplete"),
        (
            [item(balise(LEVEL, total=1), 7, way="falling")],
            "ssp-group-incomplete! ssp-unused-telegram",
        ),
        ([item(balise(LEVEL, total=1, dup=1), 7)], "ssp-group-incomplete!"),
        ([item(balise(total=1, number=n), 7) for n in (0, 1)], ""),
        ([item(balise(total=2, number=n), 7) for n in (0, 1)], "ssp-group-incomplete!"),
        ([item(balise(packet(element(0, 120), direction=2), total=1), 7)], "ssp-group-incomplete"),
        ([item(balise(LEVEL), at) for at in (7, 8)], "ssp-group-twice!"),
        (
            [
                item(balise(LEVEL), 7),
                item(balise(packet(element(0, 120), direction=0)), 7, way="falling"),
            ],
            "ssp-group-twice!",
        ),
        ([item(balise(), at) for at in (7, 8)], "ssp-group-twice"),
        (
            [item(balise(LEVEL), 7, way="falling"), item(balise(), 8)],
            "ssp-group-twice! ssp-unused-telegram",
        ),
        (
            [item(balise(LEVEL), at, way="falling") for at in (7, 8)],
            "ssp-unused-telegram ssp-unused-telegram ssp-group-twice",
        ),
        (
            [
                sends(at, (0, 120), more="route: C-D", way=way)
                for at, way in ((8, "rising"), (9, "falling"))
            ],
            "ssp-unused-telegram!",
        ),
    ],
)
def test_telegram_in_doubt(added, expected):
    assert told(checked(LINE, [sends(5, (0, 120), more='route: "*"'), *added])) == expected


def test_incomplete_group_replaces_nothing():
    items = [sends(5, (0, 130)), item(balise(LEVEL, total=2, number=1), 7)]
    assert told(checked(LINE, items)) == "ssp-faster! ssp-group-incomplete"
    assert "with N_PIG 0, 2." in said(LINE, items)


def test_twin_without_a_profile_leaves_a_gap():
    twins = balise(LEVEL, total=1, dup=1), balise(total=1, number=1, dup=2)
    assert told(checked(LINE, [item(each, 7) for each in twins])) == "ssp-uncovered! ssp-duplicate"


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([sends(4, (0, 120))], "ssp-group-outside"),
        ([sends(4, (0, 160), (2000, 120))], "ssp-group-outside!"),
        ([sends(4, (0, 160), (2000, 120)), sends(9, (0, 120))], "ssp-group-outside"),
    ],
)
def test_group_outside_the_described_track(items, expected):
    assert told(checked(LINE, items)) == expected


def test_verdict_says_that_agreement_is_not_shown():
    outcome = run("check-ssp", FAULTS / "route.yaml", FAULTS / "remark.csv")
    assert "The SSP is not shown to agree" in outcome.out and "SSP agrees" not in outcome.out


def test_workbook_that_calculates_manually():
    def manual(sheet):
        sheet.parent.calculation.calcMode = "manual"

    assert of_workbook([*TABLE, [None, None, "=1+1"]], change=manual).startswith(
        "manual-calculation!"
    )


@pytest.mark.slow
@pytest.mark.parametrize("command", ["check-ssp", "export-ssp", "release-speeds"])
def test_design_with_an_unread_sheet_passes_no_command(command, write, tmp_path):
    text = listed("station", LINE[:-2] + LINE[-1:], "infrastructure: existing\n")
    design, ssp = tmp_path / "design.xlsx", write("ssp.csv", "from,to,speed\n5,15,120")
    assert run("convert", write("design.yaml", text), design).status == 0
    arguments = (
        command,
        design,
        *{"check-ssp": [ssp], "export-ssp": [tmp_path / "a.csv"]}.get(command, []),
    )
    assert run(*arguments).status == 0
    book = load_workbook(design)
    sheet = book.create_sheet("List1")
    for row in (["kolej", "od km", "do km", "rychlost"], [1, 9, 10, 160]):
        sheet.append(row)
    book.save(design)
    outcome = run(*arguments)
    assert (outcome.status, outcome.err.count("finding [unread-sheet]")) == (1, 1)
    assert "SSP agrees" not in outcome.out


@pytest.mark.parametrize("name", ["second-sheet.xlsx", "hidden-sheet.xlsx"])
def test_message_names_the_sheet(name):
    assert 'sheet "SSP NS"' in run("check-ssp", FAULTS / "route.yaml", FAULTS / name).err


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Raising the line speed to 160 km/h", "not-read"),
        ("Raising the line speed to 165 km/h", "speed-in-title!"),
        ("Tilting trains: 160", "speed-in-title!"),
        ("Tilting trains: 120", "not-read"),
        ("From km 9 on 160 km/h", "speed-in-title!"),
        ("# Tilting trains: 160", ""),
        ("Line 170", ""),
    ],
)
def test_title_that_names_a_speed(title, expected):
    assert of_workbook([[title], ["km", "speed"], [5, 120], [14, 160]]) == expected


@pytest.mark.parametrize(("speed", "expected"), [(160, "unread-speeds!"), (120, "")])
def test_remark_that_names_a_kilometre_reaches_past_its_row(speed, expected):
    table = f"km;speed;note / 5;160;NS {speed} km/h up to km 12 / 8;120;"
    assert told(checked(LINE, table)) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["route", "speed"], ["A", 160]], "ssp-unread-sheet!"),
        ([["route", "speed"], ["A", 120]], "not-read"),
        ([["year", 2024], ["sheets", 10]], "not-read"),
        ([["sheets", 160]], "ssp-unread-sheet!"),
    ],
)
def test_other_sheet_matters_only_with_a_higher_figure(rows, expected):
    assert of_workbook([["km", "speed"], [5, 120]], rows) == expected


@pytest.mark.parametrize(("speed", "found"), [(125, True), (120, False)])
def test_row_that_reaches_past_the_end_of_its_track(speed, found):
    table = f"track,from,to,speed / 1,5,15,120 / 3,9.2,9.3,{speed}"
    assert ("ssp-off-track!" in told(checked(LOOP, table))) == found
