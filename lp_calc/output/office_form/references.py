"""Makes a formula's references follow the rows and sheets that are moved and repeated."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from openpyxl.formula.tokenizer import Token

from lp_calc.core.notices import Log, Where
from lp_calc.output.office_form.fields import FIELD
from lp_calc.output.office_form.formulas import (
    REFERENCE,
    excel_accepts,
    may_refer,
    references_in,
    tokens_of,
)
from lp_calc.output.office_form.rows import RowMap
from lp_calc.reading.parsing.xlsx.addresses import LAST_ROW

_CORNER = re.compile(r"(\$?[A-Z]+|)(\$?)([0-9]+)")
# Functions that take any number of ranges, of any size.
_TOTALS = {"SUM", "MAX", "MIN", "COUNT", "COUNTA", "AVERAGE", "MEDIAN", "PRODUCT", "AND", "OR"}
_COMPUTED = {"INDIRECT", "OFFSET"}


@dataclass(eq=False)
class Copy:
    """A sheet of the filled form."""

    original: str  # the title in the form
    title: str
    rows: RowMap
    crossing: int | None  # which one it is for, if the sheet is repeated
    tables: dict[str, str] = field(default_factory=dict)  # new names, by the old in lower case


class FormulaSite(NamedTuple):
    """Where a formula stands. With no `row` it is a name's or a chart's."""

    sheet: Copy | None
    where: Where
    row: int = 0
    copy: int = 0
    spreads: bool = False  # it is a rule's, which the spreadsheet itself shifts to each row
    is_crowded: bool = False  # the formula has no room for a range of each crossing


class References:
    def __init__(self, sheets: list[Copy], names: Mapping[str, str], log: Log) -> None:
        """`names` are the workbook's own, with their formulas."""
        self._copies: dict[str, list[Copy]] = {}
        for sheet in sheets:
            self._copies.setdefault(sheet.original.lower(), []).append(sheet)
        self._tables = {name: self._copies[s.original.lower()] for s in sheets for name in s.tables}
        self._names = {name.lower(): formula for name, formula in names.items()}
        self._log = log

    def depends_on_crossing(self, formula: str, seen: frozenset[str] = frozenset()) -> bool:
        for token in references_in(formula):
            name = (token["name"] or "").lower()
            copies = self._copies.get(_title(token["sheet"] or "")) or self._tables.get(name, [])
            if copies[1:]:
                return True
            is_name = name in self._names and name not in seen
            if is_name and self.depends_on_crossing(self._names[name], seen | {name}):
                return True
        return False

    def moved(self, formula: str, origin: FormulaSite) -> str:
        moved = self._moved(formula, origin)
        if excel_accepts(moved):
            return moved
        return self._moved(formula, origin._replace(is_crowded=True))

    def _moved(self, formula: str, origin: FormulaSite) -> str:
        tokens = tokens_of(formula)
        if formula and not tokens:
            self._warn("unfollowed", origin, formula)
            return formula
        calls: list[str] = []
        written = [token for token in tokens if token.type != Token.WSPACE]
        for before, token, after in zip(
            [None, *written], written, [*written[1:], None], strict=False
        ):
            if may_refer(token):
                in_total = _is_whole_argument(before, after) and bool(_TOTALS & {*calls[-1:]})
                move = partial(self._operand, origin=origin, in_total=in_total)
                token.value = REFERENCE.sub(move, token.value)
            if token.subtype == Token.OPEN:
                calls.append(token.value[:-1].rpartition(":")[2].upper())
                if calls[-1] in _COMPUTED:
                    self._warn("unfollowed", origin, calls[-1])
            elif token.subtype == Token.CLOSE:
                calls.pop()
        return "".join(token.value for token in tokens)

    def _operand(self, found: re.Match[str], origin: FormulaSite, in_total: bool) -> str:
        if not found["columns"]:
            return self._reference(found, origin, in_total and found[0] == found.string)
        if FIELD.search(found[0]):
            self._log.add("error.form-heading-in-formula", origin.where, reference=found[0])
        return found[0]

    def _reference(self, token: re.Match[str], origin: FormulaSite, in_total: bool) -> str:
        if not token["sheet"]:
            if token["name"]:
                return self._name(token["name"], origin, in_total)
            return self._area(token, origin.sheet, origin, in_total) if origin.sheet else token[0]
        title = _title(token["sheet"])
        if title not in self._copies:
            if ":" in title and "[" not in title:
                return self._across_sheets(token, origin)
            return token[0] if "[" in title else "#REF!"  # of another file, or a macro's sheet
        copies = self._meant(self._copies[title], origin)
        texts = [
            _prefix(token["sheet"], copy)
            + (token["name"] or self._area(token, copy, origin, in_total))
            for copy in copies
        ]
        if in_total and not origin.is_crowded:
            return ",".join(texts)
        if texts[1:] and token["name"] != "#REF!":
            self._warn("first-crossing", origin, token[0])
        return texts[0]

    def _meant(self, copies: list[Copy], origin: FormulaSite) -> list[Copy]:
        """From one crossing's sheet, only that crossing's."""
        crossing = origin.sheet.crossing if origin.sheet else None
        return copies if crossing is None or not copies[1:] else [copies[crossing]]

    def _name(self, name: str, origin: FormulaSite, in_total: bool) -> str:
        key = name.lower()
        if key in self._tables:
            first, *others = self._meant(self._tables[key], origin)
            if others:
                self._warn("first-crossing", origin, name)
            return first.tables[key]
        # A crossing's sheet has its own copy of each name that depends on the crossing.
        is_shared = not origin.sheet or origin.sheet.crossing is None
        if is_shared and self.depends_on_crossing(name):
            token = REFERENCE.fullmatch(self._names[key])
            if token and token["area"]:
                return self._reference(token, origin, in_total)
            self._warn("first-crossing", origin, name)
        return name

    def _across_sheets(self, token: re.Match[str], origin: FormulaSite) -> str:
        """`First:Last!A1` reads the same cells of many sheets, whose rows no longer agree."""
        self._warn("unfollowed", origin, token[0])
        first, last = (self._copies[title] for title in _title(token["sheet"]).split(":"))
        return _quoted(f"{first[0].title}:{last[-1].title}") + (token["area"] or token["name"])

    def _area(self, token: re.Match[str], sheet: Copy, origin: FormulaSite, in_total: bool) -> str:
        area = token["area"].replace(token["sheet"] or "!", "").upper()
        corners, rows = _CORNER.findall(area), sheet.rows
        if not corners:
            return area  # whole columns
        own = rows.block_of(origin.row) if sheet is origin.sheet else None
        top, bottom = int(corners[0][2]), int(corners[-1][2])
        is_own = bool(own and top in own and not corners[0][1])
        if not is_own and _is_same_member(corners, sheet, origin):
            return ":".join(f"{column}{rows.at(int(n), origin.copy)}" for column, _, n in corners)
        if len(corners) == 1 and rows.block_of(top) and not is_own:
            if in_total or not origin.row:
                corners *= 2
            elif rows.copies(top)[1:]:
                self._warn("first-approach", origin, token[0])
        if corners[1:] and not own and rows.cuts_a_block(top, bottom):
            self._warn("other-rows", origin, token[0])
        moved = []
        for index, (column, fixed, number) in enumerate(corners):
            row = int(number)
            if own and not fixed and row in own:
                row = rows.at(row, origin.copy)
            elif own and not fixed and row == own.start - 1 and not corners[1:]:
                row = rows.at(own.start, origin.copy) - 1  # the row above, as in a running number
            else:
                row = rows.last(row) if index else min(rows.at(row), LAST_ROW)
                fixed = "$" if origin.spreads else fixed
            moved.append(f"{column}{fixed}{row}")
        return ":".join(moved)

    def _warn(self, kind: str, origin: FormulaSite, reference: str) -> None:
        self._log.add(f"warning.form-{kind}", origin.where, reference=reference)


def _is_whole_argument(before: Token | None, after: Token | None) -> bool:
    starts = before is not None and before.subtype in (Token.OPEN, Token.ARG)
    return starts and after is not None and after.subtype in (Token.CLOSE, Token.ARG)


def _is_same_member(corners: list[tuple[str, str, str]], sheet: Copy, origin: FormulaSite) -> bool:
    """From one repeated table into another of the same list, a cell means the same member's."""
    home = origin.sheet
    if origin.spreads or not (home and home.rows.block_of(origin.row)):
        return False
    block = sheet.rows.block_of(int(corners[0][2])) or ()
    is_column = len(corners) > len(set(corners))  # F8:F8 stands for all approaches
    relative = all(not fixed and int(number) in block for _, fixed, number in corners)
    is_alike = home.rows.lists_of(origin.row) == sheet.rows.lists_of(int(corners[0][2]))
    return relative and is_alike and not is_column and home.crossing == sheet.crossing


def _title(prefix: str) -> str:
    title = prefix.removesuffix("!").lower()
    return title[1:-1].replace("''", "'") if title.startswith("'") else title


def _prefix(typed: str, sheet: Copy) -> str:
    return typed if sheet.title == sheet.original else _quoted(sheet.title)


def _quoted(title: str) -> str:
    return "'{}'!".format(title.replace("'", "''"))
