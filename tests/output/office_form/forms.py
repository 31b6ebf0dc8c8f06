"""A small design, and short ways to make a form and to fill it."""

import io
import struct
import zipfile
import zlib
from functools import cache

import openpyxl
import xlsxwriter

from lp_calc.core.source import Source
from lp_calc.output.office_form.filling import fill_form
from tests.support import calculate, listed

# Lp is the speed times tL. P1: 1000 m twice on track 1, 600 m twice on 2. P2: 1200 m twice.
ITEMS = (
    "track: 1, from: 0, to: 20, line_speed: 120",
    "track: 2, from: 0, to: 20, line_speed: 72",
    "crossing: P1, tracks: [1, 2], at: 5, width: 6, approach_time: 30",
    "crossing: P2, track: 1, not_on: [2], at: 12.5, width: 6, approach_time: 36",
)
DESIGN = listed("station", ITEMS, "name: Dolany\nproject: Trať A & B\nauthor: '=1+1'\n")
# No route leads over P1, but a train can stand before it and start when L5 clears.
ONLY_STANDING = listed(
    "station",
    [
        "track: 1, from: 5, to: 15, line_speed: 72",
        "track: 5, from: 10, line_speed: 36",
        "buffer_stop: Z5, track: 5, at: 10",
        "switch: V5, track: 1, joint: 10.5, fouling: 10.45, speed: 36, to_track: 5",
        "signal: L5, track: 5, at: 10.4, kind: exit, direction: rising",
        "crossing: P1, track: 5, not_on: [1], at: 10.1, width: 6, approach_time: 29.5",
        "route: Z5-L5, excluded: shunting",
        "route: (1 to)-Z5, excluded: shunting",
    ],
)


@cache
def result_of(design=DESIGN):
    return calculate(design)


def form(*sheets, prepare=None, **named):
    """Each sheet is {cell or merged range: content}. `prepare` is given the book and its sheets."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for title, cells in ({"Form": sheets[0]} if sheets else named).items():
            sheet = book.add_worksheet(title)
            for address, content in cells.items():
                if ":" in address:
                    sheet.merge_range(address, content, book.add_format({"text_wrap": True}))
                else:
                    sheet.write(address, content)
        if prepare:
            prepare(book, *book.worksheets())
    return stream.getvalue()


def fill(content, design=DESIGN, language="en"):
    return fill_form(result_of(design), Source("form.xlsx", content), language)


def opened(filled):
    return openpyxl.load_workbook(io.BytesIO(filled.content), rich_text=False)


def column(sheet, letter):
    return [cell.value for cell in sheet[letter]]


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def patched(content, *changes, **added):
    """With each (part, old, new) applied, as another program would have written it."""
    parts = parts_of(content)
    for part, old, new in changes:
        assert old.encode() in parts[part]
        parts[part] = parts[part].replace(old.encode(), new.encode())
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in {**parts, **added}.items():
            archive.writestr(name, data)
    return stream.getvalue()


def with_table(*columns, cells=None, total=False):
    """The headings are in row 1, and row 2 is repeated."""

    def prepare(_, sheet):
        sheet.add_table(0, 0, 1 + total, len(columns) - 1, {"columns": columns, "total_row": total})

    return form({"A2": "{{lp_m}}", **(cells or {})}, prepare=prepare)


def with_array(area):
    """Rows 2 and 3 are repeated."""
    cells = {"A2": "{{lp_m}}", "A3": "{{track}}"}
    return form(cells, prepare=lambda _, sheet: sheet.write_array_formula(area, "{=A2*{1,2}}"))


def logo(colour=b"\x00\x50\xa0"):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 48, 16, 8, 2, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + colour * 48) * 16))
    return b"\x89PNG\r\n\x1a\n" + head + pixels + chunk(b"IEND", b"")


def with_everything(book, sheet, summary):
    """Row 4 is the repeated one."""
    sheet.write("B4", "{{lp_m}}", book.add_format({"bold": True, "num_format": "0.0", "border": 1}))
    sheet.set_row(3, 33)
    sheet.set_row(4, 45)
    sheet.set_column("B:B", 23)
    sheet.insert_image("E1", "logo.png", {"image_data": io.BytesIO(logo())})
    sheet.insert_image("E7", "stamp.png", {"image_data": io.BytesIO(logo(b"\xa0\0\0"))})
    sheet.insert_textbox("A9", "Drawn for {{crossing}}", {"height": 30})
    sheet.write_comment("B5", "the longest")
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "=Form!$B$4:$B$4"})
    sheet.insert_chart("A12", chart, {"y_scale": 0.5, "x_scale": 0.6})
    header = {"image_left": "head.png", "image_data_left": io.BytesIO(logo(b"\0\xa0\0"))}
    sheet.set_header("&L&G&R&8{{project}}", header)
    sheet.set_landscape()
    sheet.set_paper(8)
    sheet.print_area("A1:F20")
    sheet.repeat_rows(2)
    sheet.freeze_panes(3, 0)
    sheet.set_h_pagebreaks([2, 5])
    red = book.add_format({"font_color": "red"})
    rule = {"type": "formula", "criteria": "=AND($B4=MAX($B$4:$B$4),B4>C1)", "format": red}
    sheet.conditional_format("B4", rule)
    sheet.conditional_format("C4", {"type": "data_bar", "data_bar_2010": True})
    sheet.data_validation("D4", {"validate": "list", "source": "=$A$7:$A$8"})
    sheet.data_validation("D6", {"validate": "list", "source": ["yes", "no"]})
    sheet.write_url("C7", "internal:Form!B5", string="to the total")
    book.define_name("Lengths", "=Form!$B$4")
    book.define_name("Longest", "=Form!$B$5")
    book.define_name("Margin", "=Summary!$B$1")


EVERYTHING = {
    "Form": {
        "A1:C1": "Crossing {{crossing}}",
        "A4": "{{track}}",
        "C4": "=B4+Margin",
        "B5": "=MAX(B4:B4)",
        "C5": "=SUM(C4)",
        "A6:B6": "=Longest*2",
        "C6": "=SUM(Lengths)",
    },
    "Summary": {"B1": 10, "B2": "=SUM(Form!B4:B4)", "B3": "=MIN(Longest)", "B4": "{{name}}"},
}
