"""The check sheet: the spreadsheet itself recomputes each piece's time and each Lp.

Its formulas read the other sheets, so a value that somebody changes there shows up here.
"""

from lp_calc.crossing.approach import Approach
from lp_calc.crossing.table import Result
from lp_calc.messages import msg
from lp_calc.views.crossing_table import CROSSING, LENGTH, NUMBER, SPEED, by_crossing
from lp_calc.writing.document import (
    Cell,
    Column,
    Fields,
    Formula,
    Heading,
    Paragraph,
    Ref,
    Sheet,
    Table,
)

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


def check_sheet(result: Result) -> Sheet:
    rows: list[list[Cell]] = []
    totals = []
    for name, approaches in by_crossing(result).items():
        for index, approach in enumerate(approaches):
            rows += _approach_rows(approach, len(rows), Ref(f"crossing {name}", index, "tL"))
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
    return Sheet(msg("sheet.check"), blocks, _CHECK)


def _approach_rows(approach: Approach, first: int, approach_time: Ref) -> list[list[Cell]]:
    """A row for each piece, from the crossing outwards. The last one holds the approach's Lp."""
    last = first + len(approach.profile) - 1
    rows = []
    for row in range(first, last + 1):
        stored = Ref(PROFILES, last - (row - first), "")

        def own(column: str, row: int = row) -> Ref:
            return Ref(_CHECK, row, column)

        start, end, speed, time = (
            stored._replace(column=key) for key in ("from", "to", "speed", "time")
        )
        # The furthest piece is not cut at its end, or an Lp that is too short would agree.
        open_ended = row == last and not approach.run.track_end
        covered = "{0}*{1}/3.6" if open_ended else "MIN({2},{0}*{1}/3.6)"
        before = own("time-left", row - 1), own("time-recomputed", row - 1)
        cells: list[Cell] = [
            approach.number,
            approach.crossing,
            Formula("ROUND(ABS({1}-{0})*1000,6)", (start, end)),
            Formula("{0}", (speed,)),
            Formula("3.6*{0}/{1}", (own("length"), own("speed"))),
            Formula("{0}", (time,)),
            Formula(
                "IF(AND(ABS({0}-{1})<0.000001,ABS({2}-{3})<0.000001),{4},{5})",
                (
                    own("time-recomputed"),
                    own("time-stored"),
                    own("length"),
                    stored._replace(column="length"),
                    _AGREES,
                    _DISAGREES,
                ),
            ),
            Formula("{0}", (approach_time,)) if row == first else Formula("MAX(0,{0}-{1})", before),
            Formula(covered, (own("time-left"), own("speed"), own("length"))),
        ]
        rows.append(cells + (_lp_cells(first, last, approach_time) if row == last else [None] * 3))
    return rows


def _lp_cells(first: int, last: int, approach_time: Ref) -> list[Cell]:
    covered = Ref(_CHECK, first, "covered"), Ref(_CHECK, last, "covered")
    recomputed, stored = Ref(_CHECK, last, "lp-recomputed"), Ref(_CHECK, last, "lp-stored")
    return [
        # The inner rounding only removes the spreadsheet's binary noise.
        Formula("ROUNDUP(ROUND(SUM({0}),8),0)", (covered,)),
        Formula("{0}", (approach_time._replace(column="Lp"),)),
        Formula("IF({0}={1},{2},{3})", (recomputed, stored, _AGREES, _DISAGREES)),
    ]
