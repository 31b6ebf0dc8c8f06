"""Merge keys, repeated keys, and what is said of YAML that does not parse."""

import pytest

from tests.support import ROOT, calculate, errors_of, run, texts

FAULTS = ROOT / "tests" / "faults" / "files"
TOP = """\
format: 1
route:
  - {line_speed: 108, at: 7}
  - &first {crossing: P1, at: 10, width: 6, approach_time: 30}
"""


def test_merged_road_gives_the_result_of_the_road_written_out():
    text = (FAULTS / "merge-key.yaml").read_text("utf-8")
    written_out = text.replace("<<: *r", "users: both\n      barriers: half")
    merged, plain = ([a.lp_m for a in calculate(each).approaches] for each in (text, written_out))
    assert (merged, "<<" in written_out) == (plain, False)


@pytest.mark.parametrize(
    ("item", "lp"),
    [
        ("{<<: *first, crossing: P2, at: 12}", 900),
        ("{crossing: P2, at: 12, approach_time: 40, <<: *first}", 1200),
        ("{<<: *first, crossing: P2, AT: 12, Approach_Time: 40}", 1200),
        ("{<<: [{approach_time: 50}, *first], crossing: P2, at: 12}", 1500),
        ("{<<: {<<: *first, approach_time: 20}, crossing: P2, at: 12}", 600),
        ("<<: *first\n    at: 12\n    crossing: P2", 900),
    ],
)
def test_own_keys_win_and_then_the_first_merged(item, lp):
    # 108 km/h is 30 m/s.
    assert calculate(f"{TOP}  - {item}\n").approaches[1].lp_m == lp


@pytest.mark.parametrize(
    ("item", "said"),
    [
        ("{<<: *first, <<: *first}", '"<<" already stands on line 5'),
        ("{<<: 5}", "(<< takes keys with values)"),
        ("{<<: *second}", "(no &second stands above *second)"),
        ("{marker: M, at: 11, AT: 12}", '"at" already stands on line 5'),
        ('{marker: "M, at: 11}', "(a quote is not closed)"),
        ("{marker: M, at: 11", "(a bracket is not closed"),
        ("marker: M: N", "(a colon is missing or out of place)"),
        ('marker: "C:\\data"', "(a backslash"),
        ("marker: M\n   at: 11", "(it does not line up"),
        ("marker: @M", "(a character is out of place)"),
    ],
)
def test_fault_is_said_in_our_own_words(item, said):
    [text] = texts(errors_of(calculate, f"{TOP}  - {item}\n"))
    assert said in text


def test_merged_item_keeps_its_kind_and_merged_keys_give_none():
    text = """\
format: 1
station:
  - &main {track: 1, from: 7, to: 14, line_speed: 108}
  - {<<: *main, track: 2}
  - &slow {line_speed: 72, track: 1, from: 8, to: 11}
  - {<<: *slow, track: 2}
  - {<<: {track: 2, width: 6, not_on: 1}, crossing: P1, at: 10, approach_time: 30}
"""
    # 72 km/h is 20 m/s.
    assert [(a.track, a.lp_m) for a in calculate(text).approaches] == [("2", 600)] * 2


def test_rule_repeated_in_another_letter_case():
    outcome = run("rules", "--rules", FAULTS / "rule-twice.yaml")
    assert outcome.status == 2
    assert ':4: error [repeated-key]: "TU" already stands on line 3' in outcome.err


def test_track_repeated_in_another_letter_case():
    text = "format: 1\nstation:\n  - {crossing: P, at: {1a: 1, 1A: 2}}\n"
    assert any('"1A" already stands' in each for each in texts(errors_of(calculate, text)))
