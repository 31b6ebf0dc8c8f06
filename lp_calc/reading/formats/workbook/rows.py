"""A sheet's row as the mapping of an item, or as one of the file's own keys."""

import re
from collections import Counter
from collections.abc import Iterable
from copy import copy
from typing import TypeAlias

from lp_calc.core.notices import Log, Where, notice
from lp_calc.reading.formats.workbook.cells import expected, is_blank, node_of
from lp_calc.reading.formats.workbook.columns import (
    ITEM,
    OWN,
    PATH,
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
    spellings,
)
from lp_calc.reading.formats.workbook.headings import Found, likeness
from lp_calc.reading.parsing.records import Shape
from lp_calc.reading.parsing.rows import TableRow
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence, Unusable
from lp_calc.texts import msg

Pairs: TypeAlias = list[tuple[Scalar, Node]]
_LONGEST_NAME = 200


class ItemRow:
    def __init__(
        self, row: TableRow, table: TextTable, found: dict[Keys, Found], remarks: Iterable[int] = ()
    ) -> None:
        self.row = row
        self.table = table
        self.found = found
        self._remarks = remarks
        self.filled = [
            keys
            for keys, (column, index, _) in found.items()
            if not is_blank(row.cells[index], column)
        ]
        self._given: dict[Keys, Node] = {}

    def given(self, **values: Node | None) -> "ItemRow":
        """The row with these keys' values in place of their cells. None leaves a key out."""
        row, nodes = copy(self), {(key,): node for key, node in values.items() if node}
        row.filled = [*(keys for keys in self.filled if keys[0] not in values), *nodes]
        row._given = self._given | nodes
        return row

    def text(self, key: str) -> str:
        """A single value as it is read. Empty for any other, whose errors come later."""
        node = self.node((key,)) if (key,) in self.filled else None
        return node.text if isinstance(node, Scalar) else ""

    def cell(self, column: KeyColumn) -> str:
        """The text as it stands, whether or not it is a value."""
        return self.row.cells[self.found[column.keys].place] if column.keys in self.found else ""

    def node(self, keys: Keys) -> Node:
        if keys in self._given:
            return self._given[keys]
        column, index, unit = self.found[keys]
        return node_of(column, self.row, index, unit)

    def needed(self, column: KeyColumn) -> Node:
        """The value of a cell that must be filled, or the error of its cell or its sheet."""
        if column.keys in self.filled:
            return self.node(column.keys)
        if column.keys not in self.found:
            error = notice("error.missing-column", self.table.header.where, key=column.term)
            return Unusable(error, self.row.where)
        where = self.row.where_of(self.found[column.keys].place)
        error = notice("error.no-value", where, key=column.term, expected=expected(column))
        return Unusable(error, where)

    def take_blanks(self) -> None:
        """Words that stand for an empty cell, such as "traťová" for no speed, are read too."""
        for keys, (_, index, _) in self.found.items():
            if keys not in self.filled and self.row.cells[index]:
                self.row.read.add(index)

    def gap(self, keys: Keys) -> Where:
        """The empty cell of a key, or of the first key within it; else the row of headings."""
        places = (each.place for name, each in self.found.items() if name[: len(keys)] == keys)
        return next(map(self.row.where_of, places), self.table.header.where)

    def remark(self) -> Scalar | None:
        """All of its remarks. One that is partly struck out is left unread."""
        row = self.row
        spoilt = [i for i, fault in row.faults.items() if fault.code == "partly-struck-out"]
        filled = [i for i in self._remarks if not is_blank(row.cells[i]) and i not in spoilt]
        row.read.update(filled)
        text = "; ".join(row.cells[index] for index in filled)
        return Scalar(text, row.where_of(filled[0])) if filled else None

    def own(self) -> Mapping | None:
        columns = self.table.own_columns.items()
        named = ((Scalar(name, self.table.header.where_of(i)), self.row, i) for i, name in columns)
        return own_values(named)


def own_values(named: Iterable[tuple[Scalar, TableRow, int]]) -> Mapping | None:
    """From each name, with its #, and the cell of its value. A repeated name gets a number."""
    pairs: Pairs = []
    seen: Counter[str] = Counter()
    for (typed, where), row, index in named:
        name = " ".join(re.findall(r"[^\s\x00-\x1f\x7f-\x9f]+", typed.lstrip("#")))[:_LONGEST_NAME]
        if not plain(name):
            continue
        seen[plain(name)] += 1
        name += f" ({seen[plain(name)]})" * (seen[plain(name)] > 1)
        text = row.cells[index]
        shown = row.shown.get(index, text)  # P0801 is a name, and 12 with the format `0" s"` is not
        value = Scalar(text if shown.startswith(text) else shown, row.where_of(index))
        pairs.append((Scalar(name, where), value))
    return Mapping(pairs, pairs[0][0].where) if pairs else None


def station_item(kind: str, row: ItemRow) -> Mapping:
    return _mapping(STATION_ITEMS[kind], STATION_SHEETS[kind], row, {})


def route_item(row: ItemRow, log: Log) -> Mapping | None:
    chosen = row.needed(ITEM)
    if isinstance(chosen, Unusable):
        log.errors.append(chosen.error)
    if not isinstance(chosen, Scalar):
        return None
    kind = chosen.text
    shape = ROUTE_ITEMS[kind]
    moved: dict[Keys, Keys] = {(kind,): own_column(kind)}
    own = {moved.get(column.keys, column.keys) for column in columns_of(shape, kind)}
    for keys in row.filled:
        if keys not in (*own, ITEM.keys):
            column, index, _ = row.found[keys]
            facts = {"key": column.term, "owner": ITEM.words[kind]}
            row.row.read.add(index)
            log.add("error.not-for-item", row.row.where_of(index), **facts)
    return _mapping(shape, PATH, row, moved)


def settings(file: Shape, rows: list[ItemRow], where: Where, log: Log) -> Pairs:
    """The keys at the top of the file. A workbook that states no format is of the first."""
    columns = list(columns_of(file, SETTING.owner))
    by_name = {name: each for each in columns for name in spellings(each.term, each.key)}
    pairs: Pairs = []
    for row in rows:
        if VALUE.keys not in row.found:
            log.add("error.missing-column", row.table.header.where, key=VALUE.term)
            continue
        name, index = row.needed(SETTING), row.found[VALUE.keys].place
        typed, is_filled = plain(row.cell(SETTING)), not is_blank(row.row.cells[index])
        column = by_name.get(typed)
        if column is None and not (is_filled and likeness(typed, by_name)):
            row.row.read.clear()  # a footer, or a line of the office's title block
            continue
        if isinstance(name, Unusable):
            log.errors.append(name.error)
        elif column and is_filled:
            value = node_of(column, row.row, index)
            pairs.append((Scalar(column.key, value.where), value))
        elif column is None and isinstance(name, Scalar):
            hint = msg("hint.known", names=[each.term for each in columns])
            facts = {"key": SETTING.term, "text": name.text[:80], "hint": hint}
            log.add("error.bad-choice", name.where, **facts)
    if all(key.text != "format" for key, _ in pairs):
        pairs.insert(0, (Scalar("format", where), Scalar("1", where)))
    return pairs


def _mapping(
    shape: Shape, plan: SheetPlan, row: ItemRow, moved: dict[Keys, Keys], outer: Keys = ()
) -> Mapping:
    """`moved` gives the column of a key that has none of its own."""
    columns, filled = {column.keys: column for column in plan.columns}, row.filled
    pairs: Pairs = []
    for key, kind in shape.fields.items():
        keys = moved.get((*outer, key), (*outer, key))
        node: Node | None
        if key in (REMARKS.key, OWN):
            if (node := row.own() if key == OWN else row.remark()) is None:
                continue
        elif isinstance(kind, Shape) and any(each[: len(keys)] == keys for each in filled):
            node = _mapping(kind, plan, row, moved, keys)
        elif keys in filled or key in shape.required or _lacks_both(columns.get(keys), filled):
            node = row.needed(columns[keys])
            if columns[keys].plural and isinstance(node, Sequence):
                [single, *others] = node.items or [Scalar("", node.where)]
                key, node = (f"{key}s", node) if others else (key, single)
        else:
            continue
        pairs.append((Scalar(key, node.where), node))
    return Mapping(pairs, pairs[0][1].where, lambda key: row.gap((*outer, key)))


def _lacks_both(column: KeyColumn | None, filled: list[Keys]) -> bool:
    """Whether a column for one name or several is empty, and has no filled twin."""
    return bool(column and column.plural and (column.plural,) not in filled)
