"""The telegrams of one balise group make one message, which must be consistent."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lp_calc.core.notices import Notice, notice
from lp_calc.etcs.packet27 import Balise, Content
from lp_calc.etcs.packets import WAYS
from lp_calc.model.ssp import ALL_ROUTES, Packet, Telegram

_FITS_ANY_GROUP = 255  # M_MCOUNT; recalled, not read


class Listed(NamedTuple):
    """A telegram as its list gives it, with what its bits say."""

    route: str
    telegram: Telegram
    content: Content


def faults_of(one: Listed, listed: Sequence[Listed]) -> Iterator[Notice]:
    """What keeps a train from reading `one` together with the other balises of its group."""
    where, mates = one.telegram.where, _mates(one, listed)
    if not any(each.content.profiles for each in (one, *mates)):
        yield notice("error.no-packet-27", where)
    fitting = [mate for mate in mates if _counters_fit(one, mate)]
    for mate in mates:
        line = mate.telegram.where.cited
        earlier = mate.telegram.order < one.telegram.order
        if earlier and _placing(mate.telegram) != _placing(one.telegram):
            yield notice("error.group-apart", where, line=line)
        elif mate not in fitting:
            # A switched balise is listed with each of its telegrams, and one of them must fit.
            if all(_balise(each).number != _balise(mate).number for each in fitting):
                yield notice("error.group-counters", where, line=line)
        elif earlier and _repeat_a_profile(one, mate):
            yield notice("error.group-repeats", where, line=line)
        elif _may_follow_infill(one, mate):
            yield notice("error.group-infill", where, line=line)


def placed_elsewhere(one: Listed, listed: Sequence[Listed]) -> Iterator[Notice]:
    """A radio message's `at` is easily taken for the place where the train receives it."""
    for other in listed[: one.telegram.order] if one.content.group else ():
        same = other.content.group == one.content.group
        if same and other.telegram.group.km != one.telegram.group.km:
            line = other.telegram.where.cited
            yield notice("warning.ssp-group-twice", one.telegram.where, line=line)
            return


def conditions_of(one: Listed, listed: Sequence[Listed]) -> list[int]:
    """A condition in any telegram of a group holds for its whole message."""
    group = [one, *(mate for mate in _mates(one, listed) if _counters_fit(one, mate))]
    return sorted({number for each in group for number in each.content.conditions})


def _mates(one: Listed, listed: Sequence[Listed]) -> list[Listed]:
    """The telegrams that the group's other balises send to the same trains."""
    own = one.content.balise
    return [
        other
        for other in listed
        if own
        and (balise := other.content.balise)
        and (balise.country, balise.group) == (own.country, own.group)
        and balise.number != own.number
        and (one.route == other.route or ALL_ROUTES in (one.route, other.route))
    ]


def _balise(listed: Listed) -> Balise:
    assert listed.content.balise
    return listed.content.balise


def _placing(telegram: Telegram) -> object:
    return telegram.group, telegram.nominal_sign


def _counters_fit(a: Listed, b: Listed) -> bool:
    return len({_balise(a).counter, _balise(b).counter} - {_FITS_ANY_GROUP}) < 2


def _by_way(listed: Listed) -> dict[str, Packet]:
    return {way: each for each in listed.content.profiles for way in WAYS[each.direction]}


def _repeat_a_profile(a: Listed, b: Listed) -> bool:
    """SUBSET-026 8.4.1.4. A duplicate of a balise is no repetition, if it is a true one."""
    if _balise(a).twin == _balise(b).number and _by_way(a) == _by_way(b):
        return False
    return not _by_way(a).keys().isdisjoint(_by_way(b))


def _may_follow_infill(one: Listed, mate: Listed) -> bool:
    """Whether the mate's packet 136 may come before this profile, by number or by passing."""
    return any(
        packet.infill is None
        and way in mate.content.infill_ways
        and (way == "reverse" or _balise(mate).number < _balise(one).number)
        for way, packet in _by_way(one).items()
    )
