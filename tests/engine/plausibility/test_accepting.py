"""`accept` on an item."""

import openpyxl
import pytest

import lp_calc
from lp_calc.core.notices import Where, notice
from lp_calc.core.source import Source
from lp_calc.engine.plausibility.accepting import settle
from lp_calc.reading.formats.design_file import read_design
from tests.engine.plausibility.stations import SOUND, without
from tests.sketches import crossing, design
from tests.support import codes, listed, run

NO_L3 = without(SOUND, "L3")


def accepting(name, typed, items=NO_L3):
    return design(*(items | {name: f"{items[name]}, accept: {typed}"}).values())


def read(text):
    return read_design(Source("input.yaml", text.encode()))


def lines(notices):
    return [(each.where.line, each.code) for each in notices]


@pytest.mark.parametrize(
    "typed", ["no-exit-signal", "[unusual, No_Exit_Signal]", "'[no-exit-signal]'"]
)
def test_accepted_warning_is_only_listed(typed):
    accepted = accepting("3", typed)
    assert (accepted.warnings, lines(accepted.accepted)) == ((), [(4, "no-exit-signal")])


def test_it_holds_for_that_item_and_that_code_alone():
    both = accepting("3", "no-exit-signal", without(SOUND, "L3", "S1"))
    assert (lines(both.warnings), lines(both.accepted)) == (
        [(10, "no-exit-signal")],
        [(4, "no-exit-signal")],
    )
    assert codes(accepting("3", "speed-gap").warnings) == ["no-exit-signal"]


def test_one_that_is_used_draws_no_remark():
    used = accepting("3", "no-exit-signal")
    assert settle(used, used.warnings) == ((), used.accepted)


@pytest.mark.parametrize(
    ("name", "code", "cure"),
    [
        ("1", "no-exit-signal", "The item on line 4 has: move it there, or remove it."),
        ("3", "speed-gap", "Remove it."),
        ("3", "no-exit", "Errors and findings cannot be accepted."),
        ("3", "off-track", "Errors and findings cannot be accepted."),
        ("3", "no-strike-in", "Errors and findings cannot be accepted."),
    ],
)
def test_one_that_matches_nothing_gets_a_warning(name, code, cure):
    warnings, accepted = settle(accepting(name, code), ())
    [idle] = (each for each in warnings if each.code == "accept-unused")
    assert (idle.where.line, accepted, len(warnings)) == (3 + list(NO_L3).index(name), (), 2)
    assert f'names "{code}"' in idle.text() and idle.text().endswith(cure)


def test_each_code_of_a_list_is_judged_and_the_first_other_item_is_cited():
    items = without(SOUND, "L3", "S1")
    warnings, _ = settle(accepting("1", "no-exit-signal", items), ())
    assert "line 4 has" in warnings[0].text()
    warnings, _ = settle(accepting("3", "[no-exit-signal, unusual]"), ())
    assert codes(warnings) == ["accept-unused"]


def test_calculations_warnings_are_sifted_too():
    at_signal = notice("warning.no-marker", Where("input.yaml", 7), route="L-L1")
    nowhere = notice("warning.no-approach")
    assert settle(accepting("L", "no-marker", SOUND), [at_signal, nowhere]) == (
        (nowhere,),
        (at_signal,),
    )


BLOCK = """\
format: 1
route:
  - {line_speed: 100, at: 5}
  - &road
    crossing: A
    at: 10
    width: 60
    approach_time: 30
"""


def test_warning_about_a_value_on_a_later_line_belongs_to_its_item():
    accepted = read(f"{BLOCK}    accept: unusual\n")
    assert lines(settle(accepted, ())[1]) == [(7, "unusual")]
    assert settle(accepted, ())[0] == ()


def test_item_that_merges_anothers_keys_cannot_accept_for_it():
    other = "  - {<<: *road, crossing: B, at: 12, accept: unusual}\n"
    assert lines(read(BLOCK + other).warnings) == [(7, "unusual")]


def test_but_the_other_can_accept_for_itself():
    items = "&a {crossing: A, at: 10, width: 60, approach_time: 30, accept: unusual}"
    text = f"format: 1\nroute:\n  - {{line_speed: 100, at: 5}}\n  - {items}\n"
    merged = read(text + "  - {<<: *a, crossing: B, at: 12, width: 6, accept: far-apart}\n")
    assert (merged.warnings, lines(merged.accepted)) == ((), [(4, "unusual")])


def test_items_on_one_line_must_all_accept():
    items = NO_L3 | {"1": NO_L3["1"] + ", accept: no-exit-signal"}
    text = f"format: 1\nstation: [{', '.join(f'{{{each}}}' for each in items.values())}]\n"
    assert codes(read(text).warnings) == ["no-exit-signal"]


def test_workbook_has_a_column_for_it(write, tmp_path):
    items = NO_L3 | {"3": NO_L3["3"] + ", accept: [no-exit-signal, unusual]"}
    lp_calc.convert(write("a.yaml", listed("station", items.values())), tmp_path / "a.xlsx", "cs")
    cells = [
        cell for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["Koleje"].values for cell in row
    ]
    assert {"přijatá upozornění", "no-exit-signal; unusual"} <= set(cells)
    book = lp_calc.load(tmp_path / "a.xlsx")
    assert (book.warnings, [each.where.sheet for each in book.accepted]) == ((), ["Koleje"])


def test_run_lists_it_in_json_and_prints_no_warning(write):
    items = NO_L3 | {"3": NO_L3["3"] + ", accept: no-exit-signal", "P": crossing(13, 30)}
    outcome = run(write("a.yaml", listed("station", items.values())), "--json")
    assert (outcome.status, outcome.err, outcome.json["warnings"]) == (0, "", [])
    assert [each["code"] for each in outcome.json["accepted"]] == ["no-exit-signal"]
