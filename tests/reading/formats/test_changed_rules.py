"""An office's rule value that is probably mistyped, or that departs from the letter."""

import openpyxl
import pytest

import lp_calc
from tests.support import ROOT, codes

MISTYPED = ROOT / "tests" / "faults" / "hand-in" / "rules-mistyped.yaml"


@pytest.fixture
def overlay(write):
    def written(key, entry, name="rules.yaml"):
        return write(name, f"format: 1\nrules:\n  {key}: {{{entry}, source: ours}}\n")

    return written


def test_each_mistyped_value_gets_a_warning_at_its_line():
    first, second = lp_calc.load_rules(MISTYPED).warnings
    assert [(each.code, each.where.line) for each in (first, second)] == [
        ("rule-far-off", 3),
        ("rule-far-off", 4),
    ]
    assert "is 50 km/h, where lpcalc has 5 km/h" in first.text()
    assert "je 0,6 s, výchozí je 6 s" in second.text("cs")


@pytest.mark.parametrize(
    ("key", "value", "expected"),
    [
        ("tb1", "3", []),  # half of 6 s
        ("tb1", "2.99", ["rule-far-off"]),
        ("tr", "0", ["rule-far-off"]),
        ("tb1", "60", []),
        ("vs_vehicles", "10", []),  # twice 5 km/h
        ("vs_vehicles", "10.01", ["rule-far-off"]),
        ("vs_vehicles", "0.5", []),
        ("vs_pedestrians", "30", ["rule-far-off"]),
        ("ds_vehicles", "2.2", ["rule-far-off"]),
        ("calling_on_speed", "4", ["rule-far-off"]),
        ("calling_on_speed", "100", []),
        ("throat_gap", "100", ["rule-far-off"]),
        ("throat_gap", "10000", ["rule-far-off"]),
        ("large_step_length", "351", ["rule-against-letter"]),
        ("on_sight_distance", "50", ["rule-against-letter"]),
        ("on_sight_distance", "0.5 km", []),
    ],
)
def test_which_values_get_a_warning(overlay, key, value, expected):
    assert codes(lp_calc.load_rules(overlay(key, f"value: {value}")).warnings) == expected


def test_second_file_hides_no_warning_about_the_first(overlay):
    files = overlay("tb1", "value: 0.6"), overlay("tu", "value: 12", "second.yaml")
    assert codes(lp_calc.load_rules(*files).warnings) == ["rule-far-off"]


def test_rule_for_release_speeds_hides_none_for_lp_below_it(write):
    entries = "full_speed: {value: 15, source: ours}, tu: {value: 12, source: ours}"
    rules = lp_calc.load_rules(write("rules.yaml", f"format: 1\nrules: {{{entries}}}\n"))
    assert rules.rules["tu"].value == 12


def test_accepted_value_is_still_listed_as_changed(overlay):
    rules = lp_calc.load_rules(overlay("tb1", "value: 2, accept: rule-far-off"))
    assert (codes(rules.warnings), codes(rules.accepted)) == ([], ["rule-far-off"])
    assert [(each.shipped.value, each.used.value) for each in rules.changes] == [(6, 2)]


def test_accepting_another_code_hides_nothing(overlay):
    rules = lp_calc.load_rules(overlay("tb1", "value: 2, accept: [rule-against-letter]"))
    assert codes(rules.warnings) == ["rule-far-off", "accept-unused"]


def test_only_the_value_that_is_used_is_judged(overlay):
    accepted = overlay("tb1", "value: 2, accept: rule-far-off", "a.yaml")
    assert codes(lp_calc.load_rules(accepted, overlay("tb1", "value: 0.2")).warnings) == [
        "rule-far-off"
    ]
    restored = lp_calc.load_rules(overlay("tb1", "value: 2", "a.yaml"), overlay("tb1", "value: 6"))
    assert (restored.warnings, restored.changes) == ((), ())


def test_shipped_overlay_is_listed_without_a_warning(overlay):
    rules = lp_calc.load_rules(overlay("on_sight_station_speed", "value: 4"), "on-sight-40")
    assert rules.warnings == ()
    assert [each.used.value for each in rules.changes] == [40]
    assert [each.name for each in rules.sources] == ["rules.yaml"]


def test_workbook_accepts_a_warning_in_its_own_column(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["pravidlo", "hodnota", "zdroj", "přijatá upozornění"])
    book.active.append(["tb1", 2, "naše norma", "rule-far-off"])
    book.active.append(["tb2", 1, "naše norma"])
    book.save(tmp_path / "rules.xlsx")
    rules = lp_calc.load_rules(tmp_path / "rules.xlsx")
    assert [each.where.cell for each in (*rules.accepted, *rules.warnings)] == ["B2", "B3"]
    assert "`přijatá upozornění`" in rules.warnings[0].text("cs")
