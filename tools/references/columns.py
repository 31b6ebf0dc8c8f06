"""Every sheet and column of a design, and every key of the other kinds of file."""

from collections.abc import Iterable, Iterator
from itertools import chain

from lp_calc.cli.setup import SHAPES
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    PATH,
    PLACE,
    ROUTE_ITEMS,
    STATION_SHEETS,
    KeyColumn,
    columns_of,
)
from lp_calc.reading.parsing.records import ByName, ListOf, OneOfShapes, Shape
from lp_calc.reading.parsing.values import Flag, Kind
from lp_calc.texts import LANGUAGES, Language, render
from tools.references.markdown import literal, load, say, table

OTHER_FILES = ("rules", "telegrams", "release-speeds", "reversal")
_ON_EVERY_SHEET = (PLACE, "remark", "accept", "km_side")


def columns_page(language: Language) -> Iterator[str]:
    yield f"## {render(GENERAL.title, language)}"
    yield say("columns.general", language)
    general = (columns_of(SHAPES[kind], GENERAL.key) for kind in ("station", "route"))
    yield _columns({each.key: each for each in chain(*general)}.values(), language)
    yield f"## {say('columns.station', language)}"
    yield say("columns.shared", language)
    signals = STATION_SHEETS["signal"].columns
    yield _columns((each for each in signals if each.key in _ON_EVERY_SHEET), language)
    for kind, plan in STATION_SHEETS.items():
        yield f"### {render(plan.title, language)} (`{kind}`)"
        yield literal(render(plan.note, language))
        own = (c for c in plan.columns if c.key == kind or c.key not in _ON_EVERY_SHEET)
        yield _columns(own, language)
    yield f"## {render(PATH.title, language)}"
    yield literal(render(PATH.note, language))
    headings = say("columns.items", language).split("|")
    yield table(headings, (_item(kind, shape) for kind, shape in ROUTE_ITEMS.items()))
    yield _columns(PATH.columns, language)
    for file in OTHER_FILES:
        yield f"## {say(f'columns.{file}', language)}"
        meanings, index = load("keys")[file], LANGUAGES.index(language)
        rows = (
            [_key(path, required), kind.unit, meanings[path][index]]
            for path, kind, required in keys_of(SHAPES[file])
        )
        yield table(say("columns.keys", language).split("|"), rows)


def keys_of(kind: Kind, outer: str = "") -> Iterator[tuple[str, Kind, bool]]:
    """Each key once, after the keys that it is nested in, and whether it is always required."""
    while isinstance(kind, ListOf | ByName):
        kind = kind.member if isinstance(kind, ListOf) else kind._value
    shapes = list(kind.shapes.values()) if isinstance(kind, OneOfShapes) else [kind]
    fields = {k: v for each in shapes if isinstance(each, Shape) for k, v in each.fields.items()}
    for key, inner in fields.items():
        if outer or key not in ("format", "name"):
            yield outer + key, inner, all(key in each.required for each in shapes)
            yield from keys_of(inner, f"{outer}{key}.")


def _columns(columns: Iterable[KeyColumn], language: Language) -> str:
    rows, listed = [], list(columns)
    plurals = {column.plural for column in listed}  # each shares the row of its singular
    for column in (each for each in listed if each.key not in plurals):
        heading, meaning = column.heading(language), literal(render(column.note, language))
        if column.words and not isinstance(column.kind, Flag):
            spelt = {word: render(each, language) for word, each in column.words.items()}
            words = [f"`{w}`" if w == text else f"{text} (`{w}`)" for w, text in spelt.items()]
            meaning += f" {say('columns.words', language)} {', '.join(words)}."
        keys = [".".join(column.keys), *filter(None, [column.plural])]
        shown = f"**{heading}**" if column.required else heading
        rows.append([shown, ", ".join(f"`{key}`" for key in keys), meaning])
    return table(say("columns.headings", language).split("|"), rows)


def _item(kind: str, shape: Shape) -> list[str]:
    keys = (_key(key, key in shape.required) for key in shape.fields if key != kind)
    return [f"`{kind}`", ", ".join(keys)]


def _key(key: str, required: bool) -> str:
    return f"**`{key}`**" if required else f"`{key}`"
