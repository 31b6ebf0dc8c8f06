"""Each signal's release speed and end of authority, and the table's other columns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from lp_calc.core.exact import Length, Speed
from lp_calc.core.notices import InputError, Log, Notice, notice
from lp_calc.core.source import Source
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.rules import Rule, RuleReader, RuleSet
from lp_calc.release.facts import Obstacle, SignalFacts
from lp_calc.release.limits import (
    Limit,
    Situation,
    always_zero,
    endangers,
    entry_exception,
    is_long_track,
    limit_of,
)
from lp_calc.release.overlaps import Overlap, fall_steps, overlaps
from lp_calc.texts import Message, msg


@dataclass(frozen=True)
class ReleaseSpeed:
    facts: SignalFacts
    release_speed_kmh: Speed
    advance_m: Length
    overlaps: tuple[Overlap, ...]
    limits: tuple[tuple[Obstacle, Limit], ...]  # nearest first
    zero_reason: str | None
    fouling: Obstacle | None  # the nearest one with a fast route, if the table shows it
    other: Obstacle | None  # what lowers the speed further than that
    supervised: Obstacle | None
    supervised_m: Length
    notes: tuple[Message, ...]

    @property
    def signal(self) -> str:
        return self.facts.name

    @property
    def eoa_advanced(self) -> bool:
        return self.advance_m > 0


@dataclass(frozen=True)
class ReleaseTable:
    name: str
    source: Source
    infrastructure: str
    rule_set: RuleSet
    signals: tuple[ReleaseSpeed, ...]
    findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]
    unconfirmed: tuple[Rule, ...]
    design: Design | None = None  # where the facts come from a station file
    accepted: tuple[Notice, ...] = ()  # the warnings that an item's `accept` names


def release_speeds(
    signals: Iterable[SignalFacts], infrastructure: str, rules: RuleReader, log: Log
) -> tuple[ReleaseSpeed, ...]:
    rows = []
    for signal in signals:
        try:
            rows.append(release_speed(signal, infrastructure, rules))
        except InputError as error:
            log.errors += error.errors
    log.raise_errors()
    return tuple(rows)


def release_speed(signal: SignalFacts, infrastructure: str, rules: RuleReader) -> ReleaseSpeed:
    """The end of authority is advanced only where that gives a higher speed.

    An opposing signal's demand is such a case: without the advance it lowers the speed.
    """
    behind = tuple(sorted(signal.behind or (), key=lambda each: each.distance))
    needed = overlaps(signal, rules)
    zero_reason = always_zero(signal, infrastructure, rules)
    outcomes = []
    may_advance = signal.advance_eoa is not False and not zero_reason
    for advance in (0, rules["eoa_advance"]) if may_advance else (0,):
        situation = Situation(infrastructure, rules, needed, advance, behind)
        limits = tuple(limit_of(obstacle, situation) for obstacle in behind)
        outcomes.append((min([needed[0].speed, *(each.speed for each in limits)]), advance, limits))
    speed, advance, limits = max(outcomes, key=lambda outcome: outcome[0])
    speeds = {obstacle: limit.speed for obstacle, limit in zip(behind, limits, strict=True)}
    fouling = next((each for each in behind if endangers(each, rules)), None)
    by_fouling = speeds[fouling] if fouling else needed[0].speed
    lower = [each for each in behind if speeds[each] < by_fouling]
    if fouling and fouling.distance > rules["listed_distance"] and by_fouling == needed[0].speed:
        fouling = None
    horizon = rules["supervised_location_most"]
    supervised = supervised_location(behind, horizon)
    return ReleaseSpeed(
        facts=signal,
        release_speed_kmh=0 if zero_reason else speed,
        advance_m=advance,
        overlaps=needed,
        limits=tuple(zip(behind, limits, strict=True)),
        zero_reason=zero_reason,
        fouling=fouling,
        other=min(lower, key=speeds.__getitem__, default=None),
        supervised=supervised,
        supervised_m=supervised.distance if supervised else horizon,
        notes=tuple(dict.fromkeys(_notes(signal, zero_reason, infrastructure, rules))),
    )


def supervised_location(behind: Iterable[Obstacle], horizon: Length) -> Obstacle | None:
    """The nearest thing behind the signal, a held switch apart. Inferred from the 2023 table."""
    free = (each for each in behind if not each.held and each.kind != "flank_switch")
    return next((each for each in free if each.distance <= horizon), None)


def too_high(rows: Iterable[ReleaseSpeed]) -> Iterator[Notice]:
    for row in rows:
        stated, allowed = row.facts.release_speed, row.release_speed_kmh
        if stated is not None and stated > allowed:
            facts = {"signal": row.signal, "stated": stated, "allowed": allowed}
            yield notice("finding.release-speed-too-high", row.facts.where, **facts)


def _notes(
    signal: SignalFacts, zero_reason: str | None, infrastructure: str, rules: RuleReader
) -> Iterator[Message]:
    """The form's notes: what else bears on the speed."""
    if zero_reason == "no-route":
        yield msg("form.no-route")
    elif zero_reason == "long-track":
        yield msg("form.long-track", length=rules["long_track"])
    if zero_reason:
        return
    if signal.kind == "entry":
        yield msg(f"form.{entry_exception(signal, infrastructure, rules)}")
    elif is_long_track(signal, rules):
        yield msg("form.sighting")
    if fall_steps(signal.fall, rules):
        yield msg("form.fall")
    for each in signal.behind or ():
        fast = each.route_speed is None or each.route_speed > rules["fast_route"]
        if each.flank_protection and fast:
            yield msg("form.flank", track=each.flank_protection)
        elif each.excluded and fast:
            yield msg("form.excluded", track=each.excluded)
        elif each.held and (each.kind == "facing_switch" or each.held == "any"):
            yield msg(f"form.held-{each.held}", name=each.name)
