"""Conversion between units. pint is given units alone: it misreads Czech numbers."""

import os
from fractions import Fraction
from functools import cache
from typing import Any

# What people type, without spaces and in lower case, and its name in units.txt.
SPELLINGS = {
    **{unit: unit for unit in ("m", "km", "cm", "mm", "s", "min", "h", "m/s")},
    **dict.fromkeys(("sec", "sek"), "s"),
    **dict.fromkeys(("km/h", "km/hod", "kmh", "kph", "km.h-1", "km·h-1", "km·h⁻¹"), "km/h"),
    **dict.fromkeys(("m/s2", "m/s²", "m/s^2", "m/s**2", "m.s-2", "m·s-2", "m·s⁻²"), "m/s**2"),
    **dict.fromkeys(("‰", "permille", "promile"), "permille"),
    "%": "percent",
    "": "",
}


def unit_name(typed: str) -> str | None:
    return SPELLINGS.get("".join(typed.lower().split()).rstrip("."))


@cache
def factor(unit: str, wanted: str) -> Fraction | None:
    """How many of `wanted` make one `unit`. None if they measure different things."""
    one, target = _registry().Quantity(Fraction(1), unit), _registry().Quantity(1, wanted)
    # Compared beforehand, because pint cannot format its own error when it uses fractions.
    if one.dimensionality != target.dimensionality:
        return None
    return Fraction(one.to(target.units).magnitude)


@cache
def _registry() -> Any:
    import pint

    definitions = os.path.join(os.path.dirname(__file__), "units.txt")
    return pint.UnitRegistry(definitions, non_int_type=Fraction)
