"""A reversing move's events as an interlocking logs them, in a table."""

import re

from lp_calc.core.notices import InputError, Log, Notice, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing.account import Leftover, leftovers
from lp_calc.reading.parsing.rows import TableRow
from lp_calc.reading.parsing.tables import TextTable, as_finding, read_table
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.values import NAME, Choice
from lp_calc.reversal.move import Event
from lp_calc.texts import msg

EVENTS = {
    "occupied": "obsazen",
    "cleared": "uvolnen",
    "route_set": "cesta_postavena",
    "route_cancelled": "cesta_zrusena",
    "aspect_ended": "navest_ukoncena",
    "fault": "porucha",
    "fault_cleared": "porucha_odstranena",
    "unlocked": "zaver_zrusen",
}
_WORDS = (*EVENTS, *EVENTS.values())
_EVENT = Choice(*EVENTS, **{czech: english for english, czech in EVENTS.items()})
_REMARKS = "remarks?|notes?|comments?|poznamk[ay]|pozn"
_HEADINGS = {
    "event": "event|udalost",
    "name": "name|object|section|nazev|prvek|usek",
    "time": "time|timestamp|date_(and_)?time|cas|casova_znacka|datum_(a_)?cas",
    "date": "date|datum",
    "remark": _REMARKS,
}
_HARMLESS = f"{_REMARKS}|no|id|number|(por_|poradove_)?(c|cislo)|poradi"
_TABLE_NAMES = (
    "log",
    "event log",
    "events",
    "záznam",
    "archiv",
    "výpis",
    "událostí",
    "události",
    "SZZ",
)


def logged_events(source: Source, names: list[str], log: Log) -> list[Event]:
    """A title may hold the move's `names`."""
    table = read_table(source, _is_header, msg("expected.log-headings"))
    columns = _columns(table.header.cells)
    table.know(*columns.values())
    table.set_aside(*(i for i, heading in enumerate(table.header.cells) if _is_harmless(heading)))
    events = []
    for row in (row for row in table.rows if not _is_text(row, columns)):
        try:
            events.append(_event(row, columns, log))
        except InputError as error:
            log.errors += error.errors
    if not (events or log.errors):
        log.add("error.empty-table", table.header.where)
    if not log.errors:
        _account_for(table, names, log)
    return events


def _words(heading: str) -> str:
    return plain(heading.partition("[")[0])


def _is_harmless(heading: str) -> bool:
    return bool(re.fullmatch(_HARMLESS, _words(heading)))


def _columns(cells: list[str]) -> dict[str, int]:
    """Of two columns for one thing the first is read, and the other is left over."""
    return {
        role: index
        for index, words in reversed(list(enumerate(map(_words, cells))))
        for role, pattern in _HEADINGS.items()
        if re.fullmatch(pattern, words)
    }


def _is_header(cells: list[str]) -> bool:
    return {"event", "name"} <= _columns(cells).keys()


def _is_text(row: TableRow, columns: dict[str, int]) -> bool:
    """A caption, a footer such as `Vytiskl: Novák`, or a row with neither an event nor a name."""
    is_alone = sum(map(bool, row.cells)) == 1 and plain(row.cells[columns["event"]]) not in _WORDS
    return is_alone or row.has_label or not any(row.cells[columns[e]] for e in ("event", "name"))


def _event(row: TableRow, columns: dict[str, int], log: Log) -> Event:
    kind = _EVENT.read(row.cell(columns["event"]), "event", log)
    name = NAME.read(row.cell(columns["name"]), "name", log)
    date, time = (
        row.cell(columns[role]).text if role in columns else "" for role in ("date", "time")
    )
    remark = row.cells[columns["remark"]] if "remark" in columns else None
    return Event(kind, name, row.where, f"{date} {time}".strip() or None, remark or None)


def _account_for(table: TextTable, names: list[str], log: Log) -> None:
    lefts = leftovers(table.sheets, [table])
    notices = [
        as_finding(warning) or notice("finding.in-doubt", warning.where, doubt=warning.message)
        for warning in table.warnings
    ]
    for left in lefts:
        # Below the headings, a name alone may be what is left of an event.
        if not left.is_plain_title((*_TABLE_NAMES, *(names if left.part == "title" else ()))):
            notices.append(_notice(left))
    for each in notices:
        (log.findings if each.severity == "finding" else log.warnings).append(each)


def _notice(left: Leftover) -> Notice:
    """Anything among the events may be one that is lost, or may change what they mean."""
    if left.part == "column" and len(left.cells) > 1:
        return notice("finding.unread-column", left.where, heading=left.cells[0].text[:80])
    if finding := as_finding(left.warning):
        return finding
    last = max(row.where.line for row in left.table.rows if row.read) if left.table else 0
    is_among = left.part in ("table", "cell") or (left.part == "row" and left.where.line < last)
    may_be_event = any(word in plain(left.text) for word in _WORDS)
    return left.notice("finding.not-read") if is_among or may_be_event else left.warning
