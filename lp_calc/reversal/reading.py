"""The reversal file, and its events as a CSV log."""

import os
import re
from dataclasses import replace

from lp_calc.core.notices import Log, suggestion
from lp_calc.core.source import Source
from lp_calc.reading.parsing.records import (
    ListOf,
    OneOfShapes,
    Record,
    Shape,
    check_unique,
    file_shape,
    read_file,
)
from lp_calc.reading.parsing.text import read_source
from lp_calc.reading.parsing.values import FLAG, NAME, Choice
from lp_calc.reading.parsing.yaml_tree import parse
from lp_calc.reversal.event_log import EVENTS, logged_events
from lp_calc.reversal.move import CONTROLLED, DetectionSection, Event, Move

_CONTROLLED = dict.fromkeys(CONTROLLED, FLAG)
_SECTION = Shape(
    {"section": NAME, "detection": Choice("axle_counter", "track_circuit")}, _CONTROLLED
)
_LEAD = Shape(
    {"section": NAME, "place": Choice("throat", "station_track", "line")}, {"switches": FLAG}
)

REVERSAL_FILE = file_shape(
    {
        "first_route": Shape(
            {
                "name": NAME,
                "kind": Choice("train", "shunting"),
                "sections": ListOf(OneOfShapes(_SECTION)),
            }
        ),
        "opposing_signal": Shape(
            {"name": NAME, "in_front": NAME, "behind": NAME},
            {"between": ListOf(OneOfShapes(_LEAD))},
        ),
        "second_route": NAME,
    },
    {
        "occupied": ListOf(NAME, may_be_empty=True),
        "events": ListOf(OneOfShapes(*(Shape({kind: NAME}, {"time": NAME}) for kind in EVENTS))),
        "log": NAME,
        "other_sections": ListOf(NAME, may_be_empty=True),
    },
)


def read_reversal(source: Source, log_file: str | os.PathLike[str] | None = None) -> Move:
    log = Log()
    file = read_file(REVERSAL_FILE, parse(source), log)
    if log_file is None and ("events" in file.places) == ("log" in file.places):
        log.add("error.one-of", file.where, keys=("events", "log"), owner=file.kind)
    log.raise_errors()
    if log_file is None and "log" in file:
        log_file = os.path.join(os.path.dirname(source.file), file["log"])
    if log_file is None:
        events = [Event(e.kind, e.name, e.where, e.get("time")) for e in file["events"]]
    else:
        events = logged_events(read_source(log_file), _names(file), log)
    route, signal = file["first_route"], file["opposing_signal"]
    check_unique([*signal.get("between", ()), *route["sections"]], log)
    move = Move(
        name=file.get("name", source.name),
        first_route=route["name"],
        is_shunting=route["kind"] == "shunting",
        sections=tuple(map(_section, route["sections"])),
        lead=tuple(map(_section, signal.get("between", ()))),
        signal=signal["name"],
        in_front=signal["in_front"],
        behind=signal["behind"],
        second_route=file["second_route"],
        occupied=file.get("occupied", ()),
        events=tuple(events),
        where=file.place_of("first_route"),
        occupied_is_stated="occupied" in file,
    )
    _check_names(move, file, log)
    log.raise_errors()
    return replace(move, warnings=tuple(log.warnings), findings=tuple(log.findings))


def _names(file: Record) -> list[str]:
    """Those that a log's title may hold."""
    routes = file["first_route"]["name"], file["second_route"]
    return [file.get("name", ""), *routes, file["opposing_signal"]["name"]]


def _section(record: Record) -> DetectionSection:
    stated = record.among("detection", "place", *CONTROLLED)
    return DetectionSection(record.name, record.where, **stated)


def _check_names(move: Move, file: Record, log: Log) -> None:
    """A misspelt section would be one that is never occupied."""
    line = [section.name for section in (*move.lead, *move.sections)]
    if not _is_between_neighbours(move, line):
        log.add("error.signal-place", file.place_of("opposing_signal"), signal=move.signal)
    if move.first_route == move.second_route:
        first = file.place_of("first_route").line
        log.add(
            "error.repeated-name", file.place_of("second_route"), name=move.second_route, line=first
        )
    sections = [*line, move.in_front, move.behind, *file.get("other_sections", ())]
    known = {
        "occupied": sections,
        "cleared": sections,
        "route_set": [move.first_route, move.second_route],
        "route_cancelled": [move.second_route],
        # A route's name begins with its signal's, whose aspect ends as the move passes it.
        "aspect_ended": [move.signal, re.split(" ?[-–>→]", move.first_route)[0]],
        "fault": [move.first_route, *line],
        "fault_cleared": [move.first_route, *line],
        "unlocked": [move.first_route, move.second_route, *sections],
    }
    initial = [Event("occupied", name, file.place_of("occupied")) for name in move.occupied]
    for event in (*initial, *move.events):
        if event.name not in known[event.kind]:
            facts = {"name": event.name, "hint": suggestion(event.name, known[event.kind])}
            if event.kind == "aspect_ended":  # to pass it over can only withhold the permission
                log.add("warning.other-signal", event.where, signal=move.signal, name=event.name)
            else:
                log.add("error.unknown-name", event.where, key=event.kind, **facts)


def _is_between_neighbours(move: Move, line: list[str]) -> bool:
    if move.in_front == line[0]:
        return move.behind not in line
    if move.lead:
        return False
    if move.in_front in line:
        return move.behind == line[line.index(move.in_front) - 1]
    return move.behind == line[-1]
