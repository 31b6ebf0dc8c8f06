"""The step function's edges: nothing of no length, and neighbours that are one."""

from lp_calc.engine.profile.pieces import Piece, capped, clip, joined, length_covered
from lp_calc.texts import msg


def piece(start, end, speed, clause="1.6"):
    return Piece(start, end, speed, clause, msg("cause.line-speed"))


PROFILE = piece(0, 100, 36), piece(100, 300, 72)  # 10 s each


def test_clip_to_no_length_or_beside_the_profile_is_empty():
    assert [clip(PROFILE, *ends) for ends in ((50, 50), (60, 50), (300, 400))] == [()] * 3


def test_cap_of_no_length_changes_nothing():
    assert capped(PROFILE, piece(50, 50, 10)) == PROFILE


def test_neighbours_join_only_with_one_speed_and_one_clause():
    others = piece(300, 400, 72), piece(400, 500, 72, "2")
    assert joined((*PROFILE, *others)) == (PROFILE[0], piece(100, 400, 72), others[1])


def test_profile_that_takes_exactly_the_time_covers_it():
    assert [length_covered(PROFILE, seconds) for seconds in (10, 20, 21)] == [200, 300, None]
