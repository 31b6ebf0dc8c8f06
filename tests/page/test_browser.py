"""The built page, opened from disk in browsers that have no network."""

import openpyxl
import pytest

from tests.browser import Page
from tests.page.visit import Visit, one_crossing, only_in, printed
from tests.support import DATA, run

LINE, STATION = DATA / "line.xlsx", DATA / "station.yaml"
DESIGNS = [
    LINE,
    *(
        f
        for f in sorted(DATA.glob("*.yaml"))
        if {"route:", "station:"} & {*f.read_text("utf-8").splitlines()}
    ),
]

pytestmark = pytest.mark.slow


def cells(file):
    book = openpyxl.load_workbook(file)
    return {sheet.title: list(sheet.values) for sheet in book}


@only_in("chromium")
def test_file_is_at_most_15_mb_and_carries_its_licences(built, page):
    assert built.stat().st_size <= 15_000_000
    licences = page.evaluate("document.querySelector('#licences').textContent")
    for words in (
        "Mozilla Public License",
        "PYTHON SOFTWARE FOUNDATION",
        "John McNamara",
        "Pallets",
    ):
        assert words in licences


def test_line_shows_its_settings_and_saves_the_commands_workbook(page, tmp_path):
    assert page.choose(LINE) == "result"
    heading = "[...document.querySelectorAll('h2')].find(h => h.textContent.includes('P799'))"
    assert page.paper(f"{heading}.textContent") == "Settings of P799, tL = 32.32 s"
    # Typed at km 34.050, 153 m early. At 120 km/h that is 4.59 s, rounded down.
    row = page.paper(f"{heading}.nextElementSibling.tBodies[0].rows[0].innerText").split("\t")
    assert row[:4] == ["strike-in point", "1", "rising", "34.050"]
    assert {"1078", "4"} <= set(row)
    saved = page.save(page.output("Workbook"), tmp_path / "saved")
    run(LINE, "--xlsx", tmp_path / "command.xlsx")
    assert saved.name == "line-table.xlsx"
    assert cells(saved) == cells(tmp_path / "command.xlsx")


@pytest.mark.parametrize("design", DESIGNS, ids=lambda file: file.name)
def test_json_is_the_commands(page, design, tmp_path):
    assert page.choose(design) == "result"
    saved = page.save(page.output("JSON"), tmp_path / "saved")
    assert saved.read_text() == run(design, "--json").out


def test_other_tabs_give_their_commands_json(page, write, tmp_path):
    earlier = write("station.yaml", STATION.read_text("utf-8").replace("width: 6", "width: 9"))
    rules, ssp = DATA / "office-rules.yaml", DATA / "ssp-disagrees.csv"
    for role, file in {"design": STATION, "rules": rules, "ssp": ssp, "earlier": earlier}.items():
        page.choose(file, role)
    for tab, command in {
        "points": ["strike-ins", STATION],
        "ssp": ["check-ssp", STATION, ssp],
        "release": ["release-speeds", STATION],
        "changes": ["diff", earlier, STATION],
    }.items():
        assert page.use(f"#tab-{tab}") == "result"
        saved = page.save(page.output("JSON"), tmp_path / tab)
        assert saved.read_text() == run(*command, "--rules", rules, "--json").out


def test_broken_workbook_shows_its_cell_and_the_next_good_one_recovers(page, tmp_path):
    book = openpyxl.load_workbook(LINE)
    book["Výhybky"]["E6"] = "forty"
    book.save(tmp_path / "broken.xlsx")
    page.choose(LINE)
    assert page.choose(tmp_path / "broken.xlsx") == "errors"
    assert "Výhybky, E6" in page.text("#notices")
    assert "forty" in page.text("#notices")
    assert not page.shows("#paper")
    assert not page.shows("#actions")
    assert page.choose(LINE) == "result"
    assert "Borek P802" in page.paper()
    assert "forty" not in page.text("main")


def test_markup_in_names_shows_as_typed(page, write):
    name = "<img src=x><b>P1</b> & {time} $&"
    assert page.choose(write(f"{name.replace('/', '')}.yaml", one_crossing(name=name))) == "result"
    assert name in page.paper()
    assert page.text(".slot .name") == "<img src=x><b>P1<b> & {time} $&.yaml"
    assert page.paper("document.images.length") == 0
    assert page.choose(write("a.yaml", one_crossing(speed='"<img src=x>"'))) == "errors"
    assert "<img src=x>" in page.text("#notices")
    assert page.evaluate("document.images.length") == 0


@only_in("chromium")
def test_dropped_file_is_followed(page, write):
    design = write("a.yaml", one_crossing(100))
    assert page.drop(design, "#drop") == "result"
    assert "1000" in page.paper()
    with page.expecting_change():
        write("next", one_crossing(120)).replace(design)  # as Excel saves
    assert (page.state(), "1200" in page.paper()) == ("result", True)
    with page.expecting_change():
        design.unlink()
    assert page.state() == "stale"


@only_in("chromium")
def test_button_follows_the_file_that_the_browsers_dialog_gives(page, write):
    """No test can work that dialog, so a stand-in answers with the handle of a dropped file."""
    design = write("a.yaml", one_crossing(100))
    page.drop(design, "#drop")
    page.evaluate("{ const {handle} = files.design; showOpenFilePicker = async () => [handle] }")
    page.choose(design)
    assert page.use(".slot [data-action=follow]") == "result"
    with page.expecting_change():
        write("next", one_crossing(120)).replace(design)
    assert (page.state(), "1200" in page.paper()) == ("result", True)


def test_reader_keeps_their_place_through_a_recalculation(page):
    sheet = "document.querySelectorAll('.sheet')[3]"
    page.choose(LINE)
    page.use("[value=sheets]")
    # The sheets above take on their height only as they come near, so scroll until it stays.
    page.evaluate(f"""window.calmFrames = 0;
        (function scroll(document) {{
            calmFrames = Math.abs({sheet}.getBoundingClientRect().top) < 1 ? calmFrames + 1 : 0;
            if (!calmFrames) {sheet}.scrollIntoView();
            if (calmFrames < 10) requestAnimationFrame(() => scroll(document));
        }})(frames[0].document)""")
    page.wait_for("calmFrames == 10")
    page.choose(DATA / "office-rules.yaml", "rules")
    assert "office-rules.yaml" in page.paper()
    assert abs(page.paper(f"{sheet}.getBoundingClientRect().top")) < 12  # pixels: a line


def test_page_is_green_only_if_everything_that_is_loaded_is(page):
    page.choose(DATA / "route.yaml")
    assert (page.verdict(), page.levels()["ssp"]) == ("none", "absent")
    assert "The SSP has not been checked" in page.text("#verdict")
    page.drop(DATA / "ssp-disagrees.csv")
    page.use("#tab-report")
    assert (page.verdict(), page.text("#verdict")) == ("finding", "Findings: SSP check")
    assert (page.levels()["report"], page.levels()["ssp"]) == ("none", "finding")
    assert "Findings" in page.text("#tab-ssp")
    page.use("[value=sheets]")
    assert "ssp-disagrees.csv" in page.paper()
    page.drop(DATA / "ssp-agrees.csv")
    assert (page.verdict(), page.text("#verdict")) == ("none", "No findings or warnings")


def test_page_is_never_green_before_the_last_tab_is_judged(page):
    page.choose(DATA / "route.yaml")
    page.drop(DATA / "ssp-disagrees.csv")
    page.use("#tab-report")
    page.evaluate("""window.seen = [];
        new MutationObserver(() => seen.push(document.body.dataset.worst))
            .observe(document.body, {attributeFilter: ["data-worst"]})""")
    page.choose(DATA / "office-rules.yaml", "rules")
    assert set(page.evaluate("seen")) == {"pending", "finding"}


def test_files_dropped_together_find_their_places(page, starter):
    files = {
        "ssp": DATA / "ssp-agrees.csv",
        "form": starter("form"),
        "design": DATA / "route.yaml",
        "rules": starter("rules"),
        "release": DATA / "release-speeds.yaml",
    }
    assert page.drop(list(files.values())) == "result"
    assert page.loaded() == {role: file.name for role, file in files.items()}


@pytest.mark.parametrize(
    ("answer", "loaded"),
    [
        ("newer", {"design": "b.yaml", "earlier": "a.yaml"}),
        ("earlier", {"design": "a.yaml", "earlier": "b.yaml"}),
        ("other", {"design": "b.yaml"}),
        ("", {"design": "a.yaml"}),
    ],
)
def test_second_design_asks_which_revision_it_is(page, write, answer, loaded):
    page.drop(write("a.yaml", one_crossing(100)))
    page.start_dropping(write("b.yaml", one_crossing(120)), "main")
    page.wait_for("document.querySelector('#revision').open")
    assert page.use(f"#revision [value='{answer}']") == "result"
    assert page.loaded() == loaded


def test_one_sheet_all_sheets_or_everything_is_printed_and_never_an_old_result(page, write):
    design = write("line.xlsx", LINE.read_bytes())
    page.choose(design)
    page.select("#crossings", "P799")
    [sheet] = printed(page)
    assert ("P799" in sheet, page.text("#print")) == (True, "Print the sheet")
    page.use("[value=sheets]")
    sheets = printed(page)
    assert all("SHA-256" in each for each in sheets)
    assert sheet in sheets
    page.use("[value=whole]")
    whole = printed(page)
    with Page(page.save(page.output("Report"), design.parent / "saved"), page.browser) as alone:
        assert whole == printed(alone)
    assert len(whole) > len(sheets) > 1
    page.tab.bring_to_front()
    with page.expecting_change():
        design.write_bytes(b"changed")
    assert (page.state(), page.text("#verdict")) == ("stale", "Out of date")
    assert page.evaluate(
        "[...document.querySelectorAll('#actions button')].every(b => b.ariaDisabled == 'true')"
    )
    assert [each.strip() for each in printed(page)] == ["There is no current result to print."]


def test_first_visit_leads_from_the_starter_to_a_filled_form_in_czech(page, tmp_path):
    page.click("[data-language=cs]")
    starter = page.save("#welcome [data-action=starter]", tmp_path / "starter")
    form = page.save("#starters [value=form]", tmp_path / "form")
    assert starter.name == "stanice.xlsx"
    assert (page.choose(starter), page.choose(form, "form")) == ("result", "result")
    filled = page.save(page.output("Vyplněný formulář"), tmp_path / "filled")
    run(starter, "--form", form, "--xlsx", tmp_path / "command.xlsx", "--lang", "cs")
    assert cells(filled) == cells(tmp_path / "command.xlsx")


def test_example_opens_and_works_by_keyboard(page):
    assert page.use("[data-action=example]") == "result"
    page.paper("document.querySelector('tr[data-way]').click()")
    assert page.paper("document.querySelectorAll('.chosen').length") == 1  # the report's script
    page.press("ArrowRight")
    assert (page.state(), page.text(":focus span")) == ("result", "Proposed points")
    assert page.text("[aria-selected=true] span") == "Proposed points"
    page.press("ArrowLeft")
    page.state()
    page.press("Tab", "Tab", "ArrowDown")  # past Overview, to the first crossing
    assert (page.state(), page.paper("document.querySelectorAll('.sheet').length")) == ("result", 1)


def test_box_adds_every_approach_to_the_report(page):
    page.choose(STATION)
    page.use("[value=whole]")
    some = page.paper("document.querySelectorAll('h2').length")
    assert page.use("[type=checkbox]") == "result"
    assert page.paper("document.querySelectorAll('h2').length") > some
    page.use("[type=checkbox]")
    assert page.paper("document.querySelectorAll('h2').length") == some


def test_number_in_another_unit_is_converted(page, write):
    """That takes pint, which nothing else loads."""
    assert page.choose(write("a.yaml", one_crossing("25 m/s"))) == "result"
    assert "900" in page.paper()


def test_policy_lets_nothing_be_loaded_in_the_page_the_report_or_a_worker(page):
    """Each of these would load without it."""
    page.choose(LINE)
    assert page.evaluate("performance.getEntriesByType('resource').length") == 0
    page.evaluate("""window.outcomes = [];
        window.picture = new Blob(['<svg xmlns="http://www.w3.org/2000/svg"/>'],
            {type: "image/svg+xml"});
        for (const each of [window, frames[0]]) {
            const image = new each.Image();
            image.onload = image.onerror = event => outcomes.push(event.type);
            image.src = URL.createObjectURL(picture);
        }
        const tries = `fetch("data:,").then(() => "load", () => "error").then(postMessage)`;
        new Worker(`data:text/javascript,${tries}`, {type: "module"})
            .onmessage = event => outcomes.push(event.data)""")
    assert page.wait_for("outcomes.length == 3 && outcomes") == ["error"] * 3


def test_notice_leads_to_its_explanation_in_the_help(page, write):
    page.click("[data-language=cs]")
    page.choose(write("a.yaml", one_crossing(speed=360)))
    page.click("#notices a[href$=unusual]")
    page.wait_for("document.querySelector('#help').open")
    assert page.text("#help :focus") == "unusual"
    assert 0 < page.evaluate("document.activeElement.getBoundingClientRect().top") < 650
    assert page.evaluate("document.activeElement.closest('article').lang") == "cs"
    page.click("#help nav a")
    page.wait_for("document.querySelector('#help article').checkVisibility()")
    page.wait_for("[...document.querySelectorAll('#help img')].every(each => each.naturalWidth)")
    page.press("Escape")
    assert not page.shows("#help")


@pytest.mark.parametrize("browser", ["chromium", "firefox"])
def test_old_browser_is_told_what_the_page_needs(built, browser):
    with Visit(built, browser, first="delete Promise.withResolvers") as page:
        assert not page.shows("#page")
        assert "too old for lpcalc. The page needs at least Edge 119" in page.text("#too-old")


def test_damaged_copy_says_that_it_cannot_start(built, write):
    with Visit(write("cut.html", built.read_bytes()[:-9_000_000])) as page:
        page.wait_for("document.body.dataset.state == 'fault'")
        page.click("[data-language=en]")
        assert page.shows("#fault") and "get a new copy" in page.text("#fault")
