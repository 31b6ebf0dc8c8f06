"""What each train asks of one setting. A setting is the worst case among its timings."""

from collections.abc import Iterator
from math import ceil
from typing import Literal, NamedTuple

from lp_calc.core.exact import Position, Seconds
from lp_calc.engine.crossing.points import delay_from, first_points
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.starts import StandingTrain
from lp_calc.engine.model.path import Leg, Signal, StrikeIn


class Timing(NamedTuple):
    """The longest timer or start delay, or the shortest tn, that gives one train tL."""

    kind: Literal["timer", "start_delay", "tn", "beyond_road"]
    seconds: int
    approach_time: Seconds
    run: Run | None  # None beyond the road, where no running time counts
    start: Position  # of the point or the signal
    signal: str | None = None
    point: StrikeIn | None = None
    legs: tuple[Leg, ...] = ()  # the routes from there to the road

    @property
    def routes(self) -> tuple[str, ...]:
        return tuple([leg.name for leg in self.legs])

    @property
    def calling_on(self) -> Signal | None:
        """A calling-on signal further back is no part of these routes, though it sets a speed."""
        signal = self.run.calling_on if self.run else None
        return signal if signal and any(leg.signal is signal for leg in self.legs) else None

    @property
    def strictness(self) -> tuple[bool, int]:
        """The strictest of a setting's timings governs. A tn does a start delay's work too."""
        is_tn = self.kind in ("tn", "beyond_road")
        return is_tn, self.seconds if is_tn else -self.seconds


def timings_of(run: Run) -> Iterator[Timing]:
    time, routes = run.time.seconds, [each.leg for each in run.legs if each.leg.is_route]

    def onward(at: Position) -> tuple[Leg, ...]:
        return tuple([leg for leg in routes if at < leg.end])

    for point in first_points(run):
        at = point.at
        yield Timing("timer", delay_from(point, run), time, run, at, None, point, onward(at))
    for signal, at, delay in run.start_delays:
        yield Timing("start_delay", delay, time, run, at, signal, None, onward(at))
    for each in run.signal_delays:
        at = each.signal.at
        yield Timing("tn", each.delay, time, run, at, each.signal.name, None, onward(at))


def timing_beyond_road(train: StandingTrain) -> Timing:
    """tn is all of tL, since the train may stand at the road's edge."""
    time, signal = train.approach_time, train.signal
    return Timing("beyond_road", ceil(time), time, None, signal.at, signal.name)
