"""Lays an SSP onto the approaches, and keeps a record of what found a place."""

from dataclasses import dataclass, field
from itertools import pairwise

from lp_calc.core.exact import Position
from lp_calc.core.notices import Log
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.ssp import ALL_ROUTES, Ssp, Telegram
from lp_calc.engine.profile.pieces import clip
from lp_calc.engine.ssp.approaches import Approaches
from lp_calc.engine.ssp.labels import labels, labels_of, with_full_names
from lp_calc.engine.ssp.network import Network
from lp_calc.engine.ssp.other_routes import OtherRoutes
from lp_calc.engine.ssp.overlap import InForce, Layer, ends_of, in_force
from lp_calc.engine.ssp.receptions import Receptions
from lp_calc.engine.ssp.rows import SspRows
from lp_calc.engine.ssp.telegrams import Telegrams
from lp_calc.engine.ssp.unreplaced import unreplaced


@dataclass
class _Placed:
    profiles: list[InForce] = field(default_factory=list)
    # From where to where each telegram is on board and not replaced.
    held: set[tuple[Telegram, Position, Position]] = field(default_factory=set)


class Placer:
    def __init__(self, ssp: Ssp, result: Result) -> None:
        self.log = Log()
        self.network = network = Network(result)
        self.ssp = ssp = with_full_names(ssp, network)
        self.others = OtherRoutes(ssp, network)
        self.rows = SspRows(ssp, network, self.others)
        self.receptions = Receptions(ssp, network, self.log)
        self.log.raise_errors()
        self._telegrams = Telegrams(self.receptions, network)
        self._placed: dict[object, _Placed] = {}
        self.approaches = Approaches()
        self.on_paths: set[str] = set()  # labels, as is the next
        self.laid: set[str] = set()
        self.with_own: set[str] = set()  # the legs that have data of their own
        self.on_approaches: set[Telegram] = set()
        self.for_all_routes: set[Telegram] = set()  # those that serve a route with none of its own

    def profiles(self, run: Run) -> list[InForce]:
        """The SSP of each train that the run stands for. It has gaps where nothing is sent."""
        found: list[InForce] = []
        start, edge = min([run.start, *(piece.start for piece in run.pieces)]), run.crossing.edge
        for path in self.network.ways_in(run):
            key = path.start, *(leg.name for leg in path.legs)
            if key not in self._placed:
                self._placed[key] = self._place(path)
            placed = self._placed[key]
            found += placed.profiles
            self.on_approaches.update(t for t, at, end in placed.held if at < edge and start < end)
        self.approaches.add(run)
        return sorted(dict.fromkeys(found), key=lambda each: each.profile)

    def _follows_one_for_all(self, leg: Leg) -> bool:
        def sends(one: Leg) -> bool:
            return any(each.is_used for each in self.receptions.for_all(one))

        return sends(leg) or any(map(sends, self.network.behind(leg, sends)))

    def _place(self, path: Path) -> _Placed:
        ssp, first = self.ssp, path.legs[0]
        own = {leg: labels(before, leg) for before, leg in pairwise(path.legs)}
        own[first] = labels_of(first, self.network)
        self.on_paths.update(*own.values())
        named = {
            leg for leg in own if ssp.by_route.keys() & {*own[leg], *self.others.named_for(leg)}
        }
        self.with_own.update(leg.name for leg in named)
        without_own = [leg for leg in own if leg.is_route and leg not in named]
        alternatives: list[list[Layer]]
        if not ssp.reading.telegrams:
            alternatives = [self.rows.layers(path)]
        else:
            alternatives = list(self._telegrams.alternatives(path))
            self.laid |= self._telegrams.replaced & self.on_paths
            self.for_all_routes.update(
                each.telegram
                for layers in alternatives
                for layer in layers
                if (each := layer.reception) and each.label == ALL_ROUTES and each.is_used
                if any(clip(layer.pieces, leg.start, leg.end) for leg in without_own)
            )
            # What replaces a telegram for all routes runs on in its place.
            without_own = [leg for leg in without_own if not self._follows_one_for_all(leg)]
        placed = _Placed()
        for layers in alternatives:
            self.laid.update(layer.label for layer in layers if layer.pieces)
            self.log.warnings += unreplaced(layers)
            placed.profiles.append(in_force(layers, without_own))
            ends = ends_of(layers)
            placed.held.update(
                (each.telegram, min(each.group, each.changes[0][0]), ends.get(each, path.end))
                for each in (layer.reception for layer in layers if layer.reception)
            )
        return placed
