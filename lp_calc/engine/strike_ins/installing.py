"""A design with other strike-in points than its own, to be calculated like any other."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import Crossing, Path, Spot, StrikeIn
from lp_calc.engine.model.station import Fixture, Station, Track


def with_points(design: Design, points: Sequence[tuple[Crossing, Spot]]) -> Design:
    if isinstance(design.layout, Path):
        return replace(design, layout=_on_path(design.layout, points))
    return replace(design, layout=_in_station(design.layout, points))


def _on_path(path: Path, points: Sequence[tuple[Crossing, Spot]]) -> Path:
    placed = [StrikeIn(crossing.name, spot.at, crossing.where) for crossing, spot in points]
    return Path(
        tuple(
            replace(leg, strike_ins=tuple(p for p in placed if leg.start <= p.at < leg.end))
            for leg in path.legs
        )
    )


def _in_station(station: Station, points: Sequence[tuple[Crossing, Spot]]) -> Station:
    added: dict[str, list[Fixture]] = defaultdict(list)
    for crossing, (name, at, sense) in points:
        point = StrikeIn(crossing.name, at, crossing.where, name)
        added[name].append(Fixture("strike_in", crossing.name, at, sense, point))

    def refitted(tracks: Mapping[str, Track]) -> Iterator[tuple[str, Track]]:
        for name, track in tracks.items():
            others = (each for each in track.fixtures if each.kind != "strike_in")
            fixtures = sorted([*others, *added[name]], key=lambda each: each.order)
            yield name, replace(track, fixtures=tuple(fixtures))

    tracks, train_tracks = dict(refitted(station.tracks)), dict(refitted(station.train_tracks))
    return replace(station, tracks=tracks, train_tracks=train_tracks)
