"""`lpcalc strike-ins --xlsx`, and the track that a required point lies on."""

import openpyxl
import pytest

from tests.output.office_form.forms import column, form
from tests.reading.formats.design_sheets import CROSSINGS, SWITCHES, station_book, with_cell
from tests.support import DATA, flat, run


def rows_of(sheet):
    return list(sheet.iter_rows(min_row=3, values_only=True))


@pytest.mark.parametrize("language", ["cs", "en"])
def test_rows_copied_into_the_starter_are_the_points_that_it_needs(tmp_path, language):
    design, points = tmp_path / "a.xlsx", tmp_path / "points.xlsx"
    run("init", "station", design, "--lang", language)
    proposed = run("strike-ins", design, "--xlsx", points, "--json", "--lang", language).json
    [sheet], book = openpyxl.load_workbook(points), openpyxl.load_workbook(design)
    headings, *rows = rows_of(sheet)
    assert rows_of(book[sheet.title]) == [headings]
    for row in rows:
        book[sheet.title].append(row)
    book.save(design)
    outcome = run("strike-ins", design, "--json")
    assert (outcome.status, len(rows)) == (0, 2)
    assert [(each["km"], each["verdict"]) for each in outcome.json["installed"]] == [
        (each["km"], "needed") for each in proposed["points"]
    ]


def test_converted_design_has_the_same_columns(write, tmp_path):
    text = (DATA / "station.yaml").read_text("utf-8")
    out = run("strike-ins", DATA / "station.yaml", "--xlsx", tmp_path / "points.xlsx").out
    items = "".join(f"{line}\n" for line in out.splitlines() if "{strike_in" in line)
    assert run("convert", write("a.yaml", text + items), tmp_path / "a.xlsx").status == 0
    [sheet] = openpyxl.load_workbook(tmp_path / "points.xlsx")
    assert rows_of(openpyxl.load_workbook(tmp_path / "a.xlsx")[sheet.title])[0] == rows_of(sheet)[0]


def test_row_for_a_route_fits_its_sheet(tmp_path):
    design, points = tmp_path / "a.xlsx", tmp_path / "points.xlsx"
    run("init", "route", design)
    run("strike-ins", design, "--xlsx", points)
    headings, row = rows_of(openpyxl.load_workbook(points)["Path"])
    assert headings[:4] == rows_of(openpyxl.load_workbook(design)["Path"])[0][:4]
    # The near edge is at 10.700. The switch takes 60 m at 60 km/h, and the rest is at 120 km/h.
    metres = 60 + (40 - 60 * 3.6 / 60) * 120 / 3.6
    assert 10.700 - float(row[3]) == pytest.approx(metres / 1000, abs=0.001)
    assert (row[:3], any(row[4:])) == (("strike-in point", "P1", None), False)


def test_design_is_never_overwritten(write):
    design = write("a.xlsx", station_book())
    assert "[overwrites-input]" in run("strike-ins", design, "--xlsx", design).err


@pytest.fixture
def near_the_loop(write):
    """From the edge at 11.200, 100 m at 30 m/s and 550 m at 15 m/s end on the loop, track 3."""
    numbered = with_cell(with_cell(SWITCHES, 1, 0, "1"), 2, 0, "2")
    crossings = with_cell(CROSSINGS, 1, 1, 11.203)
    return write("a.xlsx", station_book(Výhybky=numbered, Přejezdy=crossings))


def test_terminal_names_a_points_track_where_it_is_not_the_crossings(near_the_loop):
    out = flat(run(near_the_loop, "--all").out)
    assert "on another track than the crossing's: no. 2 on track 3." in out
    assert "another track" not in run(near_the_loop, "--direction", "falling").out


def test_form_has_the_points_track(near_the_loop, write, tmp_path):
    own = write("form.xlsx", form({"A1": "{{strike_in_track}}"}))
    run(near_the_loop, "--form", own, "--xlsx", tmp_path / "out.xlsx")
    assert column(openpyxl.load_workbook(tmp_path / "out.xlsx")["P1"], "A") == ["1", "3", "1"]


def test_diagram_sets_a_switchs_number_apart_from_its_kilometres(near_the_loop, tmp_path):
    run(near_the_loop, "--all", "--html", tmp_path / "a.html")
    assert ">switch 2 11.040–11.100<" in (tmp_path / "a.html").read_text("utf-8")
