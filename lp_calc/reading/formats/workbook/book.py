"""A workbook's sheets, sorted by the kind of item that each holds."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain

from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    GUIDE,
    PATH,
    PLACE,
    STATION_SHEETS,
    SheetPlan,
)
from lp_calc.reading.formats.workbook.headings import holds, likeness
from lp_calc.reading.formats.workbook.tables import ItemTable, most_headings, table_of
from lp_calc.reading.formats.workbook.titles import office_title, own_titles
from lp_calc.reading.parsing.rows import Sheet, is_users_own, tidy
from lp_calc.reading.parsing.text import plain

# A design is refused without these, so a sheet that was meant for one explains other errors.
_NEEDED = ("track", "switch", "crossing")
_JOIN_TRACKS = ("switch", "slip", "km_change")


class DesignBook:
    def __init__(self, sheets: list[Sheet], log: Log) -> None:
        self.lacks_rows = False  # an error has kept some from being read
        self.sheets = [sheet for sheet in sheets if not is_users_own(sheet.name)]
        self.read: list[ItemTable] = []
        self._log = log
        self._others = [sheet for sheet in self.sheets if sheet.rows or sheet.cut]
        self.is_route = any(plain(sheet.name) in own_titles(PATH) for sheet in self._others)
        self._plans = [GENERAL, *([PATH] if self.is_route else STATION_SHEETS.values())]
        self._own = {
            plan.key: [sheet for sheet in self._others if plain(sheet.name) in own_titles(plan)]
            for plan in (*self._plans, GUIDE)
        }
        ours = {sheet.name for sheets in self._own.values() for sheet in sheets}
        self._others = [sheet for sheet in self._others if sheet.name not in ours]

    def where_is(self, plan: SheetPlan) -> Where | None:
        return next((sheet.where for sheet in self._own[plan.key]), None)

    def tables(self, plan: SheetPlan, places: Sequence[str] = ()) -> list[ItemTable]:
        """Those on our own sheets, and an office's where ours have no rows in their stead."""
        tables = [t for s in self._own[plan.key] if (t := self._table(s, plan, places, None))]
        if not self._others:
            return tables
        filled = {row.text(PLACE) for table in tables for row in table.rows}
        for sheet in list(self._others):
            title = None if sheet.hidden else office_title(sheet.name, [plan], places)
            if title is None or (filled and title.place in (None, *filled)):
                continue
            if most_headings(sheet, plan) < min(2, sum(c.required for c in plan.columns)):
                continue
            if table := self._table(sheet, plan, places, title.place):
                tables.append(table)
                self._log.add("note.office-sheet", sheet.where, name=sheet.name, title=plan.title)
            self._others.remove(sheet)
        return tables

    def check_the_rest(self) -> None:
        """A sheet that is nearly ours is an error where ours has no rows."""
        filled = {table.plan.key for table in self.read if table.rows}
        for sheet in self._others:
            plan = _meant_plan(sheet)
            if plan is None or plan.key in filled:
                continue
            if plan in self._plans:
                error = notice("error.near-sheet", sheet.where, title=plan.title)
            elif plain(sheet.name) in own_titles(plan):
                error = notice("error.route-and-station", sheet.where, path=PATH.title)
            else:
                continue
            self.refuse(InputError(error), sheet.name)

    def refuse(self, error: InputError, sheet: str) -> None:
        """The errors stand for all that is not read on that sheet."""
        self._log.errors += error.errors
        self.sheets = [each for each in self.sheets if each.name != sheet]
        self.lacks_rows = True

    def _table(
        self, sheet: Sheet, plan: SheetPlan, places: Sequence[str], place: str | None
    ) -> ItemTable | None:
        joined = self._is_joined if plan.key == "track" else lambda name: False
        try:
            table = table_of(sheet, plan, self._log, places, place, joined)
        except InputError as error:
            self.refuse(error, sheet.name)
            return None
        self.read.append(table)
        if table.rows and sheet.hidden:
            self._log.add("warning.hidden-sheet", sheet.where)
        return table

    def _is_joined(self, track: str) -> bool:
        """A track that states no ends has them from the switches that name it."""
        return track in self._beside_switches

    @cached_property
    def _beside_switches(self) -> set[str]:
        sheets = chain(self._others, *(self._own[key] for key in _JOIN_TRACKS))
        cells = {cell for sheet in sheets for row in sheet.rows for cell in tidy(row).cells}
        return cells | {cell.rpartition(" ")[2] for cell in cells}


def _meant_plan(sheet: Sheet) -> SheetPlan | None:
    """The sheet of ours that a visible one is like, in its title and in its headings."""
    title, plans = plain(sheet.name), [GENERAL, *STATION_SHEETS.values(), PATH]
    for plan in sorted(plans, key=lambda each: -likeness(title, own_titles(each))):
        names = own_titles(plan)
        is_like = likeness(title, names) or (plan.key in _NEEDED and holds(title, names))
        if is_like and not sheet.hidden and most_headings(sheet, plan) > 1:
            return plan
    return None
