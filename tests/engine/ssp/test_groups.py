"""Where a balise group lies. A profile with a hump shows where its distances end up."""

import pytest

from lp_calc.engine.ssp import network
from tests.engine.ssp.support import LINE, LOOP, item, said, sends, signal, verdict
from tests.support import crossing
from tests.telegrams import balise, element, infill, packet, radio

FORWARD = "km_change: 6, continues_as: 6.2, track: 1"
BACK = "km_change: 6.5, continues_as: 6, track: 1"
# Its kilometres are those of the main line further back, and it joins at km 8.500.
BRANCH = (
    "track: X, from: 4, line_speed: 120",
    "switch: V9, track: 1, joint: 8.5, fouling: 8.45, speed: 120, to_track: X, continues_as: 6.5",
    "route: Z-(X from), excluded: no train runs this way",
)


def route(*changes):
    return "line_speed: 120, at: 5", *changes, crossing(10.2, 30)


def hump(at, metres, more="", **options):
    return [sends(at, (0, 120), (metres, 130), (metres + 100, 120), more=more, **options)]


def at_km(km):
    return ("faster", km, round(km + 0.1, 3), 130)


@pytest.mark.parametrize("more", ["", "route: C-D", "route: B-C > C-D", "track: 1"])
@pytest.mark.parametrize(("jump", "km"), [(FORWARD, 9.9), (BACK, 9.2)])
def test_jump_far_behind_the_approach_counts(jump, km, more):
    assert verdict((*LINE, jump), hump(5.5, 4200, more)) == [at_km(km)]


@pytest.mark.parametrize("km", [6, 6.2])
def test_group_at_a_jump_has_either_kilometre(km):
    assert verdict((*LINE, FORWARD), hump(km, 3300)) == [at_km(9.5)]


@pytest.mark.parametrize("items", [(*LINE, BACK), route("km_change: 6.5, continues_as: 6")])
def test_repeated_kilometre_needs_its_side(items):
    assert verdict(items, hump(6.2, 3700)) == [("ssp-group-in-doubt", 3)]
    assert said(items, hump(6.2, 3700)).startswith("km 6.200 is at more than one place")
    assert verdict(items, hump(6.2, 3700, "km_side: before")) == [at_km(9.4)]
    assert verdict(items, hump(6.2, 3700, "km_side: after")) == [at_km(9.9)]
    assert verdict(items, hump(7, 2500, "km_side: after")) == [at_km(9.5)]


def test_repeated_kilometre_is_in_doubt_for_a_route_too():
    assert verdict((*LINE, BACK), hump(6.2, 3700, "route: C-D")) == [("ssp-group-in-doubt", 3)]


def test_side_chooses_among_the_tracks_beside_it_too():
    items = (*LOOP, "km_change: 6.3, continues_as: 6.1, track: 1")
    assert verdict(items, hump(6.2, 3500, "km_side: before")) == [at_km(9.5)]


@pytest.mark.parametrize("items", [(*LINE, FORWARD), route("km_change: 6, continues_as: 6.2")])
def test_skipped_kilometre_is_nowhere(items):
    for km in (6.001, 6.199):
        assert verdict(items, hump(km, 3000)) == [("ssp-group-off-track", 3)]
    assert "cannot lie at km 6.100" in said(items, hump(6.1, 3000))


def test_kilometre_of_two_kilometrages_needs_its_track():
    items = (*LINE, *BRANCH)
    for label in ("*", "C-D"):
        assert verdict(items, hump(6, 3500, f'route: "{label}"')) == [("ssp-group-in-doubt", 3)]
    assert verdict(items, hump(6, 3500, "track: 1, route: C-D")) == [at_km(9.5)]
    assert verdict(items, hump(6, 1700, "track: X, route: C-D")) == [at_km(9.7)]
    # Only the main line leads to A-B.
    found = verdict(items, [sends(9, (0, 120), more="route: C-D"), *hump(6, 900, "route: A-B")])
    assert found == []


def test_unknown_track():
    assert said(LOOP, hump(7, 100, "track: 4")) == 'track: "4" is unknown. Possible: 1, 3.'
    assert verdict(route(), hump(7, 100, "track: 1")) == [("unknown-name", 3)]


def test_ways_of_different_length_from_one_group():
    items = (*LOOP, "km_change: 7, continues_as: 6.9, track: 3")
    assert verdict(items, hump(5, 4600)) == [("faster", 9.5, 9.7, 130)]
    for_route = hump(5, 4600, "route: B-C")
    assert verdict(items, for_route) == [("ssp-group-ways", 3)]
    assert "at km 5.000 differ in length by 100 m" in said(items, for_route)
    for before, km in (("L1", 9.6), ("L3", 9.5)):
        named = [sends(5, (0, 120)), *hump(5, 4600, f"route: {before}-B > B-C", time=1)]
        assert verdict(items, named) == [at_km(km)]


def test_group_that_no_train_of_the_route_passes():
    items = [sends(5, (0, 120)), *hump(7, 100, "track: 3, route: L1-B")]
    assert verdict(LOOP, items) == [("ssp-group-unreached", 4)]
    assert said(LOOP, items).startswith("No train over L1-B passes a balise group at km 7.000.")


@pytest.mark.parametrize(("items", "more"), [(route(), ""), (LINE, ""), (LINE, "route: C-D")])
def test_group_outside_the_described_track_is_placed_with_a_warning(items, more):
    assert verdict(items, hump(4.999, 4501, more)) == [at_km(9.5), ("ssp-group-outside", 3)]
    assert "group at km 4.999 lies outside" in said(items, hump(4.999, 4501, more))
    assert verdict(items, hump(5, 4500, more)) == [at_km(9.5)]


@pytest.mark.parametrize(
    "items",
    [(LINE[0], LINE[-1], "buffer_stop: K, track: 1, at: 5"), route("buffer_stop: K, at: 5")],
)
def test_no_group_lies_behind_a_buffer_stop(items):
    assert verdict(items, hump(4, 5500)) == [("ssp-group-off-track", 3)]


def test_group_outside_could_lie_at_either_end():
    def over(last_km):
        return "line_speed: 120, at: 25", "km_change: 30, continues_as: 1", crossing(last_km, 30)

    # The path ends at km 3.009 or 14.009.
    assert verdict(over(3), [sends(20, (0, 120))]) == [("ssp-group-outside", 3)]
    assert verdict(over(14), [sends(20, (0, 120))]) == [("ssp-group-in-doubt", 3)]
    assert verdict(over(3), [sends(15, (0, 120))]) == [("ssp-group-outside", 3)]
    assert verdict(over(3), [sends(14.999, (0, 120))]) == [("ssp-group-in-doubt", 3)]


def test_kilometres_that_turn_round_skip_nothing():
    items = "line_speed: 120, at: 25", "km_change: 26, continues_as: 3, direction: falling"
    items = (*items, crossing(1.994, 30))
    assert verdict(items, [sends(1, (0, 120), way="falling"), sends(25, (0, 120))]) == [
        ("ssp-group-outside", 3)
    ]
    assert verdict(items, [sends(3, (0, 120), way="falling")]) == []


def test_falling_trains_read_the_reverse_packet():
    items = LINE[0], "signal: Z, track: 1, at: 12, direction: falling, kind: block", LINE[-1]
    rising = sends(5, (0, 120))
    for more in ("", "route: Z-(1 from)"):
        found = verdict(items, [rising, *hump(14, 3000, more, direction=0)])
        assert found == [("faster", 11, 10.9, 130)]


@pytest.mark.parametrize("more", ["", "route: C-D", "route: D-E"])
@pytest.mark.parametrize(("group", "shift"), [(11.5, -2000), (11, -1500)])
def test_profile_can_begin_behind_its_group(more, group, shift):
    profile = packet(element(0, 130), element(100, None))
    early = item(radio(profile, shift=shift), group, more, container="radio")
    assert verdict(LINE, [sends(5, (0, 120)), early]) == [at_km(9.5)]


def infilled(at, more):
    profile = packet(element(0, 120), element(500, 130), element(100, 120))
    return [item(balise(infill(), profile), at, more)]


@pytest.mark.parametrize("more", ["", ", route: C-D"])
@pytest.mark.parametrize("at", [5.5, 8.5, 9])
def test_infill_counts_from_the_group_that_it_names(at, more):
    assert verdict((*LINE, FORWARD), infilled(at, f"infill_group: {{at: 9}}{more}")) == [at_km(9.5)]


def test_infill_group_must_be_one_place_ahead():
    assert verdict(LINE, infilled(8.5, "infill_group: {at: 8.499}")) == [("ssp-infill-behind", 3)]
    assert "group at km 7.000 does not lie ahead" in said(
        LINE, infilled(9, "infill_group: {at: 7}")
    )
    items = (*LINE, BACK)
    assert verdict(items, infilled(5, "infill_group: {at: 6.2}")) == [("ssp-group-in-doubt", 3)]
    assert verdict(items, infilled(5, "infill_group: {at: 6.2, km_side: after}")) == []


def test_profiles_that_count_from_two_groups_are_refused():
    one, other = (packet(element(0, 120), direction=way) for way in (1, 0))
    data = balise(infill(9), one, infill(10, direction=0), other)
    assert verdict(LINE, [item(data, 8, "infill_group: {at: 9}")]) == [("two-references", 3)]


def test_all_groups_in_doubt_are_reported_in_one_run():
    for more in ("", "route: C-D"):
        found = verdict((*LINE, BACK), [*hump(6.2, 100, more), *hump(6.3, 100, more)])
        assert found == [("ssp-group-in-doubt", 3), ("ssp-group-in-doubt", 4)]


def test_ring_is_walked_to_an_end():
    items = (
        "track: 1, from: 5, to: 12, line_speed: 120",
        "track: 2, from: 20, to: 21, line_speed: 120",
        "km_change: 12, track: 1, to_track: 2, continues_as: 20",
        "km_change: 21, track: 2, to_track: 1, continues_as: 5",
        signal("A", 7),
        signal("B", 11),
        LINE[-1],
    )
    assert verdict(items, hump(20, 5500)) == [at_km(9.5)]


def test_too_many_ways_are_refused(monkeypatch):
    monkeypatch.setattr(network, "MOST_LEGS", 7)
    assert verdict(LOOP, [sends(5, (0, 120))]) == []
    monkeypatch.setattr(network, "MOST_LEGS", 4)
    assert said(LOOP, [sends(5, (0, 120))]).startswith("There are more than 4 different ways")
    assert verdict(LOOP, [sends(5, (0, 120))]) == [("ssp-too-many-ways", 0)]
