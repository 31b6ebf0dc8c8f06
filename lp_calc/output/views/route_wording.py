"""A chain of routes as a designer says it: "od L přes L1 k S"."""

import re
from collections.abc import Sequence

from lp_calc.engine.model.path import Leg, Signal
from lp_calc.texts import Message, msg

_TRACK_END = re.compile(r"\((.+?) (?:from|to)\)")


def route_wording(legs: Sequence[Leg], calling_on: Signal | None = None) -> Message:
    routes = [leg for leg in legs if leg.is_route]
    wording = _chain(routes) if routes else msg("label.open-line")
    if calling_on:
        return msg("route.calling-on", routes=wording, signal=calling_on.name)
    return wording


def _chain(routes: Sequence[Leg]) -> Message:
    parts = [each for leg in routes if (each := _parts(leg))]
    if len(parts) < len(routes):  # the designer has named a route
        return msg("label.routes", routes=" > ".join(leg.name for leg in routes))
    # A route onto the line ends at a boundary, but its train goes on to the next signal.
    origin: Message | str = parts[0][0]
    ends: list[Message | str] = [*(start for start, _, _ in parts[1:]), parts[-1][1]]
    if found := _TRACK_END.fullmatch(parts[0][0]):
        origin = msg("route.line-in", track=found[1])
    if found := _TRACK_END.fullmatch(parts[-1][1]):
        ends[-1] = msg("route.line-out", track=found[1])
    *via, end = (
        msg("route.over", end=name, switches=switches) if switches else name
        for name, (_, _, switches) in zip(ends, parts, strict=True)
    )
    if not end:
        return (
            msg("route.from-via", origin=origin, via=via)
            if via
            else msg("route.from", origin=origin)
        )
    if via:
        return msg("route.from-via-to", origin=origin, via=via, end=end)
    return msg("route.from-to", origin=origin, end=end)


def _parts(leg: Leg) -> tuple[str, str, list[str]] | None:
    """`L-L1/V3` leads from L to L1, and turns off at V3. Any of the names may hold a dash."""
    known = [each.name for each in (*leg.landmarks, *leg.opposing, leg.next_signal) if each]
    if start := leg.signal or leg.first("buffer_stop"):
        origin = start.name
    else:
        origin = found[0] if (found := _TRACK_END.match(leg.name)) else ""
    if leg.name == origin and origin:
        return origin, "", []
    if not leg.name.startswith(f"{origin}-"):
        return None
    rest = leg.name[len(origin) + 1 :]
    ends = (name for name in known if f"{rest}/".startswith(f"{name}/"))
    end = max(ends, key=len, default=rest.partition("/")[0])  # else a buffer stop or a track's end
    turnoffs = rest[len(end) + 1 :]
    return origin, end, [turnoffs] if turnoffs else []
