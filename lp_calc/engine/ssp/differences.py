"""Where an SSP differs from a profile, and what a faster one does to Lp."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import groupby
from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import Length, Position, Seconds, Speed
from lp_calc.core.notices import Where
from lp_calc.engine.crossing.run import Run, approach_length, up_to_edge
from lp_calc.engine.profile.pieces import Piece, Profile, capped, clip, running_time
from lp_calc.engine.ssp.overlap import InForce


class Difference(NamedTuple):
    start: Position
    end: Position
    profile_speed: Speed
    ssp_speed: Speed | None

    @property
    def kind(self) -> str:
        if self.ssp_speed is None:
            return "uncovered"
        if self.ssp_speed == self.profile_speed:
            return "equal"
        return "faster" if self.ssp_speed > self.profile_speed else "slower"


class Shortfall(NamedTuple):
    lp: int  # with the SSP's speeds
    metres: int
    seconds: Seconds
    at_least: bool  # the described path ends before the SSP's speeds have covered tL


def side_by_side(profile: Profile, ssp: Profile) -> Iterator[tuple[Piece, Speed | None]]:
    """The profile, cut wherever the SSP changes, with the SSP's speed on each piece."""
    for piece in profile:
        at = piece.start
        for sent in clip(ssp, piece.start, piece.end):
            if at < sent.start:
                yield piece.between(at, sent.start), None
            yield piece.between(sent.start, sent.end), sent.speed
            at = sent.end
        if at < piece.end:
            yield piece.between(at, piece.end), None


def differences(profile: Profile, ssp: Profile, tolerance: Length) -> list[Difference]:
    """Clause 1.7. A slower SSP over no more than `tolerance` metres is forgiven; nothing else."""
    found: list[Difference] = []
    for (ours, theirs), group in groupby(side_by_side(profile, ssp), _speeds):
        pieces = [piece for piece, _ in group]
        if ours != theirs:
            found.append(Difference(pieces[0].start, pieces[-1].end, ours, theirs))
    return [each for each in found if each.kind != "slower" or _slow_run(each, found) > tolerance]


def by_origin(profile: Profile, ssp: InForce) -> Iterator[tuple[Difference, Where | None]]:
    """Each piece of the profile beside the SSP, equal ones too, with the SSP's row or telegram."""
    starts = [piece.start for piece in ssp.profile]
    for piece, speed in side_by_side(profile, ssp.profile):
        origin = None if speed is None else ssp.origins[bisect_right(starts, piece.start) - 1]
        yield Difference(piece.start, piece.end, piece.speed, speed), origin


def at_ssp_speeds(run: Run, ssp: Profile) -> Profile:
    """Where the SSP has no speed, or sends 0, the profile's own stand."""
    profile = tuple(up_to_edge((each.pieces for each in run.profiles), run.crossing))
    if run.calling_on:
        return tuple(_calling_on(run, profile, ssp))
    return tuple(p._replace(speed=sent or p.speed) for p, sent in side_by_side(profile, ssp))


def worst_of(shortfalls: Iterable[Shortfall | None]) -> Shortfall | None:
    return max(filter(None, shortfalls), key=lambda each: (each.metres, each.seconds), default=None)


def shortfall(run: Run, ssp: Profile) -> Shortfall:
    """Lp again, at the SSP's speeds."""
    pieces = at_ssp_speeds(run, ssp)
    edge, time = run.crossing.edge, run.time.seconds
    length = approach_length(list(pieces), run.path, time)
    lp = ceil(edge - run.path.start if length is None else length)
    # A train from a buffer stop never had all of tL; only what it loses is missing.
    needed = time - run.track_end.uncovered if run.track_end else time
    seconds = needed - running_time(pieces, edge - run.lp, edge)
    return Shortfall(lp, max(lp - run.lp, 0), max(seconds, 0), length is None)


def _calling_on(run: Run, profile: Profile, ssp: Profile) -> list[Piece]:
    """Clause 2 counts on no SSP to slow the train, and its caps hold under any."""
    pairs = side_by_side(profile, ssp)
    faster = tuple(piece._replace(speed=max(sent or 0, piece.speed)) for piece, sent in pairs)
    caps = (cap for each in run.profiles if each.calling_on for cap in each.calling_on.caps)
    return list(reduce(capped, caps, faster))


def _speeds(pair: tuple[Piece, Speed | None]) -> tuple[Speed, Speed | None]:
    return pair[0].speed, pair[1]


def _slow_run(difference: Difference, found: list[Difference]) -> Length:
    """The length over which the SSP is slower without a break, whatever the two speeds."""
    start, end = difference.start, difference.end
    slower = [each for each in found if each.kind == "slower"]
    for each in slower:
        if each.start == end:
            end = each.end
    for each in reversed(slower):
        if each.end == start:
            start = each.start
    return end - start
