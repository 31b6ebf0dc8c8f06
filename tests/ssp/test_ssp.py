"""Clause 1.7. ONE_SWITCH runs at 160 km/h, and at 60 from km 10.300 to 10.360.

Its Lp is 1678 m, from km 9.222 to 10.900, for a tL of 40 s.
"""

import csv
import io

import openpyxl
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import lp_calc
from tests.generated_routes import samples
from tests.support import CASES, DATA, crossing, flat, listed, run
from tests.telegrams import balise, element, hexed, packet, radio

ONE_SWITCH = CASES / "one-switch.yaml"
RANGE = ("code", "from_km", "to_km", "profile_speed_kmh", "ssp_speed_kmh")


@pytest.fixture
def check(write):
    def checked(rows, *options, file=ONE_SWITCH, header="km,speed"):
        ssp = write("ssp.csv", "\n".join([header, *rows.split(" / ")]))
        outcome = run("check-ssp", file, ssp, "--json", *options)
        assert outcome.status == bool(outcome.json["findings"]), outcome.err
        return outcome.json

    return checked


def ranges(report):
    return [tuple(each[key] for key in RANGE) for each in report["findings"]]


def messages(notices):
    return [each["message"] for each in notices]


def test_agreeing_ssp(check):
    report = check("7,160 / 10.3,60 / 10.36,160")
    assert (report["agrees"], report["warnings"], report["approaches_checked"]) == (True, [], 1)


def test_faster_ssp_is_unsafe_and_gives_what_is_missing(check):
    # At 100 km/h the switch takes 2.16 s, not 3.6 s. 1.44 s are 64 m at 160 km/h. Lp had 0.005 s to
    # spare.
    [finding] = check("7,160 / 10.3,100 / 10.36,160")["findings"]
    assert finding == {
        "code": "ssp-faster",
        "message": "P1, L-L3, km 10.300 to 10.360: unsafe. The SSP allows 100 km/h where Lp "
        "assumes "
        "60 km/h. With this SSP, Lp is 1742 m: 64 m and 1.44 s are missing.",
        "crossing": "P1",
        "route": "L-L3",
        "from_km": 10.3,
        "to_km": 10.36,
        "profile_speed_kmh": 60,
        "ssp_speed_kmh": 100,
        "ssp_lp_m": 1742,
        "missing_m": 64,
        "missing_s": 1.44,
        "at_least": False,
    }


def test_faster_here_and_slower_there_is_still_unsafe(check):
    report = check("7,160 / 10.2,60 / 10.3,100 / 10.36,160")
    assert ranges(report) == [
        ("ssp-faster", 10.3, 10.36, 60, 100),
        ("ssp-slower", 10.2, 10.3, 160, 60),
    ]
    assert [(each["missing_m"], each["missing_s"]) for each in report["findings"]] == [
        (0, 0),
        (None, None),
    ]
    assert messages(report["findings"])[1] == (
        "P1, L-L3, km 10.200 to 10.300: safe, but not in agreement. The SSP allows 60 km/h "
        "where Lp assumes 160 km/h."
    )


def test_lp_with_the_ssp_can_reach_past_the_path(check):
    # 40 s at 240 km/h are 2666.7 m, and 2000 m are described. 1000 m take 15 s, not 30 s.
    [finding] = check("8,240", file=CASES / "open-line.yaml")["findings"]
    assert (finding["ssp_lp_m"], finding["missing_m"], finding["at_least"]) == (2000, 1000, False)
    [finding] = check("8,300", file=CASES / "open-line.yaml")["findings"]
    assert (finding["ssp_lp_m"], finding["missing_s"], finding["at_least"]) == (2000, 18, True)
    assert "more than 2000 m: at least 1000 m, and 18 s, are missing" in finding["message"]


def test_faster_ssp_from_a_buffer_stop_loses_only_its_own_seconds(check, write):
    items = (
        "line_speed: 36, at: 9.7",
        "buffer_stop: Z, at: 9.7",
        "signal: A, at: 9.9, kind: exit",
        crossing(10, 40),
    )
    [finding, _] = check("9,72", file=write("route.yaml", listed("route", items)))["findings"]
    assert (finding["missing_m"], finding["missing_s"]) == (0, 15)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("7,160 / 10.301,60 / 10.36,160", ("ssp-faster", 10.3, 10.301, 60, 160)),
        ("7,160 / 10.299,60 / 10.36,160", ("ssp-slower", 10.299, 10.3, 160, 60)),
        ("9.223,160 / 10.3,60 / 10.36,160", ("ssp-uncovered", 9.222, 9.223, 160, None)),
        ("7,160 / 10.3,60 / 10.36,160 / 10.899,161", ("ssp-faster", 10.899, 10.9, 160, 161)),
    ],
)
def test_one_metre_counts(check, rows, expected):
    assert ranges(check(rows)) == [expected]


def test_gap_between_rows_is_not_covered(check):
    report = check("7,10.3,160 / 10.3,10.36,60 / 10.361,10.899,160", header="from,to,speed")
    assert ranges(report) == [
        ("ssp-uncovered", 10.36, 10.361, 160, None),
        ("ssp-uncovered", 10.899, 10.9, 160, None),
    ]
    assert (
        messages(report["findings"])[0]
        == "P1, L-L3, km 10.360 to 10.361: the SSP gives no speed where Lp assumes 160 km/h."
    )


@pytest.mark.parametrize(
    ("rows", "tolerance", "findings"),
    [
        ("7,160 / 10.295,60 / 10.365,160", "5", 0),
        ("7,160 / 10.295,60 / 10.365,160", "4,9 m", 2),
        ("7,160 / 10.291,100 / 10.294,80 / 10.297,60 / 10.36,160", "8", 3),
        ("7,160 / 10.291,100 / 10.294,80 / 10.297,60 / 10.36,160", "9", 0),
        ("7,160 / 10.294,60 / 10.3,80 / 10.36,160", "6", 1),
        ("7,160 / 10.301,60 / 10.36,160", "1000", 1),
        ("9.223,160 / 10.3,60 / 10.36,160", "1000", 1),
    ],
)
def test_tolerance_forgives_the_slower_side_alone(check, rows, tolerance, findings):
    assert len(check(rows, "--tolerance", tolerance)["findings"]) == findings


def test_differences_outside_every_approach_are_warnings(check):
    report = check("8,140 / 9.222,160 / 10.3,60 / 10.36,160 / 10.9,200 / 11,160")
    assert report["findings"] == []
    assert messages(report["warnings"]) == [
        "open line, km 8.000 to 9.222, outside every approach: the SSP allows 140 km/h and the "
        "profile 160 km/h.",
        "L-L3, km 10.900 to 11.000, outside every approach: the SSP allows 200 km/h and the "
        "profile 160 km/h.",
    ]
    assert (
        check("7,160 / 8,140 / 8.005,160 / 10.3,60 / 10.36,160", "--tolerance", "5")["warnings"]
        == []
    )


def test_difference_across_the_strike_in_point_is_both(check):
    report = check("7,160 / 9.2,150 / 9.3,160 / 10.3,60 / 10.36,160")
    assert ranges(report) == [("ssp-slower", 9.222, 9.3, 160, 150)]
    assert [text[:29] for text in messages(report["warnings"])] == ["open line, km 9.200 to 9.222,"]


def test_approach_reaches_to_the_installed_strike_in_point(check):
    assert ranges(check("8,120 / 8.8,130 / 8.9,120", file=CASES / "strike-in.yaml")) == [
        ("ssp-faster", 8.8, 8.9, 120, 130)
    ]


def test_calling_on_caps_are_no_part_of_the_ssp(check):
    assert check("7,160", file=CASES / "calling-on-far.yaml")["approaches_checked"] == 1
    assert check("7,160", file=CASES / "calling-on-far.yaml")["agrees"]


def test_falling_kilometres_with_rows_in_either_order(check):
    file = CASES / "open-line-falling.yaml"
    assert check("12,100 / 10.303,60", file=file)["agrees"]
    assert check("10,60 / 10.303,100", file=file)["agrees"]
    assert ranges(check("11,60", file=file)) == [("ssp-slower", 10.711, 10.303, 100, 60)]


def test_highest_category_counts(check):
    rows = "7,160,,120 / 10.3,60,65,- / 10.36,160,160,100"
    assert ranges(check(rows, header="km,V,Vk [km/h],freight")) == [
        ("ssp-faster", 10.3, 10.36, 60, 65)
    ]


def test_direction_column(check):
    rows = "rising,7,160 / rising,10.3,60 / rising,10.36,160 / falling,12,80"
    assert check(rows, header="direction,km,speed")["agrees"]


def test_route_with_no_ssp_is_never_a_pass(check):
    file = CASES / "calling-on-far.yaml"
    report = check("L-L1,7,160 / L1x,7,160", file=file, header="route,km,speed")
    assert [(each["route"], each["code"], each["from_km"]) for each in report["findings"]] == [
        ("L1", "ssp-uncovered", 11.2)
    ]
    assert messages(report["warnings"]) == [
        'No approach runs over a route "L1x", so its SSP was not checked. Did you mean "L1"?'
    ]
    assert report["warnings"][0]["line"] == 3
    assert check("L-L1,7,160 / *,11,160", file=file, header="route,km,speed")["agrees"]


def test_later_route_replaces_the_earlier_from_its_own_start(check):
    report = check(
        "L1,11.1,170 / L1,11.2,160 / L-L1,7,160",
        file=CASES / "calling-on-far.yaml",
        header="route,km,speed",
    )
    assert [(each["route"], each["from_km"], each["to_km"]) for each in report["findings"]] == [
        ("L-L1", 11.1, 11.2)
    ]


def test_routes_own_faster_rows_count_although_the_next_route_replaces_them(check):
    rows = "L-L1,7,160 / L-L1,10.5,170 / L-L1,10.6,160 / L1,7,160"
    report = check(rows, file=CASES / "calling-on-far.yaml", header="route,km,speed")
    assert ranges(report) == [("ssp-faster", 10.5, 10.6, 160, 170)]


@pytest.mark.parametrize("label", ["L - L3", "l–l3", "X > L-L3"])
def test_rows_that_seem_meant_for_a_route_are_never_passed_over(check, label):
    report = check(f"*,7,160 / *,10.3,60 / *,10.36,160 / {label},7,160", header="route,km,speed")
    [finding] = report["findings"]
    assert (report["agrees"], finding["code"], finding["line"], report["warnings"]) == (
        False,
        "ssp-unchecked",
        5,
        [],
    )
    assert f'"{label}"' in finding["message"]


def test_merged_cells_hold_in_each_of_their_rows(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Č.", "km", "V", "Vk"], [1, 7, 160, 160], [2, 10.3, 60], [3, 10.36, 160]):
        book.active.append(row)
    book.active.merge_cells("D2:D3")
    book.save(tmp_path / "ssp.xlsx")
    report = run("check-ssp", ONE_SWITCH, tmp_path / "ssp.xlsx", "--json").json
    assert ranges(report) == [("ssp-faster", 10.3, 10.36, 60, 160)]


def test_last_row_holds_onward_through_a_change_of_kilometrage(check, write):
    items = "line_speed: 120, at: 5", "km_change: 9.5, continues_as: 0", crossing(0.5, 30)
    file = write("route.yaml", listed("route", items))
    assert check("5,120", file=file)["agrees"]
    assert ranges(check("0.2,120", file=file)) == [
        ("ssp-uncovered", 9.0, 9.5, 120, None),
        ("ssp-uncovered", 0.0, 0.2, 120, None),
    ]


def telegrams(write, *items, file=ONE_SWITCH):
    return run("check-ssp", file, write("ssp.yaml", listed("telegrams", items)), "--json").json


def agreeing(direction=1, categories=()):
    return packet(
        element(0, 160), element(1300, 60, categories), element(60, 160), direction=direction
    )


@pytest.mark.parametrize(
    "item",
    [
        f"packet: {hexed(agreeing())}, at: 9, orientation: rising, system_version: 2, route: L-L3",
        f"balise: {hexed(balise(packet(element(0, 30)), agreeing(0)))}, at: 9, orientation: "
        "falling",
        f"radio: {hexed(radio(agreeing(2), shift=-200))}, at: 9.2, orientation: rising, "
        "system_version: 1",
    ],
)
def test_telegrams_that_agree(write, item):
    assert telegrams(write, item)["agrees"]


def test_telegram_for_the_other_direction_covers_nothing(write):
    report = telegrams(write, f"balise: {hexed(balise(agreeing()))}, at: 9, orientation: falling")
    assert {each["code"] for each in report["findings"]} == {"ssp-uncovered"}


def test_category_speed_above_the_basic_speed_is_caught(write):
    data = hexed(balise(agreeing(categories=[(0, 9, 80)])))
    assert ranges(telegrams(write, f"balise: {data}, at: 9, orientation: rising")) == [
        ("ssp-faster", 10.3, 10.36, 60, 80)
    ]


def test_newer_telegram_replaces_the_older_from_its_start_onward(write):
    older = f"balise: {hexed(balise(packet(element(0, 160))))}, at: 9, orientation: rising"
    newer = hexed(balise(packet(element(100, 60), element(60, 160), element(500, None))))
    report = telegrams(write, older, f"balise: {newer}, at: 10.2, orientation: rising")
    assert ranges(report) == [("ssp-uncovered", 10.86, 10.9, 160, None)]


def test_telegram_for_all_routes_replaces_a_routes_own_only_if_it_is_newer(write):
    own = f"balise: {hexed(balise(agreeing()))}, at: 9, orientation: rising, route: L-L3"
    for_all = f"balise: {hexed(balise(packet(element(0, 160))))}, at: 10, orientation: rising"
    assert telegrams(write, for_all, own)["agrees"]
    assert ranges(telegrams(write, own, for_all)) == [("ssp-faster", 10.3, 10.36, 60, 160)]


def test_speed_of_zero_in_a_telegram_does_not_hide_a_faster_one(write):
    data = hexed(
        balise(packet(element(0, 160), element(1200, 0), element(100, 100), element(60, 160)))
    )
    assert (
        telegrams(write, f"balise: {data}, at: 9, orientation: rising")["findings"][0]["missing_m"]
        == 64
    )


def test_telegram_distances_run_along_the_path(write):
    # The approach to P4714 is 90 km/h up to km 28.700, which is 180 m past the jump at km 29.000.
    data = hexed(balise(packet(element(0, 120), element(1350, 90), element(830, 120))))
    assert telegrams(
        write, f"balise: {data}, at: 31, orientation: falling", file=DATA / "open-line.yaml"
    )["agrees"]


def test_examples():
    assert run("check-ssp", DATA / "route.yaml", DATA / "ssp-agrees.csv").status == 0
    outcome = run("check-ssp", DATA / "route.yaml", DATA / "ssp-disagrees.csv")
    # 330 m at 100 km/h, not 80, save 2.97 s. That is 132 m at 160; the slower 50 m cost 30 m.
    assert outcome.status == 1
    assert "P4711 L-L3 FASTER 23.700 24.000 80 100 1649 102 2.3" in flat(outcome.out)


def exported(file, folder):
    assert run("export-ssp", file, folder / "ssp.csv").status == 0
    return list(csv.reader(io.StringIO((folder / "ssp.csv").read_text("utf-8-sig"))))


def status_with(file, rows, folder):
    (folder / "ssp.csv").write_text("\n".join(",".join(row) for row in rows))
    return run("check-ssp", file, folder / "ssp.csv").status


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
    unnumbered = [row if row[0] == "Route" else [*row[:-1], ""] for row in rows if row[-1] != "2"]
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
        "crossing: P1, track: 4, at: 10.803, width: 6, approach_time: 15",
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
    assert (report["findings"], report["warnings"]) == ([], [])


@pytest.mark.parametrize(
    "file",
    [
        *sorted(CASES.glob("*.yaml")),
        *(DATA / f"{n}.yaml" for n in ("open-line", "station", "junction")),
    ],
    ids=str,
)
def test_exported_ssp_passes(file, tmp_path):
    for name, language in (("ssp.csv", "cs"), ("ssp.xlsx", "en")):
        run("export-ssp", file, tmp_path / name, "--lang", language)
        report = run("check-ssp", file, tmp_path / name, "--json").json
        assert (report["findings"], [w for w in report["warnings"] if "ssp" in w["code"]]) == (
            [],
            [],
        )


def test_fault_in_one_route_of_a_station_stands_once_at_its_worst(tmp_path):
    file = CASES / "station.yaml"
    rows = [
        [*row[:3], "100"] if row[0] == "L1-2S" and row[3] == "80" else row
        for row in exported(file, tmp_path)
    ]
    assert status_with(file, rows, tmp_path) == 1
    [finding] = run("check-ssp", file, tmp_path / "ssp.csv", "--json").json["findings"]
    # 120 m at 100 km/h, not 80, save 1.08 s: 48 m where Lp begins at 160 km/h.
    assert (finding["route"], finding["from_km"], finding["to_km"], finding["missing_m"]) == (
        "L1-2S",
        11.9,
        12.02,
        48,
    )


@settings(max_examples=60)
@given(samples(), st.booleans(), st.data())
def test_export_passes_and_any_change_inside_the_approach_fails(
    tmp_path_factory, sample, mirrored, data
):
    folder = tmp_path_factory.mktemp("ssp")
    file = folder / "route.yaml"
    file.write_text(sample.text(mirrored))
    rows = exported(file, folder)
    assert status_with(file, rows, folder) == 0
    [approach] = run(file, "--json").json["approaches"]
    low, high = sorted((approach["strike_in_km"], approach["profile"][-1]["to_km"]))
    inside = [
        i
        for i in range(1, len(rows))
        if min(map(float, rows[i][1:3])) < high and max(map(float, rows[i][1:3])) > low
    ]
    raised = [list(row) for row in rows]
    index = data.draw(st.sampled_from(inside))
    raised[index][3] = str(int(rows[index][3]) + 1)
    assert status_with(file, raised, folder) == 1
    changes = [i for i in inside[1:] if rows[i][3] != rows[i - 1][3]]
    assume(changes)
    index, metre = data.draw(st.sampled_from(changes)), data.draw(st.sampled_from([-0.001, 0.001]))
    rows[index][1] = rows[index - 1][2] = f"{float(rows[index][1]) + metre:.3f}"
    assert status_with(file, [row for row in rows if row[1] != row[2]], folder) == 1


def test_telegram_for_both_directions(write):
    assert telegrams(write, f"balise: {hexed(balise(agreeing(2)))}, at: 9, orientation: falling")[
        "agrees"
    ]


def test_speed_after_the_end_of_a_profile_is_unknown(write):
    data = hexed(balise(packet(element(0, 160), element(1300, None))))
    report = telegrams(write, f"balise: {data}, at: 9, orientation: rising")
    assert {(each["code"], each["ssp_speed_kmh"]) for each in report["findings"]} == {
        ("ssp-uncovered", None)
    }
    assert messages(report["findings"])[0].endswith("assumes 60 km/h.")


def test_telegram_that_begins_past_the_path_changes_nothing(write):
    late = f"balise: {hexed(balise(packet(element(5000, 30))))}, at: 9, orientation: rising"
    report = telegrams(
        write, f"balise: {hexed(balise(agreeing()))}, at: 9, orientation: rising", late
    )
    assert (report["agrees"], report["warnings"]) == (True, [])


def over_a_change(write, continues_as, *more):
    """Lp is 1000 m at 120 km/h, half of it on either side of the change at km 9.500."""
    change = f"km_change: 9.5, continues_as: {continues_as}"
    items = "line_speed: 120, at: 5", change, *more, crossing(continues_as + 0.5, 30)
    return write("route.yaml", listed("route", items))


@pytest.mark.parametrize("continues_as", [20, 9.5005, 1])
def test_routes_rows_reach_back_over_a_change_if_no_kilometre_repeats(check, write, continues_as):
    file = over_a_change(write, continues_as, f"signal: A, at: {continues_as + 0.1}, kind: block")
    rows = f"A,5,9.5,120 / A,{continues_as},{continues_as + 1},120"
    assert check(rows, file=file, header="route,from,to,speed")["agrees"]


@pytest.mark.parametrize("continues_as", [9.4, 4.6])
def test_routes_rows_do_not_reach_back_if_a_kilometre_repeats(check, write, continues_as):
    file = over_a_change(write, continues_as, f"signal: A, at: {continues_as}, kind: block")
    report = check("A,4,11,120", file=file, header="route,from,to,speed")
    assert ranges(report) == [("ssp-uncovered", 9, 9.5, 120, None)]


def test_reference_is_placed_in_the_kilometrage_that_holds_it(write):
    item = f"balise: {hexed(balise(packet(element(0, 120))))}, at: 20.2, orientation: rising"
    report = telegrams(write, item, file=over_a_change(write, 20))
    assert [(each["from_km"], each["to_km"]) for each in report["findings"]] == [
        (9, 9.5),
        (20, 20.2),
    ]


def test_last_row_of_a_numbered_section_holds_onward(check, write):
    assert check("5,120,1", file=over_a_change(write, 9.4), header="km,speed,km section")["agrees"]


def test_lp_with_the_ssp_is_at_least_the_described_path_in_a_station(write, check):
    items = (
        "track: 1, from: 8, to: 12, line_speed: 120",
        "crossing: P1, track: 1, at: 10.003, width: 6, approach_time: 30",
    )
    report = check(
        "8,300,rising / 12,120,falling",
        file=write("a.yaml", listed("station", items)),
        header="km,speed,direction",
    )
    assert [(each["ssp_lp_m"], each["at_least"]) for each in report["findings"]] == [(2000, True)]


def test_difference_that_several_approaches_share_has_their_widest_range(tmp_path):
    file = DATA / "station.yaml"
    rows = [
        [*row[:3], "110"] if row[0] == "(1 from)-L" else row for row in exported(file, tmp_path)
    ]
    status_with(file, rows, tmp_path)
    report = run("check-ssp", file, tmp_path / "ssp.csv", "--json").json
    # P801's own approach, and P802's from its installed point. Nothing else lies on that stretch.
    assert [(each["crossing"], each["from_km"], each["to_km"]) for each in report["findings"]] == [
        ("P801", 39.147, 40.147),
        ("P802", 40.3, 40.4),
    ]
    assert [text.split(", ")[1] for text in messages(report["warnings"])] == [
        "km 38.000 to 39.147",
        "km 40.147 to 40.300",
    ]


def test_shared_difference_has_the_widest_range_and_the_largest_shortfall(tmp_path):
    file = CASES / "station.yaml"
    rows = [
        [*row[:3], "200"] if row[0] == "(1 from)-1L" else row for row in exported(file, tmp_path)
    ]
    status_with(file, rows, tmp_path)
    findings = run("check-ssp", file, tmp_path / "ssp.csv", "--json").json["findings"]
    # The longest approach has 30.15 s before 1L: 1675 m at 200 km/h, and 1339.6 m at 160.
    assert [(each["from_km"], each["missing_m"]) for each in findings] == [(8.66, 335)]


def test_report_draws_the_worst_of_the_routes_that_share_a_row(tmp_path):
    file = DATA / "station.yaml"
    speeds = {"S-S2": "50", "S-S3": "120"}  # all three from S share P802's falling row
    rows = [[*row[:3], speeds.get(row[0], row[3])] for row in exported(file, tmp_path)]
    status_with(file, rows, tmp_path)
    check = lp_calc.check_ssp(lp_calc.calculate(file), tmp_path / "ssp.csv", 2)
    worst = check.compared[-1]
    assert (worst.approach.number, worst.run.routes) == (11, ("S-S3",))
    assert (check.ssp.source.name, check.tolerance) == ("ssp.csv", 2)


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


def test_telegram_for_all_routes_between_two_routes_own_counts(write):
    level = f"balise: {hexed(balise(packet(element(0, 160))))}, orientation: rising"
    faster = (
        f"balise: {hexed(balise(packet(element(0, 170), element(100, 160))))}, orientation: rising"
    )
    items = f"{level}, at: 8, route: L-L1", f"{faster}, at: 10.5", f"{level}, at: 11.2, route: L1"
    report = telegrams(write, *items, file=CASES / "calling-on-far.yaml")
    assert ranges(report) == [("ssp-faster", 10.5, 10.6, 160, 170)]


def test_routes_rows_end_with_its_kilometrage_if_a_kilometre_repeats(check, write):
    items = (
        "line_speed: 120, at: 5",
        "signal: A, at: 8, kind: block",
        "km_change: 9.5, continues_as: 9.4",
        "signal: B, at: 9.4, kind: block",
        crossing(9.9, 30),
    )
    report = check(
        "A-B,4,11,120 / B,9.6,11,120",
        file=write("a.yaml", listed("route", items)),
        header="route,from,to,speed",
    )
    assert ranges(report) == [("ssp-uncovered", 9.4, 9.6, 120, None)]


@pytest.mark.parametrize(
    ("start", "change", "direction", "at"), [(5, 9.5, "falling", 4.497), (9.5, 5, "rising", 10.003)]
)
def test_kilometrages_that_only_touch_repeat_nothing(check, write, start, change, direction, at):
    items = (
        f"line_speed: 120, at: {start}",
        f"km_change: {change}, continues_as: {start}, direction: {direction}",
        f"signal: A, at: {start}, kind: block",
        f"crossing: P1, at: {at}, width: 6, approach_time: 30",
    )
    assert check(
        "A,4,11,120", file=write("a.yaml", listed("route", items)), header="route,from,to,speed"
    )["agrees"]


@pytest.mark.parametrize(
    ("reference", "uncovered"), [(9.49, [(9, 9.49)]), (9.501, [(9, 9.5), (9.4, 9.501)])]
)
def test_reference_at_a_repeated_kilometre_is_its_first(write, reference, uncovered):
    item = f"balise: {hexed(balise(packet(element(0, 120))))}, at: {reference}, orientation: rising"
    report = telegrams(write, item, file=over_a_change(write, 9.4))
    assert [(each["from_km"], each["to_km"]) for each in report["findings"]] == uncovered
