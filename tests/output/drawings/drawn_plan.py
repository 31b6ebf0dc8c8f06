"""Reads a track plan back from its SVG, and measures what is really drawn."""

import re
from itertools import combinations, pairwise
from math import dist
from typing import NamedTuple
from xml.etree import ElementTree

from lp_calc.output.drawings.track_plan import track_plan
from lp_calc.output.writers.document import Figure

NEAR = 0.5  # in the drawing's units, in which a rail is 1.8 wide
_NODES = ("switch", "slip", "diamond")


class Strip(NamedTuple):
    rails: list  # (track, points)
    dashed: set  # tracks
    nodes: dict  # the point of each switch, slip and diamond
    curves: dict  # each slip's, as their two ends
    bridges: list
    arrows: list  # (fill, tip, heading)
    texts: list  # (text, point)
    shown: tuple  # from where to where in the whole plan
    matrix: list

    def rails_of(self, track):
        return [points for name, points in self.rails if name == track]

    def is_on(self, point, track, near=NEAR):
        segments = (each for points in self.rails_of(track) for each in pairwise(points))
        return any(_apart(point, *segment) < near for segment in segments)

    def placed(self, point):
        scale, _, _, _, x, y = self.matrix
        return x + scale * point[0], y + point[1]

    @property
    def labels(self):
        return [text for text, _ in self.texts]


def strips_of(result, language="en"):
    plan = track_plan(result.design.layout, result)
    return [strip_of(block.svg(language)) for block in plan if isinstance(block, Figure)]


def strip_of(svg):
    root = ElementTree.fromstring(svg)

    def groups(key):
        return [(group.get(key), group[0]) for group in root.iterfind(f".//*[@{key}]")]

    light = root.find(".//*[@data-light]")
    triangles = [(each.get("fill"), _points(each)) for each in root.iterfind(".//{*}polygon")]
    return Strip(
        [(name, _points(line)) for name, line in groups("data-track")],
        {name for name, line in groups("data-track") if line.get("stroke-dasharray")},
        {n: _point(dot, "cx", "cy") for kind in _NODES for n, dot in groups(f"data-{kind}")},
        {
            slip.get("data-slip"): [_points(curve) for curve in slip[1:]]
            for slip in root.iterfind(".//*[@data-slip]")
        },
        [_middle(*_points(deck)[::2]) for _, deck in groups("data-bridge")],
        [(fill, p[0], 1 if p[0][0] > p[1][0] else -1) for fill, p in triangles if len(p) == 3],
        [(each.text, _point(each, "x", "y")) for each in root.iterfind(".//{*}text")],
        (float(light.get("data-from")), float(light.get("data-to"))),
        numbers(light.get("transform")),
    )


def numbers(text):
    return [float(each) for each in re.findall(r"-?[0-9.]+", text)]


def points_in(text):
    values = numbers(text)
    return list(zip(values[::2], values[1::2], strict=True))


def false_crossings(strips, meetings, unmarked=()):
    """Where two rails touch but their tracks do not meet, and no bridge is marked.

    `meetings` gives the tracks that meet in each switch, slip and diamond. `unmarked` are the sets
    of tracks that meet without a name: in a scissors, or end to end.
    """
    found = []
    for strip in strips:
        for (a, first), (b, second) in combinations(strip.rails, 2):
            shared_ends = {first[0], first[-1]} & {second[0], second[-1]}
            allowed = [at for name, at in strip.nodes.items() if {a, b} <= meetings[name]]
            allowed += strip.bridges
            allowed += shared_ends if a == b or {a, b} in unmarked else ()
            for point in _touches(first, second):
                if not any(dist(point, at) < NEAR for at in allowed):
                    found.append((a, b, point))
    return found


def detached_switches(strips, meetings):
    """The switches, slips and diamonds that are not drawn, or not on all of their tracks."""
    drawn = {name for strip in strips for name in strip.nodes}
    return sorted(meetings.keys() - drawn) + [
        name
        for strip in strips
        for name, point in strip.nodes.items()
        if not all(strip.is_on(point, track) for track in meetings[name])
    ]


def _touches(first, second):
    if first[0][0] > second[-1][0] + NEAR or second[0][0] > first[-1][0] + NEAR:
        return
    for a, b in pairwise(first):
        for c, d in pairwise(second):
            for point, segment in ((a, (c, d)), (b, (c, d)), (c, (a, b)), (d, (a, b))):
                if _apart(point, *segment) < NEAR:
                    yield point
            start, end = _side(a, c, d), _side(b, c, d)
            if start * end < 0 and _side(c, a, b) * _side(d, a, b) < 0:
                yield _middle(a, b, start / (start - end))


def _side(point, a, b):
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])


def _apart(point, a, b):
    along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])
    return dist(point, _middle(a, b, min(max(along / (dist(a, b) ** 2 or 1), 0), 1)))


def _middle(a, b, share=0.5):
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _points(element):
    return points_in(element.get("points"))


def _point(element, x, y):
    return float(element.get(x)), float(element.get(y))
