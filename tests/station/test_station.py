"""Route finding. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lp_calc
from lp_calc.core.source import Source
from lp_calc.crossing.findings import route_label
from lp_calc.formats.design_file import read_design
from lp_calc.station import chains
from lp_calc.views.as_route_file import as_route_file
from tests.support import (
    CASES,
    DATA,
    calculate,
    codes,
    errors_of,
    flat,
    listed,
    run,
    speeds,
    station,
    texts,
)
from tools.generated_stations import line_of_stations

MAIN = "track: 1, from: 5, to: 15, line_speed: 72"
SECOND = "track: 2, from: 5, to: 15, line_speed: 72"


def signal(name, track, at, kind="exit", direction="rising", more=""):
    return f"signal: {name}, track: {track}, at: {at}, kind: {kind}, direction: {direction}{more}"


def crossing(at, time, tracks="[1]", name="P1"):
    return f"crossing: {name}, tracks: {tracks}, at: {at}, width: 6, approach_time: {time}"


def crossover(a, b, tracks, start, end, speed=36):
    return [
        f"switch: {a}, track: {tracks[0]}, joint: {start:.3f}, fouling: {start + 0.06:.3f}, "
        f"speed: {speed}, to_switch: {b}",
        f"switch: {b}, track: {tracks[1]}, joint: {end:.3f}, fouling: {end - 0.06:.3f}, speed: "
        f"{speed}, to_switch: {a}",
    ]


#          ┌──── 3 ── L3 ──┐
#  ── L ── V1 ── 1 ── L1 ── V2 ── P1 ── S ──
LOOP = [
    MAIN,
    "track: 3, line_speed: 36",
    "switch: V1, track: 1, joint: 10.1, fouling: 10.15, speed: 36, to_track: 3",
    "switch: V2, track: 1, joint: 10.7, fouling: 10.65, speed: 36, to_track: 3",
    signal("L", 1, 10, "entry"),
    signal("L1", 1, 10.6),
    signal("L3", 3, 10.6),
    signal("S", 1, 11, "entry", "falling"),
]


def rising(result):
    return {(a.track, a.routes): a.lp_m for a in result.approaches if a.direction == "rising"}


def route_names(*items):
    design = read_design(Source("input.yaml", listed("station", items).encode()))
    return [each.name for each in lp_calc.routes(design)]


def test_routes_are_chained_back_as_far_as_tl_reaches():
    assert rising(station(*LOOP, crossing(10.803, 20))) == {
        ("1", ("L-L1", "L1-S")): 400,
        ("1", ("L-L3", "L3-S")): 250,  # 100 m in 5 s, then 15 s at 10 m/s
    }
    assert rising(station(*LOOP, crossing(11.203, 20))) == {("1", ("L1-S", "L3-S")): 400}


def test_names_of_variants_and_second_ways():
    names = route_names(
        MAIN,
        SECOND,
        *crossover("V1", "V2", (1, 2), 10.1, 10.2),
        *crossover("V3", "V4", (2, 1), 10.3, 10.4),
        *crossover("V5", "V6", (1, 2), 10.5, 10.6),
        signal("1L", 1, 10, "entry"),
        signal("L1", 1, 11),
        signal("L2", 2, 11),
    )
    assert [name for name in names if name.startswith("1L")] == [
        "1L-L1",
        "1L-L1/V1/V3",
        "1L-L2/V1",
        "1L-L2/V1/V3/V5",
        "1L-L2/V5",
    ]


def test_variants_are_detected():
    listing = run("routes", CASES / "station.yaml", "--json").json["routes"]
    variants = {each["name"] for each in listing if each["variant"]}
    assert variants == {
        "1L-L1/V1/V3",
        "1L-L3/V1/V3/V5",
        "L1-1S/V9/V11",
        "L3-1S/V9/V11",
        "1S-S1/V12/V10",
        "1S-S3/V12/V10/V8",
        "S1-1L/V4/V2",
        "S3-1L/V4/V2",
    }
    [route] = [each for each in listing if each["name"] == "L3-1S"]
    assert route["switches"][0] == {"name": "V8", "speed_kmh": 80}
    assert route["restrictions"] == [{"speed_kmh": 80, "length_m": 70}]


def test_crossover_has_the_higher_line_speed_of_its_tracks():
    result = station(
        MAIN,
        "track: 2, from: 5, to: 15, line_speed: 36",
        "line_speed: 54, track: 1, from: 10.2, to: 10.5, direction: rising",
        *crossover("V1", "V2", (2, 1), 10.1, 10.3, speed=100),
        crossing(10.403, 40),
    )
    [over] = [each for each in result.approaches if each.routes and each.direction == "rising"]
    assert speeds(over) == [(9.883, 10.1, 36), (10.1, 10.2, 72), (10.2, 10.4, 54)]
    assert [each.lp_m for each in result.approaches if each.direction == "falling"] == [800]


def slip(curves):
    #  A ── 3 ──╲
    #  B ── 1 ── V5 ── 1 ── C
    #             ╲── 4 ── D
    return [
        MAIN,
        "track: 3, from: 5, line_speed: 72",
        "track: 4, to: 15, line_speed: 72",
        "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: 3, "
        f"to_track: 4, curves: {curves}",
        *(
            signal(name, track, at)
            for name, track, at in (("A", 3, 10), ("B", 1, 10), ("C", 1, 11), ("D", 4, 11))
        ),
    ]


@pytest.mark.parametrize(
    ("curves", "curved"), [("both", {"A-C", "B-D"}), ("from", {"A-C"}), ("to", {"B-D"})]
)
def test_double_and_single_slips(curves, curved):
    result = station(*slip(curves), crossing(10.503, 28, "[1, 4]"))
    # 28 s are 560 m, or 460 m with 100 m at half the speed.
    found = {routes[-1]: lp for (_, routes), lp in rising(result).items()}
    assert found == {"A-D": 560, "B-C": 560, **dict.fromkeys(curved, 460)}


def test_scissors_crossover_with_a_speed_on_its_diamond():
    result = station(
        MAIN,
        SECOND,
        *crossover("V1", "V4", (1, 2), 10.1, 10.3, speed=72),
        *crossover("V2", "V3", (2, 1), 10.1, 10.3, speed=72),
        "diamond: K1, tracks: [V4-V1, V2-V3], fouling_1: 10.18, fouling_2: 10.22, speed: 36",
        signal("1L", 1, 10),
        signal("2L", 2, 10),
        crossing(10.503, 24),
    )
    assert rising(result) == {("1", ("1L-(1 to)",)): 480, ("1", ("2L-(1 to)",)): 440}


def test_speed_on_the_straight_leg():
    items = [
        item.replace("to_track: 3", "to_track: 3, straight_speed: 36") if "V2" in item else item
        for item in LOOP
    ]
    assert rising(station(*items, crossing(10.803, 20)))["1", ("L-L1", "L1-S")] == 350


def test_ladder_of_switches_with_joint_against_joint():
    names = route_names(
        MAIN,
        "track: 3, to: 12, line_speed: 36",
        "track: 5, to: 12, line_speed: 36",
        "track: 2, from: 6, line_speed: 36",
        "switch: V0, track: 1, joint: 10.1, fouling: 10.05, speed: 36, to_track: 2",
        "switch: V1, track: 1, joint: 10.1, fouling: 10.15, speed: 36, to_track: 3",
        "switch: V2, track: 3, joint: 10.13, fouling: 10.18, speed: 36, to_track: 5",
        signal("A", 2, 10),
        *(signal(f"L{track}", track, 11) for track in (1, 3, 5)),
    )
    assert [name for name in names if name[0] == "A"] == ["A-L1", "A-L3", "A-L5"]


def test_track_that_ends_at_a_buffer_stop():
    result = station(
        MAIN,
        "track: 5, from: 10.4, line_speed: 36",
        "buffer_stop: Z5, track: 5, at: 10.4",
        "switch: V2, track: 1, joint: 10.7, fouling: 10.65, speed: 36, to_track: 5",
        signal("L5", 5, 10.6),
        crossing(10.803, 50),
    )
    [limited] = [each for each in result.approaches if each.run.track_end]
    assert (limited.lp_m, limited.run.signal_delays[0].delay) == (400, 35)  # 50 − 10 − 5
    assert "limited by the track's end at Z5" in texts(result.warnings)[0]


def test_open_end_is_an_error_and_not_a_short_lp():
    assert codes(errors_of(station, MAIN, crossing(5.503, 40))) == ["path-too-short"]


@pytest.mark.parametrize(
    ("branch", "joint", "at", "direction"),
    [("from: 0, to: 3", 0, 0.203, "rising"), ("from: 37", 40, 39.797, "falling")],
)
def test_branch_line_with_its_own_kilometrage(branch, joint, at, direction):
    result = station(
        MAIN,
        f"track: B, {branch}, line_speed: 72",
        "switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 36, to_track: B, "
        f"continues_as: {joint}",
        crossing(at, 30, "[B]"),
    )
    [onto] = [each for each in result.approaches if each.direction == direction]
    assert (onto.lp_m, onto.strike_in_km) == (550, Fraction("9.65"))


def test_jump_in_the_kilometrage():
    result = station(
        MAIN,
        "km_change: 10, continues_as: 10.2, track: 1",
        crossing(10.303, 30),
        crossing(9.897, 30, name="P2"),
    )
    assert [float(each.strike_in_km) for each in result.approaches] == [9.5, 10.906, 9.294, 10.7]


@pytest.mark.parametrize(("side", "rising_km"), [("before", 9.3), ("after", 9.5)])
def test_kilometres_that_stand_twice(side, rising_km):
    jump = "km_change: 10, continues_as: 9.8, track: 1"
    result = station(MAIN, jump, f"{crossing(9.903, 30)}, km_side: {side}")
    assert float(result.approaches[0].strike_in_km) == rising_km


def test_jump_that_a_neighbouring_track_lacks_is_pointed_out():
    def warned(tracks, *items):
        jump = f"km_change: 10.3, continues_as: 10.4, tracks: {tracks}"
        result = station(*items, jump, crossing(12, 20))
        lacking = [each for each in result.warnings if each.code == "jump-on-one-track"]
        return [each.message.text().split()[1] for each in lacking]

    assert [warned(tracks, *LOOP) for tracks in ("[1]", "[3]", "[1, 3]")] == [["3"], ["1"], []]
    double = MAIN, SECOND, *crossover("V1", "V2", (1, 2), 9.1, 9.3)
    assert [warned(tracks, *double) for tracks in ("[2]", "[1, 2]")] == [["1"], []]


def test_kilometrage_that_begins_anew():
    track = (
        "track: 1, from: 100, to: 4, line_speed: 72",
        "km_change: 103, continues_as: 0, track: 1",
    )
    result = station(*track, crossing(0.103, 30))
    assert [float(each.strike_in_km) for each in result.approaches] == [102.5, 0.706]


def test_range_that_runs_off_its_track_is_pointed_out():
    result = station(MAIN, "line_speed: 36, track: 1, from: 8, to: 85", crossing(10, 30))
    assert codes(result.warnings) == ["range-off-track"]


@pytest.mark.parametrize("word", ["no", "ne", "False", "ano", "-"])
def test_exclusion_needs_a_reason_and_not_a_flag(word):
    option = f"route: L-L1, excluded: '{word}'"
    assert codes(errors_of(station, *LOOP, crossing(10.803, 20), option)) == ["wrong-shape"]


def test_strike_in_point_that_is_never_active_is_an_error():
    point = "strike_in: P1, track: 1, at: 10.75, direction: rising, routes: [L-L1]"
    assert codes(errors_of(station, *LOOP, crossing(10.803, 20), point)) == [
        "strike-in-past-crossing"
    ]


def test_tracks_joined_end_to_end_with_opposite_kilometrage():
    result = station(
        MAIN,
        "track: X, from: 20, to: 30, line_speed: 36",
        "km_change: 15, track: 1, to_track: X, continues_as: 30",
        crossing(29.897, 30, "[X]"),
    )
    assert {a.direction: float(a.strike_in_km) for a in result.approaches} == {
        "falling": 14.6,
        "rising": 29.594,
    }


def test_skew_crossing_has_a_position_for_each_track():
    result = station(MAIN, SECOND, crossing("{1: 10.003, 2: 10.013}", 30, "[1, 2]"))
    assert [float(a.strike_in_km) for a in result.approaches] == [9.4, 10.606, 9.41, 10.616]


def test_crossing_between_the_joints_is_on_the_crossover_too():
    items = MAIN, SECOND, *crossover("V1", "V2", (1, 2), 10.1, 10.3)
    result = station(*items, crossing("{1: 10.2, 2: 10.21}", 30, "[1, 2]"))
    over = [each for each in result.approaches if each.track == "V1-V2"]
    # The edges are the outer ones of both tracks, and 60 m of switch cost 60 m.
    assert [(a.direction, a.lp_m, float(a.strike_in_km)) for a in over] == [
        ("rising", 540, 9.657),
        ("falling", 540, 10.753),
    ]
    assert {a.track for a in station(*items, crossing(10.2, 30, "[V1-V2]")).approaches} == {"V1-V2"}


def test_branch_beside_a_crossing():
    assert {a.track for a in station(*LOOP, crossing(10.12, 20)).approaches} == {"1", "3"}
    assert codes(station(*LOOP, crossing(10.4, 20)).warnings) == ["unlisted-track"]


def test_crossing_inside_a_switch_is_on_both_legs_whichever_is_listed():
    assert {a.track for a in station(*LOOP, crossing(10.12, 20, "[3]")).approaches} == {"1", "3"}
    result = station(
        MAIN,
        "track: B, from: 37, line_speed: 72",
        "switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 36, to_track: B, continues_as: 40",
        crossing(10.03, 30),
    )
    # From the branch the edge is at km 39.967, after 17 m of the switch.
    [from_branch] = [a for a in result.approaches if (a.track, a.direction) == ("B", "rising")]
    assert (from_branch.lp_m, from_branch.strike_in_km) == (583, Fraction("39.384"))


def test_several_stations_along_a_line_are_alike():
    result = calculate(line_of_stations(3))
    by_station = [
        [a.lp_m for a in result.approaches if a.crossing.startswith(f"S{i}")] for i in range(3)
    ]
    assert max(by_station[1]) == 5334  # 120 s at 160 km/h
    assert by_station[0] == by_station[1] == by_station[2]


def test_route_options_by_name():
    options = "route: L-L3, excluded: no platform", "route: L3-S, restrictions: allowed"
    result = station(*LOOP, crossing(10.683, 20, "[1, 3]"), *options)
    assert result.excluded == (("L-L3", "no platform"),)
    assert codes(result.warnings) == ["track-end", "departure"]
    # Trains now only start from L3: 80 m at 10 m/s leave 12 s to its signal delay.
    [starting] = [each for each in result.approaches if each.run.track_end]
    assert (starting.lp_m, starting.run.signal_delays[0].delay) == (80, 12)
    assert codes(errors_of(station, *LOOP, crossing(10.803, 20), "route: L-L2")) == [
        "unknown-route"
    ]


def test_excluded_route_stays_listed_with_its_reason(write):
    file = write(
        "station.yaml",
        listed("station", [*LOOP, crossing(10.803, 20), "route: L3-S, excluded: no wires"]),
    )
    assert "Excluded route L3-S: no wires" in run(file).out
    assert "excluded: no wires" in flat(run("routes", file).out)
    assert all("L3-S" not in each["routes"] for each in run(file, "--json").json["approaches"])


def test_calling_on_takes_the_speed_of_the_route_that_follows():
    items = [
        item + ", calling_on: true" if item.startswith("signal: L,") else item for item in LOOP
    ]
    items += [
        "balise: B1, track: 1, at: 10.2",
        "balise: B3, track: 3, at: 10.2",
        "route: L1-S, signal_speed: 54",
    ]
    for at, time in ((10.803, 30), (10.503, 20)):  # past L1, and before it
        result = station(*items, crossing(at, time))
        [called] = [a for a in result.approaches if a.calling_on and "L-L1" in a.routes]
        assert 54 in [speed for _, _, speed in speeds(called)]


def test_strike_in_points_for_their_routes():
    points = (
        "strike_in: P1, track: 1, at: 9.9, direction: rising, routes: [L-L1]",
        "strike_in: P1, track: 1, at: 10.3, direction: rising",
        "strike_in: P1, track: 3, at: 10.5, direction: rising",
    )
    result = station(*LOOP, crossing(10.803, 20), *points)
    found = [(a.actual_m, a.delay_s, a.smallest_delay_s) for a in result.approaches]
    assert found == [(900, 25, 25), (300, 5, 5), (None, None, None)]
    assert result.findings == ()


def test_approach_that_meets_no_strike_in_point_is_a_finding():
    result = station(
        *LOOP, crossing(10.803, 20), "strike_in: P1, track: 1, at: 10.3, direction: rising"
    )
    [finding] = texts(result.findings)
    assert finding.startswith(
        "input.yaml:11: finding [no-strike-in]: P1, track 1, rising km, L-L3 > L3-S:"
    )


def test_chain_reaches_an_installed_point_far_beyond_tl():
    blocks = [signal(f"A{at}", 1, at, "block") for at in (7, 8, 9)]
    result = station(*LOOP, *blocks, crossing(11.203, 20), "strike_in: P1, track: 1, at: 6.2")
    # 5000 m at 20 m/s; through track 3, 600 m of them take twice as long.
    assert [(a.delay_s, a.smallest_delay_s) for a in result.approaches[:2]] == [
        (230, 230),
        (260, 230),
    ]


def ladder(count, start):
    return [
        item
        for index in range(count)
        for item in crossover(
            f"A{index}",
            f"B{index}",
            (1, 2)[:: (-1) ** index],
            start + index / 10,
            start + index / 10 + 0.09,
        )
    ]


def test_long_ladder_is_refused_by_its_place():
    [error] = errors_of(
        station, MAIN, SECOND, signal("1L", 1, 6), *ladder(60, 6.1), crossing(14, 30)
    )
    assert error.code == "too-many-ways"
    assert re.search("2000 ways lead on from km [56].000 of track [12]", error.text())


def test_ladder_far_from_the_crossing_costs_nothing():
    shield = [
        signal(f"{track}{name}", track, at, "block", way)
        for track in (1, 2)
        for name, at, way in (("X", 12.5, "rising"), ("Y", 12.6, "falling"))
    ]
    result = station(MAIN, SECOND, *ladder(60, 6.1), *shield, crossing(14, 30))
    assert [each.lp_m for each in result.approaches] == [600, 600]


def test_too_many_chains_are_refused(monkeypatch):
    monkeypatch.setattr(chains, "MOST_PATHS", 2)
    assert codes(errors_of(station, *LOOP, crossing(10.803, 20))) == ["too-many-paths"]


def test_layout_errors_come_together_with_their_lines():
    errors = errors_of(
        station,
        *LOOP,
        signal("X", 7, 10),
        signal("Y", 1, 10.12),
        signal("Z", 3, 12),
        signal("L", 1, 9),
        "line_speed: 50, track: 1, from: 6, to: 7",
        "line_speed: 60, track: 1, from: 6.9, to: 8",
        crossing(10.803, 20),
    )
    assert [(each.where.line, each.code) for each in errors] == [
        (11, "unknown-name"),
        (12, "signal-in-switch"),
        (13, "off-track"),
        (14, "repeated-name"),
        (16, "overlapping-ranges"),
    ]


def test_terminal_shows_the_governing_approaches_and_filters_the_rest():
    def rows(*options):
        return re.findall(r"^ *\*?(\d+)  P10", run(CASES / "station.yaml", *options).out, re.M)

    assert (len(rows()), len(rows("--all"))) == (8, 40)
    assert len(rows("--crossing", "P101", "--track", "2", "--direction", "falling", "--all")) == 4
    assert len(rows("--route", "L4-2S")) == 1
    assert len(rows("--direction", "falling")) == 4


def test_progress_is_handed_every_path():
    seen = []
    lp_calc.calculate(CASES / "station.yaml", progress=lambda paths: seen.extend(paths) or paths)
    assert {crossing.name for _, crossing in seen} == {"P101", "P102"}


def test_filter_that_matches_nothing_is_an_error():
    outcome = run(CASES / "station.yaml", "--route", "L4-2X")
    assert (
        outcome.err
        == 'error [nothing-selected]: No approach matches --route L4-2X. Did you mean "L4-2S"?\n'
    )


def test_filtered_table_says_so():
    out = run(CASES / "station.yaml", "--crossing", "P102", "--direction", "rising").out
    assert "Only part of the table is shown: crossing P102, direction rising." in out


#  A ── 1 ──── V2 ── L1 ── P1        V2 joins track 3 to track 1, and ends at km 10.3.
#  B ── 3 ────╱
def two_ways_in(options="", other_speed=72):
    return [
        MAIN,
        f"track: 3, from: 5, line_speed: {other_speed}",
        "switch: V2, track: 1, joint: 10.3, fouling: 10.25, speed: 72, to_track: 3",
        signal("A", 1, 10, "entry", more=options),
        signal("B", 3, 10, "entry", more=options),
        signal("L1", 1, 11),
    ]


@pytest.mark.parametrize(
    ("time", "rows"),
    [(40, ["A-L1 | B-L1 > L1-(1 to)"]), (40.05, ["A-L1 > L1-(1 to)", "B-L1 > L1-(1 to)"])],
)
def test_routes_share_a_row_only_if_they_differ_outside_lp(time, rows):
    result = station(*two_ways_in(), crossing(11.103, time))
    assert [route_label(a).text() for a in result.approaches if a.direction == "rising"] == rows


def test_each_calling_on_signal_has_its_own_row():
    items = (
        *two_ways_in(", calling_on: true"),
        "balise: B1, track: 1, at: 10.9",
        crossing(11.103, 20),
    )
    assert [route_label(a).text() for a in station(*items).approaches if a.calling_on] == [
        "A-L1 > L1-(1 to), calling-on at A",
        "B-L1 > L1-(1 to), calling-on at B",
    ]


def test_shared_row_has_the_longest_unsimplified_length():
    # L1 lays 36 km/h over 550 m. Unsimplified, 650 m up to it take 37.5 s and 700 m up to V2 35 s.
    # The 7.5 s that remain are 150 m at 72 km/h, or from B 50 m at 72 and 200 m at 144.
    exits = (
        "track: 8, to: 12, line_speed: 36",
        "track: 9, to: 12, line_speed: 36",
        "switch: V8, track: 1, joint: 11, fouling: 11.05, speed: 36, straight_speed: 36, "
        "to_track: 8",
        "switch: V9, track: 1, joint: 11.5, fouling: 11.55, speed: 36, straight_speed: 36, "
        "to_track: 9",
    )
    [shared, *_] = station(*two_ways_in(other_speed=144), *exits, crossing(11.653, 80)).approaches
    assert (len(shared.route_chains), shared.lp_m, shared.unsimplified_lp_m) == (2, 1050, 1600)


def test_calling_on_takes_the_speed_of_the_very_route_that_follows():
    items = (
        *two_ways_in(", calling_on: true"),
        "balise: B1, track: 1, at: 10.6",
        "track: 8, to: 13, line_speed: 72",
        "switch: V8, track: 1, joint: 11.05, fouling: 11.1, speed: 72, to_track: 8",
        "route: L1-(8 to), signal_speed: 54",
        crossing(11.203, 40, "[1, 8]"),
    )
    # 200 m take 10 s, and 400 m 20 s or at 54 km/h 26⅔ s. The rest is at 40 km/h.
    assert {a.track: a.lp_m for a in station(*items).approaches if a.calling_on} == {
        "1": 712,
        "8": 638,
    }


@pytest.mark.parametrize(("loop_speed", "delay"), [(36, 40), (144, 55)])
def test_track_end_warning_gives_each_signals_longest_delay(loop_speed, delay):
    items = (
        "track: 1, from: 9.9, to: 15, line_speed: 72",
        "buffer_stop: Z1, track: 1, at: 9.9",
        *(item.replace(": 36", f": {loop_speed}") for item in LOOP[1:4]),
        signal("L", 1, 10),
        crossing(10.803, 80),
    )
    # From L, 800 m take 40 s straight and 70 s or 25 s through track 3.
    [warning] = [each for each in texts(station(*items).warnings) if "track-end" in each]
    assert warning.endswith(f"L {delay} s.")


# Properties


def figures(result):
    return [
        (
            a.crossing,
            a.track,
            a.direction,
            a.route_chains,
            a.calling_on,
            a.lp_m,
            a.strike_in_km,
            a.delay_s,
        )
        for a in result.approaches
    ]


def items_of(text):
    head, *items = re.split(r"(?m)^(?=  - )", re.sub(r"(?m)#.*$", "", text))
    return head, items


STATIONS = [
    path.read_text("utf-8")
    for path in (CASES / "station.yaml", DATA / "station.yaml", DATA / "junction.yaml")
]
GENERATED = st.builds(line_of_stations, st.integers(1, 2), st.integers(0, 3), st.integers(0, 3))


@settings(max_examples=25)
@given(st.sampled_from(STATIONS) | GENERATED, st.randoms())
def test_order_of_items_changes_nothing(text, random):
    head, items = items_of(text)
    random.shuffle(items)
    assert figures(calculate(head + "".join(items))) == figures(calculate(text))


@settings(max_examples=25)
@given(st.sampled_from(STATIONS[:2]) | GENERATED)
def test_mirroring_the_station_changes_nothing(text):
    swapped = {"rising": "falling", "falling": "rising"}
    mirrored = re.sub(r"\b\d+\.\d{3}\b", lambda km: f"{200 - float(km[0]):.3f}", text)
    mirrored = re.sub("rising|falling", lambda word: swapped[word[0]], mirrored)
    assert sorted(
        (a.crossing, a.track, swapped[a.direction], a.calling_on, a.lp_m, 200 - a.strike_in_km)
        for a in calculate(mirrored).approaches
    ) == sorted(
        (a.crossing, a.track, a.direction, a.calling_on, a.lp_m, a.strike_in_km)
        for a in calculate(text).approaches
    )


@settings(max_examples=12)
@given(st.sampled_from(STATIONS) | GENERATED)
def test_every_approach_written_as_a_route_file_gives_the_same_lp(text):
    def key(each):
        delays = [(delay.signal.name, delay.delay) for delay in each.run.signal_delays]
        return (
            each.calling_on,
            each.track,
            each.lp_m,
            each.strike_in_km,
            each.delay_s,
            delays,
            speeds(each),
        )

    for approach in calculate(text).approaches:
        written = calculate(as_route_file(approach.run, "written"))
        assert key(approach) in [key(each) for each in written.approaches]


def test_routes_command_writes_an_approach(tmp_path):
    out = tmp_path / "approach.yaml"
    assert run("routes", DATA / "junction.yaml", "--approach", 25, "--write", out).status == 0
    [written] = run(out, "--json").json["approaches"]
    original = run(DATA / "junction.yaml", "--json").json["approaches"][24]
    assert "km_change" in out.read_text("utf-8")
    assert {**written, "number": 25} == original
