"""The approaches by their kilometres, to tell whether data that found no place could touch one."""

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

    def add(self, run: Run) -> None:
        path = run.path
        for piece in clip(run.pieces, path.start, path.end):
            self.routes.update(
                leg.name for leg in path.legs if leg.start < piece.end and piece.start < leg.end
            )
            for start, end in path.unbroken(piece.start, piece.end):
                low, high = sorted(path.chainage_range(start, end))
                sign, is_broken = path.kilometrage_at(start).sign, len(path.kilometrage) > 1
                self._spans.add(_ApproachSpan(low, high, sign, piece.speed, is_broken))

    def may_meet(self, row: SspRow) -> bool:
        return any(span.meets(row) for span in self._spans)

    def may_be_exceeded_by(self, entry: SspRow | Telegram) -> bool:
        """A telegram that found no place could lie anywhere."""
        if isinstance(entry, SspRow):
            return any(entry.speed > span.speed and span.meets(entry) for span in self._spans)
        speeds = [speed for packet in entry.packets for _, speed in packet.elements if speed]
        return any(speed > span.speed for speed in speeds for span in self._spans)
