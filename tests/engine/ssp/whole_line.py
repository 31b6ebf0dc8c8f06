"""A line of four stations, 10 km apart, and its SSP as an ETCS designer might export it.

        S3 0.45 ┌─ 3 ─┐ L3 1.0              Kilometres count from each station's L. The SSP is
L 0 ── V1 0.3 ──┴─ 1 ─┴── V2 1.16 ── S 1.5   worked out here from the speeds, not by lpcalc.
"""

import csv
import io
from typing import NamedTuple

from tests.support import listed

REMARKS = (
    *("výhybka 1:9-300", "J60-1:12-500", "oblouk R 300", "R=190 m, D=130 mm", "poloměr 275"),
    *("přejezd P200", "most v km 20,150", "nástupiště 170 m", "nástupiště u koleje 3"),
    *("výhybka č. 105", "sudé zhlaví", "odbočný směr", "dle TTP 305", "trať 250", "SO 110-20"),
    *("změna 15.10.2025", "revize 12/2025", "silnice II/150", "návěstidlo Se120", "UIC 60"),
    *("stoupání 10 ‰", "spojka do koleje 1", "tunel", "viz výkres 210", "balízová skupina 125"),
    *("nákladiště", "TOR zrušeno", "výhybky 101 a 105", "curve radius 350", "převýšení 140"),
)


class Station(NamedTuple):
    name: str
    km: int  # of signal L, in metres
    line: int  # km/h from 5 km before L to 5 km past it
    loop: int


def stations(chance):
    names = ("Borek", "Lhota", "Dubno", "Olšany")
    return [
        Station(name, 10_000 * n, chance.choice((80, 100, 120)), chance.choice((40, 50, 60)))
        for n, name in enumerate(names, start=1)
    ]


def design(station, *more, placed=True):
    """A crossing lies on either side of the station, and one approach to each on the open line."""

    def at(metres):
        return f"{(station.km + metres) / 1000:.3f}"

    def signal(name, track, metres, kind):
        way = "rising" if name[0] == "L" else "falling"
        return f"signal: {name}, track: {track}, at: {at(metres)}, direction: {way}, kind: {kind}"

    turnout = f"track: 1, speed: {station.loop}, to_track: 3"
    items = [
        f"track: 3, line_speed: {station.loop}",
        f"switch: V1, joint: {at(300)}, fouling: {at(350)}, {turnout}",
        f"switch: V2, joint: {at(1160)}, fouling: {at(1110)}, {turnout}",
        signal("L", 1, 0, "entry"),
        signal("S", 1, 1500, "entry"),
        *(signal(f"L{track}", track, 1000, "exit") for track in (1, 3)),
        *(signal(f"S{track}", track, 450, "exit") for track in (1, 3)),
        f"crossing: P1, track: 1, at: {at(1300)}, width: 6, approach_time: 40",
        f"crossing: P2, track: 1, at: {at(150)}, width: 6, approach_time: 30",
        *more,
    ]
    if placed:
        items = [f"place: {station.name}, items: [{', '.join(f'{{{each}}}' for each in items)}]"]
    line = f"track: 1, from: {at(-4000)}, to: {at(5000)}, line_speed: {station.line}"
    return listed("station", [line, *items])


def by_track(line):
    """Rows of place, track, from, to and speed."""
    for each in line:
        yield each.name, "1", each.km - 5000, each.km + 5000, each.line
        yield each.name, "3", each.km + 300, each.km + 1160, each.loop


def by_route(line):
    """Rows of place, route, from, to and speed. A departure runs on to the next station."""
    for index, (name, km, speed, loop) in enumerate(line):
        routes = {
            "L-L1": [(0, 1000, speed)],
            "L-L3": [(0, 300, speed), (300, 1000, loop)],
            "S-S1": [(1500, 450, speed)],
            "S-S3": [(1500, 1160, speed), (1160, 450, loop)],
        }
        after, before = (line[i % len(line)].line for i in (index + 1, index - 1))
        onward = [(1160, 5000, speed), (5000, 10_000, after)]
        back = [(300, -5000, speed), (-5000, -8500, before)]
        routes["L1-S"] = [(1000, 1160, speed), *onward]
        routes["L3-S"] = [(1000, 1160, loop), *onward]
        routes["S1-L"] = [(450, 300, speed), *back]
        routes["S3-L"] = [(450, 300, loop), *back]
        for route, rows in routes.items():
            yield from ((name, route, km + start, km + end, v) for start, end, v in rows)


def dressed(rows, key, chance):
    """`key` heads the second column. Returns the table's rows of cells."""
    in_one_name = key == "cesta" and chance.random() < 0.5
    categories = chance.choice(("none", "rows", "columns"))
    extras = {
        "č.": lambda: chance.randrange(1, 400),
        "Q_FRONT": lambda: chance.randrange(2),
        "délka [m]": lambda: chance.randrange(5, 400),
        "NID_BG": lambda: chance.randrange(100, 400),
        "trať": lambda: 250,
        "datum": lambda: "15.10.2025",
        "poznámka": lambda: chance.choice(REMARKS),
    }
    chosen = [each for each in extras if each == "poznámka" or chance.random() < 0.5]
    speeds = {
        "none": ["rychlost"],
        "rows": ["kategorie", "rychlost"],
        "columns": ["V", "V130", "Vk"],
    }
    table = [[*["dopravna"] * (not in_one_name), key, "od", "do", *speeds[categories], *chosen]]
    for place, name, start, end, speed in rows:
        names = [f"{place} {name.replace('-', f'-{place} ')}"] if in_one_name else [place, name]
        kms = [f"{metres / 1000:.3f}".replace(".", ",") for metres in (start, end)]
        basic = speed - chance.choice((0, 10))
        for values in {
            "none": [[speed]],
            "rows": [["V", basic], ["V130", speed], ["nákladní", basic - 10]],
            "columns": [[basic, speed, chance.choice((speed, "", "-"))]],
        }[categories]:
            table.append([*names, *kms, *values, *(extras[each]() for each in chosen)])
    return table


def as_csv(table):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(table)
    return text.getvalue()
