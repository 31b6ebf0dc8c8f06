"""What an office's own formulas take: the designer's own values, and distances and times."""

import io

import openpyxl
import pytest

import lp_calc
from lp_calc.engine.crossing.selection import select
from lp_calc.output.office_form.field_names import field_groups
from lp_calc.output.office_form.starter import starter_form
from tests.output.office_form.forms import DESIGN, column, fill, form, opened
from tests.support import DATA, ROOT, codes, listed

OWN = DESIGN.replace(
    "approach_time: 30", "approach_time: 30, own: {Doba zvonění: 7.5, délka km: '=1+1', typ: A}"
).replace("name: Dolany", "name: Dolany\nown: {typ: B, investor: SŽ}")
SLOWEST = "slowest_speed: 36, train_length: 194"
#  4.000 ▷───────╳ 5.000 ───V1─────────◁ 6.203   track 1, 72 km/h
#                             ╲────◁ 5.903       track 3, 18 km/h from km 5.103
FORK = [
    "track: 1, from: 0, to: 20, line_speed: 72",
    "track: 3, to: 20, line_speed: 18",
    "switch: V1, track: 1, joint: 5.103, fouling: 5.153, speed: 18, to_track: 3",
    f"crossing: P1, track: 1, at: 5, width: 6, approach_time: 30, {SLOWEST}",
    "strike_in: P1, track: 1, at: 4, direction: rising",
    "strike_in: P1, track: 1, at: 6.203, direction: falling",
    "strike_in: P1, track: 3, at: 5.903, direction: falling",
]


def rows_of(design, *names, sheet="P1"):
    cells = {
        f"{letter}1": f"{{{{{name}}}}}" for letter, name in zip("ABCDEFGH", names, strict=False)
    }
    return list(opened(fill(form(cells), design))[sheet].values)


def test_own_value_is_found_as_a_heading_is_and_keeps_its_type():
    cells = {"A1": "{{own.doba_zvoneni}}", "B1": "{{own.Délka km}}", "C1": "{{own.DOBA ZVONĚNÍ}} s"}
    filled = fill(form(cells), OWN, "cs")
    found = [(cell.value, cell.data_type) for cell in opened(filled)["P1"][1]]
    assert (found, filled.warnings) == ([(7.5, "n"), ("=1+1", "s"), ("7,5 s", "s")], ())
    assert column(opened(filled)["P2"], "A") == [None]


def test_crossings_own_value_takes_the_place_of_the_designs():
    book = opened(fill(form(Cover={"A1": "{{own.investor}}"}, Form={"A1": "{{own.typ}}"}), OWN))
    assert {each.title: each["A1"].value for each in book} == {"Cover": "SŽ", "P1": "A", "P2": "B"}


def test_own_value_that_the_design_lacks_gets_a_warning_unless_it_may_be_missing():
    filled = fill(form({"A1": "{{own.investr}}", "B1": "{{own.kategorie?}}"}), OWN)
    [warning] = filled.warnings
    assert (warning.code, warning.where.cell) == ("form-no-own-value", "A1")
    assert 'Did you mean "own.investor"?' in warning.text()


def test_own_value_is_printed_only_where_a_form_names_it():
    assert "Vymyšlená dráha" not in str(
        lp_calc.to_dict(lp_calc.calculate(DATA / "office-design.xlsx"))
    )


def test_distances_and_times_to_the_furthest_and_slowest_opposite_point():
    names = "point_m", "opposite_km", "opposite_m", "opposite_nearest_m", "fastest_to_road_s"
    names += "slowest_to_road_s", "slowest_over_road_s", "slowest_to_opposite_s"
    rising, by_track_1, by_track_3 = rows_of(listed("station", FORK), *names)
    # At 10 m/s, but 800 m of track 3 at 5 m/s. The fastest train runs at 20 m/s.
    assert rising == pytest.approx((997, 6.203, 1200, 900, 49.85, 99.7, 20, 10 + 160))
    assert by_track_1 == pytest.approx((1200, 4, 997, 997, 60, 120, 20, 99.7))
    assert by_track_3 == pytest.approx((900, 4, 997, 997, 165, 170, 20, 99.7))


def test_each_approach_takes_the_proposed_point_on_its_own_way():
    # 30 s are 600 m on track 1. By track 3 they are 100 m at 20 m/s and 125 m at 5 m/s.
    assert rows_of(listed("station", FORK[:4]), "point_m") == [(600,), (600,), (225,)]


def test_calling_on_approach_takes_its_own_trains_past_the_proposed_point():
    # The point is 600 m out. Called on, a train takes 18 s in place of 10 s up to the balise.
    items = [
        "line_speed: 72, at: 0",
        "signal: A, at: 3, kind: entry",
        "signal: L, at: 4.6, kind: exit, calling_on: true",
        "balise: B, at: 4.8",
        "marker: M, at: 4.9",
        "crossing: P1, at: 5.003, width: 6, approach_time: 30",
    ]
    assert rows_of(listed("route", items), "point_m", "fastest_to_road_s") == [(600, 30), (600, 38)]


def test_opposite_point_is_the_one_on_the_same_track():
    # Both are proposed at Lp: 30 s at 120 km/h on track 1, and at 72 km/h on track 2.
    rows = rows_of(DESIGN, "slowest_to_road_s", "track", "opposite_m")
    assert rows == [(None, "1", 1000)] * 2 + [(None, "2", 600)] * 2


def test_a_filter_does_not_hide_the_opposite_point(write):
    result = select(lp_calc.calculate(write("a.yaml", listed("station", FORK))), direction="rising")
    filled = lp_calc.fill_form(result, write("form.xlsx", form({"A1": "{{opposite_m}}"})))
    assert column(opened(filled)["P1"], "A") == [1200]


def test_route_file_has_no_opposite_point():
    items = [
        "line_speed: 72, at: 0",
        f"crossing: P1, at: 5, width: 6, approach_time: 30, {SLOWEST}",
    ]
    rows = rows_of(
        listed("route", items), "opposite_m", "slowest_to_opposite_s", "slowest_to_road_s"
    )
    assert rows == [(None, None, 60)]


def test_settings_by_route_follow_their_fixed_setting():
    result = lp_calc.calculate(DATA / "office-design.xlsx")
    sheet = opened(lp_calc.fill_form(result, DATA / "office-form.xlsx"))["P2"]
    # By track 3, 800 m are at 60 km/h and not at 120, which takes 24 s longer.
    assert [(row[0], row[4].strip(), row[9], row[12]) for row in list(sheet.values)[10:13]] == [
        ("proposed point", "fixed setting", 0, True),
        ("proposed point", "from L via L1 to S", 0, False),
        ("proposed point", "from L via L3 to S", 24, False),
    ]


def test_form_has_the_ssps_verdict_and_the_changed_rules(write):
    rules = lp_calc.load_rules(ROOT / "tests" / "faults" / "hand-in" / "rules-mistyped.yaml")
    result = lp_calc.calculate(DATA / "route.yaml", rules)
    check = lp_calc.check_ssp(result, DATA / "ssp-disagrees.csv")
    cells = {
        "A1": "{{ssp}}",
        "A2": "{{ssp_input}}",
        "A3": "{{changed_rules}}",
        "A4": "{{findings}}",
    }
    file = write("form.xlsx", form(cells))
    unchecked, *_ = column(opened(lp_calc.fill_form(result, file)).active, "A")
    verdict, name, changed, findings = column(
        opened(lp_calc.fill_form(result, file, ssp=check)).active, "A"
    )
    assert (unchecked, name) == ("The SSP was not checked.", "ssp-disagrees.csv")
    assert "does not agree" in verdict and "SSP" in findings
    assert "tb1 = 0.6 s in place of 6 s" in changed


@pytest.mark.parametrize("language", ["en", "cs"])
def test_starter_lists_every_field_on_a_sheet_that_is_not_handed_in(language):
    content = starter_form(language)
    guide = dict(openpyxl.load_workbook(io.BytesIO(content)).worksheets[1].values)
    for group in field_groups():
        for name, meaning in group.meanings.items():
            assert guide[f"{{{{{name}}}}}"] == meaning.text(language)
    filled = fill(content)
    assert (opened(filled).sheetnames, codes(filled.warnings)) == (["P1", "P2"], [])
