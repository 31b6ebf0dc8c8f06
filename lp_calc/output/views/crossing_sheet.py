"""One sheet for each crossing, which a checker can verify and sign with nothing else at hand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import partial
from itertools import chain, groupby

from lp_calc.core.exact import Chainage
from lp_calc.core.notices import Notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.approach_time import ApproachTime, approach_time
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.inputs import Input
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.rules import RuleReader
from lp_calc.output.drawings.sheet_diagram import sheet_diagram
from lp_calc.output.views.crossing_inputs import CrossingInputs
from lp_calc.output.views.crossing_table import by_crossing, is_principal
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.input_table import input_list, places_of
from lp_calc.output.views.settings import settings_notes, settings_table
from lp_calc.output.views.table_notes import row_notes
from lp_calc.output.views.worked_tables import lp_table, time_table
from lp_calc.output.writers.document import (
    Block,
    Fields,
    Figure,
    Group,
    Heading,
    Paragraph,
    Wording,
)
from lp_calc.output.writers.sections import (
    accepted_section,
    as_notes,
    provenance,
    rule_values,
    signatories,
    source_of,
)
from lp_calc.texts import msg

# Beyond these, the inputs and the settings each stand in two lists, side by side.
_MOST_LINES = 22  # of inputs and notices
_MOST_SETTINGS = 5


class CrossingSheets:
    """A filter chooses among the crossings, but leaves nothing out of a sheet."""

    def __init__(self, result: Result, names: ShortNames, day: date) -> None:
        self._result, self._names, self._day = result, names, day
        self._inputs = CrossingInputs(result.design)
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

    def sheet(self, settings: Settings) -> Group:
        return Group("sheet", self._blocks(settings))

    def _blocks(self, settings: Settings) -> Iterator[Block]:
        name, design = settings.crossing, self._result.design
        approaches, (time, reader) = self._approaches.get(name, []), self._times[name]
        inputs = self._inputs.of(name, approaches, [each.signal for each in settings.signals])
        # As fractions, a Czech list of them is not parted by commas.
        kms = tuple(map(Fraction, sorted(self._kms[name])))
        yield Heading(msg("sheet.heading", name=name, km=kms, time=time.seconds))
        yield self._title_block()
        if time.by_user:  # one that is stated stands among the inputs
            yield Paragraph(msg("explain.time-derived", time=time.seconds))
            yield time_table(time)
        findings, warnings, accepted = self._notices(name, inputs)
        yield from (Paragraph(Wording(each), "alert") for each in findings)
        yield from self._warnings(warnings)
        lines = len(inputs) + 2 * (len(findings) + len(warnings) + len(accepted))
        checked = chain(
            _settings(settings, approaches),
            self._directions(approaches),
            [Heading(msg("heading.inputs"), 2)],
            input_list(inputs, crowded=lines > _MOST_LINES),
        )
        yield from self._names.blocks(checked, settings.place)
        yield from self._unconfirmed(reader)
        yield from accepted_section(accepted, 3)
        # It names the crossing, in case the signatures fall on a second page.
        yield Paragraph(msg("sheet.basis", name=name), "note")
        signed = [(msg("field.signed", role=role), person) for role, person in signatories(design)]
        yield Fields(signed, "signatures")

    def _title_block(self) -> Fields:
        design, day = self._result.design, self._day
        written = msg("label.date", year=day.year, month=f"{day:%m}", day=f"{day:%d}")
        return Fields(
            [
                *([(msg("field.project"), design.project)] if design.project else []),
                (msg("field.name"), design.name),
                (msg("field.calculated"), written),
                *provenance(self._result.rule_set, design.source),
            ]
        )

    def _notices(self, crossing: str, inputs: Sequence[Input]) -> Iterator[list[Notice]]:
        """The findings, the warnings and the accepted ones about it, or about one of its inputs."""
        lines = {(where.sheet, where.line) for item in inputs for where in places_of(item)}

        def concerns(notice: Notice) -> bool:
            if notice.crossing:
                return notice.crossing == crossing
            return notice.where is not None and (notice.where.sheet, notice.where.line) in lines

        result = self._result
        yield [each for each in result.findings if not each.crossing or concerns(each)]
        yield from ([*filter(concerns, each)] for each in (result.warnings, result.accepted))

    def _warnings(self, own: Sequence[Notice]) -> Iterator[Block]:
        """One about the layout may mean that an item is missing from this sheet, so all count."""
        others = sum(not each.crossing for each in self._result.warnings)
        others -= sum(not each.crossing for each in own)
        if own or others:
            yield Heading(msg("heading.warnings"), 3)
            yield from (Paragraph(Wording(each)) for each in own)
        if others:
            yield Paragraph(msg("sheet.other-warnings", count=others))

    def _directions(self, approaches: Sequence[Approach]) -> Iterator[Block]:
        for drawn in drawn_on_sheet(approaches):
            direction = msg(f"direction.{drawn.direction}")
            short = partial(self._names.of, place=drawn.run.crossing.place)
            yield Heading(msg("sheet.direction", direction=direction, number=drawn.number), 2)
            yield Figure(partial(sheet_diagram, drawn, short=short))
            yield lp_table(
                [a for a in approaches if a.direction == drawn.direction and is_principal(a)]
            )
        if approaches:
            yield Paragraph(msg("sheet.drawings"), "note")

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


def _settings(settings: Settings, approaches: Sequence[Approach]) -> Iterator[Block]:
    notes = as_notes(chain(row_notes(approaches), settings_notes([settings])))
    yield Heading(msg("sheet.settings-heading"), 2)
    points = len(settings.points) + len(settings.required)
    if points and settings.signals and points + len(settings.signals) > _MOST_SETTINGS:
        parts = replace(settings, signals=()), replace(settings, points=(), required=())
        left, right = (settings_table(part)._replace(narrow=True) for part in parts)
        yield Group("beside", [Group("stacked", [left, *notes]), right])
    else:
        yield settings_table(settings)
        yield from notes
