"""Applies the clauses to each leg of a path, and keeps the record of how."""

from dataclasses import dataclass
from functools import cache, reduce

from lp_calc.core.exact import Speed
from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, Log, Where, first_few
from lp_calc.engine.model.path import Leg, Path, Signal
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.profile.allowed import allowed_speeds
from lp_calc.engine.profile.calling_on import CallingOn, at_block_signal, calling_on
from lp_calc.engine.profile.pieces import Piece, Profile, capped, clip
from lp_calc.engine.profile.restrictions import (
    Candidate,
    RestrictionChoice,
    bad_pin,
    choose,
    thresholds,
)
from lp_calc.engine.profile.throat import (
    Throat,
    adjacent_switches,
    find_throat,
    is_block,
    joins_two_stations,
)
from lp_calc.texts import Message, msg


@dataclass(frozen=True, eq=False)
class LegProfile:
    """A leg's speeds, with the record of how they were chosen."""

    leg: Leg
    allowed: Profile
    pieces: Profile
    throat: Throat | None = None
    choice: RestrictionChoice | None = None
    calling_on: CallingOn | None = None
    remarks: tuple[Message, ...] = ()  # why a restricting switch is no part of the throat

    @property
    def unsimplified(self) -> Profile:
        """Clause 1.7: the speeds with no simplified SSP. The caps of clause 2 need none."""
        return self.pieces if self.calling_on else self.allowed

    @property
    def end_speed(self) -> Speed:
        return self.pieces[-1].speed


def simplified(
    allowed: Profile, throat: Throat, chosen: Candidate, speed_before: Speed | None
) -> Profile:
    """The speed before the signal up to A (1.1), the restrictions, then the allowed speed (1.2).

    Where the path begins at the signal, the allowed speed holds up to A: the faster reading.
    """
    head = clip(allowed, allowed[0].start, throat.a.at)
    if speed_before is not None:
        kept = Piece(allowed[0].start, throat.a.at, speed_before, "1.1", msg("cause.kept"))
        head = capped(head, kept)
    tail = clip(allowed, throat.b.at, allowed[-1].end)
    return (
        *(piece._replace(clause="1.1") for piece in head),
        *chosen.pieces,
        *(piece._replace(clause="1.2") for piece in tail),
    )


class Profiler:
    """Profiles under one rule set. Faults go to `log`, and the calculation goes on to find more."""

    def __init__(self, rules: RuleReader, log: Log) -> None:
        self._rules = rules
        self._log = log
        self._without_balise: dict[str, Where] = {}  # by route, where its signal is
        self.allowed = cache(allowed_speeds)
        self._adjacent = cache(lambda leg: adjacent_switches(leg, rules))
        self.throat = cache(lambda leg: find_throat(leg, self._adjacent(leg)))
        self.ordinary = cache(self._ordinary)
        self.called_on = cache(self._called_on)

    def along(
        self, path: Path, calling_on_leg: Leg | None = None, instead: LegProfile | None = None
    ) -> tuple[LegProfile, ...]:
        """Each leg's profile; with a calling-on signal at one leg, or one profile given."""
        profiles = []
        speed_before = None
        for index, leg in enumerate(path.legs):
            if instead and leg is instead.leg:
                profile = instead
            elif leg is calling_on_leg and leg.signal:
                after = path.legs[index + 1 :]
                profile = self.called_on(leg, leg.signal, after[0] if after else None)
            else:
                profile = self.ordinary(leg, speed_before)
            profiles.append(profile)
            speed_before = profile.end_speed
        return tuple(profiles)

    def _ordinary(self, leg: Leg, speed_before: Speed | None) -> LegProfile:
        allowed, adjacent, throat = self.allowed(leg), self._adjacent(leg), self.throat(leg)
        self._log.warnings += adjacent.warnings
        pieces, choice = allowed, None
        if leg.signal:
            self._check_calling_on(leg, leg.signal)
            if joins_two_stations(leg, throat, self._rules):
                self._log.add("warning.route-joins-places", leg.signal.where, route=leg.name)
            choice = self._choice(leg, leg.signal, throat)
        if throat and choice and choice.chosen:
            pieces = simplified(allowed, throat, choice.chosen, speed_before)
        return LegProfile(leg, allowed, pieces, throat, choice, remarks=adjacent.remarks)

    def _check_calling_on(self, leg: Leg, signal: Signal) -> None:
        if signal.calling_on and is_block(signal):
            self._log.warnings += at_block_signal(signal).warnings
        elif signal.calling_on and leg.first("balise") is None:
            self._report_no_balise(leg, signal)

    def _report_no_balise(self, leg: Leg, signal: Signal) -> None:
        """One error names all such routes, since an empty sheet of balise groups is one cause."""
        self._without_balise[leg.name] = signal.where
        routes = sorted(self._without_balise, key=natural_order)
        where = min(self._without_balise.values())
        on_sheet = msg("cure.balise-sheet", sheet=msg("tab.balise"))
        cure = on_sheet if where.sheet else msg("cure.balise")
        errors = self._log.errors
        errors[:] = (each for each in errors if each.code != "no-balise")
        self._log.add("error.no-balise", where, route=first_few(routes, 8), cure=cure)

    def _choice(self, leg: Leg, signal: Signal, throat: Throat | None) -> RestrictionChoice | None:
        if throat is None:
            if signal.restrictions not in (None, "allowed"):
                self._log.errors.append(bad_pin(signal, []))
            return None
        if signal.restrictions == "allowed":
            self._log.add("warning.departure", signal.where, route=leg.name)
        between = clip(self.allowed(leg), throat.a.at, throat.b.at)
        try:
            return choose(signal, between, thresholds(self._rules))
        except InputError as error:
            self._log.errors += error.errors
            return None

    def _called_on(self, leg: Leg, signal: Signal, next_leg: Leg | None) -> LegProfile:
        allowed = self.allowed(leg)
        if is_block(signal):
            return LegProfile(leg, allowed, allowed, calling_on=at_block_signal(signal))
        balise = leg.first("balise")
        if balise is None:  # an error, which the leg's ordinary profile reports
            return LegProfile(leg, allowed, allowed)
        following = next_leg.signal if next_leg else leg.next_signal
        record = calling_on(leg, signal, balise, following, self._rules)
        return LegProfile(leg, allowed, reduce(capped, record.caps, allowed), calling_on=record)
