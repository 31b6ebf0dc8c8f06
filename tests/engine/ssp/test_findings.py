"""Clause 1.7: what differs, and what that does to Lp."""

import pytest

import lp_calc
from tests.engine.ssp.support import exported, messages, ranges, status_with
from tests.support import CASES, DATA, crossing, flat, listed, run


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
        "60 km/h. With this SSP, Lp is 1742 m: 64 m and 1.44 s are missing. No point is "
        "installed for these trains at P1, so calculate with the SSP's speeds before one is "
        "placed. Approaches: no. 1.",
        "line": 3,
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
        "crossings": ["P1"],
        "routes": ["L-L3"],
        "approaches": [1],
        "lines": [3],
        "must_change": None,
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
        "where Lp assumes 160 km/h. Approaches: no. 1."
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
    [finding] = check("9,72", file=write("route.yaml", listed("route", items)))["findings"]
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
        == "P1, L-L3, km 10.360 to 10.361: the SSP gives no speed that holds for all trains, "
        "where Lp "
        "assumes 160 km/h. Approaches: no. 1."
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


def test_difference_across_the_strike_in_point_is_one_finding(check):
    report = check("7,160 / 9.2,150 / 9.3,160 / 10.3,60 / 10.36,160")
    assert ranges(report) == [("ssp-slower", 9.222, 9.3, 160, 150)]
    assert report["warnings"] == []


def test_approach_reaches_to_the_installed_strike_in_point(check):
    assert ranges(check("8,120 / 8.8,130 / 8.9,120", file=CASES / "strike-in.yaml")) == [
        ("ssp-faster", 8.8, 8.9, 120, 130)
    ]


def test_calling_on_caps_are_no_part_of_the_ssp(check):
    assert check("7,160", file=CASES / "calling-on-far.yaml")["approaches_checked"] == 1
    assert check("7,160", file=CASES / "calling-on-far.yaml")["agrees"]


def test_examples():
    assert run("check-ssp", DATA / "route.yaml", DATA / "ssp-agrees.csv").status == 0
    outcome = run("check-ssp", DATA / "route.yaml", DATA / "ssp-disagrees.csv")
    # 330 m at 100 km/h, not 80, save 2.97 s. That is 132 m at 160; the slower 50 m cost 30 m.
    assert outcome.status == 1
    assert "P4711 L-L3, L3-1S FASTER 23.700 24.030 80 100 1649 102 2.3 6" in flat(outcome.out)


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
    [finding] = report["findings"]
    assert (finding["crossings"], finding["from_km"], finding["to_km"]) == (
        ["P801", "P802"],
        39.147,
        40.4,
    )
    assert report["warnings"] == run(file, "--json").json["warnings"]
    found = lp_calc.check_ssp(lp_calc.calculate(file), tmp_path / "ssp.csv").disagreements
    assert [(each.crossing, each.from_km, each.to_km) for each in found] == [
        ("P801", 39147, 40147),
        ("P802", 40300, 40400),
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
