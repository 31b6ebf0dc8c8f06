"""What an SSP's file holds beside its speeds, and whether the check can pass over it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from lp_calc.core.notices import Log, Notice, first_few, notice
from lp_calc.engine.model.ssp import ALL_ROUTES, Doubt, SspRow
from lp_calc.reading.formats.speed_columns import (
    SpeedColumns,
    is_header,
    may_be_faster,
    names_a_speed,
    role_of,
)
from lp_calc.reading.formats.speed_table import SpeedRow
from lp_calc.reading.formats.speed_text import finding_of
from lp_calc.reading.formats.ssp_remarks import is_for_some_trains, limits_its_row
from lp_calc.reading.parsing.account import Leftover, leftovers
from lp_calc.reading.parsing.headings import find_header
from lp_calc.reading.parsing.numbers import is_number
from lp_calc.reading.parsing.rows import is_users_own, tidy
from lp_calc.reading.parsing.tables import TextTable, as_finding
from lp_calc.texts import LANGUAGES, Message, catalogue

_KILOMETRE = re.compile(r"(?i)\bkm\.? ?[0-9]")
_TABLE_NAMES = (
    *("SSP", "ETCS", "export", "tabulka", "table", "pro", "for", "ŽST", "station", "trať", "line"),
    *("statický rychlostní profil", "rychlostní profil", "static speed profile", "speed profile"),
)


class Doubts:
    """`not_understood` quotes the text that only got a warning, which the verdict must name."""

    def __init__(
        self,
        table: TextTable,
        columns: SpeedColumns,
        typed: Sequence[SpeedRow],
        rows: Iterable[SspRow],
        log: Log,
    ) -> None:
        self.found: list[Doubt] = []
        self.assumptions: list[tuple[Notice, tuple[SspRow, ...]]] = []
        self.not_understood: list[Message] = []
        self._table, self._columns, self._typed, self._log = table, columns, typed, log
        self._speeds = {row.where.line: row.speed for row in typed if not row.closes}
        self._by_line: dict[int, list[SspRow]] = defaultdict(list)
        for row in rows:
            self._by_line[row.where.line].append(row)

    def collect(self, names: Iterable[str], unusual: Iterable[Notice]) -> None:
        """A title may hold the design's `names`. `unusual` are the warnings of the rows' values."""
        for warning in unusual:
            about = self._by_line[warning.where.line] if warning.where else ()
            self.found.append(Doubt(_in_doubt(warning), warning, tuple(about)))
        self.found += (*self._of_warnings(), *self._of_remarks(), *self._of_blank_directions())
        _set_aside_our_title_block(self._table)
        self.found += self._of_sheet_name()
        names = [each for name in names for each in (name, re.split("[,:(]", name)[0])]
        known = [*_TABLE_NAMES, *names, *{row.place for row in self._typed if row.place}]
        for left in leftovers(self._table.sheets, [self._table]):
            if left.is_plain_title(known):
                continue
            if finding := self._finding_of(left):
                self.found.append(Doubt(finding))
            else:
                self._log.warnings.append(_warning_of(left))
                self.not_understood.append(left.quoted)

    def _finding_of(self, left: Leftover) -> Notice | None:
        """A column may change what any row means. Other text is judged by what it names."""
        named = finding_of(left, self._speeds)
        if left.part == "column" and len(left.cells) > 1:
            heading = left.cells[0].text[:80]
            if any(is_number(cell.text) for cell in left.cells):
                return notice("finding.unknown-column", left.where, heading=heading)
            return notice("finding.unread-column", left.where, heading=heading)
        if left.part in ("above", "unheaded"):
            return as_finding(left.warning)
        if left.part in ("heading", "cell"):
            return named or left.notice("finding.not-read")
        if left.part == "sheet" and not left.sheet.hidden and (named or left.sheet.cut):
            return notice("finding.ssp-unread-sheet", left.where, name=left.sheet.name)
        if left.part == "sheet":
            return None
        return named or (left.notice("finding.not-read") if is_for_some_trains(left.text) else None)

    def _of_warnings(self) -> Iterator[Doubt]:
        """What is hidden or struck out has been counted, but at the worst it no longer holds."""
        hidden = {
            i for s in self._table.sheets if s.name == self._table.sheet for i in s.hidden_columns
        }
        doubted = {
            "struck-out-rows": [row for row in self._typed if row.line.struck_out],
            "hidden-rows": [row for row in self._typed if row.line.hidden],
            "hidden-columns": [row for row in self._typed if row.fastest.number in hidden],
        }
        for warning in self._table.warnings:
            finding = as_finding(warning) or _in_doubt(warning)
            about = self._rows(doubted.get(warning.code, ()))
            if about or warning.code not in ("hidden-rows", "hidden-columns"):
                yield Doubt(finding, warning, about)
            else:
                self._log.warnings.append(warning)

    def _of_sheet_name(self) -> Iterator[Doubt]:
        """It is the title of its table."""
        name = self._table.sheet
        if limited := [row for row in self._typed if name and limits_its_row(name, _stated(row))]:
            finding = notice("finding.ssp-sheet-limits", self._table.header.where, name=name)
            yield Doubt(finding, None, self._rows(limited))

    def _of_remarks(self) -> Iterator[Doubt]:
        for number, heading in enumerate(self._table.header.cells):
            if role_of(heading) != "remark":
                continue
            for row in self._typed:
                text, where = row.line.cells[number], row.line.where_of(number)
                if not text or is_users_own(text) or row.closes:
                    continue
                # One that names a kilometre may reach past its own row.
                reached = self._typed if _KILOMETRE.search(text) and names_a_speed(text) else [row]
                facts = {"heading": heading[:80], "text": text[:80]}
                if slower := [each for each in reached if may_be_faster(text, each.speed)]:
                    finding = notice("finding.unread-speeds", where, **facts)
                    warning = notice("warning.unread-speeds", where, **facts)
                    yield Doubt(finding, warning, self._rows(slower))
                elif limits_its_row(text, _stated(row)):
                    finding = notice("finding.ssp-remark-limits", where, text=text[:80])
                    yield Doubt(finding, None, self._rows([row]))

    def _of_blank_directions(self) -> Iterator[Doubt]:
        """A blank is read as both ways. Below a direction it may mean "as above"."""
        column = self._columns.by_role.get("direction")
        above: SspRow | None = None
        blank: list[SpeedRow] = []
        as_above: list[SspRow] = []
        for row in self._typed if column else ():
            assert column
            own = self._rows([row])
            if row.line.cells[column.number]:
                above = own[0] if own else above
            elif row.route in (None, ALL_ROUTES):
                blank.append(row)
                if above and above.sign:
                    as_above += (each._replace(sign=-above.sign) for each in own)
        if column and blank:
            where = blank[0].line.where_of(column.number)
            lines = first_few([row.where.line for row in blank], 12)
            warning = notice("warning.ssp-blank-direction", where, rows=lines)
            if as_above:
                finding = notice("finding.ssp-blank-direction", where, rows=lines)
                yield Doubt(finding, None, tuple(as_above))
            self.assumptions.append((warning, self._rows(blank)))

    def _rows(self, typed: Iterable[SpeedRow]) -> tuple[SspRow, ...]:
        return tuple(row for each in typed for row in self._by_line[each.where.line])


def _in_doubt(warning: Notice) -> Notice:
    return notice("finding.in-doubt", warning.where, doubt=warning.message)


def _stated(row: SpeedRow) -> set[str]:
    """What its own columns already say. A route has its direction and its tracks."""
    has_route = row.route not in (None, ALL_ROUTES)
    values = {"direction": row.direction, "track": row.tracks}
    return {subject for subject, value in values.items() if value or has_route}


def _warning_of(left: Leftover) -> Notice:
    is_hidden = left.part == "sheet" and left.sheet.hidden
    if is_hidden and find_header([tidy(row) for row in left.sheet.rows], is_header):
        return notice("warning.ssp-hidden-sheet", left.where, name=left.sheet.name)
    return left.warning


def _set_aside_our_title_block(table: TextTable) -> None:
    """What `export-ssp` writes above its table, in either language."""
    for texts in map(catalogue, LANGUAGES if table.title else ()):
        heading, note = (
            texts[k].partition("{")[0] for k in ("heading.required-ssp", "note.unconfirmed")
        )
        labels = {text for key, text in texts.items() if key.startswith("field.")}
        if table.title[0].cells[0].startswith(heading):
            for row in table.title:
                if row.cells[0].startswith((heading, note)):
                    row.set_aside(0)
                for column, cell in enumerate(row.cells):
                    if cell in labels:
                        row.set_aside(column, column + 1)
