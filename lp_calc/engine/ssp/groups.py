"""Where in the layout a balise group lies, and where a leg passes it."""

from collections.abc import Hashable, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Position
from lp_calc.core.notices import InputError, notice, suggestion
from lp_calc.engine.model.path import UNNAMED_TRACK, Leg, Path
from lp_calc.engine.model.ssp import BaliseGroup, Telegram
from lp_calc.engine.model.station import Station
from lp_calc.engine.ssp.sections import KmSection, sections

_NEAR = 10_000  # metres: an open end that is this near to a group is preferred to further ones


class _Rail(NamedTuple):
    """A section of a track, along its axis."""

    track: str
    section: KmSection
    stretch: Hashable  # equal where equal kilometres lie side by side
    open_ends: tuple[int, ...]  # the senses in which it runs on past what is described

    def point(self, km: Chainage) -> "GroupPoint":
        start, end, kilometrage = self.section
        at = kilometrage.position_of(km)
        return GroupPoint(self.track, at, min(max(at, start), end), kilometrage.sign, self.stretch)


class GroupPoint(NamedTuple):
    """A point on a track at which a group may lie."""

    track: str
    at: Position
    nearest: Position  # the same, or the track's end if the group lies past it
    sign: int  # of the kilometres along the axis
    stretch: Hashable

    @property
    def beyond(self) -> Position:
        return self.at - self.nearest


class Pass(NamedTuple):
    at: Position
    sign: int  # whether the train's kilometres rise or fall there


class GroupLocator:
    def __init__(self, layout: Path | Station) -> None:
        self._station = layout if isinstance(layout, Station) else None
        self._rails = list(_of_station(layout) if isinstance(layout, Station) else _of_path(layout))
        self.points = cache(self._points)

    def _points(self, group: BaliseGroup, telegram: Telegram) -> list[GroupPoint]:
        rails = self._rails_for(group, telegram)
        points = [rail.point(group.chainage) for rail in rails]
        if described := [point for point in points if not point.beyond]:
            return _on_side(described, group.km_side)
        outside = [
            point
            for point, rail in zip(points, rails, strict=True)
            if any(point.beyond * sense > 0 for sense in rail.open_ends)
        ]
        if not outside or any(_skips(a, b, group.chainage) for a, b in pairwise(rails)):
            raise InputError(notice("error.ssp-group-off-track", telegram.where, km=group.chainage))
        return [point for point in outside if -_NEAR <= point.beyond <= _NEAR] or outside

    def _rails_for(self, group: BaliseGroup, telegram: Telegram) -> list[_Rail]:
        if group.track is None:
            return self._rails
        name = self._station and self._station.names.track(group.track, telegram.place)
        if rails := [rail for rail in self._rails if rail.track == name]:
            return rails
        hint = suggestion(group.track, self._station.train_tracks if self._station else ())
        facts = {"key": "track", "name": group.track, "hint": hint}
        raise InputError(notice("error.unknown-name", telegram.where, **facts))


def passes(points: list[GroupPoint], leg: Leg) -> set[Pass]:
    """Where a train on `leg` meets any of the points, the leg's two ends included."""
    return {
        Pass(run.at + run.sense * (point.at - run.axis), run.sense * point.sign)
        for run, end in leg.on_tracks
        for point in points
        if point.track == run.track and 0 <= run.sense * (point.nearest - run.axis) <= end - run.at
    }


def _on_side(points: list[GroupPoint], side: str | None) -> list[GroupPoint]:
    """`km_side` chooses on each track that has the kilometre twice, and on those beside it."""
    chosen = set()
    for track in {point.track for point in points} if side else ():
        own = [point for point in points if point.track == track]
        if len(own) > 1:
            chosen.add(own[0 if side == "before" else -1].stretch)
    return [point for point in points if point.stretch in chosen or not chosen]


def _skips(first: _Rail, second: _Rail, km: Chainage) -> bool:
    old, new = first.point(km), second.point(km)
    return old.track == new.track and old.sign == new.sign and old.beyond > 0 > new.beyond


def _of_path(path: Path) -> Iterator[_Rail]:
    for section in sections(path):
        ends = {
            -1: section.start == path.start and not path.buffer_stop,
            1: section.end == path.end,
        }
        yield _Rail(UNNAMED_TRACK, section, section, tuple(sense for sense in ends if ends[sense]))


def _of_station(station: Station) -> Iterator[_Rail]:
    for track in station.train_tracks.values():
        stops = {each.at for each in track.fixtures if each.kind == "buffer_stop"}
        open_ends = {track.end_towards(sense): sense for sense in track.free_ends}
        cuts = [track.start, *(run.at for run in track.kilometrage[1:]), track.end]
        for ends, run, stretch in zip(
            pairwise(cuts), track.kilometrage, track.stretches, strict=True
        ):
            senses = tuple(open_ends[at] for at in ends if at in open_ends.keys() - stops)
            yield _Rail(track.name, KmSection(*ends, run), stretch, senses)
