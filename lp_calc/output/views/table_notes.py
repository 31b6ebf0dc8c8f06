"""The notes that every output puts below the crossing table."""

from collections.abc import Callable, Container, Iterator, Sequence
from math import inf

from lp_calc.core.notices import first_few
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design
from lp_calc.output.writers.document import Block, Heading, Paragraph, Wording
from lp_calc.texts import Message, msg

_MOST_UNSEEN = 30


def row_notes(shown: Sequence[Approach]) -> Iterator[Block]:
    """The conditions on which the figures of these rows hold."""
    if dependent := [each.number for each in shown if each.depends_on_ssp]:
        yield Paragraph(msg("note.depends-on-ssp", rows=dependent))
    yield from by_rows(shown, lambda each: each.delay_condition)


def by_rows(
    shown: Sequence[Approach], note_of: Callable[[Approach], Message | None]
) -> Iterator[Block]:
    """Each note once, with the numbers of the rows that it is for."""
    notes: dict[Message, list[int]] = {}
    for each in shown:
        if note := note_of(each):
            notes.setdefault(note, []).append(each.number)
    for note, rows in notes.items():
        yield Paragraph(msg("note.for-rows", rows=rows, note=note))


def unseen_ssp_note(result: Result, seen: Container[Approach]) -> Iterator[Block]:
    """Clause 1.7 holds for a row whether or not it is shown."""
    dependent = [each for each in result.depending_on_ssp if each not in seen]
    selected = {each.crossing for each in result.approaches}

    def weightiest_first(each: Approach) -> tuple[bool, float]:
        return each.crossing not in selected, each.lp_m - (each.unsimplified_lp_m or inf)

    worst = sorted(dependent, key=weightiest_first)
    rows = list(map(_unseen_row, sorted(worst[:_MOST_UNSEEN], key=lambda each: each.number)))
    if len(dependent) > len(rows):
        yield Paragraph(msg("note.unseen-ssp-many", count=len(dependent), rows=rows))
    elif rows:
        yield Paragraph(msg("note.unseen-ssp", rows=rows))
    if numbers := [each.number for each in result.delays_depending_on_ssp]:
        listed = first_few(numbers, _MOST_UNSEEN)
        yield Paragraph(msg("note.delays-depend-on-ssp", rows=listed))


def _unseen_row(approach: Approach) -> Message:
    facts = {"number": approach.number, "crossing": approach.crossing, "lp": approach.lp_m}
    if approach.unsimplified_lp_m is None:
        return msg("label.unseen-ssp-unknown", **facts)
    return msg("label.unseen-ssp", length=approach.unsimplified_lp_m, **facts)


def exclusions(result: Result) -> Iterator[Block]:
    if result.selection:
        yield Paragraph(msg("note.selection", filters=[*map(_filter, result.selection)]))
    for route, reason in result.excluded:
        yield Paragraph(msg("note.excluded", route=route, reason=reason))
    yield from shunting_note(result.design)
    yield from (Paragraph(Wording(each)) for each in result.notes)


def shunting_note(design: Design) -> Iterator[Block]:
    if design.layout.shunting_tracks:
        tracks = [msg("label.listed-track", name=each) for each in design.layout.shunting_tracks]
        yield Paragraph(msg("note.shunting-tracks", tracks=tracks))


def closing_notes(result: Result) -> Iterator[Block]:
    yield Heading(msg("heading.basis"), 2)
    yield from exclusions(result)
    yield Paragraph(msg("note.basis", rules=result.rule_set.name), "note")
    yield Paragraph(msg("note.responsibility"), "note")


def _filter(selected: str) -> Message:
    key, _, value = selected.partition(" ")
    named = msg(f"direction.{value}") if key == "direction" else value
    return msg("label.filter", key=msg(f"key.{key}"), value=named)
