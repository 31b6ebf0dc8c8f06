"""Inputs that release 1.0.0 passed wrongly, or refused wrongly."""

import pytest

from tests.support import ROOT, flat, run

FAULTS = ROOT / "tests" / "faults"


def outcome_of(name, *options, design="route.yaml"):
    return run("check-ssp", FAULTS / "ssp" / design, FAULTS / name, *options)


def faster(outcome):
    keys = "from_km", "to_km", "ssp_speed_kmh", "ssp_lp_m"
    found = [each for each in outcome.json["findings"] if each["code"] == "ssp-faster"]
    return outcome.status, [tuple(each[key] for key in keys) for each in found]


def test_jump_behind_a_signal_moves_the_profile():
    # 300 m at 80 km/h take 13.5 s; the other 26.5 s at 160 km/h are 1177.8 m.
    outcome = outcome_of("ssp/jump-telegrams.yaml", "--json", design="jump.yaml")
    assert faster(outcome) == (1, [(9.5, 9.7, 160, 1478)])


def test_newer_telegram_runs_on_past_its_routes_end():
    # 40 s at 160 km/h are 1777.8 m.
    outcome = outcome_of("ssp/newer-telegrams.yaml", "--json", design="newer.yaml")
    assert faster(outcome) == (1, [(11.1, 12, 160, 1778)])


def test_second_row_of_headings_names_a_category():
    status, found = faster(outcome_of("files/two-row-head.xlsx", "--json"))
    assert (status, [each[:3] for each in found]) == (1, [(23.7, 24, 100), (24, 24.1, 100)])


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("ssp/infill.yaml", ":3: error [infill-group-needed]: Packet 136"),
        ("ssp/twice.yaml", ":3: error [repeated-packet]: Bit 108: a second packet 27"),
        ("ssp/shaped.yaml", ":3: error [shaped-telegram]: This is a shaped telegram of 1023 bits"),
        ("ssp/blank-basic.csv", ':4: error [no-basic-speed]: "rychlost" gives no basic speed'),
        ("ssp/formula-str.xlsx", "[SSP]:C5: error [uncalculated]"),
        ("ssp/hidden-only.xlsx", "error [hidden-table]"),
        ("files/plain.xls", "error [workbook-format]"),
        ("files/plain.ods", "error [workbook-format]"),
    ],
)
def test_refused(name, message):
    outcome = outcome_of(name)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize(
    ("name", "read"),
    [
        ("ssp/msg24.yaml", "Telegrams read: 1."),
        ("ssp/version3.yaml", "Telegrams read: 1."),
        ("ssp/group.yaml", "Telegrams read: 2."),
        ("files/hidden-old-sheet.xlsx", 'Sheets passed over: "old".'),
        ("files/formula-othersheet.xlsx", 'Sheets passed over: "Notes".'),
        ("files/styled-256.xlsx", 'Sheet read: "SSP". Rows read: 5.'),
        ("files/strict.xlsx", 'Columns taken as speeds: "speed".'),
        ("files/wrapped-head.csv", 'Columns taken as speeds: "rychlost [km/h]".'),
        ("files/units-row.csv", '"rychlost [km/h]", "rychlost NS [km/h]".'),
    ],
)
def test_agrees_and_says_what_was_read(name, read):
    outcome = outcome_of(name)
    assert (outcome.status, outcome.err) == (0, "")
    assert "The SSP agrees" in outcome.out
    assert read in flat(outcome.out)
