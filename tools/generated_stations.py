"""Invented stations of any size along a double-track line, for the benchmark and the tests."""

from collections.abc import Iterator

SPACING = 8000  # metres from one station to the next
_FIRST = 10_000
_SPEEDS = (100, 80, 60, 50)


def line_of_stations(stations: int, loops: int = 2, crossovers: int = 2) -> str:
    """Each station has `loops` loop tracks, and `crossovers` crossovers in either throat."""
    end = _km(_FIRST + stations * SPACING + 5000)
    items = [f"track: {track}, from: 0.000, to: {end}, line_speed: 160" for track in (1, 2)]
    for index in range(stations):
        items += _station(f"S{index}", _FIRST + index * SPACING, loops, crossovers)
    return "format: 1\nstation:\n" + "".join(f"  - {{{item}}}\n" for item in items)


def _km(metres: int) -> str:
    return f"{metres // 1000}.{metres % 1000:03}"


def _station(name: str, start: int, loops: int, crossovers: int) -> Iterator[str]:
    throat = 100 + 130 * crossovers + 60 * ((loops + 1) // 2)
    end = start + 2 * throat + 500
    for loop in range(loops):
        yield f"track: {name}k{loop + 3}, line_speed: {_SPEEDS[loop % 4]}"
    tracks = ["1", "2", *(f"{name}k{loop + 3}" for loop in range(loops))]
    for side, origin, sense in (("L", start, 1), ("S", end, -1)):
        yield from _throat(f"{name}{side}", origin, sense, tracks, crossovers)
        inwards, outwards = ("rising", "falling")[::sense]
        for track in tracks[:2]:
            place = f"track: {track}, at: {_km(origin)}, direction: {inwards}"
            yield f"signal: {name}{side}{track}, {place}, kind: entry"
        for track in tracks:
            place = f"track: {track}, at: {_km(origin + sense * (throat + 20))}"
            yield f"signal: {name}{side}x{track}, {place}, direction: {outwards}, kind: exit"
        crossing = f"crossing: {name}{side}P, tracks: [1, 2], at: {_km(origin + sense * 50)}"
        yield f"{crossing}, width: 6, approach_time: 120"


def _throat(name: str, origin: int, sense: int, tracks: list[str], crossovers: int) -> list[str]:
    def switch(label: str, track: str, joint: int, length: int, speed: int, branch: str) -> str:
        at = origin + sense * joint
        ends = f"joint: {_km(at)}, fouling: {_km(at + sense * length)}"
        return f"switch: {name}{label}, track: {track}, {ends}, speed: {speed}, {branch}"

    items = []
    for index in range(crossovers):
        first, second = tracks[:2][:: 1 if index % 2 else -1]
        at, speed = 100 + 130 * index, _SPEEDS[index % 3]
        items.append(switch(f"a{index}", first, at, 65, speed, f"to_switch: {name}b{index}"))
        items.append(
            switch(f"b{index}", second, at + 120, -65, speed, f"to_switch: {name}a{index}")
        )
    for loop, track in enumerate(tracks[2:]):
        at = 100 + 130 * crossovers + 60 * (loop // 2)
        items.append(
            switch(f"c{loop}", tracks[loop % 2], at, 50, _SPEEDS[loop % 4], f"to_track: {track}")
        )
    return items
