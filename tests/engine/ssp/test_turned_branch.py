"""Odd and even in an SSP, where a branch's kilometres run against the main line's."""

import pytest

from tests.support import listed


@pytest.fixture
def codes_for(check, write):
    def codes(crossing, rows):
        items = (
            "track: 1, from: 5, to: 15, line_speed: 60",
            "track: Z, from: 18, line_speed: 60",
            "switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 60, to_track: Z, "
            "continues_as: 23",
            f"crossing: P1, {crossing}, width: 6, approach_time: 30",
        )
        design = write("a.yaml", listed("station", items, "odd_direction: rising\n"))
        found = check(rows, file=design, header="track,from,to,speed,direction")["findings"]
        return [(each["code"], each["line"]) for each in found]

    return codes


def test_parity_on_the_branch_proves_nothing(codes_for):
    on_branch = "track: Z, at: 20"
    assert codes_for(on_branch, "Z,18,23,60,rising / Z,18,23,60,falling") == []
    assert codes_for(on_branch, "Z,18,23,60,odd / Z,18,23,60,even") == [
        ("parity-on-turned-track", 2)
    ]


def test_parity_on_the_main_line_is_certain(codes_for):
    assert codes_for("track: 1, at: 7", "1,5,15,60,odd / 1,5,15,60,even") == []
