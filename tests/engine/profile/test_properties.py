"""What holds for any route."""

from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import assume, given

from tests.generated_routes import SIGNAL, START, samples
from tests.support import calculate


def by_metre(pieces):
    return {START + at: piece.speed for piece in pieces for at in range(piece.start, piece.end)}


def time_over(speeds):
    return sum(Fraction(18 * metres, 5 * speed) for speed, metres in Counter(speeds).items())


@pytest.mark.slow
@given(samples())
def test_no_profile_exceeds_the_allowed_speed(sample):
    [approach] = calculate(sample.text()).approaches
    profile = by_metre(piece for each in approach.run.profiles for piece in each.pieces)
    a, b = sample.a_and_b() or (SIGNAL, SIGNAL)
    for metre in range(9700, sample.edge):
        assert profile[metre] <= sample.allowed(metre)
        if metre < SIGNAL or metre >= b:
            assert profile[metre] == sample.allowed(metre)
        elif metre < a:
            assert profile[metre] == min(sample.allowed(SIGNAL - 1), sample.allowed(metre))


@pytest.mark.slow
@given(samples())
def test_lp_takes_tl_and_a_metre_less_does_not(sample):
    [approach] = calculate(sample.text()).approaches
    profile = by_metre(approach.profile)
    for length, speed_at in (
        (approach.lp_m, profile.get),
        (approach.unsimplified_lp_m, sample.allowed),
    ):
        speeds = [speed_at(metre) for metre in range(sample.edge - length, sample.edge)]
        assert time_over(speeds) >= sample.time > time_over(speeds[1:])


@pytest.mark.slow
@given(samples())
def test_mirrored_kilometrage_gives_the_same_lp(sample):
    [rising], [falling] = (calculate(sample.text(mirror)).approaches for mirror in (False, True))
    assert (falling.direction, falling.lp_m) == ("falling", rising.lp_m)
    assert falling.strike_in_km == 20 - rising.strike_in_km


@pytest.mark.slow
@given(samples())
def test_no_qualifying_split_is_faster_than_the_one_chosen(sample):
    assume(sample.a_and_b())
    [approach] = calculate(sample.text()).approaches
    profile = by_metre(piece for each in approach.run.profiles for piece in each.pieces)
    chosen = time_over(profile[metre] for metre in range(*sample.a_and_b()))
    assert chosen == min(sample.qualifying_times())
