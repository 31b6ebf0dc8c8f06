"""Rule sets: the shipped ones in rules/, and users' overlays on them."""

import os
from collections.abc import Iterable
from dataclasses import replace

from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.model.rules import Rule, RuleSet
from lp_calc.parsing.numbers import quantity
from lp_calc.parsing.records import ByName, Record, Shape, file_shape, read_file
from lp_calc.parsing.text import read_source
from lp_calc.parsing.values import FLAG, NAME, keyword
from lp_calc.parsing.yaml_tree import parse

DEFAULT = "sz-2021"

_RULE = Shape({}, {"value": NAME, "unit": NAME, "source": NAME, "clause": NAME, "confirmed": FLAG})
RULES_FILE = file_shape({"rules": ByName(_RULE, spelling=keyword)})


def shipped_folder() -> str:
    package = os.path.dirname(os.path.dirname(__file__))
    in_wheel = os.path.join(package, "shipped_rules")
    return in_wheel if os.path.isdir(in_wheel) else os.path.join(os.path.dirname(package), "rules")


def shipped_names() -> list[str]:
    return sorted(name.removesuffix(".yaml") for name in os.listdir(shipped_folder()))


def read_rules(bases: Iterable[str], overlays: Iterable[str | os.PathLike[str]] = ()) -> RuleSet:
    """The shipped `bases`, each of which may add rules, then `overlays`, which may change them."""
    log = Log()
    rules: dict[str, Rule] = {}
    names = {_file_of(base): base for base in bases}
    for file in names:
        for key, entry in _entries(file, log).items():
            unit = entry.get("unit", "")
            rules[key] = _changed(rules.get(key, Rule(key, 0, unit, "", "", False)), entry)
    for overlay in (os.fspath(each) for each in overlays):
        file = _file_of(overlay)
        names[file] = os.path.basename(overlay)
        _overlay(rules, _entries(file, log), log)
    log.raise_errors()
    return RuleSet(" + ".join(names.values()), rules, tuple(names))


def _file_of(name: str) -> str:
    if name in shipped_names():
        return os.path.join(shipped_folder(), f"{name}.yaml")
    if not os.path.exists(name):
        hint = suggestion(name, shipped_names())
        raise InputError(notice("error.unknown-rule-set", Where(name), hint=hint))
    return name


def _entries(file: str, log: Log) -> Record:
    content = read_file(RULES_FILE, parse(read_source(file)), log)
    return content.get("rules") or Record("rules", content.where)


def _overlay(rules: dict[str, Rule], entries: Record, log: Log) -> None:
    for typed, entry in entries.items():
        key, where = keyword(typed), entries.place_of(typed)
        if key not in rules:
            # One overlay may serve an office for Lp and for release speeds alike.
            if not any(key in _entries(_file_of(name), log) for name in shipped_names()):
                hint = suggestion(typed, rules)
                log.add("error.unknown-name", where, key="rules", name=typed, hint=hint)
        elif "source" not in entry.places:
            log.add("error.rule-without-source", where, key=key)
        elif not entry.broken:
            try:
                rules[key] = _changed(rules[key], entry)
            except InputError as error:
                log.errors += error.errors


def _changed(rule: Rule, entry: Record) -> Rule:
    value = rule.value
    if "value" in entry:
        where = entry.place_of("value")
        value = quantity(entry["value"], rule.unit, where, rule.key, entry.get("unit"))
        # A time may be 0. A speed, length or factor of 0 would divide by zero or void its rule.
        if value < 0 or (value == 0 and rule.unit != "s"):
            raise InputError(notice("error.not-positive", where, key=rule.key, text=entry["value"]))
    return replace(
        rule,
        value=value,
        source=entry["source"],
        clause=entry.get("clause", ""),
        confirmed=entry.get("confirmed", False),
    )
