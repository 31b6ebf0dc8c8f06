"""The facts behind each signal, derived from a station file."""

import lp_calc
from tests.support import DATA, flat, listed, run


def from_station(write, *added, infrastructure="existing"):
    text = (DATA / "station.yaml").read_text("utf-8").replace("existing ", infrastructure + " ")
    text = text.replace("release_speed: 20", "release_speed: 0")
    rows = lp_calc.release_speeds(
        write("station.yaml", text + "".join(f"  - {{{each}}}\n" for each in added))
    ).signals
    return {row.signal: row for row in rows}


def test_station_file_gives_both_tables(write):
    assert run(DATA / "station.yaml").status == 0
    # From each signal to its switch's fouling point: L2 58 m, L3 67 m, S2 23 m, S3 82 m, against
    # 100 km/h on track 1. From L1 and S1 only routes of 50 and 60 km/h are endangered.
    assert {
        name: (row.release_speed_kmh, row.eoa_advanced) for name, row in from_station(write).items()
    } == {
        "L": (0, False),
        "S": (0, False),
        "L1": (20, False),
        "L2": (10, False),
        "L3": (20, True),
        "S1": (20, False),
        "S2": (0, False),
        "S3": (20, False),
    }
    explanation = flat(run("release-speeds", DATA / "station.yaml", "--explain").out)
    assert "fouling point of V4 67 100 20 77 m from the EoA, where 75 m are needed" in explanation
    assert "The track is 600 m long. A platform ends 270 m before the signal." in explanation


def test_station_derailer_and_exclusion(write):
    rows = from_station(
        write,
        "derailer: Vk1, track: 3, at: 40.820",
        "exclusion: 1K, signal: S2, routes: [S1-L, L-L1]",
    )
    assert (rows["S3"].release_speed_kmh, rows["S3"].other.name) == (10, "Vk1")
    assert (rows["S2"].release_speed_kmh, [note.text() for note in rows["S2"].notes]) == (
        20,
        ["Výl. 1K"],
    )
    half = from_station(write, "exclusion: 1K, signal: S2, routes: [S1-L]")
    assert half["S2"].release_speed_kmh == 0


def test_station_flank_protection(write):
    added = (
        "track: 2a, to: 41.600, line_speed: 40",
        "switch: V5, track: 2, joint: 41.465, fouling: 41.495, speed: 40, to_track: 2a",
        "buffer_stop: Z2, track: 2a, at: 41.600",
    )
    assert from_station(write, *added)["L2"].release_speed_kmh == 10
    row = from_station(
        write, *added, "flank_protection: V5, signal: L2, position: branch, protects: 1K"
    )["L2"]
    assert (row.release_speed_kmh, [note.text() for note in row.notes]) == (20, ["Odvr. 1K"])


def test_station_gradient_counts_in_the_direction_of_travel(write):
    rows = from_station(
        write,
        "gradient: -11, tracks: [1], from: 41.300, to: 41.350",
        "gradient: 7, track: 1, from: 40.700, to: 40.750",
        infrastructure="new",
    )
    assert (rows["L1"].facts.fall, rows["L1"].overlaps[0].length) == (11, 169)
    assert rows["S1"].facts.fall is None  # 120 m away: past the overlap, and not before the signal


def test_trains_on_a_line_with_no_signal_are_endangered_too(write):
    items = (
        "track: 1, from: 5, to: 15, line_speed: 160",
        "track: B, from: 5, line_speed: 60",
        "switch: V2, track: 1, joint: 10.1, fouling: 10.05, speed: 60, to_track: B",
        "signal: L, track: B, at: 9, direction: rising, kind: entry",
        "signal: L3, track: B, at: 10.035, direction: rising, kind: exit",
    )
    result = lp_calc.release_speeds(
        write("a.yaml", listed("station", items, "infrastructure: existing\n"))
    )
    assert (result.signals[1].release_speed_kmh, result.signals[1].fouling.route_speed) == (0, 160)
    assert result.warnings == ()  # at 0 km/h the unknown length of its track changes nothing


def test_station_signal_at_which_no_route_ends():
    rows = {row.signal: row for row in lp_calc.release_speeds(DATA / "junction.yaml").signals}
    assert (rows["L5"].zero_reason, rows["L3"].zero_reason) == ("no-route", None)
    # L3 overruns into the slip V11, 70 m on, which routes of 80 km/h from track 5 may use.
    assert (rows["L3"].fouling.name, rows["L3"].fouling.distance) == ("V11", 70)


def test_station_signals_in_the_order_of_travel_with_their_onward_speeds(write):
    rows = from_station(write).values()
    assert [
        (row.signal, row.facts.direction, row.facts.onward_speed, row.facts.onward_at_line_speed)
        for row in rows
    ] == [
        ("L", "rising", 100, True),
        ("L2", "rising", 60, False),
        ("L1", "rising", 100, True),
        ("L3", "rising", 50, False),
        ("S", "falling", 100, True),
        ("S1", "falling", 100, True),
        ("S2", "falling", 60, False),
        ("S3", "falling", 50, False),
    ]


def test_station_as_a_workbook(tmp_path):
    assert run("convert", DATA / "station.yaml", tmp_path / "station.xlsx").status == 0
    from_yaml, from_workbook = (
        run("release-speeds", file, "--json").json["signals"]
        for file in (DATA / "station.yaml", tmp_path / "station.xlsx")
    )
    assert (from_workbook, len(from_yaml)) == (from_yaml, 8)
