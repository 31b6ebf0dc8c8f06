"""`Design.inputs`: every typed value, with its own place."""

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design
from lp_calc.texts import render
from tests.support import DATA, codes, errors_of, listed

LINE = """\
format: 1
name: Trať
odd_direction: falling
station:
  - {track: 1, from: 5, to: 15, line_speed: 120}
  - {line_speed: 80, tracks: [1], from: 6, to: "7,5", direction: sudý}
  - place: Borek
    items:
      - {track: 3, to: 11, line_speed: 50}
      - {switch: V1, track: 1, joint: 10.3, fouling: 10.35, speed: 50, to_track: 3}
      - {signal: L, track: 1, at: 10, direction: rising, kind: entry, restrictions: allowed}
      - {signal: L3, track: 3, at: 10.9, direction: rising, kind: exit, calling_on: ano}
      - crossing: P1
        tracks: [1, 3]
        at:
          1: 10.6
          3: 10.604
        width: 6
        road: {zone_length: 9.5, users: both, barriers: half}
      - {route: L-L3, restrictions: [50, 40]}
      - {strike_in: P1, track: 1, at: 9, routes: L-L3}
"""


def design(text):
    return read_design(Source("input.yaml", text.encode()))


def shown(item, language="en"):
    return {each.key: render(each.shown, language) for each in item.values}


def test_items_have_their_full_names_places_and_lines():
    assert [(i.kind, i.name, i.place, i.where.line, i.tracks) for i in design(LINE).inputs] == [
        ("file", None, None, 1, ()),
        ("track", "1", None, 5, ("1",)),
        ("line_speed", None, None, 6, ("1",)),
        ("track", "Borek 3", "Borek", 9, ("Borek 3",)),
        ("switch", "Borek V1", "Borek", 10, ("1",)),
        ("signal", "Borek L", "Borek", 11, ("1",)),
        ("signal", "Borek L3", "Borek", 12, ("Borek 3",)),
        ("crossing", "Borek P1", "Borek", 13, ("1", "Borek 3")),
        ("route", "Borek L-Borek L3", "Borek", 20, ()),
        ("strike_in", "Borek P1", "Borek", 21, ("1",)),
    ]


def test_values_print_with_their_units_in_either_language():
    file, _, speed, _, switch, entry, exit_, _, route, point = design(LINE).inputs
    assert shown(file) == {"name": "Trať", "odd_direction": "falling"}
    assert shown(speed, "cs") == {
        "line_speed": "80 km/h",
        "from": "6,000",
        "to": "7,500",
        "track": "1",
        "direction": "rostoucí",
    }
    assert shown(switch)["to_track"] == "Borek 3"
    assert (shown(entry, "cs")["kind"], entry.get("restrictions").unit) == ("vjezdové", "word")
    assert (exit_.get("calling_on").value, shown(exit_, "cs")["calling_on"]) == (True, "ano")
    assert shown(route) == {"restrictions": "50, 40 km/h"}
    assert point.get("routes").value == ("Borek L-Borek L3",)
    assert render(switch.heading("fouling"), "cs") == "námezník"


def test_nested_values_have_lines_of_their_own():
    values = design(LINE).inputs[7].values
    assert [(v.key, v.track, v.value, v.where.line) for v in values] == [
        ("at", "1", 10600, 16),
        ("at", "Borek 3", 10604, 17),
        ("width", None, 6, 18),
        ("zone_length", None, 9.5, 19),
        ("users", None, "both", 19),
        ("barriers", None, "half", 19),
        ("tracks", None, ("1", "Borek 3"), 14),
    ]


@pytest.mark.parametrize("name", ["route", "junction"])
def test_a_workbook_gives_the_same_inputs_each_with_its_cell(name, tmp_path):
    def facts(inputs):
        return sorted(repr((i.kind, i.name, [(v.key, v.value) for v in i.values])) for i in inputs)

    lp_calc.convert(DATA / f"{name}.yaml", tmp_path / "a.xlsx")
    typed, book = lp_calc.load(DATA / f"{name}.yaml"), lp_calc.load(tmp_path / "a.xlsx")
    assert facts(book.inputs) == facts(typed.inputs)
    assert all(value.where.cell for item in book.inputs for value in item.values)


SIGNALS = [
    "track: 1, from: 5, to: 15, line_speed: 100",
    "signal: A, track: 1, at: 7, direction: Lichý, kind: block",
    "signal: B, track: 1, at: 9, direction: even, kind: block",
    "signal: C, track: 1, at: 11, direction: rising, kind: block",
]


@pytest.mark.parametrize(("odd", "senses"), [("rising", [1, -1, 1]), ("falling", [-1, 1, 1])])
def test_odd_and_even_go_by_the_files_odd_direction(odd, senses):
    read = design(listed("station", SIGNALS, f"odd_direction: {odd}\n"))
    assert [spot.sense for spot, _ in read.layout.signals.values()] == senses
    assert read.odd_direction == odd


def test_one_error_asks_for_the_odd_direction():
    [error] = errors_of(design, listed("station", SIGNALS))
    assert (error.code, error.where.line) == ("no-odd-direction", 4)
    mistyped = listed("station", SIGNALS, "odd_direction: odd\n")
    assert codes(errors_of(design, mistyped)) == ["bad-choice"]
