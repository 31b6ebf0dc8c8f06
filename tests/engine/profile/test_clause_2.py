"""Clause 2: calling-on signals."""

import pytest

import lp_calc
from tests.support import ROOT, RULES, causes, codes, crossing, errors_of, route, speeds, texts

LINE = "line_speed: 160, at: 5"
ENTRY = "signal: L, at: 10, kind: entry, calling_on: true"
EXIT = "signal: L1, at: 10, kind: exit, calling_on: true"


def called(*items, rules=RULES):
    [approach] = [each for each in route(LINE, *items, rules=rules).approaches if each.calling_on]
    return approach


def remarks(approach):
    return [r.text() for p in approach.run.profiles if p.calling_on for r in p.calling_on.remarks]


@pytest.mark.parametrize(("balise", "capped"), [(10.7, []), (10.699, [(10.699, 10.7, 100)])])
def test_100_kmh_in_the_station_only_beyond_500_m(balise, capped):
    approach = called(
        ENTRY, f"balise: B1, at: {balise}", "signal: L1, at: 11.2, kind: exit", crossing(11.4, 90)
    )
    assert speeds(approach)[1:] == [(10.0, balise, 40), *capped, (10.7, 11.4, 160)]
    assert remarks(approach) == [
        "Clause 2.1: B1 is 501 m before L1, so the speed is capped up to 500 m before L1."
        if capped
        else "Clause 2.1: B1 is 500 m before L1, not more than 500 m, so no lower speed applies "
        "between them.",
        "L1 states no signal speed, so the track's own speed is assumed before it: the faster "
        "reading.",
    ]


def test_following_signals_speed_holds_from_the_balise_group():
    following = "signal: L1, at: 11.2, kind: exit, signal_speed: 120"
    approach = called(
        ENTRY, "balise: B1, at: 10.4", "balise: B2, at: 10.5", following, crossing(11.4, 70)
    )
    assert speeds(approach)[1:] == [
        (10.0, 10.4, 40),
        (10.4, 10.7, 100),
        (10.7, 11.2, 120),
        (11.2, 11.4, 160),
    ]
    assert causes(approach)[1:4] == [
        ("2", "calling-on at L, up to B1"),
        ("2.1", "more than 500 m before L1"),
        ("2.1", "speed that L1 permits"),
    ]


def test_clause_2_takes_the_place_of_clause_1_and_can_govern():
    # Clause 1 lays 40 km/h from V1 to V2. Clause 2 leaves 160 km/h from B1 to V2.
    result = route(
        LINE,
        ENTRY,
        "switch: V1, joint: 10.02, fouling: 10.06, speed: 40",
        "balise: B1, at: 10.1",
        "switch: V2, joint: 10.5, fouling: 10.54, speed: 40",
        "signal: L1, at: 10.6, kind: exit",
        crossing(10.7, 18),
    )
    # 160 m at 160 are 3.6 s. Ordinary: 14.4 s at 40 are 160 m.
    # Calling-on: 3.6 s on V2, 9 s over 400 m, and 1.8 s at 40 are 20 m.
    assert [(a.calling_on, a.lp_m, a.governing) for a in result.approaches] == [
        (False, 320, False),
        (True, 620, True),
    ]


@pytest.mark.parametrize(("marker", "capped"), [(10.7, []), (10.701, [(10.2, 10.201, 100)])])
def test_100_kmh_onto_the_line_only_beyond_500_m(marker, capped):
    approach = called(
        EXIT,
        "balise: B9, at: 10.2",
        f"marker: LZ1, at: {marker}",
        "signal: 1-116, at: 11.6, kind: block",
        crossing(11.8, 70),
    )
    assert speeds(approach)[1:-1] == [(10.0, 10.2, 40), *capped]
    assert remarks(approach)[0].startswith("Clause 2.2: B9 is 50")
    assert (("2.2", "more than 500 m before LZ1") in causes(approach)) == bool(capped)


def test_block_signal_stands_in_for_the_marker():
    approach = called(
        EXIT, "balise: B9, at: 10.2", "signal: 1-116, at: 11.6, kind: block", crossing(11.8, 70)
    )
    assert (10.2, 11.1, 100) in speeds(approach)


@pytest.mark.parametrize("following", [["signal: Lo, at: 11.6, kind: block_post"], []])
def test_with_neither_there_is_no_cap_and_a_warning(following):
    result = route(LINE, EXIT, "balise: B9, at: 10.2", *following, crossing(11.8, 70))
    assert speeds(result.approaches[1])[-1] == (10.2, 11.8, 160)
    [warning] = texts(result.warnings)
    assert warning.startswith("input.yaml:4: warning [no-marker]: Route L1")
    assert remarks(result.approaches[1]) == [result.warnings[0].message.text()]


def test_footnote_5_overlay_lowers_the_station_speed_alone():
    rules = lp_calc.load_rules("on-sight-40")
    inside = called(
        ENTRY,
        "balise: B1, at: 10.4",
        "signal: L1, at: 11.2, kind: exit",
        crossing(11.4, 90),
        rules=rules,
    )
    outside = called(
        EXIT, "balise: B9, at: 10.2", "marker: LZ1, at: 10.9", crossing(11.8, 70), rules=rules
    )
    assert (10.0, 10.7, 40) in speeds(inside)
    assert (10.2, 10.4, 100) in speeds(outside)


def test_balise_group_is_required():
    assert texts(
        errors_of(route, LINE, ENTRY, crossing(10.5, 40), "signal: L1, at: 11, kind: exit")
    ) == [
        "input.yaml:4: error [no-balise]: These routes can begin with a calling-on signal but have "
        "no balise group: L-L1. Add the `balise` that clause 2 means."
    ]


def test_one_signal_at_a_time():
    result = route(
        LINE,
        ENTRY,
        "balise: B1, at: 10.1",
        "signal: L1, at: 10.5, kind: exit, calling_on: true",
        "balise: B9, at: 10.6",
        "marker: LZ1, at: 10.8",
        crossing(11, 45),
    )
    # 45 s are 2000 m at 160 km/h, and each metre at 40 km/h costs 3 m.
    assert [(a.run.calling_on and a.run.calling_on.name, a.lp_m) for a in result.approaches] == [
        (None, 2000),
        ("L", 1700),
        ("L1", 1700),
    ]
    assert result.unconfirmed == ()


def test_no_approach_is_added_where_nothing_changes():
    items = ENTRY, "balise: B1, at: 10.1", "signal: L1, at: 10.5, kind: exit"
    assert len(route(LINE, *items, crossing(12, 30)).approaches) == 1
    before_signal = route(LINE, crossing(9, 30), *items)
    assert (len(before_signal.approaches), before_signal.unconfirmed) == (1, ())


def test_calling_on_reaches_into_the_next_route_by_clause_1_1():
    # Lp lies wholly past L1, but the 60 km/h from before L1 hold up to V9.
    result = route(
        LINE,
        ENTRY,
        "balise: B1, at: 10.1",
        "signal: L1, at: 10.5, kind: exit, signal_speed: 60",
        "switch: V9, joint: 11.5, fouling: 11.56, speed: 60",
        crossing(11.56, 18),
    )
    assert [each.lp_m for each in result.approaches] == [700, 300]


def test_calling_on_that_leaves_lp_as_it_is_still_adds_its_approach():
    # Ordinary: 200 m at 60 km/h, 12 s. Calling-on: 100 m at 40 and 100 m at 120, 12 s too.
    result = route(
        "line_speed: 120, at: 5",
        ENTRY,
        "switch: V1, joint: 10, fouling: 10.05, speed: 60",
        "balise: B1, at: 10.1",
        "line_speed: 160, at: 10.2",
        "signal: L1, at: 10.5, kind: exit",
        crossing(10.6, 30),
    )
    assert [(each.lp_m, each.governing) for each in result.approaches] == [(900, True), (900, True)]


def test_calling_on_is_seen_to_differ_from_the_same_installed_point():
    result = route(
        LINE,
        "strike_in: P1, at: 9",
        ENTRY,
        "switch: V1, joint: 10, fouling: 10.06, speed: 30",
        "balise: B1, at: 10.1",
        "line_speed: 120, at: 10.1",
        "switch: V2, joint: 10.5, fouling: 10.56, speed: 30",
        crossing(10.5, 24),
        "signal: L1, at: 10.6, kind: exit",
    )
    # Ordinary: 24 s at 30 km/h. Calling-on: 12 s, then 3.6 s, 7.2 s, and 1.2 s at 160 km/h.
    assert [each.lp_m for each in result.approaches] == [200, 554]


def test_speeds_of_sz_d1_are_confirmed_with_their_articles():
    calling_on = RULES.rules["calling_on_speed"]
    on_sight = lp_calc.load_rules("on-sight-40").rules["on_sight_station_speed"]
    assert [(r.value, r.source, r.clause, r.confirmed) for r in (calling_on, on_sight)] == [
        (40, "d1", "23 (2), 138 (1), 138 (6)", True),
        (40, "d1", "23 (2)", True),
    ]


def test_calling_on_at_a_block_post_adds_no_slower_approach():
    result = lp_calc.calculate(ROOT / "tests" / "faults" / "rules" / "calling-on-block-post.yaml")
    # 1400 m at 120 km/h are 42 s.
    assert [(a.calling_on, a.lp_m, a.delay_s) for a in result.approaches] == [(False, 1334, 2)]
    [warning] = result.warnings
    assert (warning.code, warning.where.line) == ("calling-on-at-block", 5)
    assert warning.message.text().startswith("Lo is a block signal")


def test_calling_on_at_a_block_signal_needs_no_balise_group():
    result = route(LINE, "signal: B1, at: 10, kind: block, calling_on: true", crossing(10.5, 45))
    assert (len(result.approaches), codes(result.warnings)) == (1, ["calling-on-at-block"])


def test_calling_on_at_a_block_signal_still_lifts_its_pinned_restrictions():
    result = route(
        LINE,
        "strike_in: P1, at: 8",
        "signal: B1, at: 10, kind: block, calling_on: true, restrictions: [40]",
        "switch: V1, joint: 10.1, fouling: 10.15, speed: 40",
        "switch: V2, joint: 10.25, fouling: 10.3, speed: 40",
        crossing(10.5, 45),
    )
    # 45 s are 2000 m at 160 km/h, and each metre at 40 km/h costs 3 m.
    assert [(a.lp_m, a.delay_condition) for a in result.approaches] == [(1400, None), (1700, None)]
    assert remarks(result.approaches[1]) == [result.warnings[0].message.text()]


def test_delay_of_a_calling_on_row_carries_its_condition():
    items = ENTRY, "balise: B1, at: 10.1", crossing(10.4, 45), "signal: L1, at: 10.5, kind: exit"
    ordinary, called_on = lp_calc.to_dict(route(LINE, "strike_in: P1, at: 8", *items))["approaches"]
    assert ordinary["delay_condition"] is None
    assert "no train in full supervision is given an authority" in called_on["delay_condition"]
    assert called(*items).delay_condition is None  # it has no tzv


def test_unsimplified_length_keeps_the_caps_of_clause_2():
    approach = called(
        ENTRY, "balise: B1, at: 10.1", "signal: L1, at: 10.5, kind: exit", crossing(11, 45)
    )
    assert (approach.lp_m, approach.unsimplified_lp_m, approach.depends_on_ssp) == (
        1700,
        1700,
        False,
    )


def test_calling_on_row_depends_on_the_ssp_by_the_throat_of_another_route():
    approach = called(
        ENTRY,
        "balise: B1, at: 10.1",
        "signal: L1, at: 10.5, kind: exit",
        "switch: V1, joint: 10.6, fouling: 10.65, speed: 40",
        "switch: V2, joint: 10.75, fouling: 10.8, speed: 40",
        crossing(11, 45),
    )
    # 2000 m, less 300 m for the cap, and 600 m for the throat or 300 m for its switches alone.
    assert (approach.lp_m, approach.unsimplified_lp_m, approach.depends_on_ssp) == (
        1100,
        1400,
        True,
    )


def test_each_block_signal_that_calls_on_is_warned_of():
    signals = [
        f"signal: {n}, at: {at}, kind: block, calling_on: true" for n, at in (("A", 8), ("B", 9))
    ]
    warnings = route(LINE, *signals, crossing(10, 60)).warnings
    assert [(each.code, each.where.line) for each in warnings] == [
        ("calling-on-at-block", 4),
        ("calling-on-at-block", 5),
    ]
