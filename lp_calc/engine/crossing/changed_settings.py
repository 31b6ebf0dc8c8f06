"""Which settings differ between two revisions, and which way.

A change is `relaxed` if the new setting could give less warning than the old. It `must_change` on
site if the old setting could give less than the new one asks for. It can be both.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.settings import PointSetting, RouteSetting, Settings, SignalSetting
from lp_calc.engine.crossing.timings import Timing
from lp_calc.engine.crossing.unprotected import UnprotectedStart
from lp_calc.engine.model.path import SIGNS


@dataclass(frozen=True)
class PointChange:
    crossing: str
    old: PointSetting | None
    new: PointSetting | None
    required: bool = False  # none is installed, and it is a proposed point that has changed

    @property
    def relaxed(self) -> bool:
        return _point_gives_less(self.new, self.old)

    @property
    def must_change(self) -> bool:
        now_too_near = _is_too_near(self.new) and not _is_too_near(self.old)
        return now_too_near or _point_gives_less(self.old, self.new)


@dataclass(frozen=True)
class SignalChange:
    crossing: str
    old: SignalSetting | None
    new: SignalSetting | None

    @property
    def relaxed(self) -> bool:
        return _signal_gives_less(self.new, self.old)

    @property
    def must_change(self) -> bool:
        return _signal_gives_less(self.old, self.new)


def changed_routes(
    old: PointSetting | SignalSetting | None, new: PointSetting | SignalSetting | None
) -> list[tuple[RouteSetting, RouteSetting]]:
    """The routes that both have, with different values."""
    before = {(each.routes, each.calling_on_signal): each for each in old.by_route} if old else {}
    pairs = (
        (before.get((r.routes, r.calling_on_signal)), r) for r in (new.by_route if new else ())
    )
    return [(was, now) for was, now in pairs if was and was != now]


def _point_gives_less(one: PointSetting | None, other: PointSetting | None) -> bool:
    """It is missing, further in, active for fewer routes, or has a longer timer."""
    if other is None or other.delay_s is None:
        return False  # an idle point warns no train
    if one is None or one.delay_s is None:
        return True
    active = set(one.routes)
    fewer_routes = bool(active) and any(active.isdisjoint(each.routes) for each in other.by_route)
    return fewer_routes or _is_further_in(one, other) or _is_laxer(one, other)


def _signal_gives_less(one: SignalSetting | None, other: SignalSetting | None) -> bool:
    if one is None or other is None:
        return one is None
    return (one.from_rest and not other.from_rest and bool(other.tn_s)) or _is_laxer(one, other)


def _is_laxer(one: PointSetting | SignalSetting, other: PointSetting | SignalSetting) -> bool:
    timings = [(one.timing, other.timing)]
    timings += [(a.timing, b.timing) for a, b in changed_routes(one, other)]
    return any(a and b and a.strictness < b.strictness for a, b in timings)


def _is_further_in(one: PointSetting, other: PointSetting) -> bool:
    """Over a jump only the distance tells, and where the road has moved only the place."""
    if _place(one) == _place(other):
        return False
    if one.distance_m < other.distance_m:
        return True
    if (one.track, one.direction) == (other.track, other.direction):
        return SIGNS[one.direction] * (one.km - other.km) > 0
    return any(_comes_to(one, each.timing) for each in other.by_route)


def _comes_to(point: PointSetting, timing: Timing) -> bool:
    """Whether the timing's train passes the point's place later."""
    if timing.run is None:
        return False
    path, km = timing.run.path, point.km * METRES_PER_KM
    places = {kilometrage.position_of(km) for kilometrage in path.kilometrage}
    return any(
        on.track == point.track and max(on.at, timing.start) < at <= leaves
        for at in places
        if path.chainage_at(at) == km
        for leg in path.legs
        for on, leaves in leg.on_tracks
    )


def _is_too_near(point: PointSetting | None) -> bool:
    timings = (timing for route in (point.by_route if point else ()) for timing in route.timings)
    return any(t.run and t.run.installed and t.run.installed.missing_length for t in timings)


def newly_unprotected(
    old: Sequence[Settings], new: Sequence[Settings]
) -> Iterator[tuple[str, tuple[UnprotectedStart, ...]]]:
    """Each crossing's stretches that lie within none of its earlier ones.

    An `accept` on the crossing covers them too, so no warning may point them out.
    """
    before = {each.crossing: each.unprotected for each in old}
    for settings in new:
        known = before.get(settings.crossing, ())
        added = tuple(p for p in settings.unprotected if not any(_holds(k, p) for k in known))
        if added:
            yield settings.crossing, added


def _holds(outer: UnprotectedStart, inner: UnprotectedStart) -> bool:
    low, high = sorted((outer.from_km, outer.to_km))
    alike = (outer.track, outer.direction) == (inner.track, inner.direction)
    return alike and all(low <= km <= high for km in (inner.from_km, inner.to_km))


def changed_settings(
    old: Sequence[Settings], new: Sequence[Settings]
) -> Iterator[PointChange | SignalChange]:
    before, after = ({each.crossing: each for each in side} for side in (old, new))
    for name in {**after, **before}:
        was, now = before.get(name), after.get(name)
        points = ([*each.points, *each.proposed] if each else [] for each in (was, now))
        for pair in _pairs(*points):
            change = PointChange(name, *pair, all(each.proposed for each in pair if each))
            if _differ(*pair) or change.must_change:
                yield change
        yield from _signals(name, was.signals if was else (), now.signals if now else ())


def _pairs(
    old: list[PointSetting], new: list[PointSetting]
) -> Iterator[tuple[PointSetting | None, PointSetting | None]]:
    """A point that has left its place has moved, if another has come that serves its trains.

    Moved over a switch, one point can become two, or two one.
    """
    before, after = ({_place(each): each for each in side} for side in (old, new))
    yield from ((before[place], each) for place, each in after.items() if place in before)
    gone = [each for place, each in before.items() if place not in after]
    come = [each for place, each in after.items() if place not in before]
    unpaired = list(gone)
    partners: dict[PointSetting, PointSetting] = {}
    tests: tuple[Callable[[PointSetting, PointSetting], bool], ...] = (_on_one_track, _share_trains)
    for test in tests:
        for each in (each for each in come if each not in partners):
            if partner := next((was for was in unpaired if test(was, each)), None):
                partners[each] = partner
                unpaired.remove(partner)
    yield from ((partners.get(each) or _sharing(each, gone), each) for each in come)
    yield from ((each, _sharing(each, come)) for each in unpaired)


def _on_one_track(one: PointSetting, other: PointSetting) -> bool:
    return (one.track, one.direction) == (other.track, other.direction)


def _share_trains(one: PointSetting, other: PointSetting) -> bool:
    """On different tracks, for trains that reach the road in one direction on one track."""
    ours, theirs = (
        {(run.crossing.track, run.direction) for r in each.by_route if (run := r.timing.run)}
        for each in (one, other)
    )
    return not ours.isdisjoint(theirs)


def _sharing(point: PointSetting, others: list[PointSetting]) -> PointSetting | None:
    elsewhere = (each for each in others if not _on_one_track(point, each))
    return next((each for each in elsewhere if _share_trains(point, each)), None)


def _place(point: PointSetting) -> tuple[object, ...]:
    return point.track, point.direction, point.km, point.km_side


def _differ(old: PointSetting | None, new: PointSetting | None) -> bool:
    if old is None or new is None:
        return True
    was, now = ((_place(each), each.delay_s, each.routes, each.proposed) for each in (old, new))
    return was != now or bool(changed_routes(old, new))


def _signals(
    crossing: str, old: Sequence[SignalSetting], new: Sequence[SignalSetting]
) -> Iterator[SignalChange]:
    before, after = ({each.signal: each for each in side} for side in (old, new))
    for name in {**after, **before}:
        was, now = before.get(name), after.get(name)
        if not (was and now and _times(was) == _times(now)) or changed_routes(was, now):
            yield SignalChange(crossing, was, now)


def _times(signal: SignalSetting) -> tuple[int | None, int | None, bool, bool]:
    return signal.tn_s, signal.start_delay_s, signal.beyond_road, signal.from_rest
