"""The derivation, such that a checker can redo it on a pocket calculator.

Each thing is derived once: tL for a crossing, the restrictions for a route. An approach refers to
those, and shows its own pieces and Lp.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from lp_calc.core.exact import up_to_hundredths
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.derivation import steps, warning_steps, weigh_candidates
from lp_calc.engine.crossing.findings import approach_label
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.rules import RuleSet
from lp_calc.output.views.crossing_table import (
    by_crossing,
    crossing_place,
    is_principal,
    pieces_table,
)
from lp_calc.output.views.in_print import ShortNames, along_the_line
from lp_calc.output.views.route_derivation import route_derivations, routes_of
from lp_calc.output.views.route_lists import short_route_label
from lp_calc.output.writers.document import Block, Heading, Paragraph
from lp_calc.texts import Message, msg


def explanation(result: Result, *, everything: bool) -> Iterator[Block]:
    design, names = result.design, ShortNames(result.design)
    shown = [each for each in result.approaches if everything or is_principal(each)]
    for approaches in by_crossing(along_the_line(design, shown)).values():
        short = partial(names.blocks, place=approaches[0].run.crossing.place)
        yield crossing_heading(approaches)
        yield from short(_crossing_derivation(approaches))
        for approach in approaches:
            yield from short([approach_heading(approach)])
            yield from short(approach_derivation(approach, result.rule_set))
    if routes := route_derivations(shown, names):
        yield Heading(msg("heading.route-derivations"))
        for route in routes:
            yield from route


def crossing_heading(approaches: Sequence[Approach]) -> Heading:
    # As fractions, a Czech list of them is not parted by commas.
    name, place = approaches[0].crossing, tuple(map(Fraction, crossing_place(approaches)))
    return Heading(msg("heading.crossing", name=name, km=place))


def approach_heading(approach: Approach) -> Heading:
    label = approach_label(approach, short_route_label(approach))
    return Heading(msg("heading.approach", number=approach.number, label=label), 2)


def _crossing_derivation(approaches: Sequence[Approach]) -> Iterator[Block]:
    time = approaches[0].run.time
    yield Heading(msg("heading.approach-time"), 2)
    key = "explain.time-derived" if time.by_user else "explain.time-stated"
    yield Paragraph(msg(key, time=time.seconds))
    for road_time in time.by_user:
        yield Heading(msg(f"user.{road_time.user}"), 3)
        yield from road_time.steps
    yield Heading(msg("heading.edges"), 2)
    skew = len(crossing_place(approaches)) > 1
    edges = dict.fromkeys((each.track if skew else None, _edge(each)) for each in approaches)
    for track, edge in edges:
        yield Paragraph(msg("explain.on-track", track=track, edge=edge) if track else edge)


def approach_derivation(approach: Approach, rule_set: RuleSet) -> Iterator[Block]:
    run, path = approach.run, approach.run.path
    names = [profile.leg.name for profile in routes_of(run)]
    shared = len(approach.route_chains) > 1
    if shared or names:
        key = "explain.shared-row" if shared else "explain.over-routes"
        yield Paragraph(msg(key, time=run.time.seconds, routes=" > ".join(names)))
    else:
        yield Paragraph(msg("explain.no-route", time=run.time.seconds))
    for change in path.kilometrage[1:]:
        if run.start < change.at <= run.crossing.at:
            old = path.chainage_at(change.at, arriving=True)
            yield Paragraph(msg("explain.km-change", old=old, new=change.chainage))
    yield pieces_table(approach)
    if end := run.track_end:
        seconds = up_to_hundredths(end.uncovered)
        yield Paragraph(msg("explain.track-end", name=end.buffer_stop.name, seconds=seconds))
    if point := run.installed:
        km = run.installed_km
        yield Paragraph(msg("explain.installed", km=km, actual=point.length, lp=run.lp))
    yield from steps(run)
    yield from warning_steps(approach)
    if approach.delay_condition:
        yield Paragraph(approach.delay_condition)
    yield from _other_candidates(approach, rule_set)
    if run.unsimplified_lp is None:
        yield Paragraph(msg("explain.unsimplified-unknown"))
    else:
        key = "explain.unsimplified-longer" if approach.depends_on_ssp else "explain.unsimplified"
        yield Paragraph(msg(key, length=run.unsimplified_lp))
    if approach.delays_depend_on_ssp and not approach.depends_on_ssp:
        yield Paragraph(msg("explain.delays-depend-on-ssp"))


def _edge(approach: Approach) -> Message:
    crossing, path = approach.run.crossing, approach.run.path
    return msg(
        "explain.edge",
        direction=msg(f"direction.{approach.direction}"),
        axis=path.chainage_at(crossing.at),
        width=crossing.width,
        edge=path.chainage_at(crossing.edge, arriving=True),
    )


def _other_candidates(approach: Approach, rule_set: RuleSet) -> Iterator[Block]:
    """Their Lp belongs to the approach, not to the route."""
    for profile in approach.run.legs:
        choice = profile.choice
        if choice and any(each is not choice.chosen for each in choice.candidates):
            weighed = enumerate(weigh_candidates(approach.run, profile, rule_set), start=1)
            lengths = [
                msg("label.candidate-lp", number=number, lp="?" if lp is None else lp)
                for number, (_, lp) in weighed
            ]
            yield Paragraph(msg("explain.candidates", route=profile.leg.name, lengths=lengths))
