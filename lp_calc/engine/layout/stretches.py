"""Where equal kilometres mean "side by side", and how the rest relate along the rails.

A section is one track between two of its jumps. A stretch is all the sections in which equal
kilometres lie side by side. A seam is a jump or a `continues_as`: it ties two stretches at one
place, and a kilometre is carried over it by its distance from there.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from heapq import heappop, heappush
from typing import NamedTuple, TypeAlias

from lp_calc.core.exact import Chainage, Length, apart
from lp_calc.engine.layout.groups import DisjointSets
from lp_calc.engine.layout.spans import Spans

Section: TypeAlias = tuple[str, int]  # a track, and the number of its jumps below
Stretch: TypeAlias = Section  # the least of its sections

# Metres by which two tracks of one kilometrage may differ along the rails. It is no rule value.
_CURVE = 50


class Seam(NamedTuple):
    """`km` in one section is `other_km` in the other. `sense` is -1 if they run against."""

    section: Section
    chainage: Chainage
    other: Section
    other_chainage: Chainage
    sense: int = 1

    @property
    def reversed(self) -> "Seam":
        return Seam(self.other, self.other_chainage, self.section, self.chainage, self.sense)

    def carry(self, km: Chainage) -> Chainage:
        return self.other_chainage + self.sense * (km - self.chainage)


class Carried(NamedTuple):
    """A kilometre in another stretch, and how far away the furthest seam on the way there is."""

    distance: Length
    chainage: Chainage
    sense: int

    def is_like(self, km: Chainage) -> bool:
        """Whether it arrived as `km`, as nearly as the two tracks of a curve agree."""
        return self.sense > 0 and apart(self.chainage, km) <= _CURVE


class Stretches:
    def __init__(
        self,
        groups: DisjointSets[Section],
        kms: Mapping[Section, tuple[Chainage, Chainage]],
        seams: Iterable[Seam],
    ) -> None:
        self._kms = kms
        self.of = {section: groups[section] for section in kms}
        self._sections: dict[Stretch, Spans[Section]] = defaultdict(Spans)
        for section, stretch in self.of.items():
            self._sections[stretch].add(*kms[section], section)
        self._seams: dict[Stretch, list[Seam]] = defaultdict(list)
        for seam in seams:
            for each in (seam, seam.reversed):
                self._seams[self.of[each.section]].append(each)

    def tracks_at(self, stretch: Stretch, low: Chainage, high: Chainage) -> list[str]:
        """The stretch's tracks that lie between two kilometres, or that run through one."""
        sections = self._sections[stretch].touching(low, high)
        return [s[0] for s in sections if low < self._kms[s][1] and self._kms[s][0] < high]

    def are_tied(self, stretch: Stretch, other: Stretch) -> bool:
        """Whether one seam leads directly from one to the other."""
        return any(self.of[seam.other] == other for seam in self._seams[stretch])

    def carried(self, stretch: Stretch, km: Chainage, side: int = 0) -> dict[Stretch, Carried]:
        """`km` in every stretch that seams lead to: the nearest ones, or those to one `side`."""
        found: dict[Stretch, Carried] = {}
        queue: list[tuple[Length, Length, Stretch, Chainage, int]] = [(0, 0, stretch, km, 1)]
        while queue:
            distance, _, stretch, km, sense = heappop(queue)
            if stretch in found:
                continue
            found[stretch] = Carried(distance, km, sense)
            for seam in self._seams[stretch]:
                other, away = self.of[seam.other], (seam.chainage - km) * sense
                if other not in found and away * side >= 0:
                    nearness = max(distance, apart(seam.chainage, km)), apart(seam.chainage, km)
                    heappush(queue, (*nearness, other, seam.carry(km), sense * seam.sense))
        return found
