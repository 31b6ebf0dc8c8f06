"""The outputs of the reversal check."""

from collections.abc import Iterator
from typing import Any

from lp_calc.core.notices import first_few
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.output.writers.sections import findings_line
from lp_calc.reversal.check import Moment, ReversalCheck, conditions_text
from lp_calc.texts import Message, msg


def summary(check: ReversalCheck) -> Iterator[Block]:
    place, outcome = check.place, check.outcome
    yield Heading(msg("heading.reversal", name=check.move.name))
    facts = {"signal": check.move.signal, "reason": place.reason}
    if place.clause:
        yield Paragraph(msg("reversal.qualifies", clause=place.clause, **facts))
    else:
        yield Paragraph(msg("reversal.does-not-qualify", **facts))
    columns = [Column("number", "number"), Column("clock"), Column("event"), Column("state")]
    columns.append(Column("remarks"))
    rows = [_row(moment) for moment in check.timeline]
    reached = frozenset(
        index
        for index, each in enumerate(check.timeline)
        if each.number in (each.first_phase_at, each.permitted_from)
    )
    yield Table(columns, rows, reached).without_empty_columns()
    if check.log_in_doubt:
        yield Paragraph(msg("reversal.log-in-doubt"))
    elif outcome.permitted_from:
        phases = {"first": outcome.first_phase_at, "second": outcome.permitted_from}
        yield Paragraph(msg("reversal.permitted", **phases))
        unread = (each for each in check.warnings if each.code == "not-read")
        if parts := [dict(each.message.arguments)["part"] for each in unread]:
            yield Paragraph(msg("reversal.provided", parts=first_few(parts, 3)))
    else:
        yield Paragraph(msg("reversal.not-permitted", number=outcome.number))
        yield from (Paragraph(each) for each in conditions_text(outcome.missing))
    yield from findings_line(check.findings)
    yield Paragraph(msg("note.reversal-basis"), "note")


def check_data(check: ReversalCheck) -> dict[str, Any]:
    place, outcome = check.place, check.outcome
    return {
        "format": 1,
        "name": check.move.name,
        "place": {"qualifies": bool(place.clause), "clause": place.clause, "reason": place.reason},
        "first_phase_at": outcome.first_phase_at,
        "permitted_from": outcome.permitted_from,
        "missing": outcome.missing,
        "log_in_doubt": check.log_in_doubt,
        "timeline": [
            {
                "number": each.number,
                "time": each.event.time,
                "event": each.event.kind,
                "name": each.event.name,
                "phases_complete": each.phase,
                "missing": each.missing,
                "loss_of_shunt": each.loss_of_shunt,
            }
            for each in check.timeline
        ],
        "findings": check.findings,
        "warnings": check.warnings,
        "unconfirmed": [],
    }


def _row(moment: Moment) -> list[Cell]:
    event = moment.event
    return [
        moment.number,
        event.time,
        msg(f"event.{event.kind}", name=event.name),
        tuple(_state(moment)),
        event.remark,
    ]


def _state(moment: Moment) -> Iterator[Message]:
    if moment.loss_of_shunt:
        yield msg("state.loss-of-shunt")
    if moment.number == moment.first_phase_at:
        yield msg("state.first-phase")
    if moment.number == moment.permitted_from:
        yield msg("state.second-phase")
    if moment.permitted_from:
        yield msg("state.permitted")
    elif moment.missing:
        yield msg("state.missing", keys=moment.missing)
    else:
        yield msg("state.in-doubt")
