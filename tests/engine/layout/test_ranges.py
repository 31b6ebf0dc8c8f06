"""Line speeds, gradients and platforms along tracks."""

import pytest

from tests.sketches import MAIN, SECOND, crossover, design, refused, switch, warned


def limits(track, *items, sense=1):
    """Where the track's speed is not 72 km/h, in metres of its axis."""
    extents = design(*items).layout.tracks[track].line_speeds[sense]
    return [each[:3] for each in extents if each.value != 72]


def branch(km):
    leads = f"to_track: B, continues_as: {km}"
    return MAIN, "track: B, from: 0, to: 12, line_speed: 72", switch("V1", 1, 10, 10.05, leads)


def test_range_is_carried_onto_a_track_with_its_own_kilometres():
    items = *branch(0), "line_speed: 36, tracks: [1, B], from: 10.1, to: 12.5"
    assert limits("B", *items) == [(100, 2500, 36)]
    assert warned(*items) == [(6, "km-carried", 100, 10100, "1", "B")]


def test_direction_and_gradient_turn_with_the_kilometres():
    items = (
        *branch(12),
        "line_speed: 36, tracks: [1, B], from: 12.1, to: 12.5, direction: rising",
        "gradient: 5, tracks: [1, B], from: 12.1, to: 12.5",
        "platform: N1, tracks: [1, B], from: 12.5, to: 12.1",
    )
    assert [limits("B", *items, sense=sense) for sense in (1, -1)] == [[], [(9500, 9900, 36)]]
    assert [limits("1", *items, sense=sense) for sense in (1, -1)] == [[(12100, 12500, 36)], []]
    tracks = design(*items).layout.tracks
    assert [tracks[name].gradients[0].value for name in "1B"] == [5, -5]
    assert tracks["B"].platforms == ((9500, 9900, 0, None),)


def test_range_may_run_from_one_track_onto_the_next():
    items = (
        MAIN,
        "track: X, from: 50, to: 60, line_speed: 72",
        "km_change: 15, track: 1, to_track: X, continues_as: 50",
        "line_speed: 36, tracks: [1, X], from: 14, to: 51",
    )
    assert limits("1", *items) + limits("X", *items) == [(14000, 15000, 36), (50000, 51000, 36)]
    assert warned(*items) == []


def test_range_after_a_jump_does_not_reach_a_track_before_it():
    items = (
        MAIN,
        "km_change: 10, continues_as: 9.5, track: 1",
        "track: 3, to: 9.9, line_speed: 72",
        switch("V1", 1, 9.4, 9.45, 3),
    )
    slow = "line_speed: 36, tracks: [3, 1], from: 9.6, to: 9.8, km_side: {}"
    assert limits("3", *items, slow.format("before")) == [(9600, 9800, 36)]
    assert refused(*items, slow.format("after")) == [(7, "off-track", 10100, "3", 9400, 9900)]


def test_range_off_all_its_tracks_is_pointed_out():
    assert warned(MAIN, "line_speed: 36, track: 1, from: 4, to: 14") == [
        (4, "range-off-track", 4000)
    ]
    assert refused(MAIN, "line_speed: 36, track: 1, from: 15, to: 16") == [
        (4, "off-track", 16000, "1", 5000, 15000)
    ]
    assert refused(MAIN, "line_speed: 36, track: 1, from: 4, to: 5")[0][:3] == (
        4,
        "off-track",
        4000,
    )


@pytest.mark.parametrize(
    ("first", "second", "overlap"),
    [
        ("line_speed: 36, from: 6, to: 7", "line_speed: 50, from: 7, to: 8", False),
        ("line_speed: 36, from: 7, to: 8", "line_speed: 50, from: 6, to: 7", False),
        (
            "line_speed: 36, from: 6, to: 8",
            "line_speed: 50, from: 7, to: 9, direction: rising",
            True,
        ),
        (
            "line_speed: 36, from: 6, to: 8, direction: rising",
            "line_speed: 50, from: 7, to: 9",
            True,
        ),
        (
            "line_speed: 36, from: 6, to: 8, direction: rising",
            "line_speed: 50, from: 7, to: 9, direction: rising",
            True,
        ),
        (
            "line_speed: 36, from: 6, to: 8, direction: rising",
            "line_speed: 50, from: 7, to: 9, direction: falling",
            False,
        ),
        ("gradient: 3, from: 6, to: 8", "gradient: 5, from: 7, to: 9", True),
        ("gradient: 3, from: 6, to: 8", "line_speed: 50, from: 7, to: 9", False),
        ("platform: A, from: 6, to: 8", "platform: B, from: 7, to: 9", False),
    ],
)
def test_one_place_has_one_value(first, second, overlap):
    items = MAIN, f"{first}, track: 1", f"{second}, track: 1"
    if overlap:
        assert refused(*items) == [(5, "overlapping-ranges", first.partition(":")[0], "1", 4)]
    else:
        assert warned(*items) == []


@pytest.mark.parametrize(("side", "expected"), [("before", [(10150, 10200, 36)]), ("after", [])])
def test_crossover_takes_the_speeds_that_lie_beside_it(side, expected):
    items = (
        MAIN,
        SECOND,
        "km_change: 10.7, continues_as: 10, tracks: [1, 2]",
        *(f"{each}, km_side: before" for each in crossover("V1", "V2", (1, 2), 10.1, 10.3)),
        f"line_speed: 36, tracks: [1, 2], from: 10.15, to: 10.2, km_side: {side}",
    )
    assert limits("V1-V2", *items) == expected


def test_crossover_after_a_jump_takes_the_speeds_beside_it_or_its_own():
    items = (
        MAIN,
        SECOND,
        "km_change: 8, continues_as: 9, tracks: [1, 2]",
        *crossover("V1", "V2", (1, 2), 10.1, 10.3),
        "line_speed: 100, track: 2, from: 10.15, to: 10.2, direction: falling",
        "line_speed: 36, track: V2-V1, from: 10.25, to: 10.3",
    )
    assert limits("V1-V2", *items, sense=-1) == [(10150, 10200, 100), (10250, 10300, 36)]


def test_range_of_no_length_is_an_error():
    assert refused(MAIN, "line_speed: 36, track: 1, from: 7, to: 7") == [(4, "empty-range")]


def test_range_from_end_to_end_is_the_tracks_only_extent():
    track = design(MAIN, "line_speed: 36, track: 1, from: 5, to: 15").layout.tracks["1"]
    assert track.line_speeds[1] == ((5000, 15000, 36, None),)
