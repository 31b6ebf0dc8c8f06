"""Clause 1, at each threshold. Lengths are in metres and t = 3.6 l / V."""

from fractions import Fraction

import pytest

import lp_calc
from tests.support import causes, codes, crossing, errors_of, route, speeds, texts

LINE = "line_speed: 160, at: 5"
ENTRY = "signal: L, at: 10, kind: entry"
EXIT = "signal: L1, at: 13, kind: exit"


def switch(name, joint, fouling, speed=None):
    return f"switch: {name}, joint: {joint:.3f}, fouling: {fouling:.3f}" + (
        f", speed: {speed}" if speed else ""
    )


def entry_route(*items, options="", rules=None):
    """The record of route L-L1, and the approach to a crossing that sees all of it."""
    given = {"rules": rules} if rules else {}
    result = route(LINE, ENTRY + options, *items, crossing(12.5, 150), EXIT, **given)
    approach = result.approaches[0]
    return approach.run.profiles[1], approach


def chosen(profile):
    return [(piece.speed, piece.length) for piece in profile.choice.chosen.pieces]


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


@pytest.mark.parametrize(
    ("fast", "length", "two"),
    [
        (100, 350, True),
        (100, 349, False),
        (99, 350, False),
        (99, 449, False),
        (99, 450, True),
        (70, 450, True),
        (70, 449, False),
        (69, 900, False),
    ],
)
@pytest.mark.parametrize("fast_first", [False, True])
def test_thresholds_of_two_restrictions(fast, length, two, fast_first):
    end = 10.14 + length / 1000
    if fast_first:
        switches = switch("V1", 10.1, 10.15, fast), switch("V2", end, end - 0.04, 50)
    else:
        switches = switch("V1", 10.1, 10.14, 50), switch("V2", end, end - 0.05, fast)
    profile, _ = entry_route(*switches)
    both = [(50, 40), (fast, length)][:: -1 if fast_first else 1]
    assert chosen(profile) == (both if two else [(50, 40 + length)])
    assert {piece.clause for piece in profile.choice.chosen.pieces} == {"1.3.1" if two else "1.3.2"}


def test_each_candidate_has_its_time_and_reason():
    #  50 over 40 m │ 160 over 160 m │ 60 over 50 m │ 160 over 310 m │ 110 over 40 m
    profile, _ = entry_route(
        switch("V1", 10.1, 10.14, 50), switch("V2", 10.3, 10.35, 60), switch("V3", 10.66, 10.7, 110)
    )
    assert [(c.speeds, c.qualifies, c.reason.text()) for c in profile.choice.candidates] == [
        ((50,), True, "the lowest speed (1.3.2)"),
        ((50, 60), False, "the speeds differ by 10 km/h, less than 20"),
        ((50, 60), False, "the speeds differ by 10 km/h, less than 20"),
        ((50, 110), True, "60 ≥ 50 km/h over 350 ≥ 350 m (1.3.1)"),
        ((50, 110), False, "the faster side has 40 m, less than 350"),
    ]
    assert profile.choice.candidates[0].time == Fraction("43.2")
    assert profile.choice.chosen.time == 18 + Fraction(1260, 110)
    assert "clause 1.4" in profile.choice.reason.text()


def test_fast_stretch_between_two_slow_ones_is_never_kept():
    profile, _ = entry_route(switch("V1", 10.1, 10.14, 50), switch("V2", 11.14, 11.1, 50))
    assert chosen(profile) == [(50, 1040)]
    assert "clause 1.3.2" in profile.choice.reason.text()


THREE_SPEEDS = (
    switch("V1", 10.1, 10.14, 50),
    switch("V2", 10.6, 10.53, 80),
    switch("V3", 11.25, 11.16, 100),
)


def test_shortest_time_wins():
    # 2.88 s + 49.95 s, against 36 s + 23.4 s for 50 and 100.
    profile, _ = entry_route(*THREE_SPEEDS)
    assert chosen(profile) == [(50, 40), (80, 1110)]
    assert profile.choice.chosen.time == Fraction("52.83")


def test_tie_goes_to_the_longer_fast_side():
    # 40 over 40 m, then 60 over 900 m: 3.6 + 54 s. 40 over 490 m, then 120 over 450 m: 44.1 + 13.5
    # s.
    profile, _ = entry_route(
        switch("V1", 10.1, 10.14, 40),
        switch("V2", 10.54, 10.59, 60),
        switch("V3", 10.99, 11.04, 120),
    )
    assert chosen(profile) == [(40, 40), (60, 900)]
    # The same from the other end, where the longer fast side is the later split.
    profile, _ = entry_route(
        switch("V3", 10.1, 10.15, 120), switch("V2", 10.55, 10.6, 60), switch("V1", 11.0, 11.04, 40)
    )
    assert chosen(profile) == [(60, 900), (40, 40)]


def test_full_tie_goes_to_the_earlier_split():
    profile, _ = entry_route(
        switch("V1", 10.1, 10.15, 100),
        switch("V2", 10.5, 10.54, 50),
        switch("V3", 10.89, 10.94, 100),
    )
    assert chosen(profile) == [(100, 400), (50, 440)]


@pytest.mark.parametrize(
    ("options", "expected", "reason"),
    [
        (", restrictions: [50, 100]", [(50, 500), (100, 650)], "footnote 2"),
        (", restrictions: [50, 80]", [(50, 40), (80, 1110)], "footnote 2"),
        (", restrictions: [50]", [(50, 1150)], "footnote 2"),
        (", variant: true, restrictions: [50, 100]", [(50, 500), (100, 650)], "footnote 2"),
    ],
)
def test_designer_pins_a_qualifying_candidate(options, expected, reason):
    profile, _ = entry_route(*THREE_SPEEDS, options=options)
    assert chosen(profile) == expected
    assert reason in profile.choice.reason.text()


@pytest.mark.parametrize("pin", ["[80]", "[100, 50]", "[80, 100]"])
def test_other_pin_is_an_error_that_lists_the_choices(pin):
    assert texts(errors_of(entry_route, *THREE_SPEEDS, options=f", restrictions: {pin}")) == [
        'input.yaml:4: error [bad-pin]: The "restrictions" of the route from L do not qualify '
        "under clause 1.3. The choices are: [50], [50, 80], [50, 100], allowed."
    ]


def test_pin_on_a_route_with_no_restriction_is_an_error():
    [error] = errors_of(entry_route, options=", restrictions: [50]")
    assert error.text().endswith("The choices are: allowed.")
    assert route(LINE, ENTRY + ", restrictions: allowed", crossing(11, 40)).warnings == ()


def test_errors_of_two_routes_come_in_one_run():
    errors = errors_of(
        route,
        LINE,
        ENTRY + ", restrictions: [70]",
        switch("V1", 10.1, 10.14, 50),
        "signal: L1, at: 11, kind: exit, restrictions: [70]",
        switch("V2", 11.1, 11.14, 50),
        crossing(12, 400),
    )
    assert codes(errors) == ["bad-pin", "bad-pin", "path-too-short"]


def test_allowed_speeds_are_a_reported_departure():
    result = route(LINE, ENTRY + ", restrictions: allowed", *THREE_SPEEDS, crossing(11.4, 70), EXIT)
    [approach] = result.approaches
    assert approach.lp_m == approach.unsimplified_lp_m == 2900  # 3111.1 less 88, 70 and 54 m
    assert ("1.6", "switch V2") in causes(approach)
    assert "departs from clause 1.3" in approach.run.profiles[1].choice.reason.text()
    assert texts(result.warnings)[0].startswith(
        "input.yaml:4: warning [departure]: Route L-L1 keeps"
    )


def test_variant_gets_one_restriction_unless_in_regular_use():
    rare, _ = entry_route(*THREE_SPEEDS, options=", variant: true")
    regular, _ = entry_route(*THREE_SPEEDS, options=", variant: true, regular_use: true")
    assert chosen(rare) == [(50, 1150)]
    assert "clause 1.5 recommends" in rare.choice.reason.text()
    assert len(rare.choice.candidates) == 5
    assert chosen(regular) == [(50, 40), (80, 1110)]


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


def test_switches_past_the_crossing_affect_the_choice():
    result = route(
        LINE,
        ENTRY,
        switch("V1", 10.1, 10.19, 100),
        crossing(10.3, 30),
        switch("V2", 10.4, 10.44, 50),
        EXIT,
    )
    assert speeds(result.approaches[0])[-1] == (10.1, 10.3, 50)


def test_unsimplified_length_stands_beside_lp():
    #  V1 and V2 at 50 km/h, 40 m each, 400 m apart. tL = 60 s would be 2666.7 m at 160 km/h.
    #  Each metre at 50 km/h costs 2.2 m: 480 m simplified, 80 m unsimplified.
    result = route(
        LINE,
        ENTRY,
        switch("V1", 10.1, 10.14, 50),
        switch("V2", 10.58, 10.54, 50),
        crossing(11, 60),
        EXIT,
    )
    [approach] = result.approaches
    assert (approach.lp_m, approach.unsimplified_lp_m, approach.depends_on_ssp) == (
        1611,
        2491,
        True,
    )
    assert not route(LINE, crossing(11, 60)).approaches[0].depends_on_ssp


def test_no_approach_is_added_for_trains_without_etcs():
    result = route(LINE, ENTRY, *THREE_SPEEDS, crossing(11.4, 70), EXIT)
    assert [each.lp_m for each in result.approaches] == [1914]
    assert "clause 1.8" in lp_calc.to_dict(result)["basis"]


def test_thresholds_come_from_the_rule_set(write):
    overlay = write(
        "rules.yaml", "format: 1\nrules:\n  large_step_length: {value: 300, source: test}"
    )
    switches = switch("V1", 10.1, 10.14, 50), switch("V2", 10.44, 10.4, 100)
    assert chosen(entry_route(*switches)[0]) == [(50, 340)]
    assert chosen(entry_route(*switches, rules=lp_calc.load_rules(overlay))[0]) == [
        (50, 40),
        (100, 300),
    ]


def test_choices_are_listed_as_they_are_typed():
    [error] = errors_of(
        entry_route, switch("V1", 10.1, 10.14, 62.5), options=", restrictions: [60]"
    )
    assert error.text("cs").endswith("[62.5], allowed.")


def test_equal_speeds_keep_their_own_causes():
    result = route(
        LINE,
        "line_speed: 60, at: 9",
        "line_speed: 160, at: 9.1",
        switch("V1", 9.1, 9.16, 60),
        crossing(9.2, 20),
    )
    assert [
        (piece.length, piece.speed, piece.cause.text()) for piece in result.approaches[0].profile
    ][1:] == [
        (100, 60, "line speed"),
        (60, 60, "switch V1"),
        (40, 160, "line speed"),
    ]


def test_switch_that_touches_a_faster_piece_leaves_no_empty_one():
    items = "line_speed: 120, at: 9.1", switch("V1", 9.1, 9.16, 60), "line_speed: 140, at: 9.16"
    [approach] = route(LINE, *items, crossing(9.2, 20)).approaches
    assert [piece.speed for piece in approach.run.profiles[0].pieces] == [160, 60, 140]


def test_switch_is_named_where_it_ties_with_a_speed_board():
    profile, _ = entry_route(
        "line_speed: 120, at: 10.1", switch("V1", 10.1, 10.16, 60), "line_speed: 140, at: 10.16"
    )
    assert [cause for _, cause in places(profile)] == [
        "the start of restricting switch V1",
        "the end of restricting switch V1",
    ]
