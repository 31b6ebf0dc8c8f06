"""The kinds of single value that a key can hold. Each reads itself and gives its JSON Schema."""

import re
from abc import ABC, abstractmethod
from fractions import Fraction
from typing import Any
from unicodedata import normalize

from lp_calc.core.exact import Exact, ratio
from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.numbers import quantity
from lp_calc.reading.parsing.text import keyword as keyword
from lp_calc.reading.parsing.yaml_tree import Node, Scalar, Unusable
from lp_calc.texts import Message, msg

_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"  # slow to compile, and seldom needed


class Kind(ABC):
    expected: Message
    expected_in_cell: Message | None = None  # where a workbook spells it otherwise
    unit = ""  # of a bare number, where the value holds numbers

    @abstractmethod
    def read(self, node: Node, key: str, log: Log) -> Any:
        """The value. Raises InputError where there is none to be had."""

    @abstractmethod
    def schema(self) -> dict[str, Any]: ...

    def wrong(self, node: Node, key: str) -> InputError:
        if isinstance(node, Unusable):
            return InputError(node.error)
        empty = isinstance(node, Scalar) and not node.text.strip()
        code = "error.no-value" if empty else "error.wrong-shape"
        expected = (node.where.sheet and self.expected_in_cell) or self.expected
        return InputError(notice(code, node.where, key=key, expected=expected))

    def text(self, node: Node, key: str) -> str:
        if not isinstance(node, Scalar) or not node.text.strip():
            raise self.wrong(node, key)
        return node.text.strip()


class Text(Kind):
    """A name or a remark, as typed: `01`, `NO` and `1.10` stay what they are."""

    expected = msg("expected.text")

    def __init__(self, longest: int = limits.NAME_CHARACTERS) -> None:
        self._longest = longest

    def read(self, node: Node, key: str, log: Log) -> str:
        text = " ".join(self.text(node, key).split())
        if len(text) > self._longest or (not text.isprintable() and re.search(_UNPRINTABLE, text)):
            raise InputError(notice("error.bad-name", node.where, key=key, limit=self._longest))
        return normalize("NFC", text)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean"]}


class Remark(Text):
    """The designer's own words, which are never refused. They may be empty."""

    def read(self, node: Node, key: str, log: Log) -> str:
        if not isinstance(node, Scalar):
            raise self.wrong(node, key)
        text = node.text if node.text.isprintable() else re.sub(_UNPRINTABLE, " ", node.text)
        return normalize("NFC", " ".join(text.split()))


class OwnValue(Remark):
    """A plain decimal is a number. Anything else, such as `007` or `12 s`, stays text."""

    def read(self, node: Node, key: str, log: Log) -> Any:
        text = super().read(node, key, log)
        is_decimal = re.fullmatch(r"-?(0|[1-9][0-9]{0,14})([.,][0-9]{1,15})?", text)
        return ratio(Fraction(text.replace(",", ".")), 1) if is_decimal else text


class Choice(Kind):
    def __init__(self, *words: str, **synonyms: str) -> None:
        self._words = words
        self.meanings = {**{keyword(word): word for word in words}, **synonyms}
        self.expected = msg("expected.choice", words=words)

    def read(self, node: Node, key: str, log: Log) -> Any:
        text = self.text(node, key)
        if keyword(text) not in self.meanings:
            text = text[: limits.NAME_CHARACTERS]
            hint = suggestion(text, self._words)
            raise InputError(notice("error.bad-choice", node.where, key=key, text=text, hint=hint))
        return self.meanings[keyword(text)]

    def schema(self) -> dict[str, Any]:
        return {"enum": list(self._words)}


class Flag(Choice):
    def __init__(self) -> None:
        yes, no = "true", "false"
        super().__init__(yes, no, yes=yes, no=no, ano=yes, ne=no, on=yes, off=no)

    def read(self, node: Node, key: str, log: Log) -> bool:
        return bool(super().read(node, key, log) == "true")

    def schema(self) -> dict[str, Any]:
        return {"enum": [True, False, "ano", "ne"]}


class Statement(Text):
    """Text whose mere presence switches something on, so `no` must not pass for it."""

    _NOTHING = ("none", "null", "0", "n", "n/a", "neni", "nic", "zadny", "zadna")

    def __init__(self, expected: Message) -> None:
        super().__init__(longest=2000)
        self.expected = expected

    def read(self, node: Node, key: str, log: Log) -> str:
        text = keyword(self.text(node, key))
        if text in (*FLAG.meanings, *self._NOTHING) or not any(map(str.isalnum, text)):
            raise self.wrong(node, key)
        return super().read(node, key, log)


class Format(Kind):
    expected = msg("expected.format")

    def read(self, node: Node, key: str, log: Log) -> int:
        text = self.text(node, key)
        if text not in ("1", "1.0"):
            raise InputError(notice("error.unknown-format", node.where, text=text[:20]))
        return 1

    def schema(self) -> dict[str, Any]:
        return {"const": 1}


class Quantity(Kind):
    """A number in `unit`: an error above `most`, and a warning outside the `usual` range."""

    def __init__(
        self,
        unit: str,
        *,
        most: Exact,
        usual: tuple[Exact, Exact] | None = None,
        zero: bool = False,
        negative: bool = False,
    ) -> None:
        self.unit = unit
        self._most = most
        self._usual = usual
        self._zero = zero or negative
        self._negative = negative
        self.expected = msg("expected.number", unit=unit)

    def read(self, node: Node, key: str, log: Log) -> Exact:
        return self.from_text(self.text(node, key), node.where, key, log)

    def from_text(
        self, text: str, where: Where, key: str, log: Log, bare_unit: str | None = None
    ) -> Exact:
        value = quantity(text, self.unit, where, key, bare_unit)
        if (value < 0 and not self._negative) or (value == 0 and not self._zero):
            code = "error.negative" if self._zero else "error.not-positive"
            raise InputError(notice(code, where, key=key, text=text))
        low, high = self._usual or (-self._most, self._most)
        if not low <= value <= high:
            hint = self._probably_meant(value, low, high)
            facts = {"key": key, "value": value, "unit": self.unit, "hint": hint}
            if not -self._most <= value <= self._most:
                raise InputError(notice("error.implausible", where, **facts))
            log.add("warning.unusual", where, low=low, high=high, **facts)
        return value

    def _probably_meant(self, value: Exact, low: Exact, high: Exact) -> Message | str:
        shifts = [ratio(1, 10), 10, ratio(1, 1000), 1000, ratio(1, 100), 100]
        meant = next((value * shift for shift in shifts if low <= value * shift <= high), None)
        return msg("hint.probably", value=meant, unit=self.unit) if meant else ""

    def schema(self) -> dict[str, Any]:
        return {"type": ["number", "string"], "description": self.expected.text()}


NAME = Text()
REMARK = Text(longest=2000)
FLAG = Flag()
REASON = Statement(msg("expected.reason"))
FORMAT = Format()
