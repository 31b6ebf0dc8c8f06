"""A layout as it lies on the ground, and the station files that describe it.

Nothing here comes from lp_calc. Every track runs along one axis `x`, in whole metres from west
to east, so a distance along the rails is a difference of `x`. A `heading` is 1 to the east.
Kilometres appear only when the layout is written down.
"""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple


class Track(NamedTuple):
    name: str
    west: int
    east: int
    speed: int | None  # None for a crossover
    parent: str | None = None  # whose kilometrage it has, unless it is given its own


class Switch(NamedTuple):
    name: str
    track: str
    x: int  # the joint, where `branch` begins
    heading: int
    length: int
    speed: int
    branch: str

    @property
    def tracks(self):
        return self.track, self.branch

    @property
    def body(self):
        return sorted((self.x, self.x + self.heading * self.length))


class Slip(NamedTuple):
    name: str
    track: str
    x: int  # the middle
    half: int
    speed: int
    diagonal: dict  # the track on each heading; the same one twice if it runs through
    curves: tuple  # the headings on which the diagonal curves into `track`

    @property
    def tracks(self):
        return self.track, *self.diagonal.values()

    @property
    def body(self):
        return self.x - self.half, self.x + self.half


class Diamond(NamedTuple):
    name: str
    tracks: tuple
    x: int
    half: int

    @property
    def body(self):
        return self.x - self.half, self.x + self.half


class Signal(NamedTuple):
    name: str
    track: str
    x: int
    heading: int
    kind: str


class BufferStop(NamedTuple):
    name: str
    track: str
    x: int


class SpeedRange(NamedTuple):
    track: str
    west: int
    east: int
    speed: int


class Road(NamedTuple):
    name: str
    tracks: tuple  # those that the file lists
    x: int
    width: int
    time: int


class Turn(NamedTuple):
    """Two tracks whose ends meet in a half circle, which closes a turning loop."""

    tracks: tuple
    x: int


class Kilometrage(NamedTuple):
    """Metres of kilometrage: `origin + sign * x`, plus the steps of the jumps west of `x`."""

    origin: int
    sign: int = 1
    jumps: tuple = ()  # (x, step); a step against `sign` repeats kilometres

    def metres(self, x):
        return self.origin + self.sign * x + sum(step for at, step in self.jumps if at < x)

    def km(self, x):
        return Decimal(self.metres(x)).scaleb(-3)

    def direction(self, heading):
        return "rising" if heading == self.sign else "falling"

    def side(self, *xs):
        """The `km_side` that an item at `xs` needs, as keys to add to it."""
        for at, step in self.jumps:
            for x in xs:
                if step * self.sign < 0 and abs(x - at) <= abs(step):
                    return {"km_side": "after" if (x - at) * self.sign > 0 else "before"}
        return {}


@dataclass
class Layout:
    main: Kilometrage
    tracks: dict = field(default_factory=dict)  # by name, crossovers too
    switches: list = field(default_factory=list)
    slips: list = field(default_factory=list)
    diamonds: list = field(default_factory=list)
    turns: list = field(default_factory=list)
    signals: list = field(default_factory=list)
    buffer_stops: list = field(default_factory=list)
    speed_ranges: list = field(default_factory=list)
    roads: list = field(default_factory=list)
    own: dict = field(default_factory=dict)  # the tracks with a Kilometrage of their own

    @property
    def nodes(self):
        return *self.switches, *self.slips, *self.diamonds

    def kilometrage(self, track):
        parent = self.tracks[track].parent
        return self.own.get(track) or (self.kilometrage(parent) if parent else self.main)

    def spot(self, track, x, heading=None):
        """The keys that put an item at `x` on `track`."""
        kilometrage = self.kilometrage(track)
        direction = {"direction": kilometrage.direction(heading)} if heading else {}
        return {"track": track, "at": kilometrage.km(x), **direction, **kilometrage.side(x)}

    def xs(self, track, km):
        """Where on `track` a kilometre lies: twice if a jump repeats it."""
        on, kilometrage = self.tracks[track], self.kilometrage(track)
        steps = [step for _, step in kilometrage.jumps]
        shifts = (kilometrage.origin + sum(steps[:count]) for count in range(len(steps) + 1))
        bounds = [on.west, *(at for at, _ in kilometrage.jumps), on.east]
        found = ((km * 1000 - shift) * kilometrage.sign for shift in shifts)
        return [
            x
            for x, west, east in zip(found, bounds, bounds[1:], strict=False)
            if max(west, on.west) <= x <= min(east, on.east)
        ]

    def items(self):
        """The station file's items. Kilometres are `Decimal`."""
        return [
            *(item for track in self.tracks.values() if track.speed for item in self._track(track)),
            *map(self._switch, self.switches),
            *map(self._slip, self.slips),
            *map(self._diamond, self.diamonds),
            *map(self._turn, self.turns),
            *map(self._speed_range, self.speed_ranges),
            *({"buffer_stop": z.name, **self.spot(z.track, z.x)} for z in self.buffer_stops),
            *(
                {"signal": s.name, **self.spot(s.track, s.x, s.heading), "kind": s.kind}
                for s in self.signals
            ),
            *map(self._road, self.roads),
        ]

    def items_by_place(self):
        """The same, with each station's items in a place. `A V1` is then `V1` in the place `A`."""
        places = {}
        for item in self.items():
            kind, name = next(iter(item.items()))
            owner = name if isinstance(name, str) else item["track"]
            place = owner.split()[0] if " " in owner else None
            if place and isinstance(name, str):
                item = item | {kind: name.removeprefix(f"{place} ")}
            places.setdefault(place, []).append(item)
        outside = places.pop(None)
        return [
            *outside,
            *({"place": name, "items": items} for name, items in sorted(places.items())),
        ]

    def text(self, *more, places=False):
        """The station file, with any `more` items after the layout's own."""
        items = self.items_by_place() if places else self.items()
        lines = (f"  - {_flow(item)}\n" for item in (*items, *more))
        return "format: 1\nstation:\n" + "".join(lines)

    def _track(self, track):
        kilometrage = self.kilometrage(track.name)
        joints = {n.x for n in (*self.switches, *self.slips) if track.name in n.tracks[1:]}
        ends = zip(("from", "to"), (track.west, track.east)[:: kilometrage.sign], strict=True)
        shared = track.parent and track.name not in self.own and not self._borders_own(track)
        stated = {key: kilometrage.km(x) for key, x in ends if not (shared and x in joints)}
        yield {"track": track.name, **stated, "line_speed": track.speed}
        for x, step in kilometrage.jumps:
            if track.west < x < track.east:
                west = kilometrage.km(x)
                old, new = (west, west + Decimal(step).scaleb(-3))[:: kilometrage.sign]
                yield {"km_change": old, "continues_as": new, "track": track.name}

    def _borders_own(self, track):
        nodes = [each for each in (*self.switches, *self.slips) if track.name in each.tracks]
        return any(self.kilometrage(n.track) != self.kilometrage(track.name) for n in nodes)

    def _leads(self, side, node, branch, key="continues_as"):
        """The keys that say where a switch's branch, or one side of a slip's diagonal, leads."""
        if self.tracks[branch].speed is None:
            ends = [n.name for n in (*self.switches, *self.slips) if branch in n.tracks]
            return {f"{side}_switch": next(name for name in ends if name != node.name)}
        onward = self.kilometrage(branch)
        if onward == self.kilometrage(node.track):
            return {f"{side}_track": branch}
        return {f"{side}_track": branch, key: onward.km(node.x), **onward.side(node.x)}

    def _switch(self, switch):
        kilometrage = self.kilometrage(switch.track)
        fouling = switch.x + switch.heading * switch.length
        return {
            "switch": switch.name,
            "track": switch.track,
            "joint": kilometrage.km(switch.x),
            "fouling": kilometrage.km(fouling),
            "speed": switch.speed,
            **self._leads("to", switch, switch.branch),
            **kilometrage.side(switch.x, fouling),
        }

    def _slip(self, slip):
        kilometrage = self.kilometrage(slip.track)
        west, east = slip.body
        leads = self._leads("to", slip, slip.diagonal[1])
        if slip.diagonal[-1] != slip.diagonal[1]:
            leads |= self._leads("from", slip, slip.diagonal[-1], "from_continues_as")
        else:
            leads["from_track"] = slip.diagonal[-1]
            if "continues_as" in leads:
                leads["direction"] = self.kilometrage(slip.diagonal[1]).direction(1)
        return {
            "slip": slip.name,
            "track": slip.track,
            "fouling_1": kilometrage.km(west),
            "fouling_2": kilometrage.km(east),
            "speed": slip.speed,
            **leads,
            "curves": {(-1,): "from", (1,): "to"}.get(slip.curves, "both"),
            **kilometrage.side(west, east),
        }

    def _by_track(self, tracks, x):
        kms = {track: self.kilometrage(track).km(x) for track in tracks}
        return kms if len(set(map(self.kilometrage, tracks))) > 1 else kms[tracks[0]]

    def _sides(self, tracks, *xs):
        return {key: side for t in tracks for key, side in self.kilometrage(t).side(*xs).items()}

    def _diamond(self, diamond):
        west, east = diamond.body
        return {
            "diamond": diamond.name,
            "tracks": list(diamond.tracks),
            "fouling_1": self._by_track(diamond.tracks, west),
            "fouling_2": self._by_track(diamond.tracks, east),
            **self._sides(diamond.tracks, west, east),
        }

    def _turn(self, turn):
        old, new = (self.kilometrage(track).km(turn.x) for track in turn.tracks)
        first, second = turn.tracks
        return {"km_change": old, "track": first, "to_track": second, "continues_as": new}

    def _speed_range(self, limit):
        kilometrage = self.kilometrage(limit.track)
        low, high = (kilometrage.km(x) for x in (limit.west, limit.east)[:: kilometrage.sign])
        side = kilometrage.side(limit.west, limit.east)
        return {"line_speed": limit.speed, "track": limit.track, "from": low, "to": high, **side}

    def _road(self, road):
        return {
            "crossing": road.name,
            "tracks": list(road.tracks),
            "at": self._by_track(road.tracks, road.x),
            "width": road.width,
            "approach_time": road.time,
            **self._sides(road.tracks, road.x),
        }


def _flow(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value)
