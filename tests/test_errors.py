"""Every error code, from a file in broken/ or, where none can show it, a package's situations.py.

A broken file's first line gives the line at fault and the command.
"""

import re
from runpy import run_path

import pytest

from lp_calc.texts import catalogue
from tests.support import CASES, ROOT, calculate, codes, errors_of, listed, run, texts

BROKEN = sorted((ROOT / "tests" / "broken").iterdir())
ROUTE = CASES / "one-switch.yaml"
STATION = CASES / "station.yaml"
SITUATIONS = {
    code: arguments
    for file in sorted((ROOT / "tests").rglob("situations.py"))
    for code, arguments in run_path(str(file))["SITUATIONS"].items()
}


def test_every_code_is_covered():
    in_catalogue = {
        key.removeprefix("error.") for key in catalogue("en") if key.startswith("error.")
    }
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
