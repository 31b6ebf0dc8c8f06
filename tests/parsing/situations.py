"""Errors that no small text file in broken/ can show: the arguments that cause each."""

from lp_calc.parsing import limits
from tests.parsing.sheets import TABLE, workbook
from tests.support import CASES

ROUTE = CASES / "one-switch.yaml"
SITUATIONS = {
    "no-file": lambda write, _: ("missing.yaml",),
    "unreadable": lambda write, _: (CASES,),
    "file-too-large": lambda write, _: (write("big.yaml", "#" * (limits.FILE_BYTES + 1)),),
    "table-too-large": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.csv", "km,speed" + "\n1,2" * limits.TABLE_ROWS),
    ),
    "several-tables": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.xlsx", workbook(TABLE, TABLE)),
    ),
    "uncalculated": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.xlsx", workbook([["km", "V", "Vk"], [7, 160, "=B2+5"]])),
    ),
}
