"""What the outputs print, built into seeded stations, gives each train tL or names its place."""

import re
from decimal import Decimal
from functools import cache
from typing import NamedTuple

import pytest

import lp_calc
from tests.engine.crossing.replay import journeys, trains
from tests.engine.crossing.varied_stations import (
    MIDDLE,
    is_terminus,
    siding,
    signals_of,
    station_tracks,
    varied,
)
from tests.support import calculate

SEEDS = range(60)


def balises_of(layout):
    """One for each way on each station track, near where the train enters it."""
    tracks = [t.name for t in layout.tracks.values() if t.west < MIDDLE < t.east]
    return [(track, MIDDLE - heading * 205, heading) for track in tracks for heading in (1, -1)]


def printed(layout, *items):
    result = calculate(layout.text(*items).replace("kind: entry", "kind: entry, calling_on: true"))
    assert result.findings == ()
    return lp_calc.to_dict(result), {each.name for each in lp_calc.routes(result.design)}


def on_the_ground(layout, point):
    kilometrage = layout.kilometrage(point["track"])
    xs = sorted(layout.xs(point["track"], Decimal(str(point["km"]))))[:: kilometrage.sign]
    heading = kilometrage.sign * (1 if point["direction"] == "rising" else -1)
    return point["track"], int(xs[-1 if point.get("km_side") == "after" else 0]), heading


def installed_points(layout, first_run, ways, names):
    """Those proposed, and far out one for each entry route but the last. Some share a detector."""
    for road, settings in (
        (r, s) for r in layout.roads for s in first_run if s["crossing"] == r.name
    ):
        for point in settings["proposed"]:
            yield {"strike_in": road.name, **layout.spot(*on_the_ground(layout, point))}
        entering = {
            (way.steps[0].track, way.heading, name)
            for way in ways
            for at, signal in way.signals
            if signal.kind == "entry" and at < way.at(road.x) < way.length
            for start, _, name in way.routes(names)
            if start == at
        }
        for index, (track, heading, name) in enumerate(sorted(entering)[:-1]):
            spot = layout.spot(track, MIDDLE - heading * (3300 + index // 2 * 7), heading)
            yield {"strike_in": road.name, **spot, "routes": [f'"{name}"']}


def warned_stretches(layout, warnings, road):
    """Read from the warnings' words: (track, west, east, heading)."""
    pattern = rf"{road.name} .* here: track (.+?), km (.+), towards (\w+) km"
    for each in (each for each in warnings if each["code"] == "unprotected-start"):
        if found := re.match(pattern, each["message"]):
            track, ranges, direction = found.groups()
            heading = layout.kilometrage(track).sign * (1 if direction == "rising" else -1)
            for kms in ranges.split(", "):
                xs = [x for km in kms.split(" to ") for x in layout.xs(track, Decimal(km))]
                yield track, min(xs), max(xs), heading


class Built(NamedTuple):
    """One crossing as it is printed, and its trains."""

    time: int
    items: dict  # each point's and signal's JSON
    trains: set
    stretches: list

    def gain(self, trigger, by_route):
        """What the setting adds to the running time: a tn, or less a timer or start delay."""
        setting = self.items.get(trigger.item, {})
        for each in setting.get("by_route", ()) if by_route else ():
            if (tuple(each["routes"]), each["calling_on_signal"]) == trigger.route:
                setting = each
        if setting.get("tn_s") is not None:
            return setting["tn_s"]
        delay = setting.get("delay_s", setting.get("start_delay_s"))
        return None if delay is None else -delay

    def triggers(self, train):
        """A later point restarts no timer. One that has none starts no warning."""
        points = [each for each in train.points if self.gain(each, False) is not None]
        return [each for each in (*points[:1], train.signal) if each]

    def is_late(self, train, by_route):
        gains = ((each, self.gain(each, by_route)) for each in self.triggers(train))
        return not any(
            gain is not None and each.seconds + gain >= self.time for each, gain in gains
        )

    def is_named(self, place):
        return place is not None and any(holds(each, place) for each in self.stretches)


def holds(stretch, place):
    track, west, east, heading = stretch
    return (track, heading) == (place[0], place[2]) and west <= place[1] <= east


@cache
def replayed(seed):
    layout = varied(seed)
    balises = balises_of(layout)
    items = [{"balise": f"B{i}", **layout.spot(*each)} for i, each in enumerate(balises)]
    items += siding(layout) if signals_of(seed) == "all" else []
    ways, places = list(journeys(layout, balises)), list(station_tracks(layout))
    data, names = printed(layout, *items)
    if seed % 4 == 0:
        data, _ = printed(layout, *items, *installed_points(layout, data["settings"], ways, names))
    crossings = []
    for road in layout.roads:
        [own] = (each for each in data["settings"] if each["crossing"] == road.name)
        points = {on_the_ground(layout, each): each for each in (*own["points"], *own["proposed"])}
        active = {place: each["routes"] for place, each in points.items()}
        passing = {
            train
            for way in ways
            for calling_on in (None, *(s for _, s in way.signals if s.kind == "entry"))
            for train in trains(way, road, active, calling_on, places, names)
        }
        settings = points | {each["signal"]: each for each in own["signals"]}
        stretches = list(warned_stretches(layout, data["warnings"], road))
        crossings.append(Built(road.time, settings, passing, stretches))
    return layout, crossings


@pytest.mark.slow
@pytest.mark.parametrize("by_route", [False, True], ids=["fixed", "by route"])
@pytest.mark.parametrize("seed", SEEDS)
def test_every_train_gets_tl_or_its_place_is_in_a_warning(seed, by_route):
    for built in replayed(seed)[1]:
        late = [train for train in built.trains if built.is_late(train, by_route)]
        assert [train for train in late if not built.is_named(train.place)][:3] == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_no_setting_has_a_second_to_spare(seed):
    for built in replayed(seed)[1]:
        met = {each for train in built.trains for each in built.triggers(train)}
        met |= {each for train in built.trains for each in train.points}
        for by_route in (False, True):
            gains = ((each, built.gain(each, by_route)) for each in met)
            tight = [
                each
                for each, gain in gains
                if gain is not None and each.seconds + gain < built.time + 1
            ]
            if by_route:
                printed = {
                    (item, (tuple(each["routes"]), each["calling_on_signal"]))
                    for item, setting in built.items.items()
                    for each in setting["by_route"]
                }
                assert printed - {each[:2] for each in tight} == set()
            else:
                timed = {item for item, setting in built.items.items() if setting["by_route"]}
                assert timed - {each.item for each in tight} == set()


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_no_train_that_gets_tl_on_every_way_is_in_a_warning(seed):
    for built in replayed(seed)[1]:
        named = {train.place for train in built.trains if built.is_named(train.place)}
        late = {train.place for train in built.trains if built.is_late(train, False)}
        # The end at a point is served, and a kilometre that a jump repeats is read both ways.
        assert len(named - late) <= 14 * len(replayed(seed)[0].main.jumps) + len(built.stretches)


@pytest.mark.slow
def test_the_layouts_hold_what_the_replay_is_for():
    layouts, crossings = zip(*map(replayed, SEEDS), strict=True)
    every = [built for each in crossings for built in each]
    kinds = {train.kind for built in every for train in built.trains}
    assert kinds == {"through", "calling-on", "stopped at entry", "stopped at exit", "starting"}
    items = [setting for built in every for setting in built.items.values()]
    for key in ("beyond_road", "start_delay_s", "tn_s", "delay_s", "routes"):
        assert any(setting.get(key) for setting in items)
    assert any(len(setting.get("routes", ())) > 1 for setting in items)
    warned = {signals_of(seed) for seed in SEEDS if any(b.stretches for b in crossings[seed])}
    assert warned >= {"no exits eastwards", "some exits", "entries only", "none"}
    assert any(is_terminus(seed) and signals_of(seed) == "all" for seed in SEEDS)
    assert any(stop.track not in "12" for each in layouts for stop in each.buffer_stops)
    assert any(each.slips for each in layouts) and any(map(siding, layouts))
