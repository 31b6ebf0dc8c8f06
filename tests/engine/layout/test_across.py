"""One kilometre for several tracks, and which tracks lie beside each other."""

import pytest

from tests.sketches import (
    MAIN,
    SECOND,
    crossover,
    design,
    placed,
    refused,
    road,
    switch,
    unlisted,
    warned,
)

#  ── 2 ─────────────
#  ── 1 ── V1 ───────      B's km 0 is at V1, km 10. Against it, B's km 9 is there.
#           ╲── B ───
BRANCH = [MAIN, SECOND, "track: B, from: 0, to: 9, line_speed: 72"]
WITH, AGAINST = (switch("V1", 1, 10, 10.05, f"to_track: B, continues_as: {km}") for km in (0, 9))


@pytest.mark.parametrize(("parting", "on_branch"), [(WITH, 0.2), (AGAINST, 8.8)])
def test_kilometre_is_carried_over_the_switch_where_tracks_part(parting, on_branch):
    expected = {"1": [10.2], "2": [10.2], "B": [on_branch]}
    for at, tracks in ((10.2, "[1, 2, B]"), (10.2, "[2, B, 1]"), (on_branch, "[B, 2, 1]")):
        items = *BRANCH, parting, road(at, tracks)
        assert (placed("P1", *items), warned(*items)) == (expected, [])


def test_kilometre_is_carried_over_several_switches_and_a_jump():
    items = (
        *BRANCH,
        AGAINST,
        "km_change: 10.1, continues_as: 10.4, tracks: [1, 2]",
        "track: C, from: 50, to: 55, line_speed: 72",
        switch("V2", "B", 8.9, 8.85, "to_track: C, continues_as: 50"),
    )
    # km 10.5 is 200 m past V1, and so 100 m past V2.
    assert placed("P1", *items, road(10.5, "[2, C]")) == {"2": [10.5], "C": [50.1]}
    assert placed("P1", *items, road(50.1, "[C, 1]")) == {"1": [10.5], "C": [50.1]}


def test_nearer_switch_of_a_loop_decides():
    loop = (
        MAIN,
        "track: 3, from: 0, to: 0.82, line_speed: 72",
        switch("V1", 1, 10, 10.05, "to_track: 3, continues_as: 0"),
        switch("V2", 1, 10.8, 10.75, "to_track: 3, continues_as: 0.82"),
    )
    assert placed("P1", *loop, road(10.399, "[1, 3]"))["3"] == [0.399]
    assert placed("P1", *loop, road(10.401, "[1, 3]"))["3"] == [0.421]


def test_kilometre_that_cannot_be_carried_is_an_error():
    assert refused(*BRANCH, WITH, road(8, "[1, B]")) == [(7, "km-not-carried", 8000, "1", "B")]
    apart = "track: C, from: 8, to: 14, line_speed: 72", "track: D, to: 19, line_speed: 72"
    apart += (switch("V2", "C", 9, 9.05, "to_track: D, continues_as: 9.5"),)
    assert refused("track: 1, from: 15, to: 20, line_speed: 72", *apart, road(16, "[1, D]")) == [
        (7, "km-not-carried", 16000, "1", "D")
    ]


def test_kilometre_carried_far_is_pointed_out():
    assert warned(*BRANCH, WITH, road(11, "[1, 2, B]")) == []
    assert warned(*BRANCH, WITH, road(11.001, "[1, 2, B]")) == [
        (7, "km-carried", 1001, 11001, "1", "B")
    ]
    assert warned(*BRANCH, WITH, road("{1: 12, 2: 12, B: 2.3}", "[1, 2, B]")) == []
    equal = (
        "track: B, to: 19, line_speed: 72",
        switch("V1", 1, 10, 10.05, "to_track: B, continues_as: 10"),
    )
    assert warned(MAIN, *equal, road(12, "[1, B]")) == []


@pytest.mark.parametrize(
    ("at", "listed", "expected"),
    [
        (8, "[1, 2]", []),  # B has a km 8 too, but 10 km away
        (10.1, "[1, 2]", ["B"]),
        (11, "[2]", ["B", "1"]),
        (11.001, "[2]", ["1"]),
        (1, "[B]", ["1", "2"]),
        (8, "[B]", []),
    ],
)
def test_branch_runs_beside_its_line_near_the_switch(at, listed, expected):
    assert unlisted(*BRANCH, WITH, road(at, listed)) == expected


@pytest.mark.parametrize(("first", "last"), [(0, 4), (4, 0)])
def test_track_that_rejoins_runs_beside_its_line_all_the_way(first, last):
    bypass = (
        MAIN,
        "track: 3, from: 0, to: 4, line_speed: 72",
        switch("V1", 1, 8, 8.05, f"to_track: 3, continues_as: {first}"),
        switch("V2", 1, 12, 11.95, f"to_track: 3, continues_as: {last}"),
        "track: B, from: 100, to: 109, line_speed: 72",
        switch("V3", 1, 6, 6.05, "to_track: B, continues_as: 100"),
    )
    assert (unlisted(*bypass, road(10)), unlisted(*bypass, road(2, "[3]"))) == (["3"], ["1"])


def test_track_beside_the_roads_edge_is_pointed_out():
    short = "track: 2, from: 9, to: 10, line_speed: 72"
    found = [unlisted(MAIN, short, road(at)) for at in (8.997, 8.998, 10.002, 10.003)]
    assert found == [[], ["2"], ["2"], []]


#  ── 1 ── V1 ───── 10│9.5 ─────── V2 ──      Tracks 3 and 4 both have km 9.6 to 9.9.
#           ╲── 3 ─        ── 4 ──╱
REPEATED = [
    MAIN,
    "km_change: 10, continues_as: 9.5, track: 1",
    "track: 3, to: 9.9, line_speed: 72",
    "track: 4, from: 9.6, line_speed: 72",
    switch("V1", 1, 9.4, 9.45, 3),
    switch("V2", 1, 10.3, 10.25, 4),
]


@pytest.mark.parametrize(("side", "beside", "other"), [("before", "3", "4"), ("after", "4", "3")])
def test_repeated_kilometre_is_matched_only_on_its_own_side(side, beside, other):
    more = f", km_side: {side}"
    assert unlisted(*REPEATED, road(9.8, "[1]", more)) == [beside]
    assert unlisted(*REPEATED, road(9.8, f"[{beside}]")) == ["1"]
    assert refused(*REPEATED, road(9.8, f"[1, {other}]", more)) == [
        (9, "km-not-carried", 9800, "1", other)
    ]
    assert refused(*REPEATED, road(9.8, f"[{other}, 1]", more)) == [
        (9, "km-not-carried", 9800, other, "1")
    ]
    tracks = design(*REPEATED, road(9.8, f"[{beside}, 1]")).layout.tracks
    [at] = [each.at for each in tracks["1"].fixtures if each.name == "P1"]
    assert tracks["1"].typed_km(at) == (9800, side)


def test_tracks_know_their_stretches():
    tracks = design(*REPEATED).layout.tracks
    before, after = tracks["1"].stretches
    assert before != after
    assert (tracks["3"].stretches, tracks["4"].stretches) == ((before,), (after,))


def test_track_that_lacks_a_jump_is_matched_by_its_kilometres():
    lacking = MAIN, SECOND, "km_change: 10, continues_as: 9.5, track: 1"
    assert [placed("P1", *lacking, road(at, "[1, 2]"))["2"] for at in (8, 12)] == [[8], [12]]
    assert refused(*lacking, road(9.8, "[2, 1]")) == [(6, "km-twice", 9800, "1")]
    for side, position in (("before", 9800), ("after", 10300)):
        track = design(*lacking, road(9.8, "[2, 1]", f", km_side: {side}")).layout.tracks["1"]
        assert [each.at for each in track.fixtures] == [position]
    skipping = MAIN, SECOND, "km_change: 10, continues_as: 10.5, track: 1"
    assert refused(*skipping, road(10.2, "[2, 1]")) == [(6, "km-skipped", 10200, "1")]


def test_double_line_keeps_one_kilometrage_after_both_tracks_change_to_it():
    items = [MAIN, SECOND]
    for track in (1, 2):
        items += [
            f"track: {track}a, from: 50, to: 60, line_speed: 72",
            f"km_change: 15, track: {track}, to_track: {track}a, continues_as: 50",
        ]
    assert warned(*items, road(58, "[1a, 2a]")) == []
    assert unlisted(*items, road(58, "[1a]")) == ["2a"]


def test_track_that_goes_on_under_another_name_keeps_the_kilometrage():
    items = (
        "track: 1, from: 5, to: 9, line_speed: 72",
        "track: 1a, from: 9, to: 15, line_speed: 72",
        "km_change: 9, track: 1, to_track: 1a, continues_as: 9",
        "track: 2, from: 12, to: 15, line_speed: 72",
    )
    assert unlisted(*items, road(14, "[1a]")) == ["2"]


@pytest.mark.parametrize(("joint", "on_2", "beside"), [(10.15, 12, ["2"]), (10.151, 12.051, [])])
def test_two_lines_share_their_kilometres_unless_the_rails_say_otherwise(joint, on_2, beside):
    #  ── 1 ── V1 ───────────      X is 100 m long, so V2 is level with km 10.1 of track 1.
    #  ── 2 ──── ╲─ X ─ V2 ──
    items = (
        MAIN,
        SECOND,
        "track: X, from: 0, to: 0.1, line_speed: 72",
        switch("V1", 1, 10, 10.04, "to_track: X, continues_as: 0"),
        switch("V2", 2, joint, 10.11, "to_track: X, continues_as: 0.1"),
    )
    assert placed("P1", *items, road(12, "[1, 2]"))["2"] == [on_2]
    assert unlisted(*items, road(12)) == beside


def test_line_whose_kilometres_run_against_the_others_does_not_share_them():
    items = (
        MAIN,
        SECOND,
        "track: X, from: 0, to: 0.1, line_speed: 72",
        switch("V1", 1, 5, 5.04, "to_track: X, continues_as: 0"),
        switch("V2", 2, 5, 5.04, "to_track: X, continues_as: 0.1"),
    )
    assert unlisted(*items, road(12)) == []


def test_unjoined_track_lies_on_the_side_of_a_jump_that_its_kilometres_tell():
    jump = MAIN, "km_change: 10, continues_as: 9.5, track: 1"
    for ends, side in (("from: 9, to: 9.9", "before"), ("from: 9.6, to: 11", "after")):
        items = *jump, f"track: 2, {ends}, line_speed: 72"
        found = [
            each
            for each in ("before", "after")
            if unlisted(*items, road(9.8, more=f", km_side: {each}"))
        ]
        assert found == [side]


def test_crossover_between_two_kilometrages_is_pointed_out():
    near = (
        "track: B, to: 15, line_speed: 72",
        switch("V1", 1, 7, 7.05, "to_track: B, continues_as: 7.1"),
    )
    over = crossover("V2", "V3", (1, "B"), 10, 10.2)
    assert warned(MAIN, *near, *over) == [(6, "crossover-kilometrages", "V2", "V3")]
    assert placed("P1", MAIN, *near, *over, road(7.5, "[1, B]"))["B"] == [7.6]
    equal = near[0], near[1].replace("7.1", "7")
    assert warned(MAIN, *equal, *over) == []


def test_crossover_ties_its_tracks_kilometres_together():
    items = (
        *BRANCH,
        WITH,
        "track: C, from: 3, to: 6, line_speed: 72",
        *crossover("V2", "V3", ("B", "C"), 4, 4.2),
    )
    assert unlisted(*items, road(5.5, "[C]")) == ["B"]


@pytest.mark.parametrize(
    ("km", "expected"), [(9.7, []), (9.699, [(5, "two-kilometrages", "3", "1", 301)])]
)
def test_loop_with_its_own_kilometres_at_one_end_only_is_pointed_out(km, expected):
    ends = (
        switch("V1", 1, 10, 10.05, f"to_track: 3, continues_as: {km}"),
        switch("V2", 1, 11, 10.95, 3),
    )
    assert warned(MAIN, "track: 3, line_speed: 72", *ends) == expected


@pytest.mark.parametrize(
    "tie",
    [
        "slip: V1, track: 1, fouling_1: 10, fouling_2: 10.06, speed: 36, from_track: 2, "
        "to_track: 2, continues_as: 10.53",
        "diamond: K1, tracks: [1, 2], fouling_1: {1: 10, 2: 10.5}, fouling_2: {1: 10.06, 2: 10.56}",
    ],
)
def test_through_track_is_tied_by_its_slip_or_diamond_alone(tie):
    assert placed("P1", MAIN, SECOND, tie, road(10.2, "[1, 2]")) == {"1": [10.2], "2": [10.7]}
    assert warned(MAIN, SECOND, tie, road(10.2)) == [(6, "unlisted-track", "P1", "2")]
    assert unlisted(MAIN, SECOND, tie, road(13)) == []
