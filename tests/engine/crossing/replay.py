"""Every train of a generated layout, run over the ground. It uses nothing of lp_calc.

A journey leads from one end of the layout to another, and its metres count from its start.
"""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from tests.engine.layout.plain_search import speed_limits, walks

FAR = 100_000
THROAT_GAP = 1000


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
        self._layout = layout
        self.bodies = sorted(
            sorted(map(self.at, node.body))
            for node in layout.nodes
            if any(self.passes(track, node.x) for track in node.tracks)
        )
        self._limits = list(speed_limits(layout, steps))
        self._line = list(speed_limits(layout, [s._replace(turns_off_at=None) for s in steps]))

    def at(self, x):
        return (x - self.origin) * self.heading

    def passes(self, track, x):
        return any(s.track == track and min(s[1:3]) <= x <= max(s[1:3]) for s in self.steps)

    def routes(self, names):
        """(from, to, name) of each route. `names` tell which ways need their switches named."""
        starts = [(0, None), *self.signals]
        for (start, signal), (end, following) in pairwise([*starts, (self.length, None)]):
            entries = [s for at, s in self.opposing if s.kind == "entry" and start < at < end]
            last = next(iter(entries), following)
            origin = signal.name if signal else self._end(self.steps[0].track, self.origin)
            target = last.name if last else self._end(self.steps[-1].track, self.steps[-1].end)
            curves = [s.turns_off_at for s in self.steps if start <= self.at(s.end) < end]
            curves = [node for node in curves if node]
            facing = [n.name for n in curves if getattr(n, "heading", self.heading) == self.heading]
            long_name = "/".join((f"{origin}-{target}", *facing))
            if signal or curves:
                yield start, end, long_name if long_name in names else f"{origin}-{target}"

    def _end(self, track, x):
        layout = self._layout
        is_lower = (x == layout.tracks[track].west) == (layout.kilometrage(track).sign > 0)
        stops = (z.name for z in layout.buffer_stops if (z.track, z.x) == (track, x))
        return next(stops, f"({track} {'from' if is_lower else 'to'})")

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
        boundary = next(
            (at for at, s in self.opposing if s.kind == "entry" and start < at < end), None
        )
        end = route_end = boundary or end
        throat_end = start
        for a, b in self.bodies:
            if start <= a <= throat_end + THROAT_GAP:
                throat_end = max(throat_end, b)
        is_open = not following and not (boundary and boundary - throat_end <= THROAT_GAP)
        end = min(end, throat_end) if is_open else end
        restricting = [
            (a, b)
            for a, b, speed in self._curves
            if start <= a < end and any(v > speed for p, q, v in self._line if p <= b and a <= q)
        ]
        if not restricting:
            return []
        first, last = min(a for a, _ in restricting), max(b for _, b in restricting)
        if is_open:
            end = last
        changes = [
            (q[0], q[2] - p[2]) for p, q in pairwise(sorted(self._line)) if start <= q[0] < end
        ]
        a = min([first, *(at for at, step in changes if step < 0)])
        b = max([last, *(at for at, step in changes if step > 0)])
        best = [(a, b, lowest(self._limits, a, b))]
        tracks = [
            s.track for s in self.steps if start < self.at(s.end) and self.at(s.start) < route_end
        ]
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


class Trigger(NamedTuple):
    """A point or a signal that can start the warning, `seconds` before the train is at the road."""

    item: object  # a signal's name, or a point's (track, x, heading)
    route: tuple  # the routes from there to the road, and any calling-on signal among them
    seconds: Fraction


class Train(NamedTuple):
    kind: str
    place: tuple | None  # (track, x, heading), for one that starts on a station track
    points: tuple  # those that it meets
    signal: Trigger | None  # the one on which it starts


def trains(journey, road, points, calling_on, station_tracks, names):
    """`points` maps each (track, x, heading) to the routes for which it is active."""
    axis = journey.at(road.x)
    edge, limits = axis - road.width // 2, journey.limits(calling_on)
    if not 0 <= edge < journey.length:
        return
    routes = list(journey.routes(names))

    def trigger(item, at):
        if at > axis:
            return Trigger(item, ((), None), 0)
        chain = [(start, name) for start, end, name in routes if at < end and start <= axis]
        called = [
            s.name for place, s in journey.signals if s is calling_on and place in dict(chain)
        ]
        route = tuple(name for _, name in chain), next(iter(called), None)
        return Trigger(item, route, seconds(limits, at, edge) if at < edge else 0)

    met = sorted(
        (at, trigger(point, at))
        for point, active in points.items()
        if point[2] == journey.heading
        and journey.passes(*point[:2])
        and (at := journey.at(point[1])) <= edge
        and (not active or any(name in active for _, end, name in routes if at < end))
    )
    signals = {signal: trigger(signal.name, at) for at, signal in journey.signals}

    def ahead(start):
        return tuple(each for at, each in met if at >= start)

    if not journey.from_buffer_stop:
        yield Train("calling-on" if calling_on else "through", None, ahead(0), None)
    for at, signal in journey.signals:
        if at <= axis:
            yield Train(f"stopped at {signal.kind}", None, ahead(at), signals[signal])
    for track, west, east in station_tracks:
        for x in range(west + 1, east, 10):
            if journey.passes(track, x) and (at := journey.at(x)) < edge:
                place = track, x, journey.heading
                own = _exit_signal(journey, track, at)
                if own != "passed":
                    yield Train("starting", place, ahead(at), signals.get(own))


def _exit_signal(journey, track, at):
    """The one ahead, unless a throat and another track's opposing signal lie between."""
    for place, signal in journey.signals:
        if signal.kind == "exit" and place <= at and signal.track == track:
            return "passed"  # trains of this direction start behind it
        if signal.kind == "exit" and place > at:
            switches = [start for start, _ in journey.bodies if start >= at]
            opposed = any(min(switches, default=FAR) < each < place for each, _ in journey.opposing)
            return None if opposed else signal
    return None
