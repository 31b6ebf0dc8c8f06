"""An office confirms and changes rule values in a workbook."""

import io
from fractions import Fraction

import openpyxl
import pytest

import lp_calc
from lp_calc.output.design_files.starters import starter_workbook
from tests.reading.parsing.sheets import TABLE, hide, saved, workbook
from tests.support import DATA, codes, errors_of, run

COLUMNS = {"value": "C", "unit": "D", "confirmed": "E", "source": "F"}


def edited(rule, **cells):
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("rules", "cs")))
    [row] = [cell.row for cell in book.active["A"] if cell.value == rule]
    for key, value in cells.items():
        book.active[f"{COLUMNS[key]}{row}"] = value
    return saved(book)


def test_it_lists_each_value_with_its_unit_and_source(tmp_path):
    assert run("init", "rules", tmp_path / "a.xlsx").status == 0
    rows = openpyxl.load_workbook(tmp_path / "a.xlsx").active.iter_rows(4, values_only=True)
    listed = {row[0]: row[2:7] for row in rows}
    assert listed.keys() > lp_calc.load_rules().rules.keys()
    assert listed["ds_vehicles"][:4] == ("22", "m", None, None)
    assert listed["ds_vehicles"][4].startswith("UNCONFIRMED: ")
    assert listed["large_step_length"][4].endswith("7 January 2021, clause 1.3.1")


@pytest.mark.parametrize("language", ["en", "cs"])
def test_untouched_workbook_changes_nothing(write, language):
    file = write("a.xlsx", starter_workbook("rules", language))
    assert lp_calc.load_rules(file).rules == lp_calc.load_rules().rules
    assert lp_calc.load_rules("on-sight-40", file).rules["on_sight_station_speed"].value == 40


def test_values_for_release_speeds(tmp_path):
    run("init", "rules", tmp_path / "a.xlsx", "--infrastructure", "new", "--lang", "cs")
    rows = openpyxl.load_workbook(tmp_path / "a.xlsx").active.iter_rows(4, values_only=True)
    assert {row[0]: row[2] for row in rows}["fall_factor"] == "1,3"
    shipped = run("rules", "--rules", "new", "--json").json["rules"]
    both = run("rules", "--rules", "new", "--rules", tmp_path / "a.xlsx", "--json")
    assert both.json["rules"] == shipped


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"confirmed": "ano", "source": "ČSN, čl. 5"}, (10, "ČSN, čl. 5", True)),
        ({"value": 12.5, "source": "praxe"}, (Fraction(25, 2), "praxe", False)),
        ({"value": "0,2", "unit": "min", "source": "x", "confirmed": "ne"}, (12, "x", False)),
        ({"confirmed": "ne"}, (10, "recalled-csn", False)),
    ],
)
def test_row_that_the_office_has_filled(write, cells, expected):
    rule = lp_calc.load_rules(write("a.xlsx", edited("tu", **cells))).rules["tu"]
    assert (rule.value, rule.source, rule.confirmed) == expected


def test_confirmed_value_leaves_the_list_of_the_unconfirmed(write):
    file = write("a.xlsx", edited("tr", confirmed="ano", source="ČSN"))
    before, after = (
        {each["key"] for each in run(DATA / "station.yaml", "--json", *more).json["unconfirmed"]}
        for more in ((), ("--rules", file))
    )
    assert before - after == {"tr"}


@pytest.mark.parametrize(
    ("cells", "code", "cell"),
    [
        ({"value": 12}, "rule-without-source", "F11"),
        ({"confirmed": "ano"}, "rule-without-source", "F11"),
        ({"value": "deset"}, "not-a-number", "C11"),
        ({"value": "#REF!", "source": "x"}, "error-value", "C11"),
        ({"confirmed": "asi", "source": "x"}, "bad-choice", "E11"),
    ],
)
def test_error_names_its_cell(write, cells, code, cell):
    found = errors_of(lp_calc.load_rules, write("a.xlsx", edited("tu", **cells)))
    assert [(each.code, each.where.cell) for each in found] == [(code, cell)]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        (TABLE, "no-header"),
        ([["rule", "value", "source"], [None, 12, "x"]], "no-value"),
        ([["rule", "value", "unit", "source"], [None, 12, "s"]], "no-value"),
        ([["rule", "value", "source"], ["tuu", 12, "x"]], "unknown-name"),
        ([["rule", "value", "source"], ["tu", 12, "x"], ["tu", 11, "y"]], "repeated-key"),
    ],
)
def test_workbook_that_cannot_be_used(write, rows, code):
    found = errors_of(lp_calc.load_rules, write("a.xlsx", workbook(rows)))
    assert [each.code for each in found] == [code]


def test_hidden_sheet_changes_no_rule(write):
    shown, hidden = ([["rule", "value", "source"], [key, 8, "ours"]] for key in ("tb1", "tu"))
    rules = lp_calc.load_rules(write("a.xlsx", workbook(shown, hidden, change=hide)))
    assert [each.used.key for each in rules.changes] == ["tb1"]
    assert codes(rules.warnings) == ["not-read"]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["rule", "meaning", "value", "source"], ["tu", "gates", 12, "x"]], []),
        ([["rule", "meaning", "value", "source"], ["tu", "really 14", 12, "x"]], ["not-read"]),
        ([["rule", "value", "source", "new"], ["tu", 12, "x", 14]], ["rules-column"]),
        ([["rule", "value", "source", "who"], ["tu", 12, "x", "Novák"]], ["not-read"]),
        ([["rule", "value", "source"], ["tu", 12, "x"], ["Checked by", "Novák"]], ["not-read"]),
        ([["rule", "value", "source"], ["tu", 12, "x"], [None, 14]], ["not-read"]),
    ],
)
def test_text_beside_the_values(write, rows, expected):
    assert codes(lp_calc.load_rules(write("a.xlsx", workbook(rows))).warnings) == expected


@pytest.mark.parametrize(
    "command", [["rules"], [DATA / "route.yaml"], ["release-speeds", DATA / "station.yaml"]]
)
def test_what_is_doubtful_in_it_is_warned_of(write, command):
    book = openpyxl.load_workbook(io.BytesIO(edited("tr", value=2, source="our standard")))
    book.active.row_dimensions[book.active.max_row].hidden = True
    assert "[hidden-rows]" in run(*command, "--rules", write("rules.xlsx", saved(book))).err
