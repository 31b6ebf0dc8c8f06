"""Takes the pictures of the Czech guide and the README from the built page.

    python -m tools.page build/lpcalc.html
    python -m tools.guide_pictures build/lpcalc.html

The station is read from the guide's own tables, so the pictures show what its reader gets.
It needs the extra `pictures`. Build the page again afterwards, since its help carries them.
"""

import re
import sys
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from openpyxl import Workbook, load_workbook

from lp_calc.output.design_files.starters import starter_workbook

DOCS = Path(__file__).parent.parent / "docs"
CROSSING = {
    "crossing": "P1234",
    "at": "12,345",
    "width": "6",
    "line_speed": "100",
    "approach_time": "36",
}
_HEADINGS_ROW = 3
_WIDTH = 1200
_COLOURS = 128


def cells_of(table: str) -> list[list[str]]:
    """The headings and the rows of a Markdown table."""
    headings, _, *rows = (
        [cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()
    )
    return [headings, *rows]


def enter(book: Workbook, title: str, table: str) -> None:
    """Types over a starter's example. A column that it lacks takes the first free heading."""
    sheet = book[title]
    sheet.sheet_state = "visible"
    sheet.delete_rows(_HEADINGS_ROW + 1, sheet.max_row)
    for column in zip(*cells_of(table), strict=True):
        headings = [*(cell.value for cell in sheet[_HEADINGS_ROW]), None]
        number = headings.index(column[0] if column[0] in headings else None) + 1
        for row, value in enumerate(column, _HEADINGS_ROW):
            sheet.cell(row, number, value or None)


def example_station() -> Workbook:
    """The starter, filled in as the guide says."""
    book = load_workbook(BytesIO(starter_workbook("station", "cs")))
    general = {label.value: value for label, value, *_ in book["Základní údaje"].iter_rows()}
    general["název"].value = "ŽST Lhota"
    general["infrastruktura"].value = None
    guide = (DOCS / "navod.md").read_text("utf-8")
    for title, table in re.findall(r"^List \*(.+)\*:\n\n((?:\|.*\n)+)", guide, re.MULTILINE):
        enter(book, title, table)
    return book


def _shoot(page: Any, name: str, height: int, part: str | None = None) -> None:
    """The whole window, or only that `part` of the document on show."""
    from PIL import Image

    page.resize(_WIDTH, height)
    page.evaluate("new Promise(done => setTimeout(done, 500))")
    picture = Image.open(BytesIO(page.png())).convert("RGB")
    if part:
        frame = page.evaluate("document.querySelector('iframe').getBoundingClientRect().toJSON()")
        box = page.paper(f"document.querySelector('{part}').getBoundingClientRect().toJSON()")
        x, y = frame["x"] + box["x"], frame["y"] + box["y"]
        picture = picture.crop((x, y, x + box["width"], y + box["height"]))
    few_colours = picture.quantize(_COLOURS, Image.Quantize.MEDIANCUT)
    few_colours.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def main(built: Path) -> None:
    from tests.page.visit import Visit

    with TemporaryDirectory() as folder, Visit(built.resolve()) as page:
        station = Path(folder, "lhota.xlsx")
        example_station().save(station)
        page.resize(_WIDTH, 720)
        page.click("[data-language=cs]")
        page.use("[data-action=openShort]")
        page.fill(CROSSING)
        _shoot(page, "crossing", 720)
        page.use("[data-action=closeShort]")
        page.choose(station)
        _shoot(page, "page", 990)
        _shoot(page, "plan", 1300, "figure")
        page.select("#crossings", CROSSING["crossing"])
        _shoot(page, "sheet", 1300, ".sheet-page")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
