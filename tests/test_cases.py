"""The worked cases, whose results come from a separate program."""

import json
from collections import defaultdict
from itertools import groupby

import pytest

import lp_calc
from tests.support import CASES, run

EXPECTED = json.loads((CASES / "expected.json").read_text())


def test_every_route_file_has_expected_values():
    assert {path.stem for path in CASES.glob("*.yaml")} == {*EXPECTED, "station"}


@pytest.mark.parametrize("name", EXPECTED)
def test_route_file(name):
    outcome = run(CASES / f"{name}.yaml", "--json")
    assert outcome.status == 0
    for expected, printed in zip(EXPECTED[name], outcome.json["approaches"], strict=True):
        merged = []
        for speed, group in groupby(printed["profile"], lambda piece: piece["speed_kmh"]):
            pieces = list(group)
            merged.append(
                {"from_km": pieces[0]["from_km"], "to_km": pieces[-1]["to_km"], "speed_kmh": speed}
            )
        assert {**{key: printed[key] for key in expected}, "profile": merged} == expected


def test_station_gives_exactly_the_expected_lengths():
    found = defaultdict(set)
    for each in lp_calc.calculate(CASES / "station.yaml").approaches:
        if not each.calling_on:
            found[f"{each.crossing} {each.direction} {each.track}"].add(each.lp_m)
    expected = json.loads((CASES / "expected-station.json").read_text())
    assert {key: sorted(lengths) for key, lengths in found.items()} == expected


def test_station_calling_on_cases():
    """Worked out here, with t = 3.6 l / V. 40 km/h holds from the signal to the balise group.

    P101, edge 10.616, tL 44 s. 44 s at 40 km/h are 488.9 m, and 1L is 616 m away: 489 m on
    either track, by three different ways.

    P102, edge 12.947, tL 52.5 s, calling-on at L1 (11.640). The balise groups are at 12.220 and
    the markers 580 m on, so 100 km/h holds from 12.220 to 12.300: 2.88 s.
      Track 1: 647 m at 160 are 14.5575 s. 35.0625 s remain: 389.6 m at 40. Lp = 1116.6.
               By the straight way and by V9 to V12, which lie inside Lp.
      Track 2: 47 m at 140 and 600 m at 160 are 14.7086 s. 34.9114 s remain: 387.9 m. Lp = 1114.9.

    P102, calling-on at 1L. The balise groups are at 10.820, 820 m before the exit signals, so
    100 km/h holds from 10.820 to 11.140: 11.52 s. Only tracks 1 and 2 are faster than that.
      L1-1S: 1807 m at 160 are 40.6575 s. 0.3225 s remain: 3.6 m at 40. Lp = 2130.6.
      L1-1S over V9 to V12 (80 over 300 m, 13.5 s): 1507 m at 160 are 33.9075 s.
             5.0925 s remain: 141.5 m at 100. Lp = 1948.5.
      L2-1S (100 over 160 m, 5.76 s): 1647 m at 160 are 37.0575 s. 9.6825 s: 269.0 m. Lp = 2075.96.
      L2-2S: 47 m at 140 and 1760 m at 160 are 40.8086 s. 0.1714 s: 1.9 m. Lp = 2128.9.
      L1-2S (80 over 120 m, 5.4 s): with 1640 m at 160, 43.5086 s. 8.9914 s: 249.8 m. Lp = 2056.8.
    """
    found = defaultdict(list)
    for each in lp_calc.calculate(CASES / "station.yaml").approaches:
        if each.calling_on:
            found[each.crossing, each.track, each.run.calling_on.name].append(each.lp_m)
            assert (each.direction, each.governing) == ("rising", False)
    assert found == {
        ("P101", "1", "1L"): [489, 489],
        ("P101", "2", "1L"): [489],
        ("P102", "1", "L1"): [1117, 1117],
        ("P102", "2", "L1"): [1115],
        ("P102", "1", "1L"): [2131, 2076, 1949],
        ("P102", "2", "1L"): [2129, 2057],
    }
