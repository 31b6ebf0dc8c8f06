"""The invented form that `lpcalc init form` writes, for an office to change."""

from collections.abc import Mapping
from typing import Any

from lp_calc.output.office_form.field_names import field_groups, guide_title
from lp_calc.output.views import crossing_table as table
from lp_calc.output.writers.document import Column
from lp_calc.output.writers.xlsx.book import print_on_a4, workbook_bytes
from lp_calc.reading.parsing.xlsx.addresses import Area
from lp_calc.texts import Language, Message, msg, render

_FONT = {"font_name": "Arial", "font_size": 9, "valign": "vcenter", "text_wrap": True}
_BOXED = {"border": 1, "align": "center"}
_GREY = _BOXED | {"bold": True, "bg_color": "#E8E8E8"}
_LEFT = {"align": "left"}
_EXAMPLE = {"bg_color": "#FFF6DD"}
_FORMATS = {"km": {"num_format": "0.000###"}, "seconds": {"num_format": "0.0"}}
_UNSEEN: dict[str, object] = {"num_format": ";;;"}
_WIDTHS = (4, 6, 10, 7, 30, 12, 11, 12, 12, 12, 12, 12)  # of the columns A to L
_HEIGHTS = {1: 26, 10: 48, 14: 60, 25: 30}  # points, by row
_GUIDE_WIDTHS = (36, 110)

_CONDITIONS = Column("form-conditions")
_OWN_FIELD = msg("form.own-field", opening="{{", closing="}}")

# Each table by the row of its headings: the columns that an entry spans, its heading, its field.
_TABLES: dict[int, list[tuple[str, Column, str]]] = {
    10: [
        ("AC", Column("setting-item"), "{{setting.item}}"),
        ("D", table.TRACK, "{{setting.track}}"),
        ("E", _CONDITIONS, "{{setting.route_wording}} {{setting.remark}}"),
        ("F", table.DIRECTION, "{{setting.direction}}"),
        ("G", Column("setting-km", "km", "km"), "{{setting.km}}"),
        ("H", table.LP, "{{setting.lp_m}}"),
        ("I", Column("setting-distance", unit="m"), "{{setting.actual_m}}"),
        ("J", table.DELAY, "{{setting.delay_s}}"),
        ("K", table.SIGNAL_DELAYS, "{{setting.tn_s}}"),
        ("L", Column("setting-start-delay", unit="s"), "{{setting.start_delay_s}}"),
        ("M", table.GOVERNING, "{{setting.fixed}}"),  # hidden; it makes the row bold
    ],
    14: [
        ("A", table.NUMBER, "{{number}}"),
        ("B", table.TRACK, "{{track}}"),
        ("C", table.DIRECTION, "{{direction}}"),
        ("DE", table.ROUTES, "{{route_wording}}"),
        ("F", table.LP, "{{lp_m}}"),
        ("G", table.STRIKE_IN, "{{strike_in_km}}"),
        ("H", Column("form-opposite", unit="m"), "{{opposite_m}}"),
        ("I", Column("form-to-road", "seconds", "s"), "{{slowest_to_road_s}}"),
        ("J", Column("form-over-road", "seconds", "s"), "{{slowest_over_road_s}}"),
        ("K", Column("form-to-opposite", "seconds", "s"), "{{slowest_to_opposite_s}}"),
        ("L", Column("form-example", unit="s"), '=IF(COUNT(I15:K15)=3,ROUNDUP(SUM(I15:K15),0),"")'),
        ("M", table.GOVERNING, "{{governing}}"),
    ],
}
# The area of each label, the label, and the area and content of its value.
_PAIRS: list[tuple[str, Message, str, str | Message]] = [
    ("A3:C3", msg("field.project"), "D3:G3", "{{project}}"),
    ("A4:C4", msg("field.name"), "D4:G4", "{{name}}"),
    ("A5:C5", msg("field.km"), "D5:G5", "{{crossing_km}}"),
    ("A6:C6", msg("field.rules"), "D6:G6", "{{rules}}"),
    ("A7:C7", msg("form.own-example"), "D7:G7", _OWN_FIELD),
    ("H3:J3", msg("field.stage"), "K3:L3", "{{stage}}"),
    ("H4:J4", msg("field.object_number"), "K4:L4", "{{object_number}}"),
    ("H5:J5", msg("field.revision"), "K5:L5", "{{revision}}"),
    ("H6:J6", msg("field.approach-time"), "K6:L6", "{{approach_time_s}}"),
    ("H7:J7", msg("form.longest-lp"), "K7:L7", "=MAX(F15:F15)"),
    ("A17:C17", msg("form.scope"), "D17:L17", "{{scope}}"),
    ("A18:C18", msg("form.conditions"), "D18:L18", "{{notes}}"),
    ("A19:C19", msg("heading.findings"), "D19:L19", "{{findings}}"),
    ("A20:C20", msg("heading.warnings"), "D20:L20", "{{warnings}}"),
    ("A21:C21", msg("form.accepted"), "D21:L21", "{{accepted}}"),
    ("A22:C22", msg("form.changed-rules"), "D22:L22", "{{changed_rules}}"),
    ("A23:C23", msg("form.unconfirmed"), "D23:L23", "{{unconfirmed}}"),
    ("A25:C25", msg("field.author"), "D25:F25", "{{author}}"),
    ("G25:H25", msg("field.checker"), "I25:L25", "{{checker}}"),
]
_HEADINGS = {"A9:L9": msg("sheet.settings-heading"), "A13:L13": msg("heading.approaches")}
_NOTES: dict[str, Message | str] = {
    "A12:L12": "{{settings_notes}}",
    "A16:L16": msg("form.example-note"),
    "A26:L26": "{{basis}}",
}
_EXAMPLES = ("A7:C7", "D7:G7", "L14:L14", "L15:L15")
_PRINTED, _BOLD_ROWS = "A1:L26", (11, 15)


def starter_form(language: Language = "cs") -> bytes:
    def fill(book: Any) -> None:
        sheet = book.add_worksheet(msg("field.crossing").text(language))
        _write_cells(book, sheet, language)
        _set_up_page(sheet)
        _write_guide(book, book.add_worksheet(guide_title(language)), language)

    return workbook_bytes(fill, default_format_properties=_FONT, strings_to_formulas=True)


def _write_cells(book: Any, sheet: Any, language: Language) -> None:
    def put(area: str, content: Message | str, style: Mapping[str, object]) -> None:
        look = book.add_format({**style, **(_EXAMPLE if area in _EXAMPLES else {})})
        rows, columns = Area.of(area)
        if len(columns) > 1:
            sheet.merge_range(area, "", look)
        sheet.write(rows[0] - 1, columns[0] - 1, render(content, language), look)

    put("A1:L1", msg("heading.crossing-table", name="{{crossing}}"), {"bold": 1, "font_size": 14})
    for label_area, label, area, content in _PAIRS:
        put(label_area, label, _GREY | _LEFT)
        put(area, content, _BOXED | _LEFT | (_FORMATS["km"] if "_km" in content else {}))
    for area, heading in _HEADINGS.items():
        put(area, heading, {"bold": True, "font_size": 11})
    for area, note in _NOTES.items():
        put(area, note, {})
    for row, entries in _TABLES.items():
        for span, column, field in entries:
            term = f"{column.term.text(language)}\n{column.symbol_and_unit}".strip()
            put(f"{span[0]}{row}:{span[-1]}{row}", term, _GREY | {"font_size": 8})
            style = _BOXED | (_LEFT if span[1:] or column == _CONDITIONS else {})
            style = _UNSEEN if span == "M" else style
            area = f"{span[0]}{row + 1}:{span[-1]}{row + 1}"
            put(area, field, style | _FORMATS.get(column.kind, {}))
    for row in _BOLD_ROWS:
        bold = {"type": "formula", "criteria": f"=$M{row}", "format": book.add_format({"bold": 1})}
        sheet.conditional_format(f"A{row}:L{row}", bold)


def _set_up_page(sheet: Any) -> None:
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.set_column("M:M", None, None, {"hidden": True})
    for row, height in _HEIGHTS.items():
        sheet.set_row(row - 1, height)
    print_on_a4(sheet)
    sheet.set_portrait()
    sheet.fit_to_pages(1, 1)
    sheet.set_margins(left=0.5, right=0.3, top=0.4, bottom=0.7)
    sheet.print_area(_PRINTED)
    sheet.repeat_rows(0)
    sheet.hide_gridlines(2)
    sheet.set_footer("&L{{program}}, {{input}}\nSHA-256 {{sha256}}&R{{crossing}}")


def _write_guide(book: Any, sheet: Any, language: Language) -> None:
    heading, top = book.add_format(_GREY | _LEFT), book.add_format({"valign": "top"})
    rows: list[tuple[str, Message]] = [("", msg("form.guide-title"))]
    rows += [("{{…}}", msg("form.guide-use")), (_OWN_FIELD.text(language), msg("about-field.own"))]
    for title, meanings in field_groups():
        rows += [("", title), *((f"{{{{{name}}}}}", each) for name, each in meanings.items())]
    for row, (field, meaning) in enumerate(rows):
        if field:
            sheet.write_row(row, 0, [field, meaning.text(language)], top)
            if len(meaning.text(language)) > _GUIDE_WIDTHS[1]:
                sheet.set_row(row, 27)
        else:
            sheet.merge_range(row, 0, row, 1, meaning.text(language), heading)
    for column, width in enumerate(_GUIDE_WIDTHS):
        sheet.set_column(column, column, width)
    print_on_a4(sheet)
