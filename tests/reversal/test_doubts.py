"""A log that cannot be trusted gives no pass."""

import pytest

import lp_calc
from lp_calc.core.notices import Where
from lp_calc.reversal.move import Event
from lp_calc.reversal.times import times_in_doubt
from tests.reading.parsing.sheets import workbook
from tests.reversal.moves import ARRIVES, REVERSES, WHOLE
from tests.support import DATA, ROOT, codes, flat, run

FAULTS = ROOT / "tests" / "reversal" / "faults"
RELEASED = DATA / "reversal-released.yaml"


@pytest.mark.parametrize(
    ("name", "code", "line"),
    [
        ("never-occupied", "log-contradicts", 22),
        ("fault-unseen", "log-contradicts", 22),
        ("second-unlocked", "unlocked-too-early", 22),
    ],
)
def test_file_that_release_1_1_permitted(name, code, line):
    outcome = run("reversal", FAULTS / f"reversal-{name}.yaml", "--json")
    assert (outcome.status, outcome.json["permitted_from"]) == (1, None)
    assert [(each["code"], each["line"]) for each in outcome.json["findings"]] == [(code, line)]
    assert outcome.json["log_in_doubt"] == (code == "log-contradicts")


def test_text_gives_no_permission_from_a_log_in_doubt():
    text = flat(run("reversal", FAULTS / "reversal-never-occupied.yaml").out)
    assert "The log or the file is in doubt, so" in text and "no verdict" in text
    assert "unlocking permitted" not in text and "permitted from" not in text


@pytest.mark.parametrize(
    ("events", "said"),
    [
        ("cleared C", '1, "C cleared", cannot follow without "C occupied"'),
        ("occupied C, cleared C, cleared C", '3, "C cleared", cannot follow without "C occupied"'),
        ("occupied A", '2, "A occupied", cannot follow without "A cleared"'),
        ("fault_cleared C", '1, "fault of C cleared", cannot follow without "fault of C"'),
        ("fault C, fault C, fault_cleared C", 'without "fault of C cleared"'),
        ("route_cancelled R2", 'without "route R2 set"'),
        ("route_set R2", '5, "route R2 set", cannot follow without "route R2 cancelled"'),
        ("aspect_ended Se", 'cannot follow without "route R2 set"'),
        ("unlocked R2", 'without "route R2 set"'),
        ("route_set R2, aspect_ended Se, route_set R2", 'without "route R2 cancelled"'),
        ("route_set R2, unlocked R2, occupied A", 'without "A cleared"'),
    ],
)
def test_event_that_cannot_follow(check, events, said):
    result = check(f"{events}, {WHOLE}, unlocked R1")
    [finding] = result.findings
    assert (finding.code, said in finding.text()) == ("log-contradicts", True)
    assert {each.permitted_from for each in (*result.timeline, result.outcome)} == {None}


@pytest.mark.parametrize(
    "events",
    [
        "route_set R1, route_set R1",
        "fault C, fault_cleared C, fault C, fault_cleared C",
        "route_set R2, route_cancelled R2",
        "route_set R2, aspect_ended Se",
        "route_set R2, unlocked R2, fault C, fault_cleared C",
        "route_set R2, unlocked R2, route_cancelled R2",
    ],
)
def test_events_that_can_follow(check, events):
    assert check(f"{events}, {WHOLE}, unlocked R1").findings == ()


def test_what_is_occupied_at_first_may_clear_but_not_be_occupied(check):
    assert check("cleared C", occupied="C").findings == ()
    assert codes(check("occupied C", occupied="C").findings) == ["log-contradicts"]


@pytest.mark.parametrize(
    ("events", "permitted_from"),
    [
        (f"{ARRIVES}, route_set R2, unlocked R2, {REVERSES}", None),
        (f"{ARRIVES}, route_set R2, occupied A, aspect_ended Se, unlocked R2, cleared B", None),
        (f"{ARRIVES}, route_set R2, unlocked R2, route_set R2, {REVERSES}", 9),
        (f"{WHOLE}, cleared A, unlocked R2", 7),
        (f"{WHOLE}, unlocked R2, occupied C, cleared C", None),
    ],
)
def test_second_route_must_stay_locked_until_phase_2(check, events, permitted_from):
    assert check(f"{events}, unlocked R1").permitted_from == permitted_from


def test_unlocking_the_second_routes_first_section_unlocks_that_route(check):
    events = "occupied A, route_set R2, unlocked X, occupied X, aspect_ended Se, cleared A"
    assert check(events, signal="in_front: A, behind: X").outcome.phase == 0


BACK, MIXED = "time-going-back", "times-not-comparable"


@pytest.mark.parametrize(
    ("first", "second", "code"),
    [
        ("10:01:55", "10:01:54", BACK),
        ("10:01:55", "10:01:55", None),
        ("10:01:55", "10:01", None),
        ("10:01:55", "10:00", BACK),
        ("10:01", "10:00:59", BACK),
        ("10:01:55,5", "10:01:55.45", BACK),
        ("10:01:55.45", "10:01:55.5", None),
        ("10.01.55", "10:01:54", BACK),
        ("23:59:59", "0:00:01", BACK),
        ("31.5.2026 23:59", "1. 6. 2026 0:01", None),
        ("31.12.2026 23:59", "2027-01-01T00:01", None),
        ("2.6.2026 9:00", "2026-06-01 10:00", BACK),
        ("2026-06-01T10:00Z", "2026-06-01T10:01Z", None),
        ("2026-06-01T10:00Z", "2026-06-01T10:01+02:00", MIXED),
        ("10:00Z", "10:01", MIXED),
        ("1.6.2026 10:00", "10:01", MIXED),
        ("1/6/26 10:00", "1/6/26 9:59", BACK),
        ("1/6/26 10:00", "2/6/26 10:01", MIXED),
        ("9,5", "10 s", None),
        ("10.5", "10.25", BACK),
        ("10:00", "36060", MIXED),
        ("ráno", "večer", MIXED),
        ("", "10:00", None),
    ],
)
def test_times_must_bear_out_the_order(write, first, second, code):
    log = write("a.csv", f"time [h];event;name\n{first};occupied;V1\n{second};occupied;V2-3\n")
    found = lp_calc.check_reversal(RELEASED, log).findings
    assert [(each.code, each.where.line) for each in found] == [(code, 3)] * bool(code)
    assert all(0 <= (text := f.message.text()).find(second) < text.rfind(first) for f in found)


def test_event_above_the_headings_or_beside_them(write):
    above = write("a.csv", "occupied,V5\nevent,name\noccupied,V1\n")
    beside = write("a.xlsx", workbook([["event", "name"], ["occupied", "V1", "porucha"]]))
    for log, code in ((above, "rows-above-headings"), (beside, "unheaded-cells")):
        result = lp_calc.check_reversal(RELEASED, log)
        assert (codes(result.findings), result.warnings) == ([code], ())


@pytest.mark.parametrize(
    ("events", "permitted"),
    [
        ("unlocked A, route_set R2", True),
        ("route_set R2, unlocked A", True),
        ("unlocked A, route_set R2, unlocked A", False),
    ],
)
def test_second_unlocking_of_the_section_behind_is_the_second_routes(check, events, permitted):
    assert (check(f"{ARRIVES}, {events}, {REVERSES}, unlocked R1").findings == ()) == permitted


@pytest.mark.parametrize(("last", "found"), [("10:01:42", ["time-going-back"]), ("10:01:56", [])])
def test_time_in_whole_minutes_hides_no_step_back(last, found):
    events = [Event("occupied", "A", Where("a"), time) for time in ("10:01:55", "10:01", last)]
    assert codes(times_in_doubt(events)) == found


def test_event_with_no_time_hides_no_step_back():
    events = [Event("occupied", "A", Where("a"), time) for time in ("10:02", None, "10:01")]
    assert codes(times_in_doubt(events)) == ["time-going-back"]
