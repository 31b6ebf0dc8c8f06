"""ONE_SWITCH runs at 160 km/h, and at 60 from km 10.300 to 10.360.

Its Lp is 1678 m, from km 9.222 to 10.900, for a tL of 40 s.
"""

import csv
import io

from tests.support import CASES, crossing, listed, run
from tests.telegrams import element, packet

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
