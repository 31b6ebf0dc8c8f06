"""Sheets as an XLSX workbook, set up for A4 landscape."""

import io
from collections.abc import Sequence
from fractions import Fraction
from textwrap import wrap
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from lp_calc.core.exact import in_km
from lp_calc.messages import Language, Message
from lp_calc.writing import workbook_styles
from lp_calc.writing.document import (
    Cell,
    Column,
    Fields,
    Formula,
    Heading,
    Paragraph,
    Ref,
    Sheet,
    Table,
    text,
)
from lp_calc.writing.sheet_titles import sheet_titles

_LINE_HEIGHT = 12.5  # points
_WIDEST = 30  # characters
_NARROWEST_SHEET = 130
_LABEL_WIDTH = 19


def to_workbook(sheets: Sequence[Sheet], language: Language) -> bytes:
    book = Workbook()
    del book[book.sheetnames[0]]
    workbook_styles.register(book)
    titles = sheet_titles(text(sheet.title, language) for sheet in sheets)
    writers = [
        _SheetWriter(book.create_sheet(title), sheet, language)
        for title, sheet in zip(titles, sheets, strict=True)
    ]
    tables = {name: (writer, *at) for writer in writers for name, at in writer.tables.items()}
    for writer in writers:
        writer.fill_formulas(tables)
    book.calculation.fullCalcOnLoad = True  # formulas are stored without their values
    book.properties.creator = "lpcalc"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _heading(column: Column, language: Language) -> str:
    """An English heading carries the Czech term too: the office's own form will have that."""
    terms = dict.fromkeys((column.term.text(language), column.term.text("cs")))
    return "\n".join(filter(None, (*terms, column.symbol_and_unit)))


class _SheetWriter:
    def __init__(self, worksheet: Any, sheet: Sheet, language: Language) -> None:
        self.worksheet = worksheet
        self.tables: dict[str, tuple[int, list[str]]] = {}  # first row and column keys
        self._language = language
        self._formulas: list[tuple[Any, Formula]] = []
        self._row = 1
        self._widths = self._column_widths(sheet)
        for block in sheet.blocks:
            if isinstance(block, Heading):
                self._row += self._row > 1
                self._line([(block.text, len(self._widths), f"heading {min(block.level, 2)}")])
            elif isinstance(block, Paragraph):
                self._line([(text(block.text, language), len(self._widths), block.style)])
            elif isinstance(block, Fields):
                self._fields(block)
            elif isinstance(block, Table):
                self._table(block, frozen=block.name == sheet.frozen != "")
        workbook_styles.set_up_page(worksheet, self._widths)

    def fill_formulas(self, tables: dict[str, tuple["_SheetWriter", int, list[str]]]) -> None:
        def address(ref: Ref | tuple[Ref, Ref] | Message) -> str:
            if isinstance(ref, Message):
                return f'"{ref.text(self._language)}"'
            if not isinstance(ref, Ref):
                return f"{address(ref[0])}:{address(ref[1]).rpartition('!')[2]}"
            writer, first_row, keys = tables[ref.table]
            sheet = "" if writer is self else f"'{writer.worksheet.title}'!"
            return f"{sheet}{get_column_letter(keys.index(ref.column) + 1)}{first_row + ref.row}"

        for cell, formula in self._formulas:
            cell.value = "=" + formula.text.format(*map(address, formula.refs))

    def _column_widths(self, sheet: Sheet) -> list[float]:
        """Room for every word, and in the sheet's main table for most cells on one line."""
        tables = [block for block in sheet.blocks if isinstance(block, Table)]
        widths = [6.0] * max([4, *(len(table.columns) for table in tables)])
        for table in tables:
            for index, column in enumerate(table.columns):
                cells = {row[index] for row in table.rows if not isinstance(row[index], Formula)}
                texts = [column.text(cell, self._language) for cell in cells]
                if table.name != sheet.frozen:
                    texts = " ".join(texts).split()
                heading = _heading(column, self._language)
                needed = max(
                    len(heading) / 4.5,  # or the frozen headings grow too tall
                    *(0.85 * len(word) + 1 for word in heading.split()),
                    *(0.85 * len(each) + 3 for each in texts),
                )
                widths[index] = max(widths[index], min(needed, _WIDEST))
        stretch = max(_NARROWEST_SHEET / sum(widths), 1)
        return [round(width * stretch, 1) for width in widths]

    def _fields(self, fields: Fields) -> None:
        """Two fields to a line, so that the frozen part of the sheet stays low."""
        count, spans, start = len(self._widths), [], 0
        for least, spared in ((_LABEL_WIDTH, 3), (sum(self._widths) / 5, 2), (_LABEL_WIDTH, 1)):
            span = 1
            while sum(self._widths[start : start + span]) < least and start + span < count - spared:
                span += 1
            spans.append(span)
            start += span
        spans.append(count - start)
        for index in range(0, len(fields.pairs), 2):
            contents = [each for pair in fields.pairs[index : index + 2] for each in pair]
            self._line(list(zip(contents, spans, ("label", "field") * 2, strict=False)))
        self._row += 1

    def _table(self, table: Table, frozen: bool) -> None:
        top = self._row
        self._headings(table)
        self.tables[table.name] = self._row, [column.key for column in table.columns]
        if frozen:
            self.worksheet.freeze_panes = f"A{self._row}"
            self.worksheet.print_title_rows = f"{top}:{self._row - 1}"
        for index, row in enumerate(table.rows):
            mark = " marked" if index in table.marked else ""
            cells = []
            for column, cell in zip(table.columns, row, strict=True):
                if column.kind == "km" and isinstance(cell, int | Fraction):
                    cell = in_km(cell)
                cells.append((cell, 1, column.kind + mark))
            self._line(cells)
        self._row += 1

    def _headings(self, table: Table) -> None:
        rows, lines = table.heading_rows(), 1
        for level, cells in enumerate(rows):
            for content, column, width, height in cells:
                if isinstance(content, Column):
                    heading = _heading(content, self._language)
                    needed = self._cell(heading, column + 1, 1, "column", height)
                    lines = max(lines, needed - height + 1)
                else:
                    self._cell(content, column + 1, width, "column")
            self._end_row(lines if level == len(rows) - 1 else 1)

    def _line(self, cells: Sequence[tuple[Cell, int, str]]) -> None:
        """One row of (content, columns spanned, style)."""
        column, lines = 1, 1.5 if cells[0][2] == "heading 1" else 1
        for content, span, style in cells:
            lines = max(lines, self._cell(content, column, span, style))
            column += span
        self._end_row(lines)

    def _cell(self, content: Cell, column: int, span: int, style: str, height: int = 1) -> int:
        """Writes a cell, and returns how many lines its text takes."""
        cell, lines = self.worksheet.cell(self._row, column), 1
        cell.style = workbook_styles.name(style)
        if isinstance(content, Formula):
            self._formulas.append((cell, content))
        elif isinstance(content, int | Fraction) and not isinstance(content, bool):
            cell.value = int(content) if content.denominator == 1 else float(content)
        elif written := text(content, self._language):
            cell.value = written
            cell.data_type = "s"  # or openpyxl takes `=…` for a formula
            per_unit = 1.3 if style == "column" else 1.1  # letters, in the style's font
            room = int(per_unit * sum(self._widths[column - 1 : column - 1 + span]) - 1)
            if len(written) > room or "\n" in written:
                lines = sum(len(wrap(each, room)) for each in written.split("\n"))
        if span > 1 or height > 1:
            last_row, last_column = self._row + height - 1, column + span - 1
            self.worksheet.merge_cells(None, self._row, column, last_row, last_column)
        return lines

    def _end_row(self, lines: float) -> None:
        # Excel does not size a row with merged cells itself. It refuses more than 409 points.
        self.worksheet.row_dimensions[self._row].height = min(_LINE_HEIGHT * lines + 2, 409)
        self._row += 1
