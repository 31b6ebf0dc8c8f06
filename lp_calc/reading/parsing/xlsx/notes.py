"""What a sheet says outside its cells: notes on cells, and text boxes."""

import re
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from lp_calc.core.notices import Where
from lp_calc.reading.parsing.rows import SheetNote, letters
from lp_calc.reading.parsing.text import visible
from lp_calc.reading.parsing.xlsx.addresses import Area
from lp_calc.reading.parsing.xlsx.markup import joined, unescaped
from lp_calc.reading.parsing.xlsx.package import Relationship


def notes_of(
    related: list[Relationship], xml: Callable[[str], Element], sheet: Where
) -> list[SheetNote]:
    def parts(kind: str) -> Iterator[Element]:
        return map(xml, dict.fromkeys(e.target for e in related if e.kind == kind and e.target))

    by_cell = {ref: text for part in parts("comments") for ref, text in _comments(part)}
    # Excel repeats each thread as a note, after a paragraph of its own for older versions.
    threads: dict[str, str] = {}
    for comment in (e for part in parts("threadedComment") for e in part.iter("threadedComment")):
        ref = comment.attrib["ref"]
        threads[ref] = f"{threads.get(ref, '')} {comment.findtext('text', '')}"
    notes = []
    for ref, text in (by_cell | threads).items():
        cell = Area.of(ref).first
        notes.append(SheetNote(_on_one_line(text), sheet.at(cell.row, cell.letters), "note"))
    notes += (box for part in parts("drawing") for box in _boxes(part, sheet))
    return [each for each in notes if each.text]


def margins_of(sheet: Element) -> str:
    """Without the codes for fonts, pages and dates."""
    texts = (each.text or "" for each in sheet.iterfind("headerFooter/*"))
    return _on_one_line(re.sub(r'&(?:"[^"]*"|K\w{6}|[0-9]+|.)', " ", " ".join(texts)))


def _comments(part: Element) -> Iterator[tuple[str, str]]:
    """Excel begins a note with its author's name."""
    authors = [each.text or "" for each in part.iter("author")]
    for comment in part.iter("comment"):
        text = unescaped(joined(list(comment.iter("t"))))
        signed = (f"{name}:" for name in authors if text.startswith(f"{name}:"))
        yield comment.attrib["ref"], text.removeprefix(next(signed, ""))


def _boxes(part: Element, sheet: Where) -> Iterator[SheetNote]:
    """Each at the cell under its upper left corner."""
    for anchor in part:
        text = " ".join(joined(list(each.iter("t"))) for each in anchor.iter("p"))
        row, column = (int(anchor.findtext(f".//from/{key}") or 0) for key in ("row", "col"))
        yield SheetNote(_on_one_line(text), sheet.at(row + 1, letters(abs(column))), "box")


def _on_one_line(text: str) -> str:
    return " ".join(visible(text).split())
