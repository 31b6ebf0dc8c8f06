"""Release speeds. The rows are those of the two printed tables."""

import openpyxl
import pytest

import lp_calc
from tests.support import DATA, codes, errors_of, flat, listed, run


def fouling(distance, speed=160, more=""):
    return f"{{fouling: V, distance: {distance}, route_speed: {speed}{more}}}"


def thing(kind, distance, more=""):
    return f"{{{kind}: X, distance: {distance}{more}}}"


@pytest.fixture
def table(write):
    def calculated(infrastructure, *behind, options="kind: exit"):
        signal = f"signal: S, {options}, behind: [{', '.join(behind)}]"
        text = listed("signals", [signal], f"infrastructure: {infrastructure}\n")
        return lp_calc.release_speeds(write("signals.yaml", text))

    return calculated


@pytest.fixture
def speed(table):
    def calculated(*arguments, **options):
        [row] = table(*arguments, **options).signals
        return row.release_speed_kmh, row.eoa_advanced

    return calculated


EXIT, ENTRY, ROUTE = "kind: exit", "kind: entry", "kind: route"
FLANK = fouling(30, more=", flank_protection: 1K")

# "Část tabulky RS" in the talk. Where a row says only "odvrat" or "ohr. cesta V=60", any
# distance serves. Three speeds are blank in our copy; they are taken as the 0 that the rules give.
TALK = {
    "Šakvice, first row": (EXIT, [fouling(21)], 0, False),
    "Šakvice S1": (EXIT, [fouling(20, 60)], 20, False),
    "Šakvice S2": (EXIT, [fouling(110, 80)], 20, False),
    "Šakvice S4": (EXIT, [FLANK, thing("derailer", 51)], 20, False),
    "Šakvice, starting trains only": (EXIT + ", routes_end: false", [], 0, False),
    "Zaječí S3": (EXIT, [fouling(59)], 10, False),
    "Zaječí S1": (EXIT, [fouling(20, 60)], 20, False),
    "Zaječí S2": (EXIT, [fouling(122, 80)], 20, False),
    "Zaječí S6": (EXIT, [FLANK, thing("shunting_signal", 184)], 20, False),
    "Zaječí Sc4": (ROUTE, [thing("opposing_signal", 74)], 20, True),
    "Zaječí Sc6a": (ROUTE, [thing("opposing_signal", 77)], 20, False),
    "S7a": (EXIT, [FLANK, thing("derailer", 50)], 20, False),
    "S5": (EXIT, [fouling(101)], 20, False),
    "Podivín S3": (EXIT, [fouling(64)], 10, False),
    "Podivín S1": (EXIT, [thing("crossing", 49)], 20, True),
    "Podivín S2": (EXIT, [thing("crossing", 91)], 20, False),
    "Podivín S6": (EXIT, [fouling(31)], 0, False),
    "Podivín Sc7": (ROUTE, [thing("shunting_signal", 82)], 20, False),
}

# ŽST Branice, 2023, with the distance of the supervised location. "> 100" is taken as 120 m,
# and a fouling point that is only a supervised location has a route of 60 km/h.
BRANICE = {
    "S7": (EXIT, [fouling(16, 60), fouling(120)], 20, False, 16),
    "S5": (EXIT, [fouling(16, 60), fouling(120)], 20, False, 16),
    "S3": (EXIT, [fouling(28, more=", flank_protection: 1K")], 20, False, 28),
    "Sc1": (ROUTE, [fouling(15, 60)], 20, False, 15),
    "Sc2": (ROUTE, [fouling(19, 60)], 20, False, 19),
    "Sc4": (ROUTE, [fouling(17)], 0, False, 17),
    "Sc4 (VCP)": (ROUTE, [fouling(17, more=", excluded: 2K")], 20, False, 17),
    "Sc5a": (ROUTE, [thing("facing_switch", 17), thing("opposing_signal", 70)], 15, True, 17),
    "Sc1b": (ROUTE, [fouling(68, 80)], 15, True, 68),
    "Sc2b": (ROUTE, [fouling(146, 70)], 20, False, 146),
    "Sc1c": (ROUTE, [], 20, False, 200),
    "Sc2c": (ROUTE, [], 20, False, 200),
    "1S": (ENTRY + ", near_platform: true", [thing("shunting_signal", 50)], 20, False, 50),
    "2S": (ENTRY + ", near_platform: true", [thing("shunting_signal", 53)], 20, False, 53),
    "1L": (ENTRY, [thing("shunting_signal", 50)], 0, False, 50),
    "2L": (ENTRY, [thing("shunting_signal", 51)], 0, False, 51),
    "Lc91": (ROUTE, [], 20, False, 200),
    "Lc92": (ROUTE, [], 20, False, 200),
    "Lc3": (ROUTE, [thing("buffer_stop", 2)], 0, False, 2),
    "Lc5": (ROUTE, [fouling(13, 60), thing("opposing_signal", 70)], 15, True, 13),
    "Lc7": (
        ROUTE + ", overlap: 70, reason: x",
        [thing("facing_switch", 15), thing("derailer", 60)],
        15,
        True,
        15,
    ),
    "Lc5a": (ROUTE, [fouling(135)], 20, False, 135),
    "Lc1": (ROUTE, [fouling(136, 60)], 20, False, 136),
    "Lc2": (ROUTE, [fouling(57, 60)], 20, False, 57),
    "Lc4": (ROUTE, [fouling(15, 60), fouling(65)], 15, True, 15),
    "Lc6": (ROUTE, [thing("facing_switch", 20, ", held: any"), fouling(195, 60)], 20, False, 195),
    "L1c": (EXIT, [thing("crossing", 126)], 20, False, 126),
    "L2c": (EXIT, [thing("crossing", 126)], 20, False, 126),
}


@pytest.mark.parametrize("name", TALK)
def test_row_of_the_talks_table(speed, name):
    options, behind, *expected = TALK[name]
    assert speed("existing", *behind, options=options) == tuple(expected)


@pytest.mark.parametrize("name", BRANICE)
def test_row_of_the_2023_table(table, name):
    options, behind, *expected = BRANICE[name]
    [row] = table("new-2023", *behind, options=options).signals
    assert [row.release_speed_kmh, row.eoa_advanced, row.supervised_m] == expected


@pytest.mark.parametrize(
    ("behind", "expected"),
    [
        (fouling(75), (20, False)),
        (fouling(74), (20, True)),
        (fouling(65), (20, True)),
        (fouling(50), (10, False)),
        (fouling(40), (10, True)),
        (fouling(39), (0, False)),
        (fouling(5, 60), (20, False)),
        (fouling(5, 61), (0, False)),
        (thing("buffer_stop", 60), (10, False)),
        (thing("buffer_stop", 30), (0, False)),
        (thing("derailer", 40), (20, True)),
        (thing("derailer", 39), (10, False)),
        (thing("crossing", 39), (10, False)),
        (thing("opposing_signal", 75), (20, False)),
        (thing("opposing_signal", 50), (20, True)),
        (thing("opposing_signal", 49), (10, True)),
        (thing("flank_switch", 5), (20, False)),
    ],
)
def test_existing_infrastructure(speed, behind, expected):
    assert speed("existing", behind) == expected


@pytest.mark.parametrize(
    ("behind", "expected"),
    [
        (fouling(70), 10),
        (thing("crossing", 49), 10),
        (thing("opposing_signal", 74), 10),
        (thing("opposing_signal", 49), 0),
    ],
)
def test_end_of_authority_that_may_not_be_advanced(speed, behind, expected):
    assert speed("existing", behind, options="kind: exit, advance_eoa: false") == (expected, False)


@pytest.mark.parametrize(
    ("infrastructure", "options", "expected"),
    [
        ("existing", "kind: block", 0),
        ("existing", "kind: block_post", 0),
        ("existing", ENTRY, 0),
        ("existing", ENTRY + ", partly_without_etcs: true", 20),
        ("existing", ENTRY + ", near_platform: true", 0),
        ("new-2023", ENTRY + ", platform_end: 99", 20),
        ("existing", EXIT + ", track_length: 940", 20),
        ("existing", EXIT + ", track_length: 941", 0),
        ("existing", EXIT + ", track_length: 941, platform_end: 99", 20),
        ("existing", EXIT + ", track_length: 941, platform_end: 100", 0),
        ("existing", EXIT + ", track_length: 941, sighting: true", 0),
        ("new-2023", EXIT + ", track_length: 941, sighting: true", 20),
    ],
)
def test_signals_that_always_have_zero(speed, infrastructure, options, expected):
    assert speed(infrastructure, options=options) == (expected, False)


@pytest.mark.parametrize(
    ("options", "behind", "expected"),
    [
        ("", fouling(100), (20, False)),
        ("", fouling(90), (20, True)),
        ("", fouling(89), (0, False)),
        (", overlap: 75, reason: x", fouling(75), (20, False)),
        (", fall: 4.9", fouling(100), (20, False)),
        (", fall: 5", fouling(130), (20, False)),
        (", fall: 5", fouling(119), (0, False)),
        (", fall: 10", fouling(169), (20, False)),
        (", fall: 10", fouling(168.9), (20, True)),
        (", fall: 15", fouling(209), (0, False)),  # 219.7 m are needed
        ("", thing("derailer", 89), (0, False)),
        ("", thing("crossing", 39), (10, False)),
        ("", thing("opposing_signal", 30), (10, True)),
        ("", thing("opposing_signal", 23), (0, False)),
        ("", thing("opposing_signal", 99), (20, True)),
        ("", thing("buffer_stop", 2), (5, False)),
        ("", thing("buffer_stop", 90), (20, True)),
        ("", thing("buffer_stop", 10, ", dynamic_speed: 15"), (15, False)),
        ("", thing("flank_switch", 20), (20, False)),
        ("", thing("flank_switch", 10), (20, True)),
        ("", thing("flank_switch", 9), (0, False)),
    ],
)
def test_new_infrastructure(speed, options, behind, expected):
    assert speed("new", behind, options=EXIT + options) == expected


@pytest.mark.parametrize(
    ("infrastructure", "behind", "expected"),
    [
        ("new", thing("buffer_stop", 80), 5),
        ("new-2023", thing("buffer_stop", 40), 0),
        ("new-2023", thing("opposing_signal", 60), 10),
    ],
)
def test_lower_speed_is_taken_and_said_where_the_sources_give_no_rule(
    table, infrastructure, behind, expected
):
    result = table(infrastructure, behind, options=EXIT + ", fall: 0")
    assert (result.signals[0].release_speed_kmh, codes(result.warnings)) == (expected, ["no-rule"])


def test_nothing_is_assumed_in_silence(table):
    assert codes(table("new", thing("fouling", 120)).warnings) == [
        "fall-unknown",
        "route-speed-unknown",
    ]
    assert "reduced_speed" in [rule.key for rule in table("new-2023", fouling(70)).unconfirmed]


def test_overlap_is_shortened_only_so_far(table):
    for infrastructure, length in (("new", 74), ("new-2023", 69), ("existing", 70)):
        options = f"{EXIT}, overlap: {length}, reason: x"
        assert codes(errors_of(table, infrastructure, options=options)) == ["overlap-range"]


@pytest.mark.parametrize(
    ("stated", "findings"), [(10, []), (0, []), (15, ["release-speed-too-high"])]
)
def test_stated_speed_is_checked(table, stated, findings):
    assert (
        codes(table("existing", fouling(59), options=f"{EXIT}, release_speed: {stated}").findings)
        == findings
    )


def test_form_of_2023(tmp_path):
    outcome = run(
        "release-speeds",
        DATA / "release-speeds.yaml",
        "--xlsx",
        tmp_path / "a.xlsx",
        "--lang",
        "cs",
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert (outcome.status, book.sheetnames) == (
        0,
        ["Směr Borek (lichý)", "Směr Hradiště (sudý)", "Vysvětlivky"],
    )
    rows = [list(row) for sheet in book for row in sheet.iter_rows(values_only=True)]
    assert ["L3", 15, 50, "ano", "67 (V8)", 160, "-", "-", 67, "Nám V8", "-"] in rows
    assert ["S1", 20, "160 (T)", "-", "> 130 (V3)", 100, "-", "-", 180, "Nám V3", "spád"] in rows
    assert ["S3", 20, 50, "-", "-", "-", "-", "-", 60, "Nám V5", "Odvr. 1K, 1)"] in rows
    assert any("Místo ohrožení" in row and "Dohlížené místo (SvL)" in row for row in rows)


def test_other_reason_is_listed_only_where_it_lowers_the_speed(table):
    assert table("existing", fouling(80), thing("derailer", 20)).signals[0].other.kind == "derailer"
    assert table("existing", fouling(55), thing("derailer", 20)).signals[0].other is None
    assert table("existing", fouling(201)).signals[0].fouling is None


def from_station(write, *added, infrastructure="existing"):
    text = (DATA / "station.yaml").read_text("utf-8").replace("existing ", infrastructure + " ")
    text = text.replace("release_speed: 20", "release_speed: 0")
    rows = lp_calc.release_speeds(
        write("station.yaml", text + "".join(f"  - {{{each}}}\n" for each in added))
    ).signals
    return {row.signal: row for row in rows}


def test_station_file_gives_both_tables(write):
    assert run(DATA / "station.yaml").status == 0
    # From each signal to its switch's fouling point: L2 58 m, L3 67 m, S2 23 m, S3 82 m, against
    # 100 km/h on track 1. From L1 and S1 only routes of 50 and 60 km/h are endangered.
    assert {
        name: (row.release_speed_kmh, row.eoa_advanced) for name, row in from_station(write).items()
    } == {
        "L": (0, False),
        "S": (0, False),
        "L1": (20, False),
        "L2": (10, False),
        "L3": (20, True),
        "S1": (20, False),
        "S2": (0, False),
        "S3": (20, False),
    }
    explanation = flat(run("release-speeds", DATA / "station.yaml", "--explain").out)
    assert "fouling point of V4 67 100 20 77 m from the EoA, where 75 m are needed" in explanation
    assert "The track is 600 m long. A platform ends 270 m before the signal." in explanation


def test_station_derailer_and_exclusion(write):
    rows = from_station(
        write,
        "derailer: Vk1, track: 3, at: 40.820",
        "exclusion: 1K, signal: S2, routes: [S1-L, L-L1]",
    )
    assert (rows["S3"].release_speed_kmh, rows["S3"].other.name) == (10, "Vk1")
    assert (rows["S2"].release_speed_kmh, [note.text() for note in rows["S2"].notes]) == (
        20,
        ["Výl. 1K"],
    )
    half = from_station(write, "exclusion: 1K, signal: S2, routes: [S1-L]")
    assert half["S2"].release_speed_kmh == 0


def test_station_flank_protection(write):
    added = (
        "track: 2a, to: 41.600, line_speed: 40",
        "switch: V5, track: 2, joint: 41.465, fouling: 41.495, speed: 40, to_track: 2a",
        "buffer_stop: Z2, track: 2a, at: 41.600",
    )
    assert from_station(write, *added)["L2"].release_speed_kmh == 10
    row = from_station(
        write, *added, "flank_protection: V5, signal: L2, position: branch, protects: 1K"
    )["L2"]
    assert (row.release_speed_kmh, [note.text() for note in row.notes]) == (20, ["Odvr. 1K"])


def test_station_gradient_counts_in_the_direction_of_travel(write):
    rows = from_station(
        write,
        "gradient: -11, tracks: [1], from: 41.300, to: 41.350",
        "gradient: 7, track: 1, from: 40.700, to: 40.750",
        infrastructure="new",
    )
    assert (rows["L1"].facts.fall, rows["L1"].overlaps[0].length) == (11, 169)
    assert rows["S1"].facts.fall is None  # 120 m away: past the overlap, and not before the signal


def test_protection_is_not_switched_on_by_the_word_no(table):
    for key in ("flank_protection: ne", "excluded: false"):
        assert codes(errors_of(table, "existing", fouling(15, more=f", {key}"))) == ["wrong-shape"]


def test_trains_on_a_line_with_no_signal_are_endangered_too(write):
    items = (
        "track: 1, from: 5, to: 15, line_speed: 160",
        "track: B, from: 5, line_speed: 60",
        "switch: V2, track: 1, joint: 10.1, fouling: 10.05, speed: 60, to_track: B",
        "signal: L, track: B, at: 9, direction: rising, kind: entry",
        "signal: L3, track: B, at: 10.035, direction: rising, kind: exit",
    )
    result = lp_calc.release_speeds(
        write("a.yaml", listed("station", items, "infrastructure: existing\n"))
    )
    assert (result.signals[1].release_speed_kmh, result.signals[1].fouling.route_speed) == (0, 160)
    assert codes(result.warnings) == ["track-length-unknown"]


def test_station_signal_at_which_no_route_ends():
    rows = {row.signal: row for row in lp_calc.release_speeds(DATA / "junction.yaml").signals}
    assert (rows["L5"].zero_reason, rows["L3"].zero_reason) == ("no-route", None)
    # L3 overruns into the slip V11, 70 m on, which routes of 80 km/h from track 5 may use.
    assert (rows["L3"].fouling.name, rows["L3"].fouling.distance) == ("V11", 70)
