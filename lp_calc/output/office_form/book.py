"""The workbook around the sheets: their tabs, the defined names, and the shared strings."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from xml.etree.ElementTree import Element

from lp_calc.core.notices import Log, Where
from lp_calc.output.office_form.fields import FIELD
from lp_calc.output.office_form.heights import default_points, wrapping_fonts
from lp_calc.output.office_form.parts import Part, PartLink, remove, serialised, unlink
from lp_calc.output.office_form.references import Copy, FormulaSite, References
from lp_calc.output.office_form.template import Shared
from lp_calc.reading.parsing.xlsx.markup import (
    is_set,
    joined,
    link_key,
    parse,
    runs_of,
)
from lp_calc.reading.parsing.xlsx.workbook import is_macro_module
from lp_calc.texts import msg

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACRO_SHEETS = ("xlMacrosheet", "xlIntlMacrosheet", "dialogsheet")
_OF_MACROS = ("function", "vbProcedure", "xlm")  # what marks a defined name as a macro's
_SLICER_CACHES = ("slicerCache", "timelineCache")
_BEFORE_CALCULATION = ("sheets", "functionGroups", "externalReferences", "definedNames")


class WorkbookPart:
    def __init__(self, root: Part, where: Where, log: Log) -> None:
        self._root, self._where, self._log = root, where, log
        [self._part] = root.linked("officeDocument")
        self._xml = parse(self._part.content)
        self._tabs = {tab.attrib["name"]: tab for tab in self._xml.iterfind("sheets/sheet")}
        links = {link.id: link for link in self._part.links}
        # Taken out, so that tabs which share a part cannot multiply the unpacked size.
        self._links = {
            name: links.pop(tab.attrib[link_key(tab)])
            for name, tab in self._tabs.items()
            if not is_macro_module(tab)
        }
        self._other_links = list(links.values())
        caches = (part for kind in _SLICER_CACHES for part in self._part.linked(kind))
        of_slicers = {parse(each.content).get("name") for each in caches}
        self._defined = [
            name
            for name in self._xml.iterfind("definedNames/definedName")
            if name.get("name") not in of_slicers and not any(is_set(name, k) for k in _OF_MACROS)
        ]
        self.sheets = [
            (title, link.part)
            for title, link in self._links.items()
            if link.part and link.kind not in _MACRO_SHEETS
        ]
        strings, styles = (
            next((parse(each.content) for each in self._part.linked(kind)), Element(kind))
            for kind in ("sharedStrings", "styles")
        )
        self.shared = Shared(strings.findall("si"), wrapping_fonts(styles), default_points(styles))
        self.names = {
            each.attrib["name"]: each.text or ""
            for each in self._defined
            if "localSheetId" not in each.attrib
        }

    def replace_sheets(self, sheets: Mapping[Copy, Part], references: References) -> None:
        copies = list(sheets)
        self._drop_stale_parts()
        self._set_tabs(sheets)
        for listed in self._xml.iterfind("definedNames"):
            listed[:] = self._moved_names(copies, references)
        self._xml[:] = [each for each in self._xml if each.tag != "definedNames" or len(each)]
        originals = [copy.original for copy in copies]
        for view in self._xml.iterfind("bookViews/workbookView"):
            view.attrib.pop("firstSheet", None)
            active = list(self._tabs)[min(int(view.get("activeTab", 0)), len(self._tabs) - 1)]
            view.set("activeTab", str(originals.index(active) if active in originals else 0))
        tables = (table for part in sheets.values() for table in part.linked("table"))
        for number, table in enumerate(tables, start=1):
            with table.edited() as xml:
                xml.set("id", str(number))
        self._calculate_on_opening()
        self._part.content, self._part.content_type = serialised(self._xml), _XLSX

    def _drop_stale_parts(self) -> None:
        """What lists the form's own cells, sheets or fields, and what an XLSX file cannot hold."""
        if self._part.linked("vbaProject") or len(self.sheets) < len(self._tabs):
            self._log.add("warning.form-not-kept", self._where, what=msg("form-object.macros"))
        if self._part.linked("pivotCacheDefinition"):
            self._log.add("warning.form-pivot-table", self._where)
        self._part.links = self._other_links
        unlink(self._part, self._xml, {"calcChain", "vbaProject", *_SLICER_CACHES})
        for properties in self._root.linked("extended-properties"):
            with properties.edited() as xml:
                remove(xml, "HeadingPairs", "TitlesOfParts")
        for strings in self._part.linked("sharedStrings"):
            with strings.edited() as xml:
                xml.attrib.pop("count", None)
                for string in (each for each in xml if FIELD.search(joined(runs_of(each)))):
                    string[:] = [Element("t")]

    def _set_tabs(self, sheets: Mapping[Copy, Part]) -> None:
        tabs, highest = [], max(int(tab.attrib["sheetId"]) for tab in self._tabs.values())
        for number, (copy, part) in enumerate(sheets.items(), start=highest + 1):
            tab, link = deepcopy(self._tabs[copy.original]), self._links[copy.original]
            tab.set("name", copy.title)
            if copy.crossing:
                tab.attrib.update({"sheetId": str(number), link_key(tab): f"{link.id}_{number}"})
            self._part.links.append(
                PartLink({**link.attributes, "Id": tab.attrib[link_key(tab)]}, part)
            )
            tabs.append(tab)
        self._xml.findall("sheets")[0][:] = tabs

    def _moved_names(self, copies: list[Copy], references: References) -> list[Element]:
        """A sheet's own name hides the workbook's, so each crossing's sheet can have its own."""
        moved: dict[tuple[str, int | None], Element] = {}
        for original in sorted(self._defined, key=lambda each: "localSheetId" in each.attrib):
            for index, sheet in self._scopes(original, copies, references):
                name = moved[original.attrib["name"].lower(), index] = deepcopy(original)
                name.text = references.moved(original.text or "", FormulaSite(sheet, self._where))
                if index is not None:
                    name.set("localSheetId", str(index))
        return list(moved.values())

    def _scopes(
        self, name: Element, copies: list[Copy], references: References
    ) -> Iterator[tuple[int | None, Copy | None]]:
        """Each sheet that gets the name, by its index, with the one from which the name looks."""
        if "localSheetId" in name.attrib:
            title = list(self._tabs)[int(name.attrib["localSheetId"])]
            yield from (each for each in enumerate(copies) if each[1].original == title)
            return
        yield None, next((copy for copy in copies if copy.crossing == 0), None)
        if references.depends_on_crossing(name.text or ""):
            yield from (each for each in enumerate(copies) if each[1].crossing is not None)

    def _calculate_on_opening(self) -> None:
        """The formulas have lost their stored values, and must follow any later change."""
        if self._xml.find("calcPr") is None:
            last = max(i for i, each in enumerate(self._xml) if each.tag in _BEFORE_CALCULATION)
            self._xml.insert(last + 1, Element("calcPr"))
        [calculation] = self._xml.findall("calcPr")
        for key in ("calcMode", "calcOnSave", "calcCompleted"):
            calculation.attrib.pop(key, None)
        calculation.set("fullCalcOnLoad", "1")
