"""Workbooks for tests."""

import io
import zipfile

import openpyxl

TABLE = [["km", "speed"], [7, 160]]


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def workbook(*sheets, change=None, **named):
    """Sheets from their rows: `Sheet1`, `Sheet2`, then the `named`. `change` is given the last."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    numbered = {f"Sheet{number}": rows for number, rows in enumerate(sheets, start=1)}
    for title, rows in {**numbered, **named}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(sheet)
    return saved(book)


def repacked(content, change, part="sheet1.xml"):
    """The workbook with the XML of one part changed."""
    source, stream = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            xml = source.read(name)
            archive.writestr(name, change(xml) if name.endswith(part) else xml)
    return stream.getvalue()


def hide(sheet):
    sheet.sheet_state = "hidden"
