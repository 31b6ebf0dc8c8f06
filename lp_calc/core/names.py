"""The order of users' names, and the names that are made from them."""

import re


def natural_order(name: str | None) -> list[tuple[int, str]]:
    """Sorts track 2 before track 10."""
    parts = re.findall(r"[0-9]+|[^0-9]+", name or "")
    return [(len(part), part) if "0" <= part[0] <= "9" else (0, part) for part in parts]


def crossover_name(*switches: str) -> str:
    return "-".join(sorted(switches, key=natural_order))


def end_name(track: str, sense: int) -> str:
    """The end that lies towards `sense`, by the key that states it."""
    return f"({track} {'to' if sense > 0 else 'from'})"
