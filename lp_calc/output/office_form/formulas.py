"""The text of a formula: its tokens, and what it becomes when it is copied to another cell."""

import re
from collections.abc import Iterator

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from lp_calc.reading.parsing.xlsx.addresses import LAST_COLUMN, LAST_ROW, Address, column_number

_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?[0-9]{1,7}"
# openpyxl finds a formula's operands. This takes one apart: `'Form'!B4:C5`, `Rate`, `Rows[Lp]`.
REFERENCE = re.compile(
    rf"""
    (?<![\w.]) (?P<sheet> '(?:[^']|'')+'! | (?:\[[0-9]+\])?[\w.]+(?::[\w.]+)?! )?
      (?: (?P<area> {_COLUMN}{_ROW} (?::(?P=sheet)?{_COLUMN}{_ROW})?
                  | {_ROW}:{_ROW} | {_COLUMN}:{_COLUMN} ) (?![\w.(\[!])
        | (?P<name> [\w.\\]++ | \#REF! ) (?! \( ) )
    | (?P<columns> \[ (?: [^\[\]] | \[[^\[\]]*\] )* \] )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_MOST_ARGUMENTS, _MOST_CHARACTERS = 255, 8192


def tokens_of(formula: str) -> list[Token]:
    """Empty for a formula that cannot be taken apart, such as one with `A1:#REF!`."""
    try:
        return list(Tokenizer(f"={formula}").items)
    except (TokenizerError, IndexError):  # the second is for a bracket too many
        return []


def may_refer(token: Token) -> bool:
    """A function's token holds a reference where it ends a range, as in `A1:INDEX(`."""
    return token.subtype == Token.RANGE or (token.type, token.subtype) == (Token.FUNC, Token.OPEN)


def references_in(formula: str) -> Iterator[re.Match[str]]:
    for token in filter(may_refer, tokens_of(formula)):
        yield from REFERENCE.finditer(token.value)


def excel_accepts(formula: str) -> bool:
    commas = [0]  # of each bracket that is open
    for token in tokens_of(formula):
        commas[-1] += token.subtype == Token.ARG
        if token.subtype == Token.OPEN:
            commas.append(0)
        elif token.subtype == Token.CLOSE:
            is_crowded = commas.pop() >= _MOST_ARGUMENTS
            if is_crowded and token.type == Token.FUNC:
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

    def reference(found: re.Match[str]) -> str:
        if not found["area"]:
            return found[0]
        sheet = found["sheet"] or ""
        area = found["area"].replace(sheet, "")
        return sheet + re.sub(f"{_COLUMN}|{_ROW}", coordinate, area, flags=re.IGNORECASE)

    texts = (
        REFERENCE.sub(reference, token.value) if may_refer(token) else token.value
        for token in tokens_of(formula)
    )
    return "".join(texts) or formula
