"""Arithmetic that remembers how it was done, so a printed formula cannot differ from its value."""

from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from lp_calc.core.exact import Exact, ratio
from lp_calc.texts import Message

_SUM, _PRODUCT, _ATOM = range(3)


@dataclass(frozen=True)
class Term:
    """A value with the expression that gave it: exact numbers and the signs between them."""

    value: Exact
    tokens: tuple[Exact | str, ...]
    precedence: int = _ATOM

    def __add__(self, other: "Term | Exact") -> "Term":
        return self._joined(" + ", other, self.value + term(other).value, _SUM)

    def __sub__(self, other: "Term | Exact") -> "Term":
        return self._joined(" − ", other, self.value - term(other).value, _SUM)

    def __mul__(self, other: "Term | Exact") -> "Term":
        return self._joined(" × ", other, self.value * term(other).value, _PRODUCT)

    def __truediv__(self, other: "Term | Exact") -> "Term":
        return self._joined(" / ", other, ratio(self.value, term(other).value), _PRODUCT)

    def _joined(self, sign: str, other: "Term | Exact", value: Exact, precedence: int) -> "Term":
        tokens = (*self._within(precedence), sign, *term(other)._within(precedence + 1))
        return Term(value, tokens, precedence)

    def _within(self, precedence: int) -> tuple[Exact | str, ...]:
        return self.tokens if self.precedence >= precedence else ("(", *self.tokens, ")")


def term(value: Term | Exact) -> Term:
    return value if isinstance(value, Term) else Term(value, (value,))


def total(terms: list[Term]) -> Term:
    return reduce(Term.__add__, terms) if terms else term(0)


class Step(NamedTuple):
    """One line of a derivation: symbol = formula = numbers = value, and its rounding."""

    symbol: str
    meaning: Message
    formula: str
    term: Term
    unit: str
    rounded: Exact | None = None
    rounding: Message | None = None
