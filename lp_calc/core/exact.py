"""Exact numbers. Nothing is a float between the typed text and the written output."""

from fractions import Fraction
from math import ceil
from typing import TypeAlias

# Whole values stay `int`, which is as exact as `Fraction` and many times faster.
# So never divide with `/`: two ints would give a float. Use `ratio`.
Exact: TypeAlias = int | Fraction

Position: TypeAlias = Exact  # metres along a path, growing in the direction of travel
Chainage: TypeAlias = Exact  # a place in the kilometrage, in metres: km 10.300 is 10300
Length: TypeAlias = Exact  # metres
Speed: TypeAlias = Exact  # km/h
Seconds: TypeAlias = Exact

METRES_PER_KM = 1000
KMH_PER_MS = Fraction(18, 5)


def ratio(numerator: Exact, denominator: Exact) -> Exact:
    whole, rest = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if rest else whole


def apart(a: Exact, b: Exact) -> Exact:
    return a - b if a > b else b - a


def in_km(chainage: Chainage) -> Exact:
    return ratio(chainage, METRES_PER_KM)


def up_to_hundredths(value: Exact) -> Exact:
    """For what is missing, which must never look smaller than it is."""
    return ratio(ceil(value * 100), 100)
