"""What to build at a crossing. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

import lp_calc
from tests.sketches import LOOP, MAIN, STUB, crossing, facts, point, signal, switch
from tests.support import DATA, ROOT, codes, flat, listed, route, run, station
from tests.support import crossing as route_crossing

FAULTS = ROOT / "tests" / "engine" / "crossing" / "faults"


def points(result):
    return [(p.track, float(p.km), p.direction, p.delay_s) for p in result.settings[0].points]


def signals(result):
    return {s.signal: (s.tn_s, s.start_delay_s, s.beyond_road) for s in result.settings[0].signals}


def beyond(result):
    return {name: tn for name, (tn, _, is_beyond) in signals(result).items() if is_beyond}


@pytest.mark.parametrize("command", [[], ["strike-ins"]])
def test_tn_of_a_row_that_is_left_out(command):
    file = FAULTS / "hidden-tn.yaml"
    assert "signal L3 3 rising 11.030 32" in flat(run(*command, file).out)
    [settings] = run(*command, file, "--json").json["settings"]
    wanted = {"signal": "L3", "tn_s": 32, "start_delay_s": None, "beyond_road": False}
    assert any(wanted.items() <= each.items() for each in settings["signals"])


def test_point_at_a_joint_is_one_point():
    file = FAULTS / "point-at-joint.yaml"
    data = run(file, "--json").json
    [only] = data["settings"][0]["points"]
    assert {"track": "1", "km": 10, "direction": "rising", "delay_s": 3}.items() <= only.items()
    rising = [each for each in data["approaches"] if each["direction"] == "rising"]
    assert [(a["track"], a["installed_km"], a["smallest_delay_s"]) for a in rising] == [
        ("B", 10, 3),
        ("1", 10, 3),
    ]
    [installed] = run("strike-ins", file, "--json").json["installed"]
    assert (installed["track"], installed["km"], installed["smallest_delay_s"]) == ("1", 10, 3)


#  1 ──────V1────────╂──    Track 1's trains take 50 s from the joint, and B's 100 s.
#  B        ╲────────╂──
BRANCH = [
    MAIN,
    "track: B, from: 0, to: 5, line_speed: 36",
    switch("V1", 1, 10, 10.05, "to_track: B, continues_as: 0"),
    "crossing: P1, tracks: [1, B], at: {1: 11.003, B: 1.003}, width: 6, approach_time: 40",
]


def test_point_typed_on_the_branch_at_the_joint_is_met_by_the_main_tracks_trains():
    result = station(*BRANCH, point(0, "B"), point(10.1))
    assert points(result) == [("B", 0, "rising", 10), ("1", 10.1, "rising", None)]
    assert result.findings == ()


def test_point_at_a_trailing_joint_is_met_from_both_legs():
    # From V2's joint, 1300 m at 20 m/s.
    result = station(*LOOP, crossing(12.003, 40), point(10.7, 3))
    assert (points(result), result.findings) == ([("3", 10.7, "rising", 25)], ())


def test_items_on_both_tracks_of_a_joint_are_one_point():
    items = point(0, "B"), point(10, more=", routes: [(1 from)-(1 to)]")
    result = station(*BRANCH, *items)
    assert points(result) == [("B", 0, "rising", 10)]
    assert [e.smallest_delay_s for e in lp_calc.propose_strike_ins(result).installed] == [10, 10]


def test_items_on_two_tracks_end_to_end_are_one_point():
    result = station(
        "track: 1, from: 5, to: 10, line_speed: 72",
        "track: 2, from: 0, to: 4, line_speed: 72",
        "km_change: 10, track: 1, to_track: 2, continues_as: 4",
        crossing(2.997, 40, "[2]"),
        "strike_in: P1, track: 2, at: 4",
        point(10),
    )
    assert points(result) == [("2", 4, "falling", 10)]


def test_points_at_one_kilometre_on_either_side_of_a_jump_are_two():
    result = station(
        MAIN,
        "km_change: 10, continues_as: 9.5, track: 1",
        signal("L1", 1, 9.9, more=", km_side: before"),
        crossing(11.003, 40),
        point(9.8, more=", km_side: after"),
        point(9.8, more=", km_side: before"),
    )
    # 1200 m and 1700 m from the edge.
    data = lp_calc.to_dict(result)["settings"][0]["points"]
    assert {each["km_side"]: each["delay_s"] for each in data} == {"after": 20, "before": 45}


def test_needless_point_says_which_timer_must_change():
    file = FAULTS / "needless-timer.yaml"
    keys = ("km", "verdict", "smallest_delay_s", "smallest_delay_after_s")
    installed = run("strike-ins", file, "--json").json["installed"]
    # 1500 m, 1400 m and 1394 m at 120 km/h take 45 s, 42 s and 41.82 s.
    assert [tuple(each[key] for key in keys) for each in installed] == [
        (9.7, "needless", 5, None),
        (9.8, "needed", 35, 2),
        (12.6, "needed", 1, 1),
    ]
    shown = flat(run("strike-ins", file).out)
    assert shown.count("Without the needless") == 1
    assert "the timer of P1 at km 9.800 on track 1 must fall from 35 s to 2 s" in shown


def test_timers_are_those_for_when_all_the_needless_points_are_gone():
    outer = point(9, more=", routes: [L-L1]")
    result = station(*LOOP, crossing(11.003, 40), outer, point(9.5), point(9.6))
    installed = lp_calc.propose_strike_ins(result).installed
    assert [(each.verdict, each.smallest_delay_after_s) for each in installed] == [
        ("needless", None),
        ("needed", 35),  # 1500 m
        ("needless", None),
    ]


def test_point_that_a_starting_train_meets_first_is_needed():
    file = FAULTS / "starting-trains.yaml"
    result = lp_calc.calculate(file)
    # 2600 m and 1350 m at 120 km/h take 78 s and 40.5 s.
    assert points(result) == [("1", 9.9, "rising", 38), ("1", 11.15, "rising", 0)]
    installed = lp_calc.propose_strike_ins(result).installed
    assert [each.verdict for each in installed] == ["needless", "needed"]
    assert codes(result.warnings) == ["one-direction"]
    assert codes(lp_calc.propose_strike_ins(result).warnings) == ["one-direction"]


@pytest.mark.parametrize(
    ("kind", "inner", "verdicts", "timer"),
    [
        ("route", 10.2, ["needless", "needed"], 0),
        ("exit", 10, ["needless", "needed"], 10),  # level with the signal
        ("exit", 9.999, ["needed", "needless"], None),
        ("exit", 10.201, ["needed", "needless"], None),  # too near: the start delay serves
        ("entry", 10.2, ["needed", "needless"], None),
        ("block", 10.2, ["needed", "needless"], None),
    ],
)
def test_trains_begin_at_exit_and_route_signals(kind, inner, verdicts, timer):
    result = station(MAIN, signal("A", 1, 10, kind), crossing(11.003, 40), point(9), point(inner))
    assert [each.verdict for each in lp_calc.propose_strike_ins(result).installed] == verdicts
    assert [each[3] for each in points(result)] == [60, timer]
    assert (signals(result), result.findings) == ({"A": (None, 10, False)}, ())


def test_signal_has_its_largest_tn_and_then_no_start_delay():
    # From L: 1000 m at 20 m/s, or 400 m of them and 600 m at 10 m/s. From L3: 100 m and 300 m.
    result = station(*LOOP, crossing(11.003, 60), point(9))
    assert signals(result) == {
        "L": (10, None, False),
        "L1": (40, None, False),
        "L3": (35, None, False),
    }


def test_route_file_has_settings_too():
    result = route(
        "line_speed: 72, at: 15",
        "strike_in: P1, at: 12",
        "signal: S, at: 11.9, kind: entry",
        "signal: S1, at: 11.2, kind: exit",
        route_crossing(10.994, 40),
    )
    assert points(result) == [(None, 12, "falling", 10)]
    assert signals(result) == {"S": (None, 5, False), "S1": (30, None, False)}
    assert [(float(s.km), s.direction) for s in result.settings[0].signals] == [
        (11.9, "falling"),
        (11.2, "falling"),
    ]
    assert (result.warnings, result.settings[0].required) == ((), ())


def test_road_on_a_station_track():
    result = lp_calc.calculate(FAULTS / "road-on-station-track.yaml")
    assert beyond(result) == dict.fromkeys(("L1", "L3", "S1", "S3"), 40)
    shown = flat(run(FAULTS / "road-on-station-track.yaml").out)
    assert "signal L3 3 rising 11.030 40 beyond the road" in shown
    assert "This is lpcalc's own reading." in shown


def test_signal_beyond_a_road_needs_no_route_to_it():
    assert beyond(lp_calc.calculate(FAULTS / "departures-only.yaml"))["L3"] == 40


def test_signal_beyond_a_road_needs_a_route_from_it():
    excluded = "route: L3-S, excluded: arrivals only"
    assert beyond(station(*LOOP, crossing(10.4, 30, "[1, 3]"), excluded)) == {"L1": 30}


OPPOSING = signal("S1", 1, 10.3, direction="falling")


@pytest.mark.parametrize(
    ("edge", "more", "waits"),
    [
        (10.151, [], True),  # past the last switch
        (10.15, [], False),
        (10.301, [OPPOSING], True),
        (10.3, [OPPOSING], False),
        (10.2, [signal("Sc", 1, 10.3, "route", "falling")], True),  # it only divides the track
        (10.2, [signal("Sb", 1, 10.3, "block", "falling")], True),
        (10.2, [signal("S1", 1, 10.6, direction="falling")], True),  # back to back with L1
        (10.35, [OPPOSING, signal("Sc", 1, 10.5, "route", "falling")], True),
        (10.06, [OPPOSING, signal("Sc", 1, 10.05, "route", "falling")], False),
        (
            10.35,
            [OPPOSING, "track: 5, to: 14, line_speed: 36", switch("V5", 1, 10.4, 10.45, 5)],
            True,
        ),
    ],
)
def test_where_the_station_track_begins(edge, more, waits):
    result = station(*LOOP, crossing(round(edge + 0.003, 3), 30), *more)
    assert ("L1" in beyond(result)) == waits


def test_no_train_stands_before_an_entry_signals_road():
    assert beyond(station(*LOOP, crossing(9.5, 30))) == {}


#  Z5 ┤──╂── L5 ─╮
#  1 ─────────── V5 ──


def test_signal_beyond_the_road_holds_a_train_from_a_buffer_stop():
    result = station(*STUB)
    assert (beyond(result), result.findings) == ({"L5": 30}, ())
    assert (8, "track-end", "P1", "Z5", ("L5 30 s",)) in facts(result.notes)
    assert [each.direction for each in result.settings[0].required] == ["falling"]


def test_opposing_signal_at_the_buffer_stop_only_divides_the_station_track():
    result = station(*STUB, signal("Sc5", 5, 10.005, "route", "falling"))
    assert (beyond(result)["L5"], result.findings) == (30, ())


def test_train_from_a_buffer_stop_outside_the_station_track_has_no_signal():
    throat = "track: 7, to: 15, line_speed: 36", switch("V7", 5, 10.02, 10.05, 7)
    stub = [*STUB[:-1], STUB[-1].replace("not_on: [1]", "not_on: [1, 7]")]
    result = station(*stub, *throat, signal("S5", 5, 10.06, direction="falling"))
    assert (beyond(result)["L5"], result.findings) == (30, ())
    places = result.settings[0].unprotected
    assert [(p.track, float(p.from_km), float(p.to_km)) for p in places] == [("5", 10, 10.02)]


def test_crossing_that_only_standing_trains_pass(write):
    closed = "route: Z5-L5, excluded: shunting", "route: (1 to)-Z5, excluded: shunting"
    result = station(*STUB, *closed)
    assert (result.approaches, beyond(result)) == ((), {"L5": 30})
    file = write("a.yaml", result.design.source.content)
    for command in ([], ["strike-ins"]):
        shown = flat(run(*command, file).out)
        assert "signal L5 5 rising 10.400 30" in shown and "no crossing" not in shown


@pytest.mark.parametrize(
    ("options", "crossings"),
    [
        (["--crossing", "P1"], ["P1"]),
        (["--crossing", "P2"], ["P2"]),
        (["--track", "1"], ["P2", "P1"]),
    ],
)
def test_filter_keeps_a_crossing_that_has_no_approach(options, crossings, write):
    closed = "route: Z5-L5, excluded: shunting", "route: (1 to)-Z5, excluded: shunting"
    file = write("a.yaml", listed("station", [*STUB, *closed, crossing(12, 30, name="P2")]))
    assert [
        each["crossing"] for each in run(file, "--json", *options).json["settings"]
    ] == crossings
    assert run(file, "--track", "9").status == 2


def test_points_for_one_direction_only():
    road, falling = crossing(11.003, 40), "strike_in: P1, track: 1, at: 12"
    assert codes(station(MAIN, road, point(10)).warnings) == ["one-direction"]
    assert "towards falling km" in station(MAIN, road, point(10)).warnings[0].text()
    assert codes(station(MAIN, f"{road}, accept: one-direction", point(10)).accepted) == [
        "one-direction"
    ]
    assert station(MAIN, road, point(10), falling).warnings == station(MAIN, road).warnings == ()


def test_trains_from_a_buffer_stop_need_no_point():
    result = station(*STUB, "strike_in: P1, track: 1, at: 11")
    assert "one-direction" not in codes(result.warnings)


def test_filter_never_narrows_a_crossings_settings():
    whole = run(DATA / "station.yaml", "--json").json["settings"]
    narrowed = run(DATA / "station.yaml", "--json", "--crossing", "P802", "--route", "L-L3")
    assert narrowed.json["settings"] == whole[1:]


def test_default_output_lists_all_that_is_to_be_built():
    shown = flat(run(DATA / "station.yaml").out)
    # P801's edge is at km 40.153. S2: 627 m at 100 km/h and 85 m at 60 km/h take 27.67 s of 36 s.
    for row in (
        "proposed point 2 falling 41.004 851 851 0",
        "signal S2 2 falling 40.865 9",
        "strike-in point 1 rising 40.300 1276 1396.5 4",
        "strike-in point 3 rising 41.000 696.5 starts no warning",
        "signal L2 2 rising 41.440 34",
    ):
        assert shown.index(row) < shown.index("Approaches")


def test_order_is_rising_first_then_by_track_and_in_the_order_of_travel():
    falling = [f"strike_in: P1, track: 1, at: {km}, direction: falling" for km in (12, 13)]
    result = station(*LOOP, crossing(11.503, 60), *falling, point(10.2, 3), point(9.5), point(9))
    assert [each[:3] for each in points(result)] == [
        ("1", 9, "rising"),
        ("1", 9.5, "rising"),
        ("3", 10.2, "rising"),
        ("1", 13, "falling"),
        ("1", 12, "falling"),
    ]
    assert list(signals(station(*LOOP, crossing(10.803, 20)))) == ["L1", "L3", "S"]


def test_settings_of_a_crossing_in_a_place_past_a_jump():
    items = [signal("L1", 1, 9.9, more=", km_side: after"), crossing(10.203, 40)]
    place = f"place: Borek, items: [{', '.join(f'{{{each}}}' for each in items)}]"
    [found] = station(MAIN, "km_change: 10, continues_as: 9.8, track: 1", place).settings
    assert (found.crossing, found.place, found.approach_time_s) == ("Borek P1", "Borek", 40)
    assert [(s.signal, s.km_side, s.tn_s) for s in found.signals] == [("Borek L1", "after", 25)]
    assert [(float(p.km), p.distance_m) for p in found.required] == [(9.6, 800), (11.006, 800)]


def test_first_point_of_a_starting_train_is_needed_though_a_later_one_would_serve():
    # L3's trains need km 10.150, which would serve L1's too.
    result = station(
        MAIN,
        "track: 3, from: 8, line_speed: 72",
        switch("V1", 1, 10.14, 10.1, 3, 72),
        signal("L1", 1, 10),
        signal("L3", 3, 10),
        crossing(11.003, 40),
        *map(point, (9, 10.05, 10.15)),
    )
    installed = lp_calc.propose_strike_ins(result).installed
    assert [each.verdict for each in installed] == ["needless", "needed", "needed"]
