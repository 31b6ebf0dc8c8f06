"""The routes of a whole line's SSP that the design lacks. Some of them lead to it over the line."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from lp_calc.core.exact import Chainage
from lp_calc.engine.model.path import Leg, Path
from lp_calc.engine.model.ssp import AFTER, ALL_ROUTES, Ssp, SspRow
from lp_calc.engine.ssp.network import Network
from lp_calc.engine.ssp.sections import sections


class OtherRoutes:
    def __init__(self, ssp: Ssp, network: Network) -> None:
        self._ssp = ssp
        self._network = network
        self.rows = cache(self._rows)
        self.labels = [
            label
            for label in ssp.by_route
            if label != ALL_ROUTES and route_of(label) not in network.route_names
        ]

    def resembles_ours(self, label: str, names: Iterable[str] | None = None) -> bool:
        """One of the design's `names` in another spelling, or with a remark that is no switch."""
        name = route_of(label)
        return any(
            _letters(name) == _letters(ours)
            or (name.startswith(ours) and not re.match(r"\w|/.*[0-9]", name[len(ours) :]))
            for ours in filter(None, self._network.route_names if names is None else names)
        )

    def named_for(self, leg: Leg) -> list[str]:
        """Those whose name says that they end at the signal to which this open line leads."""
        signal = leg.next_signal
        if not self._lacks_own(leg) or signal is None or self._network.has_other_way_to(leg):
            return []
        km = Path((leg,)).chainage_at(leg.end, arriving=True)
        # A departure the other way may be named after the same signal, but does not end there.
        return [
            label
            for label in self.labels
            if ends_at(route_of(label), signal.name) and km in _extremes(self.rows(label))
        ]

    def on_open_line(self, leg: Leg) -> Iterator[tuple[str, list[SspRow], bool]]:
        """The rows that may hold before the first signal, and whether they surely do.

        With no name to go by, that needs their direction, and no other line track beside this one.
        """
        if named := self.named_for(leg):
            yield from ((label, self.rows(label), True) for label in named)
        elif self._lacks_own(leg):
            is_alone = not any(_are_beside(leg, each) for each in self._network.open_lines)
            for label in (e for e in self.labels if "-" in e and not self.resembles_ours(e)):
                rows = self.rows(label)
                sure = [row for row in rows if row.sign and (is_alone or row.track)]
                yield label, sure, True
                yield label, [row for row in rows if row not in sure], False

    def _lacks_own(self, leg: Leg) -> bool:
        return leg.signal is None and leg.name not in self._ssp.by_route

    def _rows(self, label: str) -> list[SspRow]:
        """With the direction that their order shows. A last row ends at the next route."""
        rows: list[SspRow] = []
        for row in self._ssp.rows(label):
            # Its sections count along a route that we do not know.
            own = row._replace(sign=self._sign(row), section=None)
            rows += [own] if row.end is not None else self._ended(own, own.sign)
        return rows

    def _ended(self, row: SspRow, sign: int | None) -> Iterator[SspRow]:
        for way in [sign] if sign else [1, -1]:
            ahead = [km * way for km, s in self._starts if s != -way and km * way > row.start * way]
            yield row._replace(sign=sign, onward=way, end=min(ahead) * way if ahead else None)

    def _sign(self, row: SspRow) -> int | None:
        return row.sign or (_order(row) if self._shows_directions else None)

    @cached_property
    def _shows_directions(self) -> bool:
        """A table in which every range rises says nothing by that."""
        routes = self._ssp.by_route.keys() - {ALL_ROUTES}
        return {1, -1} <= {_order(row) for label in routes for row in self._ssp.rows(label)}

    @cached_property
    def _starts(self) -> list[tuple[Chainage, int | None]]:
        routes = self._ssp.by_route.keys() - {ALL_ROUTES}
        return [(row.start, self._sign(row)) for each in routes for row in self._ssp.rows(each)[:1]]


def route_of(label: str) -> str:
    return label.rpartition(AFTER.strip())[2].strip()


def ends_at(route: str, signal: str) -> bool:
    return bool(re.fullmatch(f".+-{re.escape(signal)}(/.+)?", route))


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def _extremes(rows: list[SspRow]) -> list[Chainage]:
    kms = [km for row in rows for km in (row.start, row.end) if km is not None]
    return [min(kms), max(kms)] if kms else []


def _order(row: SspRow) -> int | None:
    return row.onward if row.end is None else 1 if row.start < row.end else -1


def _are_beside(leg: Leg, other: Leg) -> bool:
    return leg.name != other.name and any(
        a.kilometrage.sign == b.kilometrage.sign and a.kms[0] < b.kms[1] and b.kms[0] < a.kms[1]
        for a in sections(Path((leg,)))
        for b in sections(Path((other,)))
    )
