"""The parts that every job's documents share: title block, notices and rule values."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from lp_calc.core.notices import Notice
from lp_calc.core.source import Source
from lp_calc.core.version import __version__
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.rules import Rule, RuleSet
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Column,
    Fields,
    Heading,
    Paragraph,
    Table,
    Wording,
    symbol,
)
from lp_calc.texts import Message, has_text, msg


def title_block(
    first: Sequence[tuple[Message, Cell]],
    rule_set: RuleSet,
    *sources: Source,
    design: Design | None = None,
) -> Fields:
    """An author and a checker whom the design does not name are left blank, to be written in."""
    files = [
        *(pair for each in sources for pair in checksum(msg("field.input"), each)),
        *(pair for each in rule_set.sources for pair in checksum(msg("field.rules-file"), each)),
    ]
    project = project_fields(design) if design else []
    return Fields([*project, *first, *provenance(rule_set), *files, *signatories(design)])


def project_fields(design: Design) -> list[tuple[Message, Cell]]:
    """Those that the design states."""
    keys = ("project", "stage", "object_number", "revision")
    return [(msg(f"field.{key}"), value) for key in keys if (value := getattr(design, key))]


def provenance(rule_set: RuleSet) -> list[tuple[Message, Cell]]:
    """What the figures were calculated with."""
    return [(msg("field.rules"), rule_set.name), (msg("field.program"), f"lpcalc {__version__}")]


def checksum(label: Message, source: Source) -> list[tuple[Message, Cell]]:
    return [(label, source.name), (msg("field.sha256"), source.sha256)]


def signatories(design: Design | None) -> Iterator[tuple[Message, Cell]]:
    yield msg("field.author"), design.author if design else None
    yield msg("field.checker"), design.checker if design else None


def source_of(rule: Rule) -> Message | str:
    known = has_text(f"source.{rule.source}")
    source = msg(f"source.{rule.source}") if known else rule.source
    label = "label.source-article" if rule.source == "d1" else "label.source-clause"
    return msg(label, source=source, clause=rule.clause) if rule.clause else source


def rules_table(rules: Iterable[Rule]) -> Table:
    return Table(
        [
            Column("rule"),
            Column("value", "number"),
            Column("unit"),
            Column("confirmed"),
            Column("meaning"),
            Column("source"),
        ],
        [[r.key, r.value, r.unit, r.confirmed, msg(f"rule.{r.key}"), source_of(r)] for r in rules],
    )


def rule_values(rules: Iterable[Rule]) -> tuple[Message, ...]:
    return tuple(
        msg("label.rule-value", key=symbol(r.key), value=r.value, unit=r.unit) for r in rules
    )


def changed_rules(rule_set: RuleSet) -> Iterator[Message]:
    for shipped, used in rule_set.changes:
        yield msg(
            "label.changed-rule",
            used=rule_values([used]),
            meaning=msg(f"rule.{used.key}"),
            shipped=msg("input.value", value=shipped.value, unit=shipped.unit),
            source=source_of(used),
        )


def changed_rules_section(rule_set: RuleSet, level: int = 2) -> Iterator[Block]:
    if rule_set.changes:
        yield Heading(msg("heading.changed-rules"), level)
        yield from map(Paragraph, changed_rules(rule_set))


def unconfirmed_line(rules: Sequence[Rule], command: str = "") -> Iterator[Block]:
    """Only what the terminal alone shows may name the `command` that gives their sources."""
    if rules:
        hint = msg("hint.sources-command", command=command) if command else ""
        yield Paragraph(msg("note.unconfirmed", values=rule_values(rules), hint=hint), "note")


def unconfirmed_section(rules: Sequence[Rule]) -> Iterator[Block]:
    """Neighbours with one source share a paragraph."""
    if rules:
        yield Heading(msg("heading.unconfirmed"), 2)
    for source, group in groupby(rules, key=source_of):
        same = list(group)
        meanings = (msg(f"rule.{rule.key}") for rule in same)
        values = [
            msg("label.rule", value=value, meaning=meaning)
            for value, meaning in zip(rule_values(same), meanings, strict=True)
        ]
        yield Paragraph(msg("label.sourced", values=values, source=source), "note")


def notices_section(findings: Sequence[Notice], warnings: Sequence[Notice]) -> Iterator[Block]:
    """Without file names: a document that is handed in must not show the designer's folders."""
    yield Heading(msg("heading.findings"), 2)
    yield from (Paragraph(Wording(each), "alert") for each in findings)
    if not findings:
        yield Paragraph(msg("note.no-findings"))
    if warnings:
        yield Heading(msg("heading.warnings"), 2)
        yield from (Paragraph(Wording(each)) for each in warnings)


def accepted_section(accepted: Sequence[Notice], level: int = 2) -> Iterator[Block]:
    if accepted:
        yield Heading(msg("heading.accepted"), level)
        yield from (Paragraph(Wording(each), "note") for each in accepted)


def as_notes(blocks: Iterable[Block]) -> Iterator[Block]:
    """With their paragraphs in small print."""
    return (Paragraph(b.text, "note") if isinstance(b, Paragraph) else b for b in blocks)


def findings_line(findings: Sequence[Notice]) -> Iterator[Block]:
    """Findings go to standard error, but a saved output must still show that there were some."""
    if findings:
        yield Paragraph(msg("note.findings", count=len(findings)), "alert")
