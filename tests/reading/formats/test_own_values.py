"""The designer's own values and remarks, and the title block."""

import pickle
from fractions import Fraction

import pytest

import lp_calc
from tests.reading.formats.design_sheets import CROSSINGS, PATH, station_book, with_column
from tests.reading.parsing.sheets import workbook
from tests.support import listed

GENERAL = [
    ["údaj", "hodnota"],
    ["stupeň dokumentace", "DSP"],
    ["číslo objektu", "PS 12-01-31"],
    ["revize", 2],
    ["# zakázka", "007"],
    ["#rezerva", "2,5"],
]
OWN = {"kategorie": "PZS 3ZBI", "Doba zvonění": Fraction(25, 2), "1. kontrola": "", "x": "=A1"}


def with_own(rows):
    cells = [("# kategorie", "PZS 3ZBI"), ("#Doba zvonění", 12.5), ("# 1. kontrola", None)]
    for heading, cell in (*cells, ("# x", "'=A1"), ("#", 1), ("poznámka", "u lesa")):
        rows = with_column(rows, heading, *[None] * (len(rows) - 2), cell)
    return rows


def annotations(file):
    design = lp_calc.load(file)
    [crossing] = (each for each in design.inputs if each.kind == "crossing")
    crossing = pickle.loads(pickle.dumps(crossing))
    assert (design.warnings, crossing.get("own"), crossing.get("remark")) == ((), None, None)
    title = design.stage, design.object_number, design.revision
    return title, design.inputs[0].own, crossing.own, crossing.remark


@pytest.mark.parametrize("kind", ["station", "route"])
def test_they_are_read_and_survive_conversion_both_ways(kind, write, tmp_path):
    if kind == "station":
        book = station_book(General=GENERAL, Přejezdy=with_own(CROSSINGS))
    else:
        book = workbook(General=GENERAL, Path=with_own(PATH))
    files = write("a.xlsx", book), tmp_path / "b.yaml", tmp_path / "c.xlsx"
    lp_calc.convert(files[0], files[1])
    lp_calc.convert(files[1], files[2], "cs")
    general = {"zakázka": "007", "rezerva": Fraction(5, 2)}
    expected = ("DSP", "PS 12-01-31", "2"), general, OWN, "u lesa"
    assert [annotations(file) for file in files] == [expected] * 3


def test_in_yaml(write):
    crossing = "crossing: P, at: 9, width: 6, approach_time: 40, remark: x, own: {a: 3, b: 3 s}"
    file = write("a.yaml", listed("route", ["line_speed: 90, at: 7", crossing], "own: {c: -0.5}\n"))
    assert annotations(file)[1:] == ({"c": Fraction(-1, 2)}, {"a": 3, "b": "3 s"}, "x")


def test_own_columns_are_never_refused(write):
    rows = with_column(with_column(CROSSINGS, "# a", "#REF!"), "# A", "x" * 3000)
    own = annotations(write("a.xlsx", station_book(Přejezdy=rows)))[2]
    assert own == {"a": "#REF!", "A (2)": "x" * 3000}
