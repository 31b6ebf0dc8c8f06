"""An XLSX file as a tree of parts. A part that nobody changes keeps its bytes."""

import io
import posixpath
from collections.abc import Container, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring
from zipfile import ZIP_DEFLATED, ZipFile

from lp_calc.reading.parsing.xlsx.markup import local_name, parse
from lp_calc.reading.parsing.xlsx.package import Package, relationships_of

_TYPES = "[Content_Types].xml"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONSHIPS = "application/vnd.openxmlformats-package.relationships+xml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


class PartLink(NamedTuple):
    attributes: dict[str, str]
    part: "Part | None"  # None where it leads out of the file

    @property
    def id(self) -> str:
        return self.attributes["Id"]

    @property
    def kind(self) -> str:
        return posixpath.basename(self.attributes["Type"])


@dataclass(eq=False)
class Part:
    name: str
    content_type: str = ""
    content: bytes = b""
    links: list[PartLink] = field(default_factory=list)

    def linked(self, kind: str) -> list["Part"]:
        return [link.part for link in self.links if link.kind == kind and link.part]

    def copy(self) -> "Part":
        """With copies of all that hangs on it. Pictures are shared."""
        links = [
            link._replace(part=link.part.copy()) if link.part and link.kind != "image" else link
            for link in self.links
        ]
        return replace(self, links=links)

    @property
    def copied_bytes(self) -> int:
        below = (link.part for link in self.links if link.part and link.kind != "image")
        return len(self.content) + sum(each.copied_bytes for each in below)

    @contextmanager
    def edited(self) -> Iterator[Element]:
        root = parse(self.content)
        yield root
        self.content = serialised(root)


def read_parts(package: Package) -> Part:
    """The root, which is no file itself but links to the workbook and its properties."""
    types = {
        (each.get("PartName") or each.attrib["Extension"]).lower(): each.attrib["ContentType"]
        for each in parse(package.read(_TYPES))
    }
    parts: dict[str, Part] = {}

    def with_links(part: Part) -> Part:
        for attributes, target in package.relationships(part.name):
            part.links.append(PartLink(attributes, part_named(target) if target else None))
        return part

    def part_named(name: str) -> Part:
        if name not in parts:
            known = types.get(f"/{name.lower()}") or types[name.lower().rpartition(".")[2]]
            parts[name] = Part(name, known, package.read(name))
            with_links(parts[name])
        return parts[name]

    return with_links(Part(""))


def write_parts(root: Part) -> bytes:
    """Only what is linked is written."""
    names = _names(root)
    types = Element("Types", xmlns=f"{_PACKAGE}/content-types")
    SubElement(types, "Default", Extension="rels", ContentType=_RELATIONSHIPS)
    SubElement(types, "Default", Extension="xml", ContentType="application/xml")
    files = {}
    for part, name in names.items():
        if part is not root:
            SubElement(types, "Override", PartName=f"/{name}", ContentType=part.content_type)
            files[name] = part.content
        if part.links:
            listed = Element("Relationships", xmlns=f"{_PACKAGE}/relationships")
            for link in part.links:
                element = SubElement(listed, "Relationship", link.attributes)
                if link.part:
                    folder = posixpath.dirname(f"/{name}")
                    element.set("Target", posixpath.relpath(f"/{names[link.part]}", folder))
            files[relationships_of(name)] = serialised(listed)
    stream = io.BytesIO()
    with ZipFile(stream, "w", ZIP_DEFLATED) as archive:
        for name, content in {_TYPES: serialised(types), **files}.items():
            archive.writestr(name, content)
    return stream.getvalue()


def serialised(root: Element) -> bytes:
    return (_DECLARATION + tostring(root, "unicode")).encode()


def remove(root: Element, *names: str) -> None:
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if local_name(child) not in names]


def unlink(part: Part, xml: Element, kinds: Container[str]) -> None:
    """Drops the part's links of these kinds, and whatever in its XML refers to them."""
    dropped = {link.id for link in part.links if link.kind in kinds}
    part.links = [link for link in part.links if link.id not in dropped]

    def is_kept(element: Element) -> bool:
        ids = (v for each in element.iter() for key, v in each.items() if key.endswith(":id"))
        return dropped.isdisjoint(ids)

    for extensions in xml.iterfind("extLst"):
        extensions[:] = list(filter(is_kept, extensions))
    xml[:] = [each for each in xml if is_kept(each) and (each.tag != "extLst" or len(each))]


def _names(root: Part) -> dict[Part, str]:
    """A copy gets its original's name with a number."""
    names, taken, pending = {root: ""}, set(), [root]
    for part in pending:
        for each in (link.part for link in part.links if link.part and link.part not in names):
            name, (stem, ending), number = each.name, posixpath.splitext(each.name), len(names)
            while name in taken:
                name, number = f"{stem}_{number}{ending}", number + 1
            names[each] = name
            taken.add(name)
            pending.append(each)
    return names
