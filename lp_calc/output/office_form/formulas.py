"""The text of a formula: its tokens, and what it becomes when it is copied to another cell."""

import re

from lp_calc.reading.parsing.xlsx.addresses import LAST_COLUMN, LAST_ROW, Address, column_number

_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?[0-9]{1,7}"
TOKEN = re.compile(
    rf"""
    "(?:[^"]|"")*"
    | \{{ (?: "[^"]*" | [^"{{}}] )* \}}
    | (?<![\w.]) (?P<sheet> '(?:[^']|'')+'! | (?:\[[0-9]+\])?[\w.]+(?::[\w.]+)?! )?
      (?: (?P<area> {_COLUMN}{_ROW} (?::(?P=sheet)?{_COLUMN}{_ROW})?
                  | {_ROW}:{_ROW} | {_COLUMN}:{_COLUMN} ) (?![\w.(\[!])
        | (?P<name> [\w.\\]+ | \#REF! ) (?P<call> \( )? )
    | \[ (?: [^\[\]] | \[[^\[\]]*\] )* \]
    | [()]
    """,
    re.VERBOSE | re.IGNORECASE,
)
_MOST_ARGUMENTS, _MOST_CHARACTERS = 255, 8192


def excel_accepts(formula: str) -> bool:
    commas, end = [0], 0  # of each bracket that is open
    for token in TOKEN.finditer(formula):
        commas[-1] += formula.count(",", end, token.start())
        end = token.end()
        if token["call"] or token[0] == "(":
            commas.append(0)
        elif token[0] == ")" and commas[1:] and commas.pop() >= _MOST_ARGUMENTS:
            return False
    return len(formula) < _MOST_CHARACTERS


def shifted(formula: str, origin: Address, target: Address) -> str:
    """As a spreadsheet copies it: what has no `$` moves, and wraps round at the sheet's edge."""

    def coordinate(found: re.Match[str]) -> str:
        if found[0].startswith("$"):
            return found[0]
        if found[0].isdigit():
            return str((int(found[0]) + target.row - origin.row - 1) % LAST_ROW + 1)
        column = column_number(found[0]) + target.column - origin.column
        return Address(1, (column - 1) % LAST_COLUMN + 1).letters

    def token(found: re.Match[str]) -> str:
        if not found["area"]:
            return found[0]
        sheet = found["sheet"] or ""
        area = found["area"].replace(sheet, "")
        return sheet + re.sub(f"{_COLUMN}|{_ROW}", coordinate, area, flags=re.IGNORECASE)

    return TOKEN.sub(token, formula)
