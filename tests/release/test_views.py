"""The table of release speeds in each output."""

import html
import re

import openpyxl
import pytest

from tests.release.facts import ENTRY, EXIT, fouling, thing
from tests.support import DATA, errors_of, flat, listed, run, texts


def test_form_of_2023(tmp_path):
    outcome = run(
        "release-speeds",
        DATA / "release-speeds.yaml",
        "--xlsx",
        tmp_path / "a.xlsx",
        "--lang",
        "cs",
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert (outcome.status, book.sheetnames) == (
        0,
        ["Směr Borek (lichý)", "Směr Hradiště (sudý)", "Vysvětlivky"],
    )
    rows = [list(row) for sheet in book for row in sheet.iter_rows(values_only=True)]
    assert ["L3", 15, 50, "ano", "67 (V8)", 160, "-", "-", 67, "Nám V8", "-"] in rows
    assert ["S1", 20, "160 (T)", "-", "> 130 (V3)", 100, "-", "-", 180, "Nám V3", "spád"] in rows
    assert ["S3", 20, 50, "-", "-", "-", "-", "-", 60, "Nám V5", "Odvr. 1K, 1)"] in rows
    assert any("Místo ohrožení" in row and "Dohlížené místo (SvL)" in row for row in rows)


SIGNALS = """format: 1
name: Dolany
infrastructure: new-2023
signals:
  - {signal: L, kind: entry, direction: rising, onward_speed: T, behind: []}
  - signal: L1
    kind: exit
    direction: rising
    onward_speed: 60
    track_length: 600
    platform_end: 30
    fall: 5
    release_speed: 20
    behind:
      - {buffer_stop: Z1, distance: 40, dynamic_speed: 10}
      - {fouling: V1, distance: 130, route_speed: 100}
  - signal: S1
    kind: exit
    track_length: 600
    fall: 0
    overlap: 70
    reason: cramped
    behind: [{opposing_signal: Lc1, distance: 55}]
  - {signal: S2, kind: exit, track_length: 600, fall: 0, behind: []}
"""
HEADINGS = (
    "Signal|Release speed [km/h]|Route speed behind it [km/h]|EoA advanced|Danger point|"
    "Supervised location (SvL)|Remarks|Route over 60 km/h (fouling point)|Other reasons"
)
BASIS = "Rules: new + new-2023. They come from a talk of SŽDC"
REASON = "1) The overlap of S1 is shortened to 70 m. Reason: cramped"
TOO_HIGH = "Signal L1: the stated release speed of 20 km/h is too high."
# 100 and 75 m, each times 1.3 for the fall. At S1, 55 m and the advance are short of 70 m.
EXPLANATION = (
    "How each speed follows Signal L: 0 km/h An entry signal has 0, and no exception is stated. "
    "Signal L1: 10 km/h The track is 600 m long. A platform ends 30 m before the signal. "
    "The steepest fall is 5 ‰. Overlap for 20 km/h, lengthened for the fall: l = 100 × 1.3 = 130 m "
    "Overlap for 15 km/h, lengthened for the fall: l = 75 × 1.3 = 97.5 m",
    "buffer stop Z1 40 10 built for 10 km/h fouling point of V1 130 100 20 130 m from the EoA,",
    "Signal S1: 10 km/h The track is 600 m long. "
    "The steepest fall is 0 ‰. 20 km/h needs an overlap of 100 m. 15 km/h needs "
    "an overlap of 70 m. The end of authority (EoA) is advanced by 10 m;",
    "opposing signal Lc1 55 10 65 m from the EoA, inside the shortest overlap of 70 m; the sources",
    "15 km/h needs an overlap of 75 m. Nothing lies in the overlap.",
)


@pytest.fixture
def signals(write):
    return write("dolany.yaml", SIGNALS)


def absent(parts, text):
    return [part for part in parts if part not in text]


def test_terminal(signals):
    out = run("release-speeds", signals).out
    rule_free = flat(re.sub(r"(?m)^[-= ]+$", "", out))
    expected = (
        "Table of release speeds: Dolany Direction rising Signal Release speed [km/h]",
        "L 0 200 L1 10 130 (V1) 40 DZar 40 DZar spád Signal",
        f"S1 10 yes 55 Lc1 55 Lc1 1) S2 20 200 {REASON}",
        "reduced_overlap_least = 70 m",
        "Findings: 1",
        BASIS,
    )
    assert absent(expected, rule_free) == []
    assert ("Direction rising\n---" in out, "How each speed follows" in out) == (True, False)


def test_report(signals, tmp_path):
    run("release-speeds", signals, "--html", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    text = flat(html.unescape(re.sub("<[^>]*>", " ", page)))
    expected = (
        *HEADINGS.split("|"),
        *EXPLANATION,
        "Behind the signal Distance [m] Speed of the endangered route [km/h] Allows [km/h] Why",
        "Behind the signal Distance [m] Allows [km/h] Why",
        "L 0 T - - - - - 200 - - L1 10 60 - 130 (V1) 100 40 DZar 40 DZar spád",
        "S1 10 - yes - - 55 Lc1 55 Lc1 1) S2 20 - - - - - - 200 - -",
        "dolany.yaml",
        f"Legend {REASON} (T): the route",
        "the movement authority ends 10 m short",
        TOO_HIGH,
        "Signal S1: the sources give no rule for Lc1",
        "reduced_speed = 15 km/h",
        "Rule set new + new-2023",
        f"Basis {BASIS}",
        "An authorised designer answers for the result.",
    )
    assert absent(expected, text) == []
    levels = {title: int(level) for level, title in re.findall(r"<h(\d)[^>]*>([^<]*)", page)}
    titles = ("Table of release speeds: Dolany", "Direction rising", "Legend", "Signal L: 0 km/h")
    assert [levels[title] for title in (*titles, "Basis")] == [1, 2, 2, 2, 2]
    assert re.search(f'class="note"[^>]*>{re.escape(BASIS)}', page)


def test_workbook(signals, tmp_path):
    run("release-speeds", signals, "--xlsx", tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["Direction rising", "Release speeds", "Legend"]
    firsts = [[row[0] for row in sheet.values if row[0]] for sheet in book]
    title, signal = "Table of release speeds: Dolany", "Signal\nNávěstidlo"
    assert firsts[0][:6] == [title, "Direction rising", signal, "L", "L1", "Rule set"]
    assert (firsts[1][:4], firsts[2][1]) == ([title, signal, "S1", "S2"], REASON)
    frozen = [sheet[sheet.freeze_panes].value for sheet in book.worksheets[:2]]
    assert frozen == ["L", "S1"]


def test_direction_is_translated(signals):
    assert "Směr rostoucí" in run("release-speeds", signals, "--lang", "cs").out


def test_json(signals):
    data = run("release-speeds", signals, "--json").json
    entry, first, *_ = data.pop("signals")
    assert [each["code"] for each in data.pop("findings") + data.pop("warnings")] == [
        "release-speed-too-high",
        "no-rule",
    ]
    assert "reduced_speed" in [rule["key"] for rule in data.pop("unconfirmed")]
    head = {"format": 1, "name": "Dolany", "infrastructure": "new-2023", "rules": "new + new-2023"}
    assert data == {**head, "accepted": []}
    assert entry["always_zero"] == "entry"
    assert entry["supervised_location"] == {"distance_m": 200, "type": None}
    assert first.pop("behind")[0] == {
        "kind": "buffer_stop",
        "name": "Z1",
        "distance": 40,
        "dynamic_speed": 10,
        "allows_kmh": 10,
        "reason": "built for 10 km/h",
    }
    assert first == {
        "signal": "L1",
        "direction": "rising",
        "release_speed_kmh": 10,
        "eoa_advanced": False,
        "stated_kmh": 20,
        "always_zero": None,
        "overlaps": [{"speed_kmh": 20, "length_m": 130}, {"speed_kmh": 15, "length_m": 97.5}],
        "supervised_location": {"distance_m": 40, "type": "DZar"},
        "notes": ["spád"],
    }


@pytest.mark.parametrize(
    ("options", "behind", "zero", "notes"),
    [
        ("kind: block", [], "block", []),
        (EXIT + ", routes_end: false", [], "no-route", ["Jen odjezd"]),
        (EXIT + ", track_length: 941, fall: 5", [], "long-track", [">940 m"]),
        (EXIT + ", track_length: 941, sighting: true", [], None, ["dohlednost"]),
        (ENTRY + ", platform_end: 99", [], None, ["Nást."]),
        (ENTRY + ", platform_end: 100", [], "entry", []),
        (ENTRY + ", partly_without_etcs: true", [], None, ["část bez ETCS"]),
        (EXIT, [fouling(9, 61, ", excluded: 2K")] * 2, None, ["Výl. 2K"]),
        (EXIT, [fouling(9, 60, ", excluded: 2K")], None, []),
        (EXIT, [fouling(9, 60, ", flank_protection: 1K")], None, []),
        (EXIT, [thing("opposing_signal", 9, ", excluded: 2aK")], None, ["Výl. 2aK"]),
        (EXIT, [thing("facing_switch", 9, ", held: straight")], None, ["X (+)"]),
    ],
)
def test_notes_of_the_form(table, options, behind, zero, notes):
    [row] = table("new-2023", *behind, options=options).signals
    assert (row.zero_reason, texts(row.notes)) == (zero, notes)


@pytest.mark.parametrize(
    ("typed", "read"), [("line", (None, True)), ("0", (0, False)), ("160 (t)", (160, True))]
)
def test_onward_speed(table, typed, read):
    facts = table("new", options=f"{EXIT}, onward_speed: {typed}").signals[0].facts
    assert (facts.onward_speed, facts.onward_at_line_speed) == read


@pytest.mark.parametrize("typed", ["160 (X)", "fast", "[60]", "500"])
def test_onward_speed_that_is_none(table, typed):
    [error] = errors_of(table, "new", options=f"{EXIT}, onward_speed: {typed}")
    assert (error.where.line, '"onward_speed"' in error.message.text()) == (4, True)


def test_title_block_of_a_station_file(write, tmp_path):
    items = [
        "track: 1, from: 5, to: 9, line_speed: 80",
        "signal: L, track: 1, at: 7, direction: rising, kind: entry",
    ]
    file = write("a.yaml", listed("station", items, "infrastructure: new\nproject: Line 7\n"))
    run("release-speeds", file, "--html", tmp_path / "a.html")
    assert ">Line 7<" in (tmp_path / "a.html").read_text("utf-8")
