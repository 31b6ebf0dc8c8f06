"""Checks each ordinary approach against the SSP. Calling-on caps are no part of an SSP."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Position, Speed, up_to_hundredths
from lp_calc.core.notices import Notice, in_file_order, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.ssp import Ssp
from lp_calc.engine.profile.pieces import Profile, clip
from lp_calc.engine.ssp.differences import Difference, Shortfall, differences, shortfall
from lp_calc.engine.ssp.extent import extents
from lp_calc.engine.ssp.placing import Placer
from lp_calc.engine.ssp.required import required_legs
from lp_calc.engine.ssp.unsettled import unsettled
from lp_calc.texts import Message, msg


class Compared(NamedTuple):
    approach: Approach
    run: Run
    ssp: Profile
    differences: list[Difference]
    calling_on: tuple[Run, ...]  # the other runs on its path

    @property
    def shortfall(self) -> Shortfall | None:
        if not any(each.kind == "faster" for each in self.differences):
            return None
        return _worst([shortfall(run, self.ssp) for run in (self.run, *self.calling_on)])


class Disagreement(NamedTuple):
    kind: str
    crossing: str
    route: str
    from_km: Chainage
    to_km: Chainage
    length: Length
    profile_speed: Speed
    ssp_speed: Speed | None
    shortfall: Shortfall | None

    @property
    def notice(self) -> Notice:
        facts: dict[str, object] = {
            "crossing": self.crossing,
            "route": self.route or msg("label.open-line"),
            "start": self.from_km,
            "end": self.to_km,
            "ours": self.profile_speed,
        }
        if self.kind == "uncovered":
            return notice("finding.ssp-uncovered", None, **facts)
        if self.kind == "slower":
            return notice("finding.ssp-slower", None, theirs=self.ssp_speed, **facts)
        effect: Message | str = ""
        if missing := self.shortfall:
            key = "ssp.shortfall-at-least" if missing.at_least else "ssp.shortfall"
            seconds = up_to_hundredths(missing.seconds)
            effect = msg(key, lp=missing.lp, metres=missing.metres, seconds=seconds)
        return notice("finding.ssp-faster", None, theirs=self.ssp_speed, effect=effect, **facts)


@dataclass(frozen=True)
class SspCheck:
    result: Result
    ssp: Ssp
    tolerance: Length
    compared: tuple[Compared, ...]  # one for each ordinary approach: its worst run
    disagreements: tuple[Disagreement, ...]
    other_findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]

    @property
    def agrees(self) -> bool:
        """The calculation's own findings do not count, but a design that was read in part does."""
        return not self.result.design.findings and self.findings == self.result.findings

    @property
    def findings(self) -> tuple[Notice, ...]:
        return (*(each.notice for each in self.disagreements), *self.other_findings)


def check(result: Result, ssp: Ssp, tolerance: Length) -> SspCheck:
    result.require_crossing()
    everything: list[Compared] = []
    worst: list[Compared] = []
    placer = Placer(ssp, result)
    for approach, its_extents in extents(result):
        runs = []
        for run, called in its_extents:
            # Rounding can carry an approach past the start of its path, where no speed is known.
            described = clip(run.pieces, run.path.start, run.path.end)
            runs += [
                Compared(approach, run, placed, differences(described, placed, tolerance), called)
                for placed in placer.profiles(run)
            ]
        everything += runs
        worst.append(max(runs, key=_gravity))
    placer.log.raise_errors()
    doubts = list(dict.fromkeys(unsettled(placer)))
    others = (*(each for each in doubts if each.severity == "finding"), *result.findings)
    warnings = (
        *result.warnings,
        *ssp.warnings,
        *in_file_order(placer.log.warnings),
        *(each for each in doubts if each.severity == "warning"),
        *_outside_approaches(result, everything, tolerance),
    )
    disagreements = _disagreements(everything)
    return SspCheck(
        result, ssp, tolerance, tuple(worst), disagreements, others, tuple(dict.fromkeys(warnings))
    )


def _gravity(compared: Compared) -> tuple[bool, int]:
    return any(each.kind == "faster" for each in compared.differences), len(compared.differences)


def _worst(shortfalls: list[Shortfall]) -> Shortfall | None:
    return max(shortfalls, key=lambda each: (each.metres, each.seconds), default=None)


def _by_leg(path: Path, difference: Difference) -> Iterator[tuple[Leg, Position, Position]]:
    for leg in path.legs:
        start, end = max(difference.start, leg.start), min(difference.end, leg.end)
        if start < end:
            yield from ((leg, *stretch) for stretch in path.unbroken(start, end))


def _disagreements(everything: list[Compared]) -> tuple[Disagreement, ...]:
    """Approaches that share a route share its faults: each stands once, at its worst."""
    found: dict[Hashable, Disagreement] = {}
    for compared in everything:
        run, missing = compared.run, compared.shortfall
        for difference in compared.differences:
            for leg, start, end in _by_leg(run.path, difference):
                new = Disagreement(
                    difference.kind,
                    run.crossing.name,
                    leg.name,
                    *run.path.chainage_range(start, end),
                    end - start,
                    difference.profile_speed,
                    difference.ssp_speed,
                    missing if difference.kind == "faster" else None,
                )
                key = new.crossing, new.route, new.to_km, new.profile_speed, new.ssp_speed
                old = found.setdefault(key, new)
                shortfalls = [each.shortfall for each in (old, new) if each.shortfall]
                found[key] = max(old, new, key=lambda each: each.length)._replace(
                    shortfall=_worst(shortfalls)
                )
    return tuple(sorted(found.values(), key=lambda each: each.kind != "faster"))


def _outside_approaches(
    result: Result, everything: list[Compared], tolerance: Length
) -> Iterator[Notice]:
    inside: dict[str, set[tuple[Length, Length]]] = defaultdict(set)  # from each leg's start
    for run in (each.run for each in everything):
        for leg in (profile.leg for profile in run.legs):
            inside[leg.name].add((run.start - leg.start, run.crossing.edge - leg.start))
    for _, run, ssp, *_ in everything:
        for profile in required_legs(result, run):
            leg = profile.leg
            taken = sorted((leg.start + a, leg.start + b) for a, b in inside[leg.name])
            for each in differences(profile.pieces, ssp, tolerance):
                for start, end in _less(each, taken) if each.ssp_speed is not None else ():
                    from_km, to_km = run.path.chainage_range(start, end)
                    yield notice(
                        "warning.ssp-outside",
                        route=leg.name or msg("label.open-line"),
                        start=from_km,
                        end=to_km,
                        ours=each.profile_speed,
                        theirs=each.ssp_speed,
                    )


def _less(
    difference: Difference, taken: list[tuple[Position, Position]]
) -> Iterator[tuple[Position, Position]]:
    at = difference.start
    for start, end in [*taken, (difference.end, difference.end)]:
        if at < min(start, difference.end):
            yield at, min(start, difference.end)
        at = max(at, end)
