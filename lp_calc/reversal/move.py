"""A reversing move: the first route, the opposing signal, and what happened."""

from dataclasses import dataclass

from lp_calc.core.notices import Notice, Where


@dataclass(frozen=True)
class DetectionSection:
    name: str
    detection: str = "track_circuit"
    switches: bool = False
    derailers: bool = False
    crossing: bool = False
    place: str | None = None  # before the first route: throat, station_track or line


@dataclass(frozen=True)
class Event:
    kind: str
    name: str  # of the section, route or signal
    where: Where
    time: str | None = None


@dataclass(frozen=True)
class Move:
    name: str
    first_route: str
    is_shunting: bool
    sections: tuple[DetectionSection, ...]  # of the first route, in its direction
    lead: tuple[
        DetectionSection, ...
    ]  # from the opposing signal to the first route, if it stands outside
    signal: str
    in_front: str  # the section on which a train stands before the opposing signal
    behind: str
    second_route: str
    occupied: tuple[str, ...]  # before the first event
    events: tuple[Event, ...]
    warnings: tuple[Notice, ...] = ()
    findings: tuple[Notice, ...] = ()  # what the log holds that was not understood

    @property
    def entered_at_first(self) -> frozenset[str]:
        """Where on the first route the move stands before the first event.

        What stands on a shunting route's destination is taken for wagons, not for the move.
        """
        names = [section.name for section in self.sections]
        if self.is_shunting and names[-1] != self.in_front:
            names.pop()
        return frozenset(names).intersection(self.occupied)

    @property
    def locked(self) -> frozenset[str]:
        """The first route and its sections, with those between it and the opposing signal."""
        return frozenset({self.first_route, *(each.name for each in (*self.lead, *self.sections))})

    @property
    def released_behind(self) -> frozenset[str]:
        """The sections that the move may pass and release on its way to the opposing signal."""
        return frozenset(each.name for each in self.sections[:-1] if each not in self.to_be_cleared)

    @property
    def to_be_cleared(self) -> tuple[DetectionSection, ...]:
        """From the section in front of the signal to the first route's end.

        A shunting route's destination section may stay occupied.
        """
        line = (*self.lead, *self.sections)
        names = [section.name for section in line]
        first = names.index(self.in_front) if self.in_front in names else len(line)
        return line[first : -1 if self.is_shunting else None]
