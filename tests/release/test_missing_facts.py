"""A release speed rests on no fact that is missing or in doubt, unless a notice says so."""

import pytest

import lp_calc
from tests.release.facts import EXIT, fouling
from tests.release.stations import row_of
from tests.support import ROOT, codes, flat, listed, run

FAULTS = ROOT / "tests" / "faults" / "checks"


@pytest.fixture
def changed(write):
    def table(name, *replacements, add=""):
        text = (FAULTS / f"release-{name}.yaml").read_text("utf-8")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        return lp_calc.release_speeds(write("a.yaml", text + (f"  - {{{add}}}\n" if add else "")))

    return table


@pytest.mark.parametrize(
    ("protects", "speed", "warnings"),
    [
        (", protects: 1K", 0, []),  # V8 is 116 m from the EoA, and the overlap is 130 m
        (", protects: 2K", 0, []),
        (', protects: "1K, 2K"', 20, ["advance-assumed"]),
        (", protects: 1. SK a kolej 2", 20, ["advance-assumed"]),
        (', protects: "1K, 7K"', 0, ["protection-in-doubt"]),
        ("", 20, ["advance-assumed", "flank-assumed"]),
    ],
)
def test_flank_switch_protects_only_the_tracks_that_it_names(changed, protects, speed, warnings):
    table = changed("other-track", (", protects: 1K", protects))
    assert (row_of(table, "L3").release_speed_kmh, codes(table.warnings)) == (speed, warnings)
    assert codes(table.findings) == ["release-speed-too-high"] * (speed == 0)


def test_flank_switch_for_a_track_does_not_protect_a_road(changed):
    road = "crossing: P1, tracks: [3, 1, 2], not_on: [3a], at: 11.042, width: 2, approach_time: 30"
    both = (", protects: 1K", ', protects: "1K, 2K"')
    # Past V5, 46 m behind the signal: with no advance of the EoA it is within 50 m.
    fixed = ("release_speed: 20", "release_speed: 20, advance_eoa: false")
    nearer = ("L3, track: 3, at: 11.000", "L3, track: 3, at: 10.995")
    assert row_of(changed("other-track", both, fixed, nearer), "L3").release_speed_kmh == 20
    table = changed("other-track", both, fixed, nearer, add=road)
    assert row_of(table, "L3").release_speed_kmh == 10


def test_road_that_may_cross_the_track_leaves_the_speed_unproven(changed):
    [finding] = changed("unlisted-track").findings
    assert (finding.code, finding.where.line) == ("release-in-doubt", 14)
    assert "of L3 is not shown to hold" in finding.text()


@pytest.mark.parametrize(
    "replacement",
    [
        ("release_speed: 20", "release_speed: 10"),  # a road within 50 m allows that
        ("at: 11.045", "at: 11.080"),
        ("width: 6", "width: 6, not_on: [3]"),
        ("width: 6", "width: 6, accept: [unlisted-track]"),
    ],
)
def test_doubt_that_cannot_change_the_verdict_is_no_finding(changed, replacement):
    assert changed("unlisted-track", replacement).findings == ()


@pytest.mark.parametrize(
    ("item", "findings"),
    [
        ("signal: Lc3, track: 1, at: 10.700, direction: rising, kind: route", ["release-in-doubt"]),
        ("signal: Lc3, track: 1, at: 7.100, direction: rising, kind: route", []),
    ],
)
def test_any_warning_about_an_item_nearby_is_a_doubt(changed, item, findings):
    table = changed("unlisted-track", ("width: 6", "width: 6, not_on: [3]"), add=item)
    assert "signal-track" in codes(table.warnings)
    assert sorted(set(codes(table.findings))) == findings


def test_unusual_value_is_a_doubt_about_its_own_signal(table):
    found = table("existing", options=f"{EXIT}, track_length: 1.2, release_speed: 20")
    assert (codes(found.warnings), codes(found.findings)) == (["unusual"], ["release-in-doubt"])
    assert table("new", options=f"{EXIT}, fall: 45, release_speed: 20").findings == ()


def test_fixed_buffer_stop_in_the_overlap_allows_5(changed):
    table = changed("buffer-stop")
    assert [row.release_speed_kmh for row in table.signals] == [5, 5, 5]
    assert codes(table.findings) == ["release-speed-too-high"] * 3


@pytest.mark.parametrize(
    ("more", "warns"),
    [("", True), ("platform_end: 100, ", True), ("platform_end: 99, ", False)],
)
def test_unknown_length_of_a_track_is_named_if_it_matters(changed, more, warns):
    table = changed("no-track-length", ("kind: exit, ", f"kind: exit, {more}"))
    assert table.findings == ()
    assert ["assumed to be at most 940 m" in each.text() for each in table.warnings] == [
        True
    ] * warns


@pytest.mark.parametrize(
    ("options", "warnings"),
    [
        (", release_speed: 20", ["advance-assumed"]),
        (", release_speed: 20, advance_eoa: true", []),
        (", release_speed: 10", []),
        ("", []),
    ],
)
def test_stated_speed_that_needs_the_advance_says_so(table, options, warnings):
    assert codes(table("existing", fouling(70), options=EXIT + options).warnings) == warnings


def test_each_kind_of_object_and_each_zero_is_printed(write):
    items = (
        "track: 1, from: 5, to: 12.030, line_speed: 100",
        "track: 3, to: 8.300, line_speed: 40, train_routes: false",
        "buffer_stop: Z, track: 3, at: 8.300",
        "switch: V1, track: 1, joint: 8.030, fouling: 8.070, speed: 40, to_track: 3",
        "signal: B, track: 1, at: 6, direction: rising, kind: block",
        "signal: L, track: 1, at: 7, direction: rising, kind: entry",
        "signal: Lc, track: 1, at: 8, direction: rising, kind: route",
        "signal: Sc, track: 1, at: 9, direction: falling, kind: route",
        "signal: Ld, track: 1, at: 10, direction: rising, kind: route",
        "derailer: Vk1, track: 1, at: 10.060",
        "signal: Le, track: 1, at: 12, direction: rising, kind: exit",
    )
    file = write("a.yaml", listed("station", items, "infrastructure: existing\n"))
    text = flat(run("release-speeds", file, "--explain").out)
    for words in ("30 Hrot V1", "60 Vk1", "30 end of track 1", "A block signal always has 0."):
        assert words in text
    assert "Signal Ld: 0 km/h" in text and "long enough to stop on" in text
    assert "end of track 1 30" in text


def test_buffer_stop_and_flank_switch_are_printed_as_in_the_specimen(write):
    signals = [
        f"signal: A, {EXIT}, behind: [{{buffer_stop: Z, distance: 40}}]",
        f"signal: B, {EXIT}, behind: [{{flank_switch: V6, distance: 5}}]",
    ]
    file = write("a.yaml", listed("signals", signals, "infrastructure: new\n"))
    text = flat(run("release-speeds", file).out)
    assert "A 5 40 Zar 40 Zar" in text and "B 0 5 Hrot V6" in text
