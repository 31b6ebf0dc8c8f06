"""On generated layouts the proposed points suffice, none is needless, and none could be nearer."""

from dataclasses import replace
from decimal import Decimal
from math import floor
from random import Random

import pytest

import lp_calc
from lp_calc.engine.crossing.outermost import Arrival, spots_at
from lp_calc.engine.strike_ins.installing import with_points
from lp_calc.output.views.strike_ins import items_to_paste
from tests.generated_layouts import WITH_RARITIES, generate, with_own_kilometrages
from tests.support import calculate


def layout_with_detectors(seed):
    random = Random(seed)
    layout = generate(seed, 1, WITH_RARITIES)
    if seed % 2:
        layout = with_own_kilometrages(layout, seed)
    layout = replace(layout, roads=[random.choice(layout.roads)])
    tracks = [track for track in layout.tracks.values() if track.speed] * (seed % 3)
    spots = {(t.name, random.randrange(t.west + 1, t.east)) for t in tracks for _ in range(2)}
    return layout, sorted(spots)


def is_served(text):
    """Whether every approach that needs one meets a point far enough out."""
    try:
        approaches = calculate(text).approaches
    except lp_calc.InputError as error:  # a point so near that no train is left to meet it
        assert {each.code for each in error.errors} == {"strike-in-past-crossing"}
        return False
    return all(floor(a.actual_m or 0) >= a.lp_m for a in approaches if a.run.needs_point)


def switch_stretches(layout, track):
    for each in layout.switches:
        if track in (each.track, each.branch):
            yield sorted((each.x, each.x + each.heading * each.length))
    for each in layout.slips:
        if track in (each.track, *each.diagonal.values()):
            yield each.x - each.half, each.x + each.half
    for each in layout.diamonds:
        if track in each.tracks:
            yield each.x - each.half, each.x + each.half


def on_the_ground(layout, point):
    kilometrage = layout.kilometrage(point.track)
    xs = sorted(layout.xs(point.track, Decimal(int(point.km * 1000)) / 1000))[:: kilometrage.sign]
    heading = kilometrage.sign * (1 if point.direction == "rising" else -1)
    return int(xs[-1 if point.km_side == "after" else 0]), heading


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_proposed_points(seed):
    layout, detectors = layout_with_detectors(seed)
    existing = [{"detector": f"D{i}", **layout.spot(*spot)} for i, spot in enumerate(detectors)]
    proposal = lp_calc.propose_strike_ins(calculate(layout.text(*existing)))
    lines = [f"{item}\n" for item in items_to_paste(proposal)]
    assert is_served(layout.text() + "".join(lines))
    for index, point in enumerate(proposal.points):
        others = "".join(lines[:index] + lines[index + 1 :])
        assert not is_served(layout.text() + others), f"{point[:4]} is needless"
        x, heading = on_the_ground(layout, point)
        switches = list(switch_stretches(layout, point.track))
        assert (point.detector is not None) == ((point.track, x) in detectors)
        if point.detector:
            continue
        assert not any(west < x < east for west, east in switches), f"{point[:4]} is in a switch"
        if not any(west < x + heading < east for west, east in switches):
            nearer = {"strike_in": point.crossing, **layout.spot(point.track, x + heading, heading)}
            assert not is_served(layout.text(nearer) + others), f"{point[:4]} could be nearer"


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12, 24))
def test_outermost_approaches_points_leave_no_train_without_warning(seed):
    layout, _ = layout_with_detectors(seed)
    result = calculate(layout.text())
    arrivals = [Arrival.at_required_point(a.run) for a in result.approaches if a.outermost]
    crossing = result.approaches[0].run.crossing
    points = [(crossing, spot) for each in arrivals for spot in spots_at(*each)[-1:]]
    equipped = lp_calc.calculate(with_points(result.design, points))
    assert all(a.run.installed and not a.run.installed.missing_length for a in equipped.approaches)
