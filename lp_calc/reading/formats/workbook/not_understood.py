"""A notice for all that is left over of a design's workbook.

Each is a warning, or a finding where something is known to be lost: a design that lacks a signal,
a switch or a speed still calculates, and may give too short an Lp.
"""

from collections.abc import Iterable, Iterator, Mapping

from lp_calc.core.exact import Exact
from lp_calc.core.notices import InputError, Log, Notice
from lp_calc.reading.formats import speed_columns
from lp_calc.reading.formats.kinds import KM, SPEED
from lp_calc.reading.formats.speed_text import finding_of
from lp_calc.reading.formats.workbook.columns import (
    GUIDE,
    LINE_SPEED,
    PATH,
    STATION_SHEETS,
    SheetPlan,
)
from lp_calc.reading.formats.workbook.guide import is_explanation, is_on_guide
from lp_calc.reading.formats.workbook.headings import Found, headings_of, holds
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.formats.workbook.tables import ItemTable, most_headings, table_of
from lp_calc.reading.formats.workbook.titles import any_titles, own_titles, title_words
from lp_calc.reading.parsing.account import Leftover, joined_rows, leftovers
from lp_calc.reading.parsing.headings import find_header
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import Sheet, tidy
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.yaml_tree import Scalar
from lp_calc.texts import msg

Rows = Mapping[str, list[ItemRow]]  # the design's, by the key of their sheet

_ENOUGH_HEADINGS = 4  # to tell a table's kind; a name, a track and a kilometre fit nearly any


def unexplained(sheets: Iterable[Sheet], tables: Iterable[ItemTable]) -> Iterator[Leftover]:
    """What is left over, but for the starter's own guidance."""
    for left in leftovers(sheets, (table.text for table in tables)):
        if left.part in ("sheet", "title", "above", "note", "cell"):
            is_ours = is_on_guide if plain(left.sheet.name) in own_titles(GUIDE) else is_explanation
            if cells := tuple(cell for cell in left.cells if not is_ours(cell.text)):
                yield left._replace(cells=cells)
            elif left.sheet.cut:
                yield left
        else:
            yield left


def report(
    sheets: list[Sheet], tables: list[ItemTable], rows: Rows, names: list[str], log: Log
) -> None:
    """`names` are the design's own: its title block, and its places."""
    by_sheet = {table.text.sheet: table for table in tables}
    doubtful = []
    for left in unexplained(sheets, tables):
        table = by_sheet.get(left.sheet.name)
        if table is None:
            finding = _in_sheet(left, rows)
        elif left.is_plain_title(names) and not _has_figures(left, names):
            continue
        else:
            finding = _at_table(left, table)
            if not finding and left.is_plain_title([*names, *title_words(table.plan)]):
                continue
        log.findings += [finding] if finding else []
        doubtful += [] if finding else [left]
    log.warnings += (each.warning for each in joined_rows(doubtful))
    for sheet in sheets:
        table = by_sheet.get(sheet.name)
        if table and table.plan.key == LINE_SPEED and sheet.margins:
            margin = Leftover("margin", (Scalar(sheet.margins, sheet.where),), sheet)
            log.findings += filter(None, [finding_of(margin, table.speeds_by_line)])


def _has_figures(left: Leftover, names: list[str]) -> bool:
    """Beside the design's names, which may hold anything: "Zvýšení rychlosti na 160 km/h"."""
    named = {word for name in names for word in plain(name).split("_")}
    return any(map(speed_columns.is_like_a_speed, set(plain(left.text).split("_")) - named))


def _at_table(left: Leftover, table: ItemTable) -> Notice | None:
    if left.part == "table" or (left.part == "row" and _heads_a_table(left)):
        return left.notice("finding.second-table")
    if left.part == "column" and (read := _rival_of(left, table)):
        heading, where = (
            table.text.header.cells[read.place],
            table.text.where_of_heading(read.place),
        )
        other = {"heading": heading, "cell": where.cell, "key": read.column.term}
        return left.notice("finding.two-columns", cure=msg("cure.rival"), **other)
    if table.speeds and (finding := finding_of(left, table.speeds_by_line)):
        # Each row of the sheet of tracks is a track, which any text there may name.
        is_usual = finding.code == "track-in-text" and table.plan.key != LINE_SPEED
        if left.part == "heading" or not is_usual:
            return finding
    if left.part != "column" or len(left.cells) < 2:
        return None
    heading, *cells = (cell.text for cell in left.cells)
    meant = headings_of(table.plan).nearly(heading, table.found)
    if meant is None and not table.speeds and table.plan.key != "crossing":
        has_figures = any(map(speed_columns.is_like_a_speed, cells))
        is_speed = has_figures and speed_columns.role_of(heading) == "speed"
        if is_speed or any(map(speed_columns.names_a_speed, cells)):
            meant = next((c for c in table.plan.columns if c.kind.unit == SPEED.unit), None)
    return left.notice("finding.unread-cells", key=meant.term) if meant else None


def _heads_a_table(left: Leftover) -> bool:
    cells = [cell.text for cell in left.cells]
    plans = STATION_SHEETS.values() if len(cells) >= _ENOUGH_HEADINGS else ()
    return any(headings_of(plan).count(cells) >= _ENOUGH_HEADINGS for plan in plans)


def _rival_of(left: Leftover, table: ItemTable) -> Found | None:
    """The column that was read for a key which this one may give too, as "nová poloha" may."""
    if left.column in table.rivals:
        return table.rivals[left.column]
    heading, *cells = (cell.text for cell in left.cells)
    if not (cells and all(map(is_number, cells))):
        return None
    # Many things have a width or a length, but an item has one position and a crossing one time.
    found = (each for each in table.found.values() if each.column.kind.unit in (KM.unit, "s"))
    named = headings_of(table.plan).is_named_in
    return next((each for each in found if named(each.column, heading)), None)


def _in_sheet(left: Leftover, rows: Rows) -> Notice | None:
    """A second table of speeds, or of items that the design lacks. A hidden one is put away."""
    plan = _kind_of(left.sheet)
    if plan is None:
        return None
    own = rows.get(plan.key, rows.get(PATH.key, []))
    if own and (left.sheet.hidden or not _adds_to(own, left.sheet, plan)):
        return None
    return left.notice("finding.unread-sheet", title=(PATH if PATH.key in rows else plan).title)


def _kind_of(sheet: Sheet) -> SheetPlan | None:
    """By its title, by a heading that names the item, or by many of our headings."""
    title, counts = plain(sheet.name), {}
    for key, plan in STATION_SHEETS.items():
        count, headings = most_headings(sheet, plan), headings_of(plan)
        is_titled = holds(title, any_titles(plan))
        # Most tables have a column of tracks, and many one of places or of speeds.
        is_named = key not in ("track", "place", LINE_SPEED) and headings.names_item(sheet)
        if count >= (1 if is_titled else 2 if is_named else _ENOUGH_HEADINGS):
            counts[key] = (is_titled, is_named, count, key == LINE_SPEED)
    if counts:
        return STATION_SHEETS[max(counts, key=counts.__getitem__)]
    has_speeds = find_header([tidy(row) for row in sheet.rows], speed_columns.is_header)
    return STATION_SHEETS[LINE_SPEED] if has_speeds else None


def _adds_to(own: list[ItemRow], sheet: Sheet, plan: SheetPlan) -> bool:
    try:
        rows = table_of(sheet, plan, Log()).rows
    except InputError:
        return False
    if plan.key == LINE_SPEED:
        return bool(rows)
    known = {_identity(row, plan) for row in own}
    return any(_identity(row, plan) not in known for row in rows)


def _identity(row: ItemRow, plan: SheetPlan) -> Exact | str:
    """An item's position, or else its name."""
    keys = next((c.keys for c in plan.columns if c.required and c.kind.unit == KM.unit), None)
    try:
        return KM.read(row.node(keys), "", Log()) if keys in row.filled else row.text(plan.key)
    except InputError:
        return row.text(plan.key)
