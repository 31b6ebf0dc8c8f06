"""Lays an SSP onto a path. The result has gaps where the SSP says nothing."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from math import inf
from typing import NamedTuple

from lp_calc.core.exact import Km, Position, Speed
from lp_calc.messages import msg
from lp_calc.model.path import Kilometrage, Leg, Path
from lp_calc.model.ssp import AFTER, ALL_ROUTES, Row, Ssp, Telegram
from lp_calc.profile.pieces import Piece, Profile, clip
from lp_calc.ssp.differences import side_by_side

_SSP = msg("cause.ssp")


class Section(NamedTuple):
    """A stretch of a path with no change of kilometrage."""

    start: Position
    end: Position
    kilometrage: Kilometrage

    @property
    def kms(self) -> list[Km]:
        return sorted(self.kilometrage.km_at(at) for at in (self.start, self.end))


def sections(path: Path, leg: Leg | None = None) -> list[Section]:
    """The path's sections, or those that `leg` runs over."""
    return [
        Section(start, end, path.kilometrage_at(start))
        for start, end in path.unbroken(path.start, path.end)
        if leg is None or (start < leg.end and leg.start < end)
    ]


def repeats_kilometres(path: Path) -> bool:
    return any(
        a.kms[0] < b.kms[1] and b.kms[0] < a.kms[1] for a, b in combinations(sections(path), 2)
    )


def labels(path: Path, index: int) -> list[str]:
    """The names under which an SSP can state the profile of a path's leg."""
    name = path.legs[index].name
    return [name, f"{path.legs[index - 1].name}{AFTER}{name}"] if index else [name]


def place(ssp: Ssp, path: Path) -> Profile:
    """What is for all routes, then each route's own in turn: newer data replaces older."""
    for_all = ssp.by_route.get(ALL_ROUTES, [])
    common = placed = _laid((), for_all, path, None)
    alone: list[Piece] = []  # each route's own data, over its own leg
    received: list[int] = []
    for index, leg in enumerate(path.legs):
        own = [ssp.by_route[label] for label in labels(path, index) if label in ssp.by_route]
        for entries in own:
            placed = _laid(placed, entries, path, leg)
            received += [each.order for each in entries if isinstance(each, Telegram)]
        if own:
            alone += clip(placed, leg.start, leg.end)
        elif leg.is_route:
            # A route with no SSP must not pass on what the route before it left behind.
            placed = _replaced(placed, leg.start, leg.end, clip(common, leg.start, leg.end))
    first = min(received, default=inf)
    newer = [each for each in for_all if isinstance(each, Telegram) and each.order > first]
    placed = _laid(placed, newer, path, None)
    # Until the next route is set a train has its own route's SSP alone, so a faster one counts.
    for piece, speed in list(side_by_side(tuple(alone), placed)):
        if speed is not None and piece.speed > speed:
            placed = _replaced(placed, piece.start, piece.end, (piece,))
    return placed


def _laid(
    below: Profile, entries: Sequence[Row | Telegram], path: Path, leg: Leg | None
) -> Profile:
    own = sections(path, leg)
    usable = own if repeats_kilometres(path) else sections(path)
    pieces: list[Piece] = []
    for entry in entries:
        if isinstance(entry, Telegram):
            below = _received(below, entry, path, usable)
        elif entry.section is None:
            pieces += _row_pieces(entry, usable, path)
        else:
            pieces += _row_pieces(entry, own[entry.section - 1 : entry.section], path)
    for piece in sorted(pieces):
        if below and piece.start < below[-1].end:
            below = _replaced(below, piece.start, piece.end, (piece,))
        else:
            below += (piece,)
    return below


def _row_pieces(row: Row, usable: list[Section], path: Path) -> Iterator[Piece]:
    usable = [section for section in usable if row.sign in (None, section.kilometrage.sign)]
    if row.end is not None:
        for start, end, kilometrage in usable:
            ends = sorted(kilometrage.position_of(km) for km in (row.start, row.end))
            yield from clip([_piece(ends[0], ends[1], row.speed)], start, end)
    elif usable:
        kilometrage = _kilometrage_of(row.start, usable)
        at = kilometrage.position_of(row.start)
        ahead = row.onward in (None, kilometrage.sign)
        whole = [_piece(path.start, path.end, row.speed)]
        yield from clip(whole, at, path.end) if ahead else clip(whole, path.start, at)


def _received(below: Profile, telegram: Telegram, path: Path, usable: list[Section]) -> Profile:
    """A packet's distances run along the path, and it replaces everything from its start on."""
    kilometrage = _kilometrage_of(telegram.reference, usable)
    reference = kilometrage.position_of(telegram.reference)
    travel = "nominal" if kilometrage.sign == telegram.nominal_sign else "reverse"
    for packet in telegram.packets:
        if packet.direction in (travel, "both"):
            changes = [(reference + distance, speed) for distance, speed in packet.elements]
            pieces = [
                _piece(start, end, speed)
                for (start, speed), (end, _) in pairwise([*changes, (path.end, None)])
                if speed is not None and start < end
            ]
            below = _replaced(below, changes[0][0], path.end, clip(pieces, path.start, path.end))
    return below


def _kilometrage_of(km: Km, usable: list[Section]) -> Kilometrage:
    """That of the first section which holds `km`, or else of the nearest."""
    return min(usable, key=lambda s: max(s.kms[0] - km, km - s.kms[1], 0)).kilometrage


def _replaced(below: Profile, start: Position, end: Position, pieces: Profile) -> Profile:
    if not below or start > end:
        return below or pieces
    return (*clip(below, below[0].start, start), *pieces, *clip(below, end, below[-1].end))


def _piece(start: Position, end: Position, speed: Speed) -> Piece:
    return Piece(start, end, speed, "1.7", _SSP)
