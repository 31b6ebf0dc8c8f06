"""Odd and even are stated for the main line's kilometres, which a branch's may run against."""

from collections.abc import Iterable, Sequence, Set

from lp_calc.engine.layout.drafts import Drafts, Join
from lp_calc.engine.layout.groups import DisjointSets
from lp_calc.engine.layout.items import Named


def check_parities(uses: Iterable[Named], turned: Set[str], drafts: Drafts) -> None:
    """`uses` are the tracks of the items whose direction is odd or even.

    On a turned branch either reading is possible: a train keeps its parity from the main line, or
    the branch has its own.
    """
    first = dict(reversed(list(uses)))
    for track in sorted(first.keys() & turned):
        drafts.log.add("finding.parity-on-turned-track", first[track], track=track)


def turned_tracks(joins: Sequence[Join], drafts: Drafts) -> frozenset[str]:
    lines: DisjointSets[tuple[str]] = DisjointSets()
    shared = [join.level for join in joins if not join.own]
    for here, there in (*shared, *(level for each in drafts.values() for level in each.parents)):
        lines.unite((here.track,), (there.track,))
    partings = [
        (lines[level.here.track,], lines[level.there.track,], level.sense)
        for level, own, _ in joins
        if own
    ]
    branches = {branch for line, branch, _ in partings if branch != line}
    parents = [line for line, _, _ in partings]
    mains = [line for line in parents if line not in branches] or parents[:1]
    reached = {(line, 1) for line in mains}
    pending = list(reached)
    while pending:
        line, sense = pending.pop()
        onward = {(b, sense * turn) for a, b, turn in partings if a == line and b not in mains}
        pending += onward - reached
        reached |= onward
    return frozenset(name for name in drafts if (lines[name,], -1) in reached)
