"""Changes that `diff` must mark, each with one reason alone. 72 km/h are 20 m/s."""

import pytest

import lp_calc
from tests.sketches import LOOP, MAIN, crossing, point, signal
from tests.support import station

ROAD = crossing(11.003, 40)


def changes(old, new):
    return lp_calc.diff(station(*old), station(*new)).settings


def of_points(old, new):
    """Each installed point's change: its old and new (track, km), and whether it is relaxed."""
    return [
        (*(side and (side.track, float(side.km)) for side in (each.old, each.new)), each.relaxed)
        for each in changes(old, new)
        if not getattr(each, "required", True)
    ]


def test_point_of_the_starting_trains_is_taken_out():
    kept = MAIN, signal("A", 1, 10), ROAD, point(9)
    assert of_points([*kept, point(10.1)], kept) == [(("1", 10.1), None, True)]


def test_point_that_no_train_meets_first_any_more():
    old = MAIN, ROAD, point(10)
    assert (("1", 10), ("1", 10), True) in of_points(old, [*old, point(9)])


def test_crossing_that_comes_or_goes():
    one = MAIN, signal("A", 1, 10.5), ROAD
    two = *one, crossing(11.103, 40, name="P2")
    # A point for each direction, and the tn of A.
    marks = [(each.crossing, each.relaxed, each.must_change) for each in changes(two, one)]
    assert marks == [("P2", True, False)] * 3
    marks = [(each.crossing, each.relaxed, each.must_change) for each in changes(one, two)]
    assert marks == [("P2", False, True)] * 3


def test_same_tn_that_now_holds_only_from_rest():
    # At 9 km/h, 25 m take 10 s. A start at 1.3 m/s² adds 0.96 s, so tn stays 30 s.
    line = MAIN, "line_speed: 9, track: 1, from: 10.9, to: 11.1", signal("A", 1, 10.975)
    [change] = changes([*line, ROAD], [*line, ROAD + ", start_acceleration: 1.3"])
    assert (change.old.tn_s, change.new.tn_s, change.relaxed) == (30, 30, True)


def test_timer_grows_while_its_routes_are_renamed():
    # 2000 m take 100 s.
    old = MAIN, signal("A", 1, 9.5), ROAD, point(9)
    new = MAIN, signal("B", 1, 9.5), crossing(11.003, 39), point(9)
    [change] = (each for each in changes(old, new) if not getattr(each, "required", True))
    assert (change.old.delay_s, change.new.delay_s, change.relaxed) == (60, 61, True)


def test_point_that_moves_inwards_over_a_switch_is_relaxed_on_both_tracks():
    items = *LOOP, ROAD
    assert of_points([*items, point(10.05)], [*items, point(10.16), point(10.4, 3)]) == [
        (("1", 10.05), ("1", 10.16), True),
        (("1", 10.05), ("3", 10.4), True),
    ]


@pytest.mark.parametrize(("km", "road"), [(0.2, 1.403), (0.5, 1.703)])
def test_point_that_moves_with_its_road_onto_a_track_with_lower_kilometres(km, road):
    # The point stays 1200 m from the road's edge. Track 2 ends at km 0.500.
    line = (
        "track: 1, from: 5, to: 10, line_speed: 72",
        "track: 2, from: 0, to: 0.5, line_speed: 72",
        "track: 4, from: 0.5, to: 5, line_speed: 72",
        "km_change: 10, track: 1, to_track: 2, continues_as: 0",
        "km_change: 0.5, track: 2, to_track: 4, continues_as: 0.5",
    )
    old = *line, crossing(1.103, 40, "[4]"), point(9.9)
    new = *line, crossing(road, 40, "[4]"), point(km, 2)
    assert of_points(old, new) == [(("1", 9.9), ("2", km), True)]


def test_signal_beyond_the_road_that_waits_less():
    old, new = ([*LOOP, crossing(10.4, time)] for time in (30, 29))
    [change] = (each for each in changes(old, new) if getattr(each.new, "beyond_road", False))
    assert (change.new.tn_s, change.relaxed, change.must_change) == (29, True, False)
