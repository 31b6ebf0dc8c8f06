"""A track with no speed of its own."""

from tests.support import codes, crossing, errors_of, station

TRACK = "track: 1, from: 5, to: 15"
ROAD = crossing(10, 36, ", track: 1")


def speed(value, start, end, more=""):
    return f"line_speed: {value}, track: 1, from: {start}, to: {end}{more}"


def gaps(*items):
    return [each.wording("en").split(". ")[0] for each in errors_of(station, *items)]


def test_ranges_that_cover_it_serve():
    result = station(TRACK, speed(100, 5, 10), speed(50, 10, 15), ROAD)
    # 36 s at 100 and at 50 km/h
    assert (sorted(each.lp_m for each in result.approaches), result.warnings) == ([500, 1000], ())


def test_each_gap_is_named_by_its_kilometres():
    assert gaps(TRACK, speed(100, 12, 14), speed(100, 6, 11.5)) == [
        "Track 1 has no speed from km 5.000 to 6.000",
        "Track 1 has no speed from km 11.500 to 12.000",
        "Track 1 has no speed from km 14.000 to 15.000",
    ]


def test_a_range_for_one_direction_leaves_the_other_open():
    assert gaps(TRACK, speed(100, 5, 9), speed(100, 9, 15, ", direction: rising")) == [
        "Track 1 has no speed from km 9.000 to 15.000 in the falling direction"
    ]


def test_a_gap_that_ends_at_a_jump_ends_at_the_old_kilometre():
    jump = "km_change: 9, continues_as: 9.2, track: 1"
    assert gaps(TRACK, jump, speed(100, 5, 8), speed(100, 9.2, 15)) == [
        "Track 1 has no speed from km 8.000 to 9.000"
    ]


def test_a_range_that_cannot_be_read_leaves_no_gap_behind():
    assert codes(errors_of(station, TRACK, speed("fast", 5, 15))) == ["not-a-number"]
