"""Slips that release 1.1.0 calculated in silence, and designs that are sound."""

from pathlib import Path

import pytest

import lp_calc
from tests.support import CASES, DATA, ROOT, codes, run
from tools.generated_stations import line_of_stations

FAULTS = Path(__file__).parent / "faults"
TRACK_3 = ":5: warning [no-exit-signal]: Trains leave track 3 in the rising direction past no exit"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("exit-left-out", [TRACK_3]),
        ("exit-turned", [TRACK_3, "[signal-letter]: L3 faces the wrong way"]),
        ("exit-on-other-track", [TRACK_3, "L3 stands on track 1, but its name points to track 3"]),
        ("entry-left-out", ["track 1, but no entry signal guards the way in from there (falling)"]),
        ("speed-gap", ["[speed-gap]: From km 8.500 to 10.500,"]),
        ("two-roads-one-place", [":15: warning [crossings-overlap]: P2 overlaps P1"]),
    ],
)
def test_slip_gets_its_warning(name, said):
    outcome = run(FAULTS / f"{name}.yaml")
    assert outcome.status == 0
    assert [each for each in said if each not in outcome.err] == []


SOUND = [
    *(DATA / name for name in ("station.yaml", "junction.yaml", "line.xlsx", "route.yaml")),
    CASES / "station.yaml",
    *(ROOT / "tests" / "format_1" / name for name in ("places.yaml", "station.xlsx")),
]


@pytest.mark.parametrize("file", SOUND, ids=lambda file: f"{file.parent.name}/{file.name}")
def test_sound_design_gets_none(file):
    assert codes(lp_calc.load(file).warnings) == []


def test_generated_line_gets_none(write):
    assert codes(lp_calc.load(write("a.yaml", line_of_stations(3, 5, 3))).warnings) == []
