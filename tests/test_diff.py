"""lpcalc diff."""

from tests.support import CASES, flat, run

STATION = (CASES / "station.yaml").read_text("utf-8")


def test_same_file_has_no_changes():
    outcome = run("diff", CASES / "station.yaml", CASES / "station.yaml")
    assert (
        outcome.status,
        "No length, strike-in point, delay or route has changed." in outcome.out,
    ) == (0, True)


def test_longer_lp_stands_out_with_its_strike_in_point_and_delay(write):
    old = CASES / "strike-in.yaml"
    new = write("new.yaml", old.read_text().replace("approach_time: 30", "approach_time: 33"))
    assert "LONGER by 100 m 1000 → 1100 9.000 → 8.900 30 → 33 6 → 3" in flat(
        run("diff", old, new).out
    )
    assert "shorter by 100 m" in flat(run("diff", new, old).out)
    [change] = run("diff", old, new, "--json").json["approaches"]
    assert (change["lp_change_m"], change["longer"], change["new"]["delay_s"]) == (100, True, 3)


def test_routes_that_came_and_went(write):
    new = write("new.yaml", STATION + "  - {route: L4-2S, excluded: lifted}\n")
    gone = run("diff", CASES / "station.yaml", new, "--json").json
    came = run("diff", new, CASES / "station.yaml", "--json").json
    assert (gone["routes_removed"], gone["routes_added"], came["routes_added"]) == (
        ["L4-2S"],
        [],
        ["L4-2S"],
    )
    assert gone["governing"] == []
    assert {
        (each["routes"][-1], each["old"]["lp_m"], each["new"]) for each in gone["approaches"]
    } == {("L4-2S", 1578, None)}


def test_approach_is_recognised_when_it_reaches_over_another_route(write):
    new = write("new.yaml", STATION.replace("approach_time: 52.5", "approach_time: 20"))
    changes = run("diff", new, CASES / "station.yaml", "--json").json["approaches"]
    assert all(each["old"] and each["longer"] for each in changes if not each["calling_on"])
    assert {"old": 889, "new": 2334} in [
        {side: each[side]["lp_m"] for side in ("old", "new")}
        for each in changes
        if not each["calling_on"]
    ]
