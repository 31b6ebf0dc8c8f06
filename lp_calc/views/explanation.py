"""The derivation of each approach, such that a checker can redo it on a pocket calculator."""

from collections.abc import Iterator

from lp_calc.core.exact import up_to_hundredths
from lp_calc.crossing.approach import Approach
from lp_calc.crossing.approach_time import ApproachTime
from lp_calc.crossing.derivation import steps, weigh_candidates
from lp_calc.crossing.findings import approach_label
from lp_calc.crossing.run import Run
from lp_calc.crossing.table import Result
from lp_calc.messages import Message, msg
from lp_calc.profile.profiler import LegProfile
from lp_calc.profile.restrictions import Candidate, Choice
from lp_calc.views.crossing_table import LP, SPEED, TIME, pieces_table
from lp_calc.writing.document import Block, Column, Heading, Paragraph, Table


def explanation(result: Result, *, everything: bool) -> Iterator[Block]:
    for approach in result.approaches:
        if everything or approach.governing:
            yield approach_heading(approach)
            yield from time_derivation(approach.run.time)
            yield from derivation(approach, result)


def approach_heading(approach: Approach) -> Heading:
    return Heading(msg("heading.approach", number=approach.number, label=approach_label(approach)))


def time_derivation(time: ApproachTime) -> Iterator[Block]:
    yield Heading(msg("heading.approach-time"), 2)
    if not time.by_user:
        yield Paragraph(msg("explain.time-stated", time=time.seconds))
        return
    yield Paragraph(msg("explain.time-derived", time=time.seconds))
    for road_time in time.by_user:
        yield Heading(msg(f"user.{road_time.user}"), 3)
        yield from road_time.steps


def derivation(approach: Approach, result: Result) -> Iterator[Block]:
    run = approach.run
    if len(approach.route_chains) > 1:
        yield Paragraph(msg("explain.shared-row", routes=" > ".join(run.routes)))
    for profile in run.profiles:
        if profile.leg.is_route and (profile in run.legs or profile.calling_on):
            yield from _route(profile, run, result)
    crossing, path = run.crossing, run.path
    yield Heading(msg("heading.length"), 2)
    edge = path.km_at(crossing.edge, arriving=True)
    yield Paragraph(
        msg("explain.edge", axis=path.km_at(crossing.at), width=crossing.width, edge=edge)
    )
    for change in path.kilometrage[1:]:
        if run.start < change.at <= crossing.at:
            old = path.km_at(change.at, arriving=True)
            yield Paragraph(msg("explain.km-change", old=old, new=change.km))
    yield pieces_table(approach)
    if end := run.track_end:
        seconds = up_to_hundredths(end.uncovered)
        yield Paragraph(msg("explain.track-end", name=end.buffer_stop.name, seconds=seconds))
    if point := run.installed:
        km = path.km_at(point.strike_in.at)
        yield Paragraph(msg("explain.installed", km=km, actual=point.length, lp=run.lp))
    yield from steps(run)
    if run.unsimplified_lp is None:
        yield Paragraph(msg("explain.unsimplified-unknown"))
    else:
        key = "explain.unsimplified-longer" if approach.depends_on_ssp else "explain.unsimplified"
        yield Paragraph(msg(key, length=run.unsimplified_lp))


def _route(profile: LegProfile, run: Run, result: Result) -> Iterator[Block]:
    leg, path, throat = profile.leg, run.path, profile.throat
    kind = msg("route.within-station" if leg.within_station else "route.onto-line")
    yield Heading(msg("heading.route", name=leg.name, kind=kind, km=path.km_at(leg.start)), 2)
    if leg.switches:
        columns = [Column("switch"), Column("passed"), Column("start", "km", "km")]
        columns += [Column("end", "km", "km"), SPEED, Column("restricts")]
        rows = [
            [
                switch.name,
                msg(f"switch.{switch.kind}"),
                *path.km_range(switch.start, switch.end),
                switch.speed,
                None if profile.calling_on else bool(throat and switch in throat.restricting),
            ]
            for switch in leg.switches
        ]
        yield Table(columns, rows).without_empty_columns()
    if profile.calling_on:
        yield Paragraph(msg("explain.calling-on", speed=profile.calling_on.caps[0].speed))
        yield from map(Paragraph, profile.calling_on.remarks)
    elif throat is None or profile.choice is None:
        yield Paragraph(msg("explain.no-restriction" if leg.signal else "explain.no-signal"))
    else:
        for key, place in (("route-end", throat.route_end), ("a", throat.a), ("b", throat.b)):
            km = path.km_at(place.at, arriving=key != "a")
            yield Paragraph(msg(f"explain.{key}", km=km, cause=place.cause))
        yield _candidates(profile, profile.choice, run, result)
        yield Paragraph(profile.choice.reason)


def _candidates(profile: LegProfile, choice: Choice, run: Run, result: Result) -> Table:
    columns = [Column("restrictions"), Column("split", "km", "km"), TIME, LP, Column("verdict")]
    rows = [
        [
            restrictions(candidate),
            run.path.km_at(candidate.pieces[1].start) if len(candidate.pieces) > 1 else None,
            candidate.time,
            "?" if lp is None else lp,
            _verdict(candidate, choice),
        ]
        for candidate, lp in weigh_candidates(run, profile, result.rule_set)
    ]
    chosen = frozenset(i for i, each in enumerate(choice.candidates) if each is choice.chosen)
    return Table(columns, rows, chosen).without_empty_columns()


def restrictions(candidate: Candidate) -> tuple[Message, ...]:
    return tuple(msg("label.restriction", speed=p.speed, length=p.length) for p in candidate.pieces)


def _verdict(candidate: Candidate, choice: Choice) -> Message:
    if candidate is choice.chosen:
        return msg("verdict.chosen", reason=candidate.reason)
    key = "verdict.not-chosen" if candidate.qualifies else "verdict.rejected"
    return msg(key, reason=candidate.reason)
