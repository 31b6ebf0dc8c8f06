"""The texts with which a starter explains itself, which are set aside wherever they still stand.

released_guides.txt has a checksum of each such text of the earlier releases. Add those of a
release to it before its wording changes.
"""

import os
import re
from functools import cache
from zlib import crc32

from lp_calc.texts import LANGUAGES, catalogue

_GROUPS = ("guide.", "about.", "about-tab.", "tab.", "rule.", "note.copy-")
_UNIT = re.compile(r" \[[^]]*\]$")


def is_explanation(text: str) -> bool:
    """Whether it is a starter's title, line of guidance or note, word for word."""
    return text in _current(_GROUPS) or checksum(text) in _released()


def is_on_guide(text: str) -> bool:
    """The sheet of guidance also lists headings."""
    return is_explanation(text) or _UNIT.sub("", text) in _current(("key.",))


def checksum(text: str) -> str:
    return f"{crc32(text.encode(errors='replace')):08x}"


@cache
def _current(groups: tuple[str, ...]) -> frozenset[str]:
    entries = (entry for language in LANGUAGES for entry in catalogue(language).items())
    return frozenset(" ".join(text.split()) for key, text in entries if key.startswith(groups))


@cache
def _released() -> frozenset[str]:
    with open(os.path.join(os.path.dirname(__file__), "released_guides.txt")) as file:
        return frozenset(file.read().split())
