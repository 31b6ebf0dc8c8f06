"""The highest release speed that each thing allows. The lowest of them is the signal's.

`existing` and `new` follow the talk "Problematika dojezdu vlaku ke konci oprávnění k jízdě
v ETCS z pohledu SŽDC". `new-2023` adds what the specimen table of 20 January 2023 shows.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lp_calc.core.exact import Length, Speed
from lp_calc.engine.model.rules import RuleReader
from lp_calc.release.facts import Obstacle, SignalFacts
from lp_calc.release.overlaps import Overlap
from lp_calc.texts import Message, msg


class Limit(NamedTuple):
    speed: Speed
    reason: Message
    inferred: bool = False  # the sources give no rule, so the lower speed is taken


class Situation(NamedTuple):
    infrastructure: str
    rules: RuleReader
    overlaps: tuple[Overlap, ...]
    advance: Length  # of the end of authority before the signal
    behind: tuple[Obstacle, ...]  # nearest first

    def from_eoa(self, obstacle: Obstacle) -> Length:
        return obstacle.distance + self.advance

    @property
    def full(self) -> Overlap:
        return self.overlaps[0]


def always_zero(signal: SignalFacts, infrastructure: str, rules: RuleReader) -> str | None:
    """Why the signal gets no release speed whatever lies behind it, if that is so."""
    if signal.kind in ("block", "block_post"):
        return "block"
    if not signal.routes_end:
        return "no-route"
    if signal.kind == "entry":
        return None if entry_exception(signal, infrastructure, rules) else "entry"
    if is_long_track(signal, rules) and not (signal.sighting and infrastructure == "new-2023"):
        return "long-track"
    return None


def entry_exception(signal: SignalFacts, infrastructure: str, rules: RuleReader) -> str | None:
    if signal.partly_without_etcs:
        return "partly-without-etcs"
    if infrastructure != "new-2023":
        return None
    end = signal.platform_end
    near = signal.near_platform or (end is not None and end < rules["entry_platform_distance"])
    return "platform" if near else None


def is_long_track(signal: SignalFacts, rules: RuleReader) -> bool:
    if signal.track_length is None or signal.track_length <= rules["long_track"]:
        return False
    return signal.platform_end is None or signal.platform_end >= rules["platform_distance"]


def endangers(obstacle: Obstacle, rules: RuleReader) -> bool:
    """A fouling point counts if a route faster than 60 km/h runs over it, unprotected."""
    if obstacle.kind != "fouling" or obstacle.is_averted:
        return False
    return obstacle.route_speed is None or obstacle.route_speed > rules["fast_route"]


def clear_of(obstacle: Obstacle, at: Situation) -> Limit:
    """The highest speed whose overlap ends at the obstacle or before it."""
    distance = at.from_eoa(obstacle)
    for overlap in at.overlaps:
        if distance >= overlap.length:
            return Limit(
                overlap.speed, msg("release.clear", distance=distance, needed=overlap.length)
            )
    return Limit(0, msg("release.in-overlap", distance=distance, needed=at.overlaps[-1].length))


def near_or_free(obstacle: Obstacle, at: Situation) -> Limit:
    """A crossing, or on existing infrastructure a derailer: 10 km/h if within 50 m."""
    distance, near = at.from_eoa(obstacle), at.rules["near_distance"]
    if distance < near:
        return Limit(at.rules["near_speed"], msg("release.near", distance=distance, near=near))
    return Limit(at.full.speed, msg("release.not-near", distance=distance, near=near))


def opposing_signal(obstacle: Obstacle, at: Situation) -> Limit:
    """In the overlap it demands an advanced end of authority; within 50 m, 10 km/h."""
    clear, rules = clear_of(obstacle, at), at.rules
    if at.infrastructure != "existing" and obstacle.distance < rules["opposing_least"]:
        return Limit(
            0, msg("release.opposing-too-near", least=rules["opposing_least"]), inferred=True
        )
    if obstacle.distance >= at.full.length or not at.advance:
        return clear  # with no advance the overlap must end short of the signal
    if obstacle.distance < rules["near_distance"]:
        reason = msg("release.opposing-near", near=rules["near_distance"])
        return Limit(rules["near_speed"], reason)
    if at.infrastructure != "new-2023":
        return Limit(at.full.speed, msg("release.opposing-advanced"))
    # The 2023 table ends the overlap short of the signal. Even a nearer one allows 10 km/h.
    return clear if clear.speed else Limit(rules["near_speed"], clear.reason, inferred=True)


def buffer_stop(obstacle: Obstacle, at: Situation) -> Limit:
    clear, distance, rules = clear_of(obstacle, at), at.from_eoa(obstacle), at.rules
    if at.infrastructure == "existing" or clear.speed == at.full.speed:
        return clear
    if obstacle.dynamic_speed is not None:
        rated = min(obstacle.dynamic_speed, at.full.speed)
        beyond = distance >= rules["dynamic_buffer_distance"]
        return Limit(rated, msg("release.dynamic", speed=obstacle.dynamic_speed), inferred=beyond)
    if at.infrastructure == "new-2023" and not clear.speed:
        # The table has 0 at 2 m, and does not show where the talk's 5 km/h would begin.
        return clear._replace(inferred=True)
    beyond = distance >= rules["fixed_buffer_distance"]
    reason = msg("release.fixed-buffer", distance=distance)
    return Limit(rules["fixed_buffer_speed"], reason, inferred=beyond)


def flank_switch(obstacle: Obstacle, at: Situation) -> Limit:
    """On new infrastructure its blades lie at least 20 m past the end of authority."""
    distance, least = at.from_eoa(obstacle), at.rules["flank_switch_distance"]
    if distance < least:
        return Limit(0, msg("release.flank-too-near", distance=distance, least=least))
    return Limit(at.full.speed, msg("release.flank-far", distance=distance, least=least))


def flank_blades(fouling: Obstacle, behind: Sequence[Obstacle]) -> Obstacle | None:
    """The switch that diverts an overrun: one named so, or else the nearest that is held."""
    before = [each for each in behind if each.distance <= fouling.distance]
    named = [each for each in before if each.kind == "flank_switch"]
    held = [each for each in before if each.held in ("straight", "branch")]
    return next(iter(named or held), None)


def rests_on_flank(fouling: Obstacle, at: Situation) -> bool:
    """Whether flank protection under the rules for new work is all that averts a lower speed."""
    if at.infrastructure == "existing" or not fouling.flank_protection:
        return False
    unprotected = replace(fouling, flank_protection=None)
    return endangers(unprotected, at.rules) and clear_of(fouling, at).speed < at.full.speed


def flank_protection(fouling: Obstacle, at: Situation) -> Limit:
    """Blades that are not stated lie no further away than the fouling point that they protect."""
    if rests_on_flank(fouling, at):
        distance = at.from_eoa(flank_blades(fouling, at.behind) or fouling)
        if distance < (least := at.rules["flank_switch_distance"]):
            unprotected = clear_of(fouling, at)
            too_near = Limit(0, msg("release.flank-blades-too-near", least=least))
            return unprotected if unprotected.speed else too_near
    return Limit(at.full.speed, msg("release.flank-protected"))


def limit_of(obstacle: Obstacle, at: Situation) -> Limit:
    is_new = at.infrastructure != "existing"
    if obstacle.is_averted and obstacle.kind == "opposing_signal":
        return Limit(at.full.speed, msg("release.opposing-excluded"))
    if obstacle.excluded:
        return Limit(at.full.speed, msg("release.excluded"))
    if obstacle.flank_protection:
        return flank_protection(obstacle, at)
    match obstacle.kind:
        case "fouling" if not endangers(obstacle, at.rules):
            return Limit(at.full.speed, msg("release.slow-route", limit=at.rules["fast_route"]))
        case "fouling" | "track_end":
            return clear_of(obstacle, at)
        case "derailer" if is_new:
            return clear_of(obstacle, at)
        case "derailer" | "crossing":
            return near_or_free(obstacle, at)
        case "opposing_signal":
            return opposing_signal(obstacle, at)
        case "buffer_stop":
            return buffer_stop(obstacle, at)
        case "flank_switch" if is_new:
            return flank_switch(obstacle, at)
    return Limit(at.full.speed, msg("release.no-limit"))
