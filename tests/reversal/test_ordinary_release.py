"""Which sections of the route of moves.py may be unlocked without the two phases."""

import pytest

from tests.reversal.moves import ARRIVES
from tests.support import codes


def test_section_that_the_move_has_passed_releases_as_usual(check):
    assert check(f"{ARRIVES}, unlocked A").findings == ()


AT_C = "in_front: C, behind: B"
PASSES_B = f"{ARRIVES}, occupied C, cleared B"


@pytest.mark.parametrize(
    "events",
    [
        "occupied A, unlocked B",  # never entered
        "occupied A, occupied B, unlocked A",  # not left
        "occupied A, cleared A, unlocked A",  # the move did not run on
        "occupied A, occupied B, occupied C, cleared B, unlocked B",  # its tail is still on A
        f"{ARRIVES}, occupied A, unlocked A",
        f"{ARRIVES}, occupied A, cleared B, cleared A, unlocked A",
        f"{ARRIVES}, route_set R1, unlocked A",
        "occupied A, route_set R1, occupied B, cleared A, unlocked A",
        f"{ARRIVES}, fault A, unlocked A",
        f"{ARRIVES}, fault R1, unlocked A",
    ],
)
def test_section_that_the_move_has_not_entered_and_left_stays_locked(check, events):
    [finding] = check(events, signal=AT_C).findings
    assert (finding.code, finding.where.line) == ("unlocked-too-early", 6)
    assert finding.text().endswith("that the move has entered and left, and no fault.")


@pytest.mark.parametrize(
    ("events", "occupied"),
    [
        (f"{PASSES_B}, unlocked A, unlocked B", ""),
        (f"{PASSES_B}, route_set R2, unlocked B", ""),
        (f"{PASSES_B}, fault B, fault_cleared B, fault D, unlocked B", ""),
        (f"{PASSES_B}, occupied A, unlocked B", ""),
        ("occupied B, cleared A, unlocked A", "A"),
        (f"{PASSES_B}, route_set R2, occupied B, aspect_ended Se, cleared C, unlocked B", ""),
    ],
)
def test_section_behind_the_signal_releases_once_left_or_permitted(check, events, occupied):
    assert check(events, signal=AT_C, occupied=occupied).findings == ()


@pytest.mark.parametrize("before", ["", f"{ARRIVES}, occupied A, cleared B, cleared A, "])
def test_section_that_clears_without_being_occupied_was_not_left(check, before):
    found = check(f"{before}occupied B, cleared A, unlocked A", signal=AT_C).findings
    assert codes(found) == ["unlocked-too-early", "log-contradicts"]


def test_last_section_before_the_destination_releases_though_another_train_follows(check):
    events = f"{PASSES_B}, occupied A, occupied D, cleared C, unlocked C"
    assert check(events, signal="in_front: D, behind: C").findings == ()


def test_section_past_the_signal_needs_both_phases_though_the_move_ran_on(check):
    [finding] = check(f"{PASSES_B}, unlocked B").findings
    assert finding.message.text() == (
        "Event 6: B was unlocked too early. Missing: 1a (a second route is set from a qualifying "
        "signal), 1b (the section in front of the signal is occupied)."
    )
    assert codes(check(f"{ARRIVES}, unlocked D", kind="shunting").findings) == [finding.code]


def test_what_is_not_of_the_first_route_may_be_unlocked(check):
    signal = "in_front: X, behind: W, between: [{section: X, place: throat}]"
    assert check("occupied A, unlocked W, route_set R2, unlocked R2", signal=signal).findings == ()
    assert len(check("occupied A, unlocked X", signal=signal).findings) == 1
