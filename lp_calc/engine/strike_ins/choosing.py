"""Which of the spots that could serve a crossing are needed, so that every train passes one."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from lp_calc.engine.crossing.outermost import Arrival, all_have_passed, spots_at
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.path import Spot
from lp_calc.engine.strike_ins.siting import Option, Siting


def choose(runs: Iterable[Run], siting: Siting) -> list[Option]:
    """One option for each spot that is needed by the runs, which all lead to one crossing."""
    arrivals = dict.fromkeys(map(Arrival.at_required_point, runs))
    by_required: dict[Spot, list[Arrival]] = defaultdict(list)
    for arrival in arrivals:
        by_required[spots_at(*arrival)[-1]].append(arrival)
    options: dict[Spot, list[Option]] = defaultdict(list)
    for sharing in by_required.values():
        for option in siting.options(sharing):
            options[option.spot].append(option)
    kept = _first_on_some_way(options, siting)
    # A point that has moved out to a detector can leave another between it and its own Lp.
    for spot in sorted(kept):
        others = kept - {spot}
        if all(all_have_passed(a, siting.crossing, others, siting.legs_before) for a in arrivals):
            kept = others
    return [_least_moved(options[spot]) for spot in sorted(kept)]


def _first_on_some_way(options: dict[Spot, list[Option]], siting: Siting) -> set[Spot]:
    """A spot is kept if one of the trains that it is for has passed no kept spot before it."""
    verdicts: dict[Spot, bool] = {}

    def is_kept(spot: Spot) -> bool:
        if spot not in verdicts:
            verdicts[spot] = False  # while it is being decided, it covers no train, its own neither
            verdicts[spot] = not all(
                all_have_passed(arrival, siting.crossing, options, siting.legs_before, is_kept)
                for arrival in dict.fromkeys(option.arrival for option in options[spot])
            )
        return verdicts[spot]

    return set(filter(is_kept, options))


def _least_moved(options: Collection[Option]) -> Option:
    """A switch holds a point only if no approach requires it exactly where it is."""
    return min(options, key=lambda option: option.switch is not None)
