"""Hexadecimal text as a row of fields, most significant bit first."""

import re

from lp_calc.core.notices import InputError, Where, notice

MOST_HEX_DIGITS = 2048  # L_MESSAGE counts up to 1023 bytes


def binary(text: str, where: Where | None) -> str:
    digits = re.sub(r"0[xX]|[\s:,_-]", "", text)
    if not re.fullmatch(f"[0-9A-Fa-f]{{1,{MOST_HEX_DIGITS}}}", digits):
        raise InputError(notice("error.not-hex", where, limit=MOST_HEX_DIGITS))
    return f"{int(digits, 16):0{4 * len(digits)}b}"


class Bits:
    def __init__(self, digits: str, where: Where | None) -> None:
        self.digits = digits
        self.where = where
        self.at = 0

    @property
    def left(self) -> int:
        return len(self.digits) - self.at

    def take(self, field: str, width: int, most: int | None = None) -> int:
        """The next field. Values above `most` are spare."""
        value = self.peek(field, width)
        if most is not None and value > most:
            raise self.error("spare-value", self.at, field=field, value=value)
        self.at += width
        return value

    def peek(self, field: str, width: int) -> int:
        if width > self.left:
            raise self.error("cut-off", self.at, field=field, size=len(self.digits))
        return int(self.digits[self.at : self.at + width] or "0", 2)

    def expect(self, field: str, width: int, *wanted: int) -> int:
        value = self.peek(field, width)
        if value not in wanted:
            raise self.error("wrong-container", self.at, field=field, value=value, wanted=wanted)
        self.at += width
        return value

    def wrong_length(self, bit: int, field: str, stated: int, actual: int) -> InputError:
        return self.error("wrong-length", bit, field=field, stated=stated, actual=actual)

    def error(self, code: str, bit: int, **facts: object) -> InputError:
        return InputError(notice(f"error.{code}", self.where, bit=bit, **facts))
