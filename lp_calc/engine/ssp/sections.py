"""The parts of a path that an SSP numbers in its column `km section`."""

from itertools import combinations
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Position
from lp_calc.engine.model.path import Kilometrage, Leg, Path


class KmSection(NamedTuple):
    """A part of a path with no change of kilometrage."""

    start: Position
    end: Position
    kilometrage: Kilometrage

    @property
    def kms(self) -> list[Chainage]:
        return sorted(self.kilometrage.chainage_at(at) for at in (self.start, self.end))

    def distance_to(self, km: Chainage) -> Chainage:
        low, high = self.kms
        return max(low - km, km - high, 0)


def sections(path: Path, leg: Leg | None = None) -> list[KmSection]:
    """The path's sections, or those that `leg` runs over."""
    return [
        KmSection(start, end, path.kilometrage_at(start))
        for start, end in path.unbroken(path.start, path.end)
        if leg is None or (start < leg.end and leg.start < end)
    ]


def repeats_kilometres(path: Path) -> bool:
    return any(
        a.kms[0] < b.kms[1] and b.kms[0] < a.kms[1] for a, b in combinations(sections(path), 2)
    )
