"""Speed over position as a step function. Geometry only: no railway rule lives here."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple, TypeAlias

from lp_calc.core.exact import KMH_PER_MS, Exact, Length, Position, Seconds, Speed, ratio
from lp_calc.messages import Message


class Piece(NamedTuple):
    start: Position
    end: Position
    speed: Speed
    clause: str
    cause: Message

    @property
    def length(self) -> Length:
        return self.end - self.start

    @property
    def time(self) -> Seconds:
        return running_time([self], self.start, self.end)

    def between(self, start: Position, end: Position) -> "Piece":
        return Piece(start, end, self.speed, self.clause, self.cause)


Profile: TypeAlias = tuple[Piece, ...]  # in the order of travel, with no gap


def clip(pieces: Iterable[Piece], start: Position, end: Position) -> Profile:
    if start >= end:
        return ()
    return tuple(
        piece
        if start <= piece.start and piece.end <= end
        else piece.between(max(piece.start, start), min(piece.end, end))
        for piece in pieces
        if piece.start < end and start < piece.end
    )


def joined(pieces: Iterable[Piece]) -> Profile:
    """Neighbours with one speed and one cause become one piece."""
    result: list[Piece] = []
    for piece in pieces:
        if result and result[-1].between(piece.start, piece.end) == piece:
            result[-1] = piece.between(result[-1].start, piece.end)
        else:
            result.append(piece)
    return tuple(result)


def capped(profile: Profile, cap: Piece) -> Profile:
    """`profile`, lowered to `cap` wherever it is faster than that."""
    if cap.start >= cap.end:
        return profile
    under_cap = [
        cap.between(piece.start, piece.end) if cap.speed < piece.speed else piece
        for piece in clip(profile, cap.start, cap.end)
    ]
    before = clip(profile, profile[0].start, cap.start)
    after = clip(profile, cap.end, profile[-1].end)
    return joined([*before, *under_cap, *after])


def speed_changes(pieces: Iterable[Piece]) -> tuple[tuple[Position, Speed], ...]:
    """Where each speed begins, whatever its cause."""
    changes: list[tuple[Position, Speed]] = []
    for piece in pieces:
        if not changes or changes[-1][1] != piece.speed:
            changes.append((piece.start, piece.speed))
    return tuple(changes)


def by_speed(pieces: Iterable[Piece]) -> Profile:
    """Neighbours with one speed become one piece, whatever their causes."""
    groups = (list(group) for _, group in groupby(pieces, key=lambda piece: piece.speed))
    return tuple(group[0].between(group[0].start, group[-1].end) for group in groups)


def running_time(pieces: Iterable[Piece], start: Position, end: Position) -> Seconds:
    # The sum of length / speed is reduced once, at the end: reducing is the slow part.
    numerator: Exact = 0
    denominator: Exact = 1
    for piece in pieces:
        if piece.start < end and start < piece.end:
            length = max(min(piece.end, end) - max(piece.start, start), 0)
            numerator = numerator * piece.speed + length * denominator
            denominator *= piece.speed
    return Fraction(numerator * KMH_PER_MS.numerator, denominator * KMH_PER_MS.denominator)


def length_covered(pieces: Sequence[Piece], time: Seconds) -> Length | None:
    """How far back from the end of `pieces` a train is `time` earlier. None if they run out."""
    # What is left to cover, as length / speed, again unreduced.
    numerator: Exact = time.numerator * KMH_PER_MS.denominator
    denominator: Exact = time.denominator * KMH_PER_MS.numerator
    for piece in reversed(pieces):
        reach = numerator * piece.speed
        needed = (piece.end - piece.start) * denominator
        if reach <= needed:
            return ratio((pieces[-1].end - piece.end) * denominator + reach, denominator)
        numerator, denominator = reach - needed, denominator * piece.speed
    return None
