"""Puts a crossing on every track that the road meets, so that no approach is missed."""

from collections.abc import Iterator

from lp_calc.core.exact import Km, Length, Position, ratio
from lp_calc.core.notices import InputError, notice
from lp_calc.layout.items import crossing_of
from lp_calc.layout.tracks import Draft, Drafts
from lp_calc.model.station import Fixture
from lp_calc.parsing.records import Record


def place_crossing(record: Record, drafts: Drafts) -> None:
    listed = drafts.all_named(record)
    kms = _kilometres(record, listed)
    places: dict[str, tuple[Position, Length]] = {
        track.name: (track.on_track(record, "at", kms[track.name]), 0) for track in listed
    }
    beside = [
        (branch, kms[track.name])
        for track in listed
        for branch in track.beside.touching(min(kms.values()), max(kms.values()))
    ]
    for branch, km in beside:
        # A skew road meets a crossover somewhere between its positions on the two tracks.
        near = [kms.get(parent.name, km) for parent in branch.parents]
        if near and branch.holds(middle := ratio(min(near) + max(near), 2)):
            places.setdefault(branch.name, (middle, max(near) - min(near)))
    for track in listed:
        for name, at in _other_legs(track, places[track.name][0]):
            places.setdefault(name, (at, 0))
    for name, (at, skew) in places.items():
        crossing = crossing_of(record, at, name, skew)
        drafts[name].fixtures.append(Fixture("crossing", record.name, at, None, crossing))
    for branch, _ in beside:
        if branch.name not in places and not branch.parents:
            drafts.log.add(
                "warning.unlisted-track", record.where, name=record.name, track=branch.name
            )


def _other_legs(track: Draft, at: Position) -> Iterator[tuple[str, Position]]:
    """A road through a switch lies on both its legs, listed or not."""
    for body in track.bodies.touching(at, at):
        distance = (at - body.root.at) * body.root.sense
        yield from ((leg.track, leg.at + leg.sense * distance) for leg in body.other_legs)


def _kilometres(record: Record, tracks: list[Draft]) -> dict[str, Km]:
    names = [track.name for track in tracks]
    if not isinstance(record["at"], Record):
        return dict.fromkeys(names, record["at"])
    if set(record["at"]) != set(names):
        raise InputError(notice("error.skew-tracks", record.place_of("at"), tracks=names))
    return record["at"]
