"""The short form's design and notices, with no browser."""

import hashlib

import pytest

from tests.support import DATA, run

TYPED = {
    "crossing": "P1",
    "at": "12,345",
    "width": "6",
    "tracks": "1",
    "line_speed": "100",
    "timing": "approach_time",
    "approach_time": "36",
}
ROAD = {"timing": "road", "zone_length": "8", "users": "vehicles", "barriers": "none"}


@pytest.fixture
def short(ask):
    return lambda typed=(), **more: ask(job="short", typed=TYPED | dict(typed), **more)


def figures(answer):
    return [(each["lp"], each["km"]) for each in answer["figures"]]


def test_five_values_give_lp_both_ways_with_no_notice(short):
    """100 km/h for 36 s is 1000 m, from the road's edges at km 12.342 and 12.348."""
    answer = short()
    assert figures(answer) == [("1000", "11.342"), ("1000", "13.348")]
    assert (answer["state"]["level"], answer["fields"]) == ("none", {})


def test_changes_hold_towards_higher_kilometres_in_whatever_order_they_are_typed(short):
    """Rising: 500 m at 72 km/h take 25 s, and 11 s at 100 km/h are 305.6 m.

    Falling: 100 m at 72 km/h take 5 s, and 31 s at 144 km/h are 1240 m.
    """
    changes = {"at.1": "12,448", "line_speed.1": "144", "at.2": "11,842", "line_speed.2": "72"}
    answer = short(changes | {"at.3": "", "line_speed.3": " "})
    assert figures(answer) == [("806", "11.536"), ("1340", "13.688")]
    assert answer["state"]["level"] == "none"


@pytest.mark.parametrize("tracks", [["1"], ["1", "2"]])
def test_saved_design_has_each_track(short, write, tracks):
    saved = short({"tracks": str(len(tracks))}, save=0)
    rows = run(write(saved["name"], saved["content"]), "--json").json["approaches"]
    assert sorted({each["track"] for each in rows}) == tracks


def test_road_gives_tl_under_the_offices_rules(short):
    """tL = 1 + 3.6 × (8 + 22) / 5 + 6 + 3 = 31.6 s. Barriers add tu, here 12 s."""
    assert figures(short(ROAD))[0][0] == "878"
    assert figures(short(ROAD | {"extra_time": "4,4"}))[0][0] == "1000"
    with_rules = short(ROAD | {"barriers": "full"}, rules=DATA / "office-rules.yaml")
    assert figures(with_rules)[0][0] == "1212"


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize(
    "typed",
    [
        {"tracks": "2", "at.1": "12", "line_speed.1": "80", "author": "Nová"},
        {"at": "0,2", "line_speed": "160", "approach_time": "180"},
        {**ROAD, "crossing": "=1+1", "line_speed": "25 m/s"},
    ],
)
def test_sheet_is_that_of_the_saved_workbook(short, write, typed, language):
    answer, saved = short(typed, language=language), short(typed, language=language, save=0)
    assert hashlib.sha256(saved["content"]).hexdigest() in answer["html"]
    outcome = run(write(saved["name"], saved["content"]), "--json")
    assert (outcome.status, outcome.err) == (0, "")
    rows = outcome.json["approaches"]
    assert len(rows) == 2 * int((TYPED | typed)["tracks"])
    assert {str(each["lp_m"]) for each in rows} == {lp for lp, _ in figures(answer)}


@pytest.mark.parametrize(
    ("typed", "field", "words"),
    [
        ({"width": "six"}, "width", '"width": "six" is not a number'),
        ({"at": "12345"}, "at", "Did you mean km 12.345?"),
        ({"line_speed": "0"}, "line_speed", "greater than zero"),
        ({"at.7": "12", "line_speed.7": "-5"}, "line_speed.7", "greater than zero"),
        (
            {"at.1": "12", "line_speed.1": "80", "at.2": "12,0", "line_speed.2": "90"},
            "at.2",
            "already at km 12.000",
        ),
    ],
)
def test_bad_value_is_explained_at_its_field_and_gives_no_result(short, typed, field, words):
    answer = short(typed)
    assert ("html" in answer, list(answer["fields"])) == (False, [field])
    assert answer["fields"][field]["severity"] == "error"
    assert words in answer["fields"][field]["text"]


@pytest.mark.parametrize(
    ("typed", "field"),
    [({"approach_time": "3,6"}, "approach_time"), ({"at.1": "1,25", "line_speed.1": "60"}, "at.1")],
)
def test_doubtful_value_is_calculated_but_is_not_green(short, typed, field):
    answer = short(typed)
    assert (list(answer["fields"]), answer["fields"][field]["severity"]) == ([field], "warning")
    assert ("html" in answer, answer["state"]["level"]) == (True, "warning")


@pytest.mark.parametrize(
    ("typed", "missing"),
    [
        ({"width": ""}, ["width"]),
        ({"timing": "road", "zone_length": "8"}, ["users", "barriers"]),
        ({"line_speed.1": "160"}, ["at.1"]),
    ],
)
def test_nothing_is_assumed_for_an_empty_field(short, typed, missing):
    answer = short(typed)
    assert (answer["missing"], "html" in answer) == (missing, False)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["#1", "-", "../a", "P1; P2", "010"])
def test_odd_name_gives_its_sheet_or_an_error_but_never_nothing(short, name):
    answer = short({"crossing": name})
    assert answer.get("figures") or answer["fields"]["crossing"]["severity"] == "error"
