"""A file is known by its content, whatever its name."""

import io
import re

import openpyxl
import pytest

from lp_calc.core.source import Source
from lp_calc.page.answers import Answers
from lp_calc.page.recognising import kind_of
from lp_calc.reading.parsing import limits
from tests.support import DATA, ROOT, run


def kind(content):
    return kind_of(Source("file", content.encode() if isinstance(content, str) else content))


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title.replace("_", " "))
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "expected"),
    {
        "line.xlsx": "design",
        "route.yaml": "design",
        "station.yaml": "design",
        "office-rules.yaml": "rules",
        "ssp-agrees.csv": "ssp",
        "release-speeds.yaml": "release",
        "reversal-released.yaml": "reversal",
        "reversal-too-early.csv": None,
    }.items(),
)
def test_examples(name, expected):
    assert kind((DATA / name).read_bytes()) == expected


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize("name", ["station", "route", "rules", "form"])
def test_starters(starter, name, language):
    expected = name if name in ("rules", "form") else "design"
    assert kind(starter(name, language).read_bytes()) == expected


@pytest.mark.slow
def test_offices_workbooks_are_designs():
    files = [
        f for f in (ROOT / "tests" / "reading" / "faults").glob("*.xlsx") if "rules" not in f.name
    ]
    assert files
    assert [each.name for each in files if kind(each.read_bytes()) != "design"] == []


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("format: 1\nstation:\n  - {track: 1", "design"),  # its reader will tell of the bracket
        ("format: 1\nSTATION:\n  - track: 1\n".encode("utf-16"), "design"),
        ('{"format": 1, "name": "rules", "route": [{"line_speed": 100}]}', "design"),
        ("  format: 1\n  telegrams:\n    - route: L-L1\n", "ssp"),
        ("route: L-L1\nkm;rychlost\n1;100\n", "ssp"),
        ('km;rychlost\n1;"100\n2;120\n', "ssp"),
        (b"%PDF-1.7\n\xe2\xe3", "pdf"),
        (b"\x89PNG\r\n", "picture"),
        ("Dear colleague,\n", None),
        ("", None),
    ],
)
def test_text_and_other_files(content, expected):
    assert kind(content) == expected


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"MZ\x90\x00\x03\x01\x02\x03\x04\x05", "^$"),
        (b"format: 1\nname: \x07\n", "UTF-8"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "save it as an Excel workbook"),
        (b"PK\x03\x04".ljust(limits.FILE_BYTES + 1), "more than"),
    ],
    ids=["program", "damaged text", "xls", "too large"],
)
def test_file_that_cannot_be_opened_gets_only_advice_that_fits(tmp_path, content, reason):
    file = {"name": "a", "content": content}
    request = {"job": "recognise", "file": file, "choices": {"language": "en"}}
    answer = Answers(str(tmp_path)).to(request)
    assert (answer["kind"], answer["isReadable"]) == ("", False)
    assert re.search(reason, answer["reason"])


def test_sheet_named_like_a_designs_does_not_make_an_ssp_or_a_form_one():
    speeds = [["kolej", "od km", "do km", "rychlost"], [1, 0, 5, 100]]
    assert kind(workbook(Kolej_1=speeds, Kolej_2=speeds)) == "ssp"
    crossings = [["přejezd", "poloha", "šířka"], ["{{crossing}}", "{{km}}", 5]]
    assert kind(workbook(Koleje=speeds, Přejezdy=crossings)) == "form"


@pytest.mark.slow
def test_results_are_not_taken_for_inputs(tmp_path):
    table, report = tmp_path / "table.xlsx", tmp_path / "report.html"
    run(DATA / "route.yaml", "--xlsx", table, "--html", report)
    assert (kind(table.read_bytes()), kind(report.read_bytes())) == ("output", "output")
    assert kind(run(DATA / "route.yaml", "--json").out) is None
