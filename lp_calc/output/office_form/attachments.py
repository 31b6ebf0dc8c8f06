"""What hangs on a sheet and moves with its rows: pictures, text boxes, charts and notes."""

import re
from xml.etree.ElementTree import Element

from lp_calc.output.office_form.cells import Filling
from lp_calc.output.office_form.fields import FIELD
from lp_calc.output.office_form.parts import Part, remove
from lp_calc.output.office_form.rows import RowMap
from lp_calc.reading.parsing.xlsx.markup import (
    joined,
    named,
)

# A note's box is not always well-formed XML. Its rows, like a drawing's, are counted from 0.
_NOTE_ROW = re.compile(rb"(?<=:Row>)\s*[0-9]+(?=\s*</)")
_NOTE_BOX = re.compile(rb"(?<=:Anchor>)[\s0-9]+(?:,[\s0-9]+){7}(?=</)")


def move_attachments(sheet: Part, filling: Filling) -> None:
    for drawing in sheet.linked("drawing"):
        with drawing.edited() as xml:
            _move_drawing(xml, filling)
        for chart in drawing.linked("chart"):
            with chart.edited() as xml:
                _move_chart(xml, filling)
    for comments in sheet.linked("comments"):
        with comments.edited() as xml:
            for comment in named(xml, "comment"):
                comment.set("ref", filling.first_cell(comment.attrib["ref"]))
    for boxes in sheet.linked("vmlDrawing"):
        boxes.content = _moved_notes(boxes.content, filling.sheet.rows)


def _move_drawing(xml: Element, filling: Filling) -> None:
    rows = filling.sheet.rows
    for anchor in named(xml, "twoCellAnchor", "oneCellAnchor"):
        corners = named(anchor, "row")
        shifts = [_shift(int(each.text or 0), rows) for each in corners]
        keeps_size = anchor.get("editAs", "twoCell") != "twoCell"
        for corner, shift in zip(corners, shifts, strict=True):
            corner.text = str(int(corner.text or 0) + (shifts[0] if keeps_size else shift))
    if rows.blocks and named(xml, "absoluteAnchor"):
        filling.log.add("warning.form-fixed-drawing", filling.template.where)
    for shape in named(xml, "sp"):
        if shape.get("textlink"):  # a text box that shows a cell
            origin = filling.origin._replace(row=1)
            shape.set("textlink", filling.references.moved(shape.attrib["textlink"], origin))
    _fill_paragraphs(xml, filling)


def _move_chart(xml: Element, filling: Filling) -> None:
    for formula in named(xml, "f"):
        formula.text = filling.references.moved(formula.text or "", filling.origin)
    remove(xml, "numCache", "strCache")
    _fill_paragraphs(xml, filling)


def _fill_paragraphs(xml: Element, filling: Filling) -> None:
    for runs in (named(paragraph, "t") for paragraph in named(xml, "p")):
        if FIELD.search(joined(runs)):
            filling.fill(runs, filling.values)


def _moved_notes(content: bytes, rows: RowMap) -> bytes:
    def row(found: re.Match[bytes]) -> bytes:
        return b"%d" % (int(found[0]) + _shift(int(found[0]), rows))

    def box(found: re.Match[bytes]) -> bytes:
        numbers = [int(each) for each in found[0].split(b",")]
        shift = _shift(numbers[2], rows)
        numbers[2] += shift
        numbers[6] += shift
        return b", ".join(b"%d" % each for each in numbers)

    return _NOTE_BOX.sub(box, _NOTE_ROW.sub(row, content))


def _shift(row_from_0: int, rows: RowMap) -> int:
    return rows.at(row_from_0 + 1) - row_from_0 - 1
