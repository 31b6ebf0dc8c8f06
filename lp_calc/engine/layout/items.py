"""What a layout is built from. Every name is a full one, and no kilometre is a position yet."""

from typing import Literal, NamedTuple, TypeAlias

from lp_calc.core.exact import Chainage, Exact, Speed
from lp_calc.core.notices import Where
from lp_calc.engine.model.path import Crossing, Signal, StrikeIn


class Named(NamedTuple):
    """Another item's name, and where it is typed."""

    name: str
    where: Where


class TypedKm(NamedTuple):
    chainage: Chainage
    where: Where
    side: str | None = None  # before or after a jump that repeats it


class KmByTrack(NamedTuple):
    kms: tuple[tuple[Named, TypedKm], ...]
    where: Where


# Something that lies across tracks: one kilometre for all of them, or one for each.
Across: TypeAlias = TypedKm | KmByTrack


class TrackItem(NamedTuple):
    name: str
    where: Where
    place: str | None
    low_end: TypedKm | None  # None where a switch branches to it
    high_end: TypedKm | None
    line_speed: Speed | None = None  # None where ranges must cover it
    train_routes: bool = True
    empty_cells: tuple[tuple[str, Where], ...] = ()  # in a workbook, by key


class JumpItem(NamedTuple):
    where: Where
    tracks: tuple[Named, ...]
    chainage: Chainage
    continues_as: Chainage


class EndToEndItem(NamedTuple):
    where: Where
    tracks: tuple[Named, Named]
    kms: tuple[TypedKm, TypedKm]


class BranchItem(NamedTuple):
    """Where a switch's branch, or one side of a slip's diagonal, leads."""

    leads_to: Literal["track", "switch"]
    target: Named
    curves: bool = True  # False for the side of a single slip that has no curve
    continues_as: TypedKm | None = None
    sense: int | None = None  # of the target's kilometres, heading away from the switch


class SwitchItem(NamedTuple):
    """A switch, with one branch, or a slip, with one at each fouling point."""

    name: str
    where: Where
    place: str | None
    track: Named
    ends: tuple[TypedKm, TypedKm]  # joint and fouling point, or both fouling points
    branches: tuple[BranchItem, ...]
    speed: Speed
    straight_speed: Speed | None = None

    @property
    def is_slip(self) -> bool:
        return len(self.branches) == 2

    @property
    def crossed_track(self) -> BranchItem | None:
        """For a slip whose diagonal is one track that runs through it: the way on along that."""
        first, last = self.branches[0], self.branches[-1]
        onto_tracks = self.is_slip and first.leads_to == last.leads_to == "track"
        return last if onto_tracks and first.target.name == last.target.name else None


class DiamondItem(NamedTuple):
    name: str
    where: Where
    place: str | None
    tracks: tuple[Named, ...]
    ends: tuple[Across, Across]
    speed: Speed | None = None


class CrossingItem(NamedTuple):
    crossing: Crossing  # all but its position and its track
    tracks: tuple[Named, ...]
    at: Across
    not_on: tuple[Named, ...] = ()


class PointItem(NamedTuple):
    """Something that stands at one place on one track. It becomes a fixture."""

    kind: str
    name: str
    where: Where
    place: str | None
    track: Named
    at: TypedKm
    sense: int | None
    detail: Signal | StrikeIn | Speed | None = None


class RangeItem(NamedTuple):
    """A line speed, a gradient or a platform."""

    kind: str
    where: Where
    tracks: tuple[Named, ...]
    ends: tuple[TypedKm, TypedKm]
    value: Exact
    sense: int | None


class ParityItem(NamedTuple):
    """A track on which a direction is typed as odd or even, and where."""

    track: Named


Item: TypeAlias = (
    TrackItem
    | ParityItem
    | JumpItem
    | EndToEndItem
    | SwitchItem
    | DiamondItem
    | CrossingItem
    | PointItem
    | RangeItem
)


class Unread(NamedTuple):
    """What depends on items that could not be read. Their errors stand, and cause no others."""

    tracks: frozenset[str] = frozenset()
    switches: frozenset[str] = frozenset()
