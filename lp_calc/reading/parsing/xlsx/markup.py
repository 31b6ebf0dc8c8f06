"""The XML of a workbook's parts."""

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

_ESCAPE = "_x([0-9A-Fa-f]{4})_"  # `_x0041_` spells an A


def parse(content: bytes) -> Element:
    """Prefixes stay as typed, since Excel refers to them by name. A sheet's own is taken off."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = _refuse_entities
    parser.Parse(content, True)
    root = builder.close()
    prefix = root.tag.rpartition(":")[0]
    if "/spreadsheetml/" in (namespace := root.get(f"xmlns:{prefix}", "")):
        root.set("xmlns", namespace)
        for element in root.iter():
            element.tag = element.tag.removeprefix(f"{prefix}:")
    return root


def local_name(element: Element) -> str:
    return element.tag.rpartition(":")[2]


def named(root: Element, *names: str) -> list[Element]:
    """The elements of these names at any depth, whatever their prefix."""
    return [each for each in root.iter() if local_name(each) in names]


def is_set(element: Element, attribute: str) -> bool:
    return element.get(attribute) in ("1", "true")


def is_unset(element: Element, attribute: str) -> bool:
    """For what holds unless it is switched off."""
    return element.get(attribute) in ("0", "false")


def link_key(element: Element) -> str:
    """The name of its attribute `r:id`, whatever the prefix."""
    return next(key for key in element.attrib if key.endswith(":id"))


def runs_of(string: Element) -> list[Element]:
    """A cell's text in one run or in several, without its phonetic guides."""
    return [*string.iterfind("t"), *string.iterfind("r/t")]


def joined(runs: list[Element]) -> str:
    return "".join(run.text or "" for run in runs)


def unescaped(stored: str) -> str:
    """The codes are UTF-16, so two may make one character. Half of one could not be printed."""
    text, codes = re.subn(_ESCAPE, lambda code: chr(int(code[1], 16)), stored)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace") if codes else text


def escaped(text: str) -> str:
    return re.sub(f"(?={_ESCAPE})_", "_x005F_", text)


def _refuse_entities(*_: object) -> None:
    raise ValueError("a workbook declares no entities")
