"""Rule values, each with its source, and the record of which ones a calculation used."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from lp_calc.core.exact import Exact
from lp_calc.core.notices import Notice


@dataclass(frozen=True)
class Rule:
    """One value, and where it comes from."""

    key: str
    value: Exact
    unit: str
    source: str  # a document that the catalogue knows, or the user's own words
    clause: str
    confirmed: bool


@dataclass(frozen=True)
class RuleSet:
    """The values that a calculation may use, by their keys."""

    name: str
    rules: Mapping[str, Rule]
    files: tuple[str, ...] = ()  # what it was read from
    warnings: tuple[Notice, ...] = ()  # about those files


class RuleReader:
    """Gives out a rule set's values and remembers them, so that none is used unlisted."""

    def __init__(self, rule_set: RuleSet) -> None:
        self._rules = rule_set.rules
        self._used: dict[str, Rule] = {}

    def __getitem__(self, key: str) -> Exact:
        self._used[key] = self._rules[key]
        return self._used[key].value

    def is_exceeded(self, key: str, by: Callable[[Exact], bool]) -> bool:
        """A limit that is not reached changes no figure, so only then is it listed."""
        if not by(self._rules[key].value):
            return False
        self._used[key] = self._rules[key]
        return True

    def __contains__(self, key: str) -> bool:
        return key in self._rules

    @property
    def unconfirmed(self) -> tuple[Rule, ...]:
        return tuple(r for key, r in self._rules.items() if key in self._used and not r.confirmed)
