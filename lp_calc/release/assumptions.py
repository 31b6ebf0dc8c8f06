"""What a release speed assumes for a missing fact. It is said only if the speed rests on it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from lp_calc.core.notices import Notice, notice
from lp_calc.engine.model.rules import RuleReader
from lp_calc.release.limits import Situation, endangers, flank_blades, rests_on_flank
from lp_calc.release.table import ReleaseSpeed, release_speed
from lp_calc.texts import msg


def assumptions(row: ReleaseSpeed, infrastructure: str, rules: RuleReader) -> Iterator[Notice]:
    if row.zero_reason:
        return
    if row.release_speed_kmh:
        yield from _unchecked(row, infrastructure, rules)
        yield from _taken_at_best(row, infrastructure, rules)
        yield from _near_blades(row, rules)
    yield from _taken_at_worst(row, rules)


def _unchecked(row: ReleaseSpeed, infrastructure: str, rules: RuleReader) -> Iterator[Notice]:
    """The overlap itself is unknown, so a designer's figure does not pass."""
    facts, signal, where = row.facts, row.signal, row.facts.where
    stated = facts.release_speed
    if facts.behind is None:
        key = "finding.nothing-behind" if stated else "warning.nothing-behind"
        yield notice(key, where, signal=signal)
    tracks = facts.taken_as_level
    if (facts.fall is None or tracks) and "fall_step" in rules:
        place = msg("release.on-tracks", signal=signal, tracks=tracks) if tracks else signal
        key = "finding.fall-unknown" if stated else "warning.fall-unknown"
        yield notice(key, where, signal=place)
    behind = tuple(obstacle for obstacle, _ in row.limits)
    situation = Situation(infrastructure, rules, row.overlaps, row.advance_m, behind)
    for each in behind:
        if not rests_on_flank(each, situation) or flank_blades(each, behind):
            continue
        bare = tuple(replace(one, flank_protection=None) if one is each else one for one in behind)
        worst = release_speed(replace(facts, behind=bare), infrastructure, rules)
        fails = worst.release_speed_kmh < (stated or 0)
        key = "finding.flank-unchecked" if fails else "warning.flank-unchecked"
        least = rules["flank_switch_distance"]
        yield notice(key, where, signal=signal, name=each.name, least=least)


def _taken_at_best(row: ReleaseSpeed, infrastructure: str, rules: RuleReader) -> Iterator[Notice]:
    """Each absent key is tried at its worst."""
    facts, signal, where = row.facts, row.signal, row.facts.where
    speed = min(facts.release_speed or row.release_speed_kmh, row.release_speed_kmh)

    def is_lower_with(**worst: Any) -> bool:
        return (
            release_speed(replace(facts, **worst), infrastructure, rules).release_speed_kmh < speed
        )

    long_track = rules["long_track"]
    if facts.track_length is None and is_lower_with(track_length=long_track + 1):
        cure = msg("release.add-opposing-signal" if facts.is_derived else "release.state-length")
        yield notice(
            "warning.track-length-unknown", where, signal=signal, length=long_track, cure=cure
        )
    # With no figure to check, the table itself prescribes the advance.
    is_checked = speed == facts.release_speed
    if is_checked and facts.advance_eoa is None and is_lower_with(advance_eoa=False):
        metres = row.advance_m
        yield notice("warning.advance-assumed", where, signal=signal, speed=speed, metres=metres)
    if facts.general_flanks and is_lower_with(behind=facts.behind_without_general_flanks):
        yield notice("warning.flank-assumed", where, signal=signal, names=facts.general_flanks)


def _near_blades(row: ReleaseSpeed, rules: RuleReader) -> Iterator[Notice]:
    for obstacle, _ in row.limits:
        if obstacle.kind == "facing_switch" and not obstacle.held:
            distance, least = obstacle.distance + row.advance_m, rules["unheld_blades_least"]
            if distance < least:
                facts = {"signal": row.signal, "name": obstacle.name, "distance": distance}
                yield notice("warning.near-blades", row.facts.where, least=least, **facts)


def _taken_at_worst(row: ReleaseSpeed, rules: RuleReader) -> Iterator[Notice]:
    """These are safe. They tell why the speed is no higher."""
    signal, where = row.signal, row.facts.where
    for obstacle, limit in row.limits:
        if limit.speed != row.release_speed_kmh:
            continue
        is_lowered = limit.speed < row.overlaps[0].speed
        if is_lowered and endangers(obstacle, rules) and obstacle.route_speed is None:
            yield notice("warning.route-speed-unknown", where, signal=signal, name=obstacle.name)
        if limit.inferred:
            facts = {"signal": signal, "name": obstacle.name, "speed": limit.speed}
            yield notice("warning.no-rule", where, **facts)
