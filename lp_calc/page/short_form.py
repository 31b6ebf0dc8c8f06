"""The short form: one crossing on the open line, made into a design's workbook.

The page calculates that very workbook, so the printed sheet bears the checksum of the saved file.
"""

import re
from collections.abc import Mapping
from itertools import pairwise
from math import ceil, floor
from typing import Any

from lp_calc.core.exact import KMH_PER_MS, METRES_PER_KM, Chainage, ratio
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.core.source import Source
from lp_calc.engine.crossing.approach_time import approach_time
from lp_calc.engine.model.path import Road
from lp_calc.engine.model.rules import RuleReader, RuleSet
from lp_calc.output.design_files.as_workbook import as_workbook
from lp_calc.reading.formats import items
from lp_calc.reading.formats.kinds import SPEED
from lp_calc.reading.parsing import yaml_tree
from lp_calc.reading.parsing.records import Shape
from lp_calc.reading.parsing.values import Kind
from lp_calc.texts import Language, msg, render

_ROAD = items.CROSSING_OPTIONS["road"]
assert isinstance(_ROAD, Shape)
_KINDS: dict[str, Kind] = {
    **items.CROSSING,
    **items.CROSSING_OPTIONS,
    **_ROAD.fields,
    **items.TITLE_BLOCK,
    "line_speed": SPEED,
}
_ROAD_KEYS = ("zone_length", "users", "barriers")
_BEYOND_APPROACH = 100  # metres of track, at least


class ShortForm:
    """`typed` holds the text of each field, by the design's key.

    A change of speed is the pair `at.N` and `line_speed.N`. `tracks` is 1 or 2, and `timing` is
    `approach_time` or `road`. A notice in `log` has its field's name in place of a file's.
    """

    def __init__(self, typed: Mapping[str, str], rules: RuleSet, language: Language) -> None:
        self._typed = {name: text.strip() for name, text in typed.items() if text.strip()}
        self._language = language
        self._values: dict[str, Any] = {}
        self.log = Log()
        self.missing: list[str] = []
        self._has_road = typed.get("timing") == "road"
        self._read("crossing", "at", "width", "line_speed")
        self._changes = self._read_changes()
        self._read(*_ROAD_KEYS if self._has_road else ["approach_time"])
        optional = (*items.TITLE_BLOCK, *["extra_time"] * self._has_road)
        self._read(*(name for name in optional if name in self._typed))
        if self.is_complete:
            self._reach = self._longest_approach(rules)
            self._check_changes()

    @property
    def is_complete(self) -> bool:
        return not (self.missing or self.log.errors)

    def workbook(self) -> Source:
        name = re.sub(r"[^\w-]+", "-", self._values["crossing"]).strip("-")[:60]
        stem = name or msg("page.name-crossing").text(self._language)
        return Source(f"{stem}.xlsx", as_workbook(_node(self._design()), self._language))

    def _read(self, *names: str) -> None:
        for name in names:
            if name not in self._typed:
                self.missing.append(name)
                continue
            key, typed = name.partition(".")[0], yaml_tree.Scalar(self._typed[name], Where(name))
            heading = msg(f"key.{key}").text(self._language)
            try:
                self._values[name] = _KINDS[key].read(typed, heading, self.log)
            except InputError as error:
                self.log.errors += error.errors

    def _read_changes(self) -> list[tuple[Chainage, str]]:
        """Each one's kilometre and its N, along the line. A row left wholly empty is none."""
        changes: dict[Chainage, str] = {}
        for row in dict.fromkeys(name.partition(".")[2] for name in self._typed if "." in name):
            self._read(f"at.{row}", f"line_speed.{row}")
            km = self._values.get(f"at.{row}")
            if km is not None and changes.setdefault(km, row) != row:
                self.log.errors.append(notice("page.change-repeated", Where(f"at.{row}"), km=km))
        return sorted(changes.items())

    def _longest_approach(self, rules: RuleSet) -> int:
        """In metres, at the highest of the speeds. It only says how much line the design needs."""
        values = self._values
        road = {key: values[key] for key in (*_ROAD_KEYS, "extra_time") if key in values}
        timing = Road(**road) if self._has_road else values["approach_time"]
        speed = max(values[name] for name in values if name.startswith("line_speed"))
        return ceil(ratio(speed * approach_time(timing, RuleReader(rules)).seconds, KMH_PER_MS))

    def _check_changes(self) -> None:
        """A mistyped kilometre would give the whole approach the speed of one side."""
        for km, row in self._changes:
            if abs(km - self._values["at"]) > self._reach + self._values["width"]:
                self.log.add("warning.change-out-of-reach", Where(f"at.{row}"), km=km)

    def _design(self) -> dict[str, Any]:
        typed, values = self._typed, self._values
        tracks = ["1", "2"] if typed.get("tracks") == "2" else ["1"]
        reach = self._reach + values["width"]
        kms = [values["at"] - reach, values["at"] + reach, *(km for km, _ in self._changes)]
        start = floor(ratio(min(kms) - _BEYOND_APPROACH, METRES_PER_KM)) * METRES_PER_KM
        end = ceil(ratio(max(kms) + _BEYOND_APPROACH, METRES_PER_KM)) * METRES_PER_KM

        def given(*keys: str) -> dict[str, str]:
            return {key: typed[key] for key in keys if key in values}

        def between(low: Chainage, high: Chainage) -> dict[str, str]:
            return {"from": render(low, "en", "km"), "to": render(high, "en", "km")}

        road = given(*_ROAD_KEYS, "extra_time")
        timing = {"road": road} if self._has_road else given("approach_time")
        return {
            "format": "1",
            "name": msg("page.short-name", name=values["crossing"]).text(self._language),
            **given(*items.TITLE_BLOCK),
            "station": [
                *({"track": each, **between(start, end), **given("line_speed")} for each in tracks),
                *(
                    {"line_speed": typed[f"line_speed.{row}"], **between(km, to), "tracks": tracks}
                    for (km, row), (to, _) in pairwise([*self._changes, (end, "")])
                ),
                {**given("crossing", "at", "width"), "tracks": tracks, **timing},
            ],
        }


def _node(value: object) -> yaml_tree.Node:
    where = Where("")
    if isinstance(value, dict):
        pairs = [(yaml_tree.Scalar(key, where), _node(each)) for key, each in value.items()]
        return yaml_tree.Mapping(pairs, where)
    if isinstance(value, list):
        return yaml_tree.Sequence([_node(each) for each in value], where)
    return yaml_tree.Scalar(str(value), where)
