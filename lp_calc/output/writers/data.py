"""JSON and CSV: the outputs that other programs read."""

import json
from fractions import Fraction
from typing import Any

from lp_calc.core.notices import Notice
from lp_calc.engine.model.rules import Rule
from lp_calc.output.writers.document import Cell, Column, Table
from lp_calc.output.writers.sections import source_of
from lp_calc.texts import Language, Message


def to_json(content: dict[str, Any]) -> str:
    """ASCII and English, whatever the console and the language."""
    return json.dumps(plain(content), indent=2)


def plain(value: Any) -> Any:
    """`value` in the types that JSON has."""
    if isinstance(value, Fraction):
        return value.numerator if value.denominator == 1 else float(value)
    if isinstance(value, Message):
        return value.text()
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, Notice):
        where = value.where
        cell = {"sheet": where.sheet, "cell": where.cell} if where and where.sheet else {}
        line = where.line if where else None
        return {"code": value.code, "message": value.message.text(), "line": line, **cell}
    if isinstance(value, Rule):
        return {
            "key": value.key,
            "value": plain(value.value),
            "unit": value.unit,
            "source": plain(source_of(value)),
            "confirmed": value.confirmed,
        }
    return value


def to_csv(table: Table, language: Language) -> bytes:
    """Czech Excel wants semicolons and decimal commas; any Excel wants the byte-order mark."""
    import pandas

    frame = pandas.DataFrame(
        [
            [
                _inert(column, cell, language)
                for column, cell in zip(table.columns, row, strict=True)
            ]
            for row in table.rows
        ],
        columns=[column.heading(language) for column in table.columns],
    )
    separator = ";" if language == "cs" else ","
    return frame.to_csv(sep=separator, index=False, lineterminator="\r\n").encode("utf-8-sig")


def _inert(column: Column, cell: Cell, language: Language) -> str:
    """An apostrophe keeps a spreadsheet from running a name as a formula."""
    content = column.text(cell, language)
    is_text = not isinstance(cell, int | Fraction)
    return f"'{content}" if is_text and content.startswith(("=", "+", "-", "@", "'")) else content
