"""The outputs of the SSP check, of the required SSP and of a decoded telegram."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from lp_calc.core.exact import in_km, up_to_hundredths
from lp_calc.core.notices import first_few
from lp_calc.engine.model.ssp import ALL_ROUTES, DecodedPacket, Reading
from lp_calc.engine.ssp.check import SspCheck
from lp_calc.engine.ssp.required import RequiredSsp
from lp_calc.engine.ssp.stretches import DifferingStretch
from lp_calc.output.drawings.speed_diagram import speed_diagram
from lp_calc.output.views.crossing_table import CROSSING, FROM_KM, SPEED, TO_KM
from lp_calc.output.views.explanation import approach_heading
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.result_data import heading_data
from lp_calc.output.views.table_notes import closing_notes, exclusions
from lp_calc.output.writers.data import plain
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Column,
    Figure,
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
from lp_calc.texts import Message, msg

_ROUTE = Column("route")
_COLUMNS = (
    CROSSING,
    _ROUTE,
    Column("ssp-is"),
    FROM_KM,
    TO_KM,
    Column("profile-speed", "number", "km/h"),
    Column("ssp-speed", "number", "km/h"),
    Column("ssp-lp", "number", "m"),
    Column("missing", "number", "m"),
    Column("missing-time", "number", "s"),
    Column("ssp-row"),
)


def verdict(check: SspCheck, crossing: str | None = None) -> Message:
    """The whole result in one sentence. A `crossing` that no difference touches is told so."""
    if check.agrees and (parts := check.ssp.not_understood):
        return msg("note.ssp-agrees-unless", count=len(check.compared), parts=first_few(parts, 3))
    if check.agrees:
        return msg("note.ssp-agrees", count=len(check.compared))
    if not check.stretches:
        return msg("note.ssp-in-doubt")
    own = [each for each in check.stretches if crossing in (None, *each.crossings)]
    if not own:
        return msg("note.ssp-differs-elsewhere", name=crossing)
    kinds = [kind for kind in ("faster", "uncovered", "slower") if kind in {d.kind for d in own}]
    return msg("note.ssp-differs", how=msg(f"ssp.is-{kinds[0]}"))


def summary(check: SspCheck) -> Iterator[Block]:
    yield Heading(msg("heading.ssp-check", name=check.result.design.name))
    yield from _verdict(check)
    yield from exclusions(check.result)
    yield from findings_line(check.findings)
    yield from unconfirmed_line(check.result.unconfirmed)
    yield Paragraph(msg("note.basis", rules=check.result.rule_set.name), "note")


def workbook(check: SspCheck) -> list[OutputSheet]:
    return [OutputSheet(msg("sheet.ssp-check"), list(_document(check)), "disagreements")]


def report(check: SspCheck) -> Iterator[Block]:
    yield from _document(check)
    for approach, run, ssp, differences, _ in check.compared:
        yield approach_heading(approach)._replace(level=2)
        yield Figure(partial(speed_diagram, approach, run, ssp=ssp, differences=differences))


def check_data(check: SspCheck) -> dict[str, Any]:
    return {
        **heading_data(check.result),
        "agrees": check.agrees,
        "approaches_checked": len(check.compared),
        "tolerance_m": check.tolerance,
        "read": {
            **check.ssp.reading._asdict(),
            "sheet": check.ssp.reading.sheet or None,
            "rows_passed_over": check.rows_passed_over,
        },
        "findings": [*map(_finding_data, check.stretches), *check.other_findings],
        "warnings": check.warnings,
        "accepted": check.result.accepted,
        "unconfirmed": check.result.unconfirmed,
    }


def required_table(required: RequiredSsp) -> Table:
    """In the form that `check-ssp` reads."""
    named = any(row.route != ALL_ROUTES for row in required.rows)
    columns = [_ROUTE, FROM_KM, TO_KM, SPEED._replace(symbol=""), Column("km-section", "number")]
    rows = [[row.route if named else None, *row[1:]] for row in required.rows]
    return Table(columns, rows, name="ssp").without_empty_columns()


def required_workbook(required: RequiredSsp) -> list[OutputSheet]:
    result = required.result
    heading = Heading(msg("heading.required-ssp", name=result.design.name))
    title = title_block([], result.rule_set, result.design.source, design=result.design)
    blocks = [heading, title, *unconfirmed_line(result.unconfirmed), required_table(required)]
    return [OutputSheet("SSP", blocks, "ssp")]


def decoded(packets: Sequence[DecodedPacket]) -> Iterator[Block]:
    for packet in packets:
        yield Heading(msg("heading.packet", direction=msg(f"packet.{packet.direction}")), 2)
        yield Table(
            [Column("distance", "number", "m"), SPEED._replace(symbol="")],
            [[d, msg("packet.end") if speed is None else speed] for d, speed in packet.elements],
        )
        if packet.infill is not None:
            yield Paragraph(msg("packet.infill", group=packet.infill))
    yield Paragraph(msg("note.decoded"), "note")


def decoded_data(packets: Sequence[DecodedPacket]) -> dict[str, Any]:
    return {
        "profiles": [
            {
                "direction": packet.direction,
                "infill_group": packet.infill,
                "elements": [{"distance_m": d, "speed_kmh": speed} for d, speed in packet.elements],
            }
            for packet in packets
        ]
    }


def _document(check: SspCheck) -> Iterator[Block]:
    result = check.result
    yield Heading(msg("heading.ssp-check", name=result.design.name))
    yield title_block(
        [], result.rule_set, result.design.source, check.ssp.source, design=result.design
    )
    yield from _verdict(check)
    yield from notices_section(check.findings, check.warnings)
    yield from accepted_section(result.accepted)
    yield from changed_rules_section(result.rule_set)
    yield from unconfirmed_section(result.unconfirmed)
    yield from closing_notes(result)


def _verdict(check: SspCheck) -> Iterator[Block]:
    yield Paragraph(verdict(check))
    if check.stretches:
        rows = [_row(each) for each in check.stretches]
        unsafe = frozenset(i for i, each in enumerate(check.stretches) if each.shortfall)
        table = Table(_COLUMNS, rows, unsafe, "disagreements").without_empty_columns()
        yield from ShortNames(check.result.design).blocks([table])
    if check.tolerance:
        yield Paragraph(msg("note.tolerance", metres=check.tolerance))
    yield from (Paragraph(line, "note") for line in _what_was_read(check.ssp.reading))
    if check.rows_passed_over:
        yield Paragraph(msg("read.rows-passed-over", count=check.rows_passed_over), "note")


def _what_was_read(reading: Reading) -> Iterator[Message]:
    def quoted(names: Sequence[str]) -> list[Message]:
        return [msg("read.name", name=name) for name in names]

    if reading.sheet:
        yield msg("read.sheet", name=quoted([reading.sheet]))
    if reading.telegrams:
        yield msg("read.telegrams", count=reading.telegrams)
    else:
        yield msg("read.rows", count=reading.rows, names=quoted(reading.speed_columns))
    if reading.columns_passed_over:
        yield msg("read.columns-passed-over", names=quoted(reading.columns_passed_over))
    if reading.sheets_passed_over:
        yield msg("read.sheets-passed-over", names=quoted(reading.sheets_passed_over))


def _row(each: DifferingStretch) -> list[Cell]:
    missing: list[Cell] = [None, None, None]
    if short := each.shortfall:
        lengths: list[Cell] = [short.lp, short.metres]
        if short.at_least:
            lengths = [f"≥ {length}" for length in lengths]
        missing = [*lengths, up_to_hundredths(short.seconds)]
    ours = each.profile_speeds
    return [
        tuple(each.named_crossings),
        tuple(each.named_routes),
        msg(f"ssp.{each.kind}"),
        *each.kms,
        ours[0] if len(ours) == 1 else tuple(ours),
        each.ssp_speed,
        *missing,
        tuple(first_few([where.cell if where.sheet else where.line for where in each.origins], 8))
        or None,
    ]


def _finding_data(each: DifferingStretch) -> dict[str, Any]:
    """`crossing`, `route` and `profile_speed_kmh` are the first of several."""
    short, (start, end) = each.shortfall, each.kms
    return {
        **plain(each.notice),
        "crossing": each.crossings[0],
        "route": each.routes[0] or None,
        "from_km": in_km(start),
        "to_km": in_km(end),
        "profile_speed_kmh": each.profile_speeds[0],
        "ssp_speed_kmh": each.ssp_speed,
        "ssp_lp_m": short.lp if short else None,
        "missing_m": short.metres if short else None,
        "missing_s": up_to_hundredths(short.seconds) if short else None,
        "at_least": short.at_least if short else None,
        "crossings": each.crossings,
        "routes": [route or None for route in each.routes],
        "approaches": each.approaches,
        "lines": [where.line for where in each.origins],
        "must_change": each.cure,
    }
