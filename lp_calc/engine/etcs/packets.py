"""Packet 27, and the other packets as far as they bear on it."""

from lp_calc.core.exact import Exact, Length, Speed, ratio
from lp_calc.engine.etcs.bits import Bits
from lp_calc.engine.model.ssp import Element, Packet

END = 255
WAYS = {"nominal": ("nominal",), "reverse": ("reverse",), "both": ("nominal", "reverse")}

_DIRECTIONS = ("reverse", "nominal", "both")
_SCALES = (ratio(1, 10), 1, 10)
_L_PACKET_AT = 8 + 2
_HEADER_BITS = _L_PACKET_AT + 13
_END_OF_PROFILE = 127
_TOP_SPEED_CODE = 120
_KMH_PER_CODE = 5

LEVEL_ORDERS = (41, 46)  # SUBSET-026 4.8.1.3, 4.5.2
_COVER_MARKERS = {1: 200, 2: 0}  # by version; SUBSET-026 3.15.9.3
_DEFAULT_TELEGRAM = 254


class Packets:
    """The packets of one telegram or message, read in turn."""

    def __init__(self, bits: Bits, version: int) -> None:
        self._bits = bits
        self._version = min(version, 2)  # version 3 has the packets of version 2
        self.profiles: list[Packet] = []
        self.infill: dict[str, int] = {}  # by direction, the NID_BG that packet 136 names
        # Each packet that may keep a train from using a profile, with a direction that it is for.
        self.conditions: list[tuple[int, str]] = []
        self.is_default = False

    def read_next(self) -> None:
        bits = self._bits
        start, number = bits.at, bits.peek("NID_PACKET", 8)
        self.is_default |= number == _DEFAULT_TELEGRAM
        if number == _COVER_MARKERS[self._version]:
            self.conditions += [(number, way) for way in WAYS["both"]]
        if number == 27:
            self._add(packet_27(bits, self._version), start)
        elif number == 136:
            self._read_infill_reference()
        elif number == END:
            bits.at += 8
        elif number == 0 and self._version > 1:  # it has no L_PACKET
            bits.take("packet 0", 14)
        else:
            direction, length = _header(bits, number)
            if number in LEVEL_ORDERS:
                self.conditions += [(number, way) for way in WAYS[direction]]
            if length < _HEADER_BITS:
                raise bits.wrong_length(start + _L_PACKET_AT, "L_PACKET", length, _HEADER_BITS)
            bits.take(f"packet {number}", length - _HEADER_BITS)

    def _add(self, packet: Packet, start: int) -> None:
        """SUBSET-026 8.4.1.4: one for a direction. 8.4.1.3.1: packet 136 moves what follows it."""
        ways = WAYS[packet.direction]
        if any(way in WAYS[each.direction] for each in self.profiles for way in ways):
            raise self._bits.error("repeated-packet", start, number=27)
        by_way = [Packet(way, packet.elements, self.infill.get(way)) for way in ways]
        if by_way[0].infill == by_way[-1].infill:
            by_way = [by_way[0]._replace(direction=packet.direction)]
        self.profiles += by_way

    def _read_infill_reference(self) -> None:
        bits, start = self._bits, self._bits.at
        direction, length = _header(bits, 136)
        if bits.take("Q_NEWCOUNTRY", 1):
            bits.take("NID_C", 10)
        group = bits.take("NID_BG", 14)
        _check_length(bits, start, length)
        for way in WAYS[direction]:
            if way in self.infill:
                raise bits.error("repeated-packet", start, number=136)
            self.infill[way] = group


def scale(bits: Bits) -> Exact:
    """The metres in a unit of distance."""
    return _SCALES[bits.take("Q_SCALE", 2, most=2)]


def packet_27(bits: Bits, version: int) -> Packet:
    start = bits.at
    direction, length = _header(bits, 27)
    unit = scale(bits)
    elements = [_element(bits, version, unit, 0)]
    for _ in range(bits.take("N_ITER", 5)):
        if elements[-1].speed is None:
            raise bits.error("after-end", bits.at)
        elements.append(_element(bits, version, unit, elements[-1].distance))
    _check_length(bits, start, length)
    return Packet(direction, tuple(elements))


def _header(bits: Bits, number: int) -> tuple[str, int]:
    bits.expect("NID_PACKET", 8, number)
    return _DIRECTIONS[bits.take("Q_DIR", 2, most=2)], bits.take("L_PACKET", 13)


def _check_length(bits: Bits, start: int, length: int) -> None:
    if length != bits.at - start:
        raise bits.wrong_length(start + _L_PACKET_AT, "L_PACKET", length, bits.at - start)


def _element(bits: Bits, version: int, unit: Exact, previous: Length) -> Element:
    distance = ratio(previous + bits.take("D_STATIC", 15) * unit, 1)
    ends = bits.peek("V_STATIC", 7) == _END_OF_PROFILE
    basic = bits.take("V_STATIC", 7, most=None if ends else _TOP_SPEED_CODE) * _KMH_PER_CODE
    bits.take("Q_FRONT", 1)  # a delay for the train's length only slows a train
    categories = [_category_speed(bits, version) for _ in range(bits.take("N_ITER", 5))]
    return Element(distance, None if ends else max([basic, *categories]))


def _category_speed(bits: Bits, version: int) -> Speed:
    if version == 1:
        bits.take("NC_DIFF", 4, most=13)
    elif bits.take("Q_DIFF", 2, most=2) == 0:
        bits.take("NC_CDDIFF", 4, most=10)
    else:
        bits.take("NC_DIFF", 4, most=2)
    return bits.take("V_DIFF", 7, most=_TOP_SPEED_CODE) * _KMH_PER_CODE
