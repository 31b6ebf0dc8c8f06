"""Small stations for the tests of strike-in points. At 72 km/h a train covers 20 m a second."""

from tests.support import ROOT

FAULTS = ROOT / "tests" / "faults" / "rules"


def signal(name, track, at, kind="exit", direction="rising"):
    return f"signal: {name}, track: {track}, at: {at}, direction: {direction}, kind: {kind}"


def point(track, at, direction="rising", more=""):
    return f"strike_in: P1, track: {track}, at: {at}, direction: {direction}{more}"


def road(edge, time, more=""):
    """On track 1. A train on rising kilometres meets its edge at `edge`."""
    return f"crossing: P1, track: 1, at: {edge + 0.003:.3f}, width: 6, approach_time: {time}{more}"


def loop_station(speed=36):
    """
    1 ── L ──V1──────── L1 ──V2── S ──     L 10.0, V1 10.3 to 10.36, L1 and L3 11.0,
    3          ╲─────── L3 ──╱             V2 11.04 to 11.1, S 11.4
    """
    return (
        "track: 1, from: 5, to: 16, line_speed: 72",
        f"track: 3, line_speed: {speed}",
        f"switch: V1, track: 1, joint: 10.3, fouling: 10.36, speed: {speed}, to_track: 3",
        f"switch: V2, track: 1, joint: 11.1, fouling: 11.04, speed: {speed}, to_track: 3",
        signal("L", 1, 10, "entry"),
        signal("L1", 1, 11),
        signal("L3", 3, 11),
        signal("S", 1, 11.4, "entry", "falling"),
    )


def turning_loop(length, *signals):
    """
    1 ── P1 ──V1────────╮     The road is at km 3.900, V1's joint at km 4, and the two tracks
    U           ╲───────╯     each run on for `length` km.
    """
    end = 4 + length
    return (
        f"track: 1, from: 0, to: {end}, line_speed: 72",
        f"track: U, from: 4, to: {end}, line_speed: 72",
        f"km_change: {end}, track: 1, to_track: U, continues_as: {end}",
        "switch: V1, track: 1, joint: 4, fouling: 4.05, speed: 72, to_track: U",
        road(3.897, 40),
        *signals,
    )


def rising(result):
    return [each for each in result.approaches if each.direction == "rising"]


def spelled(step):
    """A step with its numbers written out."""
    tokens = (each if isinstance(each, str) else f"{float(each):g}" for each in step.term.tokens)
    return step.symbol, step.formula, "".join(tokens), step.unit, step.rounded, step.rounding.text()


def places(points):
    return [(p.track, float(p.km), float(p.required_km), p.detector or p.clear_of) for p in points]
