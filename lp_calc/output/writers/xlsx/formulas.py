"""Formulas as a spreadsheet reads them, once every table has its place."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from lp_calc.output.writers.document import Formula, Ref
from lp_calc.texts import Language, Message


class TablePlace(NamedTuple):
    sheet: str
    first_row: int  # counted from 0
    columns: Sequence[str]  # their keys


class Formulas:
    """Those of one sheet. Many rows share a formula, so each is worked out once."""

    def __init__(self, tables: Mapping[str, TablePlace], sheet: str, language: Language) -> None:
        self._tables = tables
        self._sheet = sheet
        self._language = language
        self._template = cache(self._with_open_rows)

    def text(self, formula: Formula, row: int) -> str:
        """As it stands in that row of its own table."""
        template, rows = self._template(formula)
        return template.format(*[each + row for each in rows])

    def _with_open_rows(self, formula: Formula) -> tuple[str, list[int]]:
        rows: list[int] = []

        def address(ref: Ref | tuple[Ref, Ref] | Message) -> str:
            if isinstance(ref, Message):
                return f'"{ref.text(self._language)}"'
            if not isinstance(ref, Ref):
                return f"{address(ref[0])}:{address(ref[1]).rpartition('!')[2]}"
            table = self._tables[ref.table]
            title = table.sheet.replace("{", "{{").replace("}", "}}")
            sheet = "" if table.sheet == self._sheet else f"'{title}'!"
            column = xl_col_to_name(table.columns.index(ref.column))
            row = table.first_row + ref.row + 1
            if not ref.relative:
                return f"{sheet}{column}{row}"
            rows.append(row)
            return f"{sheet}{column}{{{len(rows) - 1}}}"

        return "=" + formula.text.format(*map(address, formula.refs)), rows
