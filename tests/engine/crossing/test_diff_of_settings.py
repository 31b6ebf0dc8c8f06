"""lpcalc diff: the inputs and the settings that changed, and what was relaxed."""

import pytest

import lp_calc
from lp_calc.engine.crossing import changed_inputs
from tests.engine.crossing.revisions import other_changes
from tests.sketches import LOOP, MAIN, crossing, signal, switch
from tests.support import DATA, ROOT, flat, listed, run

FAULTS = ROOT / "tests" / "engine" / "crossing" / "faults"
POINT = "strike_in: P1, track: 1, at: 9, direction: rising"
# The edge is at km 11. The point's timer is 40 s; L has tn 10 s, and towards L3 a start delay.
STATION = listed("station", [*LOOP, crossing(11.003, 60), POINT])


@pytest.fixture
def diff(write):
    def of(typed, retyped, *options, old=STATION):
        assert typed in old
        files = write("old.yaml", old), write("new.yaml", old.replace(typed, retyped))
        return run("diff", *files, *options)

    return of


def settings(outcome):
    def name(each):
        return (each["old"] or each["new"]).get("signal", "point")

    return {name(each): each["relaxed"] for each in outcome.json["settings"]}


def test_tn_of_a_new_route_is_named():
    files = FAULTS / "hidden-tn-before.yaml", FAULTS / "hidden-tn.yaml"
    assert "signal L3 3 rising 11.030 32 CHANGE ON SITE, new" in flat(run("diff", *files).out)
    assert "L3: 32" in run("diff", *files).out
    data = run("diff", *files, "--json").json
    assert [(each["old"], each["new"]["tn_s"]) for each in data["settings"]] == [(None, 32)]
    assert (data["relaxed"], run("diff", *files[::-1], "--json").json["relaxed"]) == (False, True)


def test_changed_input_has_its_old_and_new_value_and_its_line(diff):
    edit = "L3, track: 3, at: 10.6", "L3, track: 3, at: 10.5"
    [change] = diff(*edit, "--json").json["inputs"]
    assert change == {
        "kind": "signal",
        "name": "L3",
        "key": "at",
        "track": None,
        "old": 10.6,
        "new": 10.5,
        "line": 9,
    }
    shown = flat(diff(*edit).out)
    assert "signal L3 at 10.600 10.500 line 9" in shown
    assert "signal L3 3 rising 10.600 → 10.500 35 → 25 RELAXED" in shown
    assert shown.index("Inputs") < shown.index("Settings") < shown.index("Approaches")


@pytest.mark.parametrize(
    ("typed", "retyped", "expected"),
    [
        ("at: 9,", "at: 9.1,", {"point": True}),  # inwards, though its timer falls
        ("at: 9,", "at: 9.001,", {"point": True}),
        ("at: 9,", "at: 8.999,", {"point": False}),  # outwards, with the same timer
        ("at: 9,", "at: 8.9,", {"point": True}),  # a longer timer
        ("time: 60", "time: 61", dict.fromkeys(("point", "L", "L1", "L3"), False)),
        ("time: 60", "time: 59", dict.fromkeys(("point", "L", "L1", "L3"), True)),
        (f"  - {{{POINT}}}\n", "", {"point": True}),
        ("L1, track: 1, at: 10.6", "L1, track: 1, at: 10.62", {"L1": False}),
        ("L3, track: 3, at: 10.6", "L3, track: 3, at: 10.599", {}),
        (
            "at: 9, direction: rising",
            f"at: 9, direction: rising}}\n  - {{{POINT.replace('9', '9.5')}",
            {"point": False},
        ),
    ],
)
def test_what_is_relaxed(diff, typed, retyped, expected):
    outcome = diff(typed, retyped, "--json")
    assert settings(outcome) == expected
    assert outcome.json["relaxed"] == any(expected.values())
    assert ("RELAXED marks" in diff(typed, retyped).out) == any(expected.values())


@pytest.mark.parametrize(
    ("old_km", "new_km", "relaxed"),
    [(10, 9.9, True), (10, 10.1, False), (10.1, 10.3, False), (10.3, 10.1, True)],
)
def test_start_delay_that_grows_or_takes_the_place_of_a_tn(diff, old_km, new_km, relaxed):
    old = listed("station", [MAIN, signal("A", 1, old_km), crossing(11.003, 40), POINT])
    outcome = diff(f"at: {old_km},", f"at: {new_km},", "--json", old=old)
    assert settings(outcome) == {"A": relaxed}


def test_point_that_starts_no_warning_can_go(diff):
    idle = f"  - {{{POINT.replace('9', '9.5')}}}\n"
    assert settings(diff(idle, "", "--json", old=STATION + idle)) == {"point": False}


def test_shorter_lp_and_lost_approach_are_relaxed(diff):
    shorter = diff("line_speed: 36", "line_speed: 30", "--json").json["approaches"]
    assert [(each["routes"][-1], each["relaxed"]) for each in shorter] == [("L3-S", True)]
    lost = diff("station:\n", "station:\n  - {route: L3-S, excluded: closed}\n", "--json").json
    assert [(each["new"], each["relaxed"]) for each in lost["approaches"]] == [(None, True)]
    assert lost["inputs"] == [
        {
            "kind": "route",
            "name": "L3-S",
            "key": None,
            "track": None,
            "old": None,
            "new": {"excluded": "closed"},
            "line": 3,
        }
    ]


def ranges(*speeds):
    items = (f"line_speed: {v}, track: 1, from: {km}, to: {km + 1}" for km, v in speeds)
    return listed("station", [MAIN, *items, crossing(14, 40)])


def test_nameless_items_are_paired_by_their_likeness(write, monkeypatch):
    files = (
        write("a.yaml", ranges((6, 50), (8, 60), (10, 70))),
        write("b.yaml", ranges((8, 65), (10, 70))),
    )
    changes = run("diff", *files, "--json").json["inputs"]
    assert [(each["key"], each["old"], each["new"]) for each in changes] == [
        ("line_speed", 60, 65),
        (None, {"line_speed": 50, "from": 6, "to": 7, "track": "1"}, None),
    ]
    assert "No length, strike-in point, delay or route has changed." in run("diff", *files).out
    monkeypatch.setattr(changed_inputs, "_MOST_COMPARED", 1)
    assert [each["old"] for each in run("diff", *files, "--json").json["inputs"]][:2] == [50, 6]


def test_value_for_one_track_of_a_skew_road(diff):
    old = (DATA / "junction.yaml").read_text("utf-8")
    [change] = diff("2: 102.354", "2: 102.345", "--json", old=old).json["inputs"]
    assert (change["name"], change["track"], change["new"]) == ("P910", "2", 102.345)


@pytest.mark.parametrize("name", ["station.yaml", "junction.yaml", "route.yaml"])
def test_design_and_its_workbook_do_not_differ(name, tmp_path):
    lp_calc.convert(DATA / name, tmp_path / "a.xlsx", "cs")
    revision = lp_calc.diff(*map(lp_calc.calculate, (DATA / name, tmp_path / "a.xlsx")))
    assert (revision.inputs, revision.has_changes) == ((), False)


def test_input_of_a_workbook_is_named_by_its_cell(write, tmp_path):
    lp_calc.convert(write("b.yaml", STATION.replace("time: 60", "time: 61")), tmp_path / "b.xlsx")
    [change] = run("diff", write("a.yaml", STATION), tmp_path / "b.xlsx", "--json").json["inputs"]
    assert (change["sheet"], change["cell"][1:]) == ("Crossings", str(change["line"]))


def test_delay_that_has_come_to_depend_on_the_ssp(diff):
    # Between V1 and V2 trains could run at 20 m/s, but one restriction holds them to 10 m/s.
    slow = ", straight_speed: 36"
    items = [
        MAIN,
        *(f"track: {name}, to: 9.9, line_speed: 36, train_routes: false" for name in "AB"),
        switch("V1", 1, 9.2, 9.25, f"to_track: A{slow}"),
        switch("V2", 1, 9.5, 9.55, "to_track: B, straight_speed: 72"),
        signal("L", 1, 9.1, "entry"),
        signal("L1", 1, 10),
        crossing(11.003, 40),
        POINT,
    ]
    old = listed("station", items)
    new = old.replace(", straight_speed: 72", slow)
    [change] = diff(", straight_speed: 72", slow, "--json", old=old).json["approaches"]
    assert [change[side]["delays_depend_on_ssp"] for side in ("old", "new")] == [False, True]
    assert "delays now depend on the SSP" in other_changes(old, new)
    assert "delays no longer depend on the SSP" in other_changes(new, old)


def test_report_of_the_changes(diff, tmp_path):
    diff("signal: L3,", "signal: <b>,", "--html", tmp_path / "a.html")
    report = (tmp_path / "a.html").read_text("utf-8")
    assert all(each in report for each in ("signal &lt;b&gt;", "RELAXED", "old.yaml", "SHA-256"))


def test_required_point_that_moves_inwards_with_its_road(diff):
    old = listed("station", [MAIN, crossing(11.003, 40)])
    changes = diff("11.003", "11.603", "--json", old=old).json["settings"]
    assert [(c["kind"], c["old"]["km"], c["new"]["km"], c["relaxed"]) for c in changes] == [
        ("required_point", 10.2, 10.8, True),
        ("required_point", 11.806, 12.406, False),
    ]
    assert "proposed point 1 rising 10.200 → 10.800" in flat(diff("11.003", "11.603", old=old).out)


@pytest.mark.parametrize(
    ("sides", "relaxed"), [(("before", "after"), True), (("after", "before"), False)]
)
def test_point_that_moves_to_the_other_side_of_a_jump(diff, sides, relaxed):
    jump = "km_change: 9.005, continues_as: 8.995, track: 1"
    # 10 m make no second of the timer.
    old = listed("station", [MAIN, jump, crossing(11.003, 40), f"{POINT}, km_side: {sides[0]}"])
    assert settings(diff(*sides, "--json", old=old)) == {"point": relaxed}
    assert f"{sides[0]} the km" in flat(diff(*sides, old=old).out)


@pytest.mark.parametrize(
    ("old", "typed", "retyped", "relaxed"),
    [
        (STATION, "at: 9,", "at: 9.001,", True),  # only the point is nearer
        (STATION, "L1, track: 1, at: 10.6", "L1, track: 1, at: 10.5", True),  # only a tn is shorter
        (STATION, "L1, track: 1, at: 10.6", "L1, track: 1, at: 10.62", False),
        (listed("station", [MAIN, crossing(11.003, 40)]), "time: 40", "time: 39", True),
    ],
)
def test_each_reason_alone_relaxes_an_approach(diff, old, typed, retyped, relaxed):
    data = diff(typed, retyped, "--json", old=old).json
    assert data["approaches"][0]["relaxed"] == relaxed
    assert {each["crossing"] for each in data["settings"]} == {"P1"}
