"""A file's bytes, the text in them, and the one spelling of its keywords."""

import codecs
import os
import re
from functools import lru_cache
from unicodedata import combining, normalize

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.reading.parsing import limits

_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# Soft hyphens, spaces of no width and marks of writing direction come with text that is pasted.
_INVISIBLE = re.compile("[\xad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]")


def read_source(file: str | os.PathLike[str]) -> Source:
    file = os.fspath(file)
    try:
        with open(file, "rb") as stream:
            content = stream.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(notice("error.no-file", Where(file))) from None
    except OSError as error:
        raise InputError(notice("error.unreadable", Where(file), cause=error.strerror)) from None
    if len(content) > limits.FILE_BYTES:
        raise InputError(notice("error.file-too-large", Where(file), limit=limits.FILE_BYTES))
    return Source(file, content)


def is_workbook(source: Source) -> bool:
    """By its content, whatever its name: a ZIP archive, or the container of older workbooks."""
    return source.content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def decoded(source: Source) -> str:
    """The text, with `\\n` line ends and no invisible characters."""
    try:
        text = _decode(source.content)
    except UnicodeDecodeError as error:
        line = source.content.count(b"\n", 0, error.start) + 1
        raise InputError(notice("error.not-text", Where(source.file, line))) from None
    # Old Windows editors end a file with Ctrl-Z.
    text = visible(re.sub("\r{0,2}\n|\r", "\n", text)).removesuffix("\x1a")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(notice("error.not-text", Where(source.file, line)))
    return text


def keyword(text: str) -> str:
    """Keys and keywords ignore letter case and accents, and take `-` or a space for `_`."""
    if not text.isascii():
        text = "".join(letter for letter in normalize("NFKD", text) if not combining(letter))
    return "_".join(text.lower().replace("-", " ").split())


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Titles and headings are compared by their words alone."""
    return keyword(re.sub(r"[\W_]+", " ", keyword(text)))


def visible(text: str) -> str:
    return text if text.isascii() else _INVISIBLE.sub("", text)


def _decode(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return content.decode("utf-32")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    # UTF-16 with no mark: in Latin script every other byte is zero.
    for zeros, encoding in ((content[1::2], "utf-16-le"), (content[::2], "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros):
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        # Czech in Windows-1250 is hardly ever valid UTF-8. Where most of it is, it is damaged.
        accented = re.sub("[\x00-\x7f]+", "", content.decode("utf-8", "replace"))
        if content.startswith(codecs.BOM_UTF8) or 2 * accented.count("\ufffd") < len(accented):
            raise
        return content.decode("cp1250")
