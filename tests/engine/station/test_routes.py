"""Routes, their names and their options. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import re

import pytest

import lp_calc
from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossing,
    crossover,
    design,
    facts,
    ladder,
    route_names,
    signal,
)
from tests.support import (
    CASES,
    codes,
    errors_of,
    flat,
    listed,
    run,
    station,
)


def test_names_of_variants_and_second_ways():
    names = route_names(
        MAIN,
        SECOND,
        *crossover("V1", "V2", (1, 2), 10.1, 10.2),
        *crossover("V3", "V4", (2, 1), 10.3, 10.4),
        *crossover("V5", "V6", (1, 2), 10.5, 10.6),
        signal("1L", 1, 10, "entry"),
        signal("L1", 1, 11),
        signal("L2", 2, 11),
    )
    assert [name for name in names if name.startswith("1L")] == [
        "1L-L1",
        "1L-L1/V1/V3",
        "1L-L2/V1",
        "1L-L2/V1/V3/V5",
        "1L-L2/V5",
    ]


def test_variants_are_detected():
    listing = run("routes", CASES / "station.yaml", "--json").json["routes"]
    variants = {each["name"] for each in listing if each["variant"]}
    assert variants == {
        "1L-L1/V1/V3",
        "1L-L3/V1/V3/V5",
        "L1-1S/V9/V11",
        "L3-1S/V9/V11",
        "1S-S1/V12/V10",
        "1S-S3/V12/V10/V8",
        "S1-1L/V4/V2",
        "S3-1L/V4/V2",
    }
    [route] = [each for each in listing if each["name"] == "L3-1S"]
    assert route["switches"][0] == {"name": "V8", "speed_kmh": 80}
    assert route["restrictions"] == [{"speed_kmh": 80, "length_m": 70}]


@pytest.mark.parametrize("word", ["no", "ne", "False", "ano", "-"])
def test_exclusion_needs_a_reason_and_not_a_flag(word):
    option = f"route: L-L1, excluded: '{word}'"
    assert codes(errors_of(station, *LOOP, crossing(10.803, 20), option)) == ["wrong-shape"]


def test_route_options_by_name():
    options = "route: L-L3, excluded: no platform", "route: L3-S, restrictions: allowed"
    result = station(*LOOP, crossing(10.683, 20, "[1, 3]"), *options)
    assert result.excluded == (("L-L3", "no platform"),)
    assert (codes(result.notes), codes(result.warnings)) == (["track-end"], ["departure"])
    # Trains now only start from L3: 80 m at 10 m/s leave 12 s to its signal delay.
    [starting] = [each for each in result.approaches if each.run.track_end]
    assert (starting.lp_m, starting.run.signal_delays[0].delay) == (80, 12)


def test_excluded_route_stays_listed_with_its_reason(write):
    file = write(
        "station.yaml",
        listed("station", [*LOOP, crossing(10.803, 20), "route: L3-S, excluded: no wires"]),
    )
    assert "Excluded route L3-S: no wires" in run(file).out
    assert "excluded: no wires" in flat(run("routes", file).out)
    assert all("L3-S" not in each["routes"] for each in run(file, "--json").json["approaches"])


def test_long_ladder_is_refused_by_its_place():
    [error] = errors_of(
        station, MAIN, SECOND, signal("1L", 1, 6), *ladder(60, 6.1), crossing(14, 30)
    )
    assert error.code == "too-many-ways"
    assert re.search("2000 ways lead on from km [56].000 of track [12]", error.text())


def test_ladder_far_from_the_crossing_costs_nothing():
    shield = [
        signal(f"{track}{name}", track, at, "block", way)
        for track in (1, 2)
        for name, at, way in (("X", 12.5, "rising"), ("Y", 12.6, "falling"))
    ]
    result = station(MAIN, SECOND, *ladder(60, 6.1), *shield, crossing(14, 30))
    assert [each.lp_m for each in result.approaches] == [600, 600]


@pytest.mark.parametrize(
    ("on_signal", "on_route", "variants"),
    [
        ("", "", [False, True]),
        (", variant: false", "", [False, False]),
        (", variant: true", "", [True, True]),
        (", variant: false", ", variant: true", [False, True]),
        (", variant: true", ", variant: false", [True, False]),
    ],
)
def test_variant_as_stated_comes_before_the_routes_shape(on_signal, on_route, variants):
    items = *LOOP[:4], signal("L", 1, 10, more=on_signal), signal("X", 1, 11)
    routes = lp_calc.routes(design(*items, f"route: L-X/V1{on_route}"))
    assert [each.profile.leg.signal.variant for each in routes if each.name[0] == "L"] == variants


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("calling_on: true", True),
        ("signal_speed: 60", 60),
        ("regular_use: true", True),
        ("restrictions: allowed", "allowed"),
    ],
)
def test_signals_option_holds_for_each_of_its_routes(option, value):
    items = *LOOP[:4], signal("L", 1, 10, more=f", {option}"), "balise: B, track: 1, at: 10.9"
    signals = [each.profile.leg.signal for each in lp_calc.routes(design(*items))]
    assert [getattr(each, option.partition(":")[0]) for each in signals if each] == [value, value]


def test_option_of_a_route_with_no_signal_is_pointed_out():
    result = station(*LOOP[:4], crossing(12, 20), "route: (1 from)-(1 to)/V1, regular_use: true")
    assert facts(result.warnings) == [
        (8, "route-without-signal", "regular_use", "(1 from)-(1 to)/V1")
    ]


def test_exclusion_of_a_route_with_no_signal_takes_effect():
    result = station(*LOOP[:4], crossing(11, 60), "route: (1 from)-(1 to)/V1, excluded: no wires")
    lengths = [each.lp_m for each in result.approaches if each.direction == "rising"]
    assert (lengths, [each.track for each in result.settings[0].unprotected]) == ([1200], ["1"])


def test_exclusions_are_in_the_order_of_their_names():
    blocks = (signal(f"A{at}", 1, at) for at in (9, 10, 11))
    options = (f"route: {name}, excluded: closed" for name in ("A10-A11", "A9-A10"))
    result = station(MAIN, *blocks, crossing(13, 20), *options)
    assert [name for name, _ in result.excluded] == ["A9-A10", "A10-A11"]


def test_routes_are_listed_by_the_numbers_in_their_names():
    assert route_names(MAIN, signal("A10", 1, 9), signal("A9", 1, 10)) == ["A9-(1 to)", "A10-A9"]


def test_route_ends_at_a_buffer_stop_by_its_name():
    ends = "balise: B, track: 1, at: 15", "buffer_stop: Z1, track: 1, at: 15"
    assert route_names(MAIN, signal("A", 1, 9), *ends) == ["A-Z1"]


@pytest.mark.parametrize(("at", "name"), [(10.999, "A-S"), (11, "A-B")])
def test_boundary_names_a_route_unless_it_is_at_the_next_signal(at, name):
    items = MAIN, signal("A", 1, 10), signal("B", 1, 11), f"boundary: S, track: 1, at: {at}"
    assert route_names(*items)[0] == name


def test_boundary_at_a_joint_names_both_routes_over_it():
    items = *LOOP[:4], *LOOP[5:7], signal("A", 1, 10), "boundary: S, track: 1, at: 10.1"
    assert [name for name in route_names(*items) if name[0] == "A"] == ["A-S", "A-S/V1"]
