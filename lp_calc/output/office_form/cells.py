"""The rows of a filled sheet: values in place of fields, and formulas that follow their cells."""

from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.output.office_form.fields import FIELD, Escape, Values, filled_runs, typed_value
from lp_calc.output.office_form.references import Copy, FormulaSite, References
from lp_calc.output.office_form.template import Template
from lp_calc.output.office_form.values import Lists
from lp_calc.reading.parsing.xlsx.addresses import LAST_ROW
from lp_calc.reading.parsing.xlsx.markup import escaped, is_set, joined, runs_of
from lp_calc.texts import Language

_LONGEST_CELL = 32_767  # characters


class Filling(NamedTuple):
    """All that it takes to make one sheet of the filled form."""

    template: Template
    sheet: Copy
    values: Values
    lists: Lists
    references: References
    language: Language
    log: Log

    @property
    def origin(self) -> FormulaSite:
        return FormulaSite(self.sheet, self.template.where)

    def move(self, element: Element, *keys: str) -> None:
        """Ranges in attributes grow with the rows that they cover."""
        for key in element.attrib.keys() & keys:
            element.set(key, self.references.moved(element.attrib[key], self.origin))

    def first_cell(self, address: str) -> str:
        cell = self.template.where_of(address)
        return f"{cell.column}{self.sheet.rows.at(cell.line)}"

    def fill(self, runs: list[Element], values: Values, escape: Escape = str) -> None:
        texts = filled_runs([run.text or "" for run in runs], values, self.language, escape)
        for run, content in zip(runs, texts, strict=True):
            run.text = content

    def cut(self, runs: list[Element], most: int, where: Where) -> None:
        """Excel refuses a file with a longer text."""
        if len(joined(runs)) > most:
            self.log.add("warning.form-text-cut", where, limit=most)
            for run in runs:
                run.text = (run.text or "")[:most]
                most -= len(run.text)


def filled_rows(filling: Filling) -> list[Element]:
    return sorted(_rows(filling), key=lambda row: int(row.attrib["r"]))


def _rows(filling: Filling) -> Iterator[Element]:
    rows = filling.sheet.rows
    for original in filling.template.rows:
        line = int(original.attrib["r"])
        if rows.at(line, rows.copies(line)[-1]) <= LAST_ROW:
            yield from (_row(original, line, copy, filling) for copy in rows.copies(line))
        elif original.find("c/*") is not None:  # formatting alone often reaches the last row
            raise InputError(notice("error.form-too-large", filling.template.where))


def _row(original: Element, line: int, copy: int, filling: Filling) -> Element:
    template, rows = filling.template, filling.sheet.rows
    row, number = deepcopy(original), rows.at(line, copy)
    row.set("r", str(number))
    values = dict(filling.values)
    for name in rows.lists_of(line):
        values |= filling.lists[name].member(copy)
    heights = []
    for cell in row.iterfind("c"):
        address, runs = cell.attrib["r"], [r for s in cell.iterfind("is") for r in runs_of(s)]
        where = template.where_of(address)
        cell.set("r", f"{where.column}{number}")
        if copy and address in template.growing:
            _empty(cell)
        elif (formula := cell.find("f")) is not None:
            _move(formula, FormulaSite(filling.sheet, where, line, copy), filling.references)
        elif FIELD.search(joined(runs)):
            _fill(cell, runs, values, where, filling)
            box = template.boxes.get(address) if cell.find("is") is not None else None  # a text
            heights.append(box.height_for(joined(runs)) if box else 0)
    if heights and not is_set(row, "customHeight"):
        # Its height was fitted to the fields. Unless a cell needs more lines, it is fitted anew.
        fitted = float(row.attrib.pop("ht", 0))
        if max(heights):
            row.attrib.update(ht=str(max(fitted, *heights)), customHeight="1")
    return row


def _move(formula: Element, origin: FormulaSite, references: References) -> None:
    formula.text = references.moved(formula.text or "", origin)
    for key in formula.attrib.keys() & {"ref", "r1", "r2"}:  # of an array or a data table
        formula.set(key, references.moved(formula.attrib[key], origin))


def _fill(cell: Element, runs: list[Element], values: Values, at: Where, filling: Filling) -> None:
    value = typed_value(joined(runs), values)
    if value is not None:
        _empty(cell)
        cell.set("t", "b" if isinstance(value, bool) else "n")
        SubElement(cell, "v").text = repr(int(value) if value.denominator == 1 else float(value))
        return
    filling.fill(runs, values, escaped)
    filling.cut(runs, _LONGEST_CELL, at)
    for run in runs:
        run.set("xml:space", "preserve")
    if not joined(runs):
        _empty(cell)


def _empty(cell: Element) -> None:
    cell[:] = []
    cell.attrib.pop("t", None)
