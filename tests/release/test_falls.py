"""The fall at a signal, from a station's gradients."""

import pytest

from tests.release.stations import LINE, row_of


@pytest.mark.parametrize(
    ("gradients", "fall"),
    [
        (["-6, from: 9.700, to: 9.790"], None),  # 200 m before an EoA that may be advanced by 10
        (["-6, from: 9.700, to: 9.791"], 6),
        (["-6, from: 10.099, to: 10.300"], 6),
        (["-6, from: 10.100, to: 10.300"], None),
        (["6, from: 9.000, to: 11.000"], 0),
        (["-5, from: 9.900, to: 10.000", "-12, from: 10.129, to: 10.300"], 12),
        (["-5, from: 9.900, to: 10.000", "-12, from: 10.130, to: 10.300"], 5),
    ],
)
def test_fall_counts_before_the_signal_and_in_the_overlap(station, gradients, fall):
    items = [f"gradient: {each}, track: 1" for each in gradients]
    assert row_of(station(*LINE, *items, infrastructure="new")).facts.fall == fall


def test_overrun_is_followed_as_far_as_a_long_overlap(station):
    items = ("gradient: -15, track: 1, from: 9, to: 11", "derailer: Vk1, track: 1, at: 10.205")
    assert row_of(station(*LINE, *items, infrastructure="new")).release_speed_kmh == 0  # 219.7 m


def unknown_falls(station, *items):
    warnings = station(*LINE, *items, infrastructure="new").warnings
    return [each.message.text() for each in warnings if each.code == "fall-unknown"]


@pytest.mark.parametrize(
    ("gradients", "warns"),
    [
        (["0, from: 9.790, to: 10.100"], False),  # 210 m before Lc, and its overlap of 100 m
        (["0, from: 9.791, to: 11"], True),
        (["0, from: 9, to: 10.099"], True),
        (["0, from: 9, to: 10.050", "2, from: 10.050, to: 11"], False),
        (["0, from: 9, to: 10.050", "2, from: 10.051, to: 11"], True),
        (["-5, from: 9, to: 10.130"], False),  # the fall makes the overlap 130 m
        (["-5, from: 9, to: 10.129"], True),
        ([], True),
    ],
)
def test_stretch_with_no_gradient_is_not_taken_as_level_in_silence(station, gradients, warns):
    warning = (
        "No gradient is given at signal Lc for a stretch of track 1, so the track was taken as "
        "level."
    )
    items = [f"gradient: {each}, track: 1" for each in gradients]
    assert unknown_falls(station, *items) == [warning] * warns


def test_each_track_in_the_overlap_needs_its_gradient_but_a_crossover_does_not(station):
    items = (
        "track: 10, from: 5, to: 15, line_speed: 60",
        "track: 2, to: 11, line_speed: 60",
        "switch: V1, track: 1, joint: 10.010, fouling: 10.040, speed: 40, to_switch: V2",
        "switch: V2, track: 10, joint: 10.080, fouling: 10.050, speed: 40, to_switch: V1",
        "switch: V3, track: 1, joint: 10.060, fouling: 10.090, speed: 40, to_track: 2",
    )
    [warning] = unknown_falls(station, *items, "gradient: 0, track: 1, from: 9, to: 11")
    assert "for a stretch of track 2, 10, so" in warning
    assert unknown_falls(station, *items, "gradient: 0, tracks: [1, 2, 10], from: 9, to: 11") == []
