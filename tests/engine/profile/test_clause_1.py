"""Clauses 1.3 to 1.8, at each threshold. Lengths are in metres and t = 3.6 l / V."""

from fractions import Fraction

import pytest

import lp_calc
from tests.engine.profile.entry_routes import ENTRY, EXIT, LINE, entry_route, switch
from tests.support import causes, codes, crossing, errors_of, route, speeds, texts


def chosen(profile):
    return [(piece.speed, piece.length) for piece in profile.choice.chosen.pieces]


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


def test_split_is_found_past_two_touching_switches_of_one_speed():
    slow = switch("V1", 10.1, 10.14, 40), switch("V2", 10.14, 10.18, 40)
    profile, _ = entry_route(*slow, switch("V3", 10.7, 10.74, 100))
    assert [(p.start, p.end, p.speed) for p in profile.choice.chosen.pieces] == [
        (profile.leg.start + 100, profile.leg.start + 180, 40),
        (profile.leg.start + 180, profile.leg.start + 740, 100),
    ]
    assert [each.name for each in profile.throat.restricting] == ["V1", "V2", "V3"]
