"""The reversal check in the terminal and as JSON."""

import re

from tests.support import DATA, flat, run

RELEASED, EARLY = DATA / "reversal-released.yaml", DATA / "reversal-too-early.yaml"


def shown(*arguments):
    return flat(re.sub(r"(?m)^[-= ]+$", "", run("reversal", *arguments).out))


def test_timeline_marks_both_phases():
    assert shown(RELEASED) == flat("""
        Release of a partly travelled route: Reversal at Se3, released in time
        The place of Se3 qualifies under aa): it stands inside the first route.
        No.  Time      Event                        State after it
          1  10:00:05  V1 occupied                  locked, missing 1a, 1b, 1c
          2  10:00:20  V2-3 occupied                locked, missing 1a, 1c
          3  10:00:31  V1 cleared                   locked, missing 1a
          4  10:01:10  route Se3-1L set             PHASE 1 HOLDS, locked, missing 2a, 2b, 2c
          5  10:01:40  V1 occupied                  locked, missing 2a, 2c
          6  10:01:42  proceed aspect of Se3 ended  locked, missing 2a
          7  10:01:55  V2-3 cleared                 PHASE 2 HOLDS, unlocking permitted
          8  10:01:56  Se1-1K unlocked              unlocking permitted
        Phase 1 held at event 4 and phase 2 at event 7. Unlocking is permitted from event 7.
        Checked against letter 47309/2018-SZDC-GR-O14. Where it is silent, the route stays locked.
    """)


def test_what_is_missing_at_the_unlocking():
    assert "At event 7 unlocking is not permitted. Still missing: 2a (all sections" in shown(EARLY)
    assert "Findings: 1" in shown(EARLY)


def test_signal_that_does_not_qualify(write):
    text = RELEASED.read_text("utf-8").replace("in_front: V2-3", "in_front: X")
    file = write("a.yaml", text.replace("behind: V1", "behind: 1K"))
    assert "The place of Se3 does not qualify: it stands at the first route's end," in shown(file)
    assert run("reversal", file, "--json").json["place"]["qualifies"] is False


def test_loss_of_shunt_in_a_log_with_no_times(write):
    arrives = "occupied,V1 occupied,V2-3 cleared,V1"
    events = f"{arrives} route_set,Se3-1L cleared,V2-3 occupied,V2-3".replace(" ", "\n")
    log = write("a.csv", f"event,name\n{events}\n")
    assert "6 V2-3 occupied had lost its shunt, locked," in shown(RELEASED, "--log", log)
    outcome = run("reversal", RELEASED, "--log", log, "--json")
    assert [each["loss_of_shunt"] for each in outcome.json["timeline"]] == [False] * 5 + [True]
    assert "a.csv:7: warning [loss-of-shunt]: Event 6: V2-3 is occupied again" in outcome.err


def test_json():
    data = run("reversal", EARLY, "--json").json
    assert [each["line"] for each in data.pop("findings")] == [8]
    assert data.pop("timeline")[3] == {
        "number": 4,
        "time": "10:01:10",
        "event": "route_set",
        "name": "Se3-1L",
        "phases_complete": 1,
        "missing": ["2a", "2b", "2c"],
        "loss_of_shunt": False,
    }
    assert data == {
        "log_in_doubt": False,
        "format": 1,
        "name": "Reversal at Se3, released too early",
        "place": {"qualifies": True, "clause": "aa", "reason": "it stands inside the first route"},
        "first_phase_at": 4,
        "permitted_from": None,
        "missing": ["2a"],
        "warnings": [],
        "unconfirmed": [],
    }
