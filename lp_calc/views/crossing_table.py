"""The crossing table's columns and rows, and the short form that the terminal shows."""

from collections.abc import Iterator, Sequence

from lp_calc.crossing.approach import Approach
from lp_calc.crossing.findings import route_label
from lp_calc.crossing.table import Result
from lp_calc.messages import Message, msg
from lp_calc.writing.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.writing.sections import findings_line, rule_values, unconfirmed_line

NUMBER = Column("number", "number")
CROSSING = Column("crossing")
TRACK = Column("track")
DIRECTION = Column("direction")
ROUTES = Column("routes")
APPROACH_TIME = Column("tL", "number", "s", "tL")
LP = Column("Lp", "number", "m", "Lp")
STRIKE_IN = Column("strike-in", "km", "km")
ACTUAL = Column("actual", "number", "m")
DELAY = Column("tzv", "number", "s", "tzv")
SIGNAL_DELAYS = Column("tn", "text", "s", "tn")
FROM_KM = Column("from", "km", "km")
TO_KM = Column("to", "km", "km")
LENGTH = Column("length", "number", "m", "l")
SPEED = Column("speed", "number", "km/h", "V")
TIME = Column("time", "seconds", "s", "t")

COLUMNS = (
    NUMBER,
    CROSSING,
    TRACK,
    DIRECTION,
    ROUTES,
    Column("governing"),
    APPROACH_TIME,
    LP,
    STRIKE_IN,
    Column("unsimplified", "number", "m"),
    Column("installed", "km", "km"),
    ACTUAL,
    Column("actual-time", "seconds", "s"),
    DELAY,
    Column("smallest-tzv", "number", "s", "min tzv"),
    SIGNAL_DELAYS,
    Column("remarks"),
)
# The terminal has room for them in two tables.
_REQUIRED = (
    "number",
    "crossing",
    "track",
    "direction",
    "routes",
    "tL",
    "Lp",
    "strike-in",
    "unsimplified",
    "tn",
)
_INSTALLED = ("number", "Lp", "installed", "actual", "actual-time", "tzv", "smallest-tzv")


def crossing_table(approaches: Sequence[Approach], name: str = "") -> Table:
    marked = frozenset(index for index, each in enumerate(approaches) if each.governing)
    return Table(COLUMNS, [_row(each) for each in approaches], marked, name)


def for_one_crossing(approaches: Sequence[Approach]) -> Table:
    table = crossing_table(approaches, f"crossing {approaches[0].crossing}")
    return table.keeping([column.key for column in COLUMNS if column is not CROSSING])


def by_crossing(result: Result) -> dict[str, list[Approach]]:
    groups: dict[str, list[Approach]] = {}
    for approach in result.approaches:
        groups.setdefault(approach.crossing, []).append(approach)
    return groups


def pieces_table(approach: Approach) -> Table:
    path = approach.run.path
    return Table(
        [FROM_KM, TO_KM, LENGTH, SPEED, TIME, Column("clause"), Column("cause")],
        [
            [*path.km_range(p.start, p.end), p.length, p.speed, p.time, p.clause, p.cause]
            for p in approach.profile
        ],
    )


def csv_table(result: Result) -> Table:
    """A CSV has no place for notes, so each row names its rules."""
    table = crossing_table(result.approaches)
    rules: list[Cell] = [result.rule_set.name, rule_values(result.unconfirmed)]
    columns = [*table.columns, Column("rule-set"), Column("unconfirmed")]
    return Table(columns, [[*row, *rules] for row in table.rows])


def summary(result: Result, *, everything: bool) -> Iterator[Block]:
    shown = [each for each in result.approaches if everything or each.governing]
    mixed = not all(each.governing for each in shown)
    table = crossing_table(shown)
    if mixed:
        starred = [f"{'*' * each.governing}{each.number}" for each in shown]
        table = table._replace(rows=[[n, *r[1:]] for n, r in zip(starred, table.rows, strict=True)])
    yield Heading(result.design.name)
    yield table.keeping(_REQUIRED).without_empty_columns()
    if installed := [
        row for row, each in zip(table.rows, shown, strict=True) if each.run.installed
    ]:
        yield Table(COLUMNS, installed).keeping(_INSTALLED)
    if mixed:
        yield Paragraph(msg("note.governing"))
    if len(shown) < len(result.approaches):
        yield Paragraph(msg("note.governing-only", shown=len(shown), all=len(result.approaches)))
    if dependent := [each.number for each in shown if each.depends_on_ssp]:
        yield Paragraph(msg("note.depends-on-ssp", rows=dependent))
    yield from exclusions(result)
    yield from findings_line(result.findings)
    yield from unconfirmed_line(result.unconfirmed)
    yield Paragraph(msg("note.basis", rules=result.rule_set.name), "note")


def exclusions(result: Result) -> Iterator[Block]:
    if result.selection:
        yield Paragraph(msg("note.selection", filters=result.selection))
    for route, reason in result.excluded:
        yield Paragraph(msg("note.excluded", route=route, reason=reason))


def closing_notes(result: Result) -> Iterator[Block]:
    yield Heading(msg("heading.basis"), 2)
    yield from exclusions(result)
    yield Paragraph(msg("note.basis", rules=result.rule_set.name), "note")
    yield Paragraph(msg("note.responsibility"), "note")


def signal_delays(pairs: Sequence[tuple[str, int]]) -> tuple[str, ...]:
    return tuple(f"{signal}: {delay}" for signal, delay in pairs)


def _row(approach: Approach) -> list[Cell]:
    run, installed = approach.run, approach.run.installed
    return [
        approach.number,
        approach.crossing,
        approach.track,
        msg(f"direction.{approach.direction}"),
        route_label(approach),
        approach.governing,
        approach.approach_time_s,
        approach.lp_m,
        run.path.km_at(run.strike_in),
        "?" if approach.unsimplified_lp_m is None else approach.unsimplified_lp_m,
        run.path.km_at(installed.strike_in.at) if installed else None,
        approach.actual_m,
        installed.time if installed else None,
        approach.delay_s,
        approach.smallest_delay_s,
        signal_delays([(each.signal.name, each.delay) for each in run.signal_delays]),
        tuple(_remarks(approach)),
    ]


def _remarks(approach: Approach) -> Iterator[Message]:
    run = approach.run
    if run.installed and run.installed.missing_length:
        yield msg("remark.too-near", metres=run.installed.missing_length)
    if run.track_end:
        yield msg("remark.track-end", name=run.track_end.buffer_stop.name)
    if approach.depends_on_ssp:
        yield msg("remark.depends-on-ssp")
    if any(profile.choice and profile.choice.chosen is None for profile in run.legs):
        yield msg("remark.departure")
