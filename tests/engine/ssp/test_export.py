"""The SSP that each route requires."""

import pytest

from tests.engine.ssp.support import ONE_SWITCH, exported, status_with
from tests.support import CASES, DATA, crossing, listed, run


@pytest.mark.slow
def test_export_lists_each_routes_profile(tmp_path):
    assert exported(ONE_SWITCH, tmp_path) == [
        ["Route", "From [km]", "To [km]", "Speed [km/h]"],
        ["*", "7.000", "10.000", "160"],
        ["L-L3", "10.000", "10.300", "160"],
        ["L-L3", "10.300", "10.360", "60"],
        ["L-L3", "10.360", "11.300", "160"],
    ]


def test_export_of_a_route_file_keeps_the_order_of_travel_and_all_routes(tmp_path, write):
    items = (
        "line_speed: 100, at: 5",
        crossing(8, 30),
        "signal: Z, at: 9, kind: block",
        "signal: A, at: 10, kind: block",
        "marker: M, at: 11",
    )
    assert [row[0] for row in exported(write("route.yaml", listed("route", items)), tmp_path)] == [
        "Route",
        "*",
        "Z-A",
        "A",
    ]


def test_export_warns_of_a_speed_that_packet_27_cannot_send(tmp_path, write):
    file = write("route.yaml", ONE_SWITCH.read_text().replace("speed: 60", "speed: 62"))
    assert (
        "[ssp-step]: L-L3, km 10.300: 62 km/h is no multiple of 5"
        in run("export-ssp", file, tmp_path / "a.csv").err
    )
    assert "ssp-step" not in run("export-ssp", ONE_SWITCH, tmp_path / "a.csv").err


def test_export_tells_repeated_kilometres_apart(tmp_path, write):
    items = (
        "line_speed: 120, at: 5",
        "km_change: 9.5, continues_as: 9.4",
        "line_speed: 60, at: 9.45",
        crossing(9.9, 40),
    )
    file = write("route.yaml", listed("route", items))
    rows = exported(file, tmp_path)
    assert rows[1:] == [
        ["5.000", "9.500", "120", "1"],
        ["9.400", "9.450", "120", "2"],
        ["9.450", "9.909", "60", "2"],
    ]
    assert status_with(file, rows, tmp_path) == 0


def test_rows_of_a_route_stay_in_its_own_kilometrage(tmp_path, write):
    items = (
        "line_speed: 120, at: 5",
        "line_speed: 100, at: 9.45",
        "km_change: 9.5, continues_as: 9.4",
        "signal: A, at: 9.4, kind: block",
        "line_speed: 60, at: 9.42",
        "km_change: 9.6, continues_as: 9.5",
        crossing(9.7, 40),
    )
    file = write("route.yaml", listed("route", items))
    rows = exported(file, tmp_path)
    assert [row[-1] for row in rows[1:]] == ["1", "1", "1", "1", "2"]
    assert status_with(file, rows, tmp_path) == 0
    unnumbered = [[*row[:-1], ""] if row[0] == "A" else row for row in rows if row[-1] != "2"]
    unnumbered[-1][2] = "9.8"
    assert status_with(file, unnumbered, tmp_path) == 0


def test_route_whose_first_speed_depends_on_the_route_before(tmp_path, write):
    # V2 ends exactly at L1, so by clause 1.1 its speed holds on up to V3.
    items = (
        "track: 1, from: 5, to: 15, line_speed: 100",
        "track: 3, from: 5, line_speed: 100",
        "track: 4, to: 15, line_speed: 100",
        "switch: V2, track: 1, joint: 10.5, fouling: 10.45, speed: 40, to_track: 3",
        "switch: V3, track: 1, joint: 10.7, fouling: 10.75, speed: 60, to_track: 4",
        *(
            f"signal: {name}, track: {track}, at: {at}, direction: rising, kind: route"
            for name, track, at in (("A", 1, 10), ("B", 3, 10), ("L1", 1, 10.5), ("L4", 4, 11))
        ),
        "crossing: P1, track: 4, at: 10.803, width: 6, approach_time: 15, not_on: [1]",
    )
    file = write("station.yaml", listed("station", items))
    rows = exported(file, tmp_path)
    assert [row[::3] for row in rows if row[1] == "10.500" and "L4" in row[0]] == [
        ["A-L1 > L1-L4", "100"],
        ["B-L1 > L1-L4", "40"],
    ]
    assert [row[0][0] for row in rows[1:]] == sorted(row[0][0] for row in rows[1:])
    (tmp_path / "ssp.csv").write_text("\n".join(",".join(row) for row in rows))
    report = run("check-ssp", file, tmp_path / "ssp.csv", "--json").json
    assert (report["findings"], report["warnings"]) == ([], run(file, "--json").json["warnings"])


@pytest.mark.slow
@pytest.mark.parametrize(
    "file",
    [
        *sorted(CASES.glob("*.yaml")),
        *(DATA / f"{n}.yaml" for n in ("route", "open-line", "station", "junction")),
        DATA / "line.xlsx",
    ],
    ids=str,
)
def test_exported_ssp_passes(file, tmp_path):
    own = run(file, "--json").json["warnings"]  # those of the design itself
    for name, language in (("ssp.csv", "cs"), ("ssp.xlsx", "en")):
        run("export-ssp", file, tmp_path / name, "--lang", language)
        report = run("check-ssp", file, tmp_path / name, "--json").json
        assert (report["agrees"], report["findings"], report["warnings"]) == (True, [], own)


def test_export_lists_a_stations_routes_in_natural_order(tmp_path, write):
    signals = [
        f"signal: A{n}, track: 1, at: {9 + n / 100}, direction: rising, kind: block"
        for n in (9, 10, 11)
    ]
    items = (
        "track: 1, from: 5, to: 15, line_speed: 120",
        *signals,
        "crossing: P1, track: 1, at: 9.5, width: 6, approach_time: 30",
    )
    names = [row[0] for row in exported(write("a.yaml", listed("station", items)), tmp_path)]
    assert names[-3:] == ["A9-A10", "A10-A11", "A11-(1 to)"]
