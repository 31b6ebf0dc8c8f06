"""The printable report: the tables, the findings, and each approach's diagram and derivation."""

from collections.abc import Iterator
from functools import partial

from lp_calc.crossing.table import Result
from lp_calc.messages import msg
from lp_calc.model.station import Station
from lp_calc.views.crossing_table import by_crossing, closing_notes, for_one_crossing
from lp_calc.views.crossing_workbook import crossing_place
from lp_calc.views.explanation import approach_heading, derivation, time_derivation
from lp_calc.views.speed_diagram import speed_diagram
from lp_calc.views.track_plan import track_plan
from lp_calc.writing.document import Block, Figure, Heading, Paragraph, TwoColumns
from lp_calc.writing.sections import notices_section, title_block, unconfirmed_section


def report(result: Result) -> Iterator[Block]:
    design = result.design
    yield Heading(msg("heading.crossing-table", name=design.name))
    yield title_block([], result.rule_set, design.source)
    if isinstance(design.layout, Station):
        yield Heading(msg("heading.track-plan"), 2)
        yield from track_plan(design.layout, result)
        yield Paragraph(msg("note.track-plan"), "note")
    crossings = by_crossing(result)
    for name, approaches in crossings.items():
        yield Heading(msg("heading.crossing", name=name, km=crossing_place(approaches)), 2)
        yield for_one_crossing(approaches).without_empty_columns()
    yield from notices_section(result.findings, result.warnings)
    yield from unconfirmed_section(result.unconfirmed)
    yield from closing_notes(result)
    for approach in result.approaches:
        yield approach_heading(approach)
        yield Figure(partial(speed_diagram, approach, approach.run))
        yield TwoColumns([*time_derivation(approach.run.time), *derivation(approach, result)])
