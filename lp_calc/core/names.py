"""The order of users' names."""

import re


def natural_order(name: str | None) -> list[tuple[int, str]]:
    """Sorts track 2 before track 10."""
    parts = re.findall(r"[0-9]+|[^0-9]+", name or "")
    return [(len(part), part) if "0" <= part[0] <= "9" else (0, part) for part in parts]
