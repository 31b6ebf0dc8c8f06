"""A station may have no crossing: it is unfinished, or is there for its release speeds."""

import pytest

from tests.output.office_form.forms import form
from tests.reading.formats.design_sheets import CROSSINGS, station_book
from tests.support import run

SAID = "The design has no crossing"


@pytest.fixture
def design(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("form.xlsx", form({"A1": "{{lp_m}}"}))
    write("ssp.csv", "km,speed\n7,108\n")
    return write("a.xlsx", station_book(Přejezdy=CROSSINGS[:1]))


def test_report_says_so_and_still_draws_the_plan(design, tmp_path):
    outcome = run(design, "--html", "a.html", "--explain")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert (outcome.status, SAID in outcome.out, SAID in page, ">V1 (" in page) == (0, *[True] * 3)


@pytest.mark.parametrize("options", [(), ("--form", "form.xlsx")])
def test_crossing_table_is_refused(design, tmp_path, options):
    outcome = run(design, "--xlsx", "out.xlsx", *options)
    assert (outcome.status, "[no-crossing]" in outcome.err) == (2, True)
    assert not (tmp_path / "out.xlsx").exists()


def test_ssp_is_not_said_to_agree(design):
    outcome = run("check-ssp", design, "ssp.csv", "--json")
    assert (outcome.status, outcome.out, "[no-crossing]" in outcome.err) == (2, "", True)


def test_nothing_is_proposed_or_required(design):
    assert SAID in run("strike-ins", design, "--xlsx", "points.xlsx").out
    assert run("export-ssp", design, "ssp.xlsx").status == 0
