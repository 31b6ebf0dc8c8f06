"""Decodes the ETCS static speed profile, packet 27, bare or in a telegram or radio message."""

import re

from lp_calc.core.exact import Exact, Length, Speed, ratio
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.model.ssp import Element, Packet

CONTAINERS = ("packet", "balise", "radio")
VERSIONS = (1, 2)
MOST_HEX_DIGITS = 2048  # L_MESSAGE counts up to 1023 bytes

_DIRECTIONS = ("reverse", "nominal", "both")
_SCALES = (ratio(1, 10), 1, 10)
_HEADER_BITS = 8 + 2 + 13
_END_OF_PROFILE = 127
_TOP_SPEED_CODE = 120
_KMH_PER_CODE = 5


class _Bits:
    def __init__(self, text: str, where: Where | None) -> None:
        self._where = where
        digits = re.sub(r"0[xX]|[\s:,_-]", "", text)
        if not re.fullmatch(f"[0-9A-Fa-f]{{1,{MOST_HEX_DIGITS}}}", digits):
            raise InputError(notice("error.not-hex", where, limit=MOST_HEX_DIGITS))
        self._value = int(digits, 16)
        self.size = 4 * len(digits)
        self.at = 0

    def take(self, field: str, width: int, most: int | None = None) -> int:
        """The next field. Values above `most` are spare."""
        if self.at + width > self.size:
            raise self.error("cut-off", self.at, field=field, size=self.size)
        value = self._value >> (self.size - self.at - width) & ((1 << width) - 1)
        if most is not None and value > most:
            raise self.error("spare-value", self.at, field=field, value=value)
        self.at += width
        return value

    def peek(self, field: str, width: int) -> int:
        value = self.take(field, width)
        self.at -= width
        return value

    def expect(self, field: str, width: int, *wanted: int) -> int:
        value = self.take(field, width)
        if value not in wanted:
            facts = {"field": field, "value": value, "wanted": wanted}
            raise self.error("wrong-container", self.at - width, **facts)
        return value

    def error(self, code: str, bit: int, **facts: object) -> InputError:
        return InputError(notice(f"error.{code}", self._where, bit=bit, **facts))


def decode(
    container: str, text: str, version: int | None = None, where: Where | None = None
) -> tuple[Packet, ...]:
    """The packets 27 in hexadecimal `text`. `version` is the major system version.

    With no version, data is read only if the versions agree on it or just one fits L_PACKET.
    """
    if container == "balise":
        return _balise(_Bits(text, where), version)
    read = _radio if container == "radio" else _bare
    readings, errors = [], []
    for each in (version,) if version else VERSIONS:
        try:
            readings.append(read(_Bits(text, where), each))
        except InputError as error:
            errors.append(error)
    if len(set(readings)) > 1:
        raise InputError(notice("error.version-needed", where))
    if not readings:
        raise errors[-1]
    return readings[0]


def _bare(bits: _Bits, version: int) -> tuple[Packet, ...]:
    packet = _packet_27(bits, version)
    if bits.size - bits.at >= 8:
        raise bits.error("wrong-length", 10, field="L_PACKET", stated=bits.at, actual=bits.size)
    return (packet,)


def _balise(bits: _Bits, stated_version: int | None) -> tuple[Packet, ...]:
    bits.expect("Q_UPDOWN", 1, 1)
    version = bits.expect("M_VERSION", 3, *((stated_version,) if stated_version else VERSIONS))
    bits.take("M_VERSION", 4)
    bits.expect("Q_MEDIA", 1, 0)
    for field, width in (("N_PIG", 3), ("N_TOTAL", 3)):
        bits.take(field, width)
    bits.take("M_DUP", 2, most=2)
    for field, width in (("M_MCOUNT", 8), ("NID_C", 10), ("NID_BG", 14), ("Q_LINK", 1)):
        bits.take(field, width)
    packets: list[Packet] = []
    while bits.peek("NID_PACKET", 8) != 255:
        packets += _any_packet(bits, version)
    return _at_least_one(packets, bits)


def _radio(bits: _Bits, version: int) -> tuple[Packet, ...]:
    message = bits.expect("NID_MESSAGE", 8, 3, 33)
    size = 8 * bits.take("L_MESSAGE", 10)
    if size != bits.size:
        raise bits.error("wrong-length", 8, field="L_MESSAGE", stated=size, actual=bits.size)
    for field, width in (("T_TRAIN", 32), ("M_ACK", 1), ("NID_LRBG", 24)):
        bits.take(field, width)
    shift: Length = 0
    if message == 33:
        scale = _SCALES[bits.take("Q_SCALE", 2, most=2)]
        unsigned = bits.take("D_REF", 16)
        shift = ratio((unsigned - (unsigned >> 15 << 16)) * scale, 1)
    packets: list[Packet] = []
    while bits.size - bits.at >= 8:
        packets += _any_packet(bits, version)
    return tuple(
        each for packet in _at_least_one(packets, bits) for each in _shifted(packet, shift)
    )


def _shifted(packet: Packet, shift: Length) -> list[Packet]:
    """D_REF moves the reference in the nominal direction: the reverse one sees it come nearer."""
    if shift == 0:
        return [packet]
    return [
        Packet(direction, tuple(Element(d + sign * shift, v) for d, v in packet.elements))
        for direction, sign in (("nominal", 1), ("reverse", -1))
        if packet.direction in (direction, "both")
    ]


def _at_least_one(packets: list[Packet], bits: _Bits) -> tuple[Packet, ...]:
    if not packets:
        raise bits.error("no-packet-27", bits.at)
    return tuple(packets)


def _any_packet(bits: _Bits, version: int) -> list[Packet]:
    start, number = bits.at, bits.peek("NID_PACKET", 8)
    if number == 27:
        return [_packet_27(bits, version)]
    if number == 255 or (number == 0 and version > 1):  # these have no L_PACKET
        bits.take("NID_PACKET", 8 if number else 14)
        return []
    bits.take("NID_PACKET", 8)
    bits.take("Q_DIR", 2, most=2)
    length = bits.take("L_PACKET", 13)
    if length < _HEADER_BITS:
        facts = {"field": "L_PACKET", "stated": length, "actual": _HEADER_BITS}
        raise bits.error("wrong-length", start + 10, **facts)
    bits.take(f"packet {number}", length - _HEADER_BITS)
    return []


def _packet_27(bits: _Bits, version: int) -> Packet:
    start = bits.at
    bits.expect("NID_PACKET", 8, 27)
    direction = _DIRECTIONS[bits.take("Q_DIR", 2, most=2)]
    length = bits.take("L_PACKET", 13)
    scale = _SCALES[bits.take("Q_SCALE", 2, most=2)]
    elements = [_element(bits, version, scale, 0)]
    for _ in range(bits.take("N_ITER", 5)):
        if elements[-1].speed is None:
            raise bits.error("after-end", bits.at)
        elements.append(_element(bits, version, scale, elements[-1].distance))
    if length != bits.at - start:
        facts = {"field": "L_PACKET", "stated": length, "actual": bits.at - start}
        raise bits.error("wrong-length", start + 10, **facts)
    return Packet(direction, tuple(elements))


def _element(bits: _Bits, version: int, scale: Exact, previous: Length) -> Element:
    distance = ratio(previous + bits.take("D_STATIC", 15) * scale, 1)
    ends = bits.peek("V_STATIC", 7) == _END_OF_PROFILE
    basic = bits.take("V_STATIC", 7, most=None if ends else _TOP_SPEED_CODE) * _KMH_PER_CODE
    bits.take("Q_FRONT", 1)  # a delay for the train's length only slows a train
    categories = [_category_speed(bits, version) for _ in range(bits.take("N_ITER", 5))]
    return Element(distance, None if ends else max([basic, *categories]))


def _category_speed(bits: _Bits, version: int) -> Speed:
    if version == 1:
        bits.take("NC_DIFF", 4, most=13)
    elif bits.take("Q_DIFF", 2, most=2) == 0:
        bits.take("NC_CDDIFF", 4, most=10)
    else:
        bits.take("NC_DIFF", 4, most=2)
    return bits.take("V_DIFF", 7, most=_TOP_SPEED_CODE) * _KMH_PER_CODE
