"""The warning delay tzv, from a strike-in point or from a signal, and the signal delay tn."""

from math import ceil, floor, isqrt
from typing import NamedTuple

from lp_calc.core.exact import KMH_PER_MS, Exact, Length, Position, Seconds, ratio
from lp_calc.core.steps import Term, term, total
from lp_calc.engine.model.path import Crossing, Signal, StrikeIn
from lp_calc.engine.profile.pieces import Profile, clip, running_time

_ROOT_PRECISION = 10**12


class Installed(NamedTuple):
    """What a strike-in point, as it is installed, gives one approach."""

    strike_in: StrikeIn
    length: Length
    time: Seconds
    delay: int
    missing_length: Length
    missing_time: Seconds


class SignalDelay(NamedTuple):
    signal: Signal
    delay: int
    from_rest: Term | None = None  # the running time, where the train starts at the signal


class StartDelay(NamedTuple):
    """The longest tzv for a train that starts at a signal, and never passes the installed point."""

    signal: str
    at: Position
    delay_s: int


def warning_delay(time: Seconds, approach_time: Seconds) -> int:
    """tzv is the running time less tL, rounded down, and at least 0."""
    return max(floor(time - approach_time), 0)


def installed(
    strike_in: StrikeIn, profile: Profile, edge: Position, needed: Length, approach_time: Seconds
) -> Installed:
    length = max(edge - strike_in.at, 0)
    time = running_time(profile, strike_in.at, edge)
    delay = warning_delay(time, approach_time)
    return Installed(
        strike_in, length, time, delay, max(needed - length, 0), max(approach_time - time, 0)
    )


def start_delay(
    signal: Signal, profile: Profile, edge: Position, approach_time: Seconds
) -> StartDelay:
    """At the profile's speed: a start from rest is slower, and would lengthen the delay."""
    time = running_time(profile, signal.at, edge)
    return StartDelay(signal.name, signal.at, warning_delay(time, approach_time))


def signal_delay(
    signal: Signal, profile: Profile, crossing: Crossing, approach_time: Seconds
) -> SignalDelay:
    """tn is tL less the running time from the signal, rounded up, and at least 0."""
    time, from_rest = time_from_signal(signal.at, profile, crossing)
    return SignalDelay(signal, max(ceil(approach_time - time), 0), from_rest)


def time_from_signal(
    at: Position, profile: Profile, crossing: Crossing
) -> tuple[Seconds, Term | None]:
    """With its arithmetic, where the crossing states that the train starts from rest."""
    if crossing.start_acceleration is None:
        return running_time(profile, at, crossing.edge), None
    from_rest = time_from_rest(clip(profile, at, crossing.edge), crossing.start_acceleration)
    return from_rest.value, from_rest


def time_from_rest(profile: Profile, acceleration: Exact) -> Term:
    """The time at the lower of the profile's speed and √(2 a s), s metres from the start.

    After a restriction the train regains that speed at once, as everywhere in the profile.
    """
    phases: list[Term] = []
    accelerating_from: Length = 0
    covered: Length = 0
    for piece in profile:
        start, covered = covered, covered + piece.length
        reached = max(start, ratio(ratio(piece.speed, KMH_PER_MS) ** 2, 2 * acceleration))
        if reached < covered:
            phases += _accelerating(accelerating_from, reached, acceleration)
            phases.append(term(KMH_PER_MS) * (covered - reached) / piece.speed)
            accelerating_from = covered
    return total(phases + _accelerating(accelerating_from, covered, acceleration))


def _accelerating(start: Length, end: Length, acceleration: Exact) -> list[Term]:
    """The time from `start` to `end`. Roots are rounded so that it is never too long."""
    if start == end:
        return []
    time = _root(term(2) * end / acceleration, up=False)
    return [time - _root(term(2) * start / acceleration, up=True) if start else time]


def _root(square: Term, *, up: bool) -> Term:
    denominator = square.value.denominator * _ROOT_PRECISION
    scaled = square.value.numerator * _ROOT_PRECISION * denominator
    root = isqrt(scaled)
    if up and root * root < scaled:
        root += 1
    return Term(ratio(root, denominator), ("√(", *square.tokens, ")"))
