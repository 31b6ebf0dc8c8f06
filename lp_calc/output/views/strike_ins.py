"""The proposed strike-in points: as tables, as items to paste, and as plain data."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import route_label
from lp_calc.engine.model.design import Design
from lp_calc.engine.strike_ins.proposal import Proposal, ProposedPoint
from lp_calc.engine.strike_ins.review import InstalledPoint
from lp_calc.output.design_files.as_yaml import quoted
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views import table_notes as notes
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.result_data import approach_data, dependence_data, heading_data
from lp_calc.output.views.settings import in_line_order, settings_blocks, settings_data
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.output.writers.sections import findings_line, unconfirmed_line
from lp_calc.reading.parsing.text import is_workbook
from lp_calc.texts import Language, Message, msg, number

# Any reader of YAML takes these as they are written. `no`, `010` and `1.10` are not among them.
_PLAIN_NAME = re.compile(r"[1-9][0-9]*|[^\W\d_]+[0-9][\w-]*")
_POINT = Column("point", "number")
_POINT_COLUMNS = (
    _POINT,
    table.CROSSING,
    table.TRACK,
    table.DIRECTION,
    Column("point-required", "km", "km"),
    Column("point-chosen", "km", "km"),
    Column("point-side"),
    Column("smallest-tzv", "number", "s", "min tzv"),
    Column("remarks"),
)
_DELAY_COLUMNS = (
    _POINT,
    Column("point-to-track"),
    table.ROUTES,
    table.LP,
    table.ACTUAL,
    table.DELAY,
    Column("point-start-delays", "text", "s"),
    Column("point-warning", "number", "s"),
)
_INSTALLED_COLUMNS = (
    table.CROSSING,
    table.TRACK,
    Column("installed", "km", "km"),
    Column("point-line"),
    Column("setting-timer", "number", "s", "tzv"),
    Column("verdict"),
)
_APPROACH_KEYS = (
    *("track", "direction", "routes", "calling_on_signal", "lp_m", "strike_in_km", "limited_by"),
    *("actual_m", "delay_s", "delay_condition", "start_delays", "signal_delays"),
    *("longest_warning_s", "delays_depend_on_ssp"),
)


def summary(proposal: Proposal) -> Iterator[Block]:
    return ShortNames(proposal.result.design).blocks(_summary(proposal))


def _summary(proposal: Proposal) -> Iterator[Block]:
    result, numbered = proposal.result, list(enumerate(proposal.points, start=1))
    yield Heading(msg("heading.strike-ins", name=result.design.name))
    yield from settings_blocks(in_line_order(result))
    if not result.approaches:
        yield from () if result.settings else [Paragraph(msg("note.no-crossings"))]
        return
    yield Heading(msg("heading.point-places"), 2)
    yield Table(_POINT_COLUMNS, [_point_row(*each) for each in numbered]).without_empty_columns()
    yield Heading(msg("heading.point-delays"), 2)
    started = [(index, each) for index, point in numbered for each in point.approaches]
    yield Table(_DELAY_COLUMNS, [_delay_row(*each) for each in started]).without_empty_columns()
    conditions = dict.fromkeys(each.delay_condition for _, each in started)
    yield from (Paragraph(each) for each in conditions if each)
    if proposal.installed:
        yield Heading(msg("heading.installed-points"), 2)
        rows = [_installed_row(each) for each in proposal.installed]
        yield Table(_INSTALLED_COLUMNS, rows).without_empty_columns()
        yield from map(_timer_after, filter(_timer_changes, proposal.installed))
    if dependent := list(dict.fromkeys(each.crossing for each in result.depending_on_ssp)):
        yield Paragraph(msg("note.points-depend-on-ssp", crossings=dependent))
    if delayed := list(dict.fromkeys(each.crossing for each in result.delays_depending_on_ssp)):
        yield Paragraph(msg("note.point-delays-depend-on-ssp", crossings=delayed))
    yield from notes.exclusions(result)
    yield from findings_line(proposal.findings)
    yield from unconfirmed_line(result.unconfirmed)
    yield Paragraph(msg("note.basis", rules=result.rule_set.name), "note")
    yield Heading(msg("heading.point-items"), 2)
    yield Paragraph(_how_to_enter(result.design))
    if _is_partial(proposal):
        yield Paragraph(msg("note.points-partial"), "alert")


def items_to_paste(proposal: Proposal) -> list[str]:
    """Indented like the file's own items. They must not be wrapped."""
    design = proposal.result.design
    if is_workbook(design.source):
        return []
    first = re.search(rb"^( *)-\s", design.source.content.replace(b"\0", b""), re.MULTILINE)
    indent = first[1].decode() if first else "  "
    return [f"{indent}- {_item(point)}" for point in proposal.points]


def rows_to_copy(proposal: Proposal, language: Language) -> bytes:
    """The same items as a sheet of a design's workbook."""
    from lp_calc.output.design_files.as_workbook import strike_in_rows

    is_route = proposal.result.design.layout.kind == "route"
    note = msg("note.copy-route-rows" if is_route else "note.copy-station-rows")
    if _is_partial(proposal):
        note = msg("note.points-partial")
    rows, source = map(_keys, proposal.points), proposal.result.design.source
    return strike_in_rows(rows, note, language, is_route=is_route, design=source)


def proposal_data(proposal: Proposal) -> dict[str, Any]:
    result = proposal.result
    return {
        **heading_data(result),
        "reach_m": proposal.reach_m,
        "settings": settings_data(proposal.settings),
        "points": [_point_data(point) for point in proposal.points],
        "installed": [_installed_data(point) for point in proposal.installed],
        "depends_on_ssp": [dependence_data(each) for each in result.depending_on_ssp],
        "findings": proposal.findings,
        "warnings": proposal.warnings,
        "accepted": result.accepted,
        "notes": result.notes,
        "unconfirmed": result.unconfirmed,
    }


def _is_partial(proposal: Proposal) -> bool:
    """Whether a filter has left out approaches of a crossing and direction that is listed."""
    listed = {(each.crossing, each.direction) for each in proposal.result.approaches}
    served = {each for point in proposal.points for each in point.approaches}
    others = (each for each in proposal.result.left_out if each not in served)
    return any((each.crossing, each.direction) in listed for each in others)


def _how_to_enter(design: Design) -> Message:
    if design.layout.kind == "route":
        return msg("note.enter-route-rows" if is_workbook(design.source) else "note.paste-in-route")
    return msg("note.enter-station-rows" if is_workbook(design.source) else "note.paste-in-station")


def _keys(point: ProposedPoint) -> dict[str, str]:
    keys = {
        "strike_in": point.crossing,
        "track": point.track,
        "at": number(point.km, "en", least=3, most=15),
        "direction": point.track and point.direction,
        "km_side": point.km_side,
    }
    return {key: value for key, value in keys.items() if value}


def _item(point: ProposedPoint) -> str:
    pairs = (
        f"{key}: {_name(value) if key in ('strike_in', 'track') else value}"
        for key, value in _keys(point).items()
    )
    return "{" + ", ".join(pairs) + "}"


def _name(name: str) -> str:
    return name if _PLAIN_NAME.fullmatch(name) else quoted(name)


def _point_row(index: int, point: ProposedPoint) -> list[Cell]:
    return [
        index,
        point.crossing,
        point.track,
        msg(f"direction.{point.direction}"),
        point.required_km * METRES_PER_KM,
        point.km * METRES_PER_KM,
        msg(f"value.{point.km_side}") if point.km_side else None,
        point.smallest_delay_s,
        tuple(_reasons(point)),
    ]


def _reasons(point: ProposedPoint) -> Iterator[Message]:
    if point.detector:
        yield msg("point.detector", name=point.detector)
    elif point.clear_of:
        yield msg("point.clear-of", name=point.clear_of)
    if point.required_track != point.track:
        yield msg("point.required-on", track=point.required_track)
    ends = (each.run.track_end for each in point.approaches)
    for name in dict.fromkeys(end.buffer_stop.name for end in ends if end):
        yield msg("remark.track-end", name=name)


def _delay_row(index: int, approach: Approach) -> list[Cell]:
    return [
        index,
        approach.track,
        route_label(approach),
        approach.lp_m,
        approach.actual_m,
        approach.delay_s,
        tuple(f"{each.signal}: {each.delay_s}" for each in approach.start_delays),
        approach.longest_warning_s,
    ]


def _installed_row(point: InstalledPoint) -> list[Cell]:
    verdict = (
        msg("point.too_near", metres=point.missing_m)
        if point.missing_m
        else msg(f"point.{point.verdict}")
    )
    place = [point.crossing, point.track, point.km * METRES_PER_KM, point.where.cited]
    return [*place, point.smallest_delay_s, verdict]


def _timer_changes(point: InstalledPoint) -> bool:
    return point.verdict != "needless" and point.smallest_delay_after_s != point.smallest_delay_s


def _timer_after(point: InstalledPoint) -> Paragraph:
    km = point.km * METRES_PER_KM
    at = (
        msg("label.km-on-track", km=km, track=point.track)
        if point.track
        else msg("label.at-km", km=km)
    )
    now, after = point.smallest_delay_s, point.smallest_delay_after_s
    return Paragraph(
        msg("note.timer-falls", crossing=point.crossing, at=at, now=now, after=after), "alert"
    )


def _point_data(point: ProposedPoint) -> dict[str, Any]:
    return {**point._asdict(), "approaches": _delays_data(point.approaches), "item": _item(point)}


def _delays_data(approaches: Sequence[Approach]) -> list[dict[str, Any]]:
    return [{key: data[key] for key in _APPROACH_KEYS} for data in map(approach_data, approaches)]


def _installed_data(point: InstalledPoint) -> dict[str, Any]:
    keys = (
        "crossing",
        "track",
        "km",
        "verdict",
        "missing_m",
        "smallest_delay_s",
        "smallest_delay_after_s",
    )
    return {**{key: getattr(point, key) for key in keys}, "line": point.where.line}
