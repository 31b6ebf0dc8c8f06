"""Small layouts as items. 72 km/h are 20 m/s and 36 km/h are 10 m/s."""

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design
from tests.support import errors_of, listed

MAIN = "track: 1, from: 5, to: 15, line_speed: 72"
SECOND = "track: 2, from: 5, to: 15, line_speed: 72"


def signal(name, track, at, kind="exit", direction="rising", more=""):
    return f"signal: {name}, track: {track}, at: {at}, kind: {kind}, direction: {direction}{more}"


def crossing(at, time, tracks="[1]", name="P1"):
    return f"crossing: {name}, tracks: {tracks}, at: {at}, width: 6, approach_time: {time}"


def point(at, track=1, more=""):
    return f"strike_in: P1, track: {track}, at: {at}, direction: rising{more}"


def place(name, items):
    return f"place: {name}, items: [{', '.join(f'{{{item}}}' for item in items)}]"


def crossover(a, b, tracks, start, end, speed=36):
    return [
        f"switch: {a}, track: {tracks[0]}, joint: {start:.3f}, fouling: {start + 0.06:.3f}, "
        f"speed: {speed}, to_switch: {b}",
        f"switch: {b}, track: {tracks[1]}, joint: {end:.3f}, fouling: {end - 0.06:.3f}, speed: "
        f"{speed}, to_switch: {a}",
    ]


def ladder(count, start):
    return [
        item
        for index in range(count)
        for item in crossover(
            f"A{index}",
            f"B{index}",
            (1, 2)[:: (-1) ** index],
            start + index / 10,
            start + index / 10 + 0.09,
        )
    ]


#          ┌──── 3 ── L3 ──┐
#  ── L ── V1 ── 1 ── L1 ── V2 ── P1 ── S ──
LOOP = [
    MAIN,
    "track: 3, line_speed: 36",
    "switch: V1, track: 1, joint: 10.1, fouling: 10.15, speed: 36, to_track: 3",
    "switch: V2, track: 1, joint: 10.7, fouling: 10.65, speed: 36, to_track: 3",
    signal("L", 1, 10, "entry"),
    signal("L1", 1, 10.6),
    signal("L3", 3, 10.6),
    signal("S", 1, 11, "entry", "falling"),
]


def rising(result):
    return {(a.track, a.routes): a.lp_m for a in result.approaches if a.direction == "rising"}


def route_names(*items):
    design = read_design(Source("input.yaml", listed("station", items).encode()))
    return [each.name for each in lp_calc.routes(design)]


def switch(name, track, joint, fouling, leads, speed=36):
    """`leads` is a track, or further keys."""
    leads = leads if ":" in str(leads) else f"to_track: {leads}"
    ends = f"joint: {joint}, fouling: {fouling}"
    return f"switch: {name}, track: {track}, {ends}, speed: {speed}, {leads}"


def road(at, tracks="[1]", more="", width=6):
    return f"crossing: P1, tracks: {tracks}, at: {at}, width: {width}, approach_time: 30{more}"


def design(*items):
    """The first item is on line 3."""
    return read_design(Source("input.yaml", listed("station", items).encode()))


def placed(name, *items):
    """Where the fixtures of that name stand: {track: [km, …]}."""
    tracks = design(*items).layout.tracks.values()
    kms = {
        t.name: {float(t.chainage_at(f.at)) / 1000 for f in t.fixtures if f.name == name}
        for t in tracks
    }
    return {track: sorted(each) for track, each in kms.items() if each}


def switches_of(*items):
    """Each route's switches, as (name, kind, metres from its start, metres long, km/h)."""
    return {
        each.name: [
            (s.name, s.kind, s.start - each.profile.leg.start, s.end - s.start, s.speed)
            for s in each.profile.leg.switches
        ]
        for each in lp_calc.routes(design(*items))
    }


def passages(name, *items):
    """Each way through a switch, slip or diamond: {(leg in, leg out): whether it turns off}."""
    found = []
    for track in design(*items).layout.tracks.values():
        found += [each.detail for each in track.fixtures if each.kind == "switch"]
        found += [link.passage for links in track.links.values() for link in links]
    return {each.ports: each.diverging for each in found if each and each.name == name}


def facts(notices):
    """Each notice as its line, its code and the values that it quotes. It must have them all."""
    assert all(each.text() for each in notices)
    return [
        (each.where.line, each.code, *(v for k, v in each.message.arguments if k != "hint"))
        for each in notices
    ]


def warned(*items):
    return facts(design(*items).warnings)


def refused(*items):
    return facts(errors_of(design, *items))


def unlisted(*items):
    return [each[3] for each in warned(*items) if each[1] == "unlisted-track"]


STUB = [
    MAIN,
    "track: 5, from: 10, line_speed: 36",
    "buffer_stop: Z5, track: 5, at: 10",
    switch("V5", 1, 10.5, 10.45, 5),
    signal("L5", 5, 10.4),
    "crossing: P1, track: 5, not_on: [1], at: 10.1, width: 6, approach_time: 29.5",
]
