"""Which required points a train has passed on its way, and so which approaches are outermost.

1 ──a────────────┬──b───╂──   Every train at b has passed a or c. If both belong to longer
B ─────c─────────┘            approaches, b's is not outermost; a's and c's are.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeAlias

from lp_calc.core.exact import Length, Position
from lp_calc.engine.crossing.run import Run, last_pass, positions_of
from lp_calc.engine.crossing.starts import last_unsignalled
from lp_calc.engine.model.path import Leg, Path, Spot

FURTHEST_STRIKE_IN = 20_000  # metres from its crossing

# Every leg by which a train can reach this one, each ending where this one starts.
LegsBefore: TypeAlias = Callable[[Leg], Sequence[Leg]]


def legs_before_on(path: Path) -> LegsBefore:
    before = {leg: (previous,) for previous, leg in pairwise(path.legs)}
    return lambda leg: before.get(leg, ())


def spots_at(leg: Leg, at: Position) -> list[Spot]:
    """More than one where the leg changes track."""
    return [
        Spot(each.track, each.axis + each.sense * (at - each.at), each.sense)
        for each, end in leg.on_tracks
        if each.at <= at <= end
    ]


class Arrival(NamedTuple):
    """All the trains that reach the position `at` of `leg`, wherever they have come from."""

    leg: Leg
    at: Position

    @staticmethod
    def on(path: Path, at: Position) -> "Arrival":
        return Arrival(next(leg for leg in path.legs if at < leg.end), at)

    @staticmethod
    def at_required_point(run: Run) -> "Arrival":
        """Rounding alone can put the point past the track's end, where nothing can stand."""
        return Arrival.on(run.path, max(run.strike_in, run.path.start))


def all_have_passed(
    arrival: Arrival,
    crossing: str,
    spots: Collection[Spot],
    legs_before: LegsBefore,
    counts: Callable[[Spot], bool] = bool,
    *,
    within: Length = FURTHEST_STRIKE_IN,
    with_starts: bool = True,
) -> bool:
    """Whether each of the trains has passed a spot that `counts`, and not the road since.

    Only the last `within` metres are searched. `with_starts` adds the trains that start further
    back with no signal.
    """
    pending, seen = [arrival.leg], set()
    while pending:
        leg = pending.pop()
        road = last_pass([leg], crossing, arrival.at)
        earliest = max(road, arrival.at - within)
        if with_starts:
            earliest = max(earliest, last_unsignalled([leg], arrival.at))
        passed = (s for s in spots for at in positions_of(s, leg) if earliest <= at <= arrival.at)
        if any(map(counts, passed)):
            continue
        if not (spots and earliest < leg.start and leg.signal and legs_before(leg)):
            return False
        if leg.signal.name not in seen:
            seen.add(leg.signal.name)
            pending += legs_before(leg)
    return True


def outermost(rows: Iterable[Sequence[Run]], legs_before: LegsBefore) -> set[Run]:
    """The runs of the rows with a train that has passed no longer approach's required point.

    Only the points of outermost rows count, so that those alone leave no train without warning.
    """
    found: set[Run] = set()
    points: dict[str, set[Spot]] = defaultdict(set)
    longest_first = sorted(rows, key=lambda row: -row[0].lp)
    for _, equally_long in groupby(longest_first, key=lambda row: row[0].lp):
        added = []
        for row in equally_long:
            name, arrivals = row[0].crossing.name, set(map(Arrival.at_required_point, row))
            if not all(
                all_have_passed(each, name, points[name], legs_before, with_starts=False)
                for each in arrivals
            ):
                found.update(row)
                added += [(name, spot) for each in arrivals for spot in spots_at(*each)]
        for name, spot in added:
            points[name].add(spot)
    return found
