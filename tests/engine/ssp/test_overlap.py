"""Which data counts where several could be in force. Every approach is km 9.200 to 10.200."""

import pytest

from tests.engine.ssp.support import LINE, LOOP, item, sends, signal, verdict
from tests.support import crossing
from tests.telegrams import COVER, balise, element, other_packet, packet

FASTER = [("faster", 9.5, 9.6, 130)]
ALL_FASTER = [("faster", 9.2, 10.2, 130)]
UNCOVERED = [("uncovered", 9.2, 10.2, None)]
RANGES, KMS = "route,from,to,speed / ", "route,km,speed / "


def hump(at, more="", **options):
    """120 km/h from the group on, but 130 from km 9.500 to 9.600."""
    start = round((9.5 - at) * 1000)
    return sends(at, (0, 120), (start, 130), (start + 100, 120), more=more, **options)


def level(at, more="", speed=120, **options):
    return sends(at, (0, speed), more=more, **options)


@pytest.mark.parametrize("label", ["*", "A-B", "B-C", "A-B > B-C", "D-E", "E-(1 to)", "B-C > C-D"])
def test_faster_row_counts_in_any_layer(label):
    assert verdict(LINE, f"{RANGES}C-D,9,11,120 / {label},9.5,9.6,130") == FASTER


def test_slower_row_does_not_count_beside_a_faster_one():
    assert verdict(LINE, f"{RANGES}*,5,15,100 / C-D,9,11,120") == []
    assert verdict(LINE, f"{RANGES}*,5,15,120 / C-D,9,11,100") == []


@pytest.mark.parametrize("label", ["A-B", "B-C", "D-E"])
def test_another_routes_rows_do_not_stand_in_for_a_routes_own(label):
    assert verdict(LINE, f"{RANGES}{label},7,12,120") == UNCOVERED


def test_rows_of_a_route_that_no_train_need_take_fill_no_gap():
    assert verdict(LINE, f"{RANGES}C-D,9,10,120 / D-E,9,12,120") == [("uncovered", 10, 10.2, None)]
    assert verdict(LINE, f"{RANGES}C-D,9,10,120 / B-C,8,12,120") == []


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("B-C,8,130 / C-D,9,120", []),
        ("B-C,8,130 / C-D,8,120", []),
        ("B-C,8,130 / C-D,9.3,120", [("faster", 9.2, 9.3, 130)]),
        ("B-C,9,130 / C-D,9,120", ALL_FASTER),
        ("B-C,8,130 / *,5,120", ALL_FASTER),
        ("A-B,7,130 / *,5,120", ALL_FASTER),
        ("A-B,7,130 / C-D,9,120", []),
        ("A-B,7,130 / C-D,9.3,120", [("uncovered", 9.2, 9.3, None)]),
        ("(1 from)-A,5,130 / A-B,7,120 / *,5,120", []),
        ("(1 from)-A,9.5,130 / A-B,7,120 / *,5,120", [("faster", 9.5, 10.2, 130)]),
        ("D-E,8,130 / C-D,9,120", ALL_FASTER),
        ("*,5,130 / C-D,9,120", ALL_FASTER),
    ],
)
def test_last_row_holds_until_a_later_routes_rows_take_over(rows, expected):
    found = verdict(LINE, KMS + rows)
    assert [each for each in found if len(each) > 2] == expected


@pytest.mark.parametrize("label", ["L1-B", "L3-B", "L-L3"])
def test_rows_count_from_every_way_in(label):
    assert verdict(LOOP, f"{RANGES}*,5,15,120 / {label},9.5,9.6,130") == FASTER


def test_rows_of_a_route_that_another_stands_for_count():
    # V4 gives C-D a throat. Both routes before it end at 120 km/h, so one run stands for both.
    items = (
        *(each for each in LOOP if not each.startswith(("signal: B", "signal: C", "route"))),
        signal("C", 9, more="kind: entry"),
        "track: 4, to: 9.19, line_speed: 40, train_routes: false",
        "switch: V4, track: 1, joint: 9.1, fouling: 9.15, speed: 40, to_track: 4, "
        "straight_speed: 100",
    )
    for label in ("L1-C", "L3-C", "L1-C > C-(1 to)", "L3-C > C-(1 to)"):
        assert verdict(items, f"{RANGES}*,5,15,120 / {label},9.5,9.6,130") == FASTER


DISTANT = "ssp-distant-balise"
EITHER = [*FASTER, ("ssp-replaced", 3)]


@pytest.mark.parametrize("container", ["packet", "balise"])
@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ((hump, 6), (level, 6), EITHER),
        ((level, 6), (hump, 6), EITHER),
        ((level, 6), (level, 6), []),
        ((hump, 6), (level, 7), []),
        ((level, 7), (hump, 6), []),
        ((level, 6), (hump, 7), FASTER),
        ((hump, 7), (level, 6), FASTER),
        ((hump, 6), (level, 6, "route: C-D"), EITHER),
        ((hump, 6), (level, 7, "route: A-B"), []),
        ((hump, 6, "route: C-D"), (level, 8), [("ssp-assumed", 4)]),
        ((hump, 6, "route: C-D"), (level, 8, 'route: "*"'), []),
        ((hump, 8, "route: C-D"), (level, 6), FASTER),
        ((hump, 6, "route: C-D"), (level, 8, "route: C-D"), []),
        ((hump, 6, "route: C-D"), (level, 8, "route: B-C"), []),
        ((hump, 6), (level, 8.98, "route: C-D"), []),
        ((hump, 6), (level, 8.979, "route: C-D"), [*FASTER, (DISTANT, 4)]),
        ((hump, 6, "route: C-D"), (level, 7, "route: B-C"), [*FASTER, (DISTANT, 4)]),
        ((level, 5), (hump, 6, "route: (1 from)-A > A-B"), FASTER),
        ((level, 6, "route: C-D"), (hump, 7, "route: B-C"), FASTER),
        ((level, 7, "route: C-D"), (hump, 7, "route: B-C"), FASTER),
        ((level, 9, "route: C-D"), (hump, 9, "route: D-E > E-(1 to)"), FASTER),
        ((hump, 8, "route: C-D"), (level, 9, "route: D-E"), FASTER),
    ],
)
def test_balise_replaces_what_lies_behind_it(first, second, expected, container):
    items = [make(*arguments, container=container) for make, *arguments in (first, second)]
    assert verdict(LINE, items) == expected


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([hump(6), sends(7, (2550, 120))], [("faster", 9.5, 9.55, 130)]),
        ([level(6), sends(7, (0, 120), (100, None))], UNCOVERED),
        ([level(8, "route: B-C")], UNCOVERED),
        ([sends(9, (500, 120), more="route: C-D"), level(8, "route: B-C")], []),
        ([sends(9, (500, 120), more="route: C-D"), level(8, "route: D-E")], [
            ("uncovered", 9.2, 9.5, None)
        ]),
    ],
)  # fmt: skip
def test_telegram_holds_from_its_own_start_to_its_own_end(items, expected):
    assert verdict(LINE, items) == expected


@pytest.mark.parametrize("more", ["", "route: C-D"])
def test_of_two_from_one_place_the_later_beginning_counts(more):
    items = [hump(6), level(7), sends(7, (2550, 120), more=more)]
    assert verdict(LINE, items) == [("faster", 9.5, 9.55, 130), ("ssp-replaced", 4)]


def test_alternative_for_a_later_route_holds_the_older_telegram():
    items = [hump(5), level(7, "route: A-B"), sends(7, (2550, 120), more="route: C-D")]
    assert verdict(LINE, items) == [("faster", 9.5, 9.55, 130)]


def test_alternative_on_one_track_holds_the_older_telegram_whatever_the_other_sends():
    items = [hump(5), level(7, ON_1), sends(7, (2550, 120), more="track: 1")]
    assert verdict(LOOP, [*items, level(7, "track: 3")])[0] == ("faster", 9.5, 9.55, 130)


B_C, C_D = "route: B-C", "route: C-D"
ON_1, ON_3 = (f"track: {track}, route: C-(1 to)" for track in (1, 3))
LAST = "route: C-(1 to)"
LATE = "ssp-radio-late"


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([level(6, time=1)], []),
        ([hump(6), level(7, time=1)], [*FASTER, (LATE, 4)]),
        ([hump(6, time=1), level(7)], [*FASTER, (LATE, 3)]),
        ([hump(6, time=1), level(7, time=2)], [*FASTER, (LATE, 3), (LATE, 4)]),
        ([hump(6), level(6, C_D, time=1)], []),
        ([hump(6.001), level(6, C_D, time=1)], FASTER),
        ([hump(6), level(9, C_D, time=1)], []),
        ([hump(6), level(9.001, C_D, time=1)], [*FASTER, (LATE, 4)]),
        ([hump(6, B_C, time=1), level(8), level(8, C_D)], []),
        ([hump(6, B_C, time=1), level(7.999), level(7.999, C_D)], FASTER),
        ([hump(7, time=1), level(6, C_D, time=2)], []),
        ([hump(9, time=1), level(6, C_D, time=2)], FASTER),
        ([hump(9, C_D, time=1), level(9)], FASTER),
        ([hump(7, B_C, time=1), level(6, C_D, time=2)], []),
        ([level(6, C_D, time=2), hump(7, B_C, time=1)], []),
        ([hump(7, B_C, time=2), level(6, C_D, time=2)], [*FASTER, ("ssp-stale", 4)]),
        ([hump(6, C_D, time=1), level(7, B_C, time=2)], [*FASTER, ("ssp-stale", 3)]),
        ([hump(6, C_D, time=1), level(8, C_D, time=2)], FASTER),
        ([hump(6), sends(7, (3000, 120), more=B_C, time=3), level(8, C_D, time=2)], [
            *FASTER, ("ssp-stale", 5)
        ]),
        ([hump(6, C_D, time=1), level(6, C_D, time=2)], EITHER),
        ([hump(6, C_D, time=1), level(8, "route: B-C > C-D", time=2)], FASTER),
        ([hump(7), level(6, C_D, time=1), level(8, C_D, time=2)], FASTER),
        ([hump(6), level(6, C_D, time=1), level(8, C_D, time=2)], []),
        ([hump(6), level(7, C_D, time=1), sends(8, (1550, 120), more=C_D, time=2)], [
            ("faster", 9.5, 9.55, 130)
        ]),
        ([hump(6), level(7, C_D, time=1), level(8, C_D, time=1)], [*FASTER, ("ssp-stale", 5)]),
    ],
)  # fmt: skip
def test_radio_message_arrives_anywhere_between_its_group_and_its_route(items, expected):
    assert verdict(LINE, items) == expected


@pytest.mark.parametrize("time", [None, 1])
@pytest.mark.parametrize("for_all", [level(13, way="falling"), sends(6, (0, 120), (100, None))])
def test_later_routes_telegram_does_not_stand_in(for_all, time):
    assert verdict(LINE, [for_all, level(8, "route: D-E", time=time)])[0] == UNCOVERED[0]


def test_telegram_for_the_other_direction_lets_no_earlier_routes_run_on():
    assert verdict(LINE, [level(13, way="falling"), level(8, B_C)])[0] == UNCOVERED[0]


def test_train_keeps_the_older_telegram_until_the_route_is_set():
    items = (*LINE, signal("F", 9.55))
    found = verdict(items, [hump(6), level(7, "route: F-D", time=1)])
    assert found == [("faster", 9.5, 9.55, 130)]


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([hump(5), level(6)], []),
        ([level(5), level(7)], []),
        ([hump(5), level(7)], [*FASTER, ("ssp-group-track", 4)]),
        ([hump(5, "route: C-(1 to)"), level(7)], [*FASTER, ("ssp-group-track", 4)]),
        ([hump(5), level(7, "route: C-(1 to)")], [*FASTER, (DISTANT, 4)]),
        ([hump(5), level(7, "route: C-(1 to)", time=1)], []),
        ([hump(5), level(7, ON_1)], FASTER),
        ([hump(5), level(8.5, "route: L1-B > B-C"), level(7.5, "track: 3, route: L3-B")], []),
        ([hump(5), level(7.5, ON_1)], FASTER),
        ([hump(5, LAST), level(8.1, LAST)], []),
        ([hump(5), level(7, ON_1, time=1)], FASTER),
        ([hump(5), level(7, ON_1), level(7.2, ON_3)], [*FASTER, (DISTANT, 4), (DISTANT, 5)]),
        ([hump(5), level(7, ON_1, time=1), level(7.2, ON_3, time=2)], []),
        (
            [hump(5), level(7, ON_1, time=1), sends(7.2, (2350, 120), more=ON_3, time=2)],
            [("faster", 9.5, 9.55, 130)],
        ),
        ([hump(5), level(7.5, "track: 1, route: L1-B"), level(7.49, "track: 3, route: L3-B")], []),
        ([hump(5), level(7, "track: 1")], FASTER),
        ([hump(5), level(7, "track: 3")], FASTER),
        ([hump(5), level(7, "track: 1"), level(7, "track: 3")], []),
        ([level(7, "track: 1")], UNCOVERED),
        ([hump(7, "track: 3"), level(7.2, "track: 1")], FASTER),
        ([hump(5), level(7.5, "route: L3-B")], FASTER),
        ([hump(7, "track: 3, route: C-(1 to)"), level(7.2, "track: 1, route: C-(1 to)")], FASTER),
        ([hump(5, "route: C-(1 to)"), level(7, "track: 1, route: C-(1 to)")], FASTER),
        ([hump(5, "route: C-(1 to)"), level(6, "route: C-(1 to)")], []),
        (
            [hump(7, "route: C-(1 to)"), level(7.2, "route: C-(1 to)")],
            [*FASTER, ("ssp-group-track", 4)],
        ),
    ],
)
def test_each_way_to_the_approach_has_its_own_telegrams(items, expected):
    assert verdict(LOOP, items) == expected


def test_routes_telegram_says_nothing_of_a_track_that_its_group_does_not_lead_to():
    # Track 3 is run at 60 km/h up to V2. The approaches begin at km 7.700 and 7.850.
    items = (
        LOOP[0],
        "track: 3, line_speed: 60",
        *LOOP[2:8],
        *(each for each in LOOP[9:] if "crossing" not in each),
        crossing(8.7, 30, ", track: 1"),
    )
    slow = sends(7, (0, 60), (1000, 120), more='track: 3, route: "*"')
    on_1 = level(7.2, "track: 1, route: B-(1 to)")
    assert verdict(items, [level(7, 'track: 1, route: "*"'), slow, on_1]) == []
    anywhere = level(7.2, "route: B-(1 to)")
    assert verdict(items, [level(7, "track: 1"), slow, anywhere]) == [("faster", 7.85, 8, 120)]


def test_telegram_that_a_train_may_ignore_replaces_nothing_and_covers_nothing():
    covered = item(balise(COVER, packet(element(0, 120))), at=7)
    assert verdict(LINE, [hump(6), covered]) == [*FASTER, ("ssp-conditional", 4)]
    assert verdict(LINE, [level(6), covered]) == [("ssp-conditional", 4)]
    assert verdict(LINE, [covered]) == [*UNCOVERED, ("ssp-conditional", 3)]


def test_default_telegram_is_used():
    default = item(balise(other_packet(254, 23), packet(element(0, 120))), at=7)
    assert verdict(LINE, [hump(6), default]) == []
