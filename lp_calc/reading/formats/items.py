"""What route files and station files share: the keys of signals, switches and crossings."""

import re
from fractions import Fraction
from typing import Any, TypeVar

from lp_calc.core.notices import InputError, Log, notice
from lp_calc.engine.model.path import SIGNAL_KINDS, Crossing, Pin, Road, Signal
from lp_calc.reading.formats.kinds import KM, SPEED
from lp_calc.reading.parsing.records import ByName, ListOf, OneOfShapes, Record, Shape
from lp_calc.reading.parsing.values import (
    FLAG,
    NAME,
    REMARK,
    Choice,
    Kind,
    OwnValue,
    Quantity,
    Remark,
    Text,
    keyword,
)
from lp_calc.reading.parsing.yaml_tree import Node, Scalar
from lp_calc.texts import msg


class Restrictions(Kind):
    expected = msg("expected.restrictions")
    unit = SPEED.unit
    _speeds = ListOf(SPEED)

    def read(self, node: Node, key: str, log: Log) -> Pin:
        if isinstance(node, Scalar) and keyword(node.text) == "allowed":
            return "allowed"
        if isinstance(node, Scalar) and not re.match("[0-9]", node.text):
            raise self.wrong(node, key)
        speeds = self._speeds.read(node, key, log)
        if len(speeds) > 2:
            raise InputError(notice("error.too-many-restrictions", node.where))
        return speeds

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"const": "allowed"}, self._speeds.schema()]}


class Code(Text):
    """A warning's code, with or without the brackets in which it is printed."""

    def read(self, node: Node, key: str, log: Log) -> str:
        return keyword(super().read(node, key, log).strip("[]")).replace("_", "-")


def any_of(*shapes: Shape) -> OneOfShapes:
    """The items of a design. Each may have a remark, and accept warnings about itself."""
    return OneOfShapes(*(each.allowing(accept=ListOf(Code()), remark=Remark()) for each in shapes))


_CONSTANT_TIME = Quantity("s", most=600, usual=(0, 60), zero=True)
_USER_LENGTH = Quantity("m", most=200, usual=(1, 60))
_USER_SPEED = Quantity("km/h", most=100, usual=(1, 10))
_ROAD_CONSTANTS = {
    "ds_vehicles": _USER_LENGTH,
    "ds_pedestrians": _USER_LENGTH,
    "vs_vehicles": _USER_SPEED,
    "vs_pedestrians": _USER_SPEED,
    **dict.fromkeys(("tr", "tb1", "tb2", "tu"), _CONSTANT_TIME),
}
_ROAD = Shape(
    {
        "zone_length": Quantity("m", most=500, usual=(3, 80)),
        "users": Choice("vehicles", "pedestrians", "both"),
        "barriers": Choice("none", "half", "full"),
    },
    {"extra_time": _CONSTANT_TIME, **_ROAD_CONSTANTS},
)

SIGNAL_KIND = Choice(*SIGNAL_KINDS, vjezdove="entry", cestove="route", odjezdove="exit")
ROUTE_OPTIONS: dict[str, Kind] = {
    "calling_on": FLAG,
    "signal_speed": SPEED,
    "variant": FLAG,
    "regular_use": FLAG,
    "restrictions": Restrictions(),
}
SIGNAL: dict[str, Kind] = {"signal": NAME, "at": KM, "kind": SIGNAL_KIND}
SWITCH: dict[str, Kind] = {"switch": NAME, "joint": KM, "fouling": KM}
FOULING_POINTS: dict[str, Kind] = {"fouling_1": KM, "fouling_2": KM}
CROSSING: dict[str, Kind] = {
    "crossing": NAME,
    "at": KM,
    "width": Quantity("m", most=500, usual=(1, 50)),
}
CROSSING_OPTIONS: dict[str, Kind] = {
    "approach_time": Quantity("s", most=1000, usual=(15, 180)),
    "road": _ROAD,
    "start_acceleration": Quantity("m/s²", most=10, usual=(Fraction(3, 10), 3)),
    "slowest_speed": SPEED,
    "train_length": Quantity("m", most=3000, usual=(10, 1000)),
    "warning_limit": Quantity("s", most=3600, usual=(30, 900)),
}
CROSSING_TIMING = ("approach_time", "road")
TITLE_BLOCK: dict[str, Kind] = dict.fromkeys(
    ("project", "stage", "object_number", "revision", "author", "checker"), REMARK
)
# The designer's own values, of a crossing or of the file. Only an office's form prints them.
OWN: dict[str, Kind] = {"own": ByName(OwnValue())}

T = TypeVar("T", Signal, Crossing, Road)


def _carried(model: type[T], record: Record, **known: Any) -> T:
    """A key is carried into the model's field of the same name, unless its value is `known`."""
    return model(**{**record.among(*model.__match_args__), **known})


def signal_of(record: Record, **known: Any) -> Signal:
    return _carried(Signal, record, where=record.where, variant_stated="variant" in record, **known)


def crossing_of(record: Record, **known: Any) -> Crossing:
    timing = record.get("approach_time")
    if road := record.get("road"):
        timing = _carried(Road, road, overrides=tuple(road.among(*_ROAD_CONSTANTS).items()))
    return _carried(Crossing, record, where=record.where, timing=timing, **known)
