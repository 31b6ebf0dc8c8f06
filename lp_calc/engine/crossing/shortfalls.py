"""Whether the settings still give tL to trains that run faster than they were calculated for."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lp_calc.core.exact import Seconds
from lp_calc.engine.crossing.delays import time_from_signal
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.timings import Timing
from lp_calc.engine.profile.pieces import Profile, running_time


class LateWarning(NamedTuple):
    setting: PointSetting | SignalSetting
    timing: Timing
    missing_s: Seconds  # with the value for its route
    fixed_missing_s: Seconds  # with the fixed value, which may be enough


def shortfalls(
    settings: Settings, speeds: Callable[[Run], Profile | None]
) -> Iterator[LateWarning]:
    """`speeds` gives a run's faster speeds from its start to the road, or None for no change."""
    every: list[PointSetting | SignalSetting] = [*settings.points, *settings.proposed]
    for setting in [*every, *settings.signals]:
        for route in setting.by_route:
            for timing in route.timings:
                if timing.run and (faster := speeds(timing.run)) and setting.timing:
                    lacking = timing.approach_time - _time(timing, timing.run, faster)
                    if (missing := lacking - _gain(route.timing)) > 0:
                        fixed = max(lacking - _gain(setting.timing), 0)
                        yield LateWarning(setting, timing, missing, fixed)


def _time(timing: Timing, run: Run, speeds: Profile) -> Seconds:
    if timing.kind == "tn":
        return time_from_signal(timing.start, speeds, run.crossing)[0]
    return running_time(speeds, timing.start, run.crossing.edge)


def _gain(governing: Timing) -> int:
    """A tn adds to the warning, and a timer or start delay takes from it."""
    return governing.strictness[1]
