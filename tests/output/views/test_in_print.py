"""Short names, and the order of the line."""

import pytest

import lp_calc
from lp_calc.output.views.in_print import ShortNames, along_the_line
from lp_calc.texts import msg
from tests.support import DATA, calculate, crossing, route, station

LINE = lp_calc.calculate(DATA / "line.xlsx")


@pytest.mark.parametrize(
    ("full", "place", "short"),
    [
        ("Borek L-Borek L1", "Borek", "L-L1"),
        ("Borek L-Borek L1", "Lhota", "Borek L-L1"),
        ("Borek L-Borek L1", None, "Borek L-L1"),
        ("Borek L-Borek L3/Borek V1", None, "Borek L-L3/V1"),
        ("Lhota L1-Borek L", "Borek", "Lhota L1-Borek L"),  # `Lhota L1-L` would end at Lhota
        ("Borek L1-Újezd L", "Borek", "L1-Újezd L"),
        ("(1 from)-Lhota L", "Lhota", "(1 from)-L"),
        ("(Borek 2 from)-Borek L2", None, "(Borek 2 from)-L2"),
        ("Újezd S1-Újezd L > Borek S-Borek S1 | Borek S-Borek S2", "Borek", None),
        ("Borek L1: 38", "Borek", "L1: 38"),
        ("Borek 3", "Borek", "3"),
        ("Borek L19", "Borek", "Borek L19"),  # no name of the design
    ],
)
def test_name_drops_the_place_that_is_given(full, place, short):
    assert ShortNames(LINE.design).of(full, place) == (short or "Újezd S1-L > S-S1 | S-S2")


@pytest.mark.parametrize("place", [None, "Lhota", "Borek", "Újezd"])
def test_every_short_route_can_be_typed(place):
    names = ShortNames(LINE.design)
    routes = {r for each in LINE.approaches for r in each.routes if r.startswith(place or "")}
    assert routes
    assert {LINE.design.layout.names.route(names.of(r, place), place) for r in routes} == routes


def test_the_designers_own_words_stay():
    note = msg("note.excluded", route="Borek L-Borek L3", reason="see Borek L-Borek L1")
    short = ShortNames(LINE.design).of(note, "Borek")
    assert short.text() == "Excluded route L-L3: see Borek L-Borek L1"


def test_name_keeps_its_place_if_another_has_the_short_one():
    design = calculate("""format: 1
station:
  - {track: 1, from: 0, to: 9, line_speed: 100}
  - {detector: PB1, track: 1, at: 1}
  - {place: A, items: [{detector: PB1, track: 1, at: 2}, {detector: PB2, track: 1, at: 3}]}
""").design
    assert ShortNames(design).of(("A PB1", "A PB2"), "A") == ("A PB1", "PB2")


def in_order(result):
    return list(dict.fromkeys(a.crossing for a in along_the_line(result.design, result.approaches)))


def test_crossings_stand_as_the_line_meets_them():
    expected = ["Lhota P798", "P799", "Borek P801", "Borek P802", "P803", "Újezd P804"]
    assert in_order(LINE) == expected


def test_order_follows_the_rails_and_not_the_kilometres():
    #  1 ── C ── V1 ──── B ── 20 = 0 ── A ──
    #              ╲ 0 ── D ── branch
    result = station(
        "track: 1, from: 10, to: 8, line_speed: 100",
        "km_change: 20, continues_as: 0, track: 1",
        "track: branch, from: 0, to: 5, line_speed: 60",
        "switch: V1, track: 1, joint: 14, fouling: 14.05, speed: 60, to_track: branch, "
        "continues_as: 0",
        crossing(4, 30, ", track: 1", "A"),
        crossing(18, 30, ", track: 1", "B"),
        crossing(12, 30, ", track: 1", "C"),
        crossing(2, 30, ", track: branch", "D"),
    )
    assert in_order(result) == ["C", "B", "A", "D"]


def test_route_file_keeps_the_order_of_travel():
    result = route("line_speed: 100, at: 20", crossing(15, 30, name="Z"), crossing(12, 30))
    assert in_order(result) == ["Z", "P1"]
