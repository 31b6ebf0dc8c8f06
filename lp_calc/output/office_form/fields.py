"""A field in a cell's text, such as `{{lp_m}}`, and what it becomes."""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from lp_calc.core.exact import METRES_PER_KM, Exact
from lp_calc.core.notices import Notice
from lp_calc.engine.model.rules import Rule
from lp_calc.output.office_form.field_names import OWN
from lp_calc.output.writers.document import Paragraph, Series, Wording, text
from lp_calc.output.writers.sections import rule_values
from lp_calc.reading.parsing.text import plain
from lp_calc.texts import Language, Message, number

FIELD = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")
Values: TypeAlias = Mapping[str, Any]
Escape: TypeAlias = Callable[[str], str]


def field_name(typed: str) -> str:
    """An own value is found as a heading is: `own.Doba zvonění` is `own.doba_zvoneni`."""
    return OWN + plain(typed.removeprefix(OWN)) if typed.startswith(OWN) else typed


def typed_value(content: str, values: Values) -> bool | Exact | None:
    """The number or truth value of a text that is one such field alone."""
    alone = FIELD.fullmatch(content.strip())
    value = values.get(field_name(alone[1])) if alone else None
    return value if isinstance(value, int | Fraction) else None


def as_text(name: str, value: Any, language: Language) -> str:
    if name.startswith(OWN):  # lpcalc knows nothing of its unit
        return (
            number(value, language, most=9)
            if isinstance(value, Fraction)
            else text(value, language)
        )
    if isinstance(value, Paragraph):
        return text(value.text, language)
    if isinstance(value, dict):
        parts = {key: as_text(key, each, language) for key, each in value.items()}
        # A pair such as a signal and its delay explains itself.
        if len(value) == 2 and isinstance(next(iter(value.values())), str):
            return ": ".join(parts.values())
        listed = ", ".join(f"{key} = {part}" for key, part in parts.items())
        return listed and f"({listed})"
    if isinstance(value, list | tuple) and not isinstance(value, Message | Series):
        between = ", " if all(isinstance(each, str) for each in value) else "; "
        between = "\n" if any(isinstance(each, Notice | Paragraph) for each in value) else between
        return between.join(as_text(name, each, language) for each in value)
    if isinstance(value, Notice):
        return text(Wording(value), language)
    if isinstance(value, Rule):
        return text(rule_values([value]), language)
    if name.endswith(("_km", ".km")) and value is not None:
        return text(value * METRES_PER_KM, language, "km")
    return text(value, language)


def filled_runs(
    runs: list[str], values: Values, language: Language, escape: Escape = str
) -> list[str]:
    """A text in runs of different fonts. A value takes the font in which its field begins."""
    letters = list("".join(runs))
    for field in FIELD.finditer("".join(runs)):
        name = field_name(field[1])
        value = escape(as_text(name, values.get(name), language))
        letters[field.start() : field.end()] = [value, *[""] * (len(field[0]) - 1)]
    rest = iter(letters)
    return ["".join(next(rest) for _ in run) for run in runs]
