"""Which tracks share a kilometrage, as the tracks that a road runs beside show."""

import pytest

from tests.sketches import (
    LOOP,
    MAIN,
    SECOND,
    crossover,
    design,
    placed,
    road,
    switch,
    unlisted,
    warned,
)


def track(name, start, end):
    return f"track: {name}, from: {start}, to: {end}, line_speed: 72"


def test_double_line_keeps_one_kilometrage_over_several_changes_in_any_order():
    items = [MAIN, SECOND]
    for old, end, new, start in (("b", 90, "c", 20), ("a", 60, "b", 80), ("", 15, "a", 50)):
        for n in (1, 2):
            items += [
                track(f"{n}{new}", start, start + 10),
                f"km_change: {end}, track: {n}{old}, to_track: {n}{new}, continues_as: {start}",
            ]
    tracks = design(*items).layout.tracks
    assert tracks["1c"].stretches == tracks["2c"].stretches


@pytest.mark.parametrize(("start", "end", "joint"), [(12, 20, 12), (10, 15, 15)])
def test_track_that_goes_on_with_other_kilometres_is_not_beside_the_first(start, end, joint):
    join = f"km_change: 15, track: 1, to_track: X, continues_as: {joint}"
    assert warned(MAIN, track("X", start, end), join, road(13)) == []


def test_each_unjoined_track_shares_the_main_kilometrage():
    assert unlisted(MAIN, track(2, 5, 9), track(4, 12, 14), road(13)) == ["4"]


def test_unjoined_track_that_only_touches_the_far_side_of_a_jump_keeps_the_sides_apart():
    jump = "km_change: 10, continues_as: 10.2, track: 1"
    tracks = design(MAIN, jump, track(2, 8, 10.2)).layout.tracks
    assert [each in tracks["2"].stretches for each in tracks["1"].stretches] == [True, False]


def test_unjoined_track_shares_the_kilometrage_of_a_line_with_a_loop():
    assert unlisted(*LOOP, track(2, 6, 8), road(7)) == ["2"]


#  ── 1 ── V1 ──────────────
#           ╲── B ── V2 ────      B's km 0 is at V1, km 10.
#                 ── C ╲ V3 ──
BRANCH = [MAIN, track("B", 0, 9), switch("V1", 1, 10, 10.05, "to_track: B, continues_as: 0")]
TIED = [track("C", 3, 6), *crossover("V2", "V3", ("B", "C"), 4, 4.2)]


def test_crossover_has_the_kilometrage_of_its_tracks():
    found = placed("P1", *BRANCH, *TIED, road(4.1, "[B, V2-V3]"))
    assert found == {"B": [4.1], "V2-V3": [4.1]}


def test_crossover_within_one_kilometrage_does_not_keep_the_next_from_tying_its_tracks():
    loop = (
        *(each.replace("V", "W") for each in LOOP[1:4]),
        *crossover("V4", "V5", (1, 3), 10.3, 10.5),
    )
    assert unlisted(*BRANCH, *loop, *TIED, road(5.5, "[C]")) == ["B"]


def test_each_diamond_ties_its_own_tracks():
    def diamond(name, other, km, own):
        first, second = (f"{{1: {km + d}, {other}: {own + d}}}" for d in (0, 0.125))
        return f"diamond: {name}, tracks: [1, {other}], fouling_1: {first}, fouling_2: {second}"

    items = MAIN, track("X", 20, 22), track("Y", 30, 32)
    items += diamond("K1", "X", 7, 21), diamond("K2", "Y", 12, 31)
    assert [unlisted(*items, road(at)) for at in (7.5, 12.5)] == [["X"], ["Y"]]


def test_slip_with_its_own_kilometres_on_a_track_that_has_none_is_pointed_out():
    branch = "track: 3, to: 14, line_speed: 72", switch("V1", 1, 8, 8.05, 3)
    slip = "slip: V2, track: 1, fouling_1: 10, fouling_2: 10.1, speed: 36, from_track: 3"
    assert warned(MAIN, *branch, f"{slip}, to_track: 3, continues_as: 10.55") == [
        (6, "two-kilometrages", "3", "1", 500)
    ]


def test_join_with_its_own_kilometres_to_a_track_that_has_none_is_pointed_out():
    items = (
        MAIN,
        track("X", 15.5, 20),
        "km_change: 15, track: 1, to_track: X, continues_as: 15.5",
        "track: 3, line_speed: 72",
        switch("V1", 1, 14, 14.05, 3),
        switch("V2", "X", 17, 16.95, 3),
    )
    assert warned(*items) == [(5, "two-kilometrages", "X", "1", 500)]


def double_branch(second):
    """B2's joint is 80 m past B1's, which is km 0 of the branch."""
    return (
        MAIN,
        SECOND,
        "track: B1, to: 6, line_speed: 72",
        "track: B2, to: 6, line_speed: 72",
        switch("V1", 1, 10.3, 10.38, "to_track: B1, continues_as: 0"),
        switch("V2", 2, 10.38, 10.46, f"to_track: B2, continues_as: {second}"),
    )


@pytest.mark.parametrize(
    ("second", "beside"),
    [(0.029, False), (0.03, True), (0.081, True), (0.13, True), (0.131, False)],
)
def test_branches_whose_kilometres_agree_within_50_m_are_taken_for_a_double_line(second, beside):
    found = [unlisted(*double_branch(second), road(2.5, f"[{name}]")) for name in ("B1", "B2")]
    assert found == [["B2"] * beside, ["B1"] * beside]


def test_branch_that_counts_on_from_its_lines_kilometres_is_not_beside_it_for_that():
    items = MAIN, track("B", 10, 19), switch("V1", 1, 10, 10.05, "to_track: B, continues_as: 10")
    assert [unlisted(*items, road(12, tracks)) for tracks in ("[1]", "[B]")] == [[], []]
