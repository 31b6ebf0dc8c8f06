"""What an overrun meets in a station file, and which stated protections count."""

import pytest

from tests.release.stations import LINE, OPPOSING, SIDING, met, row_of
from tests.support import codes, errors_of, texts


def test_everything_on_both_legs_within_200_m(station):
    table = station(
        *LINE,
        *SIDING,
        OPPOSING.replace("10.040", "10.200"),
        "signal: L1, track: 1, at: 10.150, direction: rising, kind: exit",
        "shunting_signal: Se1, track: 1, at: 10.100, direction: falling",
        "shunting_signal: Se2, track: 1, at: 10.110, direction: rising",
        "derailer: Vk1, track: 3, at: 10.070",
        "derailer: Vk2, track: 1, at: 10.201",
        "crossing: P1, track: 1, at: 10.202, width: 7, approach_time: 30",
    )
    assert met(table) == [
        ("facing_switch", "V1", 20),
        ("derailer", "Vk1", 70),
        ("track_end", "3", 90),
        ("shunting_signal", "Se1", 100),
        ("crossing", "P1", 198.5),
        ("opposing_signal", "Sc", 200),
    ]
    assert "near-blades" in codes(table.warnings)


def test_road_that_begins_before_the_signal(station):
    road = "crossing: P1, track: 1, at: 10.001, width: 6, approach_time: 30"
    assert met(station(*LINE, road)) == [("crossing", "P1", 0)]


@pytest.mark.parametrize(("more", "speed"), [("", 5), (", dynamic_speed: 15", 15)])
def test_buffer_stop_at_the_end_of_a_leg(station, more, speed):
    siding = (SIDING[0].replace("10.090", "10.070"), SIDING[1])
    stop = f"buffer_stop: Z3, track: 3, at: 10.070{more}"
    table = station(*LINE, *siding, stop, infrastructure="new")
    assert met(table) == [("facing_switch", "V1", 20), ("buffer_stop", "Z3", 70)]
    assert row_of(table).release_speed_kmh == speed


@pytest.mark.parametrize(
    ("position", "beyond", "notes"),
    [
        ("straight", ["P1"], []),
        ("branch", ["Vk1", "3"], []),
        ("any", ["Vk1", "3", "P1"], ["V1 (●)"]),
    ],
)
def test_held_switch_decides_where_the_overrun_goes(station, position, beyond, notes):
    table = station(
        *LINE,
        *SIDING,
        "derailer: Vk1, track: 3, at: 10.070",
        "crossing: P1, track: 1, at: 10.150, width: 6, approach_time: 30",
        f"flank_protection: V1, signal: Lc, position: {position}",
    )
    row = row_of(table)
    assert [name for _, name, _ in met(table)] == ["V1", *beyond]
    assert (row.supervised.name, texts(row.notes)) == (beyond[0], notes)
    assert "near-blades" not in codes(table.warnings)


def test_exclusion_for_an_opposing_signal(station):
    before = row_of(station(*LINE, OPPOSING))
    assert (before.release_speed_kmh, before.eoa_advanced) == (10, True)
    table = station(*LINE, OPPOSING, "exclusion: 1aK, signal: Lc, opposing_signal: Sc")
    row = row_of(table)
    assert (row.release_speed_kmh, row.eoa_advanced, texts(row.notes)) == (20, False, ["Výl. 1aK"])
    assert row_of(table, "Sc").limits[0][1].speed == 0  # stated for Lc, it does not serve Sc


@pytest.mark.parametrize(
    ("item", "error"),
    [
        (
            "exclusion: 1K, signal: Lc, opposing_signal: Scc",
            '[unknown-name]: opposing_signal: "Scc" is unknown. Did you mean "Sc"?',
        ),
        (
            "exclusion: 1K, signal: L, opposing_signal: Sc",
            "[opposing-signal-not-met]: Sc is not an opposing main signal close behind L,",
        ),
        ("exclusion: 1K, signal: Lc", "[missing-key]"),
        ("exclusion: 1K, signal: Lc, routes: [L-X]", "[unknown-route]"),
        ("release: Lcc", '[unknown-name]: signal: "Lcc" is unknown. Did you mean "Lc"?'),
        (
            "flank_protection: V9, signal: Lc, position: branch",
            "[flank-switch-not-met]: V9 is not a facing switch close behind Lc,",
        ),
    ],
)
def test_statement_that_fits_nothing(station, item, error):
    [found] = texts(errors_of(station, *LINE, OPPOSING, item))
    assert f":8: error {error}" in found


@pytest.mark.parametrize(
    ("platforms", "distance"),
    [
        (["9.700, to: 9.950", "9.500, to: 9.600"], 50),
        (["9.9995, to: 10.050"], 0),
        (["10.000, to: 10.050"], None),
    ],
)
def test_nearest_platform_end(station, platforms, distance):
    items = [f"platform: N{n}, track: 1, from: {each}" for n, each in enumerate(platforms)]
    assert row_of(station(*LINE, *items)).facts.platform_end == distance


@pytest.mark.parametrize(
    ("other", "length"),
    [
        ("at: 9.059, direction: falling, kind: exit", 941),
        ("at: 9.059, direction: falling, kind: route", 941),
        ("at: 9.059, direction: falling, kind: entry", None),
        ("at: 9.059, direction: rising, kind: route", None),
        ("at: 10, direction: falling, kind: route", None),
    ],
)
def test_track_is_measured_to_its_opposing_signal(station, other, length):
    table = station(*LINE, f"signal: X, track: 1, {other}")
    unknown = ":6: warning [track-length-unknown]: Signal Lc: the length of its track is not known"
    assert row_of(table).facts.track_length == length
    assert any(unknown in each for each in texts(table.warnings)) == (length is None)


def test_overrun_onto_a_track_with_no_train_routes(station):
    siding = (SIDING[0] + ", train_routes: false", SIDING[1], "derailer: Vk1, track: 3, at: 10.070")
    table = station(*LINE, *siding, infrastructure="new")
    assert [name for _, name, _ in met(table)] == ["V1", "Vk1", "3"]
    assert (row_of(table).release_speed_kmh, row_of(table).other.name) == (0, "Vk1")


def test_no_train_comes_out_of_a_track_with_no_train_routes(station):
    track = "track: 4, from: 9.5, line_speed: 80"
    switch = "switch: V2, track: 1, joint: 10.070, fouling: 10.020, speed: 80, to_track: 4"
    speeds = [
        row_of(station(*LINE, track + more, switch)).release_speed_kmh
        for more in ("", ", train_routes: false")
    ]
    assert speeds == [0, 20]


#   L ├o       V1  ╭────────╮
#  ────────────────┴─ L1 ├o ╯
LOOP = (
    "track: T, from: 0, to: 5, line_speed: 80",
    "switch: V1, track: T, joint: 4, fouling: 4.050, speed: 40, to_track: T, continues_as: 5",
    "signal: L, track: T, at: 3.700, direction: rising, kind: entry",
)


def test_turning_loop_meets_its_own_switch_from_behind(station):
    table = station(*LOOP, "signal: L1, track: T, at: 4.895, direction: rising, kind: exit")
    row = row_of(table, "L1")
    # The fouling point is 50 m before the loop's end. Straight over V1, trains run at 80 km/h.
    assert (row.fouling.name, row.fouling.distance, row.fouling.route_speed) == ("V1", 55, 80)
    assert row.release_speed_kmh == 10


def test_route_that_passes_a_switch_twice_has_two_speeds_there(station):
    # The route L-S runs straight over V1 at 80 km/h, and back over its branch at 40.
    signals = (
        "signal: S, track: T, at: 3.700, direction: falling, kind: exit",
        "signal: S1, track: T, at: 4.070, direction: falling, kind: exit",
    )
    [(fouling, _)] = row_of(station(*LOOP, *signals), "S1").limits
    assert (fouling.distance, fouling.route_speed) == (20, 40)


def test_slip_between_two_through_tracks(station):
    table = station(
        *LINE,
        "track: 2, from: 5, to: 15, line_speed: 120",
        "slip: V1, track: 1, fouling_1: 10.020, fouling_2: 10.090, speed: 40, from_track: 2, "
        "to_track: 2",
        "derailer: Vk1, track: 2, at: 10.150",
        "derailer: Vk2, track: 2, at: 9.950",
    )
    assert met(table) == [
        ("fouling", "V1", 20),
        ("facing_switch", "V1", 20),
        ("derailer", "Vk1", 150),
    ]
    assert (row_of(table).fouling.route_speed, row_of(table).release_speed_kmh) == (120, 0)


def test_diamond_has_no_blades(station):
    table = station(
        *LINE,
        "track: 2, from: 5, to: 15, line_speed: 60",
        "diamond: K1, tracks: [1, 2], fouling_1: 10.020, fouling_2: 10.090",
    )
    assert (met(table), row_of(table).release_speed_kmh) == ([("fouling", "K1", 20)], 20)


def test_each_place_has_its_own_signals_and_statements(station):
    def place(name, km, *stated):
        items = [
            f"signal: L, track: 1, at: {km - 1}, direction: rising, kind: entry",
            f"signal: Lc, track: 1, at: {km}, direction: rising, kind: route",
            f"signal: Sc, track: 1, at: {km}.040, direction: falling, kind: route",
            *stated,
        ]
        return f"place: {name}, items: [{', '.join(f'{{{each}}}' for each in items)}]"

    stated = "release: Lc, release_speed: 20"
    table = station(
        LINE[0],
        place("Borek", 8, stated, "exclusion: 1aK, signal: Lc, opposing_signal: Sc"),
        place("Lipnice", 12, stated),
    )
    borek, lipnice = row_of(table, "Borek Lc"), row_of(table, "Lipnice Lc")
    assert (borek.release_speed_kmh, texts(borek.notes)) == (20, ["Výl. 1aK"])
    assert (lipnice.release_speed_kmh, lipnice.other.name) == (10, "Lipnice Sc")
    assert [each.message.text()[:17] for each in table.findings] == ["Signal Lipnice Lc"]
