"""The explanation can be redone on a pocket calculator."""

import math
import re
from fractions import Fraction

import pytest
from hypothesis import given, settings

from lp_calc.engine.crossing.derivation import weigh_candidates
from tests.generated_routes import samples
from tests.output.views.printed import evaluated
from tests.support import CASES, DATA, RULES, calculate, crossing, flat, listed, route, run

FILES = [
    *sorted(CASES.glob("*.yaml")),
    *(DATA / f"{name}.yaml" for name in ("route", "open-line", "station", "junction")),
]
NUMBER = r"-?[0-9]+(?:\.[0-9]+)?"
STEP = re.compile(
    r"(?P<symbol>dT|tv|tL|Lp|km|tzv|tn|tmax) (?:= [^=≈]*[A-Za-z][^=≈]*)?= "
    r"(?P<numbers>[-0-9.+−×/()√ ]+) "
    rf"(?P<sign>[=≈]) (?P<value>{NUMBER}) (?:m|s|km)(?: → (?P<rounded>{NUMBER}))?"
)


def check_arithmetic(explanation):
    steps = list(STEP.finditer(flat(explanation)))
    assert len(steps) == len(
        re.findall(r"^  \w+ = ", explanation[explanation.index(" tL\n---") :], re.M)
    )
    for step in steps:
        value, printed = evaluated(step["numbers"]), Fraction(step["value"])
        if step["sign"] == "=":
            assert value == printed
        else:
            assert abs(value - printed) <= Fraction(1, 2000)
        final = Fraction(step["rounded"] or printed)
        if step["symbol"] in ("Lp", "tn", "tmax"):
            assert final == max(math.ceil(value), 0)
        elif step["symbol"] == "tzv":
            assert final == max(math.floor(value), 0)
        elif step["symbol"] == "km":
            away = math.floor if "−" in step["numbers"].partition("(")[0] else math.ceil
            assert final == Fraction(away(value * 1000), 1000)
    return [int(step["rounded"] or step["value"]) for step in steps if step["symbol"] == "Lp"]


@pytest.mark.slow
@pytest.mark.parametrize("file", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_printed_arithmetic_gives_the_printed_results(file):
    explanation = run(file, "--explain", "--all").out
    assert check_arithmetic(explanation) == [
        a["lp_m"] for a in run(file, "--json").json["approaches"]
    ]
    pieces = re.findall(
        rf"^ *{NUMBER} +{NUMBER} +({NUMBER}) +({NUMBER}) +({NUMBER})  [12]", explanation, re.M
    )
    assert pieces
    for length, speed, time in pieces:
        assert 3.6 * float(length) / float(speed) == pytest.approx(float(time), abs=0.000501)


def test_czech_explanation_has_the_same_arithmetic_with_decimal_commas():
    czech = run(DATA / "route.yaml", "--explain", "--lang", "cs").out
    assert "tv = 3,6 × dT / Vs = 3,6 × 44 / 5 = 31,68 s" in flat(czech)
    assert check_arithmetic(czech.replace(",", ".")) == [1547, 877]


@pytest.mark.slow
@settings(max_examples=30)
@given(samples())
def test_printed_arithmetic_of_any_route(tmp_path_factory, sample):
    file = tmp_path_factory.mktemp("route") / "route.yaml"
    file.write_text(sample.text())
    assert len(check_arithmetic(run(file, "--explain").out)) == 1


def test_every_candidate_has_its_time_lp_and_verdict():
    # The Lp of the single restriction and of [50, 100] are those of the worked cases
    # `variant` and `three-speeds-pinned`.
    explanation = flat(run(CASES / "three-speeds.yaml", "--explain").out)
    for expected in (
        "V1 facing 10.100 10.140 50 yes V2 trailing 10.530 10.600 80 yes",
        "A (clause 1.1) is km 10.100: the start of restricting switch V1.",
        "B (clause 1.2) is km 11.250: the end of restricting switch V3.",
        "1 50 km/h over 1150 m 82.800 qualifies",
        "10.140 52.830 chosen",
        "10.600 59.400 qualifies",
        "(1) 1076 m, (2) 1914 m,",
        ") 1622 m",
        "rejected: the faster side has 90 m",
        "Approach length: Lp = Σl + (tL − 3.6 × Σ(l / V)) × V / 3.6 = 40 + 1110 + 150 + (70 −",
        "→ 1914 m (rounded up)",
        "Strike-in point, Lp before the near edge: km = 11.4 − 1914 / 1000 = 9.486 km",
        "Signal delay of L, where t is the running time from it: tn = tL − t = 70 −",
        "= 11.545 s → 12 s (rounded up, at least 0)",
        "would need 2900 m. Lp holds only if the trackside sends this profile",
    ):
        assert expected in explanation


def weighed(result):
    return [
        [each.lp for profile in a.run.legs for each in weigh_candidates(a.run, profile, RULES)]
        for a in result.approaches
    ]


def test_candidates_lp_follows_the_speed_before_and_the_calling_on_signal():
    # The only candidate is the chosen one, so it must repeat the worked cases' Lp.
    assert weighed(calculate((CASES / "departure.yaml").read_bytes())) == [[1167]]
    both = calculate((CASES / "calling-on-signal-speed.yaml").read_bytes())
    assert [lengths[-1] for lengths in weighed(both)] == [2550, 1030]


def explained(write, *items):
    explanation = run(write("route.yaml", listed("route", items)), "--explain").out
    check_arithmetic(explanation)
    return flat(explanation)


def test_value_just_above_a_whole_metre_is_not_printed_as_that_metre(write):
    explanation = explained(write, "line_speed: 120, at: 5", crossing(10, "30.000003"))
    assert "Lp = tL × V / 3.6 = 30.000003 × 120 / 3.6 = 1000.0001 m → 1001 m" in explanation


def test_steps_for_a_change_of_kilometrage_an_installed_point_and_a_start_from_rest():
    explanation = flat(run(DATA / "open-line.yaml", "--explain").out)
    for expected in (
        "Warning delay: tzv = 3.6 × Σ(l / V) − tL = 3.6 × (750 / 120 + 437.5 / 90) − 38.4 = 1.6 s "
        "→ 1 s (rounded down, at least 0)",
        "→ 30.348 km (rounded away from the crossing)",
        "the rest of Lp before the change of kilometrage: km = 29 + (762 − 728) / 1000 = 29.034 km",
        "1-284, where t is the time from rest at 1.3 m/s²: tn = tL − t = 25 − √(2 × 248 / 1.3)",
    ):
        assert expected in explanation


def test_steps_for_a_track_end_and_for_a_signal_at_the_crossing(write):
    explanation = explained(
        write,
        "line_speed: 36, at: 9.7",
        "buffer_stop: Z1, at: 9.7",
        "line_speed: 72, at: 9.8005",
        "signal: A, at: 10.001, kind: exit",
        crossing(10.0005, 40),
    )
    assert "up to the track's end: Lp = 100.5 + 200 = 300.5 m → 301 m (rounded up)" in explanation
    assert "tn = tL − t = 40 − 0 = 40 s" in explanation


def test_unsimplified_route_still_shows_its_candidates(write):
    text = (
        (CASES / "three-speeds.yaml")
        .read_text()
        .replace("kind: entry", "kind: entry\n    restrictions: allowed")
    )
    explanation = flat(run(write("route.yaml", text), "--explain").out)
    assert "10.140 52.830 qualifies" in explanation and "(2) 1914 m" in explanation
    assert "chosen" not in explanation and "The designer keeps the allowed speeds" in explanation


def test_candidate_whose_lp_lies_past_the_path_has_none(write):
    text = (CASES / "three-speeds-pinned.yaml").read_text().replace("at: 7.000", "at: 9.600")
    assert "(2) ? m" in flat(run(write("route.yaml", text), "--explain").out)


def test_candidate_of_a_path_that_begins_at_its_signal():
    # 40 m at 40 km/h and 60 m at 60 are 7.2 s. 13.5 s remain: 600 m at 160.
    result = route(
        "line_speed: 160, at: 10",
        "signal: L3, at: 10, kind: exit",
        "switch: V8, joint: 10.8, fouling: 10.86, speed: 60",
        "line_speed: 40, at: 10.86",
        crossing(10.9, 20.7),
    )
    assert weighed(result) == [[700]]
