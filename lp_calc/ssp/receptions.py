"""Which telegrams a train gets on a leg, found by walking the layout from their balise groups."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import permutations
from typing import NamedTuple

from lp_calc.core.exact import Position, Speed
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.model.path import Leg
from lp_calc.model.ssp import ALL_ROUTES, Group, Packet, Ssp, Telegram
from lp_calc.ssp.groups import GroupPoint, Groups, Pass, passes
from lp_calc.ssp.labels import labels
from lp_calc.ssp.network import Network
from lp_calc.ssp.overlap import Reception


class _Meeting(NamedTuple):
    place: Pass
    leg: Leg
    point: GroupPoint


class Receptions:
    def __init__(self, ssp: Ssp, network: Network, log: Log) -> None:
        self._ssp = ssp
        self._network = network
        self._log = log
        self._groups = Groups(network.layout)
        self._for_all = cache(self._sent_to_all)
        self._for_route = cache(self._sent_for)
        self.received: set[Telegram] = set()
        self._fixed: dict[Telegram, list[GroupPoint]] = {}
        for telegram in ssp.telegrams(ALL_ROUTES):
            try:
                self._fixed[telegram] = self._groups.points(telegram.group, telegram)
                self._settle(telegram, telegram.group, self._fixed[telegram])
            except InputError as error:
                log.errors += error.errors

    def on(self, before: Leg | None, leg: Leg) -> frozenset[Reception]:
        """Those for all routes whose group lies on `leg`, and those for its route."""
        name, *entered = labels(before, leg)
        found = [*self._for_all(leg), *self._for_route(name, None, leg)]
        found += (each for label in entered for each in self._for_route(label, before, leg))
        self.received.update(each.telegram for each in found)
        self._name_replaced(found)
        return frozenset(found)

    def _name_replaced(self, received: list[Reception]) -> None:
        """Two from one place may be a switchable group's, each for a route that was not stated."""
        by_source: dict[tuple[str, Position], list[Reception]] = defaultdict(list)
        for each in received:
            by_source[each.label, each.group].append(each)
        for old, new in (pair for each in by_source.values() for pair in permutations(each, 2)):
            either = new.telegram.from_balise and old.telegram.from_balise  # a train reads one
            wholly = either or new.takes_over <= old.takes_over
            if wholly and new.replaces(old) and new.changes != old.changes:
                line = new.telegram.where.line
                self._log.add("warning.ssp-replaced", old.telegram.where, line=line)

    def _sent_to_all(self, leg: Leg) -> list[Reception]:
        return [
            Reception(
                telegram,
                ALL_ROUTES,
                met.at,
                self._changes(telegram, packet, met, leg),
                on_any_track=len(points) > 1,
            )
            for telegram, points in self._fixed.items()
            for met in passes(points, leg)
            for packet in _packets_for(telegram, met)
        ]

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
            facts = {"km": group.km, "route": label}
            raise InputError(notice("error.ssp-group-unreached", telegram.where, **facts))
        met = [each for each in met if _packets_for(telegram, each.place)]
        if not met:
            return
        place = self._only_pass(telegram, group, met)
        hosts = frozenset(each.leg.name for each in met)
        reached = {each.point for each in met}
        bypass = frozenset(each.name for each in self._behind(before, leg, [*reached])) - hosts
        for packet in _packets_for(telegram, place):
            changes = self._changes(telegram, packet, place, met[0].leg)
            yield Reception(
                telegram, label, place.at, changes, leg.start, hosts, bypass, len(reached) > 1
            )

    def _changes(
        self, telegram: Telegram, packet: Packet, sender: Pass, leg: Leg
    ) -> tuple[tuple[Position, Speed | None], ...]:
        """SUBSET-026 8.4.1.3.1: infill information counts from the group that packet 136 names."""
        origin = sender.at
        if packet.infill is not None and (group := telegram.infill_group):
            met = self._search(self._groups.points(group, telegram), None, leg, ahead=True)
            if not (met := [each for each in met if each.place.at >= sender.at]):
                raise InputError(notice("error.ssp-infill-behind", telegram.where, km=group.km))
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

    def _only_pass(self, telegram: Telegram, group: Group, met: list[_Meeting]) -> Pass:
        self._settle(telegram, group, [each.point for each in met])
        first, *others = sorted({each.place for each in met})
        if others:
            facts = {"km": group.km, "metres": others[-1].at - first.at}
            raise InputError(notice("error.ssp-group-ways", telegram.where, **facts))
        return first

    def _settle(self, telegram: Telegram, group: Group, points: list[GroupPoint]) -> None:
        """A kilometre is one place only within one stretch of one kilometrage."""
        if len({point.stretch for point in points}) > 1:
            raise InputError(notice("error.ssp-group-in-doubt", telegram.where, km=group.km))
        if points[0].beyond:
            self._log.add("warning.ssp-group-outside", telegram.where, km=group.km)


def _packets_for(telegram: Telegram, place: Pass) -> list[Packet]:
    travel = "nominal" if place.sign == telegram.nominal_sign else "reverse"
    return [packet for packet in telegram.packets if packet.direction in (travel, "both")]
