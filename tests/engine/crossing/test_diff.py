"""lpcalc diff."""

from tests.engine.crossing.layouts import loop_station, point, road, signal
from tests.engine.crossing.revisions import other_changes
from tests.support import CASES, flat, listed, run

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


def test_only_the_signal_delays_that_changed_are_shown(write):
    old = CASES / "one-switch.yaml"
    new = write("new.yaml", old.read_text().replace("approach_time: 40", "approach_time: 41"))
    assert "40 → 41 L: 18 → 19" in flat(run("diff", old, new).out)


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


def changes(write, old, new):
    return run("diff", write("old.yaml", old), write("new.yaml", new), "--json").json


def test_one_metre_more_is_longer_and_a_moved_point_is_not(write):
    old = (CASES / "strike-in.yaml").read_text()
    longer = changes(write, old, old.replace("time: 30", "time: 30.03"))
    assert [(each["lp_change_m"], each["longer"]) for each in longer["governing"]] == [(1, True)]
    [moved] = changes(write, old, old.replace("8.800", "8.700"))["approaches"]
    assert (moved["longer"], moved["old"]["actual_m"], moved["new"]["actual_m"]) == (
        False,
        1200,
        1300,
    )


def test_renamed_crossing_goes_and_comes(write):
    old = (CASES / "open-line.yaml").read_text()
    found = changes(write, old, old.replace("P1", "P2"))["governing"]
    assert [(c["crossing"], bool(c["old"]), bool(c["new"]), c["longer"]) for c in found] == [
        ("P2", False, True, False),
        ("P1", True, False, False),
    ]


def test_calling_on_approach_is_compared_with_its_own_kind(write):
    # Both groups are less than 500 m before L1. 100 m more at 160 km/h, not 40, gain 75 m.
    old = (CASES / "calling-on-500m.yaml").read_text()
    [change] = changes(write, old.replace("10.700", "10.800"), old)["approaches"]
    assert (change["calling_on"], change["lp_change_m"]) == ("L", 75)


def test_approach_that_becomes_outermost(write):
    old, new = (listed("station", (*loop_station(), road(11.5, time))) for time in (60, 59.95))
    [slow] = [c for c in changes(write, old, new)["approaches"] if "L3-S" in c["routes"]]
    assert (slow["old"]["outermost"], slow["new"]["outermost"]) == (False, True)
    assert (other_changes(old, new), other_changes(new, old)) == (
        {"now outermost"},
        {"no longer outermost"},
    )


def test_start_delay_and_longest_warning(write):
    def design(signal, length):
        at = road(11.5, 60, f", slowest_speed: 36, train_length: {length}")
        items = *loop_station(), at, point(1, 9.5)
        return listed("station", items).replace("at: 10,", f"at: {signal},")

    old, new = design(10, 94), design(9.9, 194)
    found = changes(write, old, new)["governing"][0]
    # From L, 1500 m and 1600 m at 20 m/s. From the point, 2000 m at 10 m/s, less a tzv of 40 s.
    assert [(found[s]["start_delays"], found[s]["longest_warning_s"]) for s in ("old", "new")] == [
        ([{"signal": "L", "delay_s": 15}], 170),
        ([{"signal": "L", "delay_s": 20}], 180),
    ]
    assert {"start at L: 15 → 20 s", "longest warning 170 → 180 s"} <= other_changes(old, new)


def test_longer_of_two_runs_over_the_same_routes_is_compared(write):
    # Up to V3 a train keeps the speed at which it reached A: 20 m/s, or 10 from track 3.
    items = (
        *loop_station()[:-1],
        signal("A", 1, 11.1),
        "track: 4, to: 12, line_speed: 36",
        "switch: V3, track: 1, joint: 11.5, fouling: 11.56, speed: 36, straight_speed: 36, "
        "to_track: 4",
    )
    old, new = (write(f"{t}.yaml", listed("station", [*items, road(11.7, t)])) for t in (23, 25))
    changes = run("diff", old, new, "--json").json["approaches"]
    [change] = [each for each in changes if each["direction"] == "rising"]
    # The last 200 m take 13 s.
    assert (change["old"]["lp_m"], change["new"]["lp_m"]) == (400, 440)
