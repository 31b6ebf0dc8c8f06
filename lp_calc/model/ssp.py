"""A static speed profile as the designer supplies it: rows of a table, or decoded telegrams."""

from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Km, Length, Speed
from lp_calc.core.notices import Notice, Where
from lp_calc.core.source import Source

ALL_ROUTES = "*"
AFTER = " > "  # `A > B` names route B as it is entered from route A


class Row(NamedTuple):
    """One speed between two kilometres, or with no `end` from one kilometre onward."""

    start: Km
    end: Km | None
    speed: Speed
    where: Where
    sign: int | None = None  # the direction of travel that it is for; None for both
    section: int | None = None  # which stretch of kilometrage, where kilometres repeat
    onward: int | None = None  # the way in which the rows above it run


class Element(NamedTuple):
    distance: Length  # from the reference balise group
    speed: Speed | None  # the highest over all train categories; None ends the profile


class Packet(NamedTuple):
    """A packet 27."""

    direction: str  # nominal, reverse or both
    elements: tuple[Element, ...]


class Telegram(NamedTuple):
    reference: Km
    nominal_sign: int
    packets: tuple[Packet, ...]
    where: Where
    order: int  # of reception


@dataclass(frozen=True)
class Ssp:
    source: Source
    by_route: dict[str, list[Row]] | dict[str, list[Telegram]]
    warnings: tuple[Notice, ...] = ()
