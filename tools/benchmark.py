"""Times whole `lpcalc` processes against each other: `python -m tools.benchmark`. POSIX only.

The commands of a comparison take turns, so that a busy machine slows them alike.
"""

import compileall
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

import lp_calc
from tools.generated_stations import line_of_stations

LPCALC = str(Path(sys.executable).with_name("lpcalc"))
ROUTE = str(Path(__file__).parent.parent / "data" / "route.yaml")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(command: list[str]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, command)
    per_megabyte = 10**6 if sys.platform == "darwin" else 10**6 / 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss / per_megabyte)


def compare(title: str, command: list[str], baseline: list[str], rounds: int) -> None:
    pairs = [(cost(command), cost(baseline)) for _ in range(rounds + 1)][1:]
    ratios = sorted(ours.seconds / theirs.seconds for ours, theirs in pairs)
    ours, theirs = (
        Cost(*map(median, zip(*side, strict=True))) for side in zip(*pairs, strict=True)
    )
    print(
        f"{title}\n"
        f"  time   {median(ratios):5.2f} × ({ratios[0]:.2f} to {ratios[-1]:.2f} in {rounds} "
        "rounds):"
        f" {ours.seconds:.3f} s against {theirs.seconds:.3f} s\n"
        f"  memory {ours.megabytes / theirs.megabytes:5.2f} ×:"
        f" {ours.megabytes:.0f} MB against {theirs.megabytes:.0f} MB"
    )


def generated(file: Path, text: str) -> tuple[list[str], int]:
    """The command that calculates `text`, and how many approaches it gives."""
    file.write_text(text)
    # Counted by another process: a child's peak memory starts from its parent's.
    counter = "import json, sys; print(len(json.load(sys.stdin)['approaches']))"
    with subprocess.Popen([LPCALC, str(file), "--json"], stdout=subprocess.PIPE) as printing:
        count = subprocess.check_output([sys.executable, "-c", counter], stdin=printing.stdout)
    return [LPCALC, str(file)], json.loads(count)


def main() -> None:
    # pip does this on installing. An editable install under PYTHONDONTWRITEBYTECODE never does.
    compileall.compile_dir(lp_calc.__path__[0], quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    route = [LPCALC, ROUTE]
    compare(
        "One route, against the imports", route, [sys.executable, "-c", "import click, yaml"], 41
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        station, count = generated(folder / "station.yaml", line_of_stations(1, 8, 5))
        compare(f"A station of {count} approaches, against one route", station, route, 21)
        (short, few), (long, many) = (
            generated(folder / f"{stations}.yaml", line_of_stations(stations))
            for stations in (5, 50)
        )
        outputs = ["--xlsx", str(folder / "a.xlsx"), "--html", str(folder / "a.html")]
        title = f"50 stations ({many} approaches), against 5 ({few})"
        compare(title, long, short, 5)
        compare(f"{title}, with workbook and report", long + outputs, short + outputs, 3)
        compare("50 stations with workbook and report, against without", long + outputs, long, 5)


if __name__ == "__main__":
    main()
