"""No permission to unlock rests on something that the file does not say."""

import pytest

import lp_calc
from tests.reversal.moves import WHOLE
from tests.support import ROOT, codes, flat, run

FAULTS = ROOT / "tests" / "faults" / "checks"
NO_SWITCH = ("place: throat", "place: throat, switches: false")
PLAIN = ("track_circuit", "track_circuit, switches: false, derailers: false, crossing: false")


@pytest.fixture
def changed(write):
    def checked(name, *replacements):
        text = (FAULTS / f"reversal-{name}.yaml").read_text("utf-8")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        return lp_calc.check_reversal(write("a.yaml", text))

    return checked


@pytest.mark.parametrize("replacements", [(), (NO_SWITCH,)])
def test_wagons_on_the_destination_are_not_the_move(changed, replacements):
    check = changed("never-entered", *replacements)
    assert (check.permitted_from, codes(check.findings)) == (None, ["unlocked-too-early"])
    assert "1d" in check.outcome.missing


@pytest.mark.parametrize(
    ("occupied", "arrives", "permitted"),
    [("0K", "{occupied: 1K}, {cleared: 0K}", 5), ("", "{occupied: 1K}", None)],
)
def test_route_of_one_section_is_entered_from_before_it(write, occupied, arrives, permitted):
    text = f"""format: 1
first_route: {{name: R1, kind: shunting, sections: [{{section: 1K, detection: axle_counter}}]}}
opposing_signal: {{name: Se, in_front: 1K, behind: 0K}}
second_route: R2
occupied: [{occupied}]
events: [{arrives}, {{route_set: R2}}, {{aspect_ended: Se}}, {{occupied: 0K}}]
"""
    assert lp_calc.check_reversal(write("a.yaml", text)).permitted_from == permitted


@pytest.mark.parametrize(
    ("replacements", "lines"),
    [
        ((), [6, 9]),
        ((NO_SWITCH,), [6]),
        ((PLAIN,), [9]),
        ((NO_SWITCH, ("track_circuit", "track_circuit, switches: false, derailers: false")), [6]),
        ((NO_SWITCH, PLAIN), []),
        ((NO_SWITCH, ("track_circuit", "axle_counter")), []),
    ],
)
def test_clause_ac_needs_to_know_what_the_sections_hold(changed, replacements, lines):
    check = changed("switches-unstated", *replacements)
    found = [(each.code, each.where.line) for each in check.findings]
    assert found == [("section-unstated", line) for line in lines]
    assert check.permitted_from == (None if lines else 6)


def test_section_that_nothing_mentions_may_be_occupied(changed):
    check = changed(
        "switches-unstated",
        NO_SWITCH,
        PLAIN,
        ("occupied: [0K]\nevents:", "events:\n  - {occupied: 0K}"),
    )
    [finding] = check.findings
    assert (finding.code, check.permitted_from) == ("occupied-unstated", None)
    assert "rests on V2-3 being clear" in finding.text()


def test_first_routes_own_signal_may_end_its_aspect():
    check = lp_calc.check_reversal(FAULTS / "reversal-first-signal.yaml")
    assert (check.permitted_from, check.findings, check.warnings) == (8, (), ())


def test_another_signals_aspect_is_not_the_opposing_ones(check):
    found = check(WHOLE.replace("aspect_ended Se", "aspect_ended Se9"))
    assert (found.outcome.missing, codes(found.warnings)) == (("2c",), ["other-signal"])


def test_event_with_no_time_among_others_is_named(changed):
    timed = ("{occupied: V1}", '{occupied: V1, time: "10:00"}')
    [warning] = changed("switches-unstated", NO_SWITCH, PLAIN, timed).warnings
    assert warning.text().endswith("where they stand: 2, 3, 4, 5, 6, 7.")


def test_log_may_number_its_rows_and_date_them_apart():
    check = lp_calc.check_reversal(FAULTS / "reversal-with-dates.yaml")
    assert (check.permitted_from, check.findings, check.warnings) == (7, (), ())


@pytest.mark.parametrize(
    ("old", "new", "findings", "warnings"),
    [
        ("5;1.6.2026", "5;31.5.2026", ["time-going-back"], []),
        ("č.;", "Záznam událostí 1.6.2026\nč.;", [], []),
        ("č.;", "Stavědlo Lhota\nč.;", [], ["not-read"]),
        ("Se1-1K\n", "Se1-1K\nVytiskl:;Novák\n", [], ["not-read"]),
        ("Se1-1K\n", "Se1-1K\nporucha V5 v 10:01\n", ["not-read"], []),
        ("5;1.6", "výpadek záznamu\n5;1.6", ["not-read"], []),
        ("č.;", "stav;", ["unread-column"], []),
    ],
)
def test_text_beside_the_events(write, old, new, findings, warnings):
    text = (FAULTS / "reversal-with-dates.csv").read_text("utf-8")
    log = write("a.csv", text.replace(old, new))
    check = lp_calc.check_reversal(FAULTS / "reversal-with-dates.yaml", log)
    assert (codes(check.findings), codes(check.warnings)) == (findings, warnings)
    assert check.permitted_from == (None if findings else 7)


def test_checker_sees_the_logs_remarks_and_a_title_that_was_not_understood(write):
    text = (FAULTS / "reversal-with-dates.csv").read_text("utf-8")
    text = text.replace("název", "název;poznámka").replace("uvolněn;V2-3", "uvolněn;V2-3;reset")
    log = write("a.csv", f"Varianta B\n{text}")
    shown = flat(run("reversal", FAULTS / "reversal-with-dates.yaml", "--log", log).out)
    assert "reset" in shown and 'changes nothing: the title "Varianta B".' in shown
