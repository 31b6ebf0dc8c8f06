"""The telegrams of one balise group make one message, which must be consistent."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from lp_calc.core.notices import Notice, notice
from lp_calc.engine.etcs.packet27 import Balise, Content
from lp_calc.engine.etcs.packets import WAYS
from lp_calc.engine.model.ssp import ALL_ROUTES, Packet, Telegram

_FITS_ANY_GROUP = 255  # M_MCOUNT; SUBSET-026 7.5.1.71


class ListedTelegram(NamedTuple):
    """A telegram as its list gives it, with what its bits say."""

    route: str
    telegram: Telegram
    content: Content

    @property
    def by_way(self) -> dict[str, Packet]:
        return {way: each for each in self.content.profiles for way in WAYS[each.direction]}

    @property
    def balise(self) -> Balise:
        assert self.content.balise
        return self.content.balise

    def sign_of(self, way: str) -> int:
        """Whether the kilometres rise or fall for a train that passes the group in `way`."""
        return self.telegram.nominal_sign * (1 if way == "nominal" else -1)


class Listing:
    """How the telegrams of a list stand to each other."""

    def __init__(self, listed: Sequence[ListedTelegram]) -> None:
        self._by_group: dict[Hashable, list[ListedTelegram]] = defaultdict(list)
        self._by_km: dict[Hashable, list[ListedTelegram]] = defaultdict(list)
        for each in listed:
            if each.content.group:
                self._by_group[each.content.group].append(each)
            if each.content.balise:
                self._by_km[each.telegram.group.chainage].append(each)

    def faults_of(self, one: ListedTelegram) -> Iterator[Notice]:
        """What keeps a train from reading `one` together with the other balises of its group."""
        where = one.telegram.where
        fitting = {each.balise.number for each in self.sent_with(one)}
        for mate in self._mates(one):
            line = mate.telegram.where.cited
            earlier = mate.telegram.order < one.telegram.order
            if earlier and _placing(mate.telegram) != _placing(one.telegram):
                yield notice("error.group-apart", where, line=line)
            elif not _counters_fit(one, mate):
                # A switched balise is listed with each of its telegrams, and one of them must fit.
                if mate.balise.number not in fitting:
                    yield notice("error.group-counters", where, line=line)
            elif earlier and _repeat_a_profile(one, mate):
                yield notice("error.group-repeats", where, line=line)

    def sent_with(self, one: ListedTelegram) -> list[ListedTelegram]:
        """The other telegrams of its message."""
        return [mate for mate in self._mates(one) if _counters_fit(one, mate)]

    def twins_of(self, one: ListedTelegram) -> list[ListedTelegram]:
        """Those that may be used in its place. SUBSET-026 3.16.2.4.8.1: a default one is not,
        beside a duplicate that is none.
        """
        return [
            mate
            for mate in self.sent_with(one)
            if _are_twins(one, mate) and (one.balise.is_default or not mate.balise.is_default)
        ]

    def unlisted(self, one: ListedTelegram) -> list[int]:
        """The numbers, by N_TOTAL, of its group's balises that the list lacks."""
        if not one.content.balise:
            return []
        listed = {each.balise.number for each in (one, *self._mates(one))}
        return [number for number in range(one.balise.group_size) if number not in listed]

    def alternatives_to(self, one: ListedTelegram) -> list[ListedTelegram]:
        """The balise telegrams of other messages that a train may read at its place."""
        if not one.content.balise:
            return []
        return [
            other
            for other in self._by_km[one.telegram.group.chainage]
            if other is not one
            and _for_the_same_trains(one, other)
            and not _are_mates(one, other)
            and not _lie_apart(one.telegram, other.telegram)
        ]

    def placed_elsewhere(self, one: ListedTelegram) -> ListedTelegram | None:
        """A radio message's `at` is easily taken for the place where the train receives it."""
        here = one.telegram
        for other in self._by_group[one.content.group]:
            there = other.telegram
            differs = (there.group.chainage, there.nominal_sign) != (
                here.group.chainage,
                here.nominal_sign,
            )
            if differs and there.order < here.order:
                return other
        return None

    def _mates(self, one: ListedTelegram) -> list[ListedTelegram]:
        """The telegrams that the group's other balises send to the same trains."""
        group = self._by_group[one.content.group]
        return [each for each in group if _are_mates(one, each) and _for_the_same_trains(one, each)]


def _are_mates(a: ListedTelegram, b: ListedTelegram) -> bool:
    are_balises = bool(a.content.balise and b.content.balise)
    return are_balises and a.content.group == b.content.group and a.balise.number != b.balise.number


def _are_twins(a: ListedTelegram, b: ListedTelegram) -> bool:
    return a.balise.twin == b.balise.number or b.balise.twin == a.balise.number


def _for_the_same_trains(a: ListedTelegram, b: ListedTelegram) -> bool:
    return a.route == b.route or ALL_ROUTES in (a.route, b.route)


def _lie_apart(a: Telegram, b: Telegram) -> bool:
    pairs = (a.group.track, b.group.track), (a.group.km_side, b.group.km_side)
    return any(None not in pair and pair[0] != pair[1] for pair in pairs)


def _placing(telegram: Telegram) -> object:
    return telegram.group, telegram.nominal_sign


def _counters_fit(a: ListedTelegram, b: ListedTelegram) -> bool:
    """SUBSET-026 3.16.2.4.7."""
    return len({a.balise.counter, b.balise.counter} - {_FITS_ANY_GROUP}) < 2


def _repeat_a_profile(a: ListedTelegram, b: ListedTelegram) -> bool:
    """SUBSET-026 8.4.1.4. Either twin may be used (3.16.2.4.8.2), so theirs must be equal."""
    shared = a.by_way.keys() & b.by_way.keys()
    if not _are_twins(a, b):
        return bool(shared)
    differ = any(a.by_way[way][1:] != b.by_way[way][1:] for way in shared)
    return differ and a.balise.is_default == b.balise.is_default
