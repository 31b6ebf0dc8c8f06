"""An SSP agrees on no fact that is missing or in doubt, and a sound export does agree."""

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.engine.ssp.check import check as check_ssp
from lp_calc.output.views.ssp_check import verdict
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.engine.ssp.support import LINE, LOOP, design, sends
from tests.engine.ssp.support import checked as checked_text
from tests.reading.parsing.sheets import workbook
from tests.support import ROOT, codes, errors_of

FAULTS = ROOT / "tests" / "faults" / "checks"


def checked(file, ssp):
    return lp_calc.check_ssp(lp_calc.calculate(FAULTS / file), FAULTS / ssp)


@pytest.mark.parametrize(
    ("ssp", "kind", "words"),
    [
        ("route-without-message", "uncovered", "in places it gives no speed"),
        ("later-message", "faster", "it is faster in places, which is unsafe"),
        ("distant-balise", "faster", "it is faster in places, which is unsafe"),
    ],
)
def test_train_to_track_3_may_lack_its_routes_telegram(ssp, kind, words):
    check = checked("station.yaml", f"{ssp}.yaml")
    assert (check.disagreements[0].kind, check.disagreements[0].route) == (kind, "L-L3")
    sentence = f"The SSP does not agree with the speeds used for Lp: {words}."
    assert verdict(check).text() == verdict(check, "P1").text() == sentence
    assert verdict(check, "P2").text().endswith("no difference was found on the approaches to P2.")


@pytest.mark.parametrize(
    ("ssp", "findings"),
    [
        ("title-direction", ["direction-in-heading"]),
        ("unknown-direction-column", ["unread-column"]),
        ("freight-row", ["ssp-uncovered"]),
        ("q-front", []),
        ("row-for-each-category", []),
        ("closing-row", []),
        ("harmless-remark", []),
    ],
)
def test_table_that_release_1_2_misjudged(ssp, findings):
    check = checked("line.yaml", f"{ssp}.csv")
    assert (codes(check.findings), check.warnings, check.agrees) == (findings, (), not findings)


def told(table, items=LINE):
    """`!` marks a finding. The approach is km 9.200 to 10.200, rising, at 120 km/h."""
    check = checked_text(items, table)
    own = [each for each in check.warnings if each not in check.result.warnings]
    return " ".join([*(f"{code}!" for code in codes(check.findings)), *codes(own)])


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("V,5,15,120 / Vk,9.5,9.6,130", "ssp-faster!"),
        ("V,5,15,120 / nákladní,5,15,80", ""),
        ("V,5,15,100 / V130,5,15,120", ""),
        ("V,5,15,100 / jiná,5,15,120", ""),
        ("V,5,9.5,120 / V130,5,15,120", "ssp-uncovered!"),
        (",5,15,100 / Vk,5,15,120", ""),
        ("V,5,9,120 / nákladní,9,9.5,120 / ,9.5,15,120 / V,9,9.5,120", "ssp-uncovered!"),
        ("nákladní,5,15,120", "ssp-uncovered!"),
        ("nákladní,5,15,100 / osobní,5,15,120", ""),
        ("100,5,15,100 / 130,5,15,120", ""),
    ],
)
def test_only_the_basic_category_covers_but_any_can_be_faster(rows, expected):
    assert told(f"kategorie,od,do,rychlost / {rows}") == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("V,5,120 / ,10.2,konec", ""),
        ("V,5,120 / ,10.2,", ""),
        ("V,5,120 / ,10.199,konec", "ssp-uncovered!"),
        ("V,5,120 / V,9.5,end / V,9.6,120", "ssp-uncovered!"),
        ("V,5,120 / Vk,5,160 / Vk,9.2,konec", "ssp-outside"),
        ("V,5,120 / Vk,5,120 / V,10,konec", "ssp-uncovered!"),
    ],
)
def test_closing_row_ends_the_row_before_it(rows, expected):
    assert told(f"kategorie,km,rychlost / {rows}") == expected


@pytest.mark.parametrize("rows", ["5,120 / 9, / 11,120", "5,konec"])
def test_blank_speed_closes_nothing_but_the_last_row(rows):
    assert codes(errors_of(checked_text, LINE, f"km,speed / {rows}")) == ["no-basic-speed"]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("klesající,15,11,120 / ,11,5,120", "ssp-blank-direction!"),
        ("rostoucí,5,9,120 / ,9,15,120", "ssp-blank-direction"),
        ("klesající,15,11,120 / oba,11,5,120", ""),
        ("rostoucí,5,11,120 / klesající,15,11,120 / ,15,16,120", ""),
    ],
)
def test_blank_direction_may_mean_as_above(rows, expected):
    assert told(f"směr,od,do,rychlost / {rows}") == expected


@pytest.mark.parametrize(
    "remark", ["jen lichý směr", "sudý", "platí pro kolej 2", "pro nákladní vlaky", "mimo zimu jen"]
)
def test_remark_that_may_limit_its_row(remark):
    assert told(f"od;do;V;poznámka / 5;15;120;{remark}") == "ssp-remark-limits!"
    assert told(f"od;do;V;poznámka / 5;15;120;# {remark}") == ""
    assert told(f"od;do;V;poznámka / 5;11;120; / 11;15;120;{remark}") == ""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("SSP 1.6.2026 / km,speed / 5,120", ""),
        ("km,speed / 5,120 / Vypracoval: Novák", "not-read"),
        ("km,speed / nákladní vlaky / 5,120", "not-read!"),
        ("kolej č. 2 / km,speed / 5,120", "track-in-text!"),
        ("km,speed,rychlost lichý / 5,120,120", "direction-in-heading!"),
        ("km,speed,trať / 5,120,250 / 11,120,250", ""),
        ("km,speed,trať / 5,120,250 / 11,120,260", "unknown-column!"),
    ],
)
def test_text_beside_the_rows(text, expected):
    assert told(text) == expected


def test_verdict_names_a_title_that_was_not_understood():
    sentence = verdict(checked_text(LINE, "Varianta B / km,speed / 5,120")).text()
    assert "provided that" in sentence and 'the title "Varianta B"' in sentence


def test_unusual_value_is_a_finding_only_on_an_approach():
    assert told("od,do,V,Vk / 5,15,120,1") == "in-doubt!"
    assert told("od,do,V,Vk / 5,11,120, / 11,15,120,1") == "unusual"


def test_telegram_on_one_of_several_tracks_is_not_taken_for_all_in_silence():
    assert told([sends(7, (0, 120))], LOOP) == "ssp-group-track"


def test_verdict_on_a_slower_ssp_says_that_it_is_safe():
    assert verdict(checked_text(LINE, "km,speed / 5,100")).text().endswith("which is safe.")


def test_neighbouring_rows_with_one_fault_give_one_finding():
    [finding] = checked_text(LINE, "km,speed / 5,120 / 9.5,130 / 9.6,130 / 9.7,120").findings
    assert "km 9.500 to 9.700" in finding.text() and "Rows of the SSP: 3, 4." in finding.text()


@pytest.mark.parametrize(("row", "findings"), [(2, ["in-doubt"]), (3, [])])
def test_hidden_row_is_a_finding_only_on_an_approach(row, findings):
    def hide(sheet):
        sheet.row_dimensions[row].hidden = True

    book = workbook([["od", "do", "V"], [5, 11, 120], [11, 15, 120]], change=hide)
    found = check_ssp(design(*LINE), read_ssp(Source("ssp.xlsx", book)), 0)
    assert codes(found.findings) == findings
    assert ("hidden-rows" in codes(found.warnings)) != bool(findings)


@pytest.mark.parametrize(
    ("name", "head", "findings"),
    [
        ("Lichý směr", [], ["ssp-sheet-limits"]),
        ("Nákladní vlaky", [], ["ssp-sheet-limits"]),
        ("Kolej 2", [], ["ssp-sheet-limits"]),
        ("Lichý směr", ["směr"], []),
        ("List1", [], []),
    ],
)
def test_sheets_name_is_judged_like_a_title(name, head, findings):
    def rename(sheet):
        sheet.title = name

    book = workbook([["km", "V", *head], [5, 120, *["rising"] * len(head)]], change=rename)
    found = check_ssp(design(*LINE), read_ssp(Source("ssp.xlsx", book)), 0)
    assert codes(found.findings) == findings


@pytest.mark.parametrize(
    "text", ["NS o 40 km/h více", "Tilting trains may run 10 km/h faster", "NS jedou rychleji"]
)
def test_speed_that_is_added_is_a_higher_one(text):
    assert told(f"km;speed;note / 5;120;{text}") == "unread-speeds!"
    assert told(f"{text} / km;speed / 5;120") == "speed-in-title!"


ROUTE = (
    "line_speed: 120, at: 5",
    "signal: L, at: 9, kind: entry",
    "crossing: P1, at: 10.203, width: 6, approach_time: 30",
    "switch: V1, joint: 10.3, fouling: 10.35",
    "signal: L3, at: 11, kind: exit",
)


def test_route_from_the_same_signal_is_named_if_it_is_faster_to_the_road():
    rows = "route,from,to,speed / *,5,9,120 / L-L3,9,11,120 / L-L1,{},11,130"
    assert told(rows.format(9), ROUTE) == "ssp-assumed"
    assert told(rows.format(10.3), ROUTE) == "ssp-unused-route"


@pytest.mark.parametrize(
    ("track", "expected"), [("1", "ssp-uncovered!"), ("3K", ""), ("hlavní", "")]
)
def test_tables_only_track_is_not_taken_for_the_one_that_a_signal_names(track, expected):
    items = *ROUTE[:2], "signal: L3, at: 9.5, kind: exit", ROUTE[2]
    assert told(f"kolej,od,do,V / {track},5,15,120", items) == expected
