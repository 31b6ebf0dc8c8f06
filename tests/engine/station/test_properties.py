"""What holds for any station."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lp_calc.output.design_files.as_route_file import as_route_file
from tests.support import (
    CASES,
    DATA,
    RULES,
    calculate,
    run,
    speeds,
)
from tools.generated_stations import line_of_stations


def figures(result):
    return [
        (
            a.crossing,
            a.track,
            a.direction,
            a.route_chains,
            a.calling_on,
            a.lp_m,
            a.strike_in_km,
            a.delay_s,
        )
        for a in result.approaches
    ]


def items_of(text):
    head, *items = re.split(r"(?m)^(?=  - )", re.sub(r"(?m)#.*$", "", text))
    return head, items


STATIONS = [
    path.read_text("utf-8")
    for path in (CASES / "station.yaml", DATA / "station.yaml", DATA / "junction.yaml")
]
GENERATED = st.builds(line_of_stations, st.integers(1, 2), st.integers(0, 3), st.integers(0, 3))


@pytest.mark.slow
@settings(max_examples=25)
@given(st.sampled_from(STATIONS) | GENERATED, st.randoms())
def test_order_of_items_changes_nothing(text, random):
    head, items = items_of(text)
    random.shuffle(items)
    assert figures(calculate(head + "".join(items))) == figures(calculate(text))


@pytest.mark.slow
@settings(max_examples=25)
@given(st.sampled_from(STATIONS[:2]) | GENERATED)
def test_mirroring_the_station_changes_nothing(text):
    swapped = {"rising": "falling", "falling": "rising"}
    mirrored = re.sub(r"\b\d+\.\d{3}\b", lambda km: f"{200 - float(km[0]):.3f}", text)
    mirrored = re.sub("rising|falling", lambda word: swapped[word[0]], mirrored)
    assert sorted(
        (a.crossing, a.track, swapped[a.direction], a.calling_on, a.lp_m, 200 - a.strike_in_km)
        for a in calculate(mirrored).approaches
    ) == sorted(
        (a.crossing, a.track, a.direction, a.calling_on, a.lp_m, a.strike_in_km)
        for a in calculate(text).approaches
    )


@pytest.mark.slow
@settings(max_examples=12)
@given(st.sampled_from(STATIONS) | GENERATED)
def test_every_approach_written_as_a_route_file_gives_the_same_lp(text):
    def key(each):
        delays = [(delay.signal.name, delay.delay) for delay in each.run.signal_delays]
        return (
            each.calling_on,
            each.track,
            each.lp_m,
            each.strike_in_km,
            each.delay_s,
            delays,
            speeds(each),
        )

    for approach in calculate(text).approaches:
        written = calculate(as_route_file(approach.run, "written", RULES))
        assert key(approach) in [key(each) for each in written.approaches]


@pytest.mark.slow
def test_routes_command_writes_an_approach(tmp_path):
    out = tmp_path / "approach.yaml"
    assert run("routes", DATA / "junction.yaml", "--approach", 25, "--write", out).status == 0
    [written] = run(out, "--json").json["approaches"]
    original = run(DATA / "junction.yaml", "--json").json["approaches"][24]
    assert "km_change" in out.read_text("utf-8")
    # A route file names no tracks, and cannot tell a branch's start from a jump.
    assert all("102.150 = 0.000" in each.pop("strike_in_note") for each in (written, original))
    assert {**written, "number": 25, "strike_in_track": "2"} == original
