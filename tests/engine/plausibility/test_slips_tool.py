"""The figure of the evidence page, and the judge that it rests on."""

import re
from dataclasses import replace

import pytest

import lp_calc
from tests.sketches import LOOP, crossing
from tests.support import listed
from tools import slips


@pytest.mark.slow
@pytest.mark.parametrize("name", slips.DESIGNS)
def test_no_unsafe_slip_of_a_signal_passes_in_silence(name):
    """Only the slips that load with no warning are calculated, which keeps this fast."""
    right, silent = slips.items_of(slips.DATA / name), []
    for slip in slips.slips(right):
        try:
            if not slips.loaded(slip.items).warnings:
                silent.append((slip.name, slips.calculated(slip.items)))
        except lp_calc.InputError:
            continue
    control = slips.calculated(right)
    silent = [(name, result.settings) for name, result in silent if not result.warnings]
    assert [name for name, settings in silent if slips.is_unsafe(settings, right, control)] == []


@pytest.fixture(scope="module")
def station():
    return slips.items_of(slips.DATA / "station.yaml")


def test_each_signal_is_left_out_turned_and_moved_to_both_other_tracks(station):
    made = [each.name for each in slips.slips(station)]
    assert len(made) == 8 * 4
    assert made[:4] == ["L left out", "L turned", "L on track 2", "L on track 3"]


def test_judge_passes_the_right_settings_and_none_that_are_a_little_worse(station):
    control = slips.calculated(station)
    *others, last = settings = control.settings
    point, *points = last.proposed
    signal, *signals = sorted(last.signals, key=lambda each: not each.tn_s)
    assert not slips.is_unsafe(settings, station, control)
    for worse in (
        replace(last, proposed=(replace(point, delay_s=point.delay_s + 1), *points)),
        replace(last, proposed=(replace(point, km=point.km + 1), *points)),
        replace(last, proposed=tuple(points)),
        replace(last, signals=(replace(signal, tn_s=signal.tn_s - 1), *signals)),
        replace(last, signals=tuple(signals)),
    ):
        assert slips.is_unsafe([*others, worse], station, control)


def test_design_of_ones_own_is_judged_by_the_notices_that_an_error_adds(write, capsys):
    # Track 3 has no exit signal. Left out, turned or moved there, L1 leaves track 1 unprotected.
    file = write("own.yaml", listed("station", [*LOOP[:4], LOOP[5], crossing(10.803, 40)]))
    assert slips.main([str(file)]) == 0
    own, errors, _, unsafe, noticed, _ = re.findall(r"\| (\d+)", capsys.readouterr().out)
    assert (int(own) > 0, errors, unsafe, noticed) == (True, "3", "3", "3")
