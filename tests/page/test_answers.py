"""The page's Python, with no browser."""

import re

import openpyxl
import pytest

from lp_calc.page.tabs import TABS
from lp_calc.texts import catalogue
from tests.support import DATA, ROOT, listed, run
from tools.page.manual import sources

LINE, ROUTE, STATION = DATA / "line.xlsx", DATA / "route.yaml", DATA / "station.yaml"


def sheets_in(answer):
    return answer["html"].count('<div class="sheet"')


@pytest.mark.slow
@pytest.mark.parametrize(("everything", "flags"), [(False, []), (True, ["--all"])])
def test_report_is_the_commands(ask, tmp_path, everything, flags):
    run(STATION, "--html", tmp_path / "a.html", "--lang", "cs", *flags)
    given = {"design": STATION, "language": "cs", "everything": everything}
    answer = ask(part="whole", **given)
    assert answer["html"] == (tmp_path / "a.html").read_text("utf-8")
    # What is saved is the whole, whichever part is in view.
    saved = ask(save=answer["outputs"].index("Protokol"), **given)
    assert saved == {"name": "station-protokol.html", "content": answer["html"].encode()}


@pytest.mark.slow
def test_sheets_are_made_only_when_they_are_wanted(ask):
    overview = ask(design=LINE)
    assert (sheets_in(overview), "Settings of P799" in overview["html"]) == (0, True)
    assert sheets_in(ask(design=LINE, part="sheets")) == len(overview["crossings"]) == 6
    one = ask(design=LINE, part="sheet", crossing="P799")
    assert (sheets_in(one), "P799" in one["html"], "P802" in one["html"]) == (1, True, False)
    assert ask(design=LINE, part="sheet", crossing="one that has gone") == overview


def test_rules_that_are_taken_away_no_longer_count(ask):
    without = ask(design=STATION)
    assert ask(design=STATION, rules=DATA / "office-rules.yaml") != without
    assert ask(design=STATION) == without


def test_error_names_the_role_of_its_file_and_no_folder(ask, write):
    earlier = write("station.yaml", "format: 1\nstation: 5\n")
    answer = ask("changes", design=STATION, earlier=earlier)
    [error] = answer["notices"]
    assert (error["role"], error["file"], error["place"]) == ("earlier", "station.yaml", "line 2")
    assert ("html" in answer, answer["state"]) == (False, {"level": "error", "text": "Errors: 1"})


def test_notice_has_its_text_and_is_counted(ask):
    answer = ask("ssp", design=ROUTE, ssp=DATA / "ssp-disagrees.csv")
    expected = run("check-ssp", ROUTE, DATA / "ssp-disagrees.csv", "--json").json["findings"]
    assert [(each["severity"], each["text"]) for each in answer["notices"]] == [
        ("finding", each["message"]) for each in expected
    ]
    assert answer["state"]["text"] == f"Findings: {len(expected)}"


def test_speed_that_no_ssp_can_send_is_warned_of_before_one_is_given(ask, write):
    items = ["line_speed: 72, at: 0", "crossing: P1, at: 5, width: 6, approach_time: 36"]
    answer = ask("ssp", design=write("a.yaml", listed("route", items)))
    assert [each["code"] for each in answer["notices"]] == ["ssp-step"]
    assert answer["state"] == {"level": "warning", "text": "Not checked · Warnings: 1"}


def test_ssp_that_is_not_given_does_not_look_like_one_that_agrees(ask):
    assert ask("ssp", design=ROUTE)["state"] == {"level": "absent", "text": "Not checked"}
    for name, level in {"ssp-agrees.csv": "none", "ssp-disagrees.csv": "finding"}.items():
        assert ask("ssp", job="judge", design=ROUTE, ssp=DATA / name)["state"]["level"] == level


def test_loaded_ssp_reaches_the_sheet_and_one_that_is_taken_away_does_not(ask):
    def sheet(**ssp):
        return ask(design=ROUTE, part="sheets", **ssp)["html"]

    without = sheet()
    assert "ssp-agrees.csv" in sheet(ssp=DATA / "ssp-agrees.csv")
    disagreeing = sheet(ssp=DATA / "ssp-disagrees.csv")
    assert ("ssp-disagrees.csv" in disagreeing, "ssp-agrees.csv" in disagreeing) == (True, False)
    assert sheet() == without


def test_unreadable_ssp_fails_its_own_tab_and_leaves_the_sheet_unchecked(ask, write):
    broken = write("broken.csv", "km,speed\n20,fast\n")
    assert ask("ssp", design=ROUTE, ssp=broken)["state"]["level"] == "error"
    assert ask(design=ROUTE, ssp=broken, part="sheets") == ask(design=ROUTE, part="sheets")


def open_line(write, name, time):
    """At 100 km/h, 36 s are 1000 m and 40 s are 1112 m. The point is 1500 m from the road."""
    crossing = f"crossing: P1, at: 5.003, width: 6, approach_time: {time}"
    items = ["line_speed: 100, at: 0", "strike_in: P1, at: 3.500", crossing]
    return write(name, listed("route", items))


@pytest.mark.parametrize(
    ("old", "new", "state"),
    [
        (36, 36, {"level": "none", "text": "No notices"}),
        (36, 40, {"level": "warning", "text": "To be altered on site"}),  # 18 s of timer to 14
        (40, 36, {"level": "warning", "text": "Changes towards danger"}),
    ],
)
def test_changes_are_green_only_if_nothing_is_relaxed_or_must_be_altered(
    ask, write, old, new, state
):
    files = {"earlier": open_line(write, "a.yaml", old), "design": open_line(write, "b.yaml", new)}
    assert ask("changes", **files)["state"] == state


def test_release_speeds_count_only_where_they_are_asked_for(ask):
    assert ask("release", design=ROUTE)["state"]["level"] == "absent"
    assert ask("release", design=STATION)["state"]["level"] != "absent"
    table = DATA / "release-speeds.yaml"
    saved = ask("release", save=-1, design=STATION, release=table)
    assert saved["content"].decode() == run("release-speeds", table, "--json").out
    assert ask("report", release=table)["state"]["level"] == "absent"


@pytest.mark.parametrize(
    ("tab", "option", "command"),
    [
        ("points", "reach", ["strike-ins", ROUTE]),
        ("ssp", "tolerance", ["check-ssp", ROUTE, DATA / "ssp-agrees.csv"]),
    ],
)
def test_option_is_the_commands(ask, tab, option, command):
    files = {"design": ROUTE, "ssp": DATA / "ssp-agrees.csv"}
    ask(tab, **files)
    saved = ask(tab, save=-1, **files, **{option: "12,5"})
    assert saved["content"].decode() == run(*command, f"--{option}", "12.5", "--json").out
    assert [each["code"] for each in ask(tab, **files, **{option: "-1"})["notices"]] == ["negative"]


@pytest.mark.slow
@pytest.mark.parametrize("tab", TABS)
def test_every_output_has_a_name_of_its_own_and_its_kind_of_content(ask, tab):
    files = {"design": STATION, "earlier": STATION}
    count = len(ask(tab, **files)["outputs"])
    saved = [ask(tab, save=index, **files) for index in range(count)]
    assert len({each["name"] for each in saved}) == len(saved) > 1
    for each in saved:
        start = {"xlsx": b"PK", "html": b"<!DOCTYPE", "json": b"{"}[each["name"][-4:]]
        assert each["content"].startswith(start)


@pytest.mark.parametrize("kind", ["station", "route"])
def test_starters_work_together(ask, starter, kind):
    answer = ask(design=starter(kind, "cs"), rules=starter("rules", "cs"), form=starter("form"))
    assert "sz-2021 + pravidla.xlsx" in answer["html"]
    assert "Filled form" in answer["outputs"]


def test_rules_starter_serves_the_release_speeds_too(ask, starter):
    rules = starter("rules")
    rows = [row for sheet in openpyxl.load_workbook(rules) for row in sheet.values]
    assert any("reduced_overlap" in row for row in rows)
    answer = ask("release", release=DATA / "release-speeds.yaml", rules=rules)
    assert "+ rules.xlsx" in answer["html"]
    assert answer["notices"] == ask("release", release=DATA / "release-speeds.yaml")["notices"]


def test_page_uses_exactly_its_texts():
    files = [*(ROOT / "lp_calc" / "page").glob("*.py"), *(ROOT / "lp_calc/page/shell").iterdir()]
    used = {key for f in files for key in re.findall(r'"(page\.[a-z-]+)"', f.read_text("utf-8"))}
    assert used - {"page.css"} == {key for key in catalogue("en") if key.startswith("page.")}


def test_czech_guide_calls_the_pages_parts_by_their_names():
    guide, *_ = sources(ROOT / "docs")["cs"]
    named = re.findall(r"\*\*(.+?)\*\*", guide.read_text("utf-8"))
    labels = {
        text.strip("+← …") for key, text in catalogue("cs").items() if key.startswith("page.")
    }
    assert named
    assert {each.strip("+← …") for each in named} <= labels
