"""Which rows of a station are shown."""

import re

import pytest

from tests.support import (
    CASES,
    run,
)


@pytest.mark.slow
def test_terminal_shows_the_governing_approaches_and_filters_the_rest():
    def rows(*options):
        return re.findall(r"^ *\*?(\d+)  P10", run(CASES / "station.yaml", *options).out, re.M)

    assert (len(rows()), len(rows("--all"))) == (8, 40)
    assert len(rows("--crossing", "P101", "--track", "2", "--direction", "falling", "--all")) == 4
    assert len(rows("--route", "L4-2S")) == 1
    assert len(rows("--direction", "falling")) == 4


def test_filter_that_matches_nothing_is_an_error():
    outcome = run(CASES / "station.yaml", "--route", "L4-2X")
    assert (
        outcome.err
        == 'error [nothing-selected]: No approach matches --route L4-2X. Did you mean "L4-2S"?\n'
    )


def test_filtered_table_says_so():
    out = run(CASES / "station.yaml", "--crossing", "P102", "--direction", "rising").out
    assert "Only part of the table is shown: crossing P102, direction rising." in out
