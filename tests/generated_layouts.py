"""Seeded layouts: stations along a line of one or two tracks, each drawable in the plane.

    branch ────╮      ╭──── 5 ────╮
                ╲   ╭─┴──── 3 ────┴─╮          ladders, fans and slips lead to the loops
1 ──L───┬─────┬──┴──┴────── 1 ──────┴──┬───S──
2 ──L───┴──╳──┴─────┬────── 2 ──────┬──┴───S──
     crossovers     ╰────── 4 ──────╯
"""

from dataclasses import replace
from itertools import count
from random import Random

from tests.true_layout import (
    BufferStop,
    Diamond,
    Kilometrage,
    Layout,
    Road,
    Signal,
    Slip,
    SpeedRange,
    Switch,
    Track,
    Turn,
)

FEATURES = frozenset({"jumps", "own_km", "slips", "diamonds", "branches", "stubs"})
WITH_RARITIES = FEATURES | {"crossing_lines", "turning_loops"}

# Distances from a station's middle, the same to the west and to the east.
_EXIT, _LADDER, _JUNCTION, _CROSSOVERS, _ENTRY = 300, 720, 800, 1020, 1500
_PITCH = 9000  # from one station's middle to the next
_BRANCH = 2600  # long enough for any approach to a road near its switch


def generate(seed, stations=1, features=FEATURES):
    layout = _Generator(Random(seed), stations, features).layout
    return with_own_kilometrages(layout, seed, share=0.3) if "own_km" in features else layout


def with_own_kilometrages(layout, seed, share=0.6):
    """The same ground, with about that `share` of its tracks counted from origins of their own."""
    random, own = Random(seed), {}
    for name in _free_to_renumber(layout):
        if random.random() < share:
            track, sign = layout.tracks[name], random.choice((1, -1))
            # Some origins give numbers that the main line also has, a little way off.
            first = random.choice((0, 3000, layout.main.metres(track.west) + 170, 200_000))
            origin = first - sign * (track.west if sign > 0 else track.east)
            jumps = ()
            if track.east - track.west >= _BRANCH and layout.main.jumps and random.random() < 0.5:
                jumps = ((_clear_of_roads(layout, track), random.choice((-70, 45))),)
            own[name] = Kilometrage(origin, sign, tuple(jump for jump in jumps if jump[0]))
    return replace(layout, own=own)


def _clear_of_roads(layout, track):
    """A place on a long track for a jump, far from whatever is typed with a `km_side`."""
    taken = [each.x for each in (*layout.roads, *layout.nodes)]
    taken += [x for each in layout.speed_ranges for x in (each.west, each.east)]
    places = range(track.west + 703, track.east - 700, 100)
    return next((x for x in places if all(abs(x - other) > 180 for other in taken)), None)


def _free_to_renumber(layout):
    """A crossover's joints share one kilometrage, so its tracks and their parents keep theirs."""
    tied = {
        node.track
        for node in (*layout.switches, *layout.slips)
        if any(layout.tracks[track].speed is None for track in node.tracks)
    }
    for track in reversed(layout.tracks.values()):
        if track.name in tied:
            tied.add(track.parent)
    return [t.name for t in layout.tracks.values() if t.speed and t.parent and t.name not in tied]


class _Generator:
    def __init__(self, random, stations, features):
        self.random, self.features = random, features
        self.layout = Layout(Kilometrage(random.randrange(20_000, 90_000)))
        self.mains = ["1", "2"][: random.choice((1, 2, 2))]
        speed = random.choice((80, 100, 120, 140))
        length = stations * _PITCH + (_BRANCH if "crossing_lines" in features else 0)
        for name in self.mains:
            self.layout.tracks[name] = Track(name, 0, length, speed)
        for index in range(stations):
            self.place = chr(ord("A") + index % 26) * (index // 26 + 1)
            self.middle, self.numbers = index * _PITCH + _PITCH // 2, count(1)
            self._station()

    def _chance(self, feature, chance):
        return feature in self.features and self.random.random() < chance

    def _x(self, end, distance):
        """`end` is -1 for the station's west end and 1 for its east end."""
        return self.middle + end * distance

    def _name(self, letter="V"):
        return f"{self.place} {letter}{next(self.numbers)}"

    def _station(self):
        for main in self.mains:
            for end, letter in ((-1, "L"), (1, "S")):
                self._signal(f"{main}{letter}", main, self._x(end, _ENTRY), -end, "entry")
                self._exit_signal(main, main, end)
        for main, first in ((self.mains[0], 3), (self.mains[-1], 4)):
            self._loops(main, range(first, first + 2 * self.random.randrange(4), 2))
        for end in (-1, 1):
            if len(self.mains) == 2:
                self._crossovers(end)
            if self._chance("branches", 0.4):
                self._branch(end)
        self._jump()
        self._speed_ranges()
        self._roads()
        if self._chance("crossing_lines", 0.4):
            self._crossing_line()

    def _signal(self, name, track, x, heading, kind):
        self.layout.signals.append(Signal(f"{self.place} {name}", track, x, heading, kind))

    def _exit_signal(self, number, track, end):
        x = self._x(end, _EXIT - self.random.randrange(60))
        self._signal(f"{'L' if end > 0 else 'S'}{number}", track, x, end, "exit")

    def _switch(self, track, x, heading, branch, name=None, length=None):
        length = length or self.random.randrange(44, 68, 2)
        speed = self.random.choice((40, 50, 60, 80, 100))
        switch = Switch(name or self._name(), track, x, heading, length, speed, branch)
        self.layout.switches.append(switch)

    def _slip(self, name, track, x, diagonal):
        curves = self.random.choice(((-1, 1), (-1, 1), (-1,), (1,)))
        self.layout.slips.append(Slip(name, track, x, 30, 40, diagonal, curves))

    def _link(self, a, b):
        """The crossover between the switches `a` and `b`, each a (name, track, x)."""
        name = f"{a[0]}-{b[0]}"
        self.layout.tracks[name] = Track(name, *sorted((a[2], b[2])), None, a[1])
        return name

    def _loops(self, main, numbers):
        """The tracks on one side of `main`, from the innermost outwards."""
        names = [f"{self.place} {number}" for number in numbers]
        speeds = [self.random.choice((40, 50, 60, 80, 100)) for _ in names]
        for name, speed, parent in zip(names, speeds, [main, *names], strict=False):
            self.layout.tracks[name] = Track(name, 0, 0, speed, parent)
        stub_end = self.random.choice((-1, 1)) if self._chance("stubs", 0.3) else None
        ends = {}
        for end in (-1, 1):
            joined = names[:-1] if end == stub_end else names
            ends[end] = self._throat(main, joined, end)
            for name, number in zip(names, numbers, strict=True):
                if name in joined:
                    self._exit_signal(number, name, end)
                else:
                    ends[end][name] = x = self._x(end, _EXIT - 90)
                    self.layout.buffer_stops.append(BufferStop(self._name("Z"), name, x))
        for name in names:
            track = self.layout.tracks[name]
            self.layout.tracks[name] = track._replace(west=ends[-1][name], east=ends[1][name])

    def _throat(self, main, names, end):
        """Joins the loops to `main` at one end, and returns where each begins."""
        distance = _LADDER - self.random.randrange(30)
        if len(names) >= 2 and self._chance("slips", 0.35):
            return self._slip_throat(main, names, end, distance)
        # A ladder has each switch on the track before; a fan has them all on the main track.
        ladder = self.random.random() < 0.7
        begins, on = {}, main
        for name in names if ladder else names[::-1]:
            begins[name] = self._x(end, distance)
            self._switch(on, begins[name], -end, name)
            on = name if ladder else main
            distance -= self.random.randrange(36, 90)
        return begins

    def _slip_throat(self, main, names, end, distance):
        """A diagonal from the main track, over a slip in the first loop, to the second."""
        first, second, *others = names
        begins = {first: self._x(end, distance), second: self._x(end, distance - 170)}
        self._switch(main, begins[first], -end, first)
        switch, slip = self._name(), self._name()
        joint = self._x(end, distance - 80)
        link = self._link((switch, main, joint), (slip, first, begins[second]))
        self._switch(main, joint, -end, link, switch, 50)
        self._slip(slip, first, begins[second], {end: link, -end: second})
        for name in others:
            begins[name] = self._x(end, distance - 170 - self.random.randrange(35, 70))
            self._switch(second, begins[name], -end, name)
        return begins

    def _crossover(self, tracks, west, east):
        ends = [(self._name(), tracks[0], west), (self._name(), tracks[1], east)]
        link = self._link(*ends)
        for (name, track, x), heading in zip(ends, (1, -1), strict=True):
            self._switch(track, x, heading, link, name)
        return link

    def _crossovers(self, end):
        kind = self.random.choice(("none", "single", "pair", "scissors"))
        tracks = self.random.sample(self.mains, 2)
        near, far = (
            sorted(self._x(end, _CROSSOVERS + distance) for distance in span)
            for span in ((0, 140), (160, 290))
        )
        if kind != "none":
            first = self._crossover(tracks, *near)
        if kind == "pair":
            self._crossover(tracks[::-1], *far)
        if kind == "scissors":
            second = self._crossover(tracks[::-1], *near)
            if self._chance("diamonds", 0.6):
                diamond = Diamond(self._name("K"), (first, second), sum(near) // 2, 20)
                self.layout.diamonds.append(diamond)

    def _branch(self, end):
        """A line that leaves outwards: from the nearer main track, or across it from the other."""
        name, joint = f"{self.place} {'West' if end < 0 else 'East'}", self._x(end, _JUNCTION)
        main, *other = self.random.sample(self.mains, len(self.mains))
        begins, across = joint, joint + end * 110
        if other and self._chance("slips", 0.3):
            switch, slip = self._name(), self._name()
            link = self._link((switch, main, joint), (slip, other[0], across))
            self._switch(main, joint, end, link, switch)
            self._slip(slip, other[0], across, {-end: link, end: name})
            begins, main = across, other[0]
        else:
            self._switch(main, joint, end, name)
            if other and self._chance("diamonds", 0.4):
                self.layout.diamonds.append(Diamond(self._name("K"), (other[0], name), across, 34))
        speed = self.random.choice((50, 70, 100))
        self.layout.tracks[name] = Track(name, *sorted((begins, joint + end * 2900)), speed, main)
        letter = "BL" if end < 0 else "BS"
        self._signal(letter, name, self._x(end, _ENTRY - 120), -end, "entry")
        if self._chance("turning_loops", 0.4):
            self._turning_loop(self.layout.tracks[name], end)

    def _turning_loop(self, branch, end):
        name, joint, turn = f"{branch.name} loop", self._x(end, 1700), self._x(end, 2400)
        self.layout.tracks[branch.name] = branch._replace(**{"east" if end > 0 else "west": turn})
        self.layout.tracks[name] = Track(name, *sorted((joint, turn)), 50, branch.name)
        self._switch(branch.name, joint, end, name)
        self.layout.turns.append(Turn((branch.name, name), turn))

    def _crossing_line(self):
        """Another line runs right through, east of the station, with a slip in the first track."""
        name, x = f"{self.place} Cross", self._x(1, _PITCH // 2 - 300)
        first, *others = self.random.sample(self.mains, len(self.mains))
        self.layout.tracks[name] = Track(name, x - 2250, x + 2250, 80, first)
        self._slip(self._name(), first, x, {-1: name, 1: name})
        for main in others:
            if self.random.random() < 0.5:
                self._slip(self._name(), main, x + 90, {-1: name, 1: name})
            else:
                self.layout.diamonds.append(Diamond(self._name("K"), (main, name), x + 90, 34))
        at = x + self.random.randrange(-200, 300)
        self.layout.roads.append(Road(self._name("P"), (*self.mains, name), at, 6, 35))

    def _jump(self):
        """Between the platforms, beside the crossovers, by the entry signals, or on the line."""
        if self._chance("jumps", 0.7):
            distance = self.random.choice((7, 983, 1411, 1907))
            x = self._x(self.random.choice((-1, 1)), distance)
            step = self.random.choice((-130, -60, -25, 40, 350))
            main = self.layout.main
            self.layout.main = main._replace(jumps=(*main.jumps, (x, step)))

    def _speed_ranges(self):
        taken = set()
        for _ in range(self.random.randrange(4)):
            end, distance = self.random.choice((-1, 1)), self.random.choice((20, 1000, 1420, 1920))
            ends = (distance + self.random.randrange(60), distance + self.random.randrange(90, 400))
            west, east = sorted(self._x(end, each) for each in ends)
            track = self.random.choice(self._tracks_over(west, east))
            if (track, end, distance) not in taken:
                taken.add((track, end, distance))
                speed = self.random.choice((30, 50, 70, 90, 110))
                self.layout.speed_ranges.append(SpeedRange(track, west, east, speed))

    def _tracks_over(self, west, east):
        tracks = self.layout.tracks.values()
        return tuple(t.name for t in tracks if t.speed and t.west < west and east < t.east)

    def _roads(self):
        """In a ladder, among the crossovers, at the platforms or on the line, over every track."""
        zones = [(540, 730), (540, 730), (780, 1330), (30, 150), (1530, 1880)]
        for low, high in self.random.sample(zones, self.random.choice((1, 2, 2))):
            x = self._x(self.random.choice((-1, 1)), self.random.randrange(low, high))
            if all(abs(x - at) > 10 for at, _ in self.layout.main.jumps):
                width, time = self.random.choice((4, 6, 12)), self.random.randrange(28, 46)
                road = Road(self._name("P"), self._tracks_over(x, x), x, width, time)
                self.layout.roads.append(road)
        if not self.layout.roads:
            self._roads()
