"""The plan's legend, which explains only what is drawn."""

from collections.abc import Iterator, Sequence

from lp_calc.engine.model.station import Station
from lp_calc.output.drawings.track_plan.marks import Mark
from lp_calc.texts import Message, msg


def legend(station: Station, marks: Sequence[Mark]) -> Message:
    *first, text = _sentences(station, marks)
    for sentence in reversed(first):
        text = msg("plan.sentences", first=sentence, rest=text)
    return text


def _sentences(station: Station, marks: Sequence[Mark]) -> Iterator[Message]:
    drawn = {mark.kind for mark in marks}
    if station.shunting_tracks:
        drawn.add("shunting_track")
    if any(
        mark.kind in ("name", "speed_change") and "/" in mark.speeds + mark.label for mark in marks
    ):
        drawn.add("speed_by_direction")
    if speeds := [mark.speeds for mark in marks if mark.kind in ("switch", "slip")]:
        drawn.add("switch_speed" if any("/" in each for each in speeds) else "branch_speed")
    sentences = {
        "shunting_track": msg("plan.shunting-track"),
        "switch": msg("plan.switch"),
        "slip": msg("plan.slip"),
        "diamond": msg("plan.diamond"),
        "bridge": msg("plan.bridge"),
        "signal": msg("plan.signal"),
        "required": msg("plan.required"),
        "strike_in": msg("plan.installed"),
        "detector": msg("plan.detector"),
        "unprotected": msg("plan.unprotected"),
        "switch_speed": msg("plan.switch-speed"),
        "branch_speed": msg("plan.branch-speed"),
        "speed_change": msg("plan.speed-change"),
        "speed_by_direction": msg("plan.speed-by-direction"),
    }
    yield msg("plan.legend")
    yield from (sentence for kind, sentence in sentences.items() if kind in drawn)
