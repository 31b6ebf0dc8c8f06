"""Slips and diamonds. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import pytest

from tests.sketches import (
    MAIN,
    SECOND,
    crossing,
    design,
    passages,
    placed,
    refused,
    rising,
    road,
    signal,
    switch,
    switches_of,
    warned,
)
from tests.support import station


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


def through_slip(more="", tracks=(1, 2)):
    own, crossed = tracks
    return (
        f"slip: V5, track: {own}, fouling_1: 10.1, fouling_2: 10.2, speed: 36, straight_speed: 54, "
        f"from_track: {crossed}, to_track: {crossed}{more}"
    )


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


def test_slip_and_diamond_of_no_length():
    keys = "fouling_1", "fouling_2"
    assert refused(MAIN, SECOND, through_slip().replace("10.2", "10.1")) == [
        (5, "switch-length", "V5", 0, keys)
    ]
    diamond = "diamond: K1, tracks: [1, 2], fouling_1: 10, fouling_2: 10"
    assert refused(MAIN, SECOND, diamond) == [(5, "switch-length", "K1", 0, keys)]


DIAMOND = "diamond: K1, tracks: [1, 2], fouling_1: 10.1, fouling_2: 10.2"


def ways(*pairs, turns_off):
    """Each pair of tracks, passed from the first to the second on rising kilometres, and back."""
    legs = [((a, 10150, -1), (b, 10150, 1)) for a, b in pairs]
    return dict.fromkeys([*legs, *(each[::-1] for each in legs)], turns_off)


def test_only_the_curves_of_a_slip_turn_off():
    expected = ways("11", "34", turns_off=False) | ways("14", "31", turns_off=True)
    assert passages("V5", *slip("both")) == expected


def test_no_way_through_a_diamond_turns_off():
    assert passages("K1", MAIN, SECOND, DIAMOND) == {
        ((track, 10150, -1), (track, 10150, 1)): False for track in "12"
    }


@pytest.mark.parametrize("track", [1, 2])
@pytest.mark.parametrize(("across", "name"), [(through_slip(), "V5"), (DIAMOND, "K1")])
def test_signal_cannot_stand_inside_a_slip_or_a_diamond(across, name, track):
    errors = refused(MAIN, SECOND, across, signal("X", track, 10.12))
    assert errors == [(6, "signal-in-switch", "X", name)]


def test_diamond_of_an_unlikely_length_is_pointed_out():
    assert warned(MAIN, SECOND, DIAMOND.replace("10.2", "10.4")) == [
        (5, "unusual-switch", 10, 250, "K1", 300, ("fouling_1", "fouling_2"))
    ]


def test_diamond_may_have_only_one_fouling_point_by_track():
    diamond = DIAMOND.replace("10.2", "{1: 10.2, 2: 10.22}")
    assert placed("K1", MAIN, SECOND, diamond) == {"1": [10.15], "2": [10.16]}


def test_diamond_cannot_begin_before_its_track():
    branch = "track: 2, to: 15, line_speed: 72", switch("V1", 1, 10.1005, 10.15, 2)
    assert refused(MAIN, *branch, DIAMOND) == [(6, "off-track", 10100, "2", 10100.5, 15000)]


def test_slip_needs_a_side_where_the_crossed_track_repeats_its_kilometres():
    items = MAIN, SECOND, "km_change: 10.5, continues_as: 10, track: 2"
    assert refused(*items, through_slip()) == [(6, "km-twice", 10150, "2")]
    for side, middle in (("before", 10150), ("after", 10650)):
        track = design(*items, through_slip(f", km_side: {side}")).layout.tracks["2"]
        assert track.bodies == ((middle - 50, middle + 50, "V5"),)
