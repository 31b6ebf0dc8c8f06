"""The proposed settings, built into seeded stations, warn every train, with no second to spare."""

from decimal import Decimal
from functools import cache

import pytest

import lp_calc
from lp_calc.output.views.strike_ins import items_to_paste
from tests.engine.crossing.replay import journeys, trains
from tests.generated_layouts import generate, with_own_kilometrages
from tests.support import calculate

SEEDS = range(24)


def balises_of(layout):
    """One for each way on each station track, near where the train enters it."""
    middle = sum(layout.tracks["1"][1:3]) // 2
    tracks = [t.name for t in layout.tracks.values() if t.west < middle < t.east]
    return [(track, middle - heading * 205, heading) for track in tracks for heading in (1, -1)]


def built(layout, balises):
    """The settings of the station that has the proposed points in it, as JSON."""
    groups = [{"balise": f"B{i}", **layout.spot(*each)} for i, each in enumerate(balises)]
    text = layout.text(*groups).replace("kind: entry", "kind: entry, calling_on: true")
    proposal = lp_calc.propose_strike_ins(calculate(text))
    result = calculate(text + "".join(f"{item}\n" for item in items_to_paste(proposal)))
    assert (result.settings, result.findings) == (proposal.settings, ())
    return {each["crossing"]: each for each in lp_calc.to_dict(result)["settings"]}


def on_the_ground(layout, point):
    kilometrage = layout.kilometrage(point["track"])
    xs = sorted(layout.xs(point["track"], Decimal(str(point["km"]))))[:: kilometrage.sign]
    heading = kilometrage.sign * (1 if point["direction"] == "rising" else -1)
    return point["track"], int(xs[-1 if point.get("km_side") == "after" else 0]), heading


@cache
def replayed(seed):
    """For each road: its tL, its settings by their keys, and its trains."""
    layout = generate(seed)
    layout = with_own_kilometrages(layout, seed) if seed % 2 else layout
    balises = balises_of(layout)
    settings, ways, roads = built(layout, balises), list(journeys(layout, balises)), []
    for road in layout.roads:
        own = settings[road.name]
        timers = {on_the_ground(layout, each): each["delay_s"] for each in own["points"]}
        stops = {(each.track, each.x) for each in layout.buffer_stops}
        passing = {
            train
            for way in ways
            for calling_on in (None, *(s for _, s in way.signals if s.kind == "entry"))
            for train in trains(way, road, timers, calling_on)
        }
        # No train passes a point at a buffer stop, unless the track is just long enough.
        relied_on = {train.relies_on for train in passing}
        times = {
            **{
                ("timer", p): s
                for p, s in timers.items()
                if p[:2] not in stops or ("timer", p) in relied_on
            },
            **{("tn", each["signal"]): each["tn_s"] for each in own["signals"]},
            **{("start delay", each["signal"]): each["start_delay_s"] for each in own["signals"]},
        }
        roads.append((road.time, {k: v for k, v in times.items() if v is not None}, passing))
    return layout, roads


def too_late(time, times, passing):
    return [train for train in passing if train.warning(times) < time]


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_every_train_gets_tl_and_no_setting_has_a_second_to_spare(seed):
    for time, times, passing in replayed(seed)[1]:
        assert too_late(time, times, passing) == []
        for key, value in times.items():
            relaxed = {**times, key: value - 1 if key[0] == "tn" else value + 1}
            assert too_late(time, relaxed, passing), f"{key} could be relaxed"


def test_the_layouts_hold_what_the_replay_is_for():
    layouts, roads = zip(*map(replayed, SEEDS), strict=True)
    passing = {(t.kind, t.relies_on[0]) for each in roads for *_, trains in each for t in trains}
    assert passing == {
        ("through", "timer"),
        ("calling-on", "timer"),
        ("starting", "timer"),
        ("starting", "tn"),
        ("starting", "start delay"),
        ("standing", "tn"),
    }
    assert any(each.slips for each in layouts)
    assert any(name in ("A West", "A East") for each in layouts for name in each.own)
