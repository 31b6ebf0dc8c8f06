"""The file that states the facts behind each signal."""

import re
from typing import Any

from lp_calc.core.notices import Log
from lp_calc.reading.formats.items import SIGNAL_KIND
from lp_calc.reading.formats.kinds import SPEED
from lp_calc.reading.formats.station_items import HELD, INFRASTRUCTURE, RELEASE_OPTIONS
from lp_calc.reading.parsing.records import (
    ListOf,
    OneOfShapes,
    Record,
    Shape,
    check_unique,
    file_shape,
)
from lp_calc.reading.parsing.values import FLAG, NAME, Kind, Quantity, Statement, keyword
from lp_calc.reading.parsing.yaml_tree import Node
from lp_calc.release.facts import Obstacle, SignalFacts
from lp_calc.texts import msg


class OnwardSpeed(Kind):
    """A speed, or `line` for the line speed, which the form writes as T."""

    expected = msg("expected.onward-speed")
    _speed = Quantity("km/h", most=400, zero=True)

    def read(self, node: Node, key: str, log: Log) -> Any:
        text = self.text(node, key)
        number, bracket, mark = text.partition("(")
        if keyword(text) in ("line", "t"):
            return None, True
        if bracket and keyword(mark) != "t)":
            raise self.wrong(node, key)
        return self._speed.from_text(number.strip(), node.where, key, log), bool(bracket)

    def schema(self) -> dict[str, Any]:
        return {"type": ["number", "string"], "description": self.expected.text()}


# Words that deny a protection, or leave it open.
_OPEN = re.compile(
    r"\?|^x+$|(?<![a-z])(tb[acd]|todo|unknown|n.a|missing|no|not|none|without|check|bez|ne|neni|nevim|"
    r"chybi|bude|(nezaj|nechr|neex|zadn|dopln|(pr)?over|upresn)[a-z]*)(?![a-z])"
)


def names_a_track(text: str) -> bool:
    """It has a number, a capital or the word for a track. A garbled dash has symbols."""
    is_words = re.fullmatch(r"[^\W\d_]+([. -]+[^\W\d_]+)*\.?", text)
    is_a_name = is_words and (text[0].isupper() or re.search("kol|track", keyword(text)))
    return bool(any(map(str.isdigit, text)) or is_a_name) and not _OPEN.search(keyword(text))


class ProtectedTrack(Statement):
    """A dash is the specimen's "none". What is still to be settled protects nothing either."""

    def read(self, node: Node, key: str, log: Log) -> Any:
        text = self.text(node, key)
        if not text.strip("-‐‑‒–—− "):
            return None
        if text.isalpha():  # a plain "no" is refused, as it is elsewhere
            super().read(node, key, log)
        if not names_a_track(text):
            log.add("warning.protection-in-doubt", node.where, key=key, text=text[:40])
            return None
        return super().read(node, key, log)


_TRACK = ProtectedTrack(msg("expected.protected-track"))
_DISTANCE = Quantity("m", most=10_000, usual=(1, 2000), zero=True)
_EXTRA_KEYS: dict[str, dict[str, Kind]] = {
    "fouling": {"route_speed": SPEED, "flank_protection": _TRACK, "excluded": _TRACK},
    "derailer": {},
    "crossing": {},
    "opposing_signal": {"excluded": _TRACK},
    "shunting_signal": {},
    "buffer_stop": {"dynamic_speed": SPEED},
    "flank_switch": {},
    "facing_switch": {"held": HELD},
}
_OBSTACLE = OneOfShapes(
    *(Shape({kind: NAME, "distance": _DISTANCE}, keys) for kind, keys in _EXTRA_KEYS.items())
)
_SIGNAL_KEYS: dict[str, Kind] = {
    "direction": NAME,
    "routes_end": FLAG,
    "track_length": Quantity("m", most=10_000, usual=(20, 3000)),
    "platform_end": Quantity("m", most=10_000, zero=True),
    "fall": Quantity("‰", most=100, usual=(0, 40), zero=True),
    **RELEASE_OPTIONS,
}
_SIGNAL = Shape(
    {"signal": NAME, "kind": SIGNAL_KIND},
    {"behind": ListOf(_OBSTACLE, may_be_empty=True), "onward_speed": OnwardSpeed(), **_SIGNAL_KEYS},
)
FACTS_FILE = file_shape({"infrastructure": INFRASTRUCTURE, "signals": ListOf(OneOfShapes(_SIGNAL))})


def stated_facts(file: Record, log: Log) -> list[SignalFacts]:
    records = list(file.get("signals", ()))
    check_unique(records, log)
    log.raise_errors()
    return [_signal(record) for record in records]


def _signal(record: Record) -> SignalFacts:
    behind = None
    if "behind" in record:
        behind = tuple(
            Obstacle(each.kind, each.name, **each.among("distance", *_EXTRA_KEYS[each.kind]))
            for each in record["behind"]
        )
    speed, at_line_speed = record.get("onward_speed", (None, False))
    return SignalFacts(
        record.name,
        record["kind"],
        record.where,
        behind,
        onward_speed=speed,
        onward_at_line_speed=at_line_speed,
        **record.among(*_SIGNAL_KEYS),
    )
