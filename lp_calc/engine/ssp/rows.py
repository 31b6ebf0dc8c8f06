"""Lays a table's rows onto a path, by their kilometres."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from lp_calc.core.exact import Chainage, Position
from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.ssp import ALL_ROUTES, Ssp, SspRow
from lp_calc.engine.profile.pieces import Piece, clip
from lp_calc.engine.ssp.labels import labels, labels_of
from lp_calc.engine.ssp.network import REACH, Network
from lp_calc.engine.ssp.other_routes import OtherRoutes
from lp_calc.engine.ssp.overlap import Layer, in_force, sent
from lp_calc.engine.ssp.route_tracks import Span, parts_by_track
from lp_calc.engine.ssp.sections import KmSection, repeats_kilometres, sections


class SspRows:
    def __init__(self, ssp: Ssp, network: Network, others: OtherRoutes) -> None:
        self._rows = cache(ssp.rows)
        self._network = network
        self._neighbours = cache(self._labels_around)
        self._placed: set[SspRow] = set()
        self._placed_lines: set[Where] = set()
        self._with_gaps: set[str] = set()
        self._others = others
        self.for_open_line: set[str] = set()  # the labels of other routes that were laid on it
        self._named = {r.track for label in ssp.by_route for r in self._rows(label) if r.track}
        self._route_parts = self._parts_of_route_file(ssp)

    @property
    def assumed_tracks(self) -> list[str]:
        """For a route file, the tracks whose rows were taken for it, if there was a choice."""
        is_choice = self._route_parts is not None and len(self._named) > 1
        used = {row.track for row in self._placed if row.track}
        return sorted(used, key=natural_order) if is_choice else []

    def is_placed(self, row: SspRow) -> bool:
        return row.where in self._placed_lines

    def unplaced(self, label: str) -> list[SspRow]:
        return [row for row in self._rows(label) if row not in self._placed]

    def leave_a_gap(self, label: str) -> bool:
        """Whether the route's own rows that found a place cover only a part of it."""
        return label in self._with_gaps

    def is_on_unknown_track(self, row: SspRow) -> bool:
        tracks = self._network.layout.tracks
        return bool(tracks) and row.track is not None and row.track not in tracks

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
        layers += self._of_other_routes(path)
        for label in labels_of(path.legs[0], self._network)[1:]:
            entered = self._layers(label, path, path.legs[0], takeovers)
            layers += (layer._replace(certain=False) for layer in entered)
        for leg, label, runs_on in self._neighbours(path.legs[0], path.legs[-1]):
            legs, ends = (leg, *path.legs), takeovers if runs_on else [path.start, *takeovers]
            if leg.start > path.start:
                legs, ends = (*path.legs, leg), []
            for layer in self._layers(label, Path(legs), leg, ends):
                pieces = [part for p in layer.pieces for part in clip([p], path.start, path.end)]
                layers.append(layer._replace(pieces=pieces, certain=False))
        return [layer for layer in layers if layer.pieces]

    def _of_other_routes(self, path: Path) -> Iterator[Layer]:
        line = path.legs[0]
        for label, rows, certain in self._others.on_open_line(line):
            for layer in self._layers(label, Path((line,)), line, [], rows):
                self.for_open_line.add(label)
                yield layer._replace(certain=layer.certain and certain)

    def _parts_of_route_file(self, ssp: Ssp) -> dict[str, list[Span]] | None:
        path = self._network.layout
        if not isinstance(path, Path) or not self._named:
            return None
        spans: dict[str, list[Span]] = defaultdict(list)
        for label in ssp.by_route:
            rows = [row._replace(section=None) for row in self._rows(label) if row.track]
            for row, pieces, _ in _laid(label, rows, path, None, []):
                spans[str(row.track)] += ((piece.start, piece.end) for piece in pieces)
        return parts_by_track(path, spans)

    def _parts(self, track: str, path: Path) -> list[Span]:
        """Where the path runs on the track."""
        if self._route_parts is not None:
            return self._route_parts.get(track, [])
        return [(on.at, end) for leg in path.legs for on, end in leg.on_tracks if on.track == track]

    def _labels_around(self, first: Leg, last: Leg) -> list[tuple[Leg, str, bool]]:
        """Each leg off the path that has rows, and whether no route between has any."""
        network = self._network

        def own(leg: Leg) -> list[str]:
            return [label for label in labels_of(leg, network) if self._rows(label)]

        nearest = set(network.behind(first, own, REACH))
        around = [*network.behind(first, reach=REACH), *network.ahead(last)]
        return [(leg, label, leg in nearest) for leg in around for label in own(leg)]

    def _layers(
        self,
        label: str,
        path: Path,
        leg: Leg | None,
        takeovers: list[Position],
        rows: Sequence[SspRow] | None = None,
    ) -> Iterator[Layer]:
        """A category's row can only raise the speed, since it says nothing of other trains."""
        rows = self._rows(label) if rows is None else rows
        parts = cache(lambda track: self._parts(track, path))
        for row, own, further in _laid(label, rows, path, leg, takeovers):
            for pieces, certain in ((own, row.category is None), (further, False)):
                if pieces and row.track is not None:
                    pieces = [
                        p for e in pieces for ends in parts(row.track) for p in clip([e], *ends)
                    ]
                if pieces:
                    self._placed.add(row)
                    self._placed_lines.add(row.where)
                    yield Layer(label, pieces, certain, origin=row.cell)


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
    known = clip(in_force(layers, ()).profile, leg.start, leg.end)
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
