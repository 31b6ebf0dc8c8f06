"""What each thing behind a signal allows, on either side of each distance."""

import pytest

from tests.release.facts import ENTRY, EXIT, fouling, thing
from tests.support import codes, errors_of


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


def test_other_reason_is_listed_only_where_it_lowers_the_speed(table):
    assert table("existing", fouling(80), thing("derailer", 20)).signals[0].other.kind == "derailer"
    assert table("existing", fouling(55), thing("derailer", 20)).signals[0].other is None
    assert table("existing", fouling(201)).signals[0].fouling is None


def test_protection_is_not_switched_on_by_the_word_no(table):
    for key in ("flank_protection: ne", "excluded: false"):
        assert codes(errors_of(table, "existing", fouling(15, more=f", {key}"))) == ["wrong-shape"]
