"""A reversing move: the first route, the opposing signal, and what happened."""

from dataclasses import dataclass

from lp_calc.core.notices import Notice, Where

CONTROLLED = ("switches", "derailers", "crossing")


@dataclass(frozen=True)
class DetectionSection:
    """Whether it has each of the `CONTROLLED` things is None where the file does not say."""

    name: str
    where: Where
    detection: str = "track_circuit"
    switches: bool | None = None
    derailers: bool | None = None
    crossing: bool | None = None
    place: str | None = None  # before the first route: throat, station_track or line


@dataclass(frozen=True)
class Event:
    kind: str
    name: str  # of the section, route or signal
    where: Where
    time: str | None = None
    remark: str | None = None  # not interpreted, but shown to the checker


@dataclass(frozen=True)
class Move:
    name: str
    first_route: str
    is_shunting: bool
    sections: tuple[DetectionSection, ...]  # of the first route, in its direction
    # From the opposing signal to the first route, if it stands outside.
    lead: tuple[DetectionSection, ...]
    signal: str
    in_front: str  # the section on which a train stands before the opposing signal
    behind: str
    second_route: str
    occupied: tuple[str, ...]  # before the first event
    events: tuple[Event, ...]
    where: Where
    occupied_is_stated: bool
    warnings: tuple[Notice, ...] = ()
    findings: tuple[Notice, ...] = ()  # what the log holds that was not understood

    @property
    def entered_at_first(self) -> frozenset[str]:
        """Where on the first route the move stands before the first event.

        What stands on a shunting route's destination is taken for wagons, not for the move.
        """
        names = [section.name for section in self.sections]
        if self.is_shunting:
            names.pop()
        return frozenset(names).intersection(self.occupied)

    def enters(self, section: str, occupied: frozenset[str]) -> bool:
        """Whether this occupation is the move's. Wagons can come in from the far end."""
        names = [each.name for each in self.sections]
        if self.is_shunting and names == [section]:
            return section == self.in_front and self.behind in occupied
        return section == names[0]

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
