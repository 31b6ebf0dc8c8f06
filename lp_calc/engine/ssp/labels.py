"""The names under which an SSP states a route's profile."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from lp_calc.core.notices import Log, Where
from lp_calc.engine.model.names import full_name
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.ssp import AFTER, ALL_ROUTES, Ssp, SspRow, Telegram
from lp_calc.engine.ssp.network import Network
from lp_calc.engine.ssp.other_routes import ends_at, route_of
from lp_calc.engine.ssp.places import own_places
from lp_calc.texts import render


def labels(before: Leg | None, leg: Leg) -> list[str]:
    return [leg.name, f"{before.name}{AFTER}{leg.name}"] if before else [leg.name]


def labels_of(leg: Leg, network: Network) -> list[str]:
    """Its labels from every route before it."""
    return [leg.name, *(labels(before, leg)[1] for before in network.before(leg))]


def with_full_names(ssp: Ssp, network: Network) -> Ssp:
    """`Borek L-L1`, or `L-L1` within Borek, becomes `Borek L-Borek L1`.

    A name in a place that the design lacks keeps that place, and so is none of the design's.
    """
    typed = [
        _split_off_place(label, entry, network)
        for label, entries in ssp.by_route.items()
        for entry in entries
    ]
    own = own_places((entry for _, entry in typed), network.layout)
    speller = _Speller(network, own)
    spelt: dict[tuple[str, str | None], str] = {}
    by_route: dict[str, list[SspRow | Telegram]] = defaultdict(list)
    for label, entry in typed:
        if (label, entry.place) not in spelt:
            spelt[label, entry.place] = speller.label(label, entry.place, entry.where)
        if isinstance(entry, SspRow) and entry.track is not None:
            entry = entry._replace(track=speller.track(entry))
        by_route[spelt[label, entry.place]].append(entry)
    speller.log.raise_errors()
    if ssp.rows(ALL_ROUTES):
        by_route[ALL_ROUTES] = list(_up_to_the_next_place(by_route[ALL_ROUTES]))
    others = {entry.place for _, entry in typed if entry.place and entry.place not in own}
    return replace(ssp, by_route=dict(by_route), other_places=frozenset(others))


def _split_off_place(
    label: str, entry: SspRow | Telegram, network: Network
) -> tuple[str, SspRow | Telegram]:
    """A design that names no place has `L-L1` for a whole line's `Borek L-Borek L1`."""
    origin = label.partition("-")[0]
    if isinstance(entry, SspRow) and not (entry.place or network.layout.places):
        place = origin.rpartition(" ")[0]
        bare = label.replace(f"{place} ", "")
        known = network.route_names
        if place and route_of(label) not in known and route_of(bare) in known:
            return bare, entry._replace(place=place)
    return label, entry


def _up_to_the_next_place(entries: list[SspRow | Telegram]) -> Iterator[SspRow]:
    """On a track that runs through several places, a last row ends at the next place's first."""
    rows = [each for each in entries if isinstance(each, SspRow)]
    for row in rows:
        way = row.onward or row.sign or 1
        ahead = [
            each.start * way
            for each in (rows if row.end is None else ())
            if (each.track, each.sign, each.category) == (row.track, row.sign, row.category)
            and each.place != row.place
            and each.start * way > row.start * way
        ]
        yield row._replace(end=min(ahead) * way) if ahead else row


class _Speller:
    def __init__(self, network: Network, own_places: Mapping[str, str | None]) -> None:
        self.log = Log()
        self._layout = network.layout
        self._network = network
        self._own = own_places

    def label(self, typed: str, place: str | None, where: Where) -> str:
        if typed == ALL_ROUTES:
            return typed
        names = [self._route(name, place, where) for name in typed.split(AFTER)]
        first = self._layout.legs[0] if isinstance(self._layout, Path) else None
        if first and first.next_signal and not first.name and len(names) > 1:
            # A route file's open line need have no name.
            names[0] = "" if ends_at(names[0], first.next_signal.name) else names[0]
        return AFTER.join(names)

    def track(self, row: SspRow) -> str:
        layout, name, place = self._layout, str(row.track), row.place
        full = layout.names.track(name, self._own.get(place or ""))
        if place and place not in self._own:
            # A line track runs on through other stations. A last row of their loop must not
            # hold onward on ours, which has the same number.
            track = layout.tracks.get(full)
            is_ours = track.free_ends or row.end is not None if track else not layout.tracks
            return full if is_ours else full_name(name, place)
        if full in layout.tracks or place is not None:
            return full
        fitting = sorted({layout.names.track(name, p) for p in layout.places} & {*layout.tracks})
        if len(fitting) > 1:
            self.log.add("error.ssp-track-in-doubt", row.where, name=name, tracks=fitting[:6])
        return fitting[0] if fitting else name

    def _route(self, name: str, place: str | None, where: Where) -> str:
        layout, present = self._layout, self._network.present_names
        if place and place not in self._own:
            origin, dash, end = name.partition("-")
            return (
                full_name(origin, place)
                + dash
                + (full_name(end, place) if end and " " not in end else end)
            )
        if layout.kind == "route":  # one that was written from a line has its places in its names
            known = self._network.route_names
            spellings = {render(each, "cs"): each for each in known}
            spellings |= {each.replace(f"{place} ", ""): each for each in known if place}
            return name if name in known else spellings.get(name, name)
        full = layout.names.route(name, self._own.get(place or ""))
        if place is not None or full in present:
            return present.get(full, full)
        in_places = (layout.names.route(name, each) for each in layout.places)
        fitting = sorted({present[each] for each in in_places if each in present})
        if len(fitting) > 1:
            self.log.add("error.ssp-route-in-doubt", where, name=name, routes=fitting[:6])
        return fitting[0] if fitting else name
