"""The files that a designer starts from."""

from importlib.resources import files

from lp_calc.core.source import Source
from lp_calc.engine.model.rules import Rule, RuleSet
from lp_calc.output.design_files.as_workbook import as_workbook, entry_column
from lp_calc.output.writers.sections import source_of
from lp_calc.output.writers.xlsx.entry import EntrySheet, to_entry_workbook
from lp_calc.reading.formats.rules_file import DEFAULT, read_rules
from lp_calc.reading.formats.workbook.rules import RULES
from lp_calc.reading.parsing.rows import guarded
from lp_calc.reading.parsing.yaml_tree import parse
from lp_calc.texts import Language, msg, number, render

_SOURCE_WIDTH = 32  # characters


def starter_yaml(kind: str, language: Language) -> bytes:
    """`kind` is `station` or `route`."""
    return (files(__package__) / "starter_files" / f"{kind}.{language}.yaml").read_bytes()


def starter_workbook(kind: str, language: Language) -> bytes:
    """`kind` is `station`, `route` or `rules`. A design has the example of its YAML starter."""
    if kind == "rules":
        return rules_workbook(read_rules([DEFAULT]), language)
    return as_workbook(parse(Source(kind, starter_yaml(kind, language))), language, is_example=True)


def rules_workbook(shipped: RuleSet, language: Language) -> bytes:
    """Each value, the unconfirmed ones first, with empty cells for the office's word on it."""
    rules = sorted(shipped.rules.values(), key=lambda rule: rule.confirmed)
    cells = (_cells(rule, language) for rule in rules)
    columns = [entry_column(column, language) for column in RULES.columns]
    source = RULES.columns.index(RULES.column("source"))
    columns[source] = columns[source]._replace(width=_SOURCE_WIDTH)
    sheet = EntrySheet(
        render(RULES.title, language),
        render(RULES.note, language),
        columns,
        [[guarded(row.get(column.key, "")) for column in RULES.columns] for row in cells],
        frozen=1,
    )
    return to_entry_workbook(None, [sheet])


def _cells(rule: Rule, language: Language) -> dict[str, str]:
    source = source_of(rule)
    origin = source if rule.confirmed else msg("origin.unconfirmed", source=source)
    return {
        "rule": rule.key,
        "meaning": msg(f"rule.{rule.key}").text(language),
        "value": number(rule.value, language, most=9),
        "unit": rule.unit,
        "origin": render(origin, language),
    }
