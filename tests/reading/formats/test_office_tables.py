"""Tables as offices keep them: their titles, headings and words, and what is left unread."""

from pathlib import Path
from unicodedata import normalize

import pytest

from lp_calc.core.notices import Log
from lp_calc.core.source import Source
from lp_calc.output.design_files.as_yaml import as_yaml
from lp_calc.reading.formats.design_file import design_tree
from lp_calc.reading.formats.workbook.columns import STATION_SHEETS
from lp_calc.reading.formats.workbook.titles import own_titles
from tests.reading.formats.design_sheets import (
    CROSSINGS,
    PATH,
    SWITCHES,
    TRACKS,
    calculated,
    figures,
    items_of,
    station_book,
    with_column,
)
from tests.reading.parsing.sheets import hide, workbook
from tests.support import codes, errors_of, flat, run

FAULTS = Path(__file__).parent / "faults"
SIGNALS = [["název", "kolej", "km", "druh", "směr"], ["L", 1, 10, "vjezdové", "rostoucí"]]
PLACES = [["dopravna"], ["Borek"], ["Nová Ves"]]


def notices(content):
    """Of the reading alone: each finding's and warning's code, with what it names."""
    log = Log()
    design_tree(Source("a.xlsx", content), log)
    assert not log.errors
    return [(each.code, each.wording("en")) for each in (*log.findings, *log.warnings)]


def verdict(content):
    return [code for code, _ in notices(content)]


@pytest.mark.parametrize(
    "name", ["speed-columns", "speed-change-points", "switch-table", "signal-table"]
)
def test_workbook_gives_the_routes_and_figures_of_its_twin(name):
    file, twin = FAULTS / f"{name}.xlsx", FAULTS / "twin.yaml"
    outcome = run(file, "--json")
    assert (outcome.status, outcome.json["warnings"], outcome.json["findings"]) == (0, [], [])
    assert outcome.json["approaches"] == run(twin, "--json").json["approaches"]
    assert (
        run("routes", file, "--json").json["routes"] == run("routes", twin, "--json").json["routes"]
    )


def test_odd_and_even_ask_for_the_odd_direction():
    outcome = run(FAULTS / "signal-table-no-direction.xlsx")
    assert (outcome.status, outcome.err.count("error [")) == (2, 1)
    assert "[no-odd-direction]" in outcome.err


def test_speed_that_is_left_out_is_named_by_its_kilometres():
    outcome = run(FAULTS / "speed-left-out.xlsx")
    assert (outcome.status, "km 11.500 to 12.000" in flat(outcome.err)) == (2, True)


@pytest.mark.parametrize(
    "title",
    ["Tabulka výhybek", "TAB. VÝHYBEK", "3. Seznam vyhybek", "Switch table", "List of turnouts"],
)
def test_offices_title(title):
    book = workbook(Koleje=TRACKS, Přejezdy=CROSSINGS, Výhybky=SWITCHES[:1], **{title: SWITCHES})
    assert figures(calculated(book)) == figures(calculated(station_book()))


def test_offices_table_beside_ours_is_a_finding_if_it_adds_to_it():
    assert verdict(station_book(**{"Tabulka výhybek": SWITCHES})) == ["not-read"]
    book = station_book(**{"Tabulka výhybek": [SWITCHES[0], ["V9", 8, 8.05, 1, 40, 5]]})
    assert verdict(book) == ["unread-sheet"]
    assert figures(calculated(book))[0] == figures(calculated(station_book()))[0]


@pytest.mark.parametrize(
    "title", ["Návěstidla Nová Ves", "Tabulka návěstidel ŽST Nová Ves", "nova ves - návěstidla"]
)
def test_title_may_name_the_place(title):
    own = with_column(SIGNALS, "dopravna", "Borek")
    book = station_book(Dopravny=PLACES, Návěstidla=own, **{title: SIGNALS})
    text = as_yaml(design_tree(Source("a.xlsx", book), Log())).decode()
    assert [
        line.split(":")[1].split(",")[0] for line in text.splitlines()[-6:] if " - " in line
    ] == [
        " Borek",
        " L",
        " Nová Ves",
        " L",
    ]


def test_table_of_a_place_that_our_sheet_has_is_unread():
    own = with_column(SIGNALS, "dopravna", "Borek")
    book = station_book(Dopravny=PLACES, Návěstidla=own, **{"Tabulka návěstidel Borek": SIGNALS})
    assert (verdict(book), len(items_of(book, "signal"))) == (["not-read"], 1)


def test_caption_names_the_place_of_the_rows_below_it():
    outside, row = ["Lo", 1, 8, "oddílové", "rostoucí"], SIGNALS[1]
    rows = [SIGNALS[0], outside, ["ŽST Borek"], row, [None, "Nová Ves"], ["L", 1, 13, *row[3:]]]
    inputs = calculated(station_book(Dopravny=PLACES, Návěstidla=rows)).design.inputs
    assert [each.name for each in inputs if each.kind == "signal"] == [
        "Lo",
        "Borek L",
        "Nová Ves L",
    ]


@pytest.mark.parametrize(
    "header",
    [
        ["č. výh.", "km", "nám.", "v koleji", "rychlost v odbočné větvi", "do koleje"],
        ["výhybka", "Staničení ZV", "Kilometrická poloha námezník", "kolej", "V odb.", "na kolej"],
    ],
)
def test_offices_headings_of_switches(header):
    book = station_book(Výhybky=[header, *SWITCHES[1:]])
    assert (items_of(book, "switch"), notices(book)) == (items_of(station_book(), "switch"), [])


def test_heading_over_several_columns_gives_each_its_unit():
    rows = [
        ["číslo", "kolej", "Poloha [m]", None, "Rychlost [km/h]", None, "do koleje", "úhel [°]"],
        [None, None, "ZV", "námezník", "v přímé", "v odbočce"],
        ["V1", 1, 10300, 10360, "traťová", 60, 3, 5],
        ["V2", 1, 11100, 11040, 100, 60, 3, 5],
    ]
    book = station_book(Výhybky=rows)
    found = [(s["joint"], s["speed"], s.get("straight_speed")) for s in items_of(book, "switch")]
    assert (found, notices(book)) == ([("10300 m", "60", None), ("11100 m", "60", "100")], [])


def test_joint_goes_before_a_bare_kilometre():
    rows = [[km, *row] for km, row in zip(("km", 10.33, 11.07), SWITCHES, strict=True)]
    rows[0][2] = "km ZV"
    book = station_book(Výhybky=rows)
    assert ([each["joint"] for each in items_of(book, "switch")], notices(book)) == (
        ["10.3", "11.1"],
        [],
    )


def test_empty_columns_that_a_paste_left_over_do_not_count():
    rows = with_column(with_column(SIGNALS, "návěstidlo"), "směr")
    assert items_of(station_book(Návěstidla=rows), "signal")[0]["signal"] == "L"


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ("oddílové", "block_post"),
        ("Krycí", "block_post"),
        ("oddílové (AH)", "block_post"),
        ("oddílové – AB", "block"),
        ("oddílové automatického bloku", "block"),
        ("odj.", "exit"),
    ],
)
def test_kind_of_signal(typed, kind):
    book = station_book(Návěstidla=[SIGNALS[0], ["L", 1, 10, typed, "rostoucí"]])
    assert items_of(book, "signal")[0]["kind"] == kind


def test_distant_signals_are_counted_and_shunting_signals_are_items():
    others = [["PřL", 1, 9, "předvěst"], ["OPřL", 1, 9.5, "Opakovací předvěst"]]
    rows = [*SIGNALS, *others, ["Se1", 1, 10.2, "seřaďovací", "klesající"]]
    book, log = station_book(Návěstidla=rows), Log()
    design_tree(Source("a.xlsx", book), log)
    assert [(n.code, n.where.line, n.message.arguments) for n in log.notes] == [
        ("distant-signals", 3, (("count", 2),))
    ]
    assert [each["signal"] for each in items_of(book, "signal")] == ["L"]
    assert items_of(book, "shunting_signal") == [
        {"shunting_signal": "Se1", "track": "1", "at": "10.2", "direction": "falling"}
    ]


@pytest.mark.parametrize(
    ("heading", "cells", "expected"),
    [
        ("tvar", ["J60-1:12-500", "=X1"], []),
        ("poloměr [m]", [300, 190], []),
        ("směr", ["L", "pravá"], []),
        ("směr odbočení", ["L", "P"], []),
        ("# rychlost", [80, 100], []),
        ("výrobce", [None, "–"], ["not-read"]),
        ("výrobce", ["DT", 2019], ["not-read"]),
        ("limit", [80, 45], ["not-read"]),
        ("rok zvýšení rychlosti", [2019, 2021], ["not-read"]),
        ("tvar", ["1:9", "nově 80 km/h"], ["unread-cells"]),
        *((each, [80, 100], ["unread-cells"]) for each in ("V130", "omezení [km/h]")),
        *((each, [80, 100], ["unread-cells"]) for each in ("rychlost přímmo", "rychlost rovně")),
        ("k výhibce", ["V7", "V8"], ["unread-cells"]),
        ("pokračuje jako [mile]", [1, 2], ["unread-cells"]),
        ("staničení ZV", [10.2, 11.2], ["two-columns"]),
    ],
)
def test_column_that_is_not_ours(heading, cells, expected):
    book = station_book(Výhybky=with_column(SWITCHES, heading, *cells))
    assert verdict(book) == expected
    assert items_of(book, "switch") == items_of(station_book(), "switch")


SPEEDS = [["staničení", "NS"], [7, 160]]


@pytest.mark.parametrize(
    ("title", "rows", "expected"),
    [
        ("Rozpočet", [["položka", "cena"], ["návěstidlo", 120.5]], ["not-read"]),
        ("Titul", [["Přejezd v km 12,003"], ["vypracoval", "projekce"]], ["not-read"]),
        ("Mosty", [["název", "kolej", "km"], ["most", 1, 9]], ["not-read"]),
        ("# Návěstidla", SIGNALS, []),
        ("List1", [[7, 9, 160]], ["not-read"]),
        ("PZS", CROSSINGS, ["not-read"]),
        ("Přejezdy (2)", CROSSINGS, ["not-read"]),
        ("Přejezdy (2)", [CROSSINGS[0], ["P2", 13, 6, 40, 1]], ["unread-sheet"]),
        ("Staré přejezdy", [["x"]], ["not-read"]),
        ("List1", SWITCHES[:2], ["not-read"]),
        ("List1", [*SWITCHES, ["V3", 12.5, 12.55, 1, 40, 5]], ["unread-sheet"]),
        ("List1", SIGNALS, ["unread-sheet"]),
        ("List1", [["náv.", "km"], ["A", 11]], ["unread-sheet"]),
        ("Tabulka návěstidel Lhota", SIGNALS, ["unread-sheet"]),
        ("List1", SPEEDS, ["unread-sheet"]),
        ("Návod", [["Zadání pro program lpcalc"], ["V1 je nově na 80"]], ["not-read"]),
    ],
)
def test_sheet_that_is_not_ours(title, rows, expected):
    assert verdict(station_book(**{title: rows})) == expected


def test_hidden_sheet_is_never_taken_and_is_a_finding_if_the_design_has_none_of_its_kind():
    assert verdict(station_book(hide, **{"Tabulka návěstidel": SIGNALS})) == ["unread-sheet"]
    old = [SWITCHES[0], ["V9", 8, 8.05, 1, 40, 5]]
    assert verdict(station_book(hide, **{"Tabulka výhybek": old})) == ["not-read"]


def test_unread_signals_are_a_finding_with_exit_status_1(write):
    outcome = run(write("a.xlsx", station_book(List1=SIGNALS)), "--json")
    assert (outcome.status, outcome.json["findings"][0]["code"]) == (1, "unread-sheet")


def test_conversion_does_not_lose_an_unread_sheet_in_silence(write, tmp_path):
    outcome = run("convert", write("a.xlsx", station_book(List1=SIGNALS)), tmp_path / "a.yaml")
    assert (outcome.status, "[unread-sheet]" in outcome.err) == (1, True)


def test_output_names_the_speed_columns_and_counts_the_distant_signals():
    assert "of the columns V, V130, V150, Vk." in flat(run(FAULTS / "speed-columns.xlsx").out)
    assert "no main signals: 1." in flat(run(FAULTS / "signal-table.xlsx").out)


def test_accents_that_are_typed_as_separate_marks():
    def apart(rows):
        return [[normalize("NFD", str(cell)) for cell in row] for row in rows]

    signals = apart([*SIGNALS, ["Se1", 1, 10.2, "seřaďovací", "klesající"]])
    speeds = apart([["kolej", "km", "V", "naklápěcí"], [1, 8, 100, 130]])
    book = station_book(Rychlosti=speeds, **{normalize("NFD", "Tabulka návěstidel"): signals})
    assert (len(items_of(book, "shunting_signal")), notices(book)) == (1, [])
    assert items_of(book, "line_speed")[0]["line_speed"] == "130"


def test_word_with_a_question_mark_is_not_taken():
    book = station_book(Návěstidla=[SIGNALS[0], ["L", 1, 10, "oddílové AB?", "rostoucí"]])
    assert codes(errors_of(calculated, book)) == ["bad-choice"]


def test_finding_says_where_the_rows_belong():
    assert '"Line speeds"' in notices(station_book(List1=SPEEDS))[0][1]
    assert '"Path"' in notices(workbook(Path=PATH, **{"Tabulka návěstidel": SIGNALS}))[0][1]


def test_unread_sheet_does_not_hide_an_error():
    found = errors_of(calculated, workbook(Tracks=[["x"]], List1=SIGNALS))
    assert codes(found) == ["no-header"]


def test_our_own_titles_are_the_sheets_and_the_keys_in_both_languages():
    own_titles.cache_clear()
    assert own_titles(STATION_SHEETS["km_change"]) == {
        "km_changes",
        "skoky_kilometraze",
        "km_change",
        "skok_kilometraze",
    }
