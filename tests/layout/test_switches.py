"""Switches, slips, crossovers and diamonds. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

import lp_calc
from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    placed,
    refused,
    rising,
    road,
    route_names,
    signal,
    switch,
    warned,
)
from tests.support import (
    errors_of,
    speeds,
    station,
)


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


def through_slip(more="", tracks=(1, 2)):
    own, crossed = tracks
    return (
        f"slip: V5, track: {own}, fouling_1: 10.1, fouling_2: 10.2, speed: 36, straight_speed: 54, "
        f"from_track: {crossed}, to_track: {crossed}{more}"
    )


def switches_of(*items):
    """Each route's switches, as (name, kind, metres from its start, metres long, km/h)."""
    return {
        each.name: [
            (s.name, s.kind, s.start - each.profile.leg.start, s.end - s.start, s.speed)
            for s in each.profile.leg.switches
        ]
        for each in lp_calc.routes(design(*items))
    }


@pytest.mark.parametrize(
    ("curves", "curved"), [("both", ["A-D", "B-C"]), ("from", ["B-C"]), ("to", ["A-D"])]
)
def test_slip_between_two_through_tracks(curves, curved):
    #  A ── 1 ──╲ ╱── 2 ── D
    #  B ── 2 ──╱ ╲── 1 ── C
    ends = [signal(*each) for each in (("A", 1, 10), ("B", 2, 10), ("C", 1, 11), ("D", 2, 11))]
    routes = switches_of(MAIN, SECOND, through_slip(f", curves: {curves}"), *ends)
    speeds = {"A-C": 54, "B-D": 54, **dict.fromkeys(curved, 36)}
    assert {name: each for name, each in routes.items() if name[0] in "AB"} == {
        name: [("V5", "slip", 100, 100, speed)] for name, speed in speeds.items()
    }


@pytest.mark.parametrize(
    ("more", "joint", "middle", "onward"),
    [
        ("", 0, 0.25, "to"),
        ("", 9, 8.75, "from"),
        (", continues_as: 0.26", 0, 0.26, "to"),
        (", continues_as: 8.74, direction: falling", 9, 8.74, "from"),
    ],
)
def test_slip_on_a_through_track_with_its_own_kilometres(more, joint, middle, onward):
    #  ── 2 ── V1 ────────
    #           ╲ B
    #  A ── 1 ─── V5 ─────
    #              ╲── B
    items = (
        MAIN,
        SECOND,
        "track: B, from: 0, to: 9, line_speed: 72",
        switch("V1", 2, 9.9, 9.95, f"to_track: B, continues_as: {joint}"),
        through_slip(more, (1, "B")),
        signal("A", 1, 10),
    )
    assert placed("V5", *items) == {"1": [10.15], "B": [middle]}
    assert [name for name in switches_of(*items) if name[0] == "A"] == [
        "A-(1 to)",
        f"A-(B {onward})",
    ]


def test_slip_must_lie_wholly_on_the_track_that_it_crosses():
    short = "track: 2, from: 5, to: 10.19, line_speed: 72"
    assert refused(MAIN, short, through_slip()) == [(5, "off-track", 10200, "2", 5000, 10190)]


@pytest.mark.parametrize(
    ("tracks", "keys", "expected"),
    [
        (("from: 9", "from: 0, to: 4"), "continues_as: 0", ((9000, 10150), (0, 4000))),
        (("from: 0, to: 4", "to: 12"), "continues_as: 4", ((0, 4000), (10150, 12000))),
        (("from: 0, to: 4", "from: 4, to: 7"), "continues_as: 4", ((0, 4000), (4000, 7000))),
        (("from: 9", "to: 4"), "continues_as: 1", ((9000, 10150), (1000, 4000))),
        (("from: 0", "to: 12"), "from_continues_as: 4", ((0, 4000), (10150, 12000))),
        (
            ("to: 9", "from: 0"),
            "from_continues_as: 4, continues_as: 3, direction: falling",
            ((4000, 9000), (0, 3000)),
        ),
    ],
)
def test_each_side_of_a_slip_may_have_its_own_kilometres(tracks, keys, expected):
    found = design(
        MAIN,
        *(
            f"track: {name}, {ends}, line_speed: 72"
            for name, ends in zip("AB", tracks, strict=True)
        ),
        "slip: V5, track: 1, fouling_1: 10.1, fouling_2: 10.2, speed: 36, from_track: A, "
        f"to_track: B, {keys}",
    )
    assert (
        tuple((found.layout.tracks[name].start, found.layout.tracks[name].end) for name in "AB")
        == expected
    )
    assert found.warnings == ()


def test_slip_whose_own_kilometres_may_be_meant_for_both_sides_is_pointed_out():
    tracks = "track: A, from: 0, line_speed: 72", "track: B, to: 7, line_speed: 72"
    slip = through_slip(", continues_as: 4").replace("2, to_track: 2", "A, to_track: B")
    assert warned(MAIN, *tracks, slip) == [(6, "slip-side", "V5", "A")]
    assert warned(MAIN, *tracks, f"{slip}, from_continues_as: 4") == []


def test_diamond_has_its_fouling_points_on_each_track():
    own = (
        "track: B, from: 0, to: 9, line_speed: 72",
        switch("V1", 2, 10, 10.05, "to_track: B, continues_as: 9"),
    )
    for ends, middle in (
        ("fouling_1: 10.1, fouling_2: 10.2", 8.85),
        ("fouling_1: {1: 10.1, B: 8.89}, fouling_2: {1: 10.2, B: 8.79}", 8.84),
    ):
        items = MAIN, SECOND, *own, f"diamond: K1, tracks: [1, B], {ends}, speed: 36"
        assert placed("K1", *items) == {"1": [10.15], "B": [middle]}
        assert placed("P1", *items, road(10.12))["B"] == [pytest.approx(middle + 0.03)]
        routes = switches_of(*items, signal("A", 1, 10), signal("C", "B", 8, direction="rising"))
        assert routes["A-(1 to)"] == [("K1", "slip", 100, 100, 36)]
        assert routes["C-(2 from)"][0] == ("K1", "slip", round(middle * 1000) - 8050, 100, 36)


TURNING = "track: 1, from: 5, to: 11, line_speed: 72"


def test_turning_loop_is_run_either_way_round_and_is_no_variant():
    items = (
        TURNING,
        switch("V1", 1, 10, 10.05, "to_track: 1, continues_as: 11"),
        signal("L", 1, 9.9),
        signal("S", 1, 9, direction="falling"),
    )
    routes = switches_of(*items)
    assert [routes[name] for name in routes if name[0] == "L"] == [
        [("V1", "facing", 100, 50, None), ("V1", "trailing", 1050, 50, 36)],
        [("V1", "facing", 100, 50, 36), ("V1", "trailing", 1050, 50, None)],
    ]
    assert not any(each.profile.leg.signal.variant for each in lp_calc.routes(design(*items)))
    assert warned(*items) == []


def test_turning_loop_needs_the_kilometre_of_its_return():
    assert refused(TURNING, switch("V1", 1, 10, 10.05, 1)) == [(4, "loop-without-km", "V1")]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (switch("V2", 2, 10.3, 10.35, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 1, 10.3, 10.25, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 2, 10.1, 10.05, "to_switch: V1"), "crossover-facing"),
        (switch("V2", 2, 10, 9.95, "to_switch: V1"), "crossover-facing"),
    ],
)
def test_two_switches_that_make_no_crossover(second, expected):
    first = switch("V1", 1, 10.1, 10.15, "to_switch: V2")
    assert refused(MAIN, SECOND, first, second) == [(line, expected, "V1", "V2") for line in (5, 6)]


def test_crossover_needs_a_switch_that_leads_back():
    def first(other):
        return switch("V1", 1, 10.1, 10.15, f"to_switch: {other}")

    assert refused(MAIN, first("V1")) == [(4, "one-way-crossover", "V1", "V1")]
    assert refused(MAIN, first("V7")) == [(4, "unknown-name", "switch", "V7")]
    onto_track = "track: V1, from: 5, line_speed: 72", switch("V2", 2, 10.3, 10.25, "V1")
    assert refused(MAIN, SECOND, first("V2"), *onto_track) == [(5, "one-way-crossover", "V1", "V2")]


@pytest.mark.parametrize(
    ("jump", "tracks", "joint", "sides"),
    [
        ("10.2, continues_as: 10.21", "[1]", 10.3, ("before", "before")),
        ("10.2, continues_as: 10.21", "[2]", 10.3, ("before", "before")),
        ("10.2, continues_as: 9.9", "[1, 2]", 10.0, ("before", "after")),
        ("10.7, continues_as: 10", "[1, 2]", 10.3, ("before", "after")),
    ],
)
def test_crossover_cannot_span_a_jump(jump, tracks, joint, sides):
    ends = [
        f"{each}, km_side: {side}"
        for each, side in zip(crossover("V1", "V2", (1, 2), 10.1, joint), sides, strict=True)
    ]
    errors = refused(MAIN, SECOND, f"km_change: {jump}, tracks: {tracks}", *ends)
    assert errors[0] == (6, "jump-in-crossover", "V1", "V2")


@pytest.mark.parametrize(
    ("end", "expected"), [(10.4, []), (10.401, [(5, "long-crossover", 301, "V9", "V10")])]
)
def test_crossover_of_over_300_m_is_pointed_out(end, expected):
    assert warned(MAIN, SECOND, *crossover("V10", "V9", (1, 2), 10.1, end)) == expected


def test_track_cannot_take_a_crossovers_name():
    taken = "track: V1-V2, from: 1, to: 2, line_speed: 72"
    errors = refused(MAIN, SECOND, taken, *crossover("V1", "V2", (1, 2), 10.1, 10.3))
    assert errors[0] == (6, "repeated-name", "V1-V2", 5)


@pytest.mark.parametrize(
    ("fouling", "code"),
    [
        (10, "switch-length"),
        (10.009, "unusual-switch"),
        (10.01, None),
        (10.25, None),
        (10.251, "unusual-switch"),
        (11, "unusual-switch"),
        (11.001, "switch-length"),
    ],
)
def test_switch_of_an_unlikely_length(fouling, code):
    items = MAIN, "track: 3, to: 15, line_speed: 72", switch("V1", 1, 10, fouling, 3)
    quoted = "V1", round(fouling * 1000) - 10000, ("joint", "fouling")
    if code == "switch-length":
        assert refused(*items) == [(5, code, *quoted)]
    else:
        assert warned(*items) == ([(5, code, 10, 250, *quoted)] if code else [])


def test_slip_and_diamond_of_no_length():
    keys = "fouling_1", "fouling_2"
    assert refused(MAIN, SECOND, through_slip().replace("10.2", "10.1")) == [
        (5, "switch-length", "V5", 0, keys)
    ]
    diamond = "diamond: K1, tracks: [1, 2], fouling_1: 10, fouling_2: 10"
    assert refused(MAIN, SECOND, diamond) == [(5, "switch-length", "K1", 0, keys)]


def test_switch_must_lie_wholly_on_its_track():
    items = MAIN, "track: 3, to: 16, line_speed: 72", switch("V1", 1, 14.99, 15.04, 3)
    assert refused(*items) == [(5, "off-track", 15040, "1", 5000, 15000)]


@pytest.mark.parametrize("key", ["continues_as: 3", "direction: rising"])
def test_key_without_effect_is_pointed_out(key):
    first, second = crossover("V1", "V2", (1, 2), 10.1, 10.3)
    assert warned(MAIN, SECOND, f"{first}, {key}", second) == [
        (5, "key-unused", key.partition(":")[0], "V1")
    ]


@pytest.mark.parametrize(
    ("track", "at", "inside"),
    [
        (1, 10.1, None),
        (1, 10.101, "V1"),
        (1, 10.149, "V1"),
        (1, 10.15, None),
        (3, 10.1, "V1"),
        (3, 10.149, "V1"),
        (3, 10.15, None),
        (3, 10.7, "V2"),
    ],
)
def test_signal_cannot_stand_inside_a_switch(track, at, inside):
    items = *LOOP[:4], signal("X", track, at)
    if inside:
        assert refused(*items) == [(7, "signal-in-switch", "X", inside)]
    else:
        assert placed("X", *items) == {str(track): [at]}


def test_two_signals_for_one_direction_cannot_share_a_place():
    assert refused(MAIN, signal("A", 1, 9), signal("B", 1, 9)) == [(5, "same-place", "signal", 4)]
    assert warned(MAIN, signal("A", 1, 9), signal("B", 1, 9, direction="falling")) == []


@pytest.mark.parametrize(("track", "at"), [(1, 14), (3, 10.1)])
def test_buffer_stop_stands_at_a_free_end(track, at):
    stop = f"buffer_stop: Z, track: {track}, at: {at}"
    assert refused(*LOOP[:4], stop) == [(7, "buffer-stop-inside", "Z")]


def test_tracks_know_their_parts_inside_switches():
    tracks = design(*LOOP).layout.tracks
    assert tracks["1"].bodies == tracks["3"].bodies == ((10100, 10150, "V1"), (10650, 10700, "V2"))


@pytest.mark.parametrize("broken", range(6))
def test_one_unreadable_item_gives_one_error(broken):
    items = [
        MAIN,
        SECOND,
        *crossover("V3", "V4", (1, 2), 9.1, 9.3),
        *LOOP[2:4],
        LOOP[1],
        signal("L3", 3, 10.6),
        "line_speed: 36, track: V3-V4, from: 9.1, to: 9.2",
        road(9.2),
    ]
    items[broken] += ", colour: red"
    assert [each[:2] for each in refused(*items)] == [(broken + 3, "unknown-key")]


def test_track_without_an_end_gives_one_error():
    items = (
        MAIN.replace("from: 5, ", ""),
        SECOND,
        *crossover("V3", "V4", (1, 2), 9.1, 9.3),
        *LOOP[1:4],
    )
    assert refused(*items, road(9.2, "[V3-V4]")) == [(3, "open-track", "1", "from")]
