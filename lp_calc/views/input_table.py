"""Typed items as a list to be ticked off, each with its place in the file."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lp_calc.core.notices import Where
from lp_calc.messages import CATALOGUE, Message, msg
from lp_calc.model.inputs import KM, Input, Value
from lp_calc.writing.document import Cell, Column, Table

_COLUMNS = (
    Column("input"),
    Column("track"),
    Column("input-km", "number"),
    Column("input-speed", "number"),
    Column("input-rest"),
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
    typed = Table(_COLUMNS, [_row(item) for item in inputs]).without_empty_columns()
    where = Column("input-cell" if inputs[0].where.sheet else "input-line", "number")
    rows = [[*row, _cited(item), None] for row, item in zip(typed.rows, inputs, strict=True)]
    return Table([*typed.columns, where, Column("tick")], rows)


def places_of(item: Input) -> list[Where]:
    return [item.where, *(each.where for each in item.values)]


def _row(item: Input) -> list[Cell]:
    kms = _kilometres(item)
    speed = next((each for each in item.values if each.key in _SPEEDS), None)
    rest = (v for v in item.values if v.key not in _TRACKS and v is not speed and v not in kms)
    short = f"short-kind.{item.kind}"
    kind = msg(short) if short in CATALOGUE else item.heading(item.kind)
    name = None if item.kind == "strike_in" else item.name  # it is only its crossing's
    return [
        msg("input.named", kind=kind, name=name or ""),
        None if item.kind == "track" else item.tracks,
        _together(kms),
        speed.value if speed else None,
        tuple(_with_heading(item, each) for each in rest),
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


def _cited(item: Input) -> tuple[str, ...]:
    """`12`, `12–18` or `Výhybky!B5:H5`."""
    places = sorted(places_of(item), key=lambda w: (w.sheet, w.line, len(w.column), w.column))
    return tuple(_spans(places))


def _spans(places: list[Where]) -> Iterator[str]:
    for sheet, group in groupby(places, key=lambda each: each.sheet):
        within = list(group)
        if cells := [each.cell for each in within if each.cell]:
            yield f"{sheet}!{':'.join(dict.fromkeys((cells[0], cells[-1])))}"
        else:
            lines = "–".join(map(str, dict.fromkeys((within[0].line, within[-1].line))))
            yield f"{sheet}!{lines}" if sheet else lines
