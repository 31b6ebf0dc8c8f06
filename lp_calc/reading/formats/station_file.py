"""From the records of a station file to the typed items of its layout, under their full names."""

from collections.abc import Sequence
from typing import Any

from lp_calc.core.names import crossover_name
from lp_calc.core.notices import Log, suggestion
from lp_calc.engine.layout.building import build_station
from lp_calc.engine.layout.items import (
    Across,
    CrossingItem,
    DiamondItem,
    EndToEndItem,
    Item,
    JumpItem,
    KmByTrack,
    ParityItem,
    PointItem,
    RangeItem,
    TrackItem,
    TypedKm,
    Unread,
)
from lp_calc.engine.layout.switch_length import end_keys
from lp_calc.engine.model.names import Names
from lp_calc.engine.model.path import StrikeIn
from lp_calc.engine.model.station import Options, Station
from lp_calc.engine.plausibility import swaps
from lp_calc.reading.formats.items import crossing_of, signal_of
from lp_calc.reading.formats.places import Entry
from lp_calc.reading.formats.station_switches import switch_of
from lp_calc.reading.parsing.records import Record

_OPTIONS = ("route", "release", "flank_protection", "exclusion")
_TRACK_KEYS = ("line_speed", "from", "to")
_RANGES = ("line_speed", "gradient", "platform")


def station_of(entries: list[Entry], names: Names, log: Log) -> Station:
    if any(map(_is_unidentified, entries)):  # whatever names it would have an error too
        log.raise_errors()
    read = [entry for entry in entries if not entry.record.broken]
    options = [_options(entry) for entry in read if entry.kind in _OPTIONS]
    items = [_item(entry, log) for entry in read if entry.kind not in _OPTIONS]
    items += (
        ParityItem(track._replace(where=entry.record.place_of("direction")))
        for entry in read
        if entry.has_parity
        for track in entry.tracks()
    )
    unread = _unread([entry for entry in entries if entry.record.broken])
    confirmed = {entry.name for entry in read if swaps.CODE in entry.record.get("accept", ())}

    def build(some: Sequence[Item], log: Log) -> Station:
        return build_station(some, options, names, unread, log)

    return swaps.examined([item for item in items if item], build, confirmed, log)


def _is_unidentified(entry: Entry) -> bool:
    """Whether it is not known what an item is called, or where its branch leads."""
    if entry.kind in ("switch", "slip") and not entry.record.among("to_track", "to_switch"):
        return True
    return entry.kind in ("track", "switch", "slip", "crossing") and entry.record.name is None


def _item(entry: Entry, log: Log) -> Item | None:
    record, where = entry.record, entry.record.where
    match entry.kind:
        case "track":
            low, high = (entry.typed_km(key) if key in record else None for key in ("from", "to"))
            stated = record.among("line_speed", "train_routes")
            gaps = ((key, record.gap_of(key)) for key in _TRACK_KEYS if key not in record)
            empty = tuple((key, cell) for key, cell in gaps if cell.column)
            return TrackItem(entry.name, where, entry.place, low, high, **stated, empty_cells=empty)
        case "km_change":
            return _km_change(entry, log)
        case "switch" | "slip":
            return switch_of(entry, log)
        case "diamond":
            first, second = (_across(entry, key) for key in end_keys("diamond"))
            tracks, speed = entry.tracks(), record.get("speed")
            return DiamondItem(entry.name, where, entry.place, tracks, (first, second), speed)
        case "crossing":
            crossing = crossing_of(record, name=entry.name, at=0, track=None, place=entry.place)
            not_on = tuple(entry.track("not_on", name) for name in record.get("not_on", ()))
            return CrossingItem(crossing, entry.tracks(), _across(entry, "at"), not_on)
        case kind if kind in _RANGES:
            ends = entry.typed_km("from"), entry.typed_km("to")
            value = 0 if kind == "platform" else record.name
            return RangeItem(kind, where, entry.tracks(), ends, value, entry.sense)
    return _point(entry, log)


def _point(entry: Entry, log: Log) -> PointItem:
    record, name = entry.record, entry.name
    detail: Any = record.get("dynamic_speed")
    if entry.kind == "signal":
        detail = signal_of(record, name=name, at=0, place=entry.place)
    elif entry.kind == "strike_in":
        detail = StrikeIn(name, 0, record.where, routes=entry.routes())
        if not entry.names.find("crossing", name):
            hint = suggestion(name, entry.names.known("crossing"))
            log.add("error.unknown-name", record.where, key="crossing", name=name, hint=hint)
    track, at = entry.track("track"), entry.typed_km("at")
    return PointItem(entry.kind, name, record.where, entry.place, track, at, entry.sense, detail)


def _km_change(entry: Entry, log: Log) -> JumpItem | EndToEndItem | None:
    record, tracks = entry.record, entry.tracks()
    if "to_track" not in record:
        return JumpItem(record.where, tracks, record.name, record["continues_as"])
    if len(tracks) > 1:
        log.add("error.several-to-one", record.place_of("tracks"))
        return None
    kms = entry.typed_km("km_change"), entry.typed_km("continues_as")
    return EndToEndItem(record.where, (tracks[0], entry.track("to_track")), kms)


def _options(entry: Entry) -> Options:
    values = {key: entry.in_full(key) for key in entry.record if key not in ("accept", "remark")}
    values[entry.kind] = entry.name
    return Options(entry.kind, entry.name, entry.record.where, values)


def _unread(entries: list[Entry]) -> Unread:
    tracks: set[str] = set()
    switches = {entry.name for entry in entries if entry.kind in ("switch", "slip")}
    for entry in entries:
        if entry.kind == "track":
            tracks.add(entry.name)
        elif entry.kind == "km_change":
            tracks.update(track.name for track in entry.tracks())
        tracks.update(entry.track(key).name for key in entry.record.among("to_track", "from_track"))
        for key in entry.record.among("to_switch", "from_switch"):
            tracks.add(crossover_name(entry.name, entry.named("switch", key).name))
    return Unread(frozenset(tracks), frozenset(switches))


def _across(entry: Entry, key: str) -> Across:
    record, by_track = entry.record, entry.record[key]
    if not isinstance(by_track, Record):
        return entry.typed_km(key)
    side = record.get("km_side")
    kms = (
        (entry.track(key, name), TypedKm(km, by_track.place_of(name), side))
        for name, km in by_track.items()
    )
    return KmByTrack(tuple(kms), record.place_of(key))
