"""The CSV: a row for each approach, with its crossing's settings in the last columns."""

from collections.abc import Iterator

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.findings import route_label, stretch_labels
from lp_calc.engine.crossing.settings import PointSetting, RouteSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views.settings import conditions_of, items_of, shared_rows, wording_of
from lp_calc.output.writers.document import Cell, Column, Series, Table
from lp_calc.output.writers.sections import rule_values
from lp_calc.texts import Message, msg

# Programs find a CSV's columns by their places, so those added since 1.0.0 stand last.
_LATER = (table.OUTERMOST, table.STRIKE_IN_TRACK, table.START_DELAYS, table.LONGEST_WARNING)
_FIRST = [column for column in table.COLUMNS if column not in _LATER]
_RULES = Column("rule-set"), Column("unconfirmed")
_FIXED = tuple(map(Column, ("csv-points", "csv-proposed", "csv-signals", "csv-unprotected")))
_BY_ROUTE = Column("csv-by-route")


def csv_table(result: Result) -> Table:
    """A CSV has no place for notes, so each row names its rules and all of its routes."""
    columns = [*_FIRST, *_RULES, *_LATER, *_FIXED, _BY_ROUTE]
    rules: tuple[Cell, ...] = result.rule_set.name, rule_values(result.unconfirmed)
    approaches, rows = table.by_crossing(result.approaches), []
    for settings in result.settings:
        shared = dict(zip((*_RULES, *_FIXED), (*rules, *_fixed(settings)), strict=True))
        own = approaches.get(settings.crossing, [])
        cells: list[dict[Column, Cell]] = [
            {**dict(zip(table.COLUMNS, row, strict=True)), table.ROUTES: route_label(each)}
            for each, row in zip(own, table.crossing_table(own, table.COLUMNS).rows, strict=True)
        ] or [{table.CROSSING: settings.crossing, table.APPROACH_TIME: settings.approach_time_s}]
        cells[0][_BY_ROUTE] = Series(tuple(_by_route(settings)))  # too long to repeat
        rows += [[{**shared, **each}.get(column) for column in columns] for each in cells]
    return Table(columns, rows)


def _fixed(settings: Settings) -> Iterator[Cell]:
    for items in (settings.points, settings.proposed, settings.signals):
        yield Series(
            tuple(_set(_item(each), (*_time(each), *conditions_of(each))) for each in items)
        )
    yield Series(tuple(stretch_labels(settings.unprotected)))


def _by_route(settings: Settings) -> Iterator[Message]:
    """Those that differ from the fixed setting."""
    for item in items_of(settings):
        for route in (route for group in shared_rows(item.by_route)[1:] for route in group):
            yield _set((_item(item), wording_of(route)), tuple(_time(route)))


def _set(item: object, values: tuple[Message, ...]) -> Message:
    return msg("csv.setting", item=item, values=values)


def _item(setting: PointSetting | SignalSetting) -> object:
    if isinstance(setting, SignalSetting):
        return setting.signal
    km, direction = setting.km * METRES_PER_KM, msg(f"direction.{setting.direction}")
    if setting.track:
        return msg("label.km-on-track", km=km, track=setting.track), direction
    return msg("label.at-km", km=km)


def _time(setting: PointSetting | SignalSetting | RouteSetting) -> Iterator[Message]:
    if not isinstance(setting, SignalSetting) and setting.delay_s is not None:
        yield msg("csv.timer", seconds=setting.delay_s)
    if not isinstance(setting, PointSetting) and setting.tn_s is not None:
        yield msg("csv.tn", seconds=setting.tn_s)
    if not isinstance(setting, PointSetting) and setting.start_delay_s is not None:
        yield msg("csv.start-delay", seconds=setting.start_delay_s)
