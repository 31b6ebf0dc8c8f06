"""Rule values, each with its source, and the record of which ones a calculation used."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lp_calc.core.exact import Exact
from lp_calc.core.notices import Notice
from lp_calc.core.source import Source

_LETTER = "letter-2021"
_MOST_FACTOR = 2
# The changes that are known to lengthen the warning. Any other may be towards danger.
_SAFE_TO_RAISE = ("ds_vehicles", "ds_pedestrians", "tr", "tb1", "tb2", "tu", "calling_on_speed")
_SAFE_TO_LOWER = ("vs_vehicles", "vs_pedestrians")


@dataclass(frozen=True)
class Rule:
    """One value, and where it comes from."""

    key: str
    value: Exact
    unit: str
    source: str  # a document that the catalogue knows, or the user's own words
    clause: str
    confirmed: bool


class ChangedRule(NamedTuple):
    """A value that an overlay has replaced."""

    shipped: Rule
    used: Rule

    @property
    def departs_from_letter(self) -> bool:
        return self.shipped.source == _LETTER

    @property
    def is_far_towards_danger(self) -> bool:
        """As a misplaced decimal comma would make it."""
        key, shipped, used = self.used.key, self.shipped.value, self.used.value
        if used > shipped:
            return used > shipped * _MOST_FACTOR and key not in _SAFE_TO_RAISE
        return used * _MOST_FACTOR < shipped and key not in _SAFE_TO_LOWER


@dataclass(frozen=True)
class RuleSet:
    """The values that a calculation may use, by their keys."""

    name: str
    rules: Mapping[str, Rule]
    files: tuple[str, ...] = ()  # what it was read from
    warnings: tuple[Notice, ...] = ()  # about those files
    accepted: tuple[Notice, ...] = ()  # the warnings that the office has looked at
    changes: tuple[ChangedRule, ...] = ()
    sources: tuple[Source, ...] = field(default=(), repr=False)  # the office's own files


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
