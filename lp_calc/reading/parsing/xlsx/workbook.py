"""An XLSX file, transitional or strict, as sheets of text.

The XML is read directly. openpyxl cannot tell a formula with no stored value from one whose value
is empty text, and calamine reads `#REF!` as a blank: either would let a speed vanish.
"""

from datetime import datetime
from xml.etree.ElementTree import Element

from lp_calc.core.notices import InSheet
from lp_calc.core.source import Source
from lp_calc.reading.parsing.rows import Sheet
from lp_calc.reading.parsing.text import visible
from lp_calc.reading.parsing.xlsx.markup import is_set, is_unset, link_key, local_name, parse
from lp_calc.reading.parsing.xlsx.notes import margins_of, notes_of
from lp_calc.reading.parsing.xlsx.number_formats import number_formats
from lp_calc.reading.parsing.xlsx.package import Package, opened
from lp_calc.reading.parsing.xlsx.worksheet import SharedParts, Stored, read_sheet, string_of

_DAY_0 = {False: datetime(1899, 12, 30), True: datetime(1904, 1, 1)}  # by `date1904`


def read_sheets(source: Source) -> list[Sheet]:
    """The sheets that hold anything, in the order of their tabs."""
    with opened(source) as package:
        sheets = _sheets(package, source.file)
    return [sheet for sheet in sheets if sheet.rows or sheet.cut or sheet.notes]


def is_macro_module(tab: Element) -> bool:
    """Excel keeps a hidden tab with no part for each module of a workbook that was once an XLS."""
    return tab.get("state", "visible") != "visible" and not tab.attrib[link_key(tab)]


def _sheets(package: Package, file: str) -> list[Sheet]:
    [main] = (e.target or "" for e in package.relationships("") if e.kind == "officeDocument")
    workbook, related = _xml(package, main), list(package.relationships(main))
    by_kind = {each.kind: each.target for each in related}
    strings, styles = (
        _xml(package, part) if (part := by_kind.get(kind)) else Element(kind)
        for kind in ("sharedStrings", "styles")
    )
    book = SharedParts(
        strings=[string_of(each) for each in strings.iter("si")],
        formats=number_formats(styles),
        struck_out=_struck_out(styles),
        epoch=_DAY_0[any(is_set(each, "date1904") for each in workbook.iter("workbookPr"))],
        stored=_stored(next(workbook.iter("calcPr"), Element("calcPr"))),
    )
    by_id = {each.attributes["Id"]: each.target or "" for each in related}
    tabs = [tab for tab in workbook.iterfind("sheets/sheet") if not is_macro_module(tab)]
    parts = [by_id[tab.attrib[link_key(tab)]] for tab in tabs]
    if len(set(parts)) < len(parts):
        raise ValueError("tabs that share a part could multiply the unpacked size")
    sheets, taken = [], set(parts)

    def once(part: str) -> Element:
        is_new = part not in taken
        taken.add(part)
        return _xml(package, part) if is_new else Element(part)

    for tab, part in zip(tabs, parts, strict=True):
        where = InSheet(file, sheet=visible(tab.attrib["name"]))
        sheet = read_sheet(xml := _xml(package, part), where, book)
        sheet.margins = margins_of(xml)
        sheet.notes += notes_of(list(package.relationships(part)), once, where)
        sheet.hidden = tab.get("state", "visible") != "visible"
        sheets.append(sheet)
    return sheets


def _stored(calculation: Element) -> Stored:
    is_manual = calculation.get("calcMode") == "manual"
    return Stored(
        by_no_spreadsheet=is_set(calculation, "fullCalcOnLoad"),
        is_manual=is_manual,
        is_stale=is_unset(calculation, "calcCompleted")
        or (is_manual and is_unset(calculation, "calcOnSave")),
    )


def _struck_out(styles: Element) -> set[int]:
    fonts = {
        index
        for index, font in enumerate(styles.iterfind("fonts/font"))
        if any(not is_unset(each, "val") for each in font.iterfind("strike"))
    }
    styled = enumerate(styles.iterfind("cellXfs/xf"))
    return {index for index, style in styled if int(style.get("fontId", 0)) in fonts}


def _xml(package: Package, part: str) -> Element:
    """A part, without the namespaces, in which alone a strict workbook differs."""
    root = parse(package.read(part))
    for element in root.iter():
        element.tag = local_name(element)
    return root
