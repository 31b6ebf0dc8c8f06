"""Why a telegram stays in force where its author may have meant another to replace it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import combinations

from lp_calc.core.exact import Position
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.ssp.differences import side_by_side
from lp_calc.engine.ssp.overlap import AT_SIGNAL, Layer, Reception, in_force


def unreplaced(layers: list[Layer]) -> Iterator[Notice]:
    """The faster telegram has been counted. These say what the list would have to state."""
    received = sorted(
        (layer.reception for layer in layers if layer.reception and layer.pieces),
        key=lambda each: each.telegram.order,
    )
    for one in received:
        if one.on_any_track and (
            _would_slow(layers, [one], _on_this_track) or _alone_covers(layers, one)
        ):
            yield notice("warning.ssp-group-track", one.telegram.where)
        elif one.is_distant and _would_slow(layers, [one], _for_all_routes):
            yield notice("warning.ssp-distant-balise", one.telegram.where, metres=AT_SIGNAL)
    late = [each for each in received if each.arrives_by is None]
    speeds = {piece.speed for layer in layers for piece in layer.pieces}
    if late and len(speeds) > 1 and _would_slow(layers, late, _at_its_group):
        yield from (notice("warning.ssp-radio-late", each.telegram.where) for each in late)
    for new in (each for each in received if each.is_sure):
        for old in filter(new.may_be_dropped_after, received):
            yield notice("warning.ssp-stale", new.telegram.where, line=old.telegram.where.cited)
    yield from _alternatives(received)


def _alternatives(received: list[Reception]) -> Iterator[Notice]:
    """Two from one group that differ may each be meant for a route that the list does not name."""
    by_source: dict[tuple[Position, bool], list[Reception]] = defaultdict(list)
    for each in received:
        if each.is_used and each.arrives_by is not None:
            by_source[each.group, each.by_radio].append(each)
    for first, second in (pair for each in by_source.values() for pair in combinations(each, 2)):
        for_one_route = len({first.route_start, second.route_start} - {None}) < 2
        if for_one_route and first.changes != second.changes:
            line = second.telegram.where.cited
            yield notice("warning.ssp-replaced", first.telegram.where, line=line)


def _on_this_track(reception: Reception) -> Reception:
    return reception._replace(on_any_track=False)


def _for_all_routes(reception: Reception) -> Reception:
    return reception._replace(route_start=None, on_any_track=False)


def _at_its_group(reception: Reception) -> Reception:
    return reception._replace(
        by_radio=False, sure_after=reception.group if reception.is_used else None
    )


def _alone_covers(layers: list[Layer], one: Reception) -> bool:
    """Whether a train that does not get this telegram would lack a speed somewhere."""
    others = [layer for layer in layers if layer.reception is not one]
    pairs = side_by_side(in_force(layers, ()).profile, in_force(others, ()).profile)
    return any(speed is None for _, speed in pairs)


def _would_slow(
    layers: list[Layer], some: list[Reception], how: Callable[[Reception], Reception]
) -> bool:
    """Whether the SSP would be slower anywhere, with `some` of its telegrams changed."""
    changed = [
        layer._replace(reception=how(each)) if (each := layer.reception) and each in some else layer
        for layer in layers
    ]
    pairs = side_by_side(in_force(layers, ()).profile, in_force(changed, ()).profile)
    return any(speed is not None and speed < piece.speed for piece, speed in pairs)
