"""One sheet for each crossing, which a checker can verify and sign with nothing else at hand.

So it names no row by its number: those stand only in the annex.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import partial
from itertools import chain, groupby
from typing import TYPE_CHECKING, TypeVar

from lp_calc.core.exact import Chainage
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.approach_time import ApproachTime, approach_time
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.rules import RuleReader
from lp_calc.output.drawings.sheet_diagram import sheet_diagram, sheet_legend
from lp_calc.output.views.crossing_inputs import CrossingInputs
from lp_calc.output.views.crossing_table import by_crossing
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.input_table import input_table
from lp_calc.output.views.settings import items_of, settings_notes, settings_table, shared_rows
from lp_calc.output.views.sheet_arithmetic import arithmetic_table
from lp_calc.output.views.sheet_notices import sheet_notices
from lp_calc.output.views.sheet_scope import SheetScope
from lp_calc.output.views.sheet_ssp import ssp_statement
from lp_calc.output.views.worked_tables import time_table
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Fields,
    Figure,
    Heading,
    Paragraph,
    SignedSheet,
    Table,
)
from lp_calc.output.writers.sections import (
    changed_rules_section,
    checksum,
    project_fields,
    provenance,
    rule_values,
    signatories,
    source_of,
)
from lp_calc.texts import Message, msg

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

T = TypeVar("T", PointSetting, SignalSetting)


class CrossingSheets:
    """A filter chooses among the crossings, but leaves nothing out of a sheet."""

    def __init__(
        self, result: Result, ssp: "SspCheck | None", names: ShortNames, day: date
    ) -> None:
        self._result, self._ssp, self._names = result, ssp, names
        self._title, self._running_title = _titles(result, ssp, day)
        self._inputs, self._scope = CrossingInputs(result.design), SheetScope(result.design)
        rows = sorted((*result.approaches, *result.left_out), key=lambda each: each.number)
        self._approaches = by_crossing(rows)
        self._kms: dict[str, set[Chainage]] = {}
        self._times: dict[str, tuple[ApproachTime, RuleReader]] = {}
        # From the layout, since one that only a standing train passes has no approach.
        for crossing, km in result.design.layout.crossings():
            self._kms.setdefault(crossing.name, set()).add(km)
            if crossing.name not in self._times:
                reader = RuleReader(result.rule_set)
                self._times[crossing.name] = approach_time(crossing.timing, reader), reader
        self._road_rules = {r for _, reader in self._times.values() for r in reader.unconfirmed}

    def sheet(self, settings: Settings) -> SignedSheet:
        name = settings.crossing
        # As fractions, a Czech list of them is not parted by commas.
        kms = tuple(map(Fraction, sorted(self._kms[name])))
        heading = msg("sheet.heading", name=name, km=kms, time=settings.approach_time_s)
        return SignedSheet(heading, self._title, self._running_title, list(self._body(settings)))

    def _body(self, settings: Settings) -> Iterator[Block]:
        name, result = settings.crossing, self._result
        approaches, (time, reader) = self._approaches.get(name, []), self._times[name]
        inputs = self._inputs.of(settings, approaches)
        shortened = partial(self._names.blocks, place=settings.place)
        yield from shortened(self._scope.of(settings, approaches))
        yield from ssp_statement(settings, approaches, self._ssp)
        yield from sheet_notices(result, self._ssp, name, inputs)
        yield from changed_rules_section(result.rule_set, 3)
        yield from shortened(
            chain(
                _settings(settings),
                _approach_time(time),
                self._directions(settings, approaches),
                [Heading(msg("heading.inputs"), 2), input_table(inputs)],
            )
        )
        yield from self._unconfirmed(reader)
        yield Paragraph(msg("sheet.basis"), "note")
        signers = signatories(result.design)
        yield Fields([(msg("field.signed", role=role), who) for role, who in signers], "signatures")

    def _directions(self, settings: Settings, approaches: Sequence[Approach]) -> Iterator[Block]:
        short = partial(self._names.of, place=settings.place)
        drawn = drawn_on_sheet(approaches)
        for direction in SIGNS:
            table = arithmetic_table(settings, approaches, direction)
            if table.rows:
                yield Heading(msg(f"sheet.heading-{direction}"), 2)
                for approach in (each for each in drawn if each.direction == direction):
                    yield Figure(partial(sheet_diagram, approach, short=short))
                yield table
        if drawn:
            yield Figure(partial(sheet_legend, drawn), is_legend=True)
            yield Paragraph(msg("sheet.how-to-read"), "note")

    def _unconfirmed(self, for_time: RuleReader) -> Iterator[Block]:
        """Without those that only another crossing's tL takes."""
        foreign = self._road_rules.difference(for_time.unconfirmed)
        own = (rule for rule in self._result.unconfirmed if rule not in foreign)
        for source, rules in groupby(own, key=source_of):
            values = rule_values(rules)
            yield Paragraph(msg("sheet.unconfirmed", values=values, source=source), "note")


def drawn_on_sheet(approaches: Sequence[Approach]) -> list[Approach]:
    """For each direction, the one with the longest Lp."""
    ways = ([each for each in approaches if each.direction == way] for way in SIGNS)
    return [max(same_way, key=lambda each: each.lp_m) for same_way in ways if same_way]


def _fixed_table(settings: Settings) -> Table:
    def fixed(items: Sequence[T]) -> tuple[T, ...]:
        return tuple(replace(each, by_route=()) for each in items)

    points, proposed = fixed(settings.points), fixed(settings.proposed)
    signals = fixed(settings.signals)
    return settings_table(replace(settings, points=points, proposed=proposed, signals=signals))


def _titles(result: Result, ssp: "SspCheck | None", day: date) -> tuple[list[Fields], list[Fields]]:
    """The title block's rows, and those that tell whose a further page is."""
    design = result.design
    written = msg("label.date", year=day.year, month=f"{day:%m}", day=f"{day:%d}")
    dated: list[tuple[Message, Cell]] = [
        (msg("field.name"), design.name),
        (msg("field.calculated"), written),
    ]
    files = [
        checksum(msg("field.input"), design.source),
        *(checksum(msg("field.rules-file"), each) for each in result.rule_set.sources),
        *([checksum(msg("field.ssp"), ssp.ssp.source)] if ssp else []),
    ]
    rows = [project_fields(design), [*dated, *provenance(result.rule_set)], *files]
    return [Fields(row) for row in rows if row], [Fields(dated), Fields(files[0])]


def _approach_time(time: ApproachTime) -> Iterator[Block]:
    """One that is stated stands among the inputs."""
    if time.by_user:
        yield Heading(msg("heading.approach-time"), 2)
        yield time_table(time)
        yield Paragraph(msg("explain.time-derived", time=time.seconds), "note")


def _settings(settings: Settings) -> Iterator[Block]:
    """The fixed ones. Those by route stand with their arithmetic."""
    items = items_of(settings)
    yield Heading(msg("sheet.settings-heading"), 2)
    yield _fixed_table(settings) if items else Paragraph(msg("note.no-settings"))
    if any(len(shared_rows(each.by_route)) > 1 for each in items):
        yield Paragraph(msg("sheet.by-route"), "note")
    notes = (each for each in settings_notes([settings]) if isinstance(each, Paragraph))
    for note in (each for each in notes if each.text != msg("note.by-route")):
        yield note if note.style == "alert" else Paragraph(note.text, "note")
    timers = (each for each in items if isinstance(each, PointSetting))
    if any(route.calling_on for each in timers for route in each.by_route):
        yield Paragraph(msg("remark.calling-on-delay"), "note")
