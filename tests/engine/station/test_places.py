"""A line of places, each with its own L and V1."""

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design
from tests.sketches import crossover, facts, place, signal, switch
from tests.support import calculate, errors_of, listed

THROUGH = [f"track: {track}, from: 0, to: 30, line_speed: 72" for track in (1, 2)]


def station_items(km, prefix=""):
    #          ┌──── 3 ── L3 ──┐
    #  ── L ── V1 ── 1 ── L1 ── V2 ── V3 ── P1 ── S ──
    #  ───────────── 2 ─────────────────╲V4 ─────────
    p = prefix
    return [
        f"track: {p}3, line_speed: 36",
        switch(f"{p}V1", 1, km + 0.1, km + 0.15, f"{p}3"),
        switch(f"{p}V2", 1, km + 0.7, km + 0.65, f"{p}3"),
        *crossover(f"{p}V3", f"{p}V4a/b", (1, 2), km + 0.71, km + 0.85),
        signal(f"{p}L", 1, km, "entry"),
        signal(f"{p}L1", 1, km + 0.6),
        signal(f"{p}L3", f"{p}3", km + 0.6),
        signal(f"{p}S", 1, km + 1, "entry", "falling"),
        f"boundary: {p}B2, track: 2, at: {km + 1}",
        f"crossing: {p}P1, tracks: [1, 2], at: {km + 0.9}, width: 6, approach_time: 30",
        f"line_speed: 54, track: {p}V4a/b-{p}V3, from: {km + 0.75}, to: {km + 0.8}",
        f"strike_in: {p}P1, track: 1, at: {km - 0.1}, direction: rising, routes: [{p}L-{p}L1]",
        f"route: {p}L3-{p}B2, excluded: no wires",
    ]


def line(*outside, borek=()):
    places = place("Borek", [*station_items(10), *borek]), place("Lhota", station_items(20))
    return listed("station", [*THROUGH, *places, *outside])


def layout(text):
    return read_design(Source("input.yaml", text.encode())).layout


def test_places_give_what_prefixed_names_give():
    prefixed = listed(
        "station", [*THROUGH, *station_items(10, "Borek "), *station_items(20, "Lhota ")]
    )
    ours, theirs = (lp_calc.to_dict(calculate(text)) for text in (line(), prefixed))
    assert {each.pop("place") for each in ours["approaches"]} == {"Borek", "Lhota"}
    assert {each.pop("place") for each in theirs["approaches"]} == {None}
    assert (ours["approaches"], ours["excluded"]) == (theirs["approaches"], theirs["excluded"])
    assert ours["approaches"][0]["routes"] == ["Borek L-Borek L1", "Borek L1-Borek S"]
    assert ours["approaches"][0]["actual_m"] == 997


def test_items_know_their_place():
    station = layout(line())
    assert station.places == ("Borek", "Lhota")
    assert {name: track.place for name, track in station.tracks.items()} == {
        "1": None,
        "2": None,
        "Borek 3": "Borek",
        "Lhota 3": "Lhota",
        "Borek V3-Borek V4a/b": "Borek",
        "Lhota V3-Lhota V4a/b": "Lhota",
    }
    assert station.signals["Lhota L"][1].place == "Lhota"
    assert all(each.name.startswith(each.place) for each in station.tracks["1"].fixtures)


@pytest.mark.parametrize(
    ("typed", "within", "full"),
    [
        ("L-L1", "Lhota", "Lhota L-Lhota L1"),
        ("Borek L-L1", None, "Borek L-Borek L1"),
        ("Borek L-Borek L1", "Lhota", "Borek L-Borek L1"),
        ("Borek L1-L", "Lhota", "Borek L1-Lhota L"),
        ("L1-B2/V3/V4a/b", "Borek", "Borek L1-Borek B2/Borek V3/Borek V4a/b"),
        ("Borek L1-S/V3", None, "Borek L1-Borek S/Borek V3"),
        ("S-(1 from)/V2", "Borek", "Borek S-(1 from)/Borek V2"),
        ("(3 to)-S", "Borek", "(Borek 3 to)-Borek S"),
        ("L-L9", "Borek", "Borek L-L9"),
        ("L-L1/V9", "Borek", "Borek L-L1/V9"),
        ("L-L1", None, "L-L1"),
    ],
)
def test_route_name_is_completed(typed, within, full):
    assert layout(line()).names.route(typed, within) == full


def test_own_place_comes_before_the_items_outside():
    outside = "track: 3, from: 0, to: 30, line_speed: 72", "marker: M, track: 3, at: 10.3"
    tracks = layout(line(*outside, borek=["marker: M, track: 3, at: 10.4"])).tracks
    markers = {f.name: name for name, t in tracks.items() for f in t.fixtures if f.kind == "marker"}
    assert markers == {"M": "3", "Borek M": "Borek 3"}


def test_from_outside_a_name_needs_its_place():
    assert (
        "Borek V3-Borek V4a/b" in layout(line("marker: M, track: Borek V3-V4a/b, at: 10.78")).tracks
    )
    [error] = errors_of(layout, line("marker: M, track: 3, at: 10.3"))
    assert facts([error]) == [(7, "unknown-name", "track", "3")]
    assert "Borek 3" in error.text()


def test_place_may_be_stated_in_parts():
    assert "Borek X" in layout(line(place("Borek", [signal("X", 3, 10.3)]))).signals


@pytest.mark.parametrize(
    ("item", "name"),
    [
        (signal("Borek L", 2, 9), "Borek L"),
        ("route: Borek L3-B2, variant: true", "Borek L3-Borek B2"),
    ],
)
def test_full_name_stands_once(item, name):
    assert facts(errors_of(layout, line(item))) == [(7, "repeated-name", name, 5)]


def test_places_do_not_nest():
    [error] = errors_of(layout, line(borek=[place("Yard", [signal("X", 3, 10.3)])]))
    assert error.code == "unknown-item"


def test_options_for_release_speeds_carry_full_names():
    stated = "release: L3, release_speed: 0", "flank_protection: V2, signal: L1, position: any"
    stated += ("exclusion: 1K, signal: L3, routes: [L1-S], opposing_signal: S",)
    options = {each.kind: each for each in layout(line(borek=stated)).options}
    assert (options["release"].name, options["flank_protection"].name) == ("Borek L3", "Borek V2")
    assert options["exclusion"].values == {
        "exclusion": "1K",
        "signal": "Borek L3",
        "routes": ("Borek L1-Borek S",),
        "opposing_signal": "Borek S",
    }


def test_diamond_knows_its_place():
    diamond = "diamond: K1, tracks: [1, 2], fouling_1: 9.1, fouling_2: 9.2"
    first = layout(line(borek=[diamond])).tracks["2"].fixtures[0]
    assert (first.name, first.place) == ("Borek K1", "Borek")
