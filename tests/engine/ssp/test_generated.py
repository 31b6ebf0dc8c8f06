"""Generated routes and stations. A telegram's distances come from the true layout."""

import random
from functools import cache
from itertools import count, groupby, pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import lp_calc
from tests.engine.ssp.support import exported, status_with
from tests.generated_layouts import generate
from tests.generated_routes import samples
from tests.support import calculate, codes, listed, run
from tests.telegrams import element, hexed, packet, radio

SEEDS = range(8)
FASTER = 300  # km/h, above every generated speed


class Line:
    def __init__(self, seed):
        self.layout = generate(seed, stations=2 if seed % 4 == 0 else 1)
        self.groups = count()
        self.result = calculate(self.layout.text())
        self.runs = [r for each in self.result.approaches if not each.calling_on for r in each.runs]
        self.rows = lp_calc.required_ssp(self.result).rows
        self.routes = {each.name: each.profile.leg for each in lp_calc.routes(self.result.design)}
        self.routes |= {leg.name: leg for run in self.runs for leg in run.path.legs}

    def origin(self, name):
        """The track, x and heading with which a route begins."""
        leg = self.routes.get(name)
        if leg and leg.signal:
            return next(s[1:4] for s in self.layout.signals if s.name == leg.signal.name)
        track = self.layout.tracks[leg.tracks[0].track]
        heading = leg.tracks[0].sense * self.layout.kilometrage(track.name).sign
        return track.name, track.west if heading > 0 else track.east, heading

    def group_behind(self, name, chance):
        """Any place from which a train reaches the route, back over the switches."""
        track, x, heading = self.origin(name)
        places = [(track, x)]
        while True:
            on = self.layout.tracks[track]
            end = on.west if heading > 0 else on.east
            if on.speed and end != x:
                places.append((track, chance.randint(*sorted((end, x)))))
            joints = [s for s in self.layout.switches if s.branch == track and s.x == end]
            if not joints:
                return *chance.choice(places), heading
            track, x = joints[0].track, end

    def telegram(self, label, behind, changes, chance):
        """`changes` are (metres from the start of the route `behind`, speed)."""
        track, x, heading = self.group_behind(behind, chance)
        lead = abs(self.origin(behind)[1] - x)
        steps = [b - a for a, b in pairwise([-lead, *(at for at, _ in changes)])]
        elements = [
            element(int(step), speed) for step, (_, speed) in zip(steps, changes, strict=True)
        ]
        nominal = chance.choice((1, -1))
        spot = self.layout.spot(track, x, heading * nominal)
        spot["orientation"] = spot.pop("direction")
        # Each message has a group of its own, and a train gets them in the order of its routes.
        _, start, _ = self.origin(behind if label == "*" else label.split(" > ")[-1])
        profile = packet(*elements, direction=nominal > 0)
        data = hexed(radio(profile, time=10**6 + heading * int(start), lrbg=next(self.groups)))
        keys = {**spot, "radio": data, "system_version": 2, "route": f'"{label}"'}
        return ", ".join(f"{key}: {value}" for key, value in keys.items())

    def telegrams(self, chance):
        for label, rows in groupby(self.rows, key=lambda row: row.route):
            *before, name = label.split(" > ")
            behind = before[0] if before and before[0] in self.routes else name
            at, changes = abs(self.origin(name)[1] - self.origin(behind)[1]), []
            for row in rows:
                changes.append((at, row.speed))
                at += abs(row.to_km - row.from_km)
            yield self.telegram(label, behind, [*changes, (at, None)], chance)

    def metre(self, chance):
        """A run, and any whole metre of its approach."""
        run = chance.choice(self.runs)
        first = int(max(run.start, run.path.start)) + 1
        at = chance.randrange(first, int(run.crossing.edge) - 1)
        return run, next(leg for leg in run.path.legs if leg.start <= at < leg.end), at


line_of = cache(Line)


def table(rows):
    lines = (
        f"{route},{start},{end},{speed},{section or ''}"
        for route, start, end, speed, section in rows
    )
    return "\n".join(["route,from [m],to [m],speed,km section", *lines])


def faster_by(check):
    return {each.ssp_speed for each in check.disagreements if each.kind == "faster"}


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_telegrams_from_any_group_agree_until_one_metre_is_faster(seed, write):
    line, chance = line_of(seed), random.Random(seed)

    def checked(items):
        return lp_calc.check_ssp(line.result, write("ssp.yaml", listed("telegrams", items)))

    items = list(line.telegrams(chance))
    check = checked(items)
    assert (check.agrees, [c for c in codes(check.warnings) if "ssp" in c]) == (True, [])
    train, leg, at = line.metre(chance)
    changes = [(at - leg.start, FASTER), (at - leg.start + 1, None)]
    later = [each.name for each in train.path.legs if each.start > leg.start]
    for label in ("*", leg.name, *later[-1:]):
        added = line.telegram(label, leg.name, changes, NearestGroup(seed))
        assert faster_by(checked([*items, added])) == {FASTER}, label


class NearestGroup(random.Random):
    def choice(self, options):
        return options[0]


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_table_agrees_until_one_metre_is_faster_in_any_layer(seed, write):
    line, chance = line_of(seed), random.Random(seed)

    def checked(rows):
        return lp_calc.check_ssp(line.result, write("ssp.csv", table(rows)))

    check = checked(line.rows)
    assert (check.agrees, [c for c in codes(check.warnings) if "ssp" in c]) == (True, [])
    train, own, at = line.metre(chance)
    start, end = train.path.chainage_range(at, at + 1)
    for label in ("*", *(leg.name for leg in train.path.legs)):
        try:
            check = checked([*line.rows, (label, start, end, FASTER, None)])
        except lp_calc.InputError as error:  # two speeds for one route and place
            assert set(codes(error.errors)) == {"rows-overlap"}
        else:
            assert faster_by(check) == {FASTER}, (label, own.name)


@pytest.mark.slow
@settings(max_examples=30)
@given(samples(), st.booleans(), st.data())
def test_export_passes_and_any_change_inside_the_approach_fails(
    tmp_path_factory, sample, mirrored, data
):
    folder = tmp_path_factory.mktemp("ssp")
    file = folder / "route.yaml"
    file.write_text(sample.text(mirrored))
    rows = exported(file, folder)
    assert status_with(file, rows, folder) == 0
    [approach] = run(file, "--json").json["approaches"]
    low, high = sorted((approach["strike_in_km"], approach["profile"][-1]["to_km"]))
    inside = [
        i
        for i in range(1, len(rows))
        if min(map(float, rows[i][1:3])) < high and max(map(float, rows[i][1:3])) > low
    ]
    raised = [list(row) for row in rows]
    index = data.draw(st.sampled_from(inside))
    raised[index][3] = str(int(rows[index][3]) + 1)
    assert status_with(file, raised, folder) == 1
    changes = [i for i in inside[1:] if rows[i][3] != rows[i - 1][3]]
    assume(changes)
    index, metre = data.draw(st.sampled_from(changes)), data.draw(st.sampled_from([-0.001, 0.001]))
    rows[index][1] = rows[index - 1][2] = f"{float(rows[index][1]) + metre:.3f}"
    assert status_with(file, [row for row in rows if row[1] != row[2]], folder) == 1
