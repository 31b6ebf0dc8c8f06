"""Where a signal or a buffer stop may stand."""

import pytest

from tests.sketches import LOOP, MAIN, design, placed, refused, road, signal, warned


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


def test_points_know_their_kind_their_track_and_their_position():
    items = MAIN, "km_change: 8, continues_as: 9, track: 1", "strike_in: P1, track: 1, at: 9.5"
    fixtures = design(*items, road(10)).layout.tracks["1"].fixtures
    assert [(each.kind, each.detail.track, each.detail.at) for each in fixtures] == [
        ("strike_in", "1", 8500),
        ("crossing", "1", 9000),
    ]
