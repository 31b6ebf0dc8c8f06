"""A warning about the input leaves a stated release speed unproven, if it could lower it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from lp_calc.core.exact import Chainage
from lp_calc.core.notices import Log, Notice, first_few, notice
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.inputs import KM, Input
from lp_calc.engine.model.path import Crossing
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.model.station import Station
from lp_calc.release.from_station import derived_facts
from lp_calc.release.table import ReleaseSpeed, release_speed

# What these warn of is already taken at its worst, or is not read for a release speed.
_HARMLESS = ("protection-in-doubt", "key-unused", "route-without-signal")
_ITEMS_FOR_LP = ("strike_in", "balise", "marker", "detector")
_KEYS_FOR_LP = ("approach_time", "zone_length", "extra_time", "start_acceleration")
# Metres from a signal, past its track and its overlap. It only decides on findings.
_NEAR = 2000


def doubts_of_facts(rows: Sequence[ReleaseSpeed], warnings: Sequence[Notice]) -> Iterator[Notice]:
    """In a file of facts, a warning is about the signal within whose lines it stands."""
    for warning in warnings:
        # An unusual fall is a steep one.
        if warning.code not in _HARMLESS and warning.where and _argument(warning, "key") != "fall":
            above = [row for row in rows if row.facts.where.line <= warning.where.line]
            yield from _unproven(warning, [row for row in above[-1:] if _passes(row)])


def doubts_of_layout(
    rows: Sequence[ReleaseSpeed], design: Design, infrastructure: str, rules: RuleReader
) -> Iterator[Notice]:
    """A warning that the designer has accepted is settled, and is not among the design's."""
    station, passing = design.layout, [row for row in rows if _passes(row)]
    assert isinstance(station, Station)
    for warning in design.warnings if passing else ():
        if warning.code in _HARMLESS:
            continue
        if warning.code == "unlisted-track" and (worst := _with_road(station, warning)):
            facts = {each.name: each for each in derived_facts(worst, rules, Log())}
            at_worst = (release_speed(facts[row.signal], infrastructure, rules) for row in passing)
            yield from _unproven(warning, [row for row in at_worst if not _passes(row)])
        else:
            items = [item for item in design.inputs if _is_about(warning, item)]
            if warning.code == "not-read" and not items:
                continue  # a title or a spare column: the reader makes a finding of what is lost
            touched = [
                row
                for row in passing
                if not items or any(_may_bear_on(row, item, warning, station) for item in items)
            ]
            yield from _unproven(warning, touched)


def _passes(row: ReleaseSpeed) -> bool:
    return 0 < (row.facts.release_speed or 0) <= row.release_speed_kmh


def _unproven(warning: Notice, rows: Sequence[ReleaseSpeed]) -> Iterator[Notice]:
    if rows:
        signals = first_few([row.signal for row in rows], 12)
        yield notice(
            "finding.release-in-doubt", warning.where, signals=signals, doubt=warning.message
        )


def _argument(warning: Notice, name: str) -> object:
    return dict(warning.message.arguments).get(name)


def _is_about(warning: Notice, item: Input) -> bool:
    return warning.where in (item.where, *(value.where for value in item.values))


def _may_bear_on(row: ReleaseSpeed, item: Input, warning: Notice, station: Station) -> bool:
    if item.kind in _ITEMS_FOR_LP or _argument(warning, "key") in _KEYS_FOR_LP:
        return False
    if item.name in (row.signal, *(obstacle.name for obstacle, _ in row.limits)):
        return True
    if item.kind == "release":
        return False
    typed = [value.value for value in item.values if value.unit == KM]
    named = [_argument(warning, name) for name in ("km", "start", "end")]
    kms = [each for each in (*typed, *named) if isinstance(each, Chainage)]
    here = station.locate(station.signal_spot(row.signal)).chainage
    return not kms or min(kms) - _NEAR <= here <= max(kms) + _NEAR


def _with_road(station: Station, warning: Notice) -> Station | None:
    """The station as it is if the road does cross that track. None if the place is not known."""
    track = station.tracks[str(_argument(warning, "track"))]
    added = [
        fixture._replace(at=at, detail=replace(fixture.detail, at=at, track=track.name))
        for other in station.tracks.values()
        for fixture in other.fixtures
        if isinstance(fixture.detail, Crossing) and fixture.name == _argument(warning, "name")
        for run, stretch in zip(track.kilometrage, track.stretches, strict=True)
        if stretch in other.stretches
        for at in [run.position_of(other.chainage_at(fixture.at))]
        if track.start <= at <= track.end
    ]
    fixtures = tuple(sorted((*track.fixtures, *added), key=lambda each: each.order))
    tracks = {**station.tracks, track.name: replace(track, fixtures=fixtures)}
    return replace(station, tracks=tracks) if added else None
