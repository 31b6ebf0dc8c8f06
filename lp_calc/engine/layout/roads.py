"""Puts a crossing on every track that the road meets, so that no approach is missed."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from lp_calc.core.exact import Length, Position, apart, ratio
from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.layout.across import Carrier
from lp_calc.engine.layout.drafts import Draft, Drafts, Level
from lp_calc.engine.layout.items import CrossingItem
from lp_calc.engine.model.station import ONE_PASS, Fixture


class Met(NamedTuple):
    """The road's axis on one track's axis. It may lie a little past the track's end."""

    track: Draft
    at: Position

    def is_near(self, other: "Met") -> bool:
        return self.track is other.track and apart(self.at, other.at) < ONE_PASS


def lay_road(item: CrossingItem, tracks: list[Draft], carrier: Carrier, drafts: Drafts) -> None:
    crossing, half = item.crossing, ratio(item.crossing.width, 2)
    missed = drafts.find_all(item.not_on)
    listed = list(map(Met, tracks, carrier.positions(item.at, tracks, half)))
    if drafts.spoilt:
        return
    reached = [met for start in listed for met in _spread(start, half, listed, missed, drafts)]
    on = [met for met in (*listed, *reached) if met.track.overlaps(met.at - half, met.at + half)]
    names = {met.track.name for met in on}
    for name, where in item.not_on:
        if name in names:
            facts = {"name": crossing.name, "track": name, "hint": ""}
            raise InputError(notice("error.road-not-missed", where, **facts))
    for track, positions in _passes(on):
        if any(map(track.holds, positions)):
            # A skew road is level with each listed track at another place: take the outer edges.
            middle = ratio(positions[0] + positions[-1], 2)
            at = min(max(middle, track.ends[-1]), track.ends[1])
            width = crossing.width + 2 * max(at - positions[0], positions[-1] - at)
            placed = replace(crossing, at=at, width=width, track=track.name)
            track.fixtures.append(Fixture("crossing", placed.name, at, None, placed, placed.place))
    beside = {name for met in on for name in carrier.beside(*met, half)} - names
    for name in sorted(beside, key=natural_order):
        if drafts[name] not in missed and not drafts[name].parents:
            drafts.log.add("warning.unlisted-track", crossing.where, name=crossing.name, track=name)


def _spread(
    start: Met, half: Length, listed: list[Met], missed: list[Draft], drafts: Drafts
) -> list[Met]:
    """From one listed track through any depth of switches. The other listed ones are known."""
    reached: list[Met] = []
    pending = [start]
    while pending:
        here = pending.pop(0)
        for level in _neighbours(here, half, missed, drafts):
            there = Met(drafts[level.there.track], level.across(here.at))
            if not any(map(there.is_near, (*listed, *reached))):
                reached.append(there)
                pending.append(there)
    return reached


def _neighbours(met: Met, half: Length, missed: list[Draft], drafts: Drafts) -> Iterator[Level]:
    track, start, end = met.track, met.at - half, met.at + half
    for body in track.bodies.touching(start, end):
        if start < body.end and body.start < end:
            yield from body.legs
    for sense, level in track.beyond.items():
        if (met.at - track.ends[sense]) * sense + half > 0:
            yield level
    # A crossover lies between its two tracks, so a road over either is taken to meet it.
    for level in track.crossovers.touching(start, end):
        crossover, at = drafts[level.there.track], level.across(met.at)
        if crossover not in missed and crossover.overlaps(at - half, at + half):
            yield level


def _passes(on: list[Met]) -> Iterator[tuple[Draft, list[Position]]]:
    """The positions that belong together. A loop may lead one track over the road twice."""
    passes: dict[Met, list[Position]] = defaultdict(list)
    for met in sorted(on, key=lambda each: each.at):
        passes[next(filter(met.is_near, passes), met)].append(met.at)
    return ((first.track, positions) for first, positions in passes.items())
