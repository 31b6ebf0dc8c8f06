"""YAML as a tree of raw text with line numbers. YAML's own typing would make `010` an 8.

The tree is built from the parser's events, not by `yaml.compose`, so that nesting and aliases
meet their limits before they can exhaust the stack or the memory.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeAlias

import yaml

from lp_calc.core.notices import InputError, Notice, Where, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.text import decoded, keyword
from lp_calc.reading.parsing.typing_slips import mended
from lp_calc.texts import Message, msg

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TAB_WIDTHS = (4, 2, 8)
_MERGE = "<<"
# Words of the parser's own English errors, and what each means.
_CAUSES = {
    "escape": "escape",
    "quoted scalar": "quote",
    "flow": "bracket",
    "mapping values": "colon",
    "simple key": "colon",
    "block": "indentation",
}


class Scalar(NamedTuple):
    text: str
    where: Where


class Sequence(NamedTuple):
    items: "list[Node]"
    where: Where


class Mapping(NamedTuple):
    pairs: "list[tuple[Scalar, Node]]"
    where: Where
    # In a workbook, where a key that it lacks would stand: an empty cell, or the row of headings.
    gaps: Callable[[str], Where] | None = None


class Unusable(NamedTuple):
    """In place of a value that a workbook's cell could not give."""

    error: Notice
    where: Where


Node: TypeAlias = Scalar | Sequence | Mapping | Unusable


def parse(source: Source) -> Node:
    text = decoded(source)
    # Nearly every value brings one of these, so a flood is refused without parsing it.
    if max(text.count("\n"), text.count(",") + text.count(": ")) > limits.VALUES:
        raise InputError(notice("error.too-many-values", Where(source.file), limit=limits.VALUES))
    errors: list[yaml.MarkedYAMLError] = []
    # A tab's width is the editor's. A wrong one misaligns the keys, and that does not parse.
    for tab_width in _TAB_WIDTHS if "\t" in text else _TAB_WIDTHS[:1]:
        try:
            return _Builder(source.file, yaml.parse(mended(text, tab_width), _LOADER)).document()
        except yaml.MarkedYAMLError as error:
            errors.append(error)
    furthest = max(errors, key=_line)
    where = Where(source.file, min(_line(furthest), text.rstrip().count("\n") + 1))
    raise InputError(notice("error.syntax", where, cause=_cause(furthest)))


def repeated_key(key: str, where: Where, first: Where) -> Notice:
    cure = msg("hint.remove-one") if where.sheet else msg("hint.remove-one-or-dash")
    return notice("error.repeated-key", where, key=key, line=first.cited, cure=cure)


def _cause(error: yaml.MarkedYAMLError) -> Message:
    said = f"{error.problem} {error.context}"
    cause = next((cause for words, cause in _CAUSES.items() if words in said), "character")
    return msg(f"syntax.{cause}")


def _line(error: yaml.MarkedYAMLError) -> int:
    """An unclosed quote or bracket is noticed late, so name the line where it was opened."""
    opened = error.context_mark if "block" not in (error.context or "block") else None
    mark = opened or error.problem_mark
    return mark.line + 1 if mark else 1


class _Builder:
    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self._file = file
        self._events = events
        self._values = 0
        self._anchors: dict[str, tuple[Node, int]] = {}

    def document(self) -> Node:
        roots = [
            self._node(next(self._events), 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        roots = [root for root in roots if not (isinstance(root, Scalar) and not root.text)]
        if not roots:
            raise InputError(notice("error.empty-file", Where(self._file, 1)))
        if len(roots) > 1:
            raise InputError(notice("error.several-documents", roots[1].where))
        return roots[0]

    def _node(self, event: Any, depth: int) -> Node:
        where = Where(self._file, event.start_mark.line + 1)
        if depth > limits.NESTING:
            raise InputError(notice("error.too-deep", where, limit=limits.NESTING))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                cause = msg("syntax.alias", name=event.anchor)
                raise InputError(notice("error.syntax", where, cause=cause))
            aliased, size = self._anchors[event.anchor]
            self._count(size, where)
            return aliased
        if event.tag is not None:
            raise InputError(notice("error.tag", where, tag=event.tag))
        values_before = self._values
        self._count(1, where)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, where)
        elif isinstance(event, yaml.SequenceStartEvent):
            members = self._until(yaml.SequenceEndEvent)
            node = Sequence([self._node(member, depth + 1) for member in members], where)
        else:
            node = Mapping(self._pairs(depth + 1, bool(event.flow_style)), where)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - values_before
        return node

    def _pairs(self, depth: int, in_braces: bool) -> list[tuple[Scalar, Node]]:
        pairs: list[tuple[Scalar, Node]] = []
        value_end = None
        for key_event in self._until(yaml.MappingEndEvent):
            key = self._node(key_event, depth)
            if not isinstance(key, Scalar):
                raise InputError(notice("error.syntax", key.where, cause=msg("syntax.key")))
            value_event = next(self._events)
            value = self._node(value_event, depth)
            if in_braces and _is_bare(value_event):
                _add_bare(pairs, key, follows_comma=value_end == key_event.start_mark.index - 1)
            else:
                pairs.append((key, value))
            value_end = value_event.end_mark.index
        return _merged(pairs) if any(key.text == _MERGE for key, _ in pairs) else pairs

    def _until(self, end: type[yaml.Event]) -> Iterator[Any]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _count(self, values: int, where: Where) -> None:
        self._values += values
        if self._values > limits.VALUES:
            raise InputError(notice("error.too-many-values", where, limit=limits.VALUES))


def _merged(pairs: list[tuple[Scalar, Node]]) -> list[tuple[Scalar, Node]]:
    """`<<: *other` adds the keys that are not there yet, in any letter case."""
    merged = [pair for pair in pairs if pair[0].text != _MERGE]
    (first, value), *further = (pair for pair in pairs if pair[0].text == _MERGE)
    for key, _ in further:  # parsers differ in which of two would win
        raise InputError(repeated_key(_MERGE, key.where, first.where))
    inherited = []
    for other in value.items if isinstance(value, Sequence) else [value]:
        if not isinstance(other, Mapping):
            raise InputError(notice("error.syntax", first.where, cause=msg("syntax.merge")))
        present = {keyword(key.text) for key, _ in merged}
        merged += [pair for pair in other.pairs if keyword(pair[0].text) not in present]
        inherited += [keyword(key.text) for key, _ in other.pairs]
    # The first key says what an item is. One that only changes a merged value does not.
    if pairs[0][0] is first and merged and keyword(merged[0][0].text) in inherited:
        merged.sort(key=lambda pair: keyword(pair[0].text) != inherited[0])
    return merged


def _is_bare(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.value and not event.style


def _add_bare(pairs: list[tuple[Scalar, Node]], key: Scalar, *, follows_comma: bool) -> None:
    """A key with no value in `{…}`: the decimals of `at: 10,300`, or all of `at:10.3`."""
    last = pairs[-1][1] if pairs else None
    name, colon, value = key.text.partition(":")
    if isinstance(last, Scalar) and re.match("[0-9]", key.text) and not colon:
        if not (follows_comma and last.text[-1:].isdigit()):
            raise InputError(notice("error.split-number", key.where, a=last.text, b=key.text))
        pairs[-1] = pairs[-1][0], Scalar(f"{last.text},{key.text}", last.where)
    else:
        pairs.append((Scalar(name, key.where), Scalar(value, key.where)))
