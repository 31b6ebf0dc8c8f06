"""What a crossing's sheet covers, and what it leaves to the designer."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from lp_calc.core.exact import Length, apart
from lp_calc.core.names import natural_order
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import SIGNS, Crossing, Spot
from lp_calc.engine.model.station import Fixture, Station, Track
from lp_calc.output.writers.document import Block, Paragraph
from lp_calc.texts import Message, msg


class SheetScope:
    def __init__(self, design: Design) -> None:
        self._layout = design.layout
        self._roads: dict[str, list[tuple[Track, Fixture]]] = defaultdict(list)
        for track in design.layout.tracks.values():
            for each in (each for each in track.fixtures if each.kind == "crossing"):
                self._roads[each.name].append((track, each))

    def of(self, settings: Settings, approaches: Sequence[Approach]) -> Iterator[Block]:
        covered = self._covered(settings, approaches)
        if called := {each.calling_on_signal for each in approaches if each.calling_on}:
            listed = sorted(called, key=natural_order)
            covered = msg("sheet.calling-on", covered=covered, signals=listed)
        yield Paragraph(msg("sheet.scope", covered=covered))
        roads = self._roads[settings.crossing]
        if tracks := [track.name for track, _ in roads if not track.train_routes]:
            yield Paragraph(msg("sheet.shunting-tracks", tracks=tracks))
        if signals := self._shunting_signals(settings.crossing, approaches):
            yield Paragraph(msg("sheet.shunting-signals", signals=signals))

    def _covered(self, settings: Settings, approaches: Sequence[Approach]) -> Message:
        found = {each.direction for each in approaches} | {s.direction for s in settings.signals}
        first, *others = (msg(f"sheet.towards-{each}") for each in SIGNS if each in found)
        if not isinstance(self._layout, Station):
            return msg("sheet.covers-route", towards=first)
        roads = self._roads[settings.crossing]
        names = {track.name for track, _ in roads if track.name in self._layout.train_tracks}
        tracks = sorted(names, key=natural_order)
        on = msg("sheet.on-tracks" if tracks[1:] else "sheet.on-track", tracks=tracks)
        if others:
            return msg("sheet.covers-both", on=on)
        return msg("sheet.covers-one", on=on, towards=first)

    def _shunting_signals(self, crossing: str, approaches: Sequence[Approach]) -> list[Message]:
        """On each side, those that the rails lead to within its longest Lp, in sidings too."""
        found: dict[str, Message] = {}
        for direction, sense in SIGNS.items():
            lp = max((each.lp_m for each in approaches if each.direction == direction), default=0)
            for track, road in self._roads[crossing]:
                assert isinstance(road.detail, Crossing)
                reach = lp + road.at - road.detail.edge
                for on, signal in self._within(Spot(track.name, road.at, -sense), reach):
                    km = on.chainage_at(signal.at)
                    found[signal.name] = msg("sheet.at-km", name=signal.name, km=km)
        return [found[name] for name in sorted(found, key=natural_order)]

    def _within(self, start: Spot, reach: Length) -> Iterator[tuple[Track, Fixture]]:
        waiting: list[tuple[Spot, Length]] = [(start, reach)]
        best = dict(waiting)
        while waiting:
            spot, left = waiting.pop()
            track, at, sense = self._layout.tracks[spot.track], spot.at, spot.sense
            for fixture in (track.fixtures[index] for index in track.fixtures_ahead(at, sense)):
                if apart(fixture.at, at) > left:
                    break
                if fixture.kind == "shunting_signal":
                    yield track, fixture
            for link in track.links_from(at, sense):
                if (rest := left - apart(link.source.at, at)) < 0:
                    break
                if rest > best.get(link.target, -1):
                    best[link.target] = rest
                    waiting.append((link.target, rest))
