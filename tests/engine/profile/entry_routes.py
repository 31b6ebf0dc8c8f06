"""An entry route from km 10 to km 13, which the tests of clause 1 fill with switches."""

from tests.support import crossing, route

LINE = "line_speed: 160, at: 5"
ENTRY = "signal: L, at: 10, kind: entry"
EXIT = "signal: L1, at: 13, kind: exit"


def switch(name, joint, fouling, speed=None):
    return f"switch: {name}, joint: {joint:.3f}, fouling: {fouling:.3f}" + (
        f", speed: {speed}" if speed else ""
    )


def entry_route(*items, options="", rules=None):
    """The record of route L-L1, and the approach to a crossing that sees all of it."""
    given = {"rules": rules} if rules else {}
    result = route(LINE, ENTRY + options, *items, crossing(12.5, 150), EXIT, **given)
    approach = result.approaches[0]
    return approach.run.profiles[1], approach
