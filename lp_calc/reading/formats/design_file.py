"""Loads a route file or a station file, whichever it is."""

from typing import TYPE_CHECKING

from lp_calc.core.notices import InputError, Log, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.inputs import Input
from lp_calc.engine.model.path import Path
from lp_calc.engine.plausibility.accepting import sift
from lp_calc.engine.plausibility.tracks import overlapping_roads
from lp_calc.reading.formats.inputs import file_input, item_input
from lp_calc.reading.formats.items import TITLE_BLOCK
from lp_calc.reading.formats.route_file import ROUTE_FILE, path_of
from lp_calc.reading.formats.speed_text import check_remark
from lp_calc.reading.parsing.records import Record, Shape, read_file, top_keys
from lp_calc.reading.parsing.text import is_workbook
from lp_calc.reading.parsing.yaml_tree import Node, parse

if TYPE_CHECKING:
    from lp_calc.engine.model.station import Station

# The key that marks each other kind of file, and how that file is used.
_OTHER_FILES = {
    "signals": "lpcalc release-speeds FILE",
    "first_route": "lpcalc reversal FILE",
    "telegrams": "lpcalc check-ssp ROUTE FILE",
    "rules": "lpcalc ROUTE --rules FILE",
}


def design_tree(source: Source, log: Log) -> Node:
    """What a file holds, be it YAML or a design's workbook."""
    if not is_workbook(source):
        return parse(source)
    from lp_calc.reading.formats.workbook.reading import workbook_tree

    return workbook_tree(source, log)


def design_shape(root: Node) -> Shape:
    keys = top_keys(root)
    if "station" in keys:
        from lp_calc.reading.formats.station_items import STATION_FILE

        return STATION_FILE
    if "route" not in keys:
        for key in sorted(keys & _OTHER_FILES.keys()):
            raise InputError(notice("error.other-kind", root.where, command=_OTHER_FILES[key]))
    return ROUTE_FILE


def read_design(source: Source) -> Design:
    log = Log()
    root = design_tree(source, log)
    return design_of(read_file(design_shape(root), root, log), source, log)


def design_of(file: Record, source: Source, log: Log) -> Design:
    layout, items = _station(file, log) if "station" in file.fields else _route(file, log)
    inputs = (file_input(file), *items)
    warnings, accepted = sift(log.warnings, inputs)
    return Design(
        file.get("name", source.name),
        source,
        layout,
        warnings,
        accepted=accepted,
        findings=in_file_order(log.findings),
        notes=in_file_order(log.notes),
        inputs=inputs,
        **file.among(*TITLE_BLOCK, "odd_direction"),
    )


def _route(file: Record, log: Log) -> tuple[Path, list[Input]]:
    path = path_of(file, log)
    log.warnings += overlapping_roads(each for leg in path.legs for each in leg.crossings)
    for record in file["route"]:
        check_remark(record, log)
    return path, [item_input(record) for record in file["route"]]


def _station(file: Record, log: Log) -> "tuple[Station, list[Input]]":
    from lp_calc.reading.formats.places import entries_of
    from lp_calc.reading.formats.station_file import station_of

    entries, names = entries_of(file, log)
    station = station_of(entries, names, log)
    for entry in entries:
        check_remark(entry.record, log)
    return station, [item_input(each.record, each) for each in entries]
