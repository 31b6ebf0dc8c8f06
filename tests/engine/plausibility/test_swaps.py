"""A switch whose joint and fouling point are swapped is named, wherever the fault shows."""

import re

import pytest

import lp_calc
from tests.engine.plausibility.stations import SOUND, odd, without
from tests.sketches import MAIN, SECOND, design, signal, switch
from tests.support import DATA, calculate, codes

TURNED = "switch-turned"


def refusal(items):
    with pytest.raises(lp_calc.InputError) as raised:
        design(*items.values())
    error = raised.value
    blamed = {name for each in error.errors for name in re.findall("if (.*) faced", each.text())}
    return codes(error.errors), sorted(blamed), codes(error.warnings)


def branch(joint, fouling, more=""):
    leads = f"to_track: B, continues_as: 0{more}"
    return {"B": "track: B, to: 5, line_speed: 36", "V3": switch("V3", 1, joint, fouling, leads)}


LINE = {"BS": signal("BS", "B", 0.3, "entry", "falling")}


def test_loop_switch_is_told_from_its_partner():
    assert refusal(SOUND | {"V1": switch("V1", 1, 10.15, 10.1, 3)}) == (
        ["branch-misses"],
        ["V1"],
        [],
    )


def test_of_two_cures_the_one_that_leaves_nothing_odd_is_named():
    # With A turned too they would make a crossover of 20 m, shorter than its switches.
    items = {
        "1": MAIN,
        "2": SECOND,
        "A": switch("A", 2, 10, 10.09, "to_switch: B"),
        "B": switch("B", 1, 10.07, 10.16, "to_switch: A"),
    }
    assert refusal(items) == (["crossover-facing"] * 2, ["B"], [])


def test_error_of_a_crossing_gets_its_likely_cause():
    road = {"P": "crossing: P, tracks: [1, B], at: 11, width: 6, approach_time: 30"}
    assert odd({"1": MAIN} | branch(10.8, 10.85) | road) == []
    assert refusal({"1": MAIN} | branch(10.85, 10.8) | road) == (["km-not-carried"], ["V3"], [])


def test_error_that_no_swap_cures_stands_alone():
    assert refusal(SOUND | {"L3": signal("L3", 3, 12)}) == (["off-track"], [], [])


def test_nothing_is_tried_while_an_item_cannot_be_read():
    items = SOUND | {"V1": switch("V1", 1, 10.15, 10.1, 3), "L": signal("L", 1, "x")}
    assert refusal(items) == (["branch-misses", "not-a-number"], [], [])


def test_other_warnings_are_kept_beside_the_error():
    items = SOUND | {"V1": switch("V1", 1, 10.15, 10.1, 3, speed=2)}
    assert refusal(items) == (["branch-misses"], ["V1"], ["unusual"])


def test_branch_stands_for_the_warnings_that_it_explains():
    assert odd(SOUND | branch(10.8, 10.85) | LINE) == []
    assert odd(SOUND | branch(10.85, 10.8) | LINE) == [("V3", TURNED, "V3")]


def test_those_that_it_does_not_explain_stay():
    slow = {"R": "line_speed: 2, track: 1, from: 6, to: 7"}
    found = odd(without(SOUND, "S3") | branch(10.85, 10.8) | LINE | slow)
    assert [each[:2] for each in found] == [
        ("3", "no-exit-signal"),
        ("V3", TURNED),
        ("R", "unusual"),
    ]


def test_accepting_it_brings_them_back():
    items = SOUND | branch(10.85, 10.8, f", accept: {TURNED}") | LINE
    assert {each[1] for each in odd(items)} == {"no-exit-signal"}
    assert codes(design(*items.values()).accepted) == [TURNED]


def test_switch_is_not_blamed_for_a_lost_entry_signal():
    assert [each[1] for each in odd(SOUND | branch(10.8, 10.85))] == ["no-entry-signal"]


def test_junctions_branch_is_not_reported_at_its_crossing():
    text = (DATA / "junction.yaml").read_text("utf-8")
    swapped = text.replace("joint: 102.150", "joint: 102.210").replace(
        "ling: 102.210", "ling: 102.150"
    )
    [warning] = calculate(swapped).warnings
    assert warning.wording("en").startswith("The joint and the fouling point of V18 are probably")


def test_switch_is_not_blamed_where_turning_it_settles_nothing():
    rails = {"B": "track: B, to: 5, line_speed: 36"}
    rails["V3"] = switch("V3", 1, 12, 12.05, "to_track: B, continues_as: 0")
    assert [each[1] for each in odd(without(SOUND, "L1") | rails)] == ["no-exit-signal"]


def test_nor_where_that_would_raise_another_doubt():
    # Turned, the branch would run beside a road that does not list it.
    road = {"P": "crossing: P, track: 1, at: 11.1, width: 6, approach_time: 30"}
    found = odd(SOUND | branch(10.85, 10.8) | LINE | road)
    assert {each[1] for each in found} == {"no-exit-signal"}
