"""The roads on station tracks, which a standing train passes before it passes any signal.

──V1───┤S1──▓▓▓▓──╂────L1├──    The train starts over the road when L1 clears.
"""

from collections.abc import Iterator

from lp_calc.core.exact import Position
from lp_calc.engine.model.path import Crossing, Leg, Signal
from lp_calc.engine.station.ways import Way


def roads_before_signal(way: Way, leg: Leg) -> Iterator[tuple[Crossing, bool]]:
    """Those on the station track at the way's end, and whether that begins at a buffer stop."""
    start = station_track_start(way, leg)
    from_buffer_stop = start == leg.start and leg.first("buffer_stop") is not None
    return ((each, from_buffer_stop) for each in leg.crossings if start < each.edge)


def station_track_start(way: Way, leg: Leg) -> Position:
    """At the opposing exit or route signal or a buffer stop, or else past the last switch.

    An opposing signal with no switch before it only divides the station track.
    """
    opposing = [
        leg.start + offset + distance
        for offset, segment in way.measured()
        for distance, fixture in segment.fixtures
        if isinstance(fixture.detail, Signal)
        and fixture.detail.begins_runs
        and fixture.sense == -segment.sense
        and offset + distance < way.length
    ]
    starts = [leg.start, *opposing] if leg.first("buffer_stop") else opposing
    if not starts:
        return _past_switches(leg, leg.end)
    throat_end = _past_switches(leg, starts[-1])
    return next((at for at in starts if at >= throat_end), starts[-1])


def _past_switches(leg: Leg, before: Position) -> Position:
    return max((each.end for each in leg.switches if each.start < before), default=leg.start)
