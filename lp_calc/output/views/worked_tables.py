"""tL and Lp in a few lines, with all that a pocket calculator needs."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lp_calc.core.exact import Position
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.approach_time import ApproachTime
from lp_calc.engine.crossing.derivation import steps
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.profile.pieces import clip
from lp_calc.output.views.crossing_table import NUMBER, ROUTES, TRACK
from lp_calc.output.views.route_lists import short_route_label
from lp_calc.output.writers.document import Cell, Column, Series, Table, Worked
from lp_calc.texts import Message, msg


def time_table(time: ApproachTime) -> Table:
    """A column for each road user. Their formulas are the same, so only the first has them."""
    rows: list[list[Cell]] = [
        [
            msg(f"column.{first.symbol}"),
            Worked(first),
            *(Worked(each._replace(formula="")) for each in others),
        ]
        for first, *others in zip(*(each.steps for each in time.by_user), strict=True)
    ]
    return Table([Column("term"), *(Column(each.user) for each in time.by_user)], rows)


def lp_table(approaches: Sequence[Approach]) -> Table:
    several_tracks = len({each.track for each in approaches}) > 1
    rows: list[list[Cell]] = [
        [
            each.number,
            each.track if several_tracks else None,
            short_route_label(each),
            Series(tuple(speeds_from(each.run, each.run.strike_in))),
            Worked(next(steps(each.run))._replace(formula="", rounding=None)),
        ]
        for each in approaches
    ]
    return Table(
        [NUMBER, TRACK, ROUTES, Column("speeds"), Column("worked")], rows
    ).without_empty_columns()


def speeds_from(run: Run, at: Position) -> Iterator[Message]:
    """Up to the road's edge. One that is not the line speed cites its clause."""
    pieces = clip(run.pieces, at, run.crossing.edge)
    for speed, group in groupby(pieces, key=lambda piece: piece.speed):
        same = list(group)
        clauses = sorted({each.clause for each in same if each.cause.key != "cause.line-speed"})
        for unbroken in run.path.unbroken(same[0].start, same[-1].end):
            start, end = run.path.chainage_range(*unbroken)
            piece = msg("sheet.piece", start=start, end=end, speed=speed)
            yield msg("sheet.piece-by-clause", piece=piece, clauses=clauses) if clauses else piece
