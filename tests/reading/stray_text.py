"""Puts a random word or number anywhere in a file of tables."""

import copy
import io
from dataclasses import dataclass, field
from string import ascii_lowercase

import openpyxl
import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

IN_CSV = ("empty cell", "row", "column", "under no heading", "heading", "title")
IN_XLSX = (*IN_CSV, "sheet", "note", "box", "struck out")


@dataclass
class Page:
    """A sheet. Its cells are text, and rows and columns count from 0."""

    rows: list[list[str]]
    header: int | None  # None for a starter's guide
    notes: dict[tuple[int, int], str] = field(default_factory=dict)
    boxes: dict[tuple[int, int], str] = field(default_factory=dict)
    struck_out: dict[tuple[int, int], str] = field(default_factory=dict)  # after the cell's text

    def insert_row(self, at):
        self.rows.insert(at, [""] * len(self.rows[0]))
        self.notes = {(r + (r >= at), c): text for (r, c), text in self.notes.items()}
        if self.header is not None and at <= self.header:
            self.header += 1

    def insert_column(self, at):
        for row in self.rows:
            row.insert(at, "")
        self.notes = {(r, c + (c >= at)): text for (r, c), text in self.notes.items()}


@dataclass
class Stray:
    text: str
    how: str
    sheet: str
    row: int
    column: int
    heading: str  # of its column, where it is below one
    is_above_headings: bool

    @property
    def cell(self):
        return xl_rowcol_to_cell(self.row, self.column)


def page(*lines, header=0):
    rows = [line.split("|") for line in lines]
    width = max(map(len, rows))
    return Page([row + [""] * (width - len(row)) for row in rows], header)


def pages_of_starter(content):
    pages = {}
    for sheet in openpyxl.load_workbook(io.BytesIO(content)):
        rows = [[cell.value or "" for cell in row] for row in sheet.iter_rows()]
        notes = {(c.row - 1, c.column - 1): c.comment.text for r in sheet for c in r if c.comment}
        if sheet.sheet_state == "visible":
            pages[sheet.title] = Page(rows, 2 if notes else None, notes)
    return pages


def random_text(random):
    word = "".join(random.choices(ascii_lowercase + "ěščřžýáíé", k=random.randint(6, 10)))
    number = random.choice([random.randint(2, 999), 5 * random.randint(2, 40)])
    km = f"{random.randint(0, 60)},{random.randint(1, 999):03}"
    return random.choice([word, word, word.title(), str(number), km])


def with_stray(sound, random, ways):
    """A copy of the `sound` pages with one more text, and where that is."""
    pages, text, how = copy.deepcopy(sound), random_text(random), random.choice(ways)
    name = random.choice(list(pages))
    if how == "sheet":
        name, pages["List9"] = "List9", page("||", "||", header=None)
    one = pages[name]
    top, height, width = one.header or 0, len(one.rows), len(one.rows[0])
    cells = [(r, c) for r in range(height) for c in range(width)]
    row, column = random.choice(cells)
    if how == "empty cell" and (empty := [(r, c) for r, c in cells if not one.rows[r][c]]):
        row, column = random.choice(empty)
    elif how in ("empty cell", "row", "title"):
        row = random.randint(0, top) if how == "title" else random.randint(top + 1, height)
        one.insert_row(row)
    elif how in ("column", "under no heading", "heading"):
        column = random.randint(0, width)
        one.insert_column(column)
        row = top if how == "heading" else random.randint(min(top + 1, height - 1), height - 1)
        if how == "column":
            one.rows[top][column] = "".join(random.choices(ascii_lowercase, k=8))
    elif how == "struck out":
        row, column = random.choice([(r, c) for r, c in cells if one.rows[r][c]])
    if beside := [e for k, e in (("note", one.notes), ("box", one.boxes)) if k == how]:
        beside[0][row, column] = text
    elif how == "struck out":
        one.struck_out[row, column] = text
    else:
        one.rows[row][column] = text
    is_below = one.header is not None and row > one.header
    heading = one.rows[one.header][column] if is_below else ""
    is_above = one.header is not None and row < one.header
    return pages, Stray(text, how, name, row, column, heading, is_above)


def as_xlsx(pages):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        strike = book.add_format({"font_strikeout": True})
        for name, one in pages.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(one.rows):
                for column, text in enumerate(row):
                    if added := one.struck_out.get((number, column)):
                        sheet.write_rich_string(number, column, text, strike, f" {added}")
                    elif text:
                        sheet.write_string(number, column, text)
            for cell, text in one.notes.items():
                sheet.write_comment(*cell, text)
            for cell, text in one.boxes.items():
                sheet.insert_textbox(*cell, text)
    return stream.getvalue()


def as_csv(pages):
    [one] = pages.values()
    return "\n".join(map(";".join, one.rows)).encode()
