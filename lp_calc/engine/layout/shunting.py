"""The layout as train routes see it: without the tracks that serve shunting only."""

from collections.abc import Mapping
from dataclasses import replace

from lp_calc.core.names import end_name
from lp_calc.engine.model.station import Fixture, Track


def train_tracks(tracks: Mapping[str, Track]) -> Mapping[str, Track]:
    """A crossover goes with the track that it leads to. Any other track ends there."""
    kept = dict(tracks)
    while gone := {name for name, track in kept.items() if not _serves_trains(track)}:
        kept = {name: _without(track, gone) for name, track in kept.items() if name not in gone}
    return kept


def _serves_trains(track: Track) -> bool:
    return track.train_routes and not (track.is_crossover and track.free_ends)


def _without(track: Track, gone: set[str]) -> Track:
    links = {
        sense: tuple(link for link in each if link.target.track not in gone)
        for sense, each in track.links.items()
    }
    if links == track.links:
        return track
    joined, fixtures = dict(track.joined), list(track.fixtures)
    for sense, switch in track.joined.items():
        at = track.end_towards(sense)
        onward = (
            link.passage and link.passage.name for link in links[sense] if link.source.at == at
        )
        if switch not in onward:
            # No train comes from there, so the end limits an approach as a buffer stop does.
            del joined[sense]
            fixtures.append(Fixture("buffer_stop", end_name(track.name, sense), at, None))
    ordered = tuple(sorted(fixtures, key=lambda fixture: fixture.order))
    return replace(track, links=links, joined=joined, fixtures=ordered)
