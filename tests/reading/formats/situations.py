"""Errors of a design's workbook: the arguments that cause each."""

from tests.reading.formats.design_sheets import PATH, SWITCHES, station_book, with_cell, with_column
from tests.reading.parsing.sheets import TABLE, workbook
from tests.support import DATA, listed


def calculating(content):
    return lambda write, _: (write("a.xlsx", content()),)


def speeds(*rows):
    return calculating(lambda: station_book(Rychlosti=[["kolej", "km", "V"], *rows]))


def dash_for_a_name(write, _):
    file = write("a.yaml", listed("station", ["route: L-L1, excluded: x"], 'name: "-"\n'))
    return "convert", file, file.with_suffix(".xlsx")


SITUATIONS = {
    "no-design": calculating(lambda: workbook(TABLE)),
    "near-sheet": calculating(lambda: station_book(Výhybky=SWITCHES[:1], Výhybky2=SWITCHES)),
    "route-and-station": calculating(lambda: station_book(Path=PATH)),
    "near-heading": calculating(
        lambda: station_book(Výhybky=with_cell(SWITCHES, 0, 4, "rychlsot"))
    ),
    "heading-twice": calculating(lambda: station_book(Výhybky=with_column(SWITCHES, "speed", 54))),
    "missing-column": calculating(lambda: station_book(Výhybky=[row[1:] for row in SWITCHES])),
    "not-for-item": calculating(lambda: workbook(Path=with_cell(PATH, 1, 1, "A"))),
    "became-number": calculating(lambda: station_book(Výhybky=with_cell(SWITCHES, 1, 0, 1.1))),
    "speeds-against-direction": speeds([1, 9, 80], [1, 8, 90]),
    "speed-without-end": speeds([7, 9, 80]),
    "two-speeds": speeds([1, 9, "100/110"]),
    "unknown-ending": lambda *_: ("convert", DATA / "station.yaml", "station.csv"),
    "not-convertible": dash_for_a_name,
}
