"""What a signal's release speed depends on: the signal, and what lies behind it."""

from dataclasses import dataclass

from lp_calc.core.exact import Exact, Length, Speed
from lp_calc.core.notices import Where


@dataclass(frozen=True)
class Obstacle:
    """Something that a train which overruns the signal would meet, `distance` past it."""

    kind: str
    name: str
    distance: Length
    route_speed: Speed | None = None  # fouling: of the endangered route; None if not known
    flank_protection: str | None = None  # the track whose routes a flank switch protects
    excluded: str | None = None  # the track whose routes cannot be set at the same time
    held: str | None = None  # facing switch: the position in which the route holds it
    dynamic_speed: Speed | None = None  # buffer stop: what a dynamic one is built for

    @property
    def is_averted(self) -> bool:
        return self.flank_protection is not None or self.excluded is not None


@dataclass(frozen=True)
class SignalFacts:
    name: str
    kind: str
    where: Where
    behind: tuple[Obstacle, ...] | None = None
    direction: str | None = None  # its sheet of the table
    onward_speed: Speed | None = None  # of the fastest route that begins at the signal
    onward_at_line_speed: bool = False
    routes_end: bool = True
    track_length: Length | None = None
    platform_end: Length | None = None  # before the signal
    fall: Exact | None = None  # ‰, the steepest before the end of authority and in the overlap
    taken_as_level: tuple[str, ...] = ()  # a station's tracks that lack a gradient there
    advance_eoa: bool | None = None  # None if not stated, which allows it
    overlap: Length | None = None  # shortened, for the `reason`
    reason: str | None = None
    partly_without_etcs: bool = False
    near_platform: bool = False
    sighting: bool = False
    release_speed: Speed | None = None  # as the designer states it
    is_derived: bool = False  # from a station's layout
    general_flanks: tuple[str, ...] = ()  # a station's flank switches that name no track
    behind_without_general_flanks: tuple[Obstacle, ...] = ()  # if those protect nothing
