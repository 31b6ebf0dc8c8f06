"""The figure of the evidence page, and the judge that it rests on."""

from dataclasses import replace

import pytest

import lp_calc
from tools import slips


@pytest.mark.slow
@pytest.mark.parametrize("name", slips.DESIGNS)
def test_no_unsafe_slip_of_a_signal_passes_in_silence(name):
    """Only the slips that load with no warning are calculated, which keeps this fast."""
    right, silent = slips.items_of(slips.DATA / name), []
    for slip in slips.slips(right):
        try:
            if not slips.loaded(slip.items).warnings:
                silent.append((slip.name, slips.proposed(slip.items)))
        except lp_calc.InputError:
            continue
    assert [n for n, p in silent if not p.warnings and slips.is_unsafe(p.settings, right)] == []


@pytest.fixture(scope="module")
def station():
    return slips.items_of(slips.DATA / "station.yaml")


def test_each_signal_is_left_out_turned_and_moved_to_both_other_tracks(station):
    made = [each.name for each in slips.slips(station)]
    assert len(made) == 8 * 4
    assert made[:4] == ["L left out", "L turned", "L on track 2", "L on track 3"]


def test_judge_passes_the_right_settings_and_none_that_are_a_little_worse(station):
    *others, last = settings = slips.proposed(station).settings
    point, *points = last.points
    signal, *signals = sorted(last.signals, key=lambda each: not each.tn_s)
    assert not slips.is_unsafe(settings, station)
    for worse in (
        replace(last, points=(replace(point, delay_s=point.delay_s + 1), *points)),
        replace(last, points=(replace(point, km=point.km + 1), *points)),
        replace(last, points=tuple(points)),
        replace(last, signals=(replace(signal, tn_s=signal.tn_s - 1), *signals)),
        replace(last, signals=tuple(signals)),
    ):
        assert slips.is_unsafe([*others, worse], station)
