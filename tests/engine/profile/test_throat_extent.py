"""Which switches are adjacent to the signal, in route files and stations alike."""

import pytest

import lp_calc
from tests.engine.profile.entry_routes import switch
from tests.support import ROOT, codes, crossing, errors_of, route, speeds, station, texts

FAULTS = ROOT / "tests" / "faults" / "rules"
LINE = "line_speed: 120, at: 5"
EXIT = "signal: L1, at: 10, kind: exit"
NEAR = switch("V1", 10.04, 10.1, 60)
BEHIND = crossing(13.5, 180)  # its approach sees the whole route


def slow(result):
    return [piece for piece in speeds(result.approaches[0]) if piece[2] < 120]


def remarks(result):
    return [each.text() for each in result.approaches[0].run.profiles[1].remarks]


def test_switch_past_a_block_signal_spreads_no_restriction():
    result = lp_calc.calculate(FAULTS / "switch-past-block-signal.yaml")
    assert ([each.lp_m for each in result.approaches], result.warnings) == ([1334], ())
    assert remarks(result) == [
        "B1 is a block signal, so its route has no throat and each switch keeps its own limit."
    ]


def test_far_switch_past_an_exit_signal_is_not_in_its_throat():
    result = lp_calc.calculate(FAULTS / "exit-without-boundary.yaml")
    assert [each.lp_m for each in result.approaches] == [1334]  # 40 s at 120 km/h
    [warning] = result.warnings
    assert (warning.code, warning.where.line) == ("switch-beyond-throat", 4)
    assert remarks(result) == [
        "A route from L3 has no boundary, so its throat ends before the first stretch of more "
        "than 1000 m with no switch. These switches lie beyond, and keep their own limits: V20. "
        "A `boundary` at the station's end settles the matter."
    ]
    assert [rule.key for rule in result.unconfirmed] == ["throat_gap"]


@pytest.mark.parametrize("kind", ["block", "block_post"])
@pytest.mark.parametrize(
    ("pin", "expected"),
    [
        ("", [(10.04, 10.1, 60), (10.3, 10.36, 60)]),
        (", restrictions: allowed", [(10.04, 10.1, 60), (10.3, 10.36, 60)]),
        (", restrictions: [60]", [(10.04, 10.36, 60)]),
    ],
)
def test_block_signal_has_a_throat_only_if_it_is_pinned(kind, pin, expected):
    signal = f"signal: B1, at: 10, kind: {kind}{pin}"
    result = route(LINE, signal, NEAR, switch("V2", 10.3, 10.36, 60), "boundary: X, at: 11", BEHIND)
    assert (slow(result), result.warnings) == (expected, ())


JOINED, APART = [(10.04, 11.16, 60)], [(10.04, 10.1, 60), (11.101, 11.161, 60)]


@pytest.mark.parametrize(("start", "expected"), [(11.1, JOINED), (11.101, APART)])
def test_1000_m_without_a_switch_are_in_the_throat_and_1001_m_are_not(start, expected):
    result = route(LINE, EXIT, NEAR, switch("V2", start, start + 0.06, 60), BEHIND)
    assert slow(result) == expected
    assert codes(result.warnings) == ["switch-beyond-throat"] * (expected is APART)


@pytest.mark.parametrize(("start", "expected"), [(11.1, JOINED), (11.101, APART)])
def test_the_same_in_a_station(start, expected):
    result = station(
        "track: 1, from: 5, to: 25, line_speed: 120",
        *(f"track: {name}, to: 12, line_speed: 120" for name in "AB"),
        *(f"buffer_stop: Z{name}, track: {name}, at: 12" for name in "AB"),
        NEAR + ", track: 1, straight_speed: 60, to_track: A",
        switch("V2", start, start + 0.06, 60) + ", track: 1, straight_speed: 60, to_track: B",
        EXIT + ", track: 1, direction: rising",
        BEHIND + ", track: 1",
    )
    assert slow(result) == expected
    assert codes(result.warnings) == ["switch-beyond-throat"] * (expected is APART)


@pytest.mark.parametrize(("start", "first"), [(11, 10.5), (11.001, 11.001)])
def test_first_stretch_is_counted_from_the_signal(start, first):
    result = route(
        "line_speed: 140, at: 5",
        EXIT,
        "line_speed: 120, at: 10.5",
        switch("V2", start, 11.06, 110),
        BEHIND,
    )
    assert slow(result) == [(first, 11.06, 110)]


def test_any_switch_bridges_a_stretch_and_none_after_the_first_gap_counts():
    # V3 lies within V2, so the stretch to V4 is counted from V2's end.
    unlimited = switch("V2", 10.9, 11), switch("V3", 10.92, 10.97)
    later = switch("V4", 12, 12.06, 60), switch("V5", 13.1, 13.16, 60), switch("V6", 13.2, 13.3, 60)
    result = route(LINE, EXIT, NEAR, *unlimited, *later, BEHIND)
    assert slow(result) == [(10.04, 12.06, 60), (13.1, 13.16, 60), (13.2, 13.3, 60)]
    assert "own limits: V5, V6." in texts(result.warnings)[0]


@pytest.mark.parametrize(
    ("signal", "end"),
    [
        (EXIT, "boundary: S, at: 13"),
        ("signal: L, at: 10, kind: entry", "signal: L1, at: 13, kind: exit"),
    ],
)
def test_stated_end_of_the_station_settles_the_matter(signal, end):
    result = route(LINE, signal, NEAR, switch("V2", 12, 12.06, 60), end, BEHIND)
    assert (slow(result), result.warnings, result.unconfirmed) == ([(10.04, 12.06, 60)], (), ())


def test_far_switch_that_restricts_nothing_needs_no_warning():
    result = route(LINE, EXIT, NEAR, switch("V2", 12, 12.06), BEHIND)
    assert (slow(result), result.warnings, remarks(result)) == ([(10.04, 10.1, 60)], (), [])


def test_stretch_is_a_rule_value(write):
    overlay = write("rules.yaml", "format: 1\nrules:\n  throat_gap: {value: 199, source: test}")
    items = LINE, EXIT, NEAR, switch("V2", 10.3, 10.36, 60), BEHIND
    assert len(slow(route(*items))) == 1
    assert len(slow(route(*items, rules=lp_calc.load_rules(overlay)))) == 2


def test_pin_on_a_switch_beyond_the_throat_is_an_error_with_the_cause_beside_it():
    items = LINE, EXIT + ", restrictions: [60]", switch("V2", 12, 12.06, 60), BEHIND
    assert codes(errors_of(route, *items)) == ["bad-pin"]
    with pytest.raises(lp_calc.InputError) as raised:
        route(*items)
    assert codes(raised.value.warnings) == ["switch-beyond-throat"]
