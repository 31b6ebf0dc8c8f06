"""Every check of a station's layout."""

from collections.abc import Iterator

from lp_calc.core.notices import Notice
from lp_calc.engine.model.path import Crossing
from lp_calc.engine.model.station import Station
from lp_calc.engine.plausibility import names, signals
from lp_calc.engine.plausibility.tracks import overlapping_roads, speed_gaps
from lp_calc.engine.plausibility.walks import walk


def oddities(station: Station) -> Iterator[Notice]:
    walks = {
        signal: walk(station, spot, leaving=True)
        for spot, signal in station.signals.values()
        if spot.track in station.train_tracks
    }
    out = signals.ways_out(walks)
    yield from signals.missing_exits(station, walks, out)
    yield from signals.missing_entries(station, walks, out)
    yield from signals.unguarded_exits(station, walks)
    yield from signals.exits_in_a_row(out, station)
    yield from names.wrong_tracks(station)
    yield from names.wrong_ways(walks)
    for track in station.train_tracks.values():
        yield from speed_gaps(track)
        details = (each.detail for each in track.fixtures)
        yield from overlapping_roads(each for each in details if isinstance(each, Crossing))
