"""The crossing table's columns and rows."""

from collections.abc import Callable, Iterator, Sequence

from lp_calc.core.exact import Chainage
from lp_calc.engine.crossing.approach import Approach
from lp_calc.output.views.route_lists import short_route_label
from lp_calc.output.writers.document import Cell, Column, Table
from lp_calc.texts import Message, msg

NUMBER = Column("number", "number")
CROSSING = Column("crossing")
TRACK = Column("track")
DIRECTION = Column("direction")
ROUTES = Column("routes")
GOVERNING = Column("governing")
OUTERMOST = Column("outermost")
APPROACH_TIME = Column("tL", "number", "s", "tL")
LP = Column("Lp", "number", "m", "Lp")
STRIKE_IN = Column("strike-in", "km", "km")
STRIKE_IN_TRACK = Column("strike-in-track")
UNSIMPLIFIED = Column("unsimplified", "number", "m")
INSTALLED = Column("installed", "km", "km")
ACTUAL = Column("actual", "number", "m")
ACTUAL_TIME = Column("actual-time", "seconds", "s")
DELAY = Column("tzv", "number", "s", "tzv")
SMALLEST_DELAY = Column("smallest-tzv", "number", "s", "min tzv")
START_DELAYS = Column("start-delays", "text", "s")
LONGEST_WARNING = Column("longest-warning", "number", "s")
SIGNAL_DELAYS = Column("tn", "text", "s", "tn")
REMARKS = Column("remarks")
FROM_KM = Column("from", "km", "km")
TO_KM = Column("to", "km", "km")
LENGTH = Column("length", "number", "m", "l")
SPEED = Column("speed", "number", "km/h", "V")
TIME = Column("time", "seconds", "s", "t")

_CELLS: dict[Column, Callable[[Approach], Cell]] = {
    NUMBER: lambda a: a.number,
    CROSSING: lambda a: a.crossing,
    TRACK: lambda a: a.track,
    DIRECTION: lambda a: msg(f"direction.{a.direction}"),
    ROUTES: short_route_label,
    GOVERNING: lambda a: a.governing,
    OUTERMOST: lambda a: a.outermost,
    APPROACH_TIME: lambda a: a.approach_time_s,
    LP: lambda a: a.lp_m,
    STRIKE_IN: lambda a: a.run.path.chainage_at(a.run.strike_in),
    STRIKE_IN_TRACK: lambda a: a.strike_in_track,
    UNSIMPLIFIED: lambda a: "?" if a.unsimplified_lp_m is None else a.unsimplified_lp_m,
    INSTALLED: lambda a: a.run.installed_km,
    ACTUAL: lambda a: a.actual_m,
    ACTUAL_TIME: lambda a: a.run.installed and a.run.installed.time,
    DELAY: lambda a: a.delay_s,
    SMALLEST_DELAY: lambda a: a.smallest_delay_s,
    START_DELAYS: lambda a: tuple(f"{each.signal}: {each.delay_s}" for each in a.start_delays),
    LONGEST_WARNING: lambda a: a.longest_warning_s,
    SIGNAL_DELAYS: lambda a: tuple(f"{d.signal.name}: {d.delay}" for d in a.run.signal_delays),
    REMARKS: lambda a: tuple(_remarks(a)),
}
COLUMNS = tuple(_CELLS)
# Neither the terminal nor a printed page has room for these beside the required figures.
_WARNING = (INSTALLED, ACTUAL, ACTUAL_TIME, DELAY, SMALLEST_DELAY, START_DELAYS, LONGEST_WARNING)


def is_principal(approach: Approach) -> bool:
    """Those that the design is built from. The default view shows no others."""
    return approach.governing or approach.outermost


def crossing_table(approaches: Sequence[Approach], columns: Sequence[Column]) -> Table:
    cells = [_CELLS[column] for column in columns]
    marked = frozenset(index for index, each in enumerate(approaches) if each.governing)
    return Table(columns, [[cell(each) for cell in cells] for each in approaches], marked)


def required_columns(*left_out: Column) -> list[Column]:
    return [column for column in COLUMNS if column not in (*_WARNING, *left_out)]


def warning_table(approaches: Sequence[Approach]) -> Table:
    """What an installed point gives, and how long the road waits."""
    return crossing_table(approaches, [NUMBER, LP, *_WARNING]).without_empty_columns()


def with_warning_figures(approaches: Sequence[Approach]) -> list[Approach]:
    return [each for each in approaches if each.run.installed or each.longest_warning_s]


def by_crossing(approaches: Sequence[Approach]) -> dict[str, list[Approach]]:
    groups: dict[str, list[Approach]] = {}
    for approach in approaches:
        groups.setdefault(approach.crossing, []).append(approach)
    return groups


def crossing_place(approaches: Sequence[Approach]) -> dict[Chainage, list[str]]:
    """Its kilometre, with the tracks that it holds for; a skew crossing has several."""
    places: dict[Chainage, dict[str, None]] = {}
    for each in approaches:
        tracks = places.setdefault(each.run.path.chainage_at(each.run.crossing.at), {})
        tracks.update({each.track: None} if each.track else {})
    return {km: list(places[km]) for km in sorted(places)}


def pieces_table(approach: Approach) -> Table:
    path = approach.run.path
    return Table(
        [FROM_KM, TO_KM, LENGTH, SPEED, TIME, Column("clause"), Column("cause")],
        [
            [*path.chainage_range(p.start, p.end), p.length, p.speed, p.time, p.clause, p.cause]
            for p in approach.profile
        ],
    )


def _remarks(approach: Approach) -> Iterator[Message]:
    run = approach.run
    if run.installed and run.installed.missing_length:
        yield msg("remark.too-near", metres=run.installed.missing_length)
    limit = run.crossing.warning_limit
    if limit is not None and (approach.longest_warning_s or 0) > limit:
        yield msg("remark.warning-too-long", limit=limit)
    if run.track_end:
        yield msg("remark.track-end", name=run.track_end.buffer_stop.name)
    if approach.depends_on_ssp:
        yield msg("remark.depends-on-ssp")
    elif approach.delays_depend_on_ssp:
        yield msg("remark.delays-depend-on-ssp")
    if approach.strike_in_note:
        yield approach.strike_in_note
    if any(profile.choice and profile.choice.chosen is None for profile in run.legs):
        yield msg("remark.departure")
    if approach.delay_condition and run.calling_on:
        yield msg("remark.delay-condition", signal=run.calling_on.name)
