"""The check sheet: the spreadsheet itself recomputes each piece's time and each Lp.

Its formulas read the other sheets, so a value that somebody changes there shows up here.
"""

from collections.abc import Sequence
from functools import cache

from lp_calc.engine.crossing.approach import Approach
from lp_calc.output.views.crossing_table import CROSSING, LENGTH, NUMBER, SPEED, by_crossing
from lp_calc.output.writers.document import (
    Cell,
    Column,
    Fields,
    Formula,
    Heading,
    OutputSheet,
    Paragraph,
    Ref,
    Table,
)
from lp_calc.texts import msg

PROFILES = "profiles"
_CHECK = "check"
_AGREES, _DISAGREES = msg("check.agrees"), msg("check.disagrees")
_COLUMNS = (
    NUMBER,
    CROSSING,
    LENGTH,
    SPEED,
    Column("time-recomputed", "seconds", "s", "t"),
    Column("time-stored", "seconds", "s", "t"),
    Column("time-agrees"),
    Column("time-left", "seconds", "s"),
    Column("covered", "seconds", "m"),
    Column("lp-recomputed", "number", "m", "Lp"),
    Column("lp-stored", "number", "m", "Lp"),
    Column("lp-agrees"),
)


def _own(column: str, rows_apart: int = 0) -> Ref:
    return Ref(_CHECK, rows_apart, column, relative=True)


_TIME_LEFT = Formula("MAX(0,{0}-{1})", (_own("time-left", -1), _own("time-recomputed", -1)))
_COVERED = Formula("{0}*{1}/3.6", (_own("time-left"), _own("speed")))
_COVERED_IN_PIECE = Formula("MIN({2},{0}*{1}/3.6)", (*_COVERED.refs, _own("length")))


def check_sheet(approaches: Sequence[Approach]) -> OutputSheet:
    """They are in the order of the profiles' sheet."""
    rows: list[list[Cell]] = []
    totals = []
    for name, own in by_crossing(approaches).items():
        for index, approach in enumerate(own):
            rows += _approach_rows(approach, Ref(f"crossing {name}", index, "tL"))
            totals.append(len(rows) - 1)
    everything = Ref(_CHECK, 0, "time-agrees"), Ref(_CHECK, len(rows) - 1, "lp-agrees")
    # Agreements are counted, not disagreements, so that an error value cannot pass.
    verdict = Formula(
        f"IF(COUNTIF({{0}},{{1}})={len(rows) + len(totals)},{{1}},{{2}})",
        (everything, _AGREES, _DISAGREES),
    )
    blocks = (
        Heading(msg("heading.check")),
        Paragraph(msg("note.check"), "note"),
        Fields([(msg("field.check"), verdict)]),
        Table(_COLUMNS, rows, frozenset(totals), _CHECK),
    )
    return OutputSheet(msg("sheet.check"), blocks, _CHECK)


def _approach_rows(approach: Approach, approach_time: Ref) -> list[list[Cell]]:
    """A row for each piece, from the crossing outwards. The last one holds the approach's Lp."""
    count = len(approach.profile)
    rows: list[list[Cell]] = []
    for index in range(count):
        is_last = index == count - 1
        total: Sequence[Cell] = _lp_cells(count, approach_time) if is_last else [None] * 3
        rows.append(
            [
                approach.number,
                approach.crossing,
                # The profiles run the other way, in the order of travel.
                *_piece_cells(count - 1 - 2 * index),
                _TIME_LEFT if index else Formula("{0}", (approach_time,)),
                # The furthest piece is not cut at its end, or an Lp that is too short would agree.
                _COVERED if is_last and not approach.run.track_end else _COVERED_IN_PIECE,
                *total,
            ]
        )
    return rows


@cache
def _piece_cells(rows_apart: int) -> tuple[Formula, ...]:
    start, end, length, speed, time = (
        Ref(PROFILES, rows_apart, key, relative=True)
        for key in ("from", "to", "length", "speed", "time")
    )
    compared = _own("time-recomputed"), _own("time-stored"), _own("length"), length
    return (
        Formula("ROUND(ABS({1}-{0})*1000,6)", (start, end)),
        Formula("{0}", (speed,)),
        Formula("3.6*{0}/{1}", (_own("length"), _own("speed"))),
        Formula("{0}", (time,)),
        Formula(
            "IF(AND(ABS({0}-{1})<0.000001,ABS({2}-{3})<0.000001),{4},{5})",
            (*compared, _AGREES, _DISAGREES),
        ),
    )


def _lp_cells(count: int, approach_time: Ref) -> list[Cell]:
    covered = _own("covered", 1 - count), _own("covered")
    recomputed, stored = _own("lp-recomputed"), _own("lp-stored")
    return [
        # The inner rounding only removes the spreadsheet's binary noise.
        Formula("ROUNDUP(ROUND(SUM({0}),8),0)", (covered,)),
        Formula("{0}", (approach_time._replace(column="Lp"),)),
        Formula("IF({0}={1},{2},{3})", (recomputed, stored, _AGREES, _DISAGREES)),
    ]
