"""Joins a station's tracks: switches, slips, crossovers and changes to another kilometrage."""

from typing import NamedTuple

from lp_calc.core.exact import Km, Length, Position, apart, ratio
from lp_calc.core.names import natural_order
from lp_calc.core.notices import InputError, Notice, notice, suggestion
from lp_calc.layout.items import check_switch_length, switch_ends
from lp_calc.layout.tracks import Body, Draft, Drafts
from lp_calc.model.path import SIGNS
from lp_calc.model.station import Fixture, Link, Passage, Spot
from lp_calc.parsing.records import Record


class Branch(NamedTuple):
    """Where a switch's branch, or one side of a slip's diagonal, leaves the switch's track."""

    record: Record
    side: str  # `to`, or `from` for the diagonal at a slip's `fouling_1`
    track: Draft
    at: Position  # the joint, or the slip's middle
    sense: int
    length: Length  # from there to the fouling point

    @property
    def name(self) -> str:
        return str(self.record.name)

    @property
    def km(self) -> Km:
        return self.track.km_at(self.at)

    def leads_to(self, what: str) -> str | None:
        return self.record.get(f"{self.side}_{what}")


def branches_of(record: Record, drafts: Drafts) -> list[Branch]:
    track = drafts.named(record, "track")
    first, second = (track.position(record, key) for key in switch_ends(record))
    check_switch_length(record, apart(first, second), drafts.log)
    if record.broken:
        raise InputError
    sense = 1 if second > first else -1
    if record.kind == "switch":
        return [Branch(record, "to", track, first, sense, apart(first, second))]
    middle, half = ratio(first + second, 2), ratio(apart(first, second), 2)
    return [
        Branch(record, "from", track, middle, -sense, half),
        Branch(record, "to", track, middle, sense, half),
    ]


def join_track(branch: Branch, drafts: Drafts) -> Spot:
    """The branch leads onto the end of another track."""
    record = branch.record
    track = drafts.named(record, f"{branch.side}_track")
    if "continues_as" in record:
        at = track.position(record, "continues_as")
        stated = [-sense for sense, end in track.ends.items() if end == at]
        open_ends = [-sense for sense in (1, -1) if sense not in track.ends]
        senses = stated or (open_ends if len(open_ends) == 1 else [branch.sense])
        sense = SIGNS[record["direction"]] if "direction" in record else senses[0]
    else:
        at, sense = track.position(record, "track", branch.km), branch.sense
    if track is branch.track:
        raise InputError(_misses(record, track, at))
    return _joined(record, track, at, sense)


def join_crossover(
    branch: Branch, branches: dict[str, list[Branch]], unread: set[str], drafts: Drafts
) -> Spot:
    """The branch leads to another switch, over a short track between the two joints."""
    record, other_name = branch.record, str(branch.leads_to("switch"))
    where = record.place_of(f"{branch.side}_switch")
    if other_name in unread:
        raise InputError
    if other_name not in branches:
        hint = suggestion(other_name, branches)
        facts = {"key": "switch", "name": other_name, "hint": hint}
        raise InputError(notice("error.unknown-name", where, **facts))
    back = [each for each in branches[other_name] if each.leads_to("switch") == branch.name]
    if not back or other_name == branch.name:
        raise InputError(notice("error.one-way-crossover", where, a=branch.name, b=other_name))
    other = back[0]
    names = sorted((branch.name, other_name), key=natural_order)
    length = (other.km - branch.km) * branch.sense
    if other.sense == branch.sense or other.track is branch.track or length <= 0:
        raise InputError(notice("error.crossover-facing", where, a=names[0], b=names[1]))
    far_end = branch.track.positions(other.km)
    if branch.at + branch.sense * length not in far_end:
        raise InputError(notice("error.jump-in-crossover", where, a=names[0], b=names[1]))
    name = "-".join(names)
    crossover = drafts.setdefault(name, Draft(name, record.where, 0, parents=(other.track,)))
    if not crossover.parents:
        line = crossover.where.line
        raise InputError(notice("error.repeated-name", where, name=name, line=line))
    crossover.parents = (branch.track, other.track)
    return _joined(record, crossover, branch.km, branch.sense)


def join_end_to_end(record: Record, drafts: Drafts) -> None:
    """A `km_change` with `to_track`: one track's end is the end of another."""
    spots = []
    for track, key in (
        (drafts.all_named(record)[0], "km_change"),
        (drafts.named(record, "to_track"), "continues_as"),
    ):
        at = track.position(record, key)
        senses = [-sense for sense, end in track.ends.items() if end == at]
        if not senses or len(record.get("tracks", ())) > 1:
            raise InputError(_misses(record, track, at))
        spots.append(_joined(record, track, at, senses[0]))
    for leaving, entering in (spots, spots[::-1]):
        drafts[leaving.track].links.append(Link(leaving.reversed, entering, None))


def link_switch(branches: list[Branch], onward: list[Spot], drafts: Drafts) -> None:
    """Adds every way through a switch or slip. `onward` is where each branch leads."""
    record, track = branches[0].record, branches[0].track
    is_slip, straight_speed = record.kind == "slip", record.get("straight_speed")
    for key in switch_ends(record):
        track.on_track(record, key)

    name, at, length = branches[-1].name, branches[-1].at, branches[-1].length

    def passage(entry: Spot, exit_: Spot, diverging: bool) -> Passage:
        """`entry` and `exit_` head out of the switch, along two of its legs."""
        speed, ports = record["speed"] if diverging else straight_speed, (entry, exit_)
        if is_slip:
            return Passage(name, "slip", length, length, speed, diverging, ports)
        if entry == Spot(track.name, at, -branches[-1].sense):
            return Passage(name, "facing", 0, length, speed, diverging, ports)
        return Passage(name, "trailing", length, 0, speed, diverging, ports)

    def link_both_ways(a: Spot, b: Spot, diverging: bool) -> None:
        for entry, exit_ in ((a, b), (b, a)):
            link = Link(entry.reversed, exit_, passage(entry, exit_, diverging))
            drafts[entry.track].links.append(link)

    for branch, spot in zip(branches, onward, strict=True):
        here = Spot(track.name, at, branch.sense)
        if record.get("curves", "both") in ("both", branch.side):
            link_both_ways(here.reversed, spot, diverging=True)
        for own, other in ((here, spot), (spot, here)):
            drafts[own.track].add_body(Body(name, own, length, (other,), is_slip or own is spot))
        if "continues_as" not in record:
            beside = drafts[spot.track]
            if len(beside.ends) == 2:  # else its other end has an error of its own
                low, high = sorted(map(beside.km_at, beside.ends.values()))
                track.beside.add(low, high, beside)
                for peer in beside.parents or (track,):
                    (track if beside.parents else beside).peers[peer.name] = peer
    for sense in (1, -1):
        ahead = Spot(track.name, at, sense)
        track.fixtures.append(
            Fixture("switch", name, at, sense, passage(ahead.reversed, ahead, False))
        )
    if is_slip:
        link_both_ways(onward[0], onward[1], diverging=False)


def lay_diamond(record: Record, drafts: Drafts) -> None:
    """Tracks that cross with no way between them: only its speed and its fouling points count."""
    tracks = drafts.all_named(record)
    ends = [sorted(track.on_track(record, key) for key in switch_ends(record)) for track in tracks]
    roots = [Spot(track.name, start, 1) for track, (start, _) in zip(tracks, ends, strict=True)]
    for track, root, (start, end) in zip(tracks, roots, ends, strict=True):
        check_switch_length(record, end - start, drafts.log)
        half = ratio(end - start, 2)
        ports = Spot(track.name, start + half, -1), Spot(track.name, start + half, 1)
        passage = Passage(record.name, "slip", half, half, record.get("speed"), False, ports)
        track.fixtures.append(Fixture("switch", record.name, start + half, None, passage))
        track.add_body(Body(record.name, root, end - start, tuple(roots)))


def _joined(record: Record, track: Draft, at: Position, sense: int) -> Spot:
    """Claims the end of `track` from which it leads away in `sense`."""
    if -sense in track.joined or track.ends.setdefault(-sense, at) != at:
        raise InputError(_misses(record, track, at))
    track.joined[-sense] = None if record.kind == "km_change" else record.name
    return Spot(track.name, at, sense)


def _misses(record: Record, track: Draft, at: Position) -> Notice:
    return notice("error.branch-misses", record.where, track=track.name, km=track.km_at(at))
