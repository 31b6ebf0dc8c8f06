"""Every way to a road, found by walking back over the ground. It uses nothing of lp_calc."""

from fractions import Fraction
from itertools import pairwise
from math import ceil
from typing import NamedTuple


class Step(NamedTuple):
    """A stretch of one track, walked from `start` to `end`, against the train."""

    track: str
    start: int
    end: int
    turns_off_at: object = None  # the switch or slip at `end` whose curve the train takes


def tracks_met(layout, road):
    """The listed tracks, and all legs of each switch that the road overlaps on any of them."""
    west, east = road.x - road.width / 2, road.x + road.width / 2
    overlapped = [set(n.tracks) for n in layout.nodes if n.body[0] < east and west < n.body[1]]
    met = set(road.tracks)
    for _ in overlapped:
        met = met.union(*(tracks for tracks in overlapped if tracks & met))
    return sorted(name for name in met if holds(layout.tracks[name], road.x))


def holds(track, x):
    return track.west <= x <= track.east


def walks(layout, track, x, heading, reach, came_by=None):
    """Each way on from `x` for `reach` metres, or up to the end of a track, as its steps."""
    end = layout.tracks[track].east if heading > 0 else layout.tracks[track].west
    exits = list(_exits(layout, track, heading))
    for node, onward, onward_heading, is_curve in exits:
        distance = (node.x - x) * heading
        if 0 <= distance < reach and not (node is came_by and distance == 0):
            step = Step(track, x, node.x, node if is_curve else None)
            for rest in walks(layout, onward, node.x, onward_heading, reach - distance, node):
                yield step, *rest
    if abs(end - x) >= reach:
        yield (Step(track, x, x + heading * reach),)
    elif all(node.x != end for node, *_ in exits):
        yield (Step(track, x, end),)


def _exits(layout, track, heading):
    """Where one can leave `track`: the node, the next track, the heading there, whether curved."""
    for switch in layout.switches:
        if (track, heading) == (switch.track, switch.heading):
            yield switch, switch.branch, heading, True
        if (track, heading) == (switch.branch, -switch.heading):
            yield switch, switch.track, heading, True
    for slip in layout.slips:
        if track == slip.track and heading in slip.curves:
            yield slip, slip.diagonal[heading], heading, True
        if track == slip.diagonal[-heading]:
            if -heading in slip.curves:
                yield slip, slip.track, heading, True
            if slip.diagonal[heading] != track:
                yield slip, slip.diagonal[heading], heading, False
    for turn in layout.turns:
        on = layout.tracks[track]
        if track in turn.tracks and turn.x == (on.east if heading > 0 else on.west):
            yield turn, next(each for each in turn.tracks if each != track), -heading, False


def track_changes(walk, reach):
    """The tracks of a walk, each with the distance at which it begins, up to `reach`."""
    changes, distance = [], 0
    for step in walk:
        if distance < reach and step.start != step.end:
            changes.append((step.track, distance))
        distance += abs(step.end - step.start)
    return tuple(changes)


def speed_limits(layout, walk):
    """(from, to, km/h) by distance along the walk. Where they overlap, the lowest holds."""
    distance = 0
    for step in walk:
        heading = 1 if step.end > step.start else -1
        edges = {x for limit in layout.speed_ranges for x in (limit.west, limit.east)}
        west, east = sorted((step.start, step.end))
        for a, b in pairwise([west, *sorted(x for x in edges if west < x < east), east]):
            ends = sorted(distance + abs(x - step.start) for x in (a, b))
            yield *ends, _line_speed(layout, step.track, a)
        distance += east - west
        if node := step.turns_off_at:
            yield *sorted(distance + (x - node.x) * heading for x in node.body), node.speed


def _line_speed(layout, track, x):
    for limit in layout.speed_ranges:
        if limit.track == track and limit.west <= x < limit.east:
            return limit.speed
    joined = (n.track for n in (*layout.switches, *layout.slips) if track in n.tracks)
    return layout.tracks[track].speed or max(_line_speed(layout, each, x) for each in joined)


def length_run_in(seconds, limits, start):
    """From the distance `start` outwards, up to the metre. It stops where the limits end."""
    cuts = sorted({start, *(at for limit in limits for at in limit[:2] if at > start)})
    for near, far in pairwise(cuts):
        speed = Fraction(min(kmh for a, b, kmh in limits if a <= near < b)) / Fraction("3.6")
        if far - near >= seconds * speed:
            return ceil(near - start + seconds * speed)
        seconds -= (far - near) / speed
    return ceil(cuts[-1] - start)
