"""Every train of a generated layout, run over the ground. It uses nothing of lp_calc.

A journey leads from one end of the layout to another, and its metres count from its start.
"""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from tests.engine.layout.plain_search import speed_limits, walks

FAR = 100_000


class Journey:
    def __init__(self, layout, steps, heading, balises):
        self.steps, self.heading, self.origin = steps, heading, steps[0].start
        self.length = self.at(steps[-1].end)
        self.from_buffer_stop = any(
            (z.track, z.x) == (steps[0].track, self.origin) for z in layout.buffer_stops
        )
        passed = sorted((self.at(s.x), s) for s in layout.signals if self.passes(s.track, s.x))
        self.signals = [(at, s) for at, s in passed if s.heading == heading]
        self.opposing = [(at, s) for at, s in passed if s.heading != heading]
        self.balises = [self.at(x) for t, x, h in balises if h == heading and self.passes(t, x)]
        self._curves = [
            (*sorted(map(self.at, node.body)), node.speed)
            for node in (step.turns_off_at for step in steps)
            if node
        ]
        self._limits = list(speed_limits(layout, steps))
        self._line = list(speed_limits(layout, [s._replace(turns_off_at=None) for s in steps]))

    def at(self, x):
        return (x - self.origin) * self.heading

    def passes(self, track, x):
        return any(s.track == track and min(s[1:3]) <= x <= max(s[1:3]) for s in self.steps)

    def limits(self, calling_on=None):
        """(from, to, km/h), of which the lowest holds. Clause 2 stands in for clause 1."""
        limits = list(self._limits)
        for (start, signal), (end, following) in pairwise([*self.signals, (self.length, None)]):
            if signal is calling_on:
                balise = next(at for at in self.balises if at > start)
                limits += [(start, balise, 40), *([(balise, end - 500, 100)] if following else [])]
            else:
                limits += self._throat(start, end, following, lowest(limits, start - 1, start))
        return limits

    def _throat(self, start, end, following, speed_before):
        """Clauses 1.1 to 1.5."""
        end = next((at for at, s in self.opposing if s.kind == "entry" and start < at < end), end)
        restricting = [
            (a, b)
            for a, b, speed in self._curves
            if start <= a < end and any(v > speed for p, q, v in self._line if p <= b and a <= q)
        ]
        if not restricting:
            return []
        first, last = min(a for a, _ in restricting), max(b for _, b in restricting)
        if end == self.length:  # towards a buffer stop, with no boundary
            end = last
        changes = [
            (q[0], q[2] - p[2]) for p, q in pairwise(sorted(self._line)) if start <= q[0] < end
        ]
        a = min([first, *(at for at, step in changes if step < 0)])
        b = max([last, *(at for at, step in changes if step > 0)])
        best = [(a, b, lowest(self._limits, a, b))]
        tracks = [s.track for s in self.steps if start < self.at(s.end) and self.at(s.start) < end]
        for split in {at for each in self._limits for at in each[:2] if a < at < b}:
            sides = [(p, q, lowest(self._limits, p, q)) for p, q in ((a, split), (split, b))]
            slow, (p, q, fast) = sorted(sides, key=lambda side: side[2])
            gain, is_variant = fast - slow[2], len(set(tracks)) < len(tracks)
            qualifies = (gain >= 50 and q - p >= 350) or (gain >= 20 and q - p >= 450)
            if qualifies and not is_variant and seconds(sides, a, b) < seconds(best, a, b):
                best = sides
        return [(start, a, speed_before), *best]


def lowest(limits, start, end):
    return min(speed for a, b, speed in limits if a < end and start < b and a < b)


def seconds(limits, start, end):
    cuts = sorted({start, end, *(at for each in limits for at in each[:2] if start < at < end)})
    return sum(Fraction(36 * (b - a), 10 * lowest(limits, a, b)) for a, b in pairwise(cuts))


def journeys(layout, balises):
    for track in (each for each in layout.tracks.values() if each.speed):
        for x, heading in ((track.west, 1), (track.east, -1)):
            nodes = (*layout.switches, *layout.slips)
            if not any(node.x == x and track.name in node.tracks[1:] for node in nodes):
                for steps in walks(layout, track.name, x, heading, FAR):
                    yield Journey(layout, steps, heading, balises)


class Train(NamedTuple):
    """It gets `seconds` of warning, plus the tn or less the timer that it relies on."""

    kind: str
    relies_on: tuple
    seconds: Fraction

    def warning(self, times):
        time = times.get(self.relies_on)
        if time is None:
            return -FAR
        return self.seconds + time if self.relies_on[0] == "tn" else self.seconds - time


def trains(journey, road, points, calling_on):
    """`points` are (track, x, heading). Each train is judged by one setting alone."""
    edge, limits = journey.at(road.x) - road.width // 2, journey.limits(calling_on)
    if not 0 <= edge < journey.length:
        return
    met = sorted(
        (journey.at(x), (track, x, heading))
        for track, x, heading in points
        if heading == journey.heading and journey.passes(track, x) and journey.at(x) <= edge
    )
    timed = [(at, ("timer", point), seconds(limits, at, edge)) for at, point in met]
    if not journey.from_buffer_stop or seconds(limits, 0, edge) >= road.time:
        _, timer, time = timed[0] if timed else (0, ("timer", None), 0)
        yield Train("calling-on" if calling_on else "through", timer, time)
    for at, signal in journey.signals:
        if at <= edge:
            yield from _from_signal(at, signal, seconds(limits, at, edge), timed, road.time)
        elif signal.kind == "exit" and _station_track_start(journey, at) < edge:
            yield Train("standing", ("tn", signal.name), 0)


def _from_signal(at, signal, time, timed, approach_time):
    if time < approach_time:
        yield Train("starting", ("tn", signal.name), time)
        return
    ahead = [(timer, left) for place, timer, left in timed if place >= at and left >= approach_time]
    if ahead and signal.kind == "exit":
        yield Train("starting", *ahead[0])
    if not ahead or timed[0][0] < at:
        yield Train("starting", ("start delay", signal.name), time)


def _station_track_start(journey, signal_at):
    opposing = (at for at, s in journey.opposing if s.kind == "exit" and at < signal_at)
    return max(opposing, default=0)
