"""Whether the installed points and timers still give tL under a faster SSP.

The line has 72 km/h, or 20 m/s. tL is 40 s, so Lp is 800 m up to the road's edge at km 10.
"""

import pytest

from tests.engine.ssp.support import checked
from tests.reading.parsing.sheets import workbook
from tests.support import crossing, listed, run


def route(point):
    return "line_speed: 72, at: 5", f"strike_in: P1, at: {point}", crossing(10, 40)


@pytest.mark.parametrize(
    ("point", "faster_from", "cure", "words"),
    [
        # 819 m take 40.95 s, with no timer. Each 100 m at 90 km/h save 1 s.
        (9.181, 9.905, "none", "still give tL, so nothing need be moved."),
        (9.181, 9.9, "move", "so one must be moved. The warning is short by 0.05 s at P1."),
        # 1000 m take 50 s, so the timer is 10 s. At 90 km/h they take 40 s.
        (9, 9.7, "timers", "but no point need be moved. The warning is short by 3 s at P1."),
        (9, 9, "timers", "short by 10 s at P1."),
        (9.1, 9.1, "move", "short by 9 s at P1."),
    ],
)
def test_finding_says_what_must_change(point, faster_from, cure, words):
    [stretch] = checked(route(point), f"km,speed / 5,72 / {faster_from},90").stretches
    assert stretch.cure == cure
    assert words in stretch.notice.text()


def test_fixed_timer_may_do_where_a_routes_own_does_not():
    # From km 9 a train over track 3 takes 40 s for 400 m at 36 km/h, and 20 s at 72 km/h. The
    # fixed timer is that of a train over track 1, which has 72 km/h all the way.
    items = (
        "track: 1, from: 5, to: 15, line_speed: 72",
        "track: 3, line_speed: 36",
        "switch: V1, track: 1, joint: 9.3, fouling: 9.35, speed: 36, to_track: 3",
        "switch: V2, track: 1, joint: 9.7, fouling: 9.65, speed: 36, to_track: 3",
        "signal: L, track: 1, at: 9.2, direction: rising, kind: entry",
        "strike_in: P1, track: 1, at: 9, direction: rising",
        crossing(10, 40, ", track: 1"),
    )
    [stretch] = checked(items, "track,from,to,speed / 1,5,15,72 / 3,9.3,9.7,72").stretches
    assert stretch.cure == "by-route"
    assert "the fixed timers still give tL" in stretch.notice.text()
    assert "short by 20 s at P1" in stretch.notice.text()


def test_each_stretch_answers_for_its_own_crossing():
    items = *route(9.181), "strike_in: P2, at: 12", crossing(13, 40, name="P2")
    found = checked(items, "km,speed / 5,72 / 9.95,90 / 10,72 / 12.5,90").stretches
    assert [(each.crossings, each.cure) for each in found] == [(["P1"], "none"), (["P2"], "timers")]


def test_finding_gives_the_cell_of_the_speed(write):
    design = write("route.yaml", listed("route", route(9)))
    ssp = write("ssp.xlsx", workbook([["km", "V", "Vk"], [5, 72], [9.7, 72, 90]]))
    [finding] = run("check-ssp", design, ssp, "--json").json["findings"]
    assert (finding["cell"], finding["must_change"]) == ("C3", "timers")
