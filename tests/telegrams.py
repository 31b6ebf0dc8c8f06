"""Builds ETCS data bit by bit, from the layout in engine/etcs/packet27.py."""


def bits(*fields):
    return "".join(f"{value:0{width}b}" for value, width in fields)


COVER = bits((0, 8), (5, 6))  # the marker of a virtual balise cover


def hexed(data):
    data += "0" * (-len(data) % 8)
    return f"{int(data, 2):0{len(data) // 4}X}"


def element(distance, speed, categories=(), version=2):
    """`speed` None ends the profile. A category is (Q_DIFF, number, km/h)."""
    data = bits(
        (distance, 15), (127 if speed is None else speed // 5, 7), (0, 1), (len(categories), 5)
    )
    for kind, number, category_speed in categories:
        data += bits(*([(kind, 2)] if version > 1 else []), (number, 4), (category_speed // 5, 7))
    return data


def packet(*elements, direction=1, scale=1, length_error=0):
    body = bits((scale, 2)) + elements[0] + bits((len(elements) - 1, 5)) + "".join(elements[1:])
    return bits((27, 8), (direction, 2), (23 + len(body) + length_error, 13)) + body


def other_packet(number=21, length=40, direction=1):
    return bits((number, 8), (direction, 2), (length, 13)).ljust(length, "1")


def infill(group=9, direction=1, country=None):
    body = bits((0, 1)) if country is None else bits((1, 1), (country, 10))
    return bits((136, 8), (direction, 2), (37 + len(body), 13)) + body + bits((group, 14))


def balise(
    *packets, version=2, end="11111111", number=0, dup=0, counter=0, country=513, group=7, total=0
):
    kind = bits((1, 1), (16 * version, 7), (0, 1))
    own = bits((number, 3), (total, 3), (dup, 2), (counter, 8), (country, 10), (group, 14), (1, 1))
    return kind + own + "".join(packets) + end


def radio(*packets, shift=None, message=3, time=0, lrbg=0, scale=1):
    body = bits((time, 32), (0, 1), (lrbg, 24))
    if shift is not None:
        message, body = 33, body + bits((scale, 2), (shift % 2**16, 16))
    body += "".join(packets)
    return bits((message, 8), ((18 + len(body) + 7) // 8, 10)) + body
