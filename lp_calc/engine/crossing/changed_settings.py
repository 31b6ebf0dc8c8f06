"""Which settings differ between two revisions, and whether that could shorten a warning."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.model.path import SIGNS


@dataclass(frozen=True)
class PointChange:
    crossing: str
    old: PointSetting | None
    new: PointSetting | None
    required: bool = False  # none is installed, and it is the required point that has moved

    @property
    def relaxed(self) -> bool:
        """It went or moved inwards, or its timer may be longer. An idle point warns no train."""
        old, new = self.old, self.new
        if old is None or old.delay_s is None:
            return False
        if new is None or new.delay_s is None:
            return True
        # Over a jump only the distance tells, and where the road has moved only the kilometre.
        nearer = (new.km, new.km_side) != (old.km, old.km_side) and new.distance_m < old.distance_m
        inwards = nearer or SIGNS[new.direction] * (new.km - old.km) > 0
        return inwards or new.delay_s > old.delay_s


@dataclass(frozen=True)
class SignalChange:
    crossing: str
    old: SignalSetting | None
    new: SignalSetting | None

    @property
    def relaxed(self) -> bool:
        """Its tn is shorter, or its start delay longer. A tn does a start delay's work too."""
        old, new = self.old, self.new
        if old is None or new is None:
            return new is None
        if old.tn_s is not None and (new.tn_s is None or new.tn_s < old.tn_s):
            return True
        if old.start_delay_s is None or new.start_delay_s is None:
            return False
        return new.start_delay_s > old.start_delay_s


def changed_settings(
    old: Sequence[Settings], new: Sequence[Settings]
) -> Iterator[PointChange | SignalChange]:
    before, after = ({each.crossing: each for each in side} for side in (old, new))
    for name in {**after, **before}:
        was, now = before.get(name), after.get(name)
        yield from _points(name, was.points if was else (), now.points if now else ())
        if was and now:
            moved = (
                each for each in _points(name, was.required, now.required) if each.old and each.new
            )
            yield from (replace(each, required=True) for each in moved)
        yield from _signals(name, was.signals if was else (), now.signals if now else ())


def _points(
    crossing: str, old: Sequence[PointSetting], new: Sequence[PointSetting]
) -> Iterator[PointChange]:
    """A point that is no longer at its place has moved, if its track has gained another."""
    before, after = (
        {(p.track, p.direction, p.km, p.km_side): p for p in side} for side in (old, new)
    )
    gone: dict[object, list[PointSetting]] = defaultdict(list)
    come: dict[object, list[PointSetting]] = defaultdict(list)
    for place in {**after, **before}:
        if place not in after:
            gone[place[:2]].append(before[place])
        elif place not in before:
            come[place[:2]].append(after[place])
        elif before[place].delay_s != after[place].delay_s:
            yield PointChange(crossing, before[place], after[place])
    for way in {**come, **gone}:
        yield from (PointChange(crossing, *pair) for pair in zip_longest(gone[way], come[way]))


def _signals(
    crossing: str, old: Sequence[SignalSetting], new: Sequence[SignalSetting]
) -> Iterator[SignalChange]:
    before, after = ({each.signal: each for each in side} for side in (old, new))
    for name in {**after, **before}:
        was, now = before.get(name), after.get(name)
        if not (was and now and _times(was) == _times(now)):
            yield SignalChange(crossing, was, now)


def _times(signal: SignalSetting) -> tuple[int | None, int | None, bool]:
    return signal.tn_s, signal.start_delay_s, signal.beyond_road
