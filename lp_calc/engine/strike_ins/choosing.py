"""Which of the spots that could serve a crossing are needed, so that every train passes one."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from functools import partial
from itertools import chain

from lp_calc.engine.crossing.outermost import Arrival, all_have_passed, spots_at
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.path import Spot
from lp_calc.engine.strike_ins.siting import Option, Siting

DETECTOR_REACH = 300  # metres
# Metres by which a way round, or a run of switches, can put a point further back than its Lp.
# One beyond that is not looked for, which at worst keeps a needless point.
_LEEWAY = 500


def choose(runs: Iterable[Run], siting: Siting) -> list[Option]:
    """One option for each spot that is needed by the runs, which all lead to one crossing."""
    needing = [run for run in runs if run.needs_point]
    arrivals = dict.fromkeys(map(Arrival.at_required_point, needing))
    by_required: dict[Spot, list[Arrival]] = defaultdict(list)
    for arrival in arrivals:
        by_required[spots_at(*arrival)[-1]].append(arrival)
    options: dict[Spot, list[Option]] = defaultdict(list)
    required_of: dict[Spot, list[Arrival]] = {}
    for sharing in by_required.values():
        for option in siting.options(sharing):
            options[option.spot].append(option)
            required_of[option.spot] = sharing
    lengths = [run.lp for run in needing] or [0]
    have_passed = partial(
        all_have_passed,
        crossing=siting.crossing,
        legs_before=siting.legs_before,
        within=max(lengths) - min(lengths) + siting.reach + _LEEWAY,
    )
    kept = _first_on_some_way(options, have_passed)
    # A point that has moved out to a detector can leave another between it and its own Lp.
    for spot in sorted(kept):
        others = kept - {spot}
        own = required_of[spot]  # the likeliest to need it
        if all(have_passed(each, spots=others) for each in chain(own, arrivals)):
            kept = others
    return [_least_moved(options[spot]) for spot in sorted(kept)]


def _first_on_some_way(
    options: dict[Spot, list[Option]], have_passed: Callable[..., bool]
) -> set[Spot]:
    """A spot is kept if one of the trains that it is for has passed no kept spot before it."""
    verdicts: dict[Spot, bool] = {}

    def is_kept(spot: Spot) -> bool:
        if spot not in verdicts:
            verdicts[spot] = False  # while it is being decided, it covers no train, its own neither
            verdicts[spot] = not all(
                have_passed(arrival, spots=options, counts=is_kept)
                for arrival in dict.fromkeys(option.arrival for option in options[spot])
            )
        return verdicts[spot]

    return set(filter(is_kept, options))


def _least_moved(options: Collection[Option]) -> Option:
    """A switch holds a point only if no approach requires it exactly where it is."""
    return min(options, key=lambda option: option.switch is not None)
