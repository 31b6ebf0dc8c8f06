"""A crossing's sheet holds all that decides safety, and needs no annex."""

import hashlib
import math
import re
from fractions import Fraction
from itertools import pairwise

import pytest

from tests.output.views.printed import evaluated, report, sheet_pages, sheets
from tests.support import DATA, ROOT, crossing, listed, run

HAND_IN = ROOT / "tests" / "faults" / "hand-in"
EXAMPLES = ["line.xlsx", "station.yaml", "junction.yaml", "route.yaml", "open-line.yaml"]
WORKED = re.compile(
    r"(?m)^(?P<item>[^¦\n]*) ¦ (?P<routes>[^¦\n]*) ¦ (?P<speeds>[^¦\n]*?)(?P<symbol>Lp|tzv|tn) = "
    r"(?P<formula>[-0-9.+−×/()√ ]*?) [=≈] \S+ [ms] ¦ (?P<kind>\D*) (?P<value>[0-9]+) [ms] ¦$"
)
TRACK = "track: 1, from: 1, to: 30, line_speed: 72"


def checksum(file):
    return hashlib.sha256(file.read_bytes()).hexdigest()


def from_kilometres(row, time):
    """The figure before rounding, from nothing but the printed kilometres and speeds."""
    pieces = [
        (abs(Fraction(end) - Fraction(start)) * 1000, Fraction(speed) / Fraction("3.6"))
        for start, end, speed in re.findall(r"([0-9.]+)–([0-9.]+): ([0-9]+) km/h", row["speeds"])
    ]
    if row["symbol"] != "Lp":
        running = sum(length / speed for length, speed in pieces)
        return running - time if row["symbol"] == "tzv" else time - running
    total = 0
    for length, speed in reversed(pieces):
        covered = min(length, time * speed)
        time, total = time - covered / speed, total + covered
    return total


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_figure_can_be_redone_and_none_is_missing(tmp_path, name):
    printed, result = sheets(tmp_path, DATA / name), run(DATA / name, "--json").json
    for settings in result["settings"]:
        sheet = printed[settings["crossing"]]
        time, found = Fraction(re.search(r"tL (\S+) s", sheet)[1]), set()
        for row in WORKED.finditer(sheet):
            exact = evaluated(row["formula"])
            rounding = math.floor if row["symbol"] == "tzv" else math.ceil
            assert max(rounding(exact), 0) == int(row["value"])
            if row["speeds"] and "√" not in row["formula"]:  # a start from rest is slower
                assert from_kilometres(row, time) == exact
            found.add((row["kind"], int(row["value"]), bool(row["speeds"])))
        approaches = (a for a in result["approaches"] if a["crossing"] == settings["crossing"])
        assert {("Lp", each["lp_m"], True) for each in approaches if each["governing"]} <= found
        for item in (*settings["points"], *settings["proposed"], *settings["signals"]):
            for kind, key in ("tzv", "delay_s"), ("tn", "tn_s"), ("start delay", "start_delay_s"):
                if item.get(key) is not None and not item.get("beyond_road"):
                    assert (kind, item[key], True) in found
                    by_route = {(kind, route[key]) for route in item["by_route"]} - {(kind, None)}
                    assert by_route <= {each[:2] for each in found}
        assert not re.search(r"\bNos?\. ", sheet)


def test_routes_are_named_as_a_designer_says_them(tmp_path):
    sheet = sheets(tmp_path, DATA / "office-design.xlsx", "--lang", "cs")["P2"]
    assert re.search(r"místo v km 9,846 ¦ od L přes L3 k S ¦ tzv = .* ¦ tzv 24 s", sheet)
    assert re.search(r"návěstidlo L ¦ od L přes L3 k S ¦ tzv = .* ¦ při rozjezdu 19 s", sheet)


def test_equal_rows_appear_once(tmp_path, write):
    items = [TRACK, TRACK.replace("1", "2", 1), crossing(10, 30, ", tracks: [1, 2]")]
    sheet = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    rows = [(row["item"], row["value"]) for row in WORKED.finditer(sheet)]
    assert rows[:2] == [("approach, track 1, 2", "600"), ("point at km 9.400, track 1, 2", "0")]
    assert len(rows) == 4


def test_signal_beyond_the_road_waits_all_of_tl(tmp_path):
    design = ROOT / "tests" / "engine" / "crossing" / "faults" / "road-on-station-track.yaml"
    expected = "signal L1, L3 ¦ every route ¦ beyond the road, so tn = tL = 39.5 s ¦ tn 40 s"
    assert expected in sheets(tmp_path, design)["P1"]


def test_mistyped_rules_are_warned_of_and_listed_with_both_values(tmp_path):
    rules = HAND_IN / "rules-mistyped.yaml"
    warnings = run(DATA / "line.xlsx", "--rules", rules, "--json").json["warnings"]
    assert [each["code"] for each in warnings] == ["rule-far-off"] * 2
    sheet = sheets(tmp_path, DATA / "line.xlsx", "--rules", rules)["P799"]
    assert re.search(r"= 50 km/h in place of 5 km/h \(.*\)\. Source: office standard 7\.", sheet)
    assert re.search(r"tb1 = 0.6 s in place of 6 s \(.*\)\. Source: office standard 7\.", sheet)
    assert f"Rules file ¦ rules-mistyped.yaml ¦ SHA-256 ¦ {checksum(rules)}" in sheet
    assert sheet.count("more than a factor of two") == 2


def test_accepted_rule_value_stays_on_the_sheet(tmp_path, write):
    entry = "tb1: {value: 2, source: ours, accept: rule-far-off}"
    rules = write("rules.yaml", f"format: 1\nrules:\n  {entry}\n")
    assert "warning" not in run(DATA / "route.yaml", "--rules", rules).err
    sheet = sheets(tmp_path, DATA / "route.yaml", "--rules", rules)["P4711"]
    assert re.search("Accepted warnings\n.*tb1", sheet) and "2 s in place of 6 s" in sheet


@pytest.mark.parametrize(
    ("name", "status", "verdict"), [("agrees", 0, "SSP agrees"), ("disagrees", 1, "not agree")]
)
def test_ssps_verdict_reaches_every_sheet_and_the_exit_status(tmp_path, name, status, verdict):
    arguments = DATA / "route.yaml", "--ssp", DATA / f"ssp-{name}.csv"
    outcome, data = run(*arguments), run(*arguments, "--json").json
    assert (outcome.status, verdict in outcome.out) == (status, True)
    assert (data["ssp"]["agrees"], bool(data["findings"])) == (not status, bool(status))
    for sheet in sheets(tmp_path, *arguments).values():
        assert (
            verdict in sheet
            and checksum(arguments[2]) in sheet
            and "SSP was not checked" not in sheet
        )


def test_a_filter_does_not_narrow_the_ssp_check(tmp_path):
    ssp = tmp_path / "ssp.csv"
    assert run("export-ssp", DATA / "station.yaml", ssp).status == 0
    text = ssp.read_text("utf-8-sig")
    ssp.write_text("".join(row for row in text.splitlines(True) if "L3-S" not in row), "utf-8")
    arguments = DATA / "station.yaml", "--ssp", ssp, "--crossing", "P801"
    assert "finding [ssp-uncovered]" in run(*arguments).err


def test_many_ssp_findings_are_counted(tmp_path, write):
    # Lp reaches from km 9.400 to 10.000, and each of its six stretches is too fast.
    ends = ["9", *(f"9.{n}" for n in range(5, 10)), "11"]
    rows = [f"{a},{b},{80 + n}" for n, (a, b) in enumerate(pairwise(ends))]
    ssp = write("ssp.csv", "\n".join(["from km,to km,speed", *rows]))
    design = write("a.yaml", listed("route", ["line_speed: 72, at: 9", crossing(10, 30)]))
    sheet = sheets(tmp_path, design, "--ssp", ssp)["P1"]
    assert "Further findings and warnings about the SSP: 3." in sheet


def test_only_a_sheet_that_depends_on_the_ssp_says_that_it_was_not_checked(tmp_path):
    assert "The SSP was not checked" in sheets(tmp_path, DATA / "junction.yaml")["P910"]
    assert "SSP" not in sheets(tmp_path, DATA / "line.xlsx")["P799"]


def test_the_ssp_is_never_overwritten(write):
    ssp = write("ssp.csv", (DATA / "ssp-agrees.csv").read_bytes())
    assert "[overwrites-input]" in run(DATA / "route.yaml", "--ssp", ssp, "--csv", ssp).err
    assert "[option-alone]" in run(DATA / "route.yaml", "--tolerance", "1").err


def test_sheet_says_what_it_covers(tmp_path, write):
    outside = "Shunting, trains without ETCS and trains that start on the open line are outside"
    junction = sheets(tmp_path, DATA / "junction.yaml")["P910"]
    assert "on tracks 1, 2, in both directions. That includes calling-on aspects at 1L." in junction
    route = sheets(tmp_path, DATA / "open-line.yaml")["P4715"]
    assert "towards falling kilometres only. It covers neither the other direction" in route
    assert outside in junction and outside in route
    items = [TRACK, crossing(10, 30, ", track: 1"), "route: (1 to)-(1 from), excluded: one way"]
    one_way = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    assert "on track 1, towards rising kilometres only" in one_way


def test_shunting_signals_within_lp_are_named(tmp_path, write):
    # Lp is 600 m, so it reaches from km 9.400 to 10.606. The siding joins at 9.800.
    def signal(name, track, km):
        return f"shunting_signal: {name}, track: {track}, at: {km}, direction: rising"

    items = [
        TRACK,
        "track: 4, from: 9, line_speed: 40, train_routes: false",
        "switch: V4, track: 1, joint: 9.8, fouling: 9.75, speed: 40, to_track: 4",
        crossing(10, 30, ", track: 1"),
        *(signal("Se1", 1, 9.399), signal("Se2", 1, 9.400), signal("Se3", 1, 10.606)),
        *(signal("Se4", 4, 9.7), signal("Se5", 4, 9.3), signal("Se6", 1, 10.607)),
    ]
    sheet = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    assert "of the road: Se2 (km 9.400), Se3 (km 10.606), Se4 (km 9.700). " in sheet


def test_shunting_track_over_the_road_is_said_not_to_be_covered(tmp_path, write):
    items = [
        TRACK,
        "track: 4, from: 9, to: 11, line_speed: 40, train_routes: false",
        crossing(10, 30, ", tracks: [1, 4]"),
    ]
    sheet = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    assert "on track 1, in both" in sheet and "are not covered: 4." in sheet


def test_title_block_and_remarks(tmp_path):
    printed = sheets(tmp_path, DATA / "office-design.xlsx", "--lang", "cs")
    assert "Stupeň ¦ DSP ¦ Objekt ¦ PS 11-01-31 ¦ Revize ¦ B ¦" in printed["P1"]
    assert re.search("spouštěcí místo ¦ 1 ¦ 9,250 ¦.* ¦ stávající počítací bod ¦", printed["P1"])
    assert "PZS 3SBI" not in printed["P1"]


def test_the_designs_odd_direction_is_among_the_inputs(tmp_path, write):
    items = [TRACK, crossing(10, 30, ", track: 1")]
    file = write("a.yaml", listed("station", items, "odd_direction: rising\n"))
    assert re.search(r"(?m)^design ¦.*rising", sheets(tmp_path, file)["P1"])


def test_warnings_about_other_items_are_spelt_out_or_counted(tmp_path, write):
    far = [f"line_speed: 60, track: 1, from: 2{n}, to: 2{n}.5, accept: x" for n in range(6)]
    items = [TRACK, crossing(10, 30, ", track: 1"), *far]
    sheet = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    # The nearest is among its inputs.
    assert (sheet.count('"x"'), "Further warnings about the design: 2." in sheet) == (1 + 3, True)


def test_legend_has_only_what_is_drawn(tmp_path):
    def legend(sheet):
        return re.search("Legend(.*)", sheet)[1].strip(" ¦").split(" ¦ ")

    printed = sheets(tmp_path, DATA / "line.xlsx")
    plain = ["speed for Lp", "required point"]
    assert legend(printed["P799"]) == [*plain, "installed point", "detector"]
    assert legend(printed["P803"]) == plain
    # There the installed point's symbol covers the required one.
    assert "required point" not in legend(sheets(tmp_path, HAND_IN / "crowded-sheet.xlsx")["P911"])
    assert "allowed speed" in legend(sheets(tmp_path, DATA / "route.yaml")["P4711"])


def test_legend_explains_a_buffer_stop_and_a_marker(tmp_path, write):
    items = [
        "line_speed: 72, at: 9.7",
        "buffer_stop: Z1, at: 9.7",
        "signal: L1, at: 9.8, kind: exit",
    ]
    items += ["marker: M1, at: 9.9", crossing(10, 30)]
    sheet = sheets(tmp_path, write("a.yaml", listed("route", items)))["P1"]
    assert "signal ¦ location marker ¦ buffer stop ¦" in sheet
    assert "The track that ends at Z1 is shorter than the approach to P1" in sheet


def test_annexs_legend_has_the_allowed_speed_only_where_it_shows(tmp_path):
    assert ">allowed speed<" not in report(tmp_path, DATA / "open-line.yaml", "--all")


def test_each_page_of_a_long_sheet_says_whose_it_is(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1772409600")
    file = HAND_IN / "crowded-sheet.xlsx"
    for name, pages in sheet_pages(tmp_path, file, "--lang", "cs").items():
        assert len(pages) > 1
        for number, page in enumerate(pages, start=1):
            assert re.search(f"Přejezd {name} · .* ¦ strana {number} z {len(pages)}\n", page)
            assert "02. 03. 2026" in page and checksum(file) in page
            assert ("podpis" in page) == (number == len(pages))
        assert pages[-1].count("¦ ¦\n") > 10  # the signatures follow inputs


def test_section_that_runs_on_has_its_heading_again(tmp_path):
    pages = sheet_pages(tmp_path, HAND_IN / "crowded-sheet.xlsx")["P910"]
    resumed = ["Towards rising kilometres (continued)" in page for page in pages]
    assert resumed == [False, True, True, False]


def test_inputs_reach_back_to_a_proposed_point(tmp_path, write):
    # Lp begins at km 9.400. The timer from the detector rests on both ranges before that.
    ranges = [
        f"line_speed: {v}, track: 1, from: {km}, to: {km}5" for v, km in ((50, 9.2), (60, 9.3))
    ]
    items = [TRACK, crossing(10, 30, ", track: 1"), "detector: PB1, track: 1, at: 9.15", *ranges]
    sheet = sheets(tmp_path, write("a.yaml", listed("station", items)))["P1"]
    assert "point at km 9.150" in sheet and "line speed ¦ 1 ¦ 9.200–9.250 ¦ 50" in sheet


def test_one_crossing_without_the_annex_is_its_sheet_alone(tmp_path):
    page = report(tmp_path, DATA / "line.xlsx", "--crossing", "P799", "--no-annex")
    assert re.findall("<h1>(.*?) ·.*(page .*?)<|<h1>", page) == [("Crossing P799", "page 1 of 1")]
    whole = report(tmp_path, DATA / "line.xlsx", "--no-annex")
    assert "Track plan" in whole and "Annex:" not in whole
