"""Every way through a switch, a slip or a diamond."""

from lp_calc.core.exact import Length, Position, Speed, apart, ratio
from lp_calc.engine.layout.across import Carrier, as_typed
from lp_calc.engine.layout.branches import Branch
from lp_calc.engine.layout.drafts import Draft, Drafts, Level
from lp_calc.engine.layout.items import DiamondItem, KmByTrack, TypedKm
from lp_calc.engine.layout.switch_length import check_switch_length
from lp_calc.engine.model.station import Fixture, Link, Passage, Spot


def lay_switch(branches: list[Branch], onward: list[Spot], drafts: Drafts) -> None:
    """`onward` holds the spot at which each branch goes on."""
    last = branches[-1]
    switch, track = last.switch, last.track
    for end in switch.ends:
        track.on_track(end)
    for branch, spot in zip(branches, onward, strict=True):
        if branch.item.curves:
            _link(last, branch.root.reversed, spot, True, drafts)
        if not switch.crossed_track:
            level = Level(branch.root, spot)
            drafts[spot.track].add_body(switch.name, _ends(spot, last.length), [level.reversed])
            if not switch.is_slip:
                track.add_body(switch.name, _ends(last.root, last.length), [level])
    _run_through(last, track, last.root)
    if switch.is_slip:
        legs = [Level(each.root, spot) for each, spot in zip(branches, onward, strict=True)]
        track.add_body(switch.name, _around(last.root.at, last.length), legs)
        if switch.crossed_track:
            crossed = drafts[onward[1].track]
            ends = [crossed.checked(at, switch.where) for at in _around(onward[1].at, last.length)]
            crossed.add_body(switch.name, ends, [legs[1].reversed])
            _run_through(last, crossed, onward[1])
        else:
            _link(last, onward[0], onward[1], False, drafts)


def on_crossed_track(branch: Branch, crossed: Draft, carrier: Carrier) -> list[Spot]:
    """Where both sides of a slip's diagonal go on along a track that runs through it."""
    typed = TypedKm(branch.chainage, branch.switch.where, branch.switch.ends[0].side)
    middle = carrier.level_spot(branch.root, crossed, typed)
    return [middle.reversed, middle]


def stated_levels(item: DiamondItem, tracks: list[Draft]) -> list[Level]:
    """A diamond with its own fouling points on each track tells how their kilometres relate."""
    first, second = item.ends
    if not (isinstance(first, KmByTrack) and isinstance(second, KmByTrack)):
        return []
    middles = list(map(_middle, tracks, as_typed(first, tracks), as_typed(second, tracks)))
    return [Level(middles[0], other) for other in middles[1:]]


def lay_diamond(item: DiamondItem, tracks: list[Draft], carrier: Carrier, drafts: Drafts) -> None:
    """Tracks that cross with no way between them: only its speed and its fouling points count."""
    firsts, seconds = (carrier.positions(end, tracks) for end in item.ends)
    middles = {}
    for track, first, second in zip(tracks, firsts, seconds, strict=True):
        check_switch_length("diamond", item.name, apart(first, second), item.where, drafts.log)
        middles[track] = _middle(track, first, second)
    for (track, middle), first in zip(middles.items(), firsts, strict=True):
        half = apart(first, middle.at)
        passage = _across(item.name, half, item.speed, False, (middle.reversed, middle))
        track.fixtures.append(Fixture("switch", item.name, middle.at, None, passage, item.place))
        legs = [Level(middle, other) for other in middles.values() if other is not middle]
        track.add_body(item.name, _around(middle.at, half), legs)


def _passage(branch: Branch, entry: Spot, exit_: Spot, diverging: bool) -> Passage:
    """`entry` and `exit_` head out of the switch, along two of its legs."""
    switch, ports = branch.switch, (entry, exit_)
    speed = switch.speed if diverging else switch.straight_speed
    if switch.is_slip:
        return _across(switch.name, branch.length, speed, diverging, ports)
    if entry == branch.root.reversed:
        return Passage(switch.name, "facing", 0, branch.length, speed, diverging, ports)
    return Passage(switch.name, "trailing", branch.length, 0, speed, diverging, ports)


def _across(
    name: str, half: Length, speed: Speed | None, diverging: bool, ports: tuple[Spot, Spot]
) -> Passage:
    return Passage(name, "slip", half, half, speed, diverging, ports)


def _link(branch: Branch, a: Spot, b: Spot, diverging: bool, drafts: Drafts) -> None:
    for entry, exit_ in ((a, b), (b, a)):
        passage = _passage(branch, entry, exit_, diverging)
        drafts[entry.track].links.append(Link(entry.reversed, exit_, passage))


def _run_through(branch: Branch, track: Draft, spot: Spot) -> None:
    """The straight way, on which a train stays on its track."""
    name, place = branch.switch.name, branch.switch.place
    for ahead in (spot, spot.reversed):
        passage = _passage(branch, ahead.reversed, ahead, False)
        track.fixtures.append(Fixture("switch", name, spot.at, ahead.sense, passage, place))


def _middle(track: Draft, first: Position, second: Position) -> Spot:
    return Spot(track.name, ratio(first + second, 2), 1 if second > first else -1)


def _ends(root: Spot, length: Length) -> tuple[Position, Position]:
    return root.at, root.at + root.sense * length


def _around(middle: Position, half: Length) -> tuple[Position, Position]:
    return middle - half, middle + half
