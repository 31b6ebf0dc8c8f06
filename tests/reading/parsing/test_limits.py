"""Files past a limit are refused before they can exhaust the machine."""

import pytest

from lp_calc.reading.parsing import limits
from tests.reading.parsing.sheets import TABLE, repacked, workbook
from tests.support import CASES, calculate, codes, errors_of, run

ROUTE = CASES / "one-switch.yaml"


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda xml: xml + b" " * limits.WORKBOOK_UNPACKED_BYTES, "file-too-large"),
        (lambda xml: xml.replace(b'r="B2"', b'r="XFD2"'), "table-too-large"),
        (lambda xml: xml.replace(b'r="B2"', b'r="B1048576"'), "table-too-large"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "bad-table"),
        (lambda xml: xml[:200], "bad-table"),
    ],
)
def test_workbook_past_a_limit_is_refused_before_it_is_read(write, change, code):
    file = write("a.xlsx", repacked(workbook(TABLE), change))
    assert f"[{code}]" in run("check-ssp", ROUTE, file).err


@pytest.mark.parametrize(
    "text", ["[" * 1_000_000, "a: " * 150_000, "- " * 500_000, "{a: " * 150_000], ids=range(4)
)
def test_nesting_cannot_crash_the_parser(text):
    assert codes(errors_of(calculate, text))[0] in ("too-deep", "syntax")
