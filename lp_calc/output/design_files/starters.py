"""The files that a designer starts from."""

from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files

from lp_calc.core.source import Source
from lp_calc.engine.model.rules import Rule, RuleSet
from lp_calc.output.design_files.as_workbook import as_workbook, entry_column
from lp_calc.output.writers.sections import source_of
from lp_calc.output.writers.xlsx.entry import EntrySheet, to_entry_workbook
from lp_calc.reading.formats.rules_file import DEFAULT, read_rules
from lp_calc.reading.formats.station_items import INFRASTRUCTURE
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
        return _rules_workbook(list(_all_rules()), language)
    return as_workbook(parse(Source(kind, starter_yaml(kind, language))), language, is_example=True)


def rules_workbook(shipped: RuleSet, language: Language) -> bytes:
    """The values of one rule set alone."""
    return _rules_workbook([(rule, "") for rule in _unconfirmed_first(shipped)], language)


def _all_rules() -> Iterator[tuple[Rule, str]]:
    """Those for Lp, then those for release speeds, with the infrastructure where it matters."""
    yield from ((rule, "") for rule in _unconfirmed_first(read_rules([DEFAULT])))
    by_key: dict[str, list[tuple[Rule, str]]] = defaultdict(list)
    for name in INFRASTRUCTURE.meanings.values():
        for rule in _unconfirmed_first(read_rules([name])):
            by_key[rule.key].append((rule, name))
    for rules in by_key.values():
        is_common = len({(rule.value, rule.confirmed) for rule, _ in rules}) == 1
        yield from [(rules[0][0], "")] if is_common else rules


def _unconfirmed_first(shipped: RuleSet) -> list[Rule]:
    return sorted(shipped.rules.values(), key=lambda rule: rule.confirmed)


def _rules_workbook(rules: list[tuple[Rule, str]], language: Language) -> bytes:
    """Each value, with empty cells for the office's word on it."""
    cells = (_cells(rule, infrastructure, language) for rule, infrastructure in rules)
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


def _cells(rule: Rule, infrastructure: str, language: Language) -> dict[str, str]:
    source = source_of(rule)
    origin = source if rule.confirmed else msg("origin.unconfirmed", source=source)
    only = RULES.column("infrastructure").words.get(infrastructure, "")
    return {
        "rule": rule.key,
        "meaning": msg(f"rule.{rule.key}").text(language),
        "value": number(rule.value, language, most=9),
        "unit": rule.unit,
        "origin": render(origin, language),
        "infrastructure": render(only, language),
    }
