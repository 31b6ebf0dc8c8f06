"""ONE_SWITCH runs at 160 km/h, and at 60 from km 10.300 to 10.360.

Its Lp is 1678 m, from km 9.222 to 10.900, for a tL of 40 s.
"""

import csv
import io
from functools import cache
from itertools import pairwise

from lp_calc import InputError
from lp_calc.core.source import Source
from lp_calc.engine.ssp.check import check
from lp_calc.engine.ssp.placing import Placer
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.support import CASES, calculate, crossing, listed, run
from tests.telegrams import balise, element, hexed, packet, radio

ONE_SWITCH = CASES / "one-switch.yaml"
RANGE = ("code", "from_km", "to_km", "profile_speed_kmh", "ssp_speed_kmh")


def ranges(report):
    return [tuple(each[key] for key in RANGE) for each in report["findings"]]


def messages(notices):
    return [each["message"] for each in notices]


def telegrams(write, *items, file=ONE_SWITCH):
    return run("check-ssp", file, write("ssp.yaml", listed("telegrams", items)), "--json").json


def agreeing(direction=1, categories=()):
    return packet(
        element(0, 160), element(1300, 60, categories), element(60, 160), direction=direction
    )


def exported(file, folder):
    assert run("export-ssp", file, folder / "ssp.csv").status == 0
    return list(csv.reader(io.StringIO((folder / "ssp.csv").read_text("utf-8-sig"))))


def status_with(file, rows, folder):
    (folder / "ssp.csv").write_text("\n".join(",".join(row) for row in rows))
    return run("check-ssp", file, folder / "ssp.csv").status


def over_a_change(write, continues_as, *more):
    """Lp is 1000 m at 120 km/h, half of it on either side of the change at km 9.500."""
    change = f"km_change: 9.5, continues_as: {continues_as}"
    items = "line_speed: 120, at: 5", change, *more, crossing(continues_as + 0.5, 30)
    return write("route.yaml", listed("route", items))


def sends(at, *changes, more="", way="rising", container="packet", time=None, **options):
    """A list's item: from the group at km `at`, each of `changes` is (metres from it, km/h).

    With a `time` it is a radio message.
    """
    steps = [b - a for a, b in pairwise([0, *(distance for distance, _ in changes)])]
    data = packet(*map(element, steps, (speed for _, speed in changes)), **options)
    if time is not None:
        container, data = "radio", radio(data, time=time, lrbg=round(at * 100))
    elif container == "balise":
        data = balise(data, group=round(at * 100))
    return item(data, at, more, way, container)


def item(data, at=9, more="", way="rising", container="balise"):
    keys = f"{container}: {hexed(data)}, at: {at}, orientation: {way}, system_version: 2"
    return f"{keys}, {more}" if more else keys


@cache
def design(*items):
    return calculate(listed("station" if items[0].startswith("track") else "route", items))


def loaded(ssp, odd_direction=None):
    """`ssp` is a table with ` / ` between its rows, or a list of telegrams."""
    if isinstance(ssp, str):
        source = Source("ssp.csv", ssp.replace(" / ", "\n").encode())
    else:
        source = Source("ssp.yaml", listed("telegrams", ssp).encode())
    return read_ssp(source, odd_direction)


def placer(items, ssp):
    return Placer(loaded(ssp), design(*items))


def checked(items, ssp, odd_direction=None):
    return check(design(*items), loaded(ssp, odd_direction), 0)


def verdict(items, ssp):
    """Each difference as (kind, from km, to km, SSP's speed), then any other (code, line)."""
    try:
        found = checked(items, ssp)
    except InputError as error:
        return [(each.code, each.where.line) for each in error.errors]
    others = (*found.other_findings, *(w for w in found.warnings if w.code != "ssp-outside"))
    return [
        *((d.kind, d.from_km / 1000, d.to_km / 1000, d.ssp_speed) for d in found.disagreements),
        *((each.code, each.where.line) for each in others if "ssp." in (each.where or [""])[0]),
    ]


def said(items, ssp):
    """The English messages about the SSP's own lines."""
    try:
        found = checked(items, ssp)
        notices = (*found.other_findings, *found.warnings)
    except InputError as error:
        notices = error.errors
    return " ".join(each.message.text() for each in notices)


def signal(name, at, track=1, more="kind: block"):
    return f"signal: {name}, track: {track}, at: {at}, direction: rising, {more}"


#  5      A 7     B 8     C 9   ├ Lp ┤P1 10.2   D 11     E 12     15, all at 120 km/h
LINE = (
    "track: 1, from: 5, to: 15, line_speed: 120",
    *(signal(name, at) for name, at in zip("ABCDE", (7, 8, 9, 11, 12), strict=True)),
    "signal: Z, track: 1, at: 14, direction: falling, kind: block",
    "route: Z-(1 from), excluded: no train runs this way",
    crossing(10.2, 30, ", track: 1"),
)
#  5 ── 1 ── L 6 ─┬─ 1 ── L1 7.5 ─┬─ B 8.5 ── C 9 ── P1
#                 └─ 3 ── L3 7.5 ─┘
LOOP = (
    LINE[0],
    "track: 3, line_speed: 120",
    "switch: V1, track: 1, joint: 6.5, fouling: 6.55, speed: 120, to_track: 3",
    "switch: V2, track: 1, joint: 8, fouling: 7.95, speed: 120, to_track: 3",
    *(signal(*each) for each in (("L", 6), ("L1", 7.5), ("L3", 7.5, 3), ("B", 8.5), ("C", 9))),
    *LINE[-3:],
    "route: Z-(1 from)/V2, excluded: no train runs this way",
)
#  5 ── Aš L 7 ── Aš L1 8 ── Brod L 9.5 ── P1 10.2 ── Brod L1 11 ── Brod B 12
PLACES = (
    LINE[0],
    f"place: Aš, items: [{{{signal('L', 7)}}}, {{{signal('L1', 8)}}}]",
    f"place: Brod, items: [{{{signal('L', 9.5)}}}, {{{signal('L1', 11)}}}, {{{signal('B', 12)}}}]",
    *LINE[-3:],
)
#  Each of two places has a track 3, which leaves track 1 and ends.
SIDINGS = (
    LINE[0],
    *(
        f"place: {place}, items: [{{track: 3, to: {km + 0.5}, line_speed: 40}}, "
        f"{{switch: V1, track: 1, joint: {km}, fouling: {km + 0.05}, speed: 40, to_track: 3}}]"
        for place, km in (("Aš", 6), ("Brod", 13))
    ),
    LINE[-1],
)
