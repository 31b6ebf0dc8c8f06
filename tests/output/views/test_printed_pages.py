"""The pages that Chromium and Firefox print, read back from their PDF."""

import re
import shutil
import subprocess
from typing import NamedTuple

import pytest

from tests.browser import BROWSERS, Page
from tests.support import DATA, ROOT, flat, run

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext"),
]
CROWDED = ROOT / "tests" / "faults" / "hand-in" / "crowded-sheet.xlsx"
LONG_TITLE = f"""
project: {"Rekonstrukce a zavedení ETCS v traťovém úseku Lhota – Újezd, " * 6}
stage: dokumentace pro stavební povolení
object_number: PS 11-01-31
revision: B
author: {"Projekce železničních staveb " * 4}
"""
SMALLEST_TYPE = """Math.min(...[...document.querySelectorAll(".sheet :is(p, td, th, dt, dd, text)")]
  .map(each => parseFloat(getComputedStyle(each).fontSize) * 72 / 96))"""
BROKEN_LABELS = """[...document.querySelectorAll("dt, .sheet th")].flatMap(label => {
  const node = label.firstChild, range = document.createRange();
  return [...(node?.data ?? "").matchAll(/[^ -]+/g)].filter(word => {
    range.setStart(node, word.index);
    range.setEnd(node, word.index + word[0].length);
    return range.getClientRects().length > 1;
  }).map(word => word[0]);
})"""


class PrintedPage(NamedTuple):
    text: str
    is_upright: bool
    filled: float  # how far down its ink reaches, from 0 to 1


@pytest.fixture(params=BROWSERS)
def printed(request, tmp_path):
    def pages(*arguments):
        file, pdf = tmp_path / "report.html", tmp_path / "report.pdf"
        assert run(*arguments, "--html", file, "--lang", "cs").status in (0, 1)
        with Page(file, request.param) as page:
            assert page.evaluate(SMALLEST_TYPE) > 7.99
            assert page.evaluate(BROKEN_LABELS) == []
            pdf.write_bytes(page.pdf())
        texts = _output("pdftotext", "-layout", pdf, "-").decode().split("\f")[:-1]
        images = re.split(
            rb"P5\n([0-9]+) [0-9]+\n255\n", _output("pdftoppm", "-r", "20", "-gray", pdf)
        )
        return list(map(_printed_page, texts, map(int, images[1::2]), images[2::2]))

    return pages


def _output(*command):
    return subprocess.run(command, check=True, capture_output=True).stdout


def _printed_page(text, width, pixels):
    rows = [pixels[at : at + width] for at in range(0, len(pixels), width)]
    above_footer = rows[: len(rows) * 93 // 100]
    last = max((index for index, row in enumerate(above_footer) if min(row) < 240), default=0)
    return PrintedPage(text, width < len(rows), last / len(rows))


def check_sheets(pages):
    """Only the sheets are upright. Their pages are the ones that they number."""
    sheets = {}
    for text, is_upright, _ in pages:
        numbered = re.search(r"Přejezd (.*?) · .*?strana (\d+) z (\d+)", flat(text))
        assert bool(numbered) == is_upright
        if numbered:
            assert "Datum výpočtu" in text and re.search("[0-9a-f]{64}", text)
            assert ("podpis" in text) == (numbered[2] == numbered[3])
            sheets.setdefault(numbered[1], []).append((int(numbered[2]), int(numbered[3])))
    for numbers in sheets.values():
        assert numbers == [(each + 1, len(numbers)) for each in range(len(numbers))]
    return {name: len(numbers) for name, numbers in sheets.items()}


def test_line(printed):
    pages = printed(DATA / "line.xlsx")
    lengths = check_sheets(pages)
    assert (lengths.pop("P799"), lengths.pop("P803"), set(lengths.values())) == (1, 1, {2})
    assert min(each.filled for each in pages) > 0.3
    # Borek's plan fills its page, so Újezd's heading must go with its own to the next one.
    plans = [each.text for each in pages if re.search(r"(?m)^\s*(Borek|Újezd)\s*$", each.text)]
    assert len(plans) == 2 and "Podklady" in plans[1]


def test_crowded_sheet(printed):
    pages = printed(CROWDED, "--no-annex")
    assert check_sheets(pages) == {"P910": 4, "P911": 2}
    assert min(each.filled for each in pages) > 0.5


def test_plain_crossing_alone_is_one_page(printed):
    pages = printed(DATA / "line.xlsx", "--crossing", "P799", "--no-annex")
    assert (len(pages), check_sheets(pages)) == (1, {"P799": 1})


def test_long_title_and_many_notices_overflow_no_page(printed, write):
    design = write("a.yaml", (DATA / "station.yaml").read_text("utf-8") + LONG_TITLE)
    ssp = write("ssp.csv", "from km,to km,speed\n30,50,200\n")
    rules = CROWDED.with_name("rules-mistyped.yaml")
    assert len(check_sheets(printed(design, "--ssp", ssp, "--rules", rules, "--no-annex"))) == 2
