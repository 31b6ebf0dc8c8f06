"""What the approaches show to be wrong with a design, or worth a second look."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby

from lp_calc.core.exact import METRES_PER_KM, Speed
from lp_calc.core.notices import Notice, Where, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run, last_pass
from lp_calc.engine.crossing.starts import StandingTrain, starts_on
from lp_calc.engine.crossing.timings import timing_beyond_road
from lp_calc.engine.crossing.unprotected import UnprotectedStart
from lp_calc.engine.model.path import Crossing
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.profile.allowed import line_speeds
from lp_calc.engine.profile.pieces import clip
from lp_calc.texts import Message, msg


def route_label(approach: Approach) -> Message:
    return run_label(approach.run, map(" | ".join, approach.route_choices))


def run_label(run: Run, route_names: Iterable[str]) -> Message:
    """`route_names` has one text for each signal, in the order of travel."""
    routes = " > ".join(route_names)
    label = msg("label.routes", routes=routes) if routes else msg("label.open-line")
    if run.calling_on:
        return msg("label.calling-on", routes=label, signal=run.calling_on.name)
    return label


def approach_label(approach: Approach, routes: Message | None = None) -> Message:
    direction, routes = msg(f"direction.{approach.direction}"), routes or route_label(approach)
    facts = {"crossing": approach.crossing, "direction": direction, "routes": routes}
    if approach.track is None:
        return msg("label.approach", **facts)
    return msg("label.approach-on-track", track=approach.track, **facts)


def findings(approaches: Sequence[Approach]) -> Iterator[Notice]:
    equipped = {(each.crossing, each.direction) for each in approaches if each.run.installed}
    for approach in approaches:
        run = approach.run
        lacks_point = not run.installed and any(each.needs_point for each in approach.runs)
        if lacks_point and (approach.crossing, run.direction) in equipped:
            yield _finding("finding.no-strike-in", approach, run.crossing.where)
        seconds, limit = approach.longest_warning_s, run.crossing.warning_limit
        if seconds and limit and seconds > limit:
            facts = {"seconds": seconds, "limit": limit, "km": run.path.chainage_at(run.trigger)}
            yield _finding("finding.warning-too-long", approach, run.crossing.where, **facts)


def unprotected(crossing: Crossing, starts: Iterable[UnprotectedStart]) -> Iterator[Notice]:
    for place in stretch_labels(starts):
        yield notice(
            "warning.unprotected-start", crossing.where, crossing=crossing.name, place=place
        )


def stretch_labels(starts: Iterable[UnprotectedStart]) -> Iterator[Message]:
    """One for each track and direction."""
    for (track, way), group in groupby(starts, key=lambda each: (each.track, each.direction)):
        ends = ((each.from_km * METRES_PER_KM, each.to_km * METRES_PER_KM) for each in group)
        kms = [msg("label.km-range", start=start, end=end) for start, end in ends]
        direction = msg(f"direction.{way}")
        if track:
            yield msg("label.stretch-on-track", track=track, kms=kms, direction=direction)
        else:
            yield msg("label.stretch", kms=kms, direction=direction)


def _finding(key: str, approach: Approach, where: Where, **facts: object) -> Notice:
    return notice(
        key, where, crossing=approach.crossing, approach=approach_label(approach), **facts
    )


def warnings(approaches: tuple[Approach, ...], rules: RuleReader) -> Iterator[Notice]:
    yield from _one_direction(approaches)
    yield from _too_fast(approaches, rules["crossing_line_speed"])
    for crossing in {each.crossing: each.run.crossing for each in approaches}.values():
        yield from _slowest_train_incomplete(crossing)
    for approach in approaches:
        run = approach.run
        if run.strike_in <= last_pass(run.path.legs, approach.crossing, run.crossing.at):
            label = approach_label(approach)
            facts = {"crossing": approach.crossing, "approach": label}
            yield notice("warning.passes-twice", run.crossing.where, **facts)
        if run.unsimplified_lp is None:
            km, name = run.path.chainage_at(run.path.start), approach.crossing
            yield notice("warning.unsimplified-unknown", run.crossing.where, crossing=name, km=km)
        if run.calling_on:
            for profile in run.profiles:
                if profile.calling_on:
                    yield from profile.calling_on.warnings


def _too_fast(approaches: tuple[Approach, ...], limit: Speed) -> Iterator[Notice]:
    """Decree 177/1995 Sb., § 17 (5), by the highest line speed on any part of the road."""
    too_fast = cache(lambda leg: any(board.speed > limit for board in leg.line_speeds))
    on_road = {
        (run.crossing, leg)
        for run in (approach.run for approach in approaches)
        for leg in run.path.legs
        if run.crossing.edge < leg.end and too_fast(leg)
    }
    highest: dict[tuple[str, Where], Speed] = {}
    for crossing, leg in on_road:
        key = crossing.name, crossing.where
        for piece in clip(line_speeds(leg), crossing.edge, crossing.edge + crossing.width):
            highest[key] = max(piece.speed, highest.get(key, piece.speed))
    for (name, where), speed in sorted(highest.items()):
        if speed > limit:
            yield notice(
                "warning.crossing-too-fast", where, crossing=name, speed=speed, limit=limit
            )


def _slowest_train_incomplete(crossing: Crossing) -> Iterator[Notice]:
    stated = {"train_length": crossing.train_length, "warning_limit": crossing.warning_limit}
    keys = [key for key, value in stated.items() if value is not None]
    if crossing.slowest_speed is None and keys:
        yield notice("warning.no-slowest-speed", crossing.where, crossing=crossing.name, keys=keys)
    if crossing.slowest_speed is not None and crossing.train_length is None:
        yield notice("warning.no-train-length", crossing.where, crossing=crossing.name)


def _one_direction(approaches: tuple[Approach, ...]) -> Iterator[Notice]:
    """A route file has one direction."""
    equipped = {(each.crossing, each.direction) for each in approaches if each.run.installed}
    crossings = {name for name, _ in equipped}
    for run in (each.run for each in approaches if each.crossing in crossings):
        crossing, in_station = run.crossing, bool(run.path.legs[0].tracks)
        if in_station and run.needs_point and (crossing.name, run.direction) not in equipped:
            direction = msg(f"direction.{run.direction}")
            yield notice(
                "warning.one-direction", crossing.where, crossing=crossing.name, direction=direction
            )


def _delays_from_track_end(run: Run, standing: Sequence[StandingTrain]) -> list[tuple[str, int]]:
    """The signals that hold its trains: those before the road, or else the one beyond it."""
    first = run.path.legs[0]
    if first.signal is None and starts_on(first).held_from != first.start:
        return []  # an unprotected start, which has its own warning
    own = run.crossing.name, first.next_signal and first.next_signal.name
    return [(each.signal.name, each.delay) for each in run.signal_delays] or [
        (each.signal.name, timing_beyond_road(each).seconds)
        for each in standing
        if (each.crossing.name, each.signal.name) == own
    ]


def track_ends(
    approaches: tuple[Approach, ...], standing: Sequence[StandingTrain]
) -> Iterator[Notice]:
    """One note for each buffer stop and crossing, with each signal's longest delay."""
    longest: dict[tuple[Where, str, str], dict[str, int]] = {}
    for run in (approach.run for approach in approaches):
        if run.track_end and (held := _delays_from_track_end(run, standing)):
            key = (run.crossing.where, run.crossing.name, run.track_end.buffer_stop.name)
            delays = longest.setdefault(key, {})
            for signal, delay in held:
                delays[signal] = max(delay, delays.get(signal, 0))
    for (where, crossing, stop), delays in longest.items():
        listed = [f"{signal} {delay} s" for signal, delay in delays.items()]
        yield notice("note.track-end", where, crossing=crossing, buffer_stop=stop, delays=listed)
