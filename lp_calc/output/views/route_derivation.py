"""The derivation of each route's restrictions, once for all the approaches that run over it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.path import Path
from lp_calc.engine.profile.profiler import LegProfile
from lp_calc.engine.profile.restrictions import Candidate, RestrictionChoice
from lp_calc.output.views.crossing_table import SPEED, TIME
from lp_calc.output.views.in_print import ShortNames
from lp_calc.output.writers.document import Block, Column, Heading, Paragraph, Table
from lp_calc.texts import Message, msg

_SWITCH_COLUMNS = (
    Column("switch"),
    Column("passed"),
    Column("start", "km", "km"),
    Column("end", "km", "km"),
    SPEED,
    Column("restricts"),
)
_CANDIDATE_COLUMNS = (
    Column("candidate", "number"),
    Column("restrictions"),
    Column("split", "km", "km"),
    TIME,
    Column("verdict"),
)


class _Use(NamedTuple):
    """A route's profile, and a path that gives its positions their kilometres."""

    profile: LegProfile
    path: Path


def routes_of(run: Run) -> list[LegProfile]:
    """Those that shape its speeds. A calling-on route does so even from further out."""
    return [p for p in run.profiles if p.leg.is_route and (p.calling_on or p in run.legs)]


def route_derivations(approaches: Iterable[Approach], names: ShortNames) -> list[Iterator[Block]]:
    """One for each route, in the order of their names."""
    routes: dict[tuple[str, object], dict[object, _Use]] = {}
    for run in (approach.run for approach in approaches):
        for profile in routes_of(run):
            uses = routes.setdefault(
                (profile.leg.name, run.path.chainage_at(profile.leg.start)), {}
            )
            # After a calling-on aspect, the speeds depend on the route that follows too.
            called = profile.calling_on
            uses.setdefault(called.remarks if called else None, _Use(profile, run.path))
    ordered = sorted(routes, key=lambda key: natural_order(key[0]))
    return [_route(routes[key].pop(None, None), [*routes[key].values()], names) for key in ordered]


def restrictions(candidate: Candidate) -> tuple[Message, ...]:
    return tuple(msg("label.restriction", speed=p.speed, length=p.length) for p in candidate.pieces)


def _route(ordinary: _Use | None, called: list[_Use], names: ShortNames) -> Iterator[Block]:
    profile, path = ordinary or called[0]
    leg = profile.leg
    kind = msg("route.within-station" if leg.within_station else "route.onto-line")
    name, km = names.of(leg.name), path.chainage_at(leg.start)
    yield Heading(msg("heading.route", name=name, kind=kind, km=km), 2)
    yield from names.blocks(_derivation(ordinary, called), leg.signal.place if leg.signal else None)


def _derivation(ordinary: _Use | None, called: list[_Use]) -> Iterator[Block]:
    profile, path = ordinary or called[0]
    leg, throat = profile.leg, profile.throat
    if leg.switches:
        rows = [
            [
                switch.name,
                msg(f"switch.{switch.kind}"),
                *path.chainage_range(switch.start, switch.end),
                switch.speed,
                bool(throat and switch in throat.restricting) if ordinary else None,
            ]
            for switch in leg.switches
        ]
        yield Table(_SWITCH_COLUMNS, rows).without_empty_columns()
    if ordinary:
        yield from _clause_1(profile, path)
    yield from map(Paragraph, dict.fromkeys(each for use in called for each in _clause_2(use)))


def _clause_1(profile: LegProfile, path: Path) -> Iterator[Block]:
    throat, choice = profile.throat, profile.choice
    yield from map(Paragraph, profile.remarks)
    if throat is None or choice is None:
        if not profile.remarks:
            signal = profile.leg.signal
            yield Paragraph(msg("explain.no-restriction" if signal else "explain.no-signal"))
        return
    for key, place in (("route-end", throat.route_end), ("a", throat.a), ("b", throat.b)):
        km = path.chainage_at(place.at, arriving=key != "a")
        yield Paragraph(msg(f"explain.{key}", km=km, cause=place.cause))
    yield _candidates(choice, path)
    yield Paragraph(choice.reason)


def _clause_2(use: _Use) -> Iterator[Message]:
    if called := use.profile.calling_on:
        if called.caps:
            yield msg("explain.calling-on", speed=called.caps[0].speed)
        yield from called.remarks


def _candidates(choice: RestrictionChoice, path: Path) -> Table:
    rows = [
        [
            number if len(choice.candidates) > 1 else None,
            restrictions(candidate),
            path.chainage_at(candidate.pieces[1].start) if len(candidate.pieces) > 1 else None,
            candidate.time,
            _verdict(candidate, choice),
        ]
        for number, candidate in enumerate(choice.candidates, start=1)
    ]
    chosen = frozenset(i for i, each in enumerate(choice.candidates) if each is choice.chosen)
    return Table(_CANDIDATE_COLUMNS, rows, chosen).without_empty_columns()


def _verdict(candidate: Candidate, choice: RestrictionChoice) -> Message:
    if candidate is choice.chosen:
        return msg("verdict.chosen", reason=candidate.reason)
    key = "verdict.not-chosen" if candidate.qualifies else "verdict.rejected"
    return msg(key, reason=candidate.reason)
