"""Whether text at a table of speeds is known to matter. What is missed here is still reported."""

import re
from collections.abc import Mapping
from typing import Literal, TypeAlias

from lp_calc.core.exact import Speed
from lp_calc.core.notices import Log, Notice
from lp_calc.reading.formats.speed_columns import FOR_SOME, may_be_faster, names_a_speed, unit_of
from lp_calc.reading.parsing.account import Leftover
from lp_calc.reading.parsing.records import Record
from lp_calc.reading.parsing.rows import is_users_own
from lp_calc.reading.parsing.text import plain

Subject: TypeAlias = Literal["speed", "direction", "track"]

_BARE_FIGURE = re.compile(r"[-+]?[0-9][0-9 .,]*")
_BOTH_WAYS = re.compile(r"\b(oba|obou|obema|both) (smer|direction)\w*")
_DIRECTION = re.compile(
    r"\b((lich|sud)(y|a|e|em|eho|ym)|(rostouc|klesajic)i\w*|smer(u|em)?|zpet|"
    r"odd (trains|only)|^odd$|even|rising|falling|direction|nominal|reverse)\b"
)
_TRACK = re.compile(
    r"\b(kolej[ei]?|kol|[ts]k|tracks?) (c |cislo |no )?[0-9]"
    r"|[0-9] (\w+ove?a? )?(kolej[ei]?|[ts]k)\b"
)
_FINDINGS = {
    "speed": "finding.speed-in-title",
    "direction": "finding.direction-in-heading",
    "track": "finding.track-in-text",
}


def subject_of(text: str, speed: Speed | None) -> Subject | None:
    """What it names of these: a speed above `speed`, a direction, a track."""
    if speed is not None and may_be_faster(text, speed):
        return "speed"
    words = _words(text)
    return "direction" if _DIRECTION.search(words) else "track" if _TRACK.search(words) else None


def finding_of(left: Leftover, speeds: Mapping[int, Speed]) -> Notice | None:
    """`speeds` are those that were read from its table, by line."""
    if left.part == "table":
        return left.notice("finding.second-table")
    is_length = left.part == "column" and unit_of(left.cells[0].text) in ("m", "mm", "km")
    slowest, fastest = min(speeds.values(), default=0), max(speeds.values(), default=0)
    for cell in left.cells:
        text, speed = cell.text, speeds.get(cell.where.line)
        is_figure = bool(_BARE_FIGURE.fullmatch(text))
        is_bare = is_figure and (left.part != "row" or len(left.cells) == 1)
        if left.part == "heading" or (is_length and is_figure):
            speed = None
        elif speed is None and left.part in ("title", "margin") and not FOR_SOME.search(text):
            speed = fastest  # a project's title names its top speed
        elif speed is None and (is_bare or FOR_SOME.search(text) or names_a_speed(text)):
            speed = slowest
        elif speed is None and is_figure:
            speed = fastest  # beside a label, as in a row of totals
        if subject := subject_of(text, speed):
            if left.part == "column" and cell is not left.cells[0]:
                left = left._replace(cells=(left.cells[0], cell))
            if (subject, left.part) == ("speed", "column"):
                return left.notice("finding.unread-cells", key="line_speed")
            return left.notice(_FINDINGS[subject])
    return None


def check_remark(record: Record, log: Log) -> None:
    """A remark is not interpreted. Beside a speed it may yet say what its row does not."""
    text, speed = record.get("remark", ""), record.get("line_speed") or record.get("speed")
    if speed is None or not text or is_users_own(text):
        return
    where, quoted, words = record.place_of("remark"), text[:160], _words(text)
    if record.kind != "line_speed":
        if names_a_speed(text) and may_be_faster(text, speed):
            log.add("warning.speed-in-remark", where, text=quoted, speed=speed)
    elif may_be_faster(text, speed):
        log.add("finding.speed-in-remark", where, text=quoted, speed=speed)
    elif "direction" in record.fields.keys() - record.keys() and _DIRECTION.search(words):
        log.add("finding.direction-in-remark", where, text=quoted)
    elif "tracks" in record.fields and _TRACK.search(words):
        tracks = record.get("tracks") or [record["track"]]
        if any(plain(name).rpartition("_")[2] not in words.split() for name in tracks):
            log.add("finding.track-in-remark", where, text=quoted)


def _words(text: str) -> str:
    return _BOTH_WAYS.sub("", plain(text).replace("_", " "))
