"""The invented Czech form that `lpcalc init form` writes, for an office to change."""

import io
from typing import Any

from xlsxwriter import Workbook

# Heading, content, width and number format. The last ones are hidden, and feed the remark.
_COLUMNS = (
    ("Č.", "{{number}}", 6, ""),
    ("Kolej", "{{track}}", 10, ""),
    ("Směr kilometráže", "{{direction}}", 12, ""),
    ("Vlakové cesty", "{{route_label}}", 34, ""),
    ("Zpoždění návěstidla\ntn [s]", "{{signal_delays}}", 12, ""),
    ("Lp\n[m]", "{{lp_m}}", 8, ""),
    ("Požadované spouštěcí místo\n[km]", "{{strike_in_km}}", 15, "0.000"),
    ("Na koleji", "{{strike_in_track}}", 10, ""),
    ("Skutečné spouštěcí místo\n[km]", "{{installed_km}}", 15, "0.000"),
    ("Skutečná délka\n[m]", "{{actual_m}}", 10, ""),
    ("Rezerva\n[m]", '=IF(ISNUMBER(J8),J8-F8,"")', 9, ""),
    ("Odložení výstrahy\ntzv [s]", "{{delay_s}}", 10, ""),
    ("Nejmenší tzv místa\n[s]", "{{smallest_delay_s}}", 10, ""),
    ("tzv při rozjezdu\n[s]", "{{start_delays}}", 10, ""),
    ("Nejdelší výstraha\n[s]", "{{longest_warning_s}}", 10, ""),
    ("Poznámka", '=IF(Q8,"rozhodující",IF(R8,"krajní",""))', 12, ""),
    ("Rozhodující", "{{governing}}", 12, ""),
    ("Krajní", "{{outermost}}", 12, ""),
)
_SHOWN_COLUMNS = 16
_LABELS = {
    "A3:B3": "Stavba",
    "A4:B4": "Objekt",
    "A5:B5": "Pravidla",
    "G3:J3": "Poloha přejezdu [km]",
    "G4:J4": "Přibližovací doba tL [s]",
    "G5:J5": "Počet jízd",
    "A9:E9": "Nejdelší Lp a nejmenší rezerva",
    "A10:B10": "Podmínky",
    "A11:B11": "Závady",
    "A12:B12": "Upozornění",
    "A13:B13": "Neověřeno",
    "A15:B15": "Vypracoval(a)",
    "F15:G15": "Kontroloval(a)",
}
_VALUES = {
    "C3:F3": "{{project}}",
    "C4:F4": "{{name}}",
    "C5:F5": "{{rules}}",
    "K4:P4": "{{approach_time_s}}",
    "K5:P5": "=COUNT(A8:A8)",
    "C15:E15": "{{author}}",
    "H15:P15": "{{checker}}",
}
_NOTES = {
    "C10:P10": "{{notes}}",
    "C11:P11": "{{findings}}",
    "C12:P12": "{{warnings}}",
    "C13:P13": "{{unconfirmed}}",
}
_HEIGHTS = {1: 28, 7: 40, 15: 28}  # points, by row


def starter_form() -> bytes:
    stream = io.BytesIO()
    font = {"font_name": "Arial", "font_size": 9, "valign": "vcenter"}
    with Workbook(stream, {"in_memory": True, "default_format_properties": font}) as book:
        sheet = book.add_worksheet("Přejezd")
        _write_cells(book, sheet)
        _set_up_page(sheet)
    return stream.getvalue()


def _write_cells(book: Any, sheet: Any) -> None:
    def boxed(**style: object) -> Any:
        return book.add_format({"border": 1, "text_wrap": True, **style})

    grey = {"bold": True, "bg_color": "#E8E8E8"}
    title = book.add_format({"bold": True, "font_size": 14})
    small = book.add_format({"font_size": 7, "text_wrap": True})
    for cells, style in (
        ({"A1:P1": "Tabulka přejezdu {{crossing}}"}, title),
        (_LABELS, boxed(**grey)),
        (_VALUES, boxed(align="left")),
        ({"K3:P3": "{{crossing_km}}"}, boxed(align="left", num_format="0.000")),
        (_NOTES, boxed(font_size=8, valign="top")),
        ({"A16:P16": "{{basis}}"}, small),
    ):
        for area, content in cells.items():
            sheet.merge_range(area, content, style)
    for column, (heading, content, width, number) in enumerate(_COLUMNS):
        sheet.set_column(column, column, width, None, {"hidden": column >= _SHOWN_COLUMNS})
        sheet.write(6, column, heading, boxed(align="center", **grey))
        sheet.write(7, column, content, boxed(align="center", num_format=number))
    totals = {"F": "=MAX(F8:F8)", "K": '=IF(COUNT(K8:K8),MIN(K8:K8),"")'}
    for letter in "FGHIJKLMNOP":
        sheet.write(f"{letter}9", totals.get(letter), boxed(align="center", **grey))
    for area, rule, mark in (
        ("K8", "=N($K8)<0", {"bold": True, "font_color": "#C00000"}),
        ("A8:P8", "=$Q8", {"bold": True}),
    ):
        options = {"type": "formula", "criteria": rule, "format": book.add_format(mark)}
        sheet.conditional_format(area, options)
    for row, height in _HEIGHTS.items():
        sheet.set_row(row - 1, height)


def _set_up_page(sheet: Any) -> None:
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.print_area("A1:P16")
    sheet.repeat_rows(6)
    sheet.hide_gridlines(2)
    sheet.set_footer("&L&8{{program}}, {{input}}&R&8Přejezd {{crossing}}, strana &P")
