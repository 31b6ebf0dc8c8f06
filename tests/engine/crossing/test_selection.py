"""Filters, and the note of clause 1.7 that none of them hides."""

import pytest

import lp_calc
from lp_calc.engine.crossing.selection import select
from tests.engine.crossing.layouts import FAULTS, loop_station, road
from tests.support import crossing, errors_of, flat, route, run, station, texts

HIDDEN = FAULTS / "ssp-note-hidden.yaml"


def numbers(approaches):
    return [each.number for each in approaches]


@pytest.mark.parametrize(
    ("filters", "kept", "left_out"),
    [
        ({"crossing": "P1"}, [1, 2, 3], []),
        ({"track": "1", "direction": "falling"}, [3], [1, 2]),
        ({"direction": "rising", "route": "L3-S"}, [2], [1, 3]),
    ],
)
def test_filters_keep_some_rows_and_remember_the_rest(filters, kept, left_out):
    result = select(station(*loop_station(), road(11.5, 50)), **filters)
    assert (numbers(result.approaches), numbers(result.left_out)) == (kept, left_out)
    assert result.selection == tuple(f"{key} {value}" for key, value in filters.items())


def test_filter_that_matches_nothing_suggests_what_would():
    result = station(*loop_station(), road(11.5, 50))
    assert texts(errors_of(select, result, route="L3-Z")) == [
        'error [nothing-selected]: No approach matches --route L3-Z. Did you mean "L3-S"?'
    ]


@pytest.mark.parametrize("key", ["track", "place"])
def test_filter_for_what_the_file_does_not_state(key):
    result = route("line_speed: 72, at: 5", crossing(10, 30))
    assert texts(errors_of(select, result, **{key: "1"})) == [
        f"error [nothing-selected]: No approach matches --{key} 1."
    ]


@pytest.mark.parametrize("filters", [[], ["--direction", "falling"], ["--track", "1"]])
def test_dependence_on_the_ssp_is_listed_whatever_is_shown(filters):
    rows = run(HIDDEN, "--json", *filters).json["depends_on_ssp"]
    assert [(r["number"], r["track"], r["unsimplified_lp_m"]) for r in rows] == [(4, "2", 1550)]


def test_default_output_says_what_a_hidden_row_needs_without_its_ssp():
    assert not lp_calc.calculate(HIDDEN).approaches[3].governing
    assert "1550" in flat(run(HIDDEN).out)


def test_names_may_be_typed_as_within_the_selected_place():
    through, *own = loop_station()
    items = "".join(
        f"{{{item}}}, "
        for item in (
            *own,
            road(11.5, 50),
            road(10.7, 20).replace("P1, track: 1", "P2, tracks: [1, 3]"),
        )
    )
    result = station(through, f"place: Borek, items: [{items}]")
    for filters, expected in (
        ({"place": "Borek", "crossing": "P1", "route": "L3-S"}, {("Borek P1", "1")}),
        ({"route": "Borek L3-S"}, {("Borek P1", "1")}),
        ({"place": "Borek", "track": "3"}, {("Borek P2", "Borek 3")}),
    ):
        assert {(a.crossing, a.track) for a in select(result, **filters).approaches} == expected
