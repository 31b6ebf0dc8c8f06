"""Typed items as a list to be ticked off, each with its place in the file."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lp_calc.core.notices import Where
from lp_calc.engine.model.inputs import FILE, KM, Input, Value
from lp_calc.output.writers.document import Cell, Column, Table
from lp_calc.texts import Message, msg

_COLUMNS = (
    Column("input"),
    Column("track"),
    Column("input-km", "number"),
    Column("input-speed", "number"),
    Column("input-rest"),
    Column("remarks"),
)
_TRACKS = ("track", "tracks")
_SPEEDS = ("line_speed", "speed")
_SPEAK_FOR_THEMSELVES = ("kind", "direction")
_PAIRS = {
    ("joint", "fouling"): "input.switch-ends",
    ("fouling_1", "fouling_2"): "input.switch-ends",
    ("from", "to"): "input.range",
    ("km_change", "continues_as"): "input.jump",
}


def input_table(inputs: Sequence[Input]) -> Table:
    """Every value of every item stands in it."""
    in_cells = any(item.where.sheet for item in inputs)
    typed = Table(_COLUMNS, [_row(item) for item in inputs]).without_empty_columns()
    columns = [*typed.columns, Column("input-cell" if in_cells else "input-line"), Column("tick")]
    rows = [[*row, tuple(_cited(item)), None] for row, item in zip(typed.rows, inputs, strict=True)]
    return Table(columns, rows)


def places_of(item: Input) -> list[Where]:
    return [item.where, *(each.where for each in item.values)]


def _row(item: Input) -> list[Cell]:
    kms = _kilometres(item)
    speed = next((each for each in item.values if each.key in _SPEEDS), None)
    rest = (v for v in item.values if v.key not in _TRACKS and v is not speed and v not in kms)
    kind = msg("input.file") if item.kind == FILE else msg(f"key.{item.kind}")
    name = None if item.kind == "strike_in" else item.name  # it is only its crossing's
    return [
        msg("input.named", kind=kind, name=name or ""),
        None if item.kind == "track" else item.tracks,
        _together(kms),
        speed.value if speed else None,
        tuple(_with_heading(item, each) for each in rest),
        item.remark,
    ]


def _kilometres(item: Input) -> list[Value]:
    """Those that say where it is. One for each track stands among the other values."""
    kms = {each.key: each for each in item.values if each.unit == KM and each.track is None}
    keys = next((pair for pair in _PAIRS if pair[0] in kms and pair[1] in kms), ("at",))
    return [kms[key] for key in keys if key in kms]


def _together(kms: list[Value]) -> Message | str | None:
    if len(kms) == 2:
        first, second = kms
        return msg(_PAIRS[first.key, second.key], first=first.value, second=second.value)
    return kms[0].shown if kms else None


def _with_heading(item: Input, value: Value) -> Message | str:
    heading = item.heading(value.key)
    if value.key in _SPEAK_FOR_THEMSELVES:
        return value.shown
    if value.value is True:
        return heading
    if value.track:
        return msg("input.on-track", track=value.track, value=value.shown)
    if value.key == "excluded":
        return msg("remark.excluded", reason=value.value)
    return msg("input.keyed", key=heading, value=value.shown)


def _cited(item: Input) -> Iterator[str]:
    """`12`, `12–18` or `Výhybky!B5:H5`."""
    places = sorted(places_of(item), key=lambda w: (w.sheet, w.line, len(w.column), w.column))
    for sheet, group in groupby(places, key=lambda each: each.sheet):
        within = list(group)
        cells = [each.cell for each in within if each.cell]
        spots = cells or [str(each.line) for each in within]
        span = (":" if cells else "–").join(dict.fromkeys((spots[0], spots[-1])))
        yield f"{sheet}!{span}" if sheet else span
