"""Lays telegrams onto a path: what a train can have on board, by whichever way it has come."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.profile.pieces import clip
from lp_calc.engine.ssp.network import MOST_LEGS, Network
from lp_calc.engine.ssp.overlap import Layer, Reception, replaced_at, sent
from lp_calc.engine.ssp.receptions import Receptions

OnBoard = frozenset[Reception]


class Telegrams:
    def __init__(self, receptions: Receptions, network: Network) -> None:
        self._receptions = receptions
        self._network = network
        self._on_board: dict[Leg, set[OnBoard]] = {}
        self._behind = cache(lambda leg: {each.name for each in network.behind(leg)})
        self._early = cache(self._sent_early)
        self.replaced: set[str] = set()  # the labels of those that a newer one has ended

    def alternatives(self, path: Path) -> Iterator[list[Layer]]:
        """The layers of each train that differs in what it has received."""
        along = [self._receptions.on(*pair) for pair in pairwise(path.legs)]
        for on_board in self._arriving(path.legs[0]):
            received = on_board.union(*along, self._early(path.legs[-1]))
            yield [self._layer(each, path) for each in received]

    def _arriving(self, leg: Leg) -> set[OnBoard]:
        """Works forward from where trains come from, and drops what has been replaced."""
        known = self._on_board
        behind = self._network.behind(leg, known.__contains__)
        for each in sorted({leg, *behind} - known.keys(), key=lambda each: each.start):
            known[each] = {
                self._still_in_force(carried | self._receptions.on(before, each), each)
                for before in self._network.before(each)
                for carried in known.get(before, ())
            } or {self._receptions.on(None, each)}
            if len(known[each]) > MOST_LEGS:
                raise self._network.too_many_ways()
        return known[leg]

    def _sent_early(self, last: Leg) -> set[Reception]:
        """Profiles for what follows the path, which begin on it. No train need get them."""
        return {
            reception._replace(is_used=False, sure_after=None)
            for before in (last, *self._network.ahead(last))
            for leg in self._network.after(before)
            for reception in self._receptions.on(before, leg)
            if reception.changes[0][0] < last.end
        }

    def _layer(self, reception: Reception, path: Path) -> Layer:
        """A train that comes another way than past the group has only the route's own part."""
        start = path.start
        if reception.route_start is not None and reception.group < path.end:
            on_path = any(leg.name in reception.hosts for leg in path.legs)
            if not on_path and reception.hosts.isdisjoint(self._behind(path.legs[0])):
                start = max(start, reception.route_start)
        pieces = [
            sent(at, end, speed)
            for (at, speed), (end, _) in pairwise([*reception.changes, (path.end, None)])
            if speed is not None and at < end
        ]
        # On an earlier route a train need not have it yet.
        own = reception.route_start
        follows_a_route = own is not None and any(e.is_route and e.start < own for e in path.legs)
        return Layer(
            reception.label,
            clip(pieces, start, path.end),
            reception.is_used,
            reception,
            own if follows_a_route else None,
            reception.telegram.where,
        )

    def _still_in_force(self, received: OnBoard, leg: Leg) -> OnBoard:
        """A telegram drops nothing yet if its alternative may be for a route still to come."""
        undecided = self._receptions.with_later_alternative
        ends = replaced_at([each for each in received if each.telegram not in undecided])
        gone = {old for old, end in ends.items() if end <= leg.start}
        self.replaced.update(old.label for old in gone)
        return received - gone
