"""Logs and missing facts where one slip in the code would permit an unlocking, or say nothing."""

import pytest

import lp_calc
from tests.support import ROOT, codes

FAULTS = ROOT / "tests" / "faults" / "checks"
FIFTH, LAST = "5;1.6", "zrušen;Se1-1K\n"


@pytest.mark.parametrize(
    ("replacements", "findings", "warnings"),
    [
        ([(FIFTH, f"Se3\n{FIFTH}")], ["not-read"], []),  # perhaps what is left of an event
        ([("název\n", "název;stav\n"), (LAST, "zrušen;Se1-1K;ručně\n")], ["unread-column"], []),
        ([(FIFTH, f"#{FIFTH}")], ["in-doubt"], []),
        ([(LAST, f"{LAST}\nudálost;název\nreset;V1\n")], ["not-read"], []),
        ([("5;1.6.2026;10:01:40", "5;;")], [], ["time-missing"]),
    ],
)
def test_one_odd_row_or_cell_is_named(write, replacements, findings, warnings):
    text = (FAULTS / "reversal-with-dates.csv").read_text("utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    check = lp_calc.check_reversal(FAULTS / "reversal-with-dates.yaml", write("a.csv", text))
    assert (codes(check.findings), codes(check.warnings)) == (findings, warnings)
    assert check.permitted_from == (None if findings else 7)


def test_permission_rests_on_no_unstated_switch_though_nothing_is_unlocked_yet(write):
    text = (FAULTS / "reversal-switches-unstated.yaml").read_text("utf-8")
    check = lp_calc.check_reversal(write("a.yaml", text.replace("  - {unlocked: Se1-1K}\n", "")))
    assert (codes(check.findings), check.permitted_from) == (["section-unstated"] * 2, None)
