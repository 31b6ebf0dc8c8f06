"""The invented form that `lpcalc init form` writes, for an office to change."""

from collections.abc import Mapping
from typing import Any

from lp_calc.output.views import crossing_table as table
from lp_calc.output.writers.document import Column
from lp_calc.output.writers.xlsx.book import print_on_a4, workbook_bytes
from lp_calc.reading.parsing.xlsx.addresses import Area
from lp_calc.texts import Language, Message, msg, render

_FONT = {"font_name": "Arial", "font_size": 9, "valign": "vcenter", "text_wrap": True}
_BOXED = {"border": 1, "align": "center"}
_GREY = _BOXED | {"bold": True, "bg_color": "#E8E8E8"}
_LEFT = {"align": "left"}
_WIDTHS = (4, 7, 11, 22, 11, 14, 12, 7, 11, 9, 8, 9, 10, 10, 9, 11)  # of the columns A to P
_HEIGHTS = {1: 28, 8: 26, 11: 26, 14: 62, 22: 28}  # points, by row

_KM = Column("setting-km", "km", "km")
# Each table by the row of its headings: the columns that an entry spans, its heading, its field.
_TABLES: dict[int, list[tuple[str, Column, str | Message]]] = {
    8: [
        ("AB", table.TRACK, "{{point.track}}"),
        ("C", table.DIRECTION, "{{point.direction}}"),
        ("D", _KM, "{{point.km}}"),
        ("EF", table.DELAY, "{{point.delay_s}}"),
        ("GH", table.REMARKS, "{{point.remark}}"),
        ("IJ", table.TRACK, "{{required_point.track}}"),
        ("KL", table.DIRECTION, "{{required_point.direction}}"),
        ("MN", _KM, "{{required_point.km}}"),
        ("OP", table.REMARKS, "{{required_point.remark}}"),
    ],
    11: [
        ("AB", table.TRACK, "{{signal.track}}"),
        ("C", table.DIRECTION, "{{signal.direction}}"),
        ("D", _KM, "{{signal.km}}"),
        ("EF", Column("form-signal"), "{{signal.name}}"),
        ("GJ", table.SIGNAL_DELAYS, "{{signal.tn_s}}"),
        ("KM", Column("setting-start-delay", unit="s"), "{{signal.start_delay_s}}"),
        ("NP", table.REMARKS, "{{signal.remark}}"),
    ],
    14: [
        ("A", table.NUMBER, "{{number}}"),
        ("B", table.TRACK, "{{track}}"),
        ("C", table.DIRECTION, "{{direction}}"),
        ("D", table.ROUTES, "{{route_label}}"),
        ("E", table.SIGNAL_DELAYS, "{{signal_delays}}"),
        ("F", table.LP, "{{lp_m}}"),
        ("G", table.STRIKE_IN, "{{strike_in_km}}"),
        ("H", table.STRIKE_IN_TRACK, "{{strike_in_track}}"),
        ("I", table.INSTALLED, "{{installed_km}}"),
        ("J", table.ACTUAL, "{{actual_m}}"),
        ("K", Column("form-margin", unit="m"), '=IF(ISNUMBER(J15),J15-F15,"")'),
        ("L", table.DELAY, "{{delay_s}}"),
        ("M", table.SMALLEST_DELAY, "{{smallest_delay_s}}"),
        ("N", table.START_DELAYS, "{{start_delays}}"),
        ("O", table.LONGEST_WARNING, "{{longest_warning_s}}"),
        ("P", table.REMARKS, msg("form.remark", governing="Q15", outermost="R15")),
        # Hidden. They feed the remark.
        ("Q", table.GOVERNING, "{{governing}}"),
        ("R", table.OUTERMOST, "{{outermost}}"),
    ],
}
_LABELS = {
    "A3:B3": msg("field.project"),
    "A4:B4": msg("field.name"),
    "A5:B5": msg("form.rules"),
    "G3:J3": msg("field.km"),
    "G4:J4": msg("field.approach-time"),
    "G5:J5": msg("form.approaches"),
    "A7:H7": msg("form.points"),
    "I7:P7": msg("form.required-points"),
    "A16:E16": msg("form.totals"),
    "A17:C17": msg("form.conditions"),
    "A18:C18": msg("heading.findings"),
    "A19:C19": msg("heading.warnings"),
    "A20:C20": msg("form.unconfirmed"),
    "A22:C22": msg("field.author"),
    "G22:H22": msg("field.checker"),
}
_VALUES = {
    "C3:F3": "{{project}}",
    "C4:F4": "{{name}}",
    "C5:F5": "{{rules}}",
    "K4:P4": "{{approach_time_s}}",
    "K5:P5": "=COUNT(A15:A15)",
    "D17:P17": "{{notes}}",
    "D18:P18": "{{findings}}",
    "D19:P19": "{{warnings}}",
    "D20:P20": "{{unconfirmed}}",
    "D22:F22": "{{author}}",
    "I22:P22": "{{checker}}",
}
_TOTALS = {f"{letter}16": "" for letter in "FGHIJKLMNOP"} | {
    "F16": "=MAX(F15:F15)",
    "K16": '=IF(COUNT(K15:K15),MIN(K15:K15),"")',
}
_MARKS = {
    "K15": ("=N($K15)<0", {"bold": True, "font_color": "#C00000"}),
    "A15:P15": ("=$Q15", {"bold": True}),
}


def starter_form(language: Language = "cs") -> bytes:
    def fill(book: Any) -> None:
        sheet = book.add_worksheet(msg("field.crossing").text(language))
        _write_cells(book, sheet, language)
        _set_up_page(sheet, language)

    return workbook_bytes(fill, default_format_properties=_FONT, strings_to_formulas=True)


def _write_cells(book: Any, sheet: Any, language: Language) -> None:
    def put(cells: Mapping[str, Message | str], style: Mapping[str, object]) -> None:
        look = book.add_format(dict(style))
        for area, content in cells.items():
            rows, columns = Area.of(area)
            if len(columns) > 1:
                sheet.merge_range(area, "", look)
            sheet.write(rows[0] - 1, columns[0] - 1, render(content, language), look)

    title = msg("heading.crossing-table", name="{{crossing}}")
    put({"A1:P1": title}, {"bold": True, "font_size": 14})
    put(_LABELS, _GREY | _LEFT)
    put(_VALUES, _BOXED | _LEFT)
    put({"K3:P3": "{{crossing_km}}"}, _BOXED | _LEFT | {"num_format": "0.000###"})
    put(_TOTALS, _GREY)
    put({"A13:P13": "{{settings_notes}}", "A23:P23": "{{basis}}"}, {})
    for row, entries in _TABLES.items():
        for span, column, field in entries:
            heading = f"{column.term.text(language)}\n{column.symbol_and_unit}".strip()
            number = {"num_format": "0.000###"} if column.kind == "km" else {}
            put({f"{span[0]}{row}:{span[-1]}{row}": heading}, _GREY)
            put({f"{span[0]}{row + 1}:{span[-1]}{row + 1}": field}, _BOXED | number)
    for area, (rule, mark) in _MARKS.items():
        options = {"type": "formula", "criteria": rule, "format": book.add_format(mark)}
        sheet.conditional_format(area, options)


def _set_up_page(sheet: Any, language: Language) -> None:
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.set_column("Q:R", None, None, {"hidden": True})
    for row, height in _HEIGHTS.items():
        sheet.set_row(row - 1, height)
    print_on_a4(sheet)
    sheet.set_margins(left=0.4, right=0.4, top=0.5)
    sheet.print_area("A1:P23")
    sheet.repeat_rows(13)
    sheet.hide_gridlines(2)
    sheet.set_footer("&L{{program}}, {{input}}&R{{crossing}}, &P")
