"""Which typed values differ between two revisions of a design."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from lp_calc.engine.model.inputs import Input, Value

_MOST_COMPARED = 40_000  # pairs of nameless items; more are taken in the order of the files


@dataclass(frozen=True)
class InputChange:
    """One key of an item, or with no `key` a whole item that came or went."""

    old_item: Input | None
    new_item: Input | None
    key: str | None = None
    old: Value | None = None
    new: Value | None = None

    @property
    def item(self) -> Input:
        item = self.new_item or self.old_item
        assert item
        return item


def changed_inputs(old: Sequence[Input], new: Sequence[Input]) -> Iterator[InputChange]:
    """An item's line, and the form of its file, make no difference."""
    before, after = _by_name(old), _by_name(new)
    for name in {**after, **before}:
        gone, come = _without(before[name], after[name]), _without(after[name], before[name])
        for was, now in _pairs(gone, come):
            if was and now:
                yield from _changed_keys(was, now)
            else:
                yield InputChange(was, now)


def _by_name(items: Sequence[Input]) -> dict[tuple[str, str | None], list[Input]]:
    groups: dict[tuple[str, str | None], list[Input]] = defaultdict(list)
    for item in items:
        groups[item.kind, item.name].append(item)
    return groups


def _content(item: Input) -> frozenset[Hashable]:
    return frozenset((each.key, each.track, each.value) for each in item.values)


def _without(items: list[Input], others: list[Input]) -> list[Input]:
    known = set(map(_content, others))
    return [each for each in items if _content(each) not in known]


def _pairs(old: list[Input], new: list[Input]) -> list[tuple[Input | None, Input | None]]:
    """Speed ranges and strike-in points have no names of their own: the most alike pair first."""
    if len(old) * len(new) > _MOST_COMPARED:
        return list(zip_longest(old, new))
    before, after = list(map(_content, old)), list(map(_content, new))
    likeness = [(-len(a & b), j, i) for i, a in enumerate(before) for j, b in enumerate(after)]
    partners: dict[int, Input] = {}
    left = dict(enumerate(old))
    for _, j, i in sorted(likeness):
        if j not in partners and i in left:
            partners[j] = left.pop(i)
    paired = [(partners.get(j), item) for j, item in enumerate(new)]
    return [*paired, *((item, None) for item in left.values())]


def _changed_keys(old: Input, new: Input) -> Iterator[InputChange]:
    before, after = ({(v.key, v.track): v for v in item.values} for item in (old, new))
    for key in {**after, **before}:
        was, now = before.get(key), after.get(key)
        if not (was and now and was.value == now.value):
            yield InputChange(old, new, key[0], was, now)
