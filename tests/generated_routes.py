"""Random routes, and a slow metre-by-metre account of them that shares no code with lpcalc."""

from dataclasses import dataclass
from fractions import Fraction

from hypothesis import strategies as st

from tests.support import listed

START, SIGNAL, END = 2000, 10_000, 12_000  # metres of kilometrage
SPEEDS = st.sampled_from([30, 40, 50, 60, 70, 80, 100, 110, 130, 160])


@dataclass
class Sample:
    """An entry route from SIGNAL to END, with a crossing somewhere in it or past it."""

    line: int
    boards: dict
    switches: list  # start, end, speed, facing
    edge: int
    time: Fraction

    def text(self, mirrored=False, options=""):
        def km(metres):
            return f"{(20_000 - metres if mirrored else metres) / 1000:.3f}"

        items = [(START, f"line_speed: {self.line}, at: {km(START)}")]
        items += [(at, f"line_speed: {speed}, at: {km(at)}") for at, speed in self.boards.items()]
        items += [(SIGNAL, f"signal: L, at: {km(SIGNAL)}, kind: entry{options}")]
        items += [(END, f"signal: L1, at: {km(END)}, kind: exit")]
        for index, (start, end, speed, facing) in enumerate(self.switches):
            joint, fouling = (start, end) if facing else (end, start)
            ends = f"joint: {km(joint)}, fouling: {km(fouling)}"
            items.append((start, f"switch: V{index}, {ends}, speed: {speed}"))
        at = f"at: {km(self.edge + 3)}, width: 6, approach_time: {float(self.time)}"
        items.append((self.edge + 3, f"crossing: P1, {at}"))
        return listed("route", [item for _, item in sorted(items, key=lambda pair: pair[0])])

    def line_speed(self, metre):
        passed = [at for at in self.boards if at <= metre]
        return self.boards[max(passed)] if passed else self.line

    def allowed(self, metre):
        on = [speed for start, end, speed, _ in self.switches if start <= metre < end]
        return min([self.line_speed(metre), *on])

    def a_and_b(self):
        restricting = [
            (start, end)
            for start, end, speed, _ in self.switches
            if any(speed < self.line_speed(metre) for metre in range(start - 1, end + 1))
        ]
        if not restricting:
            return None
        steps = {
            at: self.boards[at] - self.line_speed(at - 1)
            for at in self.boards
            if SIGNAL <= at < END
        }
        a = min([start for start, _ in restricting] + [at for at in steps if steps[at] < 0])
        b = max([end for _, end in restricting] + [at for at in steps if steps[at] > 0])
        return a, b

    def qualifying_times(self):
        """The time from A to B with one restriction, and with every split that qualifies."""
        a, b = self.a_and_b()
        allowed = [self.allowed(metre) for metre in range(a, b)]
        times = [Fraction(18 * (b - a), 5 * min(allowed))]
        for split in range(1, b - a):
            sides = (min(allowed[:split]), split), (min(allowed[split:]), b - a - split)
            (slow, _), (fast, length) = sorted(sides)
            if (fast - slow >= 50 and length >= 350) or (fast - slow >= 20 and length >= 450):
                times.append(sum(Fraction(18 * metres, 5 * speed) for speed, metres in sides))
        return times


@st.composite
def samples(draw):
    places = st.integers(980, 1180).map(lambda tens: 10 * tens)
    switch = st.tuples(st.integers(1000, 1150), st.integers(30, 120), SPEEDS, st.booleans())
    return Sample(
        line=draw(st.sampled_from([80, 120, 160])),
        boards=draw(st.dictionaries(places, SPEEDS, max_size=3)),
        switches=[(10 * t, 10 * t + n, v, f) for t, n, v, f in draw(st.lists(switch, max_size=5))],
        edge=draw(st.integers(10_100, 12_400)),
        time=Fraction(draw(st.integers(200, 1200)), 10),
    )
