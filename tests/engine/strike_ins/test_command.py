"""`lpcalc strike-ins`: its tables, its data, and its items pasted back into the file."""

import pytest

from tests.engine.crossing.layouts import FAULTS, loop_station, point, road, signal
from tests.support import DATA, calculate, crossing, flat, listed, run

EXAMPLE = DATA / "station.yaml"


def items_of(outcome):
    return "".join(f"{line}\n" for line in outcome.out.splitlines() if "{strike_in:" in line)


def pasted(write, text, *options):
    """The items for `text`, having checked that with them each approach is served."""
    items = items_of(run("strike-ins", write("design.yaml", text), *options))
    result = calculate(text + items)
    assert result.findings == ()
    assert all(each.actual_m >= each.lp_m for each in result.approaches)
    return items


def test_example_station_shows_all_of_it():
    outcome = run("strike-ins", EXAMPLE)
    assert (outcome.status, outcome.err) == (0, "")
    for line in (
        "1 P801 1 rising 39.147 39.000 5 on detector PB1",  # 1147 m at 100 km/h are 41.29 s
        "2 P801 1 falling 41.153 41.153 0",
        "3 P801 2 falling 41.004 41.004 0",
        "4 P801 3 falling 40.937 40.937 0",
        "1 1 open line 1000 1147 5 135",  # 1147 + 6 + 400 m at 40 km/h are 139.77 s
        "5 1 L-L2 > L2-S 820 1396.5 23 L: 19 159",
        "needless: other points serve its trains",
        "A calling-on row's tzv holds only where",
    ):
        assert line in flat(outcome.out)


def test_data(write):
    items = *loop_station(), road(11.5, 70), "detector: PB1, track: 1, at: 9.9", point(1, 10.2)
    file = write("design.yaml", listed("station", items))
    outcome = run("strike-ins", file, "--json", "--direction", "rising", "--reach", "0.2 km")
    [found], data = outcome.json["points"], outcome.json
    approaches = found.pop("approaches")
    assert found == {
        "crossing": "P1",
        "track": "1",
        "direction": "rising",
        "km": 9.9,
        "km_side": None,
        "required_track": "1",
        "required_km": 10.1,
        "moved_m": 200,
        "detector": "PB1",
        "clear_of": None,
        "smallest_delay_s": 10,
        "item": "{strike_in: P1, track: 1, at: 9.900, direction: rising}",
    }
    assert [(a["lp_m"], a["delay_s"], a["start_delays"]) for a in approaches] == [
        (1400, 10, [{"signal": "L", "delay_s": 5}]),
        (900, 50, [{"signal": "L", "delay_s": 45}]),
    ]
    assert data["installed"] == [
        {
            "crossing": "P1",
            "track": "1",
            "km": 10.2,
            "verdict": "too_near",
            "missing_m": 100,
            "smallest_delay_s": 0,
            "smallest_delay_after_s": 0,
            "line": 13,
        }
    ]
    assert (outcome.status, data["reach_m"], len(data["findings"])) == (1, 200, 1)
    assert "TOO NEAR by 100 m" in run("strike-ins", file).out


@pytest.mark.parametrize("name", ["P 1", "no", "010", "1.10", "a, b: c", '#"P"', "Přejezd", "-"])
def test_odd_names_are_quoted(write, name):
    quoted = "'" + name + "'"
    items = (
        f"track: {quoted}, from: 5, to: 16, line_speed: 72",
        f"crossing: {quoted}, track: {quoted}, at: 10, width: 6, approach_time: 40",
    )
    assert pasted(write, listed("station", items)).count('strike_in: "') == 2


def test_repeated_kilometre_gets_its_side(write):
    items = (
        "track: 1, from: 5, to: 16, line_speed: 72",
        "km_change: 9.5, continues_as: 9, track: 1",
        road(10, 40),
        "crossing: P2, track: 1, at: 10.003, width: 6, approach_time: 60",
    )
    text = listed("station", items)
    assert "at: 9.200, direction: rising, km_side: after}" in pasted(write, text)
    assert "at: 9.300, direction: rising, km_side: before}" in pasted(write, text)
    out = run("strike-ins", write("design.yaml", text), "--lang", "cs").out
    assert "9,300 9,300 před skokem" in flat(out)


def test_point_on_a_crossover(write):
    items = (
        "track: 1, from: 5, to: 16, line_speed: 72",
        "track: 2, from: 5, to: 16, line_speed: 72",
        "switch: V1, track: 2, joint: 9.1, fouling: 9.15, speed: 72, to_switch: V2",
        "switch: V2, track: 1, joint: 9.3, fouling: 9.25, speed: 72, to_switch: V1",
        road(10, 40),
    )
    assert "track: V1-V2, at: 9.200, direction: rising}" in pasted(write, listed("station", items))


def test_point_on_a_branch_whose_kilometres_run_the_other_way(write):
    items = (
        "track: 1, from: 5, to: 16, line_speed: 72",
        "track: B, from: 0, to: 3, line_speed: 72",
        "switch: V1, track: 1, joint: 9.5, fouling: 9.45, speed: 72, to_track: B, continues_as: 0",
        road(10, 40),
    )
    assert 'track: "B", at: 0.300, direction: falling}' in pasted(write, listed("station", items))


def line_of_two_places():
    text = "format: 1\nstation:\n  - {track: 1, from: 5, to: 26, line_speed: 72}\n"
    for place, km in (("Borek", 10), ("Dolní Lhota", 20)):
        items = (
            "track: 3, line_speed: 36",
            f"switch: V1, track: 1, joint: {km}.3, fouling: {km}.36, speed: 36, to_track: 3",
            f"switch: V2, track: 1, joint: {km}.9, fouling: {km}.84, speed: 36, to_track: 3",
            signal("L3", 3, km + 0.8),
            road(km + 1, 25),
        )
        text += f"  - place: {place}\n    items:\n" + "".join(f"      - {{{i}}}\n" for i in items)
    return text


def test_items_name_things_as_seen_from_outside_their_place(write):
    items = pasted(write, line_of_two_places())
    assert '  - {strike_in: "Dolní Lhota P1", track: "Dolní Lhota 3", at: 20.700,' in items


def test_place_filter(write):
    file = write("line.yaml", line_of_two_places())
    points = run("strike-ins", file, "--place", "Borek", "--json").json["points"]
    assert [each["crossing"] for each in points] == ["Borek P1"] * 3
    assert {a["place"] for a in run(file, "--place", "Borek", "--json").json["approaches"]} == {
        "Borek"
    }
    short = "--place", "Dolní Lhota", "--crossing", "P1", "--track", "1", "--route", "L3-(1 to)"
    assert [each["km"] for each in run("strike-ins", file, *short, "--json").json["points"]] == [
        20.7
    ]
    outcome = run("strike-ins", file, "--place", "Borec")
    assert (outcome.status, 'Did you mean "Borek"?' in outcome.err) == (2, True)


@pytest.mark.parametrize("indent", ["", "    "])
def test_items_are_indented_like_the_files_own(write, indent):
    text = listed("station", (*loop_station(), road(11.5, 50))).replace("  - ", f"{indent}- ")
    assert pasted(write, text).startswith(f"{indent}- {{")


def test_route_file(write):
    line, at = "line_speed: 72, at: 5", crossing(10, 40)
    outcome = run("strike-ins", write("route.yaml", listed("route", (line, at))))
    assert items_of(outcome) == "  - {strike_in: P1, at: 9.200}\n"
    assert "where the train meets it" in flat(outcome.out)


def test_workbook_user_is_told_to_fill_in_the_sheet(tmp_path):
    run("convert", FAULTS / "two-lines-converge.yaml", tmp_path / "station.xlsx")
    outcome = run("strike-ins", tmp_path / "station.xlsx")
    assert "2 P1 B rising 9.053 9.053 0" in flat(outcome.out)
    assert (items_of(outcome), "as a row on the sheet" in flat(outcome.out)) == ("", True)


def test_reasons_for_a_move(write):
    items = *loop_station(), "route: L1-S, excluded: not set", road(11.5, 97)
    out = flat(run("strike-ins", write("design.yaml", listed("station", items))).out)
    assert "10.330 10.300 3 clear of V1, required on track 3" in out


def test_dependence_on_the_ssp_is_not_hidden():
    arguments = "strike-ins", FAULTS / "ssp-note-hidden.yaml", "--track", "1"
    assert "An Lp of P1 depends on the SSP" in run(*arguments).out
    assert [each["track"] for each in run(*arguments, "--json").json["depends_on_ssp"]] == ["2"]


@pytest.mark.parametrize(
    ("reach", "code"), [("-1", "negative"), ("far", "not-a-number"), ("5001", "implausible")]
)
def test_bad_reach(reach, code):
    outcome = run("strike-ins", EXAMPLE, f"--reach={reach}")
    assert (outcome.status, f"[{code}]" in outcome.err) == (2, True)
