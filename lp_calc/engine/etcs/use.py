"""Whether a train surely gets and uses each telegram of a list, and what is in doubt."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from lp_calc.core.notices import Log, notice
from lp_calc.engine.etcs.groups import ListedTelegram, Listing
from lp_calc.engine.etcs.packets import LEVEL_ORDERS, WAYS
from lp_calc.engine.model.ssp import Doubt, Element, Packet, Telegram

_BOTH = frozenset(WAYS["both"])


class TelegramUse:
    """`by_route` has the telegrams with a profile, and the stand-ins that `doubts` are about."""

    def __init__(self, listed: Sequence[ListedTelegram], log: Log) -> None:
        self.by_route: dict[str, list[Telegram]] = defaultdict(list)
        self.doubts: list[Doubt] = []
        self._log = log
        self._listing = listing = Listing(listed)
        self._latest: dict[tuple[str, int], ListedTelegram] = {}  # message, by route and direction
        for each in listed:
            log.errors += listing.faults_of(each)
        log.raise_errors()
        used = {each.telegram: self._as_used(each) for each in listed if each.content.profiles}
        for each in listed:
            self._doubt_level(each)
            self._doubt_unlisted(each)
            if other := listing.placed_elsewhere(each):
                self._doubt_place(each, other, [used.get(t.telegram) for t in (each, other)])

    def _as_used(self, one: ListedTelegram) -> Telegram:
        doubtful = self._conditional(one) | self._lacked_by_twin(one) | self._stale(one)
        missable = _BOTH if self._listing.unlisted(one) else self._lacked_by_alternative(one)
        telegram = replace(one.telegram, doubtful=frozenset(doubtful), missable=frozenset(missable))
        self.by_route[one.route].append(telegram)
        return telegram

    def _conditions(self, one: ListedTelegram) -> set[tuple[int, str]]:
        """A condition in any telegram of a group holds for its whole message."""
        message = (one, *self._listing.sent_with(one))
        return {condition for each in message for condition in each.content.conditions}

    def _ways_with_profile(self, one: ListedTelegram) -> set[str]:
        return {way for each in (one, *self._listing.sent_with(one)) for way in each.by_way}

    def _conditional(self, one: ListedTelegram) -> set[str]:
        conditions = [(number, way) for number, way in self._conditions(one) if way in one.by_way]
        if packets := sorted({number for number, _ in conditions}):
            self._log.add("warning.ssp-conditional", one.telegram.where, packets=packets)
        return {way for _, way in conditions}

    def _lacked_by_twin(self, one: ListedTelegram) -> set[str]:
        """SUBSET-026 3.16.2.4.8.2: of two duplicates, the one read last is used."""
        ways: set[str] = set()
        for twin in self._listing.twins_of(one):
            is_discarded = one.balise.is_default and not twin.balise.is_default
            if lacked := one.by_way.keys() - (() if is_discarded else twin.by_way.keys()):
                ways |= lacked
                line = twin.telegram.where.cited
                self._log.add("warning.ssp-duplicate", one.telegram.where, line=line)
        return ways

    def _lacked_by_alternative(self, one: ListedTelegram) -> set[str]:
        ways: set[str] = set()
        for other in self._listing.alternatives_to(one):
            usable = self._ways_with_profile(other) - {way for _, way in self._conditions(other)}
            signs = set(map(other.sign_of, usable))
            if lacked := {way for way in one.by_way if one.sign_of(way) not in signs}:
                ways |= lacked
                line = other.telegram.where.cited
                self._log.add("warning.ssp-replaced", one.telegram.where, line=line)
        return ways

    def _stale(self, one: ListedTelegram) -> set[str]:
        """SUBSET-026 3.16.3.3.3: a message that is no later than the last one is dropped."""
        ways: set[str] = set()
        for way in one.by_way if one.content.time is not None else ():
            key = one.route, one.sign_of(way)
            last = self._latest.setdefault(key, one)
            if last is one or one.telegram.is_later_than(last.telegram):
                self._latest[key] = one
            else:
                ways.add(way)
                line = last.telegram.where.cited
                self._log.add("warning.ssp-stale", one.telegram.where, line=line)
        return ways

    def _doubt_level(self, one: ListedTelegram) -> None:
        """In another level no SSP may be supervised, however well the profiles agree."""
        orders = [(number, way) for number, way in one.content.conditions if number in LEVEL_ORDERS]
        if orders:
            packets = sorted({number for number, _ in orders})
            finding = notice("finding.ssp-conditional", one.telegram.where, packets=packets)
            self.doubts.append(Doubt(finding, about=self._stand_in(one, {w for _, w in orders})))

    def _doubt_unlisted(self, one: ListedTelegram) -> None:
        """An unlisted balise may hold a profile where the others have none, or be a twin."""
        numbers, mates = self._listing.unlisted(one), self._listing.sent_with(one)
        if not numbers:
            return
        ways = _BOTH if one.balise.twin in numbers else _BOTH - self._ways_with_profile(one)
        where = one.telegram.where
        finding = notice("finding.ssp-group-incomplete", where, numbers=numbers)
        warning = notice("warning.ssp-group-incomplete", where, numbers=numbers)
        is_first = all(one.telegram.order < mate.telegram.order for mate in mates)
        if not ways and is_first:
            self._log.warnings.append(warning)
        elif ways and (is_first or one.balise.twin in numbers):
            self.doubts.append(Doubt(finding, warning, self._stand_in(one, ways)))

    def _doubt_place(
        self, one: ListedTelegram, other: ListedTelegram, used: list[Telegram | None]
    ) -> None:
        """Either may have the true place. Of one with no profile, nothing tells who passes it."""
        where, line = one.telegram.where, other.telegram.where.cited
        finding = notice("finding.ssp-group-twice", where, line=line)
        warning = notice("warning.ssp-group-twice", where, line=line)
        if about := tuple(filter(None, used)):
            self.doubts.append(Doubt(finding, warning, about if all(used) else (), is_placed=False))
        else:
            self._log.warnings.append(warning)

    def _stand_in(self, one: ListedTelegram, ways: Iterable[str]) -> tuple[Telegram]:
        packets = tuple(Packet(way, (Element(0, None),)) for way in sorted(ways))
        telegram = replace(one.telegram, packets=packets, doubtful=_BOTH, stands_in=True)
        self.by_route[one.route].append(telegram)
        return (telegram,)
