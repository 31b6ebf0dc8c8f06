"""Loads an SSP: a table, or a YAML list of telegrams."""

import re
from collections import defaultdict

from lp_calc.core.notices import InputError, Log, notice
from lp_calc.core.source import Source
from lp_calc.etcs.packet27 import CONTAINERS, MOST_HEX_DIGITS, decode
from lp_calc.formats.kinds import DIRECTION, KM
from lp_calc.formats.ssp_table import read_ssp_table
from lp_calc.messages import msg
from lp_calc.model.path import SIGNS
from lp_calc.model.ssp import ALL_ROUTES, Ssp, Telegram
from lp_calc.parsing.records import ListOf, Shape, file_shape, read_file
from lp_calc.parsing.values import NAME, Kind, Text
from lp_calc.parsing.yaml_tree import Node, parse


class SystemVersion(Kind):
    """`2`, `2.1` or `2.x`. Only the major version changes the layout of packet 27."""

    expected = msg("expected.version")

    def read(self, node: Node, key: str, log: Log) -> int:
        match = re.fullmatch("([12])(?:[.,][0-9xX])?", self.text(node, key))
        if match is None:
            raise self.wrong(node, key)
        return int(match[1])

    def schema(self) -> dict[str, object]:
        return {"type": ["number", "string"], "description": self.expected.text()}


SYSTEM_VERSION = SystemVersion()
_TELEGRAM = Shape(
    {"at": KM, "orientation": DIRECTION},
    {
        **dict.fromkeys(CONTAINERS, Text(longest=3 * MOST_HEX_DIGITS)),
        "route": NAME,
        "system_version": SYSTEM_VERSION,
    },
    one_of=(CONTAINERS,),
)
TELEGRAMS_FILE = file_shape({"telegrams": ListOf(_TELEGRAM)})


def read_ssp(source: Source) -> Ssp:
    if not source.file.lower().endswith((".yaml", ".yml")):
        return read_ssp_table(source)
    log = Log()
    by_route: dict[str, list[Telegram]] = defaultdict(list)
    records = read_file(TELEGRAMS_FILE, parse(source), log).get("telegrams", ())
    for order, record in enumerate(records):
        if record.broken:
            continue
        [(container, text)] = record.among(*CONTAINERS).items()
        where, version = record.place_of(container), record.get("system_version")
        try:
            if version is None and container != "balise":
                raise InputError(notice("error.version-needed", where))
            packets = decode(container, text, version, where)
        except InputError as error:
            log.errors += error.errors
        else:
            telegram = Telegram(
                record["at"], SIGNS[record["orientation"]], packets, record.where, order
            )
            by_route[record.get("route", ALL_ROUTES)].append(telegram)
    log.raise_errors()
    return Ssp(source, dict(by_route), tuple(log.warnings))
