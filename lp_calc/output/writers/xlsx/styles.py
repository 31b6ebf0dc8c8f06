"""How a workbook looks, on the screen and in print. Nothing depends on colour."""

from collections.abc import Sequence
from typing import Any

from lp_calc.output.writers.xlsx.book import print_on_a4

_NUMBER_FORMATS = {"text": "General", "number": "General", "km": "0.000###", "seconds": "0.000"}
_PADDING = 0.7  # characters, which XlsxWriter adds to a width

FONT = {"font_name": "Arial", "font_size": 10}  # the unit of widths
_PLAIN = {"font_name": "Arial", "font_size": 9, "align": "left", "valign": "vcenter"}
_BOXED = {"border": 1, "border_color": "#808080"}
_MARKED = {"bold": True, "bg_color": "#FFF2CC"}
_CELLS = {
    kind: _BOXED | {"num_format": code} | ({"indent": 1} if kind == "text" else {"align": "right"})
    for kind, code in _NUMBER_FORMATS.items()
}
_STYLES: dict[str, dict[str, Any]] = {
    "heading 1": {"bold": True, "font_size": 14},
    "heading 2": {"bold": True, "font_size": 11},
    "plain": {},
    "note": {"font_color": "#404040"},
    "alert": {"bold": True, "font_color": "#B00000"},
    "label": _CELLS["text"] | {"bold": True, "bg_color": "#F2F2F2"},
    "field": _CELLS["text"],
    "field km": _CELLS["text"] | {"num_format": _NUMBER_FORMATS["km"]},
    "column": _BOXED | {"bold": True, "bg_color": "#D9D9D9", "align": "center"},
    **_CELLS,
    **{f"{kind} marked": style | _MARKED for kind, style in _CELLS.items()},
}
LETTER_SIZES: dict[str, float] = {
    name: style.get("font_size", 9) / 9 for name, style in _STYLES.items()
}


def register(book: Any) -> dict[str, Any]:
    """The book's formats, by the names of their styles."""
    return {
        name: book.add_format(_PLAIN | {"text_wrap": True} | style)
        for name, style in _STYLES.items()
    }


def set_up_page(worksheet: Any, widths: Sequence[float]) -> None:
    for index, width in enumerate(widths):
        worksheet.set_column(index, index, width - _PADDING)
    worksheet.hide_gridlines(2)
    print_on_a4(worksheet)
    worksheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.7)
    worksheet.set_footer("&L&A&R&P / &N", {"margin": 0.35})
