"""A filled sheet, with all that refers to its rows: merged cells, rules, links and the page."""

import re
from collections.abc import Callable
from copy import deepcopy
from xml.etree.ElementTree import Element

from lp_calc.output.office_form.attachments import move_attachments
from lp_calc.output.office_form.cells import Filling, filled_rows
from lp_calc.output.office_form.fields import FIELD
from lp_calc.output.office_form.parts import Part, remove, serialised
from lp_calc.output.office_form.printing import allow_pages
from lp_calc.output.office_form.references import FormulaSite
from lp_calc.output.office_form.tables import fill_tables
from lp_calc.output.office_form.template import page_texts
from lp_calc.reading.parsing.xlsx.markup import (
    local_name,
    named,
)

_AREA = re.compile(r"([A-Z]*)([0-9]+)(?::([A-Z]*)([0-9]+))?")
_RULES = ("conditionalFormatting", "dataValidation", "ignoredError", "protectedRange")
_LONGEST_HEADER = 255  # characters

Spans = Callable[[int, int], list[tuple[int, int]]]


def filled_sheet(filling: Filling) -> Part:
    template = filling.template
    part = template.part.copy() if template.is_repeated else template.part
    xml = deepcopy(template.xml)
    _move_merged_cells(xml, filling)
    for rule in named(xml, *_RULES):
        _move_rule(rule, filling)
    _move_the_rest(xml, filling)
    _fill_page_texts(xml, filling)
    if filling.sheet.crossing:
        # Two selected tabs would be edited together, and two equal names for macros are damage.
        for element in (xml, *named(xml, "sheetView", "sheetPr")):
            for key in ("tabSelected", "codeName", "xr:uid"):
                element.attrib.pop(key, None)
    for data in xml.iterfind("sheetData"):
        data.extend(filled_rows(filling))
    allow_pages(xml, template.rows, template.default_points)
    fill_tables(part, xml, filling)
    part.content = serialised(xml)
    move_attachments(part, filling)
    return part


def _areas(area: str, spans: Spans) -> list[str]:
    if not (corners := _AREA.fullmatch(area)):
        return [area]  # whole columns
    left, top, right, bottom = corners.groups()
    return [
        f"{left}{a}" if a == b and not bottom else f"{left}{a}:{right or left}{b}"
        for a, b in spans(int(top), int(bottom or top))
    ]


def _move_merged_cells(xml: Element, filling: Filling) -> None:
    for merged in xml.iterfind("mergeCells"):
        areas = (
            a for each in merged for a in _areas(each.attrib["ref"], filling.sheet.rows.merged)
        )
        merged[:] = [Element("mergeCell", ref=area) for area in areas]
        merged.set("count", str(len(merged)))


def _move_rule(rule: Element, filling: Filling) -> None:
    """Its formulas are written for its first cell. Newer rules keep their range in a child."""
    rows, child = filling.sheet.rows, next(iter(named(rule, "sqref")), None)
    areas = (rule.attrib["sqref"] if child is None else child.text or "").split()
    moved = " ".join(each for area in areas for each in _areas(area, rows.spans))
    if child is None:
        rule.set("sqref", moved)
    else:
        child.text = moved
    numbers = [int(each) for each in re.findall("[0-9]+", " ".join(areas))] or [1]
    block = rows.block_of(min(numbers))
    where = filling.template.where.at(min(numbers))
    origin = FormulaSite(filling.sheet, where, min(numbers), spreads=max(numbers) in (block or ()))
    for formula in named(rule, "formula", "formula1", "formula2", "f"):
        formula.text = formula.text and filling.references.moved(formula.text, origin)
    for bound in (each for each in named(rule, "cfvo") if "val" in each.attrib):
        bound.set("val", filling.references.moved(bound.attrib["val"], origin))


def _move_the_rest(xml: Element, filling: Filling) -> None:
    rows = filling.sheet.rows
    remove(xml, "dimension")  # only a hint
    for element in xml.iter():
        match local_name(element):
            case "autoFilter" | "sortState" | "sortCondition" | "hyperlink":
                filling.move(element, "ref", "location")
            case "pane" if element.get("state", "split") != "split" and "ySplit" in element.attrib:
                element.set("ySplit", str(rows.last(int(float(element.attrib["ySplit"])))))
                element.set("topLeftCell", filling.first_cell(element.get("topLeftCell", "A1")))
            case "rowBreaks":
                for each in element:
                    each.set("id", str(rows.last(int(each.get("id", 0)))))
            case "sparkline":
                data, cell = element
                data.text = filling.references.moved(data.text or "", filling.origin)
                cell.text = filling.first_cell(cell.text or "")


def _fill_page_texts(xml: Element, filling: Filling) -> None:
    """In a header `&` begins a code, and a digit after a font's size would lengthen that."""
    for each in page_texts(xml):
        if FIELD.search(each.text or ""):
            each.text = re.sub(r"(&[0-9]+)(?=\{\{)", r"\1 ", each.text or "")
            filling.fill([each], filling.values, lambda value: value.replace("&", "&&"))
            filling.cut([each], _LONGEST_HEADER, filling.template.where)
