"""A station file's items, each with its place, and the full names that it has and uses."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lp_calc.core.exact import Chainage
from lp_calc.core.notices import Log
from lp_calc.engine.layout.items import Named, TypedKm
from lp_calc.engine.model.names import Names, full_name
from lp_calc.engine.model.path import DIRECTIONS, SIGNS
from lp_calc.reading.formats.kinds import PARITIES
from lp_calc.reading.parsing.records import Record
from lp_calc.reading.parsing.text import keyword
from lp_calc.texts import msg

# The kinds of item that give a name, and whose names they share.
_GIVE_NAMES = {
    **dict.fromkeys(("switch", "slip", "diamond"), "switch"),
    **dict.fromkeys(("signal", "shunting_signal", "buffer_stop"), "signal"),
    **{kind: kind for kind in ("track", "crossing", "balise", "marker", "derailer", "detector")},
    "boundary": "boundary",
}
# The kinds whose name is that of another item.
_USE_NAMES = {"strike_in": "crossing", "release": "signal", "flank_protection": "switch"}
_NAMING_KEYS = {
    **dict.fromkeys(("to_switch", "from_switch"), "switch"),
    **dict.fromkeys(("signal", "opposing_signal"), "signal"),
}
# A boundary may be stated on each track. A route or a signal has one set of options.
_UNIQUE = {**_GIVE_NAMES, "boundary": None, "route": "route", "release": "release"}


@dataclass(frozen=True)
class Entry:
    record: Record
    place: str | None
    names: Names
    track_ends: dict[str, list[Chainage]]  # as the tracks state them
    has_parity: bool  # its direction was typed as odd or even

    @property
    def kind(self) -> str:
        return self.record.kind

    @cached_property
    def name(self) -> str:
        typed = str(self.record.name)
        if self.kind == "route":
            return self.names.route(typed, self.place)
        if self.kind in _USE_NAMES:
            return self.names.full(_USE_NAMES[self.kind], typed, self.place)
        return full_name(typed, self.place) if self.kind in _GIVE_NAMES else typed

    @property
    def sense(self) -> int | None:
        return SIGNS.get(self.record.get("direction", ""))

    def typed_km(self, key: str) -> TypedKm:
        return TypedKm(self.record[key], self.record.place_of(key), self.record.get("km_side"))

    def named(self, kind: str, key: str) -> Named:
        return Named(self.names.full(kind, self.record[key], self.place), self.record.place_of(key))

    def track(self, key: str, name: str | None = None) -> Named:
        full = self.names.track(name or self.record[key], self.place)
        return Named(full, self.record.place_of(key))

    def tracks(self) -> tuple[Named, ...]:
        if "track" in self.record:
            return (self.track("track"),)
        return tuple(self.track("tracks", name) for name in self.record.get("tracks", ()))

    def routes(self) -> tuple[str, ...]:
        return tuple(self.names.route(name, self.place) for name in self.record.get("routes", ()))

    def in_full(self, key: str) -> Any:
        """A key's value, with the full name of each item that it names."""
        value = self.record[key]
        if key == "routes":
            return self.routes()
        if key in ("tracks", "not_on"):
            return tuple(self.track(key, name).name for name in value)
        if key in ("track", "to_track", "from_track"):
            return self.track(key).name
        return self.named(_NAMING_KEYS[key], key).name if key in _NAMING_KEYS else value

    def ends_of(self, key: str) -> list[Chainage]:
        return self.track_ends[self.track(key).name]


def entries_of(file: Record, log: Log) -> tuple[list[Entry], Names]:
    names = Names()
    track_ends: dict[str, list[Chainage]] = defaultdict(list)
    records = _flat(file.get("station", ()))
    entries = [
        Entry(record, place, names, track_ends, record.get("direction") in PARITIES)
        for record, place in records
    ]
    _resolve_directions(file, entries, log)
    named = [entry for entry in entries if entry.record.name is not None]
    for entry in named:
        if entry.place:
            names.places[entry.place] = None
        if entry.kind in _GIVE_NAMES:
            names.add(_GIVE_NAMES[entry.kind], entry.record.name, entry.place)
        if entry.kind == "track":
            track_ends[entry.name] += entry.record.among("from", "to").values()
    first: dict[tuple[str, str], Entry] = {}
    for entry in named:
        if kind := _UNIQUE.get(entry.kind):
            other = first.setdefault((kind, entry.name), entry)
            if other is not entry:
                line = other.record.where.cited
                log.add("error.repeated-name", entry.record.where, name=entry.name, line=line)
    _check_places(named, log)
    _check_flank_protection(named, log)
    return entries, names


def _resolve_directions(file: Record, entries: list[Entry], log: Log) -> None:
    """Odd and even become rising and falling. One error asks for the key that says how."""
    records = [each.record for each in entries if each.has_parity]
    if records and "odd_direction" not in file.places:
        where = records[0].place_of("direction")
        on_sheet = msg("hint.on-sheet", sheet=msg("tab.general"))
        place = on_sheet if where.sheet else msg("hint.top-of-file")
        log.add("error.no-odd-direction", where, place=place)
    for record in records:
        if "odd_direction" in file:
            sign = SIGNS[file["odd_direction"]] * PARITIES[record["direction"]]
            record["direction"] = DIRECTIONS[sign]
        else:
            record.broken = True


def _check_places(entries: list[Entry], log: Log) -> None:
    """`borek` beside `Borek` would be a station of its own, with no signals but its one."""
    first: dict[str, str] = {}
    for place, entry in {each.place: each for each in entries if each.place}.items():
        other = first.setdefault(keyword(place), place)
        if other != place:
            log.add("warning.similar-places", entry.record.where, name=place, other=other)


def _check_flank_protection(entries: list[Entry], log: Log) -> None:
    first: dict[tuple[str, str], Record] = {}
    for entry in entries:
        if entry.kind == "flank_protection" and not entry.record.broken:
            signal = entry.named("signal", "signal").name
            other = first.setdefault((entry.name, signal), entry.record)
            if other["position"] != entry.record["position"]:
                facts = {"name": entry.name, "signal": signal, "line": other.where.cited}
                log.add("error.two-positions", entry.record.where, **facts)


def _flat(records: Iterable[Record]) -> Iterator[tuple[Record, str | None]]:
    for record in records:
        if record.kind == "place":
            yield from ((each, record.name or "?") for each in record.get("items", ()))
        else:
            yield record, None
