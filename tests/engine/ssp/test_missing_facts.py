"""An SSP agrees on no fact that is missing or in doubt, and a sound export does agree."""

import pytest

import lp_calc
from lp_calc.output.views.ssp_check import verdict
from tests.support import ROOT

FAULTS = ROOT / "tests" / "faults" / "checks"


def checked(design, ssp):
    return lp_calc.check_ssp(lp_calc.calculate(FAULTS / design), FAULTS / ssp)


@pytest.mark.parametrize(
    ("ssp", "kind", "words"),
    [
        ("route-without-message", "uncovered", "in places it gives no speed"),
        ("later-message", "faster", "it is faster in places, which is unsafe"),
        ("distant-balise", "faster", "it is faster in places, which is unsafe"),
    ],
)
def test_train_to_track_3_may_lack_its_routes_telegram(ssp, kind, words):
    check = checked("station.yaml", f"{ssp}.yaml")
    assert (check.disagreements[0].kind, check.disagreements[0].route) == (kind, "L-L3")
    sentence = f"The SSP does not agree with the speeds used for Lp: {words}."
    assert verdict(check).text() == verdict(check, "P1").text() == sentence
    assert verdict(check, "P2").text().endswith("no difference was found on the approaches to P2.")
