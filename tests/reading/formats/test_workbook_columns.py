"""Every key has its column, and the starters explain each."""

import io

import openpyxl
import pytest

from lp_calc.core.notices import Where
from lp_calc.output.design_files.starters import starter_workbook
from lp_calc.reading.formats.route_file import ROUTE_FILE
from lp_calc.reading.formats.station_items import STATION_FILE
from lp_calc.reading.formats.workbook.columns import GENERAL, PATH, STATION_SHEETS, spellings
from lp_calc.reading.formats.workbook.filling import general_columns
from lp_calc.reading.formats.workbook.headings import Headings
from lp_calc.reading.parsing.rows import TableRow
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.texts import LANGUAGES, Message, render
from tests.reading.formats.design_sheets import calculated, figures, items_of
from tests.reading.parsing.sheets import saved
from tests.support import codes, run

PLANS = [GENERAL, PATH, *STATION_SHEETS.values()]


def keys_in(schema):
    """Every key that holds a value, however deep in a JSON Schema."""
    if isinstance(schema, list):
        return {key for each in schema for key in keys_in(each)}
    if not isinstance(schema, dict):
        return set()
    own = {key for key, kind in schema.get("properties", {}).items() if not keys_in(kind)}
    return own | keys_in(list(schema.values()))


def test_no_key_exists_in_one_form_alone():
    station = [c for plan in STATION_SHEETS.values() for c in plan.columns] + general_columns(True)
    assert {column.key for column in station} | {"own"} == keys_in(STATION_FILE.schema())
    route = {column.key for column in (*PATH.columns, *general_columns(False))}
    route |= PATH.columns[0].words.keys()
    assert route | {"own"} == keys_in(ROUTE_FILE.schema()) | {"item"}


@pytest.mark.parametrize("plan", PLANS, ids=lambda plan: plan.key)
def test_every_sheet_key_and_keyword_has_its_words_in_both_languages(plan):
    texts = [plan.title, plan.note]
    for column in [*plan.columns, *(general_columns(True) if plan is GENERAL else ())]:
        texts += [column.term, column.note, *column.words.values()]
    assert [text for text in texts if not isinstance(text, Message)] == []
    assert len(render(plan.title, "cs")) <= 31


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("plan", PLANS, ids=lambda plan: plan.key)
def test_each_heading_is_read_as_its_own_column(plan, language):
    header = TableRow([c.heading(language) for c in plan.columns], Where("a"))
    found, rivals, others = Headings(plan).find(TextTable(header, []))
    *columns, _ = plan.columns
    assert [found[column.keys].place for column in columns] == list(range(len(columns)))
    assert Headings(plan).is_remark(header.cells[-1])
    assert (rivals, others) == ({}, [])


def test_no_two_sheets_share_a_title():
    titles = [title for plan in PLANS for title in spellings(plan.title, plan.key)]
    assert len(titles) == len(set(titles))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("kind", ["route", "station"])
def test_starter_holds_the_example_of_the_yaml_starter(kind, language, tmp_path):
    results = []
    for file in (tmp_path / "a.xlsx", tmp_path / "a.yaml"):
        assert run("init", kind, file, "--lang", language).status == 0
        results.append(calculated(file.read_bytes()))
    assert (figures(results[0]), results[0].warnings) == (figures(results[1]), ())


def test_starter_is_text_throughout_with_notes_and_lists(tmp_path):
    run("init", "station", tmp_path / "a.xlsx", "--lang", "cs")
    book = openpyxl.load_workbook(io.BytesIO((tmp_path / "a.xlsx").read_bytes()))
    for sheet in book.worksheets[1:]:
        assert all(len(cell.comment.text) > 10 for cell in sheet[3] if cell.value)
        assert {each.number_format for each in sheet.column_dimensions.values()} == {"@"}
        assert {cell.number_format for row in sheet[3:9] for cell in row if cell.value} == {"@"}
    signals = book["Návěstidla"]
    lists = {
        signals[f"{str(each.sqref)[0]}3"].value: each.formula1
        for each in signals.data_validations.dataValidation
    }
    assert lists["směr"] == '"rostoucí,klesající,lichý,sudý"'
    assert (lists["kolej"], book["Koleje"]["B3"].value) == ("Koleje!$B$4:$B$2000", "kolej")


def test_starter_shows_little_and_offers_the_rest():
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("station", "en")))
    assert [sheet.title for sheet in book if sheet.sheet_state == "visible"] == [
        *("Guide", "General", "Tracks", "Line speeds", "Switches", "Signals"),
        *("Strike-in points", "Crossings"),
    ]
    listed = {cell.value for cell in book["Guide"]["A"]}
    for plan in STATION_SHEETS.values():
        sheet = book[render(plan.title, "en")]
        headings = [cell.value for cell in sheet[3] if cell.value]
        assert sheet.title in listed
        assert len(headings) <= 10 or sheet.sheet_state == "hidden"
        for each in sheet.data_validations.dataValidation:
            if sheet.cell(3, len(headings) + 1).coordinate in each.sqref:
                headings += [cell.value for (cell,) in book["Guide"][each.formula1.split("!")[1]]]
        assert set(headings) == {c.heading("en") for c in plan.columns if not _is_twin(c, plan)}


def _is_twin(column, plan):
    return any(each.plural == column.key for each in plan.columns)


def test_form_follows_the_language(tmp_path):
    for language in LANGUAGES:
        run("init", "form", tmp_path / f"{language}.xlsx", "--lang", language)
    english, czech = (openpyxl.load_workbook(tmp_path / f"{each}.xlsx") for each in LANGUAGES)
    assert ["řejezd" in str([*book.active.values]) for book in (english, czech)] == [False, True]


def test_further_column_is_read_once_it_is_chosen():
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("station", "cs")))
    free = sum(bool(cell.value) for cell in book["Výhybky"][3]) + 1
    book["Výhybky"].cell(3, free, "rychlost přímo [km/h]")
    book["Výhybky"].cell(4, free, "100")
    content = saved(book)
    assert items_of(content, "switch")[0]["straight_speed"] == "100"
    assert "rows-above-headings" not in codes(calculated(content).warnings)


@pytest.mark.parametrize(
    ("kind", "name"), [("station", "a.ods"), ("form", "a.yaml"), ("rules", "a.yaml")]
)
def test_init_writes_nothing_under_a_misleading_name(kind, name, tmp_path):
    outcome = run("init", kind, tmp_path / name)
    assert ("[unknown-ending]" in outcome.err, list(tmp_path.iterdir())) == (True, [])
