"""The printable report: the answer, the plan, a sheet to sign for each crossing, and the annex."""

import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime
from functools import cached_property
from typing import TYPE_CHECKING

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.station import Station
from lp_calc.output.drawings.track_plan import TrackPlan, track_plan
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views import table_notes as notes
from lp_calc.output.views.annex import annex
from lp_calc.output.views.crossing_sheet import CrossingSheets
from lp_calc.output.views.crossing_summary import unseen_notes
from lp_calc.output.views.in_print import ShortNames, along_the_line
from lp_calc.output.views.settings import in_line_order, settings_notes, settings_table
from lp_calc.output.views.sheet_arithmetic import routes_of
from lp_calc.output.views.sheet_ssp import ssp_verdict
from lp_calc.output.writers.document import Block, Cell, Figure, Group, Heading, Paragraph
from lp_calc.output.writers.sections import (
    accepted_section,
    as_notes,
    changed_rules_section,
    checksum,
    notices_section,
    title_block,
    unconfirmed_section,
)
from lp_calc.texts import msg

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

_OVERVIEW = (
    table.NUMBER,
    table.CROSSING,
    table.TRACK,
    table.DIRECTION,
    table.ROUTES,
    table.LP,
    table.STRIKE_IN,
    table.STRIKE_IN_TRACK,
    table.INSTALLED,
    table.REMARKS,
)
_MOST_NOTICES_FIRST = 6


class Report:
    """Makes each part on request. What the parts share is worked out once.

    `ssp` is the check of the same design's SSP. With `everything`, the annex derives and draws
    every approach.
    """

    def __init__(
        self, result: Result, *, ssp: "SspCheck | None" = None, everything: bool = False
    ) -> None:
        self._result, self._ssp, self._everything = result, ssp, everything
        self._names = ShortNames(result.design)
        self._settings = {each.crossing: each for each in in_line_order(result)}

    @property
    def crossings(self) -> list[str]:
        """Their full names, in the order of the line."""
        return list(self._settings)

    def blocks(
        self,
        crossings: Collection[str] | None = None,
        *,
        first_pages: bool = True,
        with_annex: bool = True,
    ) -> Iterator[Block]:
        """The sheets and the annex are those of `crossings`, or of all. The first pages are not."""
        chosen = [name for name in self._settings if crossings is None or name in crossings]
        if first_pages:
            yield from self._first_pages()
        yield from (self._sheets.sheet(self._settings[name]) for name in chosen)
        if with_annex:
            yield from self.annex(crossings)

    def annex(self, crossings: Collection[str] | None = None) -> Iterator[Block]:
        rows = [a for a in self._approaches if crossings is None or a.crossing in crossings]
        return annex(self._result, rows, self._names, self._plan, everything=self._everything)

    def _first_pages(self) -> Iterator[Block]:
        result, design = self._result, self._result.design
        yield Heading(msg("heading.crossing-table", name=design.name))
        ssp_file = checksum(msg("field.ssp"), self._ssp.ssp.source) if self._ssp else []
        yield title_block(ssp_file, result.rule_set, design.source, design=design)
        if check := self._ssp:
            yield from ssp_verdict(check)
            result = replace(result, findings=check.findings, warnings=check.warnings)
        yield from _answer(result, list(self._settings.values()), self._names)
        yield from changed_rules_section(result.rule_set)
        rest = list(_overview(result, self._approaches, self._names, self._plan))
        rest += [Heading(msg("heading.track-plan"), 2), *self._plan] if self._plan else []
        basis = [*unconfirmed_section(result.unconfirmed), *notes.closing_notes(result)]
        last = _last_part(rest)
        yield from rest[:last]
        yield Group("kept", [*rest[last:], Group("columns", basis)])

    @cached_property
    def _approaches(self) -> list[Approach]:
        return along_the_line(self._result.design, self._result.approaches)

    @cached_property
    def _plan(self) -> TrackPlan | None:
        layout = self._result.design.layout
        return track_plan(layout, self._result) if isinstance(layout, Station) else None

    @cached_property
    def _sheets(self) -> CrossingSheets:
        return CrossingSheets(self._result, self._ssp, self._names, _today())


def _last_part(blocks: Sequence[Block]) -> int:
    """Where the last drawing or section begins. Without it the small print might fill no page."""
    starts = [i for i, each in enumerate(blocks) if isinstance(each, Heading | Figure)]
    start = max(starts, default=0)
    while start and isinstance(blocks[start - 1], Heading):
        start -= 1
    return start


def _answer(result: Result, settings: Sequence[Settings], names: ShortNames) -> Iterator[Block]:
    """What is wrong, and what to build. Neither may push the other off the first page."""
    notices = notices_section(result.findings, result.warnings)
    few = len(result.findings) + len(result.warnings) <= _MOST_NOTICES_FIRST
    if few:
        yield from notices
    else:
        counts = {"findings": len(result.findings), "warnings": len(result.warnings)}
        yield Paragraph(msg("note.notices-below", **counts), "alert")
    if settings:
        yield Group("columns", (block for each in settings for block in _settings(each, names)))
        yield from as_notes(settings_notes(settings))
    else:
        yield Paragraph(msg("note.no-crossings"))
    if not few:
        yield from notices
    yield from accepted_section(result.accepted)


def _settings(settings: Settings, names: ShortNames) -> Iterator[Block]:
    name, time = settings.crossing, settings.approach_time_s
    yield Heading(msg("heading.settings-of", name=name, time=time), 2)
    rows = settings_table(settings)._replace(short_headings=True)
    shown = rows if rows.rows else Paragraph(msg("note.no-settings"))
    yield from names.blocks([shown], settings.place)


def _overview(
    result: Result, approaches: Sequence[Approach], names: ShortNames, plan: TrackPlan | None
) -> Iterator[Block]:
    # A filter may leave no principal one.
    if shown := [each for each in approaches if table.is_principal(each)] or approaches:
        lengths = table.crossing_table(shown, _OVERVIEW)
        rows = [_row(each, row, names) for each, row in zip(shown, lengths.rows, strict=True)]
        hooks = plan.hooks(shown) if plan else ()
        yield Heading(msg("heading.overview"), 2)
        yield lengths._replace(rows=rows, hooks=hooks).without_empty_columns()
        yield Paragraph(msg("note.overview"), "note")
        if plan:
            yield Paragraph(msg("note.choose-row"), "screen")
    if conditions := [*notes.row_notes(shown), *unseen_notes(result, shown)]:
        yield Heading(msg("heading.conditions"), 2)
        yield from conditions


def _row(approach: Approach, cells: Sequence[Cell], names: ShortNames) -> list[Cell]:
    """Of the overview, with its routes in words. The crossing's name gives the others' place."""
    row = {**dict(zip(_OVERVIEW, cells, strict=True)), table.ROUTES: routes_of(approach)}
    return [
        cell if column == table.CROSSING else names.of(cell, approach.place)
        for column, cell in row.items()
    ]


def _today() -> date:
    """Or the day of SOURCE_DATE_EPOCH, by which a report can be written again byte for byte."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    is_stated = epoch.isdecimal() and len(epoch) <= 10
    return datetime.fromtimestamp(int(epoch), UTC).date() if is_stated else date.today()
