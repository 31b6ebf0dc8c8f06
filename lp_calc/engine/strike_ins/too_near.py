"""One finding for each point that is too near, with the place that would serve all its trains."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import floor

from lp_calc.core.exact import KMH_PER_MS, up_to_hundredths
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.delays import Installed
from lp_calc.engine.crossing.findings import approach_label
from lp_calc.engine.crossing.points import Point, point_of
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.path import Location
from lp_calc.texts import Message, msg


def too_near(
    approaches: Sequence[Approach], places_for: Callable[[list[Run]], list[Location]]
) -> Iterator[Notice]:
    served: dict[Point, list[tuple[Installed, Run, Approach]]] = defaultdict(list)
    for approach in approaches:
        for run in approach.runs:
            if run.installed and run.needs_point:
                served[point_of(run.installed.strike_in)].append((run.installed, run, approach))
    for trains in served.values():
        worst, run, approach = max(trains, key=lambda each: each[0].missing_length)
        if worst.missing_length:
            # One speed all the way: a lower line speed can lift a throat's restriction to itself.
            shortest = floor(min(each.length for each, _, _ in trains))
            yield notice(
                "finding.strike-in-too-near",
                worst.strike_in.where,
                crossing=approach.crossing,
                approach=approach_label(approach),
                metres=worst.missing_length,
                seconds=up_to_hundredths(max(each.missing_time for each, _, _ in trains)),
                cure=_cure(places_for([each for _, each, _ in trains])),
                speed=floor(KMH_PER_MS * shortest / run.time.seconds),
            )


def _cure(places: list[Location]) -> Message:
    """Past a switch where its trains' ways meet, it becomes one point on each."""
    labels = [
        msg("label.km-on-track", km=each.chainage, track=each.track)
        if each.track
        else msg("label.at-km", km=each.chainage)
        for each in places
    ]
    if len(labels) == 1:
        return msg("cure.move-point", place=labels[0])
    return msg("cure.replace-point", places=labels)
