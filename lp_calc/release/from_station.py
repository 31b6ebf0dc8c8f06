"""Derives the facts behind each signal from a station's layout and its routes."""

import re
from collections import defaultdict
from dataclasses import replace

from lp_calc.core.exact import Length, Speed, apart
from lp_calc.core.names import natural_order
from lp_calc.core.notices import Log, suggestion
from lp_calc.engine.model.path import DIRECTIONS, Signal
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.model.station import Options, Spot, Station
from lp_calc.engine.profile.allowed import allowed_speeds, restricts
from lp_calc.engine.station.routes import Route, Routes
from lp_calc.release.facts import SignalFacts
from lp_calc.release.falls import with_fall
from lp_calc.release.overlaps import overlaps
from lp_calc.release.overrun import Overrun, RouteOverSwitch
from lp_calc.texts import msg


def derived_facts(station: Station, rules: RuleReader, log: Log) -> list[SignalFacts]:
    routes = Routes(station)
    routes.check_options(log)
    uses = _uses_of_switches(routes)
    options = _options_by_signal(station, routes, log)
    log.raise_errors()
    facts = [
        _facts(name, routes, uses, options[name], rules)
        for name in sorted(station.signals, key=lambda name: _order(station, name))
    ]
    for signal in facts:
        _check_met(signal, options[signal.name], log)
    return facts


def _check_met(signal: SignalFacts, options: list[Options], log: Log) -> None:
    """A protection that the overrun never meets was meant for another signal."""
    met = {(each.kind, each.name) for each in signal.behind or ()}
    for each in options:
        if each.kind == "flank_protection" and ("flank_switch", each.name) not in met:
            log.add("error.flank-switch-not-met", each.where, name=each.name, signal=signal.name)
        opposing = each.values.get("opposing_signal")
        if opposing and ("opposing_signal", opposing) not in met:
            log.add("error.opposing-signal-not-met", each.where, name=opposing, signal=signal.name)


def _order(station: Station, name: str) -> tuple[object, ...]:
    spot, _ = station.signals[name]
    return -spot.sense, spot.sense * spot.at, natural_order(name)


def _uses_of_switches(routes: Routes) -> dict[str, list[RouteOverSwitch]]:
    """Each way over each switch, at the highest speed allowed there. Unsignalled ones too."""
    uses = defaultdict(list)
    for route in routes.all():
        if route.excluded is not None:
            continue
        leg = routes.own_leg(route)
        allowed, ends = allowed_speeds(leg), _station_tracks(route)
        for offset, segment in route.way.measured():
            for distance, passage in segment.passages:
                at = leg.start + offset + distance
                start, end = at - passage.before, at + passage.after
                speed = max(p.speed for p in allowed if p.start < end and start < p.end)
                uses[passage.name].append(RouteOverSwitch(route.name, passage.ports, speed, ends))
    return uses


def _station_tracks(route: Route) -> frozenset[str]:
    """The tracks that the route leads from or to. A line track may bear a station track's name."""
    first, last = route.way.segments[0], route.way.segments[-1]
    signals = ((route.signal, first), (route.way.signal, last))
    inner = [segment for signal, segment in signals if signal and signal.begins_runs]
    return frozenset(segment.track.name for segment in inner or (first, last))


def _protected_tracks(flank: Options, station: Station, log: Log) -> frozenset[str]:
    """`1K` is track 1, as in the specimen. What names no track protects nothing."""
    text, place = flank.values["protects"], station.signals[flank.values["signal"]][1].place

    def track(name: str) -> str | None:
        spellings = name.strip(), re.sub(r"(?i)\.? ?(s?k|kolej)$|^(kolej|track) ", "", name.strip())
        return next(filter(None, (station.names.find("track", s, place) for s in spellings)), None)

    tracks = [track(text)] if track(text) else list(map(track, re.split("[,;+]| a | and ", text)))
    if not all(tracks):
        log.add("warning.protection-in-doubt", flank.where, key="protects", text=text[:40])
    return frozenset(filter(None, tracks))


def _options_by_signal(station: Station, routes: Routes, log: Log) -> dict[str, list[Options]]:
    options = defaultdict(list)
    for each in (each for each in station.options if each.kind != "route"):
        signal = each.values.get("signal", each.name)
        named = {"signal": signal, "opposing_signal": each.values.get("opposing_signal")}
        for key, name in named.items():
            if name and name not in station.signals:
                hint = suggestion(name, station.signals)
                log.add("error.unknown-name", each.where, key=key, name=name, hint=hint)
        if each.kind == "exclusion" and not {"routes", "opposing_signal"} & each.values.keys():
            hint = msg("expected.excluded")
            log.add("error.missing-key", each.where, owner=each.kind, key="routes", hint=hint)
        found = (routes.named(name, each.where, log) for name in each.values.get("routes", ()))
        present: dict[str, object] = {}
        if "routes" in each.values:
            present["routes"] = [route.name for route in found if route]
        if "protects" in each.values and signal in station.signals:
            present["tracks"] = _protected_tracks(each, station, log)
        if each.kind == "exclusion" and ("?" in each.name or not any(map(str.isalnum, each.name))):
            log.add("warning.protection-in-doubt", each.where, key=each.kind, text=each.name)
        else:
            options[signal].append(each._replace(values={**each.values, **present}))
    return options


def _facts(
    name: str,
    routes: Routes,
    uses: dict[str, list[RouteOverSwitch]],
    options: list[Options],
    rules: RuleReader,
) -> SignalFacts:
    station = routes.station
    spot, signal = station.signals[name]
    release = next((each for each in options if each.kind == "release"), None)
    stated = {k: v for k, v in release.values.items() if k != "release"} if release else {}
    speed, at_line_speed = _onward_speed(signal, routes)
    facts = SignalFacts(
        name,
        signal.kind,
        release.where if release else signal.where,
        direction=DIRECTIONS[spot.sense],
        onward_speed=speed,
        onward_at_line_speed=at_line_speed,
        routes_end=signal.kind == "entry" or any(r.signal for r in routes.leading_to(name)),
        track_length=_track_length(station, spot, signal),
        platform_end=_platform_end(station, spot),
        is_derived=True,
        **stated,
    )
    if "fall_step" in rules:
        facts = with_fall(facts, routes.walker, spot, rules)
    reach = max(
        overlaps(facts, rules)[0].length,
        rules["listed_distance"],
        rules["supervised_location_most"],
    )
    facts = replace(facts, behind=Overrun(routes.walker, uses, options).obstacles(spot, reach))
    flanks = [each for each in options if each.kind == "flank_protection"]
    if general := [each for each in flanks if "protects" not in each.values]:
        without = Overrun(routes.walker, uses, [each for each in options if each not in general])
        return replace(
            facts,
            general_flanks=tuple(each.name for each in general),
            behind_without_general_flanks=without.obstacles(spot, reach),
        )
    return facts


def _onward_speed(signal: Signal, routes: Routes) -> tuple[Speed, bool]:
    """The fastest route from the signal: its lowest restricting switch, or the line speed."""
    speeds: list[tuple[Speed, bool]] = [(0, False)]
    for route in routes.starting_at(signal):
        last = route.way.segments[-1]
        into_buffer = not route.way.signal and any(
            f.kind == "buffer_stop" for _, f in last.fixtures
        )
        if route.excluded is None and not (into_buffer and signal.kind == "exit"):
            leg = routes.own_leg(route)
            slow = [each.speed for each in leg.switches if each.speed and restricts(each, leg)]
            speeds.append((min(slow), False) if slow else (allowed_speeds(leg)[0].speed, True))
    return max(speeds)


def _track_length(station: Station, spot: Spot, signal: Signal) -> Length | None:
    """Back to the opposing exit or route signal of the same track."""
    track = station.tracks[spot.track]
    for index in track.fixtures_ahead(spot.at, -spot.sense) if signal.kind != "entry" else ():
        other = track.fixtures[index].detail
        if isinstance(other, Signal) and other.at != spot.at:
            opposes = track.fixtures[index].sense == -spot.sense
            return apart(spot.at, other.at) if opposes and other.kind in ("exit", "route") else None
    return None


def _platform_end(station: Station, spot: Spot) -> Length | None:
    """How far before the signal the nearest platform ends."""
    distances = []
    for platform in station.tracks[spot.track].platforms:
        near, far = sorted((spot.at - end) * spot.sense for end in (platform.start, platform.end))
        if far > 0:
            distances.append(max(near, 0))
    return min(distances, default=None)
