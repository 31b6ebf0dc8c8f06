"""A workbook for typing into. Every cell is text, so that Excel makes no date of `1-2`."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from lp_calc.output.writers.xlsx.book import print_on_a4, workbook_bytes

_HEADING_ROW = 2  # rows and columns count from 0
_LAST_ROW = 1999  # of those that have drop-down lists
_TEXT_COLUMNS = 40  # wider than any table that may be pasted
_SPARE_COLUMNS = 2  # of those that offer further headings, the ones that are marked
_NARROWEST, _WIDEST, _GUIDE_WIDTH = 10, 70, 115  # characters
_LINE = 15  # points
_DARK, _LIGHT, _GREY = "#1F3864", "#DDE5F3", "#808080"
_HEADING = {"border": 1, "border_color": _GREY, "valign": "vcenter", "text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "text": {"valign": "top"},
    "long": {"valign": "top", "text_wrap": True},
    "title": {"bold": True, "font_size": 14},
    "subtitle": {"bold": True},
    "note": {"italic": True, "font_color": "#595959"},
    "link": {"font_color": _DARK, "underline": 1, "valign": "top"},
    "required": {**_HEADING, "bold": True, "font_color": "#FFFFFF", "bg_color": _DARK},
    "optional": {**_HEADING, "bg_color": _LIGHT},
    "spare": {**_HEADING, "border": 3},  # dashed
}


class EntryColumn(NamedTuple):
    heading: str
    note: str
    required: bool = False
    choices: tuple[str, ...] = ()
    names_from: tuple[str, int] | None = None  # the sheet and the column that its list offers
    width: int = _NARROWEST  # at least


class EntrySheet(NamedTuple):
    title: str
    note: str
    columns: Sequence[EntryColumn]
    rows: Sequence[Sequence[str]]
    frozen: int = 0  # columns
    hidden: bool = False
    further: Sequence[EntryColumn] = ()  # the guide lists them, and the free headings offer them


class Guide(NamedTuple):
    """The first sheet. It also lists the others, and their further columns."""

    title: str
    heading: str
    lines: Sequence[str]
    on_hidden_sheets: str
    on_further_columns: str
    prompt: str  # above the free headings


def to_entry_workbook(guide: Guide | None, sheets: Sequence[EntrySheet]) -> bytes:
    def fill(book: Any) -> None:
        styles = {
            key: book.add_format({"num_format": "@", **each}) for key, each in _STYLES.items()
        }
        offers = (
            _write_guide(book.add_worksheet(guide.title), guide, sheets, styles) if guide else {}
        )
        for sheet in sheets:
            worksheet = book.add_worksheet(sheet.title)
            _write_sheet(worksheet, sheet, styles)
            if guide and sheet.further:
                _offer_headings(worksheet, sheet, offers[sheet.title], guide.prompt, styles)
        for worksheet in book.worksheets():
            print_on_a4(worksheet)

    return workbook_bytes(fill)


def _write_guide(
    worksheet: Any, guide: Guide, sheets: Sequence[EntrySheet], styles: dict[str, Any]
) -> dict[str, str]:
    """Returns, by sheet, the range that lists its further headings."""
    worksheet.hide_gridlines(2)
    worksheet.set_column(0, 0, 28)
    worksheet.set_column(1, 1, _GUIDE_WIDTH)
    row, offers = 0, {}

    def put(text: str, style: str = "text", note: str = "", *, gap: bool = False) -> None:
        nonlocal row
        row += 1 + gap
        worksheet.write_string(row, 0, text, styles[style])
        if note:
            worksheet.write_string(row, 1, note, styles["long"])
            _fit_height(worksheet, row, len(note), _GUIDE_WIDTH)

    worksheet.write_string(0, 0, guide.heading, styles["title"])
    for index, line in enumerate(guide.lines):
        put(line, gap=not index)
    for index, sheet in enumerate(each for each in sheets if not each.hidden):
        put(sheet.title, note=sheet.note, gap=not index)
        worksheet.write_url(row, 0, f"internal:'{sheet.title}'!A1", styles["link"], sheet.title)
    if hidden := [sheet for sheet in sheets if sheet.hidden]:
        put(guide.on_hidden_sheets, "subtitle", gap=True)
        for sheet in hidden:
            put(sheet.title, note=sheet.note)
    if wider := [sheet for sheet in sheets if sheet.further]:
        put(guide.on_further_columns, "subtitle", gap=True)
        for sheet in wider:
            put(sheet.title, "note")
            offers[sheet.title] = _range(guide.title, 0, row + 1, row + len(sheet.further))
            for column in sheet.further:
                put(column.heading, note=column.note)
    return offers


def _write_sheet(worksheet: Any, sheet: EntrySheet, styles: dict[str, Any]) -> None:
    worksheet.write_string(0, 0, sheet.title, styles["title"])
    worksheet.write_string(1, 0, sheet.note, styles["note"])
    worksheet.set_row(_HEADING_ROW, 46)
    worksheet.freeze_panes(_HEADING_ROW + 1, sheet.frozen)
    worksheet.repeat_rows(_HEADING_ROW)
    # Or Excel marks each kilometre as a "number stored as text", and offers to convert names.
    worksheet.ignore_errors({"number_stored_as_text": "A1:CV20000"})
    if sheet.hidden:
        worksheet.hide()
    if sheet.rows:
        worksheet.set_tab_color(_DARK)
    for index, column in enumerate(sheet.columns):
        _write_column(worksheet, index, column, [row[index] for row in sheet.rows], styles)
    for row, cells in enumerate(sheet.rows, start=_HEADING_ROW + 1):
        _fit_height(worksheet, row, max(map(len, cells)), _WIDEST)
    worksheet.set_column(len(sheet.columns), _TEXT_COLUMNS, 14, styles["text"])


def _offer_headings(
    worksheet: Any, sheet: EntrySheet, source: str, prompt: str, styles: dict[str, Any]
) -> None:
    """Folded columns would swallow part of a pasted table, so the rare ones are not there yet."""
    free = len(sheet.columns)
    worksheet.write_string(0, free, prompt, styles["note"])
    _offer(worksheet, (_HEADING_ROW, free, _HEADING_ROW, free + len(sheet.further) - 1), source)
    for index in range(free, free + min(len(sheet.further), _SPARE_COLUMNS)):
        worksheet.write_blank(_HEADING_ROW, index, None, styles["spare"])


def _write_column(
    worksheet: Any, index: int, column: EntryColumn, cells: list[str], styles: dict[str, Any]
) -> None:
    longest = max(map(len, [*column.heading.split(), *column.choices, *cells]))
    worksheet.set_column(index, index, min(max(longest + 3, column.width), _WIDEST), styles["text"])
    style = styles["required" if column.required else "optional"]
    worksheet.write_string(_HEADING_ROW, index, column.heading, style)
    size = {"height": 40 + len(column.note) // 2, "width": 320}
    if column.note:
        worksheet.write_comment(_HEADING_ROW, index, column.note, {"author": "lpcalc", **size})
    for row, text in enumerate(cells, start=_HEADING_ROW + 1):
        if text:
            worksheet.write_string(
                row, index, text, styles["long" if len(text) > _WIDEST else "text"]
            )
    body = (_HEADING_ROW + 1, index, _LAST_ROW, index)
    if column.names_from:
        _offer(worksheet, body, _range(*column.names_from, _HEADING_ROW + 1, _LAST_ROW))
    elif column.choices:
        _offer(worksheet, body, list(column.choices))


def _fit_height(worksheet: Any, row: int, length: int, width: int) -> None:
    """LibreOffice does not make room for wrapped text when it opens a file."""
    if length > width:
        worksheet.set_row(row, _LINE * (length // width + 1))


def _offer(worksheet: Any, cells: tuple[int, int, int, int], source: str | list[str]) -> None:
    """The list only offers: a cell may hold a synonym, or several names."""
    worksheet.data_validation(*cells, {"validate": "list", "source": source, "show_error": False})


def _range(title: str, column: int, first_row: int, last_row: int) -> str:
    return f"={quote_sheetname(title)}!{xl_range_abs(first_row, column, last_row, column)}"
