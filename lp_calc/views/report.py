"""The printable report: the answer first, then the plan, each crossing, and the routes."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

from lp_calc.crossing.approach import Approach
from lp_calc.crossing.table import Result
from lp_calc.drawings.speed_diagram import speed_diagram
from lp_calc.drawings.time_diagram import time_diagram
from lp_calc.drawings.track_plan import track_plan
from lp_calc.messages import msg
from lp_calc.model.rules import RuleSet
from lp_calc.model.station import Station
from lp_calc.views import crossing_table as table
from lp_calc.views import explanation
from lp_calc.views import table_notes as notes
from lp_calc.views.crossing_summary import unseen_notes
from lp_calc.views.route_derivation import route_derivations
from lp_calc.views.route_lists import whole_lists
from lp_calc.writing.document import Block, Figure, Heading, Paragraph, Table, TwoColumns
from lp_calc.writing.sections import (
    notices_section,
    title_block,
    unconfirmed_section,
)

_OVERVIEW = (
    table.NUMBER,
    table.CROSSING,
    table.TRACK,
    table.DIRECTION,
    table.ROUTES,
    table.APPROACH_TIME,
    table.LP,
    table.STRIKE_IN,
    table.STRIKE_IN_TRACK,
    table.INSTALLED,
    table.SMALLEST_DELAY,
    table.REMARKS,
)
_MOST_NOTICES_FIRST = 6
_ROUTES_TOGETHER = 50  # a browser is slow to balance longer columns


def report(result: Result, *, everything: bool = False) -> Iterator[Block]:
    """With `everything`, each approach gets a diagram, not just the principal ones."""
    design = result.design
    plan = track_plan(design.layout, result) if isinstance(design.layout, Station) else None

    def lit(rows: Table, approaches: Sequence[Approach]) -> Table:
        hooks = [{"data-way": plan.way(each)} for each in approaches] if plan else []
        return rows.without_empty_columns()._replace(hooks=hooks)

    principal = [each for each in result.approaches if table.is_principal(each)]
    # A filter may leave none of them.
    principal = principal or list(result.approaches)
    yield Heading(msg("heading.crossing-table", name=design.name))
    yield title_block([], result.rule_set, design.source, design=design)
    notices = notices_section(result.findings, result.warnings)
    # Neither a long table nor a long list of notices may push the other off the first page.
    few = len(result.findings) + len(result.warnings) <= _MOST_NOTICES_FIRST
    if few:
        yield from notices
    yield Heading(msg("heading.overview"), 2)
    if not few:
        counts = {"findings": len(result.findings), "warnings": len(result.warnings)}
        yield Paragraph(msg("note.notices-below", **counts), "alert")
    if principal:
        yield lit(table.crossing_table(principal, _OVERVIEW), principal)
    yield Paragraph(msg("note.overview" if principal else "note.no-crossings"), "note")
    if plan and principal:
        yield Paragraph(msg("note.choose-row"), "screen")
    if not few:
        yield from notices
    if conditions := [*notes.row_notes(principal), *unseen_notes(result, principal)]:
        yield Heading(msg("heading.conditions"), 2)
        yield from conditions
    if plan:
        yield Heading(msg("heading.track-plan"), 2)
        yield from plan
    yield TwoColumns([*unconfirmed_section(result.unconfirmed), *notes.closing_notes(result)])
    for approaches in table.by_crossing(result.approaches).values():
        yield explanation.crossing_heading(approaches)
        yield lit(
            table.crossing_table(approaches, table.required_columns(table.CROSSING)), approaches
        )
        if warned := table.with_warning_figures(approaches):
            yield lit(table.warning_table(warned), warned)
        yield from whole_lists(approaches)
        yield TwoColumns(_derivation(approaches, result.rule_set, everything))
    if routes := route_derivations(result.approaches):
        yield Heading(msg("heading.route-derivations"))
        for start in range(0, len(routes), _ROUTES_TOGETHER):
            yield TwoColumns(chain.from_iterable(routes[start : start + _ROUTES_TOGETHER]))


def _derivation(
    approaches: Sequence[Approach], rule_set: RuleSet, everything: bool
) -> Iterator[Block]:
    yield from explanation.crossing_derivation(approaches)
    for direction in dict.fromkeys(each.direction for each in approaches):
        same_way = [each for each in approaches if each.direction == direction]
        yield Heading(msg("heading.time-diagram", direction=msg(f"direction.{direction}")), 2)
        yield Figure(partial(time_diagram, same_way))
    for approach in approaches:
        yield explanation.approach_heading(approach)
        if everything or table.is_principal(approach):
            yield Figure(partial(speed_diagram, approach, approach.run, in_column=True))
        yield from explanation.approach_derivation(approach, rule_set)
