"""The page's Python, with no browser."""

import re

import pytest

from lp_calc.page.answers import Answers
from lp_calc.texts import catalogue
from tests.support import DATA, ROOT, run

STATION = DATA / "station.yaml"


@pytest.fixture
def ask(tmp_path):
    answers = Answers(str(tmp_path / "desk"))

    def asked(tab="report", option="", language="en", save=None, **files):
        given = {role: {"name": f.name, "content": f.read_bytes()} for role, f in files.items()}
        request = {"language": language, "tab": tab, "option": option, "files": given}
        return answers.to(request if save is None else {**request, "save": save})

    return asked


@pytest.mark.parametrize(("option", "flags"), [("", []), ("on", ["--all"])])
def test_report_is_the_commands(ask, tmp_path, option, flags):
    run(STATION, "--html", tmp_path / "a.html", "--lang", "cs", *flags)
    answer = ask("report", option, "cs", design=STATION)
    assert answer["html"] == (tmp_path / "a.html").read_text("utf-8")
    saved = ask("report", option, "cs", design=STATION, save=answer["outputs"].index("Protokol"))
    assert saved == {"name": "station-protokol.html", "content": answer["html"].encode()}


def test_rules_that_are_taken_away_no_longer_count(ask):
    without = ask(design=STATION)
    assert ask(design=STATION, rules=DATA / "office-rules.yaml") != without
    assert ask(design=STATION) == without


def test_error_names_the_role_of_its_file_and_no_folder(ask, write):
    earlier = write("station.yaml", "format: 1\nstation: 5\n")
    answer = ask("changes", design=STATION, earlier=earlier)
    [error] = answer["notices"]
    assert (error["role"], error["file"], error["place"]) == ("earlier", "station.yaml", "line 2")
    assert ("html" in answer, answer["verdict"]) == (False, "No result. Errors: 1")


def test_ssp_that_is_not_given_does_not_look_like_one_that_agrees(ask):
    route = DATA / "route.yaml"
    unchecked = ask("ssp", design=route)
    assert (unchecked["verdict"], unchecked["worst"]) == ("Not checked", "warning")
    assert ask("ssp", "0", design=route, ssp=DATA / "ssp-agrees.csv")["worst"] == "none"
    assert ask("ssp", "0", design=route, ssp=DATA / "ssp-disagrees.csv")["worst"] == "error"


def test_relaxed_revision_does_not_look_like_a_harmless_one(ask, write):
    longer = STATION.read_text("utf-8").replace("approach_time: 36", "approach_time: 40")
    earlier = write("earlier.yaml", longer)
    assert ask("changes", design=STATION, earlier=earlier)["verdict"] == "Something was relaxed"
    assert ask("changes", design=STATION, earlier=STATION)["worst"] == "none"


@pytest.mark.parametrize(
    ("tab", "command"),
    [
        ("points", ["strike-ins", STATION, "--reach"]),
        ("ssp", ["check-ssp", STATION, DATA / "ssp-agrees.csv", "--tolerance"]),
    ],
)
def test_option_is_the_commands(ask, tab, command):
    files = {"design": STATION, "ssp": DATA / "ssp-agrees.csv"}
    saved = ask(tab, "12,5", save=-1, **files)
    assert saved["content"].decode() == run(*command, "12.5", "--json").out
    assert [each["code"] for each in ask(tab, "-1", **files)["notices"]] == ["negative"]


@pytest.mark.parametrize("tab", ["report", "points", "ssp", "release", "changes"])
def test_every_output_has_a_name_of_its_own_and_its_kind_of_content(ask, tab):
    files = {"design": STATION, "earlier": STATION}
    count = len(ask(tab, "0", **files)["outputs"])
    saved = [ask(tab, "0", save=index, **files) for index in range(count)]
    assert len({each["name"] for each in saved}) == len(saved) > 1
    for each in saved:
        start = {"xlsx": b"PK", "html": b"<!DOCTYPE", "json": b"{"}[each["name"][-4:]]
        assert each["content"].startswith(start)


@pytest.mark.parametrize("kind", ["station", "route"])
def test_starters_work_together(ask, write, tmp_path, kind):
    def starter(kind):
        answer = Answers(str(tmp_path)).to({"language": "cs", "starter": kind})
        return write(answer["name"], answer["content"])

    answer = ask(design=starter(kind), rules=starter("rules"), form=starter("form"))
    assert "sz-2021 + pravidla.xlsx" in answer["html"]
    assert "Filled form" in answer["outputs"]


def test_page_uses_exactly_its_texts():
    files = [*(ROOT / "lp_calc" / "page").glob("*.py"), *(ROOT / "lp_calc/page/shell").iterdir()]
    used = {key for f in files for key in re.findall(r'"(page\.[a-z-]+)"', f.read_text("utf-8"))}
    assert used - {"page.css"} == {key for key in catalogue("en") if key.startswith("page.")}


def test_quick_start_calls_the_pages_parts_by_their_names():
    named = re.findall(r"\*\*(.+?)\*\*", (ROOT / "docs" / "quick-start.cs.md").read_text("utf-8"))
    assert named
    assert set(named) <= {text for key, text in catalogue("cs").items() if key.startswith("page.")}
