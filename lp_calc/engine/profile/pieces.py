"""Speed over position as a step function. Geometry only: no railway rule lives here."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple, TypeAlias

from lp_calc.core.exact import KMH_PER_MS, Exact, Length, Position, Seconds, Speed, ratio
from lp_calc.texts import Message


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
    kept = [piece for piece in pieces if piece.start < end and start < piece.end]
    if not kept or start >= end:
        return ()
    if kept[0].start < start:
        kept[0] = kept[0].between(start, kept[0].end)
    if kept[-1].end > end:
        kept[-1] = kept[-1].between(kept[-1].start, end)
    return tuple(kept)


def joined(pieces: Iterable[Piece]) -> Profile:
    """Neighbours with one speed and one cause become one piece."""
    result: list[Piece] = []
    for piece in pieces:
        if result and result[-1][2:] == piece[2:]:
            result[-1] = piece.between(result[-1].start, piece.end)
        else:
            result.append(piece)
    return tuple(result)


def capped(profile: Profile, cap: Piece) -> Profile:
    """`profile`, lowered to `cap` wherever it is faster than that."""
    result: list[Piece] = []
    for piece in profile:
        overlaps = cap.start < piece.end and piece.start < cap.end
        if not (overlaps and cap.speed < piece.speed and cap.start < cap.end):
            result.append(piece)
            continue
        if piece.start < cap.start:
            result.append(piece.between(piece.start, cap.start))
        result.append(cap.between(max(piece.start, cap.start), min(piece.end, cap.end)))
        if cap.end < piece.end:
            result.append(piece.between(cap.end, piece.end))
    return tuple(result)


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
    for low, high, speed, _, _ in pieces:
        length = (high if high < end else end) - (low if low > start else start)
        if length > 0:
            numerator = numerator * speed + length * denominator
            denominator *= speed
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
