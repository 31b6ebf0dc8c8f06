"""Finds the static speed profile, packet 27: bare, in a balise telegram or in a radio message.

Each field is followed by its number of bits:

    packet 27   NID_PACKET 8, Q_DIR 2, L_PACKET 13, Q_SCALE 2, ELEMENT, N_ITER 5, more ELEMENTs
    ELEMENT     D_STATIC 15, V_STATIC 7, Q_FRONT 1, N_ITER 5, CATEGORYs
    CATEGORY    version 1: NC_DIFF 4, V_DIFF 7; later: Q_DIFF 2, NC_CDDIFF or NC_DIFF 4, V_DIFF 7
    packet 136  NID_PACKET 8, Q_DIR 2, L_PACKET 13, Q_NEWCOUNTRY 1, [NID_C 10], NID_BG 14
"""

import re
from contextlib import suppress
from typing import NamedTuple

from lp_calc.core.exact import Length, ratio
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.engine.etcs.bits import Bits, binary
from lp_calc.engine.etcs.packets import END, WAYS, Packets, packet_27, scale
from lp_calc.engine.model.ssp import Element, Packet

CONTAINERS = ("packet", "balise", "radio")
VERSIONS = (1, 2, 3)

_MESSAGES = (3, 24, 33, 37)
_SHAPED_BITS = {1024: 1023, 344: 341}  # by their length in whole bytes
_LONG_RUN = re.compile("0{24}|1{24}")  # shaping leaves none, and user data is filled with one
_BALISE_HEADER = re.compile("(?=10(?:01|10|11)....0)")
_UNKNOWN_LRBG = 2**24 - 1  # SUBSET-026 7.5.1.90
_FITS_NO_GROUP = 254  # M_MCOUNT; SUBSET-026 7.5.1.71


class Balise(NamedTuple):
    """What a telegram's header says of its balise."""

    number: int  # N_PIG
    twin: int | None  # the number of the balise that it duplicates
    counter: int
    group_size: int  # of the balises in its group, by N_TOTAL
    is_default: bool


class Content(NamedTuple):
    """All that bears on where and whether the profiles apply."""

    profiles: tuple[Packet, ...]
    conditions: tuple[tuple[int, str], ...] = ()  # see `Packets`
    balise: Balise | None = None
    time: int | None = None  # a radio message's T_TRAIN
    group: tuple[int, int] | None = None  # NID_C and NID_BG of the balise's group, or of the LRBG


def decode(container: str, text: str, version: int | None = None) -> tuple[Packet, ...]:
    """The packets 27 in hexadecimal `text`. `version` is the major system version."""
    profiles = content_of(container, text, version, None).profiles
    if not profiles:
        raise InputError(notice("error.no-packet-27"))
    return profiles


def content_of(container: str, text: str, version: int | None, where: Where | None) -> Content:
    """With no version, data is read only if the versions agree on it or just one fits L_PACKET."""
    digits = binary(text, where)
    if container == "balise":
        return _user_data(Bits(digits, where), version)
    read = _radio if container == "radio" else _bare
    readings, errors = [], []
    for each in (version,) if version else VERSIONS:
        try:
            readings.append(read(Bits(digits, where), each))
        except InputError as error:
            errors.append(error)
    if len({each.profiles for each in readings}) > 1:
        raise InputError(notice("error.version-needed", where))
    if not readings:
        raise errors[-1]
    return readings[0]


def _bare(bits: Bits, version: int) -> Content:
    packet = packet_27(bits, version)
    if bits.left >= 8:
        raise bits.wrong_length(10, "L_PACKET", bits.at, len(bits.digits))
    return Content((packet,))


def _user_data(bits: Bits, version: int | None) -> Content:
    try:
        content = _balise(bits, version)
    except InputError:
        size = _SHAPED_BITS.get(len(bits.digits))
        if size and not _LONG_RUN.search(bits.digits):
            raise InputError(notice("error.shaped-telegram", bits.where, size=size)) from None
        raise
    for header in _BALISE_HEADER.finditer(bits.digits, bits.at):
        if _is_telegram(bits.digits[header.start() :]):
            raise bits.error("second-telegram", header.start())
    return content


def _is_telegram(digits: str) -> bool:
    with suppress(InputError):
        return bool(_balise(Bits(digits, None), None).profiles)
    return False


def _balise(bits: Bits, stated_version: int | None) -> Content:
    bits.expect("Q_UPDOWN", 1, 1)
    version = bits.expect("M_VERSION", 3, *((stated_version,) if stated_version else VERSIONS))
    bits.take("M_VERSION", 4)
    bits.expect("Q_MEDIA", 1, 0)
    number = bits.take("N_PIG", 3)
    size = bits.take("N_TOTAL", 3) + 1
    twin = (None, number + 1, number - 1)[bits.take("M_DUP", 2, most=2)]
    counter = _usable(bits, "M_MCOUNT", 8, _FITS_NO_GROUP)
    group = bits.take("NID_C", 10), bits.take("NID_BG", 14)
    bits.take("Q_LINK", 1)
    packets = Packets(bits, version)
    while bits.peek("NID_PACKET", 8) != END:
        packets.read_next()
    balise = Balise(number, twin, counter, size, packets.is_default)
    return Content(tuple(packets.profiles), tuple(packets.conditions), balise, group=group)


def _radio(bits: Bits, version: int) -> Content:
    message = bits.expect("NID_MESSAGE", 8, *_MESSAGES)
    size = 8 * bits.take("L_MESSAGE", 10)
    if size != len(bits.digits):
        raise bits.wrong_length(8, "L_MESSAGE", size, len(bits.digits))
    time = bits.take("T_TRAIN", 32)
    bits.take("M_ACK", 1)
    group = divmod(_usable(bits, "NID_LRBG", 24, _UNKNOWN_LRBG), 2**14)
    shift = _shift(bits) if message == 33 else 0
    packets = Packets(bits, version)
    while bits.left >= 8:
        packets.read_next()
    if shift and packets.infill:
        raise InputError(notice("error.two-references", bits.where))
    profiles = tuple(each for packet in packets.profiles for each in _shifted(packet, shift))
    return Content(profiles, tuple(packets.conditions), time=time, group=group)


def _usable(bits: Bits, field: str, width: int, void: int) -> int:
    if bits.peek(field, width) == void:
        raise bits.error("void-telegram", bits.at, field=field, value=void)
    return bits.take(field, width)


def _shift(bits: Bits) -> Length:
    unit = scale(bits)
    unsigned = bits.take("D_REF", 16)
    return ratio((unsigned - (unsigned >> 15 << 16)) * unit, 1)


def _shifted(packet: Packet, shift: Length) -> list[Packet]:
    """D_REF moves the reference in the nominal direction: the reverse one sees it come nearer."""
    if shift == 0:
        return [packet]
    moves = {"nominal": shift, "reverse": -shift}
    return [
        Packet(way, tuple(Element(d + moves[way], v) for d, v in packet.elements))
        for way in WAYS[packet.direction]
    ]
