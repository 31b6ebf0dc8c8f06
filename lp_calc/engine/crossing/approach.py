"""An approach: one row of the crossing table, with its figures under their public names."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, Seconds, in_km
from lp_calc.engine.crossing.delays import StartDelay
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.slowest_train import SlowestTrain, slowest_train
from lp_calc.engine.profile.pieces import Profile, clip, joined
from lp_calc.texts import Message, msg


class DelayOfSignal(NamedTuple):
    """A signal's tn, under the keys of the JSON."""

    signal: str
    delay_s: int


@dataclass(frozen=True, eq=False)
class Approach:
    """A row of the crossing table: the runs that differ only outside the approach."""

    number: int  # of its row in the whole table
    runs: tuple[Run, ...]  # the one with the longest unsimplified length first
    governing: bool
    smallest_delay_s: int | None  # among all approaches from its strike-in point
    outermost: bool  # one of its trains has passed no longer approach's required point

    @property
    def run(self) -> Run:
        return self.runs[0]

    @property
    def crossing(self) -> str:
        return self.run.crossing.name

    @property
    def track(self) -> str | None:
        return self.run.crossing.track

    @property
    def direction(self) -> str:
        return self.run.direction

    @cached_property
    def route_chains(self) -> tuple[tuple[str, ...], ...]:
        return tuple(sorted({run.routes for run in self.runs}))

    @property
    def route_choices(self) -> tuple[tuple[str, ...], ...]:
        """For each signal in the order of travel, the routes that share this row."""
        depth = max(len(chain) for chain in self.route_chains)
        return tuple(
            tuple(sorted({chain[-back] for chain in self.route_chains if len(chain) >= back}))
            for back in range(depth, 0, -1)
        )

    @property
    def routes(self) -> tuple[str, ...]:
        return tuple(name for choices in self.route_choices for name in choices)

    @property
    def calling_on(self) -> bool:
        return self.run.calling_on is not None

    @property
    def calling_on_signal(self) -> str | None:
        return self.run.calling_on.name if self.run.calling_on else None

    @property
    def place(self) -> str | None:
        return self.run.crossing.place

    @property
    def time_terms(self) -> dict[str, dict[str, Exact]]:
        return {each.user: dict(each.terms) for each in self.run.time.by_user}

    @property
    def limited_by(self) -> str | None:
        """The buffer stop that cuts the approach short."""
        return self.run.track_end.buffer_stop.name if self.run.track_end else None

    @property
    def installed_km(self) -> Exact | None:
        return None if self.run.installed_km is None else in_km(self.run.installed_km)

    @property
    def signal_delays(self) -> tuple[DelayOfSignal, ...]:
        return tuple(DelayOfSignal(e.signal.name, e.delay) for e in self.run.signal_delays)

    @property
    def profile_further_out(self) -> Profile:
        """The part of `profile` from an installed strike-in point to the required one."""
        return clip(self.profile, self.run.start, self.run.strike_in)

    @property
    def approach_time_s(self) -> Seconds:
        return self.run.time.seconds

    @property
    def lp_m(self) -> int:
        return self.run.lp

    @property
    def strike_in_km(self) -> Exact:
        return in_km(self.run.path.chainage_at(self.run.strike_in))

    @property
    def strike_in_track(self) -> str | None:
        tracks = [on for profile in self.run.legs for on in profile.leg.tracks]
        passed = [*tracks[:1], *(on for on in tracks if on.at <= self.run.strike_in)]
        return passed[-1].track if passed else None

    @property
    def strike_in_note(self) -> Message | None:
        """Past a change of kilometrage, the point's kilometre may name a nearer place too."""
        path, point, edge = self.run.path, self.run.strike_in, self.run.crossing.edge
        change = next((each for each in path.kilometrage[1:] if point < each.at <= edge), None)
        if change is None:
            return None
        old = path.chainage_at(change.at, arriving=True)
        for switch in (each for leg in path.legs for each in leg.switches):
            if (switch.kind, switch.diverging, switch.start) == ("facing", True, change.at):
                return msg("remark.before-branch", switch=switch.name, old=old, new=change.chainage)
        return msg("remark.before-km-change", old=old, new=change.chainage)

    @property
    def unsimplified_lp_m(self) -> int | None:
        return self.run.unsimplified_lp

    @property
    def depends_on_ssp(self) -> bool:
        """Clause 1.7: without the simplified SSP a train could need more than Lp."""
        return self.unsimplified_lp_m is None or self.unsimplified_lp_m > self.lp_m

    @cached_property
    def delays_depend_on_ssp(self) -> bool:
        """Without the simplified SSP a tzv would be shorter, or a tn longer."""
        return any(run.delays_depend_on_ssp for run in self.runs)

    @property
    def actual_m(self) -> Length | None:
        return self.run.installed.length if self.run.installed else None

    @property
    def delay_s(self) -> int | None:
        return self.run.installed.delay if self.run.installed else None

    @property
    def delay_condition(self) -> Message | None:
        """What must be true of the design for this row's tzv to hold."""
        slowed = any(each.calling_on and each.calling_on.caps for each in self.run.profiles)
        return msg("remark.calling-on-delay") if slowed and self.run.installed else None

    @property
    def start_delays(self) -> tuple[StartDelay, ...]:
        return self.run.start_delays

    @cached_property
    def slowest_train(self) -> SlowestTrain | None:
        speed = self.run.crossing.slowest_speed
        return slowest_train(self.run, speed, self.smallest_delay_s or 0) if speed else None

    @property
    def longest_warning_s(self) -> int | None:
        return self.slowest_train.warning if self.slowest_train else None

    @cached_property
    def profile(self) -> Profile:
        """The approach's pieces, none of them across a change of kilometrage."""
        return tuple(
            piece.between(*stretch)
            for piece in joined(self.run.pieces)
            for stretch in self.run.path.unbroken(piece.start, piece.end)
        )
