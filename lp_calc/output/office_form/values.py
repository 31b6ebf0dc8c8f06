"""The value of each field, for one result."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from lp_calc.core.exact import in_km
from lp_calc.core.version import __version__
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import route_label
from lp_calc.engine.crossing.passing import passings
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.inputs import FILE, Input
from lp_calc.output.office_form import field_names as names
from lp_calc.output.office_form.fields import Values, field_name
from lp_calc.output.views.crossing_table import by_crossing
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.result_data import approach_data, heading_data
from lp_calc.output.views.settings import (
    conditions_of,
    in_line_order,
    item_label,
    items_of,
    routes_cell,
    settings_notes,
    shared_rows,
)
from lp_calc.output.views.sheet_arithmetic import routes_of
from lp_calc.output.views.sheet_scope import SheetScope
from lp_calc.output.views.sheet_ssp import ssp_statement, ssp_verdict
from lp_calc.output.views.table_notes import exclusions, row_notes, unseen_ssp_note
from lp_calc.output.writers.document import Paragraph
from lp_calc.output.writers.sections import changed_rules
from lp_calc.texts import msg

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

_WORDED = {"item", "route_wording"}  # for people alone, so they drop the place
_TIMES = ("delay_s", "tn_s", "start_delay_s")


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
    own_of_crossings: set[str]  # the names, also of a crossing that a filter left out

    @cached_property
    def lists(self) -> dict[str, str]:
        """Each field that repeats its row, with its list."""
        return {name: key for key, each in self.crossings[0].lists.items() for name in each.names}

    @cached_property
    def names(self) -> list[str]:
        of_crossing = [*names.OF_CROSSING, *names.TIME_TERMS, *sorted(self.own_of_crossings)]
        return [*self.design, *of_crossing, *self.lists]

    @cached_property
    def same_for_all(self) -> set[str]:
        """The fields that do not repeat their sheet."""
        return self.design.keys() - self.own_of_crossings


def values_of(result: Result, ssp: "SspCheck | None" = None) -> FormValues:
    result.require_crossing()
    design, rows = result.design, by_crossing(result.approaches)
    every_row = by_crossing((*result.approaches, *result.left_out))
    scope, stated = SheetScope(design), {each.name: each for each, _ in design.layout.crossings()}
    general = _own(item for item in design.inputs if item.kind == FILE)
    typed = {item.name: _own([item]) for item in design.inputs if item.kind == "crossing"}
    crossings, short_names = [], ShortNames(design)
    for settings in in_line_order(result):
        name = settings.crossing
        crossing, approaches = stated[name], every_row.get(name, [])
        # A crossing's own value takes the place of the design's, unless its cell is empty.
        own = {key: value for key, value in typed.get(name, {}).items() if value != ""}
        values = {
            **_of_crossing(settings, rows.get(name, [])),
            "width_m": crossing.width,
            "slowest_speed_kmh": crossing.slowest_speed,
            "train_length_m": crossing.train_length,
            "scope": [*scope.of(settings, approaches), *ssp_statement(settings, approaches, ssp)],
        }
        crossings.append(
            CrossingValues(values | own, _lists(settings, rows.get(name, []), short_names))
        )
    of_crossings = {name for each in typed.values() for name in each}
    return FormValues({**_of_design(result, ssp), **general}, crossings, of_crossings)


def _own(items: Iterable[Input]) -> dict[str, object]:
    return {field_name(names.OWN + key): value for item in items for key, value in item.own.items()}


def _of_design(result: Result, ssp: "SspCheck | None") -> Values:
    design, rule_set = result.design, result.rule_set
    told = replace(result, findings=ssp.findings, warnings=ssp.warnings) if ssp else result
    stated = ("project", "stage", "object_number", "revision", "author", "checker")
    return {
        **heading_data(result),
        **{key: getattr(design, key) for key in stated},
        **{key: getattr(told, key) for key in ("findings", "warnings", "accepted", "unconfirmed")},
        "program": f"lpcalc {__version__}",
        "input": design.source.name,
        "sha256": design.source.sha256,
        "rules_files": [{"name": each.name, "sha256": each.sha256} for each in rule_set.sources],
        "changed_rules": list(map(Paragraph, changed_rules(rule_set))),
        "notes": _notes(result),
        "excluded": [{"route": route, "reason": reason} for route, reason in result.excluded],
        "ssp": list(ssp_verdict(ssp)) if ssp else msg("form.ssp-unchecked"),
        "ssp_input": ssp.ssp.source.name if ssp else None,
        "ssp_sha256": ssp.ssp.source.sha256 if ssp else None,
    }


def _notes(result: Result) -> list[Paragraph]:
    """What lpcalc's own table has below it. Clause 1.7 covers the rows that a filter left out."""
    rows = result.approaches
    blocks = (*row_notes(rows), *unseen_ssp_note(result, set(rows)), *exclusions(result))
    return [each for each in blocks if isinstance(each, Paragraph)]


def _of_crossing(settings: Settings, rows: Sequence[Approach]) -> Values:
    """One that only a standing train passes has settings, but no approach."""
    kms = sorted({in_km(each.run.path.chainage_at(each.run.crossing.at)) for each in rows})
    by_user = rows[0].time_terms if rows else {}
    return {
        "crossing": settings.crossing,
        "place": settings.place,
        "approach_time_s": settings.approach_time_s,
        "crossing_km": kms[0] if len(kms) == 1 else kms,
        "time_terms": by_user,
        **{key: by_user.get(user, {}).get(term) for key, (user, term) in names.TIME_TERMS.items()},
        "settings_notes": list(settings_notes([settings])),
    }


def _lists(settings: Settings, rows: Sequence[Approach], short_names: ShortNames) -> Lists:
    def shortened(member: Values) -> Values:
        worded = member.keys() & _WORDED
        return {**member, **{key: short_names.of(member[key], settings.place) for key in worded}}

    members: dict[str, Iterable[Values]] = {
        "setting": (shortened(row) for item in items_of(settings) for row in _with_routes(item)),
        "point": map(_setting, settings.points),
        "proposed_point": map(_setting, settings.proposed),
        "signal": map(_setting, settings.signals),
        "required_point": map(_setting, settings.required),
    }
    approaches = map(shortened, _approaches(settings, rows))
    lists = {"approach": _listed("", names.OF_APPROACH, approaches)}
    for kind, keys in names.OF_SETTINGS.items():
        lists[kind] = _listed(f"{kind}.", keys, members[kind])
    return lists


def _listed(prefix: str, keys: Sequence[str], members: Iterable[Values]) -> RepeatedList:
    rows = [{prefix + key: each[key] for key in keys} for each in members]
    return RepeatedList([prefix + key for key in keys], rows)


def _approaches(settings: Settings, rows: Sequence[Approach]) -> Iterator[Values]:
    for approach, passing in zip(rows, passings(settings, rows), strict=True):
        yield {
            **approach_data(approach),
            **passing._asdict(),
            "direction": msg(f"direction.{approach.direction}"),
            "route_label": route_label(approach),
            "route_wording": routes_of(approach),
        }


def _setting(item: PointSetting | SignalSetting) -> Values:
    figures = (*_TIMES, "lp_m", "actual_m", "beyond_road")
    return {
        **{key: getattr(item, key, None) for key in figures},
        "item": item_label(item),
        "name": getattr(item, "signal", None),
        "track": item.track,
        "km": item.km,
        "direction": msg(f"direction.{item.direction}"),
        "remark": list(conditions_of(item)),
        "active_routes": getattr(item, "routes", ()),
        "route_wording": None,
        "fixed": True,
    }


def _with_routes(item: PointSetting | SignalSetting) -> Iterator[Values]:
    """The fixed setting, and then its routes unless they all agree with it."""
    fixed, groups = _setting(item), shared_rows(item.by_route)
    if len(groups) < 2:
        yield fixed
        return
    yield {**fixed, "route_wording": msg("setting.fixed")}
    for group in groups:
        times = {key: getattr(group[0], key) for key in _TIMES}
        of_all = dict.fromkeys(("lp_m", "actual_m", "remark"))
        yield {**fixed, **of_all, **times, "route_wording": routes_cell(group), "fixed": False}
