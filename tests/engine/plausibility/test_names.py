"""Czech names against the layout."""

import pytest

from tests.engine.plausibility.stations import SOUND, odd, without
from tests.sketches import MAIN, SECOND, signal, switch
from tests.support import calculate, listed

TRACK, LETTER = "signal-track", "signal-letter"


@pytest.mark.parametrize(
    ("name", "kind", "meant"),
    [
        ("L2", "exit", "2"),
        ("S2a", "exit", "2"),
        ("Lc2", "route", "2"),
        ("2L", "entry", "2"),
        ("L1", "exit", None),
        ("1S", "entry", None),
        ("L", "entry", None),
        ("L4", "exit", None),
        ("L2", "block", None),
        ("L2", "entry", None),
        ("N2", "exit", None),
        ("L2-4", "exit", None),
    ],
)
def test_number_of_another_track(name, kind, meant):
    items = {"1": MAIN, "2": SECOND, "X": signal(name, 1, 10, kind)}
    assert odd(items) == ([("X", TRACK, name, "1", meant)] if meant else [])


@pytest.mark.parametrize(("track", "warned"), [("2a", False), ("22", True), ("Borek", True)])
def test_part_of_a_track_has_its_number(track, warned):
    own = f"track: {track}, from: 5, to: 15, line_speed: 72"
    assert bool(odd({"2": SECOND, "own": own, "X": signal("L2", track, 10)})) == warned


def test_names_are_read_within_their_place():
    members = [SECOND, signal("L2", 1, 10), signal("S2", 2, 9, direction="falling")]
    place = f"place: Borek, items: [{', '.join(f'{{{each}}}' for each in members)}]"
    assert odd({"1": MAIN, "B": place}) == [("B", TRACK, "Borek L2", "1", "Borek 2")]


def test_turned_signal_is_blamed_and_not_its_neighbours():
    turned = SOUND | {"L3": signal("L3", 3, 10.6, direction="falling")}
    assert odd(turned, LETTER) == [("L3", LETTER, "L3", "L")]


def test_wrong_letter():
    renamed = SOUND | {"S": signal("1L", 1, 11, "entry", "falling")}
    assert odd(renamed) == [("S", LETTER, "1L", "L1")]


def test_two_that_disagree_are_both_blamed():
    items = {"1": MAIN, "L": SOUND["L"], "X": signal("S1", 1, 10.6)}
    assert odd(items) == [("L", LETTER, "L", "S1"), ("X", LETTER, "S1", "L")]


def test_signals_that_are_all_called_s_are_not_czech():
    items = {"1": MAIN, "A": signal("S8", 1, 9, direction="falling"), "B": signal("S9", 1, 10)}
    assert (
        odd(items | {"E": signal("S", 1, 8, "entry"), "F": signal("E", 1, 11, "entry", "falling")})
        == []
    )


def test_next_station_may_count_its_directions_the_other_way():
    items = without(SOUND, "3", "V1", "V2", "L3", "S", "S1", "S3", "L")
    assert odd(items | {"N": signal("S", 1, 13, "entry")}) == []


def test_branch_whose_kilometres_run_against_the_line():
    items = [
        *SOUND.values(),
        "track: B, from: 0, line_speed: 36",
        switch("V3", 1, 10.8, 10.85, "to_track: B, continues_as: 5"),
        signal("2S", "B", 4.7, "entry", "rising"),
        "crossing: P1, track: B, at: 3, width: 6, approach_time: 30",
    ]
    assert calculate(listed("station", items)).warnings == ()


def test_entry_signal_may_stand_on_the_line_track_that_runs_into_its_number():
    items = {
        "T": "track: T, from: 1, to: 5, line_speed: 72",
        "1": "track: 1, from: 5, to: 15, line_speed: 72",
        "2": "track: 2, from: 5, to: 15, line_speed: 72",
        "joint": "km_change: 5, track: T, to_track: 1, continues_as: 5",
    }
    assert odd(items | {"L": signal("1L", "T", 4, "entry")}) == []
    assert odd(items | {"L": signal("2L", "T", 4, "entry")}) == [
        ("L", "signal-track", "2L", "T", "2")
    ]
