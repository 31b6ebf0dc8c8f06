"""What a form can name: the keys of the JSON result and of the title block."""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from lp_calc.core.exact import METRES_PER_KM, Exact, in_km
from lp_calc.core.notices import Notice
from lp_calc.core.version import __version__
from lp_calc.crossing.approach import Approach
from lp_calc.crossing.findings import route_label
from lp_calc.crossing.table import Result
from lp_calc.messages import Language, Message, msg
from lp_calc.model.rules import Rule
from lp_calc.views.result_data import result_data
from lp_calc.views.table_notes import exclusions, row_notes, unseen_ssp_note
from lp_calc.writing.document import Paragraph, Wording, text
from lp_calc.writing.sections import rule_values

FIELD = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")
Values: TypeAlias = Mapping[str, Any]
Escape: TypeAlias = Callable[[str], str]

# Every term can be named, also where this design states tL and so has none.
TIME_TERMS = {
    f"time_terms.{user}.{term}": (user, term)
    for user in ("vehicles", "pedestrians")
    for term in ("dp", "ds", "dT", "Vs", "tr", "tv", "tb1", "tb2", "tu", "extra", "tL")
}
# An approach's keys that all approaches to a crossing share, and that can so stand in a heading.
_OF_A_CROSSING = ("crossing", "place", "approach_time_s", "time_terms")


class Crossing(NamedTuple):
    values: Values
    approaches: list[Values]


class Fields(NamedTuple):
    design: Values
    crossings: list[Crossing]

    @property
    def of_a_crossing(self) -> Values:
        return self.crossings[0].values

    @property
    def of_an_approach(self) -> Values:
        return self.crossings[0].approaches[0]

    @property
    def names(self) -> list[str]:
        return [*self.design, *self.of_a_crossing, *self.of_an_approach]


def fields_of(result: Result) -> Fields:
    result.require_crossing()
    design, data = result.design, result_data(result)
    grouped: dict[str, list[tuple[Approach, Values]]] = {}
    for approach, values in zip(result.approaches, data.pop("approaches"), strict=True):
        grouped.setdefault(approach.crossing, []).append((approach, values))
    title_block = {
        "project": design.project,
        "author": design.author,
        "checker": design.checker,
        "program": f"lpcalc {__version__}",
        "input": design.source.name,
        "sha256": design.source.sha256,
        "notes": _notes(result),
    }
    crossings = [_crossing(rows) for rows in grouped.values()]
    # Where the result and an approach have a key of one name, the approach's is meant.
    own = {key: value for key, value in data.items() if key not in crossings[0].approaches[0]}
    return Fields({**own, **title_block}, crossings)


def _notes(result: Result) -> list[Paragraph]:
    """What lpcalc's own table has below it. Clause 1.7 covers the rows that a filter left out."""
    rows = result.approaches
    blocks = (*row_notes(rows), *unseen_ssp_note(result, set(rows)), *exclusions(result))
    return [each for each in blocks if isinstance(each, Paragraph)]


def _crossing(rows: list[tuple[Approach, Values]]) -> Crossing:
    shared = {key: value for key, value in rows[0][1].items() if key in _OF_A_CROSSING}
    runs = [approach.run for approach, _ in rows]
    kms = sorted({in_km(run.path.km_at(run.crossing.at)) for run in runs})
    by_user = shared["time_terms"]
    terms = {name: by_user.get(user, {}).get(term) for name, (user, term) in TIME_TERMS.items()}
    approaches: list[Values] = [
        {
            **values,
            "direction": msg(f"direction.{approach.direction}"),
            "route_label": route_label(approach),
        }
        for approach, values in rows
    ]
    return Crossing(
        {**shared, "crossing_km": kms if kms[1:] else kms[0], **terms},
        [{key: each[key] for key in each if key not in shared} for each in approaches],
    )


def typed_value(content: str, values: Values) -> bool | Exact | None:
    """The number or truth value of a text that is one such field alone."""
    alone = FIELD.fullmatch(content.strip())
    value = values[alone[1]] if alone else None
    return value if isinstance(value, int | Fraction) else None


def as_text(name: str, value: Any, language: Language) -> str:
    if isinstance(value, Paragraph):
        return text(value.text, language)
    if isinstance(value, dict):
        parts = {key: as_text(key, each, language) for key, each in value.items()}
        # A pair such as a signal and its delay explains itself.
        if len(value) == 2 and isinstance(next(iter(value.values())), str):
            return ": ".join(parts.values())
        listed = ", ".join(f"{key} = {part}" for key, part in parts.items())
        return listed and f"({listed})"
    if isinstance(value, list | tuple) and not isinstance(value, Message):
        between = ", " if all(isinstance(each, str) for each in value) else "; "
        between = "\n" if any(isinstance(each, Notice | Paragraph) for each in value) else between
        return between.join(as_text(name, each, language) for each in value)
    if isinstance(value, Notice):
        return text(Wording(value), language)
    if isinstance(value, Rule):
        return text(rule_values([value]), language)
    if name.endswith("_km") and value is not None:
        return text(value * METRES_PER_KM, language, "km")
    return text(value, language)


def filled_runs(
    runs: list[str], values: Values, language: Language, escape: Escape = str
) -> list[str]:
    """A text in runs of different fonts. A value takes the font in which its field begins."""
    letters = list("".join(runs))
    for field in FIELD.finditer("".join(runs)):
        value = escape(as_text(field[1], values[field[1]], language))
        letters[field.start() : field.end()] = [value, *[""] * (len(field[0]) - 1)]
    rest = iter(letters)
    return ["".join(next(rest) for _ in run) for run in runs]
