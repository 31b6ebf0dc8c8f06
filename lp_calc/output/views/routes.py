"""The list of a design's routes, with their switches and restrictions."""

from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.engine.model.design import Design
from lp_calc.engine.model.rules import Rule
from lp_calc.engine.profile.pieces import Profile
from lp_calc.engine.station.listing import ListedRoute
from lp_calc.output.views.route_derivation import restrictions
from lp_calc.output.views.table_notes import shunting_note
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.output.writers.sections import unconfirmed_line
from lp_calc.texts import Message, msg


def summary(design: Design, routes: Sequence[ListedRoute]) -> Iterator[Block]:
    yield Heading(msg("heading.routes", name=design.name))
    if routes:
        columns = [Column("route"), Column("switches"), Column("restrictions"), Column("remarks")]
        yield Table(columns, [_row(route) for route in routes]).without_empty_columns()
    yield Paragraph(msg("note.routes", count=len(routes)), "note")
    yield from shunting_note(design)
    yield from unconfirmed_line(_unconfirmed(routes))


def routes_data(design: Design, routes: Sequence[ListedRoute]) -> dict[str, Any]:
    layout = design.layout
    return {
        "format": 1,
        "routes": [_route_data(route) for route in routes],
        "shunting_tracks": list(layout.shunting_tracks),
        "unconfirmed": _unconfirmed(routes),
    }


def _unconfirmed(routes: Sequence[ListedRoute]) -> list[Rule]:
    return list(dict.fromkeys(rule for route in routes for rule in route.unconfirmed))


def _chosen(route: ListedRoute) -> Profile:
    choice = route.profile.choice
    return choice.chosen.pieces if choice and choice.chosen else ()


def _row(route: ListedRoute) -> list[Cell]:
    leg, choice = route.profile.leg, route.profile.choice
    switches = tuple(
        each.name
        if each.speed is None
        else msg("label.switch-speed", name=each.name, speed=each.speed)
        for each in leg.switches
    )
    chosen = restrictions(choice.chosen) if choice and choice.chosen else None
    return [route.name, switches, chosen, tuple(_remarks(route))]


def _remarks(route: ListedRoute) -> Iterator[Message]:
    signal, choice = route.profile.leg.signal, route.profile.choice
    if route.excluded:
        yield msg("remark.excluded", reason=route.excluded)
    if signal and signal.variant:
        yield msg("remark.regular-variant" if signal.regular_use else "remark.variant")
    if signal and choice and signal.restrictions:
        yield msg("remark.pinned" if choice.chosen else "remark.departure")


def _route_data(route: ListedRoute) -> dict[str, Any]:
    leg = route.profile.leg
    return {
        "name": route.name,
        "signal": leg.signal.name if leg.signal else None,
        "within_station": leg.within_station,
        "variant": bool(leg.signal and leg.signal.variant),
        "excluded": route.excluded,
        "switches": [{"name": each.name, "speed_kmh": each.speed} for each in leg.switches],
        "restrictions": [{"speed_kmh": p.speed, "length_m": p.length} for p in _chosen(route)],
    }
