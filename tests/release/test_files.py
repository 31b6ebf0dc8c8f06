"""What the two kinds of file must state, and every fault of one in a single run."""

import jsonschema
import pytest

import lp_calc
from tests.release.facts import EXIT
from tests.release.stations import LINE
from tests.support import codes, errors_of, listed, run, texts

HEAD = "infrastructure: new\n"


def errors(write, text):
    return errors_of(lp_calc.release_speeds, write("a.yaml", text))


def test_station_file_must_state_its_infrastructure(write):
    [error] = texts(errors(write, listed("station", LINE)))
    assert 'a.yaml:1: error [missing-key]: a.yaml lacks the key "infrastructure". Add it' in error
    assert "existing, new, new-2023" in error


def test_file_with_no_signals(write):
    assert codes(errors(write, f"format: 1\n{HEAD}")) == ["missing-key"]


def test_signal_stated_twice(write):
    text = listed("signals", [f"signal: S, {EXIT}"] * 2, HEAD)
    assert codes(errors(write, text)) == ["repeated-name"]


def test_each_signals_error_is_reported(write):
    text = listed("signals", [f"signal: {name}, {EXIT}, overlap: 80" for name in "AB"], HEAD)
    assert [each.where.line for each in errors(write, text)] == [4, 5]


def test_overlay_lengthens_the_overlap(write):
    signal = f"signal: S, {EXIT}, behind: [{{derailer: Vk1, distance: 100}}]"
    file = write("a.yaml", listed("signals", [signal], HEAD))
    overlay = write("b.yaml", "format: 1\nrules: {full_overlap: {value: 111, source: test}}")
    tables = lp_calc.release_speeds(file), lp_calc.release_speeds(file, overlay)
    assert [table.signals[0].release_speed_kmh for table in tables] == [20, 0]
    assert (tables[0].name, tables[0].design) == ("a.yaml", None)


def test_table_of_a_station_keeps_its_design(station):
    design = station(*LINE).design
    assert (design.name, design.source.name) == ("station.yaml", "station.yaml")
    assert design.layout.signals.keys() == {"L", "Lc"}


@pytest.mark.parametrize(("typed", "valid"), [(60, True), ("160 (T)", True), ([60], False)])
def test_schema_of_the_onward_speed(typed, valid):
    signal = {"signal": "S", "kind": "exit", "onward_speed": typed}
    file = {"format": 1, "infrastructure": "new", "signals": [signal]}
    assert jsonschema.Draft7Validator(run("schema").json).is_valid(file) == valid
