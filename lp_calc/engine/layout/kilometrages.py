"""Works out from the joins which sections share their kilometres."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from lp_calc.core.exact import Chainage, apart
from lp_calc.core.names import natural_order
from lp_calc.engine.layout.drafts import Draft, Drafts, Join, Level
from lp_calc.engine.layout.groups import DisjointSets
from lp_calc.engine.layout.items import JumpItem
from lp_calc.engine.layout.stretches import Seam, Section, Stretch, Stretches
from lp_calc.engine.model.station import Spot

# This only tells a typing error from the shape of the ground; it is no rule value.
_DETOUR = 300  # metres by which a track may differ in length from the one that it rejoins


def find_stretches(drafts: Drafts, joins: Iterable[Join], levels: list[Level]) -> Stretches:
    """`levels` are stated to lie side by side, but give neither track its own kilometrage."""
    usable = [j for j in joins if drafts.spoilt.isdisjoint(spot.track for spot in j.level)]
    sharing = _Sharing(drafts, usable, levels)
    sharing.over_equal_jumps()
    sharing.over_equal_seams()
    sharing.over_crossovers()
    sharing.over_equal_seams()
    sharing.warn_of_two_kilometrages()
    sharing.in_main_kilometrage()
    sharing.over_equal_seams()
    return sharing.stretches()


def check_jump(jump: JumpItem, track: Draft, stretches: Stretches, drafts: Drafts) -> None:
    """A jump that a neighbouring track lacks makes that track too long or too short."""
    own = next(seam for seam in _jumps(track) if _kms(seam) == (jump.chainage, jump.continues_as))
    for seam in (own, own.reversed):
        for name in stretches.tracks_at(stretches.of[seam.section], seam.chainage, seam.chainage):
            other = drafts[name]
            if not other.parents and all(each.chainage != jump.chainage for each in _jumps(other)):
                drafts.log.add("warning.jump-on-one-track", jump.where, track=name)


class _Sharing:
    def __init__(self, drafts: Drafts, joins: list[Join], levels: list[Level]) -> None:
        self._drafts = drafts
        self._groups: DisjointSets[Section] = DisjointSets()
        self._kms = {section: kms for t in drafts.usable() for section, kms in _sections(t)}
        self._jumps = [seam for track in drafts.usable() for seam in _jumps(track)]
        self._partings = {self._seam(join.level): join.where for join in joins if join.own}
        self._levels = list(map(self._seam, levels))
        for level, own, _ in joins:
            if not own:
                self._groups.unite(*map(self._section, level))

    def stretches(self) -> Stretches:
        return Stretches(self._groups, self._kms, [*self._jumps, *self._partings, *self._levels])

    def over_equal_jumps(self) -> None:
        first: dict[tuple[Chainage, Chainage], Section] = {}
        for jump in self._jumps:
            self._groups.unite(jump.section, first.setdefault(_kms(jump), jump.section))

    def over_equal_seams(self) -> None:
        """Tracks that leave a stretch with equal kilometres share them, as a double line does."""
        seams = [each for seam in (*self._jumps, *self._partings) for each in (seam, seam.reversed)]
        united = True
        while united:
            united = False
            first: dict[tuple[Stretch, Chainage, int], Section] = {}
            for seam in seams:
                leaving = self._groups[seam.section], seam.carry(0), seam.sense
                united |= self._groups.unite(seam.other, first.setdefault(leaving, seam.other))

    def over_crossovers(self) -> None:
        """Its length is the difference of its joints' kilometres, so both need one stretch."""
        groups, log = self._groups, self._drafts.log
        parted = [
            {groups[seam.section], groups[seam.other]}
            for seam in self._partings
            if seam.chainage != seam.other_chainage or seam.sense < 0
        ]
        pairs = []
        for track in (each for each in self._drafts.usable() if each.parents):
            a, b = sorted(self._section(parent.there) for parent in track.parents)
            first, second = sorted(track.joined.values(), key=natural_order)
            pairs.append(((track.name, 0), a))
            if groups[a] == groups[b]:
                continue
            if groups[a] in self._stretches_of(b[0]) or groups[b] in self._stretches_of(a[0]):
                log.add("error.jump-in-crossover", track.where, a=first, b=second)
            elif {groups[a], groups[b]} in parted:
                log.add("warning.crossover-kilometrages", track.where, a=first, b=second)
            else:
                pairs.append((a, b))
        for pair in pairs:
            groups.unite(*pair)

    def warn_of_two_kilometrages(self) -> None:
        """With its own kilometres at one end only, a track comes out far too long or short."""
        for seam, where in self._partings.items():
            (other, _), (track, _) = seam.section, seam.other
            rejoins = track != other and self._groups[seam.section] == self._groups[seam.other]
            length = apart(*_kms(seam))
            if rejoins and seam.sense > 0 and length > _DETOUR:
                facts = {"track": track, "other": other, "length": length}
                self._drafts.log.add("warning.two-kilometrages", where, **facts)

    def in_main_kilometrage(self) -> None:
        """Tracks with no kilometrage of their own share the main one, joined or not."""
        lines = self._main_lines()
        if len(lines) > 1:
            stretches, laid = self.stretches(), lines[0]
            for line in lines[1:]:
                for stretch, kms in line.items():
                    for other in _alike(stretch, kms, laid, stretches):
                        self._groups.unite(stretch, other)
                laid |= line

    def _main_lines(self) -> list[dict[Stretch, tuple[Chainage, Chainage]]]:
        """The stretches that follow each other over jumps, with their ranges, the longest first."""
        groups = self._groups
        lines: DisjointSets[Stretch] = DisjointSets()
        for jump in self._jumps:
            lines.unite(groups[jump.section], groups[jump.other])
        parted = [(lines[groups[s.section]], lines[groups[s.other]]) for s in self._partings]
        own = {branch for line, branch in parted if branch != line}
        main: dict[Stretch, dict[Stretch, tuple[Chainage, Chainage]]] = defaultdict(dict)
        for section, (low, high) in sorted(self._kms.items()):
            stretch = groups[section]
            if lines[stretch] not in own:
                so_far = main[lines[stretch]].get(stretch, (low, high))
                main[lines[stretch]][stretch] = min(low, so_far[0]), max(high, so_far[1])
        return sorted(main.values(), key=lambda line: sum(a - b for a, b in line.values()))

    def _stretches_of(self, track: str) -> list[Stretch]:
        return [self._groups[section] for section, _ in _sections(self._drafts[track])]

    def _section(self, spot: Spot) -> Section:
        return spot.track, self._drafts[spot.track].section_at(spot.at, spot.sense)

    def _seam(self, level: Level) -> Seam:
        km, other_km = (self._drafts[spot.track].chainage_at(spot.at, spot.sense) for spot in level)
        return Seam(
            self._section(level.here), km, self._section(level.there), other_km, level.sense
        )


def _alike(
    stretch: Stretch,
    kms: tuple[Chainage, Chainage],
    laid: dict[Stretch, tuple[Chainage, Chainage]],
    rails: Stretches,
) -> Iterator[Stretch]:
    """The laid stretches that have the same kilometres, unless the rails say otherwise."""
    common = {other: (max(a, kms[0]), min(b, kms[1])) for other, (a, b) in laid.items()}
    taken: list[tuple[Chainage, Chainage]] = []
    for other, (low, high) in sorted(common.items(), key=lambda each: each[1][0] - each[1][1]):
        # Kilometres that are taken already stand twice, and tell nothing of the side.
        if low < high and not any(a <= low and high <= b for a, b in taken):
            there = rails.carried(stretch, low).get(other)
            if there is None or there.is_like(low):
                taken.append((low, high))
                yield other


def _sections(track: Draft) -> Iterator[tuple[Section, tuple[Chainage, Chainage]]]:
    cuts = [track.ends[-1], *(run.at for run in track.kilometrage[1:]), track.ends[1]]
    for index, (start, end) in enumerate(pairwise(cuts)):
        run = track.kilometrage[index]
        yield (track.name, index), (run.chainage_at(start), run.chainage_at(end))


def _jumps(track: Draft) -> Iterator[Seam]:
    for index, (before, after) in enumerate(pairwise(track.kilometrage)):
        yield Seam(
            (track.name, index),
            before.chainage_at(after.at),
            (track.name, index + 1),
            after.chainage,
        )


def _kms(seam: Seam) -> tuple[Chainage, Chainage]:
    return seam.chainage, seam.other_chainage
