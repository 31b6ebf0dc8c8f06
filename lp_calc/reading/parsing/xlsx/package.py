"""An XLSX file as a package: parts in a ZIP archive, and the links between them."""

import io
import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import unquote
from zipfile import ZipFile

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.xlsx.markup import parse
from lp_calc.texts import msg

# What marks each kind of file that is not read. Encryption wraps an XLSX in the XLS container.
_OTHER_FORMATS = {
    "DRMEncrypted".encode("utf-16-le"): "label",
    "EncryptedPackage".encode("utf-16-le"): "password",
    b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "xls",
    b"application/vnd.oasis.opendocument.spreadsheet": "ods",
    b"xl/workbook.bin": "xlsb",
}


class Relationship(NamedTuple):
    attributes: dict[str, str]
    target: str | None  # a part's name; None where it leads out of the file, or nowhere

    @property
    def kind(self) -> str:
        return posixpath.basename(self.attributes["Type"])


class Package:
    """Its parts' names ignore letter case. The root has the empty name."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._files = {_key(name): name for name in archive.namelist()}

    def read(self, part: str) -> bytes:
        return self._archive.read(self._files[_key(part)])

    def relationships(self, part: str) -> Iterator[Relationship]:
        listed = relationships_of(part)
        for each in parse(self.read(listed)) if _key(listed) in self._files else ():
            path = posixpath.join("/", posixpath.dirname(part), each.attrib["Target"])
            target = self._files.get(_key(posixpath.normpath(path)))
            yield Relationship(
                each.attrib, None if each.get("TargetMode") == "External" else target
            )


def relationships_of(part: str) -> str:
    """The part that lists them."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


@contextmanager
def opened(source: Source) -> Iterator[Package]:
    """Whatever fails while it is read is put down to the file."""
    try:
        with ZipFile(io.BytesIO(source.content)) as archive:
            limit = limits.WORKBOOK_UNPACKED_BYTES
            if sum(part.file_size for part in archive.infolist()) > limit:
                raise InputError(notice("error.file-too-large", Where(source.file), limit=limit))
            yield Package(archive)
    except InputError:
        raise
    except Exception:  # a damaged archive can raise nearly anything
        raise _refusal(source) from None


def _refusal(source: Source) -> InputError:
    where = Where(source.file)
    for mark, name in _OTHER_FORMATS.items():
        if mark in source.content and name == "label":
            return InputError(notice("error.workbook-labelled", where))
        if mark in source.content:
            return InputError(notice("error.workbook-format", where, what=msg(f"saved-as.{name}")))
    return InputError(notice("error.bad-table", where, cause=msg("damage.workbook")))


def _key(name: str) -> str:
    return unquote(name).lstrip("/").lower()
