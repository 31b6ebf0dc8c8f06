"""A crossing's sheet: what a checker can do with it alone."""

import hashlib
import re
from dataclasses import replace

import openpyxl
import pytest

import lp_calc
from lp_calc.output.views.crossing_inputs import CrossingInputs
from tests.output.views.printed import sheets
from tests.sketches import STUB
from tests.support import DATA, calculate, crossing, listed


def ticked(sheet):
    rows = sheet[sheet.index("Inputs that") : sheet.index("Author, date")].splitlines()
    return [[cell.strip() for cell in row.split("¦")][:-2] for row in rows if row.endswith("¦ ¦")]


def figures(result):
    rows = {}
    for each in (a for a in result.approaches if a.governing or a.outermost):
        rows.setdefault(each.crossing, []).append((each.lp_m, each.strike_in_km))
    # An unprotected start is no figure: it stands on the sheet as a warning.
    settings = (replace(each, unprotected=()) for each in result.settings)
    return {each.crossing: (each, rows.get(each.crossing)) for each in settings}


def changed_digits(text):
    """Each kilometre with its hundreds of metres, and each speed with its tens, one up and down."""
    numbers = r"(?:at|joint|fouling|from|to): [0-9]+\.([0-9])[0-9]{2}|speed: [0-9]*([0-9])[0-9]\b"
    for match in re.finditer(numbers, text):
        at = match.start(match.lastindex)
        for step in (1, -1):
            digit = (int(text[at]) + step) % 10
            yield text.count("\n", 0, at) + 1, f"{text[:at]}{digit}{text[at + 1 :]}"


@pytest.mark.slow
@pytest.mark.parametrize("name", ["station.yaml", "route.yaml", "open-line.yaml"])
def test_a_digit_that_changes_a_crossings_figures_stands_on_its_sheet(name):
    text = (DATA / name).read_text("utf-8")
    right, seen = figures(calculate(text)), 0
    for line, slipped in changed_digits(text):
        try:
            result = calculate(slipped)
        except lp_calc.InputError:
            continue
        for road, (settings, rows) in figures(result).items():
            if (settings, rows) != right[road]:
                approaches = [each for each in result.approaches if each.crossing == road]
                inputs = CrossingInputs(result.design).of(settings, approaches)
                assert line in {value.where.line for item in inputs for value in item.values}
                seen += 1
    assert seen > 10


def test_inputs_stand_in_the_order_of_the_track_with_their_cells(tmp_path):
    rows = ticked(sheets(tmp_path, DATA / "line.xlsx")["Lhota P798"])[1:]
    assert [row[0] for row in rows] == [
        *("track 1", "track 3", "signal L", "switch V1", "signal L3", "signal L1", "switch V2"),
        *("crossing P798", "signal S", "line speed", "signal Borek S3", "signal Borek S2"),
        "signal Borek S1",
    ]
    assert rows[3] == ["switch V1", "1", "30.412 / 30.460", "50", "to track 3", "Výhybky!B4:G4"]


def test_a_route_files_sheet_lists_only_what_its_crossing_rests_on(tmp_path):
    assert ticked(sheets(tmp_path, DATA / "open-line.yaml")["P4715"])[1:] == [
        ["line speed", "31.500", "120", "", "5–6"],
        ["strike-in point", "30.400", "", "", "7–8"],
        ["line speed", "29.650", "90", "", "9–10"],
        ["crossing P4715", "29.210", "", "width 5 m, approach time 38.4 s", "11–14"],
    ]


def test_an_item_that_a_typing_error_moved_out_of_the_approach_is_still_listed(tmp_path, write):
    # Lp is 834 m. With `to: 9.6` the range would lengthen it, and at 9.5 the signal would wait.
    items = [
        "track: 1, from: 1, to: 15, line_speed: 100",
        "line_speed: 60, track: 1, from: 6, to: 7",
        "line_speed: 120, track: 1, from: 8, to: 8.6",
        "signal: A, track: 1, at: 5.5, direction: rising, kind: block",
        crossing(10, 30, ", track: 1"),
    ]
    rows = ticked(sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"])
    assert [row[-1] for row in rows[1:]] == ["3", "6", "5", "7"]


def test_sheet_has_its_terms_title_block_and_signatures(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1772409600")
    printed = sheets(tmp_path, DATA / "line.xlsx", "--lang", "cs")
    for expected in (
        "Přejezd Borek P802 · km 41,700 · tL 45,92 s",
        f"SHA-256 ¦ {hashlib.sha256((DATA / 'line.xlsx').read_bytes()).hexdigest()}",
        "Datum výpočtu ¦ 02. 03. 2026",
        "tv = 3,6 × dT / Vs = 3,6 × 36 / 5 = 25,92 s ¦ tv = 3,6 × 17 / 3 = 20,4 s",
        "navržené místo ¦ 1 ¦ rostoucí ¦ 40,420 ¦ 1276",
        "návěstidlo L1 ¦ 1 ¦ rostoucí ¦ 41,470 ¦ ¦ ¦ ¦ 38",
        "Lp = 1276 m, požadované místo v km 40,420",
        "tu = 10 s",
        "Kontroloval(a), datum, podpis",
    ):
        assert expected in printed["Borek P802"]
    assert "tu = 10 s" not in printed["P799"]  # it has no barriers
    assert "tb1" not in printed["P803"]  # its tL is stated


def test_skew_crossing_has_each_tracks_edge(tmp_path):
    sheet = sheets(tmp_path, DATA / "junction.yaml", "--lang", "cs")["P910"]
    assert "Přejezd P910 · km 102,350; 102,354" in sheet
    assert "od 2L přes L2 k 2S ¦ 99,771–102,3495: 160 km/h" in sheet  # less half of 9 m


def test_a_filter_leaves_a_sheet_whole(tmp_path):
    whole = sheets(tmp_path, DATA / "station.yaml")["P802"]
    assert sheets(tmp_path, DATA / "station.yaml", "--route", "L2-S") == {"P802": whole}


def test_notices_stand_on_the_sheet_that_they_concern(tmp_path, write):
    items = [
        "track: 1, from: 1, to: 30, line_speed: 100",
        crossing(10, 30, ", track: 1, slowest_speed: 40, accept: [no-train-length]"),
        crossing(20, 30, ", track: 1, slowest_speed: 40", "P2"),
        "strike_in: P2, track: 1, at: 19.5, direction: rising",
    ]
    first, second = sheets(tmp_path, write("a.yaml", listed("station", items))).values()
    assert re.search("Accepted warnings\n.*P1", first) and "Accepted" not in second
    assert re.search("Warnings\n.*P2", second) and "too near" in second
    assert "P2" not in first


def test_crossing_with_no_approach_has_its_sheet(tmp_path, write):
    closed = "route: Z5-L5, excluded: shunting", "route: (1 to)-Z5, excluded: shunting"
    sheet = sheets(tmp_path, write("a.yaml", listed("station", [*STUB, *closed])))["P1"]
    assert "signal L5 ¦ 5 ¦ rising ¦ 10.400 ¦ 30" in sheet
    assert {"crossing P1", "signal L5", "route Z5-L5"} <= {row[0] for row in ticked(sheet)}


def test_cited_cells_hold_the_printed_kilometres_and_speeds(tmp_path):
    book = openpyxl.load_workbook(DATA / "line.xlsx")
    rows = [
        row for each in sheets(tmp_path, DATA / "line.xlsx").values() for row in ticked(each)[1:]
    ]
    assert len(rows) > 60
    for _, _, kms, speed, _, cited in rows:
        title, cells = cited.split("!")
        typed = " ".join(str(cell.value) for cell in book[title][cells][0]).replace(",", ".")
        assert set(re.findall("[0-9.]+", f"{kms} {speed}")) <= set(typed.split())
