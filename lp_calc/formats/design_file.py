"""Loads a route file or a station file, whichever it is."""

from typing import TYPE_CHECKING

from lp_calc.core.notices import InputError, Log, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.formats.items import TITLE_BLOCK
from lp_calc.formats.route_file import ROUTE_FILE, path_of
from lp_calc.model.design import Design
from lp_calc.model.path import Path
from lp_calc.parsing.records import Record, read_file, top_keys
from lp_calc.parsing.yaml_tree import Node, parse

if TYPE_CHECKING:
    from lp_calc.model.station import Station

# The key that marks each other kind of file, and how that file is used.
_OTHER_FILES = {
    "signals": "lpcalc release-speeds FILE",
    "first_route": "lpcalc reversal FILE",
    "telegrams": "lpcalc check-ssp ROUTE FILE",
    "rules": "lpcalc ROUTE --rules FILE",
}


def design_tree(source: Source, log: Log) -> Node:
    """What a file holds, as YAML gives it."""
    return parse(source)


def read_design(source: Source) -> Design:
    log = Log()
    root = design_tree(source, log)
    keys = top_keys(root)
    if "station" in keys:
        from lp_calc.formats.station_file import station_of
        from lp_calc.formats.station_items import STATION_FILE

        file = read_file(STATION_FILE, root, log)
        station = station_of(file, log)
        return _design(file, source, station, log)
    if "route" not in keys:
        for key in sorted(keys & _OTHER_FILES.keys()):
            raise InputError(notice("error.other-kind", root.where, command=_OTHER_FILES[key]))
    file = read_file(ROUTE_FILE, root, log)
    path = path_of(file, log)
    return _design(file, source, path, log)


def _design(file: Record, source: Source, layout: "Path | Station", log: Log) -> Design:
    name, warnings = file.get("name", source.name), in_file_order(log.warnings)
    return Design(name, source, layout, warnings, **file.among(*TITLE_BLOCK))
