"""Lays an SSP onto the approaches, and tells which parts of it found no place."""

from collections.abc import Iterator
from itertools import pairwise

from lp_calc.core.notices import Log, Notice, notice, suggestion
from lp_calc.crossing.run import Run
from lp_calc.crossing.table import Result
from lp_calc.model.path import Path
from lp_calc.model.ssp import ALL_ROUTES, Ssp
from lp_calc.model.station import Station
from lp_calc.profile.pieces import Profile, joined
from lp_calc.ssp.labels import labels, labels_of, with_full_names
from lp_calc.ssp.network import Network
from lp_calc.ssp.overlap import Layer, in_force
from lp_calc.ssp.receptions import Receptions
from lp_calc.ssp.rows import Rows
from lp_calc.ssp.telegrams import Telegrams


class Placer:
    def __init__(self, ssp: Ssp, result: Result) -> None:
        self.log = Log()
        self._network = network = Network(result)
        self._ssp = ssp = with_full_names(ssp, network)
        self._rows = Rows(ssp, network)
        self._receptions = Receptions(ssp, network, self.log)
        self.log.raise_errors()
        self._telegrams = Telegrams(self._receptions, network)
        self._placed: dict[object, list[Profile]] = {}
        self._on_paths: set[str] = set()
        self._laid: set[str] = set()
        self._without_own: set[str] = set()

    def profiles(self, run: Run) -> list[Profile]:
        """The SSP of each train that the run stands for. It has gaps where nothing is sent."""
        found: list[Profile] = []
        for path in self._network.ways_in(run):
            key = path.start, *(leg.name for leg in path.legs)
            if key not in self._placed:
                self._placed[key] = self._place(path)
            found += self._placed[key]
        self._without_own.update(set(run.routes) - self._ssp.by_route.keys())
        return sorted(set(found))

    def unused(self) -> Iterator[Notice]:
        """Data that no approach used. If it seems meant for one of its routes, that is no pass."""
        names = sorted(name for name in self._on_paths if name and ">" not in name)
        for label, (first, *_) in self._ssp.by_route.items():
            if label != ALL_ROUTES and label not in self._on_paths:
                if self._seems_meant(label, names):
                    key = "finding.ssp-unchecked"
                elif label in self._laid:
                    continue
                else:
                    key = "warning.ssp-unused-route"
                yield notice(key, first.where, name=label, hint=suggestion(label, names))
            elif label != ALL_ROUTES and label not in self._laid:
                yield notice("finding.ssp-misplaced", first.where, name=label)
            else:
                idle = (t for t in self._ssp.telegrams(label) if t not in self._receptions.received)
                yield from (notice("warning.ssp-unused-telegram", each.where) for each in idle)
                for row in self._rows.unplaced(label):
                    yield notice("warning.ssp-row-unplaced", row.where, name=label)

    def _place(self, path: Path) -> list[Profile]:
        ssp, first = self._ssp, path.legs[0]
        own = {leg: labels(before, leg) for before, leg in pairwise(path.legs)}
        own[first] = labels_of(first, self._network)
        self._on_paths.update(*own.values())
        without_own = [leg for leg in own if leg.is_route and not ssp.by_route.keys() & own[leg]]
        if not ssp.reading.telegrams:
            alternatives = [self._rows.layers(path)]
        else:
            alternatives = list(self._telegrams.alternatives(path))
            if ALL_ROUTES in ssp.by_route:  # what replaces such a telegram runs on in its place
                without_own = []
        self._laid.update(layer.label for each in alternatives for layer in each if layer.pieces)
        for layers in alternatives:
            self._ask_for_tracks(layers)
        return [in_force(layers, without_own) for layers in alternatives]

    def _ask_for_tracks(self, layers: list[Layer]) -> None:
        """Where a telegram would replace a faster one if it were known to be on this track."""
        for layer in layers:
            if (unsure := layer.reception) and unsure.on_any_track and layer.pieces:
                sure = layer._replace(reception=unsure._replace(on_any_track=False))
                others = [each for each in layers if each is not layer]
                if joined(in_force([sure, *others], ())) != joined(in_force(layers, ())):
                    self.log.add("warning.ssp-group-track", unsure.telegram.where)

    def _seems_meant(self, label: str, names: list[str]) -> bool:
        """It is misspelt; or the station has no such route, and `*` stands in for one."""
        name = label.rpartition(">")[2].strip()
        if name in self._network.route_names:
            return name in names
        in_station = isinstance(self._network.layout, Station)
        stands_in = in_station and ALL_ROUTES in self._ssp.by_route and bool(self._without_own)
        return stands_in or _letters(name) in map(_letters, names)


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
