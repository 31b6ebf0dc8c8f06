"""The routes of a row: shortened in tables and headings, and given whole once."""

from collections.abc import Iterable, Iterator

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import run_label
from lp_calc.output.writers.document import Block, Paragraph
from lp_calc.texts import Message, msg

_MOST_CHOICES = 3  # at one signal


def short_route_label(approach: Approach) -> Message:
    return run_label(approach.run, map(_shortened, approach.route_choices))


def whole_lists(approaches: Iterable[Approach]) -> Iterator[Block]:
    rows: dict[tuple[str, ...], list[int]] = {}
    for approach in approaches:
        for choices in approach.route_choices:
            if len(choices) > _MOST_CHOICES:
                rows.setdefault(choices, []).append(approach.number)
    for choices, numbers in rows.items():
        facts = {"short": _shortened(choices), "rows": numbers, "routes": " | ".join(choices)}
        yield Paragraph(msg("note.whole-list", **facts), "note")


def _shortened(choices: tuple[str, ...]) -> str:
    if len(choices) > _MOST_CHOICES:
        return f"{choices[0]} | …(+{len(choices) - 1})"
    return " | ".join(choices)
