"""How long the slowest train keeps the road closed. It is none of the standard's times."""

from math import ceil
from typing import NamedTuple

from lp_calc.core.exact import KMH_PER_MS, Length, Seconds, Speed, ratio
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.profile.pieces import Piece, Profile, capped, clip, running_time
from lp_calc.texts import msg


class SlowestTrain(NamedTuple):
    pieces: Profile  # its speeds, from the run's trigger to the near edge
    time: Seconds  # over those pieces
    delay: int  # the smallest tzv, by which the warning starts later
    length: Length
    edge_speed: Speed
    clearing: Seconds  # from its front at the near edge to its rear past the far one

    @property
    def warning(self) -> int:
        return ceil(self.time - self.delay + self.clearing)


def slowest_train(run: Run, speed: Speed, smallest_delay: int) -> SlowestTrain:
    """The train runs at the lower of `speed` and the profile, and neither stops nor brakes."""
    crossing, length = run.crossing, run.crossing.train_length or 0
    slowed = capped(run.pieces, Piece(run.start, crossing.edge, speed, "", msg("cause.slowest")))
    edge_speed = slowed[-1].speed
    return SlowestTrain(
        pieces=clip(slowed, run.trigger, crossing.edge),
        time=running_time(slowed, run.trigger, crossing.edge),
        delay=smallest_delay,
        length=length,
        edge_speed=edge_speed,
        clearing=ratio(KMH_PER_MS * (crossing.width + length), edge_speed),
    )
