"""A design's workbook as the tree that its YAML file would give."""

from collections.abc import Iterator

from lp_calc.core.notices import InputError, Log, Where, notice, suggestion
from lp_calc.core.source import Source
from lp_calc.formats.route_file import ROUTE_FILE
from lp_calc.formats.station_items import STATION_FILE
from lp_calc.formats.workbook.columns import (
    GENERAL,
    GUIDE,
    MEMBERS,
    PATH,
    PLACE,
    STATION_SHEETS,
    SheetPlan,
    entry,
)
from lp_calc.formats.workbook.headings import Headings, holds, likeness, plain, spellings
from lp_calc.formats.workbook.rows import Row, route_item, settings, station_item
from lp_calc.messages import Message, msg
from lp_calc.parsing.headings import TITLE_ROWS
from lp_calc.parsing.records import read_file
from lp_calc.parsing.rows import Sheet, tidy
from lp_calc.parsing.tables import table_on
from lp_calc.parsing.values import NAME
from lp_calc.parsing.xlsx.workbook import read_sheets
from lp_calc.parsing.yaml_tree import Mapping, Node, Scalar, Sequence


def workbook_tree(source: Source, log: Log) -> Mapping:
    """A cell's error comes when the tree is read, so that one run reports all of them."""
    sheets, file = read_sheets(source), Where(source.file)
    is_route = any(plain(sheet.name) in _titles(PATH) for sheet in sheets)
    book = _Book(sheets, [GENERAL, *([PATH] if is_route else STATION_SHEETS.values())], log)
    key, shape = ("route", ROUTE_FILE) if is_route else ("station", STATION_FILE)
    if is_route:
        items = [item for row in book.rows(PATH) if (item := route_item(row, log))]
    else:
        items = _station_items(book, log)
    top = book.where_is(GENERAL) or file
    pairs = settings(shape, list(book.rows(GENERAL)), top, log)
    book.name_unread(file)
    if not items:
        if not log.errors:
            log.add("error.no-design", file, tracks=STATION_SHEETS["track"].title, path=PATH.title)
        log.raise_errors()
    root = Mapping([*pairs, (Scalar(key, file), Sequence(list(items), file))], top)
    if book.lacks_rows:  # every name on them would be reported as unknown
        read_file(shape, root, log)
        log.raise_errors()
    return root


class _Book:
    """Sorts the sheets by their titles, and keeps account of what is not read."""

    def __init__(self, sheets: list[Sheet], plans: list[SheetPlan], log: Log) -> None:
        self.lacks_rows = False
        self._log = log
        self._unread: list[Message] = []
        self._sheets: dict[str, list[Sheet]] = {plan.key: [] for plan in (*plans, GUIDE)}
        by_title = {title: plan for plan in (*plans, GUIDE) for title in _titles(plan)}
        for sheet in sheets:
            if plan := by_title.get(plain(sheet.name)):
                self._sheets[plan.key].append(sheet)
            elif plan := _meant_plan(sheet):
                key = "error.near-sheet" if plan in plans else "error.route-and-station"
                log.add(key, sheet.where, title=plan.title, path=PATH.title)
                self.lacks_rows = True
            else:
                self._unread.append(msg("unread.sheet", name=sheet.name))

    def where_is(self, plan: SheetPlan) -> Where | None:
        return next((sheet.where for sheet in self._sheets[plan.key]), None)

    def rows(self, plan: SheetPlan) -> Iterator[Row]:
        for sheet in self._sheets[plan.key]:
            try:
                yield from self._rows_on(sheet, plan)
            except InputError as error:
                self._log.errors += error.errors
                self.lacks_rows = True

    def name_unread(self, file: Where) -> None:
        if self._unread:
            self._log.add("warning.not-read", file, parts=self._unread)

    def _rows_on(self, sheet: Sheet, plan: SheetPlan) -> list[Row]:
        headings = Headings(plan)
        needed = [column.term for column in plan.columns if column.required]
        # A title may hold one of our headings too. A row that holds all that are needed is none.
        enough = min(_most_headings(sheet, headings) or 1, max(len(needed), 2))
        table = table_on(sheet, lambda cells: headings.count(cells) >= enough)
        if table is None:
            raise InputError(notice("error.no-header", sheet.where, headings=needed))
        self._log.warnings += table.warnings
        found, foreign = headings.find(table.header, self._log)
        names = (table.header.cells[index][:80] for index in foreign)
        self._unread += [msg("unread.column", name=name, sheet=sheet.name) for name in names]
        rows = [Row(row, table.header, found) for row in table.rows]
        rows = [row for row in rows if row.filled]
        if rows and sheet.hidden:
            self._log.add("warning.hidden-sheet", sheet.where)
        return rows


def _titles(plan: SheetPlan) -> set[str]:
    return spellings(plan.title, plan.key, entry("key", plan.key))


def _most_headings(sheet: Sheet, headings: Headings) -> int:
    return max((headings.count(tidy(row).cells) for row in sheet.rows[:TITLE_ROWS]), default=0)


def _meant_plan(sheet: Sheet) -> SheetPlan | None:
    """The sheet of ours that a visible one is like, in its title and in its headings."""
    title, plans = plain(sheet.name), [GENERAL, *STATION_SHEETS.values(), PATH]
    for plan in sorted(plans, key=lambda each: -likeness(title, _titles(each))):
        is_like = likeness(title, _titles(plan)) or holds(title, _titles(plan))
        if is_like and not sheet.hidden and _most_headings(sheet, Headings(plan)) > 1:
            return plan
    return None


def _station_items(book: _Book, log: Log) -> list[Mapping]:
    """The items outside any place, then each place with its own."""
    outside: list[Mapping] = []
    places: dict[str, tuple[Node, list[Node]]] = {}
    for row in book.rows(STATION_SHEETS[PLACE]):
        if name := _place(row, log):
            places.setdefault(name.text, (name, []))
    listed = list(places)
    for kind, plan in STATION_SHEETS.items():
        for row in book.rows(plan) if kind != PLACE else ():
            name, item = _place(row, log), station_item(kind, row)
            if name is None:
                outside.append(item)
                continue
            if listed and name.text not in listed:
                facts = {"name": name.text, "hint": suggestion(name.text, listed)}
                log.add("error.unknown-name", name.where, key=PLACE, **facts)
                book.lacks_rows = True
            places.setdefault(name.text, (name, []))[1].append(item)
    grouped = (_group(name, items) for name, items in places.values() if items)
    return [*outside, *grouped]


def _place(row: Row, log: Log) -> Scalar | None:
    if (PLACE,) not in row.filled:
        return None
    node = row.node((PLACE,))
    try:
        return Scalar(NAME.read(node, PLACE, log), node.where)
    except InputError as error:
        log.errors += error.errors
        return None


def _group(name: Node, items: list[Node]) -> Mapping:
    where = name.where
    members = Scalar(MEMBERS, where), Sequence(items, where)
    return Mapping([(Scalar(PLACE, where), name), members], where)
