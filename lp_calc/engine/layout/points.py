"""Places what stands at one point of one track: signals, balises, buffer stops and the like."""

from lp_calc.core.exact import Position
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.layout.drafts import Draft, Drafts
from lp_calc.engine.layout.items import PointItem
from lp_calc.engine.model.path import Signal, StrikeIn
from lp_calc.engine.model.station import Fixture, Spot


class Points:
    def __init__(self, drafts: Drafts) -> None:
        self._log = drafts.log
        self._at_spot: dict[Spot, Signal] = {}
        self.signals: dict[str, tuple[Spot, Signal]] = {}

    def place(self, item: PointItem, track: Draft) -> None:
        at, detail = track.on_track(item.at), item.detail
        if isinstance(detail, Signal) and item.sense:
            detail = detail._replace(at=at)
            self._add_signal(detail, track, Spot(track.name, at, item.sense))
        elif isinstance(detail, StrikeIn):
            detail = detail._replace(at=at, track=track.name)
        elif item.kind == "buffer_stop" and not _is_free_end(track, at):
            raise InputError(notice("error.buffer-stop-inside", item.where, name=item.name))
        track.fixtures.append(Fixture(item.kind, item.name, at, item.sense, detail, item.place))

    def _add_signal(self, signal: Signal, track: Draft, spot: Spot) -> None:
        if switch := _switch_around(track, spot.at):
            facts = {"signal": signal.name, "switch": switch}
            raise InputError(notice("error.signal-in-switch", signal.where, **facts))
        if (first := self._at_spot.setdefault(spot, signal)) is not signal:
            line = first.where.cited
            raise InputError(notice("error.same-place", signal.where, key="signal", line=line))
        if not track.train_routes:
            facts = {"signal": signal.name, "track": track.name}
            self._log.add("warning.signal-without-routes", signal.where, **facts)
        self.signals[signal.name] = spot, signal


def _is_free_end(track: Draft, at: Position) -> bool:
    return any(end == at and sense not in track.joined for sense, end in track.ends.items())


def _switch_around(track: Draft, at: Position) -> str | None:
    """A branch begins inside its switch, so its very end counts."""
    for sense, switch in track.joined.items():
        if switch and track.ends[sense] == at:
            return switch
    return next((b.switch for b in track.bodies.touching(at, at) if b.start < at < b.end), None)
