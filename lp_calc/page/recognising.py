"""What a file is, by its content. Only its outline is looked at: its reader judges the rest."""

import re
from collections.abc import Iterator
from typing import Literal, TypeAlias

import yaml

from lp_calc.core.notices import InputError, notice
from lp_calc.core.source import Source
from lp_calc.reading.formats.speed_columns import is_header
from lp_calc.reading.formats.workbook.columns import (
    GUIDE,
    PATH,
    STATION_SHEETS,
    SheetPlan,
    spellings,
)
from lp_calc.reading.formats.workbook.rules import RULES
from lp_calc.reading.formats.workbook.tables import most_headings
from lp_calc.reading.formats.workbook.titles import any_titles, own_titles
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.csv_text import read_csv
from lp_calc.reading.parsing.headings import TITLE_ROWS, find_header
from lp_calc.reading.parsing.rows import Sheet, is_users_own, tidy
from lp_calc.reading.parsing.text import decoded, is_workbook, keyword, plain
from lp_calc.reading.parsing.xlsx.workbook import read_sheets
from lp_calc.texts import msg

FileKind: TypeAlias = Literal[
    "design", "rules", "form", "ssp", "release", "reversal", "pdf", "picture", "word", "output"
]

_BY_FIRST_BYTES: dict[FileKind, tuple[bytes, ...]] = {
    "pdf": (b"%PDF",),
    "picture": (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"AC10"),  # the last is DWG
    "output": (b"<!DOCTYPE html>",),
}
# The key that marks each kind of YAML file.
_BY_KEY: dict[str, FileKind] = {
    "station": "design",
    "route": "design",
    "rules": "rules",
    "telegrams": "ssp",
    "signals": "release",
    "first_route": "reversal",
}
_STATION_TABLES = ("track", "switch", "signal", "crossing")
_FORM_FIELD = re.compile(r"\{\{.+\}\}")


def kind_of(source: Source) -> FileKind | None:
    """None if nothing in it tells. Raises InputError where it cannot be opened at all."""
    for kind, marks in _BY_FIRST_BYTES.items():
        if source.content.startswith(marks):
            return kind
    if len(source.content) > limits.FILE_BYTES:
        raise InputError(notice("error.file-too-large", limit=limits.FILE_BYTES))
    if is_workbook(source):
        return "word" if b"word/document.xml" in source.content else _workbook(read_sheets(source))
    for key in _top_keys(decoded(source)):
        if kind_by_key := _BY_KEY.get(keyword(key)):
            return kind_by_key
    try:
        return "ssp" if _has_speeds(read_csv(source, is_header)) else None
    except InputError:  # a fault in the rows, which its reader will point at
        return "ssp"


def _top_keys(text: str) -> Iterator[str]:
    """One by one, since parsing a whole line in the browser takes seconds."""
    yield from (match[1] for match in re.finditer(r"^([\w-]+) *:(?=\s*(\[|#|$))", text, re.M))
    depth, key = 0, ""
    try:  # the keys may also be indented, or stand in braces
        for event in yaml.parse(text, yaml.SafeLoader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth == 1 and isinstance(event, yaml.ScalarEvent):
                key = event.value
            elif depth == 2 and isinstance(event, yaml.CollectionStartEvent):
                yield key
            else:
                key = ""
    except yaml.YAMLError:
        return


def _workbook(sheets: list[Sheet]) -> FileKind | None:
    sheets = [s for s in sheets if not (is_users_own(s.name) or plain(s.name) in own_titles(GUIDE))]

    def has(plan: SheetPlan) -> bool:
        named = (s for s in sheets if any(title in plain(s.name) for title in any_titles(plan)))
        return any(most_headings(sheet, plan) > 1 for sheet in named)

    # One such table is not enough: an SSP may well have a sheet "Track 1".
    is_station = sum(has(STATION_SHEETS[kind]) for kind in _STATION_TABLES) > 1
    is_route = any(plain(s.name) in own_titles(PATH) and most_headings(s, PATH) > 2 for s in sheets)
    cells = [cell for sheet in sheets for row in sheet.rows for cell in row.cells if "{{" in cell]
    if (is_station or is_route) and not any(map(_FORM_FIELD.fullmatch, cells)):
        return "design"
    if any(map(_FORM_FIELD.search, cells)):
        return "form"
    if any(most_headings(sheet, RULES) > 2 for sheet in sheets):
        return "rules"
    titles = {plain(sheet.name) for sheet in sheets}
    if all(titles & spellings(each) for each in (msg("sheet.profiles"), msg("sheet.check"))):
        return "output"  # whose profiles would pass for an SSP, and agree
    return "ssp" if any(map(_has_speeds, sheets)) else None


def _has_speeds(sheet: Sheet) -> bool:
    return bool(find_header([tidy(row) for row in sheet.rows[: 2 * TITLE_ROWS]], is_header))
