"""One sheet of a form as it was read: its cells, its fields, and the rows to repeat."""

import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lp_calc.core.notices import Log, Where, suggestion
from lp_calc.output.office_form.field_names import OWN
from lp_calc.output.office_form.fields import FIELD, field_name
from lp_calc.output.office_form.formulas import shifted
from lp_calc.output.office_form.heights import Box, Font, boxes_of
from lp_calc.output.office_form.parts import Part, serialised, unlink
from lp_calc.output.office_form.rows import Blocks, Merged, RowMap, blocks_of
from lp_calc.output.office_form.values import FormValues
from lp_calc.reading.parsing.xlsx.addresses import Address, Area, numbered
from lp_calc.reading.parsing.xlsx.markup import (
    joined,
    named,
    parse,
    runs_of,
)
from lp_calc.texts import msg

_BROKEN_FIELD = re.compile(r"\{\{\S*|\S*\}\}")
# What may hang on a sheet that is copied. The rest is tied to the workbook in ways of its own.
_COPIABLE = ("drawing", "vmlDrawing", "comments", "table", "printerSettings", "hyperlink", "image")
# A slicer is tied to the numbers of tables and sheets, which change, so no sheet keeps one.
_SLICERS = {"slicer", "timeline"}
_OBJECTS = {
    "pivotTable": "pivot-table",
    "threadedComment": "threaded-comments",
    "ctrlProp": "controls",
    "control": "controls",
    "slicer": "slicer",
    "timeline": "slicer",
}


class Shared(NamedTuple):
    """What the workbook holds for all its sheets."""

    strings: list[Element]
    fonts: dict[str, Font]
    default_points: float


@dataclass
class Template:
    where: Where
    part: Part
    xml: Element  # without its rows
    rows: list[Element]
    names: set[str]  # of its fields
    texts: dict[Address, str]  # of the cells that have fields
    blocks: Blocks
    growing: set[str]  # merged cells that begin in a block, and grow beside its copies
    boxes: dict[str, Box]
    is_repeated: bool
    default_points: float

    @property
    def title(self) -> str:
        return self.where.sheet

    def where_of(self, address: str) -> Where:
        cell = Address.of(address)
        return self.where.at(cell.row, cell.letters)

    def repeated_bytes(self, rows: RowMap) -> int:
        return sum(size * len(rows.copies(line)) for line, size in self._bytes_by_row.items())

    @cached_property
    def _bytes_by_row(self) -> dict[int, int]:
        rows = {int(row.attrib["r"]): row for row in self.rows}
        return {n: len(serialised(rows[n])) for block in self.blocks for n in block if n in rows}


def read_template(
    part: Part, where: Where, shared: Shared, fields: FormValues, log: Log
) -> Template:
    xml = parse(part.content)
    _number(xml)
    rows = xml.findall("sheetData/row")
    for data in xml.iterfind("sheetData"):
        data.clear()
    template = Template(
        where, part, xml, rows, set(), {}, {}, set(), {}, False, shared.default_points
    )
    cells = [cell for row in rows for cell in row.iterfind("c")]
    _unshare_formulas(cells)
    repeated: dict[Where, set[str]] = {}
    for cell in cells:
        at = template.where_of(cell.attrib["r"])
        if FIELD.search(cell.findtext("f", "")):
            log.add("warning.form-field-in-formula", at)
        content = _own_text(cell, shared.strings)
        if names := _checked(content, at, fields, log):
            template.names |= names
            template.texts[Address.of(cell.attrib["r"])] = content
        if lists := {fields.lists[name] for name in names & fields.lists.keys()}:
            repeated[at] = lists
    for content in _other_texts(template):
        names = _checked(content, where, fields, log)
        template.names |= names
        for name in sorted(names.intersection(fields.lists)):
            log.add("error.form-field-outside-cells", where, name=name)
    _find_blocks(template, repeated)
    template.boxes = boxes_of(xml, cells, shared.fonts)
    template.is_repeated = not template.names.issubset(fields.same_for_all)
    _check_arrays(template, cells, log)
    _drop_what_cannot_be_kept(template, log)
    return template


def page_texts(sheet: Element) -> list[Element]:
    return sheet.findall("headerFooter/*")


def _checked(content: str, where: Where, fields: FormValues, log: Log) -> set[str]:
    names = set(FIELD.findall(content))
    for typed in [*sorted(names), *_BROKEN_FIELD.findall(FIELD.sub(" ", content))]:
        if field_name(typed) in fields.names:
            continue
        if not (typed in names and typed.startswith(OWN)):
            hint = suggestion(typed.strip("{}"), fields.names)
            log.add("error.form-unknown-field", where, name=typed, hint=hint)
        elif not typed.endswith("?"):  # the form says that a design may lack it
            hint = suggestion(field_name(typed), (n for n in fields.names if n.startswith(OWN)))
            own = typed.removeprefix(OWN)
            log.add("warning.form-no-own-value", where, name=typed, heading=own, hint=hint)
    return set(map(field_name, names))


def _number(sheet: Element) -> None:
    for line, row, cells in numbered(sheet):
        row.set("r", str(line))
        for address, cell in cells:
            cell.set("r", str(address))


def _unshare_formulas(cells: list[Element]) -> None:
    """Excel stores a formula that was filled down only once. Its stored value is of no use."""
    shared: dict[str, tuple[str, Address]] = {}
    for cell in cells:
        if (formula := cell.find("f")) is None:
            continue
        cell[:] = [formula]
        cell.attrib.pop("t", None)
        cell.attrib.pop("vm", None)
        if formula.get("t") == "shared":
            here = Address.of(cell.attrib["r"])
            if formula.text:
                shared[formula.attrib["si"]] = formula.text, here
            else:
                formula.text = shifted(*shared[formula.attrib["si"]], here)
            formula.attrib.clear()


def _own_text(cell: Element, strings: list[Element]) -> str:
    """A cell that names a field takes its text out of the workbook's shared strings."""
    if cell.get("t") == "s" and (index := cell.findtext("v")):
        string = strings[int(index)]
        if not _BROKEN_FIELD.search(joined(runs_of(string))):
            return ""
        cell[:] = [Element("is")]
        cell[0].extend(deepcopy(each) for each in string if each.tag in ("t", "r"))
        cell.set("t", "inlineStr")
    return "".join(joined(runs_of(each)) for each in cell.iterfind("is"))


def _other_texts(template: Template) -> Iterator[str]:
    """The tab, the page's header and footer, text boxes, and the titles of charts."""
    yield template.title
    yield from (each.text or "" for each in page_texts(template.xml))
    for drawing in template.part.linked("drawing"):
        for part in (drawing, *drawing.linked("chart")):
            yield from (joined(named(each, "t")) for each in named(parse(part.content), "p"))


def _find_blocks(template: Template, repeated: dict[Where, set[str]]) -> None:
    merges = {}
    for each in template.xml.iterfind("mergeCells/mergeCell"):
        corners = [template.where_of(corner) for corner in each.attrib["ref"].split(":")]
        first, last = corners[0], corners[-1]
        merges[f"{first.cell}"] = Merged(first.line, last.line, first in repeated)
    rows: dict[int, set[str]] = {}
    for at, lists in repeated.items():
        rows.setdefault(at.line, set()).update(lists)
    template.blocks = blocks_of(rows, merges.values())
    template.growing = {
        cell
        for cell, merge in merges.items()
        if any(merge.top in block and merge.bottom not in block for block in template.blocks)
    }


def _check_arrays(template: Template, cells: list[Element], log: Log) -> None:
    """An array formula's copies must not overlap each other, or the cells beside their own."""
    for area in (f.attrib["ref"] for cell in cells for f in cell.iterfind("f[@ref]")):
        rows = Area.of(area).rows
        for block in template.blocks:
            leaves = rows[0] in block and rows[-1] not in block
            if leaves or (rows[0] < block[0] and rows[-1] in block[:-1]):
                log.add("error.form-array", template.where_of(area.partition(":")[0]), area=area)


def _drop_what_cannot_be_kept(template: Template, log: Log) -> None:
    part = template.part
    kinds = {link.kind for link in part.links}
    dropped = kinds.difference(_COPIABLE) if template.is_repeated else kinds & _SLICERS
    for kind in sorted(dropped):
        what = msg(f"form-object.{_OBJECTS.get(kind, 'embedded')}")
        log.add("warning.form-not-kept", template.where, what=what)
    unlink(part, template.xml, dropped)
    for drawing in part.linked("drawing") if dropped & _SLICERS else ():
        with drawing.edited() as xml:
            xml[:] = [each for each in xml if not named(each, "slicer", "timeslicer")]
