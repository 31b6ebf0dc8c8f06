"""A workbook for typing into. Every cell is text, so that Excel makes no date of `1-2`."""

import io
import re
import zipfile
from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

_TEXT = "@"
_HEADING_ROW = 3
_LAST_ROW = 2000  # of those that have drop-down lists
_NARROWEST, _WIDEST = 10, 70  # characters
_DARK, _LIGHT, _GREY = "1F3864", "DDE5F3", "808080"
# Without it Excel marks each kilometre as a "number stored as text", and offers to convert names.
_NO_MARKS = b'<ignoredErrors><ignoredError sqref="A1:CV20000" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors>'  # noqa: E501


class EntryColumn(NamedTuple):
    heading: str
    note: str
    required: bool = False
    choices: tuple[str, ...] = ()
    names_from: tuple[str, int] | None = None  # the sheet and the column that its list offers


class EntrySheet(NamedTuple):
    title: str
    note: str
    columns: Sequence[EntryColumn]
    rows: Sequence[Sequence[str]]
    frozen: int = 0  # columns


class Guide(NamedTuple):
    """The first sheet. It also lists the others."""

    title: str
    heading: str
    lines: Sequence[str]


def to_entry_workbook(guide: Guide | None, sheets: Sequence[EntrySheet]) -> bytes:
    book = Workbook()
    if guide:
        _write_guide(book.worksheets[0], guide, sheets)
    else:
        book.remove(book.worksheets[0])
    for sheet in sheets:
        _write_sheet(book.create_sheet(sheet.title), sheet)
    for worksheet in book.worksheets:
        _set_up_print(worksheet)
    book.properties.creator = "lpcalc"
    stream = io.BytesIO()
    book.save(stream)
    return _without_marks(stream)


def _write_guide(worksheet: Any, guide: Guide, sheets: Sequence[EntrySheet]) -> None:
    worksheet.title = guide.title
    worksheet.sheet_view.showGridLines = False
    worksheet.column_dimensions["A"].width = 24
    worksheet.column_dimensions["B"].width = 100
    _put(worksheet, 1, 1, guide.heading).font = _font(bold=True, size=14)
    for row, line in enumerate(guide.lines, start=3):
        _put(worksheet, row, 1, line)
    for row, sheet in enumerate(sheets, start=len(guide.lines) + 4):
        link = _put(worksheet, row, 1, sheet.title)
        link.hyperlink = Hyperlink(ref=link.coordinate, location=f"'{sheet.title}'!A1")
        link.font = _font(color=_DARK, underline="single", bold=bool(sheet.rows))
        _put(worksheet, row, 2, sheet.note)


def _write_sheet(worksheet: Any, sheet: EntrySheet) -> None:
    _put(worksheet, 1, 1, sheet.title).font = _font(bold=True, size=14)
    _put(worksheet, 2, 1, sheet.note).font = _font(italic=True, color="595959")
    worksheet.row_dimensions[_HEADING_ROW].height = 46
    worksheet.freeze_panes = f"{get_column_letter(sheet.frozen + 1)}{_HEADING_ROW + 1}"
    worksheet.print_title_rows = f"{_HEADING_ROW}:{_HEADING_ROW}"
    worksheet.sheet_properties.tabColor = _DARK if sheet.rows else None
    for index, column in enumerate(sheet.columns):
        letter, cells = get_column_letter(index + 1), [row[index] for row in sheet.rows]
        longest = max(map(len, [*column.heading.split(), *column.choices, *cells]))
        worksheet.column_dimensions[letter].width = min(max(longest + 3, _NARROWEST), _WIDEST)
        worksheet.column_dimensions[letter].number_format = _TEXT
        _write_heading(_put(worksheet, _HEADING_ROW, index + 1, column.heading), column)
        for row, text in enumerate(cells, start=_HEADING_ROW + 1):
            _put(worksheet, row, index + 1, text)
        if offered := _offered(column):
            # The list only offers: a cell may hold a synonym, or several names.
            validation = DataValidation("list", offered, allow_blank=True, showErrorMessage=False)
            validation.add(f"{letter}{_HEADING_ROW + 1}:{letter}{_LAST_ROW}")
            worksheet.add_data_validation(validation)


def _write_heading(cell: Any, column: EntryColumn) -> None:
    edge = Side(style="thin", color=_GREY)
    cell.font = _font(bold=column.required, color="FFFFFF" if column.required else "000000")
    cell.fill = PatternFill("solid", fgColor=_DARK if column.required else _LIGHT)
    cell.border = Border(left=edge, right=edge, top=edge, bottom=edge)
    cell.alignment = Alignment("left", "center", wrap_text=True)
    cell.comment = Comment(column.note, "lpcalc", height=40 + len(column.note) // 2, width=320)


def _font(size: int = 11, **style: Any) -> Font:
    return Font(name="Calibri", size=size, **style)  # as in the cells that have no style


def _set_up_print(worksheet: Any) -> None:
    worksheet.sheet_properties.pageSetUpPr.fitToPage = True
    worksheet.page_setup.orientation = "landscape"
    worksheet.page_setup.paperSize = worksheet.PAPERSIZE_A4
    worksheet.page_setup.fitToHeight = 0


def _offered(column: EntryColumn) -> str | None:
    if column.names_from:
        title, index = column.names_from
        letter = get_column_letter(index + 1)
        return f"'{title}'!${letter}${_HEADING_ROW + 1}:${letter}${_LAST_ROW}"
    return '"{}"'.format(",".join(column.choices)) if column.choices else None


def _put(worksheet: Any, row: int, column: int, text: str) -> Any:
    cell = worksheet.cell(row, column)
    cell.number_format = _TEXT
    if text:
        # In a workbook `_x0041_` spells an A.
        cell.value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)
        cell.data_type = "s"  # or openpyxl takes `=…` for a formula
    return cell


def _without_marks(saved: io.BytesIO) -> bytes:
    """openpyxl cannot write `ignoredErrors`. Their place is just before the notes' drawing."""
    stream = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(stream, "w") as archive:
        for part in source.infolist():
            content = source.read(part)
            if part.filename.startswith("xl/worksheets/sheet"):
                content = content.replace(b"<legacyDrawing", _NO_MARKS + b"<legacyDrawing")
            archive.writestr(part, content)
    return stream.getvalue()
