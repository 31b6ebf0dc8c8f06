"""The reversal file and its log: a misspelt name must not pass for a section that stays clear."""

import pytest

import lp_calc
from tests.support import DATA, errors_of, texts

RELEASED = DATA / "reversal-released.yaml"
LAST_EVENT = '{unlocked: Se1-1K, time: "10:01:56"}'
SIGNAL = "in_front: V2-3\n  behind: V1"
BETWEEN = "\n  between: [{section: X, place: throat}]"


@pytest.fixture
def changed(write):
    def checked(old, new):
        text = RELEASED.read_text("utf-8")
        assert old in text
        return lp_calc.check_reversal(write("a.yaml", text.replace(old, new)))

    return checked


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        (LAST_EVENT, "{cleared: V55}", '29: error [unknown-name]: cleared: "V55" is unknown. Did'),
        (LAST_EVENT, "{route_cancelled: Se1-1K}", "29: error [unknown-name]: route_cancelled:"),
        ("occupied: [1K]", "occupied: [2K]", '20: error [unknown-name]: occupied: "2K"'),
        ("second_route: Se3-1L", "second_route: Se1-1K", '"Se1-1K" is already used on line 7'),
        ("section: V5", "section: V1", "13: error [repeated-name]"),
        ("second_route:", "log: a.csv\nsecond_route:", "a.yaml:5: error [one-of]: a.yaml needs"),
        (SIGNAL, "in_front: V5\n  behind: V1", "15: error [signal-place]: Se3 must stand"),
        (SIGNAL, "in_front: V1\n  behind: V5", "15: error [signal-place]"),
        (SIGNAL, "in_front: X\n  behind: V5", "15: error [signal-place]"),
        (SIGNAL, SIGNAL + BETWEEN, "15: error [signal-place]"),
        (SIGNAL, "in_front: V1\n  behind: W" + BETWEEN.replace("X", "V1"), "[repeated-name]"),
    ],
)
def test_error_names_its_line(changed, old, new, error):
    assert error in "\n".join(texts(errors_of(changed, old, new)))


def test_events_may_name_other_sections(changed):
    result = changed("events:", "other_sections: [9K]\nevents:\n  - {occupied: 9K}")
    assert result.permitted_from == 8


def test_file_with_no_name_goes_by_its_own(changed):
    assert changed("name: Reversal at Se3, released in time", "").move.name == "a.yaml"


@pytest.mark.parametrize(
    ("log", "errors"),
    [
        ("event,name\nparked,V1\noccupied,\n", ['"parked" is not a value of "event"', '"name"']),
        ("event,time\noccupied,10:00\n", ['"event" and "name"']),
    ],
)
def test_faulty_log(write, log, errors):
    found = texts(errors_of(lp_calc.check_reversal, RELEASED, write("a.csv", log)))
    assert [part in text for part, text in zip(errors, found, strict=True)] == [True] * len(errors)


def test_both_sources_of_events_are_named(changed):
    [error] = errors_of(changed, "second_route:", "log: a.csv\nsecond_route:")
    assert error.text().endswith("needs exactly one of: events, log.")


def test_second_route_with_the_firsts_name_is_refused_at_its_own_line(changed):
    error, *_ = errors_of(changed, "second_route: Se3-1L", "second_route: Se1-1K")
    lines = RELEASED.read_text("utf-8").splitlines()
    assert lines[error.where.line - 1].startswith("second_route:")


@pytest.mark.parametrize(
    ("headings", "first", "second", "findings"),
    [
        ("čas", "10:00:02", "9:59:58", [("time-going-back", 3)]),
        ("čas", "9:59:58", "10:00:02", []),
        ("datum a čas", "1.6.2026 10:00", "1.6.2026 9:59", [("time-going-back", 3)]),
        ("stav", "1", "neplatný", [("unread-column", 1)]),
        ("stav", "", "", []),
        ("poznámka", "a", "b", []),
        ("Remarks", "a", "b", []),
        ("#stav", "1", "0", []),
    ],
)
def test_nothing_in_a_log_is_passed_over_in_silence(write, headings, first, second, findings):
    log = write("a.csv", f"událost;název;{headings}\nobsazen;V1;{first}\nobsazen;V2-3;{second}\n")
    found = lp_calc.check_reversal(RELEASED, log).findings
    assert [(each.code, each.where.line) for each in found] == findings
