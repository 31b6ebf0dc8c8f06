"""A result narrowed to some of its approaches. Findings and warnings are never filtered out."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from lp_calc.core.notices import InputError, notice, suggestion
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design

_VALUES: dict[str, Callable[[Approach], tuple[str, ...]]] = {
    "crossing": lambda approach: (approach.crossing,),
    "track": lambda approach: (approach.track,) if approach.track else (),
    "direction": lambda approach: (approach.direction,),
    "route": lambda approach: approach.routes,
    "place": lambda approach: (approach.run.crossing.place,) if approach.run.crossing.place else (),
}
_OF_CROSSING = ("crossing", "place")


def with_full_names(filters: Mapping[str, str], design: Design) -> dict[str, str]:
    """Names may be typed as in the file: with `place` Borek, the crossing P1 is `Borek P1`."""
    names, place = design.layout.names, filters.get("place")
    completions: dict[str, Callable[[str, str | None], str]] = {
        "crossing": partial(names.full, "crossing"),
        "track": names.track,
        "route": names.route,
    }
    return {
        key: completions[key](typed, place) if key in completions else typed
        for key, typed in filters.items()
    }


def matches(approach: Approach, filters: Mapping[str, str]) -> bool:
    return all(wanted in _VALUES[key](approach) for key, wanted in filters.items())


def _keeps(settings: Settings, key: str, wanted: str) -> bool:
    """A crossing that only standing trains pass has no approach by which to select it."""
    return key not in _OF_CROSSING or getattr(settings, key) == wanted


def select(result: Result, **filters: str) -> Result:
    """The approaches with the given `crossing`, `track`, `direction`, `route` and `place`."""
    passed = {each.crossing for each in result.approaches}
    for key, wanted in with_full_names(filters, result.design).items():
        kept = tuple(each for each in result.approaches if matches(each, {key: wanted}))
        names = {each.crossing for each in kept}
        settings = tuple(
            each
            for each in result.settings
            if each.crossing in names or (each.crossing not in passed and _keeps(each, key, wanted))
        )
        if not kept and not (settings and key in _OF_CROSSING):
            hint = suggestion(wanted, (v for each in result.approaches for v in _VALUES[key](each)))
            raise InputError(notice("error.nothing-selected", key=key, name=wanted, hint=hint))
        left_out = {*result.left_out, *result.approaches}.difference(kept)
        result = replace(
            result,
            settings=settings,
            approaches=kept,
            selection=(*result.selection, f"{key} {wanted}"),
            left_out=tuple(sorted(left_out, key=lambda each: each.number)),
        )
    return result
