"""What print changes for its reader: short names, and crossings in the order of the line.

JSON and CSV, which programs read, keep the full names and the order of the rows' numbers.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast

from lp_calc.core.exact import Position
from lp_calc.core.steps import Step
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import Path
from lp_calc.output.writers.document import Block, Group, Heading, Paragraph, Series, Table
from lp_calc.texts import Message

if TYPE_CHECKING:  # a route file needs no station
    from lp_calc.engine.model.station import Station

T = TypeVar("T")

# What stands between two parts of one route's or crossover's name.
_JOINT = re.compile(r"(?: (?:from|to)\))?[-/]\(?")
_OWN_WORDS = ("reason",)  # the arguments of a message that the designer wrote


class ShortNames:
    """Drops a name's place where the heading, or the first part of the same name, gives it.

    `Borek L-Borek L1` is `L-L1` under Borek, and `Borek L-L1` elsewhere.
    """

    def __init__(self, design: Design) -> None:
        self._places, self._plain = _places_by_name(design)
        self._longest = max(map(len, self._places), default=0)
        places = "|".join(map(re.escape, {*self._places.values()}))
        self._starts = re.compile(rf"(?<!\w)(?=(?:{places}) )")
        self._text = cache(self._shortened)

    def of(self, value: T, place: str | None = None) -> T:
        """A name, or a text, message or tuple that holds names, under the heading `place`."""
        if not self._places:
            return value
        if isinstance(value, str):
            return cast(T, self._text(value, place))
        if isinstance(value, Message):
            arguments = tuple(
                (key, each if key in _OWN_WORDS else self.of(each, place))
                for key, each in value.arguments
            )
            return cast(T, Message(value.key, arguments))
        if isinstance(value, Series):
            return cast(T, Series(self.of(value.entries, place)))
        if isinstance(value, tuple) and type(value) is tuple:
            return cast(T, tuple(self.of(each, place) for each in value))
        return value

    def blocks(self, blocks: Iterable[Block], place: str | None = None) -> Iterator[Block]:
        """Notices keep their full names, since they are also read away from any heading."""
        for block in blocks:
            if not self._places:
                yield block
            elif isinstance(block, Table):
                yield block._replace(rows=[[self.of(c, place) for c in row] for row in block.rows])
            elif isinstance(block, Heading):
                yield Heading(self.of(block.text, place), block.level)
            elif isinstance(block, Paragraph):
                yield Paragraph(self.of(block.text, place), block.style)
            elif isinstance(block, Step):
                yield block._replace(meaning=self.of(block.meaning, place))
            elif isinstance(block, Group):
                yield Group(block.style, self.blocks(block.blocks, place))
            else:
                yield block

    def _shortened(self, text: str, heading: str | None) -> str:
        parts, done, home = [], 0, None
        for start in (match.start() for match in self._starts.finditer(text)):
            if start < done or not (name := self._name_at(text, start)):
                continue
            place = self._places[name]
            is_later_part = done > 0 and _JOINT.fullmatch(text, done, start)
            given, home = (home, home) if is_later_part else (heading, place)
            own = name[len(place) + 1 :]
            parts += [text[done:start], own if place == given and own not in self._plain else name]
            done = start + len(name)
        return "".join(parts) + text[done:]

    def _name_at(self, text: str, start: int) -> str | None:
        ends = range(min(start + self._longest, len(text)), start, -1)
        whole = (text[start:end] for end in ends if not text[end : end + 1].isalnum())
        return next((name for name in whole if name in self._places), None)


def _places_by_name(design: Design) -> tuple[dict[str, str], set[str]]:
    """And the names outside any place, which a shortened name must not be taken for."""
    if not design.layout.places:
        return {}, set()
    tracks = design.layout.tracks.values()
    named = [(track.name, track.place) for track in tracks if not track.is_crossover]
    # A strike-in point has no name but its crossing's, and may be typed in another place.
    named += [(f.name, f.place) for t in tracks for f in t.fixtures if f.kind != "strike_in"]
    placed = {name: place for name, place in named if place and name.startswith(f"{place} ")}
    return placed, {name for name, _ in named if name not in placed}


class _Axis(NamedTuple):
    """How a track's own axis lies on its line."""

    line: tuple[Position, ...]  # a branch line's is that of its main line, and where it leaves
    origin: Position
    sense: int


class LineOrder:
    """Along the rails, towards rising kilometres. A branch line follows the line that it leaves."""

    def __init__(self, station: "Station") -> None:
        self._axes: dict[str, _Axis] = {}
        tracks = station.tracks.values()
        for track in sorted(tracks, key=lambda each: each.start - each.end):
            if track.name not in self._axes:
                self._spread(station, track.name)

    def key(self, track: str, at: Position) -> tuple[tuple[Position, ...], Position]:
        line, origin, sense = self._axes[track]
        return line, origin + sense * at

    def _spread(self, station: "Station", first: str) -> None:
        queue = deque([(first, _Axis((len(self._axes),), 0, 1))])
        while queue:
            name, axis = queue.popleft()
            if name in self._axes:
                continue
            self._axes[name], track = axis, station.tracks[name]
            for link in (link for links in track.links.values() for link in links):
                here, there = link.source, link.target
                along, sense = self.key(name, here.at)[1], axis.sense * here.sense * there.sense
                km = station.tracks[there.track].chainage_at(there.at, there.sense)
                if link.passage is None or km == track.chainage_at(here.at, -here.sense):
                    onward = _Axis(axis.line, along - sense * there.at, sense)
                    queue.appendleft((there.track, onward))
                else:
                    queue.append((there.track, _Axis((*axis.line, along), 0, 1)))


def along_the_line(design: Design, approaches: Sequence[Approach]) -> list[Approach]:
    """Each crossing's approaches keep their order. A route file's crossings are as it has them."""
    if isinstance(design.layout, Path):
        return list(approaches)
    order = LineOrder(design.layout)
    places = sorted(
        (order.key(track.name, each.at), each.name)
        for track in design.layout.tracks.values()
        for each in track.fixtures
        if each.kind == "crossing"
    )
    ranks = {name: rank for rank, name in enumerate(dict.fromkeys(name for _, name in places))}
    return sorted(approaches, key=lambda each: ranks[each.crossing])
