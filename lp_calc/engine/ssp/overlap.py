"""Which speed counts where data overlap."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from lp_calc.core.exact import Position, Speed
from lp_calc.core.notices import Where
from lp_calc.engine.model.path import Leg
from lp_calc.engine.model.ssp import ALL_ROUTES, Telegram
from lp_calc.engine.profile.pieces import Piece, Profile
from lp_calc.texts import msg

# Metres before a signal within which a train that waits there has not yet read a balise. It is our
# own figure: a train stops at least 10 m short, and its antenna lies behind its front.
AT_SIGNAL = 20

_SSP = msg("cause.ssp")


class Reception(NamedTuple):
    """A telegram's profile, as a train gets it."""

    telegram: Telegram
    label: str
    group: Position
    changes: tuple[tuple[Position, Speed | None], ...]
    by_radio: bool
    is_used: bool  # else it can be too fast, but covers nothing
    # Every train gets it, or an alternative to it, no earlier than here. None if one may not.
    sure_after: Position | None
    takes_over: Position  # from where it replaces older ones
    route_start: Position | None = None  # of the route that it is for
    hosts: frozenset[str] = frozenset()  # the legs on which its group lies
    on_any_track: bool = False  # its kilometre lies on several, and it does not say on which

    @property
    def begins(self) -> Position:
        return max(self.group, self.changes[0][0])

    @property
    def arrives_by(self) -> Position | None:
        """A message may arrive anywhere past its group, but no train enters its route without."""
        if not self.by_radio:
            return self.group
        is_before_route = self.route_start is not None and self.group <= self.route_start
        return self.route_start if is_before_route else None

    @property
    def is_distant(self) -> bool:
        """A train can pass this balise before the route for which it sends is set."""
        if self.by_radio or self.route_start is None:
            return False
        return self.group < self.route_start - AT_SIGNAL

    @property
    def is_sure(self) -> bool:
        """Every train gets and uses it, or an alternative, by a known place."""
        return self.sure_after is not None and self.arrives_by is not None

    def replaces(self, old: "Reception") -> bool:
        """Whether every train that has had `old` gets this one afterwards."""
        if self.sure_after is None or self.arrives_by is None:
            return False
        if self.by_radio and old.by_radio:
            # A train gets no message before it has passed that message's group.
            is_earlier = old.route_start is None or old.route_start < self.arrives_by
            return is_earlier and old.group < self.arrives_by
        if self.by_radio:
            return old.group <= self.sure_after
        if self.on_any_track or (self.is_distant and old.route_start != self.route_start):
            return False
        has_arrived = old.arrives_by is not None and old.arrives_by <= self.sure_after
        return has_arrived and old.group < self.sure_after

    def may_be_dropped_after(self, old: "Reception") -> bool:
        """SUBSET-026 3.16.3.3.3: a message that is no later than the last one is dropped."""
        are_messages = self.by_radio and old.by_radio
        return are_messages and self.replaces(old) and not self.telegram.is_later_than(old.telegram)


def replaced_at(received: Collection[Reception]) -> dict[Reception, Position]:
    """Of two balise telegrams from one place a train reads one, so the later beginning counts."""
    latest: dict[Position, Position] = {}
    for each in received:
        if each.is_used and not each.by_radio:
            latest[each.group] = max(each.begins, latest.get(each.group, each.begins))
    ends: dict[Reception, Position] = {}
    sure = [each for each in received if each.is_sure]
    # A train may get any one of a route's messages, so one that may be dropped spoils them all.
    spoilt = {new.route_start for new in sure if any(map(new.may_be_dropped_after, received))}
    for new in (each for each in sure if not (each.by_radio and each.route_start in spoilt)):
        at = new.takes_over if new.by_radio else max(new.takes_over, latest[new.group])
        for old in filter(new.replaces, received):
            ends[old] = min(at, ends.get(old, at))
    return ends


class Layer(NamedTuple):
    """What one row or one telegram says along a path."""

    label: str
    pieces: Sequence[Piece]
    certain: bool = True  # else it can make the SSP faster, but fills no gap and replaces nothing
    reception: Reception | None = None
    certain_from: Position | None = None
    origin: Where | None = None


class InForce(NamedTuple):
    profile: Profile
    origins: tuple[Where | None, ...]  # the row or telegram that gives each piece its speed


def ends_of(layers: Sequence[Layer]) -> dict[Reception, Position]:
    """Where each telegram is replaced, if it is."""
    return replaced_at([layer.reception for layer in layers if layer.reception])


def in_force(layers: Sequence[Layer], without_own: Iterable[Leg]) -> InForce:
    """Wherever more than one speed could be in force, the fastest counts.

    A telegram is in force until a newer one takes over. The result has a gap where nothing is
    certain, and on a route `without_own` data where nothing is sent for all routes.
    """
    ends = ends_of(layers)
    gaps = [(leg.start, leg.end) for leg in without_own]
    spans = [(piece.start, piece.end) for layer in layers for piece in layer.pieces]
    starts = {layer.certain_from for layer in layers if layer.certain_from is not None}
    cuts = sorted({at for span in (*spans, *gaps) for at in span} | {*ends.values()} | starts)

    def steps(start: Position, end: Position) -> range:
        return range(bisect_left(cuts, start), bisect_left(cuts, end))

    fastest: dict[int, tuple[Speed, Where | None]] = {}
    covered: set[int] = set()
    unclaimed = {step for gap in gaps for step in steps(*gap)}
    for label, pieces, certain, old, certain_from, origin in layers:
        end = [ends[old]] if old and old in ends else []
        first = 0 if certain_from is None else bisect_left(cuts, certain_from)
        for piece in pieces:
            if label == ALL_ROUTES:
                unclaimed.difference_update(steps(piece.start, piece.end))
            for step in steps(piece.start, min([piece.end, *end])):
                if step not in fastest or fastest[step][0] < piece.speed:
                    fastest[step] = piece.speed, origin
                if certain and step >= first:
                    covered.add(step)
    known = sorted(covered - unclaimed)
    return InForce(
        tuple(sent(cuts[step], cuts[step + 1], fastest[step][0]) for step in known),
        tuple(fastest[step][1] for step in known),
    )


def sent(start: Position, end: Position, speed: Speed) -> Piece:
    return Piece(start, end, speed, "1.7", _SSP)
