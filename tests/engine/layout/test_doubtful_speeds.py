"""Speeds that hold nowhere or one way only, and odd and even on a branch."""

from random import Random

import pytest

from lp_calc.core.source import Source
from lp_calc.engine.layout.spans import Spans
from lp_calc.reading.formats.design_file import read_design
from tests.sketches import MAIN, signal
from tests.support import codes, listed


def said(*items):
    text = listed("station", items, "odd_direction: rising\n")
    design = read_design(Source("a.yaml", text.encode()))
    return codes((*design.findings, *design.warnings))


def speed(value, start, end, direction=None, track=1):
    way = f", direction: {direction}" if direction else ""
    return f"line_speed: {value}, track: {track}, from: {start}, to: {end}{way}"


@pytest.mark.parametrize(
    ("ranges", "expected"),
    [
        ([(60, 5, 9), (90, 9, 15)], ["track-speed-unused"]),
        ([(60, 5, 15, "rising"), (60, 5, 15, "falling")], ["track-speed-unused"]),
        ([(60, 5, 9), (72, 9, 15)], []),
        ([(60, 5, 14)], []),
        ([(60, 5, 15, "rising")], []),
        ([(72, 8, 9, "rising")], []),
        ([(90, 8, 9, "falling"), (95, 9, 10, "falling")], ["speed-one-way"]),
        ([(90, 8, 9, "rising"), (72, 9, 10, "falling")], ["speed-one-way"]),
        ([(90, 8, 9, "rising"), (80, 8.1, 9.1, "falling")], []),
        ([(60, 6, 7), (90, 8, 9, "rising")], ["speed-one-way"]),
        ([(90, 8, 9, "rising"), (90, 10, 11, "falling")], ["speed-one-way"] * 2),
    ],
)
def test_ranges_on_a_track_of_72(ranges, expected):
    assert said(MAIN, *(speed(*each) for each in ranges)) == expected


def branch(name, parent, joint, km, end):
    """It leaves towards rising kilometres, and its own run from `km` to `end`."""
    return (
        f"track: {name}, {'to' if end > km else 'from'}: {end}, line_speed: 60",
        f"switch: V{name}, track: {parent}, joint: {joint}, fouling: {joint + 0.05}, speed: 40, "
        f"to_track: {name}, continues_as: {km}",
    )


TURNED = branch("Z", 1, 10, 23, 18)
SIDING = (
    "track: 5, to: 21, line_speed: 40",
    "switch: V5, track: Z, joint: 20, fouling: 20.05, speed: 40, to_track: 5",
)


@pytest.mark.parametrize(
    ("items", "is_doubtful"),
    [
        ([*TURNED, signal("A", "Z", 20, "block", "odd")], True),
        ([*SIDING, *TURNED, speed(30, 20.2, 20.4, "even", 5)], True),
        ([*TURNED, speed(50, 19, 20, "rising", "Z"), speed(50, 7, 8, "odd")], False),
        ([*branch("Z", 1, 10, 18, 23), speed(50, 19, 20, "odd", "Z")], False),
        ([*TURNED, *branch("Y", "Z", 20, 3, 1), speed(50, 1, 2, "odd", "Y")], False),
        ([*TURNED, *branch("Y", "Z", 20, 1, 3), speed(50, 1, 2, "odd", "Y")], True),
    ],
)
def test_odd_and_even_on_a_branch(items, is_doubtful):
    assert ("parity-on-turned-track" in said(*items, MAIN)) == is_doubtful


@pytest.mark.parametrize("parent", ["Z", "Y"])
def test_branch_of_either_of_two_turned_branches(parent):
    both = *TURNED, *branch("Y", 1, 12, 23, 18)
    assert "parity-on-turned-track" in said(
        *both, *branch("X", parent, 20, 1, 3), speed(50, 1, 2, "odd", "X"), MAIN
    )


def test_turned_branch_of_a_second_line():
    second = "track: 2, from: 30, to: 40, line_speed: 72", *branch("Y", 2, 35, 23, 18)
    items = *branch("Z", 1, 10, 18, 23), *second, speed(50, 19, 20, "odd", "Y"), MAIN
    assert "parity-on-turned-track" in said(*items)


def test_spans_of_any_length_are_found_as_a_search_of_all_finds_them():
    random, spans = Random(1), Spans()

    def span():
        start = random.randint(-3000, 3000)
        return start, start + random.randrange(random.choice([1, 5, 100, 9000]))

    for start, end in (span() for _ in range(200)):
        spans.add(start, end, (start, end))
    for start, end in (span() for _ in range(200)):
        assert spans.touching(start, end) == [s for s in spans.all if s[0] <= end and start <= s[1]]
