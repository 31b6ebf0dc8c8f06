"""The recorded steps: each formula with its numbers, its value and its rounding."""

from fractions import Fraction

from lp_calc.engine.crossing.derivation import steps, timed_pieces, weigh_candidates
from tests.engine.crossing.layouts import spelled
from tests.engine.profile.entry_routes import ENTRY, EXIT, switch
from tests.support import RULES, crossing, route

LINE = "line_speed: 72, at: 5"  # 20 m/s
UP, AWAY = "rounded up", "rounded away from the crossing"


def steps_of(*items):
    return list(steps(route(*items).approaches[0].run))


def meanings(found):
    return [step.meaning.text() for step in found]


def test_one_speed():
    found = steps_of(LINE, crossing(10, 40.01))
    assert [spelled(step) for step in found] == [
        ("Lp", "tL × V / 3.6", "40.01 × 72 / 3.6", "m", 801, UP),
        ("km", "", "10 − 801 / 1000", "km", Fraction("9.199"), AWAY),
    ]
    assert meanings(found) == ["Approach length", "Strike-in point, Lp before the near edge"]


def test_several_speeds_with_both_delays():
    items = "strike_in: P1, at: 9", "signal: A, at: 9.8, kind: block", "line_speed: 36, at: 9.9"
    found = steps_of(LINE, *items, crossing(10, 40.5))
    assert [spelled(step) for step in found] == [
        (
            "Lp",
            "Σl + (tL − 3.6 × Σ(l / V)) × V / 3.6",
            "100 + (40.5 − 3.6 × (100 / 36)) × 72 / 3.6",
            "m",
            710,
            UP,
        ),
        ("km", "", "10 − 710 / 1000", "km", Fraction("9.29"), AWAY),
        (
            "tzv",
            "3.6 × Σ(l / V) − tL",
            "3.6 × (900 / 72 + 100 / 36) − 40.5",
            "s",
            14,
            "rounded down, at least 0",
        ),
        ("tn", "tL − t", "40.5 − 3.6 × (100 / 72 + 100 / 36)", "s", 26, "rounded up, at least 0"),
    ]
    assert meanings(found)[2:] == [
        "Warning delay",
        "Signal delay of A, where t is the running time from it",
    ]


def test_piece_in_which_tl_runs_out():
    run = route(LINE, "line_speed: 36, at: 9.9", crossing(10, 40.01)).approaches[0].run
    furthest, [whole] = timed_pieces(run)
    assert (furthest.length, furthest.speed, whole.length) == (Fraction("600.2"), 72, 100)


def test_point_past_the_edge_has_no_running_time():
    assert spelled(steps_of(LINE, "strike_in: P1, at: 10.001", crossing(10, 40))[-1])[2] == "0 − 40"


def test_signal_delay_from_rest():
    at = crossing(10, 60, ", start_acceleration: 0.5")
    signal, faster = "signal: A, at: 9.5, kind: block", "line_speed: 72, at: 9.644"
    step = steps_of("line_speed: 36, at: 5", signal, faster, at)[-1]
    assert meanings([step]) == ["Signal delay of A, where t is the time from rest at 0.5 m/s²"]
    assert spelled(step)[2] == (
        "60 − (√(2 × 100 / 0.5) + 3.6 × 44 / 36 + (√(2 × 400 / 0.5) − √(2 × 144 / 0.5)) "
        "+ 3.6 × 100 / 72)"
    )


def test_track_end():
    found = steps_of("line_speed: 72, at: 9.7", "buffer_stop: Z, at: 9.7", crossing(10, 40))
    assert [spelled(step) for step in found] == [("Lp", "", "300", "m", 300, UP)]
    assert meanings(found) == ["Approach length, up to the track's end"]


def test_point_is_counted_from_the_furthest_change_of_kilometrage():
    change = "km_change: 10.5, continues_as: 3, direction: rising"
    step = steps_of("line_speed: 72, at: 15", change, crossing(3.3, 40))[1]
    assert spelled(step)[2:5] == ("10.5 + (800 − 300) / 1000", "km", 11)
    assert meanings([step]) == ["Strike-in point, the rest of Lp before the change of kilometrage"]


def weighed(result, row, leg):
    run = result.approaches[row].run
    return [(w.candidate.speeds, w.lp) for w in weigh_candidates(run, run.profiles[leg], RULES)]


def test_each_candidate_gets_the_lp_that_it_would_give():
    switches = switch("V1", 10.1, 10.14, 36), switch("V2", 10.6, 10.64, 72)
    result = route("line_speed: 144, at: 5", ENTRY, *switches, crossing(10.64, 60), EXIT)
    # From A to B 54 s, 29 s or 52 s. The rest is run at 40 m/s.
    assert weighed(result, 0, 1) == [((36,), 780), ((36, 72), 1780), ((36, 72), 860)]
    assert weighed(result, 0, 0) == []
    short = route(
        "line_speed: 144, at: 9", ENTRY + ", restrictions: [36]", *switches, crossing(10.64, 60)
    )
    assert [lp for _, lp in weighed(short, 0, 1)] == [780, None, 860]


def test_candidates_keep_the_speed_before_the_signal_and_the_calling_on_caps():
    result = route(
        "line_speed: 144, at: 5",
        ENTRY + ", calling_on: true",
        "balise: B1, at: 10.1",
        "signal: L1, at: 10.5, kind: exit, signal_speed: 72",
        switch("V2", 10.7, 10.74, 36),
        crossing(10.74, 44),
    )
    # Calling-on: 4 s on V2, 30 s back to B1, 9 s to L, and 1 s at 40 m/s.
    assert [weighed(result, row, 2) for row in (0, 1)] == [[((36,), 1640)], [((36,), 780)]]


def test_candidate_that_ends_at_the_next_signal_sets_the_speed_behind_it():
    result = route(
        "line_speed: 144, at: 5",
        ENTRY,
        switch("V1", 10.1, 10.14, 36),
        switch("V2", 10.6, 10.64, 72),
        "signal: L1, at: 10.64, kind: exit, calling_on: true",
        "balise: B9, at: 10.7",
        switch("V3", 10.84, 10.88, 36),
        crossing(10.88, 60),
    )
    # From L1 on, 240 m take 24 s behind one restriction, 14 s behind two, and 12.9 s called on.
    assert [lp for _, lp in weighed(result, 0, 1)] == [600, 1460, 720]
    assert weighed(result, 1, 1)[0] == ((36,), 711)


def test_candidate_of_a_path_that_begins_at_its_signal_has_the_allowed_speed_up_to_a():
    slow_end = EXIT, "line_speed: 36, at: 13", "marker: M, at: 14"
    items = ENTRY, switch("V1", 10.1, 10.14, 36), crossing(10.14, 6), *slow_end
    # 4 s on V1, and 2 s at 40 m/s.
    assert weighed(route("line_speed: 144, at: 10", *items), 0, 0) == [((36,), 120)]
