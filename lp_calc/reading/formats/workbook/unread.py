"""What a workbook holds beside the design, and how much it matters that it was not read.

Where it may hold signals, switches or speeds, that is a finding: a design that lacks one of those
still calculates, and may give too short an Lp.
"""

import re
from collections.abc import Iterator, Mapping

from lp_calc.core.exact import Exact
from lp_calc.core.notices import InputError, Log, Where
from lp_calc.reading.formats.kinds import KM, SPEED
from lp_calc.reading.formats.speed_columns import is_like_a_speed, names_a_speed, role_of
from lp_calc.reading.formats.workbook.columns import (
    LINE_SPEED,
    PATH,
    STATION_SHEETS,
    SheetPlan,
    plain,
)
from lp_calc.reading.formats.workbook.headings import filled_cells, holds
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.formats.workbook.tables import ItemTable, most_headings, table_of
from lp_calc.reading.formats.workbook.titles import any_titles
from lp_calc.reading.parsing.headings import TITLE_ROWS
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import Sheet, TableRow, tidy
from lp_calc.texts import Message, msg

# How a title or a heading speaks of each kind, and how only a row of that kind does.
_SPOKEN_OF = {
    "signal": re.compile("navestid|(^|_)(nav|signals?)(_|$)"),
    "switch": re.compile("vyhyb[ke]|(^|_)(vyh|switch(es)?|turnouts?)(_|$)"),
    LINE_SPEED: re.compile("rychlost|speed|(^|_)ttp(_|$)"),
}
_IN_A_ROW = {
    "signal": re.compile(
        "^((v|od)jezd(ove)?|odj|vj|cestove|oddilove|entry|exit|[ls]c?[0-9]{1,2})$"
    ),
    "switch": re.compile("nameznik|fouling|(^|_)zv(_|$)|^(obl_[jo])?j?[a-z]?[0-9]{2}_1_[0-9]"),
}
_POSITION = {"signal": "at", "switch": "joint"}
_KILOMETRE = re.compile(
    r"(?i)\bkm\.? ?[0-9]|^[0-9]{1,3}[.,][0-9]+( ?[-–] ?[0-9]{1,3}[.,][0-9]+)?( ?km)?$"
)


class UnreadParts:
    """Collects the unread parts, to judge them once the design's own rows are known."""

    def __init__(self) -> None:
        self._sheets: list[Sheet] = []
        self._tables: list[tuple[SheetPlan, ItemTable]] = []
        self._parts: list[Message] = []

    def add_sheet(self, sheet: Sheet) -> None:
        self._sheets.append(sheet)

    def add_twin(self, sheet: Sheet, plan: SheetPlan) -> None:
        """An office's table, where our own sheet of that kind has rows."""
        self._parts.append(msg("unread.twin", name=sheet.name, title=plan.title))

    def add_columns(self, plan: SheetPlan, table: ItemTable) -> None:
        self._tables.append((plan, table))

    def report(self, rows: Mapping[str, list[ItemRow]], file: Where, log: Log) -> None:
        for sheet in self._sheets:
            kinds = _kinds_on(sheet)
            if kind := next((each for each in kinds if _may_add(sheet, each, rows)), None):
                title = (PATH if PATH.key in rows else STATION_SHEETS[kind]).title
                what = msg(f"unread.{kind}")
                log.add("finding.unread-sheet", sheet.where, what=what, title=title)
            elif kinds or _may_matter(sheet):
                self._parts.append(msg("unread.sheet", name=sheet.name))
        for plan, table in self._tables:
            for index in table.foreign:
                name, where = table.text.header.cells[index][:80], table.text.header.where_of(index)
                if kind := _kind_in_column(plan, table, index, rows):
                    log.add("finding.unread-cells", where, heading=name, what=msg(f"unread.{kind}"))
                else:
                    self._parts.append(msg("unread.column", name=name, sheet=where.sheet))
        if self._parts:
            log.add("warning.not-read", file, part=self._parts, cure="")


def _kinds_on(sheet: Sheet) -> list[str]:
    """Those that its title speaks of, or its cells do beside kilometres."""
    roles = _roles(sheet)
    is_km = is_number if "km" in roles else _KILOMETRE.search
    filled = ([cell for cell in tidy(row).cells if cell] for row in sheet.rows)
    rows = [cells for cells in filled if len(cells) > 1 and any(map(is_km, cells))]
    cells = {cell for row in rows for cell in row}
    headings = set(map(plain, _top(sheet))) if rows else set()
    words, title = headings | set(map(plain, cells)), plain(sheet.name)
    kinds = [kind for kind, word in _SPOKEN_OF.items() if word.search(title)]
    kinds += [kind for kind, word in _IN_A_ROW.items() if any(map(word.search, words))]
    if "km" in roles:
        kinds += [kind for kind in _POSITION if any(map(_SPOKEN_OF[kind].search, headings))]
    has_speeds = bool(rows and "speed" in roles) or any(map(names_a_speed, cells))
    has_speeds |= any(map(_is_like_a_range, rows))
    # A table of switches has speeds too, and is judged by its switches.
    return kinds or [LINE_SPEED] * has_speeds


def _is_like_a_range(cells: list[str]) -> bool:
    """Two kilometres and a figure like a line speed, whatever their headings."""
    ends = sum(
        1 + len(re.findall("[0-9] ?[-–]", cell)) for cell in cells if _KILOMETRE.search(cell)
    )
    return ends > 1 and any(is_like_a_speed(cell) and 30 <= int(cell) <= 200 for cell in cells)


def _may_add(sheet: Sheet, kind: str, rows: Mapping[str, list[ItemRow]]) -> bool:
    """Whether it may hold one of this kind that the design lacks. A hidden one is put aside."""
    if sheet.hidden and _rows_of(kind, rows):
        return False
    if kind == LINE_SPEED:
        return True
    try:
        table = table_of(sheet, STATION_SHEETS[kind], Log())
    except InputError:
        return True
    known = set(_positions(_rows_of(kind, rows), kind)) - {None}
    return not table.rows or not known.issuperset(_positions(table.rows, kind))


def _rows_of(kind: str, rows: Mapping[str, list[ItemRow]]) -> list[ItemRow]:
    return rows[PATH.key if PATH.key in rows else kind]


def _positions(rows: list[ItemRow], kind: str) -> Iterator[Exact | None]:
    keys = (_POSITION[kind],)
    for row in rows:
        try:
            yield KM.read(row.node(keys), "", Log()) if keys in row.filled else None
        except InputError:
            yield None


def _may_matter(sheet: Sheet) -> bool:
    """It is like a sheet of ours, or names a speed, or has numbers that no heading explains."""
    title, plans = plain(sheet.name), (*STATION_SHEETS.values(), PATH)
    return (
        any(holds(title, any_titles(plan)) or most_headings(sheet, plan) > 2 for plan in plans)
        or any(map(names_a_speed, _top(sheet)))
        or bool(_roles(sheet) & {"km", "speed"})
        or any(sum(map(is_number, row.cells)) > 1 for row in sheet.rows[:1])
        or any(map(_has_a_position, sheet.rows))
    )


def _has_a_position(row: TableRow) -> bool:
    """A kilometre, or one in metres, among other cells."""
    cells = [cell for cell in tidy(row).cells if cell]
    return len(cells) > 2 and any(re.fullmatch("[0-9]{1,3}[.,][0-9]+|[0-9]{5,6}", c) for c in cells)


def _roles(sheet: Sheet) -> set[str | None]:
    """Within a sentence `v` is a Czech preposition, and no speed."""
    return {role_of(cell.replace(" v ", " ")) for cell in _top(sheet)}


def _top(sheet: Sheet) -> set[str]:
    """The texts among which its headings are."""
    return {cell for row in sheet.rows[:TITLE_ROWS] for cell in tidy(row).cells if cell}


def _kind_in_column(
    plan: SheetPlan, table: ItemTable, index: int, rows: Mapping[str, list[ItemRow]]
) -> str | None:
    heading = plain(table.text.header.cells[index])
    cells = filled_cells(table.text, index)
    if any(map(names_a_speed, cells)):
        return LINE_SPEED
    has_speeds = plan.key != "crossing" and any(c.kind.unit == SPEED.unit for c in plan.columns)
    is_any_number = plan.key == LINE_SPEED and any(map(is_number, cells))
    if is_any_number or (has_speeds and all(map(is_like_a_speed, cells))):
        return LINE_SPEED
    lacking = (kind for kind in _POSITION if not _rows_of(kind, rows))
    return next((kind for kind in lacking if _SPOKEN_OF[kind].search(heading)), None)
