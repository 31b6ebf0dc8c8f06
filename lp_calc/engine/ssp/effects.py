"""Whether the installed points and timers still give tL to trains that run at a faster SSP."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple, TypeAlias, get_args

from lp_calc.core.exact import Seconds
from lp_calc.core.notices import Where
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.settings import PointSetting, Settings
from lp_calc.engine.crossing.shortfalls import shortfalls
from lp_calc.engine.profile.pieces import Profile, running_time
from lp_calc.engine.ssp.differences import at_ssp_speeds, by_origin
from lp_calc.engine.ssp.overlap import InForce

# What must change, from the least to the most: only timers that are set by route, the fixed timers
# too, or a point's place.
Cure: TypeAlias = Literal["by-route", "timers", "move"]
CURES: tuple[Cure, ...] = get_args(Cure)


class LostWarning(NamedTuple):
    """A train that gets less than tL, because of the rows or telegrams at `origins`."""

    crossing: str
    origins: frozenset[Where | None]
    seconds: Seconds
    cure: Cure


def lost_warnings(
    settings: Settings, in_force: Callable[[Run], Sequence[InForce]]
) -> Iterator[LostWarning]:
    @cache
    def fastest(run: Run) -> tuple[Profile, frozenset[Where | None]]:
        """Of the trains that the run stands for. Any one's rows may be to blame."""
        profiles = [at_ssp_speeds(run, each.profile) for each in in_force(run)]
        origins = frozenset(
            origin
            for each in in_force(run)
            for difference, origin in by_origin(run.pieces, each)
            if difference.kind == "faster"
        )
        return min(profiles, key=lambda p: running_time(p, run.start, run.crossing.edge)), origins

    for setting, timing, missing, fixed in shortfalls(settings, lambda run: fastest(run)[0]):
        cure: Cure = "timers" if fixed else "by-route"
        if isinstance(setting, PointSetting):
            if setting.proposed:
                continue
            if fixed > (setting.delay_s or 0):  # a timer can give back no more than its own value
                cure = "move"
        assert timing.run
        yield LostWarning(settings.crossing, fastest(timing.run)[1], fixed or missing, cure)
