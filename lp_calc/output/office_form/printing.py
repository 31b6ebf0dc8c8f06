"""A sheet that is set to print on one page gets more of them, once its rows would be too small."""

from math import ceil
from xml.etree.ElementTree import Element

from lp_calc.output.office_form.heights import columns_width
from lp_calc.reading.parsing.xlsx.addresses import Address
from lp_calc.reading.parsing.xlsx.markup import is_set

_A4 = (540, 760)  # points, within usual margins
_DIGIT = 0.56  # of the font's size
_LEAST_SCALE = 0.85  # of the size at which its width fits. Shrinking so far saves a stray page


def allow_pages(filled: Element, form_rows: list[Element], font_points: float) -> None:
    """`form_rows` are the sheet's before it was filled. What fitted one page then stays legible."""
    setup, fitting = filled.find("pageSetup"), filled.find("sheetPr/pageSetUpPr")
    if setup is None or fitting is None or not is_set(fitting, "fitToPage"):
        return
    if (setup.get("fitToWidth", "1"), setup.get("fitToHeight", "1")) != ("1", "1"):
        return
    across, down = _A4[::-1] if setup.get("orientation") == "landscape" else _A4
    cells = (Address.of(cell.attrib["r"]) for row in form_rows for cell in row.iterfind("c"))
    last = max((each.column for each in cells), default=1)
    width = columns_width(filled, 1, last) * font_points * _DIGIT
    page = max(down, down * width / across, _height(filled, form_rows))
    pages = ceil(_height(filled, filled.findall("sheetData/row")) / page * _LEAST_SCALE)
    if pages > 1:
        setup.set("fitToHeight", str(pages))


def _height(sheet: Element, rows: list[Element]) -> float:
    formats = sheet.iterfind("sheetFormatPr[@defaultRowHeight]")
    usual = next((each.attrib["defaultRowHeight"] for each in formats), 15)
    return sum(float(row.get("ht", usual)) for row in rows if not is_set(row, "hidden"))
