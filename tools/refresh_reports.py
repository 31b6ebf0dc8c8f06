"""Rewrites reports/ from the examples in data/: `python -m tools.refresh_reports`."""

import contextlib
import io
import os
import tempfile
from pathlib import Path
from unittest.mock import patch

import openpyxl

from lp_calc import cli

ROOT = Path(__file__).parent.parent
REPORTS = ROOT / "reports"
DATE = "1767225600"  # 2026-01-01 on every sheet, so that the stored ones do not age

# What the terminal shows goes to the file on the left. OUT/ is the folder being written.
COMMANDS = {
    "route.txt": "route.yaml --explain --xlsx OUT/route.xlsx --html OUT/route.html",
    "route.cs.txt": "route.yaml --lang cs --explain --xlsx OUT/route.cs.xlsx"
    " --html OUT/route.cs.html",
    "route.json": "route.yaml --json --csv OUT/route.csv",
    "open-line.txt": "open-line.yaml --explain",
    "station.txt": "station.yaml --all --xlsx OUT/station.xlsx --html OUT/station.html",
    "station-strike-ins.txt": "strike-ins station.yaml",
    "line.cs.txt": "line.xlsx --lang cs --html OUT/line.cs.html",
    "sheet.cs.txt": "line.xlsx --lang cs --crossing P799 --no-annex --html OUT/sheet.cs.html",
    "office-table.cs.txt": "office-design.xlsx --lang cs --form office-form.xlsx"
    " --xlsx OUT/office-table.cs.xlsx",
    "junction.txt": "junction.yaml --html OUT/junction.html",
    "junction-routes.txt": "routes junction.yaml",
    "ssp-agrees.txt": "check-ssp route.yaml ssp-agrees.csv",
    "ssp-disagrees.txt": "check-ssp route.yaml ssp-disagrees.csv --html OUT/ssp-disagrees.html",
    "release-speeds.cs.txt": "release-speeds release-speeds.yaml --lang cs"
    " --xlsx OUT/release-speeds.cs.xlsx --html OUT/release-speeds.cs.html",
    "station-release-speeds.txt": "release-speeds station.yaml --explain",
    "reversal-released.txt": "reversal reversal-released.yaml",
    "reversal-too-early.txt": "reversal reversal-too-early.yaml",
}


def produce(folder: Path) -> None:
    with contextlib.chdir(ROOT / "data"), patch.dict(os.environ, SOURCE_DATE_EPOCH=DATE):
        for name, command in COMMANDS.items():
            arguments = [word.replace("OUT", str(folder)) for word in command.split()]
            language = [] if "--lang" in arguments else ["--lang", "en"]
            shown, messages = io.StringIO(), io.StringIO()
            with contextlib.redirect_stdout(shown), contextlib.redirect_stderr(messages):
                status = cli.run([*arguments, *language])
            if status > 1:
                raise RuntimeError(messages.getvalue())
            (folder / name).write_bytes(shown.getvalue().encode())


def content(file: Path) -> object:
    """A workbook's bytes change with the clock, so its cells and column widths stand for it."""
    if file.suffix != ".xlsx":
        return file.read_bytes()
    return [
        (sheet.title, list(sheet.values), [each.width for each in sheet.column_dimensions.values()])
        for sheet in openpyxl.load_workbook(file)
    ]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        produce(Path(name))
        fresh = {file.name: file for file in Path(name).iterdir()}
        for old in REPORTS.iterdir():
            if old.name not in fresh:
                old.unlink()
        for new in fresh.values():
            old = REPORTS / new.name
            if not old.exists() or content(old) != content(new):
                old.write_bytes(new.read_bytes())
                print(f"refreshed {old.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
