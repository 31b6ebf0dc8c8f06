"""What each thing behind a signal allows, on either side of each distance."""

import pytest

import lp_calc
from tests.release.facts import ENTRY, EXIT, fouling, thing
from tests.support import codes, errors_of, listed, texts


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
    assert codes(table("new", thing("fouling", 120)).warnings) == ["fall-unknown"]
    assert codes(table("existing", thing("fouling", 60)).warnings) == ["route-speed-unknown"]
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


def test_other_reason_is_listed_only_where_it_lowers_the_speed(table):
    assert table("existing", fouling(80), thing("derailer", 20)).signals[0].other.kind == "derailer"
    assert table("existing", fouling(55), thing("derailer", 20)).signals[0].other is None
    assert table("existing", fouling(200)).signals[0].fouling.distance == 200
    assert table("existing", fouling(201)).signals[0].fouling is None


def test_protection_is_not_switched_on_by_the_word_no(table):
    for key in ("flank_protection: ne", "excluded: false"):
        assert codes(errors_of(table, "existing", fouling(15, more=f", {key}"))) == ["wrong-shape"]


@pytest.mark.parametrize("infrastructure", ["existing", "new", "new-2023"])
@pytest.mark.parametrize(
    ("behind", "warns"),
    [
        ([thing("facing_switch", 24.9)], True),
        ([thing("facing_switch", 25)], False),
        ([thing("facing_switch", 15), thing("crossing", 45)], False),  # the EoA is advanced
        ([thing("facing_switch", 14.9), thing("crossing", 45)], True),
        ([thing("facing_switch", 5, ", held: any")], False),
        ([thing("facing_switch", 5), fouling(20)], False),  # the speed is 0 anyway
        ([thing("shunting_signal", 5)], False),
    ],
)
def test_unheld_blades_nearer_than_in_any_printed_row(table, infrastructure, behind, warns):
    warnings = table(infrastructure, *behind, options=EXIT + ", fall: 0").warnings
    assert codes(warnings) == ["near-blades"] * warns


@pytest.mark.parametrize(
    ("behind", "options", "text"),
    [
        (
            thing("facing_switch", 12),
            ", fall: 0",
            "Signal S: the facing blades of X are not held, and lie 12 m from the EoA. The "
            "specimen table shows none nearer than 25 m.",
        ),
        (
            thing("buffer_stop", 65),
            ", fall: 0, advance_eoa: false, overlap: 80, reason: x",
            None,
        ),
        (
            thing("buffer_stop", 75),
            ", fall: 0",
            "Signal S: the sources give no rule for X at this distance. The lower speed, 5 km/h,",
        ),
        (thing("buffer_stop", 49, ", dynamic_speed: 15"), ", fall: 0", None),
        (thing("buffer_stop", 50, ", dynamic_speed: 15"), ", fall: 0", "Signal S: the sources"),
        (thing("opposing_signal", 23), ", fall: 0", "Signal S: the sources give no rule for X"),
        (thing("fouling", 120), ", fall: 0", None),
        (thing("fouling", 80), ", fall: 0", 'Signal S: X has no "route_speed"'),
        (fouling(120), "", "No gradient is given at signal S,"),
        (fouling(20), "", None),
    ],
)
def test_warning_names_its_facts_and_its_line(table, behind, options, text):
    warnings = table("new", behind, options=EXIT + options).warnings
    found = [(each.where.line, each.message.text()[: len(text or "")]) for each in warnings]
    assert found == ([(4, text)] if text else [])


@pytest.mark.parametrize(
    ("infrastructure", "behind", "allows", "reason"),
    [
        ("existing", fouling(75), 20, "75 m from the EoA, where 75 m are needed"),
        ("existing", fouling(30), 0, "30 m from the EoA, inside the shortest overlap of 50 m"),
        ("existing", fouling(30, 60), 20, "no route faster than 60 km/h is endangered"),
        ("existing", fouling(3, more=", excluded: 2K"), 20, "the endangered routes are excluded"),
        (
            "new",
            fouling(20, more=", flank_protection: 1"),
            20,
            "a flank switch protects the routes",
        ),
        ("existing", thing("crossing", 30), 10, "30 m from the EoA, less than 50 m"),
        ("existing", thing("crossing", 50), 20, "50 m from the EoA, not less than 50 m"),
        ("existing", thing("flank_switch", 3), 20, "does not limit the release speed"),
        ("new", thing("flank_switch", 3), 0, "3 m from the EoA, less than 20 m"),
        ("new", thing("flank_switch", 20), 20, "20 m from the EoA, at least 20 m"),
        ("new", thing("buffer_stop", 3), 5, "fixed, 3 m from the EoA"),
        ("new", thing("buffer_stop", 3, ", dynamic_speed: 30"), 20, "built for 30 km/h"),
        ("new-2023", thing("buffer_stop", 80, ", dynamic_speed: 10"), 10, "built for 10 km/h"),
        ("new-2023", thing("buffer_stop", 80), 5, "fixed, 80 m from the EoA"),
        ("existing", thing("opposing_signal", 10), 10, "less than 50 m behind the signal"),
        ("new", thing("opposing_signal", 23), 0, "less than 24 m behind the signal"),
        ("new", thing("opposing_signal", 24), 10, "less than 50 m behind the signal"),
        ("new", thing("opposing_signal", 50), 20, "in the overlap, so the EoA must be advanced"),
        (
            "new-2023",
            thing("opposing_signal", 60),
            10,
            "70 m from the EoA, inside the shortest overlap of 75 m",
        ),
        (
            "new",
            thing("opposing_signal", 5, ", excluded: 2aK"),
            20,
            "opposing routes to that signal are excluded",
        ),
    ],
)
def test_each_limit_gives_its_reason(table, infrastructure, behind, allows, reason):
    [(_, limit)] = table(infrastructure, behind).signals[0].limits
    assert (limit.speed, limit.reason.text()) == (allows, reason)


def test_signal_with_nothing_stated_behind_it(write):
    signals = [f"signal: S, {EXIT}, track_length: 600", f"signal: L, {ENTRY}"]
    file = write("a.yaml", listed("signals", signals, "infrastructure: existing\n"))
    [warning] = lp_calc.release_speeds(file).warnings
    assert (warning.where.line, warning.message.text()[:24]) == (4, 'Signal S has no "behind"')


def test_finding_and_errors_name_their_facts(table):
    result = table("existing", fouling(59), options=f"{EXIT}, release_speed: 15")
    assert texts(result.findings)[0].endswith(
        ":4: finding [release-speed-too-high]: Signal S: the stated release speed of 15 km/h is "
        "too high. The rules allow 10 km/h."
    )
    for infrastructure, options, text in (
        ("new", "overlap: 80", 'The shortened overlap of S needs a "reason".'),
        ("existing", "overlap: 70, reason: x", "Possible: none under this rule set."),
        (
            "new-2023",
            "overlap: 100, reason: x",
            "The overlap of S cannot be shortened to this. Possible: from 75 m to under 100 m, "
            "from 70 m to under 75 m.",
        ),
    ):
        assert texts(errors_of(table, infrastructure, options=f"{EXIT}, {options}"))[0].endswith(
            text
        )
