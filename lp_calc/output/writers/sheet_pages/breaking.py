"""Where the pages end: as few as can be, none nearly empty, and between sections if possible."""

from collections.abc import Iterator, Sequence

from lp_calc.output.writers.sheet_pages.slices import Slice

# The costs. To compare with: leaving half of a page empty costs 0.25.
_PAGE = 10
_BEGINNING = {"section": 0, "block": 0.12, "row": 0.2, "never": 100}


def pages_of(slices: Sequence[Slice], first_room: float, room: float) -> list[Sequence[Slice]]:
    # For each number of slices, the least cost of paging them, and where that last page begins.
    best: dict[int, tuple[float, int]] = {0: (0, 0)}
    for start, opening in enumerate(slices):
        cost = best[start][0] + _PAGE + _BEGINNING[opening.begins]
        for end, empty in _ends(slices, start, room if start else first_room):
            option = cost + _waste(empty, is_last=end == len(slices)), start
            best[end] = min(option, best.get(end, option))
    pages: list[Sequence[Slice]] = []
    end = len(slices)
    while end:
        start = best[end][1]
        pages.insert(0, [*filter(None, [slices[start].resumed]), *slices[start:end]])
        end = start
    return pages


def _waste(empty: float, *, is_last: bool) -> float:
    """The last page may well be half empty."""
    return 0.2 * empty**2 + 6 * max(empty - 0.55, 0) ** 2 if is_last else empty**2


def _ends(slices: Sequence[Slice], start: int, room: float) -> Iterator[tuple[int, float]]:
    """Each end that a page could have, with the share left empty. It holds one slice at least."""
    resumed = slices[start].resumed
    left, frame = room - (resumed.height if resumed else 0), None
    for index in range(start, len(slices)):
        each = slices[index]
        left -= each.height + (each.frame.height if each.frame and each.frame != frame else 0)
        frame = each.frame
        if left < 0 and index > start:
            return
        yield index + 1, left / max(room, 1)
