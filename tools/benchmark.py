"""Times lpcalc against baselines: `python -m tools.benchmark [ROW ...]`. POSIX only.

The two sides of a comparison take turns, so that a busy machine slows them alike.
"""

import argparse
import compileall
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

import lp_calc
from tools.generated_stations import line_of_stations

LPCALC = str(Path(sys.executable).with_name("lpcalc"))
DATA = Path(__file__).parent.parent / "data"


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0  # not known of a page


Side = Callable[[], Cost]


def process(*command: object) -> Side:
    def cost() -> Cost:
        start = time.perf_counter()
        arguments = [str(each) for each in command]
        child = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            raise subprocess.CalledProcessError(child.returncode, arguments)
        per_megabyte = 10**6 if sys.platform == "darwin" else 10**6 / 1024
        return Cost(time.perf_counter() - start, usage.ru_maxrss / per_megabyte)

    return cost


def compare(title: str, side: Side, baseline: Side, *, rounds: int, target: float) -> None:
    pairs = [(side(), baseline()) for _ in range(rounds + 1)][1:]
    ratios = sorted(ours.seconds / theirs.seconds for ours, theirs in pairs)
    ours, theirs = (
        Cost(*map(median, zip(*costs, strict=True))) for costs in zip(*pairs, strict=True)
    )
    print(
        f"{title}\n"
        f"  time   {median(ratios):5.2f} × ({ratios[0]:.2f} to {ratios[-1]:.2f} in {rounds} "
        f"rounds, target {target}): {ours.seconds:.3f} s against {theirs.seconds:.3f} s"
    )
    if ours.megabytes:
        print(
            f"  memory {ours.megabytes / theirs.megabytes:5.2f} ×:"
            f" {ours.megabytes:.0f} MB against {theirs.megabytes:.0f} MB"
        )


@cache
def generated(folder: Path, *size: int) -> tuple[Path, int]:
    """A line of stations, and how many approaches it gives."""
    file = folder / f"{'-'.join(map(str, size))}.yaml"
    file.write_text(line_of_stations(*size))
    # Counted by another process: a child's peak memory starts from its parent's.
    counter = "import json, sys; print(len(json.load(sys.stdin)['approaches']))"
    with subprocess.Popen([LPCALC, str(file), "--json"], stdout=subprocess.PIPE) as printing:
        count = subprocess.check_output([sys.executable, "-c", counter], stdin=printing.stdout)
    return file, json.loads(count)


def with_outputs(file: Path) -> Side:
    outputs = "--xlsx", file.with_suffix(".xlsx"), "--html", file.with_suffix(".html")
    return process(LPCALC, file, *outputs)


def route(_: Path) -> None:
    sides = (
        process(LPCALC, DATA / "route.yaml"),
        process(sys.executable, "-c", "import click, yaml"),
    )
    compare("One route, against the imports", *sides, rounds=41, target=2.2)


def station(folder: Path) -> None:
    file, count = generated(folder, 1, 8, 5)
    sides = process(LPCALC, file), process(LPCALC, DATA / "route.yaml")
    compare(f"A station of {count} approaches, against one route", *sides, rounds=21, target=5)


def line(folder: Path) -> None:
    (long, many), (short, few) = generated(folder, 50), generated(folder, 5)
    title = f"50 stations ({many} approaches), against 5 ({few})"
    compare(title, process(LPCALC, long), process(LPCALC, short), rounds=5, target=12)


def line_outputs(folder: Path) -> None:
    sides = (with_outputs(generated(folder, stations)[0]) for stations in (50, 5))
    compare("50 stations against 5, both with workbook and report", *sides, rounds=3, target=12)


def outputs(folder: Path) -> None:
    file, _ = generated(folder, 50)
    title = "50 stations with workbook and report, against without"
    compare(title, with_outputs(file), process(LPCALC, file), rounds=5, target=4)


def workbook(file: Path, sheets: dict[str, list[list[object]]]) -> Path:
    from xlsxwriter import Workbook

    with Workbook(file) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return file


def speed_table(folder: Path) -> None:
    def reading(count: int) -> Side:
        speeds = ([1, index / 10, 100, 120 + index % 2 * 20] for index in range(count))
        sheets = {
            "Tracks": [["track", "from", "to"], [1, 0, count / 10]],
            "Line speeds": [["track", "km", "V", "Vk"], *speeds],
        }
        return process(LPCALC, "routes", workbook(folder / f"speeds-{count}.xlsx", sheets))

    sides = reading(5000), reading(500)
    compare("A table of 5,000 speeds, against 500", *sides, rounds=5, target=10)


def dense_speeds(folder: Path) -> None:
    def calculating(count: int) -> Side:
        """From km 7 to km 12. At 120 km/h, 180 s reach back over all of them."""
        speeds = ([1, (7000 + n * 5000 // count) / 1000, 100 + n % 2 * 20] for n in range(count))
        sheets = {
            "Tracks": [["track", "from", "to"], [1, 0, 20]],
            "Line speeds": [["track", "km", "V"], [1, 0, 120], *speeds],
            "Crossings": [
                ["crossing", "track", "at", "width", "approach time"],
                ["P1", 1, 12.01, 6, 180],
            ],
        }
        return process(LPCALC, workbook(folder / f"dense-{count}.xlsx", sheets))

    sides = calculating(5000), calculating(500)
    compare("5,000 speeds within one approach, against 500", *sides, rounds=5, target=12)


def page(folder: Path) -> None:
    from tools.page import timing

    design = DATA / "line.xlsx"
    built, bare = timing.build(folder)
    print(f"The page is {built.stat().st_size / 1e6:.1f} MB, target 15")
    compare(
        f"From opening the page to the report of {design.name}, against starting a bare Pyodide",
        lambda: Cost(timing.first_report(built, design)),
        lambda: Cost(timing.bare_start(bare)),
        rounds=7,
        target=1.5,
    )
    with timing.recalculating(built, design, folder) as recalculation:
        compare(
            f"Recalculating {design.name} in the page, against the command with --html",
            lambda: Cost(recalculation()),
            process(LPCALC, design, "--html", folder / "report.html"),
            rounds=21,
            target=1,
        )
    long, _ = generated(folder, 50)
    with timing.recalculating(built, long, folder) as recalculation:
        compare(
            "The settings of 50 stations on screen in the page, against the command",
            lambda: Cost(recalculation()),
            process(LPCALC, long),
            rounds=5,
            target=2.5,
        )


# The last three swell this process, and so the peak memory of its later children.
ROWS = {
    row.__name__.replace("_", "-"): row
    for row in (route, station, line, line_outputs, outputs, speed_table, dense_speeds, page)
}


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.benchmark", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(ROWS)}")
    chosen = parser.parse_args().rows or ROWS
    if unknown := [name for name in chosen if name not in ROWS]:
        parser.error(f"no row {unknown[0]}; there are {', '.join(ROWS)}")
    # pip does this on installing. An editable install under PYTHONDONTWRITEBYTECODE never does.
    compileall.compile_dir(lp_calc.__path__[0], quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        for name, row in ROWS.items():
            if name in chosen:
                row(Path(folder))


if __name__ == "__main__":
    main()
