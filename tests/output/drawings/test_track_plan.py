"""The track plan, measured in the SVG that is written."""

from itertools import combinations, pairwise
from math import dist
from types import SimpleNamespace

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.output.drawings.track_plan import track_plan
from lp_calc.output.writers.document import Figure, Heading
from lp_calc.reading.formats.design_file import read_design
from tests.generated_layouts import WITH_RARITIES, generate
from tests.output.drawings.drawn_plan import (
    detached_switches,
    false_crossings,
    points_in,
    strip_of,
    strips_of,
)
from tests.output.drawings.generated_yards import yard
from tests.support import DATA, calculate, listed, station
from tools.generated_stations import line_of_stations

LINE = "track: 1, from: 0.000, to: 9.000, line_speed: 100"
SECOND = "track: 2, from: 0.000, to: 9.000, line_speed: 100"
ROAD = "crossing: P1, tracks: [1], at: 7.000, width: 6, approach_time: 36"


def switch(name, track, joint, heading, leads):
    ends = f"joint: {joint:.3f}, fouling: {joint + heading * 0.05:.3f}"
    return f"switch: {name}, track: {track}, {ends}, speed: 40, {leads}"


def loop(name, start, end, west=1, east=1):
    return (
        f"track: {name}, line_speed: 40",
        switch(f"W{name}", west, start, 1, f"to_track: {name}"),
        switch(f"E{name}", east, end, -1, f"to_track: {name}"),
    )


def crossover(name, start, end, west=1, east=2):
    return (
        switch(f"{name}a", west, start, 1, f"to_switch: {name}b"),
        switch(f"{name}b", east, end, -1, f"to_switch: {name}a"),
    )


def drawn(text):
    """The plan of the layout alone, with no approach calculated."""
    design = read_design(Source("input.yaml", text.encode()))
    return strips_of(SimpleNamespace(design=design, approaches=(), settings=()))


def plan(*items):
    [strip] = drawn(listed("station", [*items, ROAD]))
    return strip


def top_to_bottom(strip):
    """The tracks by the height of their name boxes."""
    tracks = {name for name, _ in strip.rails}
    return [text for text, _ in sorted(strip.texts, key=lambda t: t[1][1]) if text in tracks]


def faults(strips, layout):
    meetings = {node.name: set(node.tracks) for node in layout.nodes}
    crossovers = [track for track in layout.tracks.values() if track.speed is None]
    scissors = [{a.name, b.name} for a, b in combinations(crossovers, 2) if a.west == b.west]
    unmarked = scissors + [set(turn.tracks) for turn in layout.turns]
    return false_crossings(strips, meetings, unmarked) + detached_switches(strips, meetings)


def names_in(label):
    return [name.partition(" (")[0] for name in label.split(", ")]


def bridges(strips):
    return sum(len(strip.bridges) for strip in strips)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_a_generated_line_has_no_false_crossing_and_no_detached_switch(seed):
    layout = generate(seed, 1 + seed % 2, WITH_RARITIES)
    strips = strips_of(calculate(layout.text(places=seed % 3 == 0)))
    assert faults(strips, layout) == []
    assert bridges(strips) == 0
    shown = {name for strip in strips for label in strip.labels for name in names_in(label)}
    for each in (*layout.signals, *layout.roads, *layout.nodes):
        assert each.name in shown or (seed % 3 == 0 and each.name.partition(" ")[2] in shown)


@pytest.mark.parametrize("seed", range(30))
def test_a_yard_is_drawn_without_a_bridge_whatever_its_numbers(seed):
    layout = yard(seed)
    strips = drawn(layout.text())
    assert faults(strips, layout) == []
    assert bridges(strips) == 0


@pytest.mark.parametrize("seed", range(15))
def test_with_flyovers_every_other_crossing_is_marked(seed):
    layout = yard(seed, flyovers=3)
    assert faults(drawn(layout.text()), layout) == []


def test_the_count_finds_a_false_crossing_and_a_detached_switch():
    strip = plan(LINE, *loop(3, 2, 3))
    meetings = {"W3": {"1", "3"}, "E3": {"1", "3"}}
    x, y = strip.nodes["W3"]
    spoilt = strip._replace(
        rails=[*strip.rails, ("9", [(x - 30, y - 10), (x - 20, y + 10)])],
        nodes=strip.nodes | {"E3": (x - 5, y)},
    )
    assert ("1", "9", pytest.approx((x - 25, y))) in false_crossings([spoilt], meetings)
    assert detached_switches([spoilt], meetings) == ["E3"]


def test_numbers_break_ties():
    strip = plan(LINE, *loop(2, 2, 3), *loop(3, 2.1, 2.9), *loop(5, 1.9, 3.1), *loop(4, 1.8, 3.2))
    assert top_to_bottom(strip) == ["5", "3", "1", "2", "4"]


def test_topology_comes_before_numbers():
    loops = (*loop(3, 2, 3, 2, 2), *loop(4, 2.1, 2.9, 3, 3), *crossover("A", 2.3, 2.4))
    strip = plan(LINE, SECOND, *loops, *crossover("B", 2.5, 2.6, 2, 3))
    assert top_to_bottom(strip) == ["1", "2", "3", "4"]


def test_a_flyover_gets_one_bridge():
    """
         ╭── 3 ──╮
    1 ───┴──┬────)(──────
    2 ──────┴─────╰──┴───   the crossover keeps 3 from running between 1 and 2
    """
    strip = plan(
        LINE, SECOND, *crossover("A", 1, 1.1), *crossover("B", 3.3, 3.4), *loop(3, 3, 4, 1, 2)
    )
    [bridge] = strip.bridges
    assert strip.is_on(bridge, "3")


def test_no_track_passes_round_the_end_of_a_through_line():
    """Track 4 leaves line 2 on the outside, and joins line 1."""
    links = *crossover("A", 1, 1.1), *crossover("B", 3.3, 3.4)
    strip = plan(LINE, SECOND, *links, *loop(4, 3, 4, 2, 1))
    assert len(strip.bridges) == 1
    assert strip.rails_of("2")[-1][-1][0] > strip.nodes["E4"][0]


def test_a_scissors_needs_neither_a_diamond_nor_a_bridge():
    strip = plan(LINE, SECOND, *crossover("A", 2, 2.12), *crossover("B", 2.01, 2.11, 2, 1))
    assert strip.bridges == []
    assert strip.rails_of("Aa-Ab")[0][-1] == strip.rails_of("Ba-Bb")[0][-1]


@pytest.mark.parametrize(
    ("curves", "joined"), [("from", ["3-1"]), ("to", ["1-4"]), ("both", ["1-4", "3-1"])]
)
def test_a_slip_shows_its_curves(curves, joined):
    strip = plan(
        LINE,
        "track: 3, from: 1.000, line_speed: 40",
        "track: 4, to: 3.000, line_speed: 40",
        "slip: V1, track: 1, fouling_1: 2.000, fouling_2: 2.060, speed: 40, from_track: 3, "
        f"to_track: 4, curves: {curves}",
    )
    assert joined == sorted(
        "-".join(track for end in curve for track in "134" if strip.is_on(end, track))
        for curve in strip.curves["V1"]
    )


def test_a_crossover_is_one_straight_line():
    strip = plan(LINE, SECOND, *crossover("A", 2, 2.12))
    assert strip.rails_of("Aa-Ab") == [[strip.nodes["Aa"], strip.nodes["Ab"]]]


def test_two_branch_lines_that_point_at_each_other_need_no_bridge():
    branches = [f"track: {name}, from: 0.000, to: 8.000, line_speed: 60" for name in "BC"]
    strip = plan(
        *(LINE, SECOND, *branches),
        *(item for km in (1, 2.5, 3.5, 5) for item in crossover(f"K{km}", km, km + 0.1)),
        switch("V1", 1, 2, 1, "to_track: B, continues_as: 0.000"),
        switch("V2", 1, 4, -1, "to_track: C, continues_as: 0.000"),
    )
    assert strip.bridges == []
    lines = strip._replace(rails=[rail for rail in strip.rails if rail[0] in ("1", "2", "B", "C")])
    meetings = dict.fromkeys(strip.nodes, frozenset()) | {"V1": {"1", "B"}, "V2": {"1", "C"}}
    assert false_crossings([lines], meetings) == []


def closes(lines):
    """The ends at which a track's lines do not go on."""
    ends = [end for line in lines for end in (line[0], line[-1])]
    return [end for end in ends if ends.count(end) == 1]


def test_a_turning_loop_comes_back_to_its_switch():
    strip = plan(LINE, switch("V1", 1, 8, 1, "to_track: 1, continues_as: 9.000"))
    ends = [end for line in strip.rails_of("1") for end in (line[0], line[-1])]
    assert ends.count(strip.nodes["V1"]) == 3
    assert len(closes(strip.rails_of("1"))) == 1
    assert strip.bridges == []


def test_a_ring_is_closed():
    strip = plan(LINE, "km_change: 9.000, track: 1, to_track: 1, continues_as: 0.000")
    assert closes(strip.rails_of("1")) == []
    assert strip.bridges == []


def test_a_loop_longer_than_the_line_beside_it_keeps_its_order():
    signals = [
        f"signal: L{km}, track: 3, at: {km}.000, direction: rising, kind: route" for km in (1, 4)
    ]
    strip = plan(
        *(LINE, "track: 3, from: 0.000, to: 5.000, line_speed: 40", *signals),
        switch("V1", 1, 2, 1, "to_track: 3, continues_as: 5.000"),
        switch("V2", 1, 3, -1, "to_track: 3, continues_as: 0.000"),
    )
    across = {names_in(text)[0]: x for text, (x, _) in strip.texts}
    assert across["V1"] < across["L4"] < across["L1"] < across["V2"]


def test_shunting_tracks_are_dashed_and_detectors_shown():
    _, *switches = loop(3, 2, 3)
    siding = "track: 3, line_speed: 40, train_routes: false"
    strip = plan(LINE, siding, *switches, "detector: PB12, track: 1, at: 5.123")
    assert strip.dashed == {"3"}
    assert {"PB12", "5.123"} <= set(strip.labels)


def test_a_jump_shows_both_kilometres_and_czech_has_commas():
    result = station(LINE, ROAD, "km_change: 2.000, continues_as: 2.150, track: 1")
    across = {text: x for text, (x, _) in strips_of(result, "cs")[0].texts}
    assert across["2,000"] < across["km"] < across["2,150"]


def test_where_two_lines_converge_both_have_their_point():
    """Both lines join 200 m before the road. Only line 1 governs: it has no curve to slow it."""
    branch = "track: B, from: 0.000, line_speed: 100", switch("V1", 1, 6.8, -1, "to_track: B")
    [strip] = strips_of(station(LINE, ROAD, *branch))
    rising = [tip for fill, tip, heading in strip.arrows if fill == "#000" and heading == 1]
    assert sorted(track for tip in rising for track in "1B" if strip.is_on(tip, track)) == [
        "1",
        "B",
    ]


def test_each_place_has_its_own_plan_with_its_own_points():
    layout = generate(1, stations=3)
    result = calculate(layout.text(places=True))
    labels = {}
    for block in track_plan(result.design.layout, result):
        if isinstance(block, Heading):
            own = labels[block.text] = []
        elif isinstance(block, Figure):
            own += strip_of(block.svg("en")).labels
    assert list(labels) == ["A", "B", "C"]
    for place, own in labels.items():
        signals = [each.name.split(" ") for each in layout.signals]
        assert sorted(text for text in own if text in {name for _, name in signals}) == sorted(
            name for home, name in signals if home == place
        )


def test_where_two_places_share_a_plan_a_long_one_gives_way_to_the_name_within_it():
    def place(name, *kms):
        signal = "{{signal: L{0}, track: 1, at: {0}, direction: rising, kind: block}}"
        return f"place: {name}, items: [{', '.join(map(signal.format, kms))}]"

    items = LINE, ROAD, place("Dolní Lhota u Horního Města", 1, 3), place("Ves", 2, 4)
    first, second = drawn(listed("station", items))
    assert {"L1", "Ves L2", "Dolní Lhota u Horníh… L3"} <= set(first.labels)
    assert {"Ves L2", "L4"} <= set(second.labels)


def test_speeds_of_tracks_switches_and_ranges():
    track, west, east = loop(3, 2, 3)
    ranges = (
        "line_speed: 62.5, track: 1, from: 4, to: 5",
        "line_speed: 80, track: 1, from: 8, to: 9, direction: falling",
    )
    result = station(LINE, ROAD, track, f"{west}, straight_speed: 90", east, *ranges)
    across = {text: x for text, (x, _) in strips_of(result, "cs")[0].texts}
    assert {"100 km/h", "40 km/h", "W3 (40/90)", "E3 (40)"} <= across.keys()
    for label, km in ("100 | 62,5", "4,000"), ("62,5 | 100", "5,000"), ("100 | 100/80", "8,000"):
        assert across[label] == across[km]


def test_a_place_that_begins_within_a_range_gives_its_speed():
    result = lp_calc.calculate(DATA / "line.xlsx")
    _, borek, ujezd = strips_of(result)
    assert "120 km/h" in borek.labels and "100 km/h" not in borek.labels
    assert "100 km/h" in ujezd.labels


def test_a_long_line_goes_on_in_strips_that_name_their_tracks():
    strips = drawn(line_of_stations(6))
    assert len(strips) > 2
    assert all(a.shown[1] == b.shown[0] for a, b in pairwise(strips))
    assert all({"1", "2"} <= set(strip.labels) for strip in strips)


@pytest.mark.parametrize(
    "text",
    [(DATA / "junction.yaml").read_text("utf-8"), generate(4, 2, WITH_RARITIES).text()],
    ids=["junction", "generated"],
)
def test_an_approach_lights_its_tracks_from_its_point_to_its_crossing(text):
    result = calculate(text)
    whole, strips = track_plan(result.design.layout, result), strips_of(result)

    def find(point):
        strip = next(each for each in strips if each.shown[0] <= point[0] <= each.shown[1])
        return strip, strip.placed(point)

    for approach in result.approaches:
        way = points_in(whole.way(approach))
        tracks = {on.track for profile in approach.run.legs for on in profile.leg.tracks}
        for a, b in pairwise(way):
            strip, middle = find(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2))
            assert any(strip.is_on(middle, track, near=2) for track in tracks)
        strip, end = find(way[-1])
        assert strip.is_on(end, approach.track, near=2)
        assert any(t == approach.crossing and abs(x - end[0]) < 2 for t, (x, _) in strip.texts)
        if approach.governing:
            strip, start = find(way[0])
            assert any(dist(start, tip) < 11 for fill, tip, _ in strip.arrows if fill == "#000")
