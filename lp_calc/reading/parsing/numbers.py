"""A typed number with its unit, by a small grammar of its own. Nothing is evaluated."""

import re

from lp_calc.core.exact import Exact, ratio
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.reading.parsing import limits, units

_NUMBER = re.compile(
    r"(?P<km>km\.? ?)?(?P<sign>[-+−–] ?)?"
    r"(?P<whole>[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)"
    r"(?:[.,](?P<decimals>(?:[0-9]{3} )+[0-9]{1,3}|[0-9]+))?"
    r"(?:e(?P<exponent>[-+][01][0-9]))?"  # only as a spreadsheet writes it: 1,60E+02
    r" ?(?!e[-+]?[0-9])(?P<unit>[^-+0-9., ].*)?",
    re.IGNORECASE,
)
_LETTER_AS_DIGIT = "[0-9][.,]?[OoIl](?![A-Za-z])"  # 6O, 1l0
_LONGEST = 3 * limits.DIGITS


def is_number(text: str) -> bool:
    return len(text) <= _LONGEST and bool(_NUMBER.fullmatch(" ".join(text.split())))


def quantity(text: str, unit: str, where: Where, key: str, bare_unit: str | None = None) -> Exact:
    """The value of `text` in `unit`. A bare number is in `bare_unit`, if that differs."""
    shown = text[:_LONGEST]
    if sum(map(str.isdigit, shown)) > limits.DIGITS:
        raise InputError(notice("error.too-many-digits", where, key=key, limit=limits.DIGITS))
    match = _NUMBER.fullmatch(" ".join(text.split())) if text == shown else None
    if match is None or (match["km"] and match["unit"]):
        raise InputError(notice("error.not-a-number", where, key=key, text=shown))
    decimals = (match["decimals"] or "").replace(" ", "")
    value = ratio(int(match["whole"].replace(" ", "") + decimals), 10 ** len(decimals))
    if exponent := int(match["exponent"] or 0):
        value = ratio(value * 10 ** max(exponent, 0), 10 ** max(-exponent, 0))
    if match["sign"] and match["sign"][0] != "+":
        value = -value
    typed = "km" if match["km"] else match["unit"] or bare_unit or unit
    typed_unit, wanted = units.unit_name(typed), units.unit_name(unit)
    if typed_unit == wanted:
        return value
    factor = units.factor(typed_unit, wanted) if typed_unit and wanted else None
    if factor is None and re.search(_LETTER_AS_DIGIT, text):
        raise InputError(notice("error.not-a-number", where, key=key, text=shown))
    if factor is None:
        raise InputError(notice("error.bad-unit", where, key=key, text=shown, unit=unit or "–"))
    return ratio(value * factor, 1)
