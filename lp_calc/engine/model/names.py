"""Names in a line of several places, each of which has its own L and V1."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from lp_calc.core.names import crossover_name, end_name

_TRACK_END = re.compile(r"\((.+) (from|to|začátek|konec)\)")
_BRACKETED = re.compile(r"\((.+)\)")
_ROUTE_ENDS = ("signal", "boundary")  # a buffer stop shares the signals' names


def full_name(name: str, place: str | None) -> str:
    return f"{place} {name}" if place else name


def short_name(name: str, place: str | None) -> str:
    return name.removeprefix(full_name("", place))


class Names:
    """Turns a name, as typed within a place or outside any, into the full one.

    A name that nothing has comes back as it is, and its user reports it.
    """

    def __init__(self) -> None:
        self.places: dict[str, None] = {}
        self._homes: dict[str, dict[str, str | None]] = defaultdict(dict)

    def add(self, kind: str, name: str, place: str | None) -> None:
        self._homes[kind][full_name(name, place)] = place

    def known(self, kind: str) -> list[str]:
        return list(self._homes[kind])

    def find(self, kind: str, name: str, *places: str | None) -> str | None:
        """In the first of `places` that has it, or else outside any."""
        spellings = (full_name(name, place) for place in (*places, None))
        return next((each for each in spellings if each in self._homes[kind]), None)

    def full(self, kind: str, name: str, place: str | None) -> str:
        return self.find(kind, name, place) or name

    def track(self, name: str, place: str | None) -> str:
        """A crossover goes by its switches, in either order. `Borek V1-V2` is both in Borek."""
        if found := self.find("track", name, place):
            return found
        for left, right in _cuts(name, "-"):
            first = self.find("switch", left, place)
            if first and (
                second := self._after("switch", right, place, self._homes["switch"][first])
            ):
                return crossover_name(first, second)
        return name

    def route(self, name: str, place: str | None = None) -> str:
        """`L-L1/V3` within Borek, or `Borek L-L1/V3`, is `Borek L-Borek L1/Borek V3`."""
        partly = name
        for left, right in _cuts(name, "-"):
            if origin := self._route_end(left, place, None):
                home = next((h[origin] for h in self._homes_of_ends() if origin in h), None)
                partly = f"{origin}-{right}"
                for end, turnoffs in ((right, ""), *_cuts(right, "/")):
                    target = self._route_end(end, place, home)
                    switches = self._switches(turnoffs, place, home) if turnoffs else []
                    if target and switches is not None:
                        return "/".join((f"{origin}-{target}", *switches))
        return partly

    def of_ways(self, ends: str, ways: Sequence[Sequence[str]]) -> list[str]:
        """The name of each way between two `ends`, from the switches at which it turns off.

        Where a way over 50/52 would read as another over 50 and 52, it has `(50/52)`.
        """
        short = [tuple(map(self._within_place, turnoffs)) for turnoffs in ways]
        read = list(map("/".join, short))
        times = Counter(map("/".join, set(short)))
        return [
            "/".join((ends, *(f"({s})" if "/" in s and times[text] > 1 else s for s in turnoffs)))
            for turnoffs, text in zip(ways, read, strict=True)
        ]

    def _within_place(self, switch: str) -> str:
        return short_name(switch, self._homes["switch"][switch])

    def _after(self, kind: str, name: str, place: str | None, home: str | None) -> str | None:
        """A later part of a compound name may leave out the `home` of the first."""
        return self.find(kind, name, place) or self.find(kind, name, home)

    def _homes_of_ends(self) -> list[dict[str, str | None]]:
        return [self._homes[kind] for kind in _ROUTE_ENDS]

    def _route_end(self, name: str, place: str | None, home: str | None) -> str | None:
        for within in (place, None, home):
            for kind in _ROUTE_ENDS:
                if full_name(name, within) in self._homes[kind]:
                    return full_name(name, within)
        end = _TRACK_END.fullmatch(name)
        track = end and self._after("track", end[1], place, home)
        return end_name(track, 1 if end[2] in ("to", "konec") else -1) if end and track else None

    def _switches(self, names: str, place: str | None, home: str | None) -> list[str] | None:
        """A switch's own name may hold a slash, as V5a/b does."""
        found: list[str] = []
        parts = names.split("/")
        while parts:
            for count in range(len(parts), 0, -1):
                if switch := self._turnoff("/".join(parts[:count]), place, home):
                    break
            else:
                return None
            found.append(switch)
            del parts[:count]
        return found

    def _turnoff(self, name: str, place: str | None, home: str | None) -> str | None:
        switch = self._after("switch", name, place, home)
        if switch is None and (bracketed := _BRACKETED.fullmatch(name)):
            inner = self._after("switch", bracketed[1], place, home)
            return inner and f"({inner})"
        return switch


def _cuts(name: str, sign: str) -> Iterator[tuple[str, str]]:
    return ((name[:at], name[at + 1 :]) for at, letter in enumerate(name) if letter == sign)
