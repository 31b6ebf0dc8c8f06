"""Which speed counts where data overlap."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lp_calc.core.exact import Position, Speed
from lp_calc.messages import msg
from lp_calc.model.path import Leg
from lp_calc.model.ssp import ALL_ROUTES, Telegram
from lp_calc.profile.pieces import Piece, Profile

_SSP = msg("cause.ssp")


class Reception(NamedTuple):
    """A telegram's profile, as a train gets it."""

    telegram: Telegram
    label: str
    group: Position
    changes: tuple[tuple[Position, Speed | None], ...]
    route_start: Position | None = None  # of the route that it is for
    hosts: frozenset[str] = frozenset()  # the legs on which its group lies
    bypass: frozenset[str] = frozenset()  # those that reach its route without passing the group
    on_any_track: bool = False  # its kilometre lies on several, and it does not say on which

    @property
    def takes_over(self) -> Position:
        """Until its route is set, a train may still have what it had before."""
        received = self.group if self.route_start is None else max(self.group, self.route_start)
        return max(received, self.changes[0][0])

    def replaces(self, other: "Reception") -> bool:
        """Whether every train that has both has had this one last, and has used it."""
        one_route = self.route_start == other.route_start
        may_be_missed = self.on_any_track or not self.bypass.isdisjoint(other.hosts)
        if self.telegram.doubtful or (may_be_missed and (one_route or self.route_start is None)):
            return False
        if self.telegram.from_balise and other.telegram.from_balise and self.group != other.group:
            return self.group > other.group
        if self.route_start is not None and other.route_start is not None and not one_route:
            read_later = other.telegram.from_balise and other.group > self.group
            return self.route_start > other.route_start and not read_later
        return self.group >= other.group and self.telegram.order > other.telegram.order


class Layer(NamedTuple):
    """What one route's rows, or one telegram, say along a path."""

    label: str
    pieces: Sequence[Piece]
    certain: bool = True  # else it can make the SSP faster, but fills no gap and replaces nothing
    reception: Reception | None = None


def in_force(layers: Sequence[Layer], without_own: Iterable[Leg]) -> Profile:
    """Wherever more than one speed could be in force, the fastest counts.

    A telegram is in force until a newer one takes over. The result has a gap where nothing is
    certain, and on a route `without_own` data where nothing is sent for all routes.
    """
    received = [layer.reception for layer in layers if layer.reception and layer.certain]
    gaps = [(leg.start, leg.end) for leg in without_own]
    spans = [(piece.start, piece.end) for layer in layers for piece in layer.pieces]
    cuts = sorted(
        {at for span in (*spans, *gaps) for at in span} | {r.takes_over for r in received}
    )

    def steps(start: Position, end: Position) -> range:
        return range(bisect_left(cuts, start), bisect_left(cuts, end))

    fastest: dict[int, Speed] = {}
    covered: set[int] = set()
    unclaimed = {step for gap in gaps for step in steps(*gap)}
    for label, pieces, certain, old in layers:
        ends = [new.takes_over for new in received if old and new.replaces(old)]
        for piece in pieces:
            if label == ALL_ROUTES:
                unclaimed.difference_update(steps(piece.start, piece.end))
            for step in steps(piece.start, min([piece.end, *ends])):
                fastest[step] = max(fastest.get(step, 0), piece.speed)
                if certain:
                    covered.add(step)
    known = sorted(covered - unclaimed)
    return tuple(sent(cuts[step], cuts[step + 1], fastest[step]) for step in known)


def sent(start: Position, end: Position, speed: Speed) -> Piece:
    return Piece(start, end, speed, "1.7", _SSP)
