"""Clauses 1.1 and 1.2: where a throat begins and ends."""

import pytest

from tests.engine.profile.entry_routes import ENTRY, LINE, entry_route, switch
from tests.support import causes, crossing, route, speeds


def places(profile):
    return [(5000 + place.at, place.cause.text()) for place in (profile.throat.a, profile.throat.b)]


def test_start_and_end_of_each_kind_of_switch():
    profile, _ = entry_route(
        switch("V1", 10.1, 10.16, 60),
        switch("V2", 10.26, 10.2, 60),
        "slip: V3, fouling_1: 10.39, fouling_2: 10.3, speed: 60",
    )
    assert [(s.kind, 5000 + s.start, 5000 + s.end) for s in profile.leg.switches] == [
        ("facing", 10100, 10160),
        ("trailing", 10200, 10260),
        ("slip", 10300, 10390),
    ]


def test_a_is_the_first_restricting_switch_and_b_the_last():
    #  L ── V1(160) ── V2(60) ── V3(80) ── V4 ──
    profile, approach = entry_route(
        switch("V1", 10.1, 10.16, 160),
        switch("V2", 10.2, 10.26, 60),
        switch("V3", 10.36, 10.3, 80),
        switch("V4", 10.4, 10.46),
    )
    assert places(profile) == [
        (10200, "the start of restricting switch V2"),
        (10360, "the end of restricting switch V3"),
    ]
    assert profile.throat.route_end.cause.text() == "signal L1"
    assert causes(approach) == [
        ("1.6", "line speed"),
        ("1.1", "line speed"),
        ("1.3.2", "restriction from A to B"),
        ("1.2", "line speed"),
    ]


def test_b_is_the_furthest_end_when_switches_overlap():
    profile, _ = entry_route(switch("V1", 10.1, 10.2, 60), switch("V2", 10.12, 10.17, 80))
    assert places(profile)[1] == (10200, "the end of restricting switch V1")


def test_a_is_an_earlier_drop_and_b_a_later_rise():
    profile, _ = entry_route(
        "line_speed: 160, at: 10.02",
        "line_speed: 120, at: 10.05",
        switch("V1", 10.2, 10.26, 60),
        "line_speed: 140, at: 10.3",
        "line_speed: 140, at: 10.4",
        "line_speed: 100, at: 10.5",
    )
    assert places(profile) == [
        (10050, "the line speed drops from 160 to 120 km/h"),
        (10300, "the line speed rises from 120 to 140 km/h"),
    ]


def test_a_drop_at_the_signal_is_in_the_route_and_one_before_it_is_not():
    at_signal = route(
        LINE, "line_speed: 120, at: 10", ENTRY, switch("V1", 10.2, 10.26, 60), crossing(11, 60)
    )
    before = route(
        LINE, "line_speed: 120, at: 9.999", ENTRY, switch("V1", 10.2, 10.26, 60), crossing(11, 60)
    )
    assert (10.0, 10.26, 60) in speeds(at_signal.approaches[0])
    assert (10.2, 10.26, 60) in speeds(before.approaches[0])


def test_speed_before_the_signal_holds_up_to_a():
    result = route(
        "line_speed: 50, at: 9",
        "signal: L3, at: 10, kind: exit",
        "line_speed: 120, at: 10.02",
        switch("V8", 10.17, 10.1, 80),
        crossing(10.3, 20),
    )
    # 130 m at 120 are 3.9 s and 70 m at 80 are 3.15 s. 12.95 s remain: 179.9 m at 50.
    assert speeds(result.approaches[0]) == [(9.92, 10.1, 50), (10.1, 10.17, 80), (10.17, 10.3, 120)]
    assert ("1.1", "speed before the signal") in causes(result.approaches[0])


def test_path_that_begins_at_its_signal_keeps_the_allowed_speed():
    # 100 m at 160 are 2.25 s and 60 m at 60 are 3.6 s. 12.15 s remain: 540 m at 160.
    result = route(
        "line_speed: 50, at: 10",
        "signal: L3, at: 10, kind: exit",
        "line_speed: 160, at: 10.02",
        switch("V8", 10.6, 10.66, 60),
        crossing(10.76, 18),
    )
    assert result.approaches[0].lp_m == 700


@pytest.mark.parametrize(
    ("before", "on", "after", "restricts"),
    [
        (80, 80, 80, False),
        (81, 80, 80, True),
        (80, 81, 80, True),
        (80, 80, 81, True),
        (70, 70, 70, False),
    ],
)
def test_switch_restricts_if_slower_than_the_line_before_on_or_after(before, on, after, restricts):
    profile, _ = entry_route(
        f"line_speed: {before}, at: 10.1",
        f"line_speed: {on}, at: 10.2",
        switch("V1", 10.2, 10.26, 80),
        f"line_speed: {after}, at: 10.26",
        "line_speed: 160, at: 10.261",
    )
    assert (profile.throat is not None) == restricts


def test_route_with_no_restricting_switch_keeps_its_allowed_speeds():
    _, approach = entry_route(
        "line_speed: 60, at: 10.1", switch("V1", 10.2, 10.26), "line_speed: 160, at: 10.3"
    )
    assert speeds(approach)[1:] == [(10.1, 10.3, 60), (10.3, 12.5, 160)]


def test_switches_before_the_first_signal_are_not_simplified():
    result = route(
        LINE, switch("V1", 9.1, 9.14, 50), switch("V2", 9.3, 9.34, 50), crossing(9.5, 30)
    )
    assert (9.14, 9.3, 160) in speeds(result.approaches[0])


@pytest.mark.parametrize(
    ("first", "second", "boundary", "within"),
    [
        ("entry", "exit", False, True),
        ("entry", "route", False, True),
        ("route", "exit", False, True),
        ("entry", "exit", True, False),
        ("exit", "exit", False, False),
        ("entry", "entry", False, False),
        ("entry", "block", False, False),
    ],
)
def test_only_a_route_within_the_station_reaches_to_the_next_signal(
    first, second, boundary, within
):
    result = route(
        "line_speed: 100, at: 5",
        f"signal: A, at: 10, kind: {first}",
        switch("V1", 10.1, 10.14, 50),
        *(["boundary: X, at: 10.2"] if boundary else []),
        "line_speed: 120, at: 10.3",
        f"signal: B, at: 10.5, kind: {second}",
        crossing(10.6, 60),
    )
    assert (10.1, 10.3 if within else 10.14, 50) in speeds(result.approaches[0])


@pytest.mark.parametrize(("rise", "b"), [(10.299, 10.299), (10.3, 10.14)])
def test_what_stands_at_the_boundary_belongs_to_what_follows(rise, b):
    result = route(
        "line_speed: 100, at: 5",
        "signal: L1, at: 10, kind: exit",
        switch("V1", 10.1, 10.14, 50),
        f"line_speed: 120, at: {rise}",
        "boundary: 1S, at: 10.3",
        switch("V20", 10.3, 10.34, 40),
        crossing(10.6, 60),
    )
    profile = result.approaches[0].run.profiles[1]
    assert (10.1, b, 50) in speeds(result.approaches[0])
    assert (10.3, 10.34, 40) in speeds(result.approaches[0])
    assert profile.throat.route_end.cause.text() == "level with 1S"


def test_boundary_counts_as_the_last_item_of_the_file():
    result = route(
        "line_speed: 100, at: 5",
        "signal: L1, at: 10, kind: exit",
        switch("V1", 10.1, 10.14, 50),
        crossing(10.2, 40),
        "line_speed: 120, at: 10.25",
        "boundary: 1S, at: 10.3",
    )
    assert result.approaches[0].routes == ("L1-1S",)
    assert speeds(result.approaches[0])[-1] == (10.1, 10.2, 50)


def test_switch_at_the_signal_is_in_its_route_and_one_across_it_is_not():
    at_signal = route(
        LINE, ENTRY, switch("V1", 10, 10.04, 50), switch("V2", 10.2, 10.24, 50), crossing(10.5, 60)
    )
    across = route(
        LINE,
        switch("V1", 9.98, 10.04, 50),
        ENTRY,
        switch("V2", 10.2, 10.24, 60),
        crossing(10.5, 60),
    )
    assert (10.0, 10.24, 50) in speeds(at_signal.approaches[0])
    # By clause 1.1 the 50 km/h at the signal then hold up to V2.
    assert speeds(across.approaches[0])[1:3] == [(9.98, 10.2, 50), (10.2, 10.24, 60)]


def test_restriction_ends_with_its_route():
    result = route(
        LINE,
        ENTRY,
        switch("V1", 10.48, 10.54, 50),
        "signal: L1, at: 10.5, kind: exit",
        crossing(11, 60),
    )
    assert speeds(result.approaches[0])[1] == (10.48, 10.54, 50)
    assert 5000 + result.approaches[0].run.profiles[1].throat.b.at == 10500


def test_switch_is_named_where_it_ties_with_a_speed_board():
    profile, _ = entry_route(
        "line_speed: 120, at: 10.1", switch("V1", 10.1, 10.16, 60), "line_speed: 140, at: 10.16"
    )
    assert [cause for _, cause in places(profile)] == [
        "the start of restricting switch V1",
        "the end of restricting switch V1",
    ]
