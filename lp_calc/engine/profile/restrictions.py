"""Clauses 1.3 to 1.5: one or two restrictions between A and B."""

from typing import NamedTuple

from lp_calc.core.exact import Length, Seconds, Speed, apart
from lp_calc.core.notices import InputError, Notice, notice
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.profile.pieces import Piece, Profile, running_time
from lp_calc.texts import Message, msg, number

_RESTRICTION = msg("cause.restriction")


class Threshold(NamedTuple):
    difference: Speed
    length: Length


class Candidate(NamedTuple):
    pieces: Profile  # one or two restrictions, from A to B
    time: Seconds
    qualifies: bool
    reason: Message

    @property
    def speeds(self) -> tuple[Speed, ...]:
        return tuple(piece.speed for piece in self.pieces)

    @property
    def fast_length(self) -> Length:
        return max(self.pieces, key=lambda piece: piece.speed).length


class RestrictionChoice(NamedTuple):
    candidates: tuple[Candidate, ...]
    chosen: Candidate | None  # None where the designer keeps the allowed speeds
    reason: Message


def thresholds(rules: RuleReader) -> tuple[Threshold, ...]:
    return tuple(
        Threshold(rules[f"{step}_difference"], rules[f"{step}_length"])
        for step in ("large_step", "small_step")
    )


def one_restriction(allowed: Profile) -> Candidate:
    """Clause 1.3.2: the lowest allowed speed from A to B."""
    lowest = _at_lowest(allowed, "1.3.2")
    return Candidate((lowest,), lowest.time, True, msg("candidate.single"))


def two_restrictions(allowed: Profile, limits: tuple[Threshold, ...]) -> list[Candidate]:
    """Clause 1.3.1: each split point, with either side at its lowest allowed speed.

    Only changes of speed are tried. A split elsewhere has the speeds of a split at a change,
    and a shorter fast side.
    """
    candidates = []
    for split in range(1, len(allowed)):
        if allowed[split - 1].speed == allowed[split].speed:
            continue
        first, second = _at_lowest(allowed[:split], "1.3.1"), _at_lowest(allowed[split:], "1.3.1")
        time = running_time((first, second), first.start, second.end)
        candidates.append(Candidate((first, second), time, *qualifies(first, second, limits)))
    return candidates


def qualifies(first: Piece, second: Piece, limits: tuple[Threshold, ...]) -> tuple[bool, Message]:
    """Clause 1.3.1: the speeds differ enough (km/h), over a fast side long enough (m)."""
    difference = apart(first.speed, second.speed)
    length = max(first, second, key=lambda piece: piece.speed).length
    reached = [limit for limit in limits if difference >= limit.difference]
    if not reached:
        least = min(limit.difference for limit in limits)
        return False, msg("candidate.small-difference", difference=difference, least=least)
    limit = min(reached, key=lambda each: each.length)
    if length < limit.length:
        return False, msg("candidate.short", length=length, least=limit.length)
    return True, msg(
        "candidate.qualifies",
        difference=difference,
        least_difference=limit.difference,
        length=length,
        least_length=limit.length,
    )


def fastest(candidates: list[Candidate]) -> Candidate:
    """Clause 1.4: the shortest time; then the longer fast side; then the earlier split."""
    return min(candidates, key=lambda each: (each.time, -each.fast_length, each.pieces[0].end))


def is_rare_variant(signal: Signal) -> bool:
    """Clause 1.5: a variant route that is not in regular use gets one restriction."""
    return signal.variant and not signal.regular_use


def pinned(signal: Signal, qualifying: list[Candidate]) -> Candidate:
    """Footnote 2: the designer chooses among the qualifying candidates."""
    matching = [each for each in qualifying if each.speeds == signal.restrictions]
    if not matching:
        raise InputError(bad_pin(signal, qualifying))
    return fastest(matching)


def bad_pin(signal: Signal, qualifying: list[Candidate]) -> Notice:
    # The choices are printed as they are typed, which is the same in both languages.
    pins = [", ".join(number(speed, "en") for speed in each.speeds) for each in qualifying]
    choices = [*(f"[{pin}]" for pin in dict.fromkeys(pins)), "allowed"]
    return notice("error.bad-pin", signal.where, signal=signal.name, choices=choices)


def choose(signal: Signal, allowed: Profile, limits: tuple[Threshold, ...]) -> RestrictionChoice:
    """The restrictions of the route from `signal`, given the allowed speeds from A to B."""
    single = one_restriction(allowed)
    candidates = (single, *two_restrictions(allowed, limits))
    qualifying = [each for each in candidates if each.qualifies]
    if signal.restrictions == "allowed":
        return RestrictionChoice(candidates, None, msg("choice.allowed"))
    if signal.restrictions is not None:
        return RestrictionChoice(candidates, pinned(signal, qualifying), msg("choice.pinned"))
    if is_rare_variant(signal):
        return RestrictionChoice(candidates, single, msg("choice.variant"))
    if qualifying == [single]:
        return RestrictionChoice(candidates, single, msg("choice.single"))
    return RestrictionChoice(candidates, fastest(qualifying), msg("choice.fastest"))


def _at_lowest(allowed: Profile, clause: str) -> Piece:
    speed = min([piece.speed for piece in allowed])
    return Piece(allowed[0].start, allowed[-1].end, speed, clause, _RESTRICTION)
