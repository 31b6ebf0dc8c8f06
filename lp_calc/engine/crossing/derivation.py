"""A run's arithmetic, spelled out on request. Every number in a formula is exact."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import KMH_PER_MS, METRES_PER_KM, Position, in_km
from lp_calc.core.notices import Log
from lp_calc.core.steps import Step, Term, term, total
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.delays import SignalDelay
from lp_calc.engine.crossing.run import Run, approach_length, up_to_edge
from lp_calc.engine.crossing.timings import Timing
from lp_calc.engine.model.rules import RuleReader, RuleSet
from lp_calc.engine.profile.pieces import Piece, Profile, by_speed, clip
from lp_calc.engine.profile.profiler import LegProfile, Profiler, simplified
from lp_calc.engine.profile.restrictions import Candidate
from lp_calc.texts import Message, msg


class Weighed(NamedTuple):
    """A candidate, with the Lp that the run would have if it were the one chosen."""

    candidate: Candidate
    lp: int | None


def time_term(pieces: Profile) -> Term:
    parts = [term(piece.length) / piece.speed for piece in pieces]
    return term(KMH_PER_MS) * total(parts) if parts else term(0)


def timed_pieces(run: Run) -> tuple[Piece, Profile]:
    """The piece in which tL runs out, and the whole pieces between it and the crossing."""
    furthest, *whole = _from(run, run.crossing.edge - run.exact_lp)
    return furthest, tuple(whole)


def steps(run: Run) -> Iterator[Step]:
    time = term(run.time.seconds)
    up = msg("rounding.up")
    if run.track_end:
        length = total([term(piece.length) for piece in _from(run, run.strike_in)])
        yield Step("Lp", msg("step.to-track-end"), "", length, "m", run.lp, up)
    else:
        furthest, whole = timed_pieces(run)
        left = time - time_term(whole) if whole else time
        rest = left * furthest.speed / KMH_PER_MS
        length = total([*(term(piece.length) for piece in whole), rest])
        formula = "Σl + (tL − 3.6 × Σ(l / V)) × V / 3.6" if whole else "tL × V / 3.6"
        yield Step("Lp", msg("term.Lp"), formula, length, "m", run.lp, up)
        yield _strike_in_step(run)
    if run.installed:
        yield _delay_step(run, msg("term.tzv"), run.trigger, run.installed.delay)
    for start in run.start_delays:
        meaning = msg("step.start-delay", signal=start.signal)
        yield _delay_step(run, meaning, start.at, start.delay_s)
    yield from (_tn_step(run, each) for each in run.signal_delays)


def timing_step(timing: Timing) -> Step:
    """The arithmetic of a timer, a start delay or a tn."""
    run = timing.run
    if run is None:
        meaning = msg("step.tn-beyond-road", signal=timing.signal)
        time = term(timing.approach_time)
        return Step("tn", meaning, "tL", time, "s", timing.seconds, msg("rounding.delay-up"))
    if timing.kind == "tn":
        return _tn_step(run, next(s for s in run.signal_delays if s.signal.at == timing.start))
    meaning = msg("step.start-delay", signal=timing.signal) if timing.signal else msg("term.tzv")
    return _delay_step(run, meaning, timing.start, timing.seconds)


def _tn_step(run: Run, tn: SignalDelay) -> Step:
    running = tn.from_rest or time_term(_from(run, tn.signal.at))
    meaning = msg("step.tn", signal=tn.signal.name)
    if acceleration := run.crossing.start_acceleration:
        meaning = msg("step.tn-from-rest", signal=tn.signal.name, acceleration=acceleration)
    lacking = term(run.time.seconds) - running
    return Step("tn", meaning, "tL − t", lacking, "s", tn.delay, msg("rounding.delay-up"))


def warning_steps(approach: Approach) -> Iterator[Step]:
    """The longest warning, where the crossing states a slowest train."""
    if train := approach.slowest_train:
        crossing = approach.run.crossing
        clearing = term(KMH_PER_MS) * (term(crossing.width) + train.length) / train.edge_speed
        time = time_term(by_speed(train.pieces)) - train.delay + clearing
        meaning = msg("step.longest-warning", speed=crossing.slowest_speed, length=train.length)
        formula = "3.6 × Σ(l / V) − min tzv + 3.6 × (b + d) / V"
        yield Step("tmax", meaning, formula, time, "s", train.warning, msg("rounding.up"))


def _delay_step(run: Run, meaning: Message, start: Position, delay: int) -> Step:
    spare = time_term(_from(run, start)) - run.time.seconds
    formula = "3.6 × Σ(l / V) − tL"
    return Step("tzv", meaning, formula, spare, "s", delay, msg("rounding.delay-down"))


def _strike_in_step(run: Run) -> Step:
    """Counted back from the crossing's edge, or from the furthest change of kilometrage."""
    path, edge = run.path, run.crossing.edge
    _, anchor = next(path.unbroken(edge - run.lp, edge))
    back = (term(run.lp) if anchor == edge else term(run.lp) - (edge - anchor)) / METRES_PER_KM
    kilometrage = path.kilometrage_at(anchor, arriving=True)
    origin = term(in_km(kilometrage.chainage_at(anchor)))
    km = origin - back if kilometrage.sign > 0 else origin + back
    meaning = msg("step.strike-in" if anchor == edge else "step.strike-in-past-change")
    rounded = in_km(path.chainage_at(run.strike_in))
    return Step("km", meaning, "", km, "km", rounded, msg("rounding.away"))


def weigh_candidates(run: Run, profile: LegProfile, rule_set: RuleSet) -> Iterator[Weighed]:
    """The fastest candidate is not always the one with the longest Lp, so each gets its own."""
    if profile.throat is None or profile.choice is None:
        return
    index = run.profiles.index(profile)
    speed_before = run.profiles[index - 1].end_speed if index else None
    called_leg = next((each.leg for each in run.profiles if each.calling_on), None)
    for candidate in profile.choice.candidates:
        pieces = simplified(profile.allowed, profile.throat, candidate, speed_before)
        instead = LegProfile(profile.leg, profile.allowed, pieces)
        if instead.end_speed == profile.end_speed:  # all that the next leg takes from it
            profiles = (*run.profiles[:index], instead, *run.profiles[index + 1 :])
        else:
            profiles = Profiler(RuleReader(rule_set), Log()).along(run.path, called_leg, instead)
        to_edge = up_to_edge((each.pieces for each in profiles), run.crossing)
        length = approach_length(to_edge, run.path, run.time.seconds)
        yield Weighed(candidate, None if length is None else ceil(length))


def _from(run: Run, start: Position) -> Profile:
    return by_speed(clip(run.pieces, start, run.crossing.edge))
