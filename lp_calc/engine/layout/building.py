"""Builds a station from its items, which come in any order, and reports all their errors."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from lp_calc.core.notices import Log
from lp_calc.engine.layout.across import Carrier
from lp_calc.engine.layout.branches import Branches
from lp_calc.engine.layout.drafts import Draft, Drafts, Join, Level
from lp_calc.engine.layout.items import (
    CrossingItem,
    DiamondItem,
    EndToEndItem,
    Item,
    JumpItem,
    ParityItem,
    PointItem,
    RangeItem,
    SwitchItem,
    TrackItem,
    Unread,
)
from lp_calc.engine.layout.kilometrages import check_jump, find_stretches
from lp_calc.engine.layout.parity import check_parities, turned_tracks
from lp_calc.engine.layout.points import Points
from lp_calc.engine.layout.ranges import check_covered, extents, idle_speeds, lay_range, line_speeds
from lp_calc.engine.layout.roads import lay_road
from lp_calc.engine.layout.shunting import train_tracks
from lp_calc.engine.layout.stretches import Stretches
from lp_calc.engine.layout.switches import lay_diamond, lay_switch, on_crossed_track, stated_levels
from lp_calc.engine.layout.tracks import check_ends, join_end_to_end, lay_tracks
from lp_calc.engine.model.names import Names
from lp_calc.engine.model.path import Kilometrage
from lp_calc.engine.model.station import Link, Options, Station, Track

T = TypeVar("T")


def build_station(
    items: Sequence[Item], options: Sequence[Options], names: Names, unread: Unread, log: Log
) -> Station:
    """First the topology, then which kilometres lie side by side, then what stands there."""

    def of(kind: type[T]) -> list[T]:
        return [item for item in items if isinstance(item, kind)]

    drafts = Drafts(log, unread.tracks)
    lay_tracks(of(TrackItem), of(JumpItem), drafts)
    joins = list(_end_to_end(of(EndToEndItem), drafts))
    branches = Branches(drafts, of(SwitchItem), unread.switches)
    _check_tracks(drafts)

    levels: list[Level] = []
    for diamond in of(DiamondItem):
        with drafts.reporting():
            if tracks := drafts.find_all(diamond.tracks):
                levels += stated_levels(diamond, tracks)
    stretches = find_stretches(drafts, [*joins, *branches.joins], levels)
    for jump in of(JumpItem):
        for track in drafts.find_all(jump.tracks):
            check_jump(jump, track, stretches, drafts)
    carrier = Carrier(drafts, stretches)

    _lay_switches(branches, carrier, drafts)
    for diamond in of(DiamondItem):
        with drafts.reporting():
            if tracks := drafts.find_all(diamond.tracks):
                lay_diamond(diamond, tracks, carrier, drafts)
    for crossing in of(CrossingItem):
        with drafts.reporting():
            if tracks := drafts.find_all(crossing.tracks):
                lay_road(crossing, tracks, carrier, drafts)
    for range_ in of(RangeItem):
        with drafts.reporting():
            if tracks := drafts.find_all(range_.tracks):
                lay_range(range_, tracks, carrier)
    points = Points(drafts)
    for point in of(PointItem):
        with drafts.reporting():
            if own := drafts.find(point.track):
                points.place(point, own)

    if not log.errors:  # else a range may be missing only because it could not be laid
        for track in drafts.values():
            check_covered(track, log)
            log.warnings += idle_speeds(track)
    log.raise_errors()
    turned = turned_tracks([*joins, *branches.joins], drafts)
    check_parities([each.track for each in of(ParityItem)], turned, drafts)
    finished = {name: _finished(track, drafts, stretches) for name, track in drafts.items()}
    return Station(finished, points.signals, tuple(options), train_tracks(finished), names, turned)


def _end_to_end(items: list[EndToEndItem], drafts: Drafts) -> Iterator[Join]:
    for item in items:
        with drafts.reporting():
            first, second = map(drafts.find, item.tracks)
            if first and second:
                yield join_end_to_end(item, [first, second])


def _check_tracks(drafts: Drafts) -> None:
    """Crossovers were drafted last, so their parents are checked before them."""
    for track in drafts.usable():
        if any(parent.there.track in drafts.spoilt for parent in track.parents):
            drafts.spoilt.add(track.name)
        else:
            with drafts.reporting(track.name):
                check_ends(track)


def _lay_switches(branches: Branches, carrier: Carrier, drafts: Drafts) -> None:
    for name, onward in branches.onward.items():
        own = branches.of[name]
        last = own[-1]
        with drafts.reporting():
            if not drafts.spoilt.isdisjoint(spot.track for spot in (last.root, *onward)):
                continue
            if not onward and (crossed := drafts.find(last.item.target)):
                onward = on_crossed_track(last, crossed, carrier)
            if onward:
                lay_switch(own, onward, drafts)


def _finished(track: Draft, drafts: Drafts, stretches: Stretches) -> Track:
    start, end = track.ends[-1], track.ends[1]
    return Track(
        name=track.name,
        where=track.where,
        start=start,
        end=end,
        kilometrage=(Kilometrage(start, track.chainage_at(start), 1), *track.kilometrage[1:]),
        line_speeds=line_speeds(track, drafts),
        fixtures=tuple(sorted(track.fixtures, key=lambda fixture: fixture.order)),
        links={sense: _links(track, sense) for sense in (1, -1)},
        joined=track.joined,
        is_crossover=bool(track.parents),
        gradients=extents(track, "gradient"),
        platforms=extents(track, "platform"),
        bodies=tuple(sorted((body.start, body.end, body.switch) for body in track.bodies.all)),
        stretches=tuple(stretches.of[track.name, i] for i in range(len(track.kilometrage))),
        train_routes=track.train_routes,
        place=track.place,
        speed=track.speed,
        stated_speeds=tuple(sorted(track.ranges["line_speed"].all, key=lambda pair: pair[0].start)),
    )


def _links(track: Draft, sense: int) -> tuple[Link, ...]:
    links = (link for link in track.links if link.source.sense == sense)
    return tuple(sorted(links, key=lambda link: (sense * link.source.at, link.target)))
