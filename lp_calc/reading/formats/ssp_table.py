"""An SSP as a table of speeds: for all routes or for each, on every track or on some."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.notices import InputError, Log, notice
from lp_calc.core.source import Source
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.ssp import ALL_ROUTES, Doubt, Reading, Ssp, SspRow
from lp_calc.reading.formats.speed_columns import SpeedColumns, columns_of, is_header, role_of
from lp_calc.reading.formats.speed_table import SpeedRow, each_to_the_next, rows_of, runs_against
from lp_calc.reading.formats.ssp_categories import basic_categories
from lp_calc.reading.formats.ssp_doubts import Doubts
from lp_calc.reading.parsing.tables import TextTable, read_table
from lp_calc.reading.parsing.text import plain
from lp_calc.texts import msg

# Columns of ETCS exports that change no speed. A delay for the train's length only slows a train.
_HARMLESS = re.compile(
    "q_front|(zpozdeni_)?(na_)?delk\\w+_vlaku|train_length_delay|d_static(_m)?|nid_(c|bg|lrbg)|"
    "balizova_skupina|balise_group|datum(_zmeny)?|date|zdroj|"
    "source|autor|author|zpracoval|sklon|gradient|tudu|poradi|radek|row|index"
)
# These could tell two lines or two states of the design apart, unless all rows have one value.
_HARMLESS_IF_EQUAL = re.compile(
    "trat|cislo_trati|line|tu|ttp|stavba|projekt|project|verze|version|revize|revision"
)


class _Series(NamedTuple):
    """What the rows share, each of which holds up to the next."""

    route: str
    place: str | None
    track: str | None
    sign: int | None
    section: int | None
    category: str | None  # None for the basic speed

    def row(self, typed: SpeedRow) -> SspRow:
        return SspRow(
            typed.start,
            typed.end,
            typed.speed,
            typed.where,
            self.sign,
            self.section,
            typed.onward,
            self.place,
            self.track,
            self.category,
            typed.line.where_of(typed.fastest.number),
            typed.needs_odd_direction,
        )


def read_ssp_table(source: Source, odd_direction: str | None, names: Iterable[str] = ()) -> Ssp:
    log = Log()
    table = read_table(
        source, is_header, msg("expected.ssp-headings"), lambda text: role_of(text) == "remark"
    )
    try:
        columns = columns_of(table, log)
        log.raise_errors()
        typed = rows_of(table, columns, log, may_close=True)
        if not (typed or log.errors):
            log.add("error.empty-table", table.header.where)
        unusual = list(log.warnings)
        by_route, doubts = _by_route(_by_series(typed, columns, odd_direction, log), columns, log)
    except InputError as error:
        raise InputError(*error.errors, warnings=(*table.warnings, *error.warnings)) from None
    _set_aside_the_harmless(table, typed)
    rows = [row for rows in by_route.values() for row in rows]
    log = Log()
    beside = Doubts(table, columns, typed, rows, log)
    beside.collect(names, unusual)
    reading = Reading(
        rows=len(typed),
        sheet=table.sheet,
        speed_columns=tuple(column.heading for column in columns.speeds),
        columns_passed_over=tuple(column.heading for column in columns.unread),
        sheets_passed_over=table.passed_over,
    )
    doubts += beside.found
    return Ssp(
        source,
        by_route,
        tuple(log.warnings),
        reading,
        tuple(doubts),
        tuple(beside.not_understood),
        tuple(beside.assumptions),
    )


def _set_aside_the_harmless(table: TextTable, typed: list[SpeedRow]) -> None:
    for number, heading in enumerate(table.header.cells):
        words, values = plain(heading), {row.line.cells[number] for row in typed} - {""}
        if (
            role_of(heading) in ("remark", "figure")
            or _HARMLESS.fullmatch(words)
            or (_HARMLESS_IF_EQUAL.fullmatch(words) and len(values) < 2)
        ):
            table.set_aside(number)


def _by_series(
    rows: list[SpeedRow], columns: SpeedColumns, odd_direction: str | None, log: Log
) -> dict[_Series, list[SpeedRow]]:
    if odd_direction is None and (row := next((r for r in rows if r.needs_odd_direction), None)):
        where = row.line.where_of(columns.by_role["direction"].number)
        log.add("error.no-odd-direction", where, place=msg("hint.in-design"))
        log.raise_errors()
    series: dict[_Series, list[SpeedRow]] = defaultdict(list)
    basic = basic_categories(rows)
    for row in rows:
        if "route" in columns.by_role and row.route is None:
            log.add("error.route-left-blank", row.line.where_of(columns.by_role["route"].number))
        if "track" in columns.by_role and not row.tracks and row.route in (None, ALL_ROUTES):
            log.add("error.track-left-blank", row.line.where_of(columns.by_role["track"].number))
        route, sign = row.route or ALL_ROUTES, row.sign(SIGNS.get(odd_direction or ""))
        category = None if row.category in basic else row.category or "?"
        for track in [None if each == "*" else each for each in row.tracks] or [None]:
            place = row.place if track or route != ALL_ROUTES else None
            own = _Series(route, place, track, sign, row.section, category)
            # A closing row with no category ends them all.
            ends_all = row.closes and row.category in (None, *basic)
            alike = [each for each in series if ends_all and each[:-1] == own[:-1]]
            for each in alike or [own]:
                series[each].append(row)
    log.raise_errors()
    return series


def _by_route(
    by_series: dict[_Series, list[SpeedRow]], columns: SpeedColumns, log: Log
) -> tuple[dict[str, list[SspRow]], list[Doubt]]:
    by_route: dict[str, list[SspRow]] = defaultdict(list)
    doubts = []
    for series, typed in by_series.items():
        ranged = typed if "to" in columns.by_role else each_to_the_next(typed, log)
        rows = [series.row(each) for each in ranged if not each.closes]
        for each in typed[:-1] or typed:
            if each.closes and not (
                len(typed) > 1 and each.line.cells[each.fastest.number].isalpha()
            ):
                where = each.line.where_of(each.fastest.number)
                log.add("error.no-basic-speed", where, heading=each.fastest.heading[:80])
        if rows and series.sign and ranged[-1].onward == -series.sign:
            # Read in their direction, the rows go on from the first, not from the last.
            onward = rows[0]._replace(end=None, onward=series.sign)
            if runs_against(ranged, series.sign):
                finding = notice("finding.ssp-against-direction", onward.where)
                warning = notice("warning.ssp-against-direction", onward.where)
                doubts.append(Doubt(finding, warning, (*rows, onward)))
            else:
                rows.append(onward)
        by_route[series.route] += rows
    log.raise_errors()
    for rows in _apart(by_route):
        _check_overlaps(rows, log)
    log.raise_errors()
    return dict(by_route), doubts


def _apart(by_route: dict[str, list[SspRow]]) -> Iterator[list[SspRow]]:
    """The rows that are for one route, one track and one category."""
    groups: dict[object, list[SspRow]] = defaultdict(list)
    for route, rows in by_route.items():
        for row in rows:
            groups[route, row.place, row.track, row.category].append(row)
    yield from groups.values()


def _check_overlaps(rows: list[SspRow], log: Log) -> None:
    """Two speeds for one place would leave it to chance which one is checked."""
    for sign in (1, -1):
        for section in {row.section for row in rows}:
            ranges = sorted(
                (min(row.start, row.end), max(row.start, row.end), row.where)
                for row in rows
                if row.end is not None
                and row.sign in (None, sign)
                and row.section in (None, section)
            )
            for (_, end, first), (start, _, second) in pairwise(ranges):
                if start < end:
                    log.add("error.rows-overlap", max(first, second), line=min(first, second).cited)
