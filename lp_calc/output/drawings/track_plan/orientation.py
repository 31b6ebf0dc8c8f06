"""Cuts a station's tracks into pieces, and decides which way round each one is drawn."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Length, Position, ratio
from lp_calc.core.names import natural_order
from lp_calc.engine.model.station import Passage, Spot, Station, Track
from lp_calc.output.drawings.track_plan.network import OFF_ROUND, Edge, Vertex, VertexKind
from lp_calc.output.drawings.track_plan.parity import Questions


class _Port(NamedTuple):
    """One leg of a node, heading out of it."""

    node: Vertex
    spot: Spot


class _Way(NamedTuple):
    """Through a node, from one of its sides to the other."""

    ports: tuple[_Port, _Port]
    straight: bool


class _Between(NamedTuple):
    """A track between two neighbouring nodes."""

    low: _Port
    high: _Port

    @property
    def length(self) -> Length:
        return self.high.spot.at - self.low.spot.at


def pieces_of(station: Station) -> list[Edge]:
    """Every piece, joined to its nodes. The main line's come first, with kilometres rising."""
    ways = list(dict.fromkeys(_ways(station)))
    spans = list(_spans(station, ways))
    lines = _lines(spans, ways)
    spans.sort(key=lambda span: (lines[span], span.length))
    on_right, turning = _sides(station, spans, ways)
    pieces: list[Edge] = []
    at_port: dict[_Port, Edge] = {}
    for span in spans:
        track, line = station.tracks[span.low.spot.track], lines[span]
        stops = [(port.node, port.spot.at) for port in span]
        if span in turning:
            stops.insert(
                1, (turn := Vertex("turn"), ratio(stops[0][1] + stops[1][1], 2) + OFF_ROUND)
            )
        sense = 1 if on_right[span.low] else -1
        parts = []
        for ends in pairwise(stops):
            (left, left_at), (right, right_at) = ends[::sense]
            parts.append(Edge(track, line, left, right, left_at, right_at, sense))
            sense = -sense
        if span in turning:
            (turn.left if on_right[span.low] else turn.right).extend(parts)
        at_port[span.low], at_port[span.high] = parts[0], parts[-1]
        pieces += parts
    _attach(at_port, on_right, ways)
    return pieces


def _attach(at_port: dict[_Port, Edge], on_right: dict[_Port, bool], ways: list[_Way]) -> None:
    """Gives each node its pieces, first those of the straight way that keeps its lane."""

    def precedence(way: _Way) -> tuple[bool, tuple[bool, int]]:
        a, b = (at_port[port] for port in way.ports)
        return a.track is not b.track, a.precedence

    straight = sorted((way for way in ways if way.straight), key=precedence)
    index: dict[_Port, int] = {}
    for port in dict.fromkeys([*(port for way in straight for port in way.ports), *at_port]):
        side = port.node.right if on_right[port] else port.node.left
        index[port] = len(side)
        side.append(at_port[port])
    for way in ways:
        left, right = sorted(way.ports, key=on_right.__getitem__)
        if left.node.kind == "slip" and not way.straight:
            left.node.curves.append((index[left], index[right]))


def _ways(station: Station) -> Iterator[_Way]:
    passages: dict[str, list[Passage]] = defaultdict(list)
    for track in station.tracks.values():
        links = (*track.links[1], *track.links[-1])
        for each in (*(f.detail for f in track.fixtures), *(link.passage for link in links)):
            if isinstance(each, Passage):
                passages[each.name].append(each)
        for link in links:
            if link.passage is None and link.source.reversed < link.target:
                node = Vertex("join")
                yield _Way((_Port(node, link.source.reversed), _Port(node, link.target)), True)
    for name, through in passages.items():
        node = Vertex(_kind(through), name)
        for passage in through:
            a, b = sorted(passage.ports)
            yield _Way((_Port(node, a), _Port(node, b)), not passage.diverging)


def _kind(passages: list[Passage]) -> VertexKind:
    if passages[0].kind != "slip":
        return "switch"
    return "slip" if any(each.diverging for each in passages) else "diamond"


def _spans(station: Station, ways: list[_Way]) -> Iterator[_Between]:
    on_track: dict[str, dict[tuple[Vertex, Position], set[int]]] = defaultdict(dict)
    for node, spot in (port for way in ways for port in way.ports):
        on_track[spot.track].setdefault((node, spot.at), set()).add(spot.sense)
    for name in sorted(station.tracks, key=natural_order):
        track = station.tracks[name]
        stops = _in_order(track, on_track[name])
        for (low, start), (high, end) in pairwise(stops):
            yield _Between(_Port(low, Spot(name, start, 1)), _Port(high, Spot(name, end, -1)))


def _in_order(
    track: Track, senses: dict[tuple[Vertex, Position], set[int]]
) -> list[tuple[Vertex, Position]]:
    """At one position, a track's end is outermost, and a train joins before it turns off."""
    for sense in track.free_ends:
        senses[Vertex("end"), track.end_towards(sense)] = {-sense}
    facing = {
        each.name
        for each in track.fixtures
        if isinstance(each.detail, Passage) and each.detail.kind == "facing" and each.sense == 1
    }
    return sorted(senses, key=lambda stop: (stop[1], -sum(senses[stop]), stop[0].name in facing))


def _lines(spans: list[_Between], ways: list[_Way]) -> dict[_Between, int]:
    """Numbers the lines: first those that run right through, and among equals the longest."""
    joined = Questions()
    for a, b in (*spans, *(way.ports for way in ways if way.straight)):
        joined.tie(a, b, differ=False)
    line_of = {span: joined.leader(span.low)[0] for span in spans}
    lengths: dict[Hashable, Length] = defaultdict(int)
    ends: Counter[Hashable] = Counter()
    for span, line in line_of.items():
        lengths[line] += span.length
        ends[line] += sum(port.node.kind == "end" for port in span)
    ranked = sorted(lengths, key=lambda line: (ends[line] < 2, -lengths[line]))
    numbers = {line: number for number, line in enumerate(ranked)}
    return {span: numbers[line] for span, line in line_of.items()}


def _sides(
    station: Station, spans: list[_Between], ways: list[_Way]
) -> tuple[dict[_Port, bool], set[_Between]]:
    """Which ports are on their node's right, and the spans that must turn back to suit that.

    A turning loop or a triangle needs one turn. It falls to the last of its spans.
    """
    on_right = Questions()
    for way in ways:
        on_right.tie(*way.ports, differ=True)
    crossovers_first = sorted(
        spans, key=lambda s: not station.tracks[s.low.spot.track].is_crossover
    )
    turning = {span for span in crossovers_first if not on_right.tie(*span, differ=True)}
    for span in sorted(spans, key=lambda span: span in turning):
        on_right.answer(span.low, if_open=True)
    return {port: on_right.answer(port, if_open=True) for span in spans for port in span}, turning
