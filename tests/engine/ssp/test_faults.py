"""Inputs that earlier releases passed wrongly, or refused wrongly."""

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
    assert (status, [each[:3] for each in found]) == (1, [(23.7, 24.1, 100)])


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
        ("ssp/group.yaml", "Telegrams read: 2."),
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


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("ssp/version3.yaml", "ssp-group-incomplete"),
        ("files/formula-othersheet.xlsx", "not-read"),
        ("files/hidden-old-sheet.xlsx", "ssp-hidden-sheet"),
    ],
)
def test_agrees_with_a_warning(name, code):
    outcome = outcome_of(name, "--json")
    assert (outcome.status, [each["code"] for each in outcome.json["warnings"]]) == (0, [code])


@pytest.mark.parametrize(
    ("name", "findings", "warnings"),
    [
        ("radio-late.yaml", {"ssp-faster"}, {"ssp-radio-late"}),
        ("radio-same-route.yaml", {"ssp-faster"}, set()),
        ("replaced-at-one-place.yaml", {"ssp-faster"}, {"ssp-replaced"}),
        ("level-0.yaml", {"ssp-conditional", "ssp-uncovered"}, {"ssp-conditional"}),
        ("route-suffix.csv", {"ssp-unchecked"}, set()),
        ("remark.csv", {"unread-speeds"}, set()),
        ("second-sheet.xlsx", {"ssp-unread-sheet"}, set()),
        ("hidden-sheet.xlsx", set(), {"ssp-hidden-sheet"}),
        ("group-without-ssp.yaml", set(), set()),
        ("infill-in-other-balise.yaml", set(), set()),
        ("per-track.csv", set(), set()),
    ],
)
def test_file_that_release_1_1_misjudged(name, findings, warnings):
    folder = ROOT / "tests" / "engine" / "ssp" / "faults"
    design = folder / ("twin.yaml" if name == "per-track.csv" else "route.yaml")
    outcome = run("check-ssp", design, folder / name, "--json")
    found = [{each["code"] for each in outcome.json[key]} for key in ("findings", "warnings")]
    assert found == [findings, warnings]
    assert (outcome.status, outcome.json["agrees"]) == (bool(findings), not findings)
