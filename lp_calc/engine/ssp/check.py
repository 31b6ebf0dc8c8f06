"""Checks each ordinary approach against the SSP. Calling-on caps are no part of an SSP."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Position, Speed, apart
from lp_calc.core.notices import Notice, Where, in_file_order
from lp_calc.core.results import Extensible
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Path
from lp_calc.engine.model.ssp import Ssp
from lp_calc.engine.profile.pieces import Profile, clip
from lp_calc.engine.ssp.differences import (
    Difference,
    Shortfall,
    by_origin,
    differences,
    shortfall,
    worst_of,
)
from lp_calc.engine.ssp.effects import lost_warnings
from lp_calc.engine.ssp.extent import extents
from lp_calc.engine.ssp.overlap import InForce
from lp_calc.engine.ssp.placing import Placer
from lp_calc.engine.ssp.required import required_legs
from lp_calc.engine.ssp.stretches import DifferingStretch, StretchPart, stretches
from lp_calc.engine.ssp.unsettled import assumptions, rows_passed_over, unsettled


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
        return worst_of(shortfall(run, self.ssp) for run in (self.run, *self.calling_on))


class _Disagreement(NamedTuple):
    kind: str
    crossing: str
    route: str
    from_km: Chainage
    to_km: Chainage
    length: Length
    profile_speed: Speed
    ssp_speed: Speed | None
    shortfall: Shortfall | None


class Disagreement(Extensible, _Disagreement):
    """What one crossing has of a differing stretch, on one route."""

    notice: Notice | None = None  # the whole stretch's


@dataclass(frozen=True)
class SspCheck:
    result: Result
    ssp: Ssp
    tolerance: Length
    compared: tuple[Compared, ...]  # one for each ordinary approach: its worst run
    stretches: tuple[DifferingStretch, ...]
    other_findings: tuple[Notice, ...]
    warnings: tuple[Notice, ...]
    rows_passed_over: int = 0

    @property
    def agrees(self) -> bool:
        """The calculation's own findings do not count, but a design that was read in part does."""
        return not self.result.design.findings and self.findings == self.result.findings

    @property
    def findings(self) -> tuple[Notice, ...]:
        return (*(each.notice for each in self.stretches), *self.other_findings)

    @property
    def disagreements(self) -> tuple[Disagreement, ...]:
        return tuple(each for stretch in self.stretches for each in _disagreements(stretch))


def check(result: Result, ssp: Ssp, tolerance: Length) -> SspCheck:
    result.require_crossing()
    placer = Placer(ssp, result)
    found = _Differences(result, tolerance)
    worst: list[Compared] = []
    for approach, its_extents in extents(result):
        runs = [
            found.compare(approach, run, placed, called)
            for run, called in its_extents
            for placed in placer.profiles(run)
        ]
        worst.append(max(runs, key=_gravity))
    placer.log.raise_errors()
    doubts = list(dict.fromkeys(unsettled(placer)))
    in_doubt = [each for each in doubts if each.severity == "finding"]
    differing = sorted(found.joined(found.parts), key=lambda s: s.kind != "faster")
    if not (differing or in_doubt):
        doubts += assumptions(placer)
    warnings = (
        *result.warnings,
        *ssp.warnings,
        *in_file_order(placer.log.warnings),
        *(each for each in doubts if each.severity == "warning"),
        *(each.warning for each in found.joined(list(found.outside_approaches()))),
    )
    passed_over = rows_passed_over(placer)
    too_fast = {part.crossing for part in found.parts if part.kind == "faster" and part.is_built}
    lost = [
        each
        for settings in (result.settings if too_fast else ())
        if settings.crossing in too_fast
        for each in lost_warnings(settings, placer.profiles)
    ]
    return SspCheck(
        result,
        ssp,
        tolerance,
        tuple(worst),
        tuple(each.with_lost(lost) for each in differing),
        (*in_doubt, *result.findings),
        tuple(dict.fromkeys(warnings)),
        passed_over,
    )


def _gravity(compared: Compared) -> tuple[bool, int]:
    return any(each.kind == "faster" for each in compared.differences), len(compared.differences)


def _disagreements(stretch: DifferingStretch) -> Iterator[Disagreement]:
    """Approaches that share a route share its faults: each stands once, at its worst."""
    alike: dict[Hashable, list[StretchPart]] = defaultdict(list)
    for part in stretch.parts:
        alike[part.crossing, part.route, part.profile_speed].append(part)
    for each in (each for parts in alike.values() for each in stretches(parts, {})):
        first = each.parts[0]
        place = first.kind, first.crossing, first.route, *each.kms, apart(*each.kms)
        own = Disagreement(*place, first.profile_speed, first.ssp_speed, each.shortfall)
        yield own.having(notice=stretch.notice)


class _Differences:
    """What all the trains show, in kilometres."""

    def __init__(self, result: Result, tolerance: Length) -> None:
        self._result = result
        self._tolerance = tolerance
        self._placed: list[tuple[Run, InForce]] = []
        self.parts: list[StretchPart] = []

    def compare(
        self, approach: Approach, run: Run, ssp: InForce, called: tuple[Run, ...]
    ) -> Compared:
        self._placed.append((run, ssp))
        # Rounding can carry an approach past the start of its path, where no speed is known.
        described = clip(run.pieces, run.path.start, run.path.end)
        found = differences(described, ssp.profile, self._tolerance)
        compared = Compared(approach, run, ssp.profile, found, called)
        missing = compared.shortfall
        self.parts += (
            part._replace(
                crossing=run.crossing.name,
                approach=approach.number,
                shortfall=missing if part.kind == "faster" else None,
                is_built=bool(run.installed) or not run.needs_point,
            )
            for each in found
            for part in _parts(run.path, clip(described, each.start, each.end), ssp)
        )
        return compared

    def joined(self, parts: Sequence[StretchPart]) -> list[DifferingStretch]:
        agreeing: dict[Where, set[tuple[Chainage, Chainage]]] = defaultdict(set)
        differing = {part.origin for part in parts}
        for run, ssp in (each for each in self._placed if differing.intersection(each[1].origins)):
            for part in _parts(run.path, run.pieces, ssp):
                if part.origin:
                    equal = [(part.low, part.high)] if part.kind == "equal" else []
                    agreeing[part.origin].update(equal)
        return stretches(parts, agreeing)

    def outside_approaches(self) -> Iterator[StretchPart]:
        """But for those of a row that has its finding for them."""
        reported = {(part.origin, part.kind) for part in self.parts}
        inside: dict[str, set[tuple[Length, Length]]] = defaultdict(set)  # from each leg's start
        for run, _ in self._placed:
            for leg in (profile.leg for profile in run.legs):
                inside[leg.name].add((run.start - leg.start, run.crossing.edge - leg.start))
        for run, ssp in self._placed:
            for profile in required_legs(self._result, run):
                leg = profile.leg
                taken = sorted((leg.start + a, leg.start + b) for a, b in inside[leg.name])
                for each in differences(profile.pieces, ssp.profile, self._tolerance):
                    for ends in _less(each, taken) if each.ssp_speed is not None else ():
                        parts = _parts(run.path, clip(profile.pieces, *ends), ssp)
                        yield from (p for p in parts if (p.origin, p.kind) not in reported)


def _parts(path: Path, profile: Profile, ssp: InForce) -> Iterator[StretchPart]:
    for each, origin in by_origin(profile, ssp):
        for leg in path.legs:
            start, end = max(each.start, leg.start), min(each.end, leg.end)
            for ends in path.unbroken(start, end) if start < end else ():
                kms = path.chainage_range(*ends)
                yield StretchPart(
                    each.kind, leg.name, *kms, each.profile_speed, each.ssp_speed, origin
                )


def _less(
    difference: Difference, taken: list[tuple[Position, Position]]
) -> Iterator[tuple[Position, Position]]:
    at = difference.start
    for start, end in [*taken, (difference.end, difference.end)]:
        if at < min(start, difference.end):
            yield at, min(start, difference.end)
        at = max(at, end)
