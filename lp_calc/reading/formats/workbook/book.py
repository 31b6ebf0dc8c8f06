"""A workbook's sheets, sorted by the kind of item that each holds."""

from collections.abc import Sequence

from lp_calc.core.notices import InputError, Log, Where
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    GUIDE,
    PATH,
    PLACE,
    STATION_SHEETS,
    SheetPlan,
    plain,
)
from lp_calc.reading.formats.workbook.headings import holds, likeness
from lp_calc.reading.formats.workbook.tables import ItemTable, most_headings, table_of
from lp_calc.reading.formats.workbook.titles import office_title, own_titles
from lp_calc.reading.formats.workbook.unread import UnreadParts
from lp_calc.reading.parsing.headings import is_users_own
from lp_calc.reading.parsing.rows import Sheet


class DesignBook:
    def __init__(self, sheets: list[Sheet], log: Log) -> None:
        self.lacks_rows = False  # an error has kept some from being read
        self.unread = UnreadParts()
        self._log = log
        sheets = [sheet for sheet in sheets if not is_users_own(sheet.name)]
        self.is_route = any(plain(sheet.name) in own_titles(PATH) for sheet in sheets)
        self._plans = [GENERAL, *([PATH] if self.is_route else STATION_SHEETS.values())]
        self._own: dict[str, list[Sheet]] = {plan.key: [] for plan in (*self._plans, GUIDE)}
        self._others: list[Sheet] = []
        by_title = {title: plan for plan in (*self._plans, GUIDE) for title in own_titles(plan)}
        for sheet in sheets:
            plan = by_title.get(plain(sheet.name))
            (self._own[plan.key] if plan else self._others).append(sheet)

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
            if title is None:
                continue
            if filled and title.place in (None, *filled):
                self.unread.add_twin(sheet, plan)
            elif most_headings(sheet, plan) < min(2, sum(c.required for c in plan.columns)):
                continue
            elif table := self._table(sheet, plan, places, title.place):
                tables.append(table)
                self._log.add("note.office-sheet", sheet.where, name=sheet.name, title=plan.title)
            self._others.remove(sheet)
        return tables

    def set_aside_the_rest(self) -> None:
        for sheet in self._others:
            if plan := _meant_plan(sheet):
                self.lacks_rows = True
                if plan in self._plans:
                    self._log.add("error.near-sheet", sheet.where, title=plan.title)
                else:
                    self._log.add("error.route-and-station", sheet.where, path=PATH.title)
            else:
                self.unread.add_sheet(sheet)

    def refuse(self, error: InputError) -> None:
        self._log.errors += error.errors
        self.lacks_rows = True

    def _table(
        self, sheet: Sheet, plan: SheetPlan, places: Sequence[str], place: str | None
    ) -> ItemTable | None:
        try:
            table = table_of(sheet, plan, self._log, places, place)
        except InputError as error:
            self.refuse(error)
            return None
        self.unread.add_columns(plan, table)
        if table.rows and sheet.hidden:
            self._log.add("warning.hidden-sheet", sheet.where)
        return table


def _meant_plan(sheet: Sheet) -> SheetPlan | None:
    """The sheet of ours that a visible one is like, in its title and in its headings."""
    title, plans = plain(sheet.name), [GENERAL, *STATION_SHEETS.values(), PATH]
    for plan in sorted(plans, key=lambda each: -likeness(title, own_titles(each))):
        is_like = likeness(title, own_titles(plan)) or holds(title, own_titles(plan))
        if is_like and not sheet.hidden and most_headings(sheet, plan) > 1:
            return plan
    return None
