"""An office's workbook of rule values, as the tree that its YAML overlay would give."""

import re
from collections.abc import Collection

from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.core.source import Source
from lp_calc.reading.formats.items import Code
from lp_calc.reading.formats.station_items import INFRASTRUCTURE
from lp_calc.reading.formats.workbook.columns import REMARKS, KeyColumn, SheetPlan
from lp_calc.reading.formats.workbook.not_understood import unexplained
from lp_calc.reading.formats.workbook.rows import ItemRow, Pairs
from lp_calc.reading.formats.workbook.tables import most_headings, table_of
from lp_calc.reading.formats.workbook.titles import title_words
from lp_calc.reading.parsing.account import joined_rows
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.records import ListOf
from lp_calc.reading.parsing.rows import is_users_own
from lp_calc.reading.parsing.text import keyword
from lp_calc.reading.parsing.values import FLAG, NAME, Kind
from lp_calc.reading.parsing.xlsx.workbook import read_sheets
from lp_calc.reading.parsing.yaml_tree import Mapping, Scalar, Unusable
from lp_calc.texts import has_text

_KINDS: dict[str, Kind] = {
    **dict.fromkeys(("rule", "meaning", "value", "unit"), NAME),
    "confirmed": FLAG,
    **dict.fromkeys(("source", "origin"), NAME),
    "accept": ListOf(Code()),
    "infrastructure": INFRASTRUCTURE,
}
RULES = SheetPlan(
    "rules",
    (*(KeyColumn((key,), kind, "rules", key == "rule") for key, kind in _KINDS.items()), REMARKS),
)
_READ = ("value", "unit", "confirmed", "source", "accept")
_ONLY = ("infrastructure",)
_MEANING, _ORIGIN = RULES.column("meaning"), ("origin",)


def rules_tree(source: Source, log: Log, bases: Collection[str] = ()) -> Mapping:
    """A row that names an infrastructure counts only where that is among the shipped `bases`."""
    file = Where(source.file)
    sheets = read_sheets(source)
    shown = (s for s in sheets if not (s.hidden or is_users_own(s.name)))
    tables = [table_of(sheet, RULES, log) for sheet in shown if most_headings(sheet, RULES) > 2]
    if not tables:
        headings = [RULES.column(key).term for key in ("rule", "value", "source")]
        raise InputError(notice("error.no-header", file, headings=headings))
    rules: Pairs = []
    for table in tables:
        if _ORIGIN in table.found:
            table.text.set_aside(table.found[_ORIGIN].place)
        for row in filter(_is_rule, table.rows):
            key = row.needed(RULES.column("rule"))
            if not re.search("[0-9]", row.cell(_MEANING)) and _MEANING.keys in table.found:
                row.row.set_aside(table.found[_MEANING.keys].place)  # it names no other value
            only = row.node(_ONLY) if _ONLY in row.filled else None
            if errors := [each.error for each in (key, only) if isinstance(each, Unusable)]:
                log.errors += errors
            elif isinstance(only, Scalar) and only.text not in bases:
                row.row.set_aside(*(each.place for each in table.found.values()))
            elif isinstance(key, Scalar):
                rules.append((key, _entry(row, key.where)))
    parts = unexplained(sheets, tables)
    for left in joined_rows(each for each in parts if not each.is_plain_title(title_words(RULES))):
        if left.part == "column" and any(is_number(cell.text) for cell in left.cells):
            log.warnings.append(left.notice("warning.rules-column"))
        else:
            log.warnings.append(left.warning)
    version = Scalar("format", file), Scalar("1", file)
    return Mapping([version, (Scalar("rules", file), Mapping(rules, file))], file)


def _is_rule(row: ItemRow) -> bool:
    """A row that names none of our rules, and no source, is a footer. It could change nothing."""
    name = keyword(row.cell(RULES.column("rule")))
    return not name or has_text(f"rule.{name}") or ("source",) in row.filled


def _entry(row: ItemRow, where: Where) -> Mapping:
    if ("value",) in row.filled:  # a number with decimals, which a name must not be
        row = row.given(value=row.row.cell(row.found["value",].place))
    if ("source",) not in row.filled:  # then it changes nothing, and has no warning to accept
        row = row.given(accept=None)
    nodes = {key: row.node((key,)) for key in _READ if (key,) in row.filled}
    pairs: Pairs = [(Scalar(key, node.where), node) for key, node in nodes.items()]
    return Mapping(pairs, where, lambda key: row.gap((key,)))
