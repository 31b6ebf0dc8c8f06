"""The points that a design has already: which are too near, and which it can do without."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Exact, Length, in_km
from lp_calc.core.notices import Where
from lp_calc.core.results import Extensible
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.points import Point, Train, is_far_enough, point_of, timers, trains
from lp_calc.engine.model.path import Location, StrikeIn

PointVerdict: TypeAlias = Literal["needed", "needless", "too_near"]


class StrikeInItem(NamedTuple):
    """A `strike_in` item, which is the same on every path that passes it."""

    where: Where
    point: Point


class _InstalledPoint(NamedTuple):
    where: Where
    crossing: str
    track: str | None
    km: Exact
    verdict: PointVerdict
    missing_m: Length  # for the approach that lacks most
    approaches: tuple[Approach, ...]  # those that pass it


class InstalledPoint(Extensible, _InstalledPoint):
    smallest_delay_s: int | None = None  # None if no train meets it first
    smallest_delay_after_s: int | None = None  # once all the needless points are gone


def review(approaches: Sequence[Approach]) -> list[InstalledPoint]:
    """A verdict for each `strike_in` item. The needless ones can all be taken out together."""
    passing: dict[StrikeInItem, dict[Approach, None]] = defaultdict(dict)
    locations: dict[StrikeInItem, Location] = {}
    missing: dict[StrikeInItem, Length] = {}  # of the items that a through train meets first
    for approach in approaches:
        for run in approach.runs:
            for met in run.points:
                passing[_item(met)][approach] = None
                locations[_item(met)] = run.location_of(met)
            if run.installed:
                first = _item(run.installed.strike_in)
                missing[first] = max(run.installed.missing_length, missing.get(first, 0))
    every_train = list(trains(run for approach in approaches for run in approach.runs))
    verdicts = _verdicts(sorted(passing), every_train, missing)
    kept = {item for item, verdict in verdicts.items() if verdict != "needless"}
    now = timers(every_train)
    after = timers(
        train._replace(points=tuple(each for each in train.points if _item(each) in kept))
        for train in every_train
    )
    return [
        InstalledPoint(
            where=item.where,
            crossing=item.point[0],
            track=locations[item].track,
            km=in_km(locations[item].chainage),
            verdict=verdicts[item],
            missing_m=missing.get(item, 0),
            approaches=tuple(passing[item]),
        ).having(
            smallest_delay_s=now.get(item.point),
            smallest_delay_after_s=after.get(item.point) if item in kept else None,
        )
        for item in sorted(passing)
    ]


def _verdicts(
    items: list[StrikeInItem], every_train: list[Train], missing: dict[StrikeInItem, Length]
) -> dict[StrikeInItem, PointVerdict]:
    serving = set(map(_serving, every_train))
    verdicts: dict[StrikeInItem, PointVerdict] = {}
    # Those that start no warning go first: without them, no delay changes.
    for item in sorted(items, key=missing.__contains__):
        if missing.get(item):
            verdicts[item] = "too_near"
        elif frozenset([item]) in serving:
            verdicts[item] = "needed"
        else:
            verdicts[item] = "needless"
            serving = {each - {item} for each in serving}
    return verdicts


def _serving(train: Train) -> frozenset[StrikeInItem]:
    """A through train needs any one point that is far enough out, a starting one its first."""
    if train.needs == "any":
        return frozenset(_item(each) for each in train.points if is_far_enough(each, train.run))
    return frozenset(map(_item, train.points[:1] if train.needs == "first" else ()))


def _item(met: StrikeIn) -> StrikeInItem:
    return StrikeInItem(met.where, point_of(met))
