"""A layout's errors come together, and none causes another."""

import pytest

from tests.sketches import LOOP, MAIN, SECOND, crossing, crossover, refused, road, signal, switch
from tests.support import errors_of, station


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


def test_join_with_an_unknown_track_gives_one_error():
    join = "km_change: 15, track: 1, to_track: X, continues_as: 20"
    assert refused(MAIN, join) == [(4, "unknown-name", "track", "X")]


def test_switch_on_a_faulty_track_does_not_hide_the_next_switchs_error():
    items = (
        MAIN,
        "track: 3, line_speed: 72",
        "track: 5, to: 16, line_speed: 72",
        switch("V1", 1, 10, 10.05, 3),
        switch("V2", 1, 14.99, 15.04, 5),
    )
    assert [each[:2] for each in refused(*items)] == [(4, "open-track"), (7, "off-track")]


@pytest.mark.parametrize("again", [switch("V1", 1, 12, 12.05, 5), switch("V3", 1, 12, 12.05, 5)])
def test_repeated_switch_name_gives_one_error(again):
    items = *LOOP[:4], SECOND, *crossover("V3", "V4", (1, 2), 9.1, 9.3)
    errors = refused(*items, "track: 5, to: 14, line_speed: 36", again)
    assert [each[:2] for each in errors] == [(11, "repeated-name")]
