"""Loads an SSP: a table, or a YAML list of telegrams."""

import re
from collections.abc import Iterable

from lp_calc.core.notices import InputError, Log, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.engine.etcs.bits import MOST_HEX_DIGITS
from lp_calc.engine.etcs.groups import ListedTelegram
from lp_calc.engine.etcs.packet27 import CONTAINERS, content_of
from lp_calc.engine.etcs.use import TelegramUse
from lp_calc.engine.model.path import SIGNS
from lp_calc.engine.model.ssp import ALL_ROUTES, BaliseGroup, Reading, Ssp, Telegram
from lp_calc.reading.formats.kinds import DIRECTION, KM
from lp_calc.reading.formats.ssp_table import read_ssp_table
from lp_calc.reading.parsing.records import ListOf, Record, Shape, file_shape, read_file
from lp_calc.reading.parsing.values import NAME, Choice, Kind, Text
from lp_calc.reading.parsing.yaml_tree import Node, parse
from lp_calc.texts import msg


class SystemVersion(Kind):
    """`2`, `2.1` or `2.x`. Only the major version changes the layout of packet 27."""

    expected = msg("expected.version")

    def read(self, node: Node, key: str, log: Log) -> int:
        match = re.fullmatch("([123])(?:[.,][0-9xX])?", self.text(node, key))
        if match is None:
            raise self.wrong(node, key)
        return int(match[1])

    def schema(self) -> dict[str, object]:
        return {"type": ["number", "string"], "description": self.expected.text()}


SYSTEM_VERSION = SystemVersion()
_WHICH: dict[str, Kind] = {"track": NAME, "km_side": Choice("before", "after")}
_TELEGRAM = Shape(
    {"at": KM, "orientation": DIRECTION},
    {
        **dict.fromkeys(CONTAINERS, Text(longest=3 * MOST_HEX_DIGITS)),
        **_WHICH,
        "route": NAME,
        "place": NAME,
        "system_version": SYSTEM_VERSION,
        "infill_group": Shape({"at": KM}, _WHICH),
    },
    one_of=(CONTAINERS,),
)
TELEGRAMS_FILE = file_shape({"telegrams": ListOf(_TELEGRAM)})


def read_ssp(source: Source, odd_direction: str | None = None, names: Iterable[str] = ()) -> Ssp:
    """A table's title may hold the design's `names`."""
    if not source.file.lower().endswith((".yaml", ".yml")):
        return read_ssp_table(source, odd_direction, names)
    log = Log()
    listed: list[ListedTelegram] = []
    for record in read_file(TELEGRAMS_FILE, parse(source), log).get("telegrams", ()):
        try:
            listed += [] if record.broken else [_listed(record, len(listed))]
        except InputError as error:
            log.errors += error.errors
    log.raise_errors()
    if listed and not any(each.content.profiles for each in listed):
        raise InputError(notice("error.no-packet-27", listed[0].telegram.where))
    use = TelegramUse(listed, log)
    reading = Reading(telegrams=len(listed))
    return Ssp(source, dict(use.by_route), in_file_order(log.warnings), reading, tuple(use.doubts))


def _listed(record: Record, order: int) -> ListedTelegram:
    [(container, text)] = record.among(*CONTAINERS).items()
    where, version = record.place_of(container), record.get("system_version")
    if version is None and container != "balise":
        raise InputError(notice("error.version-needed", where))
    content = content_of(container, text, version, where)
    named = sorted({each.infill for each in content.profiles if each.infill is not None})
    if len(named) > 1:
        raise InputError(notice("error.two-references", where))
    if named and "infill_group" not in record:
        raise InputError(notice("error.infill-group-needed", where, group=named[0]))
    if "infill_group" in record and content.profiles and not named:
        raise InputError(notice("error.no-infill", record.place_of("infill_group")))
    telegram = Telegram(
        _group(record),
        SIGNS[record["orientation"]],
        content.profiles,
        record.where,
        order,
        from_balise=container != "radio",
        infill_group=_group(record["infill_group"]) if named else None,
        place=record.get("place"),
        time=content.time,
        route_is_stated="route" in record,
    )
    return ListedTelegram(record.get("route", ALL_ROUTES), telegram, content)


def _group(record: Record) -> BaliseGroup:
    return BaliseGroup(record["at"], record.get("track"), record.get("km_side"))
