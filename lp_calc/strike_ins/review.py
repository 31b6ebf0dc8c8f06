"""The points that a design has already: which are too near, and which it can do without."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Exact, Length, in_km
from lp_calc.core.notices import Where
from lp_calc.crossing.approach import Approach
from lp_calc.crossing.run import Run, active_strike_ins, needed_length
from lp_calc.model.path import StrikeIn

Verdict: TypeAlias = Literal["needed", "needless", "too_near"]


class Item(NamedTuple):
    """A `strike_in` item, which is the same on every path that passes it."""

    where: Where
    crossing: str
    track: str | None
    km: Exact


class InstalledPoint(NamedTuple):
    where: Where
    crossing: str
    track: str | None
    km: Exact
    verdict: Verdict
    missing_m: Length  # for the approach that lacks most
    approaches: tuple[Approach, ...]  # those that pass it


def review(approaches: Sequence[Approach]) -> list[InstalledPoint]:
    """The needless points can all be taken out together."""
    passing: dict[Item, dict[Approach, None]] = defaultdict(dict)
    missing: dict[Item, Length] = {}  # of the points that some train meets first
    far_enough: list[set[Item]] = []  # for each run
    for approach in approaches:
        for run in approach.runs:
            needed = needed_length(run.path, run.crossing.edge, run.lp)
            met = list(active_strike_ins(run.path, run.crossing, run.strike_in))
            far_enough.append({_item(p, run) for p in met if run.crossing.edge - p.at >= needed})
            for point in met:
                passing[_item(point, run)][approach] = None
            if run.installed:
                first = _item(run.installed.strike_in, run)
                missing[first] = max(run.installed.missing_length, missing.get(first, 0))
    verdicts: dict[Item, Verdict] = {}
    # Those that start no warning go first: without them, no delay changes.
    for item in sorted(passing, key=lambda each: (each in missing, each.where)):
        if missing.get(item):
            verdicts[item] = "too_near"
        elif {item} in far_enough:
            verdicts[item] = "needed"
        else:
            verdicts[item] = "needless"
            far_enough = [each - {item} for each in far_enough]
    return [
        InstalledPoint(*item, verdicts[item], missing.get(item, 0), tuple(passing[item]))
        for item in sorted(passing)
    ]


def _item(point: StrikeIn, run: Run) -> Item:
    return Item(point.where, point.crossing, point.track, in_km(run.path.km_at(point.at)))
