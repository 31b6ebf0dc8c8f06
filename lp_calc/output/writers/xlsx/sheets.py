"""Sheets as an XLSX workbook, set up for A4 landscape."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Column,
    Fields,
    Formula,
    Heading,
    KmCell,
    OutputSheet,
    Paragraph,
    Progress,
    Table,
    text,
)
from lp_calc.output.writers.xlsx.book import workbook_bytes
from lp_calc.output.writers.xlsx.formulas import Formulas, TablePlace
from lp_calc.output.writers.xlsx.long_rows import LongRows, with_long_rows
from lp_calc.output.writers.xlsx.pages import Start, page_breaks
from lp_calc.output.writers.xlsx.styles import FONT, LETTER_SIZES, register, set_up_page
from lp_calc.output.writers.xlsx.titles import sheet_titles
from lp_calc.output.writers.xlsx.widths import (
    INDENT,
    NUMBERS,
    PADDING,
    column_widths,
    field_spans,
    heading_of,
    line_count,
    page_height,
)
from lp_calc.texts import Language

_LINE_HEIGHT, _LEADING = 11.25, 2.25  # points, in whole pixels
_TALLEST_ROW = 409  # Excel refuses more
_TALLEST_FROZEN = 170  # more would leave a laptop's screen too few rows to scroll
_LONG_TABLE = 1000  # rows
_NO_VALUE = ""  # is stored with a formula, so that every spreadsheet has to calculate it


def to_workbook(
    sheets: Sequence[OutputSheet], language: Language, progress: Progress = iter
) -> bytes:
    titles = sheet_titles(text(sheet.title, language) for sheet in sheets)
    tables = {
        block.name: TablePlace(title, row + block.heading_depth, [c.key for c in block.columns])
        for title, sheet in zip(titles, sheets, strict=True)
        for row, block in _placed(sheet)
        if isinstance(block, Table)
    }
    count = sum(len(table.rows) for sheet in sheets for table in _tables(sheet))
    long_rows: list[LongRows] = []

    def written_rows(book: Any) -> Iterator[None]:
        styles = register(book)
        for title, sheet in zip(titles, sheets, strict=True):
            formulas = Formulas(tables, title, language)
            writer = _SheetWriter(book.add_worksheet(title), styles, formulas, language)
            yield from writer.write(sheet)
            long_rows.extend(writer.long_rows)

    def fill(book: Any) -> None:
        for _ in zip(progress(range(count)), written_rows(book), strict=True):
            pass

    workbook = workbook_bytes(fill, default_format_properties=FONT)
    return with_long_rows(workbook, long_rows) if long_rows else workbook


def _tables(sheet: OutputSheet) -> list[Table]:
    return [block for block in sheet.blocks if isinstance(block, Table)]


def _placed(sheet: OutputSheet) -> Iterator[tuple[int, Block]]:
    """Each block with its first row. An empty row sets off headings, fields and tables."""
    row = 0
    previous = None
    for block in sheet.blocks:
        opens = isinstance(block, Heading | Fields) and row > 0
        row += opens or isinstance(previous, Fields | Table)
        yield row, block
        if isinstance(block, Table):
            row += block.heading_depth + len(block.rows)
        elif isinstance(block, Fields):
            row += (len(block.pairs) + 1) // 2
        else:
            row += 1
        previous = block


class _SheetWriter:
    def __init__(
        self, worksheet: Any, styles: dict[str, Any], formulas: Formulas, language: Language
    ) -> None:
        self.long_rows: list[LongRows] = []
        self._worksheet = worksheet
        self._styles = styles
        self._formulas = formulas
        self._language = language
        self._widths: list[float] = []
        self._row = 0
        self._height = 0.0  # of the rows so far

    def write(self, sheet: OutputSheet) -> Iterator[None]:
        """Yields after each row of a table."""
        self._widths = column_widths(_tables(sheet), self._language)
        set_up_page(self._worksheet, self._widths)
        self._worksheet.set_default_row(_LINE_HEIGHT + _LEADING)
        starts, page, repeated = [], page_height(self._widths), 0.0
        for row, block in _placed(sheet):
            while self._row < row:
                self._end_row(1)
            starts.append(Start(row, self._height, isinstance(block, Heading)))
            if isinstance(block, Heading):
                self._line([(block.text, len(self._widths), f"heading {min(block.level, 2)}")])
            elif isinstance(block, Paragraph):
                self._line([(text(block.text, self._language), len(self._widths), block.style)])
            elif isinstance(block, Fields):
                self._fields(block)
            elif isinstance(block, Table):
                is_frozen = block.name == sheet.frozen != ""
                self._headings(block, is_frozen)
                headings = self._height - starts[-1].height
                yield from self._rows(block)
                if is_frozen and self._height > page:
                    self._worksheet.repeat_rows(row, row + block.heading_depth - 1)
                    repeated = min(headings, page / 2)
        self._worksheet.set_h_pagebreaks(page_breaks(starts, self._height, page, repeated))

    def _fields(self, fields: Fields) -> None:
        """Two fields to a line. Of an odd number, the first stands alone."""
        count, spans = len(self._widths), field_spans(self._widths)
        odd = len(fields.pairs) % 2
        for label, value in fields.pairs[:odd]:
            self._line([(label, spans[0], "label"), (value, count - spans[0], "field")])
        for index in range(odd, len(fields.pairs), 2):
            contents = [each for pair in fields.pairs[index : index + 2] for each in pair]
            self._line(list(zip(contents, spans, ("label", "field") * 2, strict=True)))

    def _headings(self, table: Table, frozen: bool) -> None:
        lines = 1
        for level, cells in enumerate(table.heading_rows(), start=1):
            for content, column, width, height in cells:
                if isinstance(content, Column):
                    heading = heading_of(content, self._language)
                    needed = self._cell(heading, column, 1, "column", height)
                    lines = max(lines, needed - height + 1)
                else:
                    self._cell(content, column, width, "column")
            self._end_row(lines if level == table.heading_depth else 1)
        if frozen and self._height <= _TALLEST_FROZEN:
            self._worksheet.freeze_panes(self._row, 0)

    def _rows(self, table: Table) -> Iterator[None]:
        """Numbers and formulas are most of a long line's cells, and take the shortest way."""
        scales = [METRES_PER_KM if column.kind == "km" else 1 for column in table.columns]
        rooms = [self._room(index, 1, each.kind) for index, each in enumerate(table.columns)]
        plain = [self._styles[column.kind] for column in table.columns]
        marked = [self._styles[f"{column.kind} marked"] for column in table.columns]
        targets = [self._worksheet] * len(table.rows)
        if len(table.rows) > _LONG_TABLE:
            self.long_rows.append(LongRows(self._worksheet, len(table.columns)))
            targets[:-1] = self.long_rows[-1:] * (len(targets) - 1)
        cell: Any
        for index, (cells, target) in enumerate(zip(table.rows, targets, strict=True)):
            row, lines, styles = self._row, 1, marked if index in table.marked else plain
            for column, cell in enumerate(cells):
                if type(cell) in NUMBERS:
                    value = cell.numerator / (cell.denominator * scales[column])
                    target.write_number(row, column, value, styles[column])
                elif type(cell) is Formula:
                    formula = self._formulas.text(cell, index)
                    target.write_formula(row, column, formula, styles[column], _NO_VALUE)
                elif cell is not None and (written := text(cell, self._language)):
                    target.write_string(row, column, written, styles[column])
                    lines = max(lines, line_count(written, rooms[column]))
                else:
                    target.write_blank(row, column, None, styles[column])
            self._end_row(lines, target)
            yield

    def _line(self, cells: Sequence[tuple[Cell, int, str]]) -> None:
        """One row of (content, columns spanned, style)."""
        column, lines = 0, 1
        for content, span, style in cells:
            lines = max(lines, self._cell(content, column, span, style))
            column += span
        self._end_row(lines * (1.5 if cells[0][2] == "heading 1" else 1))

    def _cell(self, content: Any, column: int, span: int, style: str, height: int = 1) -> int:
        """Writes a cell that may be merged, and returns how many lines its text takes."""
        if isinstance(content, KmCell):
            content, style = Fraction(content.metres, METRES_PER_KM), "field km"
        worksheet, row, look = self._worksheet, self._row, self._styles[style]
        if span > 1 or height > 1:
            worksheet.merge_range(row, column, row + height - 1, column + span - 1, None, look)
        if isinstance(content, Formula):
            worksheet.write_formula(row, column, self._formulas.text(content, 0), look, _NO_VALUE)
        elif type(content) in NUMBERS:
            worksheet.write_number(row, column, float(content), look)
        elif written := text(content, self._language):
            worksheet.write_string(row, column, written, look)
            return line_count(written, self._room(column, span, style))
        else:
            worksheet.write_blank(row, column, None, look)
        return 1

    def _room(self, column: int, span: int, style: str) -> float:
        margin = PADDING + INDENT * (style in ("text", "label", "field"))
        return (sum(self._widths[column : column + span]) - margin) / LETTER_SIZES[style]

    def _end_row(self, lines: float, target: Any = None) -> None:
        # Excel does not size a row with merged cells itself.
        height = min(_LINE_HEIGHT * lines + _LEADING, _TALLEST_ROW)
        (target or self._worksheet).set_row(self._row, height)
        self._height += height
        self._row += 1
