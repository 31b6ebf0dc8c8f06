"""A design's tree as the rows of its workbook's sheets."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from lp_calc.reading.formats.route_file import ROUTE_FILE
from lp_calc.reading.formats.station_items import STATION_FILE
from lp_calc.reading.formats.workbook.cells import text_of
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    ITEM,
    MEMBERS,
    OWN,
    PATH,
    PLACE,
    REMARKS,
    ROUTE_ITEMS,
    SETTING,
    STATION_ITEMS,
    STATION_SHEETS,
    VALUE,
    KeyColumn,
    Keys,
    SheetPlan,
    columns_of,
    own_column,
)
from lp_calc.reading.parsing.records import OneOfShapes, Shape
from lp_calc.reading.parsing.rows import DASHES
from lp_calc.reading.parsing.text import keyword
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence
from lp_calc.texts import Language, render

_Values: TypeAlias = dict[Keys, Node]
_COLUMNS_ON_SCREEN = 9
# The optional columns that a plain design needs, on the sheets that have many more.
_USUAL = {
    "track": ("line_speed", "from", "to"),
    "line_speed": ("direction",),
    "switch": ("to_track", "to_switch"),
    "signal": ("calling_on",),
    "crossing": ("approach_time", "zone_length", "users", "barriers"),
    PATH.key: (
        "name",
        "line_speed",
        "at",
        "kind",
        "joint",
        "fouling",
        "speed",
        "width",
        "approach_time",
    ),
}


class FilledSheet(NamedTuple):
    plan: SheetPlan
    columns: list[KeyColumn]
    rows: list[list[str]]
    further: tuple[KeyColumn, ...] = ()  # rare ones that no row uses
    own: tuple[str, ...] = ()  # the headings of the designer's columns, which follow ours


def general_columns(is_station: bool) -> list[KeyColumn]:
    """The keys at the top of the file, each of which takes a row."""
    return list(columns_of(STATION_FILE if is_station else ROUTE_FILE, GENERAL.key))


def filled_sheets(root: Node, language: Language) -> list[FilledSheet]:
    """Every sheet of a design that reads without an error, the empty ones too."""
    top = _by_key(root)
    settings = [
        {
            SETTING: render(column.term, language),
            VALUE: text_of(column, top[column.key], language) if column.key in top else "",
            REMARKS: render(column.note, language),
        }
        for column in general_columns("station" in top)
    ]
    rows = [[each[column] for column in GENERAL.columns] for each in settings]
    for name, value in _own(top.get(OWN)).items():
        own = {SETTING: f"# {name}", VALUE: value}
        rows.append([own.get(column, "") for column in GENERAL.columns])
    general = FilledSheet(GENERAL, list(GENERAL.columns), rows)
    if "station" not in top:
        return [general, _filled(PATH, list(_route_rows(top["route"])), language)]
    items = list(_station_rows(top["station"], {}))
    return [general] + [
        _filled(plan, [values for kind, values in items if kind == plan.key], language)
        for plan in STATION_SHEETS.values()
    ]


def _filled(plan: SheetPlan, rows: list[_Values], language: Language) -> FilledSheet:
    used = {keys for row in rows for keys in row}
    if plan is PATH:  # as in every whole route, so that a few rows alone can be pasted into one
        used.add(own_column("line_speed"))
    # One column takes one name or several, so its twin is there only where the design uses it.
    twins = {(column.plural,) for column in plan.columns} - used
    columns = [column for column in plan.columns if column.keys not in twins]
    # What is filled in comes first on a sheet that is wider than a screen. The others keep one
    # order, so that rows can be copied between workbooks.
    is_wide = len(columns) > _COLUMNS_ON_SCREEN
    columns.sort(key=lambda each: (not each.required, is_wide and each.keys not in used))
    if plan is not PATH:
        columns.sort(key=lambda each: [each.key != key for key in (PLACE, plan.key, "track")])
    shown = (PLACE, REMARKS.key, *_USUAL.get(plan.key, (each.key for each in columns)))
    further = [c for c in columns if not (c.required or c.keys in used or c.key in shown)]
    columns = [each for each in columns if each not in further]
    cells = [
        [text_of(each, row[each.keys], language) if each.keys in row else "" for each in columns]
        for row in rows
    ]
    for index, column in enumerate(columns):
        if column.could_mean_as_above:
            for above, row in pairwise(cells):
                row[index] = row[index] or DASHES[1] * bool(above[index])
    own = [_own(row.get((OWN,))) for row in rows]
    names = list(dict.fromkeys(name for each in own for name in each))
    for row, values in zip(cells, own, strict=True):
        row += (values.get(name, "") for name in names)
    return FilledSheet(plan, columns, cells, tuple(further), tuple(f"# {name}" for name in names))


def _own(node: Node | None) -> dict[str, str]:
    pairs = node.pairs if isinstance(node, Mapping) else ()
    return {name.text: value.text for name, value in pairs if isinstance(value, Scalar)}


def _route_rows(items: Node) -> Iterator[_Values]:
    for kind, values in _items(items, ROUTE_ITEMS):
        own = values.pop((kind,))
        yield {ITEM.keys: Scalar(kind, own.where), own_column(kind): own, **values}


def _station_rows(items: Node, place: _Values) -> Iterator[tuple[str, _Values]]:
    for kind, values in _items(items, STATION_ITEMS):
        yield kind, place | values
        if kind == PLACE:
            yield from _station_rows(values[(MEMBERS,)], {(PLACE,): values[(PLACE,)]})


def _items(items: Node, shapes: dict[str, Shape]) -> Iterator[tuple[str, _Values]]:
    assert isinstance(items, Sequence)
    any_item = OneOfShapes(*shapes.values())
    for item in items.items:
        assert isinstance(item, Mapping)
        kind = any_item.kind_of(item)
        yield kind, dict(_values(item, shapes[kind], ()))


def _values(mapping: Node, shape: Shape, outer: Keys) -> Iterator[tuple[Keys, Node]]:
    for key, node in _by_key(mapping).items():
        if isinstance(inner := shape.fields[key], Shape):
            yield from _values(node, inner, (*outer, key))
        else:
            yield (*outer, key), node


def _by_key(mapping: Node) -> dict[str, Node]:
    assert isinstance(mapping, Mapping)
    return {keyword(key.text): value for key, value in mapping.pairs}
