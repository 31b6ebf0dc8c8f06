"""What the approaches show to be wrong with a design, or worth a second look."""

from collections.abc import Iterator

from lp_calc.core.exact import up_to_hundredths
from lp_calc.core.notices import Notice, Where, notice
from lp_calc.crossing.approach import Approach
from lp_calc.messages import Message, msg


def route_label(approach: Approach) -> Message:
    routes = " > ".join(" | ".join(choices) for choices in approach.route_choices)
    label = msg("label.routes", routes=routes) if routes else msg("label.open-line")
    if approach.run.calling_on:
        return msg("label.calling-on", routes=label, signal=approach.run.calling_on.name)
    return label


def approach_label(approach: Approach) -> Message:
    return msg(
        "label.approach" if approach.track is None else "label.approach-on-track",
        crossing=approach.crossing,
        track=approach.track,
        direction=msg(f"direction.{approach.direction}"),
        routes=route_label(approach),
    )


def findings(approaches: tuple[Approach, ...]) -> Iterator[Notice]:
    equipped = {(each.crossing, each.direction) for each in approaches if each.run.installed}
    for approach in approaches:
        run, point = approach.run, approach.run.installed
        if point and point.missing_length > 0:
            yield _finding(
                "finding.strike-in-too-near",
                approach,
                point.strike_in.where,
                metres=point.missing_length,
                seconds=up_to_hundredths(point.missing_time),
                km=run.path.km_at(run.strike_in),
            )
        if run.track_end and not run.signal_delays:
            yield _finding("finding.no-signal-to-delay", approach, run.crossing.where)
        if not point and not run.track_end and (approach.crossing, run.direction) in equipped:
            yield _finding("finding.no-strike-in", approach, run.crossing.where)


def _finding(key: str, approach: Approach, where: Where, **facts: object) -> Notice:
    return notice(
        key, where, crossing=approach.crossing, approach=approach_label(approach), **facts
    )


def warnings(approaches: tuple[Approach, ...]) -> Iterator[Notice]:
    yield from _track_ends(approaches)
    for approach in approaches:
        run = approach.run
        if run.unsimplified_lp is None:
            km, name = run.path.km_at(run.path.start), approach.crossing
            yield notice("warning.unsimplified-unknown", run.crossing.where, crossing=name, km=km)
        if run.calling_on:
            for profile in run.profiles:
                if profile.calling_on:
                    yield from profile.calling_on.warnings


def _track_ends(approaches: tuple[Approach, ...]) -> Iterator[Notice]:
    """One warning for each buffer stop and crossing, with each signal's longest delay."""
    longest: dict[tuple[Where, str, str], dict[str, int]] = {}
    for run in (approach.run for approach in approaches):
        if run.track_end and run.signal_delays:
            key = (run.crossing.where, run.crossing.name, run.track_end.buffer_stop.name)
            delays = longest.setdefault(key, {})
            for each in run.signal_delays:
                delays[each.signal.name] = max(each.delay, delays.get(each.signal.name, 0))
    for (where, crossing, stop), delays in longest.items():
        listed = [f"{signal} {delay} s" for signal, delay in delays.items()]
        yield notice("warning.track-end", where, crossing=crossing, buffer_stop=stop, delays=listed)
