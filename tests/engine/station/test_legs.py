"""What a route's leg holds, in metres from its signal."""

import pytest

import lp_calc
from tests.sketches import LOOP, MAIN, design, road, signal, switch
from tests.support import station


def leg(name, *items):
    [route] = [each for each in lp_calc.routes(design(*items)) if each.name == name]
    return route.profile.leg


def boards(name, *items):
    found = leg(name, *items)
    return [(each.at - found.start, each.speed) for each in found.line_speeds]


def kilometres(name, *items):
    found = leg(name, *items)
    return [(each.at - found.start, each.chainage, each.sign) for each in found.kilometrage]


def landmarks(name, *items):
    found = leg(name, *items)
    return [(each.at - found.start, each.kind, each.name) for each in found.landmarks]


def limit(speed, start, end, track=1):
    return f"line_speed: {speed}, track: {track}, from: {start}, to: {end}"


def test_leg_knows_its_tracks_and_its_signals():
    ends = signal("S", 1, 11, direction="falling"), signal("X", 1, 10, direction="falling")
    found = leg("S-X/V2", *LOOP[:4], *ends)
    assert [(each.at - found.start, *each[1:]) for each in found.tracks] == [
        (0, "1", 11000, -1),
        (300, "3", 10700, -1),
        (900, "1", 10100, -1),
    ]
    assert (found.signal.at - found.start, found.next_signal.at - found.start) == (0, 1000)


def test_landmarks_are_those_that_face_the_train():
    points = (
        "detector: D, track: 1, at: 10.7",
        "balise: B1, track: 1, at: 10.8, direction: rising",
        "balise: B2, track: 1, at: 10.85, direction: falling",
        "marker: M, track: 1, at: 10.9",
        "buffer_stop: Z, track: 1, at: 15",
    )
    assert landmarks("L1-S", *LOOP, *points) == [
        (100, "detector", "D"),
        (200, "balise", "B1"),
        (300, "marker", "M"),
        (400, "boundary", "S"),
    ]


@pytest.mark.parametrize(
    ("kind", "exits", "own"),
    [
        ("exit", [10], True),
        ("exit", [10.1], False),
        ("entry", [10.1], True),
        ("entry", [10.1, 11], False),
    ],
)
def test_entry_signal_past_too_many_opposite_exits_is_no_boundary(kind, exits, own):
    opposite = [signal(f"S{n}", 1, at, "exit", "falling") for n, at in enumerate(exits)]
    items = MAIN, signal("A", 1, 10, kind), *opposite, signal("S", 1, 12, "entry", "falling")
    assert landmarks("A-S", *items) == [(2000, "boundary", "S")] * own


def test_entry_signals_back_to_back_end_no_route_of_a_longer_path():
    ends = signal("L", 1, 10, "entry"), signal("S", 1, 10, "entry", "falling")
    result = station(MAIN, signal("A", 1, 9.5), *ends, signal("L1", 1, 10.4), road(10.5))
    legs = [leg for each in result.approaches for leg in each.run.path.legs if leg.name == "L-L1"]
    assert {(each.start != 0, each.first("boundary")) for each in legs} == {(True, None)}


def test_boundary_outside_any_place_serves_a_places_signal():
    items = (
        MAIN,
        f"place: Borek, items: [{{{signal('A', 1, 10)}}}]",
        "boundary: B, track: 1, at: 12",
    )
    assert landmarks("Borek A-B", *items) == [(2000, "boundary", "B")]


def test_what_stands_at_a_signal_belongs_to_the_route_that_begins_there():
    items = *LOOP, "balise: B, track: 1, at: 10.6"
    assert landmarks("L-L1", *items) == []
    assert landmarks("L1-S", *items)[0] == (0, "balise", "B")


def test_what_stands_at_an_open_end_belongs_to_the_route_that_ends_there():
    items = MAIN, signal("A", 1, 14), "marker: M, track: 1, at: 15"
    assert landmarks("A-(1 to)", *items) == [(1000, "marker", "M")]


@pytest.mark.parametrize(("again", "passes"), [(10.179, [130]), (10.18, [130, 280])])
def test_road_met_again_after_150_m_is_a_second_pass(again, passes):
    items = (
        "track: 1, from: 5, to: 10.06, line_speed: 72",
        "track: X, from: 10.06, to: 15, line_speed: 72",
        "km_change: 10.06, track: 1, to_track: X, continues_as: 10.06",
        signal("A", 1, 9.9),
        road(f"{{1: 10.03, X: {again}}}", "[1, X]"),
    )
    found = leg("A-(X to)", *items)
    assert [each.at - found.start for each in found.crossings] == passes


BLOCK = MAIN, signal("A", 1, 10), signal("B", 1, 11)


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        (9, 9.999, [(-1, 72)]),
        (9, 10, [(-1000, 36), (0, 72)]),
        (10, 11, [(-5000, 72), (0, 36), (1000, 72)]),
        (11, 12, [(-5000, 72), (1000, 36)]),
        (11.001, 12, [(-5000, 72)]),
    ],
)
def test_line_speeds_include_those_directly_before_and_after(start, end, expected):
    assert boards("A-B", *BLOCK, limit(36, start, end)) == expected


def test_line_speeds_beyond_a_joint_belong_to_the_track_that_is_left():
    items = *LOOP, limit(100, 10.1, 10.7)
    assert boards("L-L3", *items) == [(-5000, 72), (100, 36)]
    assert boards("L3-S", *items) == [(-500, 36), (100, 72)]


def test_line_speed_beyond_a_signal_at_a_joint_belongs_to_the_track_that_is_left():
    signals = signal("A", 1, 10.1), signal("L3", 3, 10.6), signal("B", 1, 10.7)
    items = *LOOP[:4], *signals, limit(100, 10.1, 10.7)
    assert boards("A-L3", *items) == [(-5100, 72), (0, 36)]
    assert boards("L3-B", *items) == [(-500, 36), (100, 72)]


def test_line_speed_that_ends_just_past_a_joint_is_kept():
    assert boards("L3-S", *LOOP, limit(100, 10.1, 10.701))[1:] == [(100, 100), (101, 72)]


def test_track_that_is_only_touched_between_two_joints_gives_no_line_speed():
    items = (
        MAIN,
        "track: 2, from: 6, line_speed: 36",
        "track: 3, to: 12, line_speed: 54",
        switch("V0", 1, 10.1, 10.05, 2),
        switch("V1", 1, 10.1, 10.15, 3),
        signal("A", 2, 10),
    )
    assert boards("A-(3 to)", *items) == [(-4000, 36), (100, 54)]


@pytest.mark.parametrize(
    ("jump", "rising", "falling"),
    [
        (10, [(0, 10200, 1)], [(0, 11000, -1)]),
        (10.001, [(0, 10000, 1), (1, 10201, 1)], [(0, 11000, -1), (799, 10001, -1)]),
        (10.8, [(0, 10000, 1)], [(0, 10800, -1)]),
    ],
)
def test_jump_at_a_signal_belongs_to_the_leg_that_begins_there(jump, rising, falling):
    items = (
        *BLOCK,
        signal("C", 1, 11, direction="falling"),
        signal("D", 1, 10, direction="falling"),
        f"km_change: {jump}, continues_as: {jump + 0.2:.3f}, track: 1",
    )
    assert (kilometres("A-B", *items), kilometres("C-D", *items)) == (rising, falling)
