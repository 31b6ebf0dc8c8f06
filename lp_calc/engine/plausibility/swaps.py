"""A switch whose joint and fouling point are swapped shows as the fault of some other item.

So where something is wrong near a switch, the station is built again with that switch turned.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import TypeAlias

from lp_calc.core.notices import InputError, Log, Notice, Where, notice
from lp_calc.engine.layout.items import Item, SwitchItem
from lp_calc.engine.model.station import Station
from lp_calc.engine.plausibility.checks import oddities
from lp_calc.texts import msg

Build: TypeAlias = Callable[[Sequence[Item], Log], Station]
WarningKey: TypeAlias = tuple[str, Where | None]  # a warning, whatever its wording

CODE = "switch-turned"
# A lost entry signal is no evidence: turned away, any branch would cease to need one.
_EVIDENCE = ("no-exit-signal", "exit-after-exit", "signal-letter")
_MOST_TRIALS = 4  # each costs as much as the station itself


def examined(items: Sequence[Item], build: Build, confirmed: Collection[str], log: Log) -> Station:
    """The station, with what is odd about it in `log`. `confirmed` switches face as typed."""
    unreadable, earlier = bool(log.errors), len(log.warnings)
    try:
        station = build(items, log)
    except InputError as error:
        errors = error.errors if unreadable else _with_cause(error.errors, items, build)
        raise InputError(*errors, warnings=error.warnings) from None
    found = [*log.warnings[earlier:], *oddities(station)]
    log.warnings[earlier:] = _explained(found, items, build, confirmed)
    return station


def _with_cause(errors: Sequence[Notice], items: Sequence[Item], build: Build) -> Sequence[Notice]:
    cures = list(_trials(items, _suspects(items, errors), build))
    if not cures:
        return errors
    switch, _ = min(cures, key=lambda cure: len(cure[1]))
    return [_hinted(error, switch) for error in errors]


def _hinted(error: Notice, switch: SwitchItem) -> Notice:
    facts = dict(error.message.arguments)
    if "hint" in facts:
        facts["hint"] = msg("hint.switch-turned", name=switch.name, hint=facts["hint"])
    return replace(error, message=error.message._replace(arguments=tuple(facts.items())))


def _explained(
    warnings: list[Notice], items: Sequence[Item], build: Build, confirmed: Collection[str]
) -> list[Notice]:
    """A suspect stands for the warnings that it explains, until the designer confirms it."""
    evidence = [each for each in warnings if each.code in _EVIDENCE]
    # A branch with no kilometres of its own would have led nowhere.
    suspects = (each for each in _suspects(items, evidence) if each.branches[0].continues_as)
    for switch, left in _trials(items, suspects, build):
        if left <= set(map(_mark, warnings)) and not left.issuperset(map(_mark, evidence)):
            kept = [each for each in warnings if switch.name in confirmed or _mark(each) in left]
            return [*kept, notice("warning.switch-turned", switch.where, name=switch.name)]
    return warnings


def _suspects(items: Sequence[Item], notices: Sequence[Notice]) -> Iterator[SwitchItem]:
    """The switches that lead to what the notices name, and then those that lie in it."""
    named = {value for each in notices for _, value in each.message.arguments}
    switches = [item for item in items if isinstance(item, SwitchItem) and not item.is_slip]
    leading = (each for each in switches if each.branches[0].target.name in named)
    return iter(dict.fromkeys((*leading, *(each for each in switches if each.track.name in named))))


def _trials(
    items: Sequence[Item], suspects: Iterable[SwitchItem], build: Build
) -> Iterator[tuple[SwitchItem, set[WarningKey]]]:
    """Each switch that gives no error if it is turned, and the warnings that are then left."""
    for switch in islice(suspects, _MOST_TRIALS):
        turned, log = switch._replace(ends=switch.ends[::-1]), Log()
        try:
            station = build([turned if item is switch else item for item in items], log)
        except InputError:
            continue
        yield switch, set(map(_mark, (*log.warnings, *oddities(station))))


def _mark(warning: Notice) -> WarningKey:
    return warning.code, warning.where
