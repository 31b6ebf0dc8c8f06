"""Titles that Excel accepts for its sheets."""

import re
from collections.abc import Iterable

_TITLE_LENGTH = 31


def sheet_titles(names: Iterable[str]) -> list[str]:
    """Excel's titles are short, unique in any letter case, and refuse some characters."""
    titles: dict[str, str] = {"history": ""}  # a name that Excel keeps for itself
    for name in names:
        # Outside the basic plane a character counts twice.
        base = re.sub(r"[\\/?*:\[\]'\n\U00010000-\U0010ffff]", "_", name)
        # In a formula, XlsxWriter would take `IFS(` for a function, even within a sheet's title.
        base = re.sub(r"(?<=[A-Z0-9])\(", " (", base)
        title, count = base[:_TITLE_LENGTH], 1
        while title.lower() in titles:
            count += 1
            title = f"{base[: _TITLE_LENGTH - 6]} ({count})"
        titles[title.lower()] = title
    return list(titles.values())[1:]
