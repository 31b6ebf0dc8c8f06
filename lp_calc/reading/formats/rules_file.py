"""Rule sets: the shipped ones in rules/, and users' overlays on them."""

import os
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from lp_calc.core.exact import Exact
from lp_calc.core.notices import InputError, Log, Notice, Where, notice, suggestion
from lp_calc.core.source import Source
from lp_calc.engine.model.rules import ChangedRule, Rule, RuleSet
from lp_calc.reading.formats.items import Code
from lp_calc.reading.parsing.numbers import quantity
from lp_calc.reading.parsing.records import ByName, ListOf, Record, Shape, file_shape, read_file
from lp_calc.reading.parsing.text import is_workbook, read_source
from lp_calc.reading.parsing.values import FLAG, NAME, keyword
from lp_calc.reading.parsing.yaml_tree import parse
from lp_calc.texts import has_text, msg

DEFAULT = "sz-2021"

_RULE = Shape(
    {},
    {
        **dict.fromkeys(("value", "unit", "source", "clause"), NAME),
        "confirmed": FLAG,
        "accept": ListOf(Code()),
    },
)
RULES_FILE = file_shape({"rules": ByName(_RULE, spelling=keyword)})


def shipped_folder() -> str:
    package = os.path.dirname(os.path.dirname(os.path.dirname(__file__)))
    in_wheel = os.path.join(package, "shipped_rules")
    return in_wheel if os.path.isdir(in_wheel) else os.path.join(os.path.dirname(package), "rules")


def shipped_names() -> list[str]:
    return sorted(name.removesuffix(".yaml") for name in os.listdir(shipped_folder()))


def read_rules(bases: Collection[str], overlays: Iterable[str | os.PathLike[str]] = ()) -> RuleSet:
    """The shipped `bases`, each of which may add rules, then `overlays`, which may change them."""
    log = Log()
    rules: dict[str, Rule] = {}
    names = {_file_of(base): base for base in bases}
    for file in names:
        for key, entry in _entries(read_source(file), log).items():
            unit = entry.get("unit", "")
            rules[key] = _changed(rules.get(key, Rule(key, 0, unit, "", "", False)), entry)
    shipped = dict(rules)
    sources: list[Source] = []
    typed: dict[str, Record] = {}  # the office's last entry for each rule
    for overlay in (os.fspath(each) for each in overlays):
        source = read_source(_file_of(overlay))
        names[source.file] = os.path.basename(overlay)
        applied = _overlay(rules, _entries(source, log, bases), shipped, log)
        if overlay in shipped_names():
            typed = {key: entry for key, entry in typed.items() if key not in applied}
        else:
            sources.append(source)
            typed |= applied
    log.raise_errors()
    changes = {
        key: ChangedRule(shipped[key], rule)
        for key, rule in rules.items()
        if rule.value != shipped[key].value
    }
    accepted = [
        each for key, entry in typed.items() for each in _judge(changes.get(key), entry, log)
    ]
    return RuleSet(
        name=" + ".join(names.values()),
        rules=rules,
        files=tuple(names),
        warnings=tuple(log.warnings),
        accepted=tuple(accepted),
        changes=tuple(changes.values()),
        sources=tuple(dict.fromkeys(sources)),
    )


def _judge(change: ChangedRule | None, entry: Record, log: Log) -> Iterator[Notice]:
    """Logs the warnings about an office's entry, and yields the one that it accepts."""
    warning = _doubt(change, entry) if change else None
    codes = entry.get("accept", ())
    if warning and warning.code in codes:
        yield warning
    elif warning:
        log.warnings.append(warning)
    for code in (each for each in codes if not (warning and each == warning.code)):
        cure = msg("accept.gone" if has_text(f"warning.{code}") else "accept.no-warning")
        log.add("warning.accept-unused", entry.place_of("accept"), name=code, cure=cure)


def _doubt(change: ChangedRule, entry: Record) -> Notice | None:
    shipped, used = change
    where = entry.place_of("value") if "value" in entry else entry.where
    facts = {
        "rule": used.key,
        "meaning": msg(f"rule.{used.key}"),
        "used": msg("input.value", value=used.value, unit=used.unit),
        "shipped": msg("input.value", value=shipped.value, unit=shipped.unit),
    }
    if change.departs_from_letter:
        return notice("warning.rule-against-letter", where, clause=shipped.clause, **facts)
    return notice("warning.rule-far-off", where, **facts) if change.is_far_towards_danger else None


def _file_of(name: str) -> str:
    if name in shipped_names():
        return os.path.join(shipped_folder(), f"{name}.yaml")
    if not os.path.exists(name):
        hint = suggestion(name, shipped_names())
        raise InputError(notice("error.unknown-rule-set", Where(name), hint=hint))
    return name


def _entries(source: Source, log: Log, bases: Collection[str] = ()) -> Record:
    if is_workbook(source):
        from lp_calc.reading.formats.workbook.rules import rules_tree

        content = read_file(RULES_FILE, rules_tree(source, log, bases), log)
    else:
        content = read_file(RULES_FILE, parse(source), log)
    return content.get("rules") or Record("rules", content.where)


def _overlay(
    rules: dict[str, Rule], entries: Record, shipped: dict[str, Rule], log: Log
) -> dict[str, Record]:
    """Changes `rules`, and returns the entries that did so."""
    applied = {}
    for typed, entry in entries.items():
        key, where = keyword(typed), entries.place_of(typed)
        if key not in rules:
            # One overlay may serve an office for Lp and for release speeds alike.
            others = (read_source(_file_of(name)) for name in shipped_names())
            if not any(key in _entries(other, log) for other in others):
                hint = suggestion(typed, rules)
                log.add("error.unknown-name", where, key="rules", name=typed, hint=hint)
            continue
        try:
            if "source" in entry.places:
                rules[key] = rules[key] if entry.broken else _changed(rules[key], entry)
                applied[key] = entry
            elif not (where.sheet and _only_lists(entry, shipped[key])):
                gap = entry.gap_of("source") if where.sheet else where
                log.add("error.rule-without-source", gap, key=key)
        except InputError as error:
            log.errors += error.errors
    return applied


def _only_lists(entry: Record, rule: Rule) -> bool:
    """A workbook has a row for every rule. One that the office has not touched changes nothing."""
    is_as_shipped = _value(rule, entry) == rule.value
    return is_as_shipped and entry.get("confirmed", rule.confirmed) == rule.confirmed


def _value(rule: Rule, entry: Record) -> Exact:
    if "value" not in entry:
        return rule.value
    where = entry.place_of("value")
    value = quantity(entry["value"], rule.unit, where, rule.key, entry.get("unit"))
    # A time may be 0. A speed, length or factor of 0 would divide by zero or void its rule.
    if value < 0 or (value == 0 and rule.unit != "s"):
        raise InputError(notice("error.not-positive", where, key=rule.key, text=entry["value"]))
    return value


def _changed(rule: Rule, entry: Record) -> Rule:
    return replace(
        rule,
        value=_value(rule, entry),
        source=entry["source"],
        clause=entry.get("clause", ""),
        confirmed=entry.get("confirmed", False),
    )
