"""Seeded stations that are less tidy: termini, sidings, and signals left out."""

from dataclasses import replace
from random import Random

from tests.generated_layouts import generate, with_own_kilometrages
from tests.true_layout import BufferStop

MIDDLE = 4500
_TERMINUS = MIDDLE - 770  # west of the ladders, and short of the junctions and crossovers

# Which signals each kind of station keeps.
SIGNALS = {
    "all": lambda signal, random: True,
    "no exits eastwards": lambda signal, random: (signal.kind, signal.heading) != ("exit", 1),
    "some exits": lambda signal, random: signal.kind != "exit" or random.random() < 0.6,
    "entries only": lambda signal, random: signal.kind == "entry",
    "none": lambda signal, random: False,
}


def signals_of(seed):
    return ["all", *SIGNALS][seed % 6]


def is_terminus(seed):
    return seed % 5 == 3


def varied(seed):
    layout, random = generate(seed), Random(seed)
    layout = with_own_kilometrages(layout, seed) if seed % 4 == 1 else layout
    layout = _cut_off_in_the_west(layout) if is_terminus(seed) else layout
    keeps = SIGNALS[signals_of(seed)]
    return replace(layout, signals=[each for each in layout.signals if keeps(each, random)])


def _cut_off_in_the_west(layout):
    """The main tracks end at buffer stops, and the loops become run-rounds."""
    mains = [name for name in ("1", "2") if name in layout.tracks]
    tracks = {
        name: track._replace(west=max(track.west, _TERMINUS))
        for name, track in layout.tracks.items()
        if track.east > _TERMINUS
    }

    def east(things):
        return [each for each in things if each.x > _TERMINUS]

    moved = (
        road._replace(x=MIDDLE + 1600 + 20 * i, tracks=tuple(mains))
        for i, road in enumerate(layout.roads)
    )
    return replace(
        layout,
        tracks=tracks,
        switches=east(layout.switches),
        slips=east(layout.slips),
        diamonds=east(layout.diamonds),
        signals=east(layout.signals),
        buffer_stops=[*layout.buffer_stops, *(BufferStop(f"Z{n}", n, _TERMINUS) for n in mains)],
        speed_ranges=[each for each in layout.speed_ranges if each.west > _TERMINUS],
        roads=east(layout.roads) or list(moved),
        own={name: each for name, each in layout.own.items() if name in tracks},
    )


def siding(layout):
    """Items for a shunting siding off track 1, between the platforms. No train may notice it."""
    kilometrage, joint = layout.main, MIDDLE + 160
    if any(abs(at - joint) < 420 for at, _ in kilometrage.jumps):
        return []
    ends = {"joint": kilometrage.km(joint), "fouling": kilometrage.km(joint + 30)}
    return [
        {"track": "M", "to": kilometrage.km(joint + 60), "line_speed": 40, "train_routes": False},
        {"switch": "VM", "track": "1", **ends, "speed": 40, "to_track": "M"},
    ]


def station_tracks(layout):
    """(track, west, east), from what the generator is known to build and not from any search."""
    tracks = [each for each in layout.tracks.values() if each.speed]
    stops = {each.track for each in layout.buffer_stops if each.x > _TERMINUS}
    loops = [t for t in tracks if t.parent and t.west < MIDDLE < t.east]
    beside = {t.parent for t in loops if t.name not in stops}
    for track in (each for each in tracks if each.west < MIDDLE < each.east):
        west, east = _between_switches(layout, track, MIDDLE)
        exits = {
            s.heading: s.x for s in layout.signals if (s.track, s.kind) == (track.name, "exit")
        }
        if len(exits) == 2 or (exits and not (track in loops or track.name in beside)):
            entries = {
                s.heading: s.x for s in layout.signals if (s.track, s.kind) == (track.name, "entry")
            }
            west, east = (
                max(west, entries.get(1, MIDDLE - 1700)),
                min(east, entries.get(-1, MIDDLE + 1700)),
            )
            yield track.name, exits.get(-1, west), exits.get(1, east)
        elif track.name in stops:
            yield track.name, exits.get(-1, west), exits.get(1, east)
        elif track in loops or track.name in beside:
            yield track.name, west, east
    for stop in (each for each in layout.buffer_stops if each.x == _TERMINUS):
        west, east = _between_switches(layout, layout.tracks[stop.track], stop.x + 1)
        ends = [s.x for s in layout.signals if (s.track, s.kind) == (stop.track, "exit")]
        yield stop.track, west, min([east, *ends, MIDDLE])


def _between_switches(layout, track, x):
    bodies = [n.body for n in (*layout.switches, *layout.slips) if track.name in n.tracks]
    west = max([track.west, *(end for _, end in bodies if end <= x)])
    return west, min([track.east, *(start for start, _ in bodies if start >= x)])
