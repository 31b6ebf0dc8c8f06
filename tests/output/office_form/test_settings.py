"""Rows that are repeated for a crossing's points and signals."""

import pytest

from lp_calc.output.office_form.starter import starter_form
from lp_calc.texts import msg
from tests.output.office_form.forms import DESIGN, ONLY_STANDING, column, fill, form, opened
from tests.sketches import LOOP, crossing
from tests.support import ROOT, codes, listed

FAULTS = ROOT / "tests" / "engine" / "crossing" / "faults"
# Four signals beyond the road wait 40 s, and no point is installed.
SIGNALS = (FAULTS / "road-on-station-track.yaml").read_text("utf-8")
# 1297 m and 1497 m from P2, where 1200 m take tL: 2.91 s and 8.91 s to spare at 120 km/h.
POINTS = DESIGN + (
    "  - {strike_in: P2, track: 1, at: 11.2, direction: rising}\n"
    "  - {strike_in: P2, track: 1, at: 14, direction: falling}\n"
)


def test_row_for_each_point():
    cells = {"A1": "{{point.km}}", "B1": "{{point.delay_s}}", "C1": "km {{point.km}}"}
    book = opened(
        fill(form({**cells, "D1": "{{point.direction}}", "B2": "=MIN(B1)"}), POINTS, "cs")
    )
    assert list(book["P2"].values) == [
        (11.2, 2, "km 11,200", "rostoucí"),
        (14, 8, "km 14,000", "klesající"),
        (None, "=MIN(B1:B2)", None, None),
    ]
    assert column(book["P1"], "B") == [None, "=MIN(B1:B1)"]


def test_point_names_the_routes_for_which_it_is_active():
    point = "strike_in: P1, track: 1, at: 10.7, direction: rising, routes: [L1-S, L3-S]"
    design = listed("station", [*LOOP, crossing(12.003, 40), point])
    book = opened(fill(form({"A1": "{{point.active_routes}}"}), design))
    assert column(book["P1"], "A") == ["L1-S, L3-S"]


def test_row_for_each_signal():
    names = "name", "tn_s", "start_delay_s", "beyond_road", "remark"
    cells = {f"{letter}1": f"{{{{signal.{n}}}}}" for letter, n in zip("ABCDE", names, strict=True)}
    *rows, note = opened(fill(form({**cells, "A2": "{{settings_notes}}"}), SIGNALS))["P1"].values
    assert [row[0] for row in rows] == ["L", "L1", "L3", "S", "S1", "S3"]
    assert [row[1:] for row in rows if row[3]] == [(40, None, True, "beyond the road")] * 4
    assert "own reading" in note[0]


def test_neighbouring_rows_of_different_lists_are_repeated_apart():
    cells = {
        "A1": "{{required_point.km}}",
        "A2": "{{point.km}}",
        "A3": "{{lp_m}}",
        "A4": "=SUM(A3)",
    }
    book = opened(fill(form(cells), POINTS))
    assert column(book["P2"], "A") == [None, 11.2, 14, 1200, 1200, "=SUM(A4:A5)"]
    # 1000 m and 600 m from either edge of the road.
    assert column(book["P1"], "A")[:6] == [3.997, 4.397, 6.003, 5.603, None, 1000]


def test_two_lists_side_by_side():
    design = POINTS[: POINTS.rindex("  - ")]
    sheet = opened(fill(form({"A1": "{{point.km}}", "B1": "{{lp_m}}"}), design))["P2"]
    assert list(sheet.values) == [(11.2, 1200), (None, 1200)]


def test_formula_does_not_pair_an_approach_with_a_point():
    filled = fill(form({"A1": "{{point.km}}", "A3": "{{lp_m}}", "B3": "=A1"}), POINTS)
    assert column(opened(filled)["P2"], "B")[3:] == ["=A1", "=A1"]
    assert codes(filled.warnings) == ["form-first-approach"]


def test_crossing_that_only_a_standing_train_passes_has_its_sheet():
    design = ONLY_STANDING + "  - {crossing: P2, track: 1, at: 14, width: 6, approach_time: 30}\n"
    sheet = opened(fill(form({"A1": "{{signal.tn_s}}", "B1": "{{lp_m}}"}), design))["P1"]
    assert list(sheet.values) == [(30, None)]


@pytest.mark.parametrize(
    ("language", "title", "remark"),
    [
        ("en", "Crossing table: P1", "beyond the road"),
        ("cs", "Tabulka přejezdu: P1", "až za přejezdem"),
    ],
)
def test_shipped_form_shows_the_settings_in_its_language(language, title, remark):
    filled = fill(starter_form(language), SIGNALS, language)
    rows = [[cell for cell in row if cell is not None] for row in opened(filled)["P1"].values]
    assert (rows[0], filled.warnings) == ([title], ())
    assert [row[2:] for row in rows if row and str(row[0]).endswith(" L3")] == [
        [f" {remark}", msg("direction.rising").text(language), 11.03, 40, True]
    ]
    assert ("Kolej" in str(rows), "Ukázka" in str(rows).title()) == (language == "cs",) * 2
