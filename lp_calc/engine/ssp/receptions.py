"""Which telegrams a train gets on a leg, found by walking the layout from their balise groups."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import permutations
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Position, Speed
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.engine.model.path import Leg
from lp_calc.engine.model.ssp import ALL_ROUTES, BaliseGroup, Packet, Ssp, Telegram
from lp_calc.engine.ssp.groups import GroupLocator, GroupPoint, Pass, passes
from lp_calc.engine.ssp.labels import labels
from lp_calc.engine.ssp.network import Network
from lp_calc.engine.ssp.overlap import Reception


class _Meeting(NamedTuple):
    place: Pass
    leg: Leg
    point: GroupPoint


class Receptions:
    def __init__(self, ssp: Ssp, network: Network, log: Log) -> None:
        self._ssp = ssp
        self._network = network
        self._log = log
        self._groups = GroupLocator(network.layout)
        self.for_all = cache(self._sent_to_all)
        self._for_route = cache(self._sent_for)
        self.on = cache(self._on)
        self.received: set[Telegram] = set()
        self.outside: dict[Telegram, Chainage] = {}  # a group of theirs is past the described track
        self.with_later_alternative = _with_later_alternative(ssp)
        self._fixed: dict[Telegram, list[GroupPoint]] = {}
        for telegram in ssp.telegrams(ALL_ROUTES):
            try:
                self._fixed[telegram] = self._groups.points(telegram.group, telegram)
                self._settle(telegram, telegram.group, self._fixed[telegram])
            except InputError as error:
                log.errors += error.errors

    def _on(self, before: Leg | None, leg: Leg) -> frozenset[Reception]:
        """Those for all routes whose group lies on `leg`, and those for its route."""
        name, *entered = labels(before, leg)
        own = [*self._for_route(name, None, leg)]
        own += (each for label in entered for each in self._for_route(label, before, leg))
        found = [*self.for_all(leg), *(self._among(own, each, before, leg) for each in own)]
        self.received.update(each.telegram for each in found)
        return frozenset(found)

    def _among(
        self, own: list[Reception], one: Reception, before: Leg | None, leg: Leg
    ) -> Reception:
        """A train may get another of a route's messages, or pass another of its groups.

        What it had is then replaced only as far as each of them would replace it.
        """
        if not (one.by_radio or self._can_be_missed([one], before, leg)):
            return one
        alike = [r for r in own if r.by_radio == one.by_radio and not r.telegram.stands_in]
        are_sure = all(r.is_sure and r.telegram not in self.with_later_alternative for r in alike)
        if not (one.is_sure and are_sure) or self._can_be_missed(alike, before, leg):
            return one._replace(sure_after=None)
        return one._replace(
            sure_after=min(each.group for each in alike),
            takes_over=max(each.takes_over for each in alike),
        )

    def _can_be_missed(self, receptions: list[Reception], before: Leg | None, leg: Leg) -> bool:
        """Whether a train can run over `leg` and pass none of their groups."""
        hosts = {name for each in receptions for name in each.hosts}
        first = min(each.group for each in receptions)

        def ends_walk(each: Leg) -> bool:
            return each.name in hosts or each.start < first

        way = [leg] if before is None or ends_walk(leg) else [leg, before]
        behind = [] if ends_walk(way[-1]) else self._network.behind(way[-1], ends_walk)
        return any(each.start < first and each.name not in hosts for each in (*way, *behind))

    def _sent_to_all(self, leg: Leg) -> list[Reception]:
        return [
            reception._replace(on_any_track=len(points) > 1)
            for telegram, points in self._fixed.items()
            for met in passes(points, leg)
            for reception in self._received(telegram, ALL_ROUTES, met, leg)
        ]

    def _received(self, telegram: Telegram, label: str, at: Pass, leg: Leg) -> Iterator[Reception]:
        way = _way(telegram, at)
        is_used = way not in telegram.doubtful
        for packet in _packets_for(telegram, at):
            changes = self._changes(telegram, packet, at, leg)
            yield Reception(
                telegram,
                label,
                at.at,
                changes,
                by_radio=not telegram.from_balise,
                is_used=is_used,
                sure_after=at.at if is_used and way not in telegram.missable else None,
                takes_over=max(at.at, changes[0][0]),
            )

    def _sent_for(self, label: str, before: Leg | None, leg: Leg) -> list[Reception]:
        found: list[Reception] = []
        for telegram in self._ssp.telegrams(label):
            try:
                found += self._of_route(telegram, label, before, leg)
            except InputError as error:
                self._log.errors += error.errors
        return found

    def _of_route(
        self, telegram: Telegram, label: str, before: Leg | None, leg: Leg
    ) -> Iterator[Reception]:
        group, points = telegram.group, self._groups.points(telegram.group, telegram)
        met = self._search(points, before, leg) or self._search(points, None, leg, ahead=True)
        if not met:
            facts = {"km": group.chainage, "route": label}
            raise InputError(notice("error.ssp-group-unreached", telegram.where, **facts))
        met = [each for each in met if _packets_for(telegram, each.place)]
        if not met:
            return
        place = self._only_pass(telegram, group, met)
        hosts = frozenset(each.leg.name for each in met)
        for reception in self._received(telegram, label, place, met[0].leg):
            # Until its route is set, a train may still have what it had before.
            yield reception._replace(
                takes_over=max(reception.takes_over, leg.start),
                route_start=leg.start,
                hosts=hosts,
                on_any_track=len({each.point for each in met}) > 1,
            )

    def _changes(
        self, telegram: Telegram, packet: Packet, sender: Pass, leg: Leg
    ) -> tuple[tuple[Position, Speed | None], ...]:
        """SUBSET-026 8.4.1.3.1: infill information counts from the group that packet 136 names."""
        origin = sender.at
        if packet.infill is not None and (group := telegram.infill_group):
            met = self._search(self._groups.points(group, telegram), None, leg, ahead=True)
            if not (met := [each for each in met if each.place.at >= sender.at]):
                raise InputError(
                    notice("error.ssp-infill-behind", telegram.where, km=group.chainage)
                )
            origin = self._only_pass(telegram, group, met).at
        return tuple((origin + distance, speed) for distance, speed in packet.elements)

    def _search(
        self, points: list[GroupPoint], before: Leg | None, leg: Leg, *, ahead: bool = False
    ) -> list[_Meeting]:
        """Where each way from `leg` first meets the group, in each stretch that has its km."""
        by_stretch: dict[Hashable, list[GroupPoint]] = defaultdict(list)
        for point in points:
            by_stretch[point.stretch].append(point)
        return [
            _Meeting(place, host, point)
            for beside in by_stretch.values()
            for host in (self._ahead(leg, beside) if ahead else self._behind(before, leg, beside))
            for point in beside
            for place in passes([point], host)
        ]

    def _behind(self, before: Leg | None, leg: Leg, points: list[GroupPoint]) -> list[Leg]:
        if passes(points, leg):
            return [leg]
        if before:
            return [leg, *self._behind(None, before, points)]
        return [leg, *self._network.behind(leg, lambda each: passes(points, each))]

    def _ahead(self, leg: Leg, points: list[GroupPoint]) -> list[Leg]:
        if passes(points, leg):
            return [leg]
        return self._network.ahead(leg, lambda each: passes(points, each))

    def _only_pass(self, telegram: Telegram, group: BaliseGroup, met: list[_Meeting]) -> Pass:
        self._settle(telegram, group, [each.point for each in met])
        first, *others = sorted({each.place for each in met})
        if others:
            facts = {"km": group.chainage, "metres": others[-1].at - first.at}
            raise InputError(notice("error.ssp-group-ways", telegram.where, **facts))
        return first

    def _settle(self, telegram: Telegram, group: BaliseGroup, points: list[GroupPoint]) -> None:
        """A kilometre is one place only within one stretch of one kilometrage."""
        if len({point.stretch for point in points}) > 1:
            raise InputError(notice("error.ssp-group-in-doubt", telegram.where, km=group.chainage))
        if points[0].beyond:
            self.outside[telegram] = group.chainage


def _with_later_alternative(ssp: Ssp) -> set[Telegram]:
    """The balise telegrams at whose kilometre another's profile begins only further on."""
    by_km: dict[Chainage, list[Telegram]] = defaultdict(list)
    for telegram in (each for label in ssp.by_route for each in ssp.telegrams(label)):
        if telegram.from_balise:
            by_km[telegram.group.chainage].append(telegram)
    return {
        one
        for telegrams in by_km.values()
        for one, other in permutations(telegrams, 2)
        if other.infill_group or any(packet.elements[0].distance for packet in other.packets)
    }


def _way(telegram: Telegram, place: Pass) -> str:
    return "nominal" if place.sign == telegram.nominal_sign else "reverse"


def _packets_for(telegram: Telegram, place: Pass) -> list[Packet]:
    return [each for each in telegram.packets if each.direction in (_way(telegram, place), "both")]
