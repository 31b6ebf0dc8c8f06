"""The table of release speeds in the form of 2023, and the reasoning for each signal."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from lp_calc.engine.model.path import SIGNS
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Column,
    Heading,
    OutputSheet,
    Paragraph,
    Table,
)
from lp_calc.output.writers.sections import (
    accepted_section,
    changed_rules_section,
    findings_line,
    notices_section,
    title_block,
    unconfirmed_line,
    unconfirmed_section,
)
from lp_calc.release.facts import Obstacle
from lp_calc.release.table import ReleaseSpeed, ReleaseTable
from lp_calc.texts import Message, msg

_FAST, _OTHER, _SUPERVISED = (msg(f"group.{key}") for key in ("fast-route", "other", "supervised"))
_DANGER = msg("group.danger")
_COLUMNS = (
    Column("signal"),
    Column("release-speed", "number", "km/h"),
    Column("onward-speed", "number", "km/h"),
    Column("eoa-advanced"),
    Column("fouling-distance", "number", "m", groups=(_DANGER, _FAST)),
    Column("endangered-speed", "number", "km/h", groups=(_DANGER, _FAST)),
    Column("other-distance", "number", "m", groups=(_DANGER, _OTHER)),
    Column("other-object", groups=(_DANGER, _OTHER)),
    Column("supervised-distance", "number", "m", groups=(_SUPERVISED,)),
    Column("supervised-type", groups=(_SUPERVISED,)),
    Column("remarks"),
)
_LEGEND = ("line-speed", "advance", "beyond", "objects", "flank", "excluded", "held", "other-notes")


def summary(table: ReleaseTable, explain: bool) -> Iterator[Block]:
    yield Heading(msg("heading.release", name=table.name))
    keys = [c.key for c in _COLUMNS if c.key not in ("onward-speed", "endangered-speed")]
    for direction, rows in _by_direction(table).items():
        if direction:
            yield Heading(direction, 2)
        yield _form(rows, table).keeping(keys).without_empty_columns()
    yield from _reasons(table)
    yield from findings_line(table.findings)
    yield from unconfirmed_line(table.unconfirmed, f"lpcalc rules --rules {table.infrastructure}")
    yield _basis(table)
    if explain:
        yield from _explanation(table)


def workbook(table: ReleaseTable) -> list[OutputSheet]:
    sheets = []
    for direction, rows in _by_direction(table).items():
        form = _form(rows, table, empty="-")
        # The title block stands below, as in the specimen, and so is not frozen with the headings.
        title, fields = _head(table)
        blocks = [title, *([Heading(direction, 2)] if direction else []), form, fields]
        sheets.append(OutputSheet(direction or msg("sheet.release"), blocks, form.name))
    return [*sheets, OutputSheet(msg("heading.legend"), list(_closing(table)))]


def report(table: ReleaseTable) -> Iterator[Block]:
    yield from _head(table)
    for direction, rows in _by_direction(table).items():
        if direction:
            yield Heading(direction, 2)
        yield _form(rows, table, empty="-")
    yield from _closing(table)
    yield from _explanation(table)


def table_data(table: ReleaseTable) -> dict[str, Any]:
    return {
        "format": 1,
        "name": table.name,
        "infrastructure": table.infrastructure,
        "rules": table.rule_set.name,
        "signals": [_signal_data(row) for row in table.signals],
        "findings": table.findings,
        "warnings": table.warnings,
        "accepted": table.accepted,
        "unconfirmed": table.unconfirmed,
    }


def _signal_data(row: ReleaseSpeed) -> dict[str, Any]:
    behind = []
    for obstacle, limit in row.limits:
        facts = {key: value for key, value in asdict(obstacle).items() if value is not None}
        behind.append({**facts, "allows_kmh": limit.speed, "reason": limit.reason})
    supervised = row.supervised
    return {
        "signal": row.signal,
        "direction": row.facts.direction,
        "release_speed_kmh": row.release_speed_kmh,
        "eoa_advanced": row.eoa_advanced,
        "stated_kmh": row.facts.release_speed,
        "always_zero": row.zero_reason,
        "overlaps": [{"speed_kmh": each.speed, "length_m": each.length} for each in row.overlaps],
        "behind": behind,
        "supervised_location": {
            "distance_m": row.supervised_m,
            "type": _object(supervised) if supervised else None,
        },
        "notes": row.notes,
    }


def _by_direction(table: ReleaseTable) -> dict[Message | None, list[ReleaseSpeed]]:
    groups: dict[Message | None, list[ReleaseSpeed]] = {}
    for row in table.signals:
        name = row.facts.direction
        shown = msg(f"direction.{name}") if name in SIGNS else name
        groups.setdefault(msg("heading.direction", name=shown) if name else None, []).append(row)
    return groups


def _head(table: ReleaseTable) -> Iterator[Block]:
    yield Heading(msg("heading.release", name=table.name))
    yield title_block([], table.rule_set, table.source, design=table.design)


def _closing(table: ReleaseTable) -> Iterator[Block]:
    yield Heading(msg("heading.legend"), 2)
    yield from _reasons(table)
    advance = table.rule_set.rules["eoa_advance"].value
    for key in _LEGEND:
        yield Paragraph(msg(f"legend.{key}", **{"metres": advance} if key == "advance" else {}))
    yield from notices_section(table.findings, table.warnings)
    yield from accepted_section(table.accepted)
    yield from changed_rules_section(table.rule_set)
    yield from unconfirmed_section(table.unconfirmed)
    yield Heading(msg("heading.basis"), 2)
    yield _basis(table)
    yield Paragraph(msg("note.responsibility"), "note")


def _basis(table: ReleaseTable) -> Paragraph:
    return Paragraph(msg("note.release-basis", rules=table.rule_set.name), "note")


def _shortened(table: ReleaseTable) -> dict[str, int]:
    """The numbers of the designer's reasons, by signal."""
    rows = (row for row in table.signals if row.facts.overlap is not None)
    return {row.signal: number for number, row in enumerate(rows, start=1)}


def _reasons(table: ReleaseTable) -> Iterator[Block]:
    numbers = _shortened(table)
    for facts in (row.facts for row in table.signals if row.signal in numbers):
        stated = {"signal": facts.name, "length": facts.overlap, "reason": facts.reason}
        yield Paragraph(msg("form.reason", number=numbers[facts.name], **stated))


def _form(rows: Sequence[ReleaseSpeed], table: ReleaseTable, empty: Cell = None) -> Table:
    numbers = _shortened(table)
    cells = [_cells(row, numbers.get(row.signal)) for row in rows]
    filled = [[empty if cell in (None, ()) else cell for cell in row] for row in cells]
    return Table(_COLUMNS, filled, name=f"from {rows[0].signal}")


def _cells(row: ReleaseSpeed, reason_number: int | None) -> list[Cell]:
    facts, fouling, other, supervised = row.facts, row.fouling, row.other, row.supervised
    onward: Cell = facts.onward_speed
    if facts.onward_at_line_speed:
        onward = "T" if onward is None else msg("form.line-speed", speed=onward)
    distance = None
    if fouling:
        needed = row.overlaps[0].length
        key, length = (
            ("form.beyond", needed) if fouling.distance > needed else ("form.at", fouling.distance)
        )
        distance = msg(key, distance=length, name=fouling.name)
    return [
        row.signal,
        row.release_speed_kmh,
        onward,
        True if row.eoa_advanced else None,
        distance,
        fouling.route_speed if fouling else None,
        other.distance if other else None,
        _object(other) if other else None,
        row.supervised_m,
        _object(supervised) if supervised else None,
        (*row.notes, *([f"{reason_number})"] if reason_number else [])),
    ]


def _object(obstacle: Obstacle) -> Message:
    if obstacle.dynamic_speed is not None:
        return msg("object.dynamic_buffer")
    if obstacle.kind in ("crossing", "buffer_stop"):  # the form does not name these
        return msg(f"object.{obstacle.kind}")
    return msg(f"object.{obstacle.kind}", name=obstacle.name)


def _explanation(table: ReleaseTable) -> Iterator[Block]:
    yield Heading(msg("heading.release-reasons"))
    for row in table.signals:
        facts = row.facts
        yield Heading(msg("heading.signal", name=row.signal, speed=row.release_speed_kmh), 2)
        for key in ("track_length", "platform_end", "fall"):
            if (value := getattr(facts, key)) is not None:
                yield Paragraph(msg(f"fact.{key}", value=value))
        if row.zero_reason:
            yield Paragraph(msg(f"zero.{row.zero_reason}"))
            continue
        for overlap in row.overlaps:
            if len(overlap.step.term.tokens) > 1:
                yield overlap.step
            else:
                yield Paragraph(msg("release.overlap", speed=overlap.speed, length=overlap.length))
        if row.eoa_advanced:
            yield Paragraph(msg("release.advanced", metres=row.advance_m))
        yield _limits(row) if row.limits else Paragraph(msg("release.nothing-behind"))


def _limits(row: ReleaseSpeed) -> Table:
    columns = [Column("behind"), Column("distance", "number", "m")]
    columns += [Column("endangered-speed", "number", "km/h"), Column("allows", "number", "km/h")]
    rows = [
        [
            msg(f"obstacle.{obstacle.kind}", name=obstacle.name),
            obstacle.distance,
            obstacle.route_speed or None,
            limit.speed,
            msg("release.inferred", reason=limit.reason) if limit.inferred else limit.reason,
        ]
        for obstacle, limit in row.limits
    ]
    return Table([*columns, Column("why")], rows).without_empty_columns()
