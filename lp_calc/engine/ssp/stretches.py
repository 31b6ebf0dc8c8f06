"""Joins the differences of all approaches, so that one cause in the SSP is reported once."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Speed, up_to_hundredths
from lp_calc.core.notices import Notice, Where, first_few, notice
from lp_calc.engine.ssp.differences import Shortfall, worst_of
from lp_calc.engine.ssp.effects import CURES, LostWarning
from lp_calc.texts import Message, msg

_MOST_NAMED = 8


class StretchPart(NamedTuple):
    """One train's difference on one route, within one kilometrage, and from one row or telegram."""

    kind: str
    route: str
    from_km: Chainage
    to_km: Chainage
    profile_speed: Speed
    ssp_speed: Speed | None
    origin: Where | None
    crossing: str = ""
    approach: int = 0
    shortfall: Shortfall | None = None
    is_built: bool = False  # its point is installed, or its trains need none

    @property
    def low(self) -> Chainage:
        return min(self.from_km, self.to_km)

    @property
    def high(self) -> Chainage:
        return max(self.from_km, self.to_km)


@dataclass(frozen=True)
class DifferingStretch:
    parts: tuple[StretchPart, ...]
    lost: tuple[LostWarning, ...] = ()  # with the installed points and timers

    def with_lost(self, lost: Iterable[LostWarning]) -> "DifferingStretch":
        built = {part.crossing for part in self.parts if part.is_built and self.kind == "faster"}
        origins = set(self.origins)
        return replace(
            self, lost=tuple(e for e in lost if e.crossing in built and e.origins & origins)
        )

    @property
    def cure(self) -> str | None:
        """What must change for a faster SSP: "none", one of `CURES`, or None with nothing built."""
        if self.lost:
            return max((each.cure for each in self.lost), key=CURES.index)
        return "none" if self.kind == "faster" and all(p.is_built for p in self.parts) else None

    @property
    def kind(self) -> str:
        return self.parts[0].kind

    @property
    def crossings(self) -> list[str]:
        return list(dict.fromkeys(part.crossing for part in self.parts))

    @property
    def routes(self) -> list[str]:
        return list(dict.fromkeys(part.route for part in self.parts))

    @property
    def approaches(self) -> list[int]:
        return sorted({part.approach for part in self.parts})

    @property
    def origins(self) -> list[Where]:
        return sorted({part.origin for part in self.parts if part.origin})

    @property
    def kms(self) -> tuple[Chainage, Chainage]:
        """In the direction of its first train."""
        low, high = min(part.low for part in self.parts), max(part.high for part in self.parts)
        return (low, high) if self.parts[0].from_km == self.parts[0].low else (high, low)

    @property
    def profile_speeds(self) -> list[Speed]:
        """The one furthest from the SSP's comes first."""
        return sorted({part.profile_speed for part in self.parts}, reverse=self.kind != "faster")

    @property
    def ssp_speed(self) -> Speed | None:
        return self.parts[0].ssp_speed

    @property
    def shortfall(self) -> Shortfall | None:
        return worst_of(part.shortfall for part in self.parts)

    @property
    def named_crossings(self) -> list[object]:
        return first_few(self.crossings, _MOST_NAMED)

    @property
    def named_routes(self) -> list[object]:
        return first_few([route or msg("label.open-line") for route in self.routes], _MOST_NAMED)

    @property
    def notice(self) -> Notice:
        crossing = self.crossings[0] if len(self.crossings) == 1 else self.named_crossings
        facts = {**self._facts, "crossing": crossing, "reach": self._reach}
        where = next(iter(self.origins), None)
        if self.kind == "uncovered":
            return notice("finding.ssp-uncovered", where, **facts)
        if self.kind == "slower":
            return notice("finding.ssp-slower", where, theirs=self.ssp_speed, **facts)
        effect: Message | str = ""
        if missing := self.shortfall:
            key = "ssp.shortfall-at-least" if missing.at_least else "ssp.shortfall"
            seconds = up_to_hundredths(missing.seconds)
            effect = msg(key, lp=missing.lp, metres=missing.metres, seconds=seconds)
        facts |= {"theirs": self.ssp_speed, "effect": effect, "settings": self._settings}
        return notice("finding.ssp-faster", where, **facts)

    @property
    def warning(self) -> Notice:
        """For one that lies outside every approach."""
        where = next(iter(self.origins), None)
        return notice("warning.ssp-outside", where, theirs=self.ssp_speed, **self._facts)

    @property
    def _facts(self) -> dict[str, object]:
        start, end = self.kms
        return {"route": self.named_routes, "start": start, "end": end, "ours": self.profile_speeds}

    @property
    def _reach(self) -> Message:
        numbers = first_few(self.approaches, 3 * _MOST_NAMED)
        if len(self.origins) < 2:
            return msg("ssp.approaches", numbers=numbers)
        lines = first_few([each.line for each in self.origins], 3 * _MOST_NAMED)
        return msg("ssp.approaches-and-lines", numbers=numbers, lines=lines)

    @property
    def _settings(self) -> Message:
        if self.cure is None:
            names = list(dict.fromkeys(part.crossing for part in self.parts if not part.is_built))
            return msg("ssp.settings-unbuilt", names=first_few(names, _MOST_NAMED))
        if not self.lost:
            return msg("ssp.settings-hold")
        most = {each.crossing: each.seconds for each in sorted(self.lost, key=lambda e: e.seconds)}
        lacking = [msg("ssp.lacks", name=n, seconds=up_to_hundredths(s)) for n, s in most.items()]
        return msg(f"ssp.settings-{self.cure}", lacking=lacking)


def stretches(
    parts: Iterable[StretchPart], agreeing: Mapping[Where, Iterable[tuple[Chainage, Chainage]]]
) -> list[DifferingStretch]:
    """Parts belong together if they meet with the same two speeds, or come from one row.

    `agreeing` has each row, with where it is known to agree. Such a place divides its differences.
    """
    listed = list(dict.fromkeys(parts))
    leader = list(range(len(listed)))

    def first(index: int) -> int:
        while leader[index] != index:
            index = leader[index]
        return index

    alike: dict[tuple[Where | None, Hashable], list[int]] = defaultdict(list)
    for index, part in enumerate(listed):
        alike[None, (part.kind, part.ssp_speed, part.origin and part.profile_speed)].append(index)
        if part.origin:
            alike[part.origin, (part.kind, part.ssp_speed)].append(index)
    for (origin, _), indices in alike.items():
        dividers = agreeing.get(origin) if origin else None
        for one, other in _neighbours(indices, listed, dividers):
            low, high = sorted((first(one), first(other)))
            leader[high] = low
    groups: dict[int, list[StretchPart]] = defaultdict(list)
    for index, part in enumerate(listed):
        groups[first(index)].append(part)
    return [DifferingStretch(tuple(group)) for group in groups.values()]


def _neighbours(
    indices: list[int],
    parts: Sequence[StretchPart],
    dividers: Iterable[tuple[Chainage, Chainage]] | None,
) -> Iterator[tuple[int, int]]:
    """Those that meet. With `dividers`, also those that have none of them in between."""
    furthest, *others = sorted(indices, key=lambda index: parts[index].low)
    for index in others:
        start, end = parts[furthest].high, parts[index].low
        if end <= start or not (
            dividers is None or any(a < end and start < b for a, b in dividers)
        ):
            yield furthest, index
        furthest = max(furthest, index, key=lambda each: parts[each].high)
