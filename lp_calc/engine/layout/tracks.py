"""Lays each track's axis: its jumps, and its ends as they are stated or as others join them."""

from collections import defaultdict
from collections.abc import Iterable

from lp_calc.core.exact import Chainage
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.engine.layout.drafts import Draft, Drafts, Join, Level
from lp_calc.engine.layout.items import EndToEndItem, JumpItem, TrackItem
from lp_calc.engine.model.path import Kilometrage
from lp_calc.engine.model.station import Link, Spot
from lp_calc.texts import Message, msg


def lay_tracks(items: Iterable[TrackItem], jumps: Iterable[JumpItem], drafts: Drafts) -> None:
    laid = []
    for item in items:
        if item.name not in drafts:  # a repeated name has its error
            drafts[item.name] = Draft(
                item.name,
                item.where,
                item.place,
                item.line_speed,
                item.train_routes,
                dict(item.empty_cells),
            )
            laid.append(item)
    jumps_of = defaultdict(list)
    for jump in sorted(jumps, key=lambda each: each.chainage):
        tracks = drafts.find_all(jump.tracks)
        for track in tracks:
            jumps_of[track.name].append(jump)
        if not tracks:
            drafts.spoilt.update(each.name for each in jump.tracks)
    for item in laid:
        with drafts.reporting(item.name):
            track = drafts[item.name]
            _add_jumps(track, jumps_of[item.name], item.low_end.chainage if item.low_end else None)
            _state_ends(track, item)


def _add_jumps(track: Draft, jumps: list[JumpItem], start: Chainage | None) -> None:
    """Each jump is the first one that the kilometres reach, so they may begin anew at any."""
    while jumps:
        jump = next((each for each in jumps if start is None or each.chainage > start), jumps[0])
        at = track.kilometrage[-1].position_of(jump.chainage)
        if len(track.kilometrage) > 1 and at <= track.kilometrage[-1].at:
            raise InputError(
                notice("error.km-skipped", jump.where, km=jump.chainage, track=track.name)
            )
        track.kilometrage.append(Kilometrage(at, jump.continues_as, 1))
        jumps.remove(jump)
        start = jump.continues_as


def _state_ends(track: Draft, item: TrackItem) -> None:
    ends = {-1: item.low_end, 1: item.high_end}
    if item.low_end and item.high_end and len(track.kilometrage) == 1:
        ends[-1], ends[1] = sorted((item.low_end, item.high_end))
    for sense, end in ends.items():
        if end:
            track.ends[sense] = end_at(track, end.chainage, -sense).at


def end_at(track: Draft, km: Chainage, inwards: int) -> Spot:
    """The end from which the track runs `inwards`. It is outside all jumps, so `km` is certain."""
    return Spot(track.name, track.kilometrage[0 if inwards > 0 else -1].position_of(km), inwards)


def stated_end(track: Draft, km: Chainage) -> Spot | None:
    ends = (end_at(track, km, inwards) for inwards in (1, -1))
    return next((end for end in ends if track.ends.get(-end.sense) == end.at), None)


def claim_end(track: Draft, level: Level, switch: str | None, where: Where) -> None:
    """`level.here`, heading into the track, becomes its end, and goes on at `level.there`."""
    at, outwards = level.here.at, -level.here.sense
    if outwards in track.joined or track.ends.setdefault(outwards, at) != at:
        # Of two switches that claim one end, the first may be the one that faces the wrong way.
        other = track.joined.get(outwards)
        hint = msg("hint.end-taken", name=switch, other=other) if switch and other else ""
        raise _no_end(track, track.chainage_at(at), where, hint)
    track.joined[outwards] = switch
    track.beyond[outwards] = level


def _no_end(track: Draft, km: Chainage, where: Where, hint: Message | str) -> InputError:
    return InputError(notice("error.branch-misses", where, track=track.name, km=km, hint=hint))


def join_end_to_end(item: EndToEndItem, tracks: list[Draft]) -> Join:
    ends = []
    for track, typed in zip(tracks, item.kms, strict=True):
        if (end := stated_end(track, typed.chainage)) is None:
            raise _no_end(track, typed.chainage, item.where, "")
        ends.append(end)
    for track, own, other in zip(tracks, ends, ends[::-1], strict=True):
        claim_end(track, Level(own, other.reversed), None, item.where)
        track.links.append(Link(own.reversed, other, None))
    level = Level(ends[0].reversed, ends[1])
    return Join(level, item.kms[0].chainage != item.kms[1].chainage or level.sense < 0, item.where)


def check_ends(track: Draft) -> None:
    for sense, key in ((-1, "from"), (1, "to")):
        if sense not in track.ends:
            where = track.empty_cells.get(key, track.where)
            raise InputError(notice("error.open-track", where, track=track.name, key=key))
    start, end = track.ends[-1], track.ends[1]
    if start >= end or any(not start < run.at < end for run in track.kilometrage[1:]):
        kms = {"start": track.chainage_at(start), "end": track.chainage_at(end)}
        raise InputError(
            notice("error.track-extent", track.where, track=track.name, hint="", **kms)
        )
