"""What a train meets from a spot, up to the next main signal or the station's edge."""

from collections.abc import Iterator
from typing import NamedTuple

from lp_calc.core.exact import Length, apart
from lp_calc.engine.model.path import Signal
from lp_calc.engine.model.station import Fixture, Link, Spot, Station, Track


class Straight(NamedTuple):
    """Straight on along one track, from where the walk came onto it."""

    track: Track
    start: Spot
    end: Spot
    distance: Length  # from the walk's beginning to `start`
    ahead: Signal | None  # the signal for this train that ends it
    edge: Signal | None  # or the opposite entry signal that does
    passed: tuple[Fixture, ...]

    @property
    def reach(self) -> Length:
        return self.distance + apart(self.start.at, self.end.at)

    @property
    def ends_open(self) -> bool:
        """Whether the file stops here, and the rails go on."""
        stopped = self.ahead or self.edge or self.end.sense in self.track.joined
        return not (stopped or any(is_stop(each, self.end) for each in self.passed))


def is_stop(fixture: Fixture, spot: Spot) -> bool:
    return fixture.kind == "buffer_stop" and fixture.at == spot.at


def walk(station: Station, spot: Spot, *, leaving: bool = False) -> list[Straight]:
    """A train that is `leaving` the spot has passed the signals there.

    Each link is followed once, so a ladder costs its length and not its number of ways.
    """
    straights: list[Straight] = []
    followed: set[Link] = set()
    pending: list[tuple[Spot, Length, Link | None]] = [(spot, 0, None)]
    for start, distance, arrival in pending:
        straight = _straight(
            station.train_tracks[start.track], start, distance, leaving and not arrival
        )
        straights.append(straight)
        for link in _links(straight, arrival):
            if link not in followed:
                followed.add(link)
                pending.append((link.target, distance + apart(start.at, link.source.at), link))
    return straights


def _straight(track: Track, start: Spot, distance: Length, leaving: bool) -> Straight:
    passed: list[Fixture] = []
    end, ahead, edge = track.end_towards(start.sense), None, None
    for index in track.fixtures_ahead(start.at, start.sense):
        fixture = track.fixtures[index]
        signal = fixture.detail
        if (ahead or edge) and fixture.at != end:
            break
        if not isinstance(signal, Signal):
            passed.append(fixture)
        elif leaving and fixture.at == start.at:
            continue
        elif fixture.sense == start.sense:
            end, ahead = fixture.at, signal
        elif signal.kind == "entry":
            end, edge = fixture.at, signal
        else:
            passed.append(fixture)
    # Of two signals back to back, a train passes the opposite one first.
    ahead = None if edge else ahead
    return Straight(track, start, start._replace(at=end), distance, ahead, edge, tuple(passed))


def _links(straight: Straight, arrival: Link | None) -> Iterator[Link]:
    """A slip's two curves are no way from one end of its diagonal to the other."""
    just_passed = arrival and arrival.passage and arrival.passage.name
    for link in straight.track.links_from(straight.start.at, straight.start.sense):
        past_end = (link.source.at - straight.end.at) * straight.end.sense
        if past_end > 0 or (past_end == 0 and (straight.ahead or straight.edge)):
            return
        if not (
            link.passage and link.passage.name == just_passed and link.source == straight.start
        ):
            yield link
