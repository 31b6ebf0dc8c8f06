"""Which of the sites that could serve a crossing are needed, so that every train passes one."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from lp_calc.crossing.outermost import Arrival, Site, all_have_passed, sites_at
from lp_calc.crossing.run import Run
from lp_calc.strike_ins.siting import Option, Siting


def choose(runs: Iterable[Run], siting: Siting) -> list[Option]:
    """One option for each site that is needed by the runs, which all lead to one crossing."""
    arrivals = dict.fromkeys(map(Arrival.at_required_point, runs))
    by_required: dict[Site, list[Arrival]] = defaultdict(list)
    for arrival in arrivals:
        by_required[sites_at(*arrival)[-1]].append(arrival)
    options: dict[Site, list[Option]] = defaultdict(list)
    for sharing in by_required.values():
        for option in siting.options(sharing):
            options[option.site].append(option)
    kept = _first_on_some_way(options, siting)
    # A point that has moved out to a detector can leave another between it and its own Lp.
    for site in sorted(kept):
        others = kept - {site}
        if all(all_have_passed(a, siting.crossing, others, siting.legs_before) for a in arrivals):
            kept = others
    return [_least_moved(options[site]) for site in sorted(kept)]


def _first_on_some_way(options: dict[Site, list[Option]], siting: Siting) -> set[Site]:
    """A site is kept if one of the trains that it is for has passed no kept site before it."""
    verdicts: dict[Site, bool] = {}

    def is_kept(site: Site) -> bool:
        if site not in verdicts:
            verdicts[site] = False  # while it is being decided, it covers no train, its own neither
            verdicts[site] = not all(
                all_have_passed(arrival, siting.crossing, options, siting.legs_before, is_kept)
                for arrival in dict.fromkeys(option.arrival for option in options[site])
            )
        return verdicts[site]

    return set(filter(is_kept, options))


def _least_moved(options: Collection[Option]) -> Option:
    """A switch holds a point only if no approach requires it exactly where it is."""
    return min(options, key=lambda option: option.switch is not None)
