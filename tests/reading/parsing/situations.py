"""Errors that no small text file in broken/ can show: the arguments that cause each."""

from datetime import date

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from lp_calc.reading.parsing import limits
from tests.reading.parsing.sheets import TABLE, hide, workbook
from tests.support import CASES, ROOT

# The container of an encrypted workbook, with the names of its streams.
LABELLED = b"\xd0\xcf\x11\xe0" + "EncryptedPackage DRMEncryptedDataSpace".encode("utf-16-le")
ROUTE = CASES / "one-switch.yaml"


def ssp(*sheets, **options):
    return lambda write, _: ("check-ssp", ROUTE, write("a.xlsx", workbook(*sheets, **options)))


def marked(**font):
    return ssp([["km", "V"], [7, CellRichText("16", TextBlock(InlineFont(**font), "0"))]])


SITUATIONS = {
    "partly-struck-out": marked(strike=True),
    "superscript": marked(vertAlign="superscript"),
    "no-file": lambda write, _: ("missing.yaml",),
    "unreadable": lambda write, _: (CASES,),
    "file-too-large": lambda write, _: (write("big.yaml", "#" * (limits.FILE_BYTES + 1)),),
    "table-too-large": lambda write, _: (
        "check-ssp",
        ROUTE,
        write("a.csv", "km,speed" + "\n1,2" * limits.TABLE_ROWS),
    ),
    "several-tables": ssp(TABLE, TABLE),
    "hidden-table": ssp([["cover"]], TABLE, change=hide),
    "uncalculated": ssp([["km", "V", "Vk"], [7, 160, "=B2+5"]]),
    "stale-formula": lambda write, _: (ROOT / "tests/reading/parsing/faults/manual-stale.xlsx",),
    "error-value": ssp([["km", "V", "Vk"], [7, 160, "#REF!"]]),
    "became-date": ssp([["km", "V"], [date(2026, 1, 7), 160]]),
    "workbook-labelled": lambda write, _: (write("a.xlsx", LABELLED),),
    "workbook-format": lambda write, _: ("check-ssp", ROUTE, ROOT / "tests/faults/files/plain.xls"),
}
