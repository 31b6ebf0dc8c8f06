"""The report's annex: each crossing's whole table, the derivations, and the routes."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import chain

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.rules import RuleSet
from lp_calc.output.drawings.speed_diagram import speed_diagram
from lp_calc.output.drawings.time_diagram import time_diagram
from lp_calc.output.drawings.track_plan import TrackPlan
from lp_calc.output.views import crossing_table as table
from lp_calc.output.views import explanation
from lp_calc.output.views.crossing_sheet import drawn_on_sheet
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.views.route_derivation import route_derivations
from lp_calc.output.views.route_lists import whole_lists
from lp_calc.output.views.worked_tables import lp_table
from lp_calc.output.writers.document import Block, Figure, Group, Heading, Table
from lp_calc.texts import msg

_ROUTES_TOGETHER = 50  # a browser is slow to balance longer columns


def annex(
    result: Result,
    approaches: Sequence[Approach],
    names: ShortNames,
    plan: TrackPlan | None,
    *,
    everything: bool,
) -> Iterator[Block]:
    """`approaches` are the result's, in the order in which they are printed."""
    for rows in table.by_crossing(approaches).values():
        # A route file has few rows, and the terminal shows them all too.
        in_full = rows if everything or plan is None else _deciding(rows)
        place = rows[0].run.crossing.place
        short = partial(names.of, place=place)
        heading = Heading(msg("heading.annex", part=explanation.crossing_heading(rows).text))
        derivation = _derivation(in_full, result.rule_set, short, everything)
        columns = Group("columns", chain(derivation, _time_diagrams(rows)))
        blocks = chain(_tables(rows, plan), [columns], _in_brief(rows, in_full))
        yield Group("stacked", chain([heading], names.blocks(blocks, place)))
    if routes := route_derivations(approaches, names):
        yield Heading(msg("heading.annex", part=msg("heading.route-derivations")))
        for start in range(0, len(routes), _ROUTES_TOGETHER):
            yield Group("columns", chain.from_iterable(routes[start : start + _ROUTES_TOGETHER]))


def _tables(approaches: Sequence[Approach], plan: TrackPlan | None) -> Iterator[Block]:
    def lit(rows: Table, listed: Sequence[Approach]) -> Table:
        return rows.without_empty_columns()._replace(hooks=plan.hooks(listed) if plan else ())

    columns = table.required_columns(table.CROSSING, table.APPROACH_TIME)
    yield lit(table.crossing_table(approaches, columns), approaches)
    if warned := table.with_warning_figures(approaches):
        yield lit(table.warning_table(warned), warned)
    yield from whole_lists(approaches)


def _deciding(approaches: Sequence[Approach]) -> list[Approach]:
    """The principal ones, those with a point too near, and one for each worst time.

    A timer or a tn often comes from a row that is neither governing nor outermost.
    """
    chosen = {a for a in approaches if table.is_principal(a) or _is_too_near(a)}
    worst: dict[Hashable, tuple[int, Approach]] = {}
    for approach in sorted(approaches, key=lambda each: each not in chosen):
        for key, severity in _times(approach):
            if key not in worst or severity > worst[key][0]:
                worst[key] = severity, approach
    chosen.update(approach for _, approach in worst.values())
    return [each for each in approaches if each in chosen]


def _in_brief(approaches: Sequence[Approach], derived: Sequence[Approach]) -> Iterator[Block]:
    """The others' Lp, which shows that they do not govern."""
    if others := [each for each in approaches if each not in derived]:
        yield Heading(msg("heading.other-approaches"), 3)
        yield lp_table(others)


def _is_too_near(approach: Approach) -> bool:
    return bool(approach.run.installed and approach.run.installed.missing_length)


def _times(approach: Approach) -> Iterator[tuple[Hashable, int]]:
    """What each is for, and its seconds: negated where the smallest is the worst."""
    run = approach.run
    yield from ((("tn", each.signal.name), each.delay) for each in run.signal_delays)
    yield from ((("start", each.signal), -each.delay_s) for each in run.start_delays)
    if run.installed:
        yield (run.installed.strike_in.where, run.direction), -run.installed.delay
    if approach.longest_warning_s:
        yield ("warning", run.direction), approach.longest_warning_s


def _time_diagrams(approaches: Sequence[Approach]) -> Iterator[Block]:
    """With no slowest train one would be a single line, which the sheet already shows."""
    for direction in SIGNS:
        same_way = [each for each in approaches if each.direction == direction]
        if any(each.slowest_train for each in same_way):
            yield Heading(msg("heading.time-diagram", direction=msg(f"direction.{direction}")), 2)
            yield Figure(partial(time_diagram, same_way))


def _derivation(
    approaches: Sequence[Approach], rule_set: RuleSet, short: Callable[[str], str], everything: bool
) -> Iterator[Block]:
    drawn = drawn_on_sheet(approaches)
    for approach in approaches:
        yield explanation.approach_heading(approach)
        if everything or (table.is_principal(approach) and approach not in drawn):
            yield Figure(
                partial(speed_diagram, approach, approach.run, in_column=True, short=short)
            )
        yield from explanation.approach_derivation(approach, rule_set)
