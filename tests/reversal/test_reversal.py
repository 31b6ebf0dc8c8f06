"""Letter 47309/2018-SZDC-GR-O14: the two phases, on the route of moves.py."""

import pytest

from tests.reversal.moves import ARRIVES, REVERSES, WHOLE
from tests.support import DATA, ROOT, codes, run


def test_both_phases_in_order_permit_unlocking(check):
    result = check(f"{WHOLE}, unlocked R1")
    assert (result.place.clause, result.outcome.first_phase_at, result.permitted_from) == (
        "aa",
        4,
        7,
    )
    assert result.findings == ()


@pytest.mark.parametrize(
    ("events", "missing"),
    [
        (ARRIVES, "1a"),
        ("occupied A, cleared A, route_set R2", "1b"),
        ("occupied A, occupied B, route_set R2", "1c"),
        (f"{ARRIVES}, fault R1, route_set R2", "1d"),
        (f"{ARRIVES}, route_set R2, occupied A, aspect_ended Se", "2a"),
        (f"{ARRIVES}, occupied D, route_set R2, {REVERSES}", "2a"),
        (f"{ARRIVES}, route_set R2, aspect_ended Se, cleared B", "2b"),
        (f"{ARRIVES}, route_set R2, occupied A, cleared B", "2c"),
    ],
)
def test_each_condition_alone_keeps_the_route_locked(check, events, missing):
    result = check(f"{events}, unlocked R1")
    assert (result.outcome.missing, result.permitted_from) == ((missing,), None)
    assert codes(result.findings) == ["unlocked-too-early"]


def test_first_route_that_no_move_has_entered_is_not_being_released(check):
    signal = "in_front: X, behind: W, between: [{section: X, place: throat}]"
    for events in ("occupied X", "occupied X, occupied A, route_set R1"):
        assert check(f"{events}, route_set R2", signal=signal).outcome.missing == ("1d",)


def test_destination_of_a_shunting_route_is_exempt(check):
    assert check(WHOLE, kind="shunting", occupied="D").permitted_from == 7
    assert check(WHOLE, kind="train", occupied="D").permitted_from is None
    assert check(WHOLE, kind="shunting", occupied="C").permitted_from is None


def test_signal_level_with_the_routes_start(check):
    events = "occupied A, cleared X, route_set R2, occupied X, aspect_ended Se, cleared A"
    result = check(events, signal="in_front: A, behind: X", occupied="X")
    assert (result.place.clause, result.permitted_from) == ("ab", 6)
    assert result.place.reason.text() == "it is level with the signal at the first route's start"


COUNTERS = dict.fromkeys("ABCD", "axle_counter")


@pytest.mark.parametrize(
    ("between", "sections", "kind", "clause"),
    [
        ("throat", {}, "train", "ac"),
        ("station_track", {}, "train", "ac"),
        ("line", {}, "train", None),
        ("throat, switches: true", {}, "train", None),
        ("throat", {"B": "track_circuit, switches: true"}, "train", None),
        ("throat", {"B": "track_circuit, derailers: true"}, "train", None),
        ("throat", {"B": "axle_counter, crossing: true"}, "train", None),
        ("throat", {**COUNTERS, "B": "axle_counter, switches: true"}, "train", "ac"),
        ("throat", {**COUNTERS, "D": "track_circuit, switches: true"}, "train", None),
        ("throat", {**COUNTERS, "D": "track_circuit, switches: true"}, "shunting", "ac"),
    ],
)
def test_signal_before_the_route(check, between, sections, kind, clause):
    between += "" if "switches" in between else ", switches: false"
    signal = f"in_front: X, behind: W, between: [{{section: X, place: {between}}}]"
    plain = "track_circuit, switches: false, derailers: false, crossing: false"
    sections = dict.fromkeys("ABCD", plain) | sections
    events = "occupied A, route_set R2, occupied W, aspect_ended Se, cleared A, cleared X"
    result = check(events, kind, signal, "X", **sections)
    assert (result.place.clause, result.permitted_from) == (clause, 6 if clause else None)


@pytest.mark.parametrize(
    ("between", "sections", "reason"),
    [
        ("throat", COUNTERS, "whose sections to be cleared all have axle counters"),
        ("throat", {}, "no controlled switch, derailer or crossing is stated"),
        ("throat", {"B": "track_circuit, switches: true"}, "crossing (B) needs axle counters"),
        ("line", {}, "neither switchless throat nor a station track"),
        ("throat}, {section: Y, place: station_track", {}, "neither switchless throat nor"),
    ],
)
def test_place_before_the_route_gives_its_reason(check, between, sections, reason):
    signal = f"in_front: X, behind: W, between: [{{section: X, place: {between}}}]"
    assert reason in check("occupied A", signal=signal, **sections).place.reason.text()


def test_signal_at_the_routes_end_does_not_qualify(check):
    assert check("occupied D", signal="in_front: E, behind: D").place.clause is None


def test_phases_in_the_wrong_order_never_permit(check):
    # Phase 2 holds at the second event and phase 1 at the last.
    result = check("occupied A, aspect_ended Se, occupied B, cleared A, route_set R2")
    assert [moment.permitted_from for moment in result.timeline] == [None] * 5
    assert [moment.first_phase_at for moment in result.timeline] == [None] * 4 + [5]
    assert result.outcome.phase == 1


@pytest.mark.parametrize(
    "events",
    [
        f"{ARRIVES}, route_set R2, cleared B, unlocked R1, occupied B",
        f"{WHOLE}, unlocked R1, occupied B",
        f"{WHOLE}, occupied B, unlocked R1",
        f"{WHOLE}, cleared A, unlocked R1, occupied A, occupied B",
        f"{ARRIVES}, occupied C, cleared C, route_set R2, {REVERSES}, unlocked R1, occupied C",
        f"{ARRIVES}, route_set R2, cleared B, occupied A, aspect_ended Se, unlocked R1, occupied B",
    ],
)
def test_momentary_loss_of_shunt_never_permits(check, events):
    result = check(events)
    assert all(moment.permitted_from is None for moment in result.timeline)
    assert (codes(result.findings), codes(result.warnings)) == (
        ["unlocked-too-early"],
        ["loss-of-shunt"],
    )


def test_true_clearing_after_a_loss_of_shunt_permits(check):
    assert check(f"{WHOLE}, occupied B, cleared B, unlocked R1").permitted_from == 9


def test_later_move_is_no_loss_of_shunt(check):
    assert check(f"{WHOLE}, unlocked R1, cleared A, occupied B").findings == ()


@pytest.mark.parametrize(
    "between",
    ["fault R1", "fault R1, occupied A, fault_cleared R1", "route_cancelled R2", "route_set R1"],
)
def test_route_stays_locked_where_the_letter_is_silent(check, between):
    assert check(f"{ARRIVES}, route_set R2, {between}, {REVERSES}").permitted_from is None


def test_each_fault_is_cleared_by_itself(check):
    faults = "fault C, fault R1, fault_cleared C"
    assert check(f"{faults}, {WHOLE}").permitted_from is None
    assert check(f"{faults}, fault_cleared R1, {WHOLE}").permitted_from == 11


def test_move_that_runs_on_and_comes_back_has_lost_no_shunt(check):
    result = check(
        f"{ARRIVES}, occupied C, cleared B, occupied B, cleared C, route_set R2, {REVERSES}"
    )
    assert (result.permitted_from, result.warnings) == (11, ())


def test_new_first_route_clears_no_fault(check):
    assert check(f"fault C, route_set R1, {WHOLE}").permitted_from is None


def test_section_that_is_occupied_withdraws_the_permission(check):
    assert codes(check(f"{WHOLE}, occupied C, unlocked R1").findings) == ["unlocked-too-early"]


@pytest.mark.parametrize("later", ["cleared A", "cleared A, occupied A"])
def test_permission_stands_when_the_move_runs_on(check, later):
    outcome = check(f"{WHOLE}, {later}, unlocked R1").outcome
    assert (outcome.permitted_from, outcome.phase, outcome.missing) == (7, 2, ())


@pytest.mark.parametrize("later", ["route_set R1, occupied B", "occupied C, cleared C, occupied C"])
def test_what_follows_casts_no_doubt_on_the_unlocking(check, later):
    assert check(f"{WHOLE}, unlocked R1, {later}").findings == ()


def test_loss_of_shunt_from_before_the_move_arrived(check):
    result = check(f"occupied C, cleared C, {WHOLE}, occupied C")
    assert {moment.permitted_from for moment in result.timeline} == {None}


@pytest.mark.parametrize("event", ["route_cancelled R2", "route_set R1"])
def test_cancelled_second_route_or_new_first_route_withdraws_the_permission(check, event):
    assert check(WHOLE).timeline[-1].permitted_from == 7
    assert check(f"{WHOLE}, {event}").timeline[-1].permitted_from is None


def test_fault_withdraws_the_permission(check):
    assert codes(check(f"{WHOLE}, fault R1, unlocked C").findings) == ["unlocked-too-early"]


@pytest.mark.parametrize(
    ("kind", "occupied", "phase"), [("shunting", "D", 0), ("shunting", "C", 1), ("train", "D", 1)]
)
def test_wagons_on_the_destination_are_not_the_move(check, kind, occupied, phase):
    signal = "in_front: X, behind: W, between: [{section: X, place: throat}]"
    assert check("route_set R2", kind, signal, f"X, {occupied}").outcome.phase == phase


def test_move_may_stand_on_the_destination_in_front_of_the_signal(check):
    signal, arrives = "in_front: D, behind: C", "occupied A, occupied D, cleared A"
    assert check(f"{arrives}, route_set R2", "shunting", signal).outcome.phase == 1
    # What stands there from the start may be wagons.
    assert check("route_set R2", "shunting", signal, "D").outcome.missing == ("1d",)


def test_occupied_and_untravelled_sections_unlocked():
    outcome = run("reversal", ROOT / "tests/faults/rules/reversal-untravelled.yaml", "--json")
    found = [(each["line"], each["message"].split(".")[0]) for each in outcome.json["findings"]]
    assert (outcome.status, found) == (
        1,
        [(14, "Event 2: V2-3 was unlocked too early"), (15, "Event 3: V1 was unlocked too early")],
    )


def test_examples():
    released, early = (
        run("reversal", DATA / f"reversal-{name}.yaml", "--json")
        for name in ("released", "too-early")
    )
    assert (released.status, released.json["permitted_from"]) == (0, 7)
    assert (early.status, early.json["missing"]) == (1, ["2a"])
    assert "reversal-too-early.csv:8: finding [unlocked-too-early]" in early.err


def test_czech_log_in_place_of_the_files_own_events(write):
    log = write(
        "záznam.csv",
        "Záznam\nČas;Událost;Název\n10:00;Obsazen;V1\n10:01;závěr zrušen;Se1-1K\n".encode("cp1250"),
    )
    outcome = run("reversal", DATA / "reversal-released.yaml", "--log", log, "--lang", "cs")
    assert (outcome.status, "byl zrušen předčasně" in outcome.err) == (1, True)
