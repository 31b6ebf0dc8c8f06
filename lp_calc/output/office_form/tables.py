"""Excel's tables. Each repeats the texts of its headings and totals, and Excel compares them."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement

from lp_calc.output.office_form.cells import Filling
from lp_calc.output.office_form.fields import filled_runs
from lp_calc.output.office_form.parts import Part
from lp_calc.reading.parsing.xlsx.addresses import Address, Area
from lp_calc.reading.parsing.xlsx.markup import escaped, joined, named, unescaped

_LONGEST_NAME = 250  # characters, with room for a number


def fill_tables(part: Part, sheet: Element, filling: Filling) -> None:
    """`sheet` has its filled rows."""
    for table in part.linked("table"):
        with table.edited() as xml:
            _fill_texts(xml, sheet, filling)
            _move_table(xml, filling)


def _move_table(xml: Element, filling: Filling) -> None:
    top = filling.template.where_of(xml.attrib["ref"].partition(":")[0]).line
    first_row = filling.origin._replace(row=top + int(xml.get("headerRowCount", 1)))
    for element in named(xml, "table", "autoFilter", "sortState", "sortCondition"):
        filling.move(element, "ref")
    for formula in named(xml, "calculatedColumnFormula", "totalsRowFormula"):
        formula.text = filling.references.moved(formula.text or "", first_row)
    name = filling.sheet.tables[xml.attrib["displayName"].lower()]
    xml.attrib.update(name=name, displayName=name)


def _fill_texts(table: Element, sheet: Element, filling: Filling) -> None:
    area, rows = Area.of(table.attrib["ref"]), filling.sheet.rows
    columns = named(table, "tableColumn")
    headings = {"name": area.rows[0]} if table.get("headerRowCount") != "0" else {}
    totals = {"totalsRowLabel": area.rows[-1]} if table.get("totalsRowCount", "0") != "0" else {}
    for key, line in (headings | totals).items():
        if rows.block_of(line):
            where = filling.template.where.at(line)
            filling.log.add("error.form-table-row", where, name=table.attrib["displayName"])
            continue
        for number, column in zip(area.columns, columns, strict=True):
            if typed := filling.template.texts.get(Address(line, number)):
                [content] = filled_runs([unescaped(typed)], filling.values, filling.language)
                content = content[:_LONGEST_NAME]
                if key == "name":
                    content = _unique(content, (e.attrib[key] for e in columns if e is not column))
                column.set(key, escaped(content).replace("\n", "_x000a_"))
                _set_text(sheet, Address(rows.at(line), number), escaped(content))


def _unique(name: str, others: Iterable[str]) -> str:
    """A heading that is empty or repeated gets a number."""
    taken = {"", *(unescaped(each).lower() for each in others)}
    numbered = (f"{name}{number}" for number in range(2, len(taken) + 2))
    return next(each for each in (name, *numbered) if each.lower() not in taken)


def _set_text(sheet: Element, address: Address, content: str) -> None:
    """Even a number is text in a heading or a label."""
    [cell] = sheet.findall(f"sheetData/row/c[@r='{address}']")
    if joined(named(cell, "t")) != content:
        cell[:] = []
        cell.set("t", "inlineStr")
        SubElement(SubElement(cell, "is"), "t", {"xml:space": "preserve"}).text = content
