"""The items of a station file, and their keys."""

from typing import Any

from lp_calc.core.notices import Log
from lp_calc.reading.formats import items
from lp_calc.reading.formats.kinds import DIRECTION, KM, SPEED, TRAVEL
from lp_calc.reading.parsing.records import ByName, ListOf, OneOfShapes, Shape, file_shape
from lp_calc.reading.parsing.values import FLAG, NAME, REASON, Choice, Kind, Quantity
from lp_calc.reading.parsing.yaml_tree import Mapping, Node


class CrossingPosition(Kind):
    """Of a road or a diamond: one kilometre for all its tracks, or one for each."""

    expected = KM.expected
    unit = KM.unit
    _by_track = ByName(KM)

    def read(self, node: Node, key: str, log: Log) -> Any:
        return (self._by_track if isinstance(node, Mapping) else KM).read(node, key, log)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [KM.schema(), self._by_track.schema()]}


INFRASTRUCTURE = Choice("existing", "new", "new-2023")
HELD = Choice("any", "straight", "branch")
RELEASE_OPTIONS: dict[str, Kind] = {
    "release_speed": Quantity("km/h", most=60, zero=True),
    "advance_eoa": FLAG,
    "overlap": Quantity("m", most=1000),
    "reason": REASON,
    "partly_without_etcs": FLAG,
    "near_platform": FLAG,
    "sighting": FLAG,
}

_NAMES = ListOf(NAME)
_SIDE: dict[str, Kind] = {"km_side": Choice("before", "after")}
_ON_TRACK: dict[str, Kind] = {"track": NAME, "at": KM}
_DIRECTED: dict[str, Kind] = {"direction": TRAVEL, **_SIDE}
_KM_DIRECTED: dict[str, Kind] = {"direction": DIRECTION, **_SIDE}  # of a branch's own kilometres
_TRACKS: dict[str, Kind] = {"track": NAME, "tracks": _NAMES}
_RANGE: dict[str, Kind] = {"from": KM, "to": KM}
_EITHER_TRACKS = ("track", "tracks")
_BRANCH: dict[str, Kind] = {"to_track": NAME, "to_switch": NAME}

_ACROSS = CrossingPosition()

STATION_ITEM = items.any_of(
    Shape({"track": NAME}, {"line_speed": SPEED, **_RANGE, "train_routes": FLAG}),
    Shape({"line_speed": SPEED, **_RANGE}, {**_TRACKS, **_DIRECTED}, (_EITHER_TRACKS,)),
    Shape({"km_change": KM, "continues_as": KM}, {**_TRACKS, "to_track": NAME}, (_EITHER_TRACKS,)),
    Shape(
        {**items.SWITCH, "track": NAME, "speed": SPEED},
        {**_BRANCH, "straight_speed": SPEED, "continues_as": KM, **_KM_DIRECTED},
        (("to_track", "to_switch"),),
    ),
    Shape(
        {"slip": NAME, **items.FOULING_POINTS, "track": NAME, "speed": SPEED},
        {
            "from_track": NAME,
            "from_switch": NAME,
            **_BRANCH,
            "curves": Choice("both", "from", "to"),
            "straight_speed": SPEED,
            "continues_as": KM,
            "from_continues_as": KM,
            **_KM_DIRECTED,
        },
        (("from_track", "from_switch"), ("to_track", "to_switch")),
    ),
    Shape(
        {"diamond": NAME, **dict.fromkeys(items.FOULING_POINTS, _ACROSS), "tracks": _NAMES},
        {"speed": SPEED, **_SIDE},
    ),
    Shape({**items.SIGNAL, "track": NAME, "direction": TRAVEL}, items.ROUTE_OPTIONS | _SIDE),
    *(Shape({kind: NAME, **_ON_TRACK}, _DIRECTED) for kind in ("balise", "marker", "boundary")),
    Shape({"strike_in": NAME, **_ON_TRACK}, {"routes": _NAMES, **_DIRECTED}),
    Shape({"detector": NAME, **_ON_TRACK}, _SIDE),
    Shape({"buffer_stop": NAME, **_ON_TRACK}, {"dynamic_speed": SPEED, **_SIDE}),
    Shape(
        {**items.CROSSING, "at": _ACROSS},
        {**items.CROSSING_OPTIONS, **_TRACKS, "not_on": _NAMES, **_SIDE, **items.OWN},
        (items.CROSSING_TIMING, _EITHER_TRACKS),
    ),
    Shape({"route": NAME}, {**items.ROUTE_OPTIONS, "excluded": REASON}),
    # The rest matter to release speeds alone.
    Shape({"derailer": NAME, **_ON_TRACK}, _SIDE),
    Shape({"shunting_signal": NAME, **_ON_TRACK, "direction": TRAVEL}, _SIDE),
    Shape({"platform": NAME, **_RANGE}, _TRACKS | _SIDE, (_EITHER_TRACKS,)),
    Shape(
        {"gradient": Quantity("‰", most=100, usual=(-40, 40), negative=True), **_RANGE},
        _TRACKS | _SIDE,
        (_EITHER_TRACKS,),
    ),
    Shape({"release": NAME}, RELEASE_OPTIONS),
    Shape({"flank_protection": NAME, "signal": NAME, "position": HELD}, {"protects": NAME}),
    Shape({"exclusion": NAME, "signal": NAME}, {"routes": _NAMES, "opposing_signal": NAME}),
)
PLACE = Shape({"place": NAME, "items": ListOf(STATION_ITEM)})
STATION_FILE = file_shape(
    {"station": ListOf(OneOfShapes(*STATION_ITEM.shapes.values(), PLACE))},
    {
        "infrastructure": INFRASTRUCTURE,
        "odd_direction": DIRECTION,
        **items.TITLE_BLOCK,
        **items.OWN,
    },
)
