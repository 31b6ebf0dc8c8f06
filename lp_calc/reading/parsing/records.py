"""The kinds of value that hold others: lists, and mappings with known keys."""

import os
from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from typing import Any

from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.values import FORMAT, REMARK, Kind, keyword
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence, repeated_key
from lp_calc.texts import msg


class Record(dict[str, Any]):
    """A mapping as read. A `broken` one lacks values, for which errors are logged."""

    def __init__(
        self, kind: str, where: Where, fields: AnyMapping[str, Kind] | None = None
    ) -> None:
        super().__init__()
        self.fields = fields or {}  # of its shape, if it has one
        self.kind = kind
        self.where = where
        self.broken = False
        self.places: dict[str, Where] = {}
        self.gaps: Callable[[str], Where] | None = None

    @property
    def name(self) -> Any:
        """An item's first key says what it is, and holds its name."""
        return self.get(self.kind)

    def place_of(self, key: str) -> Where:
        return self.places.get(key, self.where)

    def gap_of(self, key: str) -> Where:
        """Where to type a key that it lacks. With no column in it, the sheet lacks that column."""
        return self.gaps(key) if self.gaps else self.where

    def among(self, *keys: str) -> dict[str, Any]:
        return {key: self[key] for key in keys if key in self}


class Shape(Kind):
    """A mapping. An unknown or repeated key is an error: a misspelt speed must not vanish."""

    expected = msg("expected.mapping")

    def __init__(
        self,
        required: AnyMapping[str, Kind],
        optional: AnyMapping[str, Kind] | None = None,
        one_of: tuple[tuple[str, ...], ...] = (),
    ) -> None:
        self.fields = {**required, **(optional or {})}
        self.required = tuple(required)
        self.one_of = one_of

    def allowing(self, **optional: Kind) -> "Shape":
        required = {name: self.fields[name] for name in self.required}
        return Shape(required, {**self.fields, **optional}, self.one_of)

    def read(self, node: Node, key: str, log: Log) -> Record:
        if not isinstance(node, Mapping):
            raise self.wrong(node, key)
        record, errors_before = Record(key, node.where, self.fields), len(log.errors)
        record.gaps = node.gaps
        misspelt = set()
        for typed, value in node.pairs:
            name = keyword(typed.text)
            if name not in self.fields:
                shown = typed.text[: limits.NAME_CHARACTERS]
                hint = suggestion(shown, self.fields)
                log.add("error.unknown-key", typed.where, key=shown, owner=key, hint=hint)
                misspelt.add(dict(getattr(hint, "arguments", ())).get("name"))
            elif name in record.places:
                log.errors.append(repeated_key(name, typed.where, record.places[name]))
            else:
                record.places[name] = typed.where
                try:
                    record[name] = self.fields[name].read(value, name, log)
                except InputError as error:
                    log.errors += error.errors
        self._check_presence(record, misspelt, log)
        record.broken = len(log.errors) > errors_before
        return record

    def _check_presence(self, record: Record, misspelt: set[Any], log: Log) -> None:
        for name in self.required:
            if name not in record.places and name not in misspelt:
                expected = self.fields[name].expected
                log.add(
                    "error.missing-key", record.where, key=name, owner=record.kind, hint=expected
                )
        for names in self.one_of:
            stated = [record.places[name] for name in names if name in record.places]
            if len(stated) == 1 or not misspelt.isdisjoint(names):
                continue
            where = stated[-1] if stated and record.where.sheet else record.where
            where = where if stated else record.gap_of(names[0])
            if where.sheet and not where.column:
                log.add("error.missing-column", where, key=names[0])
            else:
                log.add("error.one-of", where, keys=names, owner=record.kind)

    def schema(self) -> dict[str, Any]:
        choices = [{"oneOf": [{"required": [name]} for name in names]} for names in self.one_of]
        return {
            "type": "object",
            "properties": {name: kind.schema() for name, kind in self.fields.items()},
            "required": list(self.required),
            "additionalProperties": False,
            **({"allOf": choices} if choices else {}),
        }


class OneOfShapes(Kind):
    """One of several shapes, named by its first key."""

    expected = msg("expected.mapping")

    def __init__(self, *shapes: Shape) -> None:
        self.shapes = {next(iter(shape.fields)): shape for shape in shapes}

    def read(self, node: Node, key: str, log: Log) -> Record:
        if not isinstance(node, Mapping) or not node.pairs:
            raise self.wrong(node, key)
        kind = self.kind_of(node)
        return self.shapes[kind].read(node, kind, log)

    def kind_of(self, node: Mapping) -> str:
        first, *others = (keyword(typed.text) for typed, _ in node.pairs)
        # An editor may have sorted the keys. That is harmless where just one shape fits them.
        fitting = [
            kind
            for kind in others
            if first not in self.shapes
            and kind in self.shapes
            and {first, *others} <= self.shapes[kind].fields.keys()
        ]
        kind = fitting[0] if len(fitting) == 1 else first
        if kind not in self.shapes:
            shown = node.pairs[0][0].text[: limits.NAME_CHARACTERS]
            hint = suggestion(shown, self.shapes)
            raise InputError(notice("error.unknown-item", node.where, key=shown, hint=hint))
        return kind

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [shape.schema() for shape in self.shapes.values()]}


class ListOf(Kind):
    """A list. A single value stands for a list of one."""

    expected = msg("expected.list")
    expected_in_cell = msg("expected.list-in-cell")

    def __init__(self, member: Kind, *, may_be_empty: bool = False) -> None:
        self.member = member
        self._may_be_empty = may_be_empty
        self.unit = member.unit

    def read(self, node: Node, key: str, log: Log) -> tuple[Any, ...]:
        if (
            isinstance(node, Scalar)
            and node.text
            and not isinstance(self.member, Shape | OneOfShapes)
        ):
            return (self.member.read(node, key, log),)
        if not isinstance(node, Sequence) or not (node.items or self._may_be_empty):
            raise self.wrong(node, key)
        members = []
        for item in node.items:
            try:
                members.append(self.member.read(item, key, log))
            except InputError as error:
                log.errors += error.errors
        return tuple(members)

    def schema(self) -> dict[str, Any]:
        listed = {"type": "array", "items": self.member.schema()}
        if isinstance(self.member, Shape | OneOfShapes):
            return listed
        return {"anyOf": [listed, self.member.schema()]}


class ByName(Kind):
    """A mapping from names to values of one kind. Two that differ only in case are one name."""

    expected = msg("expected.mapping")

    def __init__(self, value: Kind, spelling: Callable[[str], str] = str.casefold) -> None:
        self._value = value
        self._spelling = spelling
        self.unit = value.unit

    def read(self, node: Node, key: str, log: Log) -> Record:
        if not isinstance(node, Mapping):
            raise self.wrong(node, key)
        record = Record(key, node.where)
        seen: dict[str, Where] = {}
        for typed, value in node.pairs:
            name = REMARK.read(typed, key, log)
            spelling = self._spelling(name)
            if spelling in seen:
                log.errors.append(repeated_key(name, typed.where, seen[spelling]))
            seen.setdefault(spelling, typed.where)
            record.places[name] = typed.where
            try:
                record[name] = self._value.read(value, name, log)
            except InputError as error:
                log.errors += error.errors
        return record

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": self._value.schema()}


def file_shape(
    required: AnyMapping[str, Kind],
    optional: AnyMapping[str, Kind] | None = None,
    one_of: tuple[tuple[str, ...], ...] = (),
) -> Shape:
    """Every kind of file states its format, and may have a name."""
    return Shape({"format": FORMAT, **required}, {"name": REMARK, **(optional or {})}, one_of)


def top_keys(root: Node) -> set[str]:
    return {keyword(key.text) for key, _ in root.pairs} if isinstance(root, Mapping) else set()


def read_file(shape: Shape, root: Node, log: Log) -> Record:
    if not isinstance(root, Mapping):
        raise InputError(notice("error.not-a-mapping", root.where, keys=tuple(shape.fields)))
    return shape.read(root, os.path.basename(root.where.file), log)


def check_unique(records: list[Record], log: Log) -> None:
    """Each name stands once among `records`."""
    first: dict[str, Record] = {}
    for record in records:
        if record.name is not None and first.setdefault(record.name, record) is not record:
            line = first[record.name].where.cited
            log.add("error.repeated-name", record.where, name=record.name, line=line)
