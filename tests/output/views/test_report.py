"""The HTML report: what it holds, and how it is arranged."""

import html
import os
import re

import pytest

from tests.output.views.printed import report
from tests.support import DATA, ROOT, crossing, flat, listed, run

SAMPLES = ROOT / "tests" / "format_1"
FAULTS = ROOT / "tests" / "faults"
FIRST_PAGES = "<h1>Crossing (.*?) ·.*page 1 of"  # of the sheets


def words(page):
    return flat(html.unescape(re.sub("<[^>]*>", " ", page)))


def test_report_is_self_contained_and_complete(tmp_path):
    page = report(tmp_path, DATA / "route.yaml")
    assert not re.search(r"<script|<link|<img|src=|href=|url\(|@import", page)
    for expected in (
        "Lp = 1547 m",
        "V3 (100)",
        "B3 23.730",
        "required point at km 22.709",
        "tb1 = 6 s",
        "size: A4",
    ):
        assert expected in page


def test_answer_plan_sheets_and_annex_follow_each_other(tmp_path):
    page = report(tmp_path, DATA / "junction.yaml")
    plan = page[page.index("<svg") : page.index("</svg>")]
    parts = ["Findings", "Settings of P910", "Track plan", "Crossing P910 ·", "Crossing P911 ·"]
    parts += ["Annex: Crossing P910", "Annex: Crossing P911", "Annex: Routes"]
    assert sorted(parts, key=page.index) == parts
    assert not re.search(r"<link|<img|src=|href=|url\(|@import|fetch|import\(", page)
    assert {"V11 (40)", "K1", "Z5", "BS", "P911", "Borek", "99.809"} <= set(
        re.findall(">([^<]+)</text>", plan)
    )


@pytest.mark.parametrize("name", ["route", "station"])
def test_names_stay_text(tmp_path, write, name):
    text = re.sub(r"(?m)^name: .*", "name: X", (DATA / f"{name}.yaml").read_text("utf-8"))
    text = re.sub(r"(name|switch|signal|balise): ([^,\n#]+)", r'\1: "<i>\2"', text).replace(
        "release: L3", 'release: "<i>L3"'
    )
    page = report(tmp_path, write("<i>.yaml" if os.name == "posix" else "a.yaml", text))
    assert "<i>" not in page
    assert "&lt;i&gt;V1" in page


def test_first_page_says_where_the_warning_starts_and_what_is_wrong(tmp_path, write):
    # 40 s at 120 km/h are 1334 m. From B: 197 m take 5.91 s, then 946.9 m at 100 km/h.
    text = (FAULTS / "rules" / "two-lines-converge.yaml").read_text()
    text += "  - {strike_in: P1, track: 1, at: 8.900, direction: rising}\n"
    page = report(tmp_path, write("a.yaml", text), "--direction", "rising")
    first = words(page[page.index("<body") : page.index("<svg")])
    assert re.search(r"rising from L to [^0-9]*\S* 1334 8.863 1 8.900 TOO NEAR by 37 m", first)
    assert re.search(r"rising from BL to [^0-9]*\S* 1144 9.053 B", first)
    assert first.index("too near") < first.index("strike-in point 1 rising 8.900 1334 1297 0")


def test_many_notices_leave_the_first_page_to_the_table(tmp_path, write):
    items = [f"strike_in: P{n}, at: 9.9" for n in range(7)]
    items += [crossing(10 + n / 100, 30, name=f"P{n}") for n in range(7)]
    page = words(
        report(tmp_path, write("a.yaml", listed("route", ["line_speed: 120, at: 5", *items])))
    )
    first = page[: page.index("Crossing P0 ·")]
    assert first.index("Findings: 7. ") < first.index("Settings of P6") < first.index("too near")
    assert first.count("too near") == 7


def test_each_place_has_its_plan_and_can_be_selected(tmp_path):
    page = report(tmp_path, DATA / "line.xlsx", "--place", "Borek")
    assert "<h3>Borek</h3>\n<figure>" in page and "<h3>Lhota</h3>\n<figure>" in page
    assert re.findall(FIRST_PAGES, page) == ["Borek P801", "Borek P802"]


def test_a_line_is_printed_in_its_order_with_short_names(tmp_path):
    page = report(tmp_path, DATA / "line.xlsx", "--all")
    order = ["Lhota P798", "P799", "Borek P801", "Borek P802", "P803", "Újezd P804"]
    for heading in "Settings of (.*?),", FIRST_PAGES, "Annex: Crossing (.*?),":
        assert re.findall(heading, page) == order
    assert "No. 5: P802, track 1, rising km, L-L1 > L1-S" in words(page)
    assert not re.search(r"(Borek|Lhota|Újezd) \w+-\1", page)


def test_each_thing_is_derived_once(tmp_path):
    page = words(report(tmp_path, SAMPLES / "station.yaml", "--all"))
    routes = re.findall(r"Route (\S+), (?:within|onto)", page)
    assert sorted(routes) == sorted(
        name for n in "123" for name in (f"L-L{n}", f"L{n}-S", f"S-S{n}", f"S{n}-L")
    )
    assert page.count("tv = 3.6 × dT / Vs") == 1
    assert page.count("Approach length: Lp =") == 11


def test_every_setting_is_derived_although_its_row_is_not_principal(tmp_path):
    # No. 6 and 7 give the tn of L2 and L3. The calling-on rows 8 to 10 decide nothing.
    page = words(report(tmp_path, DATA / "station.yaml"))
    assert re.findall(r"No. ([0-9]+): P80", page) == ["1", "2", "3", "4", "5", "6", "7", "11"]
    # 1001 m: 816.5 m at 100 km/h take 29.394 s, and the other 16.526 s are 183.6 m at 40.
    others = page[page.index("Lp of the other approaches") : page.index("Annex: Routes")]
    assert re.findall(r"→ ([0-9]+) m", others) == ["1001", "820", "672"]


def test_largest_tn_is_derived_and_not_the_first(tmp_path):
    page = words(report(tmp_path, DATA / "junction.yaml"))
    derived = {}
    for signal, delay in re.findall(r"Signal delay of (\w+),.*? → ([0-9]+) s \(", page):
        derived[signal] = max(int(delay), derived.get(signal, 0))
    settings = run(DATA / "junction.yaml", "--json").json["settings"]
    assert derived == {s["signal"]: s["tn_s"] for each in settings for s in each["signals"]}


def test_all_draws_every_approach(tmp_path):
    # P801 needs three points for falling kilometres, and its sheet draws one of them.
    drawn = [
        report(tmp_path, SAMPLES / "station.yaml", *options).count(">profile used for Lp<")
        for options in ([], ["--all"])
    ]
    assert drawn == [2, 11]


@pytest.mark.parametrize(("more", "count"), [("", 0), (", slowest_speed: 40, train_length: 90", 1)])
def test_time_diagram_needs_a_slowest_train(tmp_path, write, more, count):
    file = write("a.yaml", listed("route", ["line_speed: 120, at: 5", crossing(10, 30, more)]))
    assert report(tmp_path, file).count("<h2>Time over distance") == count


def test_long_list_of_routes_is_given_whole_once(tmp_path):
    page = words(report(tmp_path, SAMPLES / "junction.yaml"))
    assert page.count("2S-S2 | 2S-S3 | 2S-S4 | 2S-S6 | 2S-Z5") == 1
    assert "falling 2S-S2 | …(+4)" in page


def test_title_block_comes_from_the_design(tmp_path, write):
    head = "project: Optimalizace trati\nauthor: Projekce A\nchecker: Kontrola B\n"
    file = write("a.yaml", listed("route", ["line_speed: 120, at: 5", crossing(10, 30)], head))
    page = words(report(tmp_path, file))
    assert "Project Optimalizace trati" in page and "Author Projekce A Checker Kontrola B" in page
