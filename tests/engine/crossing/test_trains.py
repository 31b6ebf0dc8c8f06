"""Which trains are counted, and the settings for each route. 72 km/h are 20 m/s."""

import csv
import io
import re
from fractions import Fraction

import openpyxl
import pytest

import lp_calc
from lp_calc.engine.crossing.derivation import timing_step
from lp_calc.engine.crossing.shortfalls import shortfalls
from lp_calc.engine.station import chains
from lp_calc.output.views.settings import wording_of
from tests.sketches import LOOP, MAIN, crossing, signal
from tests.support import DATA, ROOT, calculate, codes, flat, run, station

FAULTS = ROOT / "tests" / "engine" / "crossing" / "faults" / "trains"


def fault(name):
    return FAULTS / f"{name}.yaml"


def settings(file):
    return run(file, "--json").json["settings"][0]


def signals(file):
    return {each["signal"]: each for each in settings(file)["signals"]}


def by_route(setting, *keys):
    return {(*r["routes"], r["calling_on"]): tuple(map(r.get, keys)) for r in setting["by_route"]}


def csv_rows(file, folder):
    run(file, "--csv", folder / "a.csv")
    return list(csv.DictReader(io.StringIO((folder / "a.csv").read_text("utf-8-sig"))))


def test_train_that_leaves_a_platform_with_no_signal():
    outcome = run(fault("no-exit-signal"), "--json")
    # From each track's point to the fouling point of V1.
    assert outcome.json["settings"][0]["unprotected"] == [
        {"track": "1", "direction": "rising", "from_km": 0.05, "to_km": 0.355},
        {"track": "2", "direction": "rising", "from_km": 0.166, "to_km": 0.355},
    ]
    first, second = outcome.json["warnings"]
    assert (outcome.status, first["code"], second["code"]) == (0, *["unprotected-start"] * 2)
    assert "track 2, km 0.166 to 0.355, towards rising km" in second["message"]


@pytest.mark.parametrize(("name", "stretches"), [("no-exit-signal", 2), ("bay", 0)])
def test_plan_hatches_each_stretch_and_explains_only_what_it_draws(name, stretches, tmp_path):
    run(fault(name), "--html", tmp_path / "a.html")
    report = (tmp_path / "a.html").read_text("utf-8")
    assert report.count("<g data-unprotected") == report.count(">P1 !<") == stretches
    assert ("hatched stretch" in report) == bool(stretches)
    assert "A dot is a switch." in report and "is a slip" not in report


def test_accepted_start_is_still_named_with_the_settings(write):
    text = fault("no-exit-signal").read_text().replace(": 36", ": 36, accept: unprotected-start")
    outcome = run(write("a.yaml", text))
    assert (outcome.status, outcome.err) == (0, "")
    assert "starts with no signal: track 1, km 0.050 to 0.355" in flat(outcome.out)


@pytest.mark.parametrize(
    ("name", "beyond"), [("siding-switch", "L1"), ("road-before-exit-signal", "L3")]
)
def test_signal_beyond_the_road_waits_all_of_tl(name, beyond, tmp_path):
    assert [signals(fault(name))[beyond][key] for key in ("tn_s", "beyond_road")] == [40, True]
    for row in csv_rows(fault(name), tmp_path):
        assert f"{beyond}: tn 40 s, beyond the road" in row["Settings: signals"]


def test_train_that_starts_at_a_terminus_is_served():
    # From V1's joint 680 m at 100 km/h take 24.48 s, and 15.52 s at 40 km/h are 172.4 m more.
    # L2, at km 0.220, stands before that point. From L1, 860 m take 30.96 s.
    found = settings(fault("terminus"))
    rising = [p for p in found["proposed"] if p["direction"] == "rising"]
    assert [(p["track"], p["km"], p["delay_s"]) for p in rising] == [("2", 0.227, 0)]
    assert [(s["signal"], s["tn_s"]) for s in found["signals"]] == [("L1", 10)]


def test_bay_needs_no_point():
    outcome = run(fault("bay"))
    assert (outcome.status, outcome.err, signals(fault("bay"))["L5"]["tn_s"]) == (0, "", 28)


@pytest.mark.parametrize("km", [10.6, 10.9])
def test_point_that_no_train_of_a_bay_needs(km):
    text = (
        fault("bay").read_text() + f"  - {{strike_in: P1, track: 5, at: {km}, direction: rising}}"
    )
    result = calculate(text)
    assert codes(result.findings) == []
    assert lp_calc.propose_strike_ins(result).installed[-1].verdict == "needless"


def test_point_for_some_routes_says_so_in_every_output(tmp_path):
    file = fault("points-for-routes")
    assert [each["routes"] for each in settings(file)["points"]] == [["L-L3"], ["L-L1"], []]
    shown = run(file, "--xlsx", tmp_path / "a.xlsx", "--html", tmp_path / "a.html").out
    cells = [c for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active.values for c in row]
    installed = csv_rows(file, tmp_path)[0]["Settings: installed points"]
    for output in (flat(shown), (tmp_path / "a.html").read_text("utf-8"), cells, installed):
        assert "only for L-L1" in output and "only for L-L3" in output


def test_diff_sees_the_routes_of_a_point(write):
    for_some = fault("points-for-routes")
    for_all = write(
        "a.yaml", for_some.read_text().replace("9.699", "9.701").replace(", routes: [L-L1]", "")
    )
    change = run("diff", for_all, for_some, "--json").json["settings"][0]
    assert (change["new"]["routes"], change["relaxed"]) == (["L-L1"], True)
    assert "– → only for L-L1" in flat(run("diff", for_all, for_some).out).replace("RELAXED ", "")
    assert lp_calc.diff(*map(lp_calc.calculate, (for_some, for_all))).must_change


def test_point_that_names_all_its_routes_is_not_relaxed(write):
    named = fault("timer-for-each-route")
    for_all = write("a.yaml", re.sub(r", routes: \[.*\]", "", named.read_text()))
    assert not run("diff", for_all, named, "--json").json["relaxed"]


def test_one_detector_has_a_timer_for_each_route(tmp_path):
    # 1550 m at 120 km/h take 46.5 s. Over track 3, 800 m of them at 50 km/h take 33.6 s more.
    file = fault("timer-for-each-route")
    rising, _ = settings(file)["points"]
    assert (rising["delay_s"], rising["lp_m"], rising["actual_m"]) == (6, 1334, 1550)
    assert by_route(rising, "delay_s") == {
        ("L-L1", "L1-S", False): (6,),
        ("L-L3", "L3-S", False): (40,),
    }
    shown = flat(run(file, "--xlsx", tmp_path / "a.xlsx").out)
    assert "– from L via L3 to S 40" in shown and "via L1" not in shown
    assert "– od L přes L3 k S 40" in flat(run(file, "--lang", "cs").out)
    rows = [
        [c for c in row if c] for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active.values
    ]
    assert ["P1", "strike-in point", "1", "rising", 9.7, "from L via L1 to S", 6] in rows
    differing = csv_rows(file, tmp_path)[0]["Settings that differ by route"]
    assert "km 9.700 on track 1, rising, from L via L3 to S: tzv 40 s" in differing


def test_signal_has_one_instruction_for_each_route():
    # From L, 1250 m at 120 km/h take 37.5 s, and 71.1 s over track 3.
    entry = signals(fault("timer-for-each-route"))["L"]
    assert (entry["tn_s"], entry["start_delay_s"]) == (3, None)
    assert by_route(entry, "tn_s", "start_delay_s") == {
        ("L-L1", "L1-S", False): (3, None),
        ("L-L3", "L3-S", False): (None, 31),
    }


def test_calling_on_is_a_route_of_its_own():
    entry = signals(DATA / "route.yaml")["L"]
    times = by_route(entry, "tn_s", "start_delay_s")
    assert times["L-L3", "L3-1S", False] == (entry["tn_s"], None) != (None, None)
    assert entry["start_delay_s"] is times["L-L3", "L3-1S", True][0] is None


def test_diff_names_a_route_whose_timer_alone_has_changed(write):
    old = fault("timer-for-each-route")
    new = write("a.yaml", old.read_text().replace("speed: 50", "speed: 60"))
    # 800 m take 9.6 s less.
    assert re.search("– from L.* 40 → 30 .*CHANGE ON", run("diff", old, new).out)
    there, back = (run("diff", *each, "--json").json for each in ((old, new), (new, old)))
    assert [(each["settings"][0]["relaxed"], each["must_change"]) for each in (there, back)] == [
        (False, True),
        (True, False),
    ]


def test_point_that_moves_inwards_onto_another_track_is_relaxed():
    changes = run("diff", fault("moved-before"), fault("moved"), "--json").json["settings"]
    assert [
        (c["old"]["track"], c["new"]["km"], c["relaxed"], c["must_change"]) for c in changes
    ] == [
        ("1", 10.15, True, False),
        ("B", 11.356, False, True),
    ]


def test_point_that_is_now_too_near_must_change_though_its_timer_stays():
    point = "strike_in: P1, track: 1, at: 10.2, direction: rising"
    old, new = (station(MAIN, crossing(11.003, time), point) for time in (40, 41))
    [change] = (each for each in lp_calc.diff(old, new).settings if not each.required)
    assert (change.must_change, change.relaxed, change.new.delay_s) == (True, False, 0)


def test_settings_say_that_tn_is_for_a_start_from_rest():
    assert signals(fault("rolling"))["L"]["from_rest"]
    shown = flat(run(fault("rolling")).out)
    assert "23 only from rest" in shown and "still rolling when the signal clears" in shown


@pytest.mark.parametrize("name", ["station.yaml", "junction.yaml", "line.xlsx"])
def test_first_run_gives_the_settings_that_the_proposed_points_would(name):
    result = lp_calc.calculate(DATA / name)
    assert result.warnings == ()
    for first, built in zip(
        result.settings, lp_calc.propose_strike_ins(result).settings, strict=True
    ):
        if not first.points:
            assert [{**vars(p), "proposed": False} for p in first.proposed] == [
                vars(p) for p in built.points
            ]
            assert first.signals == built.signals


def test_proposed_point_brings_its_start_delays():
    # Lp begins at km 10.200. The detector is 55 s from the road, and the signal 50 s.
    items = MAIN, "detector: D, track: 1, at: 9.9", signal("A", 1, 10, "block")
    [found] = station(*items, crossing(11.003, 40)).settings
    rising, _ = found.proposed
    assert (rising.km * 1000, rising.delay_s, rising.proposed) == (9900, 15, True)
    assert [(s.signal, s.start_delay_s) for s in found.signals] == [("A", 10)]


def test_proposal_that_has_too_many_ways_is_left_out_with_a_warning(monkeypatch):
    monkeypatch.setattr(chains, "MOST_PATHS", 2)
    items = *LOOP, signal("A", 1, 11.1, "block"), "detector: D, track: 1, at: 11.05"
    result = station(*items, crossing(12.003, 40))
    assert (codes(result.warnings), result.settings[0].proposed) == (["no-proposal"], ())


def test_proposed_point_serves_the_trains_that_start_with_no_signal():
    # Lp begins at km 10.800. From the detector on track 1, trains could start past the point.
    result = station(*LOOP[:4], "detector: D, track: 1, at: 10.6", crossing(11.603, 40))
    [found] = result.settings
    assert (found.proposed[0].km * 1000, found.unprotected) == (10800, ())


def test_point_that_is_too_near_gets_one_finding_for_all_its_trains():
    # 400 m from V2's joint take 20 s. In the other 20 s, 400 m on track 1 and 200 m on track 3.
    point = "strike_in: P1, track: 1, at: 10.8, direction: rising"
    [finding] = station(*LOOP, crossing(11.103, 40), point).findings
    assert "points at km 10.300 on track 1, km 10.500 on track 3" in finding.text()
    assert "at most 27 km/h" in finding.text()  # 300 m in 40 s


def test_point_past_a_platform_has_the_timer_of_the_trains_that_start_there():
    points = (f"strike_in: P1, track: 1, at: {km}, direction: rising" for km in (9, 10.8))
    [found] = station(*LOOP[:4], crossing(12.003, 40), *points).settings
    assert ([p.delay_s for p in found.points], found.unprotected) == ([110, 20], ())


def test_arithmetic_of_each_setting():
    def worked(setting):
        step = timing_step(setting.timing)
        return step.symbol, step.term.value, step.rounded

    [found] = lp_calc.calculate(fault("timer-for-each-route")).settings
    assert worked(found.points[0]) == ("tzv", Fraction("6.5"), 6)
    assert list(map(worked, found.signals[0].by_route)) == [
        ("tn", Fraction("2.5"), 3),
        ("tzv", Fraction("31.1"), 31),
    ]
    [found] = station(*LOOP, crossing(10.4, 29.5)).settings
    assert worked(found.signals[1]) == ("tn", Fraction("29.5"), 30)


def test_point_on_the_main_line_is_said_to_lie_before_the_branch():
    notes = {each.strike_in_note for each in lp_calc.calculate(DATA / "junction.yaml").approaches}
    assert "spouštěcí místo před začátkem odbočné trati (výh. V18, km 102,150 = 0,000)" in {
        each.text("cs") for each in notes if each
    }


def test_what_the_settings_lack_for_a_faster_train():
    # At 120 km/h over track 3 too: 46.5 s from the point, 37.5 s from L and 6.9 s from L3.
    def faster(run):
        return tuple(p._replace(speed=120) for p in run.pieces) if "L3-S" in run.routes else None

    [found] = lp_calc.calculate(fault("timer-for-each-route")).settings
    lacking = [(s.timing.kind, s.missing_s, s.fixed_missing_s) for s in shortfalls(found, faster)]
    assert lacking == [
        ("timer", Fraction("33.5"), 0),
        ("start_delay", Fraction("33.5"), 0),
        ("tn", Fraction("3.1"), Fraction("3.1")),
    ]


def test_variant_route_is_worded_with_its_switch():
    items = MAIN, *LOOP[1:4], signal("L-1", 1, 10, "entry"), signal("X", 1, 10.8, "route")
    point = "strike_in: P1, track: 1, at: 9, direction: rising"
    result = station(*items, crossing(10.753, 20), point)
    assert [wording_of(each).text("cs") for each in result.settings[0].points[0].by_route] == [
        "od L-1 k X",
        "od L-1 k X (přes výh. V1)",
    ]
