"""Finds where each switch's branch leads: onto the end of a track, or over a crossover."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Position, apart, ratio
from lp_calc.core.names import crossover_name, natural_order
from lp_calc.core.notices import InputError, notice, suggestion
from lp_calc.engine.layout.drafts import Draft, Drafts, Join, Level
from lp_calc.engine.layout.items import BranchItem, SwitchItem
from lp_calc.engine.layout.switch_length import check_switch_length
from lp_calc.engine.layout.tracks import claim_end, end_at, stated_end
from lp_calc.engine.model.station import Spot

LONGEST_CROSSOVER = 300  # metres between the joints; a longer one is probably mistyped


class Branch(NamedTuple):
    """A branch where it leaves its switch's track: at the joint, or at the slip's middle."""

    switch: SwitchItem
    item: BranchItem
    track: Draft
    root: Spot  # heading towards the fouling point
    length: Length  # up to that point

    @property
    def chainage(self) -> Chainage:
        return self.track.chainage_at(self.root.at, self.root.sense)


def dependent_tracks(switch: SwitchItem) -> list[str]:
    """The tracks that lack an end if the switch cannot be placed."""
    return [
        each.target.name
        if each.leads_to == "track"
        else crossover_name(switch.name, each.target.name)
        for each in switch.branches
        if not switch.crossed_track
    ]


class Branches:
    """The branches of all switches, and the spot at which each goes on."""

    def __init__(self, drafts: Drafts, switches: list[SwitchItem], unread: Iterable[str]) -> None:
        self._drafts = drafts
        self._known = {*unread, *(switch.name for switch in switches)}
        self.of: dict[str, list[Branch]] = {}
        self.onward: dict[str, list[Spot]] = {}
        self.joins: list[Join] = []
        named = Counter(switch.name for switch in switches)  # a repeated name has its error
        for switch in (each for each in switches if named[each.name] == 1):
            with drafts.reporting():
                if track := drafts.find(switch.track):
                    self.of[switch.name] = self._rooted(switch, track)
        for switch in switches:
            with drafts.reporting():
                self._lead_on(switch)
            if switch.name not in self.onward:
                drafts.spoilt.update(dependent_tracks(switch))

    def _rooted(self, switch: SwitchItem, track: Draft) -> list[Branch]:
        first, second = map(track.position, switch.ends)
        kind, length = "slip" if switch.is_slip else "switch", apart(first, second)
        check_switch_length(kind, switch.name, length, switch.where, self._drafts.log)
        root = Spot(track.name, first, 1 if second > first else -1)
        if not switch.is_slip:
            return [Branch(switch, switch.branches[0], track, root, length)]
        middle = root._replace(at=ratio(first + second, 2))
        return [
            Branch(switch, item, track, root, ratio(length, 2))
            for item, root in zip(switch.branches, (middle.reversed, middle), strict=True)
        ]

    def _lead_on(self, switch: SwitchItem) -> None:
        if switch.name not in self.of:
            return
        branches = self.of[switch.name]
        if switch.crossed_track:
            self._along_crossed_track(branches[-1])
            return
        spots = [
            self._onto_track(each) if each.item.leads_to == "track" else self._over_crossover(each)
            for each in branches
        ]
        if None not in spots:
            self.onward[switch.name] = [spot for spot in spots if spot]

    def _along_crossed_track(self, branch: Branch) -> None:
        """With no kilometre of its own, its spot is found once the kilometrages are known."""
        switch, item, root = branch.switch, branch.item, branch.root
        if track := self._drafts.find(item.target):
            spots = []
            if item.continues_as:
                middle = Spot(
                    track.name, track.position(item.continues_as), item.sense or root.sense
                )
                self.joins.append(Join(Level(root, middle), True, switch.where))
                spots = [middle.reversed, middle]
            self.onward[switch.name] = spots

    def _onto_track(self, branch: Branch) -> Spot | None:
        track = self._drafts.find(branch.item.target)
        if track is None:
            return None
        where, own = branch.switch.where, branch.item.continues_as
        if own is None and track is branch.track:
            raise InputError(notice("error.loop-without-km", where, name=branch.switch.name))
        end = (
            _own_end(branch, track, own.chainage)
            if own
            else end_at(track, branch.chainage, branch.root.sense)
        )
        claim_end(track, Level(end, branch.root), branch.switch.name, where)
        self.joins.append(Join(Level(branch.root, end), own is not None, where))
        return end

    def _over_crossover(self, branch: Branch) -> Spot | None:
        """A crossover is a short track between two joints, in the kilometrage of both."""
        other = self._partner(branch)
        if other is None:
            return None
        name = crossover_name(branch.switch.name, other.switch.name)
        where, sense = branch.item.target.where, branch.root.sense
        first, second = sorted((branch.switch.name, other.switch.name), key=natural_order)
        facts = {"a": first, "b": second}
        length = (other.chainage - branch.chainage) * sense
        if other.root.sense == sense or other.track is branch.track:
            raise InputError(notice("error.crossover-facing", where, hint="", **facts))
        if _jumps_within(branch, length) or _jumps_within(other, length):
            raise InputError(notice("error.jump-in-crossover", where, **facts))
        if length <= 0:
            raise InputError(notice("error.crossover-facing", where, hint="", **facts))
        if branch.length > length:  # its restriction would be too long, and Lp too short
            names = {"name": branch.switch.name, "other": other.switch.name}
            self._drafts.log.add("warning.fouling-past-joint", branch.switch.where, **names)
        end = Spot(name, branch.chainage, sense)
        parents = Level(end, branch.root), Level(Spot(name, other.chainage, -sense), other.root)
        crossover = self._drafts.get(name)
        if crossover is None:
            switch = branch.switch
            crossover = Draft(name, switch.where, switch.place, None, parents=parents)
            self._drafts[name] = crossover
            if length > LONGEST_CROSSOVER:
                self._drafts.log.add("warning.long-crossover", where, length=length, **facts)
        elif not crossover.parents:
            line = crossover.where.cited
            raise InputError(notice("error.repeated-name", where, name=name, line=line))
        claim_end(crossover, parents[0], branch.switch.name, branch.switch.where)
        branch.track.crossovers.add(*_span(branch, length), parents[0].reversed)
        return end

    def _partner(self, branch: Branch) -> Branch | None:
        name, (other, where) = branch.switch.name, branch.item.target
        if other not in self._known:
            hint = suggestion(other, sorted(self._known))
            raise InputError(
                notice("error.unknown-name", where, key="switch", name=other, hint=hint)
            )
        if other not in self.of:
            return None
        for each in self.of[other]:
            if (each.item.leads_to, each.item.target.name) == ("switch", name) and other != name:
                return each
        raise InputError(notice("error.one-way-crossover", where, a=name, b=other))


def _own_end(branch: Branch, track: Draft, km: Chainage) -> Spot:
    """The end of a track whose kilometres may run either way from the switch."""
    if branch.item.sense:
        return end_at(track, km, branch.item.sense)
    open_ends = [sense for sense in (1, -1) if sense not in track.ends]
    inwards = -open_ends[0] if len(open_ends) == 1 else branch.root.sense
    return stated_end(track, km) or end_at(track, km, inwards)


def _span(branch: Branch, length: Length) -> tuple[Position, Position]:
    start, end = sorted((branch.root.at, branch.root.at + branch.root.sense * length))
    return start, end


def _jumps_within(branch: Branch, length: Length) -> bool:
    """A jump that repeats kilometres can make the length negative."""
    start, end = _span(branch, length if length > 0 else LONGEST_CROSSOVER)
    return any(start < run.at < end for run in branch.track.kilometrage[1:])
