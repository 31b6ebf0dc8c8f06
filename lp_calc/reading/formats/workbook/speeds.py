"""A design's tables of speeds as its `line_speed` items, each with one speed and two ends."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lp_calc.core.exact import Chainage
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.engine.model.names import Names, full_name
from lp_calc.engine.model.path import DIRECTIONS
from lp_calc.reading.formats import speed_table
from lp_calc.reading.formats.kinds import KM
from lp_calc.reading.formats.speed_columns import (
    SpeedColumn,
    SpeedColumns,
)
from lp_calc.reading.formats.speed_table import SpeedRow
from lp_calc.reading.formats.workbook.cells import is_blank, node_of
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    LINE_SPEED,
    PLACE,
    STATION_SHEETS,
)
from lp_calc.reading.formats.workbook.rows import ItemRow
from lp_calc.reading.formats.workbook.tables import ItemTable
from lp_calc.reading.parsing.yaml_tree import Node, Scalar, Sequence, Unusable
from lp_calc.texts import msg

_SHEET = STATION_SHEETS[LINE_SPEED]


class TrackEnds:
    """Where the last point of change stops: at its track's stated end, or else at its switch."""

    def __init__(self, tracks: list[ItemRow], switches: list[ItemRow]) -> None:
        self._names = Names()
        self._stated: dict[tuple[str, int], Node] = {}
        self._joints: dict[str, list[Node]] = defaultdict(list)
        for row in tracks:
            self._names.add("track", row.text("track"), row.text(PLACE) or None)
            for key, sign in (("from", -1), ("to", 1)):
                if (key,) in row.filled:
                    name = full_name(row.text("track"), row.text(PLACE))
                    self._stated[name, sign] = row.node((key,))
        for row in switches:
            if keys := [each for each in (("continues_as",), ("joint",)) if each in row.filled]:
                self._joints[self.name(row.text("to_track"), row)].append(row.node(keys[0]))

    def name(self, typed: str, row: ItemRow) -> str:
        return self._names.track(typed, row.text(PLACE) or None)

    def beyond(self, track: str, km: Chainage, sign: int) -> Node | None:
        if stated := self._stated.get((track, sign)):
            return stated
        ahead = {at * sign: each for each in self._joints[track] if (at := _km(each)) is not None}
        return ahead[max(ahead)] if ahead and max(ahead) > km * sign else None


class _Point(NamedTuple):
    read: SpeedRow
    row: ItemRow


def track_rows(table: ItemTable, log: Log) -> list[ItemRow]:
    """A track's own speed is the highest in its row too, but it may have none."""
    assert table.speeds
    rows, columns = [], table.speeds
    for row in table.rows:
        try:
            if not all(is_blank(row.row.cells[each.number]) for each in columns.speeds):
                _, fastest = speed_table.highest_speed(row.row, columns, Log())
                row = _with_speed(row, fastest)
        except InputError as error:
            row = row.given(line_speed=Unusable(error.errors[0], row.row.where))
        rows.append(row)
    _name_the_columns(table, columns, log)
    return rows


def speed_rows(table: ItemTable, ends: TrackEnds, odd_sign: int | None, log: Log) -> list[ItemRow]:
    """Raises the errors of all the rows."""
    assert table.speeds
    if not table.rows:
        return []
    columns, header = table.speeds, table.text.header.where
    own = Log()  # its warnings would come again when the items are read
    for key, is_there in (("from", "km" in columns.by_role), (LINE_SPEED, columns.speeds)):
        if not is_there:
            own.add("error.missing-column", header, key=_SHEET.column(key).term)
    own.raise_errors()
    by_line = {row.row.where.line: row for row in table.rows}
    lines = table.text._replace(rows=[row.row for row in table.rows])
    points = [
        _Point(each, _directed(_with_speed(by_line[each.where.line], each.fastest), each))
        for each in speed_table.rows_of(lines, columns, own)
    ]
    rows = [point.row for point in points]
    if "to" not in columns.by_role and not own.errors:
        series = _series(points, ends, odd_sign)
        rows = [row for key, each in series.items() for row in _ranges(each, *key, ends, own)]
    if own.errors:
        raise InputError(*own.errors)
    _name_the_columns(table, columns, log)
    return rows


def _with_speed(row: ItemRow, fastest: SpeedColumn) -> ItemRow:
    unit = fastest.unit or ""
    return row.given(line_speed=node_of(_SHEET.column(LINE_SPEED), row.row, fastest.number, unit))


def _directed(row: ItemRow, read: SpeedRow) -> ItemRow:
    if ("direction",) not in row.filled:
        return row
    where = row.row.where_of(row.found["direction",].place)
    return row.given(direction=Scalar(read.direction, where) if read.direction else None)


def _name_the_columns(table: ItemTable, columns: SpeedColumns, log: Log) -> None:
    if table.rows and len(columns.speeds) > 1:
        where, headings = table.text.header.where, [each.heading for each in columns.speeds]
        log.add("note.speed-columns", where, sheet=where.sheet, columns=headings)


def _series(
    points: list[_Point], ends: TrackEnds, odd_sign: int | None
) -> dict[tuple[str, int | None], list[_Point]]:
    """The points of change of each track and direction."""
    series = defaultdict(list)
    for read, row in points:
        if read.needs_odd_direction and odd_sign is None:
            where, place = row.node(("direction",)).where, msg("hint.on-sheet", sheet=GENERAL.title)
            raise InputError(notice("error.no-odd-direction", where, place=place))
        tracks = row.node(("tracks",)) if ("tracks",) in row.filled else None
        tracks = (
            row.needed(_SHEET.column("track")) if ("track",) in row.filled or not tracks else tracks
        )
        if isinstance(tracks, Unusable):
            raise InputError(tracks.error)
        assert isinstance(tracks, Sequence)
        for track in tracks.items:
            assert isinstance(track, Scalar)
            point = _Point(read, row.given(track=track, tracks=None))
            series[ends.name(track.text, row), read.sign(odd_sign)].append(point)
    return series


def _ranges(
    points: list[_Point], track: str, sign: int | None, ends: TrackEnds, log: Log
) -> Iterator[ItemRow]:
    last, onward = points[-1].read, sign or 1
    if speed_table.each_to_the_next([each.read for each in points], log)[-1].onward == -onward:
        way = msg(f"value.{DIRECTIONS[onward]}")
        log.add("error.speeds-against-direction", points[0].read.where, track=track, way=way)
    end = ends.beyond(track, last.start, onward)
    if end is None:
        log.add("error.speed-without-end", last.where, track=track)
    following = [*(each.row.node(("from",)) for each in points[1:]), end]
    for (read, row), to in zip(points, following, strict=True):
        # A table may close with a row for the very end of its track.
        if to and _km(to) != read.start:
            yield row.given(to=to)


def _km(node: Node) -> Chainage | None:
    """None for a cell whose error comes when its own item is read."""
    try:
        return KM.read(node, "", Log())
    except InputError:
        return None
