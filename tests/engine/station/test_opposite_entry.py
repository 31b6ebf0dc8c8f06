"""An opposite entry signal is only a guess at a route's boundary."""

import pytest

import lp_calc
from tests.sketches import crossing, facts, route_names, signal, switch
from tests.support import ROOT, codes, errors_of, run, speeds, station

FAULTS = ROOT / "tests" / "engine" / "crossing" / "faults"


def test_entry_signal_of_the_next_station_stretches_no_throat():
    result = lp_calc.calculate(FAULTS / "next-station.yaml")
    # 600 m at 120 km/h and 22 s at 60 km/h; and 40 s at 120 km/h.
    lengths = {each.routes[-1]: each.lp_m for each in result.approaches if each.routes}
    assert (lengths["BL-S"], lengths["S-BL"]) == (967, 1334)
    assert "throat_gap" in [rule.key for rule in result.unconfirmed]


#  B ── BL ─╮
#  1 ────── V1 ──[36 km/h]── S ── P1     The throat reaches the rise in speed only if S bounds it.
def junction(entry_km, *more):
    return station(
        "track: 1, from: 5, to: 20, line_speed: 72",
        "track: B, from: 6, line_speed: 36",
        "line_speed: 36, track: 1, from: 10.6, to: 10.7",
        switch("V1", 1, 10.3, 10.24, "B"),
        signal("BL", "B", 10, "entry"),
        signal("S", 1, entry_km, "entry", "falling"),
        crossing(11.003, 70),
        *more,
    )


def from_branch(result):
    return next(each for each in result.approaches if each.routes == ("BL-S",))


@pytest.mark.parametrize(
    ("entry_km", "more", "between"),
    [
        (11.3, (), 36),
        (11.301, (), 72),
        (11.301, ("boundary: H, track: 1, at: 12",), 36),
    ],
)
def test_it_holds_up_to_1000_m_past_the_last_switch(entry_km, more, between, write, tmp_path):
    result = junction(entry_km, *more)
    approach = from_branch(result)
    assert [speed for a, b, speed in speeds(approach) if a <= 10.5 < b] == [between]
    assert bool(result.unconfirmed) == (entry_km > 11.3)
    file, out = write("a.yaml", result.design.source.content), tmp_path / "b.yaml"
    run("routes", file, "--approach", approach.number, "--write", out)
    assert lp_calc.calculate(out).approaches[0].lp_m == approach.lp_m


def test_explanation_says_why_it_is_set_aside():
    [remark] = from_branch(junction(12)).run.legs[-1].remarks
    assert remark.text().startswith("The opposite entry signal S is no boundary of this route")


def test_route_past_a_far_entry_signal_does_not_lie_within_the_station():
    approach = from_branch(junction(12, signal("L1", 1, 13)))
    assert [speed for a, b, speed in speeds(approach) if a <= 10.5 < b] == [72]


def test_entry_signals_at_one_kilometre_name_their_own_routes():
    names = [each.name for each in lp_calc.routes(lp_calc.load(FAULTS / "back-to-back.yaml"))]
    assert {"2L-2L1", "S-S1"} <= set(names)
    assert not {"2L-S", "S-2L"} & set(names)


#  ── S┤├2L ── V1 ── 2L1 ── P1
#               ╰─── 2L3
TOUCHING = [
    "track: 1, from: 5, to: 20, line_speed: 72",
    "track: 3, to: 13, line_speed: 36",
    switch("V1", 1, 10.2, 10.25, 3),
    signal("S", 1, 10, "entry", "falling"),
    signal("2L", 1, 10, "entry"),
    signal("2L1", 1, 11),
    signal("2L3", 3, 11),
    "buffer_stop: Z, track: 3, at: 13",
    crossing(10.603, 20, "[1, 3]"),
]


def test_route_from_the_second_station_has_its_throat():
    assert {"2L-2L1", "2L-2L3"} <= set(route_names(*TOUCHING))
    [approach] = [each for each in station(*TOUCHING).approaches if each.routes == ("2L-2L3",)]
    assert approach.run.legs[-1].throat.route_end.at == approach.run.legs[-1].leg.end


def test_names_of_1_1_0_still_find_their_routes():
    point = "strike_in: P1, track: 1, at: 9, direction: rising, routes: [2L-S]"
    result = station(*TOUCHING, "route: 2L-S/V1, excluded: closed", point)
    assert result.excluded == (("2L-2L3", "closed"),)
    assert [a.actual_m for a in result.approaches if a.direction == "rising"] == [1600]
    assert "no-strike-in" not in codes(result.findings)


def test_route_under_both_its_names_is_refused():
    both = "route: 2L-S/V1, regular_use: true", "route: 2L-2L3, variant: true"
    assert facts(errors_of(station, *TOUCHING, *both)) == [(13, "repeated-name", "2L-2L3", 12)]


@pytest.mark.parametrize(("slow_from", "warned"), [(11.2, False), (11.201, True)])
def test_restriction_that_spans_open_line_up_to_an_exit_signal(slow_from, warned):
    result = station(
        "track: 1, from: 5, to: 20, line_speed: 72",
        "track: B, from: 6, line_speed: 36",
        f"line_speed: 36, track: 1, from: {slow_from}, to: {slow_from + 0.1:.3f}",
        switch("V1", 1, 10.3, 10.24, "B"),
        signal("BL", "B", 10, "entry"),
        signal("L1", 1, 16),
        crossing(11.003, 40),
    )
    assert ("route-joins-places" in codes(result.warnings)) == warned
