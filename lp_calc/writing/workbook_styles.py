"""How a workbook looks, on the screen and in print. Nothing depends on colour."""

from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter

_NUMBER_FORMATS = {"text": "General", "number": "General", "km": "0.000###", "seconds": "0.000"}


def name(style: str) -> str:
    return f"lpcalc {style}"


def register(book: Workbook) -> None:
    thin = Side(style="thin", color="808080")

    def add(
        style: str,
        *,
        bold: bool = False,
        size: int = 9,
        boxed: bool = False,
        fill: str = "",
        align: str = "left",
        colour: str = "000000",
        number_format: str = "General",
    ) -> None:
        book.add_named_style(
            NamedStyle(
                name(style),
                font=Font(name="Arial", size=size, bold=bold, color=colour),
                border=Border(left=thin, right=thin, top=thin, bottom=thin) if boxed else Border(),
                fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
                alignment=Alignment(
                    align, "center", wrap_text=True, indent=int(boxed and align == "left")
                ),
                number_format=number_format,
            )
        )

    add("heading 1", bold=True, size=14)
    add("heading 2", bold=True, size=11)
    add("plain")
    add("note", colour="404040")
    add("alert", bold=True, colour="B00000")
    add("label", bold=True, boxed=True, fill="F2F2F2")
    add("field", boxed=True)
    add("column", bold=True, size=8, boxed=True, fill="D9D9D9", align="center")
    for kind, number_format in _NUMBER_FORMATS.items():
        common: dict[str, Any] = {"boxed": True, "number_format": number_format}
        common["align"] = "left" if kind == "text" else "right"
        add(kind, **common)
        add(f"{kind} marked", bold=True, fill="FFF2CC", **common)


def set_up_page(worksheet: Any, widths: list[float]) -> None:
    for index, width in enumerate(widths, start=1):
        worksheet.column_dimensions[get_column_letter(index)].width = width
    worksheet.sheet_view.showGridLines = False
    worksheet.sheet_properties.pageSetUpPr.fitToPage = True
    worksheet.page_setup.orientation = "landscape"
    worksheet.page_setup.paperSize = worksheet.PAPERSIZE_A4
    worksheet.page_setup.fitToWidth = 1
    worksheet.page_setup.fitToHeight = 0
    margins = worksheet.page_margins
    margins.left = margins.right = margins.top = 0.5
    margins.bottom, margins.footer = 0.7, 0.35
    worksheet.oddFooter.left.text = "&A"
    worksheet.oddFooter.right.text = "&P / &N"
