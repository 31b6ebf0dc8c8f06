"""Lays a table's rows onto a path, by their kilometres."""

from collections.abc import Iterator, Sequence
from functools import cache

from lp_calc.core.exact import Chainage, Position
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.model.path import UNNAMED_TRACK, Leg, Path
from lp_calc.engine.model.ssp import ALL_ROUTES, Ssp, SspRow
from lp_calc.engine.model.station import Station
from lp_calc.engine.profile.pieces import Piece, clip
from lp_calc.engine.ssp.labels import labels, labels_of
from lp_calc.engine.ssp.network import REACH, Network
from lp_calc.engine.ssp.overlap import Layer, in_force, sent
from lp_calc.engine.ssp.sections import KmSection, repeats_kilometres, sections


class SspRows:
    def __init__(self, ssp: Ssp, network: Network) -> None:
        self._rows = cache(ssp.rows)
        self._network = network
        self._neighbours = cache(self._labels_around)
        self._placed: set[SspRow] = set()
        self._with_gaps: set[str] = set()
        self._tracks = _tracks_on_paths(ssp, network.layout)

    def unplaced(self, label: str) -> list[SspRow]:
        return [row for row in self._rows(label) if row not in self._placed]

    def leave_a_gap(self, label: str) -> bool:
        """Whether the route's own rows that found a place cover only a part of it."""
        return label in self._with_gaps

    def is_on_unknown_track(self, row: SspRow) -> bool:
        return row.track is not None and row.track not in self._tracks

    def off_its_track(self, row: SspRow) -> Iterator[SspRow]:
        """The parts of a range at kilometres where its track does not run."""
        if track := self._network.layout.tracks.get(row.track or ""):
            ends = [*(run.at for run in track.kilometrage[1:]), track.end]
            runs = zip(track.kilometrage, ends, strict=True)
            yield from _outside(row, [(run.chainage, run.chainage_at(end)) for run, end in runs])

    def layers(self, path: Path) -> list[Layer]:
        """The rows for all routes, for the path's own, and for those before and after it."""
        for_all = self._rows(ALL_ROUTES)
        numbered = next((row for row in for_all if row.section), None)
        if numbered and path is not self._network.layout and path.legs[0].signal:
            raise InputError(notice("error.ssp-section-needs-route", numbered.where))
        layers = list(self._layers(ALL_ROUTES, path, None, []))
        takeovers: list[Position] = []
        for before, leg in reversed(list(zip((None, *path.legs), path.legs, strict=False))):
            own = [
                layer
                for label in labels(before, leg)
                for layer in self._layers(label, path, leg, takeovers)
            ]
            starts = [piece.start for layer in own if layer.certain for piece in layer.pieces]
            takeovers += [max(leg.start, min(starts))] if starts else []
            layers += own
            if starts and _has_gap(own, leg):
                self._with_gaps.update(labels(before, leg))
        for label in labels_of(path.legs[0], self._network)[1:]:
            entered = self._layers(label, path, path.legs[0], takeovers)
            layers += (layer._replace(certain=False) for layer in entered)
        for leg, label, runs_on in self._neighbours(path.legs[0], path.legs[-1]):
            legs, ends = (leg, *path.legs), takeovers if runs_on else [path.start, *takeovers]
            if leg.start > path.start:
                legs, ends = (*path.legs, leg), []
            for layer in self._layers(label, Path(legs), leg, ends):
                pieces = [part for p in layer.pieces for part in clip([p], path.start, path.end)]
                layers.append(Layer(label, pieces, certain=False))
        return [layer for layer in layers if layer.pieces]

    def _labels_around(self, first: Leg, last: Leg) -> list[tuple[Leg, str, bool]]:
        """Each leg off the path that has rows, and whether no route between has any."""
        network = self._network

        def own(leg: Leg) -> list[str]:
            return [label for label in labels_of(leg, network) if self._rows(label)]

        nearest = set(network.behind(first, own, REACH))
        around = [*network.behind(first, reach=REACH), *network.ahead(last)]
        return [(leg, label, leg in nearest) for leg in around for label in own(leg)]

    def _layers(
        self, label: str, path: Path, leg: Leg | None, takeovers: list[Position]
    ) -> Iterator[Layer]:
        pieces: list[Piece] = []
        further: list[Piece] = []
        for row, certain, uncertain in _laid(label, self._rows(label), path, leg, takeovers):
            if row.track is not None:
                track = self._tracks.get(row.track)
                certain, uncertain = (_on_track(each, track, path) for each in (certain, uncertain))
            pieces += certain
            further += uncertain
            if certain or uncertain:
                self._placed.add(row)
        yield Layer(label, pieces)
        yield Layer(label, further, certain=False)


def _tracks_on_paths(ssp: Ssp, layout: Path | Station) -> dict[str, str]:
    """A route file's path is one track with no name, so it can be only a table's only track."""
    if layout.tracks:
        return {name: name for name in layout.tracks}
    named = {row.track for label in ssp.by_route for row in ssp.rows(label) if row.track}
    return dict.fromkeys(named, UNNAMED_TRACK) if len(named) == 1 else {}


def _on_track(pieces: list[Piece], track: str | None, path: Path) -> list[Piece]:
    parts = [(on.at, end) for leg in path.legs for on, end in leg.on_tracks if on.track == track]
    return [part for piece in pieces for ends in parts for part in clip([piece], *ends)]


def _laid(
    label: str, rows: Sequence[SspRow], path: Path, leg: Leg | None, takeovers: list[Position]
) -> Iterator[tuple[SspRow, list[Piece], list[Piece]]]:
    """Where kilometres repeat, a route's rows are certain only in the sections it runs over."""
    if not rows:
        return
    own, every = sections(path, leg), sections(path)
    usable = own if repeats_kilometres(path) else every
    others = [section for section in every if section not in usable]
    for row in rows:
        if row.section is None:
            further = [
                piece
                for part in _outside(row, [each.kms for each in own])
                for piece in _ranged(part, others)
            ]
            yield row, list(_pieces(row, usable, path, takeovers)), further
        elif row.section <= len(own):
            yield row, list(_pieces(row, [own[row.section - 1]], path, takeovers)), []
        elif leg:
            raise InputError(notice("error.ssp-no-section", row.where, route=label, count=len(own)))
        else:
            yield row, [], list(_pieces(row, every, path, takeovers))


def _has_gap(layers: list[Layer], leg: Leg) -> bool:
    known = clip(in_force(layers, ()), leg.start, leg.end)
    return sum(piece.length for piece in known) < leg.end - leg.start


def _pieces(
    row: SspRow, usable: list[KmSection], path: Path, takeovers: list[Position]
) -> Iterator[Piece]:
    """A last row holds onward until the rows of a later route take over."""
    if row.end is not None:
        yield from _ranged(row, usable)
    elif usable := _in_direction(row, usable):
        kilometrage = min(usable, key=lambda section: section.distance_to(row.start)).kilometrage
        at = kilometrage.position_of(row.start)
        whole = [sent(path.start, path.end, row.speed)]
        if row.onward in (None, kilometrage.sign):
            yield from clip(whole, at, min([path.end, *(end for end in takeovers if end > at)]))
        else:
            yield from clip(whole, path.start, at)


def _ranged(row: SspRow, usable: list[KmSection]) -> Iterator[Piece]:
    for start, end, kilometrage in _in_direction(row, usable):
        first, last = sorted(map(kilometrage.position_of, _kms(row)))
        yield from clip([sent(first, last, row.speed)], start, end)


def _in_direction(row: SspRow, usable: list[KmSection]) -> list[KmSection]:
    return [section for section in usable if row.sign in (None, section.kilometrage.sign)]


def _kms(row: SspRow) -> list[Chainage]:
    return sorted((row.start, row.start if row.end is None else row.end))


def _outside(row: SspRow, ranges: Sequence[Sequence[Chainage]]) -> Iterator[SspRow]:
    """The parts of a row whose kilometres none of the ranges has."""
    at, end = _kms(row)
    for low, high in [*sorted(map(list, ranges)), [end, end]]:
        if at < min(low, end):
            yield row._replace(start=at, end=min(low, end))
        at = max(at, high)
