"""The rules starter serves both jobs, and rows to copy fit the design that they are for."""

import io

import openpyxl
import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.output.design_files.as_workbook import strike_in_rows
from lp_calc.output.design_files.starters import starter_workbook
from lp_calc.reading.formats.rules_file import read_rules
from lp_calc.release.loading import RULE_SETS
from lp_calc.texts import LANGUAGES, msg
from tests.reading.formats.design_sheets import station_book
from tests.reading.parsing.sheets import saved
from tests.support import DATA


@pytest.mark.parametrize("language", LANGUAGES)
def test_rules_starter_lists_every_value_and_changes_none(language, write):
    file = write("a.xlsx", starter_workbook("rules", language))
    listed = {cell.value for cell in openpyxl.load_workbook(file).active["A"]}
    for bases in (["sz-2021"], *RULE_SETS.values()):
        loaded = read_rules(bases, [file])
        assert (loaded.rules, loaded.warnings) == (read_rules(bases).rules, ())
        assert loaded.rules.keys() <= listed


def test_row_for_one_infrastructure_changes_no_other(write):
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("rules", "en")))
    [row] = (row for row in book.active if (row[0].value, row[2].value) == ("full_overlap", "75"))
    row[2].value, row[5].value = "80", "our standard"
    file = write("a.xlsx", saved(book))
    values = {k: read_rules(v, [file]).rules["full_overlap"].value for k, v in RULE_SETS.items()}
    assert values == {"existing": 80, "new": 100, "new-2023": 100}


def rows_for(content, **keys):
    item = {"strike_in": "P1", "track": "1", "at": "8.250", "direction": "rising", **keys}
    note, design = msg("note.copy-station-rows"), Source("a.xlsx", content)
    rows = strike_in_rows([item], note, "cs", is_route=False, design=design)
    return list(openpyxl.load_workbook(io.BytesIO(rows)).active.values)[2:]


def test_rows_to_copy_follow_the_designs_columns_and_units():
    headings = ("# moje", "poloha [m]", "směr", "dopravna", "kolej", "pro přejezd")
    assert rows_for(station_book(strike_in=[headings]), km_side="after") == [
        (*headings, "strana skoku"),
        (None, "8,250 km", "rostoucí", "–", "1", "P1", "za skokem"),
    ]


@pytest.mark.slow
def test_rows_pasted_into_the_example_are_its_points(write):
    from lp_calc.output.views.strike_ins import rows_to_copy

    proposal = lp_calc.propose_strike_ins(lp_calc.calculate(DATA / "line.xlsx"))
    rows = openpyxl.load_workbook(io.BytesIO(rows_to_copy(proposal, "cs"))).active
    book = openpyxl.load_workbook(DATA / "line.xlsx")
    sheet = book[rows.title]
    sheet.delete_rows(4, sheet.max_row)
    for line, cells in enumerate(list(rows.values)[3:], start=4):
        for column, cell in enumerate(cells, start=1):
            sheet.cell(line, column, cell)
    result = lp_calc.calculate(write("a.xlsx", saved(book)))
    points = [each for each in result.design.inputs if each.kind == "strike_in"]
    assert (len(points), result.findings, result.warnings) == (len(proposal.points), (), ())
