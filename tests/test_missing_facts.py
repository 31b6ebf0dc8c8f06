"""The rule of all three checks: a missing fact supports no pass.

Each test makes inputs that fail, and deletes each optional key, cell or telegram in turn. If the
check then passes, a notice must name the assumption, unless the deleted item was itself the fault.
"""

import copy
import random
from collections import Counter

import pytest
import yaml

from lp_calc import InputError
from lp_calc.core.source import Source
from lp_calc.engine.ssp.check import check as check_ssp
from lp_calc.reading.formats.ssp_file import read_ssp
from lp_calc.release.loading import load_table
from lp_calc.reversal.check import check as check_reversal
from lp_calc.reversal.reading import read_reversal
from tests.engine.ssp import whole_line
from tests.support import ROOT, calculate, codes
from tests.telegrams import balise, element, hexed, packet, radio

FAULTS = ROOT / "tests" / "faults" / "checks"
# The notices that name what is assumed without each key.
NAMED_BY = {
    "track_length": {"track-length-unknown"},
    "advance_eoa": {"advance-assumed"},
    "protects": {"flank-assumed"},
    "time": {"time-missing"},
    "směr": {"ssp-blank-direction"},
    "route": {"ssp-assumed", "ssp-radio-late"},
    "track": {"ssp-group-track"},
}


def source(tree):
    return Source("input.yaml", yaml.safe_dump({"format": 1, **tree}, sort_keys=False).encode())


def deletions(tree, path=()):
    """The path of every key, and of every item of a list."""
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield *path, key
        if isinstance(value, dict | list):
            yield from deletions(value, (*path, key))


def without(tree, path):
    node = tree = copy.deepcopy(tree)
    for key in path[:-1]:
        node = node[key]
    del node[path[-1]]
    return tree


def tally(verdict, cases):
    """`cases` yields each variant as (input, deleted key, whether that was the fault)."""
    seen = Counter()
    for changed, key, was_the_fault in cases:
        try:
            findings, warnings = verdict(changed)
        except InputError:
            seen["refused"] += 1
            continue
        is_named = bool(NAMED_BY.get(key, set()) & set(codes(warnings)))
        assert findings or is_named or was_the_fault, f"{key}: {changed}"
        seen["fails" if findings else "named" if is_named else "fault"] += 1
    return seen


def release(tree):
    table = load_table(source(tree), ())
    return table.findings, table.warnings


def random_signal(chance):
    distance = {"distance": chance.choice((15, 45, 68, 92, 110, 140))}
    behind = [
        {"fouling": "V1", **distance, "route_speed": chance.choice((60, 120))},
        {"fouling": "V2", **distance, "route_speed": 120, "flank_protection": "1K"},
        {"flank_switch": "V3", "distance": chance.choice((5, 15, 30))},
        {"opposing_signal": "Sc", **distance, "excluded": "2K"},
        {"buffer_stop": "Z", **distance, "dynamic_speed": chance.choice((10, 15))},
        {"crossing": "P1", **distance},
    ]
    return {
        "signal": "L1",
        "kind": "exit",
        "release_speed": chance.choice((10, 15, 20)),
        "track_length": chance.choice((600, 600, 1000)),
        "platform_end": chance.choice((50, 150)),
        "fall": chance.choice((0, 6)),
        "advance_eoa": chance.random() < 0.5,
        "routes_end": chance.random() < 0.9,
        "behind": chance.sample(behind, chance.randrange(1, 3)),
    }


@pytest.mark.slow
def test_release_speeds_from_facts():
    def cases():
        for seed in range(150):
            chance = random.Random(seed)
            rules = chance.choice(("existing", "new", "new-2023"))
            tree = {"infrastructure": rules, "signals": [random_signal(chance)]}
            for path in deletions(tree) if release(tree)[0] else ():
                # The figure that is checked, an obstacle, or the statement that no route ends here.
                is_fault = path[-1] in ("release_speed", "routes_end") or path[-2:-1] == ("behind",)
                yield without(tree, path), path[-1], is_fault

    seen = tally(release, cases())
    assert seen["fails"] > 500 and seen["named"] > 10


@pytest.mark.slow
def test_release_speeds_from_a_station():
    tree = yaml.load((FAULTS / "release-other-track.yaml").read_text("utf-8"), yaml.BaseLoader)
    keys = (path for path in deletions(tree) if len(path) == 3)
    seen = tally(release, ((without(tree, p), p[-1], p[-1] == "release_speed") for p in keys))
    assert seen["fails"] and seen["named"]


def reversal(tree):
    check = check_reversal(read_reversal(source(tree)))
    return check.findings, check.warnings


def random_move(chance):
    def section(name):
        holds = {key: chance.random() < 0.1 for key in ("switches", "derailers", "crossing")}
        detection = chance.choice(("axle_counter", "track_circuit"))
        return {"section": name, "detection": detection, **holds}

    events = (
        "occupied A, route_set R2, occupied W, aspect_ended Se, cleared A, cleared X, unlocked R1"
    )
    times = [10, 20, 30, 40, 50, 60, 70]
    if chance.random() < 0.2:
        times[chance.randrange(1, 7)] -= 15
    lead = {"section": "X", "place": "throat", "switches": chance.random() < 0.2}
    occupied = ["X", *["B"] * (chance.random() < 0.2)]
    return {
        "first_route": {"name": "R1", "kind": "shunting", "sections": [*map(section, "ABC")]},
        "opposing_signal": {"name": "Se", "in_front": "X", "behind": "W", "between": [lead]},
        "second_route": "R2",
        "occupied": occupied[1:],
        "events": [
            {"occupied": "X", "time": 0},
            *(
                dict([each.split()], time=time)
                for each, time in zip(events.split(", "), times, strict=True)
            ),
        ],
    }


@pytest.mark.slow
def test_reversing_moves():
    def cases():
        for seed in range(40):
            tree = random_move(random.Random(seed))
            keys = (path for path in deletions(tree) if isinstance(path[-1], str))
            for path in keys if reversal(tree)[0] else ():
                yield without(tree, path), path[-1], False

    seen = tally(reversal, cases())
    assert seen["fails"] > 300 and seen["named"] > 5


STATION = whole_line.Station("Lhota", 20_000, 100, 50)


def ssp(content):
    found = check_ssp(*content, 0)
    return found.findings, found.warnings


@pytest.mark.slow
def test_ssp_as_a_table():
    result = calculate(whole_line.design(STATION))
    head = ["dopravna", "kolej", "směr", "kategorie", "od [m]", "do [m]", "V", "Vk", "poznámka"]
    faults = {
        "kolej": "2",
        "směr": "rising",
        "kategorie": "nákladní",
        "V": 120,
        "Vk": 120,
        "poznámka": "NS 120 km/h",
    }

    def table(rows):
        return read_ssp(Source("ssp.csv", whole_line.as_csv([head, *rows]).encode()))

    def verdict(rows):
        return ssp((result, table(rows)))

    def cases():
        for seed in range(18):
            chance = random.Random(seed)
            rows = [
                [place, track, "oba", "V", start, end, speed, speed, "oblouk"]
                for place, track, start, end, speed in whole_line.by_track([STATION])
            ]
            heading = list(faults)[seed % len(faults)]
            planted = chance.randrange(len(rows)), head.index(heading)
            rows[planted[0]][planted[1]] = faults[heading]
            assert verdict(rows)[0]
            for row, column in (path for path in deletions(rows) if len(path) == 2):
                changed = copy.deepcopy(rows)
                changed[row][column] = ""
                is_fault = (row, column) == planted and heading in ("Vk", "poznámka")
                yield changed, head[column], is_fault

    seen = tally(verdict, cases())
    assert seen["fails"] > 100 and seen["named"] and seen["fault"]


def telegram_list(chance):
    """For station.yaml: what each train needs, with one fault. Returns the fault's index too."""
    by_radio = chance.random() < 0.5

    def sent(at, route, *changes, **keys):
        data = packet(*(element(*each) for each in changes))
        group = round(at * 1000)
        sent.time += 1
        if by_radio and route:
            content = {"radio": hexed(radio(data, time=sent.time, lrbg=group)), "system_version": 2}
        else:
            content = {"balise": hexed(balise(data, group=sent.time))}
        named = {"route": route} if route else {}
        return {**content, "at": at, "orientation": "rising", **named, **keys}

    sent.time = 0
    items = [
        sent(13.5, "", (0, 100), orientation="falling"),
        sent(10, "L-L1", (0, 100)),
        sent(10, "L-L3", (0, 100), (300, 50), (800, 100)),
        sent(11.02, "L1-S", (0, 100), track=1),
        sent(11.019, "L3-S", (0, 50), (81, 100), track=3),
    ]
    assert not ssp(
        (calculate((FAULTS / "station.yaml").read_bytes()), read_ssp(source({"telegrams": items})))
    )[0]
    match chance.choice(("lost", "faster", "distant", "stray")):
        case "lost":
            del items[chance.choice((1, 2))]
            return items, None
        case "faster":
            items[2] = sent(10, "L-L3", (0, 100), (300, 60), (800, 100))
            return items, 2
        case "distant":
            by_radio = False
            items[2] = sent(9, "L-L3", (0, 100), (1300, 50), (800, 100))
            return [*items, sent(8, "", (0, 100))], len(items)
    by_radio = False
    return [*items, sent(10.7, "", (0, 100), (100, None), track=3)], len(items)


@pytest.mark.slow
def test_ssp_as_telegrams():
    result = calculate((FAULTS / "station.yaml").read_bytes())

    def verdict(tree):
        return ssp((result, read_ssp(source(tree))))

    def cases():
        for seed in range(24):
            items, fault = telegram_list(random.Random(seed))
            tree = {"telegrams": items}
            assert verdict(tree)[0]
            for path in deletions(tree):
                yield without(tree, path), path[-1], path == ("telegrams", fault)

    seen = tally(verdict, cases())
    assert seen["fails"] > 150 and seen["fault"]
