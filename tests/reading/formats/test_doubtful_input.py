"""Input that could pass for something else than its author meant."""

from fractions import Fraction

import pytest

from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design
from tests.reading.formats.design_sheets import SWITCHES, calculated, station_book, with_cell
from tests.sketches import LOOP, MAIN, design, refused, signal, warned
from tests.support import codes, errors_of


@pytest.mark.parametrize("word", ["N", "n/a", "není", "žádný", "nic", '"-"', "–", '"?"'])
def test_a_no_excludes_no_route(word):
    assert codes(errors_of(design, *LOOP, f"route: L-L3, excluded: {word}")) == ["wrong-shape"]


def test_flank_switch_in_two_positions_for_one_signal():
    held = "flank_protection: V2, signal: {}, position: {}".format
    assert refused(*LOOP, held("L3", "straight"), held("L3", "branch")) == [
        (12, "two-positions", "V2", "L3", 11)
    ]
    assert warned(*LOOP, held("L3", "straight"), held("L1", "branch")) == []


def test_places_that_differ_in_letter_case_or_accents():
    def place(name, at):
        return f"place: {name}, items: [{{{signal('L', 1, at, 'entry')}}}]"

    assert warned(MAIN, place("Újezd", 7), place("ujezd", 8), place("Borek", 9)) == [
        (5, "similar-places", "ujezd", "Újezd")
    ]


def test_usual_heading_of_a_name():
    result = calculated(station_book(Výhybky=with_cell(SWITCHES, 0, 0, "Číslo výhybky")))
    assert (result.warnings, result.approaches[0].lp_m) == ((), 1200)


def with_slope(heading):
    book = station_book(Sklony=[[heading, "kolej", "od", "do"], [-1.2, 1, 8, 9]])
    return read_design(Source("a.xlsx", book))


@pytest.mark.parametrize(("heading", "per_mille"), [("sklon%", -12), ("sklon‰", Fraction(-6, 5))])
def test_sign_of_a_unit_with_no_space(heading, per_mille):
    assert [each.value for each in with_slope(heading).layout.tracks["1"].gradients] == [per_mille]


def test_slope_in_degrees_is_refused():
    assert "near-heading" in codes(errors_of(with_slope, "sklon [°]"))
