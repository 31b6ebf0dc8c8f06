"""From the records of a design that was read without an error to the list of its inputs."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from lp_calc.engine.model.inputs import FILE, WORD, Input, Value
from lp_calc.reading.parsing.records import Record
from lp_calc.reading.parsing.values import Choice, Kind

if TYPE_CHECKING:  # a route file has no places
    from lp_calc.reading.formats.places import Entry

_NOT_INPUTS = ("format", "route", "station")


def file_input(file: Record) -> Input:
    values = (value for value in _values(file, None) if value.key not in _NOT_INPUTS)
    return _annotated(Input(FILE, None, None, file.where, tuple(values)), file)


def item_input(record: Record, entry: "Entry | None" = None) -> Input:
    """A station's item has an `entry`, which knows the full names."""
    name, values = None, tuple(_values(record, entry))
    if isinstance(record.name, str):
        name = entry.name if entry else record.name
        values = tuple(value for value in values if value.key != record.kind)
    place = entry.place if entry else None
    return _annotated(Input(record.kind, name, place, record.where, values), record)


def _annotated(item: Input, record: Record) -> Input:
    if "own" in record:
        item = item.having(own=dict(record["own"]))
    return item.having(remark=record["remark"]) if "remark" in record else item


def _values(record: Record, entry: "Entry | None") -> Iterator[Value]:
    """In the order of the shape, so that YAML and a workbook give the same."""
    for key, kind in record.fields.items():
        if key not in record or key in ("remark", "own"):
            continue
        value, where = record[key], record.place_of(key)
        if isinstance(value, Record) and value.fields:  # a road
            yield from _values(value, None)
        elif isinstance(value, Record) and entry:
            for track, km in value.items():
                yield Value(key, km, kind.unit, value.place_of(track), entry.track(key, track).name)
        else:
            value = entry.in_full(key) if entry else value
            if key == "tracks" and len(value) == 1:
                key, value = "track", value[0]
            yield Value(key, value, _unit(kind, value), where)


def _unit(kind: Kind, value: Any) -> str:
    is_word = isinstance(value, str) and (isinstance(kind, Choice) or kind.unit)
    return WORD if is_word else kind.unit
