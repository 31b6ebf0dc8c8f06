"""The settings: a table for each crossing that says what to build."""

from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.findings import stretch_labels
from lp_calc.engine.crossing.settings import (
    PointSetting,
    RouteSetting,
    Settings,
    SignalSetting,
)
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.crossing.unprotected import UnprotectedStart
from lp_calc.output.views.crossing_table import (
    CROSSING,
    DIRECTION,
    LP,
    REMARKS,
    ROUTES,
    SIGNAL_DELAYS,
    TRACK,
)
from lp_calc.output.views.in_print import along_the_line
from lp_calc.output.views.route_wording import route_wording
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Series, Table
from lp_calc.texts import Message, msg

ITEM = Column("setting-item")
PLACE = (TRACK, DIRECTION, Column("setting-km", "km", "km"))
DISTANCE = Column("setting-distance", "number", "m")
TIMES = (
    Column("setting-timer", "number", "s", "tzv"),
    SIGNAL_DELAYS._replace(kind="number"),
    Column("setting-start-delay", "number", "s"),
)
COLUMNS = (ITEM, *PLACE, LP, DISTANCE, *TIMES, REMARKS)

_MOST_LISTED = 8  # chains of routes below one item of the short table
_MOST_IN_A_ROW = 12  # more go on in a further row


def in_line_order(result: Result) -> list[Settings]:
    """A crossing that only a standing train passes has no approach, and comes last."""
    one_each = list({each.crossing: each for each in result.approaches}.values())
    ranks = {each.crossing: i for i, each in enumerate(along_the_line(result.design, one_each))}
    return sorted(result.settings, key=lambda each: ranks.get(each.crossing, len(ranks)))


def items_of(settings: Settings) -> list[PointSetting | SignalSetting]:
    return [*settings.points, *settings.proposed, *settings.signals]


def settings_blocks(
    settings: Sequence[Settings],
    level: int = 2,
    *,
    every_route: bool = False,
    in_full: bool = False,
) -> Iterator[Block]:
    """Each crossing's table under a heading of its own, and the notes that they need."""
    for each in settings:
        yield Heading(
            msg("heading.settings-of", name=each.crossing, time=each.approach_time_s), level
        )
        if items_of(each):
            yield settings_table(each, every_route=every_route, in_full=in_full)
        else:
            yield Paragraph(msg("note.no-settings"))
    yield from settings_notes(settings)


def settings_table(
    settings: Settings, *, every_route: bool = False, in_full: bool = False
) -> Table:
    """Below each fixed setting stand its routes: those that differ from it, or `every_route`.

    Where many differ they are only counted, unless they are asked for `in_full`.
    """
    rows: list[list[Cell]] = []
    for item in items_of(settings):
        rows.append(_row(item))
        groups = _route_rows(item, every_route)
        if (count := sum(map(len, groups))) > _MOST_LISTED and not (every_route or in_full):
            rows.append([msg("setting.many-routes", count=count), *[None] * (len(COLUMNS) - 1)])
            continue
        for group in groups:
            routes = msg("setting.by-route", routes=_joined([*map(wording_of, group)]))
            rows.append([routes, *[None] * 5, *times_of(group[0]), None])
    return Table(COLUMNS, rows).without_empty_columns()


def joint_table(settings: Sequence[Settings]) -> Table:
    """Several crossings' settings in one table. Each row names its item, so it can be sorted."""
    rows: list[list[Cell]] = []
    for each in settings:
        for item in items_of(each):
            groups, fixed = _route_rows(item, every=True), _row(item)
            rows.append(
                [each.crossing, *fixed[:4], msg("setting.fixed") if groups else None, *fixed[4:]]
            )
            rows += [
                [
                    each.crossing,
                    *fixed[:4],
                    routes_cell(group),
                    None,
                    None,
                    *times_of(group[0]),
                    None,
                ]
                for group in groups
            ]
    return Table((CROSSING, *COLUMNS[:4], ROUTES, *COLUMNS[4:]), rows).without_empty_columns()


def settings_notes(settings: Sequence[Settings]) -> Iterator[Block]:
    signals = [signal for each in settings for signal in each.signals]
    if any(each.proposed for each in settings):
        yield Paragraph(msg("note.proposed-points"))
    if any(len(shared_rows(item.by_route)) > 1 for each in settings for item in items_of(each)):
        yield Paragraph(msg("note.by-route"))
    if any(route.start_delay_s is not None for signal in signals for route in signal.by_route):
        yield Paragraph(msg("note.start-delay"))
    if any(signal.beyond_road for signal in signals):
        yield Paragraph(msg("note.beyond-road"))
    for each in settings:
        if any(signal.from_rest for signal in each.signals):
            facts = {"crossing": each.crossing, "acceleration": each.start_acceleration}
            yield Paragraph(msg("note.from-rest", **facts))
        if each.unprotected:
            places = list(stretch_labels(each.unprotected))
            yield Paragraph(
                msg("note.unprotected", crossing=each.crossing, places=_joined(places)), "alert"
            )


def shared_rows(by_route: Sequence[RouteSetting]) -> list[list[RouteSetting]]:
    """The routes with equal values, the strictest first."""
    groups: dict[tuple[bool, int], list[RouteSetting]] = {}
    for route in by_route:
        groups.setdefault(route.timing.strictness, []).append(route)
    return [groups[key] for key in sorted(groups, reverse=True)]


def routes_cell(group: Sequence[RouteSetting]) -> Cell:
    return Series(tuple(map(wording_of, group)))


def wording_of(route: RouteSetting) -> Message:
    return route_wording(route.timing.legs, route.timing.calling_on)


def item_label(setting: PointSetting | SignalSetting) -> Message:
    if isinstance(setting, SignalSetting):
        return msg("setting.signal", signal=setting.signal)
    return msg("setting.proposed" if setting.proposed else "setting.point")


def place_of(setting: PointSetting | SignalSetting) -> list[Cell]:
    return [setting.track, msg(f"direction.{setting.direction}"), setting.km * METRES_PER_KM]


def times_of(setting: PointSetting | SignalSetting | RouteSetting) -> list[Cell]:
    return [getattr(setting, key, None) for key in ("delay_s", "tn_s", "start_delay_s")]


def conditions_of(setting: PointSetting | SignalSetting) -> Iterator[Message]:
    if setting.km_side:
        yield msg(f"setting.jump-{setting.km_side}")
    if isinstance(setting, SignalSetting):
        if setting.beyond_road:
            yield msg("setting.beyond-road")
        if setting.from_rest:
            yield msg("setting.from-rest")
        return
    if setting.routes:
        yield msg("setting.only-for", routes=setting.routes)
    if setting.delay_s is None:
        yield msg("setting.never-first")


def settings_data(settings: Sequence[Settings]) -> list[dict[str, Any]]:
    return [
        {
            "crossing": each.crossing,
            "points": list(map(setting_data, each.points)),
            "signals": list(map(setting_data, each.signals)),
            "proposed": list(map(setting_data, each.proposed)),
            "unprotected": list(map(unprotected_data, each.unprotected)),
        }
        for each in settings
    ]


def setting_data(setting: PointSetting | SignalSetting) -> dict[str, Any]:
    if isinstance(setting, PointSetting):
        side, times = ["km_side"] if setting.km_side else [], ["delay_s"]
        keys = ["track", "km", "direction", *times, *side, "routes", "lp_m", "actual_m"]
    else:
        times = ["tn_s", "start_delay_s"]
        keys = ["signal", *times, "beyond_road", "from_rest"]
    of_route = ["routes", "calling_on", "calling_on_signal", *times]
    return {**_data(setting, *keys), "by_route": [_data(r, *of_route) for r in setting.by_route]}


def unprotected_data(place: UnprotectedStart) -> dict[str, Any]:
    return _data(place, "track", "direction", "from_km", "to_km")


def _data(thing: object, *keys: str) -> dict[str, Any]:
    return {key: getattr(thing, key) for key in keys}


def _row(setting: PointSetting | SignalSetting) -> list[Cell]:
    lengths: list[Cell] = [None, None]
    if isinstance(setting, PointSetting):
        lengths = [setting.lp_m, setting.distance_m if setting.lp_m is None else setting.actual_m]
    remarks = tuple(conditions_of(setting))
    return [item_label(setting), *place_of(setting), *lengths, *times_of(setting), remarks]


def _route_rows(setting: PointSetting | SignalSetting, every: bool) -> list[list[RouteSetting]]:
    """Where all its routes agree, the fixed setting says it all."""
    groups = shared_rows(setting.by_route)
    groups = groups if every and len(groups) > 1 else groups[1:]
    step = _MOST_IN_A_ROW
    return [group[at : at + step] for group in groups for at in range(0, len(group), step)]


def _joined(entries: Sequence[Message]) -> Message:
    """With semicolons, since the entries hold commas."""
    first, *rest = entries
    return msg("label.series", first=first, rest=_joined(rest)) if rest else first
