"""What a form can name: the keys of the JSON result and of the title block."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from lp_calc.core.exact import METRES_PER_KM, Exact, in_km
from lp_calc.core.notices import Notice
from lp_calc.core.version import __version__
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import route_label
from lp_calc.engine.crossing.settings import Located, PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.rules import Rule
from lp_calc.output.views.result_data import result_data
from lp_calc.output.views.settings import in_line_order, settings_notes
from lp_calc.output.views.table_notes import exclusions, row_notes, unseen_ssp_note
from lp_calc.output.writers.document import Paragraph, Wording, text
from lp_calc.output.writers.sections import rule_values
from lp_calc.texts import Language, Message, msg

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
_OF_A_SIGNAL = ("name", "tn_s", "start_delay_s", "beyond_road")
_KEYS = {"name": "signal"}  # where JSON has another


class RepeatedList(NamedTuple):
    """What a row is repeated for: a crossing's approaches, its points or its signals."""

    names: Sequence[str]  # of the fields
    members: Sequence[Values]

    def member(self, index: int) -> Values:
        """Past the last one, the fields are empty."""
        return self.members[index] if index < len(self.members) else dict.fromkeys(self.names)


Lists: TypeAlias = Mapping[str, RepeatedList]


class CrossingValues(NamedTuple):
    values: Values
    lists: Lists

    @property
    def lengths(self) -> dict[str, int]:
        return {name: len(each.members) for name, each in self.lists.items()}


@dataclass
class FormValues:
    design: Values
    crossings: list[CrossingValues]

    @cached_property
    def lists(self) -> dict[str, str]:
        """Each field that repeats its row, with its list."""
        return {name: key for key, each in self.crossings[0].lists.items() for name in each.names}

    @cached_property
    def names(self) -> list[str]:
        return [*self.design, *self.crossings[0].values, *self.lists]


def fields_of(result: Result) -> FormValues:
    result.require_crossing()
    design, data = result.design, result_data(result)
    grouped: dict[str, list[tuple[Approach, Values]]] = defaultdict(list)
    for approach, values in zip(result.approaches, data["approaches"], strict=True):
        worded = {
            "direction": msg(f"direction.{approach.direction}"),
            "route_label": route_label(approach),
        }
        grouped[approach.crossing].append((approach, values | worded))
    names = [key for key in next(iter(grouped.values()))[0][1] if key not in _OF_A_CROSSING]
    title_block = {
        "project": design.project,
        "author": design.author,
        "checker": design.checker,
        "program": f"lpcalc {__version__}",
        "input": design.source.name,
        "sha256": design.source.sha256,
        "notes": _notes(result),
    }
    crossings = [_crossing(each, grouped[each.crossing], names) for each in in_line_order(result)]
    # Where the result and an approach have a key of one name, the approach's is meant.
    own = {key: data[key] for key in data if key not in (*names, "approaches", "settings")}
    return FormValues({**own, **title_block}, crossings)


def _notes(result: Result) -> list[Paragraph]:
    """What lpcalc's own table has below it. Clause 1.7 covers the rows that a filter left out."""
    rows = result.approaches
    blocks = (*row_notes(rows), *unseen_ssp_note(result, set(rows)), *exclusions(result))
    return [each for each in blocks if isinstance(each, Paragraph)]


def _crossing(
    settings: Settings, rows: list[tuple[Approach, Values]], names: Sequence[str]
) -> CrossingValues:
    """One that only a standing train passes has settings, but no approach."""
    kms = sorted({in_km(each.run.path.chainage_at(each.run.crossing.at)) for each, _ in rows})
    by_user = rows[0][1]["time_terms"] if rows else {}
    values = {
        "crossing": settings.crossing,
        "place": settings.place,
        "approach_time_s": settings.approach_time_s,
        "crossing_km": kms[0] if len(kms) == 1 else kms,
        "time_terms": by_user,
        **{name: by_user.get(user, {}).get(term) for name, (user, term) in TIME_TERMS.items()},
        "settings_notes": list(settings_notes([settings])),
    }
    lists = {
        "approach": RepeatedList(names, [{key: each[key] for key in names} for _, each in rows]),
        "point": _settings("point", settings.points, "delay_s"),
        "required_point": _settings("required_point", settings.required),
        "signal": _settings("signal", settings.signals, *_OF_A_SIGNAL),
    }
    return CrossingValues(values, lists)


def _settings(kind: str, settings: Sequence[Located], *own: str) -> RepeatedList:
    def value(setting: Located, key: str) -> object:
        if key == "direction":
            return msg(f"direction.{setting.direction}")
        return _remarks(setting) if key == "remark" else getattr(setting, _KEYS.get(key, key))

    names = {f"{kind}.{key}": key for key in ("track", "km", "direction", "remark", *own)}
    members = [{name: value(each, key) for name, key in names.items()} for each in settings]
    return RepeatedList(list(names), members)


def _remarks(setting: Located) -> list[Message]:
    remarks = [msg(f"setting.{setting.km_side}-jump")] if setting.km_side else []
    if isinstance(setting, SignalSetting) and setting.beyond_road:
        remarks.append(msg("setting.beyond-road"))
    if isinstance(setting, PointSetting) and setting.delay_s is None:
        remarks.append(msg("setting.never-first"))
    return remarks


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
    if name.endswith(("_km", ".km")) and value is not None:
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
