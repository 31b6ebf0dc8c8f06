"""Where a required point can be built: on a detector that is there, or clear of the switches.

1 ───D1──────┬───r───╂──   With D1 within reach of the required point r, the point moves out
3 ───────f───┘             over the merge: to D1 on track 1, and to the fouling point f on 3.
"""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, NamedTuple

from lp_calc.core.exact import Length, Position
from lp_calc.engine.crossing.outermost import Arrival, LegsBefore, spots_at
from lp_calc.engine.crossing.run import last_pass
from lp_calc.engine.crossing.starts import last_unsignalled
from lp_calc.engine.model.path import Landmark, Leg, OnTrack, Spot, Switch

if TYPE_CHECKING:  # a route file needs no station
    from lp_calc.engine.model.station import Track


class Option(NamedTuple):
    """A spot that would serve the trains of `arrival`, and what holds it so far out."""

    spot: Spot
    arrival: Arrival
    detector: str | None
    switch: str | None


@dataclass(frozen=True)
class Trail:
    """One way by which trains come to a required point, as far back as a point could move."""

    legs: tuple[Leg, ...]
    required: Position
    detector: Landmark | None

    @cached_property
    def switches(self) -> list[Switch]:
        return [each for leg in self.legs for each in leg.switches if each.start < self.required]

    def merge_with(self, other: "Trail") -> Switch | None:
        """The switch from which the two run together to the required point."""
        taken = {(each.name, each.diverging) for each in other.switches}
        apart = (each for each in self.switches if (each.name, not each.diverging) in taken)
        return max(apart, key=lambda each: each.start, default=None)


class Siting:
    """For one crossing. A route file has no `tracks`."""

    def __init__(
        self, crossing: str, reach: Length, legs_before: LegsBefore, tracks: Mapping[str, "Track"]
    ) -> None:
        self.crossing = crossing
        self.legs_before = legs_before
        self.reach = reach
        self._tracks = tracks
        self._bodies = cache(self._bodies_along)

    def options(self, arrivals: Collection[Arrival]) -> Iterator[Option]:
        """One for each way by which trains come. The arrivals share their required point."""
        trails = [trail for leg, at in arrivals for trail in self._trails((leg,), at)]
        detected = [trail for trail in trails if trail.detector]
        for trail in trails:
            if trail.detector:
                yield self._option(trail, trail.detector.at, None)
            else:
                merges = [trail.merge_with(other) for other in detected]
                yield self._option(trail, *self._clear(trail, [*filter(None, merges)]))

    def _trails(self, legs: tuple[Leg, ...], required: Position) -> Iterator[Trail]:
        first = legs[0]
        passed = last_pass(legs, self.crossing, required)
        furthest = max(required - self.reach, passed, last_unsignalled(legs, required))
        near = [
            each
            for each in first.landmarks
            if each.kind == "detector" and furthest <= each.at <= required
        ]
        detector = max(near, key=lambda each: each.at, default=None)
        goes_on = furthest < first.start or any(s.start < first.start for s in first.switches)
        if detector is None and goes_on and self.legs_before(first):
            for leg in self.legs_before(first):
                yield from self._trails((leg, *legs), required)
        else:
            yield Trail(legs, required, detector)

    def _clear(self, trail: Trail, merges: list[Switch]) -> tuple[Position, str | None]:
        """The first position behind the merges that is in no switch, and the last switch left."""
        at, held = min(((each.start, each.name) for each in merges), default=(trail.required, None))
        bodies = [(each.start, each.end, each.name) for each in trail.switches]
        for leg in trail.legs if self._tracks else ():
            bodies += [body for each in leg.on_tracks for body in self._bodies(*each)]
        for start, end, name in sorted(bodies, reverse=True):
            if start < at < end:
                at, held = start, name
        return max(at, trail.legs[0].start), held

    def _bodies_along(self, on: OnTrack, leaves: Position) -> list[tuple[Position, Position, str]]:
        """A train can run into a switch's length, and turn off before it reaches the joint."""
        bodies, every = [], self._tracks[on.track].bodies
        low, high = sorted((on.axis, on.axis + on.sense * (leaves - on.at)))
        first = bisect_left(every, (low - self._tracks[on.track].longest_body,))
        for *ends, name in every[first : bisect_left(every, (high,))]:
            start, end = sorted(on.at + on.sense * (each - on.axis) for each in ends)
            if on.at < end and start < leaves:
                bodies.append((start, min(end, leaves), name))
        return bodies

    def _option(self, trail: Trail, at: Position, switch: str | None) -> Option:
        leg = next(leg for leg in trail.legs if at < leg.end)
        here = (m.name for m in leg.landmarks if m.kind == "detector" and m.at == at)
        spot = min(spots_at(leg, at), key=self._is_branch_end)
        return Option(spot, Arrival(leg, at), next(here, None), switch)

    def _is_branch_end(self, spot: Spot) -> bool:
        """A point at a joint belongs on the switch's own track, where every train passes it."""
        track = self._tracks.get(spot.track)
        return track is not None and any(
            switch and spot.at == track.end_towards(sense) for sense, switch in track.joined.items()
        )
