"""Which track's rows hold where on a route file's path, which names no track of its own."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TypeAlias

from lp_calc.core.exact import Position
from lp_calc.core.intervals import united
from lp_calc.engine.model.path import Path

Span: TypeAlias = tuple[Position, Position]

# L3 stands on track 3, and 1L on line track 1.
_NUMBERED = re.compile("(?:.* )?(?:([0-9]+)[LS]|[LS]c?([0-9]+[a-z]?))")


def parts_by_track(path: Path, spans: Mapping[str, Sequence[Span]]) -> dict[str, list[Span]]:
    """`spans` are where each track has rows. Where the track is not known, all of them count."""
    extents = {track: united(each) for track, each in spans.items()}
    by_number = {_number(track): track for track in spans}
    # A table's only track may have a name of its own, which no signal can bear out.
    is_numbered = len(spans) > 1 or None not in by_number
    named = [
        (at, n if n in spans else by_number.get(_number(n) or n, n))
        for at, n in _named_tracks(path)
        if is_numbered
    ]
    switches = [(each.start, each.end) for leg in path.legs for each in leg.switches]
    ends = {at for span in (*switches, *(s for e in extents.values() for s in e)) for at in span}
    parts: dict[str, list[Span]] = defaultdict(list)
    for start, end in pairwise(sorted({path.start, path.end, *ends})):
        here = {t: s for t, each in extents.items() for s in each if s[0] <= start < s[1]}
        beside = {
            track
            for at, track in named
            if not any(low < max(at, end) and min(at, start) < high for low, high in switches)
        }
        # A loop's rows reach through the switches at its ends.
        loops = {
            track
            for at, track in named
            if track in here
            and here[track][0] <= at <= here[track][1]
            and any(low < here[track][0] and here[track][1] < high for low, high in here.values())
        }
        for track in beside or loops or here:
            parts[track].append((start, end))
    return {track: united(each) for track, each in parts.items()}


def _number(track: str) -> str | None:
    """`1K`, `TK1` and `Borek 1` are track 1."""
    found = re.findall("[0-9]+[a-j]?", track)
    return found[-1] if found else None


def _named_tracks(path: Path) -> Iterator[tuple[Position, str]]:
    signals = {each for leg in path.legs for each in (leg.signal, leg.next_signal) if each}
    for signal in signals:
        if signal.kind in ("entry", "route", "exit") and (name := _NUMBERED.fullmatch(signal.name)):
            yield signal.at, name[1] or name[2]
    for crossing, _ in path.crossings():
        if crossing.track:
            yield crossing.at, crossing.track
