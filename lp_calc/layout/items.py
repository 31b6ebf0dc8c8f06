"""Signals, switches and crossings from their records."""

from lp_calc.core.exact import Length, Position
from lp_calc.core.notices import Log
from lp_calc.model.path import Crossing, Road, Signal
from lp_calc.parsing.records import Record, check_unique

_OPTIONS = ("calling_on", "signal_speed", "variant", "regular_use", "restrictions")
_ROAD = ("zone_length", "users", "barriers", "extra_time")
# From the joint to the fouling point. These only catch typing errors; they are not rule values.
_USUAL_SWITCH = (10, 250)
_LONGEST_SWITCH = 1000


def signal_of(record: Record, at: Position) -> Signal:
    return Signal(record.name, at, record["kind"], record.where, **record.among(*_OPTIONS))


def crossing_of(record: Record, at: Position, track: str | None, skew: Length = 0) -> Crossing:
    if road := record.get("road"):
        overrides = tuple((key, value) for key, value in road.items() if key not in _ROAD)
        timing = Road(**road.among(*_ROAD), overrides=overrides)
    else:
        timing = record["approach_time"]
    acceleration = record.get("start_acceleration")
    return Crossing(
        record.name, at, record["width"] + skew, timing, record.where, acceleration, track
    )


def switch_ends(record: Record) -> tuple[str, str]:
    return ("joint", "fouling") if record.kind == "switch" else ("fouling_1", "fouling_2")


def check_switch_length(record: Record, length: Length, log: Log) -> None:
    """A switch typed too long slows the profile, and so shortens Lp."""
    low, high = _USUAL_SWITCH
    facts = {"name": record.name, "length": length, "keys": switch_ends(record)}
    if length == 0 or length > _LONGEST_SWITCH:
        log.add("error.switch-length", record.where, **facts)
        record.broken = True
    elif not low <= length <= high:
        log.add("warning.unusual-switch", record.where, low=low, high=high, **facts)


def check_names(records: tuple[Record, ...], *namespaces: tuple[str, ...], log: Log) -> None:
    for kinds in namespaces:
        check_unique([record for record in records if record.kind in kinds], log)
