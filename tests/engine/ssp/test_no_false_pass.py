"""The rule itself: if some train could run faster on an approach, the check does not exit 0.

On LOOP every speed is 120 km/h, and the approach is km 9.200 to 10.200.
"""

import random
from itertools import groupby
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lp_calc import InputError
from tests.engine.ssp.support import LOOP, checked, item, sends
from tests.reading.parsing.sheets import workbook
from tests.support import listed, run
from tests.telegrams import COVER, balise, element, other_packet, packet

HEAD = ["route", "track", "direction", "from", "to", "speed"]
ROWS = [["*", "1", "", 5, 15, 120], ["*", "3", "", 6.5, 8, 120], ["C-(1 to)", "", "", 9, 15, 120]]
TELEGRAMS = [
    sends(5, (0, 120), container="balise"),
    sends(8.8, (0, 120), more="route: C-(1 to)", time=5),
]
LABELS = ["*", "B-C", "C-(1 to)", "B-C > C-(1 to)", "L3-B", "C-(1 to) (VCP)", "C–1", "Q > B-C", "?"]
WORDS = ["{} km/h", "NS {}", "NS{}", "Vk={}", "max. {}", "{}", "120/{}", "pro naklápěcí {}km/hod"]
HEADINGS = ["Vk", "V150", "poznámka", "objekt", "tilt", "x [km/h]", "", "důvod"]


def table_with(change, pick, km, speed):
    """The sheets of the agreeing table, with `speed` somewhere from `km` for 50 m."""
    head, rows, text = list(HEAD), [list(row) for row in ROWS], pick(WORDS).format(speed)
    faster = [
        pick(LABELS),
        pick(["1", "*", "1K", "1; 3"]),
        pick(["", "rising"]),
        km,
        km + 0.05,
        speed,
    ]
    match change:
        case "row":
            rows.insert(pick(range(4)), faster)
        case "row for the wrong way":
            rows.append(["C-(1 to)", "", "falling", *faster[3:]])
        case "row above the headings":
            return {"SSP": [faster, head, *rows]}
        case "cell":
            rows[pick([0, 2])][-1] = speed
        case "column":
            head.append(pick(HEADINGS))
            rows[pick([0, 2])].append(text)
        case "sheet":
            other = pick([[HEAD, faster], [["od", "NS"], [km, speed]], [[f"NS {speed} km/h"]]])
            return {"SSP": [head, *rows], "NS": other}
    return {"SSP": [head, *rows]}


def telegrams_with(change, pick, km, speed):
    def profile(at):
        start = round((km - at) * 1000)
        return (0, 120), (start, speed), (start + 50, 120)

    at = pick([5, 7, 8.8, 9, 9.1])
    route = pick(["", "route: C-(1 to)", "route: C-(1 to) (VCP)"])
    faster = packet(element(0, speed))
    added = {
        # A balise that lies behind the message's group is truly replaced by the message.
        "telegram": sends(9.1, *profile(9.1), more=route, container=pick(["packet", "balise"])),
        "message": sends(at, *profile(at), more=route, time=pick([5, 6])),
        "covered telegram": item(balise(COVER, faster), 9),
        "unlisted balise": item(balise(total=1), 9),
        "change of level": item(balise(other_packet(pick([41, 46]))), 9),
        "group elsewhere": item(balise(faster, group=500), 14),
    }[change]
    return pick([[*TELEGRAMS, added], [added, *TELEGRAMS]])


@pytest.fixture(scope="module")
def status(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ssp")
    (folder / "loop.yaml").write_text(listed("station", LOOP))

    def of(ssp):
        is_table = isinstance(ssp, dict)
        file = folder / ("ssp.xlsx" if is_table else "ssp.yaml")
        file.write_bytes(workbook(**ssp) if is_table else listed("telegrams", ssp).encode())
        return run("check-ssp", folder / "loop.yaml", file).status

    assert (of({"SSP": [HEAD, *ROWS]}), of(TELEGRAMS)) == (0, 0)
    return of


CHANGES = {
    **dict.fromkeys(
        ("row", "row for the wrong way", "row above the headings", "cell", "column", "sheet"),
        table_with,
    ),
    **dict.fromkeys(
        (
            "telegram",
            "message",
            "covered telegram",
            "unlisted balise",
            "change of level",
            "group elsewhere",
        ),
        telegrams_with,
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("change", CHANGES)
@settings(max_examples=15, deadline=None)
@given(data=st.data(), metre=st.integers(9151, 10199), speed=st.sampled_from(range(125, 205, 5)))
def test_one_change_that_lets_a_train_run_faster_never_passes(status, change, data, metre, speed):
    def pick(options):
        return data.draw(st.sampled_from(options))

    assert status(CHANGES[change](change, pick, metre / 1000, speed)) != 0


# The routes over each of LOOP's two tracks, with the metre at which each begins.
WAYS = {
    track: {f"L-L{track}": 6000, f"L{track}-B": 7500, "B-C": 8500, "C-(1 to)": 9000}
    for track in (1, 3)
}


class Sent(NamedTuple):
    at: int
    track: int
    route: str | None
    time: int | None  # None for a balise
    start: int
    speed: int

    @classmethod
    def any(cls, chance):
        at = chance.choice([5500, 6200, 7000, 7000, 7200, 8200, 8500, 9000, 9100])
        track = chance.choice([1, 3]) if 6500 < at < 8000 else 1
        route = chance.choice([None, None, "C-(1 to)", "C-(1 to)", *WAYS[track]])
        time = chance.choice([None, chance.randrange(8)])
        start = chance.choice([at, at, at, 9500])
        return cls(at, track, route, time, start, chance.choice([120, 120, 130]))

    @property
    def item(self):
        more = f"track: {self.track}" + (f", route: {self.route}" if self.route else "")
        change = self.start - self.at, self.speed
        return sends(self.at / 1000, change, more=more, time=self.time)


def fastest_of_a_train(listing, chance):
    """One train, played through: it gets one of each set of alternatives, and each in its turn."""
    track = chance.choice([1, 3])
    way = WAYS[track]
    met = [
        s
        for s in listing
        if s.route in (None, *way) and (s.track == track or not 6500 < s.at < 8000)
    ]

    def source(sent):
        return str(sent.at if sent.time is None else sent.route or sent)

    arrivals = []
    for _, alternatives in groupby(sorted(met, key=source), source):
        sent = chance.choice(list(alternatives))
        latest = way[sent.route] if sent.route and sent.at <= way[sent.route] else 10_199
        # A message comes once its group is read, and before the train passes its route's signal.
        late = chance.choice([sent.at, latest, chance.randint(sent.at, latest)])
        at = (sent.at, 0) if sent.time is None else (late, 1 if late == sent.at else -1)
        arrivals.append((at, chance.random(), sent))
    used, last = [], None
    for (at, _), _, sent in sorted(arrivals):
        if sent.time is None or last is None or sent.time > last.time:
            used.append((max(at, sent.start), sent.speed))
            last = last if sent.time is None else sent
        elif sent.route and last.route and way[sent.route] < way[last.route]:
            return 120  # no train is sent its routes out of turn
    speeds = (next((v for at, v in used[::-1] if at <= x), 0) for x in (9200, 9500, 10_199))
    return max(speeds)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_no_list_agrees_under_which_a_train_was_played_faster(seed):
    chance, seen = random.Random(seed), set()
    for _ in range(120):
        listing = [Sent(5000, 1, None, None, 5000, chance.choice([120, 130]))]
        listing += [Sent.any(chance) for _ in range(chance.randint(1, 4))]
        try:
            agrees = checked(LOOP, [each.item for each in listing]).agrees
        except InputError:
            continue
        if agrees:
            assert max(fastest_of_a_train(listing, chance) for _ in range(40)) == 120, listing
        seen.add((agrees, any(each.speed == 130 for each in listing)))
    assert {(True, True), (False, True)} <= seen
