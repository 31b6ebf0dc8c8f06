"""What counts as protection, and which missing facts keep a designer's figure from passing."""

import pytest

from lp_calc.output.writers.html import to_html
from lp_calc.release.views import report
from tests.release.facts import fouling, thing
from tests.support import ROOT, codes, errors_of, listed, run

LEVEL = "kind: exit, fall: 0"
PROTECTED = ", flank_protection: 1K"


@pytest.mark.parametrize("name", ["release-dash", "release-near-flank"])
def test_file_that_release_1_1_gave_20(name):
    data = run("release-speeds", ROOT / f"tests/release/faults/{name}.yaml", "--json").json
    assert (data["signals"][0]["release_speed_kmh"], data["warnings"]) == (0, [])


@pytest.mark.parametrize("key", ["flank_protection", "excluded"])
@pytest.mark.parametrize(
    ("text", "speed", "warns"),
    [
        *((dash, 0, False) for dash in ("-", "–", "—", "−", "- -")),
        *((text, 0, True) for text in ("?", "1K?", "…", "xxx", "TBD", "ověřit", "bez odvratu")),
        *((text, 0, True) for text in ("Nezajištěna", "chybí", "No protection", "1K (ověřit)")),
        *((text, 0, True) for text in ("bude doplněno", "N.A.", "později")),
        *((garbled, 0, True) for garbled in ("â€“", "¨C")),
        *(
            (track, 20, False)
            for track in ("1K", "2x", "1-3", "Bezděčín sever", "Neratovice", "trať. kolej")
        ),
    ],
)
def test_only_a_named_track_is_protected(table, key, text, speed, warns):
    found = table("existing", fouling(20, more=f', {key}: "{text}"'))
    assert found.signals[0].release_speed_kmh == speed
    assert [f'{key}: "{text}" names no' in each.text() for each in found.warnings] == [True] * warns


@pytest.mark.parametrize("reason", ["–", "?"])
def test_dash_is_no_reason_to_shorten_an_overlap(table, reason):
    [error] = errors_of(table, "new", options=f'{LEVEL}, overlap: 80, reason: "{reason}"')
    assert error.code in ("overlap-without-reason", "wrong-shape")


def held(distance, position="branch"):
    return thing("facing_switch", distance, f", held: {position}")


@pytest.mark.parametrize(
    ("before", "distance", "expected"),
    [
        ([held(20)], 60, (20, False, [])),
        ([held(19)], 60, (20, True, [])),
        ([held(10, "straight")], 60, (20, True, [])),
        ([held(9, "straight")], 60, (0, False, [])),
        ([held(30), held(9)], 60, (0, False, [])),
        ([held(9), thing("flank_switch", 30)], 60, (20, False, [])),
        ([thing("flank_switch", 60)], 60, (20, False, [])),
        ([thing("flank_switch", 61)], 60, (20, False, ["flank-unchecked"])),
        ([held(9, "any")], 60, (20, False, ["flank-unchecked"])),
        ([], 28, (20, False, ["flank-unchecked"])),
        ([], 10, (20, True, ["flank-unchecked"])),
        ([], 9, (0, False, [])),
        ([], 99, (20, False, ["flank-unchecked"])),
        ([], 100, (20, False, [])),
        ([held(9)], 100, (20, False, [])),
    ],
)
def test_flank_protection_needs_20_m_to_the_blades(table, before, distance, expected):
    found = table("new", *before, fouling(distance, more=PROTECTED), options=LEVEL)
    [row] = found.signals
    assert (row.release_speed_kmh, row.eoa_advanced, codes(found.warnings)) == expected


def test_reason_names_the_blades(table):
    [row] = table("new", fouling(9, more=PROTECTED), options=LEVEL).signals
    assert row.limits[0][1].reason.text().endswith("lie less than 20 m from the EoA")


@pytest.mark.parametrize(
    ("infrastructure", "point"),
    [
        ("existing", fouling(5, more=PROTECTED)),
        ("new", fouling(5, 60, PROTECTED)),
        ("new", fouling(5, more=f"{PROTECTED}, excluded: 1K")),
    ],
)
def test_blades_do_not_matter_where_nothing_rests_on_them(table, infrastructure, point):
    found = table(infrastructure, held(1), point, options=LEVEL)
    assert (found.signals[0].release_speed_kmh, found.warnings) == (20, ())


@pytest.mark.parametrize(
    ("facts", "code", "words"),
    [
        ("fall: 0", "nothing-behind", 'Signal S has no "behind"'),
        ("behind: []", "fall-unknown", "at signal S,"),
        (f"fall: 0, behind: [{fouling(28, more=PROTECTED)}]", "flank-unchecked", "protects V"),
    ],
)
@pytest.mark.parametrize("stated", ["", ", release_speed: 0", ", release_speed: 20"])
def test_stated_speed_does_not_pass_on_an_assumption(write, facts, code, words, stated):
    signal = f"signal: S, kind: exit, track_length: 600, {facts}{stated}"
    text = listed("signals", [signal], "infrastructure: new\n")
    outcome = run("release-speeds", write("a.yaml", text), "--json")
    fails = stated.endswith("20")
    [said] = outcome.json["findings" if fails else "warnings"]
    assert (outcome.status, said["code"], said["line"]) == (fails, code, 4)
    assert words in said["message"]
    assert outcome.json["warnings" if fails else "findings"] == []


def test_stations_warning_can_be_accepted(station):
    items = (
        "track: 1, from: 5, to: 15, line_speed: 120",
        "signal: L, track: 1, at: 9, direction: rising, kind: entry",
        "signal: L1, track: 1, at: 10, direction: rising, kind: exit",
    )
    assert codes(station(*items).warnings) == ["track-length-unknown"]
    found = station(*items[:2], f"{items[2]}, accept: [track-length-unknown]")
    assert (found.warnings, codes(found.accepted)) == ((), ["track-length-unknown"])
    assert "Accepted warnings" in to_html(report(found), "en").decode()


@pytest.mark.parametrize(
    ("track", "route", "speed"),
    [
        ("1K", "2L-2L1", 20),
        ("1K", "2L-S", 20),  # its name in 1.1.0
        ("1K", "2L1-(1 to)", 0),
        ("–", "2L-2L1", 0),
        ("1K?", "2L-2L1", 0),
    ],
)
def test_exclusion_in_a_station_file(station, track, route, speed):
    # S stands back to back with 2L. An overrun of X, on track 3, fouls the route from 2L.
    found = station(
        "track: 1, from: 5, to: 15, line_speed: 120",
        "track: 3, from: 8, line_speed: 40",
        "switch: V1, track: 1, joint: 9.5, fouling: 9.45, speed: 40, to_track: 3",
        "signal: 2L, track: 1, at: 9, direction: rising, kind: entry",
        "signal: S, track: 1, at: 9, direction: falling, kind: entry",
        "signal: 2L1, track: 1, at: 10, direction: rising, kind: exit",
        "signal: W, track: 3, at: 8.5, direction: rising, kind: entry",
        "signal: X, track: 3, at: 9.44, direction: rising, kind: route",
        "route: (1 to)-S, excluded: no train runs this way",
        f'exclusion: "{track}", signal: X, routes: [{route}]',
    )
    assert ("protection-in-doubt" in codes(found.warnings)) == (track != "1K")
    assert {row.signal: row.release_speed_kmh for row in found.signals}["X"] == speed
