"""From the record of a switch or a slip to its item: where each branch leads, in which km."""

from lp_calc.core.exact import Chainage, Length, apart
from lp_calc.core.notices import Log
from lp_calc.engine.layout.items import BranchItem, SwitchItem
from lp_calc.engine.layout.switch_length import end_keys
from lp_calc.reading.formats.places import Entry


def switch_of(entry: Entry, log: Log) -> SwitchItem:
    record = entry.record
    own = _own_km_keys(entry, log)
    for key in record.among("continues_as", "from_continues_as", "direction"):
        if not (own if key == "direction" else key in own.values()):
            log.add("warning.key-unused", record.place_of(key), key=key, name=entry.name)
    first, second = map(entry.typed_km, end_keys(entry.kind))
    sides = ("from", "to") if entry.kind == "slip" else ("to",)
    return SwitchItem(
        entry.name,
        record.where,
        entry.place,
        entry.track("track"),
        (first, second),
        tuple(_branch(entry, side, own.get(side)) for side in sides),
        **record.among("speed", "straight_speed"),
    )


def _branch(entry: Entry, side: str, own_km_key: str | None) -> BranchItem:
    curves = entry.record.get("curves", "both") in ("both", side)
    if f"{side}_switch" in entry.record:
        return BranchItem("switch", entry.named("switch", f"{side}_switch"), curves)
    own_km = entry.typed_km(own_km_key) if own_km_key else None
    # `direction` is as seen towards `fouling_2`, and the other side heads away from there.
    outwards = entry.sense and (entry.sense if side == "to" else -entry.sense)
    return BranchItem("track", entry.track(f"{side}_track"), curves, own_km, outwards)


def _own_km_keys(entry: Entry, log: Log) -> dict[str, str]:
    """By side, the key that gives the track there its own kilometrage."""
    record = entry.record
    sides = [side for side in ("to", "from") if f"{side}_track" in record]
    if len({entry.track(f"{side}_track").name for side in sides}) < len(sides):
        sides = ["to"]  # the diagonal is one track, which runs through
    if "from_continues_as" in record and "from" in sides:
        keys = {"from": "from_continues_as", "to": "continues_as"}
        return {side: keys[side] for side in sides if keys[side] in record}
    if "continues_as" not in record:
        return {}
    gaps = {side: _gap(entry, side, record["continues_as"]) for side in sides}
    own = [side for side in sides if gaps[side] == 0] or sides[:1]
    for side in sides:
        if side not in own and gaps[side] < _gap(entry, side, record["fouling_1"]):
            track = entry.track(f"{side}_track")
            log.add("warning.slip-side", track.where, name=entry.name, track=track.name)
    return dict.fromkeys(own, "continues_as")


def _gap(entry: Entry, side: str, km: Chainage) -> Length | float:
    """From `km` to the nearest stated end of the track at that side."""
    return min((apart(km, end) for end in entry.ends_of(f"{side}_track")), default=float("inf"))
