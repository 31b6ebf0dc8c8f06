"""From a file of facts, or a station file, to the table of release speeds."""

import os
from collections.abc import Iterable

from lp_calc.core.notices import InputError, Log, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.model.station import Station
from lp_calc.engine.plausibility.accepting import sift
from lp_calc.reading.formats.design_file import design_of, design_tree
from lp_calc.reading.formats.rules_file import read_rules
from lp_calc.reading.formats.station_items import INFRASTRUCTURE, STATION_FILE
from lp_calc.reading.parsing.records import read_file, top_keys
from lp_calc.release.assumptions import assumptions
from lp_calc.release.doubts import doubts_of_facts, doubts_of_layout
from lp_calc.release.facts_file import FACTS_FILE, stated_facts
from lp_calc.release.from_station import derived_facts
from lp_calc.release.table import ReleaseTable, release_speeds, too_high

RULE_SETS = {"existing": ["existing"], "new": ["new"], "new-2023": ["new", "new-2023"]}


def load_table(source: Source, overlays: Iterable[str | os.PathLike[str]]) -> ReleaseTable:
    log = Log()
    root = design_tree(source, log)
    if "route" in top_keys(root):
        raise InputError(notice("error.release-of-a-route", root.where))
    is_station = "station" in top_keys(root)
    file = read_file(STATION_FILE if is_station else FACTS_FILE, root, log)
    if is_station and "infrastructure" not in file.places:
        facts = {"key": "infrastructure", "owner": file.kind, "hint": INFRASTRUCTURE.expected}
        log.errors.append(notice("error.missing-key", file.where, **facts))
    design = design_of(file, source, log) if is_station else None
    signals = [] if design else stated_facts(file, log)
    infrastructure = file["infrastructure"]
    rule_set = read_rules(RULE_SETS[infrastructure], overlays)
    rules = RuleReader(rule_set)
    if design and isinstance(design.layout, Station):
        signals = derived_facts(design.layout, rules, log)
    if not signals:
        raise InputError(notice("error.no-signal", file.where))
    rows = release_speeds(signals, infrastructure, rules, log)
    if design:
        doubts = list(doubts_of_layout(rows, design, infrastructure, rules))
    else:
        doubts = list(doubts_of_facts(rows, log.warnings))
    for each in (each for row in rows for each in assumptions(row, infrastructure, rules)):
        (log.findings if each.severity == "finding" else log.warnings).append(each)
    warnings, accepted = sift((*rule_set.warnings, *log.warnings), design.inputs if design else ())
    return ReleaseTable(
        file.get("name", source.name),
        source,
        infrastructure,
        rule_set,
        rows,
        (*too_high(rows), *in_file_order((*log.findings, *doubts))),
        warnings,
        rules.unconfirmed,
        design,
        (*rule_set.accepted, *accepted),
    )
