"""What must stand beside a strike-in kilometre, so that it cannot be read as a nearer place."""

import pytest

from tests.sketches import MAIN, SECOND, switch
from tests.support import crossing, flat, listed, run

ROAD = crossing(11.2, 40, ", track: 1")  # Lp is 800 m
NOTE = "strike-in before the km change"


def rising(file):
    approaches = run(file, "--json").json["approaches"]
    keys = "strike_in_track", "strike_in_km", "strike_in_note"
    return [tuple(a[key] for key in keys) for a in approaches if a["direction"] == "rising"]


@pytest.mark.parametrize(
    ("change", "km", "note"),
    [
        ("11.1, continues_as: 10.7", 10.8, f"{NOTE} 11.100 = 10.700"),
        ("10.8, continues_as: 10.4", 10.4, None),
    ],
)
def test_kilometre_that_a_jump_repeats(write, change, km, note):
    file = write("a.yaml", listed("station", [MAIN, f"km_change: {change}, track: 1", ROAD]))
    assert rising(file) == [("1", km, note)]
    assert (NOTE in flat(run(file).out)) == bool(note)


def test_kilometre_of_a_branch(write):
    branch = "track: B, from: 8, line_speed: 72"
    merge = switch("V1", 1, 11, 10.92, "to_track: B, continues_as: 11.6", 72)
    file = write("a.yaml", listed("station", [MAIN, branch, merge, ROAD]))
    assert sorted(rising(file)) == [("1", 10.4, None), ("B", 11, f"{NOTE} 11.600 = 11.000")]


@pytest.mark.parametrize(
    ("filters", "partial"), [("--track 1", True), ("--direction rising", False), ("", False)]
)
def test_filtered_proposal_says_that_other_points_must_stay(write, filters, partial):
    file = write("a.yaml", listed("station", [MAIN, SECOND, crossing(11, 40, ", tracks: [1, 2]")]))
    shown = flat(run("strike-ins", file, *filters.split()).out)
    assert ("Keep the present points" in shown) == partial
