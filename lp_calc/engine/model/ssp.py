"""A static speed profile as the designer supplies it: rows of a table, or decoded telegrams."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Length, Speed
from lp_calc.core.notices import Notice, Where
from lp_calc.core.results import Extensible
from lp_calc.core.source import Source
from lp_calc.texts import Message

ALL_ROUTES = "*"
AFTER = " > "  # `A > B` names route B as it is entered from route A


class SspRow(NamedTuple):
    """One speed between two kilometres, or with no `end` from one kilometre onward."""

    start: Chainage
    end: Chainage | None
    speed: Speed
    where: Where
    sign: int | None = None  # the direction of travel that it is for; None for both
    section: int | None = None  # which stretch of kilometrage, where kilometres repeat
    onward: int | None = None  # the way in which the rows above it run
    place: str | None = None  # within which its route and track are named
    track: str | None = None  # None for every track
    category: str | None = None  # None for the basic speed, which alone holds for every train
    cell: Where | None = None  # of its speed
    has_parity: bool = False  # its direction was typed as odd or even


class Element(NamedTuple):
    distance: Length  # from the reference balise group
    speed: Speed | None  # the highest over all train categories; None ends the profile


class Packet(NamedTuple):
    """A packet 27."""

    direction: str  # nominal, reverse or both
    elements: tuple[Element, ...]
    infill: int | None = None  # the NID_BG that it counts from, if a packet 136 names one


class _Profile(NamedTuple):
    direction: str
    elements: tuple[Element, ...]


class DecodedPacket(Extensible, _Profile):
    infill: int | None = None

    @classmethod
    def of(cls, packet: Packet) -> "DecodedPacket":
        return cls(packet.direction, packet.elements).having(infill=packet.infill)


class BaliseGroup(NamedTuple):
    """Where a balise group is said to lie."""

    chainage: Chainage
    track: str | None = None
    km_side: str | None = None


@dataclass(frozen=True, eq=False)
class Telegram:
    group: BaliseGroup
    nominal_sign: int
    packets: tuple[Packet, ...]
    where: Where
    order: int  # in the list
    from_balise: bool = False  # so a train reads it just where its group lies
    # Each of these two names directions, nominal or reverse.
    doubtful: frozenset[str] = frozenset()  # a train may receive it and yet not use it
    missable: frozenset[str] = frozenset()  # a train may pass the group and not receive it
    infill_group: BaliseGroup | None = None
    place: str | None = None  # within which its route and tracks are named
    time: int | None = None  # a radio message's T_TRAIN
    stands_in: bool = False  # it has no speeds, and only marks where a doubt begins
    route_is_stated: bool = False

    def is_later_than(self, other: "Telegram") -> bool:
        return self.time is not None and other.time is not None and self.time > other.time


@dataclass(frozen=True)
class Doubt:
    """Something unread or unclear: a finding, unless what it is `about` touches no approach."""

    finding: Notice
    warning: Notice | None = None
    about: tuple[SspRow | Telegram, ...] = ()  # with nothing, it could touch any
    is_placed: bool = True  # else it matters whether a train passes it at all, not where


class Reading(NamedTuple):
    """What was taken from the file, and what was not."""

    rows: int = 0
    telegrams: int = 0
    sheet: str = ""
    speed_columns: tuple[str, ...] = ()
    columns_passed_over: tuple[str, ...] = ()
    sheets_passed_over: tuple[str, ...] = ()


@dataclass(frozen=True)
class Ssp:
    source: Source
    by_route: Mapping[str, Sequence[SspRow | Telegram]]
    warnings: tuple[Notice, ...]
    reading: Reading
    doubts: tuple[Doubt, ...] = ()
    not_understood: tuple[Message, ...] = ()  # each text that got only a warning, quoted
    # Each warning of what a blank cell was taken for, with its rows.
    assumptions: tuple[tuple[Notice, tuple[SspRow, ...]], ...] = ()
    other_places: frozenset[str] = frozenset()  # known once its names are matched with a design

    def rows(self, label: str) -> list[SspRow]:
        return [each for each in self.by_route.get(label, ()) if isinstance(each, SspRow)]

    def telegrams(self, label: str) -> list[Telegram]:
        return [each for each in self.by_route.get(label, ()) if isinstance(each, Telegram)]
