"""Where a train can start with no signal to hold it. 72 km/h are 20 m/s."""

import pytest

import lp_calc
from lp_calc.texts import msg
from tests.sketches import LOOP, MAIN, SECOND, crossing, crossover, facts, signal, switch
from tests.support import DATA, calculate, codes, flat, listed, route, run, station
from tests.support import crossing as route_crossing

#          ┌──── 3 ────┐          Clear of V1 and V2 from km 10.150 to 10.650.
#  ── L ── V1 ── 1 ── V2 ── P1 ── S ──
TRACKS, ENTRIES = LOOP[:4], [LOOP[4], LOOP[7]]
ROAD = crossing(10.803, 60)
OPPOSING = [signal(f"S{n}", n, 10.2, direction="falling") for n in (1, 3)]


def places(result):
    found = (each for settings in result.settings for each in settings.unprotected)
    return [(each.track, float(each.from_km), float(each.to_km)) for each in found]


def unprotected(*items):
    return places(station(*items))


@pytest.mark.parametrize("signals", [[], ENTRIES, [*ENTRIES, *OPPOSING]])
def test_loop_and_the_track_beside_it(signals):
    assert unprotected(*TRACKS, *signals, ROAD) == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]


def test_exit_signals_are_needed_only_where_a_train_starts_past_the_point():
    assert unprotected(*TRACKS, *ENTRIES, crossing(11.903, 60)) == []
    far_out = "strike_in: P1, track: 1, at: 9, direction: rising"
    assert len(unprotected(*TRACKS, *ENTRIES, crossing(11.903, 60), far_out)) == 2


@pytest.mark.parametrize(
    ("name", "direction", "tracks"),
    [
        ("station.yaml", "rising", {"1", "2", "3"}),
        ("station.yaml", "falling", {"1", "2", "3"}),
        ("junction.yaml", "rising", {"1", "2", "3", "4", "5", "6"}),
        ("junction.yaml", "falling", set()),  # no road lies that way
    ],
)
def test_example_without_the_exit_signals_of_one_direction(name, direction, tracks):
    lines = (DATA / name).read_text("utf-8").splitlines(keepends=True)
    gone = f"direction: {direction}, kind: exit", "release:", "route: L3", "excluded:"
    result = calculate("".join(each for each in lines if not any(word in each for word in gone)))
    assert {track for track, *_ in places(result)} == tracks
    assert ("unprotected-start" in codes(result.warnings)) == bool(tracks)


def test_block_signal_holds_no_train_of_the_station():
    block = signal("A", 1, 10.75, "block")
    assert len(unprotected(*TRACKS, *ENTRIES, block, ROAD)) == 2


def test_loop_whose_tracks_each_end_on_the_other():
    tracks = "track: 1, from: 5, line_speed: 72", "track: 2, to: 15, line_speed: 72"
    switches = switch("V1", 1, 10.1, 10.15, 2), switch("V2", 2, 10.7, 10.65, 1)
    found = unprotected(*tracks, *switches, crossing(10.803, 60, "[2]"))
    assert found == [("1", 10.15, 10.65), ("2", 10.15, 10.65)]


def test_siding_does_not_divide_a_loop():
    siding = "track: 5, to: 10.4, line_speed: 36, train_routes: false"
    found = unprotected(*TRACKS, siding, switch("V5", 3, 10.3, 10.35, 5), ROAD)
    assert found == [("1", 10.15, 10.65), ("3", 10.15, 10.65)]


def test_pieces_of_a_ladder_are_no_station_tracks():
    fifth = switch("V3", 3, 10.17, 10.22, 5), switch("V4", 3, 10.63, 10.58, 5)
    assert unprotected(*TRACKS, "track: 5, line_speed: 36", *fifth, ROAD) == [
        ("1", 10.15, 10.65),
        ("3", 10.22, 10.58),
        ("5", 10.22, 10.58),
    ]


@pytest.mark.parametrize(("between", "tracks"), [(0.3, []), (0.5, ["1", "2"])])
def test_two_crossovers_make_a_station_only_if_they_are_far_apart(between, tracks):
    start = 10.1 + between
    pair = *crossover("A", "B", (1, 2), 10, 10.1), *crossover("C", "D", (2, 1), start, start + 0.1)
    found = unprotected(MAIN, SECOND, *pair, crossing(10.803, 60, "[1, 2]"))
    assert [track for track, *_ in found] == tracks


@pytest.mark.parametrize("own", [[], [signal(f"Lc{n}", n, 10.6, "route") for n in (1, 3)]])
def test_group_exit_signal_holds_the_trains_of_its_tracks(own):
    assert unprotected(*TRACKS, *ENTRIES, *OPPOSING, *own, signal("L13", 1, 10.75), ROAD) == []


@pytest.mark.parametrize(("km", "found"), [(10.55, []), (10.4, [("1", 10.4, 10.65)])])
def test_route_signal_does_not_hold_a_train_that_has_room_past_it(km, found):
    signals = signal("Lc1", 1, km, "route"), signal("L3", 3, 10.6)
    assert unprotected(*TRACKS, *ENTRIES, *signals, ROAD) == found


@pytest.mark.parametrize(
    ("end", "km"),
    [
        ([], 7),
        (["boundary: H, track: 1, at: 6"], 6),
        ([signal("S", 1, 5.5, "entry", "falling")], 5.5),
    ],
)
def test_where_a_track_from_a_buffer_stop_gives_way_to_the_line(end, km):
    point = "strike_in: P1, track: 1, at: 5.1, direction: rising"
    items = MAIN, "buffer_stop: Z, track: 1, at: 5", *end, crossing(9, 40), point
    assert unprotected(*items) == [("1", 5.1, km)]


@pytest.mark.parametrize(
    ("fouling", "exits", "found"),
    [
        (10.65, [], [(None, 10.15, 10.65)]),
        (10.65, ["signal: L3, at: 10.6, kind: exit"], []),
        (10.3, [], []),
    ],
)
def test_route_file_shows_a_loop_by_its_switches(fouling, exits, found):
    result = route(
        "line_speed: 72, at: 5",
        "signal: L, at: 10, kind: entry",
        "switch: V1, joint: 10.1, fouling: 10.15, speed: 36",
        *exits,
        f"switch: V2, fouling: {fouling}, joint: {fouling + 0.05:.2f}, speed: 36",
        route_crossing(10.8, 90),
    )
    assert places(result) == found


@pytest.mark.parametrize("accept", ["", ", accept: track-end"])
def test_sound_terminus_gets_a_note_and_no_warning(accept):
    items = MAIN, "buffer_stop: Z, track: 1, at: 5", signal("L1", 1, 5.2)
    result = station(*items, crossing(5.503, 40) + accept)
    assert (result.warnings, codes(result.notes)) == ((), ["track-end"])
    assert [(each.signal, each.tn_s) for each in result.settings[0].signals] == [("L1", 25)]


def test_one_accept_settles_a_track_with_no_exit_signal():
    items = *TRACKS, *ENTRIES, signal("L1", 1, 10.6)
    assert codes(station(*items, ROAD).warnings) == ["no-exit-signal", "unprotected-start"]
    assert station(*items, ROAD + ", accept: unprotected-start").warnings == ()


def test_accept_settles_neither_the_other_direction_nor_another_track():
    def left(*items):
        result = station(*TRACKS, *ENTRIES, signal("L1", 1, 10.6), *items)
        return [each[1:4] for each in facts(result.warnings)]

    accept = ", accept: unprotected-start"
    assert left(OPPOSING[0], ROAD + accept) == [("no-exit-signal", "3", msg("direction.falling"))]
    fifth = (
        "track: 5, line_speed: 36",
        switch("V5", 1, 10.2, 10.25, 5),
        switch("V6", 1, 10.68, 10.63, 5),
    )
    road = crossing(10.503, 60, "[3]") + ", not_on: [1, 5]" + accept
    assert left(*fifth, road) == [("no-exit-signal", "5", msg("direction.rising"))]


def test_diff_names_a_start_that_an_old_accept_would_hide(write):
    items = *TRACKS, *ENTRIES, ROAD + ", accept: unprotected-start"
    old = write("old.yaml", listed("station", [*items, signal("L1", 1, 10.6)]))
    new = write("new.yaml", listed("station", items))
    assert "RELAXED: P1 now gets less than tL" in flat(run("diff", old, new).out)
    [added] = run("diff", old, new, "--json").json["newly_unprotected"]
    assert (added["crossing"], added["track"]) == ("P1", "1")
    assert run("diff", new, old, "--json").json["newly_unprotected"] == []


def test_point_that_only_starting_trains_meet_first_is_among_those_to_enter():
    # Through trains pass km 9.600. Over V2's branch at 3 km/h, 50 m take all of tL.
    slow = switch("V2", 1, 10.7, 10.65, 3, speed=3)
    result = station(*TRACKS[:3], slow, signal("L1", 1, 10.6), ROAD)
    proposal = lp_calc.propose_strike_ins(result)
    to_enter = {(each.track, each.km) for each in proposal.points}
    assert to_enter == {(each.track, each.km) for each in proposal.settings[0].points}
    assert [(each.track, each.km * 1000) for each in proposal.points if not each.approaches] == [
        ("3", 10650)
    ]
    assert places(result) == []
