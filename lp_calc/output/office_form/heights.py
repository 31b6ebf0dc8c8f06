"""Room for filled text in cells that wrap.

No spreadsheet fits a row to a merged cell, and LibreOffice may open a form without fitting any.
"""

from textwrap import wrap
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lp_calc.reading.parsing.xlsx.addresses import Area
from lp_calc.reading.parsing.xlsx.markup import (
    is_set,
)

_TALLEST_ROW = 409  # points
_LINE_SPACING = 1.3
_DEFAULT_WIDTH = 8.43  # digits


class Font(NamedTuple):
    points: float
    digits: float  # of the workbook's default font, in which widths count, to one of its own


class Box(NamedTuple):
    """A cell that wraps its text, alone or merged along its row."""

    width: float
    font: Font

    def height_for(self, content: str) -> float:
        """0 for a single line, which any row holds."""
        room = max(int(self.width / self.font.digits), 1)
        lines = sum(len(wrap(line, room)) or 1 for line in content.split("\n"))
        height = round(lines * self.font.points * _LINE_SPACING + 2, 1)
        return min(height, _TALLEST_ROW) if lines > 1 else 0


def default_points(styles: Element) -> float:
    """The size of the font in whose digits the columns' widths count."""
    return float(next((each.attrib["val"] for each in styles.iterfind("fonts/font[1]/sz")), 11))


def wrapping_fonts(styles: Element) -> dict[str, Font]:
    """The font of each cell style that wraps its text, by the style's number."""
    sizes = [
        float(next((size.attrib["val"] for size in font.iterfind("sz")), 11))
        for font in styles.iterfind("fonts/font")
    ]
    fonts = {}
    for number, style in enumerate(styles.iterfind("cellXfs/xf")):
        if any(is_set(each, "wrapText") for each in style.iterfind("alignment")):
            size = sizes[int(style.get("fontId", 0))]
            fonts[str(number)] = Font(size, size / sizes[0])
    return fonts


def boxes_of(sheet: Element, cells: list[Element], fonts: dict[str, Font]) -> dict[str, Box]:
    """By the address of the first cell."""
    styles = {cell.attrib["r"]: cell.get("s", "0") for cell in cells if cell.find("is") is not None}
    merged = (each.attrib["ref"] for each in sheet.iterfind("mergeCells/mergeCell"))
    areas = {area.partition(":")[0]: area for area in merged}
    boxes = {}
    for first in (address for address, style in styles.items() if style in fonts):
        rows, columns = Area.of(areas.get(first, first))
        # A hidden cell has no width, and needs no room.
        if len(rows) == 1 and (width := round(columns_width(sheet, columns[0], columns[-1]), 6)):
            boxes[first] = Box(width, fonts[styles[first]])
    return boxes


def columns_width(sheet: Element, left: int, right: int) -> float:
    width = _DEFAULT_WIDTH * (right - left + 1)
    for each in sheet.iterfind("cols/col"):
        shared = min(right, int(each.attrib["max"])) - max(left, int(each.attrib["min"])) + 1
        own = 0 if is_set(each, "hidden") else float(each.get("width", _DEFAULT_WIDTH))
        width += max(shared, 0) * (own - _DEFAULT_WIDTH)
    return width
