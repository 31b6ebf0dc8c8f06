"""A file that holds only the signals that face its crossing. Lhota's are no part of Borek."""

import pytest

from tests.sketches import signal, switch
from tests.support import calculate, codes, crossing

#        ┌─ 3 ─ L3 ─┐                  36 km/h
#  ─ L ─ V1 ─ L1 ── V2 11.1 ── P1 12 ── 14…14.5 ── S1 18 ── S 19 ──
LINE = [
    "track: 1, from: 5, to: 25, line_speed: 72",
    "line_speed: 54, track: 1, from: 14, to: 14.5",
    crossing(12, 60, ", track: 1"),
]
BOREK = [
    "track: 3, line_speed: 36",
    switch("V1", 1, 10.3, 10.35, 3),
    switch("V2", 1, 11.1, 11.05, 3),
    signal("L", 1, 10, "entry"),
    signal("L1", 1, 11.02),
    signal("L3", 3, 11.02),
]
ENTRY, EXIT = signal("S", 1, 19, "entry", "falling"), signal("S1", 1, 18, "exit", "falling")


def line(borek, lhota, *, places):
    def items(group, indent):
        return "".join(f"{indent}- {{{item}}}\n" for item in group)

    text = "format: 1\nstation:\n" + items(LINE, "  ")
    for name, group in (("Borek", borek), ("Lhota", lhota)):
        text += f"  - place: {name}\n    items:\n" * places + items(group, " " * (2 + 4 * places))
    return calculate(text)


def from_track_3(result):
    (lp,) = {a.lp_m for a in result.approaches if any("L3-" in name for name in a.routes)}
    return lp


@pytest.mark.parametrize(
    ("lhota", "places"),
    [
        ([ENTRY, EXIT], True),
        ([ENTRY, EXIT], False),
        ([ENTRY], True),
        (["boundary: B, track: 1, at: 17"], True),
    ],
)
def test_another_stations_end_does_not_stretch_the_throat(lhota, places):
    # 900 m at 20 m/s take 45 s, and the other 15 s are 150 m at 10 m/s.
    assert from_track_3(line(BOREK, lhota, places=places)) == 1050


# A siding every kilometre carries the throat out to the station's own entry signal.
SIDINGS = [
    item
    for km in (12.1, 13.1, 14.1)
    for item in (
        f"track: K{km}, to: {km + 0.5}, line_speed: 36, train_routes: false",
        switch(f"W{km}", 1, km, km + 0.05, f"K{km}"),
    )
]
OWN = signal("2S", 1, 15, "entry", "falling")


@pytest.mark.parametrize("places", [True, False])
def test_stations_own_entry_signal_is_its_boundary_unless_open_line_lies_before_it(places):
    assert from_track_3(line([*BOREK, OWN], [ENTRY, EXIT], places=places)) == 1050
    # B is the rise in speed at km 14.5. 54 km/h differ too little for a second restriction.
    assert from_track_3(line([*BOREK, *SIDINGS, OWN], [ENTRY, EXIT], places=places)) == 600


def test_route_from_an_entry_signal_passes_its_own_opposite_exit():
    borek = [*BOREK[:4], signal("S3", 3, 10.4, "exit", "falling")]
    result = line([*borek, *SIDINGS, OWN], [ENTRY], places=False)
    assert {a.lp_m for a in result.approaches if "L-2S/V1" in a.routes} == {600}


@pytest.mark.parametrize(("km", "warned"), [(12.1, False), (12.101, True)])
def test_route_from_one_places_entry_to_anothers_exit(km, warned):
    result = line(BOREK[:4], [signal("L1", 1, km)], places=True)
    assert ("route-joins-places" in codes(result.warnings)) == warned
