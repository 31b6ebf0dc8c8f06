"""The inputs that changed between two revisions, each with its old and new value."""

from collections.abc import Sequence
from typing import Any

from lp_calc.core.exact import in_km
from lp_calc.core.notices import Where
from lp_calc.engine.crossing.changed_inputs import InputChange
from lp_calc.engine.model.inputs import FILE, KM, Input, Value
from lp_calc.output.writers.document import Cell, Column, Table
from lp_calc.texts import Message, msg

_COLUMNS = (
    Column("changed-item"),
    Column("changed-key"),
    Column("changed-old"),
    Column("changed-new"),
    Column("changed-where"),
)


def inputs_table(changes: Sequence[InputChange]) -> Table:
    return Table(_COLUMNS, list(map(_row, changes))).without_empty_columns()


def input_data(change: InputChange) -> dict[str, Any]:
    """With no `key`, the item came or went, and `old` or `new` holds all of its values."""
    sides = (change.old_item, change.old), (change.new_item, change.new)
    old, new = (_plain(value) if change.key else _all_plain(item) for item, value in sides)
    value, where = change.new or change.old, _where(change)
    return {
        "kind": change.item.kind,
        "name": change.item.name,
        "key": change.key,
        "track": value.track if value else None,
        "old": old,
        "new": new,
        "line": where.line,
        **({"sheet": where.sheet, "cell": where.cell} if where.sheet else {}),
    }


def _plain(value: Value | None) -> object:
    if value and value.unit == KM and not isinstance(value.value, str | tuple):
        return in_km(value.value)
    return value.value if value else None


def _all_plain(item: Input | None) -> dict[str, object] | None:
    if item is None:
        return None
    data: dict[str, Any] = {}
    for each in item.values:
        by_track = {**data.get(each.key, {}), each.track: _plain(each)} if each.track else None
        data[each.key] = by_track or _plain(each)
    return data


def _row(change: InputChange) -> list[Cell]:
    item, value, where = change.item, change.new or change.old, _where(change)
    if value:
        key = _heading(item, value)
        sides: list[Cell] = [each.shown if each else "–" for each in (change.old, change.new)]
    else:
        key = None
        sides = [_whole(each) if each else "–" for each in (change.old_item, change.new_item)]
    cited = (
        msg("changed.cell", sheet=where.sheet, cell=where.cell or where.line)
        if where.sheet
        else msg("changed.line", line=where.line)
    )
    return [_label(item), key, *sides, cited if change.new_item else None]


def _where(change: InputChange) -> Where:
    """In the new revision, unless the item has gone."""
    return change.new.where if change.new else change.item.where


def _label(item: Input) -> Message:
    if item.kind == FILE:
        return msg("changed.file")
    kind = msg("setting.point") if item.kind == "strike_in" else item.heading(item.kind)
    label = msg("changed.pair", first=kind, second=item.name or "")
    if item.tracks and (item.name is None or item.kind == "strike_in"):
        return msg("changed.on-tracks", kind=label, tracks=item.tracks)
    return label


def _heading(item: Input, value: Value) -> Message | str:
    heading = item.heading(value.key)
    return msg("changed.on-tracks", kind=heading, tracks=value.track) if value.track else heading


def _whole(item: Input) -> tuple[Message, ...]:
    return tuple(msg("changed.pair", first=_heading(item, v), second=v.shown) for v in item.values)
