"""Seeded yards that follow no custom: any track begins, ends, splits, joins or crosses anywhere.

They are built from west to east with their order kept, so only a flyover needs a bridge.
"""

from random import Random

from tests.true_layout import Diamond, Kilometrage, Layout, Road, Slip, Switch, Track

_STEP = 200
_EVENTS = "begin end split split join join crossover diamond slip"


def yard(seed, events=25, flyovers=0):
    random = Random(seed)
    layout, order = Layout(Kilometrage(10_000)), []
    numbers = iter(random.sample(range(1, 999), 2 * events + flyovers + 3))

    def begin(place, x):
        name = str(next(numbers))
        layout.tracks[name] = Track(name, x, (events + flyovers + 2) * _STEP, 40)
        order.insert(place, name)
        return name

    def end(name, x):
        layout.tracks[name] = layout.tracks[name]._replace(east=x)
        order.remove(name)

    def switch(track, x, heading, branch, name):
        layout.switches.append(Switch(name, track, x, heading, 40, 40, branch))

    layout.roads.append(Road("P1", (begin(0, 0),), _STEP // 2, 6, 30))
    kinds = [*random.choices(_EVENTS.split(), k=events), *["flyover"] * flyovers]
    for index, kind in enumerate(random.sample(kinds, len(kinds)), start=1):
        x, name = index * _STEP, f"V{index}"
        if kind == "begin" or len(order) == 1:
            begin(random.randrange(len(order) + 1), x)
            continue
        place = random.randrange(len(order) - 1)
        a, b = random.sample(order[place : place + 2], 2)
        if kind == "end":
            end(a, x)
        elif kind == "split":
            switch(a, x, 1, begin(order.index(a) + random.randrange(2), x), name)
        elif kind == "join":
            switch(a, x, -1, b, name)
            end(b, x)
        elif kind == "crossover":
            link = f"{name}a-{name}b"
            layout.tracks[link] = Track(link, x, x + 100, None)
            switch(a, x, 1, link, f"{name}a")
            switch(b, x + 100, -1, link, f"{name}b")
        else:
            order[place : place + 2] = order[place : place + 2][::-1]
            if kind == "diamond":
                layout.diamonds.append(Diamond(name, (a, b), x, 20))
            elif kind == "slip":
                diagonal = {-1: b, 1: begin(order.index(b), x)}
                layout.slips.append(Slip(name, a, x, 20, 40, diagonal, (-1, 1)))
                end(b, x)
    return layout
