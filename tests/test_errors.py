"""Every error code, from a file in broken/ or, where no small text file can show it, from here.

A broken file's first line gives the line at fault and the command.
"""

import builtins
import io
import os
import re
import zipfile

import openpyxl
import pytest

from lp_calc.messages import CATALOGUE
from lp_calc.parsing import limits
from lp_calc.station import chains, ways
from tests.support import CASES, ROOT, calculate, codes, errors_of, listed, run, texts

BROKEN = sorted((ROOT / "tests" / "broken").iterdir())
ROUTE = CASES / "one-switch.yaml"
STATION = CASES / "station.yaml"


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def locked(write, monkeypatch):
    """Windows refuses to open a workbook that Excel holds."""
    file, real_open = write("open.xlsx", "old"), builtins.open

    def refusing(name, mode="r", *arguments, **options):
        if name == os.path.realpath(file) and mode != "rb":
            raise PermissionError(13, "Permission denied")
        return real_open(name, mode, *arguments, **options)

    monkeypatch.setattr(builtins, "open", refusing)
    return ROUTE, "--xlsx", file


def lowered(module, limit):
    return lambda write, monkeypatch: monkeypatch.setattr(module, limit, 2) or (STATION,)


TABLE = [["km", "speed"], [7, 160]]
SITUATIONS = {
    "no-file": lambda write, _: ("missing.yaml",),
    "unreadable": lambda write, _: (CASES,),
    "file-too-large": lambda write, _: (write("big.yaml", "#" * (limits.FILE_BYTES + 1)),),
    "file-exists": lambda write, _: ("init", "route", write("mine.yaml", "mine")),
    "file-locked": locked,
    "cannot-write": lambda write, _: (ROUTE, "--csv", write("a", "") / "b.csv"),
    "not-a-file": lambda write, _: (ROUTE, "--csv", write("a", "").parent),
    "overwrites-input": lambda write, _: (
        file := write("a.yaml", ROUTE.read_text()),
        "--html",
        file,
    ),
    "usage": lambda write, _: (ROUTE, "--explane"),
    "unknown-command": lambda write, _: ("rulse",),
    "nothing-selected": lambda write, _: (ROUTE, "--crossing", "P2"),
    "unknown-rule-set": lambda write, _: (ROUTE, "--rules", "on-sight"),
    "too-many-ways": lowered(ways, "MOST_WAYS"),
    "too-many-paths": lowered(chains, "MOST_PATHS"),
    "table-too-large": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.csv", "km,speed" + "\n1,2" * limits.TABLE_ROWS),
    ),
    "several-tables": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.xlsx", workbook(TABLE, TABLE)),
    ),
    "uncalculated": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.xlsx", workbook([["km", "V", "Vk"], [7, 160, "=B2+5"]])),
    ),
}


def test_every_code_is_covered():
    in_catalogue = {key.removeprefix("error.") for key in CATALOGUE if key.startswith("error.")}
    assert {file.stem for file in BROKEN} | SITUATIONS.keys() == in_catalogue


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize("file", BROKEN, ids=lambda file: file.stem)
def test_broken_file(file, language):
    line, command = re.match(r"# line (\d+): lpcalc (.*)", file.read_text("utf-8")).groups()
    arguments = [{"FILE": file, "ROUTE": ROUTE}.get(word, word) for word in command.split()]
    outcome = run(*arguments, "--lang", language)
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith(f"{file}:{line}: {'error' if language == 'en' else 'chyba'} [")
    assert set(re.findall(r"(?:error|chyba) \[(.*?)\]", outcome.err)) == {file.stem}


@pytest.mark.parametrize("code", SITUATIONS)
def test_situation(code, write, monkeypatch):
    outcome = run(*SITUATIONS[code](write, monkeypatch))
    assert (outcome.status, outcome.out, f"error [{code}]" in outcome.err) == (2, "", True)


def test_all_of_a_files_errors_come_in_one_run():
    items = (
        "line_speed: 120, at: 8",
        "signal: L, at: 9, kind: entri",
        "switch: V1, joint: 9.1, fouling: 9.15, sped: 50",
        "marker: M, at: 8.5",
        "crossing: P1, at: 10, widht: 6, approach_time: -30",
    )
    assert texts(errors_of(calculate, listed("route", items))) == [
        'input.yaml:4: error [bad-choice]: "entri" is not a value of "kind". Did you mean "entry"?',
        'input.yaml:5: error [unknown-key]: "sped" is not a key of switch. Did you mean "speed"?',
        "input.yaml:6: error [out-of-order]: km 8.500 comes after km 9.000 (line 4), but the "
        "kilometrage is rising. Correct the kilometre, or put the items in the order of travel.",
        'input.yaml:7: error [unknown-key]: "widht" is not a key of crossing. Did you mean '
        '"width"?',
        'input.yaml:7: error [not-positive]: "approach_time" must be greater than zero, not -30.',
    ]


def test_one_broken_track_gives_one_error():
    text = STATION.read_text("utf-8").replace("line_speed: 80", "line_speed: fast")
    assert codes(errors_of(calculate, text)) == ["not-a-number"]


def repacked(change):
    source, stream = zipfile.ZipFile(io.BytesIO(workbook(TABLE))), io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, change(content) if name.endswith("sheet2.xml") else content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda xml: xml + b" " * limits.WORKBOOK_UNPACKED_BYTES, "file-too-large"),
        (lambda xml: xml.replace(b'r="B2"', b'r="XFD2"'), "table-too-large"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="1048576"'), "table-too-large"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "bad-table"),
        (lambda xml: xml[:200], "bad-table"),
    ],
)
def test_workbook_past_a_limit_is_refused_before_it_is_read(write, change, code):
    assert f"[{code}]" in run("check-ssp", ROUTE, write("a.xlsx", repacked(change))).err


@pytest.mark.parametrize(
    "text", ["[" * 1_000_000, "a: " * 150_000, "- " * 500_000, "{a: " * 150_000], ids=range(4)
)
def test_nesting_cannot_crash_the_parser(text):
    assert codes(errors_of(calculate, text))[0] in ("too-deep", "syntax")
