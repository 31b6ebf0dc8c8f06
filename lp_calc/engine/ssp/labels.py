"""The names under which an SSP states a route's profile."""

from collections import defaultdict
from dataclasses import replace

from lp_calc.core.notices import Log, Where, suggestion
from lp_calc.engine.model.path import Leg
from lp_calc.engine.model.ssp import AFTER, ALL_ROUTES, Ssp, SspRow, Telegram
from lp_calc.engine.ssp.network import Network


def labels(before: Leg | None, leg: Leg) -> list[str]:
    return [leg.name, f"{before.name}{AFTER}{leg.name}"] if before else [leg.name]


def labels_of(leg: Leg, network: Network) -> list[str]:
    """Its labels from every route before it."""
    return [leg.name, *(labels(before, leg)[1] for before in network.before(leg))]


def with_full_names(ssp: Ssp, network: Network) -> Ssp:
    """`Borek L-L1`, or `L-L1` within Borek, becomes `Borek L-Borek L1`."""
    speller = _Speller(network)
    by_route: dict[str, list[SspRow | Telegram]] = defaultdict(list)
    for label, entries in ssp.by_route.items():
        spelt: dict[str | None, str] = {}
        for entry in entries:
            if entry.place not in spelt:
                spelt[entry.place] = speller.label(label, entry.place, entry.where)
            if isinstance(entry, SspRow) and entry.track is not None:
                entry = entry._replace(track=speller.track(entry.track, entry.place, entry.where))
            by_route[spelt[entry.place]].append(entry)
    speller.log.raise_errors()
    return replace(ssp, by_route=dict(by_route))


class _Speller:
    def __init__(self, network: Network) -> None:
        self.log = Log()
        self._layout = network.layout
        self._network = network

    def label(self, typed: str, place: str | None, where: Where) -> str:
        places = self._layout.places
        if place is not None and place not in places:
            hint = suggestion(place, places)
            self.log.add("error.unknown-name", where, key="place", name=place, hint=hint)
        if typed == ALL_ROUTES or self._layout.kind == "route":
            return typed
        parts = typed.split(AFTER)
        return AFTER.join(self._route(name, place, where) for name in parts)

    def track(self, name: str, place: str | None, where: Where) -> str:
        layout = self._layout
        if (full := layout.names.track(name, place)) in layout.tracks or place is not None:
            return full
        fitting = sorted({layout.names.track(name, p) for p in layout.places} & {*layout.tracks})
        if len(fitting) > 1:
            self.log.add("error.ssp-track-in-doubt", where, name=name, tracks=fitting[:6])
        return fitting[0] if fitting else name

    def _route(self, name: str, place: str | None, where: Where) -> str:
        layout = self._layout
        full, present = layout.names.route(name, place), self._network.present_names
        if place is not None or full in present:
            return present.get(full, full)
        spellings = (layout.names.route(name, each) for each in layout.places)
        fitting = sorted({present[each] for each in spellings if each in present})
        if len(fitting) > 1:
            self.log.add("error.ssp-route-in-doubt", where, name=name, routes=fitting[:6])
        return fitting[0] if fitting else name
