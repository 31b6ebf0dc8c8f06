"""The report as a browser shows and prints it."""

import re

import pytest

from tests.browser import Page, needs_chromium
from tests.support import DATA, ROOT, crossing, listed, run
from tools.generated_stations import line_of_stations

pytestmark = [pytest.mark.slow, needs_chromium]

SAMPLES = ROOT / "tests" / "format_1"
FAULTS = ROOT / "tests" / "faults"
COVERED_LABELS = """{
const faults = [];
for (const svg of document.querySelectorAll("svg")) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")]
    .map(t => [t.textContent, t.getBoundingClientRect()]);
  labels.forEach(([name, a], i) => {
    if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1
        || a.bottom > frame.bottom + 1) faults.push(name + " is cut off");
    for (const [other, b] of labels.slice(0, i))
      if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5)
        faults.push(name + " covers " + other);
  });
}
faults }"""
# The body is as wide as the printed page, and a column as half of it.
TOO_WIDE = """[...document.querySelectorAll("table, dl, p, h1, h2, .step")].filter(element => {
  const page = element.closest(".sheet-page") ?? document.body;
  const room = page.clientWidth / (element.closest(".columns") ? 2 : 1);
  return element.scrollWidth > room + 1;
}).map(element => element.innerText.slice(0, 80))"""
# Where on the page the lit point is, and where the lit way begins and ends.
LIT = """{
const plan = [...document.querySelectorAll("figure [data-light]")].find(g => g.children.length);
const on = (path, length) => path.getPointAtLength(length).matrixTransform(path.getScreenCTM());
const [way, point] = [plan.querySelector(".way"), plan.querySelector(".point")];
[on(point, 0), on(way, 0), on(way, way.getTotalLength())]
  .map(({x, y}) => [x + scrollX, y + scrollY])
}"""
MIDDLES_OF = """[...document.querySelector("figure svg").querySelectorAll("text")]
  .filter(text => text.textContent == "%s").map(text => text.getBoundingClientRect())
  .map(box => [box.x + box.width / 2 + scrollX, box.y + box.height / 2 + scrollY])"""
LIT_PATHS = "document.querySelectorAll('figure [data-light] path').length"


@pytest.fixture
def opened(tmp_path):
    def page(*arguments, **options):
        outcome = run(*arguments, "--html", tmp_path / "report.html")
        assert outcome.status in (0, 1), outcome.err
        return Page(tmp_path / "report.html", **options)

    return page


def dense_throat():
    switches = [
        f"switch: Výhybka {i}, joint: {10.1 + i / 200:.3f}, fouling: {10.13 + i / 200:.3f}, "
        f"speed: {40 + 2 * i}"
        for i in range(40)
    ]
    slowest = ", slowest_speed: 5, train_length: 700, warning_limit: 100"
    first = "line_speed: 160, at: 5", "signal: L, at: 10, kind: entry"
    return listed("route", [*first, *switches, crossing(10.4, 90, slowest)])


@pytest.mark.parametrize(
    ("arguments", "figures"),
    [
        ([DATA / "route.yaml", "--lang", "cs", "--all"], 3),
        ([DATA / "open-line.yaml"], 2),
        ([DATA / "junction.yaml", "--lang", "cs", "--all"], 35),
        ([DATA / "line.xlsx", "--lang", "cs"], 17),
        ([DATA / "station.yaml", "--all"], 16),
        ([DATA / "station.yaml", "--lang", "cs"], 11),
        (["check-ssp", DATA / "route.yaml", DATA / "ssp-disagrees.csv", "--lang", "cs"], 1),
        (["dense.yaml", "--lang", "cs"], 2),
        (["line.yaml", "--route", "S1L1-S1Sx1", "--crossing", "S1LP"], 3),
    ],
    ids=range(9),
)
def test_no_label_covers_another(opened, tmp_path, write, monkeypatch, arguments, figures):
    monkeypatch.chdir(tmp_path)
    write("dense.yaml", dense_throat())
    write("line.yaml", line_of_stations(3))
    with opened(*arguments) as page:
        assert page.evaluate(COVERED_LABELS) == []
        assert page.evaluate(TOO_WIDE) == []
        assert page.evaluate("document.querySelectorAll('svg').length") >= figures


def test_long_name_leaves_every_column_on_the_page(opened):
    with opened(FAULTS / "files" / "long-name.yaml", "--lang", "cs") as page:
        assert page.evaluate(TOO_WIDE) == []


@pytest.mark.parametrize("length", [12, 90])
@pytest.mark.parametrize("command", ["calculate", "release-speeds"])
def test_every_name_may_be_long(opened, write, command, length):
    text = (SAMPLES / "station.yaml").read_text("utf-8")
    text = re.sub(r"\b(?:[VPB][0-9]+|[LS][0-9]?)\b", lambda name: name[0].ljust(length, "W"), text)
    text = re.sub(r"(tracks?: \[?)1\b", r"\g<1>" + "M" * length, text)
    with opened(command, write("a.yaml", text), "--lang", "cs") as page:
        assert page.evaluate(TOO_WIDE) == []


def test_choosing_a_row_lights_its_way_and_its_point(opened):
    with opened(FAULTS / "rules" / "two-lines-converge.yaml", "--direction", "rising") as page:
        assert page.evaluate(LIT_PATHS) == 0
        for row, track, km in ((1, "1", "8.863"), (2, "B", "9.053")):
            page.click(f"tr[data-way]:nth-child({row})")
            point, start, end = page.evaluate(LIT)
            assert point == start
            assert point[0] == pytest.approx(page.evaluate(MIDDLES_OF % km)[0][0], abs=8)
            assert point[1] == pytest.approx(page.evaluate(MIDDLES_OF % track)[0][1], abs=3)
            assert end[0] == pytest.approx(page.evaluate(MIDDLES_OF % "10.200")[0][0], abs=8)
            assert end[1] == pytest.approx(page.evaluate(MIDDLES_OF % "1")[0][1], abs=3)
            assert page.evaluate("document.querySelectorAll('.chosen').length") == 1
        page.click("tr.chosen")
        assert page.evaluate(LIT_PATHS) == 0


def test_row_far_from_the_plan_brings_the_plan_into_view(opened):
    in_view = """[...document.querySelectorAll(".point, .chosen")].filter(each => {
        const {top, bottom} = each.getBoundingClientRect(); return top > 0 && bottom < innerHeight;
    }).map(each => each.tagName)"""
    with opened(SAMPLES / "station.yaml") as page:
        page.evaluate("[...document.querySelectorAll('tr[data-way]')].at(-1).focus()")
        page.press("Enter")
        assert page.evaluate(in_view) == ["TR", "path"]
        page.send("Emulation.setEmulatedMedia", media="print")
        assert page.evaluate("document.querySelector('aside').offsetHeight") == 0
        page.press("Escape")
        assert page.evaluate(in_view) == []
