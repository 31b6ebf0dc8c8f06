"""What must hold for any layout, tried on generated ones whose true positions are known."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from tests.engine.layout import plain_search
from tests.engine.layout.plain_search import holds, track_changes, tracks_met
from tests.generated_layouts import WITH_RARITIES, generate, with_own_kilometrages
from tests.support import calculate
from tests.true_layout import Kilometrage, Road

SEEDS = range(25)
REACH = 1900  # further than any generated approach: 45 s at 140 km/h is 1750 m


def layout_of(seed):
    return generate(seed, 1 + (seed % 4 == 0), WITH_RARITIES)


def with_roads_in_switches(layout, seed):
    """Roads in and just beside three switches, each of which lists a single track."""
    random, roads = Random(seed), []
    for index, node in enumerate(random.sample(layout.nodes, min(3, len(layout.nodes)))):
        x = random.randrange(node.body[0] - 5, node.body[1] + 6)
        tracks = [name for name in node.tracks if holds(layout.tracks[name], x)]
        roads.append(Road(f"R{index}", (random.choice(tracks),), x, random.choice((5, 12)), 35))
    return replace(layout, roads=roads or layout.roads)


def heading_of(layout, approach):
    return layout.kilometrage(approach.track).sign * (1 if approach.direction == "rising" else -1)


def lengths(layout):
    """Every row, in terms that no kilometrage can change."""
    return sorted(
        (each.crossing, each.track, heading_of(layout, each), each.lp_m, each.governing)
        for each in calculate(layout.text()).approaches
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_own_kilometrages_change_no_lp(seed):
    layout = layout_of(seed)
    roads = dict.fromkeys((*layout.roads, *with_roads_in_switches(layout, seed).roads))
    layout = replace(layout, roads=list(roads))
    plain = replace(layout, own={}, main=layout.main._replace(jumps=()))
    assert lengths(with_own_kilometrages(layout, seed)) == lengths(plain)


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_listing_a_track_that_the_road_meets_anyway_changes_nothing(seed):
    layout = with_roads_in_switches(layout_of(seed), seed)
    roads = [road._replace(tracks=tuple(tracks_met(layout, road))) for road in layout.roads]
    assert lengths(layout) == lengths(replace(layout, roads=roads))


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS[::2])
def test_counting_the_line_from_its_other_end_changes_no_lp(seed):
    layout = layout_of(seed)
    jumps = tuple((x, -step) for x, step in layout.main.jumps)
    assert lengths(replace(layout, main=Kilometrage(150_000, -1, jumps))) == lengths(layout)


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS[::4])
def test_places_change_no_row(seed):
    layout = layout_of(seed)
    plain, placed = (calculate(layout.text(places=each)).approaches for each in (False, True))
    assert [(each.crossing, each.track, each.routes, each.lp_m) for each in placed] == [
        (each.crossing, each.track, each.routes, each.lp_m) for each in plain
    ]


def changes_of(run):
    """As `track_changes`, back from the middle of the road to the required point."""
    changes = []
    for leg in (profile.leg for profile in run.legs):
        for on, end in zip(leg.tracks, [*(on.at for on in leg.tracks[1:]), leg.end], strict=True):
            if max(on.at, run.strike_in) < min(end, run.crossing.at):
                if changes and changes[0][0] == on.track:
                    del changes[0]  # a signal divides it
                changes.insert(0, (on.track, max(run.crossing.at - end, 0)))
    return tuple(changes)


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_a_plain_search_finds_the_same_approaches(seed):
    """Every way has a run and every run a way, and they agree on the unsimplified length."""
    layout = layout_of(seed)
    joints = {node.x for node in layout.nodes}  # a road centred on one has no single track
    roads = [road._replace(x=road.x + (road.x in joints)) for road in layout.roads]
    layout, runs = replace(layout, roads=roads), {}
    for approach in calculate(layout.text()).approaches:
        key = approach.crossing, approach.track, heading_of(layout, approach)
        runs.setdefault(key, []).extend(approach.runs)
    for road in layout.roads:
        crossovers = [t.name for t in layout.tracks.values() if not t.speed and holds(t, road.x)]
        for track in dict.fromkeys((*tracks_met(layout, road), *crossovers)):
            for heading in (1, -1):
                compare(layout, road, track, heading, runs.pop((road.name, track, heading), []))
    assert not runs


def compare(layout, road, track, heading, runs):
    found = [(run, changes_of(run), run.crossing.at - run.strike_in) for run in runs]
    unmatched = set(runs)
    # The way ahead matters too: the train may stand in a curve at the road, or run into one.
    ahead = list(plain_search.walks(layout, track, road.x, heading, 80))
    for walk in plain_search.walks(layout, track, road.x, -heading, REACH):
        on_walk = [run for run, changes, reach in found if changes == track_changes(walk, reach)]
        assert on_walk, f"no approach to {road.name} over {walk}"
        unmatched -= set(on_walk)
        limits = list(plain_search.speed_limits(layout, walk))
        for onward in ahead:
            beyond = [(-b, -a, kmh) for a, b, kmh in plain_search.speed_limits(layout, onward)]
            edge = Fraction(road.width, 2)
            length = plain_search.length_run_in(road.time, limits + beyond, edge)
            assert length in {run.unsimplified_lp for run in on_walk}, (road, walk, onward)
    assert not unmatched
