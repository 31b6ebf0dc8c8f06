"""What the strike-in points cost the road: trains that start late, and trains that run slowly."""

from fractions import Fraction

import pytest

import lp_calc
from lp_calc.engine.crossing.derivation import steps, warning_steps
from tests.engine.crossing.layouts import FAULTS, loop_station, point, rising, road, spelled
from tests.support import codes, crossing, route, station, texts

LINE = "line_speed: 72, at: 5"  # 20 m/s


def start_delays(approach):
    return [(each.signal, each.delay_s) for each in approach.start_delays]


def test_train_that_starts_at_a_signal_has_its_own_delay():
    result = lp_calc.calculate(FAULTS / "train-starts-at-signal.yaml")
    data = [each for each in lp_calc.to_dict(result)["approaches"] if each["direction"] == "rising"]
    assert [each["start_delays"] for each in data] == [[], [{"signal": "L3", "delay_s": 1}]]
    step = list(steps(result.approaches[1].run))[-1]
    assert step.meaning.text() == "Longest warning delay for a train that starts at L3"
    assert step.term.value == Fraction("5.76") + Fraction("29.25") - 34
    assert spelled(step) == (
        "tzv",
        "3.6 × Σ(l / V) − tL",
        "3.6 × (80 / 50 + 1300 / 160) − 34",
        "s",
        1,
        "rounded down, at least 0",
    )


@pytest.mark.parametrize(
    ("at", "starts", "signal_delays"),
    [
        (8.999, [], 0),
        (9, [], 0),  # a train that starts at the point passes it
        (9.001, [("A", 9)], 0),
        (9.18, [("A", 1)], 0),
        (9.181, [("A", 0)], 0),
        (9.2, [("A", 0)], 0),
        (9.201, [], 1),
    ],
)
def test_signal_between_the_installed_and_the_required_point(at, starts, signal_delays):
    items = [(9, "strike_in: P1, at: 9"), (at, f"signal: A, at: {at}, kind: block")]
    [approach] = route(LINE, *(item for _, item in sorted(items)), crossing(10, 40)).approaches
    assert (start_delays(approach), len(approach.run.signal_delays)) == (starts, signal_delays)


def test_each_such_signal_is_listed_and_none_is_timed_from_rest():
    signals = "signal: A, at: 8.5, kind: block", "signal: B, at: 9, kind: block"
    at = crossing(10, 40, ", start_acceleration: 0.5")
    [approach] = route(LINE, "strike_in: P1, at: 8", *signals, at).approaches
    assert start_delays(approach) == [("A", 35), ("B", 10)]
    assert {k: str(v) for k, v in lp_calc.quantities(approach)["start_delays"].items()} == {
        "A": "35.0 second",
        "B": "10.0 second",
    }
    assert route(LINE, *signals, at).approaches[0].start_delays == ()


def slowest(*items, keys=", slowest_speed: 36, train_length: 94"):
    return route(LINE, *items, crossing(10, 40, keys))


@pytest.mark.parametrize(
    ("items", "seconds"),
    [
        ([], 90),  # 800 m at 10 m/s, and 100 m more to clear the road
        (["strike_in: P1, at: 9"], 100),  # 100 s, less a tzv of 10 s
        (["strike_in: P1, at: 8.999"], 101),
        (["strike_in: P1, at: 9.5"], 60),  # too near
        (["strike_in: P1, at: 10.002"], 10),
        # The last 100 m, at 5 m/s, take 20 s, as does the road. Lp is 500 m.
        (["line_speed: 18, at: 9.9"], 80),
        # That speed ends at the edge, and still holds for the road.
        (["line_speed: 18, at: 9.9", "line_speed: 72, at: 10"], 80),
        (["line_speed: 18, at: 9.8", "line_speed: 72, at: 9.9"], 70),
    ],
)
def test_longest_warning(items, seconds):
    [approach] = slowest(*items).approaches
    [step] = warning_steps(approach)
    assert approach.longest_warning_s == step.rounded == seconds
    assert seconds - 1 < step.term.value <= seconds


def test_longest_warning_is_recorded():
    result = slowest("strike_in: P1, at: 9", "line_speed: 18, at: 9.8", "line_speed: 72, at: 9.9")
    [approach] = result.approaches
    [step] = warning_steps(approach)
    assert spelled(step) == (
        "tmax",
        "3.6 × Σ(l / V) − min tzv + 3.6 × (b + d) / V",
        "3.6 × (800 / 36 + 100 / 18 + 100 / 36) − 25 + 3.6 × (6 + 94) / 36",
        "s",
        95,
        "rounded up",
    )
    assert step.meaning.text().startswith("Longest warning, for a train of 94 m at 36 km/h")
    assert [(p.clause, p.cause.text()) for p in approach.slowest_train.pieces[:2]] == [
        ("", "the slowest train"),
        ("1.6", "line speed"),
    ]
    assert lp_calc.to_dict(result)["approaches"][0]["longest_warning_s"] == 95
    assert str(lp_calc.quantities(approach)["longest_warning"]) == "95.0 second"


def test_slow_route_is_delayed_only_by_the_smallest_tzv_of_its_point():
    keys = ", slowest_speed: 54, train_length: 144"
    result = station(*loop_station(), road(11.5, 60, keys), point(1, 10.2))
    # Track 1: 1300 m at 15 m/s. Track 3: 500 m at that, and 800 m at 10 m/s. Each - 5 + 10 s.
    assert [(a.delay_s, a.longest_warning_s) for a in rising(result)] == [(5, 92), (45, 119)]


@pytest.mark.parametrize(("limit", "findings"), [(100, 0), (99.9, 1)])
def test_longest_warning_is_a_finding_only_above_the_limit(limit, findings):
    keys = f", slowest_speed: 36, train_length: 94, warning_limit: {limit}"
    result = slowest("strike_in: P1, at: 9", keys=keys)
    assert result.warnings == ()
    assert texts(result.findings) == findings * [
        "input.yaml:5: finding [warning-too-long]: P1, rising km, open line: with the strike-in "
        "point at km 9.000, the slowest train gives 100 s of warning, more than the "
        "`warning_limit` of 99.9 s."
    ]


def test_crossing_with_no_slowest_train():
    result = slowest(keys="")
    [approach] = result.approaches
    assert (approach.longest_warning_s, list(warning_steps(approach))) == (None, [])
    assert result.warnings == ()


@pytest.mark.parametrize(
    ("keys", "seconds", "warning"),
    [
        (", warning_limit: 60", None, "[no-slowest-speed]: P1 states warning_limit but"),
        (", train_length: 100", None, "[no-slowest-speed]: P1 states train_length but"),
        (", slowest_speed: 23.4", 124, "[no-train-length]: P1"),  # 806 m at 6.5 m/s, exactly
        (", slowest_speed: 36", 81, "[no-train-length]: P1 states no `train_length`"),
    ],
)
def test_slowest_train_that_is_half_stated(keys, seconds, warning):
    result = slowest(keys=keys)
    assert (result.approaches[0].longest_warning_s, result.findings) == (seconds, ())
    [text] = texts(result.warnings)
    assert text.startswith(f"input.yaml:4: warning {warning}")


def test_crossing_at_200_kmh():
    result = lp_calc.calculate(FAULTS / "crossing-at-200.yaml")
    [warning] = result.warnings
    assert (result.approaches[0].lp_m, warning.where.line, warning.crossing) == (2223, 4, "P1")
    assert warning.message.text() == (
        "The line speed at P1 is 200 km/h. Decree 177/1995 Sb., § 17 (5), allows no level "
        "crossing above 160 km/h."
    )


@pytest.mark.parametrize(
    ("first", "before", "after", "warned"),
    [
        (160, [], [], False),
        (161, [], [], True),
        (200, ["line_speed: 160, at: 10"], ["line_speed: 200, at: 10.006"], False),
        (200, ["line_speed: 160, at: 10.001"], [], True),
        (160, [], ["line_speed: 200, at: 10.005"], True),
        (200, ["line_speed: 160, at: 10.001", "signal: A, at: 10.002, kind: block"], [], True),
    ],
)
def test_line_speed_counts_on_any_part_of_the_road(first, before, after, warned):
    result = route(f"line_speed: {first}, at: 5", *before, crossing(10, 30), *after)
    assert codes(result.warnings) == ["crossing-too-fast"] * warned


def test_crossing_is_warned_of_once_with_its_highest_speed():
    result = station(
        "track: 1, from: 5, to: 16, line_speed: 180",
        "line_speed: 200, track: 1, from: 9, to: 11, direction: rising",
        "line_speed: 190, track: 1, from: 9, to: 11, direction: falling",
        road(10, 30),
    )
    assert [each.message.text()[:32] for each in result.warnings] == [
        "The line speed at P1 is 200 km/h"
    ]
