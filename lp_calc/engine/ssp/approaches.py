"""The approaches by their kilometres, to tell whether data that found no place could touch one."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Speed
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.ssp import SspRow, Telegram
from lp_calc.engine.profile.pieces import clip


class _ApproachSpan(NamedTuple):
    low: Chainage
    high: Chainage
    sign: int
    speed: Speed
    is_broken: bool  # its path has a change of kilometrage, so a last row may come from anywhere
    route: str

    def meets(self, row: SspRow) -> bool:
        if row.sign not in (None, self.sign):
            return False
        if row.end is not None:
            return min(row.start, row.end) < self.high and self.low < max(row.start, row.end)
        rises = (row.onward or self.sign) > 0
        return self.is_broken or (row.start < self.high if rises else self.low < row.start)


class Approaches:
    def __init__(self) -> None:
        self._spans: set[_ApproachSpan] = set()
        self.routes: set[str] = set()
        self.routes_by_track: dict[str, set[str]] = defaultdict(set)

    def add(self, run: Run) -> None:
        path = run.path
        for leg in path.legs:
            for piece in clip(run.pieces, leg.start, leg.end):
                self.routes.add(leg.name)
                for on in leg.tracks:
                    self.routes_by_track[on.track].add(leg.name)
                for start, end in path.unbroken(piece.start, piece.end):
                    low, high = sorted(path.chainage_range(start, end))
                    sign, is_broken = path.kilometrage_at(start).sign, len(path.kilometrage) > 1
                    self._spans.add(
                        _ApproachSpan(low, high, sign, piece.speed, is_broken, leg.name)
                    )

    def may_meet(self, entry: SspRow | Telegram, but: Collection[str] = ()) -> bool:
        """Apart from the routes in `but`. A telegram that found no place could lie anywhere."""
        spans = (span for span in self._spans if span.route not in but)
        return any(isinstance(entry, Telegram) or span.meets(entry) for span in spans)

    def may_be_exceeded_by(self, entry: SspRow | Telegram, but: Collection[str] = ()) -> bool:
        spans = [span for span in self._spans if span.route not in but]
        if isinstance(entry, SspRow):
            return any(entry.speed > span.speed and span.meets(entry) for span in spans)
        speeds = [speed for packet in entry.packets for _, speed in packet.elements if speed]
        return any(speed > span.speed for speed in speeds for span in spans)
