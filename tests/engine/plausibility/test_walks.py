"""What a train meets from a spot."""

from lp_calc.engine.model.station import Spot
from lp_calc.engine.plausibility.walks import walk
from tests.engine.plausibility.stations import SOUND
from tests.sketches import MAIN, SECOND, design, ladder, signal, switch


def runs(items, spot, **options):
    return [
        (
            run.track.name,
            run.start.at,
            run.end.at,
            run.distance,
            run.reach,
            run.ahead and run.ahead.name,
            run.edge and run.edge.name,
        )
        for run in walk(design(*items).layout, Spot(*spot), **options)
    ]


def test_runs_end_at_a_facing_signal_or_the_opposite_entry_signal():
    assert runs(SOUND.values(), ("1", 10000, 1), leaving=True) == [
        ("1", 10000, 10600, 0, 600, "L1", None),
        ("3", 10100, 10600, 100, 600, "L3", None),
    ]
    assert runs(SOUND.values(), ("3", 10200, -1), leaving=True) == [
        ("3", 10200, 10100, 0, 100, None, None),
        ("1", 10100, 10000, 100, 200, None, "L"),
    ]


def test_signal_at_the_spot_counts_unless_the_train_is_leaving_it():
    assert runs(SOUND.values(), ("1", 10000, 1)) == [("1", 10000, 10000, 0, 0, "L", None)]


def test_signal_at_the_joint_that_a_train_arrives_by_is_met():
    items = SOUND | {"X": signal("X", 1, 10.7, "route")}
    assert runs(items.values(), ("3", 10600, 1), leaving=True)[-1][-2] == "X"


def test_switch_at_a_signal_lies_behind_it():
    for kind, direction in (("entry", "rising"), ("entry", "falling")):
        items = SOUND | {"L": signal("L", 1, 10.1, kind, direction)}
        assert [run[0] for run in runs(items.values(), ("1", 9000, 1))] == ["1"]


def test_switch_one_metre_behind_a_signal_is_not_reached():
    items = SOUND | {"L": signal("L", 1, 10.099, "entry")}
    assert len(runs(items.values(), ("1", 9000, 1))) == 1


def test_of_signals_back_to_back_the_opposite_one_comes_first():
    for name in ("A", "Z"):
        items = MAIN, signal("S", 1, 11, "entry", "falling"), signal(name, 1, 11, "block")
        assert runs(items, ("1", 9000, 1)) == [("1", 9000, 11000, 0, 2000, None, "S")]


def test_ladder_costs_its_length():
    assert len(runs([MAIN, SECOND, *ladder(20, 6)], ("1", 5000, 1))) == 1 + 2 * 20


def test_joints_that_touch_are_both_passed():
    items = [*SOUND.values(), "track: B, to: 12, line_speed: 36", switch("V3", 1, 10.7, 10.75, "B")]
    assert [run[0] for run in runs(items, ("3", 10610, 1))] == ["3", "1", "B"]


def test_slip_is_not_left_again_by_its_other_curve():
    slip = (
        "slip: V, track: 1, fouling_1: 10, fouling_2: 10.06, speed: 36, from_track: 2, to_track: 2"
    )
    assert [run[:2] for run in runs([MAIN, SECOND, slip], ("1", 9000, 1))] == [
        ("1", 9000),
        ("2", 10030),
    ]
