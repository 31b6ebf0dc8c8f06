"""What the plan shows on its tracks, and where along its axis."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Exact, Position, ratio
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.station import Fixture, Station, Track
from lp_calc.output.drawings.track_plan.lanes import Lanes
from lp_calc.output.drawings.track_plan.network import Edge, Tracks, Vertex
from lp_calc.output.drawings.track_plan.speeds import line_speed, switch_speeds

_SHOWN = (
    "crossing",
    "signal",
    "shunting_signal",
    "strike_in",
    "detector",
    "buffer_stop",
    "derailer",
)


class Mark(NamedTuple):
    kind: str  # a fixture's or a node's, or one that a function below gives
    label: str
    on: Edge | Vertex
    x: Exact
    heading: int | None = None  # 1 to the right
    kms: tuple[Chainage, ...] = ()
    place: str | None = None
    speeds: str = ""  # a switch's, or the track's at its name


class Travel(NamedTuple):
    """A part of a track that a train runs over, on the track's own axis."""

    track: str
    start: Position
    end: Position
    sense: int


def marks_of(station: Station, result: Result, lanes: Lanes, tracks: Tracks) -> list[Mark]:
    fixtures = [(track, each) for track in station.tracks.values() for each in track.fixtures]
    places = {each.name: each.place for _, each in fixtures if each.kind == "switch"}
    speeds = switch_speeds(station)
    return [
        *(_node_mark(n, places.get(n.name), speeds.get(n.name, "")) for n in lanes.nodes),
        *(_fixture_mark(track, each, tracks) for track, each in fixtures if each.kind in _SHOWN),
        *_required_points(result, tracks),
        *_unprotected_ends(result, tracks),
        *(
            mark
            for track in station.tracks.values()
            if not track.is_crossover
            for mark in (
                *_jumps(track, tracks),
                *_speed_changes(track, tracks),
                _name(track, tracks, lanes),
            )
        ),
    ]


def travels_of(run: Run) -> Iterator[Travel]:
    """The tracks that a train runs over, from the required strike-in point to the crossing."""
    for leg in (profile.leg for profile in run.legs):
        ends = [*(on.at for on in leg.tracks[1:]), leg.end]
        for on, end in zip(leg.tracks, ends, strict=True):
            start, end = max(on.at, run.strike_in), min(end, run.crossing.at)
            if start < end:
                a, b = (on.axis + on.sense * (at - on.at) for at in (start, end))
                yield Travel(on.track, a, b, on.sense)


def unprotected_travels(result: Result) -> list[Travel]:
    ends = (place.ends for settings in result.settings for place in settings.unprotected)
    return [Travel(first.track, first.at, last.at, first.sense) for first, last in ends]


def _unprotected_ends(result: Result, tracks: Tracks) -> Iterator[Mark]:
    """The end nearer to the road names its crossing."""
    for settings in result.settings:
        for first, last in (each.ends for each in settings.unprotected):
            for (track, at, sense), label in (
                (first, ""),
                (last.reversed, f"{settings.crossing} !"),
            ):
                piece = tracks.piece_at(track, at, sense)
                kms = (piece.track.chainage_at(at, sense),)
                yield Mark("unprotected", label, piece, piece.x_of(at), None, kms, settings.place)


def _node_mark(node: Vertex, place: str | None, speeds: str) -> Mark:
    """Where kilometrages meet, it has a kilometre in each."""
    kms = [piece.track.chainage_at(piece.right_at, -piece.sense) for piece in node.left]
    kms += [piece.track.chainage_at(piece.left_at, piece.sense) for piece in node.right]
    is_typed = node.kind not in ("scissors", "bridge", "turn")
    typed = tuple(kms) if is_typed else ()
    return Mark(node.kind, node.name, node, node.x, None, typed, place, speeds)


def _fixture_mark(track: Track, fixture: Fixture, tracks: Tracks) -> Mark:
    piece, sense = tracks.piece_at(track.name, fixture.at), fixture.sense
    if fixture.kind == "buffer_stop":
        sense = 1 if fixture.at == track.start else -1
    heading = sense * piece.sense if sense else None
    # A road that merely overlaps a switch was typed on another of its legs.
    kms = (
        ()
        if track.is_crossover and fixture.kind == "crossing"
        else (track.chainage_at(fixture.at),)
    )
    x = piece.x_of(fixture.at)
    return Mark(fixture.kind, fixture.name, piece, x, heading, kms, fixture.place)


def _required_points(result: Result, tracks: Tracks) -> Iterator[Mark]:
    marks = set()
    for run in (each.run for each in result.approaches if each.governing or each.outermost):
        for track, at, _, sense in list(travels_of(run))[:1]:
            piece, crossing = tracks.piece_at(track, at, sense), run.crossing
            kms, heading = (piece.track.chainage_at(at, sense),), sense * piece.sense
            mark = Mark(
                "required", crossing.name, piece, piece.x_of(at), heading, kms, crossing.place
            )
            if mark not in marks:
                marks.add(mark)
                yield mark


def _jumps(track: Track, tracks: Tracks) -> Iterator[Mark]:
    for run in track.kilometrage[1:]:
        piece = tracks.piece_at(track.name, run.at)
        kms = track.chainage_at(run.at, -piece.sense), track.chainage_at(run.at, piece.sense)
        yield Mark("km_change", "km", piece, piece.x_of(run.at), None, kms)


def _speed_changes(track: Track, tracks: Tracks) -> Iterator[Mark]:
    for at in sorted(_speed_limits(track)):
        piece = tracks.piece_at(track.name, at)
        left, right = (line_speed(piece, at, side) for side in (-1, 1))
        if left != right:
            label, kms = f"{left} | {right}", (track.chainage_at(at),)
            yield Mark("speed_change", label, piece, piece.x_of(at), None, kms)


def _speed_limits(track: Track) -> set[Position]:
    """Where one of its ranges of line speed ends and the next begins."""
    return {extent.start for extents in track.line_speeds.values() for extent in extents[1:]}


def _name(track: Track, tracks: Tracks, lanes: Lanes) -> Mark:
    """At an open end on the left, or else in the emptiest gap that has a lane."""
    cuts = {at for piece in tracks.pieces[track.name] for at in piece.ends} | _speed_limits(track)
    cuts.update(each.at for each in track.fixtures if track.start < each.at < track.end)

    def room(gap: tuple[Position, Position]) -> tuple[bool, bool, Position]:
        piece = tracks.piece_at(track.name, gap[0])
        is_first = piece.left.kind == "end" and piece.left_at in gap
        return piece not in lanes.neighbours, is_first, gap[1] - gap[0]

    middle = ratio(sum(max(pairwise(sorted(cuts)), key=room)), 2)
    piece = tracks.piece_at(track.name, middle)
    speeds = line_speed(piece, middle, 1)
    return Mark("name", track.name, piece, piece.x_of(middle), place=track.place, speeds=speeds)
