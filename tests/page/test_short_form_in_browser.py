"""One crossing on the open line, from opening the page to the printed sheet."""

import pytest

from tests.page.visit import Visit, printed
from tests.support import run

pytestmark = pytest.mark.slow

FIVE = {"crossing": "P1", "at": "12,345", "width": "6", "line_speed": "100", "approach_time": "36"}


def typed_in(page):
    return page.evaluate("Object.fromEntries(new FormData(document.querySelector('#short')))")


@pytest.mark.parametrize("browser", ["chromium", "firefox"])
def test_seven_values_by_keyboard_alone_give_the_printed_sheet(built, browser, tmp_path):
    """Rising: 500 m at 72 km/h take 25 s, and 11 s at 100 km/h are 305.6 m. Falling: 720 m."""
    with Visit(built, browser) as page:
        page.click("[data-language=cs]")
        page.evaluate("document.querySelector('main').focus()")  # as on opening
        page.press("Tab", "Enter", *"P1234", "Tab", *"12,345", "Tab", "6", "Tab", "ArrowRight")
        page.press("Tab", *"100", "Tab", "Enter", *"11,842", "Tab", *"72")
        page.press("Tab", "Tab", "Tab", "Tab", *"36")
        assert (page.state(), page.verdict()) == ("result", "none")
        assert "stanice nebo návěstidlo" in page.text("#short")
        assert page.paper("document.querySelectorAll('svg').length") > 0
        page.evaluate("window.print = () => window.wasPrinted = true; null")
        while page.text(":focus") != "Tisk listu":
            page.press("Tab")
        page.press("Enter")
        page.wait_for("window.wasPrinted")
        [sheet] = printed(page)
        saved = page.save(page.output("Zadání jako sešit"), tmp_path / "saved")
        outcome = run(saved, "--json")
        assert (saved.name, outcome.status, outcome.err) == ("P1234.xlsx", 0, "")
        rows = {(each["lp_m"], each["strike_in_km"]) for each in outcome.json["approaches"]}
        assert (rows, len(outcome.json["approaches"])) == ({(806, 11.536), (720, 13.068)}, 4)
        for figure in ("806 m", "11,536", "720 m", "13,068"):
            assert figure in sheet
            assert figure in page.text("#figures")


def test_bad_value_is_explained_beside_its_field_and_no_old_result_shows(page):
    page.use("[data-action=openShort]")
    assert page.text("#verdict").startswith("Still to fill in: Crossing, Axis of the road")
    assert page.fill(FIVE) == "result"
    page.evaluate("""document.querySelector("#short").addEventListener("input",
        () => window.stateOnTyping = document.body.dataset.state, {once: true})""")
    assert page.fill({"width": "6x"}) == "waiting"
    assert page.evaluate("stateOnTyping") == "calculating"
    assert "6x" in page.text(".field:has([name=width][aria-invalid=true]) .beside")
    assert not any(map(page.shows, ["#paper", "#figures", "#print"]))
    assert (page.verdict(), "no current result" in printed(page)[0]) == ("error", True)
    assert page.fill({"width": "6"}) == "result"
    assert not page.shows("[data-about=width]")


def test_what_was_typed_survives_a_change_of_language_and_a_reload(page):
    page.use("[data-action=openShort]")
    page.click("[value=road]")
    page.select("[name=users]", "vehicles")
    page.select("[name=barriers]", "none")
    page.click("[data-action=addChange]")
    page.press(*"12", "Tab", *"80")
    page.fill({name: FIVE[name] for name in FIVE if name != "approach_time"} | {"zone_length": "8"})
    typed, lengths = (
        typed_in(page),
        "[...document.querySelectorAll('#figures b')].map(b => b.innerText)",
    )
    before = page.evaluate(lengths)
    assert page.use("[data-language=cs]") == "result"
    assert (typed_in(page), "Nastavení" in page.paper()) == (typed, True)
    page.reload()
    assert page.state() == "result"
    assert (typed_in(page), page.evaluate(lengths), len(before)) == (typed, before, 2)
