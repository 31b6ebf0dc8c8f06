"""The places from which a train reaches the road with no point or signal to give it tL."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from lp_calc.core.exact import Exact, Position, in_km
from lp_calc.core.intervals import united
from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.points import is_far_enough
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import DIRECTIONS, Path, Spot


@dataclass(frozen=True)
class UnprotectedStart:
    """A stretch of a station track, with its ends in the order of travel."""

    track: str | None
    direction: str
    from_km: Exact
    to_km: Exact
    ends: tuple[Spot, Spot] = field(repr=False)


def unprotected_starts(design: Design, runs: Iterable[Run]) -> tuple[UnprotectedStart, ...]:
    """For the runs to one crossing, with all its points."""
    found: dict[tuple[str, int], set[tuple[Position, Position]]] = defaultdict(set)
    for run in (each for each in runs if each.unsignalled):
        for first, last in _unserved(run):
            found[first.track, first.sense].add((first.sense * first.at, last.sense * last.at))
    return tuple(
        _located(design, Spot(track, sense * start, sense), Spot(track, sense * end, sense))
        for track, sense in sorted(found, key=lambda key: (-key[1], natural_order(key[0])))
        for start, end in united(found[track, sense])
    )


def _unserved(run: Run) -> Iterator[tuple[Spot, Spot]]:
    """Past the last point that is far enough out. The lack of any has a finding of its own."""
    served = [each.at for each in run.points if is_far_enough(each, run) and not run.track_end]
    last = max(served, default=run.strike_in if run.needs_point else run.path.start)
    for start, end in run.unsignalled:
        for on, leaves in (each for leg in run.path.legs for each in leg.on_tracks):
            ends = max(start, last, on.at), min(end, leaves)
            if ends[0] < ends[1]:
                near, far = (
                    Spot(on.track, on.axis + on.sense * (at - on.at), on.sense) for at in ends
                )
                yield near, far


def _located(design: Design, first: Spot, last: Spot) -> UnprotectedStart:
    layout = design.layout
    if isinstance(layout, Path):
        kms, direction = layout.chainage_range(first.at, last.at), layout.locate(first).direction
    else:
        track, direction = layout.tracks[first.track], DIRECTIONS[first.sense]
        kms = track.chainage_at(first.at, first.sense), track.chainage_at(last.at, -last.sense)
    return UnprotectedStart(
        first.track or None, direction, in_km(kms[0]), in_km(kms[1]), (first, last)
    )
