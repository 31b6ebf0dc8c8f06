"""What release 1.2.0's page did wrong, each by the steps that showed it."""

import json
import re
import time

import openpyxl
import pytest

from tests.chromium import Chromium, ChromiumTab
from tests.page.visit import Visit, one_crossing, only_in, poppler
from tests.support import DATA
from tools.generated_stations import line_of_stations

pytestmark = pytest.mark.slow

LINE, ROUTE = DATA / "line.xlsx", DATA / "route.yaml"


def notices(page):
    return page.evaluate("""[...document.querySelectorAll("#notices .error")]
        .map(each => [each.querySelector("b").innerText, each.querySelector(".text").innerText])""")


def edited(file, folder, edit):
    book = openpyxl.load_workbook(file)
    edit(book)
    book.save(folder / f"edited-{file.name}")
    return folder / f"edited-{file.name}"


def under(sheet, heading):
    """The first cell under it. A sheet has its title and its note above the headings."""
    return next(sheet.cell(4, c.column) for c in sheet[3] if (c.value or "").startswith(heading))


def test_second_ssp_dropped_on_the_same_spot_replaces_the_ssp(page):
    page.choose(ROUTE)
    page.use("#tab-ssp")
    page.drop(DATA / "ssp-agrees.csv", "#panel")
    page.drop(DATA / "ssp-disagrees.csv", "#panel")
    assert page.loaded() == {"design": "route.yaml", "ssp": "ssp-disagrees.csv"}


def test_wrong_file_is_named_and_put_where_it_belongs(page, write):
    assert page.choose(write("plan.pdf", b"%PDF-1.7\n\xe2\xe3\x00")) == "welcome"
    assert "plan.pdf is a PDF document" in page.text("#refusal")
    assert page.choose(LINE, "ssp") == "result"
    assert page.text("#toast") == "line.xlsx was loaded as: Design."
    assert page.choose(DATA / "release-speeds.yaml") == "result"
    assert page.text("[aria-selected=true] span") == "Release speeds"
    page.choose(LINE, "ssp")
    assert "is the design, which is already loaded" in page.text("#refusal")
    page.drop(write("notes.txt", "Dear colleague,"), "[data-role=design]")
    assert "notes.txt was not loaded" in page.text("#refusal")
    assert page.loaded() == {"design": "line.xlsx", "release": "release-speeds.yaml"}


def test_rows_to_copy_fit_the_saved_example(page, tmp_path):
    page.use("[data-action=example]")
    example = page.save("[data-action=saveExample]", tmp_path / "example")
    page.use("#tab-points")
    rows = openpyxl.load_workbook(page.save(page.output("Rows to copy"), tmp_path / "rows"))

    def paste(book):
        sheet = book["Spouštěcí místa"]
        sheet.delete_rows(4, sheet.max_row)
        for number, row in enumerate(rows.active.iter_rows(min_row=4, values_only=True), 4):
            for column, value in enumerate(row, 1):
                sheet.cell(number, column, value)

    assert page.choose(edited(example, tmp_path, paste)) == "result"
    assert page.verdict() == "none"


@pytest.mark.parametrize(
    ("kind", "role", "title", "heading"),
    [
        ("station", "design", "Switches", "speed"),
        ("station", "design", "Crossings", "approach time"),
        ("rules", "rules", "Rules", "your source"),
    ],
)
def test_empty_cell_is_named_under_its_heading(page, starter, tmp_path, kind, role, title, heading):
    def empty(book):
        under(book[title], heading).value = None
        if kind == "rules":
            under(book[title], "confirmed").value = "yes"

    page.choose(ROUTE)
    file = edited(starter(kind), tmp_path, empty)
    assert page.choose(file, role) == "errors"
    [(place, text)] = notices(page)
    assert place == f"{title}, {under(openpyxl.load_workbook(file)[title], heading).coordinate}"
    assert (heading.split()[-1] in text, "_" in text) == (True, False)


def test_one_cause_gives_one_error(page, tmp_path):
    def drop_column(book):
        book["Návěstidla"].delete_cols(under(book["Návěstidla"], "poloha").column)

    def empty_balises(book):
        book["Balízové skupiny"].delete_rows(4, 1000)

    page.choose(edited(LINE, tmp_path, drop_column))
    [(place, _)] = notices(page)
    assert place.startswith("Návěstidla")
    page.choose(edited(LINE, tmp_path, empty_balises))
    [(_, text)] = notices(page)
    assert 'the sheet "Balises"' in text


def test_mistyped_field_fails_only_the_form(page, starter, tmp_path):
    def mistype(book):
        book.worksheets[0]["A1"] = "{{lp_metres}}"

    page.choose(ROUTE)
    assert page.choose(edited(starter("form"), tmp_path, mistype), "form") == "result"
    assert ("Settings of" in page.paper(), page.verdict()) == (True, "error")
    assert "lp_metres" in page.text("#notices")
    assert page.outputs() == ["Workbook", "Report", "JSON"]


def test_drop_is_read_once_where_following_is_blocked(built):
    blocked = {"profile": {"default_content_setting_values": {"file_system_read_guard": 2}}}
    chromium = Chromium(json.dumps(blocked))
    try:
        with Visit(built, tab=ChromiumTab(chromium)) as page:
            assert page.drop(ROUTE, "#drop") == "result"
            assert page.evaluate("document.querySelector('.slot').dataset.file") == "read"
    finally:
        chromium.close()


def test_lines_added_to_a_chosen_file_put_the_result_out_of_date(page, write):
    design = write("a.yaml", one_crossing())
    assert page.choose(design) == "result"
    with page.expecting_change(), design.open("a") as file:
        file.write("  - {crossing: P2, at: 6.003, width: 6, approach_time: 36}\n")
    assert page.state() == "stale"
    assert (page.drop(design), "P2" in page.paper()) == ("result", True)


def test_printed_report_has_no_blank_page_and_no_heading_apart_from_its_plan(page):
    page.choose(LINE)
    page.use("[value=whole]")
    pdf = page.pdf()
    pages = poppler(pdf, "pdftotext", "-bbox", "-", "-").decode().split("<page ")[1:]
    assert all("<word" in each for each in pages)
    # Firefox prints a plan's own words as curves, so the plan is known by its ink.
    heading = re.compile(r'yMax="(\d+)[.\d]*">Track</word>\s*<word[^>]*>plan<')
    [(number, found)] = [(n, m) for n, each in enumerate(pages, 1) if (m := heading.search(each))]
    points = ["-r", "72", "-gray", "-f", str(number), "-l", str(number)]
    _, size, _, pixels = poppler(pdf, "pdftoppm", *points, "-").split(b"\n", 3)
    width, top = int(size.split()[0]), int(found[1])
    rails = (pixels[y * width : (y + 1) * width] for y in range(top, top + 200))
    assert any(sum(each < 200 for each in row) > width / 2 for row in rails)


@only_in("chromium")
def test_buttons_that_follow_a_file_stay_when_the_picker_fails(page):
    page.evaluate(
        "showOpenFilePicker = async () => { throw new DOMException('', 'SecurityError') }"
    )
    page.click("#drop [data-action=follow]")
    page.wait_for("!document.querySelector('#refusal').hidden")
    assert page.shows("#drop [data-action=follow]")


def test_large_run_shows_progress_and_gives_way_to_a_small_design(page, write):
    page.evaluate("""{ const {terminate} = Worker.prototype; window.cancelled = 0;
        Worker.prototype.terminate = function () {
            cancelled++; Worker.prototype.terminate = terminate; terminate.call(this) }; null }""")
    page.start_choosing(write("large.yaml", line_of_stations(60)))
    page.wait_for("document.querySelector('#progress').value > 0")
    assert page.shows("#progress")
    assert page.choose(write("small.yaml", one_crossing())) == "result"
    assert ("1000" in page.paper(), page.evaluate("cancelled")) == (True, 1)


def test_half_a_screen_shows_the_result_and_keeps_notices_apart(page):
    page.resize(683, 650)
    page.choose(ROUTE)
    page.drop(DATA / "ssp-disagrees.csv")
    top, paper, kind, text = (
        page.evaluate("""["#verdict", "#paper", "#notices .kind", "#notices .text"]
        .map(each => document.querySelector(each).getBoundingClientRect().toJSON())""")
    )
    assert top["top"] >= 0
    assert (paper["bottom"], paper["height"] > 250) == (pytest.approx(650, abs=1), True)
    assert text["top"] >= kind["bottom"] - 1
    assert page.evaluate("document.documentElement.scrollWidth") <= 683
    page.click("#drawer")
    assert page.shows("[data-role=ssp] .remove")


def test_page_down_scrolls_the_result(page):
    page.use("[data-action=example]")
    before = page.paper("document.defaultView.scrollY")
    page.press("PageDown")
    page.wait_for(f"frames[0].scrollY > {before} + 200")


def test_double_click_saves_one_file(page, tmp_path):
    page.choose(ROUTE)
    saved = page.save(page.output("JSON"), tmp_path / "saved", clicks=2)
    page.use("#tab-points")  # which is answered only after any second file has been made
    time.sleep(1)
    assert list(saved.parent.iterdir()) == [saved]
