"""One direction's Lp, timers and delays, route by route, with all that a calculator needs."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lp_calc.core.exact import METRES_PER_KM, Seconds
from lp_calc.core.steps import Step
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.derivation import steps, timing_step
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.timings import Timing
from lp_calc.engine.profile.pieces import running_time
from lp_calc.output.views.crossing_table import ROUTES, is_principal
from lp_calc.output.views.route_wording import route_wording
from lp_calc.output.views.settings import item_label, items_of, shared_rows, wording_of
from lp_calc.output.views.worked_tables import speeds_from
from lp_calc.output.writers.document import Cell, Column, Lines, Series, Table, Worked
from lp_calc.texts import Message, msg

_COLUMNS = (Column("figure-for"), ROUTES, Column("arithmetic"), Column("outcome", "number"))


class _Figure(NamedTuple):
    """What rows must share to be printed as one."""

    speeds: tuple[Message, ...]
    arithmetic: Worked | Message
    outcome: Message
    governs: bool


class _Row(NamedTuple):
    item: Message
    routes: Sequence[Message]
    figure: _Figure
    is_only_one: bool = True  # of its item


def arithmetic_table(settings: Settings, approaches: Sequence[Approach], direction: str) -> Table:
    """The governing figures are marked, and have the kilometres of their speeds too."""
    same_way = [each for each in approaches if each.direction == direction]
    items = [each for each in items_of(settings) if each.direction == direction]
    tracks = Counter(each.track for each in same_way)
    kms = Counter(each.km for each in items if isinstance(each, PointSetting))
    rows = [_length(each, tracks) for each in same_way if is_principal(each)]
    rows += [row for item in items for row in _times(item, shares_km=kms[item.km] > 1)]
    equal: dict[object, list[_Row]] = {}
    for index, row in enumerate(rows):
        equal.setdefault(row.figure if row.is_only_one else index, []).append(row)
    groups = list(equal.values())
    marked = frozenset(i for i, group in enumerate(groups) if group[0].figure.governs)
    return Table(_COLUMNS, list(map(_cells, groups)), marked)


def routes_of(approach: Approach) -> Series:
    return Series(_together(_wordings(approach)))


def _wordings(approach: Approach) -> list[Message]:
    return [route_wording([p.leg for p in run.legs], run.calling_on) for run in approach.runs]


def _length(approach: Approach, tracks: Counter[str | None]) -> _Row:
    run, track, routes = approach.run, approach.track, _wordings(approach)
    item = msg("sheet.approach-on", track=track) if len(tracks) > 1 else msg("sheet.approach")
    if tracks[track] == 1 and len(set(routes)) > 1:
        routes = [msg("sheet.every-route")]
    speeds, outcome = tuple(speeds_from(run, run.strike_in)), msg("sheet.Lp", metres=run.lp)
    figure = _Figure(speeds, _unrounded(next(steps(run))), outcome, approach.governing)
    return _Row(item, routes, figure)


def _times(setting: PointSetting | SignalSetting, *, shares_km: bool) -> Iterator[_Row]:
    item = item_label(setting)
    if isinstance(setting, PointSetting):
        item = msg("sheet.point-at", km=setting.km * METRES_PER_KM)
        item = msg("sheet.point-on", point=item, track=setting.track) if shares_km else item
    groups = shared_rows(setting.by_route)
    for group in groups:
        holds_for_all = len(groups) == 1 and not getattr(setting, "routes", ())
        is_any = group[0].timing.run is None or (holds_for_all and len(group) > 1)
        routes = [msg("sheet.every-route")] if is_any else list(map(wording_of, group))
        timing = min((route.timing for route in group), key=_running_time)
        yield _Row(item, routes, _figure(timing, governs=group is groups[0]), len(groups) == 1)


def _running_time(timing: Timing) -> Seconds:
    run = timing.run
    return running_time(run.pieces, timing.start, run.crossing.edge) if run else 0


def _figure(timing: Timing, *, governs: bool) -> _Figure:
    kind = "tn" if timing.kind == "beyond_road" else timing.kind
    outcome = msg(f"sheet.{kind}", seconds=timing.seconds)
    if timing.run is None:
        return _Figure((), msg("sheet.all-of-tL", time=timing.approach_time), outcome, governs)
    speeds = tuple(speeds_from(timing.run, timing.start)) if governs else ()
    return _Figure(speeds, _unrounded(timing_step(timing)), outcome, governs)


def _unrounded(step: Step) -> Worked:
    """And without its meaning, which names a signal."""
    return Worked(Step(step.symbol, msg("column.arithmetic"), "", step.term, step.unit))


def _cells(rows: Sequence[_Row]) -> list[Cell]:
    speeds, arithmetic, outcome, _ = rows[0].figure
    return [
        _together((row.item for row in rows), "signal", "track"),
        Series(_together(each for row in rows for each in row.routes)),
        Lines((Series(speeds), arithmetic)) if speeds[1:] else Series((*speeds, arithmetic)),
        outcome,
    ]


def _together(messages: Iterable[Message], *fields: str) -> tuple[Message, ...]:
    """Those that differ in one field alone become one: "from L1, L3 to S"."""
    for field in fields or ("end", "origin"):
        lists: dict[Message, dict[object, None]] = {}
        for key, arguments in messages:
            rest = tuple(each for each in arguments if each[0] != field)
            lists.setdefault(Message(key, rest), {})[dict(arguments).get(field)] = None
        messages = [
            each if None in values else Message(each.key, (*each.arguments, (field, tuple(values))))
            for each, values in lists.items()
        ]
    return tuple(messages)
