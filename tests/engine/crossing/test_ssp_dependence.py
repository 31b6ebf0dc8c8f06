"""Clause 1.7 for the delays: they too can hold only under the simplified SSP."""

import pytest

from tests.support import crossing, flat, listed, route, run

#  L1 10 ── V1 10.05 ── V2 10.5 ── S 10.8 ── P1 11.85. The throat is one restriction of 50 km/h.
BEFORE = ["line_speed: 120, at: 7", "signal: L1, at: 10, kind: exit"]
THROAT = [
    "switch: V1, joint: 10.05, fouling: 10.1, speed: 50",
    "switch: V2, fouling: 10.45, joint: 10.5, speed: 50",
]
AFTER = ["boundary: S, at: 10.8", crossing(11.85, 40)]
POINT = "strike_in: P1, at: 10.02"


def test_tzv_over_a_throat_that_lies_beyond_lp():
    # 1380 m at 120 and 450 m at 50 km/h take 73.8 s. With only the switches at 50 it is 59.1 s.
    result = route(*BEFORE, POINT, *THROAT, *AFTER)
    (approach,) = result.approaches
    assert (approach.lp_m, approach.delay_s, approach.depends_on_ssp) == (1334, 33, False)
    assert result.delays_depending_on_ssp == (approach,)


@pytest.mark.parametrize(
    "items",
    [
        [*BEFORE, *THROAT, *AFTER],
        [*BEFORE, *THROAT, "strike_in: P1, at: 10.51", *AFTER],
        [*BEFORE, POINT, THROAT[0], *AFTER],
    ],
    ids=["no point", "point past the throat", "nothing to simplify"],
)
def test_delay_that_holds_without_the_ssp(items):
    assert not route(*items).approaches[0].delays_depend_on_ssp


def test_tn_from_a_tracks_end():
    # Lp is the 600 m to the buffer stop either way, but tn makes up for less time.
    items = ["line_speed: 120, at: 9.95", "buffer_stop: Z, at: 9.95", BEFORE[1], *THROAT]
    (approach,) = route(*items, crossing(10.55, 60)).approaches
    assert (approach.depends_on_ssp, approach.delays_depend_on_ssp) == (False, True)


def test_row_is_named_once_if_its_lp_depends_too():
    result = route(*BEFORE, POINT, *THROAT, crossing(10.6, 40))
    assert (len(result.depending_on_ssp), result.delays_depending_on_ssp) == (1, ())


def test_every_output_says_so(write):
    file = write("a.yaml", listed("route", [*BEFORE, POINT, *THROAT, *AFTER]))
    assert "The delays depend on the SSP in no. 1" in flat(run(file).out)
    assert run(file, "--json").json["approaches"][0]["delays_depend_on_ssp"] is True


def test_proposal_says_so_where_a_detector_draws_the_point_into_the_throat(write):
    file = write("a.yaml", listed("route", [*BEFORE, "detector: PB, at: 10.02", *THROAT, *AFTER]))
    assert "SSP" not in run("strike-ins", file).out
    assert "SSP" in run("strike-ins", file, "--reach", 600).out


def test_revision_shows_that_lp_has_come_to_depend_on_the_ssp(write):
    # The 450 m from V1 to V2 are run at 50 km/h in both, at first by the line speed itself.
    slow = [THROAT[0], "line_speed: 50, at: 10.1", THROAT[1], "line_speed: 120, at: 10.5"]
    old, new = (
        write(name, listed("route", [*BEFORE, *throat, crossing(10.6, 40)]))
        for name, throat in (("a.yaml", slow), ("b.yaml", THROAT))
    )
    (change,) = run("diff", old, new, "--json").json["approaches"]
    assert [change[side]["depends_on_ssp"] for side in ("old", "new")] == [False, True]
    assert change["lp_change_m"] == 0
    assert "now depends on the SSP" in flat(run("diff", old, new).out)


def test_revision_alerts_where_only_a_new_route_is_longer(write):
    tracks = ["track: 1, from: 5, to: 15, line_speed: 72", crossing(11.2, 40, ", track: 1")]
    branch = [
        "track: B, from: 5, line_speed: 108",
        "switch: V1, track: 1, joint: 11, fouling: 10.92, speed: 108, to_track: B",
    ]
    old, new = (write(f"{len(i)}.yaml", listed("station", i)) for i in (tracks, tracks + branch))
    assert "LONGER Lp in 1 of these" in run("diff", old, new).out
