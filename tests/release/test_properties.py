"""Release speeds depend on the ground, not on how its kilometres are counted."""

import pytest

import lp_calc
from tests.generated_layouts import WITH_RARITIES, generate, with_own_kilometrages

# The generated signals stand far from their switches.
FAR = "format: 1\nrules: {listed_distance: {value: 900, source: test}}\n"


@pytest.mark.parametrize("seed", range(6))
def test_own_kilometrages_change_nothing_behind_a_signal(write, seed):
    def behind(layout):
        file = write("station.yaml", layout.text() + "infrastructure: existing\n")
        return {
            row.signal: (row.release_speed_kmh, set(row.facts.behind))
            for row in lp_calc.release_speeds(file, write("far.yaml", FAR)).signals
        }

    layout = generate(seed, features=WITH_RARITIES - {"own_km"})
    expected = behind(layout)
    assert any(obstacles for _, obstacles in expected.values())
    assert behind(with_own_kilometrages(layout, seed)) == expected
