"""Sheets as an XLSX workbook, set up for A4 landscape."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from tempfile import TemporaryDirectory
from textwrap import wrap
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.messages import Language
from lp_calc.writing.document import (
    Block,
    Cell,
    Column,
    Fields,
    Formula,
    Heading,
    Kilometre,
    Paragraph,
    Progress,
    Sheet,
    Table,
    text,
)
from lp_calc.writing.xlsx.book import workbook_bytes
from lp_calc.writing.xlsx.formulas import Formulas, TablePlace
from lp_calc.writing.xlsx.styles import register, set_up_page
from lp_calc.writing.xlsx.titles import sheet_titles

_LINE_HEIGHT = 12.5  # points
_TALLEST_ROW = 409  # Excel refuses more
_TALLEST_FROZEN = 170  # more would leave a laptop's screen too few rows to scroll
_MOST_ROWS_HELD = 3000
_WIDEST = 24  # characters
_NARROWEST_SHEET = 130
_LABEL_WIDTH = 19
_NUMBERS = (int, Fraction)  # compared with a cell's type, which leaves out bool


def to_workbook(sheets: Sequence[Sheet], language: Language, progress: Progress = iter) -> bytes:
    """Raises OSError if there is no room for the parts of the file in the temporary folder."""
    titles = sheet_titles(text(sheet.title, language) for sheet in sheets)
    tables = {
        block.name: TablePlace(title, row + block.heading_depth, [c.key for c in block.columns])
        for title, sheet in zip(titles, sheets, strict=True)
        for row, block in _placed(sheet)
        if isinstance(block, Table)
    }
    count = sum(len(table.rows) for sheet in sheets for table in _tables(sheet))

    def written_rows(book: Any) -> Iterator[None]:
        styles = register(book)
        for title, sheet in zip(titles, sheets, strict=True):
            book.constant_memory = _is_streamed(sheet)  # read as each sheet is added
            formulas = Formulas(tables, title, language)
            writer = _SheetWriter(book.add_worksheet(title), styles, formulas, language)
            yield from writer.write(sheet)
        book.constant_memory = False

    def fill(book: Any) -> None:
        for _ in zip(progress(range(count)), written_rows(book), strict=True):
            pass

    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        return workbook_bytes(fill, in_memory=False, tmpdir=folder)


def _tables(sheet: Sheet) -> list[Table]:
    return [block for block in sheet.blocks if isinstance(block, Table)]


def _is_streamed(sheet: Sheet) -> bool:
    """Only long sheets, since each holds a file open. Their cells cannot be merged downwards."""
    tables = _tables(sheet)
    is_long = any(len(table.rows) > _MOST_ROWS_HELD for table in tables)
    return is_long and all(table.heading_depth == 1 for table in tables)


def _placed(sheet: Sheet) -> Iterator[tuple[int, Block]]:
    """Each block with its first row. An empty row sets off headings, fields and tables."""
    row = 0
    previous = None
    for block in sheet.blocks:
        row += isinstance(previous, Fields | Table) or (isinstance(block, Heading) and row > 0)
        yield row, block
        if isinstance(block, Table):
            row += block.heading_depth + len(block.rows)
        elif isinstance(block, Fields):
            row += (len(block.pairs) + 1) // 2
        else:
            row += 1
        previous = block


def _heading(column: Column, language: Language) -> str:
    """An English heading carries the Czech term too: the office's own form will have that."""
    terms = dict.fromkeys((column.term.text(language), column.term.text("cs")))
    return "\n".join(filter(None, (*terms, column.symbol_and_unit)))


@lru_cache(maxsize=4096)
def _line_count(content: str, room: int) -> int:
    return sum(len(wrap(line, room)) for line in content.split("\n"))


def _column_widths(sheet: Sheet, language: Language) -> list[float]:
    """Room for every word, and in the sheet's main table for most cells on one line."""
    tables = _tables(sheet)
    widths = [6.0] * max([4, *(len(table.columns) for table in tables)])
    for table in tables:
        for index, column in enumerate(table.columns):
            cells = [row[index] for row in table.rows]
            numbers: list[Any] = [cell for cell in cells if type(cell) in _NUMBERS]
            others = {cell for cell in cells if type(cell) not in (*_NUMBERS, Formula)}
            # The digits of the largest whole part, and room for the decimals.
            largest = max([abs(each.numerator) // each.denominator for each in numbers], default=0)
            decimals = 4 * any(each.denominator > 1 for each in numbers)
            texts = [column.text(cell, language) for cell in others]
            if table.name != sheet.frozen:
                texts = " ".join(texts).split()
            letters = max([len(column.text(largest, language)) + decimals, *map(len, texts)])
            heading = _heading(column, language)
            needed = max(
                len(heading) / 5.5,  # or the frozen headings grow too tall
                *(0.85 * len(word) + 1 for word in heading.split()),
                0.85 * letters + (3 if column.kind == "text" else 1.5),
            )
            widths[index] = max(widths[index], min(needed, _WIDEST))
    stretch = max(_NARROWEST_SHEET / sum(widths), 1)
    return [round(width * stretch, 1) for width in widths]


class _SheetWriter:
    def __init__(
        self, worksheet: Any, styles: dict[str, Any], formulas: Formulas, language: Language
    ) -> None:
        self._worksheet = worksheet
        self._styles = styles
        self._formulas = formulas
        self._language = language
        self._widths: list[float] = []
        self._row = 0
        self._height = 0.0  # of the rows so far

    def write(self, sheet: Sheet) -> Iterator[None]:
        """Yields after each row of a table."""
        self._widths = _column_widths(sheet, self._language)
        set_up_page(self._worksheet, self._widths)
        self._worksheet.set_default_row(_LINE_HEIGHT + 2)
        for row, block in _placed(sheet):
            while self._row < row:
                self._end_row(1)
            if isinstance(block, Heading):
                self._line([(block.text, len(self._widths), f"heading {min(block.level, 2)}")])
            elif isinstance(block, Paragraph):
                self._line([(text(block.text, self._language), len(self._widths), block.style)])
            elif isinstance(block, Fields):
                self._fields(block)
            elif isinstance(block, Table):
                self._headings(block, frozen=block.name == sheet.frozen != "")
                yield from self._rows(block)

    def _fields(self, fields: Fields) -> None:
        """Two fields to a line. Of an odd number, the first stands alone."""
        count, spans, start = len(self._widths), [], 0
        for least, spared in ((_LABEL_WIDTH, 3), (sum(self._widths) / 5, 2), (_LABEL_WIDTH, 1)):
            span = 1
            while sum(self._widths[start : start + span]) < least and start + span < count - spared:
                span += 1
            spans.append(span)
            start += span
        spans.append(count - start)
        odd = len(fields.pairs) % 2
        for label, value in fields.pairs[:odd]:
            self._line([(label, spans[0], "label"), (value, count - spans[0], "field")])
        for index in range(odd, len(fields.pairs), 2):
            contents = [each for pair in fields.pairs[index : index + 2] for each in pair]
            self._line(list(zip(contents, spans, ("label", "field") * 2, strict=True)))

    def _headings(self, table: Table, frozen: bool) -> None:
        top, lines = self._row, 1
        for level, cells in enumerate(table.heading_rows(), start=1):
            for content, column, width, height in cells:
                if isinstance(content, Column):
                    heading = _heading(content, self._language)
                    needed = self._cell(heading, column, 1, "column", height)
                    lines = max(lines, needed - height + 1)
                else:
                    self._cell(content, column, width, "column")
            self._end_row(lines if level == table.heading_depth else 1)
        if frozen:
            self._worksheet.repeat_rows(top, self._row - 1)
            if self._height <= _TALLEST_FROZEN:
                self._worksheet.freeze_panes(self._row, 0)

    def _rows(self, table: Table) -> Iterator[None]:
        """Numbers and formulas are most of a long line's cells, and take the shortest way."""
        worksheet = self._worksheet
        scales = [METRES_PER_KM if column.kind == "km" else 1 for column in table.columns]
        plain = [column.kind for column in table.columns]
        marked = [f"{kind} marked" for kind in plain]
        cell: Any
        for index, cells in enumerate(table.rows):
            row, lines, styles = self._row, 1, marked if index in table.marked else plain
            for column, cell in enumerate(cells):
                style = self._styles[styles[column]]
                if type(cell) in _NUMBERS:
                    value = cell.numerator / (cell.denominator * scales[column])
                    worksheet.write_number(row, column, value, style)
                elif type(cell) is Formula:
                    self._formula(cell, column, style, index)
                elif cell is None:
                    worksheet.write_blank(row, column, None, style)
                else:
                    lines = max(lines, self._text(cell, column, 1, styles[column]))
            self._end_row(lines)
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
        if isinstance(content, Kilometre):
            content, style = Fraction(content.metres, METRES_PER_KM), "field km"
        if span > 1 or height > 1:
            corner = self._row + height - 1, column + span - 1
            self._worksheet.merge_range(self._row, column, *corner, None, self._styles[style])
        if isinstance(content, Formula):
            self._formula(content, column, self._styles[style], 0)
        elif type(content) in _NUMBERS:
            self._worksheet.write_number(self._row, column, float(content), self._styles[style])
        else:
            return self._text(content, column, span, style)
        return 1

    def _formula(self, formula: Formula, column: int, style: Any, index: int) -> None:
        # With no stored value, every spreadsheet has to calculate it.
        written = self._formulas.text(formula, index)
        self._worksheet.write_formula(self._row, column, written, style, "")

    def _text(self, content: Cell, column: int, span: int, style: str) -> int:
        if not (written := text(content, self._language)):
            self._worksheet.write_blank(self._row, column, None, self._styles[style])
            return 1
        self._worksheet.write_string(self._row, column, written, self._styles[style])
        per_unit = {"column": 1.3, "heading 1": 0.7}.get(style, 1.1)  # letters, in its font
        room = int(per_unit * sum(self._widths[column : column + span]) - 1)
        return _line_count(written, room) if len(written) > room or "\n" in written else 1

    def _end_row(self, lines: float) -> None:
        # Excel does not size a row with merged cells itself.
        height = min(_LINE_HEIGHT * lines + 2, _TALLEST_ROW)
        if lines > 1:
            self._worksheet.set_row(self._row, height)
        self._height += height
        self._row += 1
