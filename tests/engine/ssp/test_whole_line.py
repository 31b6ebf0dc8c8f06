"""A whole line's export, against one station or one route file."""

import random

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.engine.ssp.check import check
from lp_calc.output.design_files.as_route_file import as_route_file
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.engine.ssp import whole_line
from tests.engine.ssp.whole_line import REMARKS, Station, as_csv, by_route, by_track, dressed
from tests.support import DATA, ROOT, calculate, codes, crossing, flat, route, run, texts

FAULTS = ROOT / "tests" / "faults" / "checks"
LINE = [Station(name, km, 100, 50) for name, km in (("A", 10_000), ("B", 20_000), ("C", 30_000))]
FORMS = {"kolej": by_track, "cesta": by_route}


def checked(result, table):
    return check(result, read_ssp(Source("ssp.csv", as_csv(table).encode())), 0)


def plain(rows, key):
    head = ["dopravna", key, "od [m]", "do [m]", "rychlost"]
    return [head, *map(list, rows)]


def route_files(result):
    return [
        calculate(as_route_file(a.run, "", result.rule_set).replace('name: ""\n', ""))
        for a in result.approaches
    ]


def test_export_by_track_agrees_and_counts_the_rows_passed_over():
    outcome = run("check-ssp", FAULTS / "one-station.yaml", FAULTS / "whole-line-by-track.csv")
    assert (outcome.status, outcome.err) == (0, "")
    assert "for other stations, routes or tracks: 6." in flat(outcome.out)


def test_export_by_route_agrees_with_one_notice_for_the_other_stations():
    files = FAULTS / "one-station.yaml", FAULTS / "whole-line-by-route.csv"
    report = run("check-ssp", *files, "--json").json
    [warning] = report["warnings"]
    assert (report["agrees"], warning["code"]) == (True, "ssp-unused-route")
    assert "The rows of Borek L1-Borek S, " in warning["message"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
@pytest.mark.parametrize("key", FORMS)
def test_sound_export_agrees_however_it_is_dressed_and_a_raised_speed_does_not(key, seed):
    chance = random.Random(seed)
    line = whole_line.stations(chance)
    ours = chance.choice(line[1:3])
    result = calculate(whole_line.design(ours, placed=chance.random() < 0.5))
    rows = list(FORMS[key](line))
    found = checked(result, dressed(rows, key, chance))
    assert (found.agrees, texts(found.findings)) == (True, [])
    assert set(codes(found.warnings)) - set(codes(result.warnings)) <= {"ssp-unused-route"}
    assert found.rows_passed_over
    raised = [(*row[:4], row[4] + 5 * ((row[0], row[4]) == (ours.name, ours.loop))) for row in rows]
    assert set(codes(checked(result, dressed(raised, key, chance)).findings)) == {"ssp-faster"}


@pytest.mark.parametrize("remark", REMARKS)
def test_everyday_remark_changes_nothing(remark):
    table = [["od", "do", "V", "poznámka"], [5, 15, 40, remark]]
    found = checked(route("line_speed: 40, at: 5", crossing(9, 30)), table)
    assert (found.findings, found.warnings) == ((), ())


@pytest.mark.slow
@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("key", FORMS)
def test_export_agrees_with_each_route_file_and_a_raised_speed_does_not(key, placed):
    rows = list(FORMS[key](LINE))
    raised = [(*row[:4], 55 if row[4] == 50 else row[4]) for row in rows]
    for written in route_files(calculate(whole_line.design(LINE[1], placed=placed))):
        assert texts(checked(written, plain(rows, key)).findings) == []
        [approach, *_] = written.approaches
        uses_loop = any(piece.speed == 50 for piece in approach.profile)
        assert checked(written, plain(raised, key)).agrees != uses_loop


@pytest.mark.slow
@pytest.mark.parametrize("name", ["station.yaml", "junction.yaml", "line.xlsx"])
def test_stations_own_export_agrees_with_each_route_file_written_from_it(name, tmp_path):
    run("export-ssp", DATA / name, tmp_path / "ssp.csv", "--lang", "cs")
    for written in route_files(lp_calc.calculate(DATA / name)):
        assert lp_calc.check_ssp(written, tmp_path / "ssp.csv").agrees


def test_neighbours_faster_route_counts_on_the_open_line():
    rows = [
        (*r[:4], 120 if r[:2] == ("A", "L3-S") and r[2] == 15_000 else r[4]) for r in by_route(LINE)
    ]
    [stretch] = checked(calculate(whole_line.design(LINE[1])), plain(rows, "cesta")).stretches
    assert (stretch.kind, stretch.kms[1], stretch.ssp_speed) == ("faster", 20_000, 120)


def test_neighbours_routes_of_unknown_direction_cover_nothing():
    rows = [(*row[:2], *sorted(row[2:4]), row[4]) for row in by_route(LINE)]
    found = checked(calculate(whole_line.design(LINE[1])), plain(rows, "cesta"))
    assert set(codes(found.findings)) == {"ssp-uncovered"}


def test_neighbours_route_covers_one_of_two_line_tracks_only_by_name():
    second = "track: 2, from: 16, to: 20.1, line_speed: 100"
    entry = "signal: 2L, track: 2, at: 20, direction: rising, kind: entry"
    result = calculate(whole_line.design(LINE[1], second, entry))
    rows = list(by_route(LINE))
    assert codes(checked(result, plain(rows, "cesta")).findings) == ["ssp-uncovered"]
    assert checked(result, plain([*rows, ("", "A L1-B L", 11_000, 20_000, 100)], "cesta")).agrees


@pytest.mark.parametrize("key", FORMS)
def test_points_of_change_end_where_the_next_station_or_route_begins(key):
    line = [LINE[0]._replace(line=160), *LINE[1:]]
    table = [["dopravna", key, "km [m]", "rychlost"], *([*r[:3], r[4]] for r in FORMS[key](line))]
    if key == "kolej":
        table += [[r[0], r[1], r[3], "konec"] for r in by_track(line) if r[1] == "3"]
    else:  # one row shows no direction
        table = [
            [*table[0], "směr"],
            *([*r, "rising" if r[1][0] == "L" else "falling"] for r in table[1:]),
        ]
    assert texts(checked(calculate(whole_line.design(LINE[1])), table).findings) == []


def test_other_stations_row_that_is_too_fast_on_an_approach_is_not_passed_over():
    rows = [*by_track(LINE), ("Bé", "3", 20_300, 21_160, 60)]
    found = checked(calculate(whole_line.design(LINE[1])), plain(rows, "kolej"))
    assert codes(found.findings) == ["ssp-unknown-track"]


def test_place_may_be_typed_with_its_kind():
    rows = [(f"ŽST {row[0].lower()}", *row[1:]) for row in by_track(LINE)]
    assert checked(calculate(whole_line.design(LINE[1])), plain(rows, "kolej")).agrees


def test_two_changed_speeds_give_two_findings_with_their_rows():
    changed = {("B", "1"): 110, ("B", "3"): 40}
    rows = [(*row[:4], changed.get(row[:2], row[4])) for row in by_track(LINE)]
    result = calculate(whole_line.design(LINE[1]))
    found = checked(result, plain(rows, "kolej"))
    assert [(each.code, each.where.line) for each in found.findings] == [
        ("ssp-faster", 4),
        ("ssp-slower", 5),
    ]
    assert found.stretches[0].approaches == [each.number for each in result.approaches]
    assert found.warnings == result.warnings


def test_written_route_file_names_only_the_route_that_it_holds(write, tmp_path):
    station = write("station.yaml", whole_line.design(LINE[1], placed=False))
    shared = next(a for a in lp_calc.calculate(station).approaches if len(a.route_choices[-1]) > 1)
    run("routes", station, "--approach", shared.number, "--write", tmp_path / "a.yaml")
    name = lp_calc.load(tmp_path / "a.yaml").name
    assert "|" not in name and shared.run.routes[-1] in name
