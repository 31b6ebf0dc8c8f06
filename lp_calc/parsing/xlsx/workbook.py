"""An XLSX file, transitional or strict, as sheets of text.

The XML is read directly. openpyxl cannot tell a formula with no stored value from one whose value
is empty text, and calamine reads `#REF!` as a blank: either would let a speed vanish.
"""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from lp_calc.core.notices import InputError, InSheet, Where, notice
from lp_calc.core.source import Source
from lp_calc.messages import msg
from lp_calc.parsing import limits
from lp_calc.parsing.rows import Sheet
from lp_calc.parsing.xlsx.worksheet import Book, is_set, read_sheet, string_of

# What marks each kind of file that is not read. A password wraps an XLSX in the XLS container.
_OTHER_FORMATS = {
    "EncryptedPackage".encode("utf-16-le"): "password",
    b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "xls",
    b"application/vnd.oasis.opendocument.spreadsheet": "ods",
    b"xl/workbook.bin": "xlsb",
}


def read_sheets(source: Source) -> list[Sheet]:
    """The sheets that hold anything, in the order of their tabs."""
    with opened(source) as archive:
        return [sheet for sheet in _sheets(archive, source.file) if sheet.rows or sheet.cut]


@contextmanager
def opened(source: Source) -> Iterator[zipfile.ZipFile]:
    """A workbook's archive. Whatever fails while it is read is put down to the file."""
    try:
        with zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            limit = limits.WORKBOOK_UNPACKED_BYTES
            if sum(part.file_size for part in archive.infolist()) > limit:
                raise InputError(notice("error.file-too-large", Where(source.file), limit=limit))
            yield archive
    except InputError:
        raise
    except Exception:  # a damaged archive can raise nearly anything
        raise _refusal(source) from None


def _refusal(source: Source) -> InputError:
    where = Where(source.file)
    for mark, name in _OTHER_FORMATS.items():
        if mark in source.content:
            return InputError(notice("error.workbook-format", where, what=msg(f"saved-as.{name}")))
    return InputError(notice("error.bad-table", where, cause=msg("damage.workbook")))


def _sheets(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    main = dict(_related(archive, "").values())["officeDocument"]
    workbook, related = _xml(archive, main), _related(archive, main)
    parts = dict(related.values())
    strings, styles = (
        _xml(archive, parts[name]) if name in parts else Element(name)
        for name in ("sharedStrings", "styles")
    )
    from_1904 = any(is_set(each, "date1904") for each in workbook.iter("workbookPr"))
    book = Book(
        strings=[string_of(each) for each in strings.iter("si")],
        formats=_number_formats(styles),
        struck_out=_struck_out(styles),
        epoch=MAC_EPOCH if from_1904 else WINDOWS_EPOCH,
        is_stale=any(is_set(each, "fullCalcOnLoad") for each in workbook.iter("calcPr")),
    )
    sheets = []
    for tab in workbook.iterfind("sheets/sheet"):
        # Taken out, so that tabs which share a part cannot multiply the unpacked size.
        _, part = related.pop(tab.attrib["id"])
        sheet = read_sheet(_xml(archive, part), InSheet(file, sheet=tab.attrib["name"]), book)
        sheet.hidden = tab.get("state", "visible") != "visible"
        sheets.append(sheet)
    return sheets


def _related(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The type and the path of each part that `part` refers to, by the reference's id."""
    folder, name = posixpath.split(part)
    by_path = {
        posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"): each
        for each in _xml(archive, posixpath.join(folder, "_rels", f"{name}.rels"))
    }
    return {
        each.attrib["Id"]: (posixpath.basename(each.attrib["Type"]), path)
        for path, each in by_path.items()
    }


def _number_formats(styles: Element) -> list[str]:
    own = {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"]
        for each in styles.iterfind("numFmts/numFmt")
    }
    codes = {**BUILTIN_FORMATS, **own}
    return [codes.get(int(each.get("numFmtId", 0)), "") for each in styles.iterfind("cellXfs/xf")]


def _struck_out(styles: Element) -> set[int]:
    fonts = {
        index
        for index, font in enumerate(styles.iterfind("fonts/font"))
        if any(each.get("val") not in ("0", "false") for each in font.iterfind("strike"))
    }
    styled = enumerate(styles.iterfind("cellXfs/xf"))
    return {index for index, style in styled if int(style.get("fontId", 0)) in fonts}


class _Builder(TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ValueError("a workbook declares no entities")


def _xml(archive: zipfile.ZipFile, part: str) -> Element:
    """A part, without the namespaces, in which alone a strict workbook differs."""
    parser = XMLParser(target=_Builder())
    parser.feed(archive.read(part))
    root: Element = parser.close()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        if element.tag == "sheet":
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root
