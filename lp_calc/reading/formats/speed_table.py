"""The rows of a table of speeds, be it a design's or an SSP: ranges, or points of change."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from lp_calc.core.exact import Chainage, Exact, Speed
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.engine.model.path import SIGNS
from lp_calc.reading.formats.kinds import KM, PARITIES, SPEED, TRAVEL
from lp_calc.reading.formats.speed_columns import SpeedColumn, SpeedColumns
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import DASHES, TableRow
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.text import keyword
from lp_calc.reading.parsing.values import NAME, Quantity
from lp_calc.reading.parsing.yaml_tree import Scalar
from lp_calc.texts import msg

_BOTH_WAYS = ("both", "oba", "oba_smery", "obousmerne")
_END = re.compile("(konec|end)(_of)?(_ssp|_profil[eu]|_useku|_trati)?")


@dataclass(frozen=True)
class SpeedRow:
    line: TableRow
    start: Chainage
    end: Chainage | None  # None for a point of change
    speed: Speed  # the highest in the row
    fastest: SpeedColumn  # where that stands
    direction: str | None = None  # rising, falling, odd or even; None for both ways
    tracks: tuple[str, ...] = ()
    route: str | None = None
    place: str | None = None
    section: int | None = None  # which stretch of kilometrage, where kilometres repeat
    onward: int | None = None  # for the last point of change, the way that those above it run
    category: str | None = None
    closes: bool = False  # it has no speed, and only says where the row before it ends

    @property
    def where(self) -> Where:
        return self.line.where

    @property
    def needs_odd_direction(self) -> bool:
        return self.direction in PARITIES

    def sign(self, odd_sign: int | None = None) -> int | None:
        """The direction of travel that it is for. `odd_sign` is that of the odd trains."""
        if self.direction in PARITIES:
            assert odd_sign is not None
            return PARITIES[self.direction] * odd_sign
        return SIGNS[self.direction] if self.direction else None


def rows_of(
    table: TextTable, columns: SpeedColumns, log: Log, *, may_close: bool = False
) -> list[SpeedRow]:
    """A row with an error is logged, and left out. A caption or a footer is left unread."""
    rows = []
    for line in table.rows:
        if is_text_row(line, columns):
            continue
        try:
            rows.append(_row(line, columns, log, may_close and _closes(line, columns)))
        except InputError as error:
            log.errors += error.errors
    return rows


def is_text_row(line: TableRow, columns: SpeedColumns) -> bool:
    """Whether it has a label, or one cell only, or no number for a speed or a kilometre."""
    kms = (columns.by_role[role] for role in ("km", "to") if role in columns.by_role)
    places = [each.number for each in (*kms, *columns.speeds)]
    filled = [i for i in places if i in line.faults or is_number(line.cells[i])]
    # In a table of points of change, a kilometre alone may close the row before it.
    may_stand_alone = "to" not in columns.by_role and filled == places[:1]
    is_alone = sum(map(bool, line.cells)) == 1 and not may_stand_alone
    return line.has_label or is_alone or not filled


def each_to_the_next(series: list[SpeedRow], log: Log) -> list[SpeedRow]:
    """Points of change as ranges. The last has no end, and goes on the way that they all run."""
    first, last = series[0], series[-1]
    if len(series) == 1:
        return series
    onward = 1 if last.start > first.start else -1
    for row, following in pairwise(series):
        if (following.start - row.start) * onward <= 0:
            km, previous_km = following.start, row.start
            log.add("error.rows-out-of-order", following.where, km=km, previous_km=previous_km)
    ranged = [replace(row, end=following.start) for row, following in pairwise(series)]
    return [*ranged, replace(last, onward=onward)]


def runs_against(ranged: list[SpeedRow], sign: int | None) -> bool:
    """Whether rows are sorted against their direction, so that they can be read in two ways."""
    is_against = sign is not None and ranged[-1].onward == -sign
    return is_against and len({row.speed for row in ranged}) > 1


def _closes(line: TableRow, columns: SpeedColumns) -> bool:
    """A point of change whose speeds are all blank, or say "end"."""
    texts = (line.cells[column.number] for column in columns.speeds)
    return "to" not in columns.by_role and all(
        text in ("", *DASHES) or _END.fullmatch(keyword(text)) for text in texts
    )


def _row(line: TableRow, columns: SpeedColumns, log: Log, closes: bool) -> SpeedRow:
    by_role = columns.by_role

    def filled(role: str) -> Scalar | None:
        cell = line.cell(by_role[role].number) if role in by_role else None
        return cell if cell and cell.text and cell.text not in DASHES else None

    def name(role: str) -> str | None:
        return NAME.read(cell, role, log) if (cell := filled(role)) else None

    start = _number(KM, line, by_role["km"], log)
    end = _number(KM, line, by_role["to"], log) if "to" in by_role else None
    if start == end:
        raise InputError(notice("error.empty-range", line.where))
    if closes:
        line.set_aside(*(column.number for column in columns.speeds))
    speed, fastest = (0, columns.speeds[0]) if closes else highest_speed(line, columns, log)
    direction, tracks, section = filled("direction"), filled("track"), filled("section")
    return SpeedRow(
        line,
        start,
        end,
        speed,
        fastest,
        _direction(direction, by_role["direction"], log) if direction else None,
        _tracks(tracks, line, by_role["track"], log) if tracks else (),
        name("route"),
        name("place"),
        _section(section, by_role["section"]) if section else None,
        category=name("category"),
        closes=closes,
    )


def highest_speed(line: TableRow, columns: SpeedColumns, log: Log) -> tuple[Speed, SpeedColumn]:
    speeds = []
    for column in columns.speeds:
        text, where = line.cell(column.number)
        if text.startswith("+"):
            expected = msg("expected.whole-speed")
            error = notice("error.wrong-shape", where, key=column.heading, expected=expected)
            raise InputError(error)
        if text and text not in DASHES:
            speeds.append((_number(SPEED, line, column, log), column))
        elif column in columns.needed:
            raise InputError(notice("error.no-basic-speed", where, heading=column.heading[:80]))
    return max(speeds, key=lambda each: each[0])


def _number(kind: Quantity, line: TableRow, column: SpeedColumn, log: Log) -> Exact:
    cell = line.cell(column.number)
    text = kind.text(cell, column.heading)
    return kind.from_text(text, cell.where, column.heading, log, column.unit)


def _direction(cell: Scalar, column: SpeedColumn, log: Log) -> str | None:
    return None if keyword(cell.text) in _BOTH_WAYS else TRAVEL.read(cell, column.heading, log)


def _tracks(cell: Scalar, line: TableRow, column: SpeedColumn, log: Log) -> tuple[str, ...]:
    text, where = cell
    if column.number in line.fractions:
        raise InputError(notice("error.became-number", where, cell=where.cell, text=text))
    text = line.shown.get(column.number, text)
    names = text.split(";" if ";" in text else ",")
    return tuple(NAME.read(Scalar(name, where), "track", log) for name in names if name.strip())


def _section(cell: Scalar, column: SpeedColumn) -> int:
    text, where = cell
    if not re.fullmatch("[1-9][0-9]?", text):
        raise InputError(notice("error.not-a-number", where, key=column.heading, text=text[:40]))
    return int(text)
